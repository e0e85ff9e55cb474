package org.fkso.process;

import java.util.Map;
import org.fkso.Inputs;
import org.fkso.Options;
import org.fkso.PlanListener;

/** What the class of an operation in {@code plugin.xml} implements. */
interface Runner {
  /** The results by name. The descriptor picks the operation's outputs from them. */
  Map<String, Object> run(Inputs inputs, Options options, PlanListener listener);
}
