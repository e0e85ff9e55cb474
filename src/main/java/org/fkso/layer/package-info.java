/**
 * Files to GeoTools features and back. {@link org.fkso.layer.Layers} reads and {@link
 * org.fkso.layer.Output} writes; each format has a subpackage. In every feature x is east and y is
 * north. Internal: no compatibility is promised.
 */
package org.fkso.layer;
