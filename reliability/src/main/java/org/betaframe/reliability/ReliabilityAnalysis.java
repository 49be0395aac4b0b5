package org.betaframe.reliability;

import static java.lang.Math.abs;
import static java.lang.Math.log;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.betaframe.reliability.sampling.Mixture;
import org.betaframe.reliability.sampling.Tally;
import org.betaframe.reliability.variables.RandomVector;

/**
 * Finds the probability of a limit state, or of a system of them.
 *
 * <pre>{@code
 * RandomVector variables = RandomVector.builder()
 *     .add("R", Distributions.lognormal(300, 30))
 *     .add("S", Distributions.gumbel(150, 30))
 *     .build();
 * double beta = ReliabilityAnalysis.of(variables, x -> x[0] - x[1]).run().probability().beta();
 * }</pre>
 */
public final class ReliabilityAnalysis implements SampledAnalysis<ReliabilityAnalysis> {
  /** The most starts of a design point search, unless set otherwise. */
  public static final int STARTS = 9;

  /** Work, in random numbers, within which crude Monte Carlo is taken without looking further. */
  private static final double CHEAP = 4e7;

  /** Work after which a method gives up on its COV. */
  private static final double BUDGET = 4e9;

  private final RandomVector variables;
  private final FailureEvent event;
  private final ReliabilityMethod method;
  private final int starts;
  private final Map<String, Double> nominal;
  private final Sampling sampling;

  private ReliabilityAnalysis(
      RandomVector variables,
      FailureEvent event,
      ReliabilityMethod method,
      int starts,
      Map<String, Double> nominal,
      Sampling sampling) {
    this.variables = variables;
    this.event = event;
    this.method = method;
    this.starts = starts;
    this.nominal = nominal;
    this.sampling = sampling;
  }

  /** The analysis of one limit state, by the method {@code AUTO} to a COV of 0.02. */
  public static ReliabilityAnalysis of(RandomVector variables, LimitState limitState) {
    return of(variables, FailureEvent.of("g", limitState));
  }

  /** The analysis of an event, by the method {@code AUTO} to a COV of 0.02. */
  public static ReliabilityAnalysis of(RandomVector variables, FailureEvent event) {
    return new ReliabilityAnalysis(
        variables, event, ReliabilityMethod.AUTO, STARTS, Map.of(), Sampling.toCov(0.02));
  }

  /** Sets the method. */
  public ReliabilityAnalysis withMethod(ReliabilityMethod value) {
    return new ReliabilityAnalysis(variables, event, value, starts, nominal, sampling);
  }

  /**
   * Sets the most starts of a design point search; 9 by default. With 1, g is called for that
   * search alone, and approximations go unchecked.
   */
  public ReliabilityAnalysis withStarts(int value) {
    if (value < 1) {
      throw new IllegalArgumentException("at least one start is needed");
    }
    return new ReliabilityAnalysis(variables, event, method, value, nominal, sampling);
  }

  /** Sets the values, by variable, to which partial factors refer; the means by default. */
  public ReliabilityAnalysis withNominalValues(Map<String, Double> values) {
    return new ReliabilityAnalysis(variables, event, method, starts, Map.copyOf(values), sampling);
  }

  @Override
  public Sampling sampling() {
    return sampling;
  }

  @Override
  public ReliabilityAnalysis withSampling(Sampling value) {
    return new ReliabilityAnalysis(variables, event, method, starts, nominal, value);
  }

  /**
   * Runs the analysis.
   *
   * @throws NoAnswerException if a search fails, or no sample does
   */
  public ReliabilityResult run() {
    Problem problem = new Problem(variables, event, new LongAdder());
    double[] means = variables.means();
    Findings findings =
        new Findings(
            problem,
            IntStream.range(0, means.length)
                .mapToDouble(i -> nominal.getOrDefault(variables.names().get(i), means[i]))
                .toArray(),
            starts);
    Approximations approximations = new Approximations(problem, findings, sampling);
    long most = (long) (BUDGET / problem.cost());
    if (method == ReliabilityMethod.AUTO) {
      return choose(problem, findings);
    }
    Probability probability =
        switch (method) {
          case MVFOSM -> approximations.mvfosm();
          case FORM -> approximations.form();
          case SORM -> approximations.sorm();
          case RESPONSE_SURFACE -> approximations.responseSurface();
          case MONTE_CARLO -> answer(Samplers.crude(problem, sampling, most), sampling);
          case SUBSET -> answer(Samplers.subset(problem, sampling, most / 8), sampling);
          default ->
              answer(
                  importance(problem, findings, new Survey(problem, sampling), most / 8), sampling);
        };
    if (method == ReliabilityMethod.IMPORTANCE) {
      describe(findings);
    } else if (probability.cov() == null && starts > 1) {
      approximations.check(probability);
    } else if (probability.cov() == null || method == ReliabilityMethod.RESPONSE_SURFACE) {
      findings.notes.add("this approximation was not checked by sampling g itself");
    }
    return findings.result(method, probability);
  }

