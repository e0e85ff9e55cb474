/**
 * Delimited text as spreadsheets save it, read and written. Internal: no compatibility is promised.
 */
package org.fkso.layer.csv;
