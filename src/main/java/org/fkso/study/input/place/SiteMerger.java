package org.fkso.study.input.place;

import static org.fkso.FksoException.badInput;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fkso.Option;
import org.fkso.distance.Reprojection;
import org.fkso.option.OptionValues;
import org.fkso.text.Words;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.filter.identity.FeatureIdImpl;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Makes one layer of the candidates and the existing sites, in the candidates' coordinate system.
 * An existing site that has a candidate's id and place is that candidate. Any other whose id is
 * taken gets a prefix; a matrix knows sites only by their ids, so there that is an error.
 */
final class SiteMerger {
  private static final String PREFIX = "existing-";

  /** Two files may well give one station's position from different surveys. */
  private static final double SAME_SITE_METRES = 50;

  private final Source candidates;
  private final Source existing;
  private final OptionValues options;
  private final boolean matrix;
  private final Consumer<String> warnings;
  private final List<String> ids = new ArrayList<>();

  /** For each existing site, its position among all sites. */
  private final int[] merged;

  private SiteMerger(
      Source candidates,
      Source existing,
      OptionValues options,
      boolean matrix,
      Consumer<String> warnings) {
    this.candidates = candidates;
    this.existing = existing;
    this.options = options;
    this.matrix = matrix;
    this.warnings = warnings;
    this.merged = new int[existing.size()];
  }

  static InputLayers.AllSites merge(
      Source candidates,
      Source existing,
      OptionValues options,
      boolean matrix,
      Consumer<String> warnings) {
    if (!matrix) {
      SiteMerger merger = new SiteMerger(candidates, existing, options, false, warnings);
      return new InputLayers.AllSites(
          merger.layer(), Arrays.stream(merger.merged).sorted().boxed().toList());
    }
    // A matrix refers to the whole layers, also when only some of their rows take part.
    SiteMerger merger =
        new SiteMerger(candidates.whole(), existing.whole(), options, true, warnings);
    Source whole = merger.layer();
    Set<Integer> today = new HashSet<>();
    IntStream.range(0, existing.size())
        .forEach(at -> today.add(merger.merged[existing.row(at) - 1]));
    Set<Integer> rows = new TreeSet<>(today);
    IntStream.range(0, candidates.size()).forEach(at -> rows.add(candidates.row(at) - 1));
    List<Integer> taking = List.copyOf(rows);
    return new InputLayers.AllSites(
        whole.select(taking),
        IntStream.range(0, taking.size())
            .filter(at -> today.contains(taking.get(at)))
            .boxed()
            .toList());
  }

  private Source layer() {
    matchIds();
    int[] asExisting = new int[ids.size()];
    Arrays.fill(asExisting, -1);
    IntStream.range(0, merged.length).forEach(at -> asExisting[merged[at]] = at);
    MergedFields fields = new MergedFields(candidates, existing);
    boolean spatial = candidates.hasGeometry() || existing.hasGeometry();
    CoordinateReferenceSystem crs = (candidates.hasGeometry() ? candidates : existing).crs(options);
    SimpleFeatureType type = fields.type(spatial, crs);
    IntFunction<@Nullable Geometry> moved = existingShapes(crs);
    List<SimpleFeature> features = new ArrayList<>();
    List<String> origins = new ArrayList<>();
    for (int site = 0; site < asExisting.length; site++) {
      boolean candidate = site < candidates.size();
      List<@Nullable Object> values = fields.values(candidate ? site : -1, asExisting[site]);
      if (candidate && candidates.hasShape(site)) {
        values.add(0, candidates.geometry(site));
      } else if (spatial) {
        values.add(0, asExisting[site] < 0 ? null : moved.apply(asExisting[site]));
      }
      features.add(new SimpleFeatureImpl(values, type, new FeatureIdImpl("" + (site + 1))));
      origins.add(candidate ? candidates.where(site) : existing.where(asExisting[site]));
    }
    return Source.merged(
        candidates.name() + " with " + existing.name(), type, features, ids, origins);
  }

  private IntFunction<@Nullable Geometry> existingShapes(@Nullable CoordinateReferenceSystem crs) {
    CoordinateReferenceSystem own = existing.crs(options);
    if (!matrix) {
      candidates.requireGeometry();
      existing.requireGeometry();
    }
    if ((own == null) != (crs == null) && existing.hasGeometry()) {
      if (matrix) {
        return site -> null;
      }
      throw (own == null ? existing : candidates).noCrs("");
    }
    Reprojection move =
        own == null || crs == null || CRS.equalsIgnoreMetadata(own, crs)
            ? null
            : Reprojection.between(own, crs);
    if (move != null) {
      move.warning().ifPresent(warnings);
    }
    return site -> {
      Geometry shape = existing.hasShape(site) ? existing.geometry(site) : null;
      return move == null || shape == null ? shape : move.apply(shape, existing.where(site));
    };
  }

  private void matchIds() {
    if (options.isSet(Option.SITE_ID)
        && !hasIdField(candidates, true)
        && !hasIdField(existing, true)) {
      candidates.field(Option.SITE_ID, options);
    }
    ids.addAll(idsOf(candidates));
    Map<String, Integer> taken = new HashMap<>();
    IntStream.range(0, ids.size()).forEach(site -> taken.put(ids.get(site), site));
    List<String> own = idsOf(existing);
    Set<String> used = new HashSet<>(ids);
    used.addAll(own);
    PlaceGaps gaps = new PlaceGaps(candidates, existing, options);
    boolean named = hasIdField(existing, false);
    List<String> renamed = new ArrayList<>();
    for (int site = 0; site < merged.length; site++) {
      String id = own.get(site);
      Integer twin = taken.get(id);
      if (twin != null && isSameSite(gaps.metres(twin, site), named)) {
        merged[site] = twin;
        continue;
      }
      if (twin != null && matrix) {
        throw badInput(
            ("%s and %s have the same id, %s, so the matrix cannot tell them apart. Give each site an"
                    + " id of its own, in a field called id or named with --site-id.")
                .formatted(candidates.where(twin), existing.where(site), Words.quote(id)));
      }
      if (twin != null || (!named && !matrix)) {
        do {
          id = PREFIX + id;
        } while (!used.add(id));
        renamed.add(id);
      }
      merged[site] = ids.size();
      ids.add(id);
    }
    if (named && !renamed.isEmpty()) {
      warnings.accept(
          "Some ids of %s are those of other sites in %s, so the plan calls them %s."
              .formatted(existing.name(), candidates.name(), Words.list(renamed, 5)));
    }
  }

  /** Where no position tells, an id that the user gave for a matrix does. */
  private boolean isSameSite(double metres, boolean named) {
    if (Double.isNaN(metres)) {
      return matrix && named && hasIdField(candidates, false);
    }
    return metres <= (named ? SAME_SITE_METRES : PlaceGaps.ONE_PLACE_METRES);
  }

  private boolean hasIdField(Source layer, boolean chosenOnly) {
    boolean chosen = options.isSet(Option.SITE_ID) && layer.find(options.text(Option.SITE_ID)) >= 0;
    return chosen || (!chosenOnly && layer.find("id") >= 0);
  }

  /** A layer that lacks the field of {@code --site-id} has its usual ids. */
  private List<String> idsOf(Source layer) {
    OptionValues own = hasIdField(layer, true) ? options : options.with(Option.SITE_ID, null);
    return RowIds.of(layer, Option.SITE_ID, own, matrix, warnings);
  }
}
