package org.betaframe.fem.pushover;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.betaframe.fem.failure.FailureModel;
import org.betaframe.fem.failure.Influence;
import org.betaframe.fem.failure.Site;
import org.betaframe.fem.failure.Surface;
import org.jspecify.annotations.Nullable;

/**
 * A pushover that follows only the sites seen to fail in earlier samples, and afterwards proves
 * that no other reached its strength. If the proof fails, the sample is run in full. The result is
 * therefore always that of {@link Pushover}. A workspace of one thread.
 */
public final class ScreenedPushover {
  /**
   * A site this close to its strength counts as having reached it, so that round-off cannot decide.
   */
  private static final double MARGIN = 1 + 1e-7;

  /** The watched sites are renewed once more than one sample in this many has needed a full run. */
  private static final int TOLERATED = 200;

  /** With more flows than this in the average sample, the proof costs more than the full run. */
  private static final int MANY_FLOWS = 30;

  /** The strengths of a sample, over their means, drawn only when asked for. */
  public interface Strengths extends IntToDoubleFunction {
    /**
     * Whether a mode's strength exceeds a utilisation. This can often be told without drawing it.
     */
    boolean exceeds(int mode, double utilisation);

    /** A value that no strength of this sample is below. */
    double floor();
  }

  private final FailureModel model;
  private final Pushover whole;
  private final int[][] sitesOfMode;
  private final BitSet failed = new BitSet();
  private final double[] low;
  private final double[] high;
  private final double[] elastic;
  private final double[] centre;
  private final double[] radius;
  private double[][] effect = new double[3][0];
  private double[][][] columns = new double[3][0][];
  private @Nullable Watch watch;
  private int runs;
  private int misses;
  private long flowsOver;

  /** The part that is followed, and the rest. */
  private static final class Watch implements IntToDoubleFunction {
    final FailureModel.Part part;
    final Pushover pushover;
    final Site[] rest;
    final int[] restIndex;
    IntToDoubleFunction strengths = mode -> 1;

    Watch(FailureModel model, BitSet sites) {
      part = model.restrictedTo(sites);
      pushover = new Pushover(part.model());
      restIndex =
          IntStream.range(0, model.sites().length).filter(site -> !sites.get(site)).toArray();
      rest = Arrays.stream(restIndex).mapToObj(site -> model.sites()[site]).toArray(Site[]::new);
    }

    @Override
    public double applyAsDouble(int mode) {
      return strengths.applyAsDouble(part.modes()[mode]);
    }
  }

  public ScreenedPushover(FailureModel model) {
    this.model = model;
    whole = new Pushover(model);
    sitesOfMode = model.sitesByMode();
    low = new double[model.influence().rows()];
    high = new double[low.length];
    elastic = new double[low.length];
    centre = new double[low.length];
    radius = new double[low.length];
  }

  /** Pushes to collapse. */
  public Trace run(LoadPath path, Strengths strengths) {
    runs++;
    if (watch != null) {
      watch.strengths = strengths;
      Trace trace = watch.pushover.run(path, watch);
      trace.renumber(watch.part.sites());
      if (trace.ending == Trace.Ending.COLLAPSE && restStands(watch, trace, path, strengths)) {
        return trace;
      }
    }
    Trace trace = whole.run(path, strengths);
    int known = failed.cardinality();
    for (int i = 0; i < trace.failures(); i++) {
      watchMode(trace.failureSite(i));
    }
    misses += failed.cardinality() > known ? 1 : 0;
    flowsOver += trace.flowCount - MANY_FLOWS;
    if (flowsOver > 0) {
      watch = null;
    } else if (misses * TOLERATED > runs) {
      watch = new Watch(model, failed);
      runs = 0;
      misses = 0;
    }
    return trace;
  }

  /** A mode's sites share its limit, so all are watched or none. */
  private void watchMode(int site) {
    if (!failed.get(site)) {
      Arrays.stream(sitesOfMode[model.sites()[site].mode()]).forEach(failed::set);
    }
  }

