/**
 * The rules that CSV files and workbooks share: where the header is, what a number looks like, and
 * which columns hold a position. Internal: no compatibility is promised.
 */
package org.fkso.layer.table;
