package org.fkso.layer.matrix;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Tells whether it matters which way round a matrix is read. It does when the origins could also be
 * the sites, and some pair then has another cost. A pair that only one reading has proves nothing:
 * a list of each place's nearest neighbours has such gaps.
 */
final class Direction {
  /** Sums of the same lengths in another order differ in their last digits. */
  private static final double SAME_COST = 1e-6;

  private final MatrixPass pass;
  private final PairList pairs;
  private final int clientCount;
  private final int siteCount;

  private Direction(MatrixPass pass, int clientCount, int siteCount) {
    this.pass = pass;
    this.pairs = pass.pairs;
    this.clientCount = clientCount;
    this.siteCount = siteCount;
  }

  static boolean isInDoubt(MatrixPass pass, int clientCount, int siteCount) {
    Direction direction = new Direction(pass, clientCount, siteCount);
    return pass.layout.turnable()
        && pass.turnedHits > 0
        && direction.fitsTurned()
        && direction.differs();
  }

  /** The entries of the other reading are the pairs, turned, and then those that fit only so. */
  private int entries() {
    return pairs.size() + pass.turnedOnly.size();
  }

  private int turnedClient(int entry) {
    return entry < pairs.size()
        ? pass.clientOf(pairs.site(entry))
        : pass.turnedOnly.client(entry - pairs.size());
  }

  private int turnedSite(int entry) {
    return entry < pairs.size()
        ? pass.siteOf(pairs.client(entry))
        : pass.turnedOnly.site(entry - pairs.size());
  }

  private double turnedCost(int entry) {
    return entry < pairs.size() ? pairs.cost(entry) : pass.turnedOnly.cost(entry - pairs.size());
  }

  /** Whether the other reading has costs for as many clients and as many sites. */
  private boolean fitsTurned() {
    BitSet[] own = {new BitSet(), new BitSet()};
    BitSet[] turned = {new BitSet(), new BitSet()};
    for (int entry = 0; entry < entries(); entry++) {
      if (entry < pairs.size()) {
        own[0].set(pairs.client(entry));
        own[1].set(pairs.site(entry));
      }
      if (turnedClient(entry) >= 0 && turnedSite(entry) >= 0) {
        turned[0].set(turnedClient(entry));
        turned[1].set(turnedSite(entry));
      }
    }
    return turned[0].cardinality() >= own[0].cardinality()
        && turned[1].cardinality() >= own[1].cardinality();
  }

  /** Goes through the clients, each with its entries in both readings. */
  private boolean differs() {
    int[] ownHead = filled(clientCount);
    int[] ownNext = new int[pairs.size()];
    int[] turnedHead = filled(clientCount);
    int[] turnedNext = new int[entries()];
    for (int entry = 0; entry < entries(); entry++) {
      if (entry < pairs.size() && !Double.isNaN(pairs.cost(entry))) {
        ownNext[entry] = ownHead[pairs.client(entry)];
        ownHead[pairs.client(entry)] = entry;
      }
      if (turnedClient(entry) >= 0 && turnedSite(entry) >= 0) {
        turnedNext[entry] = turnedHead[turnedClient(entry)];
        turnedHead[turnedClient(entry)] = entry;
      }
    }
    int[] ownEntry = filled(siteCount);
    for (int client = 0; client < clientCount; client++) {
      for (int entry = ownHead[client]; entry >= 0; entry = ownNext[entry]) {
        ownEntry[pairs.site(entry)] = entry;
      }
      for (int entry = turnedHead[client]; entry >= 0; entry = turnedNext[entry]) {
        int own = ownEntry[turnedSite(entry)];
        if (own >= 0 && pairs.client(own) == client && differ(pairs.cost(own), turnedCost(entry))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean differ(double one, double other) {
    return Math.abs(one - other) > SAME_COST * Math.min(one, other);
  }

  private static int[] filled(int length) {
    int[] none = new int[length];
    Arrays.fill(none, -1);
    return none;
  }
}
