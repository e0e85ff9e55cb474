package org.fkso.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A row for each client: so many open sites (its need, the paper's ℓ) within a radius. A question
 * has its main rows, and further ones for each standard. Targets that hold the same object share
 * its rows.
 */
public final class Rows {
  private final int[] needs;
  private final double @Nullable [] radii;

  private Rows(int[] needs, double @Nullable [] radii) {
    if (Arrays.stream(needs).anyMatch(need -> need < 1)) {
      throw new IllegalArgumentException("a need is 1 or more");
    }
    this.needs = needs.clone();
    this.radii = radii;
  }

  /** Rows whose common radius is what {@link Goal.SmallestRadius} makes small. */
  public static Rows withFreeRadius(int[] needs) {
    return new Rows(needs, null);
  }

  /** Rows with one radius; {@link Double#MAX_VALUE} counts every site that can be reached. */
  public static Rows within(int[] needs, double radius) {
    double[] radii = new double[needs.length];
    Arrays.fill(radii, radius);
    return new Rows(needs, radii);
  }

  /** Rows with a finite radius each. */
  public static Rows within(int[] needs, double[] radii) {
    return new Rows(needs, radii.clone());
  }

  public int need(int client) {
    return needs[client];
  }

  public int[] needs() {
    return needs.clone();
  }

  public boolean hasFreeRadius() {
    return radii == null;
  }

  /** The client's own radius, or {@code free} if these rows have none. */
  public double radius(int client, double free) {
    return radii == null ? free : radii[client];
  }

  /** The largest radius, or {@code free} if these rows have none. */
  public double largestRadius(double free) {
    return radii == null ? free : Arrays.stream(radii).max().orElse(0);
  }

  /** Whether these nearest sites serve the client's row. */
  public boolean isServed(int client, Nearest nearest, double free) {
    return nearest.cost(client, needs[client] - 1) <= radius(client, free);
  }
}
