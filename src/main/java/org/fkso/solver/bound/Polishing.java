package org.fkso.solver.bound;

import java.util.ArrayList;
import java.util.List;
import org.fkso.solver.core.Effort;

/**
 * Takes a relaxation to its end, for a caller that spends far more on what follows and inherits its
 * error. Cuts are sought more often than usual, and once the near ones are in, the far ones too.
 */
public final class Polishing {
  private static final int NEAR_RESTARTS = 12;
  private static final int MOST_RESTARTS = 150;

  /** Once the near cuts are in, it ends at this much work. A large graph gets no far cuts. */
  private static final long MOST_WORK = 2_500_000_000L;

  private static final int MOST_WIDE_ROWS = 25_000;

  /** It ends when the last third of the restarts gained at most this share of what is missing. */
  private static final double TRIFLE = 0.03;

  private final Relaxation lp;
  private final List<Double> shortfalls = new ArrayList<>();
  private LpPoint bestPoint;
  private Cuts bestCuts;
  private long work;

  public Polishing(Relaxation lp) {
    this.lp = lp;
    bestPoint = lp.point();
    bestCuts = lp.cuts();
  }

  /** Runs the solver from one restart to the next. */
  public void advance(Effort effort) {
    long before = effort.used();
    int done = shortfalls.size();
    if (lp.takesCuts() && done % 2 == 0) {
      lp.renewCuts(done >= NEAR_RESTARTS && lp.graph().rowCount() <= MOST_WIDE_ROWS, effort);
    }
    lp.iterate(false, effort);
    work += effort.used() - before;
    shortfalls.add(lp.certificate().shortfall());
    if (lp.latest().shortfall() <= lp.certificate().shortfall()) {
      bestPoint = lp.point();
      bestCuts = lp.cuts();
    }
  }

  public boolean isDone() {
    int done = shortfalls.size();
    double missing = lp.certificate().shortfall();
    return done >= MOST_RESTARTS
        || (done > NEAR_RESTARTS && work > MOST_WORK)
        || (done >= 2 * NEAR_RESTARTS
            && shortfalls.get(2 * done / 3) - missing <= TRIFLE * Math.abs(missing));
  }

  /** The relaxation at its strongest point, which new cuts may have set back since. */
  public Relaxation best() {
    return new Relaxation(lp.graph(), bestPoint, bestCuts);
  }
}
