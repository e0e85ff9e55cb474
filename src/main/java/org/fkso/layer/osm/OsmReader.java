package org.fkso.layer.osm;

import crosby.binary.Osmformat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.fkso.layer.base.BadFileException;
import org.fkso.layer.base.FieldType;
import org.fkso.layer.base.InputFiles;
import org.fkso.layer.base.LayerBuilder;
import org.fkso.layer.base.Limits;
import org.fkso.layer.base.Request;
import org.fkso.layer.base.Shapes;
import org.fkso.layer.osm.profile.OsmTags;
import org.fkso.layer.osm.profile.Passage;
import org.fkso.layer.osm.profile.TagFields;
import org.fkso.layer.osm.profile.TravelMode;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;

/**
 * Reads the ways of a PBF file as lines. One pass finds the ways and the turn restrictions, and a
 * second their nodes, so memory grows with the roads and not with the file.
 */
public final class OsmReader {
  private static final String LAYER = "roads";

  private final Request request;
  private final PbfFile file;
  private final List<OsmWay> ways = new ArrayList<>();
  private final RestrictionReader restrictions;

  /** Most ways have the same few sets of tags, and share them. */
  private final Map<OsmTags, OsmTags> distinctTags = new HashMap<>();

  private long vertices;

  private OsmReader(Request request) {
    this.request = request;
    file = new PbfFile(request.file());
    restrictions = new RestrictionReader(file);
  }

  /** Reads the ways that a car may use, as {@link OsmExtract#drivable} describes them. */
  public static SimpleFeatureCollection read(Request request) throws IOException {
    if (request.layer() != null) {
      request.choose(List.of(LAYER));
    }
    SimpleFeatureCollection drivable = new OsmReader(request).extract().drivable();
    if (drivable.isEmpty()) {
      throw new BadFileException(
          request.file() + " holds no road that a car may use. Use an extract with highway ways.");
    }
    return drivable;
  }

  /** Reads everything that some mode of travel needs. */
  public static OsmExtract readExtract(Path pbf, Consumer<String> warnings) {
    Request request = new Request(pbf, null, null, null, "--roads", null, warnings);
    return InputFiles.read(pbf, () -> new OsmReader(request).extract());
  }

  private OsmExtract extract() throws IOException {
    file.forEachBlock(this::readWaysAndRelations);
    if (ways.isEmpty()) {
      throw new BadFileException(
          request.file() + " holds no road and no path. Use an extract with highway ways.");
    }
    NodeTable nodes = new NodeTable(file, ways);
    file.forEachBlock(nodes::read);
    WayLayers layers = new WayLayers();
    ways.forEach(way -> layers.add(way, nodes));
    if (layers.cutCount > 0) {
      request
          .warnings()
          .accept(
              "%s lacks nodes of %s of its roads, which end there. An extract with complete ways has them."
                  .formatted(request.file(), layers.cutCount));
    }
    CoordinateReferenceSystem crs = request.crsOr(() -> DefaultGeographicCRS.WGS84);
    return new OsmExtract(
        layers.all.layer(LAYER, crs),
        layers.drivable.layer(LAYER, crs),
        nodes.barriers,
        restrictions.resolve(ways, nodes));
  }

  private void readWaysAndRelations(PbfBlock block) {
    for (Osmformat.PrimitiveGroup group : block.groups()) {
      for (Osmformat.Way way : group.getWaysList()) {
        Map<String, String> tags = block.tags(way.getKeysList(), way.getValsList());
        if (Passage.isWay(new OsmTags(tags))) {
          add(way, tags);
        }
      }
      group.getRelationsList().forEach(relation -> restrictions.read(block, relation));
    }
  }

  private void add(Osmformat.Way way, Map<String, String> tags) {
    vertices += way.getRefsCount();
    Limits.VERTICES.check(vertices, request.file());
    Limits.expectFeatures(ways.size() + 1L, request.file());
    long[] ids = new long[way.getRefsCount()];
    for (int i = 0; i < ids.length; i++) {
      ids[i] = (i == 0 ? 0 : ids[i - 1]) + way.getRefs(i);
    }
    String name = tags.get("name");
    tags.keySet().removeIf(key -> !OsmTags.matters(key));
    OsmTags shared = distinctTags.computeIfAbsent(new OsmTags(tags), first -> first);
    ways.add(new OsmWay(way.getId(), name, shared, ids));
  }

  /** The two layers of an extract, which share their lines. */
  private final class WayLayers {
    final LayerBuilder all = new LayerBuilder(request);
    final LayerBuilder drivable = new LayerBuilder(request);
    int cutCount;
    private final Map<OsmTags, String> packed = new HashMap<>();
    private final Map<OsmTags, Passage> forCars = new HashMap<>();

    WayLayers() {
      for (LayerBuilder layer : List.of(all, drivable)) {
        layer.field("osm_id", FieldType.LONG);
        layer.field("name", FieldType.TEXT);
      }
      all.field(TagFields.PACKED, FieldType.TEXT);
      drivable.field("highway", FieldType.TEXT);
      drivable.field("oneway", FieldType.TEXT);
      drivable.field("maxspeed", FieldType.REAL);
    }

    /** A way that leaves the extract is cut there, and never bridged by a straight line. */
    void add(OsmWay way, NodeTable nodes) {
      List<List<Coordinate>> runs = new ArrayList<>(List.of(new ArrayList<>()));
      for (long id : way.nodes) {
        Coordinate place = nodes.place(id);
        if (place == null) {
          runs.add(new ArrayList<>());
        } else {
          runs.get(runs.size() - 1).add(place);
        }
      }
      OsmTags tags = way.tags;
      if (runs.size() > 1) {
        cutCount++;
        // A ferry's duration is that of its whole length.
        tags = new OsmTags(new HashMap<>(tags.map()));
        tags.map().remove("duration");
      }
      for (List<Coordinate> run : runs) {
        if (run.size() > 1) {
          add(way, tags, Shapes.line(run.toArray(Coordinate[]::new)));
        }
      }
    }

    private void add(OsmWay way, OsmTags tags, LineString line) {
      @Nullable Object[] tagged = {
        way.id, way.name, packed.computeIfAbsent(tags, same -> TagFields.pack(same.map()))
      };
      all.add(line, tagged);
      Passage car = forCars.computeIfAbsent(tags, same -> Passage.of(same, TravelMode.CAR));
      if (car.isOpen()) {
        String oneway = car.backwardKmh() == 0 ? "yes" : car.forwardKmh() == 0 ? "-1" : "no";
        double kmh = car.forwardKmh() > 0 ? car.forwardKmh() : car.backwardKmh();
        @Nullable Object[] values = {way.id, way.name, tags.map().get("highway"), oneway, kmh};
        drivable.add(line, values);
      }
    }
  }
}
