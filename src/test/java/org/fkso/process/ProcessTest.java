package org.fkso.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fkso.process.Street.column;
import static org.fkso.process.Street.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.data.Parameter;
import org.geotools.api.util.InternationalString;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.util.DefaultProgressListener;
import org.geotools.feature.NameImpl;
import org.geotools.process.Process;
import org.geotools.process.ProcessException;
import org.geotools.process.Processors;
import org.junit.jupiter.api.Test;

/** The processes as a host sees them, on the {@link Street}. */
class ProcessTest {
  private static final NameImpl SOLVE = new NameImpl("fkso", "Solve");

  @Test
  void describesItsParameters() {
    Map<String, Parameter<?>> parameters = Processors.getParameterInfo(SOLVE);

    assertThat(parameters).containsKeys("clients", "sites", "need").doesNotContainKey("out");
    assertThat(parameters.get("clients").type).isEqualTo(SimpleFeatureCollection.class);
    assertThat(parameters.get("clients").required).isTrue();
    assertThat(parameters.get("k").metadata).containsEntry(Parameter.MIN, 1.0);
    assertThat(parameters.get("join-tolerance").sample).isEqualTo(0.0);
    assertThat(parameters.get("metric").metadata)
        .containsEntry(Parameter.OPTIONS, List.of("geodesic", "planar"));
  }

  @Test
  void solvesAndReturnsEveryResultWithItsDeclaredType() {
    Map<String, Object> plan = run("Solve", input("k", 2));

    assertThat(plan)
        .containsEntry("radius", 100.0)
        .containsEntry("lower_bound", 100.0)
        .containsEntry("optimal", true);
    assertThat(column(plan.get("sites"), "fk_open")).containsExactly(1, 0, 1);
    assertThat(column(plan.get("clients"), "fk_site1")).containsExactly("W", "W", "E", "E");
    assertThat(column(plan.get("links"), "cost")).containsExactly(100.0, 100.0, 100.0, 100.0);
    assertThat((String) plan.get("summary")).contains("\"opened\"");
    Map<String, Parameter<?>> declared = Processors.getResultInfo(SOLVE, null);
    // The others come only with their options.
    assertThat(declared.keySet())
        .filteredOn(name -> !plan.containsKey(name))
        .containsExactlyInAnyOrder("ways", "roads", "districts", "bands", "price");
    plan.forEach((name, value) -> assertThat(value).isInstanceOf(declared.get(name).type));
  }

  @Test
  void takesTheDefaultsThatAHostFillsIn() {
    Map<String, Object> input = input("k", 1, "weight", "people", "outliers", "3");
    Processors.getParameterInfo(SOLVE).forEach((name, p) -> input.putIfAbsent(name, p.sample));

    assertThat(run("Solve", input))
        .containsEntry("radius", 100.0)
        .containsEntry("served_weight", 30.0);
  }

  @Test
  void measuresAlongRoads() {
    var input = input("k", 1, "metric", null, "roads", Street.road(), "speed", 30);

    assertThat((Double) run("Solve", input).get("radius")).isCloseTo(1, within(0.001));
  }

  @Test
  void takesCostsFromATable() {
    SimpleFeatureCollection matrix =
        Street.layer(
            "client:String,site:String,cost:Double", "a|E|4", "b|E|7", "c|E|1", "d|E|2", "a|W|1");

    Map<String, Object> plan = run("Solve", input("k", 1, "metric", null, "matrix", matrix));

    assertThat(plan).containsEntry("radius", 7.0).doesNotContainKey("coverage");
  }

  @Test
  void evaluates() {
    assertThat(run("Evaluate", input("open", "built")))
        .containsEntry("radius", 900.0)
        .doesNotContainKeys("lower_bound", "gap", "optimal");
  }

  @Test
  void covers() {
    assertThat(run("Cover", input("radius", 150.0)))
        .containsEntry("open_sites", 2)
        .containsEntry("sites_lower_bound", 2);
    assertThat(run("Cover", input("radius", 150.0, "k", 1, "weight", "people")))
        .containsEntry("served_weight", 30.0)
        .containsEntry("weight_upper_bound", 30.0);
  }

  @Test
  void takesARadiusWithItsUnit() {
    assertThat(run("Cover", input("radius-text", "0.15km"))).containsEntry("radius", 150.0);
  }

