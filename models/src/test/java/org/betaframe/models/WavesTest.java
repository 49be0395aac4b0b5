package org.betaframe.models;

import static java.lang.Math.PI;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sinh;
import static java.lang.Math.sqrt;
import static java.lang.Math.tanh;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.betaframe.coupling.Model;
import org.betaframe.coupling.response.ElasticResult;
import org.betaframe.coupling.response.ModelSummary;
import org.betaframe.coupling.system.SystemResult;
import org.betaframe.models.seastate.ExtremeFit;
import org.betaframe.models.seastate.Maxima;
import org.betaframe.models.seastate.Spectrum;
import org.betaframe.models.waves.RegularWave;
import org.betaframe.models.waves.WaveForces;
import org.betaframe.models.waves.WaveTheory;
import org.betaframe.reliability.variables.Distribution;
import org.betaframe.reliability.variables.Distributions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class WavesTest {
  private static final String PILE =
      """
      variables: {H: {distribution: gumbel, mean: 4, cov: 0.15}}
      materials: {m: {E: 200 GPa}}
      sections: {s: {shape: tube, D: 1, t: 0.03}}
      resistances: {r: {bending: {mean: 2 MNm, distribution: lognormal, cov: 0.1}}}
      nodes: {bed: [0, 0, -30], top: [0, 0, 15]}
      supports: {bed: fixed}
      members: {pile: {nodes: [bed, top], type: frame, section: s, material: m, resistance: r}}
      sea: {depth: 30, cd: 0, cm: 2}
      loads: {storm: {push: true, wave: {height: H, period: 14, theory: airy}}}
      """;

  /** The output of Fenton's programs for L/d = 8, as published with Tsai's extension of them. */
  @ParameterizedTest
  @CsvSource({"STOKES5, 0.3, 8.5184", "STREAM, 0.3, 8.5153", "STREAM, 0.45, 8.2599"})
  void nonlinearWavesHaveFentonsLength(WaveTheory theory, double height, double period) {
    RegularWave wave = RegularWave.of(theory, 10 * height, period * sqrt(10 / 9.81), 10);
    assertThat(wave.length()).isCloseTo(80, within(0.005));
    assertThat(wave.crest() - wave.elevation(PI)).isCloseTo(10 * height, within(1e-7));
  }

  @ParameterizedTest
  @CsvSource({"8, 8, 500", "20, 14, 50", "3, 15, 5", "0.01, 5, 10"})
  void theStreamFunctionKeepsBernoullisConstantAlongItsSurface(
      double height, double period, double depth) {
    RegularWave wave = RegularWave.of(WaveTheory.STREAM, height, period, depth);
    double[] heads =
        DoubleStream.of(0, 0.37, 1.1, 2.9)
            .map(
                phase -> {
                  RegularWave.Motion motion = wave.motion(phase, wave.elevation(phase));
                  return wave.elevation(phase)
                      + (pow(motion.u() - wave.length() / period, 2) + motion.w() * motion.w())
                          / (2 * 9.81);
                })
            .sorted()
            .toArray();
    assertThat(heads[3] - heads[0]).isLessThan(1e-3 * height);
  }

  @Test
  void aWaveOutOfRangeWarnsAndOnePastBreakingIsRefused() {
    assertThat(RegularWave.of(WaveTheory.AIRY, 6, 10, 12).warnings())
        .singleElement()
        .asString()
        .contains("range");
    assertThatThrownBy(() -> RegularWave.of(WaveTheory.STREAM, 11, 10, 12))
        .hasMessageContaining("breaking");
  }

  @Test
  void morisonsForceOnAPileEqualsTheClosedForm() {
    Model pile = Samples.parse(PILE).with("loads.storm.wave.height", "0.04");
    double frequency = 2 * PI / 14;
    double k = 2 * PI / WaveForces.nominalWave(pile, null).length();
    assertThat(9.81 * k * tanh(30 * k)).isCloseTo(frequency * frequency, within(1e-12));
    ToDoubleFunction<Model> shear =
        model -> -ElasticResult.of(model).loads().get("storm").reactions().get("bed").get(0);
    assertThat(shear.applyAsDouble(pile))
        .isCloseTo(2 * 1025 * PI / 4 * 0.02 * frequency * frequency / k, withinPercentage(0.01));
    // Wheeler's stretching lengthens the wetted column from d to d + a.
    double drag =
        1025 / 2.0 * pow(2 * frequency / sinh(30 * k), 2) * (15 + sinh(60 * k) / (4 * k)) * 32 / 30;
    assertThat(
            shear.applyAsDouble(
                pile.with("loads.storm.wave.height", "4").with("sea", "{depth: 30, cd: 1, cm: 0}")))
        .isCloseTo(drag, withinPercentage(0.01));
  }

  @Test
  void currentGrowthAndBuoyancyMatchClosedForms() {
    Model pile =
        Samples.parse(PILE)
            .with(
                "loads",
                "{storm: {wave: {height: 1e-5, period: 14, heading: 90}}, lift: {buoyancy: true}}")
            .with(
                "sea",
                "{depth: 30, cd: 1, cm: 0, appurtenances: 1.2, current: [[-30, 0], [0, 2]], growth:"
                    + " [{from: -40, to: 5, thickness: 0.25}]}");
    Map<String, List<Double>> resultants = ModelSummary.of(pile).loads();
    assertThat(resultants.get("storm").get(1))
        .isCloseTo(1.2 * 1025 / 2 * 1.5 * 4 * 30 / 3, withinPercentage(0.01));
    assertThat(resultants.get("lift").get(2))
        .isCloseTo(1025 * 9.80665 * PI / 4 * 30, withinPercentage(1e-9));
  }

  @Test
  void followingTheHeightAgreesWithAFixedPatternWhereForcesScaleAlikeAndALowDeckLowersBeta() {
    Model deep =
        Samples.parse(PILE)
            .with("variables.H.mean", "0.2")
            .with("resistances.r.bending.mean", "60 kNm");
    double following = Samples.sampled(deep).system().beta();
    assertThat(following)
        .isBetween(2.0, 6.0)
        .isCloseTo(
            Samples.sampled(
                    deep.with(
                        "loads.storm",
                        "{push: true, factor: H / 0.2, wave: {height: 0.2, period: 14, theory:"
                            + " airy}}"))
                .system()
                .beta(),
            within(0.02));
    assertThat(
            Samples.sampled(deep.with("sea.deck", "{bottom: 0.11, width: 3000, nodes: [top]}"))
                .system()
                .beta())
        .isLessThan(following - 0.2);
    SystemResult headings =
        Samples.sampled(deep.with("loads.storm.wave.heading", "{0: 0.25, 90: 0.75}"));
    assertThat(headings.system().pf())
        .isCloseTo(
            0.25 * headings.headings().get(0).probability().pf()
                + 0.75 * headings.headings().get(1).probability().pf(),
            withinPercentage(1e-9));
    assertThat(headings.system().beta()).isCloseTo(following, within(0.01));
  }

  @Test
  void piersonMoskowitzMomentsAndMaximaMatchClosedForms() {
    Spectrum sea = new Spectrum(8, 12, 1);
    assertThat(sea.moment(0)).isCloseTo(4, within(1e-9));
    assertThat(sea.zeroCrossingPeriod())
        .isCloseTo(12 * pow(1.25 * PI, -0.25), withinPercentage(1e-3));
    assertThat(
            Maxima.rayleighHeights(sea).largestIn(1000 * sea.zeroCrossingPeriod()).mostProbable())
        .isCloseTo(8 * sqrt(log(1000) / 2), within(1e-6));
    assertThat(Maxima.riceCrests(sea).exceedance(0))
        .isCloseTo((1 + sqrt(1 - pow(sea.bandwidth(), 2))) / 2, within(1e-12));
    assertThat(Maxima.hermiteCrests(sea, 0, 3).level(0.01))
        .isCloseTo(2 * sqrt(2 * log(100)), within(1e-6));
    assertThat(Maxima.longTermHeights(sea, Distributions.normal(8, 1e-6)).level(0.01))
        .isCloseTo(8 * sqrt(log(100) / 2), within(1e-4));
    // Naess (1985) gives about -0.65 for this spectrum, and -0.73 for JONSWAP's.
    assertThat(sea.troughCorrelation()).isCloseTo(-0.65, within(0.01));
    assertThat(new Spectrum(8, 12, 3.3).troughCorrelation()).isCloseTo(-0.73, within(0.01));
  }

  @Test
  void aColumnOfMaximaIsReadAndATotalRowIsRefused(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("m.csv"), "Storms\nYear;Hs [m]\n2001;7,5\n2002;\n2003;8,25\n");
    assertThat(ExtremeFit.read(file, null)).containsExactly(7.5, 8.25);
    Files.writeString(file, "Total;15,75\n", StandardOpenOption.APPEND);
    assertThatThrownBy(() -> ExtremeFit.read(file, "hs")).hasMessageContaining("m.csv:6:1");
  }

  @ParameterizedTest
  @EnumSource(ExtremeFit.Family.class)
  void aFitRecoversItsDistributionAndItsEntryReadsBack(ExtremeFit.Family family) {
    Distribution truth =
        List.of(
                Distributions.gumbel(10, 2),
                Distributions.weibull(10, 2),
                Distributions.frechet(10, 2),
                Distributions.lognormal(10, 2))
            .get(family.ordinal());
    ExtremeFit fit =
        ExtremeFit.of(
            family,
            IntStream.range(0, 200).mapToDouble(i -> truth.quantile((i + 0.5) / 200)).toArray(),
            List.of(100.0));
    ExtremeFit.ReturnLevel level = fit.returnLevels().get(0);
    assertThat(level.level())
        .isCloseTo(truth.quantile(0.99), withinPercentage(0.5))
        .isStrictlyBetween(level.lower(), level.upper());
    assertThat(
            Samples.parse("variables: {x: " + fit.variable(1) + "}")
                .definition()
                .variables()
                .means()[0])
        .isCloseTo(10, within(0.02));
  }
}
