package org.fkso;

import java.util.Optional;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/**
 * A choice of sites, and whom it serves. The layers are read-only views, which build their features
 * while they are iterated and share geometries with the input. {@code docs/output.md} lists their
 * fields.
 */
public final class Plan {
  private final Summary summary;
  private final SimpleFeatureCollection clients;
  private final SimpleFeatureCollection sites;
  private final SimpleFeatureCollection links;
  private final ResultLayers layers;
  private @Nullable SimpleFeatureCollection coverage;

  Plan(Summary summary, ResultLayers layers) {
    this.summary = summary;
    this.clients = layers.clients();
    this.sites = layers.sites();
    this.links = layers.links();
    this.layers = layers;
  }

  /** The key figures, and what is proven about them. */
  public Summary summary() {
    return summary;
  }

  /** Every client in input order, with its own fields, its reach and its sites. */
  public SimpleFeatureCollection clients() {
    return clients;
  }

  /** Every site in input order, with its own fields, its load and what its outage would do. */
  public SimpleFeatureCollection sites() {
    return sites;
  }

  /** A straight line from each served client to each site that it counts on. */
  public SimpleFeatureCollection links() {
    return links;
  }

  /** Whether {@link #coverage} is present, without computing it. */
  public boolean hasCoverage() {
    return layers.hasCoverage();
  }

  /**
   * The areas with 1, 2, and 3 or more open sites within the radius; none with a matrix. They are
   * computed at the first call.
   */
  public synchronized Optional<SimpleFeatureCollection> coverage() {
    if (coverage == null) {
      coverage = layers.coverage().orElse(null);
    }
    return Optional.ofNullable(coverage);
  }
}
