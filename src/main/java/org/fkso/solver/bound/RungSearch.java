package org.fkso.solver.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the lower rungs of a ladder whose top row is given. It walks away from that row in both
 * directions of the row order, and keeps the list of partly open columns that the row it has come
 * to would add. A rung is good when its cov exceeds the top's by more than the x that it adds,
 * after the largest of those columns are spared.
 */
final class RungSearch {
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Rung(int row, int height, double moreCov, double moreX, int[] spared) {
    double gain() {
      return height * moreCov - moreX;
    }
  }

  private final CoverGraph graph;
  private final Sweep sweep;
  private final double[] x;
  private final double[] cov;
  private final int window;
  private final boolean[] isSpared;

  /** The columns that the walk's row adds, by falling x. */
  private final int[] adding;

  private int addingCount;
  private double addedX;
  private int sparedInBall;
  private long work;

  /** Rungs are sought up to {@code window} rows from the top one. */
  RungSearch(CoverGraph graph, Sweep sweep, double[] x, double[] cov, int window) {
    this.window = window;
    this.graph = graph;
    this.sweep = sweep;
    this.x = x;
    this.cov = cov;
    isSpared = new boolean[x.length];
    adding = new int[x.length];
  }

  /**
   * The best ladder under the sweep's row.
   *
   * @param spared columns of that row's ball
   * @param least null is given unless the lower rungs may add this much to the violation
   */
  @Nullable Cut tightest(int top, int[] spared, double least, Ladders ladders, Effort effort) {
    @Nullable Rung[] best = new Rung[graph.need(top) - spared.length];
    mark(spared, true);
    work = 100;
    walk(top, 1, spared.length, best);
    walk(top, -1, spared.length, best);
    mark(spared, false);
    effort.spend(work);
    List<Rung> rungs = new ArrayList<>();
    for (Rung rung : best) {
      if (rung != null) {
        rungs.add(rung);
      }
    }
    while (rungs.size() > 1 && dropWorst(rungs)) {
      effort.spend(100);
    }
    if (rungs.isEmpty() || promise(rungs, -1) <= least) {
      return null;
    }
    return ladders.of(
        IntStream.concat(rungs.stream().mapToInt(Rung::row), IntStream.of(top)).toArray(),
        IntStream.concat(
                Arrays.stream(spared),
                rungs.stream().flatMapToInt(rung -> Arrays.stream(rung.spared)))
            .distinct()
            .toArray(),
        effort);
  }

  private void mark(int[] columns, boolean spared) {
    for (int column : columns) {
      isSpared[column] = spared;
    }
  }

  private void walk(int top, int direction, int spared, @Nullable Rung[] best) {
    addingCount = 0;
    addedX = 0;
    sparedInBall = spared;
    int steps = Math.min(window, direction > 0 ? graph.rowCount() - 1 - top : top);
    for (int step = 1; step <= steps; step++) {
      int row = top + direction * step;
      int edge = direction > 0 ? row : row + 1;
      for (int at = sweep.firstChange(edge); at < sweep.firstChange(edge + 1); at++) {
        change(sweep.changedColumn(at), sweep.enters(at) == (direction > 0));
      }
      work += 6;
      if (cov[row] > cov[top] + 0.01) {
        consider(row, cov[row] - cov[top], best);
      }
    }
  }

  private void change(int column, boolean enters) {
    work += 8;
    if (isSpared[column]) {
      sparedInBall += enters ? 1 : -1;
    } else if (enters && !sweep.isInside(column)) {
      int at = addingCount++;
      for (; at > 0 && x[adding[at - 1]] < x[column]; at--) {
        adding[at] = adding[at - 1];
      }
      adding[at] = column;
      addedX += x[column];
    } else if (!sweep.isInside(column)) {
      int at = 0;
      while (adding[at] != column) {
        at++;
      }
      for (addingCount--; at < addingCount; at++) {
        adding[at] = adding[at + 1];
      }
      addedX -= x[column];
    }
  }

  private void consider(int row, double moreCov, @Nullable Rung[] best) {
    double moreX = addedX;
    int height = graph.need(row) - sparedInBall;
    for (int spared = 0; height > 0 && spared <= addingCount; spared++, height--) {
      if (height < best.length) {
        Rung rival = best[height];
        // Near rows win ties: they add fewer of the columns that are closed for now.
        if (height * moreCov - moreX > (rival == null ? 0 : rival.gain()) + 1e-3) {
          best[height] = new Rung(row, height, moreCov, moreX, Arrays.copyOf(adding, spared));
        }
      }
      moreX -= spared < addingCount ? x[adding[spared]] : 0;
    }
  }

  /** Drops the rung without which the others promise most, if there is such a gain. */
  private static boolean dropWorst(List<Rung> rungs) {
    int worst = -1;
    for (int at = 0; at < rungs.size(); at++) {
      worst = promise(rungs, at) >= promise(rungs, worst) ? at : worst;
    }
    if (worst >= 0) {
      rungs.remove(worst);
    }
    return worst >= 0;
  }

  /** What the rungs but one add to the violation, if they share half of the x that they add. */
  private static double promise(List<Rung> rungs, int without) {
    double gain = 0;
    double sum = 0;
    double most = 0;
    int below = 0;
    for (int at = 0; at < rungs.size(); at++) {
      Rung rung = rungs.get(at);
      if (at != without) {
        gain += (rung.height - below) * rung.moreCov;
        sum += rung.moreX;
        most = Math.max(most, rung.moreX);
        below = rung.height;
      }
    }
    return gain - (sum + most) / 2;
  }
}
