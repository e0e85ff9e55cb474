package org.fkso.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fkso.Command;
import org.fkso.Option;
import org.fkso.model.Amounts;
import org.fkso.model.Answer;
import org.fkso.model.Budget;
import org.fkso.model.Nearest;
import org.fkso.model.Question;
import org.fkso.model.Rows;
import org.fkso.model.Target;
import org.fkso.study.input.NamedTarget;
import org.fkso.study.input.SiteLimits;
import org.fkso.study.input.Study;
import org.fkso.text.Cells;
import org.fkso.text.Words;

/**
 * Names a small set of rules that no plan keeps together. It drops rules for as long as the rest is
 * still proven impossible, and then asks how far each that is left would have to give.
 */
final class RuleClash {
  private static final int RULES_LISTED = 5;

  private final Study study;
  private final Probe probe;
  private final boolean evaluating;
  private final boolean median;
  private final Question whole;
  private final List<NamedTarget> allTargets;
  private final Map<Option, Budget> allBudgets;
  private final SiteLimits limits;
  private final Set<Option> budgets = EnumSet.noneOf(Option.class);
  private List<NamedTarget> targets;
  private boolean capacities;

  RuleClash(Study study, Command asked, SiteLimits limits, Probe probe) {
    this.study = study;
    this.probe = probe;
    this.limits = limits;
    evaluating = asked == Command.EVALUATE;
    median = asked == Command.MEDIAN;
    whole = study.question(asked, limits);
    allTargets = new ArrayList<>(study.binding(asked));
    if (median) {
      allTargets.add(0, everyoneReachable());
    }
    allBudgets = study.siteRules.budgets(limits);
    budgets.addAll(allBudgets.keySet());
    targets = allTargets;
    capacities = whole.capacities().isPresent();
  }

  /** The rule that a median has by itself. */
  private NamedTarget everyoneReachable() {
    Nearest nearest = study.costs.nearest(usableSites(), study.needs);
    int[] clients = study.allClients().filter(c -> nearest.count(c) == study.needs[c]).toArray();
    Rows rows =
        study.options.isSet(Option.RADIUS)
            ? Rows.within(study.needs, Double.MAX_VALUE)
            : whole.main();
    return new NamedTarget("need", null, 0, Target.everyone(rows, clients, study.weights));
  }

  private int[] usableSites() {
    return evaluating ? whole.fixedSites() : IntStream.range(0, study.sites.size()).toArray();
  }

  /** Empty when it is not proven that there is no plan. */
  Optional<String> explain(boolean proven) {
    Optional<String> plain =
        outOfReach()
            .or(
                () ->
                    LackOfRoom.explain(
                        study,
                        question(allTargets, budgets, true),
                        usableSites(),
                        limits.k(),
                        median));
    if (plain.isPresent() || !proven) {
      return plain;
    }
    narrow();
    List<String> rules =
        new ArrayList<>(targets.stream().map(this::describe).limit(RULES_LISTED).toList());
    if (targets.size() > RULES_LISTED) {
      rules.add(Words.count(targets.size() - RULES_LISTED, "more target"));
    }
    budgets.forEach(option -> rules.add(describe(option)));
    if (capacities) {
      rules.add("--capacity " + study.options.text(Option.CAPACITY));
    }
    if (!evaluating && !whole.fixed().isEmpty()) {
      rules.add("the " + Words.count(whole.fixed().size(), "existing site"));
    }
    String clash = "No plan keeps these rules together: %s.".formatted(Words.and(rules));
    return Optional.of(
        Stream.concat(Stream.of(clash), advice().stream()).collect(Collectors.joining(" ")));
  }

  /** The targets that all sites together do not meet. */
  private Optional<String> outOfReach() {
    Map<Rows, Nearest> nearest = new HashMap<>();
    List<String> missed = new ArrayList<>();
    for (NamedTarget named : allTargets) {
      Target target = named.target();
      Rows rows = target.rows();
      Nearest own =
          nearest.computeIfAbsent(rows, r -> study.costs.nearest(usableSites(), r.needs()));
      IntPredicate served = client -> rows.isServed(client, own, Double.MAX_VALUE);
      if (!target.isMet(served)) {
        List<String> left =
            Arrays.stream(target.clients())
                .filter(served.negate())
                .mapToObj(study.clients.ids()::get)
                .toList();
        double most =
            study.weights.sum(Arrays.stream(target.clients()).filter(served)).doubleValue();
        missed.add(
            "%s can reach at most %s, and leaves out %s"
                .formatted(describe(named), share(most, target), Words.list(left, RULES_LISTED)));
      }
    }
    if (missed.isEmpty()) {
      return Optional.empty();
    }
    String more =
        missed.size() > RULES_LISTED
            ? " The same goes for %s."
                .formatted(Words.count(missed.size() - RULES_LISTED, "more target"))
            : "";
    return Optional.of(
        "%s, %s.%s Ask for less there, give a larger radius, or add sites."
            .formatted(
                evaluating
                    ? "The open sites miss a target: with them"
                    : "No plan exists: even with every site open",
                String.join("; ", missed.subList(0, Math.min(RULES_LISTED, missed.size()))),
                more));
  }

