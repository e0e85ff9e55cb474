package org.fkso.report.content;

import static org.fkso.report.content.TableBuilder.NONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fkso.Baseline;
import org.fkso.GroupResult;
import org.fkso.Option;
import org.fkso.ServiceLevel;
import org.fkso.TargetResult;
import org.fkso.report.content.ReportBlock.ReportTable;
import org.fkso.report.scene.Backdrop.BandWeight;
import org.fkso.report.scene.LeftOut;
import org.fkso.report.scene.Scene;
import org.fkso.report.scene.ShownSite;
import org.fkso.study.result.Aim;
import org.fkso.study.result.Choice;
import org.fkso.study.result.PlanFigures;
import org.fkso.study.result.SummaryText;
import org.fkso.text.Nouns;
import org.fkso.text.Words;

/** The tables of a report. A column that would say nothing about this plan is left out. */
final class PlanTables {
  private static final String IN_SUMMARY = "The plan's summary has them all.";

  /** A row of the comparison. */
  private record Compared(
      String measure, double today, double proposal, DoubleFunction<String> format) {}

  private final Scene scene;
  private final PlanFigures plan;
  private final Nouns nouns;
  private final boolean backups;

  PlanTables(Scene scene) {
    this.scene = scene;
    plan = scene.figures();
    nouns = plan.nouns();
    backups = scene.clients().stream().anyMatch(client -> client.need() > 1);
  }

  private String mean(double cost) {
    return Words.distance(cost, plan.unit());
  }

  private String largest(double cost) {
    return Words.distanceUp(cost, plan.unit());
  }

  private static double value(OptionalDouble number) {
    return number.orElse(Double.NaN);
  }

  /** Those that are not met come first. */
  ReportTable targets() {
    var table =
        new TableBuilder<>(
            plan.targets().stream().sorted(Comparator.comparing(TargetResult::met)).toList());
    table.text("Target", target -> Scene.capital(SummaryText.targetName(plan, target)));
    table.number(
        plan.radiusByClient() ? "Largest radius" : "Within", TargetResult::radius, this::largest);
    table.number("Asked", target -> target.asked() / target.total(), Words::percentDown);
    table.number("Served", target -> target.served() / target.total(), Words::percentDown);
    table.text("Result", target -> target.met() ? "Met" : "Not met");
    return table.build(IN_SUMMARY);
  }

  ReportTable comparison(Baseline today) {
    var rows = new ArrayList<Compared>();
    rows.add(
        new Compared(
            "Open " + nouns.sites(),
            today.sites().size(),
            plan.choice().opened().size(),
            Words::number));
    if (plan.aim() == Aim.RADIUS) {
      rows.add(
          new Compared(
              "Radius that meets the target", value(today.radius()), plan.radius(), this::largest));
    }
    ServiceLevel before = today.service();
    if (plan.aim() == Aim.TRAVEL) {
      rows.add(compared("Mean trip", before, level -> value(level.meanTrip()), this::mean));
    }
    if (showsServed()) {
      rows.addAll(servedRows(before));
    }
    String toFirst = " %s to the first %s".formatted(scene.measure(), nouns.site());
    rows.add(compared("Mean" + toFirst, before, level -> value(level.meanFirst()), this::mean));
    rows.add(
        compared("Largest" + toFirst, before, level -> value(level.largestFirst()), this::largest));
    if (backups) {
      rows.add(compared("Mean reach", before, level -> value(level.meanReach()), this::mean));
      rows.add(
          compared("Largest reach", before, level -> value(level.largestReach()), this::largest));
    }
    var table = new TableBuilder<>(rows);
    table.text("Measure", Compared::measure);
    table.figure(
        "Today",
        Compared::today,
        row -> Double.isNaN(row.today()) ? NONE : row.format().apply(row.today()));
    table.figure(
        "Proposal",
        Compared::proposal,
        row -> Double.isNaN(row.proposal()) ? NONE : row.format().apply(row.proposal()));
    return table.build(IN_SUMMARY);
  }

  private boolean showsServed() {
    return scene.radiusMatters() || plan.outliers() > 0;
  }

  private List<Compared> servedRows(ServiceLevel before) {
    var rows = new ArrayList<Compared>();
    rows.add(compared("Share served", before, ServiceLevel::servedShare, Words::percentDown));
    if (plan.isWeighted()) {
      rows.add(compared("Weight served", before, ServiceLevel::servedWeight, Words::number));
    }
    rows.add(
        compared(
            Scene.capital(nouns.clients()) + " served",
            before,
            ServiceLevel::servedClients,
            Words::number));
    rows.add(
        compared(LeftOut.NO_SITE.label(nouns), before, ServiceLevel::withoutSite, Words::number));
    if (backups) {
      rows.add(
          compared(
              LeftOut.NO_BACKUP.label(nouns), before, ServiceLevel::withoutBackup, Words::number));
    }
    if (plan.hasCapacities()) {
      rows.add(
          new Compared(
              LeftOut.NO_ROOM.label(nouns),
              Double.NaN,
              plan.service().withoutRoom(),
              Words::number));
    }
    return rows;
  }

  private Compared compared(
      String measure,
      ServiceLevel today,
      ToDoubleFunction<ServiceLevel> value,
      DoubleFunction<String> format) {
    return new Compared(
        measure, value.applyAsDouble(today), value.applyAsDouble(plan.service()), format);
  }

