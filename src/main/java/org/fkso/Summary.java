package org.fkso;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.fkso.model.Demand;
import org.jspecify.annotations.Nullable;

/** A plan's key figures, and what is proven about it. No number is rounded. */
public final class Summary {
  final Options options;
  final @Nullable Proof proof;
  final BigDecimal exactServedWeight;
  final BigDecimal exactTotalWeight;
  final int existing;

  private final Command command;
  private final OptionalInt k;
  private final double radius;
  private final double largestReach;
  private final String unit;
  private final List<String> opened;
  private final int servedClients;
  private final int outliers;
  private final int unreachable;
  private final List<Outage> outages;
  private final boolean stopped;
  private final double seconds;
  private final List<String> warnings;

  Summary(
      Run run,
      Study study,
      Service service,
      Outages outages,
      OptionalInt k,
      @Nullable Proof proof,
      boolean stopped) {
    Demand demand = study.demand();
    this.options = run.options;
    this.proof = proof;
    this.exactServedWeight = demand.weight(service.served().mapToDouble(demand::units).sum());
    this.exactTotalWeight = demand.totalWeight();
    this.existing = study.problem.existing().length;
    this.command = run.command;
    this.k = k;
    this.radius = service.radius;
    this.largestReach = service.served().mapToDouble(service::reach).max().orElse(0);
    this.unit = study.unit;
    this.opened = Arrays.stream(service.open).mapToObj(study.sites.ids()::get).toList();
    this.servedClients = (int) service.served().count();
    this.outliers = demand.clientCount() - servedClients;
    this.unreachable =
        (int) service.clients().mapToDouble(service::reach).filter(Double::isInfinite).count();
    this.outages = outages.all();
    this.stopped = stopped;
    this.seconds = run.seconds();
    this.warnings = run.warnings();
  }

  private Summary(Summary plan, List<String> warnings) {
    this.options = plan.options;
    this.proof = plan.proof;
    this.exactServedWeight = plan.exactServedWeight;
    this.exactTotalWeight = plan.exactTotalWeight;
    this.existing = plan.existing;
    this.command = plan.command;
    this.k = plan.k;
    this.radius = plan.radius;
    this.largestReach = plan.largestReach;
    this.unit = plan.unit;
    this.opened = plan.opened;
    this.servedClients = plan.servedClients;
    this.outliers = plan.outliers;
    this.unreachable = plan.unreachable;
    this.outages = plan.outages;
    this.stopped = plan.stopped;
    this.seconds = plan.seconds;
    this.warnings = warnings;
  }

  /** This summary with more warnings, such as those that a host meets while writing the plan. */
  public Summary withWarnings(List<String> more) {
    return new Summary(this, Stream.concat(warnings.stream(), more.stream()).distinct().toList());
  }

  /** The command that made the plan. */
  public Command command() {
    return command;
  }

  /** The most sites that were allowed, where the question sets that. */
  public OptionalInt k() {
    return k;
  }

  /** The smallest radius that meets the target; or {@link Option#RADIUS}, where that was given. */
  public double radius() {
    return radius;
  }

  /** The largest reach of a served client, which may be below a given radius. */
  public double largestReach() {
    return largestReach;
  }

  /** {@code m}, {@code min}, the planar unit, or {@code cost} when it is unknown. */
  public String unit() {
    return unit;
  }

  /** No plan has a smaller radius. Present for solve and sweep. */
  public OptionalDouble lowerBound() {
    return bound(Goal.RADIUS);
  }

  /** No plan has fewer sites. Present for cover without k. */
  public OptionalInt sitesLowerBound() {
    return bound(Goal.SITES).stream().mapToInt(sites -> (int) sites).findFirst();
  }

  /** No plan serves more weight. Present for cover with k. */
  public OptionalDouble weightUpperBound() {
    return bound(Goal.WEIGHT);
  }

  private OptionalDouble bound(Goal goal) {
    return proof != null && proof.goal() == goal
        ? OptionalDouble.of(proof.bound())
        : OptionalDouble.empty();
  }

  /** The distance between the plan and its bound, as a share of the larger. Empty for evaluate. */
  public OptionalDouble gap() {
    return proof == null ? OptionalDouble.empty() : OptionalDouble.of(proof.gap());
  }

  /** Whether it is proven that no plan is better. */
  public boolean optimal() {
    return proof != null && proof.optimal();
  }

  /**
   * The factor of the round-or-cut algorithm: the radius is at most this times the lower bound.
   * Empty unless the costs are known to be a metric.
   */
  public OptionalInt guarantee() {
    return proof == null ? OptionalInt.empty() : proof.guarantee();
  }

  /** The ids of the open sites, existing ones included, in input order. */
  public List<String> opened() {
    return opened;
  }

  /** How many clients have their reach within the radius. */
  public int servedClients() {
    return servedClients;
  }

  /** The weight of the served clients. */
  public double servedWeight() {
    return exactServedWeight.doubleValue();
  }

  /** The weight of all clients. */
  public double totalWeight() {
    return exactTotalWeight.doubleValue();
  }

  /** How many clients are not served, the unreachable ones included. */
  public int outliers() {
    return outliers;
  }

  /** How many clients can reach fewer open sites than they need. */
  public int unreachable() {
    return unreachable;
  }

  /** What the failure of each open site would do, in the order of {@link #opened}. */
  public List<Outage> outages() {
    return outages;
  }

  /** Whether the run was cancelled, so that this is only the best plan so far. */
  public boolean stopped() {
    return stopped;
  }

  /** The time from the start until there was this plan. */
  public double seconds() {
    return seconds;
  }

  /** What the planner should know about the input. */
  public List<String> warnings() {
    return warnings;
  }

  /** The summary as one line of JSON; {@code docs/output.md} lists its keys. */
  public String toJson() {
    return SummaryJson.of(this);
  }

  /** The summaries of a sweep as one line of JSON, under the key {@code plans}. */
  public static String toJson(List<Summary> sweep) {
    return SummaryJson.of(sweep);
  }

  /** The summaries of a sweep as a table for people. */
  public static String toString(List<Summary> sweep) {
    return SummaryText.of(sweep);
  }

  /** A few lines for people. Their wording may change. */
  @Override
  public String toString() {
    return SummaryText.of(this);
  }
}
