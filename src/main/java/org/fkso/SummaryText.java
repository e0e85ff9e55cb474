package org.fkso;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A summary in a planner's words. */
final class SummaryText {
  private static final int SITES_LISTED = 20;
  private static final String SWEEP_ROW = "%6s  %14s  %14s  %8s  %14s";

  private SummaryText() {}

  static String of(Summary plan) {
    List<String> lines = new ArrayList<>();
    lines.add("Radius:  " + radius(plan));
    lines.add("Served:  " + served(plan));
    lines.add("Sites:   " + sites(plan));
    if (plan.proof != null) {
      lines.add("Proof:   " + proof(plan.proof, plan.unit()));
    }
    if (plan.servedClients() > 0) {
      lines.add("Outage:  " + outage(plan));
    }
    if (plan.stopped()) {
      lines.add("The run was stopped: this is the best plan so far.");
    }
    return String.join(System.lineSeparator(), lines);
  }

  static String of(List<Summary> sweep) {
    List<String> lines = new ArrayList<>();
    lines.add(SWEEP_ROW.formatted("k", "radius", "lower bound", "gap", "served weight"));
    for (Summary plan : sweep) {
      String radius = Words.distanceUp(plan.radius(), plan.unit());
      lines.add(
          SWEEP_ROW.formatted(
              plan.k().orElseThrow(),
              radius,
              plan.optimal()
                  ? radius
                  : Words.distanceDown(plan.lowerBound().orElseThrow(), plan.unit()),
              plan.optimal() ? "optimal" : Words.percentUp(plan.gap().orElseThrow()),
              Words.number(plan.servedWeight())));
    }
    if (sweep.stream().anyMatch(Summary::stopped)) {
      lines.add("The run was stopped: these are the plans so far.");
    }
    return String.join(System.lineSeparator(), lines);
  }

  private static String radius(Summary plan) {
    // Rounded up as on the maps, so that the figure holds when it is given as --radius.
    String radius = Words.distanceUp(plan.radius(), plan.unit());
    return plan.servedClients() == 0 || plan.largestReach() == plan.radius()
        ? radius
        : "%s, as given. No served client's reach is above %s."
            .formatted(radius, Words.distanceUp(plan.largestReach(), plan.unit()));
  }

  private static String served(Summary plan) {
    int all = plan.servedClients() + plan.outliers();
    String text = Words.number(plan.servedClients()) + " of " + Words.count(all, "client");
    if (plan.totalWeight() > 0) {
      String share = Words.percentDown(plan.servedWeight() / plan.totalWeight());
      text +=
          plan.options.isSet(Option.WEIGHT)
              ? ", weighing %s of %s (%s)"
                  .formatted(
                      Words.number(plan.servedWeight()), Words.number(plan.totalWeight()), share)
              : " (" + share + ")";
    }
    if (plan.outliers() > 0) {
      text += ". " + Words.count(plan.outliers(), "outlier");
    }
    if (plan.unreachable() > 0) {
      text += ", " + Words.number(plan.unreachable()) + " of them unreachable";
    }
    return text + ".";
  }

  private static String sites(Summary plan) {
    String count = Words.number(plan.opened().size()) + " open";
    if (plan.existing > 0) {
      count += ", " + Words.number(plan.existing) + " of them existing";
    }
    return plan.opened().isEmpty() ? count : count + ": " + Words.list(plan.opened(), SITES_LISTED);
  }

  private static String proof(Proof proof, String unit) {
    if (proof.optimal()) {
      return switch (proof.goal()) {
        case RADIUS -> "Optimal. No plan has a smaller radius.";
        case SITES -> "Optimal. No plan has fewer sites.";
        case WEIGHT -> "Optimal. No plan serves more weight.";
      };
    }
    String limit =
        switch (proof.goal()) {
          case RADIUS -> "has a radius below " + Words.distanceDown(proof.bound(), unit);
          case SITES -> "has fewer than " + Words.count((long) proof.bound(), "site");
          case WEIGHT -> "serves more than " + Words.distanceUp(proof.bound(), Words.UNKNOWN_UNIT);
        };
    return "At most %s from the best. No plan %s.".formatted(Words.percentUp(proof.gap()), limit);
  }

  private static String outage(Summary plan) {
    Outage worst =
        plan.outages().stream()
            .max(Comparator.comparingDouble(Outage::lostWeight).thenComparing(Outage::lostClients))
            .orElseThrow();
    if (worst.lostClients() == 0) {
      return "If any one site fails, every served client keeps another within the radius.";
    }
    String weight =
        plan.options.isSet(Option.WEIGHT)
            ? " (weight " + Words.number(worst.lostWeight()) + ")"
            : "";
    return "At worst, %s fails and leaves %s%s with no site within the radius."
        .formatted(worst.site(), Words.count(worst.lostClients(), "client"), weight);
  }
}
