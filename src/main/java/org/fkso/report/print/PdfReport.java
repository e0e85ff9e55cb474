package org.fkso.report.print;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.fkso.report.canvas.Drawing;
import org.fkso.report.canvas.Lettering;
import org.fkso.report.canvas.SystemFonts;
import org.fkso.report.content.Chapter;
import org.fkso.report.content.ReportBlock;
import org.fkso.report.content.ReportBlock.Illustration;
import org.fkso.report.content.ReportBlock.LabelledText;
import org.fkso.report.content.ReportBlock.LabelledTexts;
import org.fkso.report.content.ReportBlock.Prose;
import org.fkso.report.content.ReportBlock.ReportTable;
import org.fkso.report.content.ReportContent;
import org.fkso.report.content.Wording;

/**
 * The report to hand over. The first page has the answer and the map, and the chapters follow. A
 * heading stays on one page with what it introduces, up to its first table or drawing.
 */
public final class PdfReport {
  private static final Lettering TITLE = Lettering.strong(19);
  private static final Lettering SUBTITLE = Lettering.plain(12.5);
  private static final Lettering HEADING = Lettering.strong(13);
  private static final Lettering BODY = Lettering.plain(9);
  private static final Lettering LABEL = Lettering.muted(9);
  private static final Lettering NOTE = Lettering.muted(8);
  private static final double GAP = 5;
  private static final double WIDEST_LABEL = 110;

  /** A drawing takes the rest of a page, between these heights. */
  private static final double LEAST_DRAWING = 340;

  private static final double TALLEST_DRAWING = 600;

  private final PdfPages pages;

  private PdfReport(PdfPages pages) {
    this.pages = pages;
  }

  /** Writes the report. The stream is flushed, not closed. */
  public static void write(
      ReportContent content, PaperSize paper, SystemFonts fonts, OutputStream out)
      throws IOException {
    try (var document = new PDDocument()) {
      document.getDocumentInformation().setTitle(content.wording().title());
      document.getDocumentInformation().setCreator("FkSO");
      document.getDocumentCatalog().setLanguage("en");
      try (var pages = new PdfPages(document, paper, fonts)) {
        var report = new PdfReport(pages);
        report.front(content.wording(), content.planMap());
        for (Chapter chapter : content.chapters()) {
          report.chapter(chapter);
        }
        pages.sign(content.wording().title());
      }
      document.save(out);
    }
    out.flush();
  }

  private void front(Wording wording, Optional<Illustration> map) throws IOException {
    pages.bookmark(wording.title());
    pages.write(wording.title(), TITLE.fittedTo(pages.canvas(), wording.title(), pages.width()));
    pages.write(wording.subtitle(), SUBTITLE);
    pages.skip(8);
    Rectangle2D row = pages.take(KeyFigureRow.HEIGHT);
    KeyFigureRow.draw(pages.canvas(), wording.keyFigures(), row);
    pages.skip(8);
    labelled(wording.answer());
    if (map.isPresent()) {
      pages.skip(GAP);
      draw(map.get().drawing());
    }
  }

  private void chapter(Chapter chapter) throws IOException {
    pages.skip(16);
    pages.keep(HEADING.leading() + GAP + opening(chapter.blocks()));
    pages.bookmark(chapter.heading());
    pages.write(chapter.heading(), HEADING);
    for (ReportBlock block : chapter.blocks()) {
      pages.skip(GAP);
      if (block instanceof Prose prose) {
        pages.write(prose.text(), type(prose));
      } else if (block instanceof ReportTable table) {
        new PdfTable(pages, table).write();
        pages.skip(2);
      } else if (block instanceof Illustration illustration) {
        draw(illustration.drawing());
      } else if (block instanceof LabelledTexts list) {
        labelled(list.entries());
      }
    }
  }

  /** The height of what must follow a heading on its page. */
  private double opening(List<ReportBlock> blocks) {
    double height = 0;
    for (ReportBlock block : blocks) {
      if (block instanceof ReportTable table) {
        return height + new PdfTable(pages, table).leastHeight();
      } else if (block instanceof Illustration illustration) {
        return height + leastHeight(illustration.drawing());
      } else if (block instanceof Prose prose && height < 60) {
        Lettering type = type(prose);
        height +=
            GAP + type.leading() * type.wrap(pages.canvas(), prose.text(), pages.width()).size();
      } else if (block instanceof LabelledTexts list) {
        return height + Math.min(120, 14.0 * list.entries().size());
      }
    }
    return height;
  }

  private static Lettering type(Prose prose) {
    return prose.note() ? NOTE : BODY;
  }

  private double leastHeight(Drawing drawing) {
    return drawing.height(pages.width(), LEAST_DRAWING);
  }

  private void draw(Drawing drawing) throws IOException {
    pages.keep(leastHeight(drawing));
    double room = Math.min(TALLEST_DRAWING, pages.room());
    Rectangle2D box = pages.take(drawing.height(pages.width(), room));
    drawing.draw(pages.canvas(), box);
  }

  private void labelled(List<LabelledText> entries) throws IOException {
    double widest =
        entries.stream()
            .mapToDouble(entry -> pages.canvas().width(entry.label(), LABEL))
            .max()
            .orElse(0);
    for (LabelledText entry : entries) {
      labelled(entry, Math.min(WIDEST_LABEL, widest) + 10);
    }
  }

  private void labelled(LabelledText entry, double indent) throws IOException {
    List<String> labels = LABEL.wrap(pages.canvas(), entry.label(), indent - 9);
    List<String> texts = BODY.wrap(pages.canvas(), entry.text(), pages.width() - indent);
    for (int i = 0; i < Math.max(labels.size(), texts.size()); i++) {
      Rectangle2D strip = pages.take(BODY.leading());
      double baseline = strip.getY() + BODY.size();
      if (i < labels.size()) {
        pages.canvas().text(labels.get(i), strip.getX(), baseline, LABEL);
      }
      if (i < texts.size()) {
        pages.canvas().text(texts.get(i), strip.getX() + indent, baseline, BODY);
      }
    }
    pages.skip(1.5);
  }
}
