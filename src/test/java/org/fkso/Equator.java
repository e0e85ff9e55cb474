package org.fkso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Layers drawn in metres east and north of a place on the equator, to work trips out by hand. */
final class Equator {
  private static final double METRES_PER_LON = 111319.49079327357;
  private static final double METRES_PER_LAT = 110574.27582159436;

  private Equator() {}

  static double lon(double x) {
    return 10 + x / METRES_PER_LON;
  }

  static double lat(double y) {
    return y / METRES_PER_LAT;
  }

  static Rows layer(String... fields) {
    return Rows.in("EPSG:4326", fields);
  }

  /** Turns well-known text in metres into that in degrees. */
  static String shape(String wkt) {
    try {
      Geometry shape = new WKTReader().read(wkt);
      shape.apply(
          (CoordinateFilter)
              vertex -> {
                vertex.x = lon(vertex.x);
                vertex.y = lat(vertex.y);
              });
      return shape.toText();
    } catch (ParseException e) {
      throw new IllegalArgumentException(e);
    }
  }

  /** Takes vertices such as "0 0, 500 0". */
  static String line(String vertices) {
    return shape("LINESTRING (" + vertices + ")");
  }

  static Rows points(double... xy) {
    Rows rows = layer();
    for (int at = 0; at < xy.length; at += 2) {
      rows.at(lon(xy[at]), lat(xy[at + 1]));
    }
    return rows;
  }

  /** From a site at the origin to one client. */
  static Inputs trip(Roads roads, double x, double y) {
    return Rows.inputs(points(x, y), points(0, 0)).withRoads(roads);
  }

  static Inputs trip(Rows roads, double x, double y) {
    return trip(Roads.of(roads.layer()).named("roads.shp"), x, y);
  }

  /** Opens every site. */
  static Plan plan(Inputs inputs, String settings) {
    return Fkso.evaluate(inputs, settings.isEmpty() ? Options.defaults() : Rows.options(settings));
  }

  static List<String> warnings(Inputs inputs, String settings) {
    return plan(inputs, settings).summary().warnings();
  }

  /** Checks the first client's reach to a thousandth, and returns the run's warnings. */
  static List<String> assertReach(Inputs inputs, String settings, double expected) {
    Plan plan = plan(inputs, settings);
    assertThat((Double) Rows.column(plan.clients(), "fk_reach").get(0))
        .as(settings)
        .isCloseTo(expected, within(1e-3 * expected + 1e-9));
    return plan.summary().warnings();
  }

  static String refusal(Inputs inputs, String settings) {
    FksoException failure = catchThrowableOfType(FksoException.class, () -> plan(inputs, settings));
    assertThat(failure).as(settings).isNotNull();
    assertThat(failure.reason()).isEqualTo(FksoException.Reason.BAD_INPUT);
    return failure.getMessage();
  }
}
