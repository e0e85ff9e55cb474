package org.fkso.report;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import org.fkso.report.Rule.Condition;
import org.fkso.report.Rule.Drawn;

/** Writes rules as a QGIS layer style with a rule-based renderer. */
final class Qml {
  private Qml() {}

  static String write(Drawn drawn, List<Rule> rules) {
    var entries = new StringBuilder();
    var symbols = new StringBuilder();
    for (int i = 0; i < rules.size(); i++) {
      Rule rule = rules.get(i);
      String filter = rule.conditions().stream().map(Qml::expression).collect(joining(" AND "));
      entries.append(
          "<rule key=\"rule%s\" symbol=\"%s\" label=\"%s\" filter=\"%s\"/>\n"
              .formatted(i, i, Xml.escape(rule.label()), Xml.escape(filter)));
      symbols.append(symbol(drawn, rule, Integer.toString(i), rules.size() - i));
    }
    return """
        <qgis version="3.22.0" styleCategories="Symbology">
        <renderer-v2 type="RuleRenderer" symbollevels="0">
        <rules key="root">
        %s</rules>
        <symbols>
        %s</symbols>
        </renderer-v2>
        </qgis>
        """
        .formatted(entries, symbols);
  }

  private static String expression(Condition condition) {
    String operator =
        switch (condition.operator()) {
          case IS -> " = ";
          case ABOVE -> " > ";
          case AT_MOST -> " <= ";
        };
    String literal = condition.text() ? "'" + condition.literal() + "'" : condition.literal();
    return '"' + condition.field() + '"' + operator + literal;
  }

  /** QGIS draws a higher pass later, whatever the order of the features. */
  private static String symbol(Drawn drawn, Rule rule, String name, int pass) {
    Mark mark = rule.mark();
    if (drawn == Drawn.POINTS && mark != null) {
      return marker(mark, name, pass);
    }
    boolean lines = drawn == Drawn.LINES;
    String colour = colour(rule.colour(), rule.opacity());
    String layers =
        lines
            ? layer("SimpleLine", pass, "", "line_color", colour, "line_width", "" + rule.width())
            : layer("SimpleFill", pass, "", "color", colour, "outline_style", "no");
    if (rule.marked() && mark != null) {
      String marker = marker(mark, "@" + name + "@1", pass);
      layers +=
          lines
              ? layer("MarkerLine", pass, marker, "placement", "centralpoint", "rotate", "0")
              : layer(
                  "CentroidFill", pass, marker, "point_on_surface", "1", "point_on_all_parts", "0");
    }
    return wrap(lines ? "line" : "fill", name, layers);
  }

  private static String marker(Mark mark, String name, int pass) {
    String form =
        mark.form() == Mark.Form.CROSS ? "cross2" : mark.form().name().toLowerCase(Locale.ROOT);
    String[] options = {
      "name",
      form,
      "color",
      colour(mark.fill(), 1),
      "outline_color",
      colour(mark.outline(), 1),
      "outline_width",
      "" + mark.outlineWidth(),
      "size",
      "" + mark.size()
    };
    return wrap("marker", name, layer("SimpleMarker", pass, "", options));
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
