package org.fkso.solver.capacity.search;

import java.util.stream.IntStream;
import org.fkso.solver.capacity.graph.Allocation;
import org.fkso.solver.capacity.graph.LoadGraph;
import org.fkso.solver.core.Effort;
import org.fkso.solver.core.SeededRandom;

/**
 * Makes a valid plan pleasant without making it worse: more weight served, and then less travel. At
 * the end no row has a nearer open site with room, and no row that is turned away has room within
 * its radius.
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
  public void descend(Effort effort) {
    fill(true);
    auction();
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
    auction();
  }

  /** The plan after every single step that is still to be had. */
  public Allocation finish() {
    fill(true);
    do {
      fill(false);
    } while (moveNearer());
    return loading.allocation();
  }

  private void fill(boolean chains) {
    reloader.releaseUnassigned();
    reloader.assignWaiting(chains, false);
    loading.commit();
  }

  private void auction() {
    double before = score.total();
    int[] rows = IntStream.range(0, loading.graph.mainCount).filter(loading::isAssigned).toArray();
    for (int row : rows) {
      loading.clear(row);
    }
    new PriceAuction(loading).run(rows);
    reloader.releaseUnassigned();
    reloader.assignWaiting(true, false);
    keepIfBetter(before);
  }

  private void keepIfBetter(double before) {
    if (!loading.isValid() || score.total() >= before) {
      loading.undo(0);
    }
    loading.commit();
  }

  private boolean moveNearer() {
    boolean moved = false;
    for (int slot = 0; slot < loading.held.length; slot++) {
      int row = loading.rowOf[slot];
      for (int at = 0; at < loading.held[slot]; at++) {
        int site = loading.choices[row][at];
        if (loading.open[site]
            && loading.room[site] >= loading.load[row]
            && !loading.holds(row, at)) {
          loading.hold(slot, at);
          moved = true;
        }
      }
    }
    loading.commit();
    return moved;
  }
}
