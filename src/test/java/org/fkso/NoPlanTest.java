package org.fkso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.fkso.Rows.column;
import static org.fkso.Rows.options;

import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/**
 * Three islands. Home d, of weight 0, reaches no site, and b needs both of its own.
 *
 * <pre>
 *   a - x      y - b - z      c - w      d
 * </pre>
 */
class NoPlanTest {
  private final Inputs inputs =
      Rows.inputs(
              Rows.table("id", "need", "people")
                  .row("a", 1, 50)
                  .row("b", 2, 30)
                  .row("c", 1, 20)
                  .row("d", 1, 0),
              Rows.table("id", "mine").row("x", 1).row("y", 1).row("z", 0).row("w", 0))
          .withMatrix(
              Rows.table("client", "site", "cost")
                  .row("a", "x", 1)
                  .row("b", "y", 2)
                  .row("b", "z", 3)
                  .row("c", "w", 4)
                  .layer());

  private static Options with(String settings) {
    return options("need=need weight=people " + settings);
  }

  private static String why(Supplier<?> run) {
    FksoException failure = catchThrowableOfType(FksoException.class, run::get);
    assertThat(failure.reason()).isEqualTo(FksoException.Reason.NO_PLAN);
    return failure.getMessage();
  }

  @Test
  void namesTheClientsTheCauseAndTheLargestTarget() {
    assertThat(why(() -> Fkso.solve(inputs, with("k=1"))))
        .contains(
            "the need is more than --k 1 allows: b.",
            "none of the sites can be reached: d.",
            "--serve 70% (a weight of 70 out of 100)");
  }

  @Test
  void theWholeWeightIncludesClientsOfWeightZero() {
    assertThat(why(() -> Fkso.solve(inputs, with("k=4")))).contains(": d.", "--serve 99.99%");
    Plan plan = Fkso.solve(inputs, with("k=4 serve=99.99%"));
    assertThat(column(plan.clients(), "fk_status"))
        .containsExactly("served", "served", "served", "unreachable");
    assertThat(plan.summary().unreachable()).isEqualTo(1);
  }

  @Test
  void tooFewSitesForTheIslandsGivesBothWaysOut() {
    assertThat(why(() -> Fkso.solve(inputs, with("k=2 serve=80%"))))
        .contains("(b, d)", "--serve 70%", "give --k 3.");
    assertThat(Fkso.solve(inputs, with("k=2 serve=70%")).summary().radius()).isEqualTo(4);
    assertThat(Fkso.solve(inputs, with("k=3 serve=80%")).summary().radius()).isEqualTo(3);
  }

  @Test
  void coverNamesTheSmallestRadiusThatWouldDo() {
    assertThat(why(() -> Fkso.cover(inputs, with("radius=2 serve=80%"))))
        .contains("within --radius 2: b, c.", "the radius is 3.", "--serve 50%");
  }

  @Test
  void evaluateNamesWhomTheNetworkCannotReach() {
    assertThat(why(() -> Fkso.evaluate(inputs, with("open=mine"))))
        .contains(
            "none of the open sites can be reached: c, d.", "than are needed: b.", "--serve 50%");
    assertThat(Fkso.evaluate(inputs, with("open=mine radius=9")).summary().servedWeight())
        .isEqualTo(50);
  }
}
