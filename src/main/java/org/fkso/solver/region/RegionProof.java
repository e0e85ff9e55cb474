package org.fkso.solver.region;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fkso.model.Workers;
import org.fkso.solver.bound.Balance;
import org.fkso.solver.bound.RegionSplit;
import org.fkso.solver.bound.Relaxation;
import org.fkso.solver.core.Effort;
import org.fkso.solver.core.SeededRandom;

/**
 * The proof by regions for one graph. It works in rounds, each on the regions that promise most for
 * their work, side by side. On a count of work, the result does not depend on the threads.
 */
public final class RegionProof {
  private static final int FEWEST_AT_ONCE = 2;
  private static final int MOST_AT_ONCE = 16;

  /** A region takes part in a round if it promises this share of the best. */
  private static final double NEAR_BEST = 0.4;

  private static final long SLICE = 20_000_000;

  private static final int SET_UP_AT_ONCE = 8;

  private final RegionSplit split;
  private final Workers workers;
  private final List<RegionBound> regions = new ArrayList<>();
  private double firstShortfall;

  /** Splits the relaxation's graph into regions with about so many partly open sites. */
  public RegionProof(Relaxation lp, double size, Workers workers, Effort effort) {
    this.workers = workers;
    split = RegionSplit.of(lp, size);
    effort.spend(60 * lp.graph().pairCount());
  }

  /** Whether each region has its first bounds. Nothing is known before. */
  public boolean isSetUp() {
    return regions.size() == split.regionCount();
  }

  private void setUpMore(Effort effort) {
    int done = regions.size();
    RegionBound[] more = new RegionBound[Math.min(SET_UP_AT_ONCE, split.regionCount() - done)];
    effort.sideBySide(
        workers,
        more.length,
        (own, at) ->
            more[at] =
                new RegionBound(split.region(done + at, own), new SeededRandom(done + at), own));
    regions.addAll(List.of(more));
    firstShortfall = isSetUp() ? balance().shortfall() : 0;
  }

  public int regionCount() {
    return split.regionCount();
  }

  /** What is proven so far. */
  public Balance balance() {
    if (!isSetUp()) {
      throw new IllegalStateException("some regions have no bound yet");
    }
    return split.with(regions.stream().mapToDouble(RegionBound::upper).sum());
  }

  /** The shortfall before any branching, which is about that of the relaxation. */
  public double firstShortfall() {
    return firstShortfall;
  }

  /** A shortfall below which these regions cannot get. It proves nothing. */
  public double leastShortfall() {
    return split.with(regions.stream().mapToDouble(RegionBound::lower).sum()).shortfall();
  }

  public boolean isSolved() {
    return isSetUp() && regions.stream().allMatch(RegionBound::isSolved);
  }

  /** Runs one round. */
  public void advance(Effort effort) {
    if (!isSetUp()) {
      setUpMore(effort);
      return;
    }
    List<RegionBound> open =
        regions.stream()
            .filter(region -> !region.isSolved())
            .sorted(Comparator.comparingDouble(region -> -region.promise()))
            .toList();
    int threads = effort.isTimed() ? workers.threads() : 0;
    long near =
        open.stream()
            .limit(MOST_AT_ONCE)
            .filter(region -> region.promise() >= NEAR_BEST * open.get(0).promise())
            .count();
    int count =
        (int) Math.min(open.size(), Math.max(near + near % 2, Math.max(FEWEST_AT_ONCE, threads)));
    double enough = Math.max(1, balance().slack() + 1);
    effort.sideBySide(
        workers,
        count,
        (own, at) -> {
          Effort slice = own.part(SLICE);
          while (!open.get(at).isSolved() && !slice.isOver()) {
            open.get(at).advance(enough, slice);
          }
        });
  }
}
