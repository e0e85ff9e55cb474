package org.fkso.solver.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fkso.model.Amounts;
import org.fkso.model.Goal;
import org.fkso.model.Question;
import org.fkso.model.Rows;
import org.fkso.model.Target;
import org.fkso.solver.core.ClientRows;

/**
 * Lays a question's targets out as rows that belong to one target each.
 *
 * <p>A <em>layer</em> has a place for each client, in the costs' client order, and one set of needs
 * and radii. Targets on the same {@link Rows} share a layer as far as their clients differ, as
 * districts do. All clients that must be served on some rows form one target, and count as served
 * for the other targets there. A target whose weight is the goal is target 0.
 */
final class RowLayers {
  private record Layer(Rows rows, BitSet taken, Map<Integer, int[]> clientsByTarget) {}

  private final Amounts weights;
  private final List<Layer> layers = new ArrayList<>();
  private final List<Double> asked = new ArrayList<>();
  private final BitSet headCounts = new BitSet();
  private final ClientRows rows;

  RowLayers(Question question) {
    weights = question.weights();
    // Rows have no equality but their identity, so these keys are told apart as objects.
    Map<Rows, BitSet> strict = new LinkedHashMap<>();
    for (Target target : question.targets()) {
      if (target.servesEveryone()) {
        Arrays.stream(target.clients())
            .forEach(strict.computeIfAbsent(target.rows(), key -> new BitSet())::set);
      }
    }
    if (question.goal() instanceof Goal.MostWeight goal) {
      addPartial(goal.among(), 0, strict);
    }
    for (Target target : question.targets()) {
      if (!target.servesEveryone()) {
        addPartial(target, target.leastUnits(), strict);
      }
    }
    strict.forEach(
        (own, clients) -> {
          headCounts.set(asked.size());
          add(own, clients.stream().toArray(), clients.cardinality());
        });
    rows = layOut(question.costs().clientOrder());
  }

  private void addPartial(Target target, long least, Map<Rows, BitSet> strict) {
    BitSet certain = strict.getOrDefault(target.rows(), new BitSet());
    int[] clients = target.clients();
    long credit = Arrays.stream(clients).filter(certain::get).mapToLong(weights::ceiling).sum();
    add(
        target.rows(),
        Arrays.stream(clients).filter(client -> !certain.get(client)).toArray(),
        least - credit);
  }

  private void add(Rows own, int[] clients, long least) {
    Layer layer =
        layers.stream()
            .filter(old -> old.rows == own && Arrays.stream(clients).noneMatch(old.taken::get))
            .findFirst()
            .orElse(null);
    if (layer == null) {
      layer = new Layer(own, new BitSet(), new LinkedHashMap<>());
      layers.add(layer);
    }
    Arrays.stream(clients).forEach(layer.taken::set);
    layer.clientsByTarget.put(asked.size(), clients);
    asked.add((double) least);
  }

  private ClientRows layOut(int[] order) {
    int[] position = new int[order.length];
    IntStream.range(0, order.length).forEach(at -> position[order[at]] = at);
    int size = Math.multiplyExact(layers.size(), order.length);
    ClientRows laid =
        new ClientRows(
            new int[size],
            new double[size],
            new int[size],
            asked.stream().mapToDouble(Double::doubleValue).toArray());
    Arrays.fill(laid.needs(), 1);
    for (int at = 0; at < layers.size(); at++) {
      Layer layer = layers.get(at);
      int first = at * order.length;
      layer.clientsByTarget.forEach(
          (target, clients) -> {
            for (int client : clients) {
              int row = first + position[client];
              laid.needs()[row] = layer.rows.need(client);
              laid.weights()[row] = headCounts.get(target) ? 1 : (double) weights.ceiling(client);
              laid.targets()[row] = target;
            }
          });
    }
    return laid;
  }

  int targetCount() {
    return asked.size();
  }

  /** The rows of all layers, one after the other, with this much more asked of target 0. */
  ClientRows rows(double more) {
    double[] raised = rows.asked().clone();
    if (more != 0) {
      raised[0] += more;
    }
    return new ClientRows(rows.needs(), rows.weights(), rows.targets(), raised);
  }

  /** Each site's runs through all layers, from its runs within each layer's radii. */
  int[][] runs(int siteCount, Function<Rows, int[][]> within) {
    Map<Rows, int[][]> known = new LinkedHashMap<>();
    List<int[][]> parts =
        layers.stream().map(layer -> known.computeIfAbsent(layer.rows, within)).toList();
    if (parts.size() == 1) {
      return parts.get(0);
    }
    int[][] joined = new int[siteCount][];
    for (int site = 0; site < siteCount; site++) {
      IntStream.Builder edges = IntStream.builder();
      for (int layer = 0; layer < parts.size(); layer++) {
        for (int edge : parts.get(layer)[site]) {
          edges.add(layer * weights.size() + edge);
        }
      }
      joined[site] = edges.build().toArray();
    }
    return joined;
  }
}
