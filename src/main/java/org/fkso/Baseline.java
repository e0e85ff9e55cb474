package org.fkso;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The network that a plan is compared with. Its clients go to their nearest sites, whatever the
 * capacities.
 *
 * @param sites the ids of its sites
 * @param radius the smallest radius at which it meets the weight to serve; empty if none does
 * @param service how it serves the clients at the plan's radius
 */
public record Baseline(List<String> sites, OptionalDouble radius, ServiceLevel service) {}
