package org.fkso.solver.travel;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * The travel of a plan that changes, and what each change would save (after Resende and Werneck,
 * extended to needs above 1).
 *
 * <p>For a client that pays for ℓ trips, let a be the cost to its ℓ-th nearest open site, and b to
 * the next. Opening a site at cost d gains a − d. Closing one of its ℓ sites, at cost d, loses b −
 * d. Doing both in one swap wins back b − max(d, a) of that loss, for the opened site's d.
 */
final class TripLedger {
  private final TravelProblem problem;
  private final SwapLists lists;
  private final PairLists rows;
  private final IntConsumer onChange;

  /** By position: where its nearest open entries start in {@link #nearest}. */
  private final int[] slots;

  /** The columns of the trips that each client pays for, or −1. */
  private final int[] nearest;

  private final double[] nearestCosts;
  private final double[] last;
  private final double[] next;

  /** By column. */
  final boolean[] isOpen;

  /** By closed column, the travel that opening it saves. */
  final double[] gain;

  /** By open column, the travel that closing it adds. */
  final double[] loss;

  double travel;
  long work;

  /**
   * Starts at a plan.
   *
   * @param onChange is told each column whose best swap may have changed
   */
  TripLedger(TravelProblem problem, SwapLists lists, boolean[] isOpen, IntConsumer onChange) {
    this.problem = problem;
    this.lists = lists;
    this.isOpen = isOpen;
    this.onChange = onChange;
    rows = lists.byClient;
    int clients = problem.clientCount;
    slots = new int[clients + 1];
    for (int client = 0; client < clients; client++) {
      slots[client + 1] = slots[client] + problem.trips[client];
    }
    nearest = new int[slots[clients]];
    Arrays.fill(nearest, -1);
    nearestCosts = new double[nearest.length];
    last = new double[clients];
    next = new double[clients];
    gain = new double[isOpen.length];
    loss = new double[isOpen.length];
    for (int client = 0; client < clients; client++) {
      if (problem.trips[client] > 0) {
        update(client);
      }
    }
  }

  /** Opens one column and closes another; −1 stands for none. */
  void swap(int opened, int closed) {
    if (opened >= 0) {
      isOpen[opened] = true;
    }
    if (closed >= 0) {
      isOpen[closed] = false;
    }
    updateClientsOf(opened);
    updateClientsOf(closed);
  }

  private void updateClientsOf(int column) {
    if (column < 0) {
      return;
    }
    for (int at = lists.start[column]; at < lists.start[column + 1]; at++) {
      int client = lists.clients[at];
      if (lists.costs[at] <= next[client]) {
        update(client);
      }
    }
    work += 2L * (lists.start[column + 1] - lists.start[column]);
  }

  private void update(int client) {
    double weight = problem.weights[client];
    int firstSlot = slots[client];
    int endSlot = slots[client + 1];
    double oldLast = last[client];
    double oldNext = next[client];
    double change = 0;
    for (int slot = firstSlot; slot < endSlot; slot++) {
      change -= nearestCosts[slot];
      if (nearest[slot] >= 0) {
        loss[nearest[slot]] -= weight * (oldNext - nearestCosts[slot]);
      }
    }
    int[] columns = rows.columns;
    double[] costs = rows.costs;
    int first = rows.start[client];
    int end = rows.start[client + 1];
    int at = first;
    for (int slot = firstSlot; slot < endSlot; slot++, at++) {
      while (at < end && !isOpen[columns[at]]) {
        at++;
      }
      nearest[slot] = at < end ? columns[at] : -1;
      nearestCosts[slot] = at < end ? costs[at] : lists.beyond[client];
    }
    while (at < end && !isOpen[columns[at]]) {
      at++;
    }
    double newLast = nearestCosts[endSlot - 1];
    double newNext = at < end ? costs[at] : lists.beyond[client];
    last[client] = newLast;
    next[client] = newNext;
    for (int slot = firstSlot; slot < endSlot; slot++) {
      change += nearestCosts[slot];
      if (nearest[slot] >= 0) {
        loss[nearest[slot]] += weight * (newNext - nearestCosts[slot]);
      }
    }
    travel += weight * change;
    if (newLast != oldLast) {
      for (at = first; at < end && costs[at] < oldLast; at++) {
        gain[columns[at]] -= weight * (oldLast - costs[at]);
      }
      for (at = first; at < end && costs[at] < newLast; at++) {
        gain[columns[at]] += weight * (newLast - costs[at]);
      }
    }
    if (newLast != oldLast || newNext != oldNext) {
      double reach = Math.max(Math.max(oldLast, newLast), Math.min(oldNext, newNext));
      for (at = first; at < end && costs[at] <= reach; at++) {
        onChange.accept(columns[at]);
      }
    }
    work += 50 + 4L * (at - first);
  }

  /**
   * Adds, by open column, what a swap with this closed one wins back of its loss.
   *
   * @param rivals receives the columns whose entry was 0 before
   * @return how many those are
   */
  int winBack(int column, double[] won, int[] rivals) {
    int count = 0;
    int end = lists.start[column + 1];
    for (int at = lists.start[column]; at < end; at++) {
      int client = lists.clients[at];
      double cost = lists.costs[at];
      double back =
          problem.weights[client] * (next[client] - (cost > last[client] ? cost : last[client]));
      for (int slot = slots[client]; back > 0 && slot < slots[client + 1]; slot++) {
        int rival = nearest[slot];
        if (rival >= 0) {
          if (won[rival] == 0) {
            rivals[count++] = rival;
          }
          won[rival] += back;
        }
      }
    }
    work += 20 + 4L * (end - lists.start[column]);
    return count;
  }
}
