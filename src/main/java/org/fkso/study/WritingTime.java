package org.fkso.study;

/** The part of a time limit that is kept back to measure and write the plans. */
final class WritingTime {
  /** These were measured on two cores. Most of the time goes into the coverage's polygons. */
  private static final double SECONDS_PER_PLAN = 0.4;

  private static final double SECONDS_PER_CLIENT = 15e-6;
  private static final double SECONDS_PER_ROAD_VERTEX = 9e-6;

  /** Under a tight limit, a good plan a little late is worth more than a poor one on time. */
  private static final double MOST_SHARE = 1.0 / 15;

  private WritingTime() {}

  static double seconds(double secondsLeft, int plans, int clients, int roadVertices) {
    double each =
        SECONDS_PER_PLAN + SECONDS_PER_CLIENT * clients + SECONDS_PER_ROAD_VERTEX * roadVertices;
    return Math.min(plans * each, MOST_SHARE * Math.max(0, secondsLeft));
  }
}
