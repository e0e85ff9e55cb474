package org.fkso.solver.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;
import org.fkso.solver.core.SeededRandom;

/**
 * Simulated annealing on a {@link RuleScore}. A move swaps an open column for a closed one. Where
 * prices differ, a move may also just open or close one.
 */
final class Annealing {
  private static final int BATCH = 200;

  /** So many swaps in 16 move a site to anywhere; the others move it nearby. */
  private static final int FAR_IN_16 = 4;

  /** The last temperature, as a share of the first. */
  private static final double COOLING = 0.1;

  private static final double SETTLING_HEAT = 0.03;

  /** Logarithms of evenly spread fractions, to draw the loss that a swap may cause. */
  private static final double[] LOGS =
      IntStream.range(0, 4096).mapToDouble(at -> StrictMath.log((at + 0.5) / 4096)).toArray();

  private final NearColumns near;
  private final SeededRandom random;
  private final RuleScore score;

  /** The empty column that stands for none. */
  private final int none;

  private final boolean resizing;
  private final int[] open;
  private final boolean[] isOpen;
  private int openCount;

  Annealing(CoverGraph graph, int[] start, SeededRandom random) {
    this.random = random;
    near = new NearColumns(new CoverPairs(graph), random);
    score = new RuleScore(graph, new ColumnWords(graph), start);
    none = graph.columnCount();
    resizing = !graph.budgets().isCount() || start.length < graph.budgets().mostColumns();
    open = Arrays.copyOf(start, none + 1);
    openCount = start.length;
    isOpen = new boolean[none + 1];
    Arrays.stream(start).forEach(column -> isOpen[column] = true);
  }

  /**
   * Improves a rough start at a low heat. Its columns overlap, and so would make {@link #run} take
   * the temperature far too low.
   */
  static int[] settled(CoverGraph graph, int[] rough, SeededRandom random, Effort effort) {
    return new Annealing(graph, rough, random).run(SETTLING_HEAT, effort);
  }

  /**
   * The best columns met while cooling down over the whole effort.
   *
   * @param heat the first temperature, as a share of what one of the weaker open columns serves
   */
  int[] run(double heat, Effort effort) {
    int[] best = Arrays.copyOf(open, openCount);
    double least = score.shortfall();
    double hot = heat * score.weakLoss();
    while (!effort.isOver() && none > 0 && (resizing || openCount > 0)) {
      double progress = effort.progress();
      double temperature = progress > 0.97 ? 0 : hot * StrictMath.pow(COOLING, progress);
      for (int move = 0; move < BATCH; move++) {
        if (move(temperature * LOGS[random.below(LOGS.length)]) && score.shortfall() < least) {
          least = score.shortfall();
          best = Arrays.copyOf(open, openCount);
        }
      }
      score.adapt();
      effort.spend(score.takeWork() + near.takeWork() + 40L * BATCH);
    }
    return best;
  }

  private boolean move(double least) {
    int kind = random.below(16);
    boolean adds = resizing && (kind == 0 || openCount == 0);
    int slot = adds ? openCount : random.below(openCount);
    int out = adds ? none : open[slot];
    int in = kind < FAR_IN_16 || adds ? random.below(none) : near.draw(out);
    in = resizing && kind == 1 && !adds ? none : in;
    if (isOpen[in] || !score.trySwap(out, in, least)) {
      return false;
    }
    isOpen[out] = false;
    isOpen[in] = in != none;
    openCount += adds ? 1 : 0;
    open[slot] = in == none ? open[--openCount] : in;
    return true;
  }
}
