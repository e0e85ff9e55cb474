package org.fkso.solver.capacity;

import org.fkso.solver.capacity.bound.LoadTree;
import org.fkso.solver.capacity.bound.ProofTree;
import org.fkso.solver.capacity.graph.LoadRules;
import org.fkso.solver.capacity.graph.ReachGraphs;
import org.fkso.solver.core.Effort;
import org.jspecify.annotations.Nullable;

/** Begins the proofs of a covering goal, each from the multipliers of the one before. */
final class ProofTrees {
  private final LoadRules rules;
  private @Nullable LoadTree last;

  ProofTrees(LoadRules rules) {
    this.rules = rules;
  }

  /** The radius counts only if it is the goal. The level is the best plan's. */
  ProofTree at(double radius, double level, Effort effort) {
    last = new LoadTree(ReachGraphs.ofClients(rules, radius, effort), level, last);
    return last;
  }
}
