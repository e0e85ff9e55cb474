/**
 * Draws a scene as a still map on any canvas: the projection, the insets, the layers, the names and
 * the legend.
 */
package org.fkso.report.map;
