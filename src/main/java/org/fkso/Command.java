package org.fkso;

import java.util.Locale;

/** The questions that FkSO answers. Each is a method of {@link Fkso}. */
public enum Command {
  /** Which k sites give the smallest radius? */
  SOLVE,
  /** How good is a given choice of sites? */
  EVALUATE,
  /** How few sites meet a radius, or how much weight can k sites serve within it? */
  COVER,
  /** How does the radius fall as k grows? */
  SWEEP,
  /** Which k sites give the least total travel? */
  MEDIAN;

  /** The name on the command line, such as {@code solve}. */
  public String cliName() {
    return name().toLowerCase(Locale.ROOT);
  }
}