  private Question question(List<NamedTarget> some, Set<Option> kept, boolean withCapacities) {
    Question rules =
        whole
            .withTargets(some.stream().map(NamedTarget::target).toList())
            .withBudgets(
                allBudgets.entrySet().stream()
                    .filter(budget -> kept.contains(budget.getKey()))
                    .map(Map.Entry::getValue)
                    .toList());
    return withCapacities ? rules : rules.withoutCapacities();
  }

  private static Set<Option> without(Set<Option> options, Option one) {
    return options.stream().filter(option -> option != one).collect(Collectors.toSet());
  }

  /** Drops targets in ever smaller runs, so that a few among hundreds are found in few steps. */
  private void narrow() {
    capacities = capacities && !probe.isImpossible(question(targets, budgets, false));
    for (Option option : List.copyOf(budgets)) {
      if (option != Option.OPEN
          && probe.isImpossible(question(targets, without(budgets, option), capacities))) {
        budgets.remove(option);
      }
    }
    for (int run = Integer.highestOneBit(targets.size()); run > 0; run /= 2) {
      for (int from = 0; from < targets.size(); ) {
        List<NamedTarget> rest = new ArrayList<>(targets);
        rest.subList(from, Math.min(rest.size(), from + run)).clear();
        if (!rest.isEmpty() && probe.isImpossible(question(rest, budgets, capacities))) {
          targets = rest;
        } else {
          from += run;
        }
      }
    }
  }

  /** Each piece of advice keeps all other rules, those outside the clash too. */
  private List<String> advice() {
    List<String> advice = new ArrayList<>();
    Set<Option> all = allBudgets.keySet();
    if (!targets.isEmpty()) {
      NamedTarget last = targets.get(targets.size() - 1);
      List<NamedTarget> others = allTargets.stream().filter(named -> !named.equals(last)).toList();
      Answer most = probe.mostOf(question(others, all, true), last.target());
      if (most.status() != Answer.Status.PLAN) {
        most =
            probe.mostOf(
                question(targets.subList(0, targets.size() - 1), budgets, capacities),
                last.target());
      }
      if (most.status() == Answer.Status.PLAN) {
        String bound = share(study.weights.fromUnits(most.bound()), last.target());
        String found = share(study.weights.fromUnits(most.value()), last.target());
        advice.add(
            "Beside the others, %s can reach %s."
                .formatted(
                    last.label(),
                    most.bound() == most.value()
                        ? "at most " + bound
                        : found + ", and perhaps a little more"));
      }
    }
    for (Option option :
        without(without(budgets, Option.OPEN), Option.CLOSE).stream().sorted().toList()) {
      Amounts prices =
          option == Option.K
              ? Amounts.ones(study.sites.size())
              : study.siteRules.prices.orElseThrow();
      Answer least = probe.cheapest(question(allTargets, without(all, option), true), prices);
      if (least.status() == Answer.Status.PLAN) {
        // With a radius, a median loads the sites with its outliers too, which this search did not.
        boolean sure =
            !(median && whole.capacities().isPresent() && study.options.isSet(Option.RADIUS));
        advice.add(
            "%s %s %s work."
                .formatted(
                    option.dashed(),
                    Words.plain(prices.sum(Arrays.stream(least.openSites()))),
                    sure ? "would" : "may"));
      }
    }
    return advice;
  }

  private String describe(NamedTarget named) {
    Target target = named.target();
    if (named.standard() == 0 && named.name().equals("need")) {
      return "--need for every client that can reach it";
    }
    String asked =
        target.servesEveryone()
            ? "every client"
            : share(target.leastWeight().doubleValue(), target);
    return "%s (%s)".formatted(named.label(), asked);
  }

  private String describe(Option budget) {
    return switch (budget) {
      case K -> "--k " + limits.k().orElseThrow();
      case BUDGET -> "--budget " + Cells.text(limits.budget().orElseThrow());
      case CLOSE -> "--close " + study.siteRules.mayClose;
      default -> "the " + Words.count(whole.fixed().size(), "open site");
    };
  }

  private String share(double weight, Target target) {
    double total = study.weights.sum(Arrays.stream(target.clients())).doubleValue();
    return Words.percentDown(total == 0 ? 0 : weight / total)
        + (weight == total ? " of the weight, but not every client" : "");
  }
}
