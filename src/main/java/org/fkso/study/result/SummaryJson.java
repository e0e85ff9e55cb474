package org.fkso.study.result;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.fkso.Baseline;
import org.fkso.Command;
import org.fkso.GroupResult;
import org.fkso.Outage;
import org.fkso.ServiceLevel;
import org.fkso.SiteLoad;
import org.fkso.TargetResult;
import org.fkso.study.result.area.RoadFigures;
import org.fkso.text.Json;
import org.fkso.text.Release;
import org.jspecify.annotations.Nullable;

/** A summary as JSON. Scripts depend on these keys: add to them, and change none. */
public final class SummaryJson {
  private static final int FORMAT = 1;

  /** The members of an object, in the order in which they are put. */
  private static final class JsonMembers {
    final Map<String, @Nullable Object> map = new LinkedHashMap<>();

    JsonMembers put(String key, @Nullable Object value) {
      map.put(key, value);
      return this;
    }

    /** A weight or a price, in plain digits and with no ".0". */
    JsonMembers amount(String key, double value) {
      return put(key, BigDecimal.valueOf(value));
    }

    JsonMembers amount(String key, OptionalDouble value) {
      return value.isPresent() ? amount(key, value.getAsDouble()) : put(key, null);
    }
  }

  private SummaryJson() {}

  public static String of(PlanFigures plan) {
    return Json.write(members(plan));
  }

  public static String of(List<PlanFigures> sweep) {
    return Json.write(
        new JsonMembers()
            .put("format", FORMAT)
            .put("command", Command.SWEEP.cliName())
            .put("stopped", sweep.stream().anyMatch(plan -> plan.run().stopped()))
            .put("plans", sweep.stream().map(SummaryJson::members).toList())
            .put("text", SweepTable.text(sweep))
            .map);
  }

  /** The summary's members by key. */
  public static Map<String, @Nullable Object> members(PlanFigures plan) {
    RunFacts run = plan.run();
    SiteChoice choice = plan.choice();
    JsonMembers json =
        new JsonMembers()
            .put("format", FORMAT)
            .put("command", run.command().cliName())
            .put("goal", plan.aim().word())
            .put("k", choice.k())
            .amount("budget", choice.budget())
            .put("radius", plan.radius());
    for (Aim aim : Aim.values()) {
      if (aim == Aim.SITES || aim == Aim.PRICE) {
        json.amount(aim.boundKey, plan.bound(aim));
      } else {
        json.put(aim.boundKey, plan.bound(aim));
      }
    }
    json.put("gap", plan.gap())
        .put("optimal", plan.proof().map(Proof::optimal))
        .put("guarantee", plan.proof().map(Proof::guarantee))
        .put("unit", plan.unit())
        .put("opened", choice.opened())
        .put("closed", choice.closed())
        .amount("price", choice.price());
    return service(json, plan.service())
        .put("travel", plan.travel())
        .put("largest_reach", plan.largestReach())
        .put("outliers", plan.outliers())
        .put("unreachable", plan.unreachable())
        .put("sent_past", plan.hasCapacities() ? plan.sentPast() : null)
        .put("stopped", run.stopped())
        .put("seconds", run.seconds())
        .put("warnings", run.warnings())
        .put("targets", plan.targets().stream().map(SummaryJson::target).toList())
        .put("before", plan.before().map(SummaryJson::before))
        .put("groups", plan.groups().stream().map(group -> group(group).map).toList())
        .put(
            "needs",
            plan.needs().stream()
                .map(need -> group(need).put("need", Integer.valueOf(need.group())).map)
                .toList())
        .put("outages", plan.outages().stream().map(SummaryJson::outage).toList())
        .put(
            "loads",
            plan.hasCapacities() ? plan.loads().stream().map(SummaryJson::load).toList() : null)
        .put("roads", plan.roads().map(RoadFigures::members))
        .put("headline", plan.headline())
        .put("proof", ProofSentence.of(plan))
        .put("text", SummaryText.of(plan))
        .put("options", run.options().deciding())
        .put("version", Release.version())
        .map;
  }

  private static JsonMembers service(JsonMembers json, ServiceLevel level) {
    return json.put("served_clients", level.servedClients())
        .amount("served_weight", level.servedWeight())
        .amount("total_weight", level.totalWeight())
        .put("without_site", level.withoutSite())
        .put("without_backup", level.withoutBackup())
        .put("without_room", level.withoutRoom())
        .put("travel", level.travel())
        .put("mean_trip", level.meanTrip())
        .put("mean_first", level.meanFirst())
        .put("largest_first", level.largestFirst())
        .put("mean_reach", level.meanReach())
        .put("largest_reach", level.largestReach());
  }

  private static Map<String, @Nullable Object> before(Baseline today) {
    return service(
            new JsonMembers().put("opened", today.sites()).put("radius", today.radius()),
            today.service())
        .map;
  }

  private static JsonMembers group(GroupResult group) {
    JsonMembers json =
        new JsonMembers().put("group", group.group()).put("clients", group.plan().clients());
    return service(json, group.plan())
        .put("before", group.before().map(level -> service(new JsonMembers(), level).map));
  }

  private static Map<String, @Nullable Object> target(TargetResult target) {
    return new JsonMembers()
        .put("name", target.name())
        .put("group", target.group())
        .put("radius", target.radius())
        .amount("asked", target.asked())
        .amount("served", target.served())
        .amount("total", target.total())
        .put("met", target.met())
        .put("field", target.field())
        .map;
  }

  private static Map<String, @Nullable Object> outage(Outage outage) {
    return new JsonMembers()
        .put("site", outage.site())
        .put("lost_clients", outage.lostClients())
        .amount("lost_weight", outage.lostWeight())
        .put("backup_clients", outage.backupClients())
        .put("worst_distance", outage.worstDistance())
        .map;
  }

  private static Map<String, @Nullable Object> load(SiteLoad load) {
    return new JsonMembers()
        .put("site", load.site())
        .amount("load", load.load())
        .amount("capacity", load.capacity())
        .put("full", load.full())
        .map;
  }
}
