package org.fkso.distance.road;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fkso.distance.CoverageArea;
import org.fkso.distance.Points;
import org.fkso.distance.SpatialCosts;
import org.fkso.distance.support.BoxTree;
import org.fkso.distance.support.Frame;
import org.fkso.distance.support.Ranking;
import org.fkso.model.Demand;
import org.fkso.model.Nearest;
import org.fkso.model.Workers;

/**
 * Metres or minutes along the roads, with the straight ways to them at both ends. Each site's
 * search stops at the radius in question, and is kept for the next radius.
 */
public final class RoadCosts implements SpatialCosts {
  private final RoadNetwork network;
  private final Points clientPoints;
  private final Spot[] clients;
  private final Spot[] sites;
  private final Workers workers;
  private final int[] order;
  private final Trips trips;
  private final BallCache cache;
  private final boolean symmetric;

  RoadCosts(
      RoadNetwork network,
      Points clientPoints,
      Points sitePoints,
      Workers workers,
      long cacheBytes) {
    this.network = network;
    this.clientPoints = clientPoints;
    clients = network.join(clientPoints, workers);
    sites = network.join(sitePoints, workers);
    this.workers = workers;
    double[] places = new double[3 * clients.length];
    for (int client = 0; client < clients.length; client++) {
      network.usable.place(clients[client].edge(), clients[client].share()).store(places, client);
    }
    order = new BoxTree(Frame.flatten(Frame.around(places).turn(places)), places, places).order();
    trips = new Trips(network, clients, order, sites);
    cache = new BallCache(trips, sites.length, cacheBytes);
    symmetric = network.isSymmetric();
  }

  /** The length of the client's straight way to the nearest usable road. */
  public double clientMetresToRoad(int client) {
    return clients[client].metresAway();
  }

  /** The length of the site's straight way to the nearest usable road. */
  public double siteMetresToRoad(int site) {
    return sites[site].metresAway();
  }

  @Override
  public int clientCount() {
    return clients.length;
  }

  @Override
  public int siteCount() {
    return sites.length;
  }

  @Override
  public boolean isMetric() {
    return symmetric;
  }

  @Override
  public int[] clientOrder() {
    return order.clone();
  }

  @Override
  public int[][] within(double radius) {
    int[][] runs = new int[sites.length][];
    workers.forEach(sites.length, site -> runs[site] = cache.around(site, radius).within(radius));
    return runs;
  }

  @Override
  public double above(double radius) {
    double[] costs = perSite(radius, ball -> ball.above(radius));
    return Arrays.stream(costs).min().orElse(Double.POSITIVE_INFINITY);
  }

  @Override
  public double atMost(double radius) {
    return Arrays.stream(perSite(radius, ball -> ball.atMost(radius))).max().orElse(-1);
  }

  private double[] perSite(double radius, ToDoubleFunction<Ball> question) {
    double[] answers = new double[sites.length];
    workers.forEach(
        sites.length, site -> answers[site] = question.applyAsDouble(cache.around(site, radius)));
    return answers;
  }

  @Override
  public Nearest nearest(int[] open, int[] counts) {
    return trips.nearest(open, counts, workers);
  }

  /** Needs no search when the kept balls of the open sites reach as far as the answer. */
  @Override
  public double radius(int[] open, Demand demand) {
    int[] needs = demand.needs();
    Ranking ranking = new Ranking(needs, open.length);
    double knownBelow = Double.POSITIVE_INFINITY;
    for (int site : open) {
      Ball ball = cache.kept(site);
      if (ball == null) {
        return SpatialCosts.super.radius(open, demand);
      }
      knownBelow = Math.min(knownBelow, ball.beyond);
      trips.offer(site, ball, ranking);
    }
    double radius = demand.radius(ranking.toNearest().reach(needs));
    return radius <= knownBelow ? radius : SpatialCosts.super.radius(open, demand);
  }

  @Override
  public List<CoverageArea> coverage(int[] open, double radius) {
    Spot[] sources = Arrays.stream(open).mapToObj(site -> sites[site]).toArray(Spot[]::new);
    return new RoadCoverage(network, sources, radius, workers).areas(clientPoints, clients);
  }
}
