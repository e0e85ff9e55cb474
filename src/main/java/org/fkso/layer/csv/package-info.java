/**
 * Delimited text as spreadsheets save it: layers, cost matrices and plain tables. Internal: no
 * compatibility is promised.
 */
package org.fkso.layer.csv;
