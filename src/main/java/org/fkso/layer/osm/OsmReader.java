package org.fkso.layer.osm;

import crosby.binary.Osmformat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fkso.layer.base.BadFileException;
import org.fkso.layer.base.FieldType;
import org.fkso.layer.base.LayerBuilder;
import org.fkso.layer.base.Limits;
import org.fkso.layer.base.Request;
import org.fkso.layer.base.Shapes;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * Reads the drivable ways as lines. One pass finds the ways and a second their nodes, so memory
 * grows with the roads and not with the file.
 */
public final class OsmReader {
  private static final double NANODEGREES = 1e9;

  private static final class Way {
    final long[] nodes;
    final @Nullable Object[] values;

    Way(long[] nodes, @Nullable Object[] values) {
      this.nodes = nodes;
      this.values = values;
    }
  }

  private final Request request;
  private final PbfFile file;
  private final List<Way> ways = new ArrayList<>();
  private long vertices;
  private long[] nodes = {};
  private @Nullable Coordinate[] places = {};

  private OsmReader(Request request) {
    this.request = request;
    this.file = new PbfFile(request.file());
  }

  public static SimpleFeatureCollection read(Request request) throws IOException {
    if (request.layer() != null) {
      request.choose(List.of("roads"));
    }
    OsmReader reader = new OsmReader(request);
    reader.file.forEachBlock(reader::readWays);
    if (reader.ways.isEmpty()) {
      throw new BadFileException(
          request.file() + " holds no road that a car may use. Use an extract with highway ways.");
    }
    reader.nodes = reader.wantedNodes();
    reader.places = new Coordinate[reader.nodes.length];
    reader.file.forEachBlock(reader::readNodes);
    return reader.lines().layer("roads", request.crsOr(() -> DefaultGeographicCRS.WGS84));
  }

  private void readWays(Osmformat.PrimitiveBlock block) {
    String[] words = new String[block.getStringtable().getSCount()];
    Map<String, String> tags = new HashMap<>();
    for (Osmformat.PrimitiveGroup group : block.getPrimitivegroupList()) {
      for (Osmformat.Way way : group.getWaysList()) {
        if (way.getKeysCount() != way.getValsCount()) {
          throw file.damaged("a tag of way " + way.getId() + " has no value");
        }
        tags.clear();
        for (int tag = 0; tag < way.getKeysCount(); tag++) {
          tags.put(word(block, words, way.getKeys(tag)), word(block, words, way.getVals(tag)));
        }
        if (tags.containsKey("highway")) {
          Driving.of(tags).ifPresent(driving -> add(way, tags, driving));
        }
      }
    }
  }

  private String word(Osmformat.PrimitiveBlock block, String[] words, int index) {
    if (index < 0 || index >= words.length) {
      throw file.damaged("a tag is missing from its block");
    }
    if (words[index] == null) {
      words[index] = block.getStringtable().getS(index).toStringUtf8();
    }
    return words[index];
  }

  private void add(Osmformat.Way way, Map<String, String> tags, Driving driving) {
    vertices += way.getRefsCount();
    Limits.VERTICES.check(vertices, request.file());
    Limits.expectFeatures(ways.size() + 1L, request.file());
    long[] ids = new long[way.getRefsCount()];
    for (int i = 0; i < ids.length; i++) {
      ids[i] = (i == 0 ? 0 : ids[i - 1]) + way.getRefs(i);
    }
    @Nullable Object[] values = {
      way.getId(), tags.get("name"), tags.get("highway"), driving.oneway(), driving.speedKmh()
    };
    ways.add(new Way(ids, values));
  }

  private long[] wantedNodes() {
    long[] ids = ways.stream().flatMapToLong(way -> Arrays.stream(way.nodes)).toArray();
    Arrays.sort(ids);
    int count = 0;
    for (long id : ids) {
      if (count == 0 || id != ids[count - 1]) {
        ids[count++] = id;
      }
    }
    return Arrays.copyOf(ids, count);
  }

  private void readNodes(Osmformat.PrimitiveBlock block) {
    for (Osmformat.PrimitiveGroup group : block.getPrimitivegroupList()) {
      for (Osmformat.Node node : group.getNodesList()) {
        place(block, node.getId(), node.getLon(), node.getLat());
      }
      Osmformat.DenseNodes dense = group.getDense();
      if (dense.getLonCount() != dense.getIdCount() || dense.getLatCount() != dense.getIdCount()) {
        throw file.damaged("some nodes have no position");
      }
      long id = 0;
      long lon = 0;
      long lat = 0;
      for (int i = 0; i < dense.getIdCount(); i++) {
        id += dense.getId(i);
        lon += dense.getLon(i);
        lat += dense.getLat(i);
        place(block, id, lon, lat);
      }
    }
  }

  private void place(Osmformat.PrimitiveBlock block, long id, long lon, long lat) {
    int node = Arrays.binarySearch(nodes, id);
    if (node >= 0) {
      places[node] =
          new Coordinate(
              (block.getLonOffset() + block.getGranularity() * lon) / NANODEGREES,
              (block.getLatOffset() + block.getGranularity() * lat) / NANODEGREES);
    }
  }

  /** A way that leaves the extract is cut there, and never bridged by a straight line. */
  private LayerBuilder lines() {
    LayerBuilder layer = new LayerBuilder(request);
    layer.field("osm_id", FieldType.LONG);
    layer.field("name", FieldType.TEXT);
    layer.field("highway", FieldType.TEXT);
    layer.field("oneway", FieldType.TEXT);
    layer.field("maxspeed", FieldType.REAL);
    int cut = 0;
    List<Coordinate> run = new ArrayList<>();
    for (Way way : ways) {
      boolean whole = true;
      for (long id : way.nodes) {
        Coordinate place = places[Arrays.binarySearch(nodes, id)];
        if (place == null) {
          whole = false;
          finish(run, way, layer);
        } else {
          run.add(place);
        }
      }
      finish(run, way, layer);
      cut += whole ? 0 : 1;
    }
    if (cut > 0) {
      request
          .warnings()
          .accept(
              "%s lacks nodes of %s of its roads, which end there. An extract with complete ways has them."
                  .formatted(request.file(), cut));
    }
    return layer;
  }

  private static void finish(List<Coordinate> run, Way way, LayerBuilder layer) {
    if (run.size() > 1) {
      layer.add(Shapes.line(run.toArray(Coordinate[]::new)), way.values);
    }
    run.clear();
  }
}
