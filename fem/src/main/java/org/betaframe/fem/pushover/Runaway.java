package org.betaframe.fem.pushover;

/**
 * Collapse by deformation. The last failures of a large mechanism come only far outside first-order
 * theory, and take nearly all of a pushover's time. So once many flows are under way, the structure
 * counts as collapsed when their mean deformation is a set multiple of that at yield.
 */
final class Runaway {
  private static final double MOST_DUCTILITY = 10;

  /**
   * How many flows that takes in a frame; and in a truss, where it applies only to a cascade at
   * constant load.
   */
  private static final int IN_FRAME = 40;

  private static final int IN_TRUSS = 150;

  private Runaway() {}

  /** Whether the structure has run away; if so, the trace is ended. */
  static boolean ends(
      Trace trace, ActiveSet active, double[] strength, boolean frame, boolean shedding) {
    if (frame ? active.size() < IN_FRAME : active.size() < IN_TRUSS || !shedding) {
      return false;
    }
    double dissipated = 0;
    double elastic = 0;
    for (int i = 0; i < active.size(); i++) {
      Flow flow = active.flows[i];
      dissipated += trace.flowTotal[flow.id] * strength[flow.mode];
      elastic += strength[flow.mode] * strength[flow.mode] / flow.ownStiffness;
    }
    if (dissipated <= MOST_DUCTILITY * elastic) {
      return false;
    }
    for (int i = 0; i < active.size(); i++) {
      Flow flow = active.flows[i];
      trace.addFinal(flow.id, trace.flowTotal[flow.id] * strength[flow.mode] / dissipated);
    }
    trace.ending = Trace.Ending.COLLAPSE;
    trace.ranAway = true;
    return true;
  }
}
