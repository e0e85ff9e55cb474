package org.fkso;

/** A run gave no plan. The message is written for the planner: it names the cause and the fix. */
public final class FksoException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Why there is no plan. */
  public enum Reason {
    /** An option or a layer cannot be used. */
    BAD_INPUT,
    /** It is proven that no plan exists. */
    NO_PLAN,
    /** No plan was found, and none was ruled out. */
    NOT_FOUND,
    /** The run was cancelled before its first plan. */
    STOPPED
  }

  private final Reason reason;

  /** A failure with a message for the planner. */
  public FksoException(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  /** Why there is no plan. */
  public Reason reason() {
    return reason;
  }

  /** A failure for an option or a layer that cannot be used. */
  public static FksoException badInput(String message) {
    return new FksoException(Reason.BAD_INPUT, message);
  }
}
