package org.fkso.layer;

import com.google.protobuf.ByteString;
import com.google.protobuf.MessageLite;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.zip.DeflaterOutputStream;

/** Builds a synthetic PBF file in which node n, from 1 to 9, lies at longitude n on the equator. */
final class Pbf {
  private final Osmformat.StringTable.Builder words =
      Osmformat.StringTable.newBuilder().addS(ByteString.EMPTY);
  private final Osmformat.PrimitiveGroup.Builder ways = Osmformat.PrimitiveGroup.newBuilder();

  /** Adds a way with tags such as "highway=primary oneway=yes"; a ~ stands for a space. */
  Pbf way(String tags, long... nodes) {
    Osmformat.Way.Builder way = Osmformat.Way.newBuilder().setId(ways.getWaysCount() + 1L);
    for (String tag : tags.split(" ", -1)) {
      int equals = tag.indexOf('=');
      way.addKeys(word(tag.substring(0, equals))).addVals(word(tag.substring(equals + 1)));
    }
    for (int i = 0; i < nodes.length; i++) {
      way.addRefs(nodes[i] - (i == 0 ? 0 : nodes[i - 1]));
    }
    ways.addWays(way);
    return this;
  }

  private int word(String text) {
    return words.addS(ByteString.copyFromUtf8(text.replace('~', ' '))).getSCount() - 1;
  }

  byte[] bytes(boolean compressed) throws IOException {
    Osmformat.DenseNodes.Builder nodes = Osmformat.DenseNodes.newBuilder();
    for (int node = 1; node <= 9; node++) {
      nodes.addId(1).addLon(10_000_000).addLat(0);
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    var header = Osmformat.HeaderBlock.newBuilder().addRequiredFeatures("OsmSchema-V0.6");
    append(file, "OSMHeader", header.build(), compressed);
    var data =
        Osmformat.PrimitiveBlock.newBuilder()
            .setStringtable(words)
            .addPrimitivegroup(Osmformat.PrimitiveGroup.newBuilder().setDense(nodes))
            .addPrimitivegroup(ways);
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
