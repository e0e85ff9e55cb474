package org.fkso.distance.road;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.fkso.distance.CoverageArea;
import org.fkso.distance.Points;
import org.fkso.distance.area.DistrictTracer;
import org.fkso.distance.area.FlatChart;
import org.fkso.distance.area.ServiceAreas;
import org.fkso.distance.area.TriangleMesh;
import org.fkso.distance.support.Areas;
import org.fkso.model.Nearest;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.MultiPolygon;

/**
 * The areas of road costs. Any place is priced as a client there would be. Districts fill the land,
 * while the coverage and the bands keep near the roads.
 */
public final class RoadAreas implements ServiceAreas {
  private static final int INSIDE = 0;

  private final RoadCosts costs;

  public RoadAreas(RoadCosts costs) {
    this.costs = costs;
  }

  @Override
  public List<CoverageArea> coverage(int[] open, double radius) {
    if (open.length == 0 || !(radius > 0) || Double.isInfinite(radius)) {
      return List.of();
    }
    RoadsideGrid roadside =
        new RoadsideGrid(costs, open, radius, CoverageArea.MAX_COUNT, client -> false);
    return RoadCoverage.of(roadside, radius, costs.workers);
  }

  @Override
  public List<MultiPolygon> districts(int[] open, Nearest nearest) {
    Points clients = costs.clients().points;
    return new DistrictTracer(
            new FlatChart(clients, true),
            places -> costs.to(places).nearest(open, DistrictTracer.each(places, 2)))
        .trace(clients, costs.sites().points, open, nearest);
  }

  /**
   * The clients are samples beside the grid's nodes, so each is on its own side of every outline.
   */
  @Override
  public List<MultiPolygon> bands(int[] open, double[] limits, Nearest nearest) {
    if (open.length == 0) {
      return Arrays.stream(limits).mapToObj(limit -> Areas.none()).toList();
    }
    double largest = limits[limits.length - 1];
    IntPredicate isWithin = client -> nearest.cost(client, 0) <= largest;
    RoadsideGrid roadside = new RoadsideGrid(costs, open, largest, 1, isWithin);
    FlatChart chart = new FlatChart(costs.clients().points, true);
    Coordinate[] nodes = chart.draw(roadside.places());
    Coordinate[] clients = chart.draw(costs.clients().points);
    Envelope box = new Envelope();
    Stream.of(nodes, clients).flatMap(Stream::of).forEach(box::expandToInclude);
    TriangleMesh mesh = new TriangleMesh(box);
    mesh.add(clients);
    mesh.add(nodes);
    return Arrays.stream(limits)
        .mapToObj(
            limit -> {
              double[] ofNodes = roadside.excess(0, limit);
              return outline(
                  mesh,
                  sample ->
                      sample < clients.length
                          ? roadside.excess(nearest.cost(sample, 0) - limit)
                          : ofNodes[sample - clients.length]);
            })
        .map(chart::area)
        .toList();
  }

  /** The area where the samples' excess is 0 or less. */
  private static MultiPolygon outline(TriangleMesh mesh, IntToDoubleFunction excess) {
    return mesh.areas(
            sample -> excess.applyAsDouble(sample) <= 0 ? INSIDE : TriangleMesh.OUTSIDE,
            (from, to) ->
                excess.applyAsDouble(from)
                    / (excess.applyAsDouble(from) - excess.applyAsDouble(to)))
        .getOrDefault(INSIDE, Areas.none());
  }
}
