package org.fkso.report;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fkso.report.Canvas.Anchor;
import org.fkso.report.Canvas.Lettering;
import org.locationtech.jts.geom.Envelope;

/** Lays out an A4 sheet: title, proof, main map, insets, legend and scale bars. */
final class PrintedMap {
  private static final double MARGIN = 28;
  private static final double LEGEND_WIDTH = 132;
  private static final double GUTTER = 14;
  private static final double INSET_HEIGHT = 80;
  private static final double INSET_SHARE = 0.02;
  private static final double METRES_PER_FOOT = 0.3048;
  private static final Lettering BODY = new Lettering(9, false, Palette.MUTED);
  private static final Lettering SMALL = new Lettering(7, false, Palette.MUTED);
  private static final Lettering ON_MAP = new Lettering(7, false, Palette.INK);

  private record Region(List<Place> places, Projection projection, Envelope extent) {
    static Region of(List<Place> places, boolean onEarth) {
      Projection projection = Projection.around(places, onEarth);
      return new Region(places, projection, View.extent(projection, places));
    }

    /** Widens the extent to the sites just outside it. */
    void takeIn(List<Site> sites) {
      var near = new Envelope(extent);
      near.expandBy(0.1 * extent.maxExtent());
      for (Site site : sites) {
        Point2D.Double at = projection.apply(site.x(), site.y());
        if (near.contains(at.x, at.y)) {
          extent.expandToInclude(at.x, at.y);
        }
      }
    }
  }

  private final Scene scene;
  private final Wording wording;
  private final Region main;
  private final List<Region> insets;
  private final double width;
  private final double height;

  PrintedMap(Scene scene) {
    this.scene = scene;
    wording = new Wording(scene);
    List<Place> places = scene.places();
    if (places.isEmpty()) {
      throw MapFormat.nothingToDraw();
    }
    List<Region> regions =
        Regions.split(places, scene.onEarth()).stream()
            .map(group -> Region.of(group, scene.onEarth()))
            .toList();
    main = regions.get(0);
    main.takeIn(scene.sites());
    insets = regions.stream().skip(1).sorted(Comparator.comparingDouble(this::easting)).toList();
    boolean upright = main.extent().getHeight() > 1.3 * main.extent().getWidth();
    width = upright ? Canvas.A4_SHORT : Canvas.A4_LONG;
    height = upright ? Canvas.A4_LONG : Canvas.A4_SHORT;
  }

  private double easting(Region region) {
    Place any = region.places().get(0);
    return main.projection().apply(any.x(), any.y()).x;
  }

  Canvas png() {
    return draw(new PngCanvas(width, height));
  }

  Canvas svg() {
    return draw(new SvgCanvas(width, height, wording.title()));
  }

  private Canvas draw(Canvas canvas) {
    double top = header(canvas);
    double bottom = height - MARGIN - 8;
    double mapWidth = width - 2 * MARGIN - LEGEND_WIDTH - GUTTER;
    double mapBottom = insets.isEmpty() ? bottom : bottom - INSET_HEIGHT - 6;
    var frame = new Rectangle2D.Double(MARGIN, top, mapWidth, mapBottom - top);
    double span = main.extent().maxExtent();
    if (span < (scene.onEarth() ? 1 : 1e-9)) {
      span = scene.onEarth() ? 1000 : 1;
    }
    var view = new View(main.projection(), main.extent(), frame, span / 2);

    var views = new ArrayList<>(List.of(view));
    new Panel(canvas, scene, view, Panel.Sizes.of(scene, main.places(), 1)).draw();
    scaleBar(canvas, view);
    northArrow(canvas, view);
    double insetWidth =
        Math.min(2.2 * INSET_HEIGHT, (mapWidth + 6) / Math.max(1, insets.size()) - 6);
    for (int i = 0; i < insets.size(); i++) {
      var box =
          new Rectangle2D.Double(
              MARGIN + i * (insetWidth + 6), bottom - INSET_HEIGHT, insetWidth, INSET_HEIGHT);
      views.add(inset(canvas, insets.get(i), box, span / 40));
    }
    var column = new Rectangle2D.Double(frame.getMaxX() + GUTTER, top, LEGEND_WIDTH, bottom - top);
    new Legend(canvas, scene, column)
        .draw(
            wording,
            scene.sites().stream()
                .filter(site -> site.located() && views.stream().noneMatch(v -> v.shows(site)))
                .count());
    String insetNote = insets.isEmpty() ? "" : " Each inset has its own scale.";
    canvas.text(
        main.projection().description() + insetNote, MARGIN, bottom + 11, SMALL, Anchor.START);
    canvas.text(
        (scene.credit() + " Made with FkSO.").strip(),
        width - MARGIN,
        bottom + 11,
        SMALL,
        Anchor.END);
    return canvas;
  }

