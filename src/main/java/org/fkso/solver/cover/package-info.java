/**
 * The engine for covering questions. It turns a question into a series of cover graphs, and narrows
 * the answer from both sides: plans come from {@code roundcut} and {@code search}, proofs from
 * {@code bound} and {@code exact}. Internal.
 */
package org.fkso.solver.cover;
