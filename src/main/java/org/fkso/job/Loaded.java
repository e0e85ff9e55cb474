package org.fkso.job;

import java.util.List;
import org.fkso.JobListener;
import org.fkso.study.Planner;
import org.fkso.study.input.StudyInputs;
import org.fkso.study.result.PlanResult;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/**
 * A job's inputs, with the layers that its maps depend on.
 *
 * @param sites the candidates, or else the existing sites, or else the clients that a grid covers
 */
record Loaded(
    StudyInputs inputs,
    SimpleFeatureCollection clients,
    SimpleFeatureCollection sites,
    @Nullable SimpleFeatureCollection roads) {
  /** Makes the job's plans, but first refuses a map that could not be drawn afterwards. */
  List<PlanResult> plans(JobSpec job, JobListener listener) {
    MapFiles.requireDrawable(job, clients, sites);
    return Planner.plans(job.command(), inputs, job.options(), listener);
  }
}
