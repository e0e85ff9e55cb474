package org.fkso.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fkso.report.Rule.Condition;
import org.fkso.report.Rule.Drawn;
import org.fkso.report.Rule.Operator;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.locationtech.jts.geom.Geometry;

/**
 * How a GIS should draw a result layer. Only fields of at most ten characters are named, so one
 * text fits every format, shapefiles included.
 *
 * @param qml the style for QGIS
 * @param sld the same as an OGC Styled Layer Descriptor 1.1
 */
public record Style(String qml, String sld) {

  /** Served clients by reach, and outliers. Empty for a table without geometry. */
  public static Optional<Style> clients(
      SimpleFeatureCollection clients, double radius, String unit) {
    double size = shrink(clients.size(), 2000);
    var rules = new ArrayList<Rule>();
    rules.add(outliers("Outlier", "outlier", Mark.OUTLIER.scaled(size)));
    rules.add(outliers("Unreachable", "unreachable", Mark.UNREACHABLE.scaled(size)));
    var scale = new ReachScale(radius, unit);
    for (int i = 0; i < scale.size(); i++) {
      var conditions = new ArrayList<Condition>();
      conditions.add(is("fk_served", 1));
      if (i > 0) {
        conditions.add(Condition.of("fk_reach", Operator.ABOVE, scale.limit(i - 1)));
      }
      // The last class has no upper limit: a format may store the radius itself rounded up.
      if (i < scale.size() - 1) {
        conditions.add(Condition.of("fk_reach", Operator.AT_MOST, scale.limit(i)));
      }
      int colour = scale.colour(i);
      String label = "Reach " + scale.label(i);
      rules.add(
          new Rule(label, conditions, colour, 0.8, 0.6, Mark.dot(colour).scaled(size), false));
    }
    return drawn(clients).map(drawn -> of("clients", drawn, rules));
  }

  /** Open, existing and closed sites. Empty for a table without geometry. */
  public static Optional<Style> sites(SimpleFeatureCollection sites) {
    double size = shrink(sites.size(), 200);
    List<Condition> opened = List.of(is("fk_open", 1), is("fk_exists", 0));
    List<Condition> existing = List.of(is("fk_open", 1), is("fk_exists", 1));
    List<Condition> closed = List.of(is("fk_open", 0));
    List<Rule> rules =
        List.of(
            new Rule("Open site", opened, Palette.INK, 0.6, 0.8, Mark.OPEN.scaled(size), true),
            new Rule(
                "Existing site", existing, Palette.INK, 0.6, 0.8, Mark.EXISTING.scaled(size), true),
            new Rule(
                "Closed site", closed, Palette.FRAME, 0.6, 0.4, Mark.CLOSED.scaled(size), true));
    return drawn(sites).map(drawn -> of("sites", drawn, rules));
  }

  /** Faint lines, fainter for a backup. */
  public static Style links() {
    List<Condition> first = List.of(is("rank", 1));
    List<Condition> later = List.of(Condition.of("rank", Operator.ABOVE, 1));
    return of(
        "links",
        Drawn.LINES,
        List.of(
            new Rule("To the nearest site", first, Palette.LINK, 0.25, 0.12, null, false),
            new Rule("To a backup", later, Palette.LINK, 0.12, 0.12, null, false)));
  }

  /** Shading by the number of open sites within the radius. */
  public static Style coverage() {
    var rules = new ArrayList<Rule>();
    for (int i = 0; i < Palette.COVERAGE.size(); i++) {
      String label = Palette.COVERAGE_LABELS.get(i) + " within the radius";
      List<Condition> count = List.of(is("fk_count", i + 1));
      rules.add(new Rule(label, count, Palette.COVERAGE.get(i), 0.7, 0, null, false));
    }
    return of("coverage", Drawn.AREAS, rules);
  }

  /** Symbols shrink to half as a layer grows, so that it reads at its full extent. */
  private static double shrink(int features, double from) {
    return Math.max(0.5, Math.min(1, Math.pow(from / features, 0.2)));
  }

  private static Rule outliers(String label, String status, Mark mark) {
    List<Condition> conditions = List.of(Condition.is("fk_status", status));
    return new Rule(label, conditions, Palette.OUTLIER, 0.5, 0.8, mark, true);
  }

  private static Condition is(String field, int value) {
    return Condition.of(field, Operator.IS, value);
  }

  private static Style of(String name, Drawn drawn, List<Rule> rules) {
    return new Style(Qml.write(drawn, rules), Sld.write(name, drawn, rules));
  }

  /** A schema may say only "geometry", so the first one decides, as it does in QGIS. */
  private static Optional<Drawn> drawn(SimpleFeatureCollection layer) {
    if (layer.getSchema().getGeometryDescriptor() == null) {
      return Optional.empty();
    }
    try (SimpleFeatureIterator features = layer.features()) {
      while (features.hasNext()) {
        if (features.next().getDefaultGeometry() instanceof Geometry shape && !shape.isEmpty()) {
          return Optional.of(
              switch (shape.getDimension()) {
                case 0 -> Drawn.POINTS;
                case 1 -> Drawn.LINES;
                default -> Drawn.AREAS;
              });
        }
      }
    }
    return Optional.empty();
  }
}
