package org.fkso.layer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.fkso.layer.matrix.Matrix;
import org.fkso.layer.matrix.MatrixRequest;
import org.fkso.layer.matrix.MatrixRequest.Nearness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixTest extends FileCase {
  private static final List<String> CLIENTS = List.of("01", "2");
  private static final List<String> SITES = List.of("A", "B - C");

  static MatrixRequest request(List<String> clients, List<String> sites) {
    return new MatrixRequest(clients, sites, (client, site) -> Nearness.UNKNOWN, null, Double.NaN);
  }

  private Matrix matrix(String lines) throws IOException {
    return Matrix.read(
        file("m.csv", lines.replace('/', '\n') + "\n"),
        null,
        request(CLIENTS, SITES),
        warnings::add);
  }

  private static List<String> pairs(Matrix matrix) {
    return IntStream.range(0, matrix.costs().length)
        .mapToObj(i -> matrix.clients()[i] + ">" + matrix.sites()[i] + " " + matrix.costs()[i])
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "client,site,cost/01,A,1.5/2,B - C,7",
        "a,b,c/01,A,1.5/2.0,B - C,7/01,A,1.5",
        "01,A,1.5/2,B - C,7",
        "Minutes,Site ID,Client ID/1.5,A,01/7,B - C,2",
        "facility,tract,metres/A,01,1.5/B - C,2,7",
        ",tract,store,metres/0,01,A,1.5/1,2,B - C,7",
        "Travel times//client;site;cost/01;A;1,5/2;B - C;7",
        "client_id,client_name,site_id,site_name,km/01,x,A,y,1.5/2,x,B - C,y,7",
        "InputID,TargetID,Distance/01,A,1.5/2,B - C,7",
        "InputID,TargetID,Distance/A,01,1.5/B - C,2,7",
        "fid,origin_id,destination_id,entry_cost,network_cost,exit_cost,total_cost/1,01,A,0,1,0.5,1.5/2,2,B - C,1,5,1,7",
        "OBJECTID,Name,OriginID,DestinationID,DestinationRank,Total_Length/1,01 - A,5,6,1,1.5/2,2 - B - C,6,7,1,7",
        "OriginOID,DestinationOID,DestinationRank,Total_Time,OriginName,DestinationName/1,1,1,1.5,01,A/2,2,1,7,2,B - C",
        "OID_,Name,OriginID,DestinationID,DestinationRank,Total_TravelTime/1,Location 1 - Location 1,01,A,1,1.5/2,Location 2 - Location 2,2,B - C,1,7",
        "km,name,DestinationName,demand/1.5,A,01,600/7,B - C,2,300",
        "km,seconds,to_index,from_index/1.5,2,A,01/7,2,B - C,2",
        "status,metres,store,rank,tract/OK,1.5,A,2,01/OK,7,B - C,2,2",
        "from_id,to_id,Total_Time,Total_Length/01,A,,1.5/2,B - C,<Null>,7",
        "from_id,from_lon,from_lat,to_id,departure_time,t/01,9.5,47.5,A,07:30,1.5/2,9.5,47.5,B - C,07:30,7",
        "client,site,cost/01,A,1.5/client,site,cost/2,B - C,7",
        "client,site,cost/01,A,1.5/2,B - C,7/Total,,8.5",
        "id,label,A,B - C,Z/01,x,1.5,-,3/2,y,-1,7,4/9,z,1,1,1",
        "ID,A,B - C/01,1.5,/2,NULL,7",
        ",B - C,A/2,7,inf/01,NaN,1.5",
        "site,01,2/A,1.5,/B - C,,7",
        "Costs/,01,2/A,1.5,/B - C,,7"
      })
  void readsEveryLayoutAlike(String lines) throws IOException {
    assertThat(pairs(matrix(lines))).containsExactlyInAnyOrder("0>0 1.5", "1>1 7.0");
  }

  @Test
  void withTheSameIdsOnBothSidesTheHeaderDecidesTheDirection() throws IOException {
    List<String> ids = List.of("1", "2");
    for (String text :
        List.of("a,b,c\n1,2,5\n", "site,client,c\n2,1,5\n", ",1,2\n1,,5\n", "site,1,2\n2,5,\n")) {
      assertThat(pairs(Matrix.read(file("m.csv", text), null, request(ids, ids), warnings::add)))
          .containsExactly("0>1 5.0");
    }
  }

  @Test
  void anIdMayDifferInCaseOrAccentFormUnlessThatIsAmbiguous() throws IOException {
    Path file = file("m.csv", "client,site,cost\nSU\u0308D,ab,1\n");
    List<String> clients = List.of("Nord", "Süd");
    assertThat(pairs(Matrix.read(file, null, request(clients, List.of("AB")), warnings::add)))
        .containsExactly("1>0 1.0");
    assertRefused(
        () -> Matrix.read(file, null, request(clients, List.of("AB", "Ab")), warnings::add),
        "\"ab\" is unknown");
  }

  @Test
  void countsTheUnreachableAndTheMissing() throws IOException {
    assertThat(matrix("client,site,cost/01,A,NaN/2,A,/01,B - C,0").costs()).containsExactly(0);
    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0)).contains("for 2 of the pairs", "unreachable");
    assertThat(warnings.get(1)).contains("1 of the 4 pairs");
  }

  @Test
  void saysWhichOfSeveralCostsItTook() throws IOException {
    assertThat(matrix("from,to,Total_Time,Total_Distance/01,A,3,900").costs()).containsExactly(3);
    assertThat(warnings.get(0)).contains("from \"Total_Time\", not from \"Total_Distance\"");
  }

  @Test
  void readsAFeatureTable() throws IOException {
    var table = read(file("t.csv", "InputID,TargetID,Distance\n2.0,A,1e-9\n"));
    assertThat(pairs(Matrix.of(table, "costs", request(CLIENTS, SITES), warnings::add)))
        .containsExactly("1>0 1.0E-9");
    assertRefused(
        () -> Matrix.of(table, "costs", request(CLIENTS, List.of("Z")), warnings::add),
        "costs, row 1",
        "\"A\"");
  }

  @Test
  void namesTheLineOfAFault() {
    assertRefused(
        () -> matrix("client,site,cost/01,A,1/2,Z,1"), "line 3", "site id \"Z\"", "--site-id");
    assertRefused(() -> matrix("client,site,cost/A,01,1"), "line 2", "client id \"A\"");
    assertRefused(() -> matrix("client,site,cost/1,A,1"), "line 2", "leading zeros");
    assertRefused(() -> matrix("client,site,cost/01,A,-3"), "line 2", "negative", "--no-route -3");
    assertRefused(() -> matrix("client,site,cost/01,A,far"), "line 2", "not a number");
    assertRefused(
        () -> matrix("client,site,cost/01,A,1/2,A,1/01,A,2"), "line 2", "line 4", "different");
    assertRefused(() -> matrix("id,A,Z/01,1,2"), "line 1", "\"Z\"");
    assertRefused(() -> matrix("client,site/01,A"), "no costs");
    assertRefused(() -> matrix("client,site,cost"), "no costs");
  }
}
