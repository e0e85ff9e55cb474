/**
 * Shows a plan: layer styles ({@link org.fkso.report.Style}), printed maps and the interactive page
 * ({@link org.fkso.report.Report}), and the chart of a sweep ({@link org.fkso.report.SweepChart}).
 *
 * <p>The input is the result features with their {@code fk_} fields, each layer in its own
 * coordinate system or in none. No cost is computed here and no file is opened. Internal: no
 * compatibility is promised.
 */
package org.fkso.report;
