package org.fkso.report;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What the features alone do not tell about a plan: the question it answers and what was proven.
 *
 * @param question what the planner asked
 * @param k the most sites allowed, where the question sets that
 * @param radius the radius found or given
 * @param unit {@code m}, {@code min}, a planar unit, or {@code cost} when unknown
 * @param lowerBound no plan has a smaller radius
 * @param sitesLowerBound no plan has fewer sites
 * @param weightUpperBound no plan serves more weight
 * @param gap the distance from the plan to its bound, as a fraction
 * @param optimal whether the plan is proven best
 * @param stopped whether the run was interrupted
 * @param warnings the run's warnings
 */
public record Figures(
    Question question,
    OptionalInt k,
    double radius,
    String unit,
    OptionalDouble lowerBound,
    OptionalInt sitesLowerBound,
    OptionalDouble weightUpperBound,
    OptionalDouble gap,
    boolean optimal,
    boolean stopped,
    List<String> warnings) {

  /** The question that a plan answers. */
  public enum Question {
    SMALLEST_RADIUS,
    EVALUATION,
    FEWEST_SITES,
    MOST_WEIGHT
  }

  public Figures {
    warnings = List.copyOf(warnings);
  }
}
