package org.fkso.study;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fkso.distance.Points;
import org.fkso.study.input.place.Places;
import org.fkso.study.result.Service;
import org.fkso.text.Words;

/**
 * Notices a client that lies far from all the others and decides the radius, as one that a geocoder
 * put in the wrong town does.
 */
final class StrayClients {
  /** Fewer clients have no shape from which to tell that one is out of place. */
  private static final int FEWEST = 6;

  /** A stray is so many times farther from the middle than any of the rest. */
  private static final double LEAP = 4;

  private static final int MOST_STRAYS = 3;

  /**
   * A site that is drawn towards a stray leaves it nearly, but not always exactly, at the radius.
   */
  private static final double DECIDING_SHARE = 0.8;

  private StrayClients() {}

  static Optional<String> warning(Places clients, Service service) {
    if (clients.located() == null || clients.size() < FEWEST || service.radius == 0) {
      return Optional.empty();
    }
    double[] away = fromMiddle(clients);
    double limit = edgeOfTheRest(away);
    int[] strays =
        service
            .served()
            .filter(
                client ->
                    away[client] > limit
                        && service.reach(client) >= DECIDING_SHARE * service.radius)
            .toArray();
    if (strays.length == 0) {
      return Optional.empty();
    }
    String more =
        strays.length == 1 ? "" : " (%s in all)".formatted(Words.count(strays.length, "such row"));
    return Optional.of(
        "%s lies far from all the other clients and sets the radius%s. Check its position, or leave it out with --outliers."
            .formatted(clients.source().where(strays[0]), more));
  }

  /** How far the clients reach that are no strays; infinite when there is no leap. */
  private static double edgeOfTheRest(double[] away) {
    double[] rising = away.clone();
    Arrays.sort(rising);
    int most = Math.max(Math.min(MOST_STRAYS, rising.length / FEWEST), rising.length / 100);
    for (int at = rising.length - most; at < rising.length; at++) {
      if (rising[at - 1] > 0 && rising[at] > LEAP * rising[at - 1]) {
        return rising[at - 1];
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** A rough distance from the median position, which a stray does not move. */
  private static double[] fromMiddle(Places clients) {
    Points points = clients.points();
    double x = median(points::x, points.size());
    double y = median(points::y, points.size());
    double turn = clients.fullTurn();
    double squeeze = clients.isInAngles() ? Math.cos(2 * Math.PI * y / turn) : 1;
    return IntStream.range(0, points.size())
        .mapToDouble(
            i -> Math.hypot(squeeze * Math.IEEEremainder(points.x(i) - x, turn), points.y(i) - y))
        .toArray();
  }

  private static double median(IntToDoubleFunction value, int size) {
    return IntStream.range(0, size).mapToDouble(value).sorted().toArray()[size / 2];
  }
}
