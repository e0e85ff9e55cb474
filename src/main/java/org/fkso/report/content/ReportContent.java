package org.fkso.report.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fkso.Option;
import org.fkso.report.chart.ServiceCurve;
import org.fkso.report.content.ReportBlock.Illustration;
import org.fkso.report.content.ReportBlock.Prose;
import org.fkso.report.content.ReportBlock.ReportTable;
import org.fkso.report.map.MapExtent;
import org.fkso.report.map.StillMap;
import org.fkso.report.scene.Backdrop;
import org.fkso.report.scene.MapPoint;
import org.fkso.report.scene.MapSubject;
import org.fkso.report.scene.Scene;
import org.fkso.report.scene.ShownSite;
import org.fkso.study.result.Aim;
import org.fkso.study.result.Choice;
import org.fkso.study.result.PlanFigures;
import org.fkso.text.Nouns;
import org.fkso.text.Words;

/**
 * A plan's report: the words at the top, the map, and the chapters that apply to this plan. Where
 * nothing has coordinates, it has no maps and is otherwise the same.
 */
public final class ReportContent {
  private final Scene scene;
  private final PlanFigures plan;
  private final Nouns nouns;
  private final Wording wording;
  private final PlanTables tables;
  private final Optional<MapExtent> extent;

  public ReportContent(Scene scene) {
    this.scene = scene;
    plan = scene.figures();
    nouns = plan.nouns();
    wording = new Wording(scene);
    tables = new PlanTables(scene);
    extent = MapExtent.of(scene);
  }

  public Wording wording() {
    return wording;
  }

  /** The districts have a map of their own. */
  public Optional<Illustration> planMap() {
    return map("Map of the plan", MapSubject.plan(scene).withoutBorders());
  }

  private Optional<Illustration> map(String description, MapSubject subject) {
    return extent.map(ground -> new Illustration(description, new StillMap(subject, ground)));
  }

  public List<Chapter> chapters() {
    var method = new MethodChapters(scene, wording);
    return Stream.of(
            new Chapter("targets", "Targets", targets()),
            new Chapter("before", "Today and the proposal", comparison()),
            new Chapter("change", "Who gains and who loses", change()),
            new Chapter("curve", "Service against " + scene.measure(), curve()),
            new Chapter("bands", "Bands", bands()),
            new Chapter("districts", "The district of each " + nouns.site(), districts()),
            new Chapter("groups", "By " + groupField(), groups()),
            new Chapter("needs", "By need", needs()),
            new Chapter("sites", "By " + nouns.site(), sites()),
            method.proof(),
            method.inputs(),
            method.warnings())
        .filter(chapter -> !chapter.blocks().isEmpty())
        .toList();
  }

  private List<ReportBlock> targets() {
    return plan.targets().isEmpty() ? List.of() : List.of(tables.targets());
  }

  private List<ReportBlock> comparison() {
    String radius =
        scene.radiusMatters() ? "Who is served is judged at the proposal's radius. " : "";
    String means =
        turnsAway()
            ? "Today's means and largest values are over all %s. The proposal's leave out those that it turns away, so they look better than they are."
            : "Means and largest values are over all %s that have such a trip, served or not.";
    String capacities = plan.hasCapacities() ? " Today's figures ignore capacities." : "";
    var note = new Prose(radius + means.formatted(nouns.clients()) + capacities, true);
    return plan.differentBefore()
        .map(today -> List.<ReportBlock>of(tables.comparison(today), note))
        .orElse(List.of());
  }

  /** With capacities an outlier has no site and no reach, except in a median. */
  private boolean turnsAway() {
    return plan.hasCapacities() && plan.aim() != Aim.TRAVEL && plan.outliers() > 0;
  }

  /** Follows whatever shows the reach of clients. */
  private String whoHasNoReach() {
    return turnsAway()
        ? " The %s that the plan turns away have no reach.".formatted(nouns.clients())
        : "";
  }

  private List<ReportBlock> change() {
    if (plan.differentBefore().isEmpty() || scene.clients().stream().noneMatch(MapPoint::located)) {
      return List.of();
    }
    return map("Map of who gains and who loses", MapSubject.change(scene))
        .map(List::<ReportBlock>of)
        .orElse(List.of());
  }

  private List<ReportBlock> curve() {
    String what =
        "The share of %s whose reach is within each %s."
            .formatted(wording.whatIsServed(), scene.measure());
    return List.of(
        new Prose(what + " " + wording.reach() + whoHasNoReach(), false),
        new Illustration(what, new ServiceCurve(scene)));
  }

  private List<ReportBlock> bands() {
    Backdrop backdrop = scene.backdrop();
    return backdrop.bandWeights().isEmpty()
        ? List.of()
        : List.of(tables.bands(backdrop.bandWeights()));
  }

  private List<ReportBlock> districts() {
    if (scene.backdrop().districts().isEmpty()) {
      return List.of();
    }
    var what =
        new Prose("The area that each open %s reaches first.".formatted(nouns.site()), false);
    return map("Map of the districts", MapSubject.districts(scene))
        .map(map -> List.<ReportBlock>of(what, map))
        .orElse(List.of());
  }

  private String groupField() {
    return plan.run().options().get(Option.REPORT_BY).orElse("group");
  }

  private List<ReportBlock> groups() {
    return plan.groups().isEmpty()
        ? List.of()
        : List.of(
            new Prose("The worst off come first." + whoHasNoReach(), false),
            tables.groups(Scene.capital(groupField())));
  }

  private List<ReportBlock> needs() {
    return List.of(tables.needs());
  }

  private List<ReportBlock> sites() {
    String how =
        "The last columns tell what happens to the served %s when that one %s fails%s."
            .formatted(
                nouns.clients(),
                nouns.site(),
                plan.hasCapacities() ? ", and ignore capacities" : "");
    if (!scene.radiusMatters()) {
      how +=
          " A backup must be within the plan's largest reach, %s."
              .formatted(Words.distanceUp(plan.radius(), plan.unit()));
    }
    ReportTable table = tables.sites();
    var blocks = new ArrayList<ReportBlock>(List.of(new Prose(how, false), table));
    // Paper cuts a long table short, but still names the changes while they are few enough to read.
    List<ShownSite> cut =
        table.sites().stream().skip(ReportTable.MOST_PRINTED).map(scene.sites()::get).toList();
    changes(cut, Choice.NEW, "Also new").ifPresent(blocks::add);
    changes(cut, Choice.CLOSED, "Closed").ifPresent(blocks::add);
    return blocks;
  }

  private static Optional<Prose> changes(List<ShownSite> sites, Choice choice, String label) {
    List<String> names =
        sites.stream().filter(site -> site.choice() == choice).map(ShownSite::nameAndId).toList();
    return names.isEmpty() || names.size() > ReportTable.MOST_PRINTED
        ? Optional.empty()
        : Optional.of(
            new Prose(
                "%s: %s.".formatted(label, Words.list(names, ReportTable.MOST_PRINTED)), true));
  }
}
