package org.fkso;

import java.nio.file.Path;
import org.fkso.study.InputErrors;
import org.fkso.study.input.cost.RoadSource;
import org.geotools.data.simple.SimpleFeatureCollection;

/**
 * A road network. It keeps the graph of its last run, so runs that share this object and their road
 * options build the graph once.
 */
public final class Roads {
  final RoadSource source;

  private Roads(RoadSource source) {
    this.source = source;
  }

  /** The roads of a line layer. Lines join where they share a vertex. */
  public static Roads of(SimpleFeatureCollection lines) {
    return new Roads(RoadSource.of(lines));
  }

  /**
   * Reads the drivable ways of an {@code .osm.pbf} file. Their one-way rules apply with no option.
   * The field {@code maxspeed} holds each way's limit, or else the usual speed of its class.
   *
   * @throws FksoException when the file cannot be read
   */
  public static Roads ofOpenStreetMap(Path pbf) {
    return new Roads(InputErrors.translating(() -> RoadSource.ofOpenStreetMap(pbf)));
  }

  /** Gives the roads the name by which messages call them, such as their file's name. */
  public Roads named(String name) {
    return new Roads(source.named(name));
  }

  /** The roads as features, to draw them. */
  public SimpleFeatureCollection lines() {
    return source.lines();
  }
}
