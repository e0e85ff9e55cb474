package org.fkso.report;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import org.fkso.report.Rule.Condition;
import org.fkso.report.Rule.Drawn;

/** Writes rules as an OGC Styled Layer Descriptor 1.1, the version that QGIS reads and writes. */
final class Sld {
  private static final double MILLIMETRES_PER_PIXEL = 0.28;

  private Sld() {}

  static String write(String name, Drawn drawn, List<Rule> rules) {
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
        .formatted(name, name, rules.stream().map(rule -> rule(drawn, rule)).collect(joining()));
  }

  private static String rule(Drawn drawn, Rule rule) {
    String filter = rule.conditions().stream().map(Sld::comparison).collect(joining());
    if (rule.conditions().size() > 1) {
      filter = element("ogc:And", filter);
    }
    String symbolizers =
        switch (drawn) {
          case POINTS -> "";
          case LINES ->
              element("se:LineSymbolizer", stroke(rule.colour(), rule.opacity(), rule.width()));
          case AREAS -> element("se:PolygonSymbolizer", fill(rule.colour(), rule.opacity()));
        };
    Mark mark = rule.mark();
    if (mark != null && (drawn == Drawn.POINTS || rule.marked())) {
      symbolizers += point(mark);
    }
    String label = Xml.escape(rule.label());
    String head = element("se:Name", label) + element("se:Description", element("se:Title", label));
    return element(
            "se:Rule",
            "\n" + head + "\n" + element("ogc:Filter", filter) + "\n" + symbolizers + "\n")
        + "\n";
  }

  private static String comparison(Condition condition) {
    String operator =
        switch (condition.operator()) {
          case IS -> "ogc:PropertyIsEqualTo";
          case ABOVE -> "ogc:PropertyIsGreaterThan";
          case AT_MOST -> "ogc:PropertyIsLessThanOrEqualTo";
        };
    return element(
        operator,
        element("ogc:PropertyName", condition.field())
            + element("ogc:Literal", condition.literal()));
  }

  private static String point(Mark mark) {
    String form =
        mark.form() == Mark.Form.CROSS ? "x" : mark.form().name().toLowerCase(Locale.ROOT);
    String symbol =
        element("se:WellKnownName", form)
            + fill(mark.fill(), 1)
            + stroke(mark.outline(), 1, mark.outlineWidth());
    String graphic = element("se:Mark", symbol) + element("se:Size", pixels(mark.size()));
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
