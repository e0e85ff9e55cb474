package org.fkso.distance.support;

/** A point or a direction in space. */
public record Vector3(double x, double y, double z) {
  /** The vector at this index of an array of triples. */
  public static Vector3 at(double[] triples, int index) {
    return new Vector3(triples[3 * index], triples[3 * index + 1], triples[3 * index + 2]);
  }

  public void store(double[] triples, int index) {
    triples[3 * index] = x;
    triples[3 * index + 1] = y;
    triples[3 * index + 2] = z;
  }

  public Vector3 plus(Vector3 other) {
    return new Vector3(x + other.x, y + other.y, z + other.z);
  }

  public Vector3 minus(Vector3 other) {
    return new Vector3(x - other.x, y - other.y, z - other.z);
  }

  public Vector3 times(double factor) {
    return new Vector3(x * factor, y * factor, z * factor);
  }

  public double dot(Vector3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public Vector3 cross(Vector3 other) {
    return new Vector3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public Vector3 unit() {
    return times(1 / length());
  }

  public double squaredDistance(Vector3 other) {
    double dx = x - other.x;
    double dy = y - other.y;
    double dz = z - other.z;
    return dx * dx + dy * dy + dz * dz;
  }
}
