package org.fkso.study.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fkso.Command;
import org.fkso.text.Nouns;
import org.fkso.text.Words;

/** What is proven about a plan, with all that the proof assumed. Every medium uses these words. */
public final class ProofSentence {
  private ProofSentence() {}

  /** The verdict and the claim; empty when given sites were only measured. */
  public static Optional<String> of(PlanFigures plan) {
    return plan.proof().map(proof -> verdict(proof) + " " + claim(plan, proof));
  }

  /** "Optimal." or "At most 2% from the best." It must not stand without the {@link #claim}. */
  public static String verdict(Proof proof) {
    return proof.optimal()
        ? "Optimal."
        : "At most %s from the best.".formatted(Words.percentUp(proof.gap()));
  }

  /**
   * Such as "No plan that opens at most 8 sites and keeps the 3 existing ones has a smaller
   * radius."
   */
  public static String claim(PlanFigures plan, Proof proof) {
    String plans =
        plan.run().asked() == Command.EVALUATE
            ? "assignment to these " + plan.nouns().sites()
            : "plan";
    return "No %s that %s %s."
        .formatted(
            plans,
            Words.and(assumptions(plan, true)),
            proof.optimal() ? better(plan) : limit(plan, proof));
  }

  /**
   * What every plan that the proof is about does, such as "keeps the 3 existing sites".
   *
   * @param withLimits whether to state k and the budget, which differ among the plans of a sweep
   */
  public static List<String> assumptions(PlanFigures plan, boolean withLimits) {
    SiteChoice choice = plan.choice();
    Nouns nouns = plan.nouns();
    boolean choosing = plan.run().asked() != Command.EVALUATE;
    boolean variesBudget = plan.run().options().variesBudget();
    List<String> rules = new ArrayList<>();
    if (withLimits || variesBudget) {
      choice.k().ifPresent(k -> rules.add("opens at most " + nouns.sites(k)));
    }
    if (withLimits || !variesBudget) {
      choice.budget().ifPresent(most -> rules.add("costs at most " + Words.exact(most)));
    }
    if (choosing && choice.existing() > choice.mayClose()) {
      String kept =
          choice.mayClose() == 0 ? "keeps" : "closes at most %s of".formatted(choice.mayClose());
      rules.add("%s the %s".formatted(kept, nouns.sites(choice.existing(), "existing")));
    }
    int targets =
        (int) plan.targets().stream().filter(t -> choosing || t.field().isEmpty()).count();
    if (targets > 0) {
      rules.add(targets == 1 ? "meets the target" : "meets all %s targets".formatted(targets));
    } else if (plan.aim() == Aim.TRAVEL) {
      rules.add("gives each %s its need".formatted(nouns.client()));
    }
    if (plan.hasCapacities()) {
      rules.add("passes no capacity");
    }
    return rules;
  }

  private static String better(PlanFigures plan) {
    return switch (plan.aim()) {
      case RADIUS -> "has a smaller radius";
      case SITES -> "has fewer " + plan.nouns().sites();
      case PRICE -> "has a lower price";
      case WEIGHT -> "serves more weight within the radius";
      case TRAVEL -> "has a shorter mean trip";
    };
  }

  private static String limit(PlanFigures plan, Proof proof) {
    return switch (plan.aim()) {
      case RADIUS -> "has a radius below " + figure(plan, proof.bound(), true);
      case SITES -> "has fewer than " + plan.nouns().sites((long) proof.bound());
      case PRICE -> "has a price below " + figure(plan, proof.bound(), true);
      case WEIGHT ->
          "serves more than %s within the radius".formatted(figure(plan, proof.bound(), true));
      case TRAVEL -> "has a mean trip below " + figure(plan, proof.bound(), true);
    };
  }

  /** A value of the goal as people read it, or a bound, which is rounded so that it stays true. */
  public static String figure(PlanFigures plan, double number, boolean isBound) {
    String none = Words.UNKNOWN_UNIT;
    return switch (plan.aim()) {
      case RADIUS ->
          isBound ? Words.distanceDown(number, plan.unit()) : Words.distanceUp(number, plan.unit());
      case SITES, PRICE -> isBound ? Words.distanceDown(number, none) : Words.number(number);
      case WEIGHT -> isBound ? Words.distanceUp(number, none) : Words.number(number);
      case TRAVEL -> {
        double mean =
            number == 0 ? 0 : plan.service().meanTrip().orElse(0) * (number / plan.travel());
        yield isBound ? Words.distanceDown(mean, plan.unit()) : Words.distance(mean, plan.unit());
      }
    };
  }
}
