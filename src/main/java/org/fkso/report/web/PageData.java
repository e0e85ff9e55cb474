package org.fkso.report.web;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.fkso.report.canvas.Mark;
import org.fkso.report.canvas.Palette;
import org.fkso.report.canvas.SvgCanvas;
import org.fkso.report.scene.Backdrop;
import org.fkso.report.scene.ClientTheme;
import org.fkso.report.scene.LegendGroup;
import org.fkso.report.scene.MapSubject;
import org.fkso.report.scene.Scene;
import org.fkso.report.scene.Shading;
import org.fkso.report.scene.ShownBarriers;
import org.fkso.report.scene.ShownClient;
import org.fkso.report.scene.ShownSite;
import org.fkso.study.result.Choice;
import org.fkso.text.Nouns;
import org.fkso.text.Words;

/**
 * The scene as the page's scripts read it; clients are stored by column to keep it small. Whatever
 * depends on comparing a cost with the radius is decided here, before costs are rounded.
 */
final class PageData {
  /** The scripts draw a mark's path for this half-width. */
  private static final double MARK_HALF = 100;

  private final Scene scene;
  private final PageJson json;
  private final ScreenCoordinates screen;

  PageData(Scene scene, PageJson json) {
    this.scene = scene;
    this.json = json;
    screen = new ScreenCoordinates(scene);
  }

  void write(Assignments assignments) throws IOException {
    words();
    symbols();
    json.object("clients", () -> clients(assignments));
    json.objects("sites", scene.sites(), this::site);
    backdrop();
  }

  private void words() throws IOException {
    json.text("unit", scene.unit());
    json.flag("weighted", scene.figures().isWeighted());
    json.text("credit", scene.backdrop().credit());
    json.text("sentPast", ClientTheme.SENT_PAST_LABEL);
    Nouns nouns = scene.nouns();
    json.object(
        "nouns",
        () -> {
          json.text("client", nouns.client());
          json.text("clients", nouns.clients());
          json.text("site", nouns.site());
          json.text("sites", nouns.sites());
        });
  }

  private void symbols() throws IOException {
    json.object(
        "colours",
        () -> {
          json.text("ink", Palette.hex(Palette.INK));
          json.text("road", Palette.hex(Palette.ROAD));
          json.text("border", Palette.hex(Palette.BORDER));
          json.text("barrier", Palette.hex(Palette.BARRIER));
          json.text("lost", Palette.hex(Palette.NO_SITE));
        });
    json.object(
        "siteMarks",
        () -> {
          for (Choice choice : Choice.values()) {
            mark(key(choice), ShownSite.mark(choice));
          }
        });
    var subjects = new ArrayList<>(List.of(MapSubject.plan(scene)));
    if (!subjects.get(0).ringed().isEmpty()) {
      mark("needMark", ClientTheme.NEEDS_BACKUP);
    }
    if (scene.figures().differentBefore().isPresent()) {
      subjects.add(MapSubject.change(scene));
    }
    json.objects("themes", subjects, this::theme);
  }

  private static String key(Choice choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }

  private void theme(MapSubject subject) throws IOException {
    ClientTheme theme = subject.clients().orElseThrow();
    json.text("name", subject.detailed() ? "The plan" : "Who gains and loses");
    json.objects(
        "classes",
        theme.classes(),
        kind -> {
          json.text("label", kind.label());
          json.flag("plain", kind.plain());
          mark("mark", kind.mark());
        });
    json.numbers("of", scene.clients().size(), theme::classOf);
    // The shading has switches of its own.
    legend(new MapSubject(scene, subject.clients(), Shading.NONE, false, true).legend());
  }

  private void legend(List<LegendGroup> groups) throws IOException {
    json.objects(
        "legend",
        groups,
        group -> {
          json.text("heading", group.heading());
          json.objects(
              "entries",
              group.entries(),
              entry -> {
                mark("mark", entry.mark());
                json.text("label", entry.label());
                json.text("count", entry.count());
              });
        });
  }

  private void mark(String name, Mark mark) throws IOException {
    json.object(
        name,
        () -> {
          json.text("path", SvgCanvas.pathData(mark.shape(0, 0, MARK_HALF)));
          json.text("fill", mark.form().isFilled() ? Palette.hex(mark.fill()) : "");
          json.text("outline", Palette.hex(mark.outline()));
          json.number("width", 2 * mark.outlineWidth() / mark.size());
          json.number("size", mark.size());
        });
  }

