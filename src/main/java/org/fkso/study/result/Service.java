package org.fkso.study.result;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fkso.Option;
import org.fkso.model.Nearest;
import org.fkso.model.Rows;
import org.fkso.study.input.NamedTarget;
import org.fkso.study.input.Study;
import org.jspecify.annotations.Nullable;

/** Whom a set of open sites serves, and from where. */
public final class Service {
  /** The open sites, rising. */
  public final int[] open;

  /** For each client, its nearest open sites: at least one more than any rule needs. */
  public final Nearest nearest;

  /** The largest radius of any client; infinite when the sites cannot meet the targets. */
  public final double radius;

  private final Study study;

  /** The sites that each client counts on. They are its nearest, unless capacities decided. */
  private final Nearest assigned;

  /** Whether a client beyond the radius gets no site at all. */
  private final boolean turnsAway;

  /** The plan with these sites, at the radius that was given or else the smallest that will do. */
  public static Service of(Study study, int[] open, Optional<Nearest> assignment, Aim aim) {
    int[] counts = study.allClients().map(client -> study.needs[client] + 1).toArray();
    for (NamedTarget standard : study.serviceRules.standards) {
      for (int client : standard.target().clients()) {
        counts[client] = Math.max(counts[client], standard.target().rows().need(client));
      }
    }
    Nearest nearest = study.costs.nearest(open, counts);
    Nearest assigned = assignment.orElse(nearest);
    double radius = radius(study, assigned.reach(study.needs));
    return new Service(
        study, open, nearest, assigned, radius, assignment.isPresent() && aim != Aim.TRAVEL);
  }

  private static double radius(Study study, double[] reach) {
    Rows main = study.serviceRules.main;
    if (main.hasFreeRadius()) {
      return study.serviceRules.smallestRadius(reach);
    }
    return study.options.isSet(Option.RADIUS)
        ? main.largestRadius(0)
        : Arrays.stream(reach).filter(Double::isFinite).max().orElse(0);
  }

  /** Another network at this one's radius, in which each client goes to its nearest sites. */
  Service with(int[] others) {
    Nearest theirs = study.costs.nearest(others, study.needs);
    return new Service(study, others, theirs, theirs, radius, false);
  }

  private Service(
      Study study,
      int[] open,
      Nearest nearest,
      Nearest assigned,
      double radius,
      boolean turnsAway) {
    this.study = study;
    this.open = open;
    this.nearest = nearest;
    this.assigned = assigned;
    this.radius = radius;
    this.turnsAway = turnsAway;
  }

  /** The client's own radius. */
  public double radius(int client) {
    return Math.min(radius, study.serviceRules.main.radius(client, radius));
  }

  public boolean serves(int client) {
    return assigned.cost(client, study.needs[client] - 1)
        <= Math.min(Double.MAX_VALUE, radius(client));
  }

  /** How many sites the client is given, up to its need. */
  int count(int client) {
    return turnsAway && !serves(client) ? 0 : Math.min(study.needs[client], assigned.count(client));
  }

  /** The client's site at a rank below its {@link #count}. */
  int site(int client, int rank) {
    return assigned.site(client, rank);
  }

  /** The cost to the client's site at this rank; infinite when it has none there. */
  double cost(int client, int rank) {
    return rank < count(client) ? assigned.cost(client, rank) : Double.POSITIVE_INFINITY;
  }

  public double reach(int client) {
    return cost(client, study.needs[client] - 1);
  }

  /** The rank in {@link #nearest} of the first open site that the client is not given. */
  int nextRank(int client) {
    int rank = 0;
    while (rank < nearest.count(client) && isGiven(client, nearest.site(client, rank))) {
      rank++;
    }
    return rank;
  }

  private boolean isGiven(int client, int site) {
    for (int rank = count(client) - 1; rank >= 0; rank--) {
      if (site(client, rank) == site) {
        return true;
      }
    }
    return false;
  }

  /** Whether the client is given a site that is farther than one that it is not given. */
  boolean isSentPast(int client) {
    return hasNeed(client) && nearest.cost(client, nextRank(client)) < reach(client);
  }

  boolean hasNeed(int client) {
    return count(client) == study.needs[client];
  }

  boolean isUnreachable(int client) {
    return nearest.count(client) < study.needs[client];
  }

  /** Why the client is not served; null when it is. */
  @Nullable Lack lack(int client) {
    if (serves(client)) {
      return null;
    }
    if (nearest.cost(client, 0) > radius(client)) {
      return Lack.SITE;
    }
    return nearest.cost(client, study.needs[client] - 1) > radius(client) ? Lack.BACKUP : Lack.ROOM;
  }

  /** Whether the client meets a target. Standards ignore capacities. */
  boolean meets(NamedTarget named, int client) {
    return named.standard() == 0
        ? serves(client)
        : named.target().rows().isServed(client, nearest, radius);
  }

  public boolean isOpen(int site) {
    return Arrays.binarySearch(open, site) >= 0;
  }

  public IntStream served() {
    return study.allClients().filter(this::serves);
  }
}
