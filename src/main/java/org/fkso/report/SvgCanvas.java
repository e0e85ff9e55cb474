package org.fkso.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;

/**
 * Writes SVG 1.1 whose text stays text. It uses no font, so it works on a bare server, where
 * Batik's generator fails; widths are estimated for Helvetica and its twins.
 */
final class SvgCanvas implements Canvas {
  /** XML parsers limit the length of an attribute. */
  private static final int DOTS_PER_PATH = 5000;

  private final StringBuilder svg = new StringBuilder();
  private int clips;

  SvgCanvas(double width, double height, String title) {
    svg.append(
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <svg xmlns="http://www.w3.org/2000/svg" version="1.1" width="%spt" height="%spt" \
        viewBox="0 0 %s %s" font-family="Helvetica, Arial, 'Liberation Sans', sans-serif" \
        fill-rule="evenodd" stroke-linecap="round" stroke-linejoin="round">
        <title>%s</title>
        """
            .formatted(width, height, width, height, Xml.escape(title)));
    fill(new Rectangle2D.Double(0, 0, width, height), Palette.PAPER);
  }

  @Override
  public void fill(Shape shape, int colour) {
    svg.append("<path fill=\"").append(Palette.hex(colour)).append("\" d=\"");
    path(shape);
  }

  @Override
  public void stroke(Shape shape, int colour, double width) {
    beginStroke(colour, width);
    path(shape);
  }

  @Override
  public void dots(double[] xy, int count, double radius, int colour) {
    for (int from = 0; from < count; from += DOTS_PER_PATH) {
      beginStroke(colour, 2 * radius);
      for (int i = from; i < Math.min(count, from + DOTS_PER_PATH); i++) {
        // A very short line with round ends; some programs drop one of length 0.
        svg.append('M').append(number(xy[2 * i])).append(' ').append(number(xy[2 * i + 1]));
        svg.append("h.01");
      }
      svg.append("\"/>\n");
    }
  }

  @Override
  public void text(String text, double x, double y, Lettering type, Anchor anchor) {
    String align = " text-anchor=\"" + anchor.name().toLowerCase(Locale.ROOT) + "\"";
    textElement(text, x, y, type, align);
  }

  @Override
  public void label(String text, double x, double y, Lettering type) {
    String rim = " stroke=\"#ffffff\" stroke-width=\"" + number(0.3 * type.size()) + "\"";
    textElement(text, x, y, type, rim);
    textElement(text, x, y, type, "");
  }

  @Override
  public double width(String text, Lettering type) {
    return text.codePoints().mapToDouble(SvgCanvas::ems).sum()
        * type.size()
        * (type.bold() ? 1.08 : 1);
  }

  private static double ems(int c) {
    if (" .,:;'!ijlftI()-".indexOf(c) >= 0) {
      return 0.3;
    }
    if ("mwMW%".indexOf(c) >= 0 || c >= 0x2e80) {
      return 1;
    }
    return Character.isUpperCase(c) ? 0.72 : 0.56;
  }

  @Override
  public void clipped(Rectangle2D frame, Runnable drawing) {
    String id = "frame" + ++clips;
    svg.append("<clipPath id=\"").append(id).append("\"><path d=\"");
    path(frame);
    svg.append("</clipPath>\n<g clip-path=\"url(#").append(id).append(")\">\n");
    drawing.run();
    svg.append("</g>\n");
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    out.write((svg + "</svg>\n").getBytes(UTF_8));
    out.flush();
  }

  private void textElement(String text, double x, double y, Lettering type, String more) {
    svg.append(
        "<text x=\"%s\" y=\"%s\" font-size=\"%s\" fill=\"%s\"%s%s>%s</text>\n"
            .formatted(
                number(x),
                number(y),
                number(type.size()),
                Palette.hex(type.colour()),
                type.bold() ? " font-weight=\"bold\"" : "",
                more,
                Xml.escape(text)));
  }

  private void beginStroke(int colour, double width) {
    svg.append("<path fill=\"none\" stroke=\"").append(Palette.hex(colour));
    svg.append("\" stroke-width=\"").append(number(width)).append("\" d=\"");
  }

  private void path(Shape shape) {
    double[] values = new double[6];
    for (PathIterator it = shape.getPathIterator(null); !it.isDone(); it.next()) {
      switch (it.currentSegment(values)) {
        case PathIterator.SEG_MOVETO -> segment('M', values, 2);
        case PathIterator.SEG_LINETO -> segment('L', values, 2);
        case PathIterator.SEG_QUADTO -> segment('Q', values, 4);
        case PathIterator.SEG_CUBICTO -> segment('C', values, 6);
        default -> svg.append('Z');
      }
    }
    svg.append("\"/>\n");
  }

  private void segment(char command, double[] values, int count) {
    for (int i = 0; i < count; i++) {
      svg.append(i == 0 ? command : ' ').append(number(values[i]));
    }
  }

  private static double number(double value) {
    return Math.round(value * 100) / 100.0;
  }
}
