/** The clients and the sites: their rows, fields and positions. */
package org.fkso.study.input.place;
