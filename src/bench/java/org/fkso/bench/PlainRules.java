package org.fkso.bench;

import org.fkso.model.Question;

/** The peers know one budget, which is k, and no capacities. */
final class PlainRules {
  private PlainRules() {}

  /** Gives k, or refuses a question whose rules a peer would ignore. */
  static int mostSites(Question question, int mostTargets) {
    if (question.budgets().size() != 1
        || !question.budgets().get(0).isCount()
        || question.targets().size() > mostTargets
        || question.capacities().isPresent()) {
      throw new IllegalArgumentException(
          "The peer takes --k, needs and weights, and for solve one share to serve. Leave out the"
              + " other rules.");
    }
    return (int) Math.min(question.budgets().get(0).limit(), question.costs().siteCount());
  }
}
