package org.fkso;

/** Follows a run, and can stop it. */
public interface PlanListener {
  /** Ignores everything and never cancels. */
  PlanListener NONE = new PlanListener() {};

  /** The state of the run. Calls may come from any thread, one at a time. */
  default void progress(Progress progress) {}

  /** Something in the input that the planner should know. The summary holds it too. */
  default void warning(String message) {}

  /**
   * Whether to stop. This is asked very often and from several threads, so it should only read a
   * volatile field. A stopped run returns its best plan so far, marked {@link Summary#stopped}.
   */
  default boolean cancelled() {
    return false;
  }
}
