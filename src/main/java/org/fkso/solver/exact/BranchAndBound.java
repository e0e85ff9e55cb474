package org.fkso.solver.exact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fkso.solver.bound.Certificate;
import org.fkso.solver.bound.Relaxation;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Dominance;
import org.fkso.solver.core.Effort;
import org.fkso.solver.search.Greedy;
import org.jspecify.annotations.Nullable;

/**
 * Finds a plan for a graph or proves that it has none. Depth first, it asks for one of a {@link
 * ColumnCluster} or rules them all out. Each node is a smaller graph, so needs fall and rows merge
 * on the way down, and its relaxation starts from its parent's. The search can be paused and
 * resumed.
 */
public final class BranchAndBound {
  /** A node's relaxation gets so many restarts at least. Cuts take longer to settle. */
  private static final int PATIENCE = 2;

  private static final int PATIENCE_WITH_CUTS = 4;

  /** Fixing this share of the columns by their prices is progress enough to put off branching. */
  private static final double WORTHWHILE = 0.1;

  /**
   * Clusters are tried out where the room is above so many usual gains, so that the tree is deep.
   */
  private static final double DEEP = 8;

  private static final int CANDIDATES = 5;

  /** About as much as the waiting nodes may hold on to. */
  private static final long MAX_BYTES = 40_000_000;

  /** A node: the parent with these columns open, those closed, and one site open of each choice. */
  private record Subproblem(
      CoverGraph parent,
      BitSet open,
      BitSet closed,
      List<int[]> choices,
      int choicesInParent,
      @Nullable Relaxation start) {
    Subproblem below(CoverGraph graph, BitSet opened, BitSet ruledOut, @Nullable Relaxation from) {
      return new Subproblem(graph, opened, ruledOut, choices, choices.size(), from);
    }

    Subproblem withOneOf(int[] sites) {
      List<int[]> more = new ArrayList<>(choices);
      more.add(sites);
      return new Subproblem(parent, open, closed, more, choicesInParent, start);
    }

    CoverGraph graph() {
      CoverGraph graph = parent;
      for (int[] sites : choices.subList(choicesInParent, choices.size())) {
        graph = graph.requiringOneOf(graph.columns(sites));
      }
      return graph.restrict(open, closed);
    }
  }

  private final Subproblem root;
  private final long maxBytes;
  private final Deque<Subproblem> pending = new ArrayDeque<>();
  private Subproblem current;
  private @Nullable Relaxation underway;
  private int @Nullable [] plan;
  private double usualGain;
  private int strongChoices;

  /** Starts a search, from the point and cuts of an earlier relaxation if there is one. */
  public BranchAndBound(CoverGraph graph, @Nullable Relaxation start) {
    this(graph, start, MAX_BYTES);
  }

  BranchAndBound(CoverGraph graph, @Nullable Relaxation start, long maxBytes) {
    this(new Subproblem(graph, new BitSet(), new BitSet(), List.of(), 0, start), null, maxBytes);
  }

  private BranchAndBound(Subproblem root, @Nullable Subproblem first, long maxBytes) {
    this.root = root;
    this.maxBytes = maxBytes;
    current = first == null ? root : first;
    pending.push(current);
  }

  /** Goes on until the graph is settled, and says whether it is, or until the effort is over. */
  public boolean settle(Effort effort) {
    while (!isSettled() && !effort.isOver()) {
      if (underway == null) {
        visit(pending.pop(), effort);
      } else {
        relax(underway, effort);
      }
    }
    return isSettled();
  }

  /** Gives up the waiting node that is nearest to the root, unless it is all that is left. */
  Optional<BranchAndBound> handOver() {
    return pending.size() > (underway == null ? 1 : 0)
        ? Optional.of(new BranchAndBound(root, pending.removeLast(), maxBytes))
        : Optional.empty();
  }

  boolean isSettled() {
    return plan != null || (underway == null && pending.isEmpty());
  }

  /** The sites of the plan found. Once the graph is settled, empty means that there is none. */
  public Optional<int[]> plan() {
    return Optional.ofNullable(plan);
  }

  private void visit(Subproblem node, Effort effort) {
    effort.spend(node.parent.restrictionWork());
    current = node;
    CoverGraph graph = Dominance.reduce(node.graph(), effort);
    if (graph.isHopeless()) {
      return;
    }
    if (graph.isMet()) {
      plan = graph.plan(new int[0]);
      return;
    }
    BitSet essential = essential(graph);
    if (!essential.isEmpty()) {
      pending.push(node.below(graph, essential, new BitSet(), node.start));
      return;
    }
    underway = new Relaxation(graph, node.start, effort);
  }

