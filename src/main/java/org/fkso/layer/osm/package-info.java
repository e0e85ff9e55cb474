/** The drivable ways of an OpenStreetMap PBF file. Internal: no compatibility is promised. */
package org.fkso.layer.osm;