  private void clients(Assignments to) throws IOException {
    List<ShownClient> clients = scene.clients();
    int count = clients.size();
    List<Point2D.Double> at = clients.stream().map(screen::of).toList();
    json.texts("id", clients.stream().map(ShownClient::id).toList());
    double[] corner = Arrays.copyOf(screen.home(), 2);
    json.numbers("east", count, i -> at.get(i).x - corner[0]);
    json.numbers("north", count, i -> at.get(i).y - corner[1]);
    json.numbers("need", count, i -> clients.get(i).need());
    json.numbers("weight", count, i -> clients.get(i).weight());
    if (scene.figures().radiusByClient()) {
      json.numbers("radius", count, i -> shown(clients.get(i).radius()));
    }
    if (scene.figures().differentBefore().isPresent()) {
      json.numbers("before", count, i -> shown(clients.get(i).before()));
    }
    json.numbers("count", count, i -> to.start[i + 1] - to.start[i]);
    json.numbers("site", to.start[count], i -> to.site[i]);
    json.numbers("cost", to.start[count], i -> shown(to.cost[i]));
    json.numbers("next", count, i -> to.next[i]);
    json.numbers("nextCost", count, i -> shown(to.nextCost[i]));
    json.numbers("nextWithin", count, i -> to.nextCost[i] <= clients.get(i).radius() ? 1 : 0);
  }

  private void site(ShownSite site) throws IOException {
    Point2D.Double at = screen.of(site);
    json.text("id", site.id());
    json.text("name", site.name());
    json.number("x", at.x);
    json.number("y", at.y);
    json.text("kind", key(site.choice()));
    if (site.choice() != Choice.NOT_CHOSEN) {
      json.text("label", site.label());
      json.flag("open", site.isOpen());
      json.number("worst", shown(site.worst()));
    }
    if (site.isOpen() && scene.figures().hasCapacities()) {
      json.text(
          "load",
          "Its load is "
              + Words.number(site.load())
              + site.fullness().map(", "::concat).orElse("")
              + ".");
    }
  }

  private void backdrop() throws IOException {
    json.flag("mercator", screen.mercator());
    json.number("step", screen.step());
    double[] home = screen.home();
    json.numbers("home", home.length, i -> home[i]);
    Backdrop backdrop = scene.backdrop();
    lines("roads", backdrop.roads(), false);
    json.object("barriers", () -> barriers(backdrop.barriers()));
    json.object("coverage", () -> shading(backdrop.coverage()));
    json.object("bands", () -> shading(backdrop.bands()));
    json.object(
        "districts",
        () -> shading(backdrop.districts(), new LegendGroup("", List.of(MapSubject.BORDER))));
  }

  private void barriers(ShownBarriers barriers) throws IOException {
    lines("lines", barriers.lines(), false);
    mark("mark", ShownBarriers.POINT);
    List<Point2D.Double> at = barriers.points().stream().map(screen::of).toList();
    json.numbers("x", at.size(), i -> at.get(i).x);
    json.numbers("y", at.size(), i -> at.get(i).y);
  }

  private void shading(Shading shading) throws IOException {
    shading(shading, MapSubject.shadingLegend(shading));
  }

  private void shading(Shading shading, LegendGroup key) throws IOException {
    json.objects(
        "shades",
        shading.shades(),
        shade -> {
          json.text("colour", Palette.hex(shade.colour()));
          lines("rings", shade.rings(), true);
        });
    legend(List.of(key));
  }

  /** Each line as its first x and y, then the change to each further vertex. */
  private void lines(String name, List<double[]> lines, boolean rings) throws IOException {
    json.arrays(name, lines.stream().map(line -> screen.steps(line, rings)));
  }

  /** Rounded up as {@link Words#distanceUp} does, so that the scripts have nothing to round. */
  private static double shown(double cost) {
    if (!Double.isFinite(cost) || cost >= 1000) {
      return Math.ceil(cost);
    }
    return BigDecimal.valueOf(cost).round(new MathContext(4, RoundingMode.CEILING)).doubleValue();
  }
}
