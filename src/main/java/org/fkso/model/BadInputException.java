package org.fkso.model;

/** The input cannot be used. The message names the cause and the fix, in a planner's words. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadInputException(String message) {
    super(message);
  }
}
