package org.fkso;

import java.util.Optional;

/**
 * How one group of clients fares.
 *
 * @param group their value in the field of {@link Option#REPORT_BY}, or their need
 * @param plan with the plan
 * @param before with the network that the plan is compared with, at the plan's radius
 */
public record GroupResult(String group, ServiceLevel plan, Optional<ServiceLevel> before) {}
