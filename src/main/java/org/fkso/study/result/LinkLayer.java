package org.fkso.study.result;

import java.util.function.IntUnaryOperator;
import org.fkso.distance.Points;
import org.fkso.study.input.Study;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;

/**
 * The layer {@code links}: a straight line from each served client to each site that it counts on.
 */
final class LinkLayer {
  private static final GeometryFactory SHAPES = new GeometryFactory();

  private LinkLayer() {}

  static SimpleFeatureCollection of(Study study, Service service) {
    int[] client = new int[service.served().map(service::count).sum()];
    int[] rank = new int[client.length];
    int next = 0;
    for (int served : service.served().toArray()) {
      for (int i = 0; i < service.count(served); i++) {
        client[next] = served;
        rank[next++] = i;
      }
    }
    IntUnaryOperator site = link -> service.site(client[link], rank[link]);
    LayerRecipe layer = new LayerRecipe("links", study.clients.crs());
    Points ends = study.linkEnds;
    if (ends != null) {
      Points starts = study.clients.points();
      double turn = study.clients.fullTurn();
      layer.add(
          LayerRecipe.GEOMETRY,
          LineString.class,
          link -> line(starts, client[link], ends, site.applyAsInt(link), turn));
    }
    layer.add("client", String.class, link -> study.clients.ids().get(client[link]));
    layer.add("site", String.class, link -> study.sites.ids().get(site.applyAsInt(link)));
    layer.add("rank", Integer.class, link -> rank[link] + 1);
    layer.add("cost", Double.class, link -> service.cost(client[link], rank[link]));
    return layer.build(client.length);
  }

  private static LineString line(Points clients, int client, Points sites, int site, double turn) {
    var from = new Coordinate(clients.x(client), clients.y(client));
    var to = new Coordinate(sites.x(site), sites.y(site));
    // Across the date line, the short way ends beyond 180 degrees.
    if (Math.abs(to.x - from.x) > turn / 2) {
      to.x -= Math.copySign(turn, to.x - from.x);
    }
    return SHAPES.createLineString(new Coordinate[] {from, to});
  }
}
