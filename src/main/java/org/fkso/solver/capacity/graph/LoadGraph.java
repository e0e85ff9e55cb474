package org.fkso.solver.capacity.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fkso.model.Nearest;

/**
 * A question at one radius, as rows and the sites that each may count on. The main rows come first
 * and put loads on their sites. The standards' rows follow, and only count the open sites in reach.
 */
public final class LoadGraph {
  public final LoadRules rules;
  public final LoadRow[] rows;
  public final int mainCount;

  /** The radius of the main rows, if the question leaves it free. */
  public final double radius;

  /** Whether the main rows' choices have costs. */
  public final boolean hasCosts;

  public final long pairCount;

  LoadGraph(LoadRules rules, List<LoadRow> rows, int mainCount, double radius, boolean hasCosts) {
    this.rules = rules;
    this.rows = rows.toArray(LoadRow[]::new);
    this.mainCount = mainCount;
    this.radius = radius;
    this.hasCosts = hasCosts;
    pairCount = rows.stream().mapToLong(row -> row.choices.sites.length).sum();
  }

  /** The sites that are among the rows' choices. */
  public BitSet listedSites() {
    BitSet listed = new BitSet();
    for (LoadRow row : rows) {
      for (int site : row.choices.sites) {
        listed.set(site);
      }
    }
    return listed;
  }

  /** Whether the row gets its sites in every plan, served or not. */
  public boolean mustBeAssigned(int row) {
    return row < mainCount && rules.mustBeAssigned(rows[row].clients[0]);
  }

  /** What one unit of cost on this row adds to the travel. */
  public double travelWeight(int row) {
    return hasCosts && row < mainCount ? rules.travelWeights[rows[row].clients[0]] : 0;
  }

  /**
   * The plan for all clients.
   *
   * @param chosen by main row, its sites as positions among its choices; none if it is turned away
   */
  public Allocation allocation(boolean[] open, IntFunction<int[]> chosen) {
    int[][] positions = new int[mainCount][];
    int[] start = new int[rules.question.costs().clientCount() + 1];
    for (int row = 0; row < mainCount; row++) {
      positions[row] = chosen.apply(row);
      Arrays.sort(positions[row]);
      for (int client : rows[row].clients) {
        start[client + 1] = positions[row].length;
      }
    }
    for (int client = 1; client < start.length; client++) {
      start[client] += start[client - 1];
    }
    int[] sites = new int[start[start.length - 1]];
    double[] costs = new double[sites.length];
    for (int row = 0; row < mainCount; row++) {
      LoadRow.Choices choices = rows[row].choices;
      for (int client : rows[row].clients) {
        int next = start[client];
        for (int at : positions[row]) {
          sites[next] = choices.sites[at];
          costs[next++] =
              hasCosts ? choices.costs[at] : rules.question.main().radius(client, radius);
        }
      }
    }
    return new Allocation(
        IntStream.range(0, open.length).filter(site -> open[site]).toArray(),
        new Nearest(start, sites, costs));
  }
}
