/**
 * GeoPackage features and attribute tables, through SQLite. Internal: no compatibility is promised.
 */
package org.fkso.layer.gpkg;
