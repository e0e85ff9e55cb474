package org.fkso.study;

import static org.fkso.FksoException.badInput;

import java.util.function.Supplier;
import org.fkso.FksoException;
import org.fkso.layer.base.BadFileException;
import org.fkso.model.BadInputException;

/** Keeps the inner packages' own kinds of input error from reaching a caller of the API. */
public final class InputErrors {
  private InputErrors() {}

  /** Does the work, and turns such an error into a {@link FksoException}. */
  public static <T> T translating(Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException | BadFileException e) {
      FksoException translated = badInput(String.valueOf(e.getMessage()));
      translated.initCause(e);
      throw translated;
    }
  }
}
