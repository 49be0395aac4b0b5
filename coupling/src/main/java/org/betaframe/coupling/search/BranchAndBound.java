package org.betaframe.coupling.search;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.betaframe.coupling.SearchResult;
import org.betaframe.fem.failure.FailureModel;
import org.betaframe.fem.pushover.Trace;
import org.betaframe.reliability.Probability;
import org.betaframe.reliability.Progress;
import org.betaframe.reliability.sampling.Tally;
import org.jspecify.annotations.Nullable;

/** The order in which the tree grows, and when it stops. */
final class BranchAndBound {
  /** Bounds on β this close need no more work. */
  private static final double CLOSED = 0.01;

  private static final int MOST_SEEDS = 48;

  /**
   * The arithmetic that one expansion of the budget stands for; on a large structure an expansion
   * uses several.
   */
  private static final double WORK_PER_EXPANSION = 4e5;

  /** The most numbers held for open branches: about 100 MB. */
  private static final long MOST_STORED = 8_000_000;

  /** β-unzipping follows the branches within this much of the least β among their siblings. */
  private static final double UNZIP_WINDOW = 1;

  private record Entry(Branch branch, double priority, int order) {}

  final Tree tree;
  final List<SearchResult.Stage> stages = new ArrayList<>();
  final List<SearchResult.Level> levels = new ArrayList<>();
  @Nullable Branch likeliest;

  /** Whether no open path is likelier than the likeliest complete one. */
  boolean likeliestProved;

  String ending = "closed";

  private final int budget;
  private final Progress progress;
  private final PriorityQueue<Entry> queue =
      new PriorityQueue<>(
          Comparator.comparingDouble((Entry entry) -> -entry.priority)
              .thenComparingInt(Entry::order));
  private int entered;

  BranchAndBound(Tree tree, int budget, Progress progress) {
    this.tree = tree;
    this.budget = budget;
    this.progress = progress;
  }

  /** The share of the budget that is used up. */
  private double spent() {
    return max((double) tree.expansions / budget, tree.walker.work / (WORK_PER_EXPANSION * budget));
  }

  private boolean within(double share) {
    progress.report("failure paths", (long) (min(1, spent()) * budget), budget);
    return spent() < share && tree.stored < MOST_STORED;
  }

  private void enter(Branch branch, double priority) {
    queue.add(new Entry(branch, priority, entered++));
  }

  private double bestPf() {
    return likeliest == null ? 0 : likeliest.pf;
  }

  private void consider(Branch complete) {
    if (tree.pf(complete) > bestPf()) {
      likeliest = complete;
    }
  }

  /**
   * Starts the tree with the mechanisms of a few draws' pushovers, so that a deep tree has complete
   * paths from the start.
   */
  void seed(IntFunction<Trace> pushovers, FailureModel model) {
    int seeds = 0;
    for (int draw = -1;
        draw < min(tree.draws.count, 4 * MOST_SEEDS)
            && seeds < MOST_SEEDS
            && within(likeliest == null ? 0.6 : 0.25);
        draw++) {
      Trace trace = pushovers.apply(draw);
      tree.walker.work += trace.work(model);
      double factor = tree.draws.tail.loading.factorAt(trace.collapse());
      if (trace.ending() == Trace.Ending.COLLAPSE
          && (draw < 0
              || (factor < 0.98 * tree.coveredFactor[draw]
                  && tree.draws.value(draw, factor) > 0))) {
        seeds++;
        follow(trace);
      }
    }
  }

  private void follow(Trace trace) {
    Branch at = tree.root;
    for (int flow :
        IntStream.range(0, trace.finalFlows())
            .boxed()
            .sorted(Comparator.comparingInt(trace::finalRank))
            .toList()) {
      at = tree.extend(at, trace.finalSite(flow), trace.finalFacet(flow));
      if (at == null || !within(1)) {
        return;
      }
      if (at.complete) {
        consider(at);
        return;
      }
    }
  }

