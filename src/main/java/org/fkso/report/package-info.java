/**
 * Shows a plan. {@code scene} reads its layers once, {@code map} and {@code chart} draw them on a
 * {@code canvas}, and {@code content} puts those drawings, the words and the tables into chapters.
 * The media are {@code print} (PNG, SVG and PDF), {@code web} and {@code style}.
 *
 * <p>No cost is computed here and no file is opened. Internal: no compatibility is promised.
 */
package org.fkso.report;
