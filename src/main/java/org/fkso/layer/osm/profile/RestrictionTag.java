package org.fkso.layer.osm.profile;

import java.util.Collections;
import java.util.List;

/** What a relation's tags demand of a car at a turn. Rules that hold only at times are not read. */
public enum RestrictionTag {
  NOTHING,
  FORBIDS,
  ORDERS;

  public static RestrictionTag of(OsmTags relation) {
    List<String> cars = TravelMode.CAR.keys();
    String type = relation.get("type");
    boolean forCars =
        type.equals("restriction")
            || cars.stream().anyMatch(key -> type.equals("restriction:" + key));
    String sign =
        cars.stream()
            .map(key -> relation.get("restriction:" + key))
            .filter(value -> !value.isEmpty())
            .findFirst()
            .orElse(relation.get("restriction"));
    boolean atTimes = relation.has("hour_on") || relation.has("day_on") || sign.endsWith("_on_red");
    if (!forCars || atTimes || !Collections.disjoint(relation.entries("except"), cars)) {
      return NOTHING;
    }
    return sign.startsWith("no_") ? FORBIDS : sign.startsWith("only_") ? ORDERS : NOTHING;
  }
}
