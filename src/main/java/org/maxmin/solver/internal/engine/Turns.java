package org.maxmin.solver.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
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
    final BooleanSupplier promising;
    long turn = FIRST;

    Player(LongConsumer work, BooleanSupplier promising) {
      this.work = work;
      this.promising = promising;
    }
  }

  private final Bounds bounds;
  private final Limits limits;
  private final List<Player> players = new ArrayList<>();

  Turns(Bounds bounds, Limits limits) {
    this.bounds = bounds;
    this.limits = limits;
  }

  /** Adds work whose turns stay short while it gains nothing, unless it is promising. */
  void add(LongConsumer work, BooleanSupplier promising) {
    players.add(new Player(work, promising));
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
        boolean tired = gap == bounds.upper() - bounds.lower() && !player.promising.getAsBoolean();
        long longest = tired ? Math.max(LONGEST_WITHOUT_GAIN, player.turn / 2) : LONGEST;
        player.turn = Math.min(2 * player.turn, longest);
      }
    }
  }
}
