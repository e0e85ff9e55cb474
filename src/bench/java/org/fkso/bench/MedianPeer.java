package org.fkso.bench;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.fkso.model.Monitor;
import org.fkso.model.Nearest;
import org.fkso.model.Question;

/**
 * What an analyst would write for least travel: the assignment model of the p-median, in SCIP.
 *
 * <p>All pairs would not fit, so a client lists only its nearest sites, and may go past them at the
 * cost of the last. That model's bound holds for the whole question, and its plan counts with its
 * true travel. When SCIP finishes with a gap between the two, the lists double.
 */
final class MedianPeer {
  /** A first list should hold so many open sites for each that is needed. */
  private static final int OPEN_PER_NEED = 2;

  private final Question question;
  private final int k;
  private final int[] needs;
  private final Monitor monitor;
  private double travel = Double.POSITIVE_INFINITY;
  private double bound;

  MedianPeer(Question question, Monitor monitor) {
    this.question = question;
    this.monitor = monitor;
    k = PlainRules.mostSites(question, 0);
    needs = question.main().needs();
  }

  void run(long deadline) {
    int[] all = IntStream.range(0, question.costs().siteCount()).toArray();
    long depth = OPEN_PER_NEED * (all.length / k + 1L);
    for (; bound < travel && deadline - System.nanoTime() > 0; depth *= 2) {
      long each = Math.min(depth, all.length);
      int[] counts = Arrays.stream(needs).map(n -> (int) Math.min(all.length, n * each)).toArray();
      solve(question.costs().nearest(all, counts), deadline);
      monitor.progress(0, travel, bound);
    }
  }

  private void solve(Nearest lists, long deadline) {
    MPSolver scip = MPSolver.createSolver("SCIP");
    try {
      MPVariable[] open = model(scip, lists);
      scip.setSolverSpecificParametersAsString("limits/gap = 0");
      scip.setTimeLimit(Math.max(1, (deadline - System.nanoTime()) / 1_000_000));
      ResultStatus status = scip.solve();
      if (status == ResultStatus.OPTIMAL || status == ResultStatus.FEASIBLE) {
        int[] plan =
            IntStream.range(0, open.length).filter(at -> open[at].solutionValue() > 0.5).toArray();
        travel = Math.min(travel, travelOf(plan));
        bound = Math.max(bound, scip.objective().bestBound());
        // SCIP's sums are rounded.
        bound = bound > travel * (1 - 1e-9) ? travel : bound;
      }
    } finally {
      scip.delete();
    }
  }

  private MPVariable[] model(MPSolver scip, Nearest lists) {
    MPVariable[] open = scip.makeBoolVarArray(question.costs().siteCount());
    question.fixed().forEach(site -> open[site].setLb(1));
    MPConstraint budget = scip.makeConstraint(k, k);
    Arrays.stream(open).forEach(site -> budget.setCoefficient(site, 1));
    for (int client = 0; client < needs.length; client++) {
      int count = lists.count(client);
      if (count < needs[client]) {
        throw new IllegalArgumentException("The peer needs every client to reach its need.");
      }
      double weight = question.weights().value(client);
      MPConstraint assigned = scip.makeConstraint(needs[client], needs[client]);
      for (int rank = 0; rank < count; rank++) {
        MPVariable pair = scip.makeNumVar(0, 1, "");
        assigned.setCoefficient(pair, 1);
        scip.objective().setCoefficient(pair, weight * lists.cost(client, rank));
        MPConstraint onlyIfOpen = scip.makeConstraint(-MPSolver.infinity(), 0);
        onlyIfOpen.setCoefficient(pair, 1);
        onlyIfOpen.setCoefficient(open[lists.site(client, rank)], -1);
      }
      MPVariable beyond = scip.makeNumVar(0, needs[client], "");
      assigned.setCoefficient(beyond, 1);
      scip.objective().setCoefficient(beyond, weight * lists.cost(client, count - 1));
    }
    scip.objective().setMinimization();
    return open;
  }

  private double travelOf(int[] plan) {
    Nearest nearest = question.costs().nearest(plan, needs);
    double sum = 0;
    for (int client = 0; client < needs.length; client++) {
      for (int rank = 0; rank < needs[client]; rank++) {
        sum += question.weights().value(client) * nearest.cost(client, rank);
      }
    }
    return sum;
  }
}
