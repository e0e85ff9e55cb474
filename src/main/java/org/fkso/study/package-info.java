/**
 * Features in, features out. {@code input} turns layers and options into a question, {@link
 * org.fkso.study.Planner} puts it to the solver, and {@code result} turns the answer into layers
 * and a summary. Internal: no compatibility is promised.
 */
package org.fkso.study;
