package org.maxmin.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmin.graph.BadInputException;

class FractionTest {
  @Test
  void fractionsAreKeptInLowestTerms() {
    assertThat(Fraction.parse(" 44/86 ")).isEqualTo(new Fraction(22, 43)).hasToString("22/43");
    assertThat(new Fraction(0, 7)).hasToString("0/1");
    assertThat(Fraction.parse("3")).hasToString("3/1");
  }

  @Test
  void comparisonIsExactWhereDoublesTie() {
    Fraction lower = new Fraction(999_999_997, 999_999_998);
    Fraction higher = new Fraction(999_999_998, 999_999_999);
    assertThat(lower.toDouble()).isEqualTo(higher.toDouble());
    assertThat(lower).isLessThan(higher);
  }

  @Test
  void aShareRoundsUpUnlessItIsWhole() {
    assertThat(new Fraction(22, 43).ceilTimes(43)).isEqualTo(22);
    assertThat(new Fraction(22, 43).ceilTimes(2)).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1/0", "0.5", "-1/2", "1/2/3", "99999999999999999999"})
  void anythingElseIsBadInput(String text) {
    assertThatThrownBy(() -> Fraction.parse(text)).isInstanceOf(BadInputException.class);
  }
}
