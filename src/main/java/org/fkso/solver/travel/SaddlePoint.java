package org.fkso.solver.travel;

/**
 * A point of the relaxation and its multipliers. Any such point proves some bound.
 *
 * @param shares by site, how much of it is open (x)
 * @param leftOut by row, how much of it is not served
 * @param offers by position, what the client would pay for a trip, as a cost (λ / weight)
 * @param ofRows by row, what it pays to each open site that reaches it (μ)
 * @param ofBudgets by budget, the travel that a unit of price is worth (β)
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record SaddlePoint(
    double[] shares, double[] leftOut, double[] offers, double[] ofRows, double[] ofBudgets) {

  SaddlePoint copy() {
    return new SaddlePoint(
        shares.clone(), leftOut.clone(), offers.clone(), ofRows.clone(), ofBudgets.clone());
  }

  long bytes() {
    return (long) Double.BYTES * (shares.length + offers.length + 2L * ofRows.length);
  }
}
