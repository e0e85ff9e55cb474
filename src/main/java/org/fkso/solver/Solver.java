package org.fkso.solver;

import org.fkso.model.Answer;
import org.fkso.model.Engine;
import org.fkso.model.Goal;
import org.fkso.model.Monitor;
import org.fkso.model.Question;
import org.fkso.model.Settings;
import org.fkso.model.Workers;
import org.fkso.solver.capacity.CapacityEngine;
import org.fkso.solver.cover.CoverEngine;
import org.fkso.solver.travel.TieBreak;
import org.fkso.solver.travel.TravelEngine;

/** Hands each question to the engine for its family. */
public final class Solver implements Engine {
  private final Workers workers;

  public Solver(Workers workers) {
    this.workers = workers;
  }

  /** Of the plans that are equally good, the answer is one with much weight and little travel. */
  @Override
  public Answer solve(Question question, int[] start, Settings settings, Monitor monitor) {
    Engine engine = engineFor(question);
    if (settings.paperOnly() || !(engine instanceof CoverEngine)) {
      return engine.solve(question, start, settings, monitor);
    }
    Answer answer = engine.solve(question, start, TieBreak.leavingTime(settings), monitor);
    return new TieBreak(workers).improve(question, answer, settings, monitor);
  }

  /** The engine alone, for a caller to whom any of the equally good plans will do. */
  public Engine engineFor(Question question) {
    if (question.capacities().isPresent()) {
      return new CapacityEngine(workers);
    }
    return question.goal() instanceof Goal.LeastTravel
        ? new TravelEngine(workers)
        : new CoverEngine(workers);
  }
}
