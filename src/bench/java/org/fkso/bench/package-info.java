/** Measures speed and memory. Nothing here is shipped; docs/benchmarks.md gives the method. */
package org.fkso.bench;
