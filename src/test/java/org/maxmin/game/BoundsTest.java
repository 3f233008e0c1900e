package org.maxmin.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class BoundsTest {
  private static final Order FIRST = Order.of(0, 1, 2, 3);
  private static final Order BETTER = Order.of(3, 2, 1, 0);

  @Test
  void boundsOnlyTightenAndKeepTheOrderBehindTheLowerOne() {
    Bounds bounds = new Bounds(FIRST, 2, 4);
    bounds.raiseLower(BETTER, 3);
    bounds.raiseLower(FIRST, 3);
    bounds.lowerUpper(5);
    assertThat(List.of(bounds.lower(), bounds.upper())).containsExactly(3, 4);
    assertThat(bounds.order()).isEqualTo(BETTER);
    assertThat(bounds.settled()).isFalse();
    bounds.lowerUpper(3);
    assertThat(bounds.settled()).isTrue();
  }

  @Test
  void boundsThatCrossFailTheCheck() {
    assertThatThrownBy(() -> new Bounds(FIRST, 3, 2)).isInstanceOf(CheckFailedException.class);
    assertThatThrownBy(() -> new Bounds(FIRST, 2, 3).raiseLower(BETTER, 4))
        .isInstanceOf(CheckFailedException.class);
    assertThatThrownBy(() -> new Bounds(FIRST, 2, 3).lowerUpper(1))
        .isInstanceOf(CheckFailedException.class);
  }
}
