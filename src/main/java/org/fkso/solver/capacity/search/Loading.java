package org.fkso.solver.capacity.search;

import java.util.Arrays;
import org.fkso.model.Nearest;
import org.fkso.solver.capacity.graph.Allocation;
import org.fkso.solver.capacity.graph.LoadGraph;
import org.fkso.solver.capacity.graph.LoadRow;

/**
 * A plan under change: which sites are open, and which rows load them. Each change is logged, so
 * that a move can be tried and taken back.
 *
 * <p>A main row has a <em>slot</em> for each site that it needs. A slot is empty, or holds a
 * position among the row's choices.
 */
final class Loading {
  final LoadGraph graph;
  final Scorecard score;
  final Spending spending;
  final IndexSet openSites;
  final boolean[] open;

  /** By site, the capacity that is left. */
  final long[] room;

  /** By row, its sites and its load. */
  final int[][] choices;

  final long[] load;

  /** By row, the first of its slots; the next row's is the end. */
  final int[] firstSlot;

  final int[] rowOf;

  /** By slot, the position that it holds, or -1. */
  final int[] held;

  /** By site, the slots that hold it: the first {@link #memberCount} of the array. */
  final int[][] members;

  final int[] memberCount;

  /** By row, how many of its choices within the radius are open. */
  final int[] openInReach;

  final SiteReach reach;

  /** Counts the work done, about one for each nanosecond. */
  long work;

  private final double[] travelWeight;
  private final int[] memberAt;
  private final int[] filled;
  private final int[] filledNear;
  private int[] log = new int[256];
  private int logged;

  Loading(LoadGraph graph, Scorecard score) {
    this.graph = graph;
    this.score = score;
    int siteCount = graph.rules.siteCount;
    int rowCount = graph.rows.length;
    spending = new Spending(graph.rules);
    openSites = new IndexSet(siteCount);
    open = new boolean[siteCount];
    room = graph.rules.room.clone();
    choices = new int[rowCount][];
    load = new long[rowCount];
    travelWeight = new double[rowCount];
    firstSlot = new int[rowCount + 1];
    for (int row = 0; row < rowCount; row++) {
      LoadRow own = graph.rows[row];
      choices[row] = own.choices.sites;
      load[row] = own.load;
      travelWeight[row] = graph.travelWeight(row);
      boolean loads = row < graph.mainCount && own.need <= choices[row].length;
      firstSlot[row + 1] = firstSlot[row] + (loads ? own.need : 0);
    }
    rowOf = new int[firstSlot[rowCount]];
    for (int row = 0; row < rowCount; row++) {
      Arrays.fill(rowOf, firstSlot[row], firstSlot[row + 1], row);
    }
    held = new int[rowOf.length];
    Arrays.fill(held, -1);
    memberAt = new int[rowOf.length];
    members = new int[siteCount][0];
    memberCount = new int[siteCount];
    openInReach = new int[rowCount];
    filled = new int[rowCount];
    filledNear = new int[rowCount];
    reach = new SiteReach(graph);
    work = 100L * rowCount + (graph.hasCosts ? 60 : 8) * graph.pairCount;
  }

  /** Gives each row the sites that its first client has in the plan, where they are to be had. */
  void copyAssignment(Allocation plan) {
    Nearest assignment = plan.assignment();
    for (int row = 0; row < graph.mainCount && plan != Allocation.NONE; row++) {
      int client = graph.rows[row].clients[0];
      for (int rank = 0; rank < Math.min(slotCount(row), assignment.count(client)); rank++) {
        int site = assignment.site(client, rank);
        int at = positionOf(row, site);
        if (at < 0 || !open[site] || room[site] < load[row]) {
          clear(row);
          break;
        }
        hold(firstSlot[row] + rank, at);
      }
    }
    commit();
  }

  int positionOf(int row, int site) {
    int[] sites = choices[row];
    for (int at = 0; at < sites.length; at++) {
      if (sites[at] == site) {
        work += at;
        return at;
      }
    }
    return -1;
  }

  int slotCount(int row) {
    return firstSlot[row + 1] - firstSlot[row];
  }

  boolean isAssigned(int row) {
    return filled[row] > 0;
  }

  int siteOf(int slot) {
    return choices[rowOf[slot]][held[slot]];
  }

  /** Whether one of the row's slots holds this position. */
  boolean holds(int row, int at) {
    for (int slot = firstSlot[row]; slot < firstSlot[row + 1]; slot++) {
      if (held[slot] == at) {
        return true;
      }
    }
    return false;
  }

  /** What this choice of the row adds to the travel. */
  double travel(int row, int at) {
    return graph.hasCosts ? travelWeight[row] * graph.rows[row].choices.costs[at] : 0;
  }

  /** Puts a position into a slot, or empties it with -1. The caller minds the site's room. */
  void hold(int slot, int at) {
    note(slot, held[slot]);
    change(slot, at);
  }

  void clear(int row) {
    for (int slot = firstSlot[row]; slot < firstSlot[row + 1]; slot++) {
      if (held[slot] >= 0) {
        hold(slot, -1);
      }
    }
  }

  /** Opens a closed site, or closes an open one that nobody loads. */
  void flip(int site) {
    note(-1, site);
    toggle(site);
  }

  int mark() {
    return logged;
  }

  void undo(int mark) {
    while (logged > mark) {
      logged -= 2;
      if (log[logged] < 0) {
        toggle(log[logged + 1]);
      } else {
        change(log[logged], log[logged + 1]);
      }
    }
  }

  void commit() {
    logged = 0;
  }

  boolean isValid() {
    return score.keepsTheRules() && spending.excess() == 0;
  }

  Allocation allocation() {
    work += 60L * graph.rules.question.costs().clientCount() + open.length;
    return graph.allocation(
        open, row -> Arrays.copyOfRange(held, firstSlot[row], firstSlot[row] + filled[row]));
  }

  private void note(int first, int second) {
    if (logged == log.length) {
      log = Arrays.copyOf(log, 2 * logged);
    }
    log[logged++] = first;
    log[logged++] = second;
  }

  private void change(int slot, int at) {
    int row = rowOf[slot];
    LoadRow own = graph.rows[row];
    int before = held[slot];
    if (before >= 0) {
      int site = choices[row][before];
      int last = members[site][--memberCount[site]];
      members[site][memberAt[slot]] = last;
      memberAt[last] = memberAt[slot];
      room[site] += load[row];
      filled[row]--;
      filledNear[row] -= before < own.choices.near ? 1 : 0;
      score.addTravel(-travel(row, before));
    }
    held[slot] = at;
    if (at >= 0) {
      int site = choices[row][at];
      if (memberCount[site] == members[site].length) {
        members[site] = Arrays.copyOf(members[site], 2 * memberCount[site] + 8);
      }
      memberAt[slot] = memberCount[site];
      members[site][memberCount[site]++] = slot;
      room[site] -= load[row];
      filled[row]++;
      filledNear[row] += at < own.choices.near ? 1 : 0;
      score.addTravel(travel(row, at));
    }
    score.update(row, filled[row] == own.need, filledNear[row] == own.need);
    work += 25;
  }

  private void toggle(int site) {
    open[site] = !open[site];
    openSites.set(site, open[site]);
    int step = open[site] ? 1 : -1;
    spending.add(site, step);
    for (int row : reach.counted[site]) {
      openInReach[row] += step;
      if (row >= graph.mainCount) {
        score.update(row, true, openInReach[row] >= graph.rows[row].need);
      }
    }
    work += 20 + reach.counted[site].length;
  }
}
