package org.fkso.solver.bound;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fkso.solver.core.CoverGraph;

/**
 * A cut of the paper's kind, Σ factor × cov ≤ limit. It is kept by client, not by row, because it
 * holds for every graph of the same problem and k at its radius or below, however rows merge there.
 */
public final class PaperCut {
  private final int[] clients;
  private final double[] factors;
  private final double limit;
  private final double radius;

  /** A cut on rows of a graph from which no site was ruled out. All numbers are whole. */
  public PaperCut(CoverGraph graph, int[] rows, double[] factors, double limit) {
    clients = Arrays.stream(rows).map(graph::client).toArray();
    this.factors = factors.clone();
    this.limit = limit;
    radius = graph.radius();
  }

  /** By how much this cov breaks the cut; 0 or less when it obeys. */
  public double violation(CoverGraph graph, double[] cov) {
    return new Cuts(List.of(on(graph))).claimed(0, cov) - limit;
  }

  /** Whether the cov breaks the cut by more than a solver's tolerance. */
  public boolean clearlyCuts(CoverGraph graph, double[] cov) {
    return violation(graph, cov) > 1e-7 * limit;
  }

  boolean holdsFor(CoverGraph graph) {
    return graph.radius() <= radius;
  }

  /** Clients without a row drop out, which only weakens the cut. */
  Cut on(CoverGraph graph) {
    int[] kept =
        IntStream.range(0, clients.length).filter(at -> graph.rowOf(clients[at]) >= 0).toArray();
    return new Cut(
        Arrays.stream(kept).map(at -> graph.rowOf(clients[at])).toArray(),
        Arrays.stream(kept).mapToDouble(at -> factors[at]).toArray(),
        limit);
  }
}
