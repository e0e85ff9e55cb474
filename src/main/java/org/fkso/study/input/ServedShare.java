package org.fkso.study.input;

import static org.fkso.FksoException.badInput;

import java.math.BigDecimal;
import java.util.Optional;
import org.fkso.model.Target;
import org.fkso.text.Words;

/**
 * How much of some clients' weight is to be served, as the planner wrote it.
 *
 * @param where the option or the cell that it came from, for messages
 * @param text a share or a weight in its normal spelling
 * @param leftOut whether it tells what is left out, and not what is served
 */
record ServedShare(String where, String text, boolean leftOut) {
  /**
   * The target for these clients.
   *
   * @param who how a message calls them
   * @param mayWeighNothing whether a share of no weight is simply met, as in one group of many
   */
  Target of(Target everyone, String who, boolean mayWeighNothing) {
    BigDecimal amount = new BigDecimal(text.replace("%", ""));
    if (leftOut ? amount.signum() == 0 : text.equals("100%")) {
      return everyone;
    }
    Target target;
    if (text.endsWith("%")) {
      BigDecimal share = amount.movePointLeft(2);
      target = everyone.servingShare(leftOut ? BigDecimal.ONE.subtract(share) : share);
    } else {
      target =
          leftOut
              ? everyone.leavingOut(amount.doubleValue())
              : everyone.servingWeight(amount.doubleValue());
    }
    BigDecimal total = everyone.leastWeight();
    // A total that was summed in floating point may be a hair above the exact one.
    boolean tooMuch =
        !leftOut && !text.endsWith("%") && amount.doubleValue() > total.doubleValue() * (1 + 1e-12);
    if (tooMuch || (target.leastUnits() == 0 && !mayWeighNothing)) {
      throw badInput(
          "%s %s %s: %s weigh %s in all. %s"
              .formatted(
                  where,
                  text,
                  tooMuch ? "is more than there is" : "leaves nothing to serve",
                  who,
                  Words.plain(total),
                  total.signum() == 0 ? "Check --weight." : "Give less, or a share with %."));
    }
    return target;
  }

  /** A warning, where a bare number looks like a share whose percent sign was forgotten. */
  Optional<String> doubt(BigDecimal total) {
    if (text.endsWith("%")) {
      return Optional.empty();
    }
    BigDecimal amount = new BigDecimal(text);
    double number = amount.doubleValue();
    boolean fraction = number > 0 && number < 1 && total.doubleValue() >= 10;
    boolean percent = !leftOut && number >= 50 && number <= 100 && total.doubleValue() > 100;
    return fraction || percent
        ? Optional.of(
            "%s %s is a weight, out of %s in all. For a share, write %s%%."
                .formatted(
                    where,
                    text,
                    Words.plain(total),
                    Words.plain(amount.movePointRight(fraction ? 2 : 0))))
        : Optional.empty();
  }
}
