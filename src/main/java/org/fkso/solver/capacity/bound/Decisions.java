package org.fkso.solver.capacity.bound;

import java.util.Arrays;
import java.util.BitSet;
import org.fkso.model.Budget;
import org.fkso.solver.capacity.graph.LoadGraph;
import org.fkso.solver.capacity.graph.LoadRow;

/**
 * What a branch has decided, and what follows from it. There is one variable for each site (it is
 * open), each row (it is served) and each pair (the row counts on the site), numbered in that
 * order.
 */
final class Decisions {
  static final byte FREE = 0;
  static final byte YES = 1;
  static final byte NO = 2;

  final LoadGraph graph;
  final byte[] state;

  /** By row, the variable of its first pair; the next row's is the end. */
  final int[] firstPair;

  /** By site, the capacity that the decided pairs leave. */
  final long[] room;

  private final int siteCount;
  private final boolean[] useless;
  private boolean changed;
  private boolean clash;

  Decisions(LoadGraph graph) {
    this.graph = graph;
    siteCount = graph.rules.siteCount;
    firstPair = new int[graph.mainCount + 1];
    firstPair[0] = siteCount + graph.rows.length;
    for (int row = 0; row < graph.mainCount; row++) {
      firstPair[row + 1] = firstPair[row] + graph.rows[row].choices.sites.length;
    }
    state = new byte[firstPair[graph.mainCount]];
    room = new long[siteCount];
    useless = new boolean[siteCount];
    BitSet listed = graph.listedSites();
    for (int site = 0; site < siteCount; site++) {
      int own = site;
      useless[site] =
          !listed.get(site) && graph.rules.budgets.stream().allMatch(any -> any.price(own) >= 0);
    }
  }

  int ofRow(int row) {
    return siteCount + row;
  }

  /** Goes back to what the rules alone decide. */
  void reset() {
    Arrays.fill(state, FREE);
    clash = false;
    for (int site = 0; site < siteCount; site++) {
      state[site] = graph.rules.fixed[site] ? YES : useless[site] ? NO : FREE;
    }
    for (int row = 0; row < graph.rows.length; row++) {
      state[ofRow(row)] = graph.rows[row].must ? YES : graph.rows[row].matters() ? FREE : NO;
    }
  }

  /** Takes a variable for yes, or its complement ({@code ~variable}) for no. */
  void decide(int literal) {
    set(literal < 0 ? ~literal : literal, literal < 0 ? NO : YES);
  }

  private void set(int variable, byte value) {
    changed |= state[variable] == FREE;
    clash |= state[variable] != FREE && state[variable] != value;
    state[variable] = value;
  }

  /** Decides what follows, and tells whether a plan may still exist. */
  boolean propagate() {
    do {
      changed = false;
      graph.rules.budgets.forEach(this::keepWithin);
      countLoads();
      for (int row = 0; row < graph.rows.length && !clash; row++) {
        if (row < graph.mainCount) {
          followMainRow(row);
        } else {
          followStandard(row);
        }
      }
      keepTargets();
    } while (changed && !clash);
    return !clash;
  }

  private void keepWithin(Budget budget) {
    long left = budget.limit();
    for (int site = 0; site < siteCount; site++) {
      long price = budget.price(site);
      left -= state[site] == YES || (state[site] == FREE && price < 0) ? price : 0;
    }
    clash |= left < 0;
    for (int site = 0; site < siteCount; site++) {
      if (state[site] == FREE && Math.abs(budget.price(site)) > left) {
        set(site, budget.price(site) > 0 ? NO : YES);
      }
    }
  }

  private void countLoads() {
    System.arraycopy(graph.rules.room, 0, room, 0, siteCount);
    for (int row = 0; row < graph.mainCount; row++) {
      for (int pair = firstPair[row]; pair < firstPair[row + 1]; pair++) {
        if (state[pair] == YES) {
          int site = graph.rows[row].choices.sites[pair - firstPair[row]];
          set(site, YES);
          room[site] -= graph.rows[row].load;
          clash |= room[site] < 0;
        }
      }
    }
  }

  private void followMainRow(int row) {
    LoadRow own = graph.rows[row];
    int first = firstPair[row];
    int held = 0;
    int heldFar = 0;
    int possible = 0;
    int possibleNear = 0;
    for (int at = 0; at < own.choices.sites.length; at++) {
      int site = own.choices.sites[at];
      if (state[first + at] == FREE && (state[site] == NO || room[site] < own.load)) {
        state[first + at] = NO;
      }
      int near = at < own.choices.near ? 1 : 0;
      held += state[first + at] == YES ? 1 : 0;
      heldFar += state[first + at] == YES ? 1 - near : 0;
      possible += state[first + at] != NO ? 1 : 0;
      possibleNear += state[first + at] != NO ? near : 0;
    }
    if (heldFar > 0 || (possibleNear < own.need && !own.choices.nearBeyond)) {
      set(ofRow(row), NO);
    } else if (held > 0 && !graph.rules.isForTravel()) {
      set(ofRow(row), YES);
    }
    boolean assigned = graph.mustBeAssigned(row) || state[ofRow(row)] == YES;
    clash |= held > own.need || (assigned && possible < own.need && own.choices.isComplete());
    if (held == own.need || (!assigned && state[ofRow(row)] == NO)) {
      settle(first, firstPair[row + 1], NO);
    } else if (assigned && possible == own.need && own.choices.isComplete()) {
      settle(first, firstPair[row + 1], YES);
    } else if (state[ofRow(row)] == YES) {
      settle(first + own.choices.near, firstPair[row + 1], NO);
    }
  }

  private void settle(int from, int to, byte value) {
    for (int variable = from; variable < to; variable++) {
      if (state[variable] == FREE) {
        set(variable, value);
      }
    }
  }

  private void followStandard(int row) {
    LoadRow own = graph.rows[row];
    int possible = 0;
    for (int site : own.choices.sites) {
      possible += state[site] != NO ? 1 : 0;
    }
    if (possible < own.need) {
      set(ofRow(row), NO);
    } else if (possible == own.need && state[ofRow(row)] == YES) {
      for (int site : own.choices.sites) {
        settle(site, site + 1, YES);
      }
    }
  }

  private void keepTargets() {
    long[] spare = Arrays.stream(graph.rules.least).map(least -> -least).toArray();
    for (int row = 0; row < graph.rows.length; row++) {
      for (int target : graph.rows[row].targets) {
        spare[target] += state[ofRow(row)] != NO ? graph.rows[row].weight : 0;
      }
    }
    clash |= Arrays.stream(spare).anyMatch(units -> units < 0);
    for (int row = 0; row < graph.rows.length; row++) {
      for (int target : graph.rows[row].targets) {
        if (graph.rows[row].weight > spare[target]) {
          settle(ofRow(row), ofRow(row) + 1, YES);
        }
      }
    }
  }
}
