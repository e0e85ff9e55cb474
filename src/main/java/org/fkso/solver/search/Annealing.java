package org.fkso.solver.search;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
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

  /** In a patch, so many of those far swaps stay within it. */
  private static final int ACROSS_IN_16 = 2;

  /** The last temperature, as a share of the first. */
  private static final double COOLING = 0.1;

  private static final int PATCH_MOVES_PER_COLUMN = 700;

  /** Logarithms of evenly spread fractions, to draw the loss that a swap may cause. */
  private static final double[] LOGS =
      IntStream.range(0, 4096).mapToDouble(at -> StrictMath.log((at + 0.5) / 4096)).toArray();

  private final SwapSpace space;
  private final NearColumns near;
  private final SeededRandom random;
  private final RuleScore score;

  /** The empty column that stands for none. */
  private final int none;

  private final boolean resizing;
  private final int[] open;
  private final boolean[] isOpen;
  private int openCount;

  /** So many of the first open columns stay where they are. */
  private int held;

  Annealing(SwapSpace space, int[] start) {
    CoverGraph graph = space.graph;
    this.space = space;
    random = space.random;
    near = space.near;
    score = new RuleScore(graph, space.words, start);
    none = graph.columnCount();
    resizing = !graph.budgets().isCount() || start.length < graph.budgets().mostColumns();
    open = Arrays.copyOf(start, none + 1);
    openCount = start.length;
    isOpen = new boolean[none + 1];
    Arrays.stream(start).forEach(column -> isOpen[column] = true);
  }

  /**
   * The best columns met while cooling down over the whole effort.
   *
   * @param heat the first temperature, as a share of what one of the weaker open columns serves
   */
  int[] run(double heat, Effort effort) {
    return cool(heat, batch -> effort.progress(), effort);
  }

  /**
   * Anneals one {@link Patch} after another while the other columns stay, and keeps what is better.
   * Each place then needs only its own luck, where a run on all columns needs it everywhere at
   * once.
   */
  int[] runInPatches(Effort effort) {
    while (!effort.isOver() && openCount > 0) {
      held = openCount;
      Patch.draw(space, columns(), isOpen, score::loss).forEach(this::release);
      double batches = (double) PATCH_MOVES_PER_COLUMN * (openCount - held) / BATCH;
      returnTo(cool(space.anyHeat(), batch -> batch / batches, effort));
    }
    return columns();
  }

  private int[] columns() {
    return Arrays.copyOf(open, openCount);
  }

  private void release(int column) {
    int slot = --held;
    while (open[slot] != column) {
      slot--;
    }
    open[slot] = open[held];
    open[held] = column;
  }

  /** The earlier columns start with the same held ones. */
  private void returnTo(int[] earlier) {
    for (int slot = held; slot < openCount; slot++) {
      score.trySwap(open[slot], none, Double.NEGATIVE_INFINITY);
      isOpen[open[slot]] = false;
    }
    for (openCount = held; openCount < earlier.length; openCount++) {
      open[openCount] = earlier[openCount];
      score.trySwap(none, open[openCount], Double.NEGATIVE_INFINITY);
      isOpen[open[openCount]] = true;
    }
  }

  private int[] cool(double heat, IntToDoubleFunction progressAt, Effort effort) {
    int[] best = columns();
    double least = score.shortfall();
    double hot = heat * score.weakLoss();
    for (int batch = 0; !effort.isOver() && none > 0 && (resizing || openCount > 0); batch++) {
      double progress = progressAt.applyAsDouble(batch);
      if (progress >= 1) {
        break;
      }
      double temperature = progress > 0.97 ? 0 : hot * StrictMath.pow(COOLING, progress);
      for (int move = 0; move < BATCH; move++) {
        if (move(temperature * LOGS[random.below(LOGS.length)]) && score.shortfall() < least) {
          least = score.shortfall();
          best = columns();
        }
      }
      score.adapt();
      effort.spend(score.takeWork() + near.takeWork() + 40L * BATCH);
    }
    return best;
  }

  private boolean move(double least) {
    int kind = random.below(16);
    boolean adds = resizing && (kind == 0 || openCount == held);
    int slot = adds ? openCount : anySlot();
    int out = adds ? none : open[slot];
    int in = adds ? random.below(none) : resizing && kind == 1 ? none : draw(out, kind);
    if (isOpen[in] || !score.trySwap(out, in, least)) {
      return false;
    }
    isOpen[out] = false;
    isOpen[in] = in != none;
    openCount += adds ? 1 : 0;
    open[slot] = in == none ? open[--openCount] : in;
    return true;
  }

  private int anySlot() {
    return held + random.below(openCount - held);
  }

  private int draw(int out, int kind) {
    if (kind >= FAR_IN_16) {
      return near.draw(out);
    }
    boolean across = held > 0 && kind >= FAR_IN_16 - ACROSS_IN_16;
    return across ? near.draw(near.draw(open[anySlot()])) : random.below(none);
  }
}
