package org.fkso.report;

import org.geotools.api.feature.simple.SimpleFeature;

/**
 * A row of the sites layer, with its outage figures.
 *
 * @param name empty when the layer gives none
 * @param worst NaN when a served client would have no site left at any distance
 */
record Site(
    String id,
    String name,
    double x,
    double y,
    boolean open,
    boolean existing,
    int clients,
    double weight,
    int lost,
    double lostWeight,
    int backup,
    double worst)
    implements Place {
  private static final int LONGEST_LABEL = 32;

  static Site of(SimpleFeature feature, Ground ground) {
    double[] at = ground.point(feature.getDefaultGeometry());
    return new Site(
        Fields.text(feature, "fk_id"),
        name(feature),
        at[0],
        at[1],
        Fields.whole(feature, "fk_open") == 1,
        Fields.whole(feature, "fk_exists") == 1,
        Fields.whole(feature, "fk_clients"),
        Fields.number(feature, "fk_weight"),
        Fields.whole(feature, "fk_lost"),
        Fields.number(feature, "fk_lost_w"),
        Fields.whole(feature, "fk_backup"),
        Fields.number(feature, "fk_worst"));
  }

  private static String name(SimpleFeature feature) {
    return feature.getFeatureType().getAttributeDescriptors().stream()
        .map(field -> field.getLocalName())
        .filter("name"::equalsIgnoreCase)
        .findFirst()
        .map(field -> Fields.text(feature, field).strip())
        .orElse("");
  }

  /** The name or else the id, on one short line. */
  String label() {
    String text = (name.isEmpty() ? id : name).replaceAll("\\s+", " ");
    return text.codePointCount(0, text.length()) <= LONGEST_LABEL
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_LABEL - 1)).strip() + "…";
  }

  Mark mark() {
    if (!open) {
      return Mark.CLOSED;
    }
    return existing ? Mark.EXISTING : Mark.OPEN;
  }
}
