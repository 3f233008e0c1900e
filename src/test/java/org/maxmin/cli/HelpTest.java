package org.maxmin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.maxmin.internal.command.Seconds;

class HelpTest {
  @Test
  void everyCommandHasHelpWithExamples() {
    for (String command : Commands.parser("").getSubcommands().keySet()) {
      if (!command.equals("help")) {
        String help = Run.of(command, "--help").out();
        assertThat(help).contains("maxmin " + command, "Example");
        assertThat(Run.of("help", command)).isEqualTo(new Run(0, help, ""));
      }
    }
    assertThat(Run.of("help")).isEqualTo(Run.of("--help"));
    assertThat(Run.of("--version").out()).startsWith("maxmin ");
    assertThat(Run.of("slove").exit()).isEqualTo(2);
    assertThat(Run.of("help", "slove").exit()).isEqualTo(2);
  }

  @Test
  void aCensusOffersNoSeedSinceItTakesNone() {
    assertThat(Run.of("help", "census").out()).contains("--threads").doesNotContain("--seed");
    assertThat(Run.of("census", "--seed=1").exit()).isEqualTo(2);
  }

  @Test
  void everyFlagForATimeTakesUnits() {
    assertThat(Commands.parser("").getSubcommands().values())
        .flatMap(command -> command.getCommandSpec().options())
        .filteredOn(option -> option.paramLabel().equals("SECONDS"))
        .isNotEmpty()
        .allSatisfy(
            option -> assertThat(option.converters()).hasExactlyElementsOfTypes(Seconds.class));
  }
}
