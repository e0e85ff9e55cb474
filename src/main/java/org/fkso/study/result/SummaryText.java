package org.fkso.study.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.fkso.Baseline;
import org.fkso.Command;
import org.fkso.Outage;
import org.fkso.ServiceLevel;
import org.fkso.TargetResult;
import org.fkso.text.Nouns;
import org.fkso.text.Words;

/**
 * A plan in a planner's words, the answer first. The terminal, the maps and the report share them.
 */
public final class SummaryText {
  private static final int SITES_LISTED = 20;
  private static final int FEWEST_LISTED = 3;
  private static final int LONGEST_LIST = 240;
  private static final int TARGETS_LISTED = 12;

  private final PlanFigures plan;
  private final Nouns nouns;
  private final UnaryOperator<String> siteName;
  private final Map<String, String> lines = new LinkedHashMap<>();

  private SummaryText(PlanFigures plan, UnaryOperator<String> siteName) {
    this.siteName = siteName;
    this.plan = plan;
    this.nouns = plan.nouns();
  }

  /** The whole text for a terminal. */
  public static String of(PlanFigures plan) {
    List<String> text = new ArrayList<>(plan.title().stream().toList());
    String indent = System.lineSeparator() + " ".repeat(9);
    lines(plan)
        .forEach(
            (label, line) -> text.add("%-9s%s".formatted(label + ":", line.replace("\n", indent))));
    if (plan.run().stopped()) {
      text.add("The run was stopped: this is the best plan so far.");
    }
    return String.join(System.lineSeparator(), text);
  }

  /**
   * The sentences by label, in order. Those that apply are there: Sites, Radius, Served, Missed,
   * Trips, Before, Targets (a line each), Loads, Proof, Outage and Roads.
   */
  public static Map<String, String> lines(PlanFigures plan) {
    Map<String, String> names = plan.choice().names();
    return lines(plan, id -> names.containsKey(id) ? "%s (%s)".formatted(names.get(id), id) : id);
  }

  /** The same, with each site called by what the function gives for its id. */
  public static Map<String, String> lines(PlanFigures plan, UnaryOperator<String> siteName) {
    return new SummaryText(plan, siteName).all();
  }

  private Map<String, String> all() {
    lines.put("Sites", sites());
    lines.put("Radius", radius());
    lines.put("Served", served());
    if (plan.outliers() > 0) {
      lines.put("Missed", missed());
    }
    trips(plan.service()).ifPresent(trips -> lines.put("Trips", trips));
    plan.differentBefore().ifPresent(today -> lines.put("Before", before(today)));
    if (plan.targets().stream()
        .anyMatch(
            t -> t.group().isPresent() || t.field().isPresent() || !t.name().equals("serve"))) {
      lines.put("Targets", targets());
    }
    if (!plan.loads().isEmpty()) {
      lines.put("Loads", loads());
    }
    ProofSentence.of(plan).ifPresent(proof -> lines.put("Proof", proof));
    if (plan.service().servedClients() > 0) {
      lines.put("Outage", outage() + (plan.hasCapacities() ? " This ignores capacities." : ""));
    }
    plan.roads().ifPresent(roads -> lines.put("Roads", roads.line()));
    return lines;
  }

  private String sites() {
    SiteChoice choice = plan.choice();
    List<String> parts = new ArrayList<>();
    if (plan.run().asked() == Command.EVALUATE) {
      parts.add(
          "%s open: %s.".formatted(Words.number(choice.opened().size()), listed(choice.opened())));
    } else {
      int kept = choice.opened().size() - choice.added().size();
      String adjective = kept + choice.closed().size() > 0 ? "new" : "";
      parts.add(
          choice.added().isEmpty()
              ? "Open no %s.".formatted((adjective + " " + nouns.site()).strip())
              : "Open %s: %s."
                  .formatted(
                      nouns.sites(choice.added().size(), adjective), listed(choice.added())));
      if (!choice.closed().isEmpty()) {
        parts.add("Close %s: %s.".formatted(choice.closed().size(), listed(choice.closed())));
      }

      if (kept > 0) {
        parts.add(
            "Keep %s, which makes %s."
                .formatted(nouns.sites(kept, "existing"), Words.number(choice.opened().size())));
      }
    }
    String budget =
        choice.budget().isPresent()
            ? ", of a budget of " + Words.exact(choice.budget().getAsDouble())
            : "";
    choice
        .price()
        .ifPresent(price -> parts.add("The price is %s%s.".formatted(Words.exact(price), budget)));
    return String.join(" ", parts);
  }

