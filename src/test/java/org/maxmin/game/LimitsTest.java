package org.maxmin.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.maxmin.graph.BadInputException;

class LimitsTest {
  @Test
  void noTimeIsUpAtOnceAndEndlessTimeDoesNotOverflow() {
    assertThat(Limits.none().withTimeLimit(Duration.ZERO).reached()).isTrue();
    assertThat(Limits.none().withTimeLimit(Duration.ofDays(1L << 40)).reached()).isFalse();
  }

  @Test
  void eachSettingKeepsTheEarlierOnes() {
    var stop = new AtomicBoolean();
    Limits limits =
        Limits.none().withStop(stop::get).withThreads(3).withSeed(7).withStop(() -> false);
    assertThat(limits.threads()).isEqualTo(3);
    assertThat(limits.seed()).isEqualTo(7);
    assertThat(limits.reached()).isFalse();
    stop.set(true);
    assertThat(limits.reached()).isTrue();
  }

  @Test
  void aRunNeedsAThread() {
    assertThatThrownBy(() -> Limits.none().withThreads(0)).isInstanceOf(BadInputException.class);
  }
}
