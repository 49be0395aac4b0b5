package org.betaframe.reliability.sampling;

import static java.lang.Math.exp;
import static java.lang.Math.log;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.betaframe.reliability.form.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * An importance density in standard normal space: unit normals around several centres, and
 * optionally a wide one around the origin.
 */
public final class Mixture {
  /**
   * A point by its coordinates that are not 0, with the share of the samples drawn around it before
   * shares are normalised.
   */
  public record Centre(int[] indices, double[] values, double share) {
    public static Centre origin(double share) {
      return new Centre(new int[0], new double[0], share);
    }

    public static Centre of(double[] point, double share) {
      int[] indices = IntStream.range(0, point.length).filter(i -> point[i] != 0).toArray();
      return new Centre(
          indices, Arrays.stream(indices).mapToDouble(i -> point[i]).toArray(), share);
    }

    public Centre withShare(double other) {
      return new Centre(indices, values, other);
    }

    public double dot(double[] point) {
      double sum = 0;
      for (int i = 0; i < indices.length; i++) {
        sum += values[i] * point[indices[i]];
      }
      return sum;
    }

    public double squaredLength() {
      return Vectors.dot(values, values);
    }

    public void addTo(double[] point, double factor) {
      for (int i = 0; i < indices.length; i++) {
        point[indices[i]] += factor * values[i];
      }
    }
  }

  private final Centre[] centres;
  private final double[] cumulative;
  private final double[] offsets;
  private final double wideShare;
  private final double width;

  public Mixture(List<Centre> centres) {
    this(centres, 0, 1);
  }

  /** Makes one in which a share of the samples has this standard deviation about the origin. */
  public Mixture(List<Centre> centres, double wideShare, double width) {
    this.centres = centres.toArray(Centre[]::new);
    this.wideShare = wideShare;
    this.width = width;
    double total = centres.stream().mapToDouble(Centre::share).sum() / (1 - wideShare);
    cumulative = new double[centres.size()];
    offsets = new double[centres.size()];
    for (int k = 0; k < cumulative.length; k++) {
      double share = this.centres[k].share / total;
      cumulative[k] = (k == 0 ? 0 : cumulative[k - 1]) + share;
      offsets[k] = log(share) - this.centres[k].squaredLength() / 2;
    }
  }

  /** The centres with their shares scaled to a sum. */
  public static List<Centre> sharing(double sum, List<Centre> centres) {
    double total = centres.stream().mapToDouble(Centre::share).sum();
    return centres.stream()
        .map(
            centre ->
                centre.withShare(total > 0 ? sum * (centre.share / total) : sum / centres.size()))
        .toList();
  }

  /** The coordinates that some centre shifts. */
  public int[] shifted() {
    return Arrays.stream(centres)
        .flatMapToInt(centre -> Arrays.stream(centre.indices))
        .distinct()
        .sorted()
        .toArray();
  }

  /** The centre that a uniform number picks; null for the wide part. */
  public @Nullable Centre pick(double uniform) {
    int k = 0;
    while (k < centres.length && cumulative[k] <= uniform) {
      k++;
    }
    return k < centres.length ? centres[k] : wideShare > 0 ? null : centres[k - 1];
  }

  /** Turns a standard normal point into a draw from this density. */
  public void move(double uniform, double[] point) {
    Centre centre = pick(uniform);
    if (centre == null) {
      Arrays.setAll(point, i -> width * point[i]);
    } else {
      centre.addTo(point, 1);
    }
  }

  /**
   * The standard normal density over this one. Without a wide part, only the shifted coordinates
   * are read.
   */
  public double weight(double[] point) {
    double ratio =
        wideShare == 0
            ? 0
            : wideShare
                * exp(
                    Vectors.dot(point, point) / 2 * (1 - 1 / (width * width))
                        - point.length * log(width));
    for (int k = 0; k < centres.length; k++) {
      ratio += exp(offsets[k] + centres[k].dot(point));
    }
    return 1 / ratio;
  }
}
