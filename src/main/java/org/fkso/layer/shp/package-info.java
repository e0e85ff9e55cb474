/**
 * Shapefiles, after the ESRI Shapefile Technical Description. The code is the project's own because
 * H2GIS's driver needs the H2 database's classes and a {@code .shx}, and cannot read from a zip.
 * Internal: no compatibility is promised.
 */
package org.fkso.layer.shp;
