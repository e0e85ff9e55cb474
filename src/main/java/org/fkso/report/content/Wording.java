package org.fkso.report.content;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fkso.Command;
import org.fkso.report.content.ReportBlock.LabelledText;
import org.fkso.report.scene.Scene;
import org.fkso.report.scene.ShownClient;
import org.fkso.study.result.Aim;
import org.fkso.study.result.PlanFigures;
import org.fkso.study.result.ProofSentence;
import org.fkso.study.result.SiteChoice;
import org.fkso.study.result.SummaryText;
import org.fkso.text.Nouns;
import org.fkso.text.Words;

/**
 * The words at the top of every map and report. The sentences of the terminal's summary are taken
 * as they are, so that all media say the same.
 */
public final class Wording {
  private final Scene scene;
  private final PlanFigures plan;
  private final Nouns nouns;
  private final Map<String, String> summary;

  public Wording(Scene scene) {
    this.scene = scene;
    plan = scene.figures();
    nouns = plan.nouns();
    var names = new LinkedHashMap<String, String>();
    scene.sites().forEach(site -> names.put(site.id(), site.label()));
    summary = SummaryText.lines(plan, id -> names.getOrDefault(id, id));
  }

  /** The user's title, or else the answer in one line. */
  public String title() {
    return plan.title().orElseGet(this::headline);
  }

  /** The answer in one line where the user's title took its place; else empty. */
  public String subtitle() {
    return plan.title().isPresent() ? headline() : "";
  }

  private String headline() {
    int open = plan.choice().opened().size();
    int served = plan.service().servedClients();
    String all = nouns.clients(plan.service().clients());
    String whom =
        plan.outliers() > 0
            ? Words.number(served) + " of " + all
            : (served == 1 ? "" : "all ") + all;
    String start = nouns.sites(open) + (open == 1 ? " serves " : " serve ") + whom;
    String within =
        plan.radiusByClient()
            ? " within their own radius"
            : " within " + (plan.unit().equals(Words.UNKNOWN_UNIT) ? "a cost of " : "") + radius();
    if (!isAboutTravel()) {
      return start + within;
    }
    return start
        + (plan.isRadiusGiven() ? within + "," : "")
        + " with a mean trip of "
        + meanTrip();
  }

  private boolean isAboutTravel() {
    return plan.aim() == Aim.TRAVEL && plan.service().meanTrip().isPresent();
  }

  private String meanTrip() {
    return Words.distance(plan.service().meanTrip().orElseThrow(), plan.unit());
  }

  private String radius() {
    return Words.distanceUp(plan.radius(), plan.unit());
  }

  public List<LabelledText> keyFigures() {
    var figures = new ArrayList<LabelledText>();
    if (isAboutTravel()) {
      figures.add(new LabelledText("mean trip", meanTrip()));
    }
    String radius = plan.radiusByClient() ? "largest radius" : "radius";
    figures.add(new LabelledText(scene.radiusMatters() ? radius : "largest reach", radius()));
    SiteChoice choice = plan.choice();
    int open = choice.opened().size();
    String added =
        choice.added().size() == open || plan.run().asked() == Command.EVALUATE
            ? ""
            : ", " + Words.number(choice.added().size()) + " new";
    String closed =
        choice.closed().isEmpty() ? "" : "; " + Words.number(choice.closed().size()) + " closed";
    figures.add(
        new LabelledText(
            "open " + (open == 1 ? nouns.site() : nouns.sites()) + added + closed,
            Words.number(open)));
    choice.price().ifPresent(price -> figures.add(new LabelledText("price", Words.exact(price))));
    if (scene.radiusMatters()) {
      String today =
          plan.differentBefore()
              .map(before -> "; today " + Words.percentDown(before.service().servedShare()))
              .orElse("");
      figures.add(
          new LabelledText(
              "of " + whatIsServed() + " served" + today,
              Words.percentDown(plan.service().servedShare())));
    }
    if (scene.radiusMatters() || plan.outliers() > 0) {
      figures.add(new LabelledText("left out", Words.number(plan.outliers())));
    }
    plan.proof()
        .map(
            proof ->
                proof.optimal()
                    ? new LabelledText("as proven below", "Optimal")
                    : new LabelledText("from the best, at most", Words.percentUp(proof.gap())))
        .ifPresent(figures::add);
    return figures;
  }

  /** "the weight", or "the homes" where each counts once. */
  String whatIsServed() {
    return plan.isWeighted() && plan.service().totalWeight() > 0
        ? "the weight"
        : "the " + nouns.clients();
  }

  /** The summary, less what the key figures and the chapters say. */
  public List<LabelledText> answer() {
    var lines = new LinkedHashMap<>(summary);
    lines.keySet().removeAll(List.of("Radius", "Served", "Targets", "Roads"));
    lines.put("Proof", proof());
    if (!plan.run().warnings().isEmpty()) {
      lines.put(
          "Warnings",
          "%s, listed at the end.".formatted(Words.count(plan.run().warnings().size(), "warning")));
    }
    return lines.entrySet().stream()
        .map(line -> new LabelledText(line.getKey(), line.getValue()))
        .toList();
  }

  /** What is proven about the plan, and nothing more. */
  public String proof() {
    String proof =
        ProofSentence.of(plan)
            .orElse(
                "These %s were given, not chosen, so nothing is claimed about the best plan."
                    .formatted(nouns.sites()));
    return plan.run().stopped() ? proof + " The run was stopped early." : proof;
  }

  /** What "reach" means for these clients. */
  public String reach() {
    IntSummaryStatistics needs =
        scene.clients().stream().mapToInt(ShownClient::need).summaryStatistics();
    int least = needs.getMin();
    int most = needs.getMax();
    if (most <= 1) {
      String which = plan.hasCapacities() ? "the %s that it is assigned to" : "its nearest open %s";
      return "The reach of each %s is the %s to %s."
          .formatted(nouns.client(), scene.measure(), which.formatted(nouns.site()));
    }
    String need =
        least == most ? Words.number(most) : least + (most == least + 1 ? " or " : " to ") + most;
    return "Each %s needs %s open %s; its reach is the %s to the farthest of them."
        .formatted(nouns.client(), need, nouns.sites(), scene.measure());
  }

  /** The failure of one site that would hurt most. */
  public String outage() {
    return summary.getOrDefault(
        "Outage", "No %s is served, so an outage would change nothing.".formatted(nouns.client()));
  }
}
