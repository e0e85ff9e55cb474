package org.fkso;

import java.util.OptionalDouble;

/**
 * What the failure of one open site does to the served clients.
 *
 * @param site the site's id
 * @param lostClients how many are left with no open site within the radius
 * @param lostWeight the weight of those
 * @param backupClients how many count on the site and keep another within the radius
 * @param worstDistance the largest cost from a served client to its nearest remaining site; empty
 *     when one can reach none
 */
public record Outage(
    String site,
    int lostClients,
    double lostWeight,
    int backupClients,
    OptionalDouble worstDistance) {}
