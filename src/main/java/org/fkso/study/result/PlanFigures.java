package org.fkso.study.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.fkso.Baseline;
import org.fkso.GroupResult;
import org.fkso.Option;
import org.fkso.Outage;
import org.fkso.ServiceLevel;
import org.fkso.SiteLoad;
import org.fkso.TargetResult;
import org.fkso.study.result.area.RoadFigures;
import org.fkso.text.Nouns;
import org.fkso.text.Words;

/**
 * Every figure of a plan. The summary, the maps and the report all read these.
 *
 * @param proof empty when given sites were only measured
 * @param radius as found or given; the largest one if {@code radiusByClient}
 * @param largestReach of the served clients
 * @param sentPast how many clients capacities send past a nearer open site
 * @param loads none without capacities
 */
public record PlanFigures(
    RunFacts run,
    Aim aim,
    Optional<Proof> proof,
    SiteChoice choice,
    String unit,
    double radius,
    boolean radiusByClient,
    double largestReach,
    ServiceLevel service,
    int unreachable,
    int sentPast,
    List<TargetResult> targets,
    Optional<Baseline> before,
    List<GroupResult> groups,
    List<GroupResult> needs,
    List<Outage> outages,
    List<SiteLoad> loads,
    Optional<RoadFigures> roads) {

  public PlanFigures withWarnings(List<String> more) {
    List<String> all = Stream.concat(run.warnings().stream(), more.stream()).distinct().toList();
    return new PlanFigures(
        new RunFacts(run.command(), run.options(), run.inputs(), run.stopped(), run.seconds(), all),
        aim,
        proof,
        choice,
        unit,
        radius,
        radiusByClient,
        largestReach,
        service,
        unreachable,
        sentPast,
        targets,
        before,
        groups,
        needs,
        outages,
        loads,
        roads);
  }

  /** The proven bound, if this is the plan's goal. */
  public OptionalDouble bound(Aim of) {
    return proof.stream().filter(p -> of == aim).mapToDouble(Proof::bound).findFirst();
  }

  public OptionalDouble gap() {
    return proof.stream().mapToDouble(Proof::gap).findFirst();
  }

  public boolean optimal() {
    return proof.filter(Proof::optimal).isPresent();
  }

  /** Where travel is the goal, the very sum that its bound was compared with. */
  public double travel() {
    return proof.filter(p -> aim == Aim.TRAVEL).map(Proof::value).orElse(service.travel());
  }

  public int outliers() {
    return service.clients() - service.servedClients();
  }

  public boolean hasCapacities() {
    return run.options().isSet(Option.CAPACITY);
  }

  /** Whether the clients have weights of their own, so that weight and count differ. */
  public boolean isWeighted() {
    return run.options().isSet(Option.WEIGHT);
  }

  /** Whether the planner gave the radius, as against its being found. */
  public boolean isRadiusGiven() {
    return run.options().isSet(Option.RADIUS);
  }

  public Optional<String> title() {
    return run.options().get(Option.TITLE);
  }

  public Nouns nouns() {
    return Nouns.of(run.options().text(Option.NOUNS));
  }

  /** The network to compare with, unless it is the plan's own. */
  public Optional<Baseline> differentBefore() {
    return before.filter(today -> !today.sites().equals(choice.opened()));
  }

  /** One short line that claims no proof, such as "8 sites, radius 1,178 m, 953 of 971 served". */
  public String headline() {
    String sites = nouns().sites(choice.opened().size());
    if (aim == Aim.TRAVEL && service.meanTrip().isPresent()) {
      return "%s, mean trip %s"
          .formatted(sites, Words.distance(service.meanTrip().getAsDouble(), unit));
    }
    return "%s, radius %s%s, %s of %s served"
        .formatted(
            sites,
            radiusByClient ? "up to " : "",
            Words.distanceUp(radius, unit),
            Words.number(service.servedClients()),
            Words.number(service.clients()));
  }
}
