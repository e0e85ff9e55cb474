/**
 * GeoJSON (RFC 7946), with the {@code crs} member of its 2008 predecessor. Internal: no
 * compatibility is promised.
 */
package org.fkso.layer.geojson;
