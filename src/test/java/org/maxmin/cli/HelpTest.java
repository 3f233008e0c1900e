package org.maxmin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HelpTest {
  @Test
  void everyCommandHasHelpWithExamples() {
    for (String command : Commands.parser("").getSubcommands().keySet()) {
      assertThat(Run.of(command, "--help").out()).contains("maxmin " + command, "Example");
    }
    assertThat(Run.of("--version").out()).startsWith("maxmin ");
    assertThat(Run.of("slove").exit()).isEqualTo(2);
  }
}
