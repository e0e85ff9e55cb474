package org.fkso.study.input.cost;

import static org.fkso.FksoException.badInput;

import java.util.function.Consumer;
import org.fkso.model.Workers;
import org.fkso.option.OptionValues;
import org.fkso.study.input.place.Places;
import org.fkso.study.input.place.Source;
import org.jspecify.annotations.Nullable;

/** Candidate sites for a planner who has no layer of them. */
public final class SiteGrid {
  private SiteGrid() {}

  /**
   * Spreads sites over the clients' area, {@code --site-grid} apart, on the roads if there are any.
   */
  @SuppressWarnings("DoNotCallSuggester")
  public static Source of(
      Places clients,
      @Nullable RoadSource roads,
      @Nullable Source barriers,
      OptionValues options,
      Workers workers,
      Consumer<String> warnings) {
    throw badInput("--site-grid cannot be made yet. Give --sites.");
  }
}
