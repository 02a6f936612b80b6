package org.arraymend.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          corect                                         | did you mean 'correct'
          --linear 8                                     | command must come before --linear
          correct                                        | --linear, --planar
          correct --linear                               | --linear needs a value
          correct --linear 8 --linear 9                  | --linear is given twice
          correct --linear 8 --planar 4x4                | --linear and --planar
          correct --linear eight                         | --linear: .*'eight'
          correct --linear 99999999                      | --linear: .*16,384
          correct --planar 100000x100000                 | --planar: .*16,384
          correct --planar 8                             | --planar: .*16x8
          correct --linear 8 --spacing 1e9               | --spacing: .*limit
          correct --linear 8 --spacing 0.5x0.6           | --spacing: .*one spacing
          correct --linear 8 --frequency fast            | --frequency: .*110MHz
          correct --linear 8 --faild 2                   | did you mean '--failed'
          correct --linear 8 --failed 0                  | --failed: .*1 to 8
          correct --linear 8 --failed 1-2000000000       | --failed: .*1 to 8
          correct --linear 8 --failed 1, 2               | without spaces
          correct --planar 4x4 --failed-rows 5           | --failed-rows: .*1 to 4
          correct --linear 8 --stuck 7=0.5               | --stuck: .*7=0.5@90
          correct --linear 8 --stuck 7=1@0 --failed 7    | --stuck: .*two faults
          correct --linear 8 --taper chebychev:30        | --taper: .*did you mean 'chebyshev'
          correct --linear 8 --taper chebyshev:abc       | --taper: .*'abc'
          correct --linear 8 --taper binomial --failed 2 | target level or a beamwidth
          correct --linear 8 --optimizer convx           | --optimizer: .*did you mean 'convex'
          correct --linear 8 --objective masc            | --objective: .*did you mean 'mask'
          correct --linear 8 --optimizer bsa --set populaton=9 | --set: .*did you mean 'population'
          correct --linear 8 --control amplitde          | --control: .*did you mean 'amplitude'
          correct --linear 8 --beamwidth NaN             | --beamwidth: .*'NaN'
          correct --linear 8 --target-sll 30             | --target-sll: .*negative
          correct --linear 8 --steer 200                 | --steer: .*180
          correct --planar 4x4 --angles broadside        | --angles: .*line
          correct --linear 8 --null 90                   | --null: .*inside the main lobe
          correct --linear 8 --null 40-50                | --null: .*40\\.\\.50
          correct --linear 8 --phase-bits 0              | --phase-bits: .*bits
          correct --linear 8 --attenuator 0.5            | --attenuator: .*step:range
          correct --linear 8 --threads 0                 | --threads:
          correct --linear 8 --time-limit soon           | --time-limit: .*5m
          correct --layout missing.csv                   | --layout: .*missing.csv
          correct --layout bad.csv                       | bad.csv, line 3: .*'abc'
          correct --layout bad.csv --spacing 0.5         | --spacing: .*own positions
          correct --linear 8 --weights two.csv           | --weights: .*2 weights.*8 elements
          correct --linear 8 --polarisation rhpc         | --polarisation: .*rhcp
          correct --linear 8 --coupling-model current    | needs --coupling
          correct --linear 8 --out two.csv               | --out: .*not a folder
          correct --linear 8 --export cst --out fix      | needs a frequency .--frequency
          correct --linear 8 --plugins nowhere           | --plugins: .*nowhere
          tradeoff --linear 8 --beamwidths 10..5         | --beamwidths: .*upward
          tradeoff --linear 8 --beamwidth 30             | with --beamwidths
          tradeoff --linear 8 --target-sll -20           | no target
          ide missing.study                              | missing.study
          """)
  void isRefusedInOneSentenceThatNamesTheCause(String line, String cause, @TempDir Path folder) {
    var terminal = new Terminal(folder);
    terminal.write("bad.csv", "x,y,z\n0,0,0\n0,0,abc\n");
    terminal.write("two.csv", "element,amplitude,phase_deg\n1,1,0\n2,1,0\n");
    Outcome outcome = terminal.call(line).expect(2);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).matches("error: .*[.?]\n").containsPattern(cause);
  }
}
