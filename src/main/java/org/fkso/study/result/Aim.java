package org.fkso.study.result;

import java.util.Locale;
import org.fkso.Option;
import org.fkso.model.Goal;
import org.fkso.option.OptionValues;

/** What a run makes as good as it can, and so what its value and its bound measure. */
public enum Aim {
  RADIUS("lower_bound"),
  SITES("sites_lower_bound"),
  PRICE("price_lower_bound"),
  WEIGHT("weight_upper_bound"),
  TRAVEL("travel_lower_bound");

  /** The summary's key for the bound. */
  public final String boundKey;

  Aim(String boundKey) {
    this.boundKey = boundKey;
  }

  public static Aim of(Goal goal, OptionValues options) {
    if (goal instanceof Goal.LeastPrice) {
      return options.isSet(Option.PRICE) ? PRICE : SITES;
    }
    if (goal instanceof Goal.MostWeight) {
      return WEIGHT;
    }
    return goal instanceof Goal.LeastTravel ? TRAVEL : RADIUS;
  }

  /** The summary's {@code goal}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
