package org.fkso.solver.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;
import org.fkso.solver.core.SeededRandom;

/** Simulated annealing on the served weight, by swapping an open column for a closed one. */
final class Annealing {
  private static final int BATCH = 200;

  /** So many swaps in 16 move a site to anywhere; the others move it nearby. */
  private static final int FAR_IN_16 = 4;

  /** The last temperature, as a share of the first. */
  private static final double COOLING = 0.05;

  /** Logarithms of evenly spread fractions, to draw the loss that a swap may cause. */
  private static final double[] LOGS =
      IntStream.range(0, 4096).mapToDouble(at -> StrictMath.log((at + 0.5) / 4096)).toArray();

  private final Adjacency adjacency;
  private final Coverage.Words words;

  Annealing(CoverGraph graph) {
    adjacency = new Adjacency(graph);
    words = new Coverage.Words(adjacency);
  }

  CoverGraph graph() {
    return adjacency.graph;
  }

  /**
   * The best columns met while cooling down over the whole effort.
   *
   * @param heat the first temperature, as a share of what one of the weaker open columns serves
   */
  int[] run(int[] start, double heat, SeededRandom random, Effort effort) {
    int[] open = start.clone();
    int[] best = start.clone();
    if (open.length == 0 || open.length == adjacency.rowsOf.length) {
      return best;
    }
    boolean[] isOpen = new boolean[adjacency.rowsOf.length];
    Arrays.stream(open).forEach(column -> isOpen[column] = true);
    Coverage coverage = new Coverage(adjacency.graph, words, open);
    double[] losses = Arrays.stream(open).mapToDouble(coverage::loss).sorted().toArray();
    double hot = heat * Math.max(losses[losses.length / 4], losses[losses.length - 1] / 1000);
    double most = coverage.served();
    while (!effort.isOver() && most < adjacency.graph.totalWeight()) {
      double progress = effort.progress();
      double temperature = progress > 0.97 ? 0 : hot * StrictMath.pow(COOLING, progress);
      for (int move = 0; move < BATCH; move++) {
        int slot = random.below(open.length);
        int in =
            random.below(16) < FAR_IN_16 ? random.below(isOpen.length) : near(open[slot], random);
        if (!isOpen[in]
            && coverage.trySwap(open[slot], in, temperature * LOGS[random.below(LOGS.length)])) {
          isOpen[open[slot]] = false;
          isOpen[in] = true;
          open[slot] = in;
          if (coverage.served() > most) {
            most = coverage.served();
            System.arraycopy(open, 0, best, 0, open.length);
          }
        }
      }
      effort.spend(coverage.takeWork() + 40L * BATCH);
    }
    return best;
  }

  /** A column that shares a row with this one; the more they share, the likelier. */
  private int near(int column, SeededRandom random) {
    int[] rows = adjacency.rowsOf[column];
    int[] ball = adjacency.ballOf[rows[random.below(rows.length)]];
    return ball[random.below(ball.length)];
  }
}
