package org.fkso.report.canvas;

import java.awt.Shape;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.fkso.report.canvas.PdfTypesetter.TextRun;

/** One page of a PDF, all in vectors. It must be closed before the document is saved. */
public final class PdfCanvas implements Canvas, Closeable {
  /** Coordinates are written as whole numbers of this many to the point, which keeps them short. */
  private static final float UNITS = 50;

  private static final int ROUND = 1;
  private static final int DOTS_PER_PATH = 500;

  private interface PageEdit {
    void run() throws IOException;
  }

  private final PDPageContentStream page;
  private final PdfTypesetter typesetter;

  /** Adds a page to the document. */
  public PdfCanvas(PDDocument document, PdfTypesetter typesetter, double width, double height)
      throws IOException {
    this.typesetter = typesetter;
    var sheet = new PDPage(new PDRectangle((float) width, (float) height));
    document.addPage(sheet);
    page = new PDPageContentStream(document, sheet);
    page.transform(new Matrix(1 / UNITS, 0, 0, -1 / UNITS, 0, (float) height));
    page.setLineCapStyle(ROUND);
    page.setLineJoinStyle(ROUND);
  }

  @Override
  public void fill(Shape shape, int colour) {
    PathIterator path = shape.getPathIterator(null);
    if (path.isDone()) {
      return;
    }
    edit(
        () -> {
          paint(colour);
          trace(path);
          if (path.getWindingRule() == PathIterator.WIND_EVEN_ODD) {
            page.fillEvenOdd();
          } else {
            page.fill();
          }
        });
  }

  @Override
  public void stroke(Shape shape, int colour, double width, double dash) {
    PathIterator path = shape.getPathIterator(null);
    if (path.isDone()) {
      return;
    }
    edit(
        () -> {
          pen(colour, width);
          if (dash > 0) {
            page.setLineDashPattern(new float[] {units(dash)}, 0);
          }
          trace(path);
          page.stroke();
          if (dash > 0) {
            page.setLineDashPattern(new float[0], 0);
          }
        });
  }

  @Override
  public void dots(double[] xy, double radius, int colour) {
    edit(
        () -> {
          pen(colour, 2 * radius);
          for (int i = 0; i < xy.length; i += 2) {
            // A very short line with round ends takes a fraction of the bytes of a circle.
            page.moveTo(units(xy[i]), units(xy[i + 1]));
            page.lineTo(units(xy[i]) + 1, units(xy[i + 1]));
            if (i + 2 == xy.length || (i / 2 + 1) % DOTS_PER_PATH == 0) {
              page.stroke();
            }
          }
        });
  }

  @Override
  public void text(String text, double x, double y, Lettering type, TextAnchor anchor) {
    double left = anchor.left(x, width(text, type));
    for (TextRun run : typesetter.runs(text, type)) {
      double at = left;
      edit(() -> write(run, at, y, type));
      left += run.width();
    }
  }

  private void write(TextRun run, double x, double y, Lettering type) throws IOException {
    TextLayout outlines = run.outlines();
    if (outlines == null) {
      paint(type.colour());
      pen(type.colour(), PdfTypesetter.BOLD_STROKE * type.size());
      show(run.text(), x, y, 1, type, type.bold() ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
      return;
    }
    fill(outlines.getOutline(AffineTransform.getTranslateInstance(x, y)), type.colour());
    // An unseen letter as wide as the outlines carries their text, for searching and copying.
    double stretch = run.width() / typesetter.embedded(PdfTypesetter.BOX, type).width();
    standingFor(
        run.text(), () -> show(PdfTypesetter.BOX, x, y, stretch, type, RenderingMode.NEITHER));
  }

  @Override
  public void label(String text, double x, double y, Lettering type, TextAnchor anchor) {
    double left = anchor.left(x, width(text, type));
    for (TextRun run : typesetter.runs(text, type)) {
      double at = left;
      TextLayout outlines = run.outlines();
      if (outlines == null) {
        edit(() -> pen(Palette.PAPER, type.rim()));
        edit(() -> standingFor("", () -> show(run.text(), at, y, 1, type, RenderingMode.STROKE)));
      } else {
        Shape shape = outlines.getOutline(AffineTransform.getTranslateInstance(at, y));
        stroke(shape, Palette.PAPER, type.rim());
      }
      left += run.width();
    }
    text(text, x, y, type, anchor);
  }

  /** What is drawn counts as this text to a reader that searches or copies. */
  @SuppressWarnings(
      "deprecation") // PDFBox's own call names the text in a way that Poppler ignores.
  private void standingFor(String text, PageEdit drawing) throws IOException {
    String hex = HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_16));
    page.appendRawCommands("/Span <</ActualText <" + hex + ">>> BDC\n");
    drawing.run();
    page.endMarkedContent();
  }

  private void show(
      String text, double x, double y, double stretch, Lettering type, RenderingMode mode)
      throws IOException {
    page.beginText();
    page.setFont(typesetter.font(), units(type.size()));
    page.setRenderingMode(mode);
    page.setCharacterSpacing((float) (PdfTypesetter.spacing(type) * type.size() * UNITS));
    page.setTextMatrix(new Matrix((float) stretch, 0, 0, -1, units(x), units(y)));
    page.showText(text);
    page.endText();
  }

  @Override
  public double width(String text, Lettering type) {
    return typesetter.runs(text, type).stream().mapToDouble(TextRun::width).sum();
  }

  @Override
  public void clipped(Rectangle2D frame, Runnable drawing) {
    edit(
        () -> {
          page.saveGraphicsState();
          trace(frame.getPathIterator(null));
          page.clip();
          drawing.run();
          page.restoreGraphicsState();
        });
  }

  private void paint(int rgb) throws IOException {
    page.setNonStrokingColor(channel(rgb, 16), channel(rgb, 8), channel(rgb, 0));
  }

  private void pen(int rgb, double width) throws IOException {
    page.setStrokingColor(channel(rgb, 16), channel(rgb, 8), channel(rgb, 0));
    page.setLineWidth(units(width));
  }

  private static float channel(int rgb, int shift) {
    return ((rgb >> shift) & 255) / 255f;
  }

  private void trace(PathIterator path) throws IOException {
    double[] p = new double[6];
    double x = 0;
    double y = 0;
    for (; !path.isDone(); path.next()) {
      int end = 0;
      switch (path.currentSegment(p)) {
        case PathIterator.SEG_MOVETO -> page.moveTo(units(p[0]), units(p[1]));
        case PathIterator.SEG_LINETO -> page.lineTo(units(p[0]), units(p[1]));
        case PathIterator.SEG_QUADTO -> {
          // PDF has only cubic curves; this one is the same curve.
          curve(
              (x + 2 * p[0]) / 3,
              (y + 2 * p[1]) / 3,
              (p[2] + 2 * p[0]) / 3,
              (p[3] + 2 * p[1]) / 3,
              p[2],
              p[3]);
          end = 2;
        }
        case PathIterator.SEG_CUBICTO -> {
          curve(p);
          end = 4;
        }
        default -> page.closePath();
      }
      x = p[end];
      y = p[end + 1];
    }
  }

  private void curve(double... p) throws IOException {
    page.curveTo(units(p[0]), units(p[1]), units(p[2]), units(p[3]), units(p[4]), units(p[5]));
  }

  private static float units(double points) {
    return (float) Math.rint(points * UNITS);
  }

  private static void edit(PageEdit edit) {
    try {
      edit.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    page.close();
  }
}
