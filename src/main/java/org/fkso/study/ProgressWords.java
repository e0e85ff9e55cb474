package org.fkso.study;

import org.fkso.model.Question;
import org.fkso.study.input.Study;
import org.fkso.study.result.Aim;
import org.fkso.study.result.Proof;
import org.fkso.text.Words;

/** A run's value and bound so far, for people to read. */
final class ProgressWords {
  private final Aim aim;
  private final String unit;

  /** The weight of all trips, by which travel becomes a mean trip. */
  private final double trips;

  ProgressWords(Question question, Study study) {
    aim = Aim.of(question.goal(), study.options);
    unit = aim == Aim.RADIUS || aim == Aim.TRAVEL ? study.unit : Words.UNKNOWN_UNIT;
    trips =
        aim == Aim.TRAVEL
            ? study.allClients().mapToDouble(c -> study.needs[c] * study.weights.value(c)).sum()
            : 1;
  }

  /** Such as "radius 812 m, bound 790 m, gap 2.7%"; empty before the first plan. */
  String of(double value, double bound) {
    if (!Double.isFinite(value)) {
      return "";
    }
    String best =
        switch (aim) {
          case SITES -> measure(value) + " sites";
          case TRAVEL -> "mean trip " + measure(value);
          case RADIUS -> "radius " + Words.distanceUp(value, unit);
          default -> aim.word() + " " + measure(value);
        };
    return Double.isFinite(bound)
        ? "%s, bound %s, gap %s"
            .formatted(
                best,
                bound == value && aim == Aim.RADIUS ? Words.distanceUp(value, unit) : limit(bound),
                Words.percentUp(Proof.gap(value, bound)))
        : best;
  }

  private String measure(double number) {
    return Words.distance(perTrip(number), unit);
  }

  /** Rounded as in the summary, so that it stays true. */
  private String limit(double bound) {
    return aim == Aim.WEIGHT
        ? Words.distanceUp(bound, unit)
        : Words.distanceDown(perTrip(bound), unit);
  }

  private double perTrip(double number) {
    return trips > 0 ? number / trips : 0;
  }
}
