package org.arraymend.ui.session;

import java.util.List;
import org.arraymend.core.problem.Problem;
import org.arraymend.engine.Job;
import org.arraymend.study.Plan;

/** A task that is ready to run. */
public record Order(Plan plan) {

  /**
   * Equal for orders that give the same answer. The resolver hands out the same healthy array for
   * as long as its part of the study, and its files, are unchanged.
   */
  List<Object> key() {
    Job job = plan.job();
    Problem problem = job.problem();
    return List.of(
        problem.healthy(),
        problem.faults(),
        problem.nulls(),
        problem.limits(),
        problem.region(),
        problem.key(),
        plan.beams().stream().map(beam -> beam.problem().healthy().steering()).toList(),
        plan.exports(),
        plan.frequencyHz(),
        job.goal(),
        job.method(),
        job.tolerances(),
        plan.work(),
        plan.timeLimitSeconds(),
        plan.angles(),
        plan.expectations());
  }

  public String name() {
    return plan.provenance().task();
  }
}
