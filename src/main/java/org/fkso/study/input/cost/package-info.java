/** What a trip costs: straight distances, roads or a matrix, as the options choose. */
package org.fkso.study.input.cost;
