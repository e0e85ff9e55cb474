package org.fkso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.fkso.Rows.column;
import static org.fkso.Rows.inputs;
import static org.fkso.Rows.options;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;

/**
 * What a run gives back. The street of most tests, in metres, with homes above and sites below:
 *
 * <pre>
 *   a=0       b=300        c=1000                   far=5000
 *      x=100        y=500         z=1100
 * </pre>
 */
class PlanTest {
  private static final String UTM = "EPSG:32632";
  private static final double EAST = 500_000;
  private static final double NORTH = 5_200_000;
  private static final String STREET = "metric=planar need=need weight=people serve=90% ";

  private final Rows homes =
      Rows.in(UTM, "id", "need", "people", "fk_district", "FK_SITE7")
          .at(EAST, NORTH, "a", 1, 0.1, "west", "old")
          .at(EAST + 300, NORTH, "b", 2, 0.2, "west", "old")
          .at(EAST + 1000, NORTH, "c", 1, 0.6, "east", "old")
          .at(EAST + 5000, NORTH, "far", 1, 0.1, "east", "old");
  private final Rows sites =
      Rows.in(UTM, "ID")
          .at(EAST + 100, NORTH, 1.0)
          .at(EAST + 500, NORTH, 2.0)
          .at(EAST + 1100, NORTH, 3.0);

  private static List<String> fields(SimpleFeatureCollection layer) {
    return layer.getSchema().getAttributeDescriptors().stream()
        .map(AttributeDescriptor::getLocalName)
        .toList();
  }

  @Test
  void theLayersHoldThePlanWorkedOutByHand() {
    Plan plan = Fkso.solve(inputs(homes, sites), options(STREET + "k=2"));
    assertThat(plan.summary().opened()).containsExactly("1", "2");
    assertThat(plan.summary().radius()).isEqualTo(500);
    assertThat(plan.summary().servedWeight()).isEqualTo(0.9);
    assertThat(plan.summary().unit()).isEqualTo("m");
    assertThat(column(plan.clients(), "fk_status"))
        .containsExactly("served", "served", "served", "outlier");
    assertThat(column(plan.clients(), "fk_reach")).containsExactly(100.0, 200.0, 500.0, 4500.0);
    assertThat(column(plan.clients(), "fk_site1")).containsExactly("1", "1", "2", "2");
    assertThat(column(plan.clients(), "fk_site2")).containsExactly(null, "2", null, null);
    assertThat(column(plan.clients(), "fk_next")).containsExactly("2", null, "1", "1");
    assertThat(column(plan.sites(), "fk_weight")).containsExactly(0.3, 0.8, 0.0);
    assertThat(column(plan.sites(), "fk_lost")).containsExactly(0, 1, null);
    assertThat(column(plan.sites(), "fk_worst")).containsExactly(500.0, 900.0, null);
    assertThat(column(plan.links(), "geometry"))
        .map(line -> (Object) ((Geometry) line).getLength())
        .isEqualTo(column(plan.links(), "cost"))
        .containsExactly(100.0, 200.0, 200.0, 500.0);
    assertThat(plan.summary().toString())
        .contains("500 m", "3 of 4 clients", "(90%)", "Optimal", "2 fails and leaves 1 client");
  }

  @Test
  void onlyTheFieldsOfAnEarlierOutputAreDropped() {
    Plan first = Fkso.solve(inputs(homes, sites), options(STREET + "k=2"));
    assertThat(fields(first.clients())).contains("fk_district").doesNotContain("FK_SITE7");
    Plan again =
        Fkso.evaluate(Inputs.of(first.clients(), first.sites()), options(STREET + "open=fk_open"));
    assertThat(fields(again.clients())).isEqualTo(fields(first.clients()));
    assertThat(fields(again.sites())).isEqualTo(fields(first.sites()));
    assertThat(again.summary().radius()).isEqualTo(first.summary().radius());
    assertThat(column(homes.layer(), "FK_SITE7")).containsOnly("old");
  }

  @Test
  void coverageIsInTheClientsSystemWhileThatHoldsIt() {
    Inputs inputs = inputs(homes, sites);
    SimpleFeatureCollection disc =
        Fkso.cover(inputs, options("k=1 radius=400")).coverage().orElseThrow();
    assertThat(column(disc, "fk_count")).containsExactly(1);
    assertThat(((Geometry) column(disc, "geometry").get(0)).getArea())
        .isCloseTo(Math.PI * 400 * 400, within(5000.0));
    SimpleFeatureCollection half =
        Fkso.cover(inputs, options("k=1 radius=12000000")).coverage().orElseThrow();
    assertThat(half.getBounds().getWidth()).isEqualTo(360);
  }

