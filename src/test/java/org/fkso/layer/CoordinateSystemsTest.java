package org.fkso.layer;

import static org.assertj.core.api.Assertions.assertThat;

import org.fkso.layer.crs.CoordinateSystems;
import org.fkso.layer.crs.CrsDefinition;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoordinateSystemsTest extends FileCase {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          epsg:4326 | 4326
          WGS 84 | 4326
          urn:ogc:def:crs:OGC:1.3:CRS84 | 4326
          urn:ogc:def:crs:EPSG::4258 | 4258
          urn:ogc:def:crs:EPSG:6.6:31467 | 31467
          http://www.opengis.net/def/crs/EPSG/0/3035 | 3035
          EPSG 32733 | 32733
          27700 | 27700
          EPSG:7405 | 27700
          EPSG:27700+5701 | 27700
          EPSG:27700+EPSG:5701 | 27700
          urn:ogc:def:crs,crs:EPSG::2056,crs:EPSG::5728 | 2056
          urn:ogc:def:crs,crs:OGC:1.3:CRS84,crs:EPSG::3855 | 4326
          http://www.opengis.net/def/crs-compound?1=http://www.opengis.net/def/crs/EPSG/0/25832&2=http://www.opengis.net/def/crs/EPSG/0/7837 | 25832
          EPSG:9518 | 4326
          EPSG:5498 | 4269
          ESRI:102100 | 3857
          ESRI:102003 | 0
          PROJCRS["x",BASEGEOGCRS["y",ID["EPSG",4258]],ID["EPSG",25832]] | 25832
          """)
  void everySpellingGivesTheSystemEastFirst(String text, int epsg) {
    CoordinateReferenceSystem crs = CoordinateSystems.parse(text);
    assertThat(CrsDefinition.of(crs).epsg()).isEqualTo(epsg);
    assertThat(CRS.getAxisOrder(crs)).isEqualTo(CRS.AxisOrder.EAST_NORTH);
  }

  @ParameterizedTest
  @ValueSource(
      ints = {
        3857, 32601, 32760, 25828, 25837, 26901, 26923, 31965, 31976, 31977, 31985, 28348, 28358
      })
  void theCommonSystemsAreThoseOfTheDatabase(int epsg) throws FactoryException {
    ProjectedCRS common = (ProjectedCRS) CoordinateSystems.parse("EPSG:" + epsg);
    ProjectedCRS registered = (ProjectedCRS) CRS.decode("EPSG:" + epsg, true);
    assertThat(common.getConversionFromBase().getMathTransform())
        .isEqualTo(registered.getConversionFromBase().getMathTransform());
    assertThat(CrsDefinition.of(CoordinateSystems.parse(CrsDefinition.of(common).prj())).epsg())
        .isEqualTo(epsg);
  }

  @Test
  void aCustomSystemKeepsItsTextEvenUnderACommonName() {
    String custom =
        CrsDefinition.of(CoordinateSystems.parse("32632")).prj().replace("9.0]", "9.5]");
    CrsDefinition kept = CrsDefinition.of(CoordinateSystems.parse(custom));
    assertThat(kept.epsg()).isZero();
    assertThat(kept.wkt()).isEqualTo(custom);
  }

  @ParameterizedTest
  @ValueSource(ints = {8044, 8045})
  void aGridThatCountsSouthAndWestIsRefusedWhenItsTextHasNoAxes(int epsg) {
    String bare =
        CrsDefinition.of(CoordinateSystems.parse("EPSG:" + epsg))
            .wkt()
            .replaceAll(",(AXIS|AUTHORITY)\\[[^]]*]", "");
    assertRefused(() -> CoordinateSystems.parse(bare), "south and west", "EPSG:" + epsg);
  }

  @Test
  void refusesWhatItCannotPlaceOnTheEarth() {
    assertRefused(() -> CoordinateSystems.parse("Mercator"), "\"Mercator\"", "EPSG:27700");
    assertRefused(() -> CoordinateSystems.parse("EPSG:1"), "code 1 is not known");
    assertRefused(() -> CoordinateSystems.parse("EPSG:5701"), "neither");
    assertRefused(() -> CoordinateSystems.parse("EPSG:8857"), "not supported");
    assertThat(CoordinateSystems.parseStored("LOCAL_CS[\"site grid\",UNIT[\"m\",1]]")).isNull();
  }
}
