package org.fkso.distance.road;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.fkso.distance.road.Obstacles.TurnRule;
import org.fkso.distance.support.Earth;
import org.fkso.distance.support.Vector3;
import org.locationtech.jts.geom.Coordinate;

/**
 * The turns that a network allows, between the sides of {@link Adjacency} in the direction of
 * travel. A trip may turn back only where it has no other way on. Otherwise it would evade every
 * restriction by turning a metre past the junction.
 */
final class TurnTable {
  /** A side that was cut short still points this well at its old end: within about a degree. */
  private static final double MIN_COSINE = 0.9998;

  private record Exit(int side, boolean only) {}

  private final VertexTable vertices;
  private final Adjacency adjacency;
  private final IntPredicate isOpen;

  /** By the side on which a trip arrives. */
  private final Map<Integer, List<Exit>> rules = new HashMap<>();

  /** Rules whose roads are not in the network are left out. */
  TurnTable(List<TurnRule> turns, VertexTable vertices, Adjacency adjacency, IntPredicate isOpen) {
    this.vertices = vertices;
    this.adjacency = adjacency;
    this.isOpen = isOpen;
    for (TurnRule turn : turns) {
      int via = vertices.find(turn.via());
      int back = via < 0 ? -1 : sideTowards(via, turn.from());
      int out = via < 0 ? -1 : sideTowards(via, turn.to());
      // A sign that orders a turn into a closed road cannot be followed.
      if (back >= 0 && out >= 0 && isOpen.test(out)) {
        rules
            .computeIfAbsent(Adjacency.opposite(back), side -> new ArrayList<>())
            .add(new Exit(out, turn.only()));
      }
    }
  }

  private int sideTowards(int via, Coordinate place) {
    Vector3 origin = vertices.point(via);
    Vector3 wanted = Earth.point(place.x, place.y).minus(origin).unit();
    int neighbour = vertices.find(place);
    int best = -1;
    double bestCosine = MIN_COSINE;
    for (int at = 0; at < adjacency.degree(via); at++) {
      int side = adjacency.side(via, at);
      if (adjacency.head(side) == neighbour) {
        return side;
      }
      double cosine = vertices.point(adjacency.head(side)).minus(origin).unit().dot(wanted);
      if (cosine > bestCosine) {
        bestCosine = cosine;
        best = side;
      }
    }
    return best;
  }

  int size() {
    return rules.values().stream().mapToInt(List::size).sum();
  }

  boolean isEmpty() {
    return rules.isEmpty();
  }

  /** Whether a trip that arrives along one open side may leave along another. */
  boolean allows(int in, int out) {
    if (out != Adjacency.opposite(in)) {
      return signsAllow(in, out);
    }
    int vertex = adjacency.head(in);
    for (int at = 0; at < adjacency.degree(vertex); at++) {
      int other = adjacency.side(vertex, at);
      if (other != out && isOpen.test(other) && signsAllow(in, other)) {
        return false;
      }
    }
    return signsAllow(in, out);
  }

  private boolean signsAllow(int in, int out) {
    boolean hasOrder = false;
    boolean isOrdered = false;
    for (Exit exit : rules.getOrDefault(in, List.of())) {
      if (exit.side() == out && !exit.only()) {
        return false;
      }
      hasOrder |= exit.only();
      isOrdered |= exit.side() == out;
    }
    return isOrdered || !hasOrder;
  }
}
