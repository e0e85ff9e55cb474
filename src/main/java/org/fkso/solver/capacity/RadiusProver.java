package org.fkso.solver.capacity;

import org.fkso.solver.capacity.bound.ProofTree;
import org.fkso.solver.capacity.graph.Allocation;
import org.fkso.solver.capacity.graph.LoadRules;
import org.fkso.solver.core.Effort;
import org.fkso.solver.run.Prover;
import org.fkso.solver.run.Standing;
import org.jspecify.annotations.Nullable;

/**
 * Refutes ever larger radii. It first bisects for the largest that a root refutes. Then it branches
 * on a radius some way into the gap, farther after each success and less far after each failure.
 */
final class RadiusProver implements Prover<Allocation> {
  /** The bisection ends when what is left of it is this share of the gap. */
  private static final double FINE_ENOUGH = 0.1;

  private static final double SHORTEST_STRIDE = 0.01;

  private final LoadRules rules;
  private final ProofTrees trees;
  private @Nullable ProofTree tree;
  private double radius;
  private boolean branching;
  private long spent;
  private long allowance = 20_000_000;
  private double stride = 0.25;

  /** The smallest radius that its root did not refute. */
  private double unrefuted = Double.POSITIVE_INFINITY;

  private volatile double[] shares = new double[0];
  private boolean stuck;

  RadiusProver(LoadRules rules) {
    this.rules = rules;
    trees = new ProofTrees(rules);
  }

  @Override
  public void run(Standing<Allocation> standing, Effort effort) {
    while (!standing.isSettled() && !effort.isOver() && !stuck) {
      if (tree == null || radius >= standing.level() || radius < standing.bound()) {
        radius = nextRadius(standing.copy());
        tree = trees.at(radius, standing.level(), effort);
        spent = 0;
      }
      boolean atRoot = tree.isAtRoot();
      long before = effort.used();
      tree.advance(standing, effort);
      spent += atRoot ? 0 : effort.used() - before;
      allowance = atRoot ? Math.max(allowance, 4 * (effort.used() - before)) : allowance;
      if (atRoot && !tree.isAtRoot() && !tree.isClosed()) {
        shares = tree.shares();
      }
      if (radius < standing.level()) {
        judge(tree, standing, effort);
      }
    }
    effort.spend(stuck ? Math.max(0, effort.left()) : 0);
  }

  private double nextRadius(Standing<Allocation> standing) {
    double bound = standing.bound();
    double top = standing.nextLevel();
    double high = Math.min(top, unrefuted);
    branching = high - bound <= FINE_ENOUGH * (top - bound) || !standing.hasPlan();
    double wanted = branching ? bound + stride * (top - bound) : (bound + high) / 2;
    if (!branching && bound > 0) {
      // Wide graphs are slow, and the first plans are far from the best.
      wanted = Math.min(wanted, 1.1 * bound);
    }
    wanted = standing.hasPlan() ? Math.min(wanted, top) : top;
    return Math.max(bound, rules.question.costs().atMost(wanted));
  }

  private void judge(ProofTree proof, Standing<Allocation> standing, Effort effort) {
    if (proof.isClosed()) {
      standing.refute(radius, effort);
      stride = branching && spent < allowance / 2 ? Math.min(1, 2 * stride) : stride;
      tree = null;
    } else if (!proof.isAtRoot() && !branching) {
      unrefuted = radius;
      tree = null;
    } else if (proof.isExhausted() || spent > allowance) {
      allowance += allowance / 2;
      if (radius > standing.bound() && stride > SHORTEST_STRIDE) {
        stride /= standing.hasPlan() ? 2 : 1;
        tree = standing.hasPlan() ? null : proof;
      }
      stuck = tree != null && proof.isExhausted() && standing.hasPlan();
      effort.spend(tree != null && proof.isExhausted() ? Math.max(0, effort.left()) : 0);
    }
  }

  @Override
  public boolean isSpent() {
    return stuck;
  }

  @Override
  public double[] shares() {
    return shares;
  }
}
