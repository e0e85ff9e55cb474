package org.fkso.study.result.area;

import java.util.ArrayList;
import java.util.List;
import org.fkso.distance.road.JoinedPoints;
import org.fkso.distance.road.RoadCosts;
import org.fkso.distance.road.RoadStretch;
import org.fkso.distance.support.Areas;
import org.fkso.study.input.Study;
import org.fkso.study.input.place.Places;
import org.fkso.study.result.Field;
import org.fkso.study.result.LayerRecipe;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;

/** The layers of {@code --show-roads}, in which a planner can check what the costs rest on. */
final class RoadLayers {
  private record WayToRoad(String kind, String id, double metres, LineString line) {}

  private RoadLayers() {}

  /** The network as the searches understand it. */
  static SimpleFeatureCollection roads(Study study, RoadCosts costs) {
    List<RoadStretch> rows = costs.stretches();
    LayerRecipe layer =
        ClientSystem.layer(
            "roads", study, LineString.class, rows.stream().map(RoadStretch::line).toList());
    layer.add(Field.ROW, row -> rows.get(row).row() < 0 ? null : rows.get(row).row() + 1);
    layer.addNumber(Field.SPEED, row -> tidy(rows.get(row).kmh()));
    layer.addNumber(Field.SPEED_B, row -> tidy(rows.get(row).backKmh()));
    layer.add(
        Field.ONEWAY,
        row -> rows.get(row).closed() ? "closed" : rows.get(row).oneWay() ? "with" : "both");
    layer.add(Field.PIECE, row -> rows.get(row).piece());
    layer.addFlag(Field.USABLE, row -> rows.get(row).usable());
    return layer.build(rows.size());
  }

  /** A speed comes back from its cost per metre with noise in the last digits. */
  private static double tidy(double kmh) {
    return Math.rint(kmh * 1e6) / 1e6;
  }

  /** The straight way from each client and site to the road. One that stands on it has no shape. */
  static SimpleFeatureCollection ways(Study study, RoadCosts costs) {
    List<WayToRoad> rows = new ArrayList<>();
    addWays("client", study.clients, costs.clients(), rows);
    addWays("site", study.sites, costs.sites(), rows);
    LayerRecipe layer =
        ClientSystem.layer(
            "ways", study, LineString.class, rows.stream().map(WayToRoad::line).toList());
    layer.add("kind", String.class, row -> rows.get(row).kind());
    layer.add("id", String.class, row -> rows.get(row).id());
    layer.add("metres", Double.class, row -> rows.get(row).metres());
    return layer.build(rows.size());
  }

  private static void addWays(
      String kind, Places places, JoinedPoints joined, List<WayToRoad> rows) {
    for (int point = 0; point < joined.size(); point++) {
      double metres = joined.metresToRoad(point);
      Coordinate[] ends =
          metres == 0
              ? new Coordinate[0]
              : new Coordinate[] {joined.place(point), joined.placeOnRoad(point)};
      rows.add(
          new WayToRoad(
              kind, places.ids().get(point), metres, Areas.FACTORY.createLineString(ends)));
    }
  }
}
