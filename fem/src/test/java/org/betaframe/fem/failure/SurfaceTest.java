package org.betaframe.fem.failure;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SurfaceTest {
  @Test
  void aThinTubeIsWithinTwoPercentOfTheCosineLawAndExactOnItsAxes() {
    Surface tube =
        Surface.plastic(
            IntStream.range(0, 480)
                .mapToObj(
                    i -> new double[] {cos((i + 0.5) * PI / 240), sin((i + 0.5) * PI / 240), 1})
                .toList());
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      double n = 2 * random.nextDouble() - 1;
      double angle = 2 * PI * random.nextDouble();
      assertThat(tube.value(n, cos(PI * n / 2) * cos(angle), cos(PI * n / 2) * sin(angle)))
          .isCloseTo(1, within(0.02));
    }
    assertThat(List.of(tube.value(-1, 0, 0), tube.value(0, 1, 0), tube.value(0, 0, -1)))
        .allSatisfy(value -> assertThat(value).isCloseTo(1, within(1e-12)));
  }

  @Test
  void theConeIsWithinTwoPercentOfItsFormula() {
    for (double angle = 0; angle < 7; angle += 0.01) {
      assertThat(Surface.CONE.value(-0.1, 0.9 * cos(angle), 0.9 * sin(angle)))
          .isBetween(0.98, 1 + 1e-12);
    }
  }
}
