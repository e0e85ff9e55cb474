package org.fkso.layer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.fkso.layer.matrix.Matrix;
import org.fkso.layer.matrix.MatrixRequest;
import org.fkso.layer.matrix.MatrixRequest.Nearness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Matrices as routers write them: with gaps, extra places and marks for no route. */
class RouterMatrixTest extends FileCase {
  private List<String> clients = List.of("a", "b", "c");
  private List<String> sites = List.of("X", "Y");
  private MatrixRequest.Geography geography = (client, site) -> Nearness.UNKNOWN;
  private String columns;
  private double noRoute = Double.NaN;

  /** The finite pairs, as "aX5". */
  private List<String> pairs(String lines) throws IOException {
    warnings.clear();
    var request = new MatrixRequest(clients, sites, geography, columns, noRoute);
    Matrix matrix =
        Matrix.read(file("m.csv", lines.replace('/', '\n') + "\n"), null, request, warnings::add);
    return IntStream.range(0, matrix.costs().length)
        .mapToObj(
            at ->
                clients.get(matrix.clients()[at])
                    + sites.get(matrix.sites()[at])
                    + Math.round(matrix.costs()[at]))
        .sorted()
        .toList();
  }

  private void oneLayer(String... ids) {
    clients = List.of(ids);
    sites = clients;
    geography = (client, site) -> client == site ? Nearness.ONE_PLACE : Nearness.UNKNOWN;
  }

  /** All trips between the places from first to last, but for those with a negative cost. */
  private static String trips(int first, int last, IntBinaryOperator cost) {
    List<String> lines = new ArrayList<>(List.of("from_id,to_id,minutes"));
    for (int from = first; from <= last; from++) {
      for (int to = first; to <= last; to++) {
        if (cost.applyAsInt(from, to) >= 0) {
          lines.add(from + "," + to + "," + cost.applyAsInt(from, to));
        }
      }
    }
    return String.join("/", lines);
  }

