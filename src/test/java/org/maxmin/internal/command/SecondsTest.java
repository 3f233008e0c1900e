package org.maxmin.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmin.cli.Run;

class SecondsTest {
  @ParameterizedTest
  @CsvSource({
    "90,90",
    "0.5,0.5",
    "1e3,1000",
    "10s,10",
    "5m,300",
    "2h,7200",
    "1.5H,5400",
    "250ms,0.25",
    "2d,172800",
    "1h30m,5400",
    "5 min,300",
    "1:30:05,5405"
  })
  void readsATime(String typed, double seconds) {
    assertThat(new Seconds().convert(typed)).isEqualTo(seconds);
  }

  @ParameterizedTest
  @ValueSource(strings = {"soon", "5x", "m", "-5m", "1:30", "1h30", "1,5h", ""})
  void showsTheFormsWhenItIsNone(String typed) {
    Run run = Run.of("solve", "instances/fano.mtx", "--time-limit=" + typed);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("--time-limit", "10s, 5m or 2h");
  }
}
