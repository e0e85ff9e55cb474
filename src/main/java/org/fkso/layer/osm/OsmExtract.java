package org.fkso.layer.osm;

import java.util.List;
import org.fkso.layer.osm.profile.BarrierTag;
import org.fkso.layer.osm.profile.OsmTags;
import org.fkso.layer.osm.profile.TravelMode;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Coordinate;

/**
 * What a PBF file says about travel, for every mode. Places are longitude and latitude.
 *
 * @param ways all ways that anyone might use, with the fields {@code osm_id}, {@code name} and
 *     {@code other_tags}
 * @param drivable the ways that a car may use, with the fields {@code osm_id}, {@code name}, {@code
 *     highway}, {@code oneway} and {@code maxspeed}
 * @param carTurns the turn restrictions that bind a car
 */
public record OsmExtract(
    SimpleFeatureCollection ways,
    SimpleFeatureCollection drivable,
    List<BarrierNode> barriers,
    List<TurnRestriction> carTurns) {

  /** A node of a way that has a {@code barrier} tag. */
  public record BarrierNode(Coordinate place, OsmTags tags) {}

  /**
   * A turn at the node {@code via}, between two of its neighbours.
   *
   * @param only true when a car that arrives this way must take the turn, false when it must not
   */
  public record TurnRestriction(Coordinate from, Coordinate via, Coordinate to, boolean only) {}

  /** The places that this traveller cannot pass. */
  public List<Coordinate> blockedNodes(TravelMode mode) {
    return barriers.stream()
        .filter(node -> BarrierTag.stops(node.tags(), mode))
        .map(BarrierNode::place)
        .toList();
  }
}
