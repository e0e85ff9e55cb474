package org.fkso.report.canvas;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Locale;

/**
 * Writes SVG 1.1 whose text stays text. It uses no font, so it works on a bare server, where
 * Batik's generator fails; widths are estimated for Helvetica and its twins.
 */
public final class SvgCanvas implements Canvas {
  /** XML parsers limit the length of an attribute. */
  private static final int DOTS_PER_PATH = 5000;

  private final StringBuilder svg = new StringBuilder();
  private final String name;
  private int clips;

  /** The name keeps the ids of this drawing apart from those of others in the same web page. */
  public SvgCanvas(double width, double height, String title, String name) {
    this.name = name;
    svg.append(
        """
        <svg xmlns="http://www.w3.org/2000/svg" version="1.1" width="%spt" height="%spt" \
        viewBox="0 0 %s %s" font-family="Helvetica, Arial, 'Liberation Sans', sans-serif" \
        stroke-linecap="round" stroke-linejoin="round">
        <title>%s</title>
        """
            .formatted(width, height, width, height, Xml.escape(title)));
    fill(new Rectangle2D.Double(0, 0, width, height), Palette.PAPER);
  }

  @Override
  public void fill(Shape shape, int colour) {
    boolean evenOdd = shape.getPathIterator(null).getWindingRule() == PathIterator.WIND_EVEN_ODD;
    svg.append("<path fill=\"").append(Palette.hex(colour));
    svg.append(evenOdd ? "\" fill-rule=\"evenodd\" d=\"" : "\" d=\"");
    path(shape);
  }

  @Override
  public void stroke(Shape shape, int colour, double width, double dash) {
    svg.append("<path fill=\"none\" stroke=\"").append(Palette.hex(colour));
    if (dash > 0) {
      svg.append("\" stroke-dasharray=\"").append(number(dash));
    }
    svg.append("\" stroke-width=\"").append(number(width)).append("\" d=\"");
    path(shape);
  }

  @Override
  public void dots(double[] xy, double radius, int colour) {
    for (int from = 0; from < xy.length; from += 2 * DOTS_PER_PATH) {
      var dots = new Path2D.Double();
      for (int i = from; i < Math.min(xy.length, from + 2 * DOTS_PER_PATH); i += 2) {
        // A very short line with round ends; some programs drop one of length 0.
        dots.moveTo(number(xy[i]), number(xy[i + 1]));
        dots.lineTo(number(xy[i]) + 0.01, number(xy[i + 1]));
      }
      stroke(dots, colour, 2 * radius);
    }
  }

  @Override
  public void text(String text, double x, double y, Lettering type, TextAnchor anchor) {
    textElement(text, x, y, type, align(anchor));
  }

  private static String align(TextAnchor anchor) {
    return " text-anchor=\"" + anchor.name().toLowerCase(Locale.ROOT) + "\"";
  }

  @Override
  public void label(String text, double x, double y, Lettering type, TextAnchor anchor) {
    String rim = " stroke=\"#ffffff\" stroke-width=\"" + number(type.rim()) + "\"";
    textElement(text, x, y, type, align(anchor) + rim);
    text(text, x, y, type, anchor);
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
    String id = name + "-frame" + ++clips;
    svg.append("<clipPath id=\"").append(id).append("\"><path d=\"");
    path(frame);
    svg.append("</clipPath>\n<g clip-path=\"url(#").append(id).append(")\">\n");
    drawing.run();
    svg.append("</g>\n");
  }

  /** The drawing as an {@code svg} element. */
  public String markup() {
    return svg + "</svg>\n";
  }

  public void writeTo(OutputStream out) throws IOException {
    out.write(("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + markup()).getBytes(UTF_8));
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

  private void path(Shape shape) {
    svg.append(pathData(shape)).append("\"/>\n");
  }

  /** The shape as the {@code d} of an SVG path, in steps, which are shorter than positions. */
  public static String pathData(Shape shape) {
    var data = new StringBuilder();
    double[] values = new double[6];
    long[] pen = new long[2];
    long[] start = pen;
    for (PathIterator it = shape.getPathIterator(null); !it.isDone(); it.next()) {
      switch (it.currentSegment(values)) {
        case PathIterator.SEG_MOVETO -> {
          pen = step(data, 'm', pen, values, 2);
          start = pen;
        }
        case PathIterator.SEG_LINETO -> pen = step(data, 'l', pen, values, 2);
        case PathIterator.SEG_QUADTO -> pen = step(data, 'q', pen, values, 4);
        case PathIterator.SEG_CUBICTO -> pen = step(data, 'c', pen, values, 6);
        default -> {
          data.append('z');
          pen = start;
        }
      }
    }
    return data.toString();
  }

  /** The pen is in whole hundredths, so that no error builds up. Returns where it ends. */
  private static long[] step(
      StringBuilder data, char command, long[] pen, double[] values, int count) {
    long[] end = new long[2];
    for (int i = 0; i < count; i++) {
      end[i % 2] = Math.round(100 * values[i]);
      String step =
          BigDecimal.valueOf(end[i % 2] - pen[i % 2], 2).stripTrailingZeros().toPlainString();
      data.append(i == 0 ? command : ' ')
          .append(step, step.startsWith("0.") ? 1 : 0, step.length());
    }
    return end;
  }

  private static double number(double value) {
    return Math.round(value * 100) / 100.0;
  }
}
