package org.fkso.model;

/** The solver's line to its caller. */
public interface Monitor {
  /** Reports nothing and never cancels. */
  Monitor NONE = new Monitor() {};

  /**
   * The state of the run. Calls come from any thread, one at a time.
   *
   * @param done the share of the effort that is spent, from 0 to 1
   * @param value as {@link Answer#value}; not finite before the first plan
   * @param bound as {@link Answer#bound}
   */
  default void progress(double done, double value, double bound) {}

  /** Polled often and from several threads; once true, the solver returns its best plan so far. */
  default boolean cancelled() {
    return false;
  }
}
