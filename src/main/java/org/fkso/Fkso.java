package org.fkso;

import java.util.List;
import org.fkso.study.InputErrors;
import org.fkso.study.Planner;
import org.fkso.text.Release;

/**
 * Chooses sites so that each served client has several of them within the smallest radius.
 *
 * <pre>{@code
 * Options options = Options.defaults().with(Option.K, 12).with(Option.NEED, 2);
 * Plan plan = Fkso.solve(Inputs.of(clients, sites), options);
 * double radius = plan.summary().radius();
 * }</pre>
 *
 * <p>Each method blocks until it has a plan, and throws {@link FksoException} when it has none.
 * Several threads may call them at once.
 */
public final class Fkso {
  private Fkso() {}

  /** Opens at most {@link Option#K} sites, for the smallest radius that meets the target. */
  public static Plan solve(Inputs inputs, Options options, PlanListener listener) {
    return run(Command.SOLVE, inputs, options, listener).get(0);
  }

  /** As {@link #solve(Inputs, Options, PlanListener)}, with no listener. */
  public static Plan solve(Inputs inputs, Options options) {
    return solve(inputs, options, PlanListener.NONE);
  }

  /**
   * Measures the network of the sites that {@link Option#OPEN} marks, or the existing ones, or all.
   */
  public static Plan evaluate(Inputs inputs, Options options, PlanListener listener) {
    return run(Command.EVALUATE, inputs, options, listener).get(0);
  }

  /** As {@link #evaluate(Inputs, Options, PlanListener)}, with no listener. */
  public static Plan evaluate(Inputs inputs, Options options) {
    return evaluate(inputs, options, PlanListener.NONE);
  }

  /**
   * Opens the fewest sites that meet the target within {@link Option#RADIUS}; or, with {@link
   * Option#K}, the sites that serve the most weight within it.
   */
  public static Plan cover(Inputs inputs, Options options, PlanListener listener) {
    return run(Command.COVER, inputs, options, listener).get(0);
  }

  /** As {@link #cover(Inputs, Options, PlanListener)}, with no listener. */
  public static Plan cover(Inputs inputs, Options options) {
    return cover(inputs, options, PlanListener.NONE);
  }

  /** Opens the sites that give the least total travel, with each client's backups. */
  public static Plan median(Inputs inputs, Options options, PlanListener listener) {
    return run(Command.MEDIAN, inputs, options, listener).get(0);
  }

  /** As {@link #median(Inputs, Options, PlanListener)}, with no listener. */
  public static Plan median(Inputs inputs, Options options) {
    return median(inputs, options, PlanListener.NONE);
  }

  /**
   * Asks the question of {@link Option#COMMAND} for each value of {@link Option#K} or of {@link
   * Option#BUDGET}, rising. No plan is worse than the one before it. A value that is too small for
   * any plan is left out with a warning, and so are those after a cancel; the list is never empty.
   * A time limit holds for all of them together.
   */
  public static List<Plan> sweep(Inputs inputs, Options options, PlanListener listener) {
    return run(Command.SWEEP, inputs, options, listener);
  }

  /** As {@link #sweep(Inputs, Options, PlanListener)}, with no listener. */
  public static List<Plan> sweep(Inputs inputs, Options options) {
    return sweep(inputs, options, PlanListener.NONE);
  }

  /** This library's version, such as {@code 1.2.0}. */
  public static String version() {
    return Release.version();
  }

  private static List<Plan> run(
      Command command, Inputs inputs, Options options, PlanListener listener) {
    return InputErrors.translating(
            () -> Planner.plans(command, inputs.layers, options.values, listener))
        .stream()
        .map(Plan::new)
        .toList();
  }
}
