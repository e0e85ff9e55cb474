package org.fkso.report.style;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.fkso.report.canvas.Mark;
import org.fkso.report.canvas.Mark.MarkForm;
import org.fkso.report.canvas.Palette;
import org.fkso.report.canvas.Xml;
import org.fkso.report.style.StyleRule.DrawnAs;
import org.fkso.report.style.StyleRule.FieldTest;
import org.fkso.report.style.StyleSheet.FeatureLabels;

/** Writes a QGIS layer style: a rule-based renderer, labels, and the aliases of fields. */
final class Qml {
  private Qml() {}

  static String write(StyleSheet style) {
    List<StyleRule> rules = style.rules;
    var entries = new StringBuilder();
    var symbols = new StringBuilder();
    for (int i = 0; i < rules.size(); i++) {
      StyleRule rule = rules.get(i);
      String filter = rule.conditions().stream().map(Qml::expression).collect(joining(" AND "));
      entries.append(
          "<rule key=\"rule%s\" symbol=\"%s\" label=\"%s\" filter=\"%s\"/>\n"
              .formatted(i, i, Xml.escape(rule.label()), Xml.escape(filter)));
      symbols.append(symbol(style.drawnAs, rule, Integer.toString(i), rules.size() - i));
    }
    var aliases = new StringBuilder();
    style.aliases.forEach(
        (field, alias) ->
            aliases.append(
                "<alias field=\"%s\" name=\"%s\"/>\n"
                    .formatted(Xml.escape(field), Xml.escape(alias))));
    return """
        <qgis version="3.22.0" styleCategories="Symbology|Labeling|Fields" labelsEnabled="%s">
        <renderer-v2 type="RuleRenderer" symbollevels="0">
        <rules key="root">
        %s</rules>
        <symbols>
        %s</symbols>
        </renderer-v2>
        %s<aliases>
        %s</aliases>
        </qgis>
        """
        .formatted(
            style.labels.isPresent() ? 1 : 0,
            entries,
            symbols,
            style.labels.map(labels -> labeling(labels, style.drawnAs)).orElse(""),
            aliases);
  }

  /** QGIS's placements: 6 is around a point, 4 level on a line, 0 around an area's middle. */
  private static String labeling(FeatureLabels labels, DrawnAs drawn) {
    String name =
        labels.fields().stream()
            .map(field -> "nullif(trim(" + quoted(field) + "), '')")
            .collect(joining(", ", "coalesce(", ")"));
    String text = "if(%s, %s, NULL)".formatted(expression(labels.shown()), name);
    int placement =
        switch (drawn) {
          case POINTS -> 6;
          case LINES -> 4;
          case AREAS -> 0;
        };
    return """
        <labeling type="simple">
        <settings>
        <text-style isExpression="1" fieldName="%s" fontSize="9" fontSizeUnit="Point" \
        fontWeight="75" textColor="%s" textOpacity="1">
        <text-buffer bufferDraw="1" bufferSize="0.8" bufferSizeUnits="MM" bufferColor="%s" \
        bufferOpacity="1"/>
        </text-style>
        <placement placement="%s" placementFlags="10" dist="2.4" distUnits="MM" priority="8"/>
        <rendering drawLabels="1" obstacle="0"/>
        </settings>
        </labeling>
        """
        .formatted(Xml.escape(text), colour(Palette.INK, 1), colour(Palette.PAPER, 1), placement);
  }

  private static String expression(FieldTest test) {
    String literal =
        test.text()
            ? "'" + test.literal().replace("\\", "\\\\").replace("'", "''") + "'"
            : test.literal();
    return quoted(test.field()) + test.comparison().inQgis + literal;
  }

  private static String quoted(String field) {
    return '"' + field.replace("\"", "\"\"") + '"';
  }

  /** QGIS draws a higher pass later, whatever the order of the features. */
  private static String symbol(DrawnAs drawn, StyleRule rule, String name, int pass) {
    Mark mark = rule.mark();
    if (drawn == DrawnAs.POINTS && mark != null) {
      return marker(mark, name, pass);
    }
    boolean lines = drawn == DrawnAs.LINES;
    String colour = colour(rule.colour(), rule.opacity());
    String layers =
        lines
            ? layer(
                "SimpleLine", pass, "", "line_color", colour, "line_width", "" + rule.lineWidth())
            : layer(
                "SimpleFill",
                pass,
                "",
                "color",
                colour,
                "outline_style",
                rule.width() > 0 ? "solid" : "no",
                "outline_color",
                colour(Palette.BORDER, 1),
                "outline_width",
                "" + rule.width());
    if (rule.marked() && mark != null) {
      String marker = marker(mark, "@" + name + "@1", pass);
      layers +=
          lines
              ? layer(
                  "MarkerLine",
                  pass,
                  marker,
                  "placement",
                  "centralpoint",
                  "rotate",
                  mark.form() == MarkForm.ARROW ? "1" : "0")
              : layer(
                  "CentroidFill", pass, marker, "point_on_surface", "1", "point_on_all_parts", "0");
    }
    return wrap(lines ? "line" : "fill", name, layers);
  }

  private static String marker(Mark mark, String name, int pass) {
    String layers =
        switch (mark.form()) {
          case CIRCLE, RING -> markerLayer(mark, "circle", pass);
          case SQUARE -> markerLayer(mark, "square", pass);
          case CROSSED_SQUARE ->
              markerLayer(mark, "square", pass) + markerLayer(mark, "cross2", pass);
          case DIAMOND -> markerLayer(mark, "diamond", pass);
          case TRIANGLE -> markerLayer(mark, "triangle", pass);
          case CROSS -> markerLayer(mark, "cross2", pass);
          case PLUS -> markerLayer(mark, "cross", pass);
          case ARROW -> markerLayer(mark, "filled_arrowhead", pass);
          case DASH, DASHES -> markerLayer(mark, "line", pass);
        };
    return wrap("marker", name, layers);
  }

  private static String markerLayer(Mark mark, String form, int pass) {
    String[] options = {
      "name",
      form,
      "color",
      colour(mark.fill(), 1),
      "outline_color",
      colour(mark.outline(), 1),
      "outline_style",
      mark.outlineWidth() > 0 ? "solid" : "no",
      "outline_width",
      "" + mark.outlineWidth(),
      "size",
      "" + mark.size()
    };
    return layer("SimpleMarker", pass, "", options);
  }

  private static String wrap(String type, String name, String layers) {
    return "<symbol type=\"%s\" name=\"%s\" alpha=\"1\">\n%s</symbol>\n"
        .formatted(type, name, layers);
  }

  private static String layer(String type, int pass, String subSymbol, String... options) {
    var out = new StringBuilder();
    out.append("<layer class=\"%s\" pass=\"%s\" enabled=\"1\">\n".formatted(type, pass));
    out.append("<Option type=\"Map\">\n");
    for (int i = 0; i < options.length; i += 2) {
      out.append(
          "<Option type=\"QString\" name=\"%s\" value=\"%s\"/>\n"
              .formatted(options[i], options[i + 1]));
    }
    return out.append("</Option>\n").append(subSymbol).append("</layer>\n").toString();
  }

  private static String colour(int rgb, double opacity) {
    return "%s,%s,%s,%s"
        .formatted(rgb >> 16, (rgb >> 8) & 255, rgb & 255, Math.round(255 * opacity));
  }
}
