package org.arraymend.study;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.arraymend.engine.Job;
import org.arraymend.report.Angles;

/**
 * A task, checked and ready to run. It is immutable, and holds nothing of the model.
 *
 * @param job for the engine
 * @param beams the job for each direction of a beam table, in its order, of which {@code job} is
 *     the first; empty where the task has no table
 * @param work what to do with the job
 * @param inputs the data files that were read
 * @param elementNames from the layout file; empty where it has none
 * @param frequencyHz as the study or its layout file gives it
 * @param wavelengthMetres at that frequency and the wave's speed
 * @param timeLimitSeconds after which the best result so far is to be handed back
 * @param angles how directions are printed
 * @param expectations what the result must show
 * @param exports further formats for the weights
 * @param provenance the study that all this came from
 */
public record Plan(
    Job job,
    List<Job> beams,
    Work work,
    List<Path> inputs,
    List<String> elementNames,
    OptionalDouble frequencyHz,
    OptionalDouble wavelengthMetres,
    OptionalDouble timeLimitSeconds,
    Angles angles,
    List<Expected> expectations,
    List<ExportFormat> exports,
    Provenance provenance) {

  /** The plan of one direction of the beam table, from 0, as if it had been asked for alone. */
  public Plan forBeam(int index) {
    return new Plan(
        beams.get(index),
        List.of(),
        work,
        inputs,
        elementNames,
        frequencyHz,
        wavelengthMetres,
        timeLimitSeconds,
        angles,
        expectations,
        exports,
        provenance);
  }
}
