package org.fkso.report.style;

import static org.fkso.report.style.StyleRule.Comparison.ABOVE;
import static org.fkso.report.style.StyleRule.Comparison.AT_MOST;
import static org.fkso.report.style.StyleRule.Comparison.IS;
import static org.fkso.report.style.StyleRule.Comparison.IS_NOT;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fkso.report.canvas.Mark;
import org.fkso.report.canvas.Palette;
import org.fkso.report.scene.ClientTheme;
import org.fkso.report.scene.FeatureValues;
import org.fkso.report.scene.LeftOut;
import org.fkso.report.scene.ReachScale;
import org.fkso.report.scene.ShownSite;
import org.fkso.report.style.StyleRule.DrawnAs;
import org.fkso.report.style.StyleRule.FieldTest;
import org.fkso.report.style.StyleSheet.FeatureLabels;
import org.fkso.study.result.Choice;
import org.fkso.study.result.Field;
import org.fkso.study.result.Lack;
import org.fkso.study.result.PlanFigures;
import org.fkso.study.result.PlanResult;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.locationtech.jts.geom.Geometry;

/** The styles of the clients, the sites and the links. A table without geometry has none. */
public final class LayerStyles {
  private LayerStyles() {}

  /** Served clients by reach, and the others by why they are left out. */
  public static Optional<StyleSheet> clients(PlanResult result) {
    PlanFigures plan = result.figures();
    double size = shrink(result.clients().size(), 2000);
    var rules = new ArrayList<StyleRule>();
    for (LeftOut why :
        List.of(LeftOut.NO_SITE, LeftOut.UNREACHABLE, LeftOut.NO_ROOM, LeftOut.NO_BACKUP)) {
      if (why != LeftOut.NO_ROOM || plan.hasCapacities()) {
        Mark mark = why.mark().scaled(size);
        rules.add(
            new StyleRule(why.label(plan.nouns()), tests(why), mark.outline(), 0.5, 0, mark, true));
      }
    }
    if (plan.hasCapacities()) {
      List<FieldTest> sentPast = List.of(is(Field.SERVED, 1), is(Field.PASSED, 1));
      Mark mark = ClientTheme.SENT_PAST.scaled(size);
      rules.add(
          new StyleRule(ClientTheme.SENT_PAST_LABEL, sentPast, mark.fill(), 0.8, 0, mark, false));
    }
    var scale = ReachScale.of(plan);
    for (int i = 0; i < scale.size(); i++) {
      var tests = new ArrayList<>(List.of(is(Field.SERVED, 1)));
      if (plan.hasCapacities()) {
        tests.add(is(Field.PASSED, 0));
      }
      if (i > 0) {
        tests.add(FieldTest.of(Field.REACH.column(), ABOVE, scale.limit(i - 1)));
      }
      // The last class has no upper limit: a format may store the radius itself rounded up.
      if (i < scale.size() - 1) {
        tests.add(FieldTest.of(Field.REACH.column(), AT_MOST, scale.limit(i)));
      }
      int colour = scale.colour(i);
      rules.add(
          new StyleRule(
              "Reach " + scale.label(i),
              tests,
              colour,
              0.8,
              0,
              Mark.dot(colour).scaled(size),
              false));
    }
    Map<String, String> aliases = aliases(result.clients());
    plan.targets()
        .forEach(
            target ->
                target.field().ifPresent(field -> aliases.put(field, "Meets " + target.name())));
    return drawnAs(result.clients())
        .map(drawn -> new StyleSheet("clients", drawn, rules, Optional.empty(), aliases));
  }

  private static List<FieldTest> tests(LeftOut why) {
    String status = Field.STATUS.column();
    return switch (why) {
      case NO_BACKUP -> List.of(lacks(Lack.BACKUP));
      case NO_ROOM -> List.of(lacks(Lack.ROOM));
      case NO_SITE ->
          List.of(lacks(Lack.SITE), FieldTest.of(status, IS_NOT, LeftOut.UNREACHABLE_STATUS));
      case UNREACHABLE ->
          List.of(lacks(Lack.SITE), FieldTest.of(status, IS, LeftOut.UNREACHABLE_STATUS));
    };
  }

  private static FieldTest lacks(Lack lack) {
    return FieldTest.of(Field.LACKS.column(), IS, lack.value());
  }

  /** The four kinds of site, with the names of the open ones. */
  public static Optional<StyleSheet> sites(PlanResult result) {
    SimpleFeatureCollection sites = result.sites();
    double size = shrink(sites.size(), 200);
    var rules = new ArrayList<StyleRule>();
    for (Choice choice : Choice.values()) {
      Mark mark = ShownSite.mark(choice).scaled(size);
      int colour = mark.fill() == Palette.PAPER ? Palette.FRAME : mark.fill();
      var test = FieldTest.of(Field.CHOICE.column(), IS, choice.value());
      rules.add(new StyleRule(choice.label, List.of(test), colour, 0.6, 0, mark, true));
    }
    List<String> names =
        Stream.concat(
                FeatureValues.nameField(sites.getSchema()).stream(), Stream.of(Field.ID.column()))
            .toList();
    var labels = Optional.of(new FeatureLabels(names, is(Field.OPEN, 1)));
    return drawnAs(sites)
        .map(drawn -> new StyleSheet("sites", drawn, rules, labels, aliases(sites)));
  }

  /** Faint lines, fainter for a backup. */
  public static Optional<StyleSheet> links(PlanResult result) {
    if (result.links().getSchema().getGeometryDescriptor() == null) {
      return Optional.empty();
    }
    String first = "To the first " + result.figures().nouns().site();
    List<StyleRule> rules =
        List.of(
            StyleRule.of(first, Palette.LINK, 0.25, 0.12, FieldTest.of("rank", IS, 1)),
            StyleRule.of("To a backup", Palette.LINK, 0.12, 0.12, FieldTest.of("rank", ABOVE, 1)));
    return Optional.of(new StyleSheet("links", DrawnAs.LINES, rules, Optional.empty(), Map.of()));
  }

  /** Symbols shrink to half as a layer grows, so that it reads at its full extent. */
  private static double shrink(int features, double from) {
    return Math.max(0.5, Math.min(1, Math.pow(from / features, 0.2)));
  }

  static FieldTest is(Field field, int value) {
    return FieldTest.of(field.column(), IS, value);
  }

  static Map<String, String> aliases(SimpleFeatureCollection layer) {
    var aliases = new LinkedHashMap<String, String>();
    for (AttributeDescriptor field : layer.getSchema().getAttributeDescriptors()) {
      Field.aliasOf(field.getLocalName())
          .ifPresent(alias -> aliases.put(field.getLocalName(), alias));
    }
    return aliases;
  }

  /** A schema may say only "geometry", so the first one decides, as it does in QGIS. */
  private static Optional<DrawnAs> drawnAs(SimpleFeatureCollection layer) {
    if (layer.getSchema().getGeometryDescriptor() == null) {
      return Optional.empty();
    }
    try (SimpleFeatureIterator features = layer.features()) {
      while (features.hasNext()) {
        if (features.next().getDefaultGeometry() instanceof Geometry shape && !shape.isEmpty()) {
          return Optional.of(
              switch (shape.getDimension()) {
                case 0 -> DrawnAs.POINTS;
                case 1 -> DrawnAs.LINES;
                default -> DrawnAs.AREAS;
              });
        }
      }
    }
    return Optional.empty();
  }
}
