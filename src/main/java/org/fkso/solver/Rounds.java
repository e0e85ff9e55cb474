package org.fkso.solver;

import org.fkso.model.Workers;
import org.fkso.solver.core.Effort;

/**
 * Runs the prover and the searcher side by side, in rounds of growing length.
 *
 * <p>On a budget of work they trade news only between rounds, and the number of search attempts is
 * fixed, so the result does not depend on the threads. On the clock they share news at once.
 */
final class Rounds {

  private static final int FIXED_WIDTH = 3;
  private static final double GROWTH = 1.5;
  private static final int FEWEST_ROUNDS = 8;

  private final Prover prover;
  private final Searcher searcher;
  private final Workers workers;
  private final Standing standing;
  private final Reporter reporter;

  Rounds(Prover prover, Searcher searcher, Workers workers, Standing standing, Reporter reporter) {
    this.prover = prover;
    this.searcher = searcher;
    this.workers = workers;
    this.standing = standing;
    this.reporter = reporter;
  }

  /** Runs until the standing is settled or the effort, which each of the two gets, is over. */
  void run(long firstLength, Effort effort) {
    long longest = Math.max(1, effort.left() / FEWEST_ROUNDS);
    long length = Math.min(firstLength, longest);
    for (int round = 0; !standing.isSettled() && !effort.isOver(); round++) {
      // A stub of a round at the end would be too short to be of use.
      long now = effort.left() < 3 * length / 2 ? effort.left() : length;
      boolean proving = !prover.isSpent() || round % 3 == 0;
      if (effort.isTimed()) {
        onTheClock(now, proving, effort);
      } else {
        onWork(now, proving, effort);
      }
      length = Math.min(longest, (long) (GROWTH * (double) length) + 1);
    }
  }

  private void onTheClock(long length, boolean proving, Effort effort) {
    double[] shares = prover.shares();
    int width = Math.max(1, workers.threads() - (proving ? 1 : 0));
    long each = proving && workers.threads() == 1 ? length / 2 + 1 : length;
    workers.forEach(
        proving ? 2 : 1,
        lane -> {
          Effort own = effort.fork(each).until(standing::isSettled);
          if (lane == 0) {
            searcher.run(standing, width, shares, own);
          } else {
            prover.run(standing, own);
          }
        });
  }

  private void onWork(long length, boolean proving, Effort effort) {
    double[] shares = prover.shares();
    Standing proved = standing.copy();
    Standing found = standing.copy();
    Effort proof = effort.fork(proving ? length : 0);
    // An exact result of the prover wins every tie, so the search may end early then.
    Effort search = effort.withWork(proving ? length : 2 * length).until(proved::isExact);
    double from = effort.progress();
    effort.spend(length);
    double to = effort.progress();
    reporter.follow(() -> from + (to - from) * search.progress(), found, proved);
    workers.forEach(
        2,
        lane -> {
          if (lane == 0) {
            prover.run(proved, proof);
          } else {
            searcher.run(found, FIXED_WIDTH, shares, search);
          }
        });
    standing.merge(proved);
    standing.merge(found);
  }
}
