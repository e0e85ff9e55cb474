package org.fkso;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.function.Function;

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
    return run(Command.SOLVE, inputs, options, listener, Planner::solve);
  }

  /** As {@link #solve(Inputs, Options, PlanListener)}, with no listener. */
  public static Plan solve(Inputs inputs, Options options) {
    return solve(inputs, options, PlanListener.NONE);
  }

  /** Measures the network of the sites that {@link Option#OPEN} marks. */
  public static Plan evaluate(Inputs inputs, Options options, PlanListener listener) {
    return run(Command.EVALUATE, inputs, options, listener, Planner::evaluate);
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
    return run(Command.COVER, inputs, options, listener, Planner::cover);
  }

  /** As {@link #cover(Inputs, Options, PlanListener)}, with no listener. */
  public static Plan cover(Inputs inputs, Options options) {
    return cover(inputs, options, PlanListener.NONE);
  }

  /**
   * Solves for each value of {@link Option#K}, rising. The radius never rises with k. A k that is
   * too small for any plan is left out with a warning, and so are those after a cancel; the list is
   * never empty. A time limit holds for all of them together.
   */
  public static List<Plan> sweep(Inputs inputs, Options options, PlanListener listener) {
    return run(Command.SWEEP, inputs, options, listener, Planner::sweep);
  }

  /** As {@link #sweep(Inputs, Options, PlanListener)}, with no listener. */
  public static List<Plan> sweep(Inputs inputs, Options options) {
    return sweep(inputs, options, PlanListener.NONE);
  }

  /** This library's version, such as {@code 1.2.0}. */
  public static String version() {
    try (InputStream in = Fkso.class.getResourceAsStream("version.properties")) {
      Properties properties = new Properties();
      properties.load(Objects.requireNonNull(in, "version.properties is missing from the jar"));
      return properties.getProperty("version", "unknown");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static <T> T run(
      Command command,
      Inputs inputs,
      Options options,
      PlanListener listener,
      Function<Planner, T> question) {
    options.check(command);
    options.checkCosts(inputs.roads != null, inputs.matrix != null);
    try (Run run = new Run(command, options, listener)) {
      return FksoException.translating(() -> question.apply(new Planner(run, inputs)));
    }
  }
}
