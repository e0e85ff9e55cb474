package org.fkso.distance.road;

/**
 * How lines become a network.
 *
 * @param minutes costs are minutes, not metres
 * @param defaultSpeedKmh the speed on the straight ways: to the road, and across a gap
 * @param toSite trips run from the client to the site, not the other way
 * @param joinToleranceMetres a line's end joins other lines that are this close
 * @param joinCrossings lines also join where they cross or touch without a shared vertex
 */
public record RoadOptions(
    boolean minutes,
    double defaultSpeedKmh,
    boolean toSite,
    double joinToleranceMetres,
    boolean joinCrossings) {

  /** The cost of a metre at this speed. */
  double rate(double speedKmh) {
    return minutes ? Speeds.minutesPerMetre(speedKmh) : 1;
  }

  double offRoadRate() {
    return rate(defaultSpeedKmh);
  }
}
