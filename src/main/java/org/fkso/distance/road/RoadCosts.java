package org.fkso.distance.road;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import org.fkso.distance.Points;
import org.fkso.distance.support.BoxTree;
import org.fkso.distance.support.Frame;
import org.fkso.distance.support.Ranking;
import org.fkso.model.Costs;
import org.fkso.model.Nearest;
import org.fkso.model.Workers;

/**
 * Metres or minutes along the roads, with the straight ways to them at both ends and the site's
 * delay. A client at a site's own place costs only that delay. Each site's search stops at the
 * radius in question, and is kept for the next radius.
 */
public final class RoadCosts implements Costs {
  final RoadNetwork network;
  final PointJoiner joiner;
  private final JoinedPoints clients;
  private final JoinedPoints sites;
  final double[] delays;
  final Workers workers;
  private final int[] order;
  private final TripSearch trips;
  private final BallCache cache;
  private final boolean metric;

  RoadCosts(
      RoadNetwork network,
      PointJoiner joiner,
      Points clientPoints,
      Points sitePoints,
      double[] delays,
      Workers workers,
      long cacheBytes) {
    this.network = network;
    this.joiner = joiner;
    clients = new JoinedPoints(network, joiner, clientPoints);
    sites = new JoinedPoints(network, joiner, sitePoints);
    this.delays = delays;
    this.workers = workers;
    double[] places = new double[3 * clients.size()];
    for (int client = 0; client < clients.size(); client++) {
      RoadSpot spot = clients.spots[client];
      network.usable.place(spot.edge(), spot.share()).store(places, client);
    }
    order = new BoxTree(Frame.flatten(Frame.around(places).turn(places)), places, places).order();
    int[][] samePlace = SamePlaces.of(clientPoints, order, sitePoints);
    trips = new TripSearch(network, clients.spots, order, sites.spots, delays, samePlace);
    cache = new BallCache(trips, sites.size(), cacheBytes);
    metric = network.isSymmetric() && trips.samePlacesShareTheirSpot();
  }

  /** The costs from the same sites to other places. */
  RoadCosts to(Points places) {
    return new RoadCosts(network, joiner, places, sites.points, delays, workers, 0);
  }

  /** The length of the client's straight way to the nearest usable road. */
  public double clientMetresToRoad(int client) {
    return clients.metresToRoad(client);
  }

  /** The length of the site's straight way to the nearest usable road. */
  public double siteMetresToRoad(int site) {
    return sites.metresToRoad(site);
  }

  public JoinedPoints clients() {
    return clients;
  }

  public JoinedPoints sites() {
    return sites;
  }

  /** The number of strongly connected pieces that are large enough to join, or are islands. */
  public int usablePieceCount() {
    return network.pieces.usableCount + joiner.islandCount();
  }

  /** The number of drawn vertices outside those pieces. */
  public int unusableVertexCount() {
    return network.pieces.unusableVertexCount - joiner.islandVertexCount();
  }

  /** The network as the searches understand it. */
  public List<RoadStretch> stretches() {
    return new StretchTracer(network, joiner).trace();
  }

  @Override
  public int clientCount() {
    return clients.size();
  }

  @Override
  public int siteCount() {
    return sites.size();
  }

  @Override
  public boolean isMetric() {
    return metric;
  }

  @Override
  public int[] clientOrder() {
    return order.clone();
  }

  @Override
  public int[][] within(double radius) {
    int[][] runs = new int[sites.size()][];
    workers.forEach(sites.size(), site -> runs[site] = cache.around(site, radius).within(radius));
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

  private double[] perSite(double radius, ToDoubleFunction<SiteBall> question) {
    double[] answers = new double[sites.size()];
    workers.forEach(
        sites.size(), site -> answers[site] = question.applyAsDouble(cache.around(site, radius)));
    return answers;
  }

  @Override
  public Nearest nearest(int[] open, int[] counts) {
    return trips.nearest(open, counts, workers);
  }

  @Override
  public Optional<Nearest> nearestUnless(BooleanSupplier stop, int[] open, int[] counts) {
    Nearest nearest = trips.nearest(open, counts, workers, stop);
    return stop.getAsBoolean() ? Optional.empty() : Optional.of(nearest);
  }

  /** Needs no search when the kept balls of the open sites reach as far as the answer. */
  @Override
  public double radius(int[] open, int[] needs, ToDoubleFunction<double[]> deciding) {
    Ranking ranking = new Ranking(needs, open.length);
    double knownBelow = Double.POSITIVE_INFINITY;
    for (int site : open) {
      SiteBall ball = cache.kept(site);
      if (ball == null) {
        return Costs.super.radius(open, needs, deciding);
      }
      knownBelow = Math.min(knownBelow, ball.beyond);
      trips.offer(site, ball, ranking);
    }
    double radius = deciding.applyAsDouble(ranking.toNearest().reach(needs));
    return radius <= knownBelow ? radius : Costs.super.radius(open, needs, deciding);
  }
}
