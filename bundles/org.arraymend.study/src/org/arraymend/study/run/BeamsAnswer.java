package org.arraymend.study.run;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.arraymend.engine.Job;
import org.arraymend.engine.JobChecks;
import org.arraymend.engine.Monitor;
import org.arraymend.engine.Result;
import org.arraymend.engine.Runner;
import org.arraymend.report.Angles;
import org.arraymend.report.BeamTable;
import org.arraymend.report.BeamTableFiles;
import org.arraymend.report.BeamTableText;
import org.arraymend.report.Numbers;
import org.arraymend.report.Origin;
import org.arraymend.report.SettingColumns;
import org.arraymend.report.html.HtmlReport;
import org.arraymend.store.shard.InOrder;
import org.arraymend.study.Expected;
import org.arraymend.study.Plan;

/**
 * The answer of a correction for several directions. Expectations are held against every beam.
 *
 * @param angles how its sentences give directions
 */
public record BeamsAnswer(BeamTable table, SettingColumns settings, Angles angles)
    implements Answer {
  /** One thread a beam is the most efficient; only threads that have no beam join in on one. */
  static BeamsAnswer of(Runner runner, Plan plan, Monitor monitor) {
    long start = System.nanoTime();
    List<Job> jobs = plan.beams();
    jobs.forEach(JobChecks::requireCorrectable);
    int workers = Math.min(jobs.size(), runner.threads());
    var each = new Runner(runner.catalog(), runner.threads() / workers);
    // A beam that is under way at a stop still counts, with its best weights so far.
    Monitor progressOnly =
        new Monitor() {
          @Override
          public void progress(Progress progress) {
            monitor.progress(progress);
          }
        };
    List<Optional<Result>> done = new ArrayList<>();
    new InOrder("beams", 0, jobs.size())
        .<Optional<Result>>run(
            0,
            workers,
            progressOnly,
            place ->
                place > 0 && monitor.shouldStop()
                    ? Optional.empty()
                    : Optional.of(each.correct(jobs.get((int) place), monitor.withoutProgress())),
            (result, place) -> done.add(result));
    var table =
        new BeamTable(
            jobs.stream().map(job -> job.problem().healthy().steering()).toList(),
            done.stream().takeWhile(Optional::isPresent).map(Optional::get).toList(),
            (System.nanoTime() - start) / 1e9);
    return new BeamsAnswer(table, SettingColumns.of(plan.job().problem()), plan.angles());
  }

  @Override
  public String text(Angles shown) {
    return BeamTableText.of(table, shown);
  }

  @Override
  public JsonObject json() {
    return BeamTableFiles.json(table);
  }

  @Override
  public Map<String, String> files(Angles shown) {
    return Map.of(BeamTableFiles.TABLE, BeamTableFiles.csv(table, settings));
  }

  @Override
  public Map<String, String> report(Angles shown, Origin origin, List<String> missed) {
    return HtmlReport.of(table, warnings(), shown, origin, missed);
  }

  @Override
  public boolean stoppedEarly() {
    return table.stoppedEarly();
  }

  @Override
  public String brief() {
    return BeamTableText.headline(table).toLowerCase(Locale.ROOT);
  }

  /** Each sentence once, with the beams that it holds for unless that is all of them. */
  @Override
  public List<String> warnings() {
    Map<String, List<Integer>> beams = new LinkedHashMap<>();
    for (int place = 0; place < table.results().size(); place++) {
      for (String sentence : table.results().get(place).warnings()) {
        beams.computeIfAbsent(sentence, first -> new ArrayList<>()).add(place + 1);
      }
    }
    List<String> warnings = new ArrayList<>();
    beams.forEach(
        (sentence, numbers) -> {
          String which =
              (numbers.size() == 1 ? "Beam " : "Beams ") + Numbers.ranges(numbers) + ": ";
          warnings.add((numbers.size() == table.directions().size() ? "" : which) + sentence);
        });
    return warnings;
  }

  @Override
  public List<String> shortfalls() {
    List<String> shortfalls = new ArrayList<>();
    for (int place : table.missed()) {
      String missed = String.join(" ", table.results().get(place).shortfalls());
      shortfalls.add("In " + BeamTableText.name(table, place, angles) + ": " + missed);
    }
    if (table.results().size() < table.directions().size()) {
      shortfalls.add("The table was stopped before all of its beams were done.");
    }
    return shortfalls;
  }

  @Override
  public List<Reading> readings(Expected expected) {
    List<Reading> readings = new ArrayList<>();
    for (int place = 0; place < table.results().size(); place++) {
      for (Reading reading : new ResultAnswer(table.results().get(place)).readings(expected)) {
        readings.add(reading.within("beam " + (place + 1)));
      }
    }
    if (table.results().size() < table.directions().size()) {
      readings.add(Reading.UNFINISHED);
    }
    return readings;
  }
}
