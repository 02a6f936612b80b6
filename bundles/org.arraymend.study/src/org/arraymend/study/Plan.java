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
 * @param work what to do with the job
 * @param inputs the data files that were read
 * @param elementNames from the layout file; empty where it has none
 * @param frequencyHz as the study or its layout file gives it
 * @param timeLimitSeconds after which the best result so far is to be handed back
 * @param angles how directions are printed
 * @param expectations what the result must show
 * @param provenance the study that all this came from
 */
public record Plan(
    Job job,
    Work work,
    List<Path> inputs,
    List<String> elementNames,
    OptionalDouble frequencyHz,
    OptionalDouble timeLimitSeconds,
    Angles angles,
    List<Expected> expectations,
    Provenance provenance) {}
