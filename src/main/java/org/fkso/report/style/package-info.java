/** The styles with which a GIS draws the layers of a plan, as QML and as SLD. */
package org.fkso.report.style;
