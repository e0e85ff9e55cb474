package org.fkso;

import java.util.OptionalDouble;

/**
 * How well a network serves some clients. Means are weighted. Means and largest costs are over the
 * clients that have such a cost, the outliers among them, and are empty when none has.
 *
 * @param clients how many clients this is about
 * @param servedClients how many have their need within the radius
 * @param totalWeight the weight of them all
 * @param servedWeight the weight of the served ones
 * @param withoutSite how many have no open site within the radius
 * @param withoutBackup how many have one there, but fewer than they need
 * @param withoutRoom how many have enough there, but are turned away or sent farther by capacities
 * @param meanReach the mean cost to the last site that a client needs
 * @param largestReach the largest of those
 * @param meanFirst the mean cost to a client's first site
 * @param largestFirst the largest of those
 * @param travel the sum of weight × the costs to all sites that a client needs, where it has them
 * @param meanTrip the mean of the costs in that sum
 */
public record ServiceLevel(
    int clients,
    int servedClients,
    double totalWeight,
    double servedWeight,
    int withoutSite,
    int withoutBackup,
    int withoutRoom,
    OptionalDouble meanReach,
    OptionalDouble largestReach,
    OptionalDouble meanFirst,
    OptionalDouble largestFirst,
    double travel,
    OptionalDouble meanTrip) {

  /** The served share of the weight, from 0 to 1; of the clients, if they weigh nothing. */
  public double servedShare() {
    return totalWeight > 0
        ? servedWeight / totalWeight
        : (double) servedClients / Math.max(1, clients);
  }
}
