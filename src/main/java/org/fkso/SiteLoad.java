package org.fkso;

import java.util.OptionalDouble;

/**
 * How full an open site is.
 *
 * @param site the site's id
 * @param load the sum of the loads of the clients that are assigned to it
 * @param capacity empty when it has no limit
 */
public record SiteLoad(String site, double load, OptionalDouble capacity) {
  /** The load as a share of the capacity; empty without a limit, and 1 for a capacity of 0. */
  public OptionalDouble full() {
    return capacity.stream().map(most -> most == 0 ? 1 : load / most).findFirst();
  }
}
