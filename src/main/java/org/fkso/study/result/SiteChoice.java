package org.fkso.study.result;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * The sites of a plan, by their ids in input order, and the limits within which they were chosen.
 *
 * @param added the open ones that do not exist today
 * @param closed the existing ones that are not open
 * @param existing how many exist today
 * @param mayClose how many of those were allowed to close
 */
public record SiteChoice(
    List<String> opened,
    List<String> added,
    List<String> closed,
    int candidates,
    int existing,
    int mayClose,
    OptionalInt k,
    OptionalDouble budget,
    OptionalDouble price) {}
