package org.betaframe.reliability.variables;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;

/**
 * Named random variables with their dependence: Pearson correlations by Nataf's transformation, and
 * distributions conditional on earlier variables by Rosenblatt's. Immutable.
 */
public final class RandomVector {
  private static final double SINGULAR = 1e-10;

  private record Pair(int first, int second, double pearson, double normal) {}

  private final List<String> names;
  private final @Nullable Distribution[] marginals;
  private final Map<Integer, Function<double[], Distribution>> conditionals;
  private final List<Pair> pairs;

  /** The correlated variables, ascending, and the Cholesky factor of their normals' correlation. */
  private final int[] correlated;

  private final double[][] factor;

  private RandomVector(Builder builder) {
    names = List.copyOf(builder.indices.keySet());
    marginals = builder.marginals.toArray(new Distribution[0]);
    conditionals = Map.copyOf(builder.conditionals);
    pairs = List.copyOf(builder.pairs);
    correlated =
        pairs.stream()
            .flatMapToInt(pair -> IntStream.of(pair.first, pair.second))
            .distinct()
            .sorted()
            .toArray();
    factor = new double[correlated.length][correlated.length];
    for (Pair pair : pairs) {
      factor[Arrays.binarySearch(correlated, pair.second)][
              Arrays.binarySearch(correlated, pair.first)] =
          pair.normal;
    }
    // A correlation of 1 is legal, so this Cholesky accepts a zero pivot.
    for (int i = 0; i < factor.length; i++) {
      for (int j = 0; j <= i; j++) {
        double left = i == j ? 1 : factor[i][j];
        for (int k = 0; k < j; k++) {
          left -= factor[i][k] * factor[j][k];
        }
        if (i == j ? left < -SINGULAR : factor[j][j] == 0 && abs(left) > sqrt(SINGULAR)) {
          throw inconsistent(i);
        }
        factor[i][j] =
            i == j
                ? (left > SINGULAR ? sqrt(left) : 0)
                : factor[j][j] == 0 ? 0 : left / factor[j][j];
      }
    }
  }

  private IllegalArgumentException inconsistent(int row) {
    String others =
        IntStream.range(0, row)
            .filter(
                j ->
                    Arrays.stream(factor, j + 1, row + 1).anyMatch(later -> later[j] != 0)
                        || factor[row][j] != 0)
            .mapToObj(j -> names.get(correlated[j]))
            .collect(Collectors.joining(", "));
    return new IllegalArgumentException(
        "the correlations among "
            + others
            + " and "
            + names.get(correlated[row])
            + " are inconsistent: no joint distribution has them all");
  }

  /** Starts an empty vector. */
  public static Builder builder() {
    return new Builder();
  }

  /** Collects variables, in the order in which limit states will receive their values. */
  public static final class Builder {
    private final Map<String, Integer> indices = new LinkedHashMap<>();
    private final List<@Nullable Distribution> marginals = new ArrayList<>();
    private final Map<Integer, Function<double[], Distribution>> conditionals = new HashMap<>();
    private final List<Pair> pairs = new ArrayList<>();
    private final Set<List<Integer>> paired = new HashSet<>();

    private Builder() {}

    private void name(String name) {
      if (indices.putIfAbsent(name, indices.size()) != null) {
        throw new IllegalArgumentException("there are two variables named " + name);
      }
    }

    /** Adds a variable. */
    public Builder add(String name, Distribution distribution) {
      name(name);
      marginals.add(distribution.tabulated());
      return this;
    }

    /**
     * Adds a variable whose distribution follows from the values of those before it. Where the
     * function throws {@link IllegalArgumentException}, the variable is undefined.
     */
    public Builder addConditional(String name, Function<double[], Distribution> given) {
      name(name);
      conditionals.put(marginals.size(), given);
      marginals.add(null);
      return this;
    }

    /**
     * Sets the Pearson correlation of two variables.
     *
     * @throws IllegalArgumentException if their distributions cannot reach it
     */
    public Builder correlate(String first, String second, double pearson) {
      int low = min(index(first), index(second));
      int high = max(index(first), index(second));
      Distribution left = marginals.get(low);
      Distribution right = marginals.get(high);
      try {
        if (low == high || !paired.add(List.of(low, high))) {
          throw new IllegalArgumentException(
              low == high ? "needs two variables" : "is given twice");
        }
        if (left == null || right == null) {
          throw new IllegalArgumentException(
              "cannot be set for a variable whose parameters depend on others");
        }
        if (!(abs(pearson) <= 1)) {
          throw new IllegalArgumentException("must lie between -1 and 1");
        }
        if (pearson != 0) {
          pairs.add(new Pair(low, high, pearson, Nataf.normalCorrelation(left, right, pearson)));
        }
      } catch (IllegalArgumentException cause) {
        throw new IllegalArgumentException(
            "the correlation "
                + pearson
                + " of "
                + first
                + " and "
                + second
                + " "
                + cause.getMessage(),
            cause);
      }
      return this;
    }

