package org.betaframe.coupling;

/**
 * A branch of the failure tree and the node that it leads to. Parents come before their children.
 *
 * @param id from 1
 * @param parent 0 for a first failure
 * @param beta the member's own β once those before it are replaced by their residual forces
 * @param pathBeta that of all failures so far
 * @param likeliest whether it lies on the likeliest complete path
 * @param set the same number for all orders of the same failures
 */
public record TreeNode(
    int id,
    int parent,
    Failure failure,
    double beta,
    double pathBeta,
    State state,
    boolean likeliest,
    int set) {
  /** How far a node was followed. */
  public enum State {
    /** The structure collapses here. */
    COMPLETE,
    /** What fails next was looked for. */
    EXPANDED,
    /** The search stopped here, with probability that no other path accounts for. */
    OPEN,
    /** Other paths account for all of its probability. */
    COVERED
  }
}
