package org.fkso.solver.cover;

import org.fkso.model.Workers;
import org.fkso.solver.bound.Polishing;
import org.fkso.solver.bound.Relaxation;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Dominance;
import org.fkso.solver.core.Effort;
import org.fkso.solver.region.RegionProof;
import org.fkso.solver.run.Standing;
import org.jspecify.annotations.Nullable;

/**
 * Raises the bound by one {@link RegionProof} after another, with ever larger regions.
 *
 * <p>For a price or a weight, a proof just below the best plan gives a bound at any time. A radius
 * has a graph of its own, and a proof that falls short of refuting it gives nothing. So each radius
 * is chosen where the last proof suggests that the next will just succeed.
 */
final class RegionClimb {
  private static final double FIRST_SIZE = 7;
  private static final double GROWTH = 1.5;

  /** Steps of the radius, as shares of the gap. */
  private static final double FIRST_STEP = 0.15;

  private static final double LEAST_STEP = 0.08;
  private static final double LONGEST_STEP = 0.3;

  /**
   * When regions could add only this share to what they gained, they get as much work again, and
   * then make way for larger ones.
   */
  private static final double EXHAUSTED = 0.2;

  /** A proof is first reviewed after so many derived graphs' work, and this share of all so far. */
  private static final int FIRST_REVIEW = 1000;

  private static final double OF_ALL_WORK = 0.3;

  /** It goes on if it gained this share of what is still missing since the last review. */
  private static final double HOPEFUL = 0.4;

  private final CoverLevels goal;
  private final Workers workers;

  /** The bound that the relaxation reached by itself. */
  private final double relaxedBound;

  private Relaxation relaxation;
  private double level = Double.NaN;
  private @Nullable Polishing polishing;
  private @Nullable RegionProof proof;
  private double size = FIRST_SIZE;
  private double step;
  private boolean failedBefore;
  private long allWork;
  private long proofWork;
  private long nextReview;
  private long lastCall;

  /** The proven shortfall at the last review. */
  private double reviewed;

  RegionClimb(CoverLevels goal, Relaxation start, Standing<int[]> standing, Workers workers) {
    this.goal = goal;
    this.workers = workers;
    relaxation = start;
    relaxedBound = standing.bound();
    step = FIRST_STEP * (standing.level() - relaxedBound);
  }

  /** Whether the regions have grown so large that one tree does as well. */
  boolean isOutgrown() {
    return size > 0.7 * relaxation.doubt();
  }

  /** Does a short piece of work. */
  void advance(Standing<int[]> standing, Effort effort) {
    boolean overtaken = level < standing.bound() || (!goal.isGraded() && level >= standing.level());
    if (Double.isNaN(level) || overtaken) {
      chooseLevel(standing, effort);
    } else if (polishing != null) {
      polishing.advance(effort);
      goal.conclude(level, relaxation.certificate(), standing, effort);
      if (polishing.isDone()) {
        relaxation = polishing.best();
        polishing = null;
      }
    } else if (proof == null) {
      proof = new RegionProof(relaxation, size, workers, effort);
      proofWork = 0;
      lastCall = Long.MAX_VALUE;
      nextReview =
          Math.max(
              FIRST_REVIEW * relaxation.graph().restrictionWork(),
              (long) (OF_ALL_WORK * (double) allWork));
      reviewed = Double.POSITIVE_INFINITY;
    } else {
      long before = effort.used();
      proof.advance(effort);
      proofWork += effort.used() - before;
      allWork += effort.used() - before;
      if (proof.isSetUp()) {
        goal.conclude(level, proof.balance(), standing, effort);
        steer(proof, standing);
      }
    }
  }

  private void chooseLevel(Standing<int[]> standing, Effort effort) {
    level = standing.nextLevel();
    level = goal.isGraded() ? level : Math.min(level, standing.bound() + step);
    proof = null;
    CoverGraph graph = Dominance.reduce(goal.graph(level, effort), effort);
    if (graph.isHopeless()) {
      standing.refute(level, effort);
    } else if (graph.isMet()) {
      standing.offer(graph.plan(new int[0]), effort);
    } else {
      relaxation = new Relaxation(graph, relaxation, effort);
      polishing = new Polishing(relaxation);
      return;
    }
    level = Double.NaN;
  }

  private void steer(RegionProof now, Standing<int[]> standing) {
    double first = now.firstShortfall();
    double proven = now.balance().shortfall();
    double least = now.leastShortfall();
    double gap = standing.level() - standing.bound();
    if (goal.isGraded()) {
      boolean exhausted = proven - least <= EXHAUSTED * (first - proven);
      lastCall = exhausted ? Math.min(lastCall, 2 * proofWork) : Long.MAX_VALUE;
      if (proofWork >= lastCall || now.isSolved()) {
        size *= GROWTH;
        level = Double.NaN;
      }
    } else if (now.balance().refutes()) {
      // The shortfall grows about evenly with the radius.
      double inReach = first > 0 ? -least / first * (level - relaxedBound) / 2 : gap;
      size *= inReach < LEAST_STEP * gap ? GROWTH : 1;
      step = Math.max(LEAST_STEP * gap, Math.min(LONGEST_STEP * gap, inReach));
      failedBefore = false;
    } else if (least >= 0 || now.isSolved()) {
      size *= GROWTH;
      proof = null;
      if (failedBefore) {
        step /= 2;
        level = Double.NaN;
      }
      failedBefore = !failedBefore;
    } else if (proofWork >= nextReview) {
      review(first, proven, least);
    }
  }

  /**
   * Gives a radius up when doubling the work has gained too little of what is missing. The regions
   * are then either nearly solved and too small, or too hard for a step this long.
   */
  private void review(double first, double proven, double least) {
    if (reviewed - proven < HOPEFUL * proven) {
      if (proven - least < first - proven) {
        size *= GROWTH;
        proof = null;
      } else {
        step /= 2;
        level = Double.NaN;
      }
    }
    reviewed = proven;
    nextReview = 2 * proofWork;
  }
}
