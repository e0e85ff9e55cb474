package org.fkso.solver.capacity;

import java.util.Arrays;
import org.fkso.solver.capacity.graph.Allocation;
import org.fkso.solver.capacity.graph.LoadGraph;
import org.fkso.solver.capacity.graph.LoadRules;
import org.fkso.solver.capacity.graph.ReachGraphs;
import org.fkso.solver.capacity.share.ShareRelaxation;
import org.fkso.solver.core.Effort;
import org.fkso.solver.run.Prover;
import org.fkso.solver.run.Standing;
import org.jspecify.annotations.Nullable;

/**
 * Proves a covering goal with the {@link ShareRelaxation} for as long as that gains, for the
 * smallest radius by bisection. It then hands over to an exact prover, unless the graph is too
 * large for one.
 */
final class ShareProver implements Prover<Allocation> {
  /** The bisection ends when what is left of it is this share of the gap, and of the bound. */
  private static final double FINE_ENOUGH = 0.02;

  /**
   * A step goes at most this far above the bound, since wide graphs are slow and the first plans
   * are far from the best.
   */
  private static final double LONGEST_STEP = 1.1;

  /** With more pairs of a client and a site, the exact prover does not get past its root. */
  private static final long MOST_EXACT_PAIRS = 300_000;

  private final LoadRules rules;
  private final Prover<Allocation> exact;
  private @Nullable ShareRelaxation relaxation;
  private boolean underWay;
  private double radius;
  private boolean blind;
  private boolean large;
  private boolean finished;

  /** The smallest radius at which the relaxation has stalled; 0 for the other goals. */
  private double stalled = Double.POSITIVE_INFINITY;

  private volatile double[] shares = new double[0];

  ShareProver(LoadRules rules, Prover<Allocation> exact) {
    this.rules = rules;
    this.exact = exact;
  }

  @Override
  public void run(Standing<Allocation> standing, Effort effort) {
    while (!standing.isSettled() && !effort.isOver()) {
      Standing<Allocation> now = standing.copy();
      underWay &= !rules.isForRadius() || (radius >= now.bound() && radius < now.level());
      finished = !underWay && !canGain(now);
      if (finished && large) {
        effort.spend(effort.left());
        return;
      } else if (finished) {
        exact.run(standing, effort);
        return;
      }
      advance(underWay && relaxation != null ? relaxation : begin(now, effort), standing, effort);
    }
  }

  private boolean canGain(Standing<Allocation> standing) {
    if (!rules.isForRadius() || isBlind(standing)) {
      return Double.isInfinite(stalled);
    }
    double bound = standing.bound();
    double gap = standing.nextLevel() - bound;
    return Math.min(gap, stalled - bound) > FINE_ENOUGH * (bound > 0 ? Math.min(gap, bound) : gap);
  }

  /** Whether it is still open if any radius at all passes the relaxation. */
  private boolean isBlind(Standing<Allocation> standing) {
    return !standing.hasPlan() && Double.isInfinite(stalled);
  }

  private ShareRelaxation begin(Standing<Allocation> standing, Effort effort) {
    radius = rules.isForRadius() ? nextRadius(standing) : 0;
    LoadGraph graph = ReachGraphs.ofGroups(rules, radius, effort);
    long pairs =
        Arrays.stream(graph.rows, 0, graph.mainCount)
            .mapToLong(row -> (long) row.clients.length * row.choices.sites.length)
            .sum();
    large = pairs > MOST_EXACT_PAIRS;
    underWay = true;
    blind = isBlind(standing);
    relaxation = new ShareRelaxation(graph, relaxation);
    return relaxation;
  }

  private double nextRadius(Standing<Allocation> standing) {
    double bound = standing.bound();
    double wanted = standing.nextLevel();
    if (!isBlind(standing)) {
      wanted = (bound + Math.min(wanted, stalled)) / 2;
      wanted = bound > 0 ? Math.min(wanted, LONGEST_STEP * bound) : wanted;
    }
    return Math.max(bound, rules.question.costs().atMost(wanted));
  }

  private void advance(ShareRelaxation proof, Standing<Allocation> standing, Effort effort) {
    proof.advance(effort);
    boolean forRadius = rules.isForRadius();
    if (!forRadius) {
      CapacityEngine.raise(rules, standing, proof.bound());
    } else if (proof.refutes()) {
      standing.refute(radius, effort);
    }
    // The shares at the largest radius say nothing about where sites belong.
    boolean telling = !forRadius || !blind;
    if (proof.hasStalled(forRadius ? Double.POSITIVE_INFINITY : standing.level())) {
      stalled = radius;
      underWay = false;
    }
    if (telling && (!underWay || proof.refutes())) {
      shares = proof.shares();
    }
  }

  @Override
  public boolean isSpent() {
    return finished && (large || exact.isSpent());
  }

  @Override
  public double[] shares() {
    double[] finer = exact.shares();
    return finer.length > 0 ? finer : shares;
  }
}
