/** The interactive page: one HTML file with its data, its scripts and Leaflet inside. */
package org.fkso.report.web;
