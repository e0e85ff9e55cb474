package org.fkso.distance;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.fkso.distance.area.DistrictTracer;
import org.fkso.distance.area.FlatChart;
import org.fkso.distance.area.ServiceAreas;
import org.fkso.model.Costs;
import org.fkso.model.Nearest;
import org.fkso.model.Workers;
import org.locationtech.jts.geom.MultiPolygon;

/** The areas of geodesic or planar costs. A site covers a disc, less its delay. */
public final class StraightAreas implements ServiceAreas {
  /**
   * Seen from afar, the sites of a town are almost equally near, and any may own the next place.
   */
  private static final int RIVALS = 8;

  private final Surface surface;
  private final Points clients;
  private final Points sites;
  private final double[] delays;
  private final Workers workers;

  /** Takes longitude and latitude when the costs are geodesic, and each site's delay. */
  public StraightAreas(
      boolean geodesic, Points clients, Points sites, double[] delays, Workers workers) {
    surface = geodesic ? Surface.ELLIPSOID : Surface.PLANE;
    this.clients = clients;
    this.sites = sites;
    this.delays = delays;
    this.workers = workers;
  }

  /** The costs from the sites to any places, such as the clients. */
  public Costs costsTo(Points places) {
    return DelayedCosts.of(
        surface == Surface.PLANE
            ? StraightCosts.planar(places, sites, workers)
            : StraightCosts.geodesic(places, sites, workers),
        delays);
  }

  @Override
  public List<CoverageArea> coverage(int[] open, double radius) {
    return new DiscCoverage(surface, radius, workers).areas(sites, open, delays);
  }

  @Override
  public List<MultiPolygon> districts(int[] open, Nearest nearest) {
    Function<Points, Nearest> nearestOf =
        places -> costsTo(places).nearest(open, DistrictTracer.each(places, RIVALS));
    return new DistrictTracer(new FlatChart(clients, surface == Surface.ELLIPSOID), nearestOf)
        .trace(clients, sites, open, nearestOf.apply(clients));
  }

  @Override
  public List<MultiPolygon> bands(int[] open, double[] costs, Nearest nearest) {
    return Arrays.stream(costs)
        .mapToObj(cost -> new DiscCoverage(surface, cost, workers).covered(sites, open, delays))
        .toList();
  }
}
