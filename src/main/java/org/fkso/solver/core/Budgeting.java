package org.fkso.solver.core;

import java.util.ArrayList;
import java.util.List;

/**
 * Shares a budget between independent parts by dynamic programming: the budgeting problem of the
 * paper's section 4.2. Each part takes one of its options, or none at no cost and no gain.
 */
public final class Budgeting {
  /** A way to spend on a part. The cost is from 0. */
  public record Outlay(int cost, double gain) {}

  private final double gain;
  private final int[] chosen;

  public Budgeting(List<List<Outlay>> parts, int budget) {
    long spendable =
        parts.stream()
            .mapToLong(part -> part.stream().mapToInt(Outlay::cost).max().orElse(0))
            .sum();
    int most = (int) Math.min(budget, spendable);
    double[] best = new double[most + 1];
    List<char[]> choices = new ArrayList<>();
    for (List<Outlay> part : parts) {
      double[] next = best.clone();
      char[] choice = new char[most + 1];
      for (int at = 0; at < part.size(); at++) {
        Outlay option = part.get(at);
        for (int spent = option.cost; spent <= most; spent++) {
          if (best[spent - option.cost] + option.gain > next[spent]) {
            next[spent] = best[spent - option.cost] + option.gain;
            choice[spent] = (char) (at + 1);
          }
        }
      }
      best = next;
      choices.add(choice);
    }
    gain = best[most];
    chosen = new int[parts.size()];
    for (int part = parts.size() - 1, left = most; part >= 0; part--) {
      chosen[part] = choices.get(part)[left] - 1;
      left -= chosen[part] < 0 ? 0 : parts.get(part).get(chosen[part]).cost;
    }
  }

  /** The highest total gain, the paper's opt_B. */
  public double gain() {
    return gain;
  }

  /** The position of the option that the part takes; -1 for none. */
  public int chosen(int part) {
    return chosen[part];
  }
}
