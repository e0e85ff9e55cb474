/**
 * What there is to show of a plan: its layers, read once and brought to one coordinate system, and
 * the classes and symbols of its clients and sites.
 */
package org.fkso.report.scene;
