package org.fkso;

import java.util.Optional;
import org.fkso.study.InputErrors;
import org.fkso.study.result.PlanResult;
import org.geotools.data.simple.SimpleFeatureCollection;

/**
 * A choice of sites, and whom it serves. The layers are read-only views, which build their features
 * while they are iterated and share geometries with the input. {@code docs/output.md} lists their
 * fields.
 */
public final class Plan {
  private final PlanResult result;
  private final Summary summary;

  Plan(PlanResult result) {
    this.result = result;
    this.summary = new Summary(result.figures());
  }

  /** The key figures, and what is proven about them. */
  public Summary summary() {
    return summary;
  }

  /** Every client in input order, with its own fields, its reach and its sites. */
  public SimpleFeatureCollection clients() {
    return result.clients();
  }

  /** Every site in input order, with its own fields, its load and what its outage would do. */
  public SimpleFeatureCollection sites() {
    return result.sites();
  }

  /** A straight line from each served client to each site that it counts on. */
  public SimpleFeatureCollection links() {
    return result.links();
  }

  /** Whether {@link #coverage} is present, without computing it. */
  public boolean hasCoverage() {
    return result.areaNames().contains("coverage");
  }

  /**
   * The areas with 1, 2, and 3 or more open sites within the radius; none with a matrix. They are
   * computed at the first call, as are the layers below.
   */
  public Optional<SimpleFeatureCollection> coverage() {
    return area("coverage");
  }

  /** With {@link Option#DISTRICTS}, the area that each open site reaches first. */
  public Optional<SimpleFeatureCollection> districts() {
    return area("districts");
  }

  /** With {@link Option#BANDS}, the areas within each of those costs of an open site. */
  public Optional<SimpleFeatureCollection> bands() {
    return area("bands");
  }

  /** With {@link Option#SHOW_ROADS}, the road network as it was understood. */
  public Optional<SimpleFeatureCollection> roads() {
    return area("roads");
  }

  /** With {@link Option#SHOW_ROADS}, each point's way to its road. */
  public Optional<SimpleFeatureCollection> ways() {
    return area("ways");
  }

  private Optional<SimpleFeatureCollection> area(String name) {
    return InputErrors.translating(() -> result.area(name));
  }
}
