package org.maxmin.solver.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class EffortTest {
  @Test
  void aTurnThatRunsOverIsPaidForByLaterOnes() {
    Effort effort = new Effort();
    effort.grant(100);
    effort.charge(250);
    effort.grant(100);
    assertThat(effort.spend()).isTrue();
    effort.grant(100);
    assertThat(effort.spend()).isFalse();
  }

  @Test
  void whatATurnLeavesOverIsNotSaved() {
    Effort effort = new Effort();
    effort.grant(100);
    effort.grant(0);
    assertThat(effort.spend()).isTrue();
  }
}
