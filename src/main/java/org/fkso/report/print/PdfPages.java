package org.fkso.report.print;

import java.awt.geom.Rectangle2D;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageXYZDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.fkso.report.canvas.Canvas;
import org.fkso.report.canvas.Lettering;
import org.fkso.report.canvas.PdfCanvas;
import org.fkso.report.canvas.PdfTypesetter;
import org.fkso.report.canvas.SystemFonts;
import org.fkso.report.canvas.TextAnchor;

/**
 * Upright pages that fill from the top: it hands out room, and turns the page when there is none.
 */
final class PdfPages implements Closeable {
  private static final double MARGIN = 44;
  private static final double FOOT = 52;
  private static final Lettering FOOTER = Lettering.muted(7.5);

  private final PDDocument document;
  private final PdfTypesetter typesetter;
  private final PaperSize paper;
  private final PDDocumentOutline bookmarks = new PDDocumentOutline();
  private final List<PdfCanvas> pages = new ArrayList<>();
  private double y;

  PdfPages(PDDocument document, PaperSize paper, SystemFonts fonts) throws IOException {
    this.document = document;
    this.paper = paper;
    typesetter = new PdfTypesetter(document, fonts);
    document.getDocumentCatalog().setDocumentOutline(bookmarks);
    turn();
  }

  /** The page that is being filled. */
  Canvas canvas() {
    return pages.get(pages.size() - 1);
  }

  double width() {
    return paper.shortSide() - 2 * MARGIN;
  }

  /** The height that is still free on this page. */
  double room() {
    return paper.longSide() - FOOT - y;
  }

  /** Turns the page unless so much is free on it. Tells whether it did. */
  boolean keep(double height) throws IOException {
    boolean full = height > room() && y > MARGIN;
    if (full) {
      turn();
    }
    return full;
  }

  /** Takes a strip across the page, on the next page if need be. */
  Rectangle2D take(double height) throws IOException {
    keep(height);
    y += height;
    return new Rectangle2D.Double(MARGIN, y - height, width(), height);
  }

  /** Leaves a gap, but not at the top of a page. */
  void skip(double height) {
    y += y > MARGIN ? height : 0;
  }

  void write(String text, Lettering type) throws IOException {
    for (String line : type.wrap(canvas(), text, width())) {
      Rectangle2D strip = take(type.leading());
      canvas().text(line, MARGIN, strip.getY() + type.size(), type);
    }
  }

  void bookmark(String title) {
    var here = new PDPageXYZDestination();
    here.setPage(document.getPage(pages.size() - 1));
    here.setTop((int) (paper.longSide() - y));
    var item = new PDOutlineItem();
    item.setTitle(title);
    item.setDestination(here);
    bookmarks.addLast(item);
  }

  /** Puts the title and the page's number at the foot of every page. */
  void sign(String title) {
    double baseline = paper.longSide() - 28;
    for (int i = 0; i < pages.size(); i++) {
      Canvas page = pages.get(i);
      FOOTER
          .wrap(page, title, width() - 70, 1)
          .forEach(line -> page.text(line, MARGIN, baseline, FOOTER));
      String number = "Page " + (i + 1) + " of " + pages.size();
      page.text(number, MARGIN + width(), baseline, FOOTER, TextAnchor.END);
    }
  }

  private void turn() throws IOException {
    pages.add(new PdfCanvas(document, typesetter, paper.shortSide(), paper.longSide()));
    y = MARGIN;
  }

  @Override
  public void close() throws IOException {
    for (PdfCanvas page : pages) {
      page.close();
    }
  }
}
