/** Lays out paper: the one sheet of a PNG or an SVG, and the pages of the PDF. */
package org.fkso.report.print;
