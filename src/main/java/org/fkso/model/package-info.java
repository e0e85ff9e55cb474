/**
 * The problem and its answer, by index: clients are {@code 0..n-1} and sites {@code 0..m-1}, in
 * input order. Nothing here knows geometry or files. Internal: no compatibility is promised.
 */
package org.fkso.model;
