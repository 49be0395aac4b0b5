package org.betaframe.models;

import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.log1p;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.betaframe.coupling.Model;
import org.betaframe.coupling.system.SystemAnalysis;
import org.betaframe.coupling.system.SystemMethod;
import org.betaframe.coupling.system.SystemResult;
import org.betaframe.models.generators.Generators;
import org.betaframe.reliability.Probability;
import org.betaframe.reliability.variables.Distribution;
import org.betaframe.reliability.variables.Distributions;
import org.betaframe.reliability.variables.StandardNormal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SystemAnalysisTest {
  private static final double ZETA = sqrt(log1p(0.13 * 0.13));
  private static final Distribution PULL = Distributions.lognormal(0.9, 0.18);

  private static Model bar(String variable) {
    return Samples.parse(Generators.bundle(1, 0, 0)).with("variables.pull", variable);
  }

  private static double strength(double z) {
    return 2 * exp(ZETA * z - ZETA * ZETA / 2);
  }

  /**
   * The k-th weakest of n bars fails at (n − k) times its strength plus η times those before it.
   */
  @ParameterizedTest
  @CsvSource({"2, 0, 0", "4, 0.4, 0", "6, 1, 0", "5, 0.4, 0.6"})
  void bundlesAgreeWithOrderStatistics(int bars, double eta, double correlation) {
    Random random = new Random(3);
    double sum = 0;
    for (int i = 0; i < 400_000; i++) {
      double common = sqrt(correlation) * random.nextGaussian();
      double[] sorted =
          DoubleStream.generate(
                  () -> strength(common + sqrt(1 - correlation) * random.nextGaussian()))
              .limit(bars)
              .sorted()
              .toArray();
      double greatest = 0;
      double residual = 0;
      for (int k = 0; k < bars; k++) {
        greatest = max(greatest, (bars - k) * sorted[k] + residual);
        residual += eta * sorted[k];
      }
      sum += PULL.survival(greatest / bars);
    }
    SystemResult result =
        SystemAnalysis.of(Samples.parse(Generators.bundle(bars, eta, correlation))).run();
    double beta = Probability.of(sum / 400_000).beta();
    assertThat(result.system().beta()).isCloseTo(beta, within(0.02));
    assertThat(beta).isBetween(result.search().betaLow() - 0.03, result.search().betaHigh() + 0.03);
    assertThat(result.mechanisms().get(0).failures()).hasSize(bars);
  }

  @ParameterizedTest
  @CsvSource({"0.9, 0.2", "0.84, 0.02", "0.3, 0.25"})
  void oneBarMatchesTheLognormalFormulaFarIntoTheTail(double mean, double cov) {
    double variance = log1p(cov * cov);
    SystemResult result =
        Samples.sampled(bar("{distribution: lognormal, mean: " + mean + ", cov: " + cov + "}"));
    double beta = (log(2 / mean) - ZETA * ZETA / 2 + variance / 2) / sqrt(ZETA * ZETA + variance);
    assertThat(
            List.of(result.system(), result.firstFailure(), result.weakestMember().probability()))
        .allSatisfy(found -> assertThat(found.beta()).isCloseTo(beta, within(0.015)));
  }

  @Test
  void anAnnualProbabilityTakesTheRootOfTheLoadsDistribution() {
    Model model = bar("{distribution: lognormal, mean: 0.9, cov: 0.2, years: 20}");
    double exact = Samples.expect(z -> 1 - pow(PULL.cdf(strength(z)), 0.05));
    assertThat(Samples.sampled(model).annual().pf()).isCloseTo(exact, withinPercentage(4));
    assertThat(Samples.sampled(model.with("loads.pull.push", "false")).annual().pf())
        .isCloseTo(exact, withinPercentage(4));
  }

  @Test
  void aLoadThatCanReverseIsPushedBothWays() {
    Model model =
        bar("{distribution: normal, mean: 0.2, sd: 0.4}")
            .with("resistances.bar.compression", "{mean: 50}");
    Distribution pull = Distributions.normal(0.2, 0.4);
    assertThat(Samples.sampled(model).system().pf())
        .isCloseTo(
            pull.cdf(-1) + Samples.expect(z -> pull.survival(strength(z))), withinPercentage(4));
  }

  @Test
  void failureUnderHeldLoadsCountsEvenWhereThePushedLoadRelievesIt() {
    Model model =
        bar("{distribution: lognormal, mean: 0.9, cov: 0.2}")
            .with(
                "loads",
                "{pull: {factor: pull, push: true, nodal: {hook: [0, 0, 20]}}, dead: {nodal: {hook:"
                    + " [0, 0, -60]}}}");
    assertThat(Samples.sampled(model).system().beta())
        .isCloseTo((log(100 / 60.0) - ZETA * ZETA / 2) / ZETA, within(0.015));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.6, 2.2})
  void survivalFollowsBayesRule(double stood) {
    double from = (log(stood / 2) + ZETA * ZETA / 2) / ZETA;
    double exact =
        IntStream.range(0, 8000)
                .mapToDouble(i -> from + (i + 0.5) / 1000)
                .map(z -> 1e-3 * StandardNormal.density(z) * PULL.survival(strength(z)))
                .sum()
            / StandardNormal.cdf(-from);
    assertThat(
            SystemAnalysis.of(Samples.parse(Generators.bundle(1, 0, 0)))
                .withSurvived(stood)
                .run()
                .system()
                .pf())
        .isCloseTo(exact, withinPercentage(4));
  }

  /**
   * The stiff bar yields first, and its partner then takes the rest; the first failure depends on
   * the drawn modulus.
   */
  @Test
  void aRandomStiffnessSharesTheLoadInEachSample() {
    Model model =
        Samples.parse(Generators.bundle(2, 1, 0))
            .with("resistances.bar.tension.cov", "0")
            .with("variables.E", "{distribution: lognormal, mean: 200 GPa, cov: 0.3}")
            .with("materials.other", "{E: E}")
            .with("members.bar-1.material", "other");
    Distribution ratio = Distributions.lognormal(1, 0.3);
    SystemResult result = Samples.sampled(model);
    assertThat(result.members().get("bar-1").probability().pf())
        .isCloseTo(
            Samples.expect(z -> PULL.survival(1 + 1 / ratio.fromStandard(z))), withinPercentage(4));
    assertThat(result.system().pf()).isCloseTo(PULL.survival(2), withinPercentage(1));
  }

  @Test
  void theCovOfStratifiedPushoversIsHonest() {
    SystemAnalysis analysis =
        SystemAnalysis.of(Samples.parse(Generators.bundle(2, 0, 0)))
            .withMethod(SystemMethod.SAMPLING)
            .withTargetCov(0.03)
            .withThreads(1);
    double exact =
        2
            * Samples.expect(
                weak ->
                    Samples.expect(
                        strong ->
                            (strong > weak ? 1 : strong == weak ? 0.5 : 0)
                                * (strong < weak
                                    ? 0
                                    : PULL.survival(max(strength(weak), strength(strong) / 2)))));
    assertThat(
            IntStream.range(0, 200)
                .parallel()
                .mapToObj(seed -> analysis.withSeed(seed).run().system())
                .filter(found -> abs(found.pf() - exact) <= 1.96 * found.cov() * found.pf())
                .count())
        .isBetween(178L, 199L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"jacket-k", "portal"})
  void threadsChangeNoDigit(String example) {
    SystemAnalysis analysis = SystemAnalysis.of(Samples.example(example)).withExpansions(100);
    assertThat(analysis.withThreads(5).run()).isEqualTo(analysis.withThreads(1).run());
  }

  @Test
  void unzippingStartsAtFirstFailureAndRises() {
    SystemResult result = SystemAnalysis.of(Samples.example("bundle")).withUnzipping(4).run();
    List<Double> betas =
        result.search().unzipping().stream().map(level -> level.probability().beta()).toList();
    assertThat(betas).hasSize(4).isSorted();
    assertThat(betas.get(0)).isCloseTo(result.firstFailure().beta(), within(0.04));
    assertThat(betas.get(3)).isCloseTo(result.system().beta(), within(0.04));
  }

  @Test
  void theSearchBracketsSofteningAndSaysSo() {
    SystemResult result = SystemAnalysis.of(Samples.example("bundle").scenario("softening")).run();
    assertThat(result.system().beta())
        .isStrictlyBetween(result.search().betaLow(), result.search().betaHigh());
    assertThat(result.notes()).anyMatch(note -> note.contains("brackets"));
  }

  @Test
  void structuresThatCannotCollapseOrCannotStandGetPlainAnswers() {
    SystemResult safe =
        SystemAnalysis.of(Samples.example("bundle").with("members.bar-1.resistance", "null")).run();
    assertThat(safe.system().pf()).isZero();
    assertThat(safe.notes()).anyMatch(note -> note.contains("cannot collapse"));
    SystemResult fallen =
        SystemAnalysis.of(
                Samples.example("bundle").with("loads.dead", "{nodal: {hook: [0, 0, -2000]}}"))
            .run();
    assertThat(fallen.system().pf()).isCloseTo(1, within(0.03));
    assertThat(fallen.notes()).anyMatch(note -> note.contains("held loads alone"));
  }
}
