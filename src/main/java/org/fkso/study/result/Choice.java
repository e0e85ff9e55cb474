package org.fkso.study.result;

import java.util.Locale;

/** What a plan does with a site. */
public enum Choice {
  NEW("New"),
  EXISTING("Existing"),
  CLOSED("Closed"),
  NOT_CHOSEN("Not chosen");

  /** For a legend. */
  public final String label;

  Choice(String label) {
    this.label = label;
  }

  public static Choice of(boolean open, boolean exists) {
    if (open) {
      return exists ? EXISTING : NEW;
    }
    return exists ? CLOSED : NOT_CHOSEN;
  }

  /** The value of {@link Field#CHOICE}. */
  public String value() {
    return label.toLowerCase(Locale.ROOT);
  }
}
