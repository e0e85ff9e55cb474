package org.fkso.solver;

import org.fkso.model.Answer;
import org.fkso.model.Engine;
import org.fkso.model.Monitor;
import org.fkso.model.Question;
import org.fkso.model.Settings;
import org.fkso.model.Workers;
import org.fkso.solver.cover.CoverEngine;

/** Hands each question to the engine for its family. */
public final class Solver implements Engine {
  private final Workers workers;

  public Solver(Workers workers) {
    this.workers = workers;
  }

  @Override
  public Answer solve(Question question, int[] start, Settings settings, Monitor monitor) {
    return new CoverEngine(workers).solve(question, start, settings, monitor);
  }
}
