package org.fkso.solver.travel;

import java.util.Arrays;
import org.fkso.model.PairScan;
import org.fkso.solver.core.Effort;

/**
 * The pairs that a search near some plan needs, by client and by site. A client's list ends two
 * open sites beyond those that it pays for. A trip beyond the list is given a high cost, so a
 * search stays where the lists are true.
 */
final class SwapLists {
  private static final int SPARE_SITES = 2;

  final PairLists byClient;

  /** By position, the cost that stands for a trip beyond the list. */
  final double[] beyond;

  /** A column's entries run from its start to the next one's. */
  final int[] start;

  final int[] clients;
  final double[] costs;

  /** Takes the sites, rising, among which the search chooses. They include the plan's. */
  SwapLists(TravelProblem problem, PairScan source, int[] sites, int[] plan, Effort effort) {
    double[] horizon = source.limitsFor(plan, problem.tripsPlus(SPARE_SITES));
    Arrays.setAll(horizon, at -> Math.min(Double.MAX_VALUE, horizon[at]));
    byClient = new PairLists(source, problem.siteCount, sites, horizon, effort);
    double mean = Arrays.stream(byClient.costs).average().orElse(0);
    beyond = new double[horizon.length];
    start = new int[sites.length + 1];
    Arrays.stream(byClient.columns).forEach(column -> start[column + 1]++);
    for (int column = 0; column < sites.length; column++) {
      start[column + 1] += start[column];
    }
    clients = new int[byClient.size()];
    costs = new double[clients.length];
    int[] filled = start.clone();
    for (int client = 0; client < horizon.length; client++) {
      double farthest = 0;
      for (int at = byClient.start[client]; at < byClient.start[client + 1]; at++) {
        int entry = filled[byClient.columns[at]]++;
        clients[entry] = client;
        farthest = byClient.costs[at];
        costs[entry] = farthest;
      }
      beyond[client] = 2 * farthest + (mean > 0 ? mean : 1);
    }
    effort.spend(8L * clients.length + 200L * horizon.length);
  }
}
