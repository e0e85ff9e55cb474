package org.fkso.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * One goal and any mix of rules. Every command and every rule of a planner is put in these terms.
 *
 * @param weights by client
 * @param main the rows that the goal, the capacities and the plan's layers are about. Their radius
 *     is free exactly when the goal is the smallest radius
 * @param targets all of these must be met. Each is on the main rows or on a standard's
 * @param budgets none of these may be passed
 * @param fixed the sites that are open in every plan, rising. Budgets count them too
 */
public record Question(
    Costs costs,
    Amounts weights,
    Rows main,
    List<Target> targets,
    List<Budget> budgets,
    List<Integer> fixed,
    Optional<Capacities> capacities,
    Goal goal) {

  public Question {
    targets = List.copyOf(targets);
    budgets = List.copyOf(budgets);
    fixed = fixed.stream().sorted().distinct().toList();
    if (costs.clientCount() != weights.size()) {
      throw new IllegalArgumentException("costs and weights disagree on the number of clients");
    }
    if (main.hasFreeRadius() != (goal instanceof Goal.SmallestRadius)) {
      throw new IllegalArgumentException("the radius is free exactly when it is the goal");
    }
  }

  public int[] fixedSites() {
    return fixed.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Whether these open sites, rising, include the fixed ones and keep every budget. */
  public boolean allows(int[] open) {
    return fixed.stream().allMatch(site -> Arrays.binarySearch(open, site) >= 0)
        && budgets.stream().allMatch(budget -> budget.allows(open));
  }

  public Question withTargets(List<Target> others) {
    return new Question(costs, weights, main, others, budgets, fixed, capacities, goal);
  }

  public Question withBudgets(List<Budget> others) {
    return new Question(costs, weights, main, targets, others, fixed, capacities, goal);
  }

  public Question withFixed(List<Integer> others) {
    return new Question(costs, weights, main, targets, budgets, others, capacities, goal);
  }

  public Question withoutCapacities() {
    return new Question(costs, weights, main, targets, budgets, fixed, Optional.empty(), goal);
  }

  /** The same rules with another goal. A radius that was free is now {@code radius}. */
  public Question withGoal(Goal other, double radius) {
    Rows rows = main.hasFreeRadius() ? Rows.within(main.needs(), radius) : main;
    List<Target> moved = targets.stream().map(t -> t.rows() == main ? t.on(rows) : t).toList();
    Goal aim =
        other instanceof Goal.MostWeight most && most.among().rows() == main
            ? new Goal.MostWeight(most.among().on(rows))
            : other;
    return new Question(costs, weights, rows, moved, budgets, fixed, capacities, aim);
  }
}
