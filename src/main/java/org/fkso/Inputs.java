package org.fkso;

import static org.fkso.FksoException.badInput;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/**
 * The layers of a run. Each may have its own coordinate system, and a line or polygon stands for a
 * point on it. Without roads or a matrix, distances are straight.
 *
 * <p>The features are kept, not copied. Do not change them while a run or its plan is in use.
 */
public final class Inputs {
  final Source clients;
  final Source sites;
  final @Nullable Roads roads;
  final @Nullable MatrixSource matrix;
  final List<String> warnings;

  private Inputs(
      Source clients,
      Source sites,
      @Nullable Roads roads,
      @Nullable MatrixSource matrix,
      List<String> warnings) {
    this.warnings = warnings;
    this.clients = clients;
    this.sites = sites;
    this.roads = roads;
    this.matrix = matrix;
  }

  /** The places to serve and the candidate places to open. Each collection is read once, now. */
  public static Inputs of(SimpleFeatureCollection clients, SimpleFeatureCollection sites) {
    return new Inputs(
        Source.of(Source.Role.CLIENTS, clients),
        Source.of(Source.Role.SITES, sites),
        null,
        null,
        List.of());
  }

  /** Gives the layers the names by which messages call them, such as their files' names. */
  public Inputs named(String clients, String sites) {
    return new Inputs(
        this.clients.named(clients), this.sites.named(sites), roads, matrix, warnings);
  }

  /** Measures along these roads. */
  public Inputs withRoads(Roads roads) {
    return new Inputs(clients, sites, roads, matrix, warnings);
  }

  /**
   * Takes the costs from a table with a row per pair: client id, site id, cost. The clients and
   * sites then need no geometry.
   */
  public Inputs withMatrix(SimpleFeatureCollection table) {
    return new Inputs(clients, sites, roads, MatrixSource.of(table), warnings);
  }

  /** Takes the costs from a CSV file, which is read during the run. */
  public Inputs withMatrix(Path csv) {
    return new Inputs(clients, sites, roads, MatrixSource.of(csv), warnings);
  }

  /** Passes on what was noticed while the layers were read, so that the summary holds it too. */
  public Inputs withWarnings(List<String> warnings) {
    return new Inputs(clients, sites, roads, matrix, List.copyOf(warnings));
  }

  /**
   * The inputs of each region, by the values of a field of the clients, in order of appearance. If
   * the sites have that field too, each region gets its own sites; otherwise it gets them all.
   *
   * @throws FksoException when the clients lack the field, or one has no value in it
   */
  public Map<String, Inputs> splitBy(String field) {
    int clientField = clients.field("--by", field);
    Map<String, List<Integer>> regions = groups(clients, clientField);
    List<Integer> homeless = regions.get("");
    if (homeless != null) {
      throw badInput(
          clients.where(homeless.get(0), clientField) + " is empty. Give each client its region.");
    }
    int siteField = sites.find(field);
    Map<String, List<Integer>> siteRegions = siteField < 0 ? Map.of() : groups(sites, siteField);
    Map<String, Inputs> split = new LinkedHashMap<>();
    regions.forEach(
        (region, rows) -> {
          List<Integer> siteRows = siteRegions.getOrDefault(region, List.of());
          Source candidates = siteField < 0 ? sites : sites.select(siteRows);
          if (candidates.size() == 0) {
            candidates = candidates.named(sites.name() + " with " + field + " = " + region);
          }
          split.put(region, new Inputs(clients.select(rows), candidates, roads, matrix, warnings));
        });
    return Collections.unmodifiableMap(split);
  }

  private static Map<String, List<Integer>> groups(Source source, int field) {
    Map<String, List<Integer>> groups = new LinkedHashMap<>();
    for (int row = 0; row < source.size(); row++) {
      groups.computeIfAbsent(Cells.text(source.value(row, field)), k -> new ArrayList<>()).add(row);
    }
    return groups;
  }
}
