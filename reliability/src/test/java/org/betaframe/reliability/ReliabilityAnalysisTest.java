package org.betaframe.reliability;

import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.betaframe.reliability.variables.Distributions;
import org.betaframe.reliability.variables.RandomVector;
import org.betaframe.reliability.variables.StandardNormal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReliabilityAnalysisTest {
  private static RandomVector standard(int size) {
    RandomVector.Builder builder = RandomVector.builder();
    IntStream.range(0, size).forEach(i -> builder.add("u" + i, Distributions.normal(0, 1)));
    return builder.build();
  }

  /** E[f(U)] for one standard normal. */
  private static double expect(DoubleUnaryOperator function) {
    return IntStream.range(-10_000, 10_000)
        .mapToDouble(
            i ->
                1e-3
                    * StandardNormal.density((i + 0.5) / 1e3)
                    * function.applyAsDouble((i + 0.5) / 1e3))
        .sum();
  }

  private static double pf(ReliabilityAnalysis analysis, ReliabilityMethod method) {
    return analysis.withMethod(method).run().probability().pf();
  }

  @Test
  void formIsExactForTwoLognormals() {
    RandomVector variables =
        RandomVector.builder()
            .add("R", Distributions.lognormalOf(1, 0.15))
            .add("S", Distributions.lognormalOf(0, 0.2))
            .build();
    ReliabilityResult result =
        ReliabilityAnalysis.of(variables, x -> x[0] - x[1])
            .withMethod(ReliabilityMethod.FORM)
            .withNominalValues(Map.of("S", 2.0))
            .run();
    assertThat(result.probability().beta()).isCloseTo(4, within(1e-5));
    assertThat(result.importance().get("S")).isCloseTo(0.64, within(1e-3));
    assertThat(result.partialFactors().get("S")).isCloseTo(exp(0.2 * 0.8 * 4) / 2, within(1e-3));
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "SORM", "MONTE_CARLO", "IMPORTANCE", "SUBSET", "RESPONSE_SURFACE"})
  void aParaboloidMatchesQuadrature(ReliabilityMethod method) {
    assertThat(pf(ReliabilityAnalysis.of(standard(2), u -> 2.5 - u[0] + 0.1 * u[1] * u[1]), method))
        .isCloseTo(expect(u -> StandardNormal.cdf(-2.5 - 0.1 * u * u)), withinPercentage(7));
  }

  @Test
  void autoFindsWhatTheSearchFromTheOriginMisses() {
    ReliabilityAnalysis analysis =
        ReliabilityAnalysis.of(standard(2), u -> min(8 - u[0] * u[0] - u[1], 6 - u[0] / 5 - u[1]));
    double exact = expect(u -> StandardNormal.cdf(-min(8 - u * u, 6 - u / 5)));
    assertThat(pf(analysis, ReliabilityMethod.AUTO)).isCloseTo(exact, withinPercentage(7));
    assertThat(analysis.withMethod(ReliabilityMethod.FORM).run().notes())
        .anyMatch(note -> note.contains("design points that matter"));
  }

  @Test
  void aConditionalVariableFollowsItsParent() {
    RandomVector variables =
        RandomVector.builder()
            .add("a", Distributions.normal(0, 1))
            .addConditional("b", x -> Distributions.normal(2 * x[0], 1))
            .build();
    assertThat(pf(ReliabilityAnalysis.of(variables, x -> 7 - x[1]), ReliabilityMethod.FORM))
        .isCloseTo(StandardNormal.cdf(-7 / sqrt(5)), withinPercentage(0.01));
  }

  @Test
  void equicorrelatedSystemsMatchTheirOneDimensionalIntegrals() {
    FailureEvent[] parts =
        IntStream.rangeClosed(1, 3)
            .mapToObj(i -> FailureEvent.of("g" + i, u -> 2.5 - 0.8 * u[0] - 0.6 * u[i]))
            .toArray(FailureEvent[]::new);
    DoubleUnaryOperator one = u -> StandardNormal.cdf((0.8 * u - 2.5) / 0.6);
    double any = expect(u -> 1 - pow(1 - one.applyAsDouble(u), 3));
    ReliabilityResult series =
        ReliabilityAnalysis.of(standard(4), FailureEvent.series(parts))
            .withMethod(ReliabilityMethod.FORM)
            .run();
    assertThat(series.probability().pf()).isCloseTo(any, withinPercentage(0.5));
    assertThat(any)
        .isBetween(
            series.firstOrder().ditlevsenBounds().get(0),
            series.firstOrder().ditlevsenBounds().get(1));
    assertThat(series.firstOrder().correlations().get(0).get(1)).isCloseTo(0.64, within(1e-4));
    for (ReliabilityMethod method : List.of(ReliabilityMethod.FORM, ReliabilityMethod.AUTO)) {
      assertThat(pf(ReliabilityAnalysis.of(standard(4), FailureEvent.parallel(parts)), method))
          .isCloseTo(expect(u -> pow(one.applyAsDouble(u), 3)), withinPercentage(7));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"MONTE_CARLO", "IMPORTANCE", "SUBSET"})
  void aboutNinetyFivePercentOfIntervalsHoldTheTrueValue(ReliabilityMethod method) {
    double exact = expect(u -> StandardNormal.cdf(-2.3 + 0.08 * u * u));
    ReliabilityAnalysis analysis =
        ReliabilityAnalysis.of(standard(2), u -> 2.3 - u[0] - 0.08 * u[1] * u[1])
            .withMethod(method)
            .withTargetCov(0.05)
            .withSamples(method == ReliabilityMethod.SUBSET ? 5000 : 0)
            .withThreads(1);
    long held =
        IntStream.range(0, 200)
            .parallel()
            .mapToObj(seed -> analysis.withSeed(seed).run().probability())
            .filter(found -> abs(found.pf() - exact) <= 1.96 * found.cov() * found.pf())
            .count();
    assertThat(held).isBetween(178L, 199L);
  }

  @ParameterizedTest
  @EnumSource(names = {"MONTE_CARLO", "IMPORTANCE", "SUBSET"})
  void threadsChangeNoDigit(ReliabilityMethod method) {
    ReliabilityAnalysis analysis =
        ReliabilityAnalysis.of(standard(3), u -> 2.5 - u[0] - 0.1 * u[1] * u[2]).withMethod(method);
    assertThat(analysis.withThreads(5).run()).isEqualTo(analysis.withThreads(1).run());
  }

  @Test
  void undefinedSamplesAreCountedAndReported() {
    ReliabilityResult result =
        ReliabilityAnalysis.of(standard(1), u -> 1 + sqrt(2 - u[0]))
            .withMethod(ReliabilityMethod.MONTE_CARLO)
            .withSamples(200_000)
            .run();
    assertThat(result.undefined() / 2e5).isCloseTo(StandardNormal.cdf(-2), withinPercentage(5));
    assertThat(result.notes()).anyMatch(note -> note.contains("undefined"));
  }

  @Test
  void aSearchThatFailsGivesNoBeta() {
    assertThatThrownBy(
            () ->
                pf(
                    ReliabilityAnalysis.of(standard(2), u -> 1 + u[0] * u[0]),
                    ReliabilityMethod.FORM))
        .isInstanceOf(NoAnswerException.class)
        .hasMessageContaining("design point");
  }
}
