package org.fkso.report.scene;

import java.util.List;

/**
 * Tinted areas of one kind: the coverage, the bands or the districts.
 *
 * @param shades in the order of drawing
 */
public record Shading(String heading, List<Shade> shades) {
  public static final Shading NONE = new Shading("", List.of());

  /**
   * The area of one tint.
   *
   * @param rings each as x, y, x, y …; a place is inside when an odd number of them hold it
   */
  public record Shade(String label, int colour, List<double[]> rings) {}

  public boolean isEmpty() {
    return shades.stream().allMatch(shade -> shade.rings().isEmpty());
  }
}
