package org.fkso.model;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The cost d(v, i) between clients and sites, asked for in bulk so that no one holds clients ×
 * sites. A cost is zero or more, and infinite where there is no way.
 *
 * <p>Every method must agree on each pair's cost to the last bit, whatever was asked before and
 * however many threads run: the proofs compare costs from different methods. Implementations are
 * thread-safe. A radius is finite; {@link Double#MAX_VALUE} asks for all reachable pairs.
 */
public interface Costs {
  int clientCount();

  int siteCount();

  /** Whether the triangle inequality is known to hold, on which the paper's factor depends. */
  boolean isMetric();

  /**
   * All clients, so ordered that neighbours tend to have the same sites in reach. Any fixed
   * permutation is correct; a good one makes the runs of {@link #within} long and the solver fast.
   */
  int[] clientOrder();

  /**
   * For each site, the clients at a cost of at most {@code radius}, as runs of positions in {@link
   * #clientOrder}: {@code start0, end0, start1, end1, ...}, strictly rising, ends exclusive.
   */
  int[][] within(double radius);

  /** As {@link #within(double)}, but the sites that are not wanted may be left empty. */
  default int[][] within(double radius, BitSet wanted) {
    return within(radius);
  }

  /** As {@link #within(double)}, with a radius for each client. */
  default int[][] within(double[] radii) {
    return OwnRadii.within(this, radii);
  }

  /** The smallest cost of any pair that is above {@code radius}; infinite when there is none. */
  double above(double radius);

  /** The largest cost of any pair that is at most {@code radius}; -1 when there is none. */
  double atMost(double radius);

  /**
   * Each client's nearest sites among {@code open}, the lower site first on a tie.
   *
   * @param counts how many to find, per client; fewer are given when fewer can be reached
   */
  Nearest nearest(int[] open, int[] counts);

  /**
   * As {@link #nearest}, but costs that take long may give up, and give nothing.
   *
   * @param stop asked from any thread; once true, it must stay so
   */
  default Optional<Nearest> nearestUnless(BooleanSupplier stop, int[] open, int[] counts) {
    return Optional.of(nearest(open, counts));
  }

  /**
   * The same costs for these clients alone, numbered as given. Empty where that would not make
   * {@link #within} any cheaper.
   */
  default Optional<Costs> ofClients(int[] clients) {
    return Optional.empty();
  }

  /** A way to stream pairs that is much faster than {@link #nearest}, where there is one. */
  default Optional<PairScan> pairScan() {
    return Optional.empty();
  }

  /**
   * The radius of the plan that opens these sites.
   *
   * @param deciding gives the radius for the clients' reaches. It picks one of them by their order
   *     alone, or gives 0 or infinity whatever they are
   */
  default double radius(int[] open, int[] needs, ToDoubleFunction<double[]> deciding) {
    return deciding.applyAsDouble(nearest(open, needs).reach(needs));
  }

  /** A set of positions as the runs that {@link #within} gives. */
  static int[] runsOf(BitSet positions) {
    IntStream.Builder edges = IntStream.builder();
    for (int start = positions.nextSetBit(0); start >= 0; ) {
      int end = positions.nextClearBit(start);
      edges.add(start).add(end);
      start = positions.nextSetBit(end);
    }
    return edges.build().toArray();
  }
}
