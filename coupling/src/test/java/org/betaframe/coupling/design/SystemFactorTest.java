package org.betaframe.coupling.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SystemFactorTest {
  /** Lee (1991), Table 1. */
  @ParameterizedTest
  @CsvSource({
    "NORMAL,2,1.5,3.46",
    "NORMAL,3,2,4.87",
    "NORMAL,5,3,6.15",
    "LOGNORMAL,2,1.5,3.64",
    "LOGNORMAL,3,2,5.80"
  })
  void matchesLeesTableAndItsInverse(
      SystemFactor.Family family, double beta, double reserve, double expected) {
    SystemFactor lee = new SystemFactor(family, 0.15, 0.2);
    assertThat(lee.estimate(beta, reserve).betaSystem()).isCloseTo(expected, within(0.006));
    assertThat(lee.reserveFor(beta, lee.estimate(beta, reserve).betaSystem()))
        .isCloseTo(reserve, within(1e-9));
  }

  @Test
  void theNormalFactorsMatchToo() {
    SystemFactor lee = new SystemFactor(SystemFactor.Family.NORMAL, 0.15, 0.2);
    assertThat(lee.estimate(3, 2).phiSystem()).isCloseTo(0.49, within(0.006));
    assertThat(lee.estimate(3, 2).acceptable()).isTrue();
    assertThat(lee.estimate(3.5, 2).acceptable()).isFalse();
    assertThatThrownBy(() -> lee.estimate(7, 2)).hasMessageContaining("cannot reach");
  }
}
