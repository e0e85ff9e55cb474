package org.fkso.study.input.place;

import static org.fkso.FksoException.badInput;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.measure.IncommensurableException;
import org.fkso.distance.Points;
import org.fkso.distance.Reprojection;
import org.fkso.option.OptionValues;
import org.fkso.text.Words;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * The clients or the sites of a run.
 *
 * @param crs null when it is unknown
 * @param located the point that stands for each feature, in {@code crs}; null for a table, and when
 *     a row has no shape, which a matrix allows
 */
public record Places(
    Source source,
    List<String> ids,
    @Nullable CoordinateReferenceSystem crs,
    @Nullable Points located) {

  public static Places of(Source source, List<String> ids, OptionValues options) {
    if (!source.hasGeometry()) {
      return new Places(source, ids, null, null);
    }
    if (!IntStream.range(0, source.size()).allMatch(source::hasShape)) {
      return new Places(source, ids, source.crs(options), null);
    }
    double[] x = new double[source.size()];
    double[] y = new double[x.length];
    for (int row = 0; row < x.length; row++) {
      Coordinate point = standIn(source, row);
      x[row] = point.x;
      y[row] = point.y;
    }
    return new Places(source, ids, source.crs(options), new Points(x, y));
  }

  private static Coordinate standIn(Source source, int row) {
    for (Coordinate vertex : source.geometry(row).getCoordinates()) {
      if (!vertex.isValid()) {
        throw badInput(
            source.where(row) + " has a coordinate that is no number. Correct or delete the row.");
      }
    }
    return Points.standIn(source.geometry(row));
  }

  public int size() {
    return ids.size();
  }

  public Points points() {
    if (located == null) {
      IntStream.range(0, source.hasGeometry() ? size() : 0).forEach(source::geometry);
      throw source.noCoordinates();
    }
    return located;
  }

  /** The points as longitude and latitude on WGS 84. */
  public Points lonLat(Consumer<String> warnings) {
    Points points = points();
    if (crs == null) {
      throw source.noCrs(" For plain coordinates on no map, use --metric planar.");
    }
    Reprojection toLonLat = Reprojection.toLonLat(crs);
    toLonLat.warning().ifPresent(warnings);
    Points lonLat = toLonLat.apply(points, source::where);
    warnOfZeros(lonLat, warnings);
    return lonLat;
  }

  /** A geocoder that fails often answers 0, 0, and one such client decides the radius. */
  private void warnOfZeros(Points lonLat, Consumer<String> warnings) {
    Points own = points();
    int[] zeros = IntStream.range(0, size()).filter(i -> own.x(i) == 0 && own.y(i) == 0).toArray();
    if (zeros.length == 0 || 2 * zeros.length >= size()) {
      return;
    }
    double lon = lonLat.x(zeros[0]);
    double lat = lonLat.y(zeros[0]);
    long near =
        IntStream.range(0, size())
            .filter(i -> Math.hypot(lonLat.x(i) - lon, lonLat.y(i) - lat) < 3)
            .count();
    if (near == zeros.length) {
      warnings.accept(
          "%s lies at 0, 0, far from the rest (%s in all). Its coordinates may be missing."
              .formatted(source.where(zeros[0]), Words.count(zeros.length, "such row")));
    }
  }

  /** Whether the points can be put into the other layer's coordinates. */
  public boolean comparableTo(Places other) {
    return located != null && other.located != null && (crs == null) == (other.crs == null);
  }

  /** The points in the coordinates of the other layer. */
  public Points inSystemOf(Places other) {
    if (crs == null && other.crs != null) {
      throw source.noCrs("");
    }
    if (crs != null && other.crs == null) {
      throw other.source.noCrs("");
    }
    return crs == null || other.crs == null || CRS.equalsIgnoreMetadata(crs, other.crs)
        ? points()
        : Reprojection.between(crs, other.crs).apply(points(), source::where);
  }

  public boolean isInAngles() {
    return crs != null && CRS.getHorizontalCRS(crs) instanceof GeographicCRS;
  }

  /** The step in x that goes once round the earth, such as 360; infinite for a plane. */
  public double fullTurn() {
    return isInAngles() ? Math.rint(2e6 * Math.PI / unitSize()) / 1e6 : Double.POSITIVE_INFINITY;
  }

  /** The size of a step along the axes, in metres or, for angles, in radians; NaN when unknown. */
  public double unitSize() {
    if (crs == null) {
      return Double.NaN;
    }
    var unit = crs.getCoordinateSystem().getAxis(0).getUnit();
    try {
      return unit.getConverterToAny(unit.getSystemUnit()).convert(1.0);
    } catch (IncommensurableException e) {
      return Double.NaN;
    }
  }

  /** The unit of plain distances between the points. */
  public String planarUnit() {
    double metres = unitSize();
    if (crs == null || Double.isNaN(metres)) {
      return Words.UNKNOWN_UNIT;
    }
    if (metres == 1) {
      return "m";
    }
    if (Math.abs(metres - 0.3048) < 1e-5) {
      return "ft";
    }
    return metres == 1000 ? "km" : crs.getCoordinateSystem().getAxis(0).getUnit().toString();
  }
}
