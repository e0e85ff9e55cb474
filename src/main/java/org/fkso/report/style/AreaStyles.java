package org.fkso.report.style;

import static org.fkso.report.style.StyleRule.Comparison.ABOVE;
import static org.fkso.report.style.StyleRule.Comparison.AT_MOST;
import static org.fkso.report.style.StyleRule.Comparison.IS;
import static org.fkso.report.style.StyleRule.Comparison.IS_NOT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fkso.report.canvas.Mark;
import org.fkso.report.canvas.Mark.MarkForm;
import org.fkso.report.canvas.Palette;
import org.fkso.report.scene.Backdrop;
import org.fkso.report.scene.FeatureValues;
import org.fkso.report.scene.Scene;
import org.fkso.report.style.StyleRule.DrawnAs;
import org.fkso.report.style.StyleRule.FieldTest;
import org.fkso.study.result.Field;
import org.fkso.study.result.PlanFigures;
import org.fkso.study.result.PlanResult;
import org.fkso.text.Nouns;
import org.fkso.text.Words;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureCollection;

/** The styles of the layers that lie under a plan: coverage, districts, bands, roads and ways. */
public final class AreaStyles {
  /** More districts than this would make a legend that nobody reads. */
  private static final int MOST_TINTED = 60;

  /** The limits of the classes of roads, in km/h. */
  private static final List<Integer> SPEEDS = List.of(15, 30, 50, 80);

  private AreaStyles() {}

  /**
   * The style of one of {@link PlanResult#areaNames}. The coverage's does not wait for its layer.
   */
  public static StyleSheet of(PlanResult plan, String name) {
    if (name.equals("coverage")) {
      Map<String, String> alias = Map.of(Field.COUNT.column(), Field.COUNT.alias);
      return new StyleSheet(name, DrawnAs.AREAS, coverage(plan.figures()), Optional.empty(), alias);
    }
    SimpleFeatureCollection layer = plan.area(name).orElseThrow();
    List<StyleRule> rules =
        switch (name) {
          case "districts" -> districts(rows(layer));
          case "bands" -> bands(rows(layer), plan.figures().unit());
          case "roads" -> roads(rows(layer));
          case "ways" -> ways(plan.figures().nouns());
          default -> throw new IllegalArgumentException("no style for the layer " + name);
        };
    DrawnAs drawnAs = name.equals("roads") || name.equals("ways") ? DrawnAs.LINES : DrawnAs.AREAS;
    return new StyleSheet(name, drawnAs, rules, Optional.empty(), LayerStyles.aliases(layer));
  }

  private static List<SimpleFeature> rows(SimpleFeatureCollection layer) {
    var rows = new ArrayList<SimpleFeature>();
    FeatureValues.each(layer, rows::add);
    return rows;
  }

  private static List<StyleRule> coverage(PlanFigures plan) {
    var rules = new ArrayList<StyleRule>();
    for (int count = 1; count <= Palette.COVERAGE.size(); count++) {
      String label = Backdrop.coverageLabel(plan, count) + " within the radius";
      rules.add(
          StyleRule.of(
              label, Palette.COVERAGE.get(count - 1), 0.7, 0, LayerStyles.is(Field.COUNT, count)));
    }
    return rules;
  }

  private static List<StyleRule> districts(List<SimpleFeature> districts) {
    if (districts.size() > MOST_TINTED) {
      return List.of(StyleRule.of("District", Palette.DISTRICTS.get(0), 0.25, 0.25));
    }
    List<Integer> tints = Backdrop.districtTints(districts);
    var rules = new ArrayList<StyleRule>();
    for (SimpleFeature district : districts) {
      String site = FeatureValues.text(district, "site");
      rules.add(
          StyleRule.of(site, tints.get(rules.size()), 0.5, 0.35, FieldTest.of("site", IS, site)));
    }
    return rules;
  }

  /** The limits lie midway between the costs, since a format may store those rounded. */
  private static List<StyleRule> bands(List<SimpleFeature> bands, String unit) {
    double[] costs =
        bands.stream().mapToDouble(band -> FeatureValues.number(band, "cost")).sorted().toArray();
    var rules = new ArrayList<StyleRule>();
    for (int i = 0; i < costs.length; i++) {
      var tests = new ArrayList<FieldTest>();
      if (i > 0) {
        tests.add(FieldTest.of("cost", ABOVE, (costs[i - 1] + costs[i]) / 2));
      }
      if (i < costs.length - 1) {
        tests.add(FieldTest.of("cost", AT_MOST, (costs[i] + costs[i + 1]) / 2));
      }
      String label = "Within " + Words.distance(costs[i], unit);
      rules.add(new StyleRule(label, tests, Palette.band(i, costs.length), 0.7, 0, null, false));
    }
    return rules;
  }

  /** What is closed or cut off stands out, the rest goes by speed, and arrows lie on top. */
  private static List<StyleRule> roads(List<SimpleFeature> roads) {
    String direction = Field.ONEWAY.column();
    FieldTest open = FieldTest.of(direction, IS_NOT, "closed");
    FieldTest main = LayerStyles.is(Field.PIECE, 1);
    var arrow = new Mark(MarkForm.ARROW, Palette.INK, Palette.INK, 2.4);
    var rules = new ArrayList<StyleRule>();
    rules.add(
        new StyleRule(
            "One way",
            List.of(FieldTest.of(direction, IS, "with")),
            Palette.INK,
            1,
            0.1,
            arrow,
            true));
    rules.add(
        StyleRule.of("Closed", Palette.NO_SITE, 1, 0.8, FieldTest.of(direction, IS, "closed")));
    rules.add(
        StyleRule.of(
            "Apart from the main network",
            Palette.NO_BACKUP,
            1,
            0.6,
            open,
            FieldTest.of(Field.PIECE.column(), IS_NOT, 1)));
    if (roads.stream().allMatch(road -> Double.isNaN(FeatureValues.number(road, Field.SPEED)))) {
      rules.add(StyleRule.of("Road", Palette.ROAD, 1, 0.3, open, main));
      return rules;
    }
    for (int i = SPEEDS.size(); i >= 0; i--) {
      var tests = new ArrayList<>(List.of(open, main));
      if (i > 0) {
        tests.add(FieldTest.of(Field.SPEED.column(), ABOVE, SPEEDS.get(i - 1)));
      }
      if (i < SPEEDS.size()) {
        tests.add(FieldTest.of(Field.SPEED.column(), AT_MOST, SPEEDS.get(i)));
      }
      String label = i < SPEEDS.size() ? "Up to " + SPEEDS.get(i) : "Over " + SPEEDS.get(i - 1);
      rules.add(
          new StyleRule(
              label + " km/h", tests, Palette.REACH.get(i), 1, (3 + i) / 10.0, null, false));
    }
    return rules;
  }

  private static List<StyleRule> ways(Nouns nouns) {
    return List.of(
        StyleRule.of(
            Scene.capital(nouns.site()) + " to the road",
            Palette.INK,
            1,
            0.4,
            FieldTest.of("kind", IS, "site")),
        StyleRule.of(
            Scene.capital(nouns.client()) + " to the road",
            Palette.LINK,
            0.7,
            0.15,
            FieldTest.of("kind", IS, "client")));
  }
}