  private String listed(List<String> ids) {
    List<String> names = ids.stream().map(siteName).toList();
    int most = Math.min(SITES_LISTED, names.size());
    while (most > FEWEST_LISTED
        && String.join(", ", names.subList(0, most)).length() > LONGEST_LIST) {
      most--;
    }
    return Words.list(names, most);
  }

  /** Rounded up, so that the figure holds when it is given as --radius. */
  private String up(double cost) {
    return Words.distanceUp(cost, plan.unit());
  }

  /** A median without a radius: its summary must not speak of one that nobody gave. */
  private boolean isTravelAlone() {
    return plan.aim() == Aim.TRAVEL && !plan.isRadiusGiven();
  }

  private String within() {
    return isTravelAlone() ? "within " + up(plan.radius()) : "within the radius";
  }

  private String radius() {
    if (plan.radiusByClient()) {
      return "Each %s has its own, up to %s.".formatted(nouns.client(), up(plan.radius()));
    }
    if (isTravelAlone()) {
      return "None was asked for. The largest reach is %s.".formatted(up(plan.radius()));
    }
    return plan.service().servedClients() == 0 || plan.largestReach() == plan.radius()
        ? up(plan.radius())
        : "%s, as given. No served %s's reach is above %s."
            .formatted(up(plan.radius()), nouns.client(), up(plan.largestReach()));
  }

  private String served() {
    ServiceLevel level = plan.service();
    String text = Words.number(level.servedClients()) + " of " + nouns.clients(level.clients());
    if (level.totalWeight() == 0) {
      return text + ".";
    }
    String weight =
        plan.isWeighted()
            ? ", weighing %s of %s"
                .formatted(Words.number(level.servedWeight()), Words.number(level.totalWeight()))
            : "";
    return "%s%s (%s).".formatted(text, weight, Words.percentDown(level.servedShare()));
  }

  private String missed() {
    ServiceLevel level = plan.service();
    List<String> kinds = new ArrayList<>();
    addKind(
        kinds,
        level.withoutSite(),
        "has",
        "have",
        "no %s %s".formatted(nouns.site(), isTravelAlone() ? "in reach" : within()));
    addKind(kinds, level.withoutBackup(), "lacks", "lack", "only a backup");
    addKind(kinds, level.withoutRoom(), "finds", "find", "no room within the radius");
    String unreachable =
        plan.unreachable() == 0
            ? ""
            : " %s of them %s unreachable."
                .formatted(
                    Words.number(plan.unreachable()), plan.unreachable() == 1 ? "is" : "are");
    String count = kinds.size() > 1 ? Words.count(plan.outliers(), "outlier") + ": " : "";
    return count + Words.and(kinds) + "." + unreachable;
  }

  private void addKind(List<String> kinds, int count, String one, String many, String what) {
    if (count > 0) {
      String who = count == plan.outliers() ? nouns.clients(count) : Words.number(count);
      kinds.add("%s %s %s".formatted(who, count == 1 ? one : many, what));
    }
  }

  private Optional<String> trips(ServiceLevel level) {
    if (level.meanFirst().isEmpty()) {
      return Optional.empty();
    }
    String mean = Words.distance(level.meanFirst().getAsDouble(), plan.unit());
    String most = up(level.largestFirst().orElseThrow());
    String first =
        "The first %s is %s away on average, and %s at most.".formatted(nouns.site(), mean, most);
    if (plan.aim() != Aim.TRAVEL || level.meanTrip().isEmpty()) {
      return Optional.of(first);
    }
    if (plan.needs().stream().allMatch(need -> need.group().equals("1"))) {
      return Optional.of("The mean trip is %s, and the longest %s.".formatted(mean, most));
    }
    String trip = Words.distance(level.meanTrip().getAsDouble(), plan.unit());
    return Optional.of("The mean trip is %s, backups included. %s".formatted(trip, first));
  }

