package org.fkso;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.fkso.study.result.Aim;
import org.fkso.study.result.PlanFigures;
import org.fkso.study.result.Proof;
import org.fkso.study.result.SummaryJson;
import org.fkso.study.result.SummaryText;
import org.fkso.study.result.SweepTable;

/** A plan's key figures, and what is proven about it. No number is rounded. */
public final class Summary {
  private final PlanFigures plan;

  Summary(PlanFigures plan) {
    this.plan = plan;
  }

  /** This summary with more warnings, such as those that a host meets while writing the plan. */
  public Summary withWarnings(List<String> more) {
    return new Summary(plan.withWarnings(more));
  }

  /** The command that made the plan. */
  public Command command() {
    return plan.run().command();
  }

  /** {@code radius}, {@code sites}, {@code price}, {@code weight} or {@code travel}. */
  public String goal() {
    return plan.aim().word();
  }

  /** The most sites that were allowed, where the question sets that. */
  public OptionalInt k() {
    return plan.choice().k();
  }

  /** The most that could be spent, where the question sets that. */
  public OptionalDouble budget() {
    return plan.choice().budget();
  }

  /** What the open sites cost together; empty without {@link Option#PRICE}. */
  public OptionalDouble price() {
    return plan.choice().price();
  }

  /**
   * The smallest radius that meets the targets; or the largest {@link Option#RADIUS}, where that
   * was given. For a median without one, it is the largest reach.
   */
  public double radius() {
    return plan.radius();
  }

  /** The largest reach of a served client, which may be below a given radius. */
  public double largestReach() {
    return plan.largestReach();
  }

  /** The sum over clients of weight × the costs to the sites that they count on. */
  public double travel() {
    return plan.travel();
  }

  /** {@code m}, {@code min}, the planar unit, or {@code cost} when it is unknown. */
  public String unit() {
    return plan.unit();
  }

  /** No plan under the same rules has a smaller radius. Present where that is the goal. */
  public OptionalDouble lowerBound() {
    return plan.bound(Aim.RADIUS);
  }

  /** No plan under the same rules has fewer sites. Present where that is the goal. */
  public OptionalInt sitesLowerBound() {
    return plan.bound(Aim.SITES).stream().mapToInt(sites -> (int) sites).findFirst();
  }

  /** No plan under the same rules has a lower price. Present where that is the goal. */
  public OptionalDouble priceLowerBound() {
    return plan.bound(Aim.PRICE);
  }

  /** No plan under the same rules serves more weight. Present where that is the goal. */
  public OptionalDouble weightUpperBound() {
    return plan.bound(Aim.WEIGHT);
  }

  /** No plan under the same rules has less travel. Present where that is the goal. */
  public OptionalDouble travelLowerBound() {
    return plan.bound(Aim.TRAVEL);
  }

  /**
   * The distance between the plan and its bound, as a share of the larger. Empty for evaluate
   * without capacities.
   */
  public OptionalDouble gap() {
    return plan.gap();
  }

  /** Whether it is proven that no plan under the same rules is better. */
  public boolean optimal() {
    return plan.optimal();
  }

  /**
   * The factor of the round-or-cut algorithm: the radius is at most this times the lower bound.
   * Empty unless the costs are known to be a metric and its proof covers the rules.
   */
  public OptionalInt guarantee() {
    return plan.proof().map(Proof::guarantee).orElse(OptionalInt.empty());
  }

  /** The ids of the open sites, existing ones included, in input order. */
  public List<String> opened() {
    return plan.choice().opened();
  }

  /** The ids of the existing sites that the plan closes. */
  public List<String> closed() {
    return plan.choice().closed();
  }

  /** How many clients have their reach within the radius. */
  public int servedClients() {
    return plan.service().servedClients();
  }

  /** The weight of the served clients. */
  public double servedWeight() {
    return plan.service().servedWeight();
  }

  /** The weight of all clients. */
  public double totalWeight() {
    return plan.service().totalWeight();
  }

  /** How many clients are not served, the unreachable ones included. */
  public int outliers() {
    return plan.outliers();
  }

  /** How many clients can reach fewer open sites than they need. */
  public int unreachable() {
    return plan.unreachable();
  }

  /** How well the plan serves all clients. */
  public ServiceLevel service() {
    return plan.service();
  }

  /** Every target and standard, with an entry for each group of one. */
  public List<TargetResult> targets() {
    return plan.targets();
  }

  /** The network of {@link Option#BEFORE}, or else of the existing sites. */
  public Optional<Baseline> before() {
    return plan.before();
  }

  /** The figures by {@link Option#REPORT_BY}; none without it. */
  public List<GroupResult> groups() {
    return plan.groups();
  }

  /** The figures for each need, rising. */
  public List<GroupResult> needs() {
    return plan.needs();
  }

  /** With capacities, how full each open site is, in the order of {@link #opened}. */
  public List<SiteLoad> loads() {
    return plan.loads();
  }

  /**
   * What the failure of each open site would do, in the order of {@link #opened}. It ignores
   * capacities.
   */
  public List<Outage> outages() {
    return plan.outages();
  }

  /** Whether the run was cancelled, so that this is only the best plan so far. */
  public boolean stopped() {
    return plan.run().stopped();
  }

  /** The time from the start until there was this plan. */
  public double seconds() {
    return plan.run().seconds();
  }

  /** What the planner should know about the input. */
  public List<String> warnings() {
    return plan.run().warnings();
  }

  /** The summary as one line of JSON; {@code docs/output.md} lists its keys. */
  public String toJson() {
    return SummaryJson.of(plan);
  }

  /** The summaries of a sweep as one line of JSON, under the key {@code plans}. */
  public static String toJson(List<Summary> sweep) {
    return SummaryJson.of(sweep.stream().map(summary -> summary.plan).toList());
  }

  /** The summaries of a sweep as a table for people. */
  public static String toString(List<Summary> sweep) {
    return SweepTable.text(sweep.stream().map(summary -> summary.plan).toList());
  }

  /** A few lines for people. Their wording may change. */
  @Override
  public String toString() {
    return SummaryText.of(plan);
  }
}
