package org.fkso.layer.base;

import org.jspecify.annotations.Nullable;

/** A file cannot be read, or may not be written. The message names the cause and the fix. */
public final class BadFileException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadFileException(String message) {
    super(message);
  }

  public BadFileException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  /** The file breaks its format's rules in the way described. */
  public static BadFileException damaged(Object file, String fault) {
    return damaged(file, fault, null);
  }

  public static BadFileException damaged(Object file, String fault, @Nullable Throwable cause) {
    return new BadFileException(
        "%s is truncated or damaged: %s. Copy or export it again.".formatted(file, fault), cause);
  }
}