  @Test
  void sweeps() {
    Map<String, Object> sweep = run("Sweep", input("k", "1..2"));

    assertThat(column(sweep.get("table"), "radius")).containsExactly(500.0, 100.0);
    assertThat(column(sweep.get("sites"), "fk_id")).containsExactly("M", "W", "E");
    assertThat(column(sweep.get("sites"), "fk_k")).containsExactly(1, 2, 2);
  }

  @Test
  void leavesItsInputsUnchanged() {
    Map<String, Object> input = input("k", 2, "metric", null, "roads", Street.road());
    List<String> before = contents(input);

    Map<String, Object> plan = run("Solve", Collections.unmodifiableMap(input));
    DataUtilities.list((SimpleFeatureCollection) plan.get("clients"))
        .forEach(client -> client.setAttribute("people", 0));

    assertThat(contents(input)).isEqualTo(before);
  }

  @Test
  void runsInSeveralThreadsAtOnce() throws Exception {
    Process shared = Processors.createProcess(SOLVE);
    Map<String, Object> first = input("k", 1);
    Map<String, Object> second =
        input("k", 2, "clients", first.get("clients"), "sites", first.get("sites"));
    List<Callable<Object>> runs = new ArrayList<>();
    IntStream.range(0, 24)
        .forEach(
            i -> runs.add(() -> shared.execute(i % 2 == 0 ? first : second, null).get("radius")));

    ExecutorService threads = Executors.newFixedThreadPool(6);
    try {
      List<Future<Object>> radii = threads.invokeAll(runs);
      for (int i = 0; i < radii.size(); i++) {
        assertThat(radii.get(i).get()).isEqualTo(i % 2 == 0 ? 500.0 : 100.0);
      }
    } finally {
      threads.shutdown();
    }
  }

  @Test
  void reportsProgress() {
    List<Float> percents = new ArrayList<>();
    var listener =
        new DefaultProgressListener() {
          @Override
          public void progress(float percent) {
            percents.add(percent);
          }
        };

    Street.run("Solve", input("k", 2), listener);

    assertThat(percents).isNotEmpty().allSatisfy(p -> assertThat(p).isBetween(0f, 100f));
    assertThat(listener.getTask().toString()).isNotBlank();
    assertThat(listener.isCompleted()).isTrue();
  }

  @Test
  void givesNothingWhenCancelledBeforeItsFirstPlan() {
    var listener = new DefaultProgressListener();
    listener.setCanceled(true);

    assertThat(Street.run("Solve", input("k", 2), listener)).isNull();
    assertThat(listener.getExceptions()).isEmpty();
  }

  @Test
  void keepsTheBestPlanWhenCancelledLater() {
    var random = new Random(1);
    String[] rows = new String[3000];
    Arrays.setAll(
        rows, i -> "POINT(%d %d)".formatted(random.nextInt(99_999), random.nextInt(99_999)));
    var points = Street.layer("geom:Point:srid=3857", rows);
    var listener =
        new DefaultProgressListener() {
          @Override
          public void setTask(InternationalString task) {
            setCanceled(isCanceled() || task.toString().contains("radius"));
          }
        };
    // Far too hard to be proven optimal before the cancel.
    var input = input("clients", points, "sites", points, "k", 120, "time-limit", 600);

    Map<String, Object> plan = Street.run("Solve", input, listener);

    assertThat((String) plan.get("summary")).containsPattern("\"stopped\": ?true");
    assertThat(plan).containsEntry("served_clients", 3000);
  }

  @Test
  void namesWhatIsWrong() {
    assertFails(input(), "--k is missing");
    assertFails(input("k", 2, "kk", 3), "There is no parameter kk");
    assertFails(input("k", 2, "sites", "sites.shp"), "sites must be a SimpleFeatureCollection");
    assertFails(input("k", 2, "weight", "peple"), "people");
    assertFails(input("k", 1, "need", 2), "--k");
  }

  private static void assertFails(Map<String, Object> input, String words) {
    var listener = new DefaultProgressListener();
    assertThatThrownBy(() -> Street.run("Solve", input, listener))
        .isInstanceOf(ProcessException.class)
        .hasMessageContaining(words);
    assertThat(listener.getExceptions()).hasSize(1);
  }

  private static Map<String, Object> run(String name, Map<String, Object> input) {
    return Street.run(name, input, null);
  }

  private static List<String> contents(Map<String, Object> input) {
    return Stream.of("clients", "sites", "roads")
        .flatMap(name -> DataUtilities.list((SimpleFeatureCollection) input.get(name)).stream())
        .map(feature -> feature.getType() + " " + feature.getAttributes() + feature.getUserData())
        .toList();
  }
}
