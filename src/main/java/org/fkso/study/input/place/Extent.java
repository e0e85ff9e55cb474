package org.fkso.study.input.place;

import static org.fkso.FksoException.badInput;

import java.util.Arrays;
import java.util.function.Consumer;
import org.fkso.Option;
import org.fkso.distance.Points;
import org.fkso.option.OptionValues;
import org.fkso.text.Words;

/**
 * Where on the earth a layer lies, to notice a wrong coordinate system. The box is in three
 * dimensions, so the date line and the poles are places like any other.
 */
public final class Extent {
  private static final double EARTH_RADIUS_KM = 6371;

  /** Nearer than this, layers may well be meant as they are: a town served from its neighbours. */
  private static final double FAR_KM = 50;

  /** A layer of one or two points has no shape from which to tell that it is out of place. */
  private static final int TELLING_POINTS = 3;

  private static final class SpaceBox {
    private final double[] low = new double[3];
    private final double[] high = new double[3];

    static SpaceBox of(Points points, boolean swapped) {
      SpaceBox box = new SpaceBox();
      Arrays.fill(box.low, Double.POSITIVE_INFINITY);
      Arrays.fill(box.high, Double.NEGATIVE_INFINITY);
      for (int i = 0; i < points.size(); i++) {
        double lon = Math.toRadians(swapped ? points.y(i) : points.x(i));
        double lat = Math.toRadians(swapped ? points.x(i) : points.y(i));
        box.include(0, Math.cos(lat) * Math.cos(lon));
        box.include(1, Math.cos(lat) * Math.sin(lon));
        box.include(2, Math.sin(lat));
      }
      return box;
    }

    void include(int axis, double value) {
      low[axis] = Math.min(low[axis], value);
      high[axis] = Math.max(high[axis], value);
    }

    double diagonalKm() {
      return kilometres(high[0] - low[0], high[1] - low[1], high[2] - low[2]);
    }

    double gapKm(SpaceBox other) {
      double[] gap = new double[3];
      Arrays.setAll(
          gap, i -> Math.max(0, Math.max(low[i] - other.high[i], other.low[i] - high[i])));
      return kilometres(gap[0], gap[1], gap[2]);
    }

    static double kilometres(double x, double y, double z) {
      return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(x * x + y * y + z * z) / 2));
    }
  }

  private final String name;
  private final Option crsOption;
  private final Points lonLat;
  private final SpaceBox box;

  private Extent(String name, Option crsOption, Points lonLat) {
    this.name = name;
    this.crsOption = crsOption;
    this.lonLat = lonLat;
    this.box = SpaceBox.of(lonLat, false);
  }

  public static Extent of(Source source, Points lonLat) {
    return new Extent(source.name(), source.role().crs, lonLat);
  }

  /** Whether two sets of longitudes and latitudes lie as near as the layers of one study do. */
  static boolean areNear(Points ones, Points others) {
    return ones.size() > 0
        && others.size() > 0
        && SpaceBox.of(ones, false).gapKm(SpaceBox.of(others, false)) <= FAR_KM;
  }

  /** Refuses layers that lie much farther apart than they are wide, and warns of doubtful ones. */
  public void requireNear(Extent other, OptionValues options, Consumer<String> warnings) {
    double gap = box.gapKm(other.box);
    double width = Math.max(box.diagonalKm(), other.box.diagonalKm());
    if (gap <= FAR_KM || gap <= width / 4 || options.isSet(Option.ALLOW_FAR)) {
      return;
    }
    double swappedGap = SpaceBox.of(lonLat, true).gapKm(other.box);
    boolean swapped = swappedGap <= FAR_KM && swappedGap < gap / 10;
    String message =
        "The layers lie far apart: %s km between %s and %s. %s If they are right, add --allow-far."
            .formatted(
                Words.number(Math.rint(gap)),
                name,
                other.name,
                swapped
                    ? "Latitude and longitude seem to be swapped in one of them: exchange its two"
                        + " coordinates, so that x is the longitude."
                    : "One of them may have the wrong coordinate system, such as another UTM zone:"
                        + " set it with %s or %s."
                            .formatted(crsOption.dashed(), other.crsOption.dashed()));
    boolean telling = Math.max(lonLat.size(), other.lonLat.size()) >= TELLING_POINTS;
    if (swapped || (telling && gap > 2 * width)) {
      throw badInput(message);
    }
    warnings.accept(message);
  }
}