  /**
   * Best first by the probability of the path. Of several orders of the same failures only the
   * likeliest goes on.
   */
  void findLikeliest() {
    enter(tree.root, Double.POSITIVE_INFINITY);
    while (!queue.isEmpty()
        && queue.element().priority > bestPf()
        && (tree.expansions == 0 || within(0.5))) {
      Branch branch = queue.remove().branch;
      if (!tree.wasExpanded(branch.set)) {
        tree.expand(branch, bestPf());
        for (Branch child : branch.children) {
          if (child.complete) {
            consider(child);
          } else {
            enter(child, child.pf);
          }
        }
      }
    }
    likeliestProved = queue.isEmpty() || queue.element().priority <= bestPf();
    queue.clear();
  }

  /** Best first by the probability that neither complete paths nor other orders account for. */
  void narrow() {
    int queued = 0;
    for (int check = tree.expansions; ; ) {
      for (Branch branch : tree.branches.subList(queued, tree.branches.size())) {
        if (!branch.expanded && tree.refresh(branch) > 0) {
          enter(branch, branch.uncovered);
        }
        if (branch.complete && !likeliestProved && requireNonNull(branch.parent).expanded) {
          consider(branch);
        }
      }
      queued = tree.branches.size();
      boolean last = queue.isEmpty() || !within(1);
      if (last || tree.expansions >= check) {
        check = tree.expansions + max(8, tree.expansions / 4);
        if (record() <= CLOSED) {
          return;
        }
        if (last) {
          ending = queue.isEmpty() ? "closed" : tree.stored < MOST_STORED ? "budget" : "memory";
          return;
        }
      }
      Branch branch = queue.remove().branch;
      if (tree.refresh(branch) > 0) {
        if (queue.isEmpty() || branch.uncovered >= 0.9 * queue.element().priority) {
          tree.expand(branch, Double.NaN);
        } else {
          enter(branch, branch.uncovered);
        }
      }
    }
  }

  /** Notes the bounds as they stand, and returns their distance. */
  private double record() {
    SearchResult.Stage stage =
        new SearchResult.Stage(
            tree.expansions,
            Probability.of(tree.possible().mean()).beta(),
            Probability.of(tree.proved().mean()).beta());
    stages.add(stage);
    return stage.betaLow() == stage.betaHigh() ? 0 : stage.betaHigh() - stage.betaLow();
  }

  /**
   * β-unzipping: at level n the structure counts as failed once n members have, and only the
   * likelier branches are followed.
   */
  void unzip(int depth) {
    ending = "level";
    List<Branch> front = List.of(tree.root);
    double[] complete = new double[tree.draws.count];
    Arrays.fill(complete, Double.POSITIVE_INFINITY);
    for (int level = 1; level <= depth && !front.isEmpty(); level++) {
      List<Branch> next = new ArrayList<>();
      double[] reached = complete.clone();
      for (Branch branch : front) {
        if (branch.depth > 0 && !within(1)) {
          ending = "budget";
          record();
          return;
        }
        tree.expand(branch, 0);
        double least =
            branch.children.stream()
                .mapToDouble(child -> Probability.of(child.pf).beta())
                .min()
                .orElse(0);
        for (Branch child : branch.children) {
          if (Probability.of(child.pf).beta() <= least + UNZIP_WINDOW) {
            double[] factors = tree.price(child);
            Arrays.setAll(reached, i -> min(reached[i], factors[i]));
            if (child.complete) {
              Arrays.setAll(complete, i -> min(complete[i], factors[i]));
              consider(child);
            } else {
              next.add(child);
            }
          }
        }
      }
      Tally tally = tree.draws.tally(reached);
      levels.add(
          new SearchResult.Level(level, Probability.sampled(tally.mean(), tally.cov(), true)));
      front = next;
    }
    record();
  }
}
