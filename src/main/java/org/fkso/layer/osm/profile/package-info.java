/**
 * What OpenStreetMap's tags mean for a traveller. {@link org.fkso.layer.osm.profile.Passage} puts
 * together the answers of small parsers, one for each tag or family of tags. The same profile
 * serves a PBF file and every layer that keeps such tags in its fields. Internal: no compatibility
 * is promised.
 */
package org.fkso.layer.osm.profile;
