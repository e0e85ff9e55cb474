package org.fkso.layer.osm;

import crosby.binary.Osmformat;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** One block of a PBF file, which decodes the words and the places of its own entries. */
final class PbfBlock {
  private static final double NANODEGREES = 1e9;

  private final PbfFile file;
  private final Osmformat.PrimitiveBlock block;
  private final String[] words;

  PbfBlock(PbfFile file, Osmformat.PrimitiveBlock block) {
    this.file = file;
    this.block = block;
    words = new String[block.getStringtable().getSCount()];
  }

  List<Osmformat.PrimitiveGroup> groups() {
    return block.getPrimitivegroupList();
  }

  String word(int index) {
    if (index < 0 || index >= words.length) {
      throw file.damaged("a tag is missing from its block");
    }
    if (words[index] == null) {
      words[index] = block.getStringtable().getS(index).toStringUtf8();
    }
    return words[index];
  }

  Map<String, String> tags(List<Integer> keys, List<Integer> values) {
    if (keys.size() != values.size()) {
      throw file.damaged("a tag has no value");
    }
    Map<String, String> tags = new HashMap<>();
    for (int tag = 0; tag < keys.size(); tag++) {
      tags.put(word(keys.get(tag)), word(values.get(tag)));
    }
    return tags;
  }

  /** Null for a place beyond the poles, which is how a way marks a node that the file lacks. */
  @Nullable Coordinate place(long lon, long lat) {
    double north = (block.getLatOffset() + block.getGranularity() * lat) / NANODEGREES;
    double east = (block.getLonOffset() + block.getGranularity() * lon) / NANODEGREES;
    return Math.abs(north) > 90 ? null : new Coordinate(east, north);
  }
}
