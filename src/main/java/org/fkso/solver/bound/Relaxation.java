package org.fkso.solver.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;
import org.jspecify.annotations.Nullable;

/** The relaxation of one graph: its cuts, its current point, and the best proof so far. */
public final class Relaxation {
  /** Iterations between restarts. */
  private static final int EPOCH = 60;

  private final CoverGraph graph;
  private final PrimalDual solver;
  private final Separation separation;
  private final List<Double> shortfalls = new ArrayList<>();
  private final List<PaperCut> paperCuts = new ArrayList<>();
  private Cuts cuts = new Cuts(List.of());
  private Point point;
  private Certificate best;

  /**
   * Sets up the relaxation of a graph that is neither met nor hopeless.
   *
   * @param earlier the relaxation of another graph of the same problem, whose point and cuts are
   *     taken over as far as they apply
   */
  public Relaxation(CoverGraph graph, @Nullable Relaxation earlier, Effort effort) {
    this.graph = graph;
    solver = new PrimalDual(graph);
    separation = new Separation(graph);
    point = solver.coldStart();
    if (earlier != null && earlier.graph.needsEveryRow() == graph.needsEveryRow()) {
      takePoint(earlier);
      takeCuts(earlier, effort);
    }
    best = new Certificate(graph, cuts, point.ofRows(), point.ofCuts());
    effort.spend(graph.restrictionWork());
  }

  private void takePoint(Relaxation earlier) {
    CoverGraph from = earlier.graph;
    for (int column = 0; column < graph.columnCount(); column++) {
      int old = from.column(graph.site(column));
      point.x()[column] = old < 0 ? 0 : earlier.point.x()[old];
    }
    if (graph.needsEveryRow()) {
      Arrays.fill(point.ofRows(), 0);
      for (int old = 0; old < from.rowCount(); old++) {
        int row = graph.rowLike(from, old);
        if (row >= 0) {
          point.ofRows()[row] += earlier.point.ofRows()[old];
        }
      }
      return;
    }
    for (int row = 0; row < graph.rowCount(); row++) {
      int old = from.rowLike(graph, row);
      if (old >= 0) {
        point.cov()[row] = earlier.point.cov()[old];
        point.ofRows()[row] = earlier.point.ofRows()[old] * graph.weight(row) / from.weight(old);
      }
    }
  }

  private void takeCuts(Relaxation earlier, Effort effort) {
    CoverGraph from = earlier.graph;
    List<Cut> kept = new ArrayList<>();
    DoubleStream.Builder multipliers = DoubleStream.builder();
    for (int at = 0; at < earlier.cuts.count(); at++) {
      Cut old = earlier.cuts.list.get(at);
      double multiplier = earlier.point.ofCuts()[at];
      Cut cut = multiplier > 0 ? separation.like(old, from, effort) : null;
      if (cut != null) {
        kept.add(cut);
        multipliers.add(multiplier);
      }
    }
    for (PaperCut cut : earlier.paperCuts) {
      if (cut.holdsFor(graph)) {
        paperCuts.add(cut);
        kept.add(cut.on(graph));
        multipliers.add(0);
      }
    }
    cuts = new Cuts(kept);
    point = point.withCuts(multipliers.build().toArray());
  }

  public CoverGraph graph() {
    return graph;
  }

  /** The share of each column that the current point opens. */
  public double[] x() {
    return point.x().clone();
  }

  /** The share of each row that the current point serves. */
  public double[] cov() {
    return point.cov().clone();
  }

  /** The strongest proof found. */
  public Certificate certificate() {
    return best;
  }

  /** Adds a cut that holds for every plan of the problem at this graph's radius. */
  public void add(PaperCut cut) {
    paperCuts.add(cut);
    List<Cut> all = new ArrayList<>(cuts.list);
    all.add(cut.on(graph));
    cuts = new Cuts(all);
    point = point.withCuts(Arrays.copyOf(point.ofCuts(), all.size()));
    shortfalls.clear();
  }

  /** Whether the simplex method is quick on this model. */
  public boolean isSmall() {
    return Simplex.suits(graph, cuts);
  }

  /** Solves the relaxation by the simplex method, and says whether that refutes the graph. */
  public boolean refuteBySimplex() {
    point = Simplex.solve(graph, cuts).orElse(point);
    certify();
    return best.refutes();
  }

  /**
   * Iterates until the graph is refuted, a refutation looks out of reach, or the effort is over. A
   * later call goes on from there.
   *
   * @param patience the fewest restarts before giving up
   * @param tighten whether to add ladder and backup cuts
   */
  public boolean refute(int patience, boolean tighten, Effort effort) {
    while (!best.refutes() && !hasStalled(patience) && !effort.isOver()) {
      if (tighten && separation.canHelp()) {
        renewCuts(effort);
      }
      point = solver.improve(point, cuts, EPOCH, effort);
      certify();
      effort.spend(15 * graph.size() + 60L * graph.columnCount() + 10 * cuts.size());
      shortfalls.add(best.shortfall());
    }
    return best.refutes();
  }

  /** Whether the later half of the restarts gained too little of what is still missing. */
  public boolean hasStalled(int patience) {
    int done = shortfalls.size();
    if (done < Math.max(2, patience)) {
      return false;
    }
    double missing = shortfalls.get(done - 1);
    return missing >= 2 * (shortfalls.get(done / 2 - 1) - missing) || done > 20 * patience;
  }

  private void certify() {
    Certificate certificate = new Certificate(graph, cuts, point.ofRows(), point.ofCuts());
    if (certificate.shortfall() <= best.shortfall() || certificate.refutes()) {
      best = certificate;
    }
  }

  /** Drops the cuts that carry no weight, and adds those that the point breaks. */
  private void renewCuts(Effort effort) {
    List<Cut> kept = new ArrayList<>();
    DoubleStream.Builder multipliers = DoubleStream.builder();
    Set<Long> keys = new HashSet<>();
    for (int at = 0; at < cuts.count(); at++) {
      Cut cut = cuts.list.get(at);
      if (cut.kind == Cut.Kind.PAPER || point.ofCuts()[at] > 0) {
        kept.add(cut);
        keys.add(cut.key());
        multipliers.add(point.ofCuts()[at]);
      }
    }
    for (Cut cut : separation.violatedBy(point.x(), point.cov(), effort)) {
      if (keys.add(cut.key())) {
        kept.add(cut);
        multipliers.add(0);
      }
    }
    cuts = new Cuts(kept);
    point = point.withCuts(multipliers.build().toArray());
    effort.spend(150L * kept.size());
  }
}