  static Probability answer(Tally tally, Sampling sampling) {
    if (tally.mean() == 0) {
      throw new NoAnswerException(
          "no sample failed, so there is no estimate; failure may be impossible, or too rare for"
              + " this method and number of samples");
    }
    return tally.probability(sampling);
  }

  private Tally importance(Problem problem, Findings findings, Survey survey, long most) {
    Mixture mixture =
        survey
            .mixture(problem.components.stream().map(findings::designPoints).toList())
            .orElseThrow(
                () ->
                    new NoAnswerException(
                        "no design point was found and no sample failed; failure may be"
                            + " impossible"));
    return Samplers.importance(
        problem::sampledMargin, problem.dimension(), mixture, sampling, most);
  }

  /** Adds the design point and FORM's figure, where they can be found. */
  private static void describe(Findings findings) {
    try {
      findings.approximations.put(
          "form", Probability.ofBeta(findings.linearise(findings::nearest).beta()));
    } catch (NoAnswerException none) {
      findings.notes.add(String.valueOf(none.getMessage()));
    }
  }

  private ReliabilityResult choose(Problem problem, Findings findings) {
    describe(findings);
    Survey survey = new Survey(problem, sampling);
    double rough = survey.estimate.mean();
    double crude = (1 - min(rough, 0.5)) / (rough * pow(sampling.targetCov(), 2));
    long most = (long) (BUDGET / problem.cost());
    ReliabilityMethod used = ReliabilityMethod.MONTE_CARLO;
    Tally tally;
    if (crude * problem.cost() <= CHEAP || rough > 0.05) {
      findings.notes.add("crude Monte Carlo was affordable, and assumes nothing about g");
      tally = Samplers.crude(problem, sampling, most);
    } else {
      tally = importance(problem, findings, survey, (long) min(most / 10.0, crude / 8));
      if (tally.probability(sampling).converged() && !survey.exceeds(tally.mean())) {
        used = ReliabilityMethod.IMPORTANCE;
        findings.notes.add(
            survey.fallsShortOf(tally.mean()) || rough == 0
                ? "importance sampling around the design points found failures that a check by"
                    + " subset simulation missed"
                : "importance sampling around the design points, confirmed by an independent subset"
                    + " simulation");
      } else {
        problem.undefined.reset();
        used = crude <= most / 2.0 ? ReliabilityMethod.MONTE_CARLO : ReliabilityMethod.SUBSET;
        Tally first = tally;
        tally =
            used == ReliabilityMethod.SUBSET
                ? Samplers.subset(problem, sampling, most / 8)
                : Samplers.crude(problem, sampling, most);
        if (used == ReliabilityMethod.SUBSET
            && first.mean() * (1 - 3 * first.cov())
                > tally.mean() * (1 + 3 * min(1, tally.cov()))) {
          used = ReliabilityMethod.IMPORTANCE;
          tally = first;
          findings.notes.add("importance sampling found failures that subset simulation missed");
        } else {
          findings.notes.add(
              "importance sampling did not settle or was contradicted, so a method that needs no"
                  + " design point was used");
        }
      }
    }
    Probability probability = answer(tally, sampling);
    Probability form = findings.approximations.get("form");
    if (form != null && abs(log(form.pf() / probability.pf())) > 0.2 + 3 * tally.cov()) {
      findings.notes.add(
          String.format(
              Locale.ROOT, "FORM alone would mislead here: it gives pf = %.3g", form.pf()));
    }
    return findings.result(used, probability);
  }
}
