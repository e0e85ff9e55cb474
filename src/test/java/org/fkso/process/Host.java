package org.fkso.process;

import static org.fkso.process.Street.column;
import static org.fkso.process.Street.input;
import static org.fkso.process.Street.run;

import java.util.Map;

/** A program that knows GeoTools alone. LibraryIT runs it on the library's own class path. */
public final class Host {
  private Host() {}

  public static void main(String[] arguments) {
    Map<String, Object> onRoads =
        run("Solve", input("k", 2, "metric", null, "roads", Street.road()), null);
    System.out.println("roads " + Math.round((Double) onRoads.get("radius")));
    System.out.println("open " + column(onRoads.get("sites"), "fk_open"));
    System.out.println("links " + column(onRoads.get("links"), "site"));
    System.out.println("coverage " + column(onRoads.get("coverage"), "fk_count"));
    var paper = input("k", 2, "serve", "75%", "method", "round-or-cut");
    System.out.println("bound " + run("Solve", paper, null).get("lower_bound"));
    System.out.println("evaluate " + run("Evaluate", input("open", "built"), null).get("radius"));
    System.out.println("cover " + run("Cover", input("radius", 150), null).get("open_sites"));
    System.out.println(
        "sweep " + column(run("Sweep", input("k", "1,2"), null).get("table"), "radius"));
  }
}
