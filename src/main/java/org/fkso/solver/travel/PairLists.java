package org.fkso.solver.travel;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.fkso.model.Heap;
import org.fkso.model.PairScan;
import org.fkso.solver.core.Effort;

/**
 * For each client, those of some sites that lie within its <em>horizon</em>, nearest first. Nothing
 * changes once they are listed, so threads may share them.
 */
final class PairLists implements PairScan {
  private static final double BYTES_PER_PAIR = 24;
  private static final int FULLEST_RING = 40;

  /** By column, the site; rising. */
  final int[] sites;

  /** By site, its column, or −1. */
  final int[] columnOf;

  /** By position, the cost up to which the list is complete; negative for a client left out. */
  final double[] horizon;

  /** A client's entries run from its start to the next one's. */
  final int[] start;

  final int[] columns;
  final double[] costs;

  /** Lists the pairs. It takes over the horizons, and lowers those that the source cannot reach. */
  PairLists(PairScan source, int siteCount, int[] sites, double[] horizon, Effort effort) {
    this.sites = sites;
    this.horizon = horizon;
    columnOf = new int[siteCount];
    Arrays.fill(columnOf, -1);
    for (int column = 0; column < sites.length; column++) {
      columnOf[sites[column]] = column;
    }
    start = new int[horizon.length + 1];
    BlockLists[] blocks = new BlockLists[(horizon.length + BLOCK - 1) / BLOCK];
    Arrays.setAll(blocks, block -> new BlockLists());
    source.scan(sites, horizon, block -> blocks[block]);
    long size = Arrays.stream(blocks).mapToLong(block -> block.size).sum();
    Heap.require(BYTES_PER_PAIR * (double) size, "Listing the sites near each client");
    for (int position = 0; position < horizon.length; position++) {
      start[position + 1] += start[position];
    }
    columns = new int[Math.toIntExact(size)];
    costs = new double[columns.length];
    for (int block = 0; block < blocks.length; block++) {
      BlockLists lists = blocks[block];
      System.arraycopy(lists.blockColumns, 0, columns, start[block * BLOCK], lists.size);
      System.arraycopy(lists.blockCosts, 0, costs, start[block * BLOCK], lists.size);
    }
    effort.spend(25 * size + 80L * horizon.length + siteCount);
  }

  private final class BlockLists implements PairVisitor {
    int[] blockColumns = new int[0];
    double[] blockCosts = new double[0];
    int[] ringEnds = new int[0];
    int size;

    @Override
    public void visit(int position, int[] near, double[] nearCosts, int count) {
      if (size + count > blockCosts.length) {
        blockColumns = Arrays.copyOf(blockColumns, 3 * (size + count) / 2 + BLOCK);
        blockCosts = Arrays.copyOf(blockCosts, blockColumns.length);
      }
      double farthest = 0;
      boolean sorted = true;
      for (int at = 0; at < count; at++) {
        sorted &= nearCosts[at] >= farthest;
        farthest = nearCosts[at] > farthest ? nearCosts[at] : farthest;
        blockColumns[size + at] = columnOf[near[at]];
        blockCosts[size + at] = nearCosts[at];
      }
      if (!sorted) {
        sortByRings(near, nearCosts, count, farthest);
      }
      size += count;
      start[position + 1] = count;
    }

    /** On a map, rings of equal area hold about as many sites each, which leaves little to sort. */
    private void sortByRings(int[] near, double[] nearCosts, int count, double farthest) {
      if (ringEnds.length < count + 2) {
        ringEnds = new int[2 * count + 2];
      }
      Arrays.fill(ringEnds, 0, count + 2, 0);
      double perCost = Math.min(Double.MAX_VALUE, 1 / farthest);
      int fullest = 0;
      for (int at = 0; at < count; at++) {
        fullest = Math.max(fullest, ++ringEnds[ring(nearCosts[at] * perCost, count) + 1]);
      }
      for (int ring = 0; ring < count; ring++) {
        ringEnds[ring + 1] += ringEnds[ring];
      }
      for (int at = 0; at < count; at++) {
        int entry = size + ringEnds[ring(nearCosts[at] * perCost, count)]++;
        blockColumns[entry] = columnOf[near[at]];
        blockCosts[entry] = nearCosts[at];
      }
      if (fullest > FULLEST_RING) {
        KeySort.sort(blockCosts, blockColumns, size, size + count);
      } else {
        KeySort.insert(blockCosts, blockColumns, size, size + count);
      }
    }

    private static int ring(double share, int count) {
      return Math.min(count, (int) (share * share * count));
    }
  }

  int size() {
    return costs.length;
  }

  /** Runs in the caller's thread alone, since the lists are few where they are scanned often. */
  @Override
  public void scan(int[] wanted, double[] limits, IntFunction<PairVisitor> visitors) {
    int[] taken = marks(wanted);
    int[] found = new int[sites.length + 1];
    double[] foundCosts = new double[found.length];
    for (int from = 0; from < limits.length; from += BLOCK) {
      PairVisitor visitor = visitors.apply(from / BLOCK);
      if (visitor.skips()) {
        continue;
      }
      for (int position = from; position < Math.min(limits.length, from + BLOCK); position++) {
        double limit = Math.min(limits[position], horizon[position]);
        limits[position] = limit;
        int size = 0;
        for (int at = start[position]; at < start[position + 1] && costs[at] <= limit; at++) {
          found[size] = sites[columns[at]];
          foundCosts[size] = costs[at];
          size += taken[columns[at]];
        }
        if (limit >= 0) {
          visitor.visit(position, found, foundCosts, size);
        }
      }
      visitor.finish();
    }
  }

  /** A site beyond the horizon counts as out of reach. */
  @Override
  public double[] limitsFor(int[] open, int[] counts) {
    int[] taken = marks(open);
    double[] limits = new double[counts.length];
    for (int position = 0; position < limits.length; position++) {
      int missing = counts[position];
      int at = start[position];
      while (missing > 0 && at < start[position + 1]) {
        missing -= taken[columns[at++]];
      }
      limits[position] =
          counts[position] == 0 ? -1 : missing > 0 ? Double.POSITIVE_INFINITY : costs[at - 1];
    }
    return limits;
  }

  /** By column, 1 for these sites and 0 for the others. */
  int[] marks(int[] some) {
    int[] marks = new int[sites.length];
    for (int site : some) {
      if (columnOf[site] >= 0) {
        marks[columnOf[site]] = 1;
      }
    }
    return marks;
  }
}
