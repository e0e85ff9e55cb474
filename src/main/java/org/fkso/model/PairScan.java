package org.fkso.model;

import java.util.function.IntFunction;

/**
 * Streams the pairs near each client, so that sums over very many pairs need no memory. Clients are
 * known by their position in {@link Costs#clientOrder}. Implementations are thread-safe.
 *
 * <p>For speed, a cost may be given slightly too low, but never too high. Which pairs are given is
 * always decided by the true cost.
 */
public interface PairScan {
  /** Block b holds the positions from b × BLOCK on. */
  int BLOCK = 1024;

  /** Receives the clients of one block in rising order, from one thread. */
  interface PairVisitor {
    /** Takes a client's first {@code size} sites and costs, in any order, and may change them. */
    void visit(int position, int[] sites, double[] costs, int size);

    /** Follows the block's last client. */
    default void finish() {}

    /** Whether to pass over the block, as when the run is cancelled. */
    default boolean skips() {
      return false;
    }
  }

  /**
   * Gives each client those of the sites that cost at most its limit.
   *
   * @param limits by position, and finite; a client with a negative limit is passed over. A scan
   *     that cannot reach as far as a limit lowers it in this array
   * @param visitors makes the visitor of a block. Blocks run side by side
   */
  void scan(int[] sites, double[] limits, IntFunction<PairVisitor> visitors);

  /**
   * By position, a limit that just takes in the client's nearest open sites. It is infinite when
   * the client reaches fewer, and −1 for the count 0.
   *
   * @param counts by position
   */
  double[] limitsFor(int[] open, int[] counts);

  /** The same scan with every cost as {@link Costs#nearest} gives it, which may be much slower. */
  default PairScan exact() {
    return this;
  }
}
