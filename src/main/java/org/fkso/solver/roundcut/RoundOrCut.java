package org.fkso.solver.roundcut;

import java.util.Optional;
import java.util.function.Consumer;
import org.fkso.solver.bound.Relaxation;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;
import org.fkso.solver.exact.BranchAndBound;
import org.jspecify.annotations.Nullable;

/**
 * Decides radii one by one: solves the relaxation, rounds it, and on failure adds the cut and
 * solves again. Re-solving stands in for the paper's ellipsoid method. Cuts are kept for as long as
 * the radius does not rise.
 */
public final class RoundOrCut {
  /** What became of a radius. */
  public enum Verdict {
    /** No plan exists at this radius. */
    REFUTED,
    /** A plan exists within the factor of this radius, if the costs are a metric. */
    ROUNDED,
    UNDECIDED
  }

  /** Re-solving has no polynomial limit, as the ellipsoid method has. */
  private static final int MAX_CUTS = 200;

  private static final long TIE_WORK = 2_000_000_000L;
  private static final int PATIENCE = 2;
  private static final int THOROUGH_PATIENCE = 6;

  private final boolean thorough;
  private @Nullable Relaxation relaxation;

  /**
   * Starts with no cuts.
   *
   * @param thorough whether to solve each relaxation well before rounding it, for a caller that has
   *     no other source of bounds
   */
  public RoundOrCut(boolean thorough) {
    this.thorough = thorough;
  }

  /** The paper's factor with outliers, for this many distinct needs. */
  public static int factor(int distinctNeeds) {
    return Rounding.factor(distinctNeeds);
  }

  /** Decides the graph's radius, and hands each plan that it rounds to {@code plans}. */
  public Verdict decide(CoverGraph graph, Consumer<int[]> plans, Effort effort) {
    if (graph.isHopeless()) {
      return Verdict.REFUTED;
    }
    if (graph.isMet() || graph.needsEveryRow()) {
      int[] open = graph.isMet() ? new int[0] : Rounding.ofEveryRow(graph);
      if (open == null) {
        return Verdict.REFUTED;
      }
      plans.accept(graph.plan(open));
      return Verdict.ROUNDED;
    }
    Relaxation lp = new Relaxation(graph, relaxation, effort);
    relaxation = lp;
    for (int cuts = 0; cuts < MAX_CUTS && !effort.isOver(); cuts++) {
      boolean exactly = (thorough || cuts > PATIENCE) && lp.isSmall();
      int patience = (thorough ? THOROUGH_PATIENCE : PATIENCE) + cuts / 4;
      if (exactly ? lp.refuteBySimplex() : lp.refute(patience, false, effort)) {
        return Verdict.REFUTED;
      }
      Rounding rounding = Rounding.of(graph, lp.cov(), lp.x());
      effort.spend(20 * graph.restrictionWork());
      plans.accept(graph.plan(rounding.open));
      if (rounding.cut == null) {
        return Verdict.ROUNDED;
      }
      if (exactly && !rounding.cut.clearlyCuts(graph, lp.cov())) {
        break;
      }
      lp.add(rounding.cut);
    }
    return breakTie(graph, plans, effort);
  }

  /**
   * The relaxation can be nearer to the target than floating point tells apart, as with weights of
   * very different sizes. Branching counts in whole numbers.
   */
  private Verdict breakTie(CoverGraph graph, Consumer<int[]> plans, Effort effort) {
    BranchAndBound exact = new BranchAndBound(graph, relaxation);
    if (!exact.settle(effort.part(TIE_WORK))) {
      return Verdict.UNDECIDED;
    }
    exact.plan().ifPresent(plans);
    return exact.plan().isPresent() ? Verdict.ROUNDED : Verdict.REFUTED;
  }

  /** The last relaxation, with its point and cuts. */
  public Optional<Relaxation> relaxation() {
    return Optional.ofNullable(relaxation);
  }
}
