package org.fkso.distance.road;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Makes the graph for searches that obey turn restrictions. A node stands for having arrived along
 * one side of an edge, and its arcs are the turns allowed from there. A site has one more node,
 * from which it may set out either way, and a client has one that is reached from either way.
 * Chains with no choice and no stop are one arc.
 *
 * <p>Before they are numbered, these nodes are known by a <em>state</em>: the side itself, or a
 * number above all sides.
 */
final class TurnExpansion {
  private static final int NO_SIDE = -1;

  private final RoadNetwork network;
  private final StopGraph stops;
  private final Adjacency adjacency;
  private final int sideCount;
  private final BitSet hasClient = new BitSet();
  private final BitSet isStop = new BitSet();

  /** Each state's node plus 1, or 0; and each node's state. */
  private final int[] numbers;

  private final int[] states;
  private int nodeCount;
  private int[] heads = new int[1024];
  private double[] costs = new double[heads.length];
  private int arcCount;

  private TurnExpansion(RoadNetwork network, StopGraph stops) {
    this.network = network;
    this.stops = stops;
    adjacency = stops.adjacency;
    sideCount = stops.costs.length;
    numbers = new int[sideCount + 2 * adjacency.nodeCount()];
    states = new int[sideCount + stops.nodes.length];
  }

  /** The first {@code clientCount} spots of the stops are clients, and the others sites. */
  static SearchGraph of(RoadNetwork network, StopGraph stops, int clientCount) {
    return new TurnExpansion(network, stops).build(clientCount);
  }

  private SearchGraph build(int clientCount) {
    Arrays.stream(stops.nodes, 0, clientCount).forEach(hasClient::set);
    Arrays.stream(stops.nodes).forEach(isStop::set);
    int[] first = new int[states.length + 1];
    int[] nodes = new int[stops.nodes.length];
    int done = 0;
    // Sites come first, so that the nodes are numbered as searches find them.
    for (int spot = nodes.length - 1; spot >= 0; spot--) {
      int stop = stops.nodes[spot];
      nodes[spot] = number(spot < clientCount ? arrival(stop) : departure(stop));
      for (; done < nodeCount; first[++done] = arcCount) {
        addArcsOf(states[done]);
      }
    }
    Arcs arcs =
        new Arcs(
            Arrays.copyOf(first, nodeCount + 1),
            Arrays.copyOf(heads, arcCount),
            Arrays.copyOf(costs, arcCount));
    return new SearchGraph(arcs, nodes, stops.access);
  }

  private int departure(int stop) {
    return sideCount + 2 * stop;
  }

  private int arrival(int stop) {
    return departure(stop) + 1;
  }

  private int number(int state) {
    if (numbers[state] == 0) {
      states[nodeCount] = state;
      numbers[state] = ++nodeCount;
    }
    return numbers[state] - 1;
  }

  private void addArcsOf(int state) {
    int in = state < sideCount ? state : NO_SIDE;
    int at = in == NO_SIDE ? (state - sideCount) / 2 : adjacency.head(in);
    if (state == arrival(at)) {
      return;
    }
    if (hasClient.get(at)) {
      addArc(arrival(at), 0);
    }
    for (int index = 0; index < adjacency.degree(at); index++) {
      int out = adjacency.side(at, index);
      if (allows(in, out)) {
        addChain(out);
      }
    }
  }

  private void addChain(int first) {
    int side = first;
    double cost = stops.costs[side];
    for (int next = straightOn(side); next != NO_SIDE; next = straightOn(side)) {
      side = next;
      cost += stops.costs[side];
    }
    addArc(side, cost);
  }

  /** The only way on from a plain vertex. A ring of those has a stop, or no trip enters it. */
  private int straightOn(int side) {
    int at = adjacency.head(side);
    if (adjacency.degree(at) != 2 || isStop.get(at)) {
      return NO_SIDE;
    }
    int back = Adjacency.opposite(side);
    int next = adjacency.side(at, adjacency.side(at, 0) == back ? 1 : 0);
    return allows(side, next) && !allows(side, back) ? next : NO_SIDE;
  }

  private boolean allows(int in, int out) {
    if (Double.isInfinite(stops.costs[out])) {
      return false;
    }
    if (in == NO_SIDE) {
      return true;
    }
    if (adjacency.head(in) >= network.vertices.size()) {
      return out != Adjacency.opposite(in);
    }
    return network.searchAllows(whole(in), whole(out));
  }

  private int whole(int side) {
    return 2 * stops.wholeEdges[side / 2] + side % 2;
  }

  private void addArc(int state, double cost) {
    if (arcCount == heads.length) {
      heads = Arrays.copyOf(heads, 2 * arcCount);
      costs = Arrays.copyOf(costs, 2 * arcCount);
    }
    heads[arcCount] = number(state);
    costs[arcCount++] = cost;
  }
}
