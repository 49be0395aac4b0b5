package org.betaframe.coupling.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.betaframe.reliability.sampling.Stream64;
import org.jspecify.annotations.Nullable;

/** A node of the failure tree: one more facet failed after those of its parent. */
final class Branch {
  final @Nullable Branch parent;
  final int site;
  final int facet;
  final int depth;

  /** The same for every order of the same failures. */
  final long set;

  final List<Branch> children = new ArrayList<>(0);

  boolean complete;
  boolean expanded;

  /** The path's probability; NaN until it is priced on all draws. */
  double pf = Double.NaN;

  /**
   * The draws in which it comes before any complete path does, and its part of the probability in
   * each.
   */
  int[] draws = {};

  double[] values = {};

  /** The sum of those parts that nothing else accounts for, when last looked at. */
  double uncovered;

  Branch(@Nullable Branch parent, int site, int facet) {
    this.parent = parent;
    this.site = site;
    this.facet = facet;
    depth = parent == null ? 0 : parent.depth + 1;
    set = parent == null ? 0 : parent.set + Stream64.key(site, facet);
  }

  @Nullable Branch child(int otherSite, int otherFacet) {
    for (Branch child : children) {
      if (child.site == otherSite && child.facet == otherFacet) {
        return child;
      }
    }
    return null;
  }

  /** The failures from the first to this one. */
  List<Branch> path() {
    List<Branch> path = new ArrayList<>();
    for (Branch at = this; at.parent != null; at = at.parent) {
      path.add(at);
    }
    Collections.reverse(path);
    return path;
  }
}
