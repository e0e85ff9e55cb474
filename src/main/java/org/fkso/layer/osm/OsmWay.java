package org.fkso.layer.osm;

import org.fkso.layer.osm.profile.OsmTags;
import org.jspecify.annotations.Nullable;

/** A way as the file has it: the ids of its nodes, and those of its tags that the profile reads. */
final class OsmWay {
  final long id;
  final @Nullable String name;
  final OsmTags tags;
  final long[] nodes;

  OsmWay(long id, @Nullable String name, OsmTags tags, long[] nodes) {
    this.id = id;
    this.name = name;
    this.tags = tags;
    this.nodes = nodes;
  }
}
