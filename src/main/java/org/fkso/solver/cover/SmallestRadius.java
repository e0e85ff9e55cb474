package org.fkso.solver.cover;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.fkso.model.Problem;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;

/** The main question: the smallest radius with at most k sites. */
final class SmallestRadius implements CoverLevels {
  private final Problem problem;
  private final int k;

  /** The rough work of one question to the costs. */
  private final long askingWork;

  SmallestRadius(Problem problem, int k) {
    this.problem = problem;
    this.k = k;
    askingWork = 300L * problem.costs().clientCount() + 3000L * problem.costs().siteCount();
  }

  @Override
  public CoverGraph graph(double radius, Effort effort) {
    CoverGraph graph = CoverGraph.of(problem, radius, k);
    effort.spend(askingWork + 4 * graph.restrictionWork());
    return graph;
  }

  @Override
  public CoverGraph graph(double radius, BitSet sites, Effort effort) {
    CoverGraph graph = CoverGraph.of(problem, radius, problem.costs().within(radius, sites), k);
    effort.spend(askingWork / 4 + 4 * graph.restrictionWork());
    return graph;
  }

  @Override
  public double level(int[] plan, Effort effort) {
    effort.spend(askingWork);
    return problem.costs().radius(plan, problem.demand());
  }

  /** The radius with every site open. */
  @Override
  public double floor() {
    int[] all = IntStream.range(0, problem.costs().siteCount()).toArray();
    return problem.costs().radius(all, problem.demand());
  }

  @Override
  public double ceiling() {
    return Double.MAX_VALUE;
  }

  @Override
  public double above(double radius, Effort effort) {
    effort.spend(askingWork);
    return problem.costs().above(radius);
  }

  @Override
  public double atMost(double radius, Effort effort) {
    effort.spend(askingWork);
    return problem.costs().atMost(radius);
  }
}
