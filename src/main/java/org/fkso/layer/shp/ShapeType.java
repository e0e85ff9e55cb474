package org.fkso.layer.shp;

/** The numbers of the {@code .shp} format. A type with heights is 10 more, with measures 20. */
final class ShapeType {
  static final int NULL = 0;
  static final int POINT = 1;
  static final int LINE = 3;
  static final int POLYGON = 5;
  static final int MULTIPOINT = 8;
  static final int MULTIPATCH = 31;
  static final int WITH_Z = 10;

  // The kinds of a multipatch's part. All others are outer rings.
  static final int TRIANGLE_STRIP = 0;
  static final int TRIANGLE_FAN = 1;
  static final int INNER_RING = 3;

  static final int FILE_CODE = 9994;
  static final int FILE_HEADER = 100;
  static final int RECORD_HEADER = 8;

  private ShapeType() {}
}
