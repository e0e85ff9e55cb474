package org.fkso.solver.capacity;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fkso.solver.capacity.bound.LoadTree;
import org.fkso.solver.capacity.bound.ProofTree;
import org.fkso.solver.capacity.graph.Allocation;
import org.fkso.solver.capacity.graph.LoadRules;
import org.fkso.solver.capacity.graph.TripGraphs;
import org.fkso.solver.core.Effort;
import org.fkso.solver.run.Prover;
import org.fkso.solver.run.Standing;
import org.jspecify.annotations.Nullable;

/**
 * Raises the bound on travel, price or weight with one tree. For travel it begins with short lists
 * of sites, and starts over with longer ones for the clients that run out of choices.
 */
final class LevelProver implements Prover<Allocation> {
  /** With so few pairs in all, every list is complete from the start. */
  private static final long FEW_PAIRS = 20_000;

  private static final double OPEN_PER_NEED = 5;

  private final LoadRules rules;
  private final int usableCount;
  private int[] depths = new int[0];
  private @Nullable ProofTree tree;
  private @Nullable LoadTree travelTree;
  private @Nullable ProofTree anyPlan;
  private volatile double[] shares = new double[0];
  private int rootRounds;

  /** The work spent on branches, and the bound that they began with. */
  private long branchWork;

  private double rootBound = Double.NaN;
  private boolean spent;

  /** Takes the number of sites that a plan is expected to open. */
  LevelProver(LoadRules rules, int openCount) {
    this.rules = rules;
    usableCount = rules.usable().cardinality();
    if (rules.isForTravel()) {
      boolean few = (long) rules.question.costs().clientCount() * usableCount <= FEW_PAIRS;
      double perNeed = OPEN_PER_NEED * (few ? usableCount : usableCount / Math.max(1.0, openCount));
      depths = TripGraphs.depths(rules, usableCount, perNeed);
    }
  }

  @Override
  public void run(Standing<Allocation> standing, Effort effort) {
    while (!standing.isSettled() && !effort.isOver()) {
      if (tree == null || (travelTree != null && travelTree.isOutgrown(standing.level()))) {
        tree = begin(standing.level(), effort);
      }
      if (tree.isExhausted()) {
        spent = true;
        effort.spend(effort.left());
        return;
      }
      boolean atRoot = tree.isAtRoot();
      if (!atRoot && !standing.hasPlan() && tree instanceof LoadTree exact) {
        seekAnyPlan(exact, standing, effort);
      }
      long before = effort.used();
      tree.advance(standing, effort);
      // The tree drops what cannot beat the best plan, so it speaks only of better ones.
      CapacityEngine.raise(rules, standing, Math.min(tree.bound(), standing.level()));
      if (atRoot) {
        shares = tree.shares();
        rootRounds++;
        rootBound = standing.bound();
      } else {
        branchWork += effort.used() - before;
        spent = isSlow(standing);
      }
      if (travelTree != null && wantsLongerLists(travelTree, atRoot)) {
        tree = null;
      }
    }
  }

  private void seekAnyPlan(LoadTree exact, Standing<Allocation> standing, Effort effort) {
    anyPlan = anyPlan == null ? exact.withoutGoal() : anyPlan;
    if (!anyPlan.isExhausted()) {
      anyPlan.advance(standing, effort);
    }
    if (anyPlan.isClosed() && !standing.hasPlan()) {
      standing.raise(Double.POSITIVE_INFINITY);
    }
  }

  /** Whether branching has had a second, and has closed too little of the gap to ever finish. */
  private boolean isSlow(Standing<Allocation> standing) {
    return branchWork > 1_000_000_000L
        && standing.hasPlan()
        && standing.bound() - rootBound < 0.2 * (standing.level() - rootBound);
  }

  private ProofTree begin(double level, Effort effort) {
    rootRounds = 0;
    anyPlan = null;
    if (!rules.isForTravel()) {
      return new ProofTrees(rules).at(0, level, effort);
    }
    travelTree = new LoadTree(TripGraphs.forProof(rules, depths, effort), level, travelTree);
    return travelTree;
  }

  private boolean wantsLongerLists(LoadTree proof, boolean atRoot) {
    if (proof.isExhausted()) {
      return !proof.isClosed() && lengthen(IntStream.range(0, depths.length).toArray());
    }
    if (!atRoot || (proof.isAtRoot() && rootRounds < 3)) {
      return false;
    }
    int[] lacking = proof.clientsLackingChoices();
    return lacking.length > depths.length / 500 && lengthen(lacking);
  }

  private boolean lengthen(int[] clients) {
    int[] longer = depths.clone();
    for (int client : clients) {
      longer[client] = (int) Math.min(usableCount, 3L * depths[client]);
    }
    if (Arrays.equals(longer, depths)
        || Arrays.stream(longer).asLongStream().sum() > 3 * TripGraphs.MOST_PAIRS / 2) {
      return false;
    }
    depths = longer;
    return true;
  }

  @Override
  public boolean isSpent() {
    return spent;
  }

  @Override
  public double[] shares() {
    return shares;
  }
}
