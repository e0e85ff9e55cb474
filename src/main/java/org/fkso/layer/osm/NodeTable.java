package org.fkso.layer.osm;

import crosby.binary.Osmformat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fkso.layer.osm.OsmExtract.BarrierNode;
import org.fkso.layer.osm.profile.OsmTags;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** The places of the nodes of some ways, and the barriers among them. */
final class NodeTable {
  final List<BarrierNode> barriers = new ArrayList<>();
  private final PbfFile file;
  private final long[] ids;
  private final @Nullable Coordinate[] places;

  NodeTable(PbfFile file, List<OsmWay> ways) {
    this.file = file;
    long[] all = ways.stream().flatMapToLong(way -> Arrays.stream(way.nodes)).toArray();
    Arrays.sort(all);
    int count = 0;
    for (long id : all) {
      if (count == 0 || id != all[count - 1]) {
        all[count++] = id;
      }
    }
    ids = Arrays.copyOf(all, count);
    places = new Coordinate[count];
  }

  /** Null when the file lacks the node. */
  @Nullable Coordinate place(long id) {
    int node = Arrays.binarySearch(ids, id);
    return node < 0 ? null : places[node];
  }

  void read(PbfBlock block) {
    for (Osmformat.PrimitiveGroup group : block.groups()) {
      for (Osmformat.Node node : group.getNodesList()) {
        Coordinate place = keep(block, node.getId(), node.getLon(), node.getLat());
        if (place != null) {
          keepIfBarrier(place, block.tags(node.getKeysList(), node.getValsList()));
        }
      }
      readDense(block, group.getDense());
      group.getWaysList().forEach(way -> readLocations(block, way));
    }
  }

  private void readDense(PbfBlock block, Osmformat.DenseNodes dense) {
    if (dense.getLonCount() != dense.getIdCount() || dense.getLatCount() != dense.getIdCount()) {
      throw file.damaged("some nodes have no position");
    }
    long id = 0;
    long lon = 0;
    long lat = 0;
    // All the nodes' tags are in one list of keys and values, and a 0 ends those of each node.
    int word = 0;
    for (int i = 0; i < dense.getIdCount(); i++, word++) {
      id += dense.getId(i);
      lon += dense.getLon(i);
      lat += dense.getLat(i);
      Coordinate place = keep(block, id, lon, lat);
      int first = word;
      while (word + 1 < dense.getKeysValsCount() && dense.getKeysVals(word) != 0) {
        word += 2;
      }
      if (place != null && word > first) {
        Map<String, String> tags = new HashMap<>();
        for (int at = first; at < word; at += 2) {
          tags.put(block.word(dense.getKeysVals(at)), block.word(dense.getKeysVals(at + 1)));
        }
        keepIfBarrier(place, tags);
      }
    }
  }

  /** A file may store the places of a way's nodes on the way, and leave out the plain nodes. */
  private void readLocations(PbfBlock block, Osmformat.Way way) {
    if (way.getLatCount() == 0 && way.getLonCount() == 0) {
      return;
    }
    if (way.getLatCount() != way.getRefsCount() || way.getLonCount() != way.getRefsCount()) {
      throw file.damaged("some nodes of way " + way.getId() + " have no position");
    }
    long id = 0;
    long lon = 0;
    long lat = 0;
    for (int i = 0; i < way.getRefsCount(); i++) {
      id += way.getRefs(i);
      lon += way.getLon(i);
      lat += way.getLat(i);
      keep(block, id, lon, lat);
    }
  }

  /** Keeps and returns the node's place if a way wants it. */
  private @Nullable Coordinate keep(PbfBlock block, long id, long lon, long lat) {
    int node = Arrays.binarySearch(ids, id);
    if (node >= 0 && places[node] == null) {
      places[node] = block.place(lon, lat);
    }
    return node < 0 ? null : places[node];
  }

  private void keepIfBarrier(Coordinate place, Map<String, String> tags) {
    if (tags.containsKey("barrier")) {
      barriers.add(new BarrierNode(place, new OsmTags(tags)));
    }
  }
}
