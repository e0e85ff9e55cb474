package org.fkso.solver.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;

/** Adds or removes one column at a time, always the one that looks best. */
public final class Greedy {
  private record Offer(int column, double value) {}

  private final CoverGraph graph;
  private final Effort effort;
  private final int[] counts;
  private final boolean[] isOpen;
  private int openCount;
  private double served;

  private Greedy(CoverGraph graph, int[] open, Effort effort) {
    this.graph = graph;
    this.effort = effort;
    counts = graph.counts(open);
    isOpen = new boolean[graph.columnCount()];
    for (int column : open) {
      isOpen[column] = true;
    }
    openCount = open.length;
    served = graph.served(open);
    effort.spend(10 * graph.size());
  }

  /** These columns, cut down to the budget or filled up to it while another one helps. */
  public static int[] fit(CoverGraph graph, int[] open, Effort effort) {
    Greedy greedy = new Greedy(graph, open, effort);
    greedy.shrink();
    greedy.grow(Double.POSITIVE_INFINITY);
    return greedy.open();
  }

  /** Columns that meet the target, or as many as the budget allows. */
  public static int[] untilMet(CoverGraph graph, Effort effort) {
    Greedy greedy = new Greedy(graph, new int[0], effort);
    greedy.grow(graph.target());
    return greedy.open();
  }

  /** These columns, less those that no row counts on. */
  public static int[] withoutIdle(CoverGraph graph, int[] open, Effort effort) {
    Greedy greedy = new Greedy(graph, open, effort);
    for (int column : open) {
      if (greedy.value(column, 1) == 0) {
        greedy.toggle(column);
      }
    }
    return greedy.open();
  }

  private int[] open() {
    return IntStream.range(0, isOpen.length).filter(column -> isOpen[column]).toArray();
  }

  private static PriorityQueue<Offer> queue() {
    return new PriorityQueue<>(
        Comparator.comparingDouble((Offer offer) -> -offer.value).thenComparingInt(Offer::column));
  }

  /** A column's value only falls as others open, so only the leader is ever valued again. */
  private void grow(double target) {
    if (openCount >= graph.budget()) {
      return;
    }
    double[] byRow = new double[graph.rowCount() + 1];
    for (int row = 0; row < graph.rowCount(); row++) {
      byRow[row] = counts[row] < graph.need(row) ? graph.weight(row) / graph.need(row) : 0;
    }
    double[] values = new double[isOpen.length];
    graph.sumOverColumns(byRow, values);
    PriorityQueue<Offer> offers = queue();
    for (int column = 0; column < values.length; column++) {
      if (!isOpen[column]) {
        offers.add(new Offer(column, values[column]));
      }
    }
    while (openCount < graph.budget() && served < target && !offers.isEmpty()) {
      int column = offers.remove().column;
      double value = value(column, 0);
      if (!offers.isEmpty() && value < 0.99 * offers.element().value && value > 0) {
        offers.add(new Offer(column, value));
      } else if (value > 0) {
        toggle(column);
      }
    }
  }

  private void shrink() {
    if (openCount <= graph.budget()) {
      return;
    }
    PriorityQueue<Offer> offers = queue();
    Arrays.stream(open()).forEach(column -> offers.add(new Offer(column, -value(column, 1))));
    while (openCount > Math.max(0, graph.budget())) {
      int column = offers.remove().column;
      double value = -value(column, 1);
      if (!offers.isEmpty() && value < offers.element().value) {
        offers.add(new Offer(column, value));
      } else {
        toggle(column);
      }
    }
  }

  /** The weight of the column's rows that lack a site without it, each shared out by its need. */
  private double value(int column, int own) {
    int[] runs = graph.runs(column);
    double value = 0;
    long work = 200;
    for (int at = 0; at < runs.length; at += 2) {
      for (int row = runs[at]; row < runs[at + 1]; row++) {
        value += counts[row] - own < graph.need(row) ? graph.weight(row) / graph.need(row) : 0;
      }
      work += 5 + 2L * (runs[at + 1] - runs[at]);
    }
    effort.spend(work);
    return value;
  }

  private void toggle(int column) {
    int step = isOpen[column] ? -1 : 1;
    isOpen[column] = !isOpen[column];
    openCount += step;
    int[] runs = graph.runs(column);
    for (int at = 0; at < runs.length; at += 2) {
      for (int row = runs[at]; row < runs[at + 1]; row++) {
        served -= counts[row] >= graph.need(row) ? graph.weight(row) : 0;
        counts[row] += step;
        served += counts[row] >= graph.need(row) ? graph.weight(row) : 0;
      }
    }
  }
}
