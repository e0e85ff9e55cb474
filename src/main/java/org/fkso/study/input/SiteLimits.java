package org.fkso.study.input;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.fkso.option.OptionValues;
import org.fkso.text.Cells;

/** How many sites a plan may open and what it may spend, where the question limits that. */
public record SiteLimits(OptionalInt k, OptionalDouble budget) {

  /** The value of the limit that a sweep varies. */
  public String step(OptionValues options) {
    return options.variesBudget()
        ? Cells.text(budget.orElseThrow())
        : String.valueOf(k.orElseThrow());
  }
}
