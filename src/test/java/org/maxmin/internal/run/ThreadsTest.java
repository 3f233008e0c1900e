package org.maxmin.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.maxmin.game.Limits;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ThreadsTest {
  private static final Limits THREE = Limits.none().withThreads(3);

  private final Set<Integer> ended = ConcurrentHashMap.newKeySet();

  @Test
  void everyMemberRunsWithOneThreadAndAStopIsNoFailure() {
    Threads.all(
        THREE,
        (member, own) -> {
          assertThat(own.threads()).isOne();
          assertThat(own.reached()).isFalse();
          ended.add(member);
          throw new Stopped();
        });
    assertThat(ended).containsExactlyInAnyOrder(0, 1, 2);
  }

  @Test
  void aFailureStopsTheOthersAndReachesTheCaller() {
    var failure = new IllegalStateException("two");
    Threads.Job job =
        (member, own) -> {
          if (member == 2) {
            throw failure;
          }
          waitFor(own, member);
        };
    assertThatThrownBy(() -> Threads.all(THREE, job)).isSameAs(failure);
    assertThat(ended).containsExactlyInAnyOrder(0, 1);
  }

  @Test
  void theFirstToEndEndsARaceAndAllAreWaitedFor() {
    Thread caller = Thread.currentThread();
    Threads.race(
        4,
        Limits.none(),
        (member, own) -> {
          assertThat(Thread.currentThread() == caller).isEqualTo(member == 0);
          if (member != 1) {
            waitFor(own, member);
          }
        });
    assertThat(ended).containsExactlyInAnyOrder(0, 2, 3);
  }

  private void waitFor(Limits limits, int member) {
    while (!limits.reached()) {
      LockSupport.parkNanos(1_000_000);
    }
    ended.add(member);
  }
}
