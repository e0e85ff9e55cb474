package org.fkso.solver.capacity.search;

import org.fkso.solver.capacity.graph.Allocation;
import org.fkso.solver.capacity.graph.LoadGraph;
import org.fkso.solver.core.Effort;
import org.fkso.solver.core.SeededRandom;

/**
 * Makes a valid plan pleasant without making it worse: more weight served, and then less travel.
 */
public final class LoadTidying {
  private final Loading loading;
  private final Scorecard score;
  private final Reloader reloader;
  private final LoadMoves moves;

  /** Takes a graph with costs that lists all of the plan's pairs. */
  public LoadTidying(LoadGraph graph, Allocation plan, SeededRandom random) {
    score = new ScoreScales(graph, plan.open().length).scorecard();
    loading = new Loading(graph, score);
    reloader = new Reloader(loading, random);
    moves = new LoadMoves(loading, reloader, random);
    FirstSites.open(loading, plan.open());
    loading.copyAssignment(plan);
    if (graph.rules.isForPrice()) {
      loading.spending.limitPrice(loading.spending.price());
    }
  }

  /** Seeks more served weight and less travel, also by opening and moving sites. */
  public Allocation descend(Effort effort) {
    auction(effort);
    fill(effort);
    for (int count = 0; !effort.isOver(); count++) {
      long work = loading.work;
      double before = score.total();
      if (count % 16 == 0) {
        if (moves.moveSite(moves.anyRow())) {
          reloader.assignWaiting(true, true);
        } else {
          reloader.forget();
          before = Double.NEGATIVE_INFINITY;
        }
      } else {
        moves.reshuffle(moves.anyRow(), false);
      }
      keepIfBetter(before);
      effort.spend(loading.work - work + 100);
    }
    auction(effort);
    fill(effort);
    return loading.allocation();
  }

  private void fill(Effort effort) {
    reloader.releaseUnassigned();
    reloader.assignWaiting(!effort.withWork(1).isOver(), false);
    loading.commit();
  }

  private void auction(Effort effort) {
    Effort unlessStopped = effort.withWork(1);
    if (unlessStopped.isOver()) {
      return;
    }
    double before = score.total();
    reloader.auctionAnew(unlessStopped::isOver);
    keepIfBetter(before);
  }

  private void keepIfBetter(double before) {
    if (!loading.isValid() || score.total() >= before) {
      loading.undo(0);
    }
    loading.commit();
  }
}
