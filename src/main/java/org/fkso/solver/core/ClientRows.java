package org.fkso.solver.core;

/**
 * The rows that a cover graph starts from, before any merge. All numbers are whole.
 *
 * @param needs by row
 * @param weights by row; a row of weight 0 is left out
 * @param targets by row, the one target that it belongs to
 * @param asked by target, the weight to serve
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ClientRows(int[] needs, double[] weights, int[] targets, double[] asked) {}
