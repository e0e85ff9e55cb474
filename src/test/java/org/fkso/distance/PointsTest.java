package org.fkso.distance;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class PointsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "POINT Z (3 4 5) | 3 | 4",
        "MULTIPOINT (0 0, 4 0, 10 0) | 4 | 0",
        "LINESTRING (0 0, 6 0, 6 2) | 4 | 0",
        "LINESTRING (1 1, 1 1) | 1 | 1",
        "MULTILINESTRING ((0 0, 1 0), (0 5, 8 5)) | 4 | 5",
        "POLYGON ((0 0, 10 0, 10 2, 2 2, 2 8, 10 8, 10 10, 0 10, 0 0)) | 1 | 5"
      })
  void aShapeStandsForAPointOnIt(String shape, double x, double y) throws ParseException {
    assertThat(Points.standIn(new WKTReader().read(shape))).isEqualTo(new Coordinate(x, y));
  }
}
