package org.fkso;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fkso.study.input.StudyInputs;
import org.fkso.study.input.cost.MatrixSource;
import org.fkso.study.input.place.InputLayers;
import org.fkso.study.input.place.Source;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/**
 * The layers of a run. Each may have its own coordinate system, and a line or polygon stands for a
 * point on it. Without roads or a matrix, distances are straight.
 *
 * <p>The features are kept, not copied. Do not change them while a run or its plan is in use.
 */
public final class Inputs {
  final StudyInputs layers;

  private Inputs(StudyInputs layers) {
    this.layers = layers;
  }

  /** The places to serve and the candidate places to open. Each collection is read once, now. */
  public static Inputs of(SimpleFeatureCollection clients, SimpleFeatureCollection sites) {
    return of(clients).withPlaces(Source.of(Source.Role.SITES, sites), null);
  }

  /** The places to serve alone, for {@link Option#SITE_GRID} or {@link #withExistingSites}. */
  public static Inputs of(SimpleFeatureCollection clients) {
    return new Inputs(
        StudyInputs.of(new InputLayers(Source.of(Source.Role.CLIENTS, clients), null, null)));
  }

  /** Gives the layers the names by which messages call them, such as their files' names. */
  public Inputs named(String clients, String sites) {
    InputLayers places = layers.places();
    Source candidates = places.sites();
    return new Inputs(
        layers.withPlaces(
            new InputLayers(
                places.clients().named(clients),
                candidates == null ? null : candidates.named(sites),
                places.existingSites())));
  }

  /** Adds today's sites from a layer of their own. */
  public Inputs withExistingSites(SimpleFeatureCollection existing) {
    return withPlaces(layers.places().sites(), Source.of(Source.Role.EXISTING_SITES, existing));
  }

  private Inputs withPlaces(@Nullable Source sites, @Nullable Source existing) {
    return new Inputs(
        layers.withPlaces(new InputLayers(layers.places().clients(), sites, existing)));
  }

  /** Measures along these roads. */
  public Inputs withRoads(Roads roads) {
    return new Inputs(layers.withRoads(roads.source));
  }

  /** Closes the roads where they meet these points, lines or polygons. */
  public Inputs withBarriers(SimpleFeatureCollection barriers) {
    return new Inputs(layers.withBarriers(Source.of(Source.Role.BARRIERS, barriers)));
  }

  /**
   * Takes the costs from a table with a row per pair: client id, site id, cost. The clients and
   * sites then need no geometry.
   */
  public Inputs withMatrix(SimpleFeatureCollection table) {
    return new Inputs(layers.withMatrix(MatrixSource.of(table)));
  }

  /** Takes the costs from a CSV file or a workbook, which is read during the run. */
  public Inputs withMatrix(Path csv) {
    return new Inputs(layers.withMatrix(MatrixSource.of(csv)));
  }

  /**
   * Adds further standards from a table with a row for each: {@code name}, {@code radius}, {@code
   * need}, {@code serve}, and optionally {@code where} and {@code group}.
   */
  public Inputs withStandards(SimpleFeatureCollection table) {
    return new Inputs(layers.withStandards(Source.of(Source.Role.STANDARDS, table)));
  }

  /** Passes on what was noticed while the layers were read, so that the summary holds it too. */
  public Inputs withWarnings(List<String> warnings) {
    return new Inputs(layers.withWarnings(warnings));
  }

  /**
   * The inputs of each region, by the values of a field of the clients, in order of appearance. If
   * the sites have that field too, each region gets its own sites; otherwise it gets them all.
   *
   * @throws FksoException when the clients lack the field, or one has no value in it
   */
  public Map<String, Inputs> splitBy(String field) {
    Map<String, Inputs> split = new LinkedHashMap<>();
    layers.splitBy(field).forEach((region, own) -> split.put(region, new Inputs(own)));
    return Collections.unmodifiableMap(split);
  }
}
