/** The charts: weight served against cost, and the steps of a sweep. */
package org.fkso.report.chart;
