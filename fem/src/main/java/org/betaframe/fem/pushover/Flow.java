package org.betaframe.fem.pushover;

import static java.lang.Math.abs;

import org.betaframe.fem.failure.FailureModel;
import org.betaframe.fem.failure.Site;

/** A facet at its limit that deforms inelastically. Instances are reused from sample to sample. */
final class Flow {
  private static final double[] UNSET = {};

  int site;
  int facet;
  int mode;

  /** Its number in the trace. */
  int id;

  /** The loss of limit per unit flow in this mode. */
  double softening;

  /** How fast it would pass its limit if nothing flowed. */
  double drive;

  /** A unit flow lowers the gauge forces by this column times {@link #scale}. */
  double[] column = UNSET;

  double scale;
  double ownStiffness;

  private Site place = Site.axial(0, 0, 0);
  private double[] buffer = UNSET;
  private int rowN;
  private int rowY;
  private int rowZ;
  private double weightN;
  private double weightY;
  private double weightZ;

  /** Takes on a facet, without its column. */
  void aim(FailureModel model, int index, int newFacet) {
    aim(model.sites()[index], index, newFacet);
  }

  void aim(Site place, int index, int newFacet) {
    this.place = place;
    site = index;
    facet = newFacet;
    mode = place.mode();
    rowN = place.rowN();
    rowY = place.rowY();
    rowZ = place.rowZ();
    weightN = place.weight(facet, 0);
    weightY = place.weight(facet, 1);
    weightZ = place.weight(facet, 2);
  }

  void fetchColumn(FailureModel model) {
    ownStiffness = model.ownStiffness(place, facet);
    if (place.surface() == null) {
      column = model.influence().column(rowN);
      scale = weightN;
    } else {
      if (buffer.length == 0) {
        buffer = new double[model.influence().rows()];
      }
      model.facetColumn(place, facet, buffer);
      column = buffer;
      scale = 1;
    }
  }

  double value(double[] forces) {
    return weightN * forces[rowN] + weightY * forces[rowY] + weightZ * forces[rowZ];
  }

  /** The size of the terms of {@link #value}, against which their cancelling is judged. */
  double size(double[] forces) {
    return abs(weightN * forces[rowN]) + abs(weightY * forces[rowY]) + abs(weightZ * forces[rowZ]);
  }

  /** How far a unit of the other flow takes this facet below its limit. */
  double coupling(Flow other) {
    return other.scale * value(other.column) - (other.mode == mode ? softening : 0);
  }
}
