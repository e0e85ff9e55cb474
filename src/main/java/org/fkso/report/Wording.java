package org.fkso.report;

import static java.math.RoundingMode.CEILING;
import static java.math.RoundingMode.FLOOR;
import static java.math.RoundingMode.HALF_UP;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A plan in a planner's words. Rounding never overstates: a radius and a gap go up, a lower bound
 * and a share served go down.
 */
final class Wording {
  /** A key figure. */
  record Fact(String value, String label) {}

  private final Figures figures;
  private final List<Client> clients;
  private final List<Site> open;
  private final int served;
  private final boolean weighted;
  private final double servedWeight;

  Wording(Scene scene) {
    figures = scene.figures();
    clients = scene.clients();
    open = scene.sites().stream().filter(Site::open).toList();
    served = (int) clients.stream().filter(Client::served).count();
    // Where every weight is 0, heads are all there is to count.
    weighted =
        clients.stream().anyMatch(client -> client.weight() != 1)
            && clients.stream().anyMatch(client -> client.weight() > 0);
    servedWeight = clients.stream().filter(Client::served).mapToDouble(Client::weight).sum();
  }

  boolean weighted() {
    return weighted;
  }

  String title() {
    String all = Numbers.count(clients.size(), "client");
    String whom = Numbers.plain(served) + " of " + all;
    if (served == clients.size()) {
      whom = served == 1 ? all : "all " + all;
    }
    String cost = Numbers.suffix(figures.unit()).isEmpty() ? "a cost of " : "";
    String verb = open.size() == 1 ? " serves " : " serve ";
    return Numbers.count(open.size(), "site") + verb + whom + " within " + cost + radius();
  }

  List<Fact> facts() {
    var facts = new ArrayList<Fact>();
    facts.add(new Fact(radius(), "radius"));
    long existing = open.stream().filter(Site::existing).count();
    String sites = open.size() == 1 ? "open site" : "open sites";
    String kept = existing == 0 ? "" : ", " + Numbers.plain((double) existing) + " existing";
    facts.add(new Fact(Numbers.plain(open.size()), sites + kept));
    double total = clients.stream().mapToDouble(Client::weight).sum();
    String share =
        Numbers.percent(
            weighted ? servedWeight / total : (double) served / Math.max(1, clients.size()), FLOOR);
    facts.add(new Fact(share, weighted ? "of the weight served" : "of the clients served"));
    int outliers = clients.size() - served;
    facts.add(new Fact(Numbers.plain(outliers), outliers == 1 ? "outlier" : "outliers"));
    if (figures.optimal()) {
      facts.add(new Fact("Optimal", "proven"));
    } else if (figures.gap().isPresent()) {
      facts.add(new Fact(gap(), "from the best, at most"));
    }
    return facts;
  }

  /** What is proven about the plan, and nothing more. */
  String proof() {
    String proof =
        switch (figures.question()) {
          case SMALLEST_RADIUS -> radiusProof();
          case FEWEST_SITES -> sitesProof();
          case MOST_WEIGHT -> weightProof();
          case EVALUATION ->
              "These sites were given, not chosen, so nothing is claimed about the best plan.";
        };
    return figures.stopped() ? proof + " The run was stopped early." : proof;
  }

  private String radiusProof() {
    String none = "no plan" + budget() + " meets the target ";
    if (figures.optimal()) {
      return "This plan is proven optimal: " + none + "within a smaller radius.";
    }
    if (figures.lowerBound().orElse(0) <= 0) {
      return "No bound was proven, so a plan with a smaller radius may exist.";
    }
    String bound = Numbers.distance(figures.lowerBound().getAsDouble(), figures.unit(), FLOOR);
    String saving =
        figures.gap().isPresent() ? ", so a better plan could save at most " + gap() : "";
    return "It is proven that " + none + "with a radius below " + bound + saving + ".";
  }

  private String sitesProof() {
    String claim = "no plan meets the target within this radius with fewer ";
    if (figures.optimal()) {
      return "This plan is proven optimal: " + claim + "sites.";
    }
    if (figures.sitesLowerBound().orElse(0) <= 0) {
      return "No bound was proven, so a plan with fewer sites may exist.";
    }
    String least = Numbers.count(figures.sitesLowerBound().getAsInt(), "site");
    return "It is proven that " + claim + "than " + least + ".";
  }

  private String weightProof() {
    String none = "no plan" + budget() + " serves more ";
    if (figures.optimal()) {
      String what =
          clients.stream().anyMatch(client -> client.weight() != 1) ? "weight" : "clients";
      return "This plan is proven optimal: " + none + what + " within this radius.";
    }
    if (figures.weightUpperBound().isEmpty()) {
      return "No bound was proven, so a plan that serves more may exist.";
    }
    String most = Numbers.rounded(figures.weightUpperBound().getAsDouble(), CEILING);
    return "It is proven that %sthan %s within this radius; this one serves %s."
        .formatted(
            none,
            weighted ? "a weight of " + most : most + " clients",
            Numbers.rounded(servedWeight, FLOOR));
  }

  /** What "served" means for these clients. */
  String meaning() {
    int least = clients.stream().mapToInt(Client::need).min().orElse(1);
    int most = clients.stream().mapToInt(Client::need).max().orElse(1);
    String measure =
        switch (figures.unit()) {
          case "min" -> "travel time";
          case "cost" -> "cost";
          default -> "distance";
        };
    if (most == 1) {
      return "Reach is a client's " + measure + " to its nearest open site.";
    }
    String need =
        least == most ? Numbers.plain(most) : least + (most == least + 1 ? " or " : " to ") + most;
    return "Each client needs %s open sites; its reach is the %s to the farthest of them."
        .formatted(need, measure);
  }

  /** The failure of one site that would hurt most. */
  String outage() {
    if (served == 0) {
      return "No client is served, so an outage would change nothing.";
    }
    return open.stream()
        .filter(site -> site.lost() > 0)
        .max(Comparator.comparingDouble(Site::lostWeight).thenComparingInt(Site::lost))
        .map(
            site ->
                "The worst single outage, of site %s, leaves %s%s with no site within the radius."
                    .formatted(
                        site.name().isEmpty() ? site.id() : site.id() + " (" + site.label() + ")",
                        Numbers.count(site.lost(), "client"),
                        weighted
                            ? " (weight " + Numbers.rounded(site.lostWeight(), HALF_UP) + ")"
                            : ""))
        .orElse("If any one site fails, every served client still has a site within the radius.");
  }

  private String budget() {
    return figures.k().isPresent()
        ? " with at most " + Numbers.count(figures.k().getAsInt(), "site")
        : "";
  }

  private String radius() {
    return Numbers.distance(figures.radius(), figures.unit(), CEILING);
  }

  private String gap() {
    return Numbers.percent(figures.gap().getAsDouble(), CEILING);
  }
}
