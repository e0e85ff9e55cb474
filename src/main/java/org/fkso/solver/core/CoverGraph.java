package org.fkso.solver.core;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The question at one level, as sets: can columns within the {@link #budgets} serve enough rows of
 * each of the {@link #targets}? A column is a site that is still undecided. A row stands for the
 * clients of one target with the same ball (the columns within their radius) and the same remaining
 * need. It is served when so many columns of its ball are open.
 *
 * <p>Columns are stored as runs of rows, so the size follows the rim of a site's reach, not its
 * area. Instances are immutable; the arrays that they hand out must not be changed.
 */
public final class CoverGraph {
  /** {@code client} and {@code rowOf} refer to the rows of the graph that all others come from. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record RowArrays(
      int[] need, double[] weight, int[] target, int[] ballSize, int[] client, int[] rowOf) {}

  /** The undecided sites, rising, with their runs, and the sites that are open already. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record ColumnArrays(int[] site, int[][] runs, int[] opened) {}

  final RowArrays rows;
  private final ColumnArrays columns;
  private final double radius;
  private final GraphBudgets budgets;
  private final GraphTargets targets;
  private final long runCount;
  private final long pairCount;
  private @Nullable RunIndex index;

  CoverGraph(
      RowArrays rows, ColumnArrays columns, double radius, GraphBudgets budgets, double[] asked) {
    this.rows = rows;
    this.columns = columns;
    this.radius = radius;
    this.budgets = budgets;
    targets = new GraphTargets(asked, rows.target, rows.weight);
    runCount = Arrays.stream(columns.runs).mapToLong(runs -> runs.length / 2).sum();
    pairCount = Arrays.stream(rows.ballSize).asLongStream().sum();
  }

  /** The graph of these clients and of the sites with these runs, of which some are open. */
  public static CoverGraph of(
      ClientRows clients, int[][] runs, double radius, GraphBudgets budgets, BitSet open) {
    int[] all = IntStream.range(0, clients.needs().length).toArray();
    return new CoverGraph(
            new RowArrays(
                clients.needs(), clients.weights(), clients.targets(), new int[0], all, all),
            new ColumnArrays(IntStream.range(0, runs.length).toArray(), runs, new int[0]),
            radius,
            budgets,
            clients.asked())
        .restrict(open, new BitSet());
  }

  /** What is left of the question once these columns are opened and those are ruled out. */
  public CoverGraph restrict(BitSet open, BitSet closed) {
    return new Restriction(this, open, closed, new BitSet()).graph();
  }

  /** The graph without these columns, and with those rows counted as served. */
  public CoverGraph without(BitSet closed, BitSet served) {
    return new Restriction(this, new BitSet(), closed, served).graph();
  }

  /** The same graph, but for so much more weight that target 0 asks for. */
  public CoverGraph asking(double more) {
    double[] asked = targets.allAsked();
    asked[0] += more;
    return new CoverGraph(rows, columns, radius, budgets, asked);
  }

  /**
   * The same graph with a further target, whose one row asks for one of these columns. Like any
   * other row, it leaves once it is served.
   */
  public CoverGraph requiringOneOf(int[] wanted) {
    int row = rowCount();
    int[][] runs = columns.runs.clone();
    for (int column : wanted) {
      int[] old = runs[column];
      boolean adjoins = old.length > 0 && old[old.length - 1] == row;
      runs[column] = adjoins ? old.clone() : with(with(old, row), row);
      runs[column][runs[column].length - 1]++;
    }
    double[] weight = Arrays.copyOf(rows.weight, row + 1);
    double[] asked = Arrays.copyOf(targets.allAsked(), targets.count() + 1);
    weight[row] = 1;
    asked[targets.count()] = 1;
    return new CoverGraph(
        new RowArrays(
            with(rows.need, 1),
            weight,
            with(rows.target, targets.count()),
            with(rows.ballSize, wanted.length),
            with(rows.client, rows.rowOf.length),
            with(rows.rowOf, row)),
        new ColumnArrays(columns.site, runs, columns.opened),
        radius,
        budgets,
        asked);
  }

  private static int[] with(int[] values, int last) {
    int[] longer = Arrays.copyOf(values, values.length + 1);
    longer[values.length] = last;
    return longer;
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

  public GraphBudgets budgets() {
    return budgets;
  }

  public GraphTargets targets() {
    return targets;
  }

  /** Whether this is the paper's question: one target, and a count of columns. */
  public boolean isPlain() {
    return budgets.isCount() && targets.withRows() <= 1;
  }

  /** The weight that is still to be served, over all targets. */
  public double asked() {
    return IntStream.range(0, targets.count())
        .mapToDouble(at -> Math.max(0, targets.asked(at)))
        .sum();
  }

  public int targetOf(int row) {
    return rows.target[row];
  }

  /** Whether the row's target cannot be met without it. */
  public boolean mustServe(int row) {
    return rows.weight[row] > targets.spare(rows.target[row]);
  }

  /** The remaining need, from 1 to the budget and to the size of the ball. */
  public int need(int row) {
    return rows.need[row];
  }

  /** A whole number above 0. Sums of weights are exact. */
  public double weight(int row) {
    return rows.weight[row];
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

  /** Whether the sites that are open already are a plan. */
  public boolean isMet() {
    return budgets.allow(new int[0])
        && IntStream.range(0, targets.count()).allMatch(at -> targets.asked(at) <= 0);
  }

  /** Whether a budget is passed in any case, or a target is missed even with all its rows. */
  public boolean isHopeless() {
    return budgets.areBroken()
        || IntStream.range(0, targets.count()).anyMatch(at -> targets.spare(at) < 0);
  }

  /** Whether no row may be left out. */
  public boolean needsEveryRow() {
    return targets.partial().length == 0;
  }

  /** The distinct remaining needs, rising; their number is the paper's t. */
  public int[] distinctNeeds() {
    BitSet needs = new BitSet();
    for (int need : rows.need) {
      needs.set(need);
    }
    return needs.stream().toArray();
  }

  /** One of the row's clients, by its position in the {@link ClientRows}. */
  public int client(int row) {
    return rows.client[row];
  }

  /** The row of the client at this position; -1 for none. */
  public int rowOf(int client) {
    return client < rows.rowOf.length ? rows.rowOf[client] : -1;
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
    return RunSums.counts(columns.runs, open, rowCount());
  }

  /** For each target, the weight that these columns serve, less their fees. */
  public double[] served(int[] open) {
    int[] counts = counts(open);
    double[] served = new double[targets.count()];
    for (int row = 0; row < rowCount(); row++) {
      served[targetOf(row)] += counts[row] >= need(row) ? weight(row) : 0;
    }
    if (budgets.hasFees()) {
      served[0] -= budgets.fees(open);
    }
    return served;
  }

  /** Whether these columns keep every budget and meet every target. */
  public boolean accepts(int[] open) {
    double[] served = served(open);
    return budgets.allow(open)
        && IntStream.range(0, served.length).allMatch(at -> served[at] >= targets.asked(at));
  }

  /** Sets {@code sums[row]} to the sum over the row's ball; {@code sums} has one spare entry. */
  public void sumOverBalls(double[] byColumn, double[] sums) {
    RunSums.overBalls(columns.runs, byColumn, sums);
  }

  /**
   * Sets {@code sums[column]} to the sum over the column's rows. {@code byRow} has one spare entry
   * and is overwritten. Whole numbers with a total below 2^53 give exact sums.
   */
  public void sumOverColumns(double[] byRow, double[] sums) {
    RunSums.overColumns(columns.runs, byRow, sums);
  }

  /** The way from rows to their balls, built on first use. */
  public synchronized RunIndex index() {
    if (index == null) {
      index = new RunIndex(columns.runs, rowCount());
    }
    return index;
  }
}
