package org.fkso.model;

/** The one number of a question that is made as good as possible. */
public sealed interface Goal {
  /** The smallest free radius of the main rows at which every target is met. */
  record SmallestRadius() implements Goal {}

  /**
   * The least sum of the open sites' prices, in {@link Amounts#floor} units. With the price 1 for
   * each, that is the fewest sites.
   */
  record LeastPrice(Amounts prices) implements Goal {}

  /**
   * The most weight served among the target's rows, in {@link Amounts#ceiling} units. What the
   * target asks for does not count.
   */
  record MostWeight(Target among) implements Goal {}

  /**
   * The least sum over clients of weight, as the user knows it, × the costs to the sites that the
   * client counts on. Each client that could reach its need among all sites must get it.
   */
  record LeastTravel() implements Goal {}
}
