package org.fkso.solver.capacity.bound;

import org.fkso.solver.capacity.graph.Allocation;
import org.fkso.solver.core.Effort;
import org.fkso.solver.run.Standing;

/**
 * A proof in the making, on one graph: first a relaxation at the root, and then branches. For the
 * smallest radius it shows that the graph has no plan, and otherwise that none beats the best.
 */
public interface ProofTree {
  /** Does a short step. Plans that it comes upon go to the standing. */
  void advance(Standing<Allocation> standing, Effort effort);

  boolean isAtRoot();

  /** Whether nothing is left to work on. */
  boolean isExhausted();

  /** Whether the proof is complete. An exhausted tree may have branches that it cannot decide. */
  boolean isClosed();

  /** A level that no plan is below, unless it is the best one's or above. */
  double bound();

  /** By site, how much of it the root opens; empty at first. */
  double[] shares();
}
