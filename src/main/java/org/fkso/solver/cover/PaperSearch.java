package org.fkso.solver.cover;

import java.util.Arrays;
import java.util.Optional;
import org.fkso.model.Heap;
import org.fkso.model.Question;
import org.fkso.solver.bound.Relaxation;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;
import org.fkso.solver.roundcut.RoundOrCut;
import org.fkso.solver.roundcut.RoundOrCut.Verdict;
import org.fkso.solver.run.Standing;
import org.fkso.solver.search.Greedy;

/**
 * The paper's search over radii. Success is not monotone in the radius, so it keeps a refuted
 * radius below and a rounded one above, and bisects over actual costs.
 */
final class PaperSearch {
  /** The search and the proofs that follow hold about this many graphs between them. */
  private static final int GRAPHS_AT_ONCE = 3;

  /** Costs in floating point can miss the triangle inequality by a few last digits. */
  private static final double ROUNDING = 1e-12;

  private final Question question;
  private final RadiusLevels goal;
  private final boolean paperOnly;
  private final RoundOrCut roundOrCut;
  private volatile int factor;

  /**
   * Prepares the search.
   *
   * @param paperOnly bisect to the end and leave plans as rounded; otherwise spend their unused
   *     budget, and stop as soon as the factor holds
   */
  PaperSearch(RadiusLevels goal, boolean paperOnly) {
    question = goal.model.question;
    this.goal = goal;
    this.paperOnly = paperOnly;
    roundOrCut = new RoundOrCut(paperOnly);
  }

  void run(Standing<int[]> standing, Effort effort) {
    double low = standing.bound();
    double high = Double.POSITIVE_INFINITY;
    double radius = Math.max(low, firstGuess(standing, effort));
    while (low < high && !isDone(standing) && !effort.isOver()) {
      CoverGraph graph = goal.graph(radius, effort);
      Heap.require(GRAPHS_AT_ONCE * (double) graph.bytes(), "Solving this problem");
      Verdict verdict =
          roundOrCut.decide(
              graph, plan -> standing.offer(filled(graph, plan, effort), effort), effort);
      if (verdict == Verdict.REFUTED) {
        standing.refute(radius, effort);
        low = standing.bound();
        if (!paperOnly && !graph.isHopeless()) {
          standing.offer(filled(graph, new int[0], effort), effort);
        }
      } else if (verdict == Verdict.ROUNDED) {
        high = goal.atMost(radius, effort);
        factor = factorOf(graph);
      } else {
        low = goal.above(radius, effort);
      }
      // Large radii are dear, so it climbs towards a known plan and never past it.
      double middle = low + (Math.min(high, standing.level()) - low) / 2;
      middle = Double.isFinite(high) ? middle : Math.min(middle, 2 * radius);
      radius = Math.max(low, Math.min(middle, Math.nextDown(high)));
    }
  }

  private boolean isDone(Standing<int[]> standing) {
    boolean factorHolds = hasRounded() && holds(standing);
    return standing.isExact() || (factorHolds && (!paperOnly || standing.isSettled()));
  }

  private double firstGuess(Standing<int[]> standing, Effort effort) {
    Standing<int[]> measured = paperOnly ? standing.copy() : standing;
    measured.offer(goal.spreadPlan(), effort);
    return measured.hasPlan() ? measured.level() / RadiusLevels.FIRST_GUESS : 0;
  }

  private int[] filled(CoverGraph graph, int[] plan, Effort effort) {
    return paperOnly ? plan : graph.plan(Greedy.fit(graph, graph.columns(plan), effort));
  }

  boolean hasRounded() {
    return factor > 0;
  }

  Optional<Relaxation> relaxation() {
    return roundOrCut.relaxation();
  }

  /** The paper's factor for the problem. With existing sites it depends on the radius. */
  int factor(Standing<int[]> standing) {
    if (question.targets().get(0).servesEveryone()) {
      return RoundOrCut.factor(1);
    }
    return hasRounded() ? factor : factorOf(goal.graph(standing.level(), Effort.unlimited()));
  }

  /** Whether the standing's plan is within that factor of its bound. */
  boolean holds(Standing<int[]> standing) {
    return standing.level() <= factor(standing) * standing.bound() * (1 + ROUNDING);
  }

  private int factorOf(CoverGraph graph) {
    if (question.targets().get(0).servesEveryone()) {
      return RoundOrCut.factor(1);
    }
    int[] needs =
        question.fixed().isEmpty()
            ? Arrays.stream(question.targets().get(0).clients())
                .map(question.main()::need)
                .toArray()
            : graph.distinctNeeds();
    return RoundOrCut.factor((int) Arrays.stream(needs).distinct().count());
  }
}
