package org.fkso.distance;

import org.fkso.distance.support.Earth;

/**
 * How a straight cost relates to the <em>square</em>: the squared distance through space, which is
 * cheap. The limits are rigorous, rounding included, so a screen never changes an answer.
 */
enum Surface {
  PLANE {
    @Override
    double cost(Points clients, int client, Points sites, int site) {
      double dx = clients.x(client) - sites.x(site);
      double dy = clients.y(client) - sites.y(site);
      return Math.sqrt(dx * dx + dy * dy);
    }

    @Override
    double minCost(double square) {
      return Math.sqrt(square);
    }

    @Override
    double maxCost(double square) {
      return Math.sqrt(square);
    }

    @Override
    double withinUpTo(double cost) {
      if (cost < 0) {
        return -1;
      }
      double square = cost * cost;
      while (Math.sqrt(square) > cost) {
        square = Math.nextDown(square);
      }
      while (square < Double.MAX_VALUE && Math.sqrt(Math.nextUp(square)) <= cost) {
        square = Math.nextUp(square);
      }
      return square;
    }

    @Override
    double beyondAbove(double cost) {
      return withinUpTo(cost);
    }
  },

  /**
   * A geodesic is no longer than the arc over its chord with the earth's least radius of curvature
   * (Schur's comparison theorem), and no shorter than the arc with the greatest, whose spindle lies
   * inside the ellipsoid. At 70 km the two differ by 7 mm.
   */
  ELLIPSOID {
    /** In metres: far above the rounding of a chord and GeographicLib's error of 15 nm. */
    private static final double SLACK = 1e-6;

    /** Near the antipode a chord no longer bounds the geodesic from above. */
    private static final double MAX_HALF_ANGLE = 1.5;

    @Override
    double cost(Points clients, int client, Points sites, int site) {
      return Earth.metres(clients.x(client), clients.y(client), sites.x(site), sites.y(site));
    }

    @Override
    double minCost(double square) {
      double chord = Math.max(0, Math.sqrt(square) - SLACK);
      return 2 * Earth.MAX_RADIUS * Math.asin(Math.min(1, chord / (2 * Earth.MAX_RADIUS)));
    }

    @Override
    double maxCost(double square) {
      double halfAngle = Math.asin((Math.sqrt(square) + SLACK) / (2 * Earth.MIN_RADIUS));
      return halfAngle < MAX_HALF_ANGLE ? 2 * Earth.MIN_RADIUS * halfAngle : Earth.MAX_METRES;
    }

    @Override
    double withinUpTo(double cost) {
      if (cost >= Earth.MAX_METRES) {
        return Double.POSITIVE_INFINITY;
      }
      double halfAngle = Math.min(MAX_HALF_ANGLE, Math.max(0, cost) / (2 * Earth.MIN_RADIUS));
      double chord = 2 * Earth.MIN_RADIUS * Math.sin(halfAngle) - SLACK;
      return chord < 0 ? -1 : chord * chord;
    }

    @Override
    double beyondAbove(double cost) {
      double halfAngle = Math.min(Math.PI / 2, Math.max(0, cost) / (2 * Earth.MAX_RADIUS));
      double chord = 2 * Earth.MAX_RADIUS * Math.sin(halfAngle) + SLACK;
      return chord * chord;
    }
  };

  /** The one definition of a pair's cost. */
  abstract double cost(Points clients, int client, Points sites, int site);

  /** A pair with this square or more costs at least that. */
  abstract double minCost(double square);

  /** A pair with this square or less costs at most that. */
  abstract double maxCost(double square);

  /** A pair with that square or less costs at most this. */
  abstract double withinUpTo(double cost);

  /** A pair with more than that square costs more than this. */
  abstract double beyondAbove(double cost);

  /** A pair with more than that square costs more than any pair with this one. */
  double rivalsUpTo(double square) {
    return beyondAbove(maxCost(square));
  }
}
