package org.arraymend.formats.layout;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.arraymend.formats.table.TextFile;
import org.arraymend.formats.table.TextFile.Line;

/**
 * Lists of elements in XML and JSON, as tables: acoular's microphones, and the index of element
 * patterns that HFSS and PyAEDT write. All have their positions in metres.
 */
public final class LayoutDocument {
  private static final List<String> MICROPHONES = List.of("name", "x_m", "y_m", "z_m");
  private static final List<String> INDEX =
      List.of("Source Name", "File Name", "x_m", "y_m", "z_m");

  private LayoutDocument() {}

  /** Any other file comes back as it is. */
  public static TextFile asTable(TextFile file) {
    String start =
        file.lines().stream()
            .filter(line -> !line.text().startsWith("//"))
            .findFirst()
            .map(line -> line.text().strip())
            .orElse("");
    if (start.startsWith("{")) {
      return file.withLines(ofJson(file));
    }
    if (!start.matches("<[?!A-Za-z].*")) {
      return file;
    }
    try {
      return file.withLines(ofXml(file));
    } catch (XMLStreamException e) {
      throw file.error(
          "its XML is broken%s",
          e.getLocation() == null
              ? ""
              : " on line " + (e.getLocation().getLineNumber() + firstLine(file) - 1));
    }
  }

  private static List<Line> ofXml(TextFile file) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    String text = text(file);
    // Without its DTD support, the JDK's parser trips over what a declaration holds.
    if (text.contains("<!DOCTYPE")) {
      throw file.error("a document type declaration is not read: remove it");
    }
    XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text));
    List<Line> microphones = new ArrayList<>(List.of(TextFile.row(1, MICROPHONES)));
    List<Line> sources = new ArrayList<>(List.of(TextFile.row(1, INDEX)));
    Map<String, String> source = new HashMap<>();
    while (xml.hasNext()) {
      int event = xml.next();
      int line = xml.getLocation().getLineNumber() + firstLine(file) - 1;
      if (event == XMLStreamConstants.START_ELEMENT) {
        String tag = xml.getLocalName();
        if (tag.equals("pos")) {
          microphones.add(
              TextFile.row(
                  line,
                  Stream.of("name", "x", "y", "z").map(name -> attribute(xml, name)).toList()));
        } else if (tag.equals("Source")) {
          source.clear();
          source.put("name", attribute(xml, "name"));
        } else if (tag.equals("Filename") || tag.equals("ReferenceLocation")) {
          source.put(tag, xml.getElementText());
        }
      } else if (event == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals("Source")) {
        sources.add(
            indexRow(
                file,
                line,
                source.getOrDefault("name", ""),
                source.getOrDefault("Filename", ""),
                List.of(source.getOrDefault("ReferenceLocation", "").split(","))));
      }
    }
    if (microphones.size() == 1 && sources.size() == 1) {
      throw file.error(
          "it lists neither acoular's microphones (<pos>) nor HFSS's sources (<Source>)");
    }
    return sources.size() > 1 ? sources : microphones;
  }

  private static String attribute(XMLStreamReader xml, String name) {
    return IntStream.range(0, xml.getAttributeCount())
        .filter(k -> xml.getAttributeLocalName(k).equalsIgnoreCase(name))
        .mapToObj(xml::getAttributeValue)
        .findFirst()
        .orElse("");
  }

  private static List<Line> ofJson(TextFile file) {
    List<Line> lines = new ArrayList<>(List.of(TextFile.row(1, INDEX)));
    try {
      JsonObject root = JsonParser.parseString(text(file)).getAsJsonObject();
      for (var source : member(file, root, "element_pattern").getAsJsonObject().entrySet()) {
        JsonObject fields = source.getValue().getAsJsonObject();
        List<String> location =
            member(file, fields, "location").getAsJsonArray().asList().stream()
                .map(JsonElement::getAsString)
                .toList();
        lines.add(
            indexRow(
                file,
                1,
                source.getKey(),
                member(file, fields, "file_name").getAsString(),
                location));
      }
    } catch (JsonParseException | IllegalStateException | UnsupportedOperationException e) {
      throw file.error("this is not the JSON that PyAEDT writes for an antenna's element patterns");
    }
    return lines;
  }

  private static JsonElement member(TextFile file, JsonObject object, String name) {
    if (!object.has(name)) {
      throw file.error("'%s' is missing, which PyAEDT's antenna metadata has", name);
    }
    return object.get(name);
  }

  private static Line indexRow(
      TextFile file, int line, String name, String pattern, List<String> location) {
    if (location.size() != 3) {
      throw file.error("the location of the source %s must be three numbers", TextFile.quote(name));
    }
    return TextFile.row(line, Stream.concat(Stream.of(name, pattern), location.stream()).toList());
  }

  private static int firstLine(TextFile file) {
    return file.lines().getFirst().number();
  }

  /** With the empty lines inside it, so that the parser counts lines as the file does. */
  private static String text(TextFile file) {
    var text = new StringBuilder();
    int number = firstLine(file);
    for (Line line : file.lines()) {
      text.repeat('\n', line.number() - number).append(line.text().strip());
      number = line.number();
    }
    return text.toString();
  }
}
