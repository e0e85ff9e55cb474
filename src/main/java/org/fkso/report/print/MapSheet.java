package org.fkso.report.print;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fkso.TargetResult;
import org.fkso.report.canvas.Canvas;
import org.fkso.report.canvas.Lettering;
import org.fkso.report.canvas.PngCanvas;
import org.fkso.report.canvas.SvgCanvas;
import org.fkso.report.canvas.SystemFonts;
import org.fkso.report.canvas.TextAnchor;
import org.fkso.report.content.Wording;
import org.fkso.report.map.MapExtent;
import org.fkso.report.map.StillMap;
import org.fkso.report.scene.MapSubject;
import org.fkso.report.scene.Scene;
import org.fkso.study.result.SummaryText;
import org.fkso.text.Words;

/**
 * The one sheet of a PNG or an SVG, upright or on its side as the area asks: the title, the key
 * figures, the proof, the map, and the targets.
 */
public final class MapSheet {
  private static final double MARGIN = 28;
  private static final double TARGET_COLUMN = 220;
  private static final double SIGNATURE = 64;
  private static final int MOST_TARGETS = 12;
  private static final Lettering BODY = Lettering.muted(8.5);
  private static final Lettering TARGET = Lettering.plain(7.5);

  private final Scene scene;
  private final MapExtent extent;
  private final Wording wording;
  private final double width;
  private final double height;

  public MapSheet(Scene scene, MapExtent extent) {
    this.scene = scene;
    this.extent = extent;
    wording = new Wording(scene);
    PaperSize paper = PaperSize.of(scene.figures());
    boolean upright = extent.aspect() > 1.15;
    width = upright ? paper.shortSide() : paper.longSide();
    height = upright ? paper.longSide() : paper.shortSide();
  }

  /** Only for a machine that has fonts. */
  public void writePng(SystemFonts fonts, OutputStream out) throws IOException {
    var canvas = new PngCanvas(width, height, fonts);
    draw(canvas);
    canvas.writeTo(out);
  }

  public void writeSvg(OutputStream out) throws IOException {
    var canvas = new SvgCanvas(width, height, wording.title(), "map");
    draw(canvas);
    canvas.writeTo(out);
  }

  private double room() {
    return width - 2 * MARGIN;
  }

  private void draw(Canvas canvas) {
    double y = title(canvas, wording.title(), Lettering.strong(19), MARGIN - 4);
    y = title(canvas, wording.subtitle(), Lettering.plain(12), y) + 4;
    KeyFigureRow.draw(
        canvas,
        wording.keyFigures(),
        new Rectangle2D.Double(MARGIN, y, room(), KeyFigureRow.HEIGHT));
    y += KeyFigureRow.HEIGHT;
    for (String paragraph : List.of(wording.proof(), wording.reach(), wording.outage())) {
      for (String line : BODY.wrap(canvas, paragraph, room())) {
        y += BODY.leading();
        canvas.text(line, MARGIN, y, BODY);
      }
    }
    y += 8;
    double bottom = targets(canvas, height - MARGIN + 8);
    new StillMap(MapSubject.plan(scene), extent)
        .draw(canvas, new Rectangle2D.Double(MARGIN, y, room(), bottom - y));
    canvas.text(
        "Made with FkSO.",
        width - MARGIN,
        height - MARGIN + 5.5,
        Lettering.muted(7),
        TextAnchor.END);
  }

  /** A long title gets smaller before it takes a second line. Returns where it ends. */
  private double title(Canvas canvas, String text, Lettering largest, double top) {
    Lettering type = largest.fittedTo(canvas, text, room());
    double y = top;
    for (String line : type.wrap(canvas, text, room(), 2)) {
      canvas.text(line, MARGIN, y + type.size(), type);
      y += type.leading();
    }
    return y;
  }

  /** Lists the targets in columns above the foot, those not met first. Returns where they begin. */
  private double targets(Canvas canvas, double foot) {
    List<TargetResult> all =
        scene.figures().targets().stream()
            .sorted(
                Comparator.comparing(TargetResult::met).thenComparing(t -> t.group().isPresent()))
            .toList();
    int listed = all.size() <= MOST_TARGETS ? all.size() : MOST_TARGETS - 1;
    var lines = new ArrayList<String>();
    all.subList(0, listed)
        .forEach(target -> lines.add(SummaryText.target(scene.figures(), target)));
    if (listed < all.size()) {
      long missed = all.stream().skip(listed).filter(target -> !target.met()).count();
      lines.add(
          "%s more targets, %s."
              .formatted(
                  Words.number(all.size() - listed),
                  missed == 0 ? "all met" : Words.number((double) missed) + " of them not met"));
    }
    double widest =
        lines.stream()
            .mapToDouble(line -> canvas.width(line, Lettering.strong(TARGET.size())))
            .max()
            .orElse(0);
    double room = room() - SIGNATURE;
    int columns = Math.max(1, (int) (room / Math.max(TARGET_COLUMN, widest + 10)));
    int rows = (lines.size() + columns - 1) / columns;
    double top = foot - rows * TARGET.leading();
    for (int i = 0; i < lines.size(); i++) {
      Lettering type = i < listed && !all.get(i).met() ? Lettering.strong(TARGET.size()) : TARGET;
      int column = i / rows;
      String line = type.wrap(canvas, lines.get(i), room / columns, 1).get(0);
      canvas.text(
          line,
          MARGIN + column * room / columns,
          top + (i % rows) * TARGET.leading() + type.size(),
          type);
    }
    return Math.min(top, foot - TARGET.leading());
  }
}
