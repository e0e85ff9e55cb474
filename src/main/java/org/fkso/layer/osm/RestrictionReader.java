package org.fkso.layer.osm;

import crosby.binary.Osmformat;
import crosby.binary.Osmformat.Relation.MemberType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fkso.layer.osm.OsmExtract.TurnRestriction;
import org.fkso.layer.osm.profile.OsmTags;
import org.fkso.layer.osm.profile.Passage;
import org.fkso.layer.osm.profile.RestrictionTag;
import org.fkso.layer.osm.profile.TravelMode;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * Collects the turn restrictions for cars that turn at one node. It leaves out those that pass
 * along a way, and those whose ways do not tell one direction to or from that node.
 */
final class RestrictionReader {
  private record TurnRelation(List<Long> fromWays, long via, List<Long> toWays, boolean only) {}

  private final PbfFile file;
  private final List<TurnRelation> relations = new ArrayList<>();

  RestrictionReader(PbfFile file) {
    this.file = file;
  }

  void read(PbfBlock block, Osmformat.Relation relation) {
    RestrictionTag sign =
        RestrictionTag.of(new OsmTags(block.tags(relation.getKeysList(), relation.getValsList())));
    if (sign == RestrictionTag.NOTHING) {
      return;
    }
    int count = relation.getMemidsCount();
    if (relation.getRolesSidCount() != count || relation.getTypesCount() != count) {
      throw file.damaged("a member of relation " + relation.getId() + " has no role");
    }
    List<Long> from = new ArrayList<>();
    List<Long> via = new ArrayList<>();
    List<Long> to = new ArrayList<>();
    long id = 0;
    for (int member = 0; member < count; member++) {
      id += relation.getMemids(member);
      String role = block.word(relation.getRolesSid(member));
      MemberType type = relation.getTypes(member);
      if (role.equals("via")) {
        if (type != MemberType.NODE) {
          return;
        }
        via.add(id);
      } else if (type == MemberType.WAY && (role.equals("from") || role.equals("to"))) {
        (role.equals("from") ? from : to).add(id);
      }
    }
    if (via.size() == 1) {
      relations.add(new TurnRelation(from, via.get(0), to, sign == RestrictionTag.ORDERS));
    }
  }

  /** The restrictions as places, once the ways and their nodes are read. */
  List<TurnRestriction> resolve(List<OsmWay> ways, NodeTable nodes) {
    Set<Long> wanted = new HashSet<>();
    for (TurnRelation relation : relations) {
      wanted.addAll(relation.fromWays());
      wanted.addAll(relation.toWays());
    }
    Map<Long, OsmWay> byId = new HashMap<>();
    ways.stream().filter(way -> wanted.contains(way.id)).forEach(way -> byId.put(way.id, way));
    List<TurnRestriction> turns = new ArrayList<>();
    for (TurnRelation relation : relations) {
      Coordinate via = nodes.place(relation.via());
      for (long fromWay : relation.fromWays()) {
        Coordinate from = neighbour(byId.get(fromWay), relation.via(), true, nodes);
        for (long toWay : relation.toWays()) {
          Coordinate to = neighbour(byId.get(toWay), relation.via(), false, nodes);
          if (from != null && via != null && to != null) {
            turns.add(new TurnRestriction(from, via, to, relation.only()));
          }
        }
      }
    }
    return turns;
  }

  /** The one node of the way from which a car arrives at {@code via}, or to which it leaves. */
  private static @Nullable Coordinate neighbour(
      @Nullable OsmWay way, long via, boolean arriving, NodeTable nodes) {
    if (way == null) {
      return null;
    }
    Passage passage = Passage.of(way.tags, TravelMode.CAR);
    boolean usesEarlier = (arriving ? passage.forwardKmh() : passage.backwardKmh()) > 0;
    boolean usesLater = (arriving ? passage.backwardKmh() : passage.forwardKmh()) > 0;
    Set<Long> neighbours = new HashSet<>();
    for (int at = 1; at < way.nodes.length; at++) {
      if (usesEarlier && way.nodes[at] == via) {
        neighbours.add(way.nodes[at - 1]);
      }
      if (usesLater && way.nodes[at - 1] == via) {
        neighbours.add(way.nodes[at]);
      }
    }
    neighbours.remove(via);
    return neighbours.size() == 1 ? nodes.place(neighbours.iterator().next()) : null;
  }
}
