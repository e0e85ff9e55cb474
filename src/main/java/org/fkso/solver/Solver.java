package org.fkso.solver;

import org.fkso.model.Answer;
import org.fkso.model.Monitor;
import org.fkso.model.Problem;
import org.fkso.model.Settings;
import org.fkso.model.Workers;
import org.fkso.solver.cover.CoverSolver;

/**
 * Answers questions about one problem, each with a plan and a proven bound. The caller makes sure
 * that k is at least the number of existing sites.
 */
public final class Solver {
  private final CoverSolver cover;

  public Solver(Problem problem, Workers workers) {
    cover = new CoverSolver(problem, workers);
  }

  public Answer smallestRadius(int k, int[] start, Settings settings, Monitor monitor) {
    return cover.smallestRadius(k, start, settings, monitor);
  }

  public Answer fewestSites(double radius, Settings settings, Monitor monitor) {
    return cover.fewestSites(radius, settings, monitor);
  }

  public Answer mostWeight(double radius, int k, Settings settings, Monitor monitor) {
    return cover.mostWeight(radius, k, settings, monitor);
  }
}
