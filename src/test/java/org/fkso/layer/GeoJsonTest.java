package org.fkso.layer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.fkso.layer.crs.CrsDefinition;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeoJsonTest extends FileCase {
  private SimpleFeatureCollection json(String text) throws IOException {
    return read(file("a.geojson", text.replace('\'', '"')));
  }

  private static int epsg(SimpleFeatureCollection layer) {
    return CrsDefinition.of(layer.getSchema().getCoordinateReferenceSystem()).epsg();
  }

  @Test
  void isOnWgs84UnlessACrsMemberSaysOtherwise() throws IOException {
    assertPlaces(json("\uFEFF" + PLACES));
    assertThat(epsg(places())).isEqualTo(4326);
    String features = "{'features': [{'geometry': {'coordinates': [1, 2], 'type': 'Point'}}], ";
    assertThat(
            epsg(
                json(
                    features
                        + "'crs': {'type': 'name', 'properties': {'name': 'urn:ogc:def:crs:EPSG::32632'}}}")))
        .isEqualTo(32632);
    assertThat(epsg(json(features + "'crs': {'type': 'EPSG', 'properties': {'code': 3857}}}")))
        .isEqualTo(3857);
    assertThat(json(features + "'crs': null}").getSchema().getCoordinateReferenceSystem()).isNull();
    assertRefused(
        () -> json(features + "'crs': {'type': 'link', 'properties': {'href': 'data.crs'}}}"),
        "--clients-crs");
    assertThat(epsg(read(folder.resolve("a.geojson"), null, "3857"))).isEqualTo(3857);
  }

  @Test
  void fieldsAreWidenedToHoldEveryValue() throws IOException {
    SimpleFeatureCollection table =
        json(
            """
            {'id': 5, 'properties': {'a': 1, 'b': 1, 'c': 9007199254740993}, 'geometry': null}
            {'id': 6, 'properties': {'a': 1.5, 'b': 'x', 'c': 0.5, 'd': {'e': [true]}}}
            """);
    assertThat(column(table, "id")).containsExactly(5, 6);
    assertThat(column(table, "a")).containsExactly(1.0, 1.5);
    assertThat(column(table, "b")).containsExactly("1", "x");
    assertThat(column(table, "c")).containsExactly("9007199254740993", "0.5");
    assertThat(column(table, "d")).containsExactly(null, "{\"e\":[true]}");
  }

  @Test
  void closesAnOpenRing() throws IOException {
    assertThat(
            shapes(json("{'geometry': {'type': 'Polygon', 'coordinates': [[[0,0],[1,0],[1,1]]]}}")))
        .containsExactly("POLYGON ((0 0, 1 0, 1 1, 0 0))");
  }

  @Test
  void readsBareGeometriesAndTextSequences() throws IOException {
    assertThat(shapes(json("{'coordinates': [[1,2],[3,4]], 'type': 'MultiPoint'}")))
        .containsExactly("MULTIPOINT ((1 2), (3 4))");
    assertThat(
            shapes(
                json(
                    "{'type': 'GeometryCollection', 'geometries': [{'type': 'Point', 'coordinates': [1,2,null]}]}")))
        .containsExactly("GEOMETRYCOLLECTION (POINT (1 2))");
    assertThat(shapes(json("\036{'type': 'Point', 'coordinates': [1,2]}\n".repeat(2)))).hasSize(2);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'exceededTransferLimit': true | exceededTransferLimit
          'properties': {'exceededTransferLimit': true} | exceededTransferLimit
          'numberMatched': 900, 'numberReturned': 2 | numberMatched is 900
          'totalFeatures': 3 | totalFeatures is 3
          'links': [{'href': 'page2', 'rel': 'next'}] | next page
          'exceededTransferLimit': false |
          'totalFeatures': 'unknown' |
          'numberMatched': 2, 'links': [{'rel': 'next'}] |
          """)
  void noticesADownloadThatTheServerCutShort(String members, String sign) throws IOException {
    assertPlaces(json(PLACES.replaceFirst("\\{", "{" + members + ",")));
    assertThat(warnings).hasSize(sign == null ? 0 : 1).allMatch(said -> said.contains(sign));
  }

  @Test
  void namesTheRowOrLineOfAFault() {
    assertRefused(() -> json(PLACES.substring(0, PLACES.length() - 20)), "truncated", "line 5");
    assertRefused(
        () -> json(PLACES.replace("[9.75, 47.125]", "[9.75, null]")), "row 2", "position");
    assertRefused(() -> json(PLACES.replace("[9.5, 47.25]", "[[9.5, 47.25]]")), "row 1", "type");
    assertRefused(() -> json(PLACES.replace("share", "pop")), "row 1", "\"pop\" twice");
    assertRefused(() -> json("{'features': [{'geometry': {'x': 1, 'y': 2}}]}"), "Esri JSON");
    assertRefused(() -> json("{'type': 'Topology'}"), "not GeoJSON");
    assertRefused(
        () -> json("{'error': {'code': 499, 'message': 'Token Required'}}"), "Token Required");
    assertRefused(() -> json("{'properties': {'a': " + "[".repeat(100_000)), "not GeoJSON");
  }
}
