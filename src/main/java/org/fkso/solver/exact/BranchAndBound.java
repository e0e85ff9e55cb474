package org.fkso.solver.exact;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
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
 * Finds a plan for a graph or proves that it has none. Depth first, it opens a column or rules it
 * out. Each node is a smaller graph, so needs fall and rows merge on the way down, and its
 * relaxation starts from its parent's. The search can be paused and resumed.
 */
public final class BranchAndBound {
  private static final int PATIENCE = 3;

  /** Fixing this share of the columns by their prices is progress enough to put off branching. */
  private static final double WORTHWHILE = 0.1;

  /** About as much as the waiting nodes may hold on to. */
  private static final long MAX_BYTES = 60_000_000;

  private record Branch(
      CoverGraph parent, BitSet open, BitSet closed, @Nullable Relaxation start) {}

  private final Branch root;
  private final long maxBytes;
  private final Deque<Branch> pending = new ArrayDeque<>();
  private @Nullable Relaxation underway;
  private int @Nullable [] plan;

  /** Starts a search, from the point and cuts of an earlier relaxation if there is one. */
  public BranchAndBound(CoverGraph graph, @Nullable Relaxation start) {
    this(graph, start, MAX_BYTES);
  }

  BranchAndBound(CoverGraph graph, @Nullable Relaxation start, long maxBytes) {
    this.maxBytes = maxBytes;
    root = new Branch(graph, new BitSet(), new BitSet(), start);
    pending.push(root);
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

  private boolean isSettled() {
    return plan != null || (underway == null && pending.isEmpty());
  }

  /** The sites of the plan found. Once the graph is settled, empty means that there is none. */
  public Optional<int[]> plan() {
    return Optional.ofNullable(plan);
  }

  private void visit(Branch node, Effort effort) {
    effort.spend(node.parent.restrictionWork());
    CoverGraph graph = Dominance.reduce(node.parent.restrict(node.open, node.closed), effort);
    if (graph.isHopeless()) {
      return;
    }
    if (graph.isMet()) {
      plan = graph.plan(new int[0]);
      return;
    }
    BitSet essential = essential(graph);
    if (!essential.isEmpty()) {
      pending.push(new Branch(graph, essential, new BitSet(), node.start));
      return;
    }
    underway = new Relaxation(graph, node.start, effort);
  }

  private void relax(Relaxation lp, Effort effort) {
    boolean refuted = lp.refute(PATIENCE, true, effort);
    underway = refuted || lp.hasStalled(PATIENCE) ? null : lp;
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
    branch(graph, lp, x);
  }

  private void branch(CoverGraph graph, Relaxation lp, double[] x) {
    Certificate proof = lp.certificate();
    BitSet open = proof.forced();
    BitSet closed = proof.excluded();
    if (!open.isEmpty() || closed.cardinality() > WORTHWHILE * x.length) {
      pending.push(new Branch(graph, open, closed, lp));
      return;
    }
    int column = mostTelling(graph, x, closed);
    BitSet alsoClosed = (BitSet) closed.clone();
    alsoClosed.set(column);
    Branch later = new Branch(graph, open, alsoClosed, lp);
    pending.push((pending.size() + 1) * graph.bytes() > maxBytes ? fromRoot(later) : later);
    BitSet opened = new BitSet();
    opened.set(column);
    pending.push(new Branch(graph, opened, closed, lp));
  }

  /** The same node as a restriction of the first graph, so that it keeps no graph of its own. */
  private Branch fromRoot(Branch node) {
    BitSet open = new BitSet();
    Arrays.stream(root.parent.columns(node.parent.plan(node.open.stream().toArray())))
        .forEach(open::set);
    BitSet closed = new BitSet();
    for (int column = 0; column < root.parent.columnCount(); column++) {
      int below = node.parent.column(root.parent.site(column));
      closed.set(column, below < 0 || node.closed.get(below));
    }
    return new Branch(root.parent, open, closed, root.start);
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

  /** A large column that is about half open moves the bound in both branches. */
  private static int mostTelling(CoverGraph graph, double[] x, BitSet closed) {
    int best = -1;
    double bestScore = -1;
    for (int column = closed.nextClearBit(0);
        column < x.length;
        column = closed.nextClearBit(column + 1)) {
      double score = (1e-6 + x[column] * (1 - x[column])) * graph.columnSize(column);
      if (score > bestScore) {
        best = column;
        bestScore = score;
      }
    }
    return best;
  }
}