  private static List<String> numbers(int first, int last) {
    return IntStream.rangeClosed(first, last).mapToObj(Integer::toString).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"from,to,t/a,b,5/b,a,5", ",a,b/a,,5/b,5,NaN", ",a,b/a,-,5/b,5,0"})
  void aPlaceCostsNothingToItself(String lines) throws IOException {
    oneLayer("a", "b");
    assertThat(pairs(lines)).containsExactly("aa0", "ab5", "ba5", "bb0");
    assertThat(warnings).isEmpty();
  }

  @Test
  void aTripWithinAZoneKeepsItsCost() throws IOException {
    oneLayer("a", "b");
    assertThat(pairs(",a,b/a,2,5/b,5,")).containsExactly("aa2", "ab5", "ba5", "bb0");
  }

  @Test
  void twoLayersShareTheirPlacesOnlyIfJustThosePairsAreMissing() throws IOException {
    sites = List.of("a", "b");
    assertThat(pairs("client,site,t/a,b,5/b,a,5/c,a,1/c,b,2")).contains("aa0", "bb0");
    assertThat(warnings).singleElement().asString().contains("same id");
    assertThat(pairs("client,site,t/a,b,5/b,a,5/c,a,1")).containsExactly("ab5", "ba5", "ca1");
    geography = (client, site) -> Nearness.APART;
    assertThat(pairs("client,site,t/a,b,5/b,a,5/c,a,1/c,b,2")).hasSize(4);
  }

  @Test
  void aDistrictIsFoundLateInItsCountrysMatrix() throws IOException {
    clients = numbers(58, 60);
    sites = numbers(59, 60);
    String country = trips(1, 60, (from, to) -> Math.abs(from - to));
    for (String lines : List.of(country, country.replace("from_id,to_id,minutes", "p,q,minutes"))) {
      assertThat(pairs(lines))
          .containsExactly("58591", "58602", "59590", "59601", "60591", "60600");
      assertThat(warnings)
          .singleElement()
          .asString()
          .contains("57 ids that the clients lack", "\"1\"", "3594 of 3600");
    }
  }

  @Test
  void idsThatLookMismatchedAreRefused() {
    clients = numbers(1, 30);
    sites = clients;
    assertRefused(() -> pairs(trips(0, 29, Integer::sum)), "line 2", "\"0\" is unknown", "\"30\"");
    clients = List.of("North End", "b", "c");
    sites = List.of("X", "Y");
    assertRefused(
        () -> pairs("client,site,t/north_end,X,1/b,X,1/c,Y,1/d,Y,1/e,Y,1"),
        "stands for \"North End\"");
    clients = List.of("a", "b");
    assertRefused(() -> pairs("client,site,t/a,X,1/a,Y,1/b,X,1/b,Yy,1"), "line 5", "\"Yy\"");
  }

  @Test
  void theDirectionIsInDoubtOnlyWhereItMatters() throws IOException {
    oneLayer("1", "2");
    assertThat(pairs(trips(1, 2, (from, to) -> from == to ? 0 : from))).contains("121", "212");
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("--matrix-columns to_id,from_id,minutes");
    assertThat(pairs(",1,2/1,0,1/2,2,0")).contains("121");
    assertThat(warnings).singleElement().asString().contains("--matrix-columns columns,rows,cells");
    for (String clear :
        List.of("client,site,t/1,2,1/2,1,2", trips(1, 2, (from, to) -> from == to ? 0 : 7))) {
      assertThat(pairs(clear)).hasSize(4);
      assertThat(warnings).isEmpty();
    }
  }

  @Test
  void originsStayTheClientsThoughALimitLeavesMorePairsTheOtherWay() throws IOException {
    clients = numbers(1, 4);
    sites = numbers(1, 2);
    assertThat(pairs(trips(1, 4, (from, to) -> from > 2 && to == 2 ? -1 : 10 * from + to)))
        .containsExactly("1111", "1212", "2121", "2222", "3131", "4141");
    assertThat(warnings).anyMatch(said -> said.contains("--matrix-columns"));
    assertThat(pairs(trips(1, 5, (from, to) -> from > 2 ? -1 : 10 * from + to)))
        .hasSize(8)
        .contains("4114");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "TO, from ,b|from,to,a,b/X,a,1,5",
        "2,1,4|from,to,a,b/X,a,1,5",
        "2,1,3|X,a,5",
        "columns,rows,cells|,a/X,5"
      })
  void theUserMayNameTheColumns(String line) throws IOException {
    columns = line.split("\\|", -1)[0];
    assertThat(pairs(line.split("\\|", -1)[1])).containsExactly("aX5");
    columns = "from,to,nothing";
    assertRefused(() -> pairs("from,to,t/a,X,5"), "--matrix-columns", "\"nothing\"", "\"t\"");
  }

  private List<String> withCost(String cost) throws IOException {
    return pairs(
        "client,site,t/a,X,500/a,Y,900/b,X,700/b,Y,1200/c,X,%1$s/c,Y,%1$s".formatted(cost));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-1", "-1.0", "-9999", "-2147483648", "2147483647", "214748364.7", "4294967295",
            "4294967.295",
        "4294967.5", "35791394.12", "9999", "999999.9", "65535", "1e30", "3.4028235E38",
            "9223372036854775807",
        "1.7976931348623157e308", "1000000000"
      })
  void aRoutersMarkMeansNoRoute(String mark) throws IOException {
    assertThat(withCost(mark)).containsExactly("aX500", "aY900", "bX700", "bY1200");
    assertThat(warnings).singleElement().asString().contains("no route", "2 of the pairs");
  }

  @ParameterizedTest
  @ValueSource(strings = {"999", "5000", "1000000", "2147000"})
  void aLongTripIsACost(String cost) throws IOException {
    assertThat(withCost(cost)).contains("cX" + cost);
    assertThat(warnings).isEmpty();
  }

  @Test
  void anUnknownValueFarAboveAllOthersIsKeptAndPointedOut() throws IOException {
    assertThat(withCost("16777215")).hasSize(6);
    assertThat(warnings).singleElement().asString().contains("--no-route 1");
  }

  @Test
  void routesToTheClosestFacilityAreReadByTheirNames() throws IOException {
    assertThat(
            pairs("Name,FacilityID,IncidentID,Total_Minutes/a - X,1,1,5/b - Y,2,2,3/c - X,1,3,4"))
        .containsExactly("aX5", "bY3", "cX4");
  }

  @Test
  void theUsersMarkReplacesTheGuesses() throws IOException {
    noRoute = 700;
    assertThat(withCost("9999")).containsExactly("aX500", "aY900", "bY1200", "cX9999", "cY9999");
    noRoute = -7;
    assertThat(withCost("-7")).hasSize(4);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aRunOfZerosIsPointedOutUnlessThePlacesAreNear() throws IOException {
    assertThat(withCost("0")).contains("cX0");
    assertThat(warnings).singleElement().asString().contains("client \"c\"", "--no-route 0");
    pairs(",X,Y/a,5,0/b,6,0/c,7,0");
    assertThat(warnings).singleElement().asString().contains("site \"Y\"").doesNotContain("client");
    pairs(",X,Y/a,0,1/b,1,0/c,0,0");
    assertThat(warnings).isEmpty();
    geography = (client, site) -> Nearness.NEAR;
    withCost("0");
    assertThat(warnings).isEmpty();
  }
}
