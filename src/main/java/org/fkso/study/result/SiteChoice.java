package org.fkso.study.result;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * The sites of a plan, by their ids in input order, and the limits within which they were chosen.
 *
 * @param added the open ones that are not open today
 * @param closed today's that are not open
 * @param names by id, what the field "name" calls a site, where that says more than its id
 * @param existing how many the rules treat as existing
 * @param mayClose how many of those were allowed to close
 */
public record SiteChoice(
    List<String> opened,
    List<String> added,
    List<String> closed,
    Map<String, String> names,
    int candidates,
    int existing,
    int mayClose,
    OptionalInt k,
    OptionalDouble budget,
    OptionalDouble price) {}
