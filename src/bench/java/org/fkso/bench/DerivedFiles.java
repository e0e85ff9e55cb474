package org.fkso.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;

/** Inputs that a case derives from public CSV files, each with a header and the id first. */
final class DerivedFiles {
  private static final double SPHERE_METRES = 6_378_100;

  /** A block group's id begins with the codes of its state and county. */
  private static final int COUNTY_DIGITS = 5;

  private record Spot(String id, double x, double y) {}

  private DerivedFiles() {}

  /** All pairs, rounded down as in the published optima. */
  static Workload roundedDownMatrix(Workload job, Path scratch) throws IOException {
    List<Spot> spots = spots(job, "x", "y");
    Path file = scratch.resolve("matrix.csv");
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("client,site,cost\n");
      for (Spot client : spots) {
        for (Spot site : spots) {
          long cost = (long) Math.hypot(client.x - site.x, client.y - site.y);
          out.write(client.id + "," + site.id + "," + cost + "\n");
        }
      }
    }
    return job.with("--matrix", file);
  }

  /** The pairs within the radius on a sphere, on which the published records were measured. */
  static Workload sphereMatrix(Workload job, Path scratch) throws IOException {
    double radius = Double.parseDouble(job.get("--radius").orElseThrow());
    List<Spot> spots = spots(job, "lon", "lat");
    Path file = scratch.resolve("matrix.csv");
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("client,site,cost\n");
      for (Spot client : spots) {
        for (Spot site : spots) {
          if (Math.toRadians(Math.abs(client.y - site.y)) * SPHERE_METRES <= radius) {
            double metres = onSphere(client, site);
            if (metres <= radius) {
              out.write(client.id + "," + site.id + "," + (long) Math.ceil(metres) + "\n");
            }
          }
        }
      }
    }
    return job.with("--matrix", file);
  }

  private static double onSphere(Spot one, Spot other) {
    double north = Math.sin(Math.toRadians(one.y - other.y) / 2);
    double east = Math.sin(Math.toRadians(one.x - other.x) / 2);
    double narrowing = Math.cos(Math.toRadians(one.y)) * Math.cos(Math.toRadians(other.y));
    return 2 * SPHERE_METRES * Math.asin(Math.sqrt(north * north + narrowing * east * east));
  }

  /**
   * Gives block groups their county, and two synthetic fields: one in twenty must be served, and a
   * site has a price from 10 to 40.
   */
  static Workload fieldsForRules(Workload job, Path scratch) throws IOException {
    Random random = new Random(1);
    Function<String, String> ofClient =
        line -> line.substring(0, COUNTY_DIGITS) + "," + (random.nextInt(20) == 0 ? 1 : 0);
    Workload marked = extended(job, "--clients", "county,must", ofClient, scratch);
    return extended(
        marked, "--sites", "price", line -> String.valueOf(10 + random.nextInt(31)), scratch);
  }

  private static Workload extended(
      Workload job, String option, String fields, Function<String, String> cells, Path scratch)
      throws IOException {
    List<String> lines = lines(job, option);
    Stream<String> rows = lines.stream().skip(1).map(line -> line + "," + cells.apply(line));
    Path file = scratch.resolve(option.substring(2) + ".csv");
    Files.write(file, Stream.concat(Stream.of(lines.get(0) + "," + fields), rows).toList());
    return job.with(option, file);
  }

  private static List<Spot> spots(Workload job, String xField, String yField) throws IOException {
    List<String> lines = lines(job, "--clients");
    List<String> header = List.of(lines.get(0).split(","));
    int x = header.indexOf(xField);
    int y = header.indexOf(yField);
    return lines.stream()
        .skip(1)
        .map(line -> line.split(","))
        .map(row -> new Spot(row[0], Double.parseDouble(row[x]), Double.parseDouble(row[y])))
        .toList();
  }

  private static List<String> lines(Workload job, String option) throws IOException {
    return Files.readAllLines(job.folder().resolve(job.get(option).orElseThrow()));
  }
}
