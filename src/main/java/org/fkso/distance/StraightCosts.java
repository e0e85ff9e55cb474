package org.fkso.distance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.fkso.distance.support.BoxTree;
import org.fkso.distance.support.Ranking;
import org.fkso.distance.support.Runs;
import org.fkso.distance.support.Vector3;
import org.fkso.model.Costs;
import org.fkso.model.Heap;
import org.fkso.model.Nearest;
import org.fkso.model.PairScan;
import org.fkso.model.Workers;

/**
 * Distances as the crow flies, on the ellipsoid or in a plane. Nothing is stored per pair: a query
 * walks the clients' tree once per site, and looks at single clients only along the ball's rim. The
 * exact cost is computed only where the limits of {@link Surface} cannot decide.
 */
public final class StraightCosts implements SpatialCosts {
  private static final int SITES_PER_TASK = 64;
  private static final int SITES_PER_SAMPLE = 97;

  private final Layout layout;
  private final BoxTree tree;
  private final Surface surface;
  private final Workers workers;

  private StraightCosts(Layout layout, Workers workers) {
    this.layout = layout;
    this.tree = layout.tree;
    this.surface = layout.surface;
    this.workers = workers;
  }

  /** Metres on the WGS 84 ellipsoid, between points in longitude and latitude. */
  public static StraightCosts geodesic(Points clients, Points sites, Workers workers) {
    return new StraightCosts(new Layout(Surface.ELLIPSOID, clients, sites), workers);
  }

  /** Plain coordinate distance. */
  public static StraightCosts planar(Points clients, Points sites, Workers workers) {
    return new StraightCosts(new Layout(Surface.PLANE, clients, sites), workers);
  }

  @Override
  public int clientCount() {
    return layout.clients.size();
  }

  @Override
  public int siteCount() {
    return layout.sites.size();
  }

  @Override
  public boolean isMetric() {
    return true;
  }

  @Override
  public int[] clientOrder() {
    return tree.order();
  }

  @Override
  public Optional<Costs> ofClients(int[] clients) {
    Points chosen =
        new Points(
            Arrays.stream(clients).mapToDouble(layout.clients::x).toArray(),
            Arrays.stream(clients).mapToDouble(layout.clients::y).toArray());
    return Optional.of(new StraightCosts(new Layout(surface, chosen, layout.sites), workers));
  }

  @Override
  public Optional<PairScan> pairScan() {
    return Optional.of(new StraightScan(layout, workers, false));
  }

  @Override
  public int[][] within(double radius) {
    requireRoomForBalls(radius);
    return within(radius, allSites());
  }

  private BitSet allSites() {
    BitSet all = new BitSet();
    all.set(0, siteCount());
    return all;
  }

  @Override
  public int[][] within(double radius, BitSet wanted) {
    int[] none = new int[0];
    int[][] balls = new int[siteCount()][];
    forEachSite(
        () -> {
          Ball ball = new Ball(radius);
          return site -> balls[site] = wanted.get(site) ? ball.around(site) : none;
        });
    return balls;
  }

  /** Judges the size of all balls by a few, before any is stored. */
  private void requireRoomForBalls(double radius) {
    Ball ball = new Ball(radius);
    double bytes = 0;
    for (int site = 0; site < siteCount(); site += SITES_PER_SAMPLE) {
      int alike = Math.min(SITES_PER_SAMPLE, siteCount() - site);
      bytes += (double) Integer.BYTES * alike * ball.around(site).length;
    }
    Heap.require(bytes, "Listing the clients in reach of " + siteCount() + " sites");
  }

  @Override
  public double above(double radius) {
    return above(radius, allSites());
  }

  /** As {@link #above(double)}, among the wanted sites alone. */
  public double above(double radius, BitSet wanted) {
    return closestCost(
        radius, wanted, true, new DoubleAccumulator(Math::min, Double.POSITIVE_INFINITY));
  }

  @Override
  public double atMost(double radius) {
    return atMost(radius, allSites());
  }

  /** As {@link #atMost(double)}, among the wanted sites alone. */
  public double atMost(double radius, BitSet wanted) {
    return closestCost(radius, wanted, false, new DoubleAccumulator(Math::max, -1));
  }

  private double closestCost(double radius, BitSet wanted, boolean above, DoubleAccumulator best) {
    forEachSite(
        () -> {
          Ring ring = new Ring(radius, above, best);
          return site -> {
            if (wanted.get(site)) {
              ring.search(site);
            }
          };
        });
    return best.get();
  }

  /** Each task takes its own action, so that an action may keep state. */
  private void forEachSite(Supplier<IntConsumer> actions) {
    workers.forEach(
        (siteCount() + SITES_PER_TASK - 1) / SITES_PER_TASK,
        task -> {
          IntConsumer action = actions.get();
          int end = Math.min(siteCount(), (task + 1) * SITES_PER_TASK);
          for (int site = task * SITES_PER_TASK; site < end; site++) {
            action.accept(site);
          }
        });
  }

