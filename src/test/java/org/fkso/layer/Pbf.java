package org.fkso.layer;

import com.google.protobuf.ByteString;
import com.google.protobuf.MessageLite;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import crosby.binary.Osmformat.Relation.MemberType;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.zip.DeflaterOutputStream;

/**
 * Builds a synthetic PBF file. Node n, from 1 to 9, lies at longitude n on the equator until it is
 * placed. Tags are written as "highway=primary oneway=yes", where a ~ stands for a space.
 */
public final class Pbf {
  private static final double UNITS_PER_DEGREE = 1e7;

  private record PlacedNode(long lon, long lat, String tags) {}

  private final Osmformat.StringTable.Builder words =
      Osmformat.StringTable.newBuilder().addS(ByteString.EMPTY);
  private final Map<Long, PlacedNode> nodes = new TreeMap<>();
  private final Osmformat.PrimitiveGroup.Builder ways = Osmformat.PrimitiveGroup.newBuilder();
  private final Osmformat.PrimitiveGroup.Builder relations = Osmformat.PrimitiveGroup.newBuilder();
  private boolean locationsOnWays;

  public Pbf() {
    for (int node = 1; node <= 9; node++) {
      node(node, node, 0, "");
    }
  }

  public Pbf node(long id, double lon, double lat, String tags) {
    nodes.put(
        id,
        new PlacedNode(
            Math.round(lon * UNITS_PER_DEGREE), Math.round(lat * UNITS_PER_DEGREE), tags));
    return this;
  }

  /** Later ways store their nodes' places, and the file keeps only the nodes that have tags. */
  public Pbf withLocationsOnWays() {
    locationsOnWays = true;
    return this;
  }

  /** Ways get the ids 1, 2 and so on. */
  public Pbf way(String tags, long... ids) {
    Osmformat.Way.Builder way = Osmformat.Way.newBuilder().setId(ways.getWaysCount() + 1L);
    forEachTag(tags, (key, value) -> way.addKeys(key).addVals(value));
    for (int i = 0; i < ids.length; i++) {
      way.addRefs(ids[i] - (i == 0 ? 0 : ids[i - 1]));
      if (locationsOnWays) {
        PlacedNode last = i == 0 ? new PlacedNode(0, 0, "") : nodes.get(ids[i - 1]);
        way.addLon(nodes.get(ids[i]).lon - last.lon).addLat(nodes.get(ids[i]).lat - last.lat);
      }
    }
    ways.addWays(way);
    return this;
  }

  /** Adds a relation with members such as "from=w1 via=n2 to=w3". */
  public Pbf relation(String tags, String members) {
    var relation = Osmformat.Relation.newBuilder().setId(relations.getRelationsCount() + 1L);
    forEachTag(tags, (key, value) -> relation.addKeys(key).addVals(value));
    long last = 0;
    for (String member : members.split(" ", -1)) {
      int equals = member.indexOf('=');
      long id = Long.parseLong(member.substring(equals + 2));
      relation
          .addRolesSid(word(member.substring(0, equals)))
          .addTypes(member.charAt(equals + 1) == 'n' ? MemberType.NODE : MemberType.WAY)
          .addMemids(id - last);
      last = id;
    }
    relations.addRelations(relation);
    return this;
  }

  private void forEachTag(String tags, BiConsumer<Integer, Integer> action) {
    for (String tag : tags.isEmpty() ? new String[0] : tags.split(" ", -1)) {
      int equals = tag.indexOf('=');
      action.accept(word(tag.substring(0, equals)), word(tag.substring(equals + 1)));
    }
  }

  private int word(String text) {
    return words.addS(ByteString.copyFromUtf8(text.replace('~', ' '))).getSCount() - 1;
  }

  private Osmformat.DenseNodes.Builder denseNodes() {
    Osmformat.DenseNodes.Builder dense = Osmformat.DenseNodes.newBuilder();
    long lastId = 0;
    PlacedNode last = new PlacedNode(0, 0, "");
    for (Map.Entry<Long, PlacedNode> entry : nodes.entrySet()) {
      PlacedNode node = entry.getValue();
      if (!locationsOnWays || !node.tags.isEmpty()) {
        dense
            .addId(entry.getKey() - lastId)
            .addLon(node.lon - last.lon)
            .addLat(node.lat - last.lat);
        forEachTag(node.tags, (key, value) -> dense.addKeysVals(key).addKeysVals(value));
        dense.addKeysVals(0);
        lastId = entry.getKey();
        last = node;
      }
    }
    return dense;
  }

  public byte[] bytes(boolean compressed) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    var header = Osmformat.HeaderBlock.newBuilder().addRequiredFeatures("OsmSchema-V0.6");
    if (locationsOnWays) {
      header.addOptionalFeatures("LocationsOnWays");
    }
    append(file, "OSMHeader", header.build(), compressed);
    var data =
        Osmformat.PrimitiveBlock.newBuilder()
            .addPrimitivegroup(Osmformat.PrimitiveGroup.newBuilder().setDense(denseNodes()))
            .addPrimitivegroup(ways)
            .addPrimitivegroup(relations)
            .setStringtable(words);
    append(file, "OSMData", data.build(), compressed);
    return file.toByteArray();
  }

  private static void append(
      ByteArrayOutputStream file, String type, MessageLite block, boolean compressed)
      throws IOException {
    Fileformat.Blob.Builder blob = Fileformat.Blob.newBuilder().setRaw(block.toByteString());
    if (compressed) {
      ByteString.Output packed = ByteString.newOutput();
      try (DeflaterOutputStream out = new DeflaterOutputStream(packed)) {
        block.writeTo(out);
      }
      blob.clear().setRawSize(block.getSerializedSize()).setZlibData(packed.toByteString());
    }
    int size = blob.build().getSerializedSize();
    var header = Fileformat.BlobHeader.newBuilder().setType(type).setDatasize(size).build();
    new DataOutputStream(file).writeInt(header.getSerializedSize());
    header.writeTo(file);
    blob.build().writeTo(file);
  }
}
