package org.fkso.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.fkso.report.canvas.SystemFonts;
import org.fkso.report.content.ReportContent;
import org.fkso.report.map.MapExtent;
import org.fkso.report.print.MapSheet;
import org.fkso.report.print.PaperSize;
import org.fkso.report.print.PdfReport;
import org.fkso.report.scene.Scene;
import org.fkso.report.web.WebPage;
import org.fkso.study.result.PlanResult;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** The maps and reports of one plan. Its layers are read once, however many are written. */
public final class Report {
  private final PlanResult plan;
  private final Scene scene;

  /**
   * Reads the layers of a plan.
   *
   * @param roads the input lines, in any coordinate system
   */
  public Report(PlanResult plan, @Nullable SimpleFeatureCollection roads) {
    this.plan = plan;
    scene = Scene.read(plan, roads);
  }

  /**
   * Writes one of them. The stream is flushed, not closed.
   *
   * @return a warning about the letters that no font has
   */
  public Optional<String> write(MapFormat format, OutputStream out) throws IOException {
    var fonts = new SystemFonts();
    switch (format) {
      case PNG -> sheet().writePng(fonts, out);
      case SVG -> sheet().writeSvg(out);
      case PDF ->
          PdfReport.write(new ReportContent(scene), PaperSize.of(plan.figures()), fonts, out);
      case HTML -> WebPage.write(scene, plan, out);
    }
    return fonts.warning();
  }

  private MapSheet sheet() {
    return new MapSheet(scene, MapExtent.of(scene).orElseThrow(MapFormat::nothingToDraw));
  }
}
