package org.fkso.solver.capacity.search;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.fkso.solver.core.SeededRandom;

/**
 * Takes rows off their sites and gives them sites anew, one by one and in a varying order: the ruin
 * and the recreation of the search.
 */
final class Reloader {
  /** Now and then a site is passed over, so that the same rows need not end the same way. */
  private static final int BLINK_ONE_IN = 50;

  private final Loading loading;
  private final SeededRandom random;
  private final RoomMaker roomMaker;
  private final IndexSet waiting;
  private long[] keys = new long[64];

  Reloader(Loading loading, SeededRandom random) {
    this.loading = loading;
    this.random = random;
    roomMaker = new RoomMaker(loading);
    waiting = new IndexSet(loading.graph.mainCount);
  }

  /** Takes the row off its sites, if it has any, and lets it wait for new ones. */
  void release(int row) {
    if (loading.slotCount(row) > 0) {
      loading.clear(row);
      waiting.set(row, true);
    }
  }

  void releaseAll(int site) {
    while (loading.memberCount[site] > 0) {
      release(loading.rowOf[loading.members[site][0]]);
    }
  }

  /** Lets every row wait that has no sites. */
  void releaseUnassigned() {
    for (int row = 0; row < loading.graph.mainCount; row++) {
      if (!loading.isAssigned(row)) {
        release(row);
      }
    }
  }

  /** Takes all rows off their sites, and assigns them by a {@link PriceAuction}. */
  void auctionAnew(BooleanSupplier stopped) {
    int[] rows = IntStream.range(0, loading.graph.mainCount).filter(loading::isAssigned).toArray();
    for (int row : rows) {
      loading.clear(row);
    }
    new PriceAuction(loading).run(rows, stopped);
    releaseUnassigned();
    assignWaiting(!stopped.getAsBoolean(), false);
  }

  /** The most by which the score can fall when the waiting rows get their sites. */
  double promise() {
    double promise = 0;
    for (int at = 0; at < waiting.size(); at++) {
      int row = waiting.get(at);
      promise += canBeAssigned(row) ? loading.score.valueOf(row) : 0;
    }
    loading.work += 8L * waiting.size();
    return promise;
  }

  private boolean canBeAssigned(int row) {
    return loading.graph.hasCosts || loading.openInReach[row] >= loading.slotCount(row);
  }

  /** Leaves the waiting rows without sites. */
  void forget() {
    while (waiting.size() > 0) {
      waiting.set(waiting.get(waiting.size() - 1), false);
    }
  }

  /**
   * Gives sites to the waiting rows, as far as there is room.
   *
   * @param chains whether other rows may be moved to make room
   * @param varied whether to take chances, rather than the order and sites that look best
   */
  void assignWaiting(boolean chains, boolean varied) {
    int count = order(varied);
    int failed = 0;
    long lacking = 0;
    for (int at = 0; at < count; at++) {
      int row = RankKeys.item(keys[at]);
      if (!assign(row, varied)) {
        keys[failed++] = keys[at];
        lacking += loading.load[row];
      }
    }
    roomMaker.reset();
    for (int at = 0; at < failed && chains; at++) {
      int row = RankKeys.item(keys[at]);
      if (loading.score.valueOf(row) > 0 && !assign(row, false)) {
        assignByChains(row, lacking);
      }
      lacking -= loading.load[row];
    }
  }

  private int order(boolean varied) {
    if (keys.length < waiting.size()) {
      keys = new long[2 * waiting.size()];
    }
    int style = varied ? random.below(4) : 0;
    int count = 0;
    for (int at = 0; at < waiting.size(); at++) {
      int row = waiting.get(at);
      if (canBeAssigned(row)) {
        double noise = varied ? 0.5 + random.fraction() : 1;
        keys[count++] = RankKeys.of(-urgency(row, style) * noise, row);
      }
    }
    forget();
    Arrays.sort(keys, 0, count);
    loading.work += 40L * count;
    return count;
  }