  private void relax(Relaxation lp, Effort effort) {
    int patience = lp.takesCuts() ? PATIENCE_WITH_CUTS : PATIENCE;
    boolean refuted = lp.refute(patience, true, effort);
    underway = refuted || lp.hasStalled(patience) ? null : lp;
    if (refuted || underway != null) {
      return;
    }
    CoverGraph graph = lp.graph();
    double[] x = lp.x();
    int[] likeliest = Greedy.byShare(graph, x);
    if (graph.accepts(likeliest)) {
      plan = graph.plan(likeliest);
      return;
    }
    branch(graph, lp, effort);
  }

  private void branch(CoverGraph graph, Relaxation lp, Effort effort) {
    Certificate proof = lp.certificate();
    BitSet open = proof.forced();
    BitSet closed = proof.excluded();
    if (!open.isEmpty() || closed.cardinality() > WORTHWHILE * graph.columnCount()) {
      pending.push(current.below(graph, open, closed, lp));
      return;
    }
    boolean deep = proof.room() > DEEP * usualGain;
    List<BitSet> clusters = ColumnCluster.best(deep ? CANDIDATES : 1, lp, closed, effort);
    BitSet chosen =
        clusters.size() == 1 ? clusters.get(0) : strongest(clusters, lp, closed, effort);
    Subproblem later = noneOf(chosen, lp, closed);
    pending.push((pending.size() + 1) * graph.bytes() > maxBytes ? fromRoot(later) : later);
    pending.push(oneOf(chosen, lp, closed));
  }

  private Subproblem noneOf(BitSet cluster, Relaxation lp, BitSet closed) {
    BitSet alsoClosed = (BitSet) closed.clone();
    alsoClosed.or(cluster);
    return current.below(lp.graph(), new BitSet(), alsoClosed, lp);
  }

  private Subproblem oneOf(BitSet cluster, Relaxation lp, BitSet closed) {
    return cluster.cardinality() == 1
        ? current.below(lp.graph(), cluster, closed, lp)
        : current
            .below(lp.graph(), new BitSet(), closed, lp)
            .withOneOf(cluster.stream().map(lp.graph()::site).toArray());
  }

  /** Strong branching: tries both branches of each cluster briefly, and compares their gains. */
  private BitSet strongest(List<BitSet> clusters, Relaxation lp, BitSet closed, Effort effort) {
    double room = lp.certificate().room();
    BitSet best = clusters.get(0);
    double most = 0;
    for (BitSet cluster : clusters) {
      double none = room - roomAfterTrial(noneOf(cluster, lp, closed), effort);
      if (none * room > most * most && !effort.isOver()) {
        double one = room - roomAfterTrial(oneOf(cluster, lp, closed), effort);
        double gain = Math.sqrt(Math.max(0.01 * none, one) * none);
        best = gain > most ? cluster : best;
        most = Math.max(most, gain);
      }
    }
    usualGain += (most - usualGain) / Math.min(++strongChoices, 10);
    return best;
  }

  private static double roomAfterTrial(Subproblem node, Effort effort) {
    effort.spend(node.parent.restrictionWork());
    CoverGraph graph = node.graph();
    if (graph.isHopeless() || graph.isMet()) {
      return 0;
    }
    Relaxation lp = new Relaxation(graph, node.start, effort);
    lp.iterate(false, effort);
    return Math.max(0, lp.certificate().room());
  }

  /** The same node as a restriction of the first graph, so that it keeps no graph of its own. */
  private Subproblem fromRoot(Subproblem node) {
    BitSet open = new BitSet();
    Arrays.stream(root.parent.columns(node.parent.plan(node.open.stream().toArray())))
        .forEach(open::set);
    BitSet closed = new BitSet();
    for (int column = 0; column < root.parent.columnCount(); column++) {
      int below = node.parent.column(root.parent.site(column));
      closed.set(column, below < 0 || node.closed.get(below));
    }
    return new Subproblem(root.parent, open, closed, node.choices, 0, root.start);
  }

  /** The columns that a budget cannot do without, or a row that must be served. */
  private static BitSet essential(CoverGraph graph) {
    BitSet columns = new BitSet();
    IntStream.range(0, graph.columnCount()).filter(graph.budgets()::require).forEach(columns::set);
    for (int row = 0; row < graph.rowCount(); row++) {
      if (graph.ballSize(row) == graph.need(row) && graph.mustServe(row)) {
        graph.index().forEachColumn(row, row + 1, columns::set);
      }
    }
    return columns;
  }
}
