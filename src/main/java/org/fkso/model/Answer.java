package org.fkso.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What the solver found and what it proved.
 *
 * @param open the open sites, rising, existing ones included; empty without a plan
 * @param value the plan's value, in the measure that its {@link Goal} states
 * @param bound a proven limit that no plan beats, in the same measure; equal to value when optimal
 * @param guarantee the paper's factor, present only when value ≤ factor × bound on metric costs
 * @param stopped whether the monitor cancelled the run
 * @param assignment with capacities, the sites that each client counts on, in order of cost: as
 *     many as it needs, or none if it is turned away
 */
public record Answer(
    Status status,
    List<Integer> open,
    double value,
    double bound,
    OptionalInt guarantee,
    boolean stopped,
    Optional<Nearest> assignment) {

  /** Whether there is a plan. */
  public enum Status {
    PLAN,
    /** It is proven that no plan exists. */
    IMPOSSIBLE,
    /** No plan was found, and none was ruled out. */
    UNDECIDED
  }

  public Answer {
    open = List.copyOf(open);
  }

  /** An answer in which each client counts on its nearest open sites. */
  public Answer(
      Status status,
      List<Integer> open,
      double value,
      double bound,
      OptionalInt guarantee,
      boolean stopped) {
    this(status, open, value, bound, guarantee, stopped, Optional.empty());
  }

  public int[] openSites() {
    return open.stream().mapToInt(Integer::intValue).toArray();
  }
}
