package org.fkso.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fkso.model.Costs;
import org.fkso.model.Nearest;

/** Costs from a full table, in the plainest way. */
public final class TableCosts implements Costs {
  private final double[][] table;
  private final boolean metric;

  /** The table has a row per client. */
  public TableCosts(double[][] table, boolean metric) {
    this.table = table;
    this.metric = metric;
  }

  public double cost(int client, int site) {
    return table[client][site];
  }

  public DoubleStream finite() {
    return Arrays.stream(table).flatMapToDouble(Arrays::stream).filter(Double::isFinite);
  }

  @Override
  public int clientCount() {
    return table.length;
  }

  @Override
  public int siteCount() {
    return table[0].length;
  }

  @Override
  public boolean isMetric() {
    return metric;
  }

  /** Reversed, so that a mix-up of positions and clients shows. */
  @Override
  public int[] clientOrder() {
    return IntStream.range(0, table.length).map(at -> table.length - 1 - at).toArray();
  }

  @Override
  public int[][] within(double radius) {
    int[] order = clientOrder();
    int[][] runs = new int[siteCount()][];
    for (int site = 0; site < runs.length; site++) {
      IntStream.Builder edges = IntStream.builder();
      boolean inside = false;
      for (int at = 0; at <= order.length; at++) {
        if (inside != (at < order.length && table[order[at]][site] <= radius)) {
          inside = !inside;
          edges.add(at);
        }
      }
      runs[site] = edges.build().toArray();
    }
    return runs;
  }

  @Override
  public int[][] within(double radius, BitSet wanted) {
    int[][] runs = within(radius);
    Arrays.setAll(runs, site -> wanted.get(site) ? runs[site] : new int[0]);
    return runs;
  }

  @Override
  public Optional<Costs> ofClients(int[] clients) {
    double[][] rows =
        Arrays.stream(clients).mapToObj(client -> table[client]).toArray(double[][]::new);
    return Optional.of(new TableCosts(rows, metric));
  }

  @Override
  public double above(double radius) {
    return finite().filter(cost -> cost > radius).min().orElse(Double.POSITIVE_INFINITY);
  }

  @Override
  public double atMost(double radius) {
    return finite().filter(cost -> cost <= radius).max().orElse(-1);
  }

  @Override
  public Nearest nearest(int[] open, int[] counts) {
    int[] start = new int[table.length + 1];
    IntStream.Builder sites = IntStream.builder();
    DoubleStream.Builder costs = DoubleStream.builder();
    for (int client = 0; client < table.length; client++) {
      double[] row = table[client];
      var found =
          Arrays.stream(open)
              .filter(site -> Double.isFinite(row[site]))
              .sorted()
              .boxed()
              .sorted(Comparator.comparingDouble(site -> row[site]))
              .limit(counts[client])
              .toList();
      found.forEach(sites::add);
      found.forEach(site -> costs.add(row[site]));
      start[client + 1] = start[client] + found.size();
    }
    return new Nearest(start, sites.build().toArray(), costs.build().toArray());
  }
}
