package org.fkso.solver.search;

import java.util.ArrayList;
import java.util.List;

/** What one {@link LocalSearch} hands on to the next of the same question. */
public final class SearchMemory {
  /** Each attempt on the best plan that fails makes the next less likely, down to a floor. */
  private static final double FADE = 0.6;

  private static final double LEAST_FAITH = 0.12;

  private final List<Tournament> tournaments = new ArrayList<>();
  private double faith = 1;
  private boolean failed;

  /** Attempts run side by side, so each has its own. */
  List<Tournament> tournaments(int count) {
    while (tournaments.size() < count) {
      tournaments.add(new Tournament());
    }
    return tournaments;
  }

  /** The share of attempts that should work on the best plan, and not breed new ones. */
  double faith() {
    return faith;
  }

  /** Whether any attempt on the best plan has failed yet. */
  boolean hasFailed() {
    return failed;
  }

  void noteAttemptOnBest(boolean improved) {
    failed |= !improved;
    faith = improved ? 1 : Math.max(LEAST_FAITH, FADE * faith);
  }
}
