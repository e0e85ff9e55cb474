/**
 * What a report says, as chapters of text, tables and drawings. The PDF and the web page both show
 * these, so a new table or chart is added here alone.
 */
package org.fkso.report.content;
