package org.fkso;

import java.util.Optional;

/**
 * How a plan does on one target.
 *
 * @param name "serve", "must", or the name of a standard
 * @param group the group of clients, where the target holds within each
 * @param radius the largest radius of its clients
 * @param asked the least weight to serve
 * @param served the weight that is served
 * @param total the weight of all its clients
 * @param field for a standard, the field of the clients that tells who meets it
 */
public record TargetResult(
    String name,
    Optional<String> group,
    double radius,
    double asked,
    double served,
    double total,
    boolean met,
    Optional<String> field) {}
