package org.arraymend.acceptance.api;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.arraymend.acceptance.Folders;
import org.arraymend.acceptance.Terminal;
import org.arraymend.cli.commands.Commands;
import org.arraymend.cli.session.ExitStatus;
import org.arraymend.model.ModelPackage;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The promises that the product declares: extension points, ids, flags and the study model. */
final class Declarations {
  private Declarations() {}

  static Stream<String> extensionPoints() throws Exception {
    List<String> facts = new ArrayList<>();
    File engine = Folders.ROOT.resolve("bundles/org.arraymend.engine").toFile();
    for (Element point : elements(new File(engine, "plugin.xml"), "extension-point")) {
      for (Element attribute :
          elements(new File(engine, point.getAttribute("schema")), "attribute")) {
        var owner = (Element) attribute.getParentNode().getParentNode();
        facts.add(
            "point org.arraymend.engine.%s <%s %s>%s"
                .formatted(
                    point.getAttribute("id"),
                    owner.getAttribute("name"),
                    attribute.getAttribute("name"),
                    attribute.getAttribute("use").equals("required") ? " required" : ""));
      }
    }
    return facts.stream();
  }

  /** With the defaults, on which a stored study's result depends. */
  static Stream<String> builtIns() {
    JsonObject listing = new Terminal(Folders.ROOT).call("list --json").expect(0).json();
    List<String> facts = new ArrayList<>();
    for (String kind : List.of("optimizers", "tapers", "objectives")) {
      for (JsonElement entry : listing.getAsJsonArray(kind)) {
        String name = kind + " " + entry.getAsJsonObject().get("id").getAsString();
        facts.add(name);
        for (JsonElement member : entry.getAsJsonObject().getAsJsonArray("settings")) {
          JsonObject setting = member.getAsJsonObject();
          String owned = name + " " + setting.get("name").getAsString();
          facts.add(owned + " = " + setting.get("default"));
          if (setting.has("choices")) {
            setting
                .getAsJsonArray("choices")
                .forEach(choice -> facts.add(owned + " may be " + choice));
          }
        }
      }
    }
    return facts.stream();
  }

  static Stream<String> commandLine() {
    return Stream.concat(
        Stream.of(ExitStatus.values())
            .map(status -> "(exit status " + status.code() + ") " + status),
        Commands.names().stream()
            .flatMap(
                name ->
                    Commands.parser(name, Folders.ROOT).getCommandSpec().args().stream()
                        .map(argument -> name + " " + usageOf(argument))));
  }

  static Stream<String> model() {
    return Stream.concat(
        Stream.of("(namespace) " + ModelPackage.eNS_URI),
        ModelPackage.eINSTANCE.getEClassifiers().stream()
            .flatMap(type -> membersOf(type).map(member -> type.getName() + " " + member)));
  }

  private static String usageOf(ArgSpec argument) {
    String usage =
        argument instanceof OptionSpec flag
            ? flag.longestName() + (flag.arity().max() > 0 ? " VALUE" : "")
            : "OPERAND";
    return usage
        + (argument.isMultiValue() ? "..." : "")
        + (argument.required() ? " required" : "");
  }

  private static Stream<String> membersOf(EClassifier type) {
    return switch (type) {
      case EEnum choices -> choices.getELiterals().stream().map(l -> "may be " + l.getLiteral());
      case EClass owner ->
          Stream.concat(
              owner.getESuperTypes().stream().map(parent -> "is a " + parent.getName()),
              owner.getEStructuralFeatures().stream().map(Declarations::describe));
      default -> Stream.empty();
    };
  }

  private static String describe(EStructuralFeature feature) {
    String preset = feature.getDefaultValueLiteral();
    return feature.getName()
        + ": "
        + feature.getEType().getName()
        + (feature.isMany() ? "[]" : "")
        + (preset == null ? "" : " = " + preset);
  }

  private static List<Element> elements(File xml, String tag) throws Exception {
    NodeList nodes =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(xml)
            .getElementsByTagName(tag);
    List<Element> elements = new ArrayList<>();
    for (int k = 0; k < nodes.getLength(); k++) {
      elements.add((Element) nodes.item(k));
    }
    return elements;
  }
}
