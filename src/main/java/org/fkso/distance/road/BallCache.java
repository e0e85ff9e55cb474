package org.fkso.distance.road;

import org.jspecify.annotations.Nullable;

/**
 * Keeps each site's ball for later radii, as far as a budget of memory allows. What is kept changes
 * the time that an answer takes, and never the answer.
 */
final class BallCache {
  /** The solver tries similar radii, so a search goes a little further than it was asked. */
  private static final double HEADROOM = 1.2;

  /** When memory is short, a ball for this many times the radius gives way to a smaller one. */
  private static final double OVERSIZE = 2;

  private final TripSearch trips;
  private final @Nullable SiteBall[] balls;
  private final double[] horizons;
  private long freeBytes;
  private boolean crowded;

  BallCache(TripSearch trips, int siteCount, long budgetBytes) {
    this.trips = trips;
    balls = new SiteBall[siteCount];
    horizons = new double[siteCount];
    freeBytes = budgetBytes;
  }

  /** A ball of the site that holds the radius. */
  SiteBall around(int site, double radius) {
    double horizon;
    synchronized (this) {
      SiteBall kept = balls[site];
      if (kept != null && kept.holds(radius) && !(crowded && horizons[site] > OVERSIZE * radius)) {
        return kept;
      }
      horizon = crowded ? radius : Math.min(Double.MAX_VALUE, Math.max(radius, HEADROOM * radius));
    }
    SiteBall ball = trips.ball(site, horizon);
    keep(site, ball, horizon);
    return ball;
  }

  /** The site's ball from an earlier question, of any size. */
  synchronized @Nullable SiteBall kept(int site) {
    return balls[site];
  }

  private synchronized void keep(int site, SiteBall ball, double horizon) {
    SiteBall old = balls[site];
    long growth = ball.bytes() - (old == null ? 0 : old.bytes());
    if (growth > freeBytes) {
      crowded = true;
    } else {
      freeBytes -= growth;
      balls[site] = ball;
      horizons[site] = horizon;
    }
  }
}
