package org.fkso.distance.road;

import org.fkso.model.BadInputException;

/**
 * How lines become a network.
 *
 * @param minutes costs are minutes, not metres
 * @param defaultSpeedKmh the speed on the straight ways: to the road, and across a gap
 * @param toSite trips run from the client to the site, not the other way
 * @param joinToleranceMetres a line's end joins other lines that are this close
 * @param joinCrossings lines also join where they cross or touch without a shared vertex
 * @param joinRule which pieces of the network clients and sites may join
 */
public record RoadOptions(
    boolean minutes,
    double defaultSpeedKmh,
    boolean toSite,
    double joinToleranceMetres,
    boolean joinCrossings,
    JoinRule joinRule) {

  /** A slower road would dwarf all others, and their costs would lose digits. */
  public static final double MIN_KMH = 0.001;

  /** Minutes per metre, times km/h. */
  static final double MINUTES_AT_ONE_KMH = 0.06;

  /** The pieces of a network that clients and sites may join. */
  public enum JoinRule {
    /** The strongly connected pieces of at least 200 vertices, or else the largest. */
    LARGE_PIECES,
    /** Those, and any island that has a site and a client of its own. */
    ISLANDS_TOO,
    /** Every piece. */
    NEAREST
  }

  /** The cost of a metre at this speed; infinite at a speed of 0. */
  double rate(double speedKmh) {
    if (speedKmh == 0) {
      return Double.POSITIVE_INFINITY;
    }
    if (minutes && !(speedKmh >= MIN_KMH)) {
      throw new BadInputException(
          "A speed of %s km/h cannot be used. Give %s or more.".formatted(speedKmh, MIN_KMH));
    }
    return minutes ? MINUTES_AT_ONE_KMH / speedKmh : 1;
  }

  double offRoadRate() {
    return rate(defaultSpeedKmh);
  }
}
