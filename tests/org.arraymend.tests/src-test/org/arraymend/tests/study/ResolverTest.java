package org.arraymend.tests.study;

import static org.arraymend.tests.study.Bench.CHEBYSHEV;
import static org.arraymend.tests.study.Bench.LINE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.arraymend.compare.Contender;
import org.arraymend.core.Direction;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.Control;
import org.arraymend.core.problem.Fault;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.core.problem.Limits;
import org.arraymend.core.problem.NullConstraint;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Quantization;
import org.arraymend.core.sky.Region;
import org.arraymend.engine.Goal;
import org.arraymend.engine.Job;
import org.arraymend.engine.Tolerances;
import org.arraymend.model.AngleConvention;
import org.arraymend.model.Study;
import org.arraymend.study.Plan;
import org.arraymend.study.Resolver;
import org.arraymend.study.Work;
import org.arraymend.sweep.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResolverTest {
  private final Bench bench;

  ResolverTest(@TempDir Path folder) {
    bench = new Bench(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          shape='linear' elements='4' | 4 | 0 | 0 | 0.75
          shape='linear' elements='4' frequency='1GHz' | 4 | 0 | 0 | 0.75
          shape='linear' elements='4' frequency='599.584916MHz' spacing='0.2' | 4 | 0 | 0 | 0.6
          shape='planar' columns='4' rows='3' spacing='0.6' | 12 | 0.9 | 0.6 | 0
          shape='planar' columns='4' rows='3' spacingY='0.7' | 12 | 0.75 | 0.7 | 0
          shape='triangular' columns='4' rows='3' | 12 | 0.625 | 0.4330127 | 0
          shape='circular' elements='4' | 4 | 0 | -0.3183099 | 0
          shape='l-shaped' columns='4' rows='3' | 6 | 0 | 1 | 0
          """)
  void placesTheLastElement(String array, int size, double x, double y, double z) {
    var layout =
        bench.resolver().aperture(bench.study("<array " + array + "/>"), bench.folder()).layout();
    assertThat(layout.size()).isEqualTo(size);
    assertThat(layout.positions().getLast().minus(new Vector3(x, y, z)).length()).isLessThan(1e-6);
  }

  @Test
  void defaultsRestoreTheHealthyLevelFromTheHealthyRegion() {
    Job job = bench.plan(LINE + CHEBYSHEV).job();
    assertThat(job.goal()).isEqualTo(Goal.RESTORE);
    assertThat(job.problem().region()).isEqualTo(job.problem().healthy().region());
    assertThat(job.problem().limits()).isEqualTo(Limits.DEFAULT);
    assertThat(job.problem().healthy().steering()).isEqualTo(new Direction(90, 0));
    assertThat(job.method().optimizer()).isEqualTo("convex");
    assertThat(job.warnings()).isEmpty();
  }

  @Test
  void aTasksOwnPartsAddNullsAndReplaceTheRest() {
    Plan plan =
        bench.plan(
            """
            <array shape='planar' columns='8' rows='8'/>
            <null at='60:200'/><goal targetSll='-20'/><limits symmetric='true'/>
            <tolerances amplitudeError='0.5' phaseError='3'/>
            <run seed='7' evaluations='1e3' timeLimit='2'>
              <null from='50:10' to='55:20'/>
              <goal beamwidth='30x40'/>
              <limits control='phase' maxEfficiencyLoss='inf' maxEirpLoss='4' phaseBits='5'/>
            </run>
            """);
    Problem problem = plan.job().problem();
    assertThat(problem.nulls())
        .containsExactly(
            NullConstraint.at(new Direction(60, 200)),
            new NullConstraint(new Direction(50, 10), new Direction(55, 20), -60));
    assertThat(plan.job().goal()).isEqualTo(Goal.HOLD);
    assertThat(problem.region()).isEqualTo(new Region(30, 40));
    assertThat(problem.limits())
        .isEqualTo(
            new Limits(
                Control.PHASE, false, Double.POSITIVE_INFINITY, 4, new Quantization(5, 0, 0)));
    assertThat(plan.job().tolerances()).contains(new Tolerances(0.5, 3, 500));
    assertThat(plan.job().method().seed()).isEqualTo(7);
    assertThat(plan.job().method().evaluations()).hasValue(1000);
    assertThat(plan.timeLimitSeconds()).isEqualTo(OptionalDouble.of(2));
  }

  @Test
  void anglesFromBroadsideAreNinetyLessTheta() {
    Study study = bench.study(LINE + "<excitation steer='30'/><null at='-40'/>");
    study.setAngles(AngleConvention.BROADSIDE);
    Problem problem = bench.plan(study).job().problem();
    assertThat(problem.healthy().steering()).isEqualTo(new Direction(60, 0));
    assertThat(problem.nulls()).containsExactly(NullConstraint.at(new Direction(130, 0)));
  }

  @Test
  void aLayoutsFlagsAddToEveryKindOfFault() {
    Path layout =
        bench.write(
            "data/line.csv",
            "x,y,z,failed\n" + rows(8, n -> "0,0," + n / 2.0 + "," + (n == 8 ? 1 : 0)));
    Plan plan =
        bench.plan(
            """
            <array shape='layout' file='data\\line.csv'/>
            <scenario name='all' failed='1'>
              <fault elements='2' kind='stuck' amplitude='0.5' phase='90'/>
              <fault elements='3' kind='stuck-phase' phase='45'/>
              <fault elements='4' kind='stuck-amplitude' amplitude='0.25'/>
              <fault elements='5' kind='reduced-gain' gain='-20'/>
            </scenario>
            """);
    assertThat(plan.job().problem().faults())
        .containsExactly(
            Fault.dead(0),
            Fault.stuck(1, 0.5, 90),
            Fault.stuckPhase(2, 45),
            Fault.stuckAmplitude(3, 0.25),
            Fault.reducedGain(4, 0.1),
            Fault.dead(7));
    assertThat(plan.inputs()).containsExactly(layout);
  }

  /** At half a wavelength, a beam at θ needs the phase to fall by 180° cos θ an element. */
  @ParameterizedTest
  @CsvSource({"0, 60, -90, true", "-90, 60, -90, false", "0, 90, 0, false", "180, 0, 180, false"})
  void aWeightsFileIsSteeredOnlyWhereItLacksTheSteering(
      int step, int steer, double expected, boolean warned) {
    bench.write(
        "w.csv", "element,amplitude,phase_deg\n" + rows(16, n -> n + ",1," + (n * step % 360)));
    Job job =
        bench.plan(LINE + "<excitation weights='w.csv' steer='" + steer + "'/><analysis/>").job();
    Weights weights = job.problem().healthy().weights();
    double found = weights.get(1).times(weights.get(0).conjugate()).phaseDeg();
    assertThat(Math.IEEEremainder(found - expected, 360)).isCloseTo(0, within(1e-6));
    assertThat(job.warnings().stream().anyMatch(text -> text.contains("taken as a taper")))
        .isEqualTo(warned);
  }

  @Test
  void reusesTheHealthyArrayUntilItsPartsOrFilesChange() {
    bench.write("w.csv", "element,amplitude,phase_deg\n" + rows(16, n -> n + ",1,0"));
    Study study =
        bench.study(
            LINE + "<excitation weights='w.csv' steer='70'/><scenario name='a' failed='1'/>");
    Job first = bench.plan(study).job();
    HealthyArray healthy = first.problem().healthy();
    study.getScenarios().getFirst().setFailed("2");
    assertThat(bench.plan(study).job().problem().healthy()).isSameAs(healthy);
    assertThat(bench.plan(study).job().warnings()).isNotEmpty().isEqualTo(first.warnings());

    bench.write(
        "w.csv",
        "element,amplitude,phase_deg\n" + rows(16, n -> n + "," + (n == 1 ? 0.5 : 1) + ",0"));
    HealthyArray reread = bench.plan(study).job().problem().healthy();
    assertThat(reread.weights().get(0).abs()).isCloseTo(0.5, within(1e-12));
    assertThat(reread.array()).isSameAs(healthy.array());

    study.getArray().setSpacing(0.4);
    assertThat(bench.plan(study).job().problem().array().layout().width())
        .isCloseTo(6, within(1e-12));
  }

  @Test
  void aStudyWithoutTasksCorrectsEachScenario() {
    Study study =
        bench.study(LINE + "<scenario name='a' failed='1'/><scenario name='b' failed='2'/>");
    assertThat(Resolver.tasksOf(study))
        .map(task -> bench.resolver().resolve(study, bench.folder(), task).job().problem().faults())
        .containsExactly(List.of(Fault.dead(0)), List.of(Fault.dead(1)));
    assertThat(study.getTasks()).isEmpty();
  }

  @Test
  void readsTheListsOfTradeoffsAndSweeps() {
    assertThat(bench.plan(LINE + "<tradeoff beamwidths='20, 10.1..10.3:0.1'/>").work())
        .isEqualTo(new Work.TradeOff(List.of(10.1, 10.2, 10.3, 20.0)));
    var sweep = (Work.Sweep) bench.plan(LINE + "<sweep random='9' rates='0.01, 5 %'/>").work();
    assertThat(sweep.spec().cases()).isEqualTo(Cases.random(9, List.of(0.01, 0.05)));
  }

  @Test
  void aComparisonsSettingsGoToThoseWhoHaveThem() {
    var compare =
        (Work.Compare)
            bench
                .plan(
                    LINE
                        + "<comparison optimizer='bsa,pso,convex'><setting name='pso.population' value='12'/>"
                        + "<setting name='population' value='20'/></comparison>")
                .work();
    assertThat(compare.spec().contenders())
        .containsExactly(
            new Contender("bsa", Map.of("population", "20")),
            new Contender("pso", Map.of("population", "12")),
            new Contender("convex", Map.of()));
  }

  private static String rows(int count, IntFunction<String> row) {
    return String.join("\n", IntStream.rangeClosed(1, count).mapToObj(row).toList());
  }
}
