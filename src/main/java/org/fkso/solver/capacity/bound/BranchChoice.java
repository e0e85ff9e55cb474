package org.fkso.solver.capacity.bound;

import org.fkso.solver.capacity.graph.LoadGraph;

/**
 * Chooses what to branch on: a site in doubt if there is one, and otherwise a row or a pair. Among
 * sites it prefers those whose two sides have raised the bound most in earlier branches.
 */
final class BranchChoice {
  static final int NONE = Integer.MAX_VALUE;
  private static final double SITE_DOUBT = 0.1;
  private static final double LEAST_DOUBT = 0.02;

  private final DualAscent ascent;
  private final Decisions decisions;
  private final LoadGraph graph;

  /** By site and side (closing, then opening): the sum of the rises, and their number. */
  private final double[] rises;

  private final int[] tries;
  private final double[] allRises = new double[2];
  private final int[] allTries = new int[2];

  BranchChoice(DualAscent ascent) {
    this.ascent = ascent;
    decisions = ascent.dual.decisions;
    graph = decisions.graph;
    rises = new double[2 * graph.rules.siteCount];
    tries = new int[rises.length];
  }

  /** Notes by how much a branch's decision raised the bound. */
  void learn(int[] literals, double rise) {
    for (int literal : literals) {
      int side = literal < 0 ? 0 : 1;
      int site = literal < 0 ? ~literal : literal;
      if (site < graph.rules.siteCount) {
        rises[2 * site + side] += rise;
        tries[2 * site + side]++;
        allRises[side] += rise;
        allTries[side]++;
      }
    }
  }

  private double expectedRise(int site, int side) {
    double usual = (allRises[side] + 1) / (allTries[side] + 1);
    return (rises[2 * site + side] + usual) / (tries[2 * site + side] + 1);
  }

  /** The likelier side of the variable to branch on; {@link #NONE} if the plan is decided. */
  int next() {
    int siteCount = graph.rules.siteCount;
    int best = -1;
    double highest = 0;
    for (int site = 0; site < siteCount; site++) {
      double doubt = doubt(site);
      double score = doubt * expectedRise(site, 0) * expectedRise(site, 1);
      if (doubt > SITE_DOUBT && score > highest) {
        highest = score;
        best = site;
      }
    }
    best = best >= 0 ? best : likeliest(0, siteCount, 0.5);
    best = best >= 0 ? best : mostDoubtfulRow();
    best = best >= 0 ? best : mostDoubtfulPair();
    best = best >= 0 ? best : likeliest(0, siteCount, -1);
    best = best >= 0 ? best : likeliest(decisions.firstPair[0], decisions.state.length, -1);
    if (best < 0) {
      return NONE;
    }
    return ascent.mean(best) >= 0.3 ? best : ~best;
  }

  private double doubt(int variable) {
    double mean = ascent.mean(variable);
    return decisions.state[variable] == Decisions.FREE ? Math.min(mean, 1 - mean) : 0;
  }

  private int likeliest(int from, int to, double least) {
    int best = -1;
    double highest = least;
    for (int variable = from; variable < to; variable++) {
      if (decisions.state[variable] == Decisions.FREE && ascent.mean(variable) > highest) {
        highest = ascent.mean(variable);
        best = variable;
      }
    }
    return best;
  }

  private int mostDoubtfulRow() {
    int best = -1;
    double highest = 0;
    for (int row = 0; row < graph.rows.length; row++) {
      double doubt = doubt(decisions.ofRow(row));
      if (doubt > SITE_DOUBT && doubt * (double) graph.rows[row].weight > highest) {
        highest = doubt * (double) graph.rows[row].weight;
        best = decisions.ofRow(row);
      }
    }
    return best;
  }

  private int mostDoubtfulPair() {
    int best = -1;
    double highest = 0;
    for (int row = 0; row < graph.mainCount; row++) {
      for (int pair = decisions.firstPair[row]; pair < decisions.firstPair[row + 1]; pair++) {
        double doubt = doubt(pair);
        double score = doubt * (double) (graph.rows[row].load + 1);
        if (doubt > LEAST_DOUBT && score > highest) {
          highest = score;
          best = pair;
        }
      }
    }
    return best;
  }
}
