package org.fkso.solver.travel;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Which sites a branch has opened, which it has closed, and which are still free. */
final class SiteChoices {
  private static final byte FREE = 0;
  private static final byte OPEN = 1;
  private static final byte CLOSED = 2;

  private final TravelProblem problem;
  private final byte[] states;

  /** The fixed sites are open, and all others free. */
  SiteChoices(TravelProblem problem) {
    this(problem, new byte[problem.siteCount]);
    Arrays.stream(problem.fixedSites).forEach(this::open);
  }

  private SiteChoices(TravelProblem problem, byte[] states) {
    this.problem = problem;
    this.states = states;
  }

  SiteChoices copy() {
    return new SiteChoices(problem, states.clone());
  }

  boolean isFree(int site) {
    return states[site] == FREE;
  }

  boolean isOpen(int site) {
    return states[site] == OPEN;
  }

  void open(int site) {
    states[site] = OPEN;
  }

  void close(int site) {
    states[site] = CLOSED;
  }

  int[] free() {
    return IntStream.range(0, states.length).filter(this::isFree).toArray();
  }

  int[] notClosed() {
    return IntStream.range(0, states.length).filter(site -> states[site] != CLOSED).toArray();
  }

  /** What the open sites leave of a budget. */
  long left(int budget) {
    long left = problem.limits[budget];
    for (int site = 0; site < states.length; site++) {
      left -= isOpen(site) ? problem.prices[budget][site] : 0;
    }
    return left;
  }

  /** Decides the sites on which a budget leaves no choice; false if one cannot be kept. */
  boolean obeyBudgets() {
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int budget = 0; budget < problem.limits.length; budget++) {
        long[] prices = problem.prices[budget];
        long room = left(budget);
        for (int site = 0; site < states.length; site++) {
          room -= isFree(site) ? Math.min(0, prices[site]) : 0;
        }
        if (room < 0) {
          return false;
        }
        for (int site = 0; site < states.length; site++) {
          if (isFree(site) && Math.abs(prices[site]) > room) {
            states[site] = prices[site] < 0 ? OPEN : CLOSED;
            changed = true;
          }
        }
      }
    }
    return true;
  }
}
