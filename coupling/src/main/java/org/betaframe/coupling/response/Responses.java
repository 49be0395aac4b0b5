package org.betaframe.coupling.response;

import static java.lang.Math.abs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.betaframe.coupling.definition.Definition;
import org.betaframe.coupling.definition.LimitStates;
import org.betaframe.coupling.definition.Load;
import org.betaframe.coupling.random.Realised;
import org.betaframe.fem.elastic.Mesh;
import org.betaframe.fem.elastic.Solution;
import org.betaframe.fem.elastic.Stiffness;
import org.betaframe.fem.structure.LoadCase;
import org.betaframe.reliability.formula.Expression;

/**
 * The elastic responses that limit states name. They are sums over the load patterns, so loads cost
 * no solve, and the stiffness is refactored only when one of its own variables has changed.
 */
final class Responses {
  /** The response to each pattern: by response, part and station. Each thread keeps its last. */
  private record Table(double[] key, double[][][] values) {}

  private final Definition model;
  private final Stiffness mean;
  private final int[] stiffnessSlots;
  private final List<LimitStates.Response> responses;
  private final List<Load.Part> parts = new ArrayList<>();
  private final List<Expression> coefficients;
  private final List<Load> owners = new ArrayList<>();
  private final Table atMeans;

  @SuppressWarnings(
      "ThreadLocalUsage") // It lives as long as one analysis, whose threads end with it.
  private final ThreadLocal<Table> last;

  final LongAdder factorisations = new LongAdder();

  Responses(Definition model) {
    this.model = model;
    double[] means = model.variables().means();
    mean = model.stiffness(means);
    stiffnessSlots = model.stiffnessSlots().stream().toArray();
    responses = model.limitStates().responses();
    for (Load load : model.loads()) {
      if (responses.stream().anyMatch(response -> acts(load, response))) {
        for (Load.Part part : load.partsAtAnyHeight()) {
          parts.add(part);
          owners.add(load);
        }
      }
    }
    coefficients = parts.stream().map(Load.Part::scaled).toList();
    atMeans = table(mean, key(means));
    last = ThreadLocal.withInitial(() -> atMeans);
  }

  private static boolean acts(Load load, LimitStates.Response response) {
    return response.load() == null ? load.active() : load.name().equals(response.load());
  }

  private double[] key(double[] x) {
    double[] key = new double[stiffnessSlots.length];
    Arrays.setAll(key, i -> x[stiffnessSlots[i]]);
    return key;
  }

  private Table table(Stiffness stiffness, double[] key) {
    factorisations.increment();
    double[][][] values = new double[responses.size()][parts.size()][];
    for (int p = 0; p < parts.size(); p++) {
      Solution solution = stiffness.solve(parts.get(p).pattern());
      for (int r = 0; r < values.length; r++) {
        values[r][p] = read(responses.get(r), stiffness.mesh(), solution);
      }
    }
    return new Table(key, values);
  }

  private double[] read(LimitStates.Response response, Mesh mesh, Solution solution) {
    int index = response.index();
    int component = response.component();
    return switch (response.measure()) {
      case DISPLACEMENT -> new double[] {solution.displacement(index, component)};
      case REACTION -> new double[] {solution.reaction(index, component)};
      case AT_START -> new double[] {solution.endForces(index, 0)[component]};
      case AT_END -> new double[] {solution.endForces(index, 1)[component]};
      case GREATEST ->
          IntStream.range(mesh.firstElement(index), mesh.firstElement(index + 1))
              .boxed()
              .flatMapToDouble(
                  e -> stations(index).map(at -> solution.sectionForces(e, at)[component]))
              .toArray();
    };
  }

  /** The same stations for every pattern, so that their forces can be summed. */
  private DoubleStream stations(int member) {
    List<LoadCase.Along> along =
        parts.stream()
            .flatMap(part -> part.pattern().along().stream())
            .filter(load -> load.member() == member)
            .toList();
    int steps = along.isEmpty() ? 1 : 64;
    return DoubleStream.concat(
        IntStream.rangeClosed(0, steps).mapToDouble(i -> (double) i / steps),
        along.stream().filter(load -> load.from() == load.to()).mapToDouble(LoadCase.Along::from));
  }

  /** The work of one evaluation, in random numbers. */
  double cost() {
    return 5.0 * parts.size()
        + (stiffnessSlots.length == 0
            ? 0
            : (mean.entries() + 20.0 * mean.mesh().size()) * (5 + parts.size()));
  }

  /** The variables followed by the responses. */
  double[] slots(double[] x) {
    int count = model.variables().size();
    double[] slots = Arrays.copyOf(x, count + responses.size());
    Table table = last.get();
    double[] key = key(x);
    if (!Arrays.equals(key, table.key)) {
      table = table(Realised.stiffness(model, mean, x), key);
      last.set(table);
    }
    double[] factors = new double[parts.size()];
    Arrays.setAll(factors, p -> coefficients.get(p).value(x));
    for (int r = 0; r < responses.size(); r++) {

      for (int station = 0; !parts.isEmpty() && station < table.values[r][0].length; station++) {
        double sum = 0;
        for (int p = 0; p < factors.length; p++) {
          sum +=
              acts(owners.get(p), responses.get(r)) ? factors[p] * table.values[r][p][station] : 0;
        }
        slots[count + r] = abs(sum) <= abs(slots[count + r]) ? slots[count + r] : sum;
      }
    }
    return slots;
  }
}
