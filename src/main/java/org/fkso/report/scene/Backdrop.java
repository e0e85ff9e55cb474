package org.fkso.report.scene;

import static org.fkso.report.scene.FeatureValues.number;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.fkso.report.canvas.Palette;
import org.fkso.report.scene.Shading.Shade;
import org.fkso.study.result.Field;
import org.fkso.study.result.PlanFigures;
import org.fkso.study.result.PlanResult;
import org.fkso.text.Words;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * What lies under the clients and sites of a map.
 *
 * @param bandWeights the weight within each band, from the nearest
 * @param roads each as x, y, x, y …
 * @param credit what the terms of the roads ask a map to say; mostly empty
 */
public record Backdrop(
    Shading coverage,
    Shading bands,
    List<BandWeight> bandWeights,
    Shading districts,
    List<double[]> roads,
    ShownBarriers barriers,
    String credit) {

  /** The weight within a cost of an open site. */
  public record BandWeight(double cost, double weight) {}

  private record AreaRow(SimpleFeature row, List<double[]> rings) {}

  static Backdrop read(
      PlanResult plan,
      @Nullable SimpleFeatureCollection roads,
      @Nullable CoordinateReferenceSystem system) {
    var lines = new ArrayList<double[]>();
    if (roads != null) {
      var coordinates = SceneCoordinates.of(roads, system);
      FeatureValues.each(roads, row -> coordinates.addLines(row.getDefaultGeometry(), lines));
    }
    boolean fromOpenStreetMap = roads != null && roads.getSchema().getDescriptor("osm_id") != null;
    List<AreaRow> bands = rows(plan.area("bands"), system);
    bands.sort(Comparator.comparingDouble(band -> number(band.row(), "cost")));
    return new Backdrop(
        coverage(
            plan.figures(),
            rows(
                plan.area("coverage").filter(layer -> Scene.radiusMatters(plan.figures())),
                system)),
        bands(plan.figures(), bands),
        bands.stream()
            .map(band -> new BandWeight(number(band.row(), "cost"), number(band.row(), "weight")))
            .toList(),
        districts(rows(plan.area("districts"), system)),
        lines,
        ShownBarriers.read(plan, system),
        fromOpenStreetMap ? "Roads © OpenStreetMap contributors." : "");
  }

  private static List<AreaRow> rows(
      Optional<SimpleFeatureCollection> layer, @Nullable CoordinateReferenceSystem system) {
    var rows = new ArrayList<AreaRow>();
    if (layer.isPresent()) {
      var coordinates = SceneCoordinates.of(layer.get(), system);
      FeatureValues.each(
          layer.get(),
          row -> {
            var rings = new ArrayList<double[]>();
            coordinates.addLines(row.getDefaultGeometry(), rings);
            rows.add(new AreaRow(row, rings));
          });
    }
    return rows;
  }

  private static Shading coverage(PlanFigures plan, List<AreaRow> rows) {
    var shades = new ArrayList<Shade>();
    for (int i = 0; i < Palette.COVERAGE.size(); i++) {
      shades.add(new Shade(coverageLabel(plan, i + 1), Palette.COVERAGE.get(i), new ArrayList<>()));
    }
    rows.forEach(
        area ->
            shades
                .get(FeatureValues.whole(area.row(), Field.COUNT) - 1)
                .rings()
                .addAll(area.rings()));
    return new Shading("Open within " + Words.distanceUp(plan.radius(), plan.unit()), shades);
  }

  public static String coverageLabel(PlanFigures plan, int count) {
    return plan.nouns().sites(count, count == Palette.COVERAGE.size() ? "or more" : "");
  }

  /** The widest is drawn first, and the nearer ones on it. */
  private static Shading bands(PlanFigures plan, List<AreaRow> rows) {
    var shades = new ArrayList<Shade>();
    for (AreaRow band : rows) {
      String label = "within " + Words.distance(number(band.row(), "cost"), plan.unit());
      shades.add(new Shade(label, Palette.band(shades.size(), rows.size()), band.rings()));
    }
    Collections.reverse(shades);
    return new Shading("Nearest open " + plan.nouns().site(), shades);
  }

  private static Shading districts(List<AreaRow> rows) {
    List<Integer> tints = districtTints(rows.stream().map(AreaRow::row).toList());
    var shades = new ArrayList<Shade>();
    for (AreaRow district : rows) {
      shades.add(new Shade("", tints.get(shades.size()), district.rings()));
    }
    return new Shading("", shades);
  }

  /**
   * Gives each district the tint that is rarest among those whose bounds meet its own, and then
   * overall. A district may be in pieces, which only its tint ties together.
   */
  public static List<Integer> districtTints(List<SimpleFeature> districts) {
    List<Envelope> bounds =
        districts.stream()
            .map(
                row ->
                    row.getDefaultGeometry() instanceof Geometry area
                        ? area.getEnvelopeInternal()
                        : new Envelope())
            .toList();
    var tints = new ArrayList<Integer>();
    for (Envelope own : bounds) {
      var nearby = new ArrayList<Integer>();
      for (int other = 0; other < tints.size(); other++) {
        if (own.intersects(bounds.get(other))) {
          nearby.add(tints.get(other));
        }
      }
      tints.add(
          Collections.min(
              Palette.DISTRICTS,
              Comparator.comparingInt((Integer tint) -> Collections.frequency(nearby, tint))
                  .thenComparingInt(tint -> Collections.frequency(tints, tint))));
    }
    return tints;
  }
}
