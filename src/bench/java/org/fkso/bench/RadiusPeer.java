package org.fkso.bench;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import com.google.ortools.linearsolver.MPVariable;
import java.util.stream.IntStream;
import org.fkso.model.Monitor;
import org.fkso.model.Question;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.cover.CoverModel;

/**
 * What an analyst would write: bisection over radii, with a maximal covering model in SCIP.
 *
 * <p>It is given every easy advantage. Equal clients are merged, SCIP stops as soon as a radius is
 * decided either way, and each plan that it finds counts with its true radius. A radius that stays
 * undecided in its share of the time sends the bisection upwards without raising the bound; when
 * nothing is left there, the share doubles and the bisection starts again from the bound.
 */
final class RadiusPeer {
  private static final int FIRST_SHARES = 10;
  private static final double NARROW = 0.005;

  private final Question question;
  private final CoverModel graphs;
  private final Monitor monitor;
  private double radius = Double.POSITIVE_INFINITY;
  private double bound;

  RadiusPeer(Question question, Monitor monitor) {
    PlainRules.mostSites(question, 1);
    this.question = question;
    this.monitor = monitor;
    graphs = new CoverModel(question);
  }

  void run(long deadline) {
    long share = (deadline - System.nanoTime()) / FIRST_SHARES;
    int[] all = IntStream.range(0, question.costs().siteCount()).toArray();
    bound = radiusOf(all);
    double low = bound;
    while (bound < radius && deadline - System.nanoTime() > 0) {
      if (low > bound && low >= radius * (1 - NARROW)) {
        low = bound;
        share *= 2;
      }
      double middle = Double.isFinite(radius) ? (low + radius) / 2 : 2 * low;
      double tried = Math.min(middle, Math.nextDown(radius));
      boolean refuted = refutes(tried, Math.min(share, deadline - System.nanoTime()));
      if (radius > tried) {
        low = question.costs().above(tried);
        bound = refuted ? low : bound;
      }
      monitor.progress(0, radius, bound);
    }
    monitor.progress(1, radius, bound);
  }

  private double radiusOf(int[] open) {
    return question
        .costs()
        .radius(open, question.main().needs(), question.targets().get(0)::radius);
  }

  private boolean refutes(double tried, long nanos) {
    CoverGraph graph = graphs.atRadius(tried);
    if (graph.isHopeless()) {
      return true;
    }
    MPSolver scip = MPSolver.createSolver("SCIP");
    try {
      MPVariable[] open = model(scip, graph);
      // Weights are whole numbers, so half a unit separates enough from too little.
      double enough = graph.asked() - 0.5;
      scip.setSolverSpecificParametersAsString(
          "limits/primal = " + enough + "\nlimits/dual = " + enough + "\nlimits/gap = 0");
      scip.setTimeLimit(Math.max(1, nanos / 1_000_000));
      ResultStatus status = scip.solve();
      if (status != ResultStatus.OPTIMAL && status != ResultStatus.FEASIBLE) {
        return false;
      }
      int[] columns =
          IntStream.range(0, open.length).filter(at -> open[at].solutionValue() > 0.5).toArray();
      radius = Math.min(radius, radiusOf(graph.plan(columns)));
      return scip.objective().bestBound() <= enough;
    } finally {
      scip.delete();
    }
  }

  private static MPVariable[] model(MPSolver scip, CoverGraph graph) {
    MPVariable[] open = scip.makeBoolVarArray(graph.columnCount());
    MPConstraint budget = scip.makeConstraint(0, graph.budgets().mostColumns());
    for (MPVariable site : open) {
      budget.setCoefficient(site, 1);
    }
    for (int row = 0; row < graph.rowCount(); row++) {
      MPVariable served = scip.makeBoolVar("");
      scip.objective().setCoefficient(served, graph.weight(row));
      MPConstraint backups = scip.makeConstraint(0, MPSolver.infinity());
      backups.setCoefficient(served, -graph.need(row));
      for (int column : graph.index().ball(row)) {
        backups.setCoefficient(open[column], 1);
      }
    }
    scip.objective().setMaximization();
    return open;
  }
}