  private boolean restStands(Watch watched, Trace trace, LoadPath path, Strengths strengths) {
    boundForces(trace, path);
    double floor = strengths.floor() / MARGIN;
    for (int i = 0; i < watched.rest.length; i++) {
      Site site = watched.rest[i];
      int row = site.rowN();
      double bound = site.scaleN() * (site.scaleN() > 0 ? high[row] : low[row]);
      Surface surface = site.surface();
      if (surface != null) {
        double n = site.scaleN() > 0 ? site.scaleN() * max(high[row], -low[row]) : bound;
        double y = site.scaleY() * max(high[site.rowY()], -low[site.rowY()]);
        double z = site.scaleZ() * max(high[site.rowZ()], -low[site.rowZ()]);
        bound = surface.surelyWithin(n, y, z, floor) ? 0 : surface.value(n, y, z);
      }
      if (bound >= floor
          && !strengths.exceeds(site.mode(), MARGIN * bound)
          && !standsThroughout(site, trace, path, strengths)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Flows only grow, so each gauge force stays within its elastic range plus the range of each
   * flow's total effect.
   */
  private void boundForces(Trace trace, LoadPath path) {
    Influence influence = model.influence();
    Arrays.fill(low, 0);
    Arrays.fill(high, 0);
    int last = trace.underHeldLoads ? 0 : path.legAt(trace.level);
    for (int leg = 0; leg <= last; leg++) {
      Arrays.fill(elastic, 0);
      path.held().addTo(influence, 1, elastic);
      if (leg > 0) {
        double share = leg == last ? path.share(leg, trace.level) : 1;
        path.knot(leg).addTo(influence, share, elastic);
        if (share != 1) {
          path.knot(leg - 1).addTo(influence, 1 - share, elastic);
        }
      }
      for (int row = 0; row < low.length; row++) {
        low[row] = min(low[row], elastic[row]);
      }
      for (int row = 0; row < low.length; row++) {
        high[row] = max(high[row], elastic[row]);
      }
    }
    if (effect[0].length < trace.flowCount) {
      effect = new double[3][2 * trace.flowCount];
      columns = new double[3][2 * trace.flowCount][];
    }
    Arrays.fill(centre, 0);
    Arrays.fill(radius, 0);
    for (int flow = 0; flow < trace.flowCount; flow++) {
      Site site = model.sites()[trace.flowSite[flow]];
      double half = trace.flowTotal[flow] / 2;
      for (int axis = 0; axis < (site.surface() == null ? 1 : 3); axis++) {
        columns[axis][flow] = influence.column(site.row(axis));
      }
      if (site.surface() == null) {
        widen(half * site.scaleN(), columns[0][flow]);
      } else if (half > 0) {
        model.facetColumn(site, trace.flowFacet[flow], elastic);
        widen(half, elastic);
      }
    }
    for (int row = 0; row < low.length; row++) {
      low[row] -= centre[row] + radius[row];
    }
    for (int row = 0; row < low.length; row++) {
      high[row] += radius[row] - centre[row];
    }
  }

  private void widen(double factor, double[] column) {
    FailureModel.add(centre, factor, column);
    for (int row = 0; row < radius.length; row++) {
      radius[row] += abs(factor * column[row]);
    }
  }

  /**
   * Replays a site's forces. They change in straight lines between steps, so the ends of the steps
   * decide.
   */
  private boolean standsThroughout(Site site, Trace trace, LoadPath path, Strengths strengths) {
    boolean bent = site.surface() != null;
    for (int flow = 0; flow < trace.flowCount; flow++) {
      Site source = model.sites()[trace.flowSite[flow]];
      for (int axis = 0; axis < (bent ? 3 : 1); axis++) {
        double sum = 0;
        for (int part = 0; part < (source.surface() == null ? 1 : 3); part++) {
          sum += source.weight(trace.flowFacet[flow], part) * columns[part][flow][site.row(axis)];
        }
        effect[axis][flow] = sum;
      }
    }
    double strength = strengths.applyAsDouble(site.mode()) / MARGIN;
    Influence influence = model.influence();
    double n = 0;
    double y = 0;
    double z = 0;
    for (int step = 0, i = 0; step < trace.stepCount; step++) {
      for (; i < trace.stepEnd[step]; i++) {
        int flow = trace.incrementFlow[i];
        n -= trace.increment[i] * effect[0][flow];
        y -= trace.increment[i] * effect[1][flow];
        z -= trace.increment[i] * effect[2][flow];
      }
      double held = trace.stepHeld[step];
      double level = trace.stepLevel[step];
      double axial = n + path.force(influence, site.rowN(), held, level);
      double utilisation =
          bent
              ? site.utilisation(
                  axial,
                  y + path.force(influence, site.rowY(), held, level),
                  z + path.force(influence, site.rowZ(), held, level))
              : site.scaleN() * axial;
      if (utilisation >= strength) {
        return false;
      }
    }
    return true;
  }
}
