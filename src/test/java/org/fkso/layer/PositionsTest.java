package org.fkso.layer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.fkso.study.input.place.Reprojections;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PositionsTest extends FileCase {
  private SimpleFeatureCollection csv(String lines) throws IOException {
    return csv(lines, null);
  }

  private SimpleFeatureCollection csv(String lines, String crs) throws IOException {
    Path file = file("a.csv", lines.replace('/', '\n') + "\n");
    return Layers.read(file, null, crs, null, "--clients", Reprojections::between, warnings::add);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,place/a,\"(41.88, -87.63)\"",
        "id,place/a,\"1 Sample St/Anytown (North), 60000/(41.88°, -87.63°)\"",
        "id,place/a,\"1 Sample St POINT (-87.63 41.88)\"",
        "id;Geo Point/a;41.88,-87.63",
        "id,lon_lat/a,\"-87.63 41.88\"",
        "id,coordinates/a,\"[-87.63, 41.88]\"",
        "id,GPS/a,\"41.88 N, 87.63 W\"",
        "id,X,Y,Location/a,1175000,1900000,\"(41.88, -87.63)\"",
        "id,lon,lat,Location/a,,,\"(41.88, -87.63)\""
      })
  void findsBothDegreesInOneCell(String lines) throws IOException {
    SimpleFeatureCollection layer = csv(lines);
    assertThat(shapes(layer)).containsExactly("POINT (-87.63 41.88)");
    assertThat(layer.getSchema().getCoordinateReferenceSystem()).isNotNull();
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"id,sizes/a,\"1.5, 2.5\"", "id,location/a,\"47,5\"", "id,cell/a,\"(3, 4)\""})
  void otherPairsAreNoPosition(String lines) throws IOException {
    assertThat(csv(lines).getSchema().getGeometryDescriptor()).isNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "WKT,lon,lat/POINT (8.50004 47.3),8.5,47.3",
        "WKT,lon,lat/\"POLYGON ((8 47,9 47,9 48,8 47))\",8.5,47.3",
        "WKT,lon,lat/POINT (462000 5238000),8.5,47.3",
        "x,y,lon,lat/3,4,8.5,47.3",
        "location,lon,lat/\"(8.5, 47.3)\",8.5,47.3"
      })
  void setsThatAgreeOrCannotBeComparedEarnNoWarning(String lines) throws IOException {
    assertThat(shapes(csv(lines))).containsExactly("POINT (8.5 47.3)");
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lon,lat,WKT/8.5,47.3,POINT (8.51 47.3)",
        "lon,lat,X,Y/8.5,47.3,8.6,47.3",
        "lon,lat,Location/8.5,47.3,\"(47.4, 8.5)\"",
        "lon,lat,longitude,latitude/8.5,47.3,8.5,47.4"
      })
  void setsThatDisagreeAreBothNamed(String lines) throws IOException {
    assertThat(shapes(csv(lines))).containsExactly("POINT (8.5 47.3)");
    String other = lines.split("/", -1)[0].replaceFirst(".*,", "");
    assertThat(warnings).singleElement().asString().contains("row 1", "\"lon\" and \"lat\"", other);
  }

  @Test
  void anEmptyPositionFallsBackOnTheOtherEvenInAnotherSystem() throws IOException {
    assertThat(shapes(csv("WKT,lon,lat/POINT (1 2),1,2/POINT (3 4),,/,5,6")))
        .containsExactly("POINT (1 2)", "POINT (3 4)", "POINT (5 6)");
    assertThat(shapes(csv("x,y,lon,lat/500000,0,9,0/,,9,0", "EPSG:32632")).get(1))
        .matches("POINT \\((500000|499999.99)[.\\d]* -?0[.\\d]*\\)");
    assertThat(warnings).hasSize(2).allMatch(said -> said.contains("(row 2) has no position"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,pop,lon,lat/a,1,9,47/b,2,9,47/Total,3,,",
        "id,pop,lon,lat/a,1,9,47/Subtotal North,1,,/b,2,9,47/Grand Total,77,,",
        "id,pop,lon,lat/a,1,9,47/b,2,9,47/Summe:,3,18,94",
        "id,pop,lon,lat/a,5,9,47/b,2,9,47/,7,,",
        "lon,lat,id,pop/9,47,a,1/9,47,b,2/TOTAL,,,3",
        "id,pop/a,\"1,250\"/b,750/Total,\"2,000\"",
        "id,pop,lon,lat/a,1,9,47/b,2,9,47/Source: a synthetic census,,,"
      })
  void totalsAndNotesAreLeftOutAloud(String lines) throws IOException {
    assertThat(column(csv(lines), "id")).containsExactly("a", "b");
    assertThat(warnings).anyMatch(said -> said.contains("left out"));
  }

  @Test
  void aPlaceMayBeCalledTotal() throws IOException {
    assertThat(csv("id,pumps,lon,lat/Aral,4,9,47/Total,4,9.1,47.2").size()).isEqualTo(2);
    assertThat(csv("name,radius,need,serve/Near,4,1,90%/Total,4,1,100%").size()).isEqualTo(2);
    assertThat(warnings).isEmpty();
    assertThat(csv("id,pop/a,1/Total,5").size()).isEqualTo(2);
    assertThat(warnings).singleElement().asString().contains("line 3", "\"Total\"", "counts like");
  }

  @Test
  void aTotalThatOutlivedAConversionIsLeftOutToo() throws IOException {
    String total = ", {\"properties\": {\"id\": \"Total\", \"pop\": 12}, \"geometry\": null}]}";
    assertPlaces(read(file("a.geojson", PLACES.strip().replaceFirst("]}$", total))));
    assertThat(warnings).singleElement().asString().contains("row 3", "left out");
  }

  @Test
  void aJobFileLosesItsTotalButNotAJobOfThatName() throws IOException {
    for (String last : new String[] {"Total,,5", "Total,,", "Total,,9", "total,all.csv,5"}) {
      Path jobs = file("jobs.csv", "name,clients,k\nn,n.csv,2\ns,s.csv,3\n" + last + "\n");
      assertThat(JobTable.read(jobs, warnings::add).rows()).hasSize(last.contains("all") ? 3 : 2);
    }
    assertThat(warnings).hasSize(3).allMatch(said -> said.contains("line 4 is a row of totals"));
  }
}