  private double urgency(int row, int style) {
    double load = (double) loading.load[row] + 1e-9;
    if (!loading.graph.rules.isForTravel() && !loading.score.isRequired(row)) {
      // Rows that may be turned away come last, and among them the least worth for their load.
      double value = loading.score.valueOf(row);
      return -load * loading.slotCount(row) / (style == 1 ? value * load : value + 1e-30) - 1e-30;
    }
    if (style == 1) {
      return load;
    }
    if (style == 2) {
      return random.fraction();
    }
    if (loading.graph.hasCosts) {
      return regret(row) / (style == 0 ? load : 1);
    }
    return (style == 0 ? 1 : load) / (loading.openInReach[row] - loading.slotCount(row) + 0.1);
  }

  /** What the row loses if the last of its best open sites is not to be had. */
  private double regret(int row) {
    int[] sites = loading.choices[row];
    int found = 0;
    double last = 0;
    for (int at = 0; at < sites.length; at++) {
      if (loading.open[sites[at]]) {
        if (found++ == loading.slotCount(row)) {
          loading.work += at;
          return loading.travel(row, at) - last;
        }
        last = loading.travel(row, at);
      }
    }
    return Float.MAX_VALUE / 4;
  }

  /** Gives the row its nearest sites with room, or without costs the roomiest; or none. */
  private boolean assign(int row, boolean varied) {
    int mark = loading.mark();
    for (int slot = loading.firstSlot[row]; slot < loading.firstSlot[row + 1]; slot++) {
      int at = loading.graph.hasCosts ? nearest(row, varied) : roomiest(row, varied);
      if (at < 0) {
        loading.undo(mark);
        return false;
      }
      loading.hold(slot, at);
    }
    return true;
  }

  private int nearest(int row, boolean varied) {
    int[] sites = loading.choices[row];
    long load = loading.load[row];
    int passed = -1;
    for (int at = 0; at < sites.length; at++) {
      if (loading.open[sites[at]] && loading.room[sites[at]] >= load && !loading.holds(row, at)) {
        if (passed >= 0 || !varied || random.below(BLINK_ONE_IN) > 0) {
          loading.work += 15 + at;
          return at;
        }
        passed = at;
      }
    }
    loading.work += sites.length;
    return passed;
  }

  private int roomiest(int row, boolean varied) {
    int[] sites = loading.choices[row];
    long load = loading.load[row];
    int best = -1;
    double most = -1;
    int left = loading.openInReach[row];
    for (int at = 0; left > 0; at++) {
      if (loading.open[sites[at]]) {
        left--;
        long room = loading.room[sites[at]];
        if (room >= load && !loading.holds(row, at)) {
          double appeal = varied ? (double) room * random.fraction() : (double) room;
          if (appeal > most) {
            most = appeal;
            best = at;
          }
        }
      }
    }
    loading.work += 10 + sites.length + 5L * loading.openInReach[row];
    return best;
  }

  /** If the row finds too few sites, the others go back only where moving them added travel. */
  private void assignByChains(int row, long lacking) {
    int mark = loading.mark();
    int[] sites = loading.choices[row];
    long load = loading.load[row];
    int slot = loading.firstSlot[row];
    int end = loading.firstSlot[row + 1];
    int[] found = new int[end - slot];
    int count = 0;
    for (int at = 0; at < sites.length && count < found.length; at++) {
      int site = sites[at];
      if (loading.open[site]
          && (loading.room[site] >= load
              || roomMaker.clear(site, load, loading.graph.hasCosts ? load : lacking))) {
        // The room is set aside, or the next chain would use it up.
        loading.room[site] -= load;
        found[count++] = at;
      }
    }
    for (int at = 0; at < count; at++) {
      loading.room[sites[found[at]]] += load;
      if (count == found.length) {
        loading.hold(slot + at, found[at]);
      }
    }
    if (count < found.length && loading.graph.hasCosts) {
      loading.undo(mark);
    }
    loading.work += sites.length;
  }
}
