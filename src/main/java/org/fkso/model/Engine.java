package org.fkso.model;

/** Answers one family of questions, each with a plan and a proven bound. */
public interface Engine {
  /**
   * Solves the question.
   *
   * @param start the sites of an earlier plan, or none. If that plan is valid here, the answer is
   *     no worse
   */
  Answer solve(Question question, int[] start, Settings settings, Monitor monitor);
}
