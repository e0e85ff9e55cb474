/** Layers and options as a question: the places, their costs, and the planner's rules. */
package org.fkso.study.input;
