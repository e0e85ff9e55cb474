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

/**
 * The linear relaxation of one graph, with its cuts, its current point and the best proof so far.
 *
 * <p>It may open a share x of each column and serve a share cov of each row, both from 0 to 1:
 *
 * <pre>
 * need × cov ≤ Σ x over the row's ball       for each row
 * Σ weight × cov ≥ asked                     for each target
 * Σ price × x ≤ limit                        for each budget
 * cov = 1                                    for each row that must be served
 * Σ factor × cov ≤ limit + Σ x over a set    for each {@link Cut}
 * </pre>
 *
 * <p>With one target and one count, these are the paper's WL1 to WL5. Every plan obeys them, so a
 * graph has no plan when they have no solution. {@link PrimalDual} looks for multipliers that show
 * this, and {@link Certificate} checks them.
 */
public final class Relaxation {
  /** Iterations between restarts. */
  private static final int EPOCH = 60;

  /** Progress can stretch the patience by this factor. */
  private static final int MOST_PATIENCE = 4;

  /**
   * The likelihood of a closed column that just pays, and the unpaid share that divides it by e.
   */
  private static final double TRACE = 0.04;

  private static final double TRACE_DECAY = 0.02;

  private final CoverGraph graph;
  private final TypicalSizes typical;
  private final WorkingSet members;
  private final Separation separation;
  private final List<Double> shortfalls = new ArrayList<>();
  private final List<PaperCut> paperCuts = new ArrayList<>();
  private Cuts cuts = new Cuts(List.of());
  private LpPoint point;
  private Certificate latest;
  private Certificate best;
  private int restartsToSeparation;

  /**
   * Sets up the relaxation of a graph that is neither met nor hopeless.
   *
   * @param earlier the relaxation of another graph of the same problem, whose point and cuts are
   *     taken over as far as they apply
   */
  public Relaxation(CoverGraph graph, @Nullable Relaxation earlier, Effort effort) {
    this.graph = graph;
    typical = new TypicalSizes(graph);
    members = new WorkingSet(graph);
    separation = new Separation(graph);
    point = typical.coldStart();
    double scale = earlier == null ? 0 : typical.objective.scaleOf(earlier.point);
    if (earlier != null && scale > 0) {
      takeOver(earlier, effort);
      point.scaleMultipliers(scale);
    }
    latest = Certificate.of(graph, cuts, point);
    best = latest;
    effort.spend(graph.restrictionWork());
  }

  /** Sets up the relaxation at a given point. */
  Relaxation(CoverGraph graph, LpPoint point, Cuts cuts) {
    this.graph = graph;
    this.point = point;
    this.cuts = cuts;
    typical = new TypicalSizes(graph);
    members = new WorkingSet(graph);
    separation = new Separation(graph);
    latest = Certificate.of(graph, cuts, point);
    best = latest;
  }

  private void takeOver(Relaxation earlier, Effort effort) {
    Handover handover = new Handover(earlier.graph, earlier.point, graph, point);
    handover.takeLadders(earlier.cuts, separation, effort);
    for (PaperCut cut : earlier.paperCuts) {
      if (cut.holdsFor(graph)) {
        paperCuts.add(cut);
        handover.add(cut.on(graph), 0);
      }
    }
    cuts = handover.cuts();
    point = handover.point();
    // In a region's tree, many nodes are refuted by their parent's cuts alone.
    restartsToSeparation = cuts.count() > 0 && graph.budgets().hasFees() ? 1 : 0;
  }

  public CoverGraph graph() {
    return graph;
  }

  LpPoint point() {
    return point;
  }

  Cuts cuts() {
    return cuts;
  }

  /** The proof of the current point. */
  Certificate latest() {
    return latest;
  }

  /** The share of each column that the current point opens. */
  public double[] x() {
    return point.x().clone();
  }

  /**
   * As {@link #x}, but a closed column that nearly pays for itself gets a trace, since good plans
   * are made of such columns too.
   */
  public double[] likelihoods() {
    double[] shares = x();
    Arrays.setAll(
        shares, at -> shares[at] + TRACE * StrictMath.exp(-latest.unpaid(at) / TRACE_DECAY));
    return shares;
  }

  /** The share of each row that the current point serves. */
  public double[] cov() {
    return point.cov().clone();
  }

  /**
   * About how many sites the current point is in doubt about. One that is fully open counts little.
   */
  public double doubt() {
    return Arrays.stream(point.x()).map(RegionPartition::doubtOf).sum();
  }

  /** The multiplier of each row, with those of the cuts that start from its ball. */
  public double[] rowMultipliers() {
    double[] sums = Arrays.stream(point.ofRows()).map(Balance::usable).toArray();
    cuts.spread(point.ofCuts(), new double[sums.length], sums, new double[graph.columnCount()]);
    return sums;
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
   * @param tighten whether to add ladder cuts
   */
  public boolean refute(int patience, boolean tighten, Effort effort) {
    while (!best.refutes() && !hasStalled(patience) && !effort.isOver()) {
      iterate(tighten, effort);
    }
    return best.refutes();
  }

  /** Whether ladder cuts can tighten it. */
  public boolean takesCuts() {
    return separation.canHelp();
  }

  /** Renews the cuts if asked to, and runs the solver from one restart to the next. */
  public void iterate(boolean tighten, Effort effort) {
    if (tighten && takesCuts() && restartsToSeparation-- <= 0) {
      renewCuts(false, effort);
    }
    members.renew(point, cuts, latest);
    point = new PrimalDual(graph, typical, members, cuts).improve(point, EPOCH, effort);
    certify();
    effort.spend(40 * graph.size() + 60L * graph.columnCount() + 10 * cuts.size());
    shortfalls.add(best.shortfall());
  }

  /** Whether the later half of the restarts gained too little of what is still missing. */
  public boolean hasStalled(int patience) {
    int done = shortfalls.size();
    if (done < Math.max(2, patience)) {
      return false;
    }
    double missing = shortfalls.get(done - 1);
    return missing / 2 >= shortfalls.get(done / 2 - 1) - missing || done > MOST_PATIENCE * patience;
  }

  private void certify() {
    latest = Certificate.of(graph, cuts, point);
    if (latest.shortfall() <= best.shortfall() || latest.refutes()) {
      best = latest;
    }
  }

  /**
   * Drops the cuts that carry no weight, and adds those that the point breaks.
   *
   * @param wide whether to seek the far ones too
   */
  void renewCuts(boolean wide, Effort effort) {
    List<Cut> kept = new ArrayList<>();
    DoubleStream.Builder multipliers = DoubleStream.builder();
    Set<Cut> known = new HashSet<>();
    for (int at = 0; at < cuts.count(); at++) {
      Cut cut = cuts.list.get(at);
      if (!cut.isLadder() || point.ofCuts()[at] > 0) {
        kept.add(cut);
        known.add(cut);
        multipliers.add(point.ofCuts()[at]);
      }
    }
    int before = kept.size();
    for (Cut cut : separation.violatedBy(point.x(), point.cov(), wide, effort)) {
      if (known.add(cut)) {
        kept.add(cut);
        multipliers.add(0);
      }
    }
    cuts = new Cuts(kept);
    point = point.withCuts(multipliers.build().toArray());
    effort.spend(150L * kept.size());
    // Looking for cuts costs as much as many iterations, so it pauses when it finds few.
    restartsToSeparation = kept.size() - before > before / 10 || shortfalls.isEmpty() ? 0 : 2;
  }
}
