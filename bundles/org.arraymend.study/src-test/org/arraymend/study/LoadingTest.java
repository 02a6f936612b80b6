package org.arraymend.study;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.model.ModelFactory;
import org.arraymend.model.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoadingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <array shape='linear' elemnts='8'/> | no attribute 'elemnts': did you mean 'elements'?
          <aray/> | cannot hold <aray>: did you mean 'array'?
          <goal/><goal/> | only one <goal>
          <array elements='8'/> | needs 'shape'
          <array shape='line'/> | did you mean 'linear'?
          <array shape='linear' elements='8.5'/> | whole number
          <array shape='linear' elements='1e30'/> | too large
          <array shape='linear' spacing='0,5'/> | with a point for decimals
          <array shape='linear' spacing='NaN'/> | must be a number
          <limits symmetric='yes'/> | true or false
          <scenario name='edge'/><run scenario='egde'/> | did you mean 'edge'?
          <run scenario='other.study#edge'/> | There is no scenario
          <scenario name='a' name='b'/> | twice
          <scenario name=a/> | straight quotes
          <scenario name='R&D'/> | Write & as &amp;
          <scenario name='&secret;'/> | entities are refused
          <scenario name='a/><goal/> | closing quote
          <scenario>1-3</scenario> | values go in attributes
          <scenario></run> | still open
          <!-- open | never closed
          """)
  void namesTheLineAndCauseAndKeepsTheText(String line, String cause) {
    String text = "<study version='1'>\n\n" + line + "\n</study>\n";
    StudyResource resource = Samples.resource(text);
    assertThat(resource.getErrors())
        .singleElement()
        .satisfies(error -> assertThat(error.getMessage()).contains(cause))
        .satisfies(error -> assertThat(error.getLine()).isEqualTo(3));
    assertThat(resource.text()).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,false,\\n", "UTF-8,true,\\r\\n", "UTF-16LE,true,\\r\\n", "UTF-16BE,false,\\r"})
  void savesEveryEncodingBackByteForByte(
      String charset, boolean marked, String newline, @TempDir Path folder) throws IOException {
    String text =
        (marked ? "\ufeff" : "") + Samples.text(1).replace("\n", newline.translateEscapes());
    Path file = Files.write(folder.resolve("a.study"), text.getBytes(Charset.forName(charset)));
    Study study = StudyFiles.load(file);
    assertThat(study.getDescription()).endsWith("θ");
    assertThat(((StudyResource) study.eResource()).lineOf(study.getGoal(), null)).isEqualTo(21);
    StudyFiles.save(study, folder.resolve("b.study"));
    assertThat(folder.resolve("b.study")).hasSameBinaryContentAs(file);
  }

  @Test
  void aLegacyCodePageMustBeDeclared(@TempDir Path folder) throws IOException {
    String body = "\n<study version='1' name='Ré'/>";
    Path file = Files.writeString(folder.resolve("a.study"), body, ISO_8859_1);
    assertThatThrownBy(() -> StudyFiles.load(file))
        .hasMessageContainingAll("a.study:2:", "not valid UTF-8");
    var saved = new ByteArrayOutputStream();
    StudyFiles.open(file).save(saved, Map.of());
    assertThat(file).hasBinaryContent(saved.toByteArray());

    Files.writeString(file, "<?xml version='1.0' encoding='ISO-8859-1'?>" + body, ISO_8859_1);
    Study study = StudyFiles.load(file);
    study.setName(study.getName() + "θ");
    StudyFiles.save(study, file);
    assertThat(StudyFiles.load(file).getName()).isEqualTo("Réθ");
  }

  @Test
  void nothingInAFileOpensAnAddress(@TempDir Path folder) throws IOException {
    try (var server = ServerSocketChannel.open()) {
      server
          .bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
          .configureBlocking(false);
      String address = "http://127.0.0.1:" + server.socket().getLocalPort() + "/x";
      var resolver = new Resolver(new Catalog(List.of(), List.of(), List.of(), List.of()));
      Map.of(
              "<!DOCTYPE study SYSTEM '@'><study version='1'/>", "DTDs",
              "<!DOCTYPE s [<!ENTITY e SYSTEM '@'>]><study version='1' name='&e;'/>", "DTDs",
              "<study version='1' xmlns='@'/>", "no attribute 'xmlns'",
              "<study version='1' xsi:schemaLocation='urn:a @'/>",
                  "no attribute 'xsi:schemaLocation'",
              "<study version='1'><goal href='@#//'/></study>", "no attribute 'href'",
              "<study version='1'><xi:include href='@'/></study>", "cannot hold",
              "<study version='1'><array shape='layout' file='@'/></study>", "network address")
          .forEach(
              (text, cause) -> {
                StudyResource resource = Samples.resource(text.replace("@", address));
                assertThat(
                        resource
                            .study()
                            .map(study -> resolver.check(study, folder).getFirst().message())
                            .orElseGet(() -> resource.getErrors().getFirst().getMessage()))
                    .contains(cause);
              });
      assertThat(server.accept()).isNull();
    }
  }

  @Test
  void refusesWhatIsPastItsLimits(@TempDir Path folder) throws IOException {
    assertThat(
            Samples.resource("<study version='1'>" + "<a>".repeat(100_000))
                .getErrors()
                .getFirst()
                .getMessage())
        .contains("nested");
    Path file = Files.write(folder.resolve("big.study"), new byte[StudyResource.MAX_BYTES + 1]);
    assertThatThrownBy(() -> StudyFiles.open(file)).hasMessageContaining("at most 8 MB");
  }

  @Property(seed = "2", tries = 300)
  void aDamagedFileIsReadOrRefusedAndNeverAltered(
      @ForAll @IntRange(max = 1900) int at,
      @ForAll @IntRange(max = 12) int cut,
      @ForAll @IntRange(max = 11) int pick) {
    String sample = Samples.text(1);
    String text =
        sample.substring(0, at) + "<>/\"'&= \n!-x".charAt(pick) + sample.substring(at + cut);
    assertThat(Samples.resource(text).text()).isEqualTo(text);
  }

  @Property(seed = "3", tries = 100)
  void anotherParserReadsTheSameValueThatWeWrite(@ForAll @StringLength(max = 20) String any)
      throws Exception {
    String name = "<&\"'\t\n>" + any.replaceAll("[\\p{Cntrl}\\p{Cs}\\p{Cn}]", "");
    Study study = ModelFactory.eINSTANCE.createStudy();
    study.setName(name);
    String text = StudyFiles.text(study);
    var document =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(text.getBytes(UTF_8)));
    assertThat(document.getDocumentElement().getAttribute("name")).isEqualTo(name);
    assertThat(Samples.study(text).getName()).isEqualTo(name);
  }
}
