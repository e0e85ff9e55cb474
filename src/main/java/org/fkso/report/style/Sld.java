package org.fkso.report.style;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import org.fkso.report.canvas.Mark;
import org.fkso.report.canvas.Mark.MarkForm;
import org.fkso.report.canvas.Palette;
import org.fkso.report.canvas.Xml;
import org.fkso.report.style.StyleRule.DrawnAs;
import org.fkso.report.style.StyleRule.FieldTest;

/** Writes rules as an OGC Styled Layer Descriptor 1.1, the version that QGIS reads and writes. */
final class Sld {
  private static final double MILLIMETRES_PER_PIXEL = 0.28;

  private Sld() {}

  static String write(StyleSheet style) {
    String rules = style.rules.stream().map(rule -> rule(style.drawnAs, rule)).collect(joining());
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <StyledLayerDescriptor version="1.1.0" xmlns="http://www.opengis.net/sld"
          xmlns:se="http://www.opengis.net/se" xmlns:ogc="http://www.opengis.net/ogc">
        <NamedLayer>
        <se:Name>%s</se:Name>
        <UserStyle>
        <se:Name>%s</se:Name>
        <se:FeatureTypeStyle>
        %s</se:FeatureTypeStyle>
        </UserStyle>
        </NamedLayer>
        </StyledLayerDescriptor>
        """
        .formatted(style.name, style.name, rules);
  }

  private static String rule(DrawnAs drawn, StyleRule rule) {
    String filter = rule.conditions().stream().map(Sld::comparison).collect(joining());
    if (rule.conditions().size() > 1) {
      filter = element("ogc:And", filter);
    }
    if (!filter.isEmpty()) {
      filter = element("ogc:Filter", filter) + "\n";
    }
    String border = rule.width() > 0 ? stroke(Palette.BORDER, 1, rule.width()) : "";
    String symbolizers =
        switch (drawn) {
          case POINTS -> "";
          case LINES ->
              element("se:LineSymbolizer", stroke(rule.colour(), rule.opacity(), rule.lineWidth()));
          case AREAS ->
              element("se:PolygonSymbolizer", fill(rule.colour(), rule.opacity()) + border);
        };
    Mark mark = rule.mark();
    if (mark != null && (drawn == DrawnAs.POINTS || rule.marked())) {
      symbolizers += point(mark);
    }
    String label = Xml.escape(rule.label());
    String head = element("se:Name", label) + element("se:Description", element("se:Title", label));
    return element("se:Rule", "\n" + head + "\n" + filter + symbolizers + "\n") + "\n";
  }

  private static String comparison(FieldTest test) {
    return element(
        "ogc:" + test.comparison().inSld,
        element("ogc:PropertyName", test.field())
            + element("ogc:Literal", Xml.escape(test.literal())));
  }

  /** The standard names few shapes; a diamond is a turned square. */
  private static String point(Mark mark) {
    return switch (mark.form()) {
      case CIRCLE, RING -> point(mark, "circle");
      case SQUARE, DIAMOND, DASH, DASHES -> point(mark, "square");
      case CROSSED_SQUARE -> point(mark, "square") + point(mark, "x");
      // The standard cannot turn a mark along its line, and an arrow would point the wrong way.
      case ARROW -> "";
      case TRIANGLE -> point(mark, "triangle");
      case CROSS -> point(mark, "x");
      case PLUS -> point(mark, "cross");
    };
  }

  private static String point(Mark mark, String form) {
    String symbol =
        element("se:WellKnownName", form)
            + fill(mark.fill(), 1)
            + stroke(mark.outline(), 1, mark.outlineWidth());
    boolean turned = mark.form() == MarkForm.DIAMOND;
    String graphic =
        element("se:Mark", symbol)
            + element("se:Size", pixels(turned ? mark.size() / Math.sqrt(2) : mark.size()))
            + (turned ? element("se:Rotation", "45") : "");
    return element("se:PointSymbolizer", element("se:Graphic", graphic));
  }

  private static String fill(int colour, double opacity) {
    return element(
        "se:Fill",
        parameter("fill", Palette.hex(colour)) + parameter("fill-opacity", "" + opacity));
  }

  private static String stroke(int colour, double opacity, double width) {
    return element(
        "se:Stroke",
        parameter("stroke", Palette.hex(colour))
            + parameter("stroke-opacity", "" + opacity)
            + parameter("stroke-width", pixels(width)));
  }

  private static String pixels(double millimetres) {
    return String.format(Locale.ROOT, "%.1f", millimetres / MILLIMETRES_PER_PIXEL);
  }

  private static String parameter(String name, String value) {
    return "<se:SvgParameter name=\"" + name + "\">" + value + "</se:SvgParameter>";
  }

  private static String element(String tag, String content) {
    return "<" + tag + ">" + content + "</" + tag + ">";
  }
}
