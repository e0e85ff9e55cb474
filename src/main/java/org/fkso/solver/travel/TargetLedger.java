package org.fkso.solver.travel;

import java.util.Arrays;

/**
 * How far a plan that changes falls short of each target, and the penalty for that in travel.
 *
 * <p>A change of penalty is always summed from whole differences by target. Penalties of very
 * different size therefore rank the targets strictly.
 */
final class TargetLedger {
  private final TargetRows rows;

  /** By target, the travel that a unit of shortfall counts as. */
  private final double[] penalties;

  /** By row, its need less the open sites that reach it. */
  private final int[] missing;

  /** By target, the unserved weight less the slack. */
  private final long[] over;

  /** By target, the change of {@link #over} in a swap that is being tried. */
  private final long[] tried;

  private final long[] kept;
  private final int[] touched;
  private final boolean[] isTouched;
  private int touchedCount;
  private int shortCount;
  long work;

  TargetLedger(TargetRows rows, int[] open, double[] penalties) {
    this.rows = rows;
    this.penalties = penalties;
    missing = rows.reachedBy(open);
    over = Arrays.stream(rows.slack).map(slack -> -slack).toArray();
    for (int row = 0; row < rows.count(); row++) {
      missing[row] = rows.need[row] - missing[row];
      over[rows.target[row]] += missing[row] > 0 ? rows.weight[row] : 0;
    }
    shortCount = (int) Arrays.stream(over).filter(excess -> excess > 0).count();
    tried = new long[over.length];
    kept = new long[over.length];
    touched = new int[over.length];
    isTouched = new boolean[over.length];
  }

  boolean isMet() {
    return shortCount == 0;
  }

  boolean isMet(int target) {
    return over[target] <= 0;
  }

  long[] snapshot() {
    return over.clone();
  }

  /** How much the penalty has grown since the snapshot. */
  double growthSince(long[] snapshot) {
    double growth = 0;
    for (int target = 0; target < over.length; target++) {
      growth +=
          penalties[target] * (double) (Math.max(0, over[target]) - Math.max(0, snapshot[target]));
    }
    return growth;
  }

  void open(int site) {
    tryOpening(site);
    commit();
  }

  void close(int site) {
    int[] runs = rows.runs[site];
    for (int at = 0; at < runs.length; at += 2) {
      for (int row = runs[at]; row < runs[at + 1]; row++) {
        if (missing[row]++ == 0) {
          note(row, rows.weight[row]);
        }
      }
      work += 4 + runs[at + 1] - runs[at];
    }
    commit();
  }

  /** Opens the site on trial, until {@link #endTrial}. Gives the penalty's growth, 0 or less. */
  double tryOpening(int site) {
    int[] runs = rows.runs[site];
    for (int at = 0; at < runs.length; at += 2) {
      for (int row = runs[at]; row < runs[at + 1]; row++) {
        if (--missing[row] == 0) {
          note(row, -rows.weight[row]);
        }
      }
      work += 8 + 2L * (runs[at + 1] - runs[at]);
    }
    return triedGrowth();
  }

  void endTrial(int site) {
    int[] runs = rows.runs[site];
    for (int at = 0; at < runs.length; at += 2) {
      for (int row = runs[at]; row < runs[at + 1]; row++) {
        missing[row]++;
      }
    }
    forget();
  }

  /**
   * The penalty's growth if this site closed, together with any opening on trial. Once that is
   * known to be above {@code enough}, it gives some value above it.
   */
  double growthOnClosing(int site, double enough) {
    int[] runs = rows.runs[site];
    int known = touchedCount;
    for (int at = 0; at < known; at++) {
      kept[at] = tried[touched[at]];
    }
    double growth = triedGrowth();
    for (int at = 0; at < runs.length && growth <= enough; at += 2) {
      boolean lost = false;
      for (int row = runs[at]; row < runs[at + 1]; row++) {
        if (missing[row] == 0) {
          note(row, rows.weight[row]);
          lost = true;
        }
      }
      growth = lost ? triedGrowth() : growth;
      work += 6 + 2L * (runs[at + 1] - runs[at]);
    }
    for (int at = 0; at < touchedCount; at++) {
      tried[touched[at]] = at < known ? kept[at] : 0;
      isTouched[touched[at]] = at < known;
    }
    touchedCount = known;
    return growth;
  }

  private void note(int row, long change) {
    int target = rows.target[row];
    if (!isTouched[target]) {
      isTouched[target] = true;
      touched[touchedCount++] = target;
    }
    tried[target] += change;
  }

  private double triedGrowth() {
    double growth = 0;
    for (int at = 0; at < touchedCount; at++) {
      int target = touched[at];
      long change = Math.max(0, over[target] + tried[target]) - Math.max(0, over[target]);
      growth += penalties[target] * (double) change;
    }
    return growth;
  }

  private void commit() {
    for (int at = 0; at < touchedCount; at++) {
      int target = touched[at];
      shortCount -= over[target] > 0 ? 1 : 0;
      over[target] += tried[target];
      shortCount += over[target] > 0 ? 1 : 0;
    }
    forget();
  }

  private void forget() {
    while (touchedCount > 0) {
      int target = touched[--touchedCount];
      tried[target] = 0;
      isTouched[target] = false;
    }
  }
}
