package org.fkso.study.input;

import org.fkso.model.Target;
import org.fkso.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * A target in the planner's terms.
 *
 * @param name {@code serve}, {@code must}, or the name of a standard
 * @param group the value of the field that splits it; null when it is not split
 * @param standard the standard's place in its table, from 1; 0 for a target on the main rows
 */
public record NamedTarget(String name, @Nullable String group, int standard, Target target) {
  static final String SERVE = "serve";
  static final String MUST = "must";

  /** Whether this is the weight to serve, of all clients or of a group. */
  public boolean isServe() {
    return standard == 0 && name.equals(SERVE);
  }

  /** How a message names it, such as {@code --serve in "Nord"}. */
  public String label() {
    String rule = standard > 0 ? "the standard " + Words.quote(name) : "--" + name;
    return group == null ? rule : rule + " in " + Words.quote(group);
  }
}
