package org.fkso.layer.osm.profile;

import java.util.List;

/** Who travels. */
public enum TravelMode {
  CAR,
  FOOT,
  /** A fire engine or an ambulance on a call. */
  EMERGENCY;

  /** A walker's speed on every kind of way. */
  public static final double WALKING_KMH = 5;

  /** The keys that speak of this traveller, from the most specific, which decides. */
  List<String> keys() {
    return switch (this) {
      case CAR -> List.of("motorcar", "motor_vehicle", "vehicle");
      case FOOT -> List.of("foot");
      case EMERGENCY -> List.of("emergency", "motorcar", "motor_vehicle", "vehicle");
    };
  }
}
