package org.fkso.solver.travel;

import java.util.Arrays;
import org.fkso.model.PairScan;
import org.fkso.model.Rows;
import org.fkso.solver.core.Effort;

/** For each site, the clients that it reaches within their rows' radii, as runs of positions. */
final class RowBalls {
  private static final int FIRST_COUNT = 64;

  private RowBalls() {}

  static int[][] of(TravelProblem problem, Rows rows) {
    double[] radii = Arrays.stream(problem.order).mapToDouble(v -> rows.radius(v, 0)).toArray();
    if (Arrays.stream(radii).allMatch(radius -> radius == radii[0])) {
      return problem.costs.within(rows.largestRadius(0)).clone();
    }
    int[] all = problem.allSites();
    PairScan source =
        problem
            .costs
            .pairScan()
            .orElseGet(() -> new NeighbourStore(problem, all, FIRST_COUNT, all.length));
    return runs(new PairLists(source, all.length, all, radii, Effort.unlimited()));
  }

  private static int[][] runs(PairLists lists) {
    int[][] runs = new int[lists.sites.length][2];
    int[] sizes = new int[runs.length];
    for (int position = 0; position < lists.horizon.length; position++) {
      for (int at = lists.start[position]; at < lists.start[position + 1]; at++) {
        int site = lists.columns[at];
        if (sizes[site] == 0 || runs[site][sizes[site] - 1] < position) {
          if (sizes[site] == runs[site].length) {
            runs[site] = Arrays.copyOf(runs[site], 2 * sizes[site]);
          }
          runs[site][sizes[site]] = position;
          sizes[site] += 2;
        }
        runs[site][sizes[site] - 1] = position + 1;
      }
    }
    Arrays.setAll(runs, site -> Arrays.copyOf(runs[site], sizes[site]));
    return runs;
  }
}