    private int index(String name) {
      Integer index = indices.get(name);
      if (index == null) {
        throw new IllegalArgumentException("no variable is named " + name);
      }
      return index;
    }

    /**
     * Makes the vector.
     *
     * @throws IllegalArgumentException if the correlations contradict each other
     */
    public RandomVector build() {
      return new RandomVector(this);
    }
  }

  public int size() {
    return names.size();
  }

  public List<String> names() {
    return names;
  }

  /** A variable's distribution, given the values of those before it. */
  public Distribution distribution(int index, double[] values) {
    Distribution marginal = marginals[index];
    return marginal != null ? marginal : requireNonNull(conditionals.get(index)).apply(values);
  }

  /**
   * Whether a variable is neither correlated nor conditional. Later variables may still be
   * conditional on it.
   */
  public boolean isIndependent(int index) {
    return marginals[index] != null && Arrays.binarySearch(correlated, index) < 0;
  }

  /** The means; for a conditional variable, its mean given the means before it. */
  public double[] means() {
    double[] means = new double[size()];
    Arrays.setAll(means, index -> distribution(index, means).mean());
    return means;
  }

  /** The variance of a weighted sum of the variables, a conditional one taken at the means. */
  public double variance(double[] weights) {
    double[] means = means();
    double[] spread = new double[size()];
    Arrays.setAll(
        spread,
        index -> weights[index] == 0 ? 0 : weights[index] * distribution(index, means).sd());
    return Arrays.stream(spread).map(value -> value * value).sum()
        + pairs.stream()
            .mapToDouble(pair -> 2 * pair.pearson * spread[pair.first] * spread[pair.second])
            .sum();
  }

  /**
   * The same variables and normal correlations, each distribution replaced by a function of its
   * index and itself.
   */
  public RandomVector map(BiFunction<Integer, Distribution, Distribution> change) {
    Builder builder = builder();
    for (int index = 0; index < size(); index++) {
      int at = index;
      Distribution marginal = marginals[index];
      if (marginal == null) {
        builder.addConditional(
            names.get(index), values -> change.apply(at, distribution(at, values)));
      } else {
        builder.add(names.get(index), change.apply(index, marginal));
      }
    }
    builder.pairs.addAll(pairs);
    return builder.build();
  }

  /**
   * Writes the physical values of a point in independent standard normal space. Either array may be
   * longer than this vector.
   */
  public void toPhysical(double[] standard, double[] physical) {
    for (int index = 0, row = 0; index < marginals.length; index++) {
      double z = standard[index];
      if (row < correlated.length && correlated[row] == index) {
        z = 0;
        for (int j = 0; j <= row; j++) {
          z += factor[row][j] * standard[correlated[j]];
        }
        row++;
      }
      Distribution marginal = marginals[index];
      physical[index] =
          marginal != null ? marginal.fromStandard(z) : conditional(index, physical, z);
    }
  }

  private double conditional(int index, double[] physical, double z) {
    try {
      return distribution(index, physical).fromStandard(z);
    } catch (IllegalArgumentException outOfRange) {
      return Double.NaN;
    }
  }

  /** Draws a batch: {@code columns[variable][sample]}. */
  public void sample(UniformRandomProvider random, double[][] columns, int count) {
    ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
    boolean independent = pairs.isEmpty() && conditionals.isEmpty();
    for (int index = 0; index < marginals.length; index++) {
      double[] column = columns[index];
      Distribution marginal = independent ? marginals[index] : null;
      if (marginal != null && marginal.drawsFromUniform()) {
        for (int i = 0; i < count; i++) {
          column[i] = marginal.quantile(((random.nextLong() >>> 12) + 0.5) * 0x1p-52);
        }
      } else {
        for (int i = 0; i < count; i++) {
          column[i] = normal.sample();
        }
        for (int i = 0; marginal != null && i < count; i++) {
          column[i] = marginal.fromStandard(column[i]);
        }
      }
    }
    double[] standard = new double[size()];
    double[] physical = new double[size()];
    for (int i = 0; i < count && !independent; i++) {
      for (int index = 0; index < standard.length; index++) {
        standard[index] = columns[index][i];
      }
      toPhysical(standard, physical);
      for (int index = 0; index < standard.length; index++) {
        columns[index][i] = physical[index];
      }
    }
  }

  /**
   * Each variable's share of a unit normal α in standard space: α² if independent, and otherwise
   * Der Kiureghian's γ², which does not depend on their order.
   */
  public double[] importance(double[] alpha) {
    double[] gamma = Arrays.copyOf(alpha, size());
    for (int i = correlated.length - 1; i >= 0; i--) {
      for (int j = i + 1; j < correlated.length; j++) {
        gamma[correlated[i]] -= factor[j][i] * gamma[correlated[j]];
      }
      gamma[correlated[i]] = factor[i][i] == 0 ? 0 : gamma[correlated[i]] / factor[i][i];
    }
    double total = Arrays.stream(gamma).map(value -> value * value).sum();
    return Arrays.stream(gamma).map(value -> value * value / total).toArray();
  }
}
