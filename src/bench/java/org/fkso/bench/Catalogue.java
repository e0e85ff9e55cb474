package org.fkso.bench;

import static org.fkso.Command.COVER;
import static org.fkso.Command.MEDIAN;
import static org.fkso.Command.SOLVE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fkso.Command;
import org.fkso.bench.PublicCase.Timing;

/** The cases on public data, by group. docs/benchmarks.md says where the data is from. */
final class Catalogue {
  private static final String USA = hospitals("usa");
  private static final String CALIFORNIA = hospitals("california");
  private static final String LIECHTENSTEIN =
      "--clients liechtenstein/buildings.gpkg --sites liechtenstein/sites.gpkg --need need"
          + " --roads liechtenstein/roads.gpkg --oneway oneway";
  private static final String PORTO =
      "--clients porto/homes.csv --sites porto/sites.csv --need need"
          + " --roads porto/roads.gpkg --oneway oneway";
  private static final String PORTO_ALEGRE =
      "--clients porto-alegre/people.gpkg --sites porto-alegre/sites.shp --need need --weight pop"
          + " --roads porto-alegre/roads.shp --oneway oneway";
  private static final String LOADS = " --capacity capacity --load demand";

  /** The optima of OR-Library's capacitated instances, from the first to the twentieth. */
  private static final int[] PMEDCAP_TRAVEL = {
    713, 740, 751, 651, 664, 778, 787, 820, 715, 829, 1006, 966, 1026, 982, 1091, 954, 1034, 1043,
    1031, 1005
  };

  private static final int[] PMEDCAP_RADIUS = {
    29, 33, 26, 32, 29, 31, 30, 31, 28, 32, 19, 20, 20, 20, 21, 20, 22, 21, 21, 21
  };

  private Catalogue() {}

  static Map<String, List<PublicCase>> groups() {
    Map<String, List<PublicCase>> groups = new LinkedHashMap<>();
    groups.put("everyday", everyday());
    groups.put("proof", proof());
    groups.put("coverage", coverage());
    groups.put("rules", rules());
    groups.put("median", median());
    groups.put("capacity", capacity());
    groups.put("pmedcap", pmedcap());
    groups.put("pmed", OrLibrary.graphs());
    groups.put("setcover", OrLibrary.setCovers());
    groups.put("contest", contest());
    return groups;
  }

  private static List<PublicCase> everyday() {
    String stores =
        "--clients san-francisco/tracts.csv --sites san-francisco/stores.csv --need need"
            + " --weight pop --matrix san-francisco/distances.csv --k 6 --serve 95%";
    String moved = " --speed maxspeed --existing existing --close 1 --k 6 --serve 90%";
    String california = CALIFORNIA + " --need need --k 40 --serve 95%";
    return List.of(
        PublicCase.of("san-francisco", SOLVE, stores, 0),
        PublicCase.of("liechtenstein", SOLVE, LIECHTENSTEIN + " --k 10 --serve 98%", 0),
        PublicCase.of("liechtenstein-move-one", SOLVE, LIECHTENSTEIN + moved, 0),
        PublicCase.of("porto-alegre", SOLVE, PORTO_ALEGRE + " --k 20 --serve 95%", 20),
        PublicCase.of("california", SOLVE, california, 30),
        PublicCase.of("california-round-or-cut", SOLVE, california + " --method round-or-cut", 0));
  }

  private static List<PublicCase> proof() {
    String usa = USA + " --k 500 --serve 95% --need ";
    String california = CALIFORNIA + " --k 40 --serve 95% --need ";
    return List.of(
        PublicCase.of("usa-need2", SOLVE, usa + 2, 60),
        PublicCase.of("california-need2", SOLVE, california + 2, 30),
        PublicCase.of("california-need3", SOLVE, california + 3, 30),
        PublicCase.of("usa-to-1-percent", SOLVE, usa + "need --gap 1%", 60),
        PublicCase.of("usa", SOLVE, usa + "need", 120),
        PublicCase.of("usa-default-effort", SOLVE, usa + "need", 0),
        PublicCase.of("porto", SOLVE, PORTO + " --k 50 --serve 98%", 90),
        points(SOLVE, "tsplib", "usa13509", 10, "", 30),
        points(SOLVE, "tsplib", "u1817", 40, "", 30),
        points(SOLVE, "tsplib", "pcb3038", 30, "", 60),
        points(SOLVE, "tsplib", "pla85900", 25, "", 60));
  }

  private static List<PublicCase> coverage() {
    return List.of(
        city("manhattan", 400, 70).published(1_396_333),
        city("manhattan", 400, 100).published(1_574_256),
        city("bronx", 600, 60).published(1_290_635),
        city("san-francisco", 600, 70).published(733_772),
        city("brooklyn", 800, 60).published(2_227_025));
  }

