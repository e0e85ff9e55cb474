/** The result layers that are computed from the ground: areas, and the roads as understood. */
package org.fkso.study.result.area;
