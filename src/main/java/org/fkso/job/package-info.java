/**
 * Files in, files out: loading layers, checking destinations, writing plans and maps, sweeps and
 * batches. Internal: no compatibility is promised.
 */
package org.fkso.job;