  private static List<PublicCase> rules() {
    return List.of(
        ruled("each-county", SOLVE, "--k 80 --serve 90% --group county"),
        ruled("must", SOLVE, "--k 40 --serve 90% --must must"),
        ruled("budget", SOLVE, "--price price --budget 700 --serve 95%"),
        ruled("budget-and-needs", SOLVE, "--price price --budget 700 --serve 95% --need need"),
        ruled("least-price", COVER, "--price price --radius 40000 --serve 95%"));
  }

  private static List<PublicCase> median() {
    return List.of(
        tsplibMedian("fl1400", 100, 10, 15_962).timed(Timing.ROUNDED_DOWN_WITH_PEER),
        tsplibMedian("pcb3038", 100, 20, 351_500).timed(Timing.ROUNDED_DOWN_WITH_PEER),
        tsplibMedian("rl5934", 200, 30, 1_805_530).timed(Timing.ROUNDED_DOWN_WITH_PEER),
        tsplibMedian("usa13509", 25, 60, 234_600_221),
        tsplibMedian("usa13509", 1000, 60, 29_268_216),
        PublicCase.of("median-porto", MEDIAN, PORTO + " --k 50", 60),
        PublicCase.of("median-usa", MEDIAN, USA + " --need need --k 500", 60));
  }

  private static List<PublicCase> capacity() {
    String full = CALIFORNIA + " --need need --k 80 --serve 95% --capacity 1200000";
    return List.of(
        points(MEDIAN, "capacitated", "sjc2", 15, LOADS, 30).published(33_270.94),
        points(MEDIAN, "capacitated", "sjc4a", 30, LOADS, 30).published(61_925.51),
        points(MEDIAN, "capacitated", "p3038-600", 600, LOADS, 120).published(122_710.58),
        points(SOLVE, "capacitated", "sjc3a", 25, LOADS, 30),
        PublicCase.of("california-capacity", SOLVE, full, 60));
  }

  private static List<PublicCase> pmedcap() {
    List<PublicCase> cases = new ArrayList<>();
    for (int at = 0; at < PMEDCAP_TRAVEL.length; at++) {
      String name = "pmedcap" + (at + 1);
      String options = both("capacitated", name) + LOADS + " --k " + (at < 10 ? 5 : 10);
      cases.add(PublicCase.of("median-" + name, MEDIAN, options, 20).published(PMEDCAP_TRAVEL[at]));
      cases.add(PublicCase.of("solve-" + name, SOLVE, options, 20).published(PMEDCAP_RADIUS[at]));
    }
    return cases.stream().map(each -> each.deriving(DerivedFiles::roundedDownMatrix)).toList();
  }

  private static List<PublicCase> contest() {
    String california = CALIFORNIA + " --need need --k 40 --serve 95%";
    return List.of(
        PublicCase.of("contest-california", SOLVE, california, 90).timed(Timing.CONTEST),
        PublicCase.of("contest-porto-alegre", SOLVE, PORTO_ALEGRE + " --k 20 --serve 95%", 90)
            .timed(Timing.CONTEST));
  }

  private static String hospitals(String area) {
    return "--clients %s/block-groups.csv --sites %s/hospitals.csv --weight pop"
        .formatted(area, area);
  }

  private static String both(String folder, String name) {
    return "--clients %s/%s.csv --sites %s/%s.csv".formatted(folder, name, folder, name);
  }

  private static PublicCase points(
      Command command, String folder, String file, int k, String more, int seconds) {
    String name = (command == MEDIAN ? "median-" : "solve-") + file;
    String options = both(folder, file) + " --metric planar --k " + k + more;
    return PublicCase.of(more.isEmpty() ? name + "-" + k : name, command, options, seconds);
  }

  private static PublicCase tsplibMedian(String file, int k, int seconds, double optimum) {
    return points(MEDIAN, "tsplib", file, k, "", seconds)
        .published(optimum)
        .timed(Timing.ROUNDED_DOWN);
  }

  private static PublicCase city(String file, int metres, int k) {
    String options = both("city-blocks", file) + " --weight pop --radius " + metres + " --k " + k;
    return PublicCase.of(file + "-" + k, COVER, options, 30).deriving(DerivedFiles::sphereMatrix);
  }

  private static PublicCase ruled(String name, Command command, String options) {
    return PublicCase.of("california-" + name, command, CALIFORNIA + " " + options, 30)
        .deriving(DerivedFiles::fieldsForRules);
  }
}
