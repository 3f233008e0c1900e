package org.maxmin.solver.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.maxmin.game.Bounds;
import org.maxmin.game.Limits;

/** Lets several ways to tighten the same bounds take ever longer turns, counted in looks. */
final class Turns {
  private static final long FIRST = 200;

  /** Some gains reach the bounds, and so the checkpoint, only at the end of a turn. */
  private static final long LONGEST = 25_600;

  private static final long LONGEST_WITHOUT_GAIN = LONGEST / 16;

  private static final class Player {
    final LongConsumer work;
    final boolean tires;
    long turn = FIRST;

    Player(LongConsumer work, boolean tires) {
      this.work = work;
      this.tires = tires;
    }
  }

  private final Bounds bounds;
  private final Limits limits;
  private final List<Player> players = new ArrayList<>();

  Turns(Bounds bounds, Limits limits) {
    this.bounds = bounds;
    this.limits = limits;
  }

  /** Adds work that pays often or never, so that its turns stay short while it gains nothing. */
  void addTiring(LongConsumer work) {
    players.add(new Player(work, true));
  }

  /** Adds work that may pay only after a long time. */
  void addTireless(LongConsumer work) {
    players.add(new Player(work, false));
  }

  /** Goes on until the bounds meet, a limit is reached or a round has used up the effort. */
  void play(long effort) {
    for (long spent = 0; spent < effort; ) {
      for (Player player : players) {
        if (bounds.settled() || limits.reached()) {
          return;
        }
        int gap = bounds.upper() - bounds.lower();
        player.work.accept(player.turn);
        spent += player.turn;
        boolean tired = player.tires && gap == bounds.upper() - bounds.lower();
        long longest = tired ? Math.max(LONGEST_WITHOUT_GAIN, player.turn / 2) : LONGEST;
        player.turn = Math.min(2 * player.turn, longest);
      }
    }
  }
}
