package org.fkso.solver.cover;

import org.fkso.model.Workers;
import org.fkso.solver.bound.Relaxation;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Dominance;
import org.fkso.solver.core.Effort;
import org.fkso.solver.run.Prover;
import org.fkso.solver.run.Standing;
import org.jspecify.annotations.Nullable;

/**
 * Raises the bound. It first finds the highest level that the relaxation refutes, in passes of
 * growing patience, each level starting from the last one's point and cuts. Once a pass gains
 * nothing, it goes beyond the relaxation: {@link Finisher} branches on the whole graph where few
 * sites are in doubt, and {@link RegionClimb} on regions where many are. In between, they take
 * turns, and the one that last raised the bound gets most.
 */
final class RelaxingProver implements Prover<int[]> {
  /** A pass ends when the level in doubt is this narrow, as a share of the bound and of the gap. */
  private static final double OF_BOUND = 1.5e-3;

  private static final double OF_GAP = 0.08;

  private static final int FIRST_PATIENCE = 6;

  /** A radius that is larger by some share adds about this part of it to the shortfall, or more. */
  private static final double SHORTFALL_SLOPE = 1.0 / 3;

  /** The sites in doubt from which regions are tried, and from which one tree is of no use. */
  private static final double SOME_DOUBT = 12;

  private static final double MUCH_DOUBT = 100;

  /** Regions are set up pair by pair. */
  private static final long MAX_REGION_PAIRS = 20_000_000;

  /** The method that last raised the bound gets this many times the effort of the other. */
  private static final int FAVOUR = 6;

  private final CoverLevels goal;
  private final Workers workers;
  private final int siteCount;
  private final Finisher finisher;
  private @Nullable Relaxation relaxation;
  private double underway = Double.NaN;
  private double unrefuted = Double.POSITIVE_INFINITY;
  private double passStart = Double.NEGATIVE_INFINITY;
  private double step = Double.POSITIVE_INFINITY;
  private double likelyRefuted = Double.NEGATIVE_INFINITY;
  private int patience = FIRST_PATIENCE;
  private volatile boolean relaxed;
  private @Nullable RegionClimb regions;
  private boolean regionsLead = true;

  /** How much more effort the regions have had than their due. */
  private long regionsAhead;

  private volatile double[] shares = new double[0];

  RelaxingProver(CoverLevels goal, int siteCount, @Nullable Relaxation start, Workers workers) {
    this.workers = workers;
    this.goal = goal;
    this.siteCount = siteCount;
    relaxation = start;
    finisher = new Finisher(goal, workers);
    if (start != null) {
      publish(start);
    }
  }

  @Override
  public void run(Standing<int[]> standing, Effort effort) {
    while (!standing.isSettled() && !effort.isOver()) {
      if (relaxed || !standing.hasPlan()) {
        goBeyond(standing, effort);
      } else if (relaxation != null && !Double.isNaN(underway)) {
        relax(relaxation, standing, effort);
      } else {
        chooseLevel(standing, effort);
      }
    }
  }

  private void goBeyond(Standing<int[]> standing, Effort effort) {
    long before = effort.used();
    double bound = standing.bound();
    double doubt = relaxation == null ? 0 : relaxation.doubt();
    if (regions == null
        && relaxation != null
        && doubt >= SOME_DOUBT
        && relaxation.graph().pairCount() <= MAX_REGION_PAIRS) {
      regions = new RegionClimb(goal, relaxation, standing, workers);
    }
    if (regions != null && !regions.isOutgrown() && (regionsAhead <= 0 || doubt > MUCH_DOUBT)) {
      regions.advance(standing, effort);
      regionsAhead += (effort.used() - before) * (regionsLead ? 1 : FAVOUR);
      regionsLead |= standing.bound() > bound;
    } else {
      finisher.advance(standing, relaxation, effort);
      regionsAhead -= (effort.used() - before) * (regionsLead ? FAVOUR : 1);
      regionsLead &= standing.bound() == bound;
    }
  }

  @Override
  public boolean isSpent() {
    return relaxed && finisher.isOutOfDepth() && (regions == null || regions.isOutgrown());
  }

  @Override
  public boolean isParallel() {
    return relaxed;
  }

  @Override
  public double[] shares() {
    return shares;
  }

  private void publish(Relaxation lp) {
    double[] bySite = new double[siteCount];
    double[] x = lp.likelihoods();
    for (int column = 0; column < x.length; column++) {
      bySite[lp.graph().site(column)] = x[column];
    }
    shares = bySite;
  }

  private void chooseLevel(Standing<int[]> standing, Effort effort) {
    double bound = standing.bound();
    double doubt = Math.min(unrefuted, standing.level()) - bound;
    double narrow = Math.min(OF_BOUND * Math.abs(bound), OF_GAP * (standing.level() - bound));
    if (doubt <= narrow) {
      relaxed = bound - passStart <= narrow;
      passStart = bound;
      patience *= 2;
      unrefuted = Double.POSITIVE_INFINITY;
      step = 2 * narrow;
      return;
    }
    step = Math.min(step, Math.max(doubt / 2, Math.min(0.9 * doubt, likelyRefuted - bound)));
    double level = Math.max(bound, Math.min(bound + step, Math.nextDown(bound + doubt)));
    CoverGraph graph = Dominance.reduce(goal.graph(level, effort), effort);
    if (graph.isHopeless()) {
      standing.refute(level, effort);
      step *= 2;
    } else if (graph.isMet()) {
      standing.offer(graph.plan(new int[0]), effort);
      unrefuted = goal.atMost(level, effort);
    } else {
      relaxation = new Relaxation(graph, relaxation, effort);
      underway = level;
    }
  }

  private void relax(Relaxation lp, Standing<int[]> standing, Effort effort) {
    boolean isRefuted = lp.refute(patience, true, effort);
    publish(lp);
    goal.conclude(underway, lp.certificate(), standing, effort);
    if (isRefuted) {
      step *= 2;
      underway = Double.NaN;
    } else if (lp.hasStalled(patience)) {
      if (!goal.isGraded()) {
        likelyRefuted =
            underway * (1 - Math.min(1, lp.certificate().shortfall() / SHORTFALL_SLOPE));
      }
      unrefuted = goal.atMost(underway, effort);
      underway = Double.NaN;
    }
  }
}
