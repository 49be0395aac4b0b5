package org.betaframe.models;

import static java.lang.Math.log;
import static java.lang.Math.log1p;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.betaframe.coupling.Model;
import org.betaframe.coupling.ModelException;
import org.betaframe.coupling.checks.MemberChecks;
import org.betaframe.coupling.design.Calibration;
import org.betaframe.coupling.design.LrfdAnalysis;
import org.betaframe.coupling.design.LrfdResult;
import org.betaframe.coupling.response.LimitStateAnalysis;
import org.betaframe.coupling.response.ModelSummary;
import org.betaframe.coupling.robustness.CaseRunner;
import org.betaframe.coupling.robustness.DamageCase;
import org.betaframe.coupling.robustness.RobustnessAnalysis;
import org.betaframe.coupling.robustness.RobustnessResult;
import org.betaframe.models.generators.Generators;
import org.betaframe.models.sizing.Catalogue;
import org.betaframe.models.sizing.Sizing;
import org.betaframe.models.sizing.SizingResult;
import org.betaframe.reliability.ReliabilityMethod;
import org.betaframe.reliability.ReliabilityResult;
import org.betaframe.reliability.Sampling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudiesTest {
  @TempDir Path folder;

  @Test
  void aLostBarLeavesTheSmallerBundleAndTheLastLeavesAMechanism() {
    Model two = Samples.parse(Generators.bundle(2, 1, 0));
    DamageCase lost = RobustnessAnalysis.of(two).run().cases().get("bar-1");
    double strengths = log1p(0.13 * 0.13);
    assertThat(lost.residualFactor()).isCloseTo(0.5, within(1e-9));
    assertThat(lost.probability().beta())
        .isCloseTo(
            (log(1 / 0.9) - strengths / 2 + log1p(0.04) / 2) / sqrt(strengths + log1p(0.04)),
            within(0.02));
    assertThat(lost.nextToFail().failure().member()).isEqualTo("bar-2");
    RobustnessResult pairs =
        RobustnessAnalysis.of(two)
            .withScope(RobustnessAnalysis.Scope.PAIRS)
            .withTargetBeta(1.0)
            .run();
    assertThat(pairs.cases().get("bar-1+bar-2").probability().pf()).isOne();
    assertThat(pairs.belowTarget()).containsExactly("bar-1+bar-2");
  }

  @Test
  void aBraceThatLosesItsPartnerBucklesOverItsWholeLength() {
    Model jacket = Samples.example("jacket-x");
    double[] lengths =
        jacket.definition().members().stream()
            .filter(member -> member.name().equals("brace-A2C"))
            .findFirst()
            .orElseThrow()
            .lengths(jacket.definition().nodes());
    Model byHand =
        jacket
            .scenario("lost-tension-brace")
            .with(
                "members.brace-A2C.k",
                String.valueOf(0.5 * (lengths[0] + lengths[1]) / max(lengths[0], lengths[1])));
    assertThat(
            RobustnessAnalysis.of(jacket)
                .withMembers(List.of("brace-A2T"))
                .withLostSupport(true)
                .run()
                .cases()
                .get("brace-A2T")
                .residualFactor())
        .isCloseTo(Samples.collapse(byHand) / Samples.collapse(jacket), within(1e-7));
  }

  @Test
  void aCheckpointCutShortResumesAndOneOfAnotherStudyIsRefused() throws IOException {
    Path file = folder.resolve("study");
    List<String> notes = new ArrayList<>();
    RobustnessAnalysis study =
        RobustnessAnalysis.of(Samples.example("hanger"))
            .withRunner(Checkpoint.at(file, CaseRunner.local(2), notes::add));
    RobustnessResult whole = study.run();
    String text = Files.readString(file);
    Files.writeString(file, text.substring(0, text.length() - 40));
    assertThat(study.run()).isEqualTo(whole);
    assertThat(notes).singleElement().asString().contains("2 of 3");
    String resumed = Files.readString(file);
    assertThatThrownBy(() -> study.withSeed(2).run())
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("another model or other options");
    assertThat(file).hasContent(resumed);
  }

  /** Doan (2023), Table 2. */
  @Test
  void sizingFindsThePapersCandidates() {
    SizingResult result =
        Sizing.of(Samples.example("warren"))
            .withCatalogue(Catalogue.read(Path.of("examples/warren-sizes.csv")))
            .withSections(List.of("top", "bottom"))
            .withTargetCov(0.1)
            .run();
    assertThat(result.groups().get("bottom").candidates())
        .extracting(SizingResult.Candidate::size)
        .containsExactly("150 x 150 x 7.1", "140 x 140 x 8", "120 x 120 x 10");
    assertThat(result.groups().get("top").candidates())
        .extracting(each -> each.size() + (each.passedOver() ? " slender" : ""))
        .containsExactly("220 x 220 x 6 slender", "200 x 200 x 7.1", "180 x 180 x 8.8");
    assertThat(result.groups().get("top").chosen()).isEqualTo("200 x 200 x 7.1");
    Path sized = folder.resolve("sized.yaml");
    result.save(sized);
    assertThat(sized).content().contains("7.1 mm * top_wall");
    assertThat(ModelSummary.of(ModelFile.read(sized)).mass())
        .isCloseTo(result.massAfter(), within(1e-6));
    assertThatThrownBy(() -> result.save(sized)).hasMessageContaining("exists");
  }

  @Test
  void aDesignWithACalibratedFactorLandsOnTheTarget() {
    Model warren = Samples.example("warren");
    double phi =
        Calibration.of(warren)
            .withMember("bottom-3")
            .withRatios(Map.of(3.0, 1.0))
            .withTargetBeta(3.2)
            .run()
            .after()
            .resistance();
    Model designed =
        warren
            .with("design.resistance_factors.tension", String.valueOf(phi))
            .with("sections.bottom", "{shape: box, B: 150 mm, corner: 2.5, t: 7 mm * bottom_wall}");
    for (double wall = 7, round = 0; round < 5; round++) {
      wall *= MemberChecks.of(designed.definition()).get("bottom-3").utilisation();
      designed = designed.with("sections.bottom.t", wall + " mm * bottom_wall");
    }
    assertThat(
            MemberChecks.weakest(
                    designed.definition(),
                    member -> member.name().equals("bottom-3"),
                    Sampling.toCov(0.02).withSeed(9))
                .beta())
        .isCloseTo(3.2, within(0.03));
  }

  @Test
  void leesFormatsMatchTheirEquations() {
    Map<String, LrfdResult.FormatCheck> checks =
        LrfdAnalysis.of(Samples.example("checks")).run().checks();
    assertThat(checks.get("brace").utilisation())
        .isCloseTo((1.1 * 800 + 1.35 * 1500) / (0.9 * 0.85 * 4200), within(1e-12));
    assertThat(checks.get("leg").utilisation())
        .isCloseTo(14_200 * 1.15 * 1.1 / (0.9 * 21_000), within(1e-12));
    assertThat(checks.get("column").utilisation())
        .isCloseTo(
            DoubleStream.of(
                    (66 + 18 + 1.47 * 35) * 1.15 / 300,
                    1.47 * 25 * 1.1 / 170,
                    (0.33 + 1.47 * 0.08) * 1.2 / 1.1)
                .map(term -> pow(term * 1.1 / 0.9, 2))
                .sum(),
            within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "axial('ab'); 1",
        "-reaction('a', 'x'); 1",
        "force('ab', 'max', 'my', 'down') * -1; 3",
        "displacement('b', 'x') * 2e5 / 2; 1"
      })
  void limitStatesOnResponsesMatchStatics(String response, double perUnit) {
    Model model =
        Samples.parse(
            """
            units: {force: kN}
            variables: {P: {distribution: normal, mean: 10, sd: 2}}
            materials: {m: {E: 200 GPa}}
            sections: {s: {shape: general, A: 10 cm2, Iy: 1e-5, Iz: 1e-5, J: 1e-5}}
            nodes: {a: [0, 0, 0], b: [2, 0, 0]}
            supports: {a: fixed}
            members: {ab: {nodes: [a, b], type: frame, section: s, material: m}}
            loads: {along: {factor: P, nodal: {b: [1, 0, 0]}}, down: {line: {ab: [0, 0, 1.5 * P]}}}
            limit_states:
              g: %s - %s
            """
                .formatted(16 * perUnit, response));
    assertThat(
            LimitStateAnalysis.of(model)
                .withMethod(ReliabilityMethod.FORM)
                .run()
                .results()
                .get("g")
                .probability()
                .beta())
        .isCloseTo(3, within(1e-4));
  }

  /** Daghigh (1993), chapter 4, and Ye, Jin and Bai's table. */
  @Test
  void thePublishedExamplesAreReproduced() {
    Map<String, ReliabilityResult> textbook =
        LimitStateAnalysis.of(Samples.example("textbook"))
            .withMethod(ReliabilityMethod.FORM)
            .run()
            .results();
    Map.of("bending", 1.58, "chord", 3.30, "bar_1", 3.85, "bar_2", 1.69)
        .forEach(
            (name, beta) ->
                assertThat(textbook.get(name).probability().beta()).isCloseTo(beta, within(0.006)));
    Map<String, ReliabilityResult> platform =
        LimitStateAnalysis.of(Samples.example("tlp"))
            .withMethod(ReliabilityMethod.FORM)
            .withStarts(1)
            .run()
            .results();
    Map.of("topside/wave 4", 3.0, "column/wave 2", 2.8, "pontoon/wave 4", 3.4, "tendon/wave 3", 2.4)
        .forEach(
            (name, beta) ->
                assertThat(platform.get(name).probability().beta()).isCloseTo(beta, within(0.06)));
  }

  @Test
  void everyGeneratedModelRunsAsItIs() {
    Stream<String> jackets =
        Arrays.stream(Generators.Bracing.values())
            .flatMap(
                bracing ->
                    Stream.of(3, 6)
                        .map(
                            legs ->
                                Generators.jacket(
                                    new Generators.Jacket(
                                        legs,
                                        2,
                                        30,
                                        10,
                                        0.1,
                                        bracing,
                                        Generators.Plan.X,
                                        legs == 3))));
    Stream.concat(
            jackets,
            Stream.of(
                Generators.truss(Generators.Web.WARREN, 5, 30, 2),
                Generators.truss(Generators.Web.PRATT, 6, 30, 3),
                Generators.roof(4, 3),
                Generators.jackUpLeg(2, 10, 6)))
        .forEach(
            text -> {
              Model model = Samples.parse(text);
              assertThat(model.warnings()).as(model.title()).isEmpty();
              assertThat(Samples.collapse(model)).as(model.title()).isBetween(1.2, 100.0);
            });
  }
}
