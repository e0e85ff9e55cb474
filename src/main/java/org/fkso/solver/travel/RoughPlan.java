package org.fkso.solver.travel;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fkso.model.Nearest;

/** A first plan of about the right size, with its sites spread as the weight is. */
final class RoughPlan {
  /** Multiples of this fraction fall evenly, however many of them are taken. */
  private static final double GOLDEN = 0.6180339887498949;

  private RoughPlan() {}

  /** By site, the position of a client that counts on it when all are open; else any position. */
  static int[] homes(TravelProblem problem, Nearest nearestOfAll) {
    int[] homes = new int[problem.siteCount];
    Arrays.setAll(homes, site -> (int) (site * GOLDEN % 1 * problem.clientCount));
    for (int at = 0; at < problem.clientCount; at++) {
      for (int rank = 0; rank < nearestOfAll.count(problem.order[at]); rank++) {
        homes[nearestOfAll.site(problem.order[at], rank)] = at;
      }
    }
    return homes;
  }

  /** Adds sites to these, and to the fixed and the existing ones, while the budgets allow. */
  static int[] from(int[] start, TravelProblem problem, Nearest nearestOfAll) {
    boolean[] isOpen = new boolean[problem.siteCount];
    long[] left = problem.limits.clone();
    Arrays.stream(start).forEach(site -> isOpen[site] = true);
    for (int site = 0; site < isOpen.length; site++) {
      isOpen[site] |= problem.isFixed[site] || (start.length == 0 && problem.hasRefund(site));
      for (int budget = 0; isOpen[site] && budget < left.length; budget++) {
        left[budget] -= problem.prices[budget][site];
      }
    }
    double[] upTo = new double[problem.clientCount];
    double total = 0;
    for (int at = 0; at < upTo.length; at++) {
      total += problem.trips[at] * problem.weights[at];
      upTo[at] = total;
    }
    for (int draw = 0; total > 0 && draw < 4 * problem.siteCount; draw++) {
      int found = Arrays.binarySearch(upTo, (0.5 + draw * GOLDEN) % 1 * total);
      int client = problem.order[Math.min(upTo.length - 1, found < 0 ? -found - 1 : found)];
      for (int rank = 0; rank < nearestOfAll.count(client); rank++) {
        int site = nearestOfAll.site(client, rank);
        if (!isOpen[site] && problem.buy(site, left)) {
          isOpen[site] = true;
          break;
        }
      }
    }
    return IntStream.range(0, isOpen.length).filter(site -> isOpen[site]).toArray();
  }
}