  @Test
  void aLinkTakesTheShortWayAcrossTheDateLine() {
    Inputs inputs =
        inputs(Rows.in("EPSG:4326").at(179.9, -17), Rows.in("EPSG:4326").at(-179.9, -17));
    Plan plan = Fkso.solve(inputs, options("k=1"));
    assertThat(plan.summary().radius()).isCloseTo(21_297, within(1.0));
    assertThat(((Geometry) column(plan.links(), "geometry").get(0)).getLength())
        .isCloseTo(0.2, within(1e-9));
  }

  @Test
  void regionsKeepTheirRowNumbersAndShareAMatrix() {
    Rows clients = Rows.table("region").row("n").row("s").row("n");
    Rows own = Rows.table("Region").row("s").row("n");
    Rows matrix =
        Rows.table("client", "site", "cost").row(1, 2, 5).row(3, 2, 7).row(2, 1, 9).row(2, 2, 1);
    Map<String, Inputs> regions = inputs(clients, own).withMatrix(matrix.layer()).splitBy("region");
    assertThat(regions.keySet()).containsExactly("n", "s");
    Plan north = Fkso.solve(regions.get("n"), options("k=1"));
    assertThat(column(north.clients(), "fk_id")).containsExactly("1", "3");
    assertThat(north.summary().radius()).isEqualTo(7);
    assertThat(north.coverage()).isEmpty();
    assertThat(Fkso.solve(regions.get("s"), options("k=1")).summary().radius()).isEqualTo(9);
  }

  private static Inputs scatter() {
    Random random = new Random(1);
    Rows points = Rows.in(null);
    for (int i = 0; i < 1500; i++) {
      points.at(1000 * random.nextDouble(), 1000 * random.nextDouble());
    }
    return inputs(points, points);
  }

  private static final class Canceller implements PlanListener {
    final List<Progress> seen = new CopyOnWriteArrayList<>();
    private final Predicate<Progress> when;
    private volatile boolean cancelled;

    Canceller(Predicate<Progress> when) {
      this.when = when;
    }

    @Override
    public void progress(Progress progress) {
      seen.add(progress);
      if (when.test(progress)) {
        cancelled = true;
      }
    }

    @Override
    public boolean cancelled() {
      return cancelled;
    }
  }

  @Test
  void aCancelKeepsTheBestPlanSoFar() {
    var listener = new Canceller(progress -> progress.gap().isPresent());
    Summary summary =
        Fkso.solve(scatter(), options("metric=planar k=60 time-limit=600"), listener).summary();
    assertThat(summary.stopped()).isTrue();
    assertThat(summary.opened()).hasSizeBetween(1, 60);
    assertThat(summary.toString()).contains("stopped");
    assertThat(listener.seen)
        .anyMatch(p -> p.toString().matches("Solving: radius .*, bound .*, gap .*%"));
  }

  @Test
  void aCancelBeforeAnyPlanGivesNone() {
    var listener = new Canceller(progress -> true);
    var failure =
        catchThrowableOfType(
            FksoException.class, () -> Fkso.solve(inputs(homes, sites), options("k=1"), listener));
    assertThat(failure.reason()).isEqualTo(FksoException.Reason.STOPPED);
  }

  @Test
  void aCancelledSweepKeepsItsPlans() {
    var listener = new Canceller(progress -> progress.phase().endsWith("k = 2"));
    List<Plan> plans = Fkso.sweep(inputs(homes, sites), options("k=1..3"), listener);
    assertThat(plans).hasSizeBetween(1, 2);
    assertThat(plans.get(plans.size() - 1).summary().stopped()).isTrue();
  }

  @Test
  void aTimeLimitThatHasPassedStillGivesAPlan() {
    Options late =
        options("metric=planar k=60 time-limit=600").countedFrom(Instant.now().minusSeconds(700));
    Summary summary = Fkso.solve(scatter(), late).summary();
    assertThat(summary.seconds()).isBetween(700.0, 1200.0);
    assertThat(summary.stopped()).isFalse();
    assertThat(summary.lowerBound().orElseThrow()).isLessThanOrEqualTo(summary.radius());
  }

  @Test
  void aGapEndsTheRunOnceItIsProven() {
    Summary summary =
        Fkso.solve(scatter(), options("metric=planar k=60 gap=40% time-limit=600")).summary();
    assertThat(summary.gap().orElseThrow()).isBetween(0.001, 0.4);
  }
}