  private String before(Baseline today) {
    String sites = nouns.sites(today.sites().size());
    String text =
        isTravelAlone()
            ? "Today's network has %s.".formatted(sites)
            : "Today, with %s, %s is served within the plan's radius; the plan serves %s."
                .formatted(
                    sites,
                    Words.percentDown(today.service().servedShare()),
                    Words.percentDown(plan.service().servedShare()));
    if (plan.aim() == Aim.RADIUS && today.radius().isPresent()) {
      text += " Today's own radius is %s.".formatted(up(today.radius().getAsDouble()));
    }
    text += trips(today.service()).map(" "::concat).orElse("");
    return text + (plan.hasCapacities() ? " This ignores capacities." : "");
  }

  /** Where there are many, those that are missed or nearest to it are shown. */
  private String targets() {
    List<TargetResult> all = plan.targets();
    Set<TargetResult> shown =
        all.stream()
            .sorted(
                Comparator.comparing(TargetResult::met)
                    .thenComparing(t -> t.group().isPresent())
                    .thenComparing(t -> t.total() == 0 ? 1 : (t.served() - t.asked()) / t.total()))
            .limit(TARGETS_LISTED)
            .collect(Collectors.toSet());
    List<String> text =
        new ArrayList<>(all.stream().filter(shown::contains).map(t -> target(plan, t)).toList());
    if (all.size() > text.size()) {
      long missed = all.stream().filter(t -> !t.met() && !shown.contains(t)).count();
      text.add(
          "%s more, %s. The stored summary lists each."
              .formatted(
                  all.size() - text.size(), missed == 0 ? "all met" : missed + " of them not met"));
    }
    return String.join("\n", text);
  }

  /** Such as "Met: second in Nord, 92.5% within 8 min (90% asked)." */
  public static String target(PlanFigures plan, TargetResult target) {
    String shares =
        target.total() == 0 ? "no weight" : Words.percentDown(target.served() / target.total());
    String asked =
        target.total() == 0
            ? ""
            : " (%s asked)".formatted(Words.percentDown(target.asked() / target.total()));
    return "%s: %s, %s within %s%s."
        .formatted(
            target.met() ? "Met" : "Not met",
            targetName(plan, target),
            shares,
            Words.distanceUp(target.radius(), plan.unit()),
            asked);
  }

  /** Such as "all homes", "homes in Nord" or "second in Nord". */
  public static String targetName(PlanFigures plan, TargetResult target) {
    String clients = plan.nouns().clients();
    Optional<String> group =
        target.group().map(value -> " in " + (value.isEmpty() ? "no group" : value));
    if (target.field().isPresent()) {
      return target.name() + group.orElse("");
    }
    return target.name().equals("must")
        ? clients + " that must be served"
        : group.map(clients::concat).orElse("all " + clients);
  }

  private String loads() {
    String fullest =
        plan.loads().stream()
            .filter(load -> load.capacity().orElse(0) > 0)
            .max(Comparator.comparingDouble(load -> load.full().orElseThrow()))
            .map(
                load ->
                    "The fullest %s is %s, at %s of its capacity."
                        .formatted(
                            nouns.site(),
                            siteName.apply(load.site()),
                            Words.percentDown(load.full().orElseThrow())))
            .orElse("No open %s fills up.".formatted(nouns.site()));
    return plan.sentPast() == 0
        ? fullest
        : "%s %s %s sent past a nearer %s."
            .formatted(
                fullest,
                nouns.clients(plan.sentPast()),
                plan.sentPast() == 1 ? "is" : "are",
                nouns.site());
  }

  private String outage() {
    Outage worst =
        plan.outages().stream()
            .max(Comparator.comparingDouble(Outage::lostWeight).thenComparing(Outage::lostClients))
            .orElseThrow();
    if (worst.lostClients() == 0) {
      return "If any one %s fails, every served %s keeps another %s."
          .formatted(nouns.site(), nouns.client(), within());
    }
    String weight = plan.isWeighted() ? " (weight " + Words.number(worst.lostWeight()) + ")" : "";
    return "At worst, %s fails and leaves %s%s with no %s %s."
        .formatted(
            siteName.apply(worst.site()),
            nouns.clients(worst.lostClients()),
            weight,
            nouns.site(),
            within());
  }
}
