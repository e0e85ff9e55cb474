package org.fkso.layer.matrix;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fkso.layer.matrix.MatrixRequest.Geography;
import org.fkso.layer.matrix.MatrixRequest.Nearness;

/**
 * Notices a place whose costs are zeros, which some routers write when they cannot reach it. Such a
 * site would win every plan. Zeros are suspect only where the other places have few, and not
 * between places that are known to be near each other.
 */
final class ZeroRuns {
  private static final int EXAMPLES = 5;
  private static final double FEW = 0.1;

  private final PairList pairs;
  private final BitSet explained = new BitSet();
  private final BitSet sameId = new BitSet();
  private final BitSet distant = new BitSet();

  private ZeroRuns(PairList pairs) {
    this.pairs = pairs;
  }

  static void warn(
      String name,
      PairList pairs,
      IdIndex clients,
      IdIndex sites,
      Geography geography,
      Consumer<String> warnings) {
    ZeroRuns runs = new ZeroRuns(pairs);
    int unexplained = 0;
    for (int entry = 0; entry < pairs.size(); entry++) {
      if (pairs.cost(entry) == 0) {
        Nearness nearness = geography.of(pairs.client(entry), pairs.site(entry));
        boolean sameId = clients.id(pairs.client(entry)).equals(sites.id(pairs.site(entry)));
        boolean near = nearness == Nearness.ONE_PLACE || nearness == Nearness.NEAR;
        runs.sameId.set(entry, sameId);
        runs.explained.set(entry, near);
        runs.distant.set(entry, nearness == Nearness.APART);
        unexplained += near || (sameId && nearness == Nearness.UNKNOWN) ? 0 : 1;
      }
    }
    if (unexplained == 0) {
      return;
    }
    BitSet ofSites = runs.suspects(pairs::site, sites.size());
    BitSet ofClients = runs.suspects(pairs::client, clients.size());
    // A few suspect sites can make every client look suspect, and the other way round.
    if (ofClients.cardinality() == clients.size()) {
      ofClients.clear();
    } else if (ofSites.cardinality() == sites.size() && !ofClients.isEmpty()) {
      ofSites.clear();
    }
    List<String> names =
        Stream.concat(
                ofSites.stream().mapToObj(sites::describe),
                ofClients.stream().mapToObj(clients::describe))
            .toList();
    if (!names.isEmpty() && runs.standsOut(ofSites, ofClients)) {
      warnings.accept(
          "%s: the cost is 0 again and again for %s%s. If that is how the router says no route, give --no-route 0."
              .formatted(
                  name,
                  String.join(", ", names.subList(0, Math.min(EXAMPLES, names.size()))),
                  names.size() > EXAMPLES ? " and " + (names.size() - EXAMPLES) + " more" : ""));
    }
  }

  private IntStream judged() {
    return IntStream.range(0, pairs.size())
        .filter(entry -> Double.isFinite(pairs.cost(entry)) && !explained.get(entry));
  }

  /** The places with only zeros, or mostly, or with several to places that lie apart from them. */
  private BitSet suspects(IntUnaryOperator placeOf, int size) {
    int[] costs = new int[size];
    int[] zeros = new int[size];
    int[] distantZeros = new int[size];
    judged()
        .forEach(
            entry -> {
              int place = placeOf.applyAsInt(entry);
              costs[place]++;
              zeros[place] += pairs.cost(entry) == 0 ? 1 : 0;
              distantZeros[place] += distant.get(entry) ? 1 : 0;
            });
    BitSet suspects = new BitSet();
    for (int place = 0; place < size; place++) {
      int count = zeros[place];
      suspects.set(
          place,
          distantZeros[place] > 1
              || (count > 1 && count == costs[place])
              || (count > 2 && 2 * count > costs[place]));
    }
    return suspects;
  }

  /** Whether some costs lie outside the suspects' rows and columns, and few of them are zeros. */
  private boolean standsOut(BitSet sites, BitSet clients) {
    return judged()
            .filter(entry -> !sites.get(pairs.site(entry)) && !clients.get(pairs.client(entry)))
            .map(entry -> pairs.cost(entry) == 0 && !sameId.get(entry) ? 1 : 0)
            .average()
            .orElse(1)
        <= FEW;
  }
}
