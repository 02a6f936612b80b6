package org.arraymend.tests.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OdesignTest {
  private static String viewpoint() throws IOException {
    return Files.readString(Odesign.BUNDLE.resolve("description/arraymend.odesign"));
  }

  @Test
  void everyNameLeadsSomewhereAndEveryServiceIsUsed() throws Exception {
    assertThat(Odesign.faultsOf(viewpoint())).isEmpty();
  }

  /** Sirius's editor raises it, and Sirius then does not register the viewpoint. */
  @Test
  void theVersionIsOneThatSiriusAccepts() throws IOException {
    assertThat(viewpoint()).contains("version=\"12.0.0.2017041100\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "model::NullSpec | model::Zero | no class Zero",
        "self.scenarios | self.cases | no feature cases",
        "row('depth') | row('deep') | no feature deep",
        "featureName=\"from\" | featureName=\"start\" | no feature start",
        "self.title() | self.title(self) | no service title/1",
        "self.keptIn() | self.name | unused service keptIn/0",
        "design.LinkServices | design.Links | no services class",
        "name=\"Discard\" | name=\"Drop\" | no target for",
        "taper.svg | tapir.svg | no file",
        "urn:arraymend:study | urn:other | no model"
      })
  void aBrokenNameIsFound(String sound, String broken, String fault) throws Exception {
    assertThat(Odesign.faultsOf(viewpoint().replace(sound, broken)))
        .anyMatch(found -> found.startsWith(fault));
  }
}
