/**
 * The ways of an OpenStreetMap PBF file, with their barriers and turn restrictions. Internal: no
 * compatibility is promised.
 */
package org.fkso.layer.osm;
