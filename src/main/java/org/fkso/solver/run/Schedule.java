package org.fkso.solver.run;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.LongFunction;
import org.fkso.model.Workers;
import org.fkso.solver.core.Effort;

/**
 * Runs the prover and the search side by side, in turns of growing length. Where proofs have
 * stopped paying, the search gets most of the prover's turns. Where the search has stalled and the
 * prover can use all threads, it gets them half of the time.
 *
 * <p>On the clock they share news at once. On a budget of work they trade it only between turns,
 * and the number of search attempts is fixed, so that the result does not depend on the threads.
 * Such a run ends early once the gap has all but stopped closing.
 */
final class Schedule<P> {
  private static final int FIXED_WIDTH = 3;
  private static final double GROWTH = 1.5;
  private static final int FEWEST_TURNS = 24;

  /** A prover that is spent still gets one turn in so many. */
  private static final int SPENT_TURNS = 3;

  /** On the clock, the threads are dealt out anew whenever the time has grown by one in so many. */
  private static final int PHASES_PER_DOUBLING = 4;

  /** The search has stalled when its last plan came before this share of the time so far. */
  private static final double QUIET = 0.8;

  /** A count of work may end early once it has passed this, which takes some seconds. */
  private static final long STALL_WORK = 8_000_000_000L;

  /**
   * It ends when the turns since the first share of the work closed less than the second of the
   * gap.
   */
  private static final double STALL_SINCE = 0.65;

  private static final double STALL_GAIN = 0.2;

  private interface Turn {
    void take(long length, boolean proving);
  }

  private final LongFunction<Search<P>> searches;
  private final Prover<P> prover;
  private final Workers workers;
  private final Standing<P> standing;
  private final Reporter reporter;

  /** Keeps one side from running to the time limit after the other has thrown. */
  private volatile boolean failed;

  Schedule(
      LongFunction<Search<P>> searches,
      Prover<P> prover,
      Workers workers,
      Standing<P> standing,
      Reporter reporter) {
    this.searches = searches;
    this.prover = prover;
    this.workers = workers;
    this.standing = standing;
    this.reporter = reporter;
  }

  /** Runs until the standing is settled or the effort, which each of the two gets, is over. */
  void run(long firstTurn, long seed, Effort effort) {
    Search<P> searcher = searches.apply(seed);
    if (!effort.isTimed()) {
      NavigableMap<Long, Double> gapByWork = new TreeMap<>(Map.of(0L, Double.POSITIVE_INFINITY));
      turns(
          firstTurn,
          effort.until(() -> hasStalled(gapByWork)),
          (length, proving) -> {
            onWork(searcher, length, proving, effort);
            gapByWork.put(effort.used(), standing.level() - standing.bound());
          });
      return;
    }
    Effort timed = effort.until(standing::isSettled);
    if (workers.threads() == 1) {
      turns(
          firstTurn,
          timed,
          (length, proving) -> {
            searcher.run(standing, 1, prover::shares, timed.part(length / 2));
            prover.run(standing, timed.part(proving ? length / 2 : 0));
          });
      return;
    }
    Search<P> spare = searches.apply(~seed);
    long quietSince = 0;
    while (!timed.isOver()) {
      double level = standing.level();
      long length = Math.max(firstTurn, timed.used() / PHASES_PER_DOUBLING);
      if (prover.isParallel()) {
        onClock(searcher, spare, workers.threads() / 2, length, timed.part(length));
      } else {
        onClock(searcher, spare, workers.threads() - 1, firstTurn, timed.until(prover::isParallel));
      }
      quietSince = standing.level() < level ? timed.used() : quietSince;
      if (prover.isParallel() && !prover.isSpent() && quietSince < QUIET * (double) timed.used()) {
        prover.run(standing, timed.part(length));
      }
    }
  }

  private static boolean hasStalled(NavigableMap<Long, Double> gapByWork) {
    Map.Entry<Long, Double> last = gapByWork.lastEntry();
    long since = (long) (STALL_SINCE * (double) last.getKey());
    return last.getKey() >= STALL_WORK
        && last.getValue() > (1 - STALL_GAIN) * gapByWork.floorEntry(since).getValue();
  }

  private void onClock(Search<P> searcher, Search<P> spare, int width, long turn, Effort effort) {
    workers.forEach(
        2,
        lane -> {
          try {
            Effort own = effort.fork(Long.MAX_VALUE).until(() -> failed);
            if (lane == 0) {
              searcher.run(standing, width, prover::shares, own);
            } else {
              proveOrSearch(turn, spare, own);
            }
          } catch (RuntimeException | Error e) {
            failed = true;
            throw e;
          }
        });
  }

  private void proveOrSearch(long firstTurn, Search<P> spare, Effort effort) {
    turns(
        firstTurn,
        effort,
        (length, proving) -> {
          if (proving) {
            prover.run(standing, effort.part(length));
          } else {
            spare.run(standing, 1, prover::shares, effort.part(length));
          }
        });
  }

  private void turns(long first, Effort effort, Turn turn) {
    long longest = Math.max(2, effort.left() / FEWEST_TURNS);
    long length = Math.min(first, longest);
    for (int count = 0; !standing.isSettled() && !effort.isOver(); count++) {
      // A stub of a turn at the end would be too short to be of use.
      long now = effort.left() < 3 * length / 2 ? Math.max(2, effort.left()) : length;
      turn.take(now, !prover.isSpent() || count % SPENT_TURNS == 0);
      length = Math.min(longest, (long) (GROWTH * (double) length) + 1);
    }
  }

  private void onWork(Search<P> searcher, long length, boolean proving, Effort effort) {
    double[] shares = prover.shares();
    Standing<P> proved = standing.copy();
    Standing<P> found = standing.copy();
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
            searcher.run(found, FIXED_WIDTH, () -> shares, search);
          }
        });
    standing.merge(proved);
    standing.merge(found);
  }
}