  /** Returns where the map may begin. */
  private double header(Canvas canvas) {
    double room = width - 2 * MARGIN;
    String title = wording.title();
    double size =
        Math.min(19, 19 * room / canvas.width(title, new Lettering(19, true, Palette.INK)));
    double y = MARGIN + 14;
    canvas.text(title, MARGIN, y, new Lettering(size, true, Palette.INK), Anchor.START);
    y += 4;
    for (String paragraph : List.of(wording.proof(), wording.meaning(), wording.outage())) {
      for (String line : wrap(canvas, paragraph, room)) {
        y += 12;
        canvas.text(line, MARGIN, y, BODY, Anchor.START);
      }
    }
    return y + 10;
  }

  private static List<String> wrap(Canvas canvas, String text, double room) {
    var lines = new ArrayList<String>();
    String line = "";
    for (String word : text.split("\\s+", -1)) {
      String longer = line.isEmpty() ? word : line + " " + word;
      if (!line.isEmpty() && canvas.width(longer, BODY) > room) {
        lines.add(line);
        line = word;
      } else {
        line = longer;
      }
    }
    lines.add(line);
    return lines;
  }

  private View inset(Canvas canvas, Region region, Rectangle2D box, double leastSpan) {
    var view = new View(region.projection(), region.extent(), box, leastSpan);
    new Panel(canvas, scene, view, Panel.Sizes.of(scene, region.places(), INSET_SHARE)).draw();
    String where =
        switch (region.projection().kind()) {
          case AZIMUTHAL -> region.projection().centre();
          case WORLD -> "Elsewhere";
          case PLAIN ->
              "x "
                  + Numbers.plain(Math.rint(region.extent().centre().x))
                  + "  y "
                  + Numbers.plain(Math.rint(region.extent().centre().y));
        };
    canvas.label(where, box.getX() + 4, box.getY() + 10, ON_MAP);
    scaleBar(canvas, view);
    return view;
  }

  private void scaleBar(Canvas canvas, View view) {
    if (view.projection().kind() == Projection.Kind.WORLD) {
      return;
    }
    Rectangle2D frame = view.frame();
    String unit = scene.figures().unit();
    double perUnit = view.scale();
    if (!scene.onEarth()) {
      unit = "units";
    } else if (unit.matches("(?i).*(ft|foot|feet).*")) {
      perUnit *= METRES_PER_FOOT;
    } else {
      unit = "m";
    }
    double length = Numbers.step(Math.min(55, frame.getWidth() / 8) / perUnit);
    String text =
        unit.equals("m") && length >= 1000
            ? Numbers.plain(length / 1000) + " km"
            : Numbers.plain(length) + Numbers.suffix(unit);
    double inset = frame.getHeight() > INSET_HEIGHT ? 10 : 5;
    double x = frame.getX() + inset;
    double y = frame.getMaxY() - inset;
    var bar = new Path2D.Double();
    bar.moveTo(x, y - 3);
    bar.lineTo(x, y);
    bar.lineTo(x + length * perUnit, y);
    bar.lineTo(x + length * perUnit, y - 3);
    canvas.stroke(bar, Palette.PAPER, 2.6);
    canvas.stroke(bar, Palette.INK, 0.8);
    canvas.label(text, x + length * perUnit + 4, y + 0.5, ON_MAP);
  }

  private void northArrow(Canvas canvas, View view) {
    if (!scene.onEarth() || Panel.hasGraticule(view)) {
      return;
    }
    double x = view.frame().getMaxX() - 14;
    double y = view.frame().getY() + 18;
    var arrow = new Path2D.Double();
    arrow.moveTo(x, y + 16);
    arrow.lineTo(x, y);
    arrow.moveTo(x - 3, y + 5);
    arrow.lineTo(x, y);
    arrow.lineTo(x + 3, y + 5);
    canvas.stroke(arrow, Palette.INK, 0.8);
    canvas.text("N", x, y - 3, ON_MAP, Anchor.MIDDLE);
  }
}
