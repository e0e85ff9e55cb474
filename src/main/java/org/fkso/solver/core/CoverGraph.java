package org.fkso.solver.core;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.fkso.model.Demand;
import org.fkso.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * The question at one radius: can {@link #budget} columns give rows of weight {@link #target} as
 * many columns each as they need? A column is a site that is still free. A row stands for the
 * clients with the same ball (the columns within the radius) and the same remaining need.
 *
 * <p>Columns are stored as runs of rows, so the size follows the rim of a site's reach, not its
 * area. Instances are immutable; the arrays that they hand out must not be changed.
 */
public final class CoverGraph {
  /** The rows; {@code client} and {@code rowOf} use positions in the costs' client order. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Rows(int[] need, double[] weight, int[] ballSize, int[] client, int[] rowOf) {}

  /** The free sites, rising, with their runs, and the sites that are open already. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Columns(int[] site, int[][] runs, int[] opened) {}

  final Rows rows;
  final Columns columns;
  private final double radius;
  private final int budget;
  private final double target;
  private final double total;
  private final boolean everyone;
  private final long runCount;
  private final long pairCount;
  private @Nullable RunIndex index;

  CoverGraph(Rows rows, Columns columns, double radius, int budget, double target) {
    this.rows = rows;
    this.columns = columns;
    this.radius = radius;
    this.budget = budget;
    this.target = target;
    double sum = 0;
    double lightest = Double.POSITIVE_INFINITY;
    for (double weight : rows.weight) {
      sum += weight;
      lightest = Math.min(lightest, weight);
    }
    total = sum;
    everyone = total >= target && total - lightest < target;
    runCount = Arrays.stream(columns.runs).mapToLong(runs -> runs.length / 2).sum();
    pairCount = Arrays.stream(rows.ballSize).asLongStream().sum();
  }

  /** The graph of a problem with at most k sites, existing ones included. */
  public static CoverGraph of(Problem problem, double radius, int k) {
    return of(problem, radius, problem.costs().within(radius), k);
  }

  /** The same from balls that are known already. */
  public static CoverGraph of(Problem problem, double radius, int[][] within, int k) {
    Demand demand = problem.demand();
    return of(problem, radius, within, k, demand.servesEveryone() ? -1 : demand.targetUnits());
  }

  /**
   * The same with a target of its own.
   *
   * @param target in units of weight; negative for every client, whatever it weighs
   */
  public static CoverGraph of(
      Problem problem, double radius, int[][] within, int k, double target) {
    int[] order = problem.costs().clientOrder();
    int[] need = new int[order.length];
    double[] weight = new double[order.length];
    for (int at = 0; at < order.length; at++) {
      need[at] = problem.demand().need(order[at]);
      weight[at] = target < 0 ? 1 : problem.demand().units(order[at]);
    }
    int[] positions = IntStream.range(0, order.length).toArray();
    CoverGraph raw =
        new CoverGraph(
            new Rows(need, weight, new int[0], positions, positions),
            new Columns(IntStream.range(0, within.length).toArray(), within, new int[0]),
            radius,
            Math.min(k, within.length),
            target < 0 ? order.length : target);
    BitSet existing = new BitSet();
    Arrays.stream(problem.existing()).forEach(existing::set);
    return raw.restrict(existing, new BitSet());
  }

  /** What is left of the question once these columns are opened and those are ruled out. */
  public CoverGraph restrict(BitSet open, BitSet closed) {
    return new Restriction(this, open, closed, new BitSet()).graph();
  }

  /** The graph without these columns, and with those rows counted as served. */
  public CoverGraph without(BitSet closed, BitSet served) {
    return new Restriction(this, new BitSet(), closed, served).graph();
  }

  public double radius() {
    return radius;
  }

  public int rowCount() {
    return rows.need.length;
  }

  public int columnCount() {
    return columns.site.length;
  }

  /** How many columns may be opened. */
  public int budget() {
    return budget;
  }

  /** The weight that is still to be served. */
  public double target() {
    return target;
  }

  /** The remaining need, from 1 to the budget and to the size of the ball. */
  public int need(int row) {
    return rows.need[row];
  }

  /** A whole number above 0. Sums of weights are exact. */
  public double weight(int row) {
    return rows.weight[row];
  }

  public double totalWeight() {
    return total;
  }

  public int ballSize(int row) {
    return rows.ballSize[row];
  }

  /** The rows of a column: {@code start0, end0, start1, end1, ...}, ends exclusive. */
  public int[] runs(int column) {
    return columns.runs[column];
  }

  public boolean reaches(int column, int row) {
    int at = Arrays.binarySearch(columns.runs[column], row);
    int edgesUpToRow = at >= 0 ? at + 1 : -at - 1;
    return edgesUpToRow % 2 == 1;
  }

  public int columnSize(int column) {
    int[] runs = columns.runs[column];
    int size = 0;
    for (int at = 0; at < runs.length; at += 2) {
      size += runs[at + 1] - runs[at];
    }
    return size;
  }

  /** The number of row and column pairs within the radius. */
  public long pairCount() {
    return pairCount;
  }

  /** The steps that one pass over the graph takes. */
  public long size() {
    return runCount + rowCount() + columnCount();
  }

  /** The steps that it takes to derive a graph from this one. */
  public long restrictionWork() {
    return 2000 + 15 * runCount + 60L * (rowCount() + columnCount()) + 2L * rows.rowOf.length;
  }

  /** Roughly the memory that the graph takes with its index and a relaxation. */
  public long bytes() {
    return 20 * runCount + 200L * (rowCount() + columnCount()) + 4L * rows.rowOf.length;
  }

  /** Whether the sites that are open already meet the target. */
  public boolean isMet() {
    return budget >= 0 && target <= 0;
  }

  /** Whether even all rows together fall short of the target. */
  public boolean isHopeless() {
    return budget < 0 || total < target;
  }

  /** Whether the target takes every row. */
  public boolean needsEveryRow() {
    return everyone;
  }

  /** The distinct remaining needs, rising; their number is the paper's t. */
  public int[] distinctNeeds() {
    BitSet needs = new BitSet();
    for (int need : rows.need) {
      needs.set(need);
    }
    return needs.stream().toArray();
  }

  /** One of the row's clients, by its position in the costs' client order. */
  public int client(int row) {
    return rows.client[row];
  }

  /** The row of the client at this position; -1 for none. */
  public int rowOf(int client) {
    return rows.rowOf[client];
  }

  /** The row that holds a client of that row of another graph of the problem; -1 for none. */
  public int rowLike(CoverGraph other, int row) {
    return rowOf(other.client(row));
  }

  public int site(int column) {
    return columns.site[column];
  }

  /** The site's column; negative when it has none. */
  public int column(int site) {
    return Arrays.binarySearch(columns.site, site);
  }

  /** The columns of those sites that have one. */
  public int[] columns(int[] sites) {
    return Arrays.stream(sites).map(this::column).filter(column -> column >= 0).toArray();
  }

  /** All sites that are open when these columns are, rising. */
  public int[] plan(int[] open) {
    return IntStream.concat(Arrays.stream(columns.opened), Arrays.stream(open).map(this::site))
        .sorted()
        .toArray();
  }

  /** For each row, how many of these columns are in its ball. */
  public int[] counts(int[] open) {
    return Restriction.counts(columns.runs, open, rowCount());
  }

  /** The weight that these columns serve. */
  public double served(int[] open) {
    int[] counts = counts(open);
    double served = 0;
    for (int row = 0; row < rowCount(); row++) {
      served += counts[row] >= need(row) ? weight(row) : 0;
    }
    return served;
  }

  /** Sets {@code sums[row]} to the sum over the row's ball; {@code sums} has one spare entry. */
  public void sumOverBalls(double[] byColumn, double[] sums) {
    Arrays.fill(sums, 0);
    for (int column = 0; column < columnCount(); column++) {
      double value = byColumn[column];
      if (value != 0) {
        int[] runs = columns.runs[column];
        for (int at = 0; at < runs.length; at += 2) {
          sums[runs[at]] += value;
          sums[runs[at + 1]] -= value;
        }
      }
    }
    double sum = 0;
    for (int row = 0; row < sums.length; row++) {
      sum += sums[row];
      sums[row] = sum;
    }
  }

  /**
   * Sets {@code sums[column]} to the sum over the column's rows. {@code byRow} has one spare entry
   * and is overwritten. Whole numbers with a total below 2^53 give exact sums.
   */
  public void sumOverColumns(double[] byRow, double[] sums) {
    double before = 0;
    for (int row = 0; row < byRow.length; row++) {
      double value = byRow[row];
      byRow[row] = before;
      before += value;
    }
    for (int column = 0; column < columnCount(); column++) {
      int[] runs = columns.runs[column];
      double sum = 0;
      for (int at = 0; at < runs.length; at += 2) {
        sum += byRow[runs[at + 1]] - byRow[runs[at]];
      }
      sums[column] = sum;
    }
  }

  /** The way from rows to their balls, built on first use. */
  public synchronized RunIndex index() {
    if (index == null) {
      index = new RunIndex(columns.runs, rowCount());
    }
    return index;
  }
}
