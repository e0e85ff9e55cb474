package org.fkso.layer.base;

import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/**
 * A layer to write, with the text of its styles.
 *
 * @param features walked more than once, and never held in memory
 */
public record StyledLayer(
    String name, SimpleFeatureCollection features, @Nullable String qml, @Nullable String sld) {}
