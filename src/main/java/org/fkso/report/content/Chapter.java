package org.fkso.report.content;

import java.util.List;

/**
 * A part of a report under one heading.
 *
 * @param id its anchor in the web page
 */
public record Chapter(String id, String heading, List<ReportBlock> blocks) {}
