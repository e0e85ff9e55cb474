package org.fkso.solver.capacity.search;

/**
 * Makes room at a full site by passing its rows on to other open sites, which pass on theirs in
 * turn. These are the augmenting paths of a flow, but with whole loads: no site is ever over its
 * capacity, and no row leaves its radius.
 */
final class RoomMaker {
  private static final int LONGEST_CHAIN = 200;

  private final Loading loading;

  /** By site, the round in which it was last found to lead nowhere, or is on the present chain. */
  private final int[] barred;

  private final boolean[] onChain;
  private int round;

  RoomMaker(Loading loading) {
    this.loading = loading;
    barred = new int[loading.open.length];
    onChain = new boolean[loading.open.length];
  }

  /** Forgets which sites lead nowhere. Call it whenever room may have come up elsewhere. */
  void reset() {
    round++;
  }

  /** Tries for the room that is wanted, and tells whether the site has at least what is needed. */
  boolean clear(int site, long needed, long wanted) {
    if (barred[site] != round && needed <= loading.graph.rules.room[site]) {
      gather(site, Math.min(wanted, loading.graph.rules.room[site]), 0);
    }
    return loading.room[site] >= needed;
  }

  private void gather(int site, long wanted, int depth) {
    barred[site] = round;
    onChain[site] = true;
    if (passOn(site, wanted, -1) || (depth < LONGEST_CHAIN && passOn(site, wanted, depth))) {
      barred[site] = round - 1;
    }
    onChain[site] = false;
  }

  /** Moves rows off the site; with a depth from 0, also to sites that must first make room. */
  private boolean passOn(int site, long wanted, int depth) {
    boolean[] open = loading.open;
    long[] room = loading.room;
    for (int member = loading.memberCount[site] - 1; member >= 0 && room[site] < wanted; member--) {
      int slot = loading.members[site][member];
      int row = loading.rowOf[slot];
      long load = loading.load[row];
      if (load == 0
          || (!loading.graph.hasCosts && loading.openInReach[row] == loading.slotCount(row))) {
        continue;
      }
      int[] sites = loading.choices[row];
      int near = loading.graph.rows[row].choices.near;
      int end = loading.held[slot] < near ? near : sites.length;
      loading.work += 10 + end;
      for (int at = 0; at < end; at++) {
        int other = sites[at];
        if (!open[other] || onChain[other]) {
          continue;
        }
        boolean deeper = room[other] < load && depth >= 0 && barred[other] != round;
        if ((room[other] >= load || deeper) && !loading.holds(row, at)) {
          if (deeper) {
            gather(other, Math.max(load, wanted - room[site]), depth + 1);
          }
          if (room[other] >= load) {
            loading.hold(slot, at);
            break;
          }
        }
      }
    }
    return room[site] >= wanted;
  }
}
