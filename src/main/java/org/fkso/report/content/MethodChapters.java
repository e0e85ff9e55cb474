package org.fkso.report.content;

import java.util.ArrayList;
import java.util.List;
import org.fkso.Option;
import org.fkso.report.content.ReportBlock.LabelledText;
import org.fkso.report.content.ReportBlock.LabelledTexts;
import org.fkso.report.content.ReportBlock.Prose;
import org.fkso.report.scene.Scene;
import org.fkso.study.result.PlanFigures;
import org.fkso.text.Nouns;
import org.fkso.text.Quantity;
import org.fkso.text.Release;
import org.fkso.text.Words;

/** The last chapters, by which a reader can judge a plan and repeat it. */
final class MethodChapters {
  /** These change the report, and not the plan. */
  private static final List<String> WORDING_OPTIONS =
      List.of(Option.TITLE.cliName(), Option.NOUNS.cliName(), Option.PAPER.cliName());

  private final Scene scene;
  private final PlanFigures plan;
  private final Nouns nouns;
  private final Wording wording;

  MethodChapters(Scene scene, Wording wording) {
    this.scene = scene;
    this.wording = wording;
    plan = scene.figures();
    nouns = plan.nouns();
  }

  Chapter proof() {
    var assumed = new ArrayList<LabelledText>();
    assumed.add(new LabelledText("Candidates", candidates()));
    assumed.add(new LabelledText("Trips", trips() + delay()));
    plan.roads().ifPresent(roads -> assumed.add(new LabelledText("Roads", roads.line())));
    assumed.add(
        new LabelledText(
            "Served",
            wording.reach()
                + (scene.radiusMatters()
                    ? " It is served when its reach is within the radius."
                    : " It is served at any reach.")));
    assumed.add(
        new LabelledText(
            "Weight",
            plan.run()
                .options()
                .get(Option.WEIGHT)
                .map(
                    field ->
                        "Each %s weighs its value of %s."
                            .formatted(nouns.client(), Words.quote(field)))
                .orElse("Each %s counts once.".formatted(nouns.client()))));
    assumed.add(
        new LabelledText(
            "Capacity",
            plan.hasCapacities()
                ? "No %s takes more than its capacity, and no load is split.%s"
                    .formatted(
                        nouns.site(),
                        plan.run().inputs().containsKey("standards")
                            ? " Standards ignore capacities."
                            : "")
                : "An open %s is never busy or full.".formatted(nouns.site())));
    assumed.add(new LabelledText("Outages", "One %s fails at a time.".formatted(nouns.site())));
    assumed.add(
        new LabelledText(
            "Rounding",
            "A radius, a largest value and a gap are rounded up; a share and a lower bound are rounded down."));
    return new Chapter(
        "proof",
        "What was proven, and what was assumed",
        List.of(new Prose(wording.proof(), false), new LabelledTexts(assumed)));
  }

  private String candidates() {
    String places = Words.count(plan.choice().candidates(), "place");
    return plan.run().options().isSet(Option.SITE_GRID)
        ? "Only %s were considered. Those of the grid may not be land that can be built on."
            .formatted(places)
        : "Only the %s of the input were considered.".formatted(places);
  }

  private String delay() {
    return plan.run()
        .options()
        .get(Option.SITE_DELAY)
        .map(
            delay ->
                " Each includes a delay at the %s: %s."
                    .formatted(
                        nouns.site(),
                        Quantity.parse(delay)
                            .map(
                                same ->
                                    Words.distance(
                                        same.in(plan.unit(), Option.SITE_DELAY.cliName()),
                                        plan.unit()))
                            .orElse("its value of " + Words.quote(delay))))
        .orElse("");
  }

  private String trips() {
    if (plan.run().inputs().containsKey("matrix")) {
      return "Each trip costs what the matrix says.";
    }
    if (plan.run().inputs().containsKey("roads")) {
      return "Trips take the %s way along the roads, %s the %s."
          .formatted(
              plan.unit().equals("min") ? "quickest" : "shortest",
              plan.run().options().is(Option.DIRECTION, "to-site") ? "to" : "from",
              nouns.site());
    }
    return "Trips are straight lines, and follow no road.";
  }

  Chapter inputs() {
    var entries = new ArrayList<LabelledText>();
    plan.run()
        .inputs()
        .forEach(
            (option, name) ->
                entries.add(
                    new LabelledText(
                        Scene.capital(option.replace('-', ' ')),
                        withoutFolder(name) + size(option))));
    var command = new StringBuilder(plan.run().command().cliName());
    plan.run()
        .options()
        .deciding()
        .forEach(
            (option, value) -> {
              if (!WORDING_OPTIONS.contains(option)) {
                command
                    .append(" --")
                    .append(option)
                    .append(
                        value.equals("true")
                            ? ""
                            : value.contains(" ") ? " \"" + value + '"' : " " + value);
              }
            });
    entries.add(new LabelledText("Question", command.toString()));
    entries.add(new LabelledText("Made with", "FkSO " + Release.version()));
    return new Chapter("inputs", "Inputs", List.of(new LabelledTexts(entries)));
  }

  /** A report is handed over, and the folders of its maker's machine are nobody's business. */
  private static String withoutFolder(String name) {
    return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  }

  private String withoutFolders(String warning) {
    String text = warning;
    for (String name : plan.run().inputs().values()) {
      text = text.replace(name, withoutFolder(name));
    }
    return text;
  }

  private String size(String option) {
    return switch (option) {
      case "clients" -> ": " + nouns.clients(scene.clients().size());
      case "sites" ->
          plan.run().inputs().containsKey("existing-sites")
              ? ""
              : ": " + nouns.sites(scene.sites().size());
      default -> "";
    };
  }

  Chapter warnings() {
    return new Chapter(
        "warnings",
        "Warnings",
        plan.run().warnings().stream()
            .<ReportBlock>map(text -> new Prose(withoutFolders(text), false))
            .toList());
  }
}