  @Override
  public Nearest nearest(int[] open, int[] counts) {
    Ranking ranking = new Ranking(counts, open.length);
    NearestScan.Visitor offerRivals =
        (position, sites, squares, size, last) -> {
          double limit = surface.rivalsUpTo(last);
          for (int at = 0; at < size; at++) {
            if (squares[at] <= limit) {
              ranking.offer(tree.item(position), sites[at], layout.cost(position, sites[at]));
            }
          }
        };
    new NearestScan(layout, counts).run(open, workers, offerRivals);
    return ranking.toNearest();
  }

  /** Finds the deciding square first, and then exact costs for the few clients close to it. */
  @Override
  public double radius(int[] open, int[] needs, ToDoubleFunction<double[]> radiusOf) {
    double[] squares = new double[needs.length];
    Arrays.fill(squares, Double.POSITIVE_INFINITY);
    NearestScan.Visitor keepLast =
        (position, sites, all, size, last) -> {
          int client = tree.item(position);
          if (needs[client] <= open.length) {
            squares[client] = last;
          }
        };
    new NearestScan(layout, needs).run(open, workers, keepLast);
    double deciding = radiusOf.applyAsDouble(squares);
    double least = surface.minCost(deciding);
    if (deciding == Double.POSITIVE_INFINITY) {
      return deciding;
    }
    if (least == surface.maxCost(deciding)) {
      return least;
    }
    double inner = surface.withinUpTo(least);
    double outer = surface.rivalsUpTo(deciding);
    int[] undecided = new int[needs.length];
    for (int client = 0; client < needs.length; client++) {
      undecided[client] = squares[client] > inner && squares[client] <= outer ? needs[client] : 0;
    }
    double[] reach = nearest(open, undecided).reach(needs);
    for (int client = 0; client < needs.length; client++) {
      if (squares[client] <= inner) {
        reach[client] = least;
      }
    }
    return radiusOf.applyAsDouble(reach);
  }

  @Override
  public List<CoverageArea> coverage(int[] open, double radius) {
    return new DiscCoverage(surface, radius, workers).areas(layout.sites, open);
  }

  /** Lists the clients within one radius. */
  private final class Ball {
    private final double radius;
    private final double inner;
    private final double outer;
    private final Runs runs = new Runs();

    Ball(double radius) {
      this.radius = radius;
      inner = surface.withinUpTo(radius);
      outer = surface.beyondAbove(radius);
    }

    int[] around(int site) {
      if (clientCount() > 0) {
        collect(BoxTree.ROOT, site, layout.site(site));
      }
      return runs.take();
    }

    private void collect(int node, int site, Vector3 centre) {
      if (tree.minSquared(node, centre) > outer) {
        return;
      }
      if (tree.maxSquared(node, centre) <= inner) {
        runs.add(tree.from(node), tree.to(node));
      } else if (tree.isLeaf(node)) {
        for (int position = tree.from(node), end = tree.to(node); position < end; position++) {
          double square = layout.square(position, centre);
          if (square <= outer && (square <= inner || layout.cost(position, site) <= radius)) {
            runs.add(position, position + 1);
          }
        }
      } else {
        collect(tree.first(node), site, centre);
        collect(tree.second(node), site, centre);
      }
    }
  }

  /** Seeks the cost closest to a radius on one side, in the ring between it and the best so far. */
  private final class Ring {
    private final double radius;
    private final boolean above;
    private final DoubleAccumulator best;
    private double inner;
    private double outer;

    Ring(double radius, boolean above, DoubleAccumulator best) {
      this.radius = radius;
      this.above = above;
      this.best = best;
      narrow();
    }

    private void narrow() {
      inner = surface.withinUpTo(above ? radius : best.get());
      outer = surface.beyondAbove(above ? Math.nextDown(best.get()) : radius);
    }

    void search(int site) {
      if (inner < outer) {
        search(BoxTree.ROOT, site, layout.site(site));
      }
    }

    private void search(int node, int site, Vector3 centre) {
      if (tree.minSquared(node, centre) > outer || tree.maxSquared(node, centre) <= inner) {
        return;
      }
      if (!tree.isLeaf(node)) {
        search(tree.first(node), site, centre);
        search(tree.second(node), site, centre);
        return;
      }
      for (int position = tree.from(node), end = tree.to(node); position < end; position++) {
        double square = layout.square(position, centre);
        // The product is rarely above 0, so unlike either comparison it is well predicted.
        if (!((square - inner) * (outer - square) < 0) && square > inner && square <= outer) {
          double cost = layout.cost(position, site);
          if ((cost > radius) == above) {
            best.accumulate(cost);
            narrow();
          }
        }
      }
    }
  }
}