  ReportTable bands(List<BandWeight> bands) {
    var table = new TableBuilder<>(bands);
    table.text("Nearest open " + nouns.site(), band -> "within " + mean(band.cost()));
    table.number(
        plan.isWeighted() ? "Weight" : Scene.capital(nouns.clients()),
        BandWeight::weight,
        Words::number);
    table.number("Share", band -> band.weight() / plan.service().totalWeight(), Words::percentDown);
    return table.build("The layer bands has them all.");
  }

  ReportTable groups(String field) {
    return levels(
        field,
        plan.groups().stream()
            .sorted(
                Comparator.comparingDouble((GroupResult group) -> group.plan().servedShare())
                    .thenComparingDouble(group -> -group.plan().meanReach().orElse(0)))
            .toList());
  }

  ReportTable needs() {
    return levels(Scene.capital(nouns.sites()) + " needed", plan.needs());
  }

  private ReportTable levels(String title, List<GroupResult> groups) {
    var table = new TableBuilder<>(groups);
    table.text(title, group -> group.group().isEmpty() ? "(empty)" : group.group());
    table.number(Scene.capital(nouns.clients()), group -> group.plan().clients(), Words::number);
    if (plan.isWeighted()) {
      table.number("Weight", group -> group.plan().totalWeight(), Words::number);
    }
    if (showsServed()) {
      paired(table, "Served", ServiceLevel::servedShare, Words::percentDown);
      table.number(
          LeftOut.NO_SITE.label(nouns), group -> group.plan().withoutSite(), Words::number);
      if (backups) {
        table.number(
            LeftOut.NO_BACKUP.label(nouns), group -> group.plan().withoutBackup(), Words::number);
      }
      if (plan.hasCapacities()) {
        table.number(
            LeftOut.NO_ROOM.label(nouns), group -> group.plan().withoutRoom(), Words::number);
      }
    }
    paired(table, "Mean reach", level -> value(level.meanReach()), this::mean);
    paired(table, "Largest reach", level -> value(level.largestReach()), this::largest);
    return table.build(IN_SUMMARY);
  }

  /** The plan's column, after today's if there is a network to compare with. */
  private void paired(
      TableBuilder<GroupResult> table,
      String title,
      Function<ServiceLevel, Double> value,
      DoubleFunction<String> format) {
    if (plan.differentBefore().isPresent()) {
      table.number(title + " today", group -> group.before().map(value).orElse(Double.NaN), format);
    }
    table.number(title, group -> value.apply(group.plan()), format);
  }

  /**
   * The outages that hurt most come first. Where paper has room for every row, the sites that
   * change come before the existing ones.
   */
  ReportTable sites() {
    List<ShownSite> all = scene.sites();
    boolean allFit =
        plan.choice().opened().size() + plan.choice().closed().size() <= ReportTable.MOST_PRINTED;
    Comparator<ShownSite> order =
        Comparator.comparing((ShownSite site) -> allFit && site.choice() == Choice.EXISTING)
            .thenComparing(site -> !site.isOpen())
            .thenComparingDouble(site -> -site.lostWeight())
            .thenComparingInt(site -> -site.lost());
    List<Integer> indices =
        IntStream.range(0, all.size())
            .filter(index -> all.get(index).choice() != Choice.NOT_CHOSEN)
            .boxed()
            .sorted(Comparator.comparing(all::get, order))
            .toList();
    var table = new TableBuilder<>(indices.stream().map(all::get).toList());
    table.text(Scene.capital(nouns.site()), ShownSite::nameAndId);
    table.text("Status", site -> site.choice().label);
    // A site of a grid has no name by which a reader could find it.
    if (plan.run().options().isSet(Option.SITE_GRID)) {
      table.text(scene.onEarth() ? "Latitude, longitude" : "x, y", this::position);
    }
    if (plan.choice().price().isPresent()) {
      table.number("Price", ifOpen(ShownSite::price), Words::exact);
    }
    table.number(
        Scene.capital(nouns.clients()) + " that use it", ifOpen(ShownSite::clients), Words::number);
    if (plan.isWeighted()) {
      table.number("Their weight", ifOpen(ShownSite::weight), Words::number);
    }
    if (plan.hasCapacities()) {
      table.number("Load", ifOpen(ShownSite::load), Words::number);
      table.number("Full", ifOpen(ShownSite::full), Words::percentDown);
    }
    table.number("If it fails: with a backup", ifOpen(ShownSite::backup), Words::number);
    table.number("Left with none", ifOpen(ShownSite::lost), Words::number);
    if (plan.isWeighted()) {
      table.number("Weight left with none", ifOpen(ShownSite::lostWeight), Words::number);
    }
    table.number("Longest trip then", ifOpen(ShownSite::worst), this::largest);
    return table.build("The layer sites has them all.", indices);
  }

  private String position(ShownSite site) {
    return scene.onEarth()
        ? String.format(Locale.ROOT, "%.5f, %.5f", site.y(), site.x())
        : String.format(Locale.ROOT, "%.7g, %.7g", site.x(), site.y());
  }

  private static ToDoubleFunction<ShownSite> ifOpen(ToDoubleFunction<ShownSite> value) {
    return site -> site.isOpen() ? value.applyAsDouble(site) : Double.NaN;
  }
}
