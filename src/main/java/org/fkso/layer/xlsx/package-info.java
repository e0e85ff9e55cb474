/** The sheets of an Excel workbook, as grids of text. Internal: no compatibility is promised. */
package org.fkso.layer.xlsx;
