package org.fkso.solver.exact;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fkso.solver.bound.Relaxation;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;

/**
 * Chooses the columns to branch on: a plan opens one of them, or none.
 *
 * <p>Ruling out a single column hardly moves the relaxation, which turns to a neighbour. So the set
 * is all columns within some distance of a partly open one, where the distance is the sum of the
 * multipliers of the rows that only one of the two reaches. Either branch must carry x across the
 * rim of that set. The choice makes the product of the two hauls, share times distance, largest.
 */
final class ColumnCluster {
  /** So many of the most doubtful columns are tried as the centre. */
  private static final int CENTRES = 16;

  private static final double SUPPORT = 1e-3;

  /** Where the rim lies, between the mean distances of the share inside and of that outside. */
  private static final double RIM = 0.5;

  private record ScoredRim(int centre, double rim, double score) {}

  private final CoverGraph graph;
  private final double[] x;
  private final double[] pays;
  private final double[] worths;

  /** The partly open columns, by falling x. */
  private final int[] support;

  private ColumnCluster(Relaxation lp, BitSet closed) {
    graph = lp.graph();
    x = lp.x();
    pays = lp.rowMultipliers();
    worths = new double[x.length];
    graph.sumOverColumns(Arrays.copyOf(pays, pays.length + 1), worths);
    support =
        IntStream.range(0, x.length)
            .filter(column -> !closed.get(column) && x[column] > SUPPORT && x[column] < 1 - SUPPORT)
            .mapToLong(column -> (long) (-1e9 * x[column] * (1 - x[column])) << 32 | column)
            .sorted()
            .mapToInt(key -> (int) key)
            .toArray();
  }

  /**
   * From one to so many distinct clusters, the most promising first. Each has at least one column,
   * and none of the closed ones, which are not all.
   */
  static List<BitSet> best(int count, Relaxation lp, BitSet closed, Effort effort) {
    ColumnCluster choice = new ColumnCluster(lp, closed);
    int centres = Math.min(CENTRES, choice.support.length);
    effort.spend((centres + 4L * count) * (2 * choice.graph.size() + 40L * choice.support.length));
    List<BitSet> clusters =
        Arrays.stream(choice.support, 0, centres)
            .mapToObj(choice::bestAround)
            .filter(disc -> disc.score > 0)
            .sorted(Comparator.comparingDouble(disc -> -disc.score))
            .toList()
            .stream()
            .map(disc -> choice.columnsOf(disc, closed))
            .filter(cluster -> !cluster.isEmpty() && !choice.isRequiredAlready(cluster, closed))
            .distinct()
            .limit(count)
            .toList();
    if (!clusters.isEmpty()) {
      return clusters;
    }
    BitSet single = new BitSet();
    single.set(choice.mostTelling(closed));
    return List.of(single);
  }

  private BitSet columnsOf(ScoredRim disc, BitSet closed) {
    double[] distances = distancesFrom(disc.centre);
    BitSet cluster = new BitSet();
    IntStream.range(0, distances.length)
        .filter(column -> distances[column] <= disc.rim && !closed.get(column))
        .forEach(cluster::set);
    return cluster;
  }

  private double[] distancesFrom(int centre) {
    double[] shared = new double[pays.length + 1];
    int[] runs = graph.runs(centre);
    for (int at = 0; at < runs.length; at += 2) {
      System.arraycopy(pays, runs[at], shared, runs[at], runs[at + 1] - runs[at]);
    }
    double[] distances = new double[x.length];
    graph.sumOverColumns(shared, distances);
    for (int column = 0; column < x.length; column++) {
      distances[column] = Math.max(0, worths[centre] + worths[column] - 2 * distances[column]);
    }
    return distances;
  }

  private ScoredRim bestAround(int centre) {
    ScoredRim best = new ScoredRim(centre, 0, 0);
    double[] distances = distancesFrom(centre);
    long[] rising = new long[support.length];
    Arrays.setAll(
        rising,
        at -> (long) Float.floatToIntBits((float) distances[support[at]]) << 32 | support[at]);
    Arrays.sort(rising);
    double inside = 0;
    double moment = 0;
    for (int at = 0; at < rising.length && inside + x[(int) rising[at]] < 0.95; at++) {
      int column = (int) rising[at];
      inside += x[column];
      moment += x[column] * distances[column];
      // Share that no neighbour can give comes from the budget, as from a column far away.
      double far = 2 * worths[centre];
      double missing = 1 - inside;
      double outerMoment = 0;
      for (int other = at + 1; other < rising.length && missing > 0; other++) {
        double taken = Math.min(missing, x[(int) rising[other]]);
        outerMoment += taken * Math.min(far, distances[(int) rising[other]]);
        missing -= taken;
      }
      double outer = (outerMoment + missing * far) / (1 - inside);
      double inner = moment / inside;
      double next = at + 1 < rising.length ? Math.min(far, distances[(int) rising[at + 1]]) : far;
      double rim =
          Math.max(distances[column], Math.min(0.999 * next, inner + RIM * (outer - inner)));
      double score = inside * (rim - inner) * (1 - inside) * (outer - rim);
      best = score > best.score ? new ScoredRim(centre, rim, score) : best;
    }
    return best;
  }

  /** An unfinished relaxation may break a row, and asking for that again would never end. */
  private boolean isRequiredAlready(BitSet cluster, BitSet closed) {
    int[] counts = graph.counts(IntStream.concat(cluster.stream(), closed.stream()).toArray());
    return IntStream.range(0, graph.rowCount())
        .anyMatch(
            row -> graph.mustServe(row) && graph.ballSize(row) - counts[row] < graph.need(row));
  }

  /** A large column that is about half open moves the bound in both branches. */
  private int mostTelling(BitSet closed) {
    int best = -1;
    double most = -1;
    for (int column = closed.nextClearBit(0);
        column < x.length;
        column = closed.nextClearBit(column + 1)) {
      double score = (1e-6 + x[column] * (1 - x[column])) * graph.columnSize(column);
      if (score > most) {
        best = column;
        most = score;
      }
    }
    return best;
  }
}
