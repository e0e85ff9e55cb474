package org.fkso.layer;

/** The formats of an output: one GeoPackage, or a folder with files of one of the others. */
public enum Format {
  GPKG,
  SHP,
  GEOJSON,
  CSV
}
