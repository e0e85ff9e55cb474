package org.fkso.study.result;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fkso.Baseline;
import org.fkso.GroupResult;
import org.fkso.SiteLoad;
import org.fkso.TargetResult;
import org.fkso.model.Capacities;
import org.fkso.model.Target;
import org.fkso.study.input.NamedTarget;
import org.fkso.study.input.SiteLimits;
import org.fkso.study.input.SiteRules;
import org.fkso.study.input.Study;
import org.fkso.study.input.place.Source;
import org.fkso.study.result.area.RoadFigures;
import org.fkso.text.Cells;

/** A plan as measured on all clients, whatever the solver said of it. */
public final class Measures {
  final Study study;
  final Service service;
  final Optional<Service> before;
  final Outages outages;

  /** By open site; empty without capacities. */
  final Map<Integer, SiteLoad> loads = new LinkedHashMap<>();

  public Measures(Study study, Service service) {
    this.study = study;
    this.service = service;
    int[] today = study.siteRules.before;
    before = today.length == 0 ? Optional.empty() : Optional.of(service.with(today));
    outages = new Outages(study, service);
    study.siteRules.capacities.ifPresent(this::addLoads);
  }

  private void addLoads(Capacities capacities) {
    IntStream.Builder[] assigned = new IntStream.Builder[study.sites.size()];
    Arrays.stream(service.open).forEach(site -> assigned[site] = IntStream.builder());
    for (int client : study.allClients().filter(service::hasNeed).toArray()) {
      for (int rank = 0; rank < service.count(client); rank++) {
        assigned[service.site(client, rank)].add(client);
      }
    }
    for (int site : service.open) {
      int[] clients = assigned[site].build().toArray();
      String id = study.sites.ids().get(site);
      if (!capacities.holds(site, clients)) {
        throw new IllegalStateException("the plan passes the capacity of " + id);
      }
      double load = capacities.loads().sum(Arrays.stream(clients)).doubleValue();
      loads.put(site, new SiteLoad(id, load, Proof.finite(capacities.capacity(site))));
    }
  }

  public boolean meets(NamedTarget named) {
    return named.target().isMet(client -> service.meets(named, client));
  }

  public PlanFigures figures(RunFacts run, Aim aim, Optional<Proof> proof, SiteLimits limits) {
    Map<String, int[]> byNeed = new LinkedHashMap<>();
    Arrays.stream(study.needs)
        .distinct()
        .sorted()
        .forEach(
            need ->
                byNeed.put(
                    String.valueOf(need),
                    study.allClients().filter(client -> study.needs[client] == need).toArray()));
    int[] everyone = study.allClients().toArray();
    return new PlanFigures(
        run,
        aim,
        proof,
        choice(limits),
        study.unit,
        service.radius,
        study.serviceRules.radiusByClient,
        service.served().mapToDouble(service::reach).max().orElse(0),
        ServiceLevels.of(service, study.weights, everyone),
        (int) study.allClients().filter(service::isUnreachable).count(),
        loads.isEmpty() ? 0 : (int) study.allClients().filter(service::isSentPast).count(),
        study.serviceRules.all().stream().map(this::result).toList(),
        before.map(today -> baseline(today, everyone)),
        groups(study.reportGroups),
        groups(byNeed),
        outages.all(),
        List.copyOf(loads.values()),
        RoadFigures.of(study));
  }

  private SiteChoice choice(SiteLimits limits) {
    SiteRules rules = study.siteRules;
    return new SiteChoice(
        rules.ids(service.open),
        rules.ids(Arrays.stream(service.open).filter(site -> !rules.isOpenToday(site)).toArray()),
        rules.ids(Arrays.stream(rules.today()).filter(site -> !service.isOpen(site)).toArray()),
        siteNames(),
        study.sites.size(),
        rules.existing.length,
        rules.mayClose,
        limits.k(),
        limits.budget(),
        rules.prices.stream()
            .mapToDouble(prices -> prices.sum(Arrays.stream(service.open)).doubleValue())
            .findFirst());
  }

  private Map<String, String> siteNames() {
    Source sites = study.sites.source();
    int field = sites.find("name");
    Map<String, String> names = new HashMap<>();
    for (int site = 0; field >= 0 && site < sites.size(); site++) {
      String id = study.sites.ids().get(site);
      String name = Cells.text(sites.value(site, field));
      if (!name.isEmpty()
          && !name.equals(id)
          && (service.isOpen(site) || study.siteRules.isOpenToday(site))) {
        names.put(id, name);
      }
    }
    return names;
  }

  private TargetResult result(NamedTarget named) {
    Target target = named.target();
    int[] clients = target.clients();
    IntToDoubleFunction radius =
        named.standard() == 0 ? service::radius : client -> target.rows().radius(client, 0);
    return new TargetResult(
        named.name(),
        Optional.ofNullable(named.group()),
        Arrays.stream(clients).mapToDouble(radius).max().orElse(target.rows().largestRadius(0)),
        target.leastWeight().doubleValue(),
        study
            .weights
            .sum(Arrays.stream(clients).filter(c -> service.meets(named, c)))
            .doubleValue(),
        study.weights.sum(Arrays.stream(clients)).doubleValue(),
        meets(named),
        named.standard() == 0 ? Optional.empty() : Optional.of(Field.STD.column(named.standard())));
  }

  /** Where there is no weight to serve, its own radius is the one that serves everyone. */
  private Baseline baseline(Service today, int[] everyone) {
    double[] reach = today.nearest.reach(study.needs);
    boolean hasShare = study.serviceRules.targets.stream().anyMatch(NamedTarget::isServe);
    double radius =
        hasShare ? study.serviceRules.smallestRadius(reach) : Arrays.stream(reach).max().orElse(0);
    return new Baseline(
        study.siteRules.ids(today.open),
        Proof.finite(radius),
        ServiceLevels.of(today, study.weights, everyone));
  }

  private List<GroupResult> groups(Map<String, int[]> members) {
    return members.entrySet().stream()
        .map(
            group ->
                new GroupResult(
                    group.getKey(),
                    ServiceLevels.of(service, study.weights, group.getValue()),
                    before.map(today -> ServiceLevels.of(today, study.weights, group.getValue()))))
        .toList();
  }
}
