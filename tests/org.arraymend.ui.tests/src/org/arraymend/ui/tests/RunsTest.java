package org.arraymend.ui.tests;

import static org.arraymend.ui.tests.Screen.act;
import static org.arraymend.ui.tests.Screen.await;
import static org.arraymend.ui.tests.Screen.choose;
import static org.arraymend.ui.tests.Screen.get;
import static org.arraymend.ui.tests.Screen.openTab;
import static org.arraymend.ui.tests.Screen.press;
import static org.arraymend.ui.tests.Screen.see;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import org.arraymend.model.Study;
import org.arraymend.study.StudyFiles;
import org.arraymend.ui.StudyRuns;
import org.arraymend.ui.session.Finished;
import org.arraymend.ui.session.ForeignStudy;
import org.arraymend.ui.session.Worker;
import org.arraymend.ui.views.Views;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Runs in the background: Cancel, and answers that come too late. */
class RunsTest extends WorkbenchUser {
  private static final String HELD = LINE + "<goal beamwidth=\"16\"/>\n";

  @BeforeEach
  void closeTheGate() {
    Gate.open = false;
  }

  @AfterEach
  void openTheGate() {
    Gate.open = true;
  }

  @Test
  void cancelHandsBackTheResultSoFar() throws IOException {
    open(HELD + "<run optimizer=\"gate\"/>\n");
    show(Views.RESULTS);
    await("the run", () -> Gate.WAITING.get() == 1);
    see("Sidelobe level (dB)|-30.00|");
    press("Cancel");
    assertTrue(finished().stoppedEarly());
    see("Stopped early");
  }

  @Test
  void anEditEndsTheRunThatItOvertakes() throws IOException {
    open(HELD + "<run optimizer=\"gate\"/>\n");
    await("the run", () -> Gate.WAITING.get() == 1);
    press("Live");
    dragOver(3, 3);
    await("its end", () -> Gate.WAITING.get() == 0);
    see("Not run yet");
  }

  @Test
  void aLateResultDoesNotReplaceANewerOne() throws IOException {
    open(HELD + "<run optimizer=\"gate\"><setting name=\"deaf\" value=\"true\"/></run>\n");
    show(Views.RESULTS);
    await("the run", () -> Gate.WAITING.get() == 1);
    openTab("Tasks");
    choose("OptimizerTask.optimizer", "convex");
    Finished newer = finished();
    see("Method: convex");
    assertEquals(1, Gate.WAITING.get());
    Gate.open = true;
    await(
        "the old run to end",
        () -> org.eclipse.core.runtime.jobs.Job.getJobManager().find(Worker.class).length == 0);
    assertSame(newer, finished());
    see("Method: convex");
  }

  @Test
  void undoBringsAResultBackWithoutARun() throws IOException {
    open(LINE);
    Finished first = finished();
    dragOver(20, 20);
    assertEquals(4, finished().result().orElseThrow().job().problem().faults().size());
    menu("Edit", "Undo");
    await("a clean study", () -> !isDirty());
    assertSame(first, finished());
  }

  @Test
  void anotherEditorsStudyFeedsTheSameViews() throws IOException {
    Study study = StudyFiles.load(Files.writeString(folder.resolve("other.study"), study(LINE)));
    StudyRuns.run(get(WorkbenchUser::page), study.getScenarios().getFirst());
    see("3 failed (1, 2, 9)");
    act(() -> study.getScenarios().getFirst().setFailed("7"));
    see("1 failed (7)");
    see("Method: convex");
    act(() -> ForeignStudy.sessionOf(study).close());
  }
}
