package org.fkso.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fkso.process.Street.at;
import static org.fkso.process.Street.column;
import static org.fkso.process.Street.input;
import static org.fkso.process.Street.layer;

import java.util.Map;
import org.geotools.feature.NameImpl;
import org.geotools.process.Processors;
import org.junit.jupiter.api.Test;

/** The planner's rules and the study's layers through the processes, on the {@link Street}. */
class ProcessRulesTest {
  private static final String POINTS = "geom:Point:srid=32632,id:String";

  @Test
  void theMedianFollowsTheWeight() {
    assertThat(run("Median", input("k", 1, "weight", "people")))
        .containsEntry("travel", 5500.0)
        .containsEntry("travel_lower_bound", 5500.0);
  }

  @Test
  void aFullSiteSendsAClientOn() {
    var plan = run("Solve", input("k", 2, "weight", "people", "capacity", "23"));

    assertThat(plan).containsEntry("radius", 500.0).containsEntry("optimal", true);
    assertThat(column(plan.get("clients"), "fk_passed")).containsOnlyOnce(1);
  }

  @Test
  void aBudgetBuysSitesBesideTheExistingOne() {
    var plan = run("Solve", input("existing", "built", "price", "3", "budget", "5"));

    assertThat(plan).containsEntry("price", 3.0).containsEntry("radius", 100.0);
  }

  @Test
  void standardsComeAsATable() {
    var standards = layer("name:String,radius:Double,where:String", "east|150|people < 5");

    var plan = run("Solve", input("k", 1, "standards", standards));

    assertThat(column(plan.get("sites"), "fk_open")).containsExactly(0, 0, 1);
    assertThat(column(plan.get("clients"), "fk_std1")).containsExactly(null, null, 1, 1);
  }

  @Test
  void todaysSitesMayBeALayerBesideAGrid() {
    var today = layer(POINTS, at(100) + "|old");

    var plan =
        run("Solve", input("sites", null, "site-grid", "50", "existing-sites", today, "add", 1));

    assertThat(column(plan.get("clients"), "fk_site1")).startsWith("old", "old");
    assertThat((Double) plan.get("radius")).isLessThan(150);
  }

  @Test
  void aStudyOnRoadsHasItsLayersAndObeysABarrier() {
    var input = input("metric", null, "roads", Street.road(), "bands", "150,350");
    input.putAll(Map.of("districts", true, "show-roads", true));
    input.put("barriers", layer(POINTS, at(300) + "|bridge"));

    var plan = run("Evaluate", input);

    assertThat(column(plan.get("clients"), "fk_next")).containsExactly(null, null, "M", "M");
    assertThat(column(plan.get("districts"), "site")).containsExactly("W", "M", "E");
    assertThat(column(plan.get("bands"), "cost")).containsExactlyInAnyOrder(150.0, 350.0);
    assertThat(column(plan.get("roads"), "fk_oneway")).contains("both", "closed");
    assertThat(column(plan.get("ways"), "id")).isSubsetOf("a", "b", "c", "d", "W", "M", "E");
  }

  private static Map<String, Object> run(String name, Map<String, Object> input) {
    Map<String, Object> results = Street.run(name, input, null);
    var declared = Processors.getResultInfo(new NameImpl("fkso", name), null);
    results.forEach((key, value) -> assertThat(value).isInstanceOf(declared.get(key).type));
    return results;
  }
}
