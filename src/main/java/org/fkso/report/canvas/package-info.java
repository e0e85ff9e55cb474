/**
 * Surfaces to draw on (PNG, SVG and PDF) behind one interface, with the colours, point symbols and
 * lettering that every medium shares. Nothing here knows what a plan is.
 */
package org.fkso.report.canvas;
