package org.fkso.solver.cover;

import org.fkso.model.Workers;
import org.fkso.solver.bound.Relaxation;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;
import org.fkso.solver.exact.SharedTree;
import org.fkso.solver.run.Standing;
import org.jspecify.annotations.Nullable;

/**
 * Closes the gap by branching, on two trees in turn. One lies just below the best plan and would
 * prove it optimal. The other lies lower, where a proof comes sooner, so that the bound rises even
 * if the first never ends.
 */
final class Finisher {
  /** A turn is worth this many derived graphs, which is a few dozen nodes. */
  private static final int TURN = 1000;

  private static final int TURNS_PER_STEP = 4;

  private final class Tree {
    final double level;
    final long turn;
    final SharedTree search;
    long used;

    Tree(double level, @Nullable Relaxation start, Effort effort) {
      this.level = level;
      CoverGraph graph = goal.graph(level, effort);
      turn = TURN * graph.restrictionWork();
      search = new SharedTree(graph, start, workers);
    }

    /** Takes a turn, and says whether that settled the level. */
    boolean advance(Standing<int[]> standing, Effort effort) {
      Effort part = effort.part(turn);
      boolean settled = search.settle(part);
      used += part.used();
      if (settled) {
        search
            .plan()
            .ifPresentOrElse(
                plan -> standing.offer(plan, effort), () -> standing.refute(level, effort));
      }
      return settled;
    }
  }

  private final CoverLevels goal;
  private final Workers workers;
  private @Nullable Tree last;
  private @Nullable Tree lower;
  private double share = 0.25;
  private long spentOnLast;
  private long spentOnLower;
  private long allowance;

  Finisher(CoverLevels goal, Workers workers) {
    this.workers = workers;
    this.goal = goal;
  }

  /** Whether only a small part of the gap has proved within reach. */
  boolean isOutOfDepth() {
    return share < 0.1;
  }

  void advance(Standing<int[]> standing, @Nullable Relaxation start, Effort effort) {
    long before = effort.used();
    if (spentOnLast * (isOutOfDepth() ? 4 : 1) <= spentOnLower || !climb(standing, start, effort)) {
      if (last == null || last.level != standing.nextLevel()) {
        last = new Tree(standing.nextLevel(), start, effort);
      }
      last.advance(standing, effort);
      spentOnLast += effort.used() - before;
    } else {
      spentOnLower += effort.used() - before;
    }
  }

  /** Takes a turn on the lower tree; false when no level lies between the bound and the last. */
  private boolean climb(Standing<int[]> standing, @Nullable Relaxation start, Effort effort) {
    if (!standing.hasPlan()) {
      return false;
    }
    if (lower == null || lower.level >= standing.level() || lower.level < standing.bound()) {
      double level = standing.bound() + share * (standing.level() - standing.bound());
      if (goal.above(level, effort) >= standing.level()) {
        return false;
      }
      lower = new Tree(level, start, effort);
      allowance = Math.max(allowance, TURNS_PER_STEP * lower.turn);
    }
    if (lower.advance(standing, effort)) {
      share = Math.min(0.5, lower.used < allowance / 4 ? 1.5 * share : share);
      lower = null;
    } else if (lower.used > allowance) {
      share /= 3;
      allowance *= 2;
      boolean lowest = goal.atMost(lower.level, effort) <= standing.bound();
      lower = lowest ? lower : null;
    }
    return true;
  }
}
