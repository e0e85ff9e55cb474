package org.fkso.study.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fkso.text.Words;

/** The plans of a sweep side by side, a row each. */
public final class SweepTable {
  private static final String ROW = "%6s  %14s  %14s  %8s  %14s";

  private SweepTable() {}

  /**
   * The row of a plan, by column: what was varied, the goal with its bound, and the served weight.
   */
  public static Map<String, Number> row(PlanFigures plan) {
    Map<String, Number> row = new LinkedHashMap<>();
    if (plan.run().options().variesBudget()) {
      row.put("budget", plan.choice().budget().orElseThrow());
    } else {
      row.put("k", plan.choice().k().orElseThrow());
    }
    row.put("radius", plan.radius());
    if (plan.aim() == Aim.TRAVEL) {
      row.put("travel", plan.travel());
      row.put("mean_trip", plan.service().meanTrip().orElse(0));
    }
    row.put(plan.aim().boundKey, plan.proof().orElseThrow().bound());
    row.put("served_weight", plan.service().servedWeight());
    plan.choice().price().ifPresent(price -> row.put("price", price));
    return row;
  }

  /** The table for people. */
  public static String text(List<PlanFigures> sweep) {
    if (sweep.isEmpty()) {
      return "";
    }
    PlanFigures first = sweep.get(0);
    boolean budgets = first.run().options().variesBudget();
    boolean weight = first.aim() == Aim.WEIGHT;
    List<String> lines = new ArrayList<>();
    lines.add(
        ROW.formatted(
            budgets ? "budget" : "k",
            first.aim() == Aim.TRAVEL ? "mean trip" : first.aim().word(),
            weight ? "upper bound" : "lower bound",
            "gap",
            weight ? "served share" : "served weight"));
    for (PlanFigures plan : sweep) {
      Proof proof = plan.proof().orElseThrow();
      String value = ProofSentence.figure(plan, proof.value(), false);
      lines.add(
          ROW.formatted(
              budgets
                  ? Words.exact(plan.choice().budget().orElseThrow())
                  : String.valueOf(plan.choice().k().orElse(plan.choice().opened().size())),
              value,
              proof.optimal() ? value : ProofSentence.figure(plan, proof.bound(), true),
              proof.optimal() ? "optimal" : Words.percentUp(proof.gap()),
              weight
                  ? Words.percentDown(plan.service().servedShare())
                  : Words.number(plan.service().servedWeight())));
    }
    lines.add(assumed(first));
    if (sweep.stream().anyMatch(plan -> plan.run().stopped())) {
      lines.add("The run was stopped: these are the plans so far.");
    }
    return String.join(System.lineSeparator(), lines);
  }

  /** What the bounds of a sweep assume. */
  public static String assumed(PlanFigures anyPlan) {
    List<String> rules = new ArrayList<>(ProofSentence.assumptions(anyPlan, false));
    rules.add(
        0,
        anyPlan.run().options().variesBudget()
            ? "stays within its budget"
            : "opens at most k " + anyPlan.nouns().sites());
    return "A bound holds for every plan that %s.".formatted(Words.and(rules));
  }
}
