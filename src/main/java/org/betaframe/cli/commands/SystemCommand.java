package org.betaframe.cli.commands;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.betaframe.cli.output.Cell;
import org.betaframe.cli.output.Grid;
import org.betaframe.cli.output.Outcome;
import org.betaframe.cli.output.Terminal;
import org.betaframe.cli.output.TreeText;
import org.betaframe.coupling.FailurePath;
import org.betaframe.coupling.SearchResult;
import org.betaframe.coupling.TreeNode;
import org.betaframe.coupling.definition.DesignBasis;
import org.betaframe.coupling.system.MemberReliability;
import org.betaframe.coupling.system.Redundancy;
import org.betaframe.coupling.system.SystemAnalysis;
import org.betaframe.coupling.system.SystemMethod;
import org.betaframe.coupling.system.SystemResult;
import org.betaframe.reliability.Probability;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "How safe the structure is as a whole, how it collapses, and its redundancy.",
    footer = "  betaframe system jacket-x.yaml --scenario north-sea --report jacket.html")
final class SystemCommand extends SampledTask {
  static final String SURVIVED =
      "Given that the structure has stood this multiple of the pushed load as written, or a wave of"
          + " this height.";

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "both (the default), sampling or search.")
  String method = "both";

  @Option(names = "--load", paramLabel = "NAME", description = LOAD)
  @Nullable String load;

  @Option(names = "--survived", paramLabel = "FACTOR", description = SURVIVED)
  double survived;

  @Option(
      names = "--target-beta",
      paramLabel = "BETA",
      description = "Exit with status 1 if the system's β is below this.")
  @Nullable Double target;

  @Option(
      names = "--expansions",
      paramLabel = "N",
      description = "The search's budget. Default: 1500.")
  @Nullable Integer expansions;

  @Option(
      names = "--unzip",
      paramLabel = "LEVEL",
      description = "Search by β-unzipping to this level, in place of branch and bound.")
  int unzip;

  @Option(
      names = "--dot",
      order = 94,
      paramLabel = "FILE.dot",
      description = "Write the failure tree for Graphviz.")
  @Nullable Path dot;

  private List<TreeNode> tree = List.of();

  @Override
  List<Product> products(Terminal terminal) {
    return with(super.products(terminal), dot, outcome -> TreeText.dot(model().title(), tree));
  }

  @Override
  Outcome run(Terminal terminal) {
    SystemMethod chosen = choice("--method", method, SystemMethod.values());
    require(
        chosen != SystemMethod.SAMPLING || (dot == null && unzip == 0 && expansions == null),
        "--dot, --unzip and --expansions need the search, which --method sampling leaves out");
    SystemAnalysis analysis =
        samplingOptions
            .apply(SystemAnalysis.of(model()), terminal.progress())
            .withMethod(chosen)
            .withLoad(load)
            .withSurvived(survived)
            .withUnzipping(unzip);
    SystemResult result =
        (expansions == null ? analysis : analysis.withExpansions(expansions)).run();
    tree = result.tree();
    Grid members = new Grid("Weakest members", "member", "mode", "at", "β", "pf", "COV").showing(5);
    result.members().values().stream()
        .sorted(Comparator.comparingDouble(member -> member.probability().beta()))
        .forEach(
            member ->
                members.add(
                    member.failure().member(),
                    member.failure().mode(),
                    member.failure().at(),
                    figures(member.probability())));
    Grid mechanisms = new Grid("Mechanisms", "share of pf", "failures").showing(4);
    result
        .mechanisms()
        .forEach(
            mechanism ->
                mechanisms.add(
                    Cell.percent(mechanism.share()), describe(mechanism.failures(), 12)));
    Grid headings =
        new Grid(
            "Headings",
            "toward, °",
            "share of storms",
            "β",
            "pf",
            "COV",
            "height at collapse, " + units().length());
    result
        .headings()
        .forEach(
            heading ->
                headings.add(
                    heading.degrees(),
                    Cell.percent(heading.share()),
                    figures(heading.probability()),
                    Cell.places(heading.collapseHeight(), 2)));
    double beta =
        result.sampled() != null
            ? result.system().beta()
            : result.search() != null ? result.search().betaLow() : Double.POSITIVE_INFINITY;
    DesignBasis design = model().definition().design();
    Double aim = target != null ? target : design == null ? null : design.targetBeta();
    String verdict =
        aim == null
            ? ""
            : (beta >= aim ? " It meets" : " It misses")
                + " the target of "
                + Cell.digits(aim, 3)
                + ".";
    return outcome(answer(result, verdict), result)
        .put("target_beta", aim)
        .add(summary(result))
        .add(headings)
        .addMain(members)
        .print(TreeText.page(tree))
        .add(mechanisms)
        .add(redundancy(result.redundancy()))
        .note(result.notes())
        .colour("member β", values(result.members(), member -> member.probability().beta()), false)
        .status(target != null && !(beta >= target) ? 1 : 0);
  }

  static List<Cell> figures(@Nullable Probability probability) {
    return List.of(Cell.beta(probability), Cell.pf(probability), Cell.cov(probability));
  }

  private String answer(SystemResult result, String verdict) {
    SearchResult search = result.search();
    Probability system = result.sampled();
    FailurePath path = result.likeliestPath();
    if (system == null) {
      return search == null
          ? "No member can fail."
          : "The system's β lies between "
              + Cell.places(search.betaLow(), 2)
              + " and "
              + Cell.places(search.betaHigh(), 2)
              + ", by the search alone."
              + verdict
              + (path == null
                  ? ""
                  : " The likeliest path is " + describe(path.failures(), 8) + ".");
    }
    if (system.pf() == 0) {
      return system.cov() != null
          ? "No sample collapsed, so β is too high to estimate."
          : Double.isInfinite(result.redundancy().collapseFactor())
              ? "The structure cannot collapse."
              : "Nothing is random, and the structure stands its loads.";
    }
    return (result.redundancy().collapseFactor() == 0
            ? "At mean strengths the structure collapses under its held loads alone. "
            : "")
        + "System "
        + Cell.statement(system)
        + (survived > 0 ? ", given that it stood " + Cell.digits(survived, 4) : "")
        + (system.converged() ? "." : ", short of the target COV.")
        + verdict
        + (result.mechanisms().isEmpty()
            ? ""
            : " The governing mechanism, with "
                + Cell.percent(result.mechanisms().get(0).share())
                + " of pf, is "
                + describe(result.mechanisms().get(0).failures(), 8)
                + ".");
  }

  private static Grid summary(SystemResult result) {
    Grid grid = new Grid("Reliability", "", "β", "pf", "COV", " ");
    MemberReliability weakest = result.weakestMember();
    if (weakest != null) {
      grid.add("weakest member", figures(weakest.probability()), weakest.failure().describe());
    }
    grid.add("any first failure", figures(result.firstFailure()));
    FailurePath path = result.likeliestPath();
    String alone = result.headings().size() > 1 ? ", worst heading" : "";
    if (path != null) {
      grid.add(
          "likeliest path" + alone,
          figures(path.probability()),
          Cell.count(path.failures().size(), "failure"));
    }
    SearchResult search = result.search();
    if (search != null) {
      search
          .unzipping()
          .forEach(
              level -> grid.add("unzipping, level " + level.level(), figures(level.probability())));
      grid.add(
          "search, lower bound" + alone,
          Cell.places(search.betaLow(), 2),
          Cell.pf(Probability.ofBeta(search.betaLow())),
          Cell.percent(search.cov()),
          "with the open paths");
      grid.add(
          "search, upper bound" + alone,
          Cell.places(search.betaHigh(), 2),
          Cell.pf(Probability.ofBeta(search.betaHigh())),
          Cell.percent(search.cov()),
          Cell.count(search.completePaths(), "complete path"));
    }
    SystemResult.Samples samples = result.sampling();
    if (samples != null) {
      grid.add("system", figures(result.system()), samples.count() + " sampled pushovers");
    }
    if (result.annual() != null) {
      grid.add("system, in one year", figures(result.annual()));
    }
    return grid;
  }

  private static Grid redundancy(Redundancy measures) {
    return new Grid("Reserve strength and redundancy", "", " ")
        .add("factor at first failure", Cell.places(measures.firstFailureFactor(), 3))
        .add("factor at collapse", Cell.places(measures.collapseFactor(), 3))
        .add("collapse over first failure", Cell.places(measures.collapseOverFirst(), 3))
        .add("(βsystem − βfirst) / βsystem", Cell.places(measures.betaGain(), 3))
        .add("pf given a first failure", Cell.digits(measures.pfGivenFirst(), 3))
        .add("pf of first failure over the weakest's", Cell.places(measures.firstOverWeakest(), 2));
  }
}
