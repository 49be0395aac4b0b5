package org.betaframe.coupling.random;

import static java.lang.Math.exp;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.betaframe.fem.pushover.Trace;
import org.betaframe.reliability.Sampling;
import org.betaframe.reliability.sampling.Mixture;
import org.betaframe.reliability.sampling.Parallel;
import org.betaframe.reliability.sampling.Stream64;
import org.betaframe.reliability.variables.Distribution;

/**
 * Builds the density from which collapses are sampled: the origin, the design points of mechanisms,
 * and those of single members. A pilot run sets their shares and starts more searches from its
 * heaviest samples. The pilot's draws are not reused, so the estimate stays unbiased.
 */
public final class CollapseProposal {
  private static final int PILOT = 256;
  private static final int BLOCK = 32;
  private static final int MOST_STARTS = 96;
  private static final int FEWEST_STARTS = 8;
  private static final int MOST_MEMBERS = 128;
  private static final int HEAVIEST = 4;

  /** Sites times starts, beyond which only the fewest starts are made. */
  private static final double WORK = 2e5;

  /**
   * A member less likely to fail than this share of the mechanisms found cannot start one that
   * matters.
   */
  private static final double RELEVANT = 2e-3;

  /**
   * The least share drawn around the origin. It bounds every weight, whatever the searches missed.
   */
  private static final double DEFENSIVE = 0.15;

  private record Draw(long index, double value, double[] claims) {}

  private CollapseProposal() {}

  /**
   * Makes the density.
   *
   * @param proof a level that the structure is known to have stood, or 0
   */
  public static Proposal of(
      RandomStructure structure, FirstFailure first, Sampling sampling, double proof) {
    List<DesignPoint> members = first.points(first.ranked());
    Mechanisms mechanisms = new Mechanisms(structure);
    mechanisms.searchFrom(Mixture.Centre.origin(1), false);
    int starts = (int) max(FEWEST_STARTS, min(MOST_STARTS, WORK / structure.model.sites().length));
    for (DesignPoint member : members.subList(0, min(starts, members.size()))) {
      if (member.pf() > RELEVANT * DesignPoint.sum(mechanisms.found().stream())) {
        mechanisms.searchFrom(member.centre(), member.heldOnly());
      }
    }
    double rough = DesignPoint.sum(mechanisms.found().stream());
    boolean integrate =
        DesignPoint.sum(members.stream().filter(DesignPoint::reversed))
            <= FirstFailure.REVERSAL * rough;
    List<Mixture.Centre> singles =
        members.stream()
            .limit(MOST_MEMBERS)
            .filter(member -> member.pf() > RELEVANT * rough)
            .map(DesignPoint::centre)
            .toList();
    Proposal pilot = Proposal.of(structure, mix(mechanisms, 0.5, singles, 0.25, 0.25), integrate);

    long run = Stream64.key(sampling.seed(), Stream64.key("pilot"));
    List<Draw> draws =
        new Parallel<>(sampling.threads(), () -> Sample.frozen(structure))
                .map(
                    PILOT / BLOCK,
                    (sample, block) ->
                        IntStream.range(block * BLOCK, (block + 1) * BLOCK)
                            .mapToObj(index -> draw(sample, run, index, pilot))
                            .toList())
                .stream()
                .flatMap(List::stream)
                .filter(draw -> draw.value > 0)
                .sorted(Comparator.comparingDouble(draw -> -draw.value))
                .toList();
    double total = draws.stream().mapToDouble(Draw::value).sum();
    Sample sample = Sample.frozen(structure);
    for (Draw draw : draws.subList(0, min(HEAVIEST, draws.size()))) {
      if (draw.value > 8 * total / PILOT) {
        restart(structure, mechanisms, sample, run, draw, pilot);
      }
    }
    List<Mixture.Centre> claimed =
        IntStream.range(0, pilot.centres().size())
            .mapToObj(
                k ->
                    pilot
                        .centres()
                        .get(k)
                        .withShare(
                            total > 0
                                ? draws.stream()
                                    .mapToDouble(draw -> draw.value / total * draw.claims[k])
                                    .sum()
                                : pilot.centres().get(k).share()))
            .filter(centre -> centre.share() > 2e-3)
            .toList();
    return Proposal.of(
        structure,
        merged(
            mix(mechanisms, 0.45, claimed, 0.4, proof > 0 ? 1 : DEFENSIVE), structure, integrate),
        integrate);
  }

  private static List<Mixture.Centre> mix(
      Mechanisms mechanisms,
      double share,
      List<Mixture.Centre> others,
      double otherShare,
      double originShare) {
    double total = DesignPoint.sum(mechanisms.found().stream());
    List<Mixture.Centre> centres =
        new ArrayList<>(
            Mixture.sharing(
                share,
                mechanisms.found().stream()
                    .filter(point -> point.pf() > 1e-3 * total)
                    .map(DesignPoint::centre)
                    .toList()));
    centres.addAll(Mixture.sharing(otherShare, others));
    centres.add(Mixture.Centre.origin(originShare));
    return centres;
  }

  /** Joins equal centres, since each costs an exponential in every sample. */
  private static List<Mixture.Centre> merged(
      List<Mixture.Centre> centres, RandomStructure structure, boolean integrate) {
    Map<List<Integer>, Mixture.Centre> distinct = new LinkedHashMap<>();
    for (Mixture.Centre centre : Proposal.of(structure, centres, integrate).centres()) {
      distinct.merge(
          List.of(Arrays.hashCode(centre.indices()), Arrays.hashCode(centre.values())),
          centre,
          (one, other) -> one.withShare(one.share() + other.share()));
    }
    return List.copyOf(distinct.values());
  }

  /** A sample's part in the estimate, and each centre's claim on it. */
  private static Draw draw(Sample sample, long run, int index, Proposal pilot) {
    sample.draw(run, index, pilot);
    double value = sample.weight() * sample.exceeded(sample.push().collapse());
    double[] claims = new double[pilot.centres().size()];
    for (int k = 0; k < claims.length && value > 0; k++) {
      Mixture.Centre centre = pilot.centres().get(k);
      double exponent = -centre.squaredLength() / 2;
      for (int i = 0; i < centre.indices().length; i++) {
        exponent += centre.values()[i] * sample.coordinate(centre.indices()[i]);
      }
      claims[k] = centre.share() * exp(exponent) * sample.weight();
    }
    return new Draw(index, value, claims);
  }

  private static void restart(
      RandomStructure structure,
      Mechanisms mechanisms,
      Sample sample,
      long run,
      Draw draw,
      Proposal pilot) {
    sample.draw(run, draw.index, pilot);
    Trace trace = sample.push();
    double[] point =
        IntStream.range(0, structure.dimension()).mapToDouble(sample::coordinate).toArray();
    Distribution level = pilot.integrated();
    if (level != null) {
      point[structure.levelVariable] = max(-8, min(30, level.toStandard(trace.collapse())));
    }
    mechanisms.searchFrom(Mixture.Centre.of(point, 1), trace.underHeldLoads());
  }
}
