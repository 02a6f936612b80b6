package org.arraymend.tests.design;

import java.io.IOException;
import java.io.StringReader;
import java.lang.reflect.Method;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.arraymend.model.ModelPackage;
import org.eclipse.emf.ecore.EClass;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Reads a viewpoint as plain XML, and lists the names in it that lead nowhere. */
final class Odesign {
  static final Path BUNDLE =
      Path.of(System.getProperty("arraymend.root"), "bundles/org.arraymend.design");

  private static final Set<String> AQL_SERVICES =
      Set.of("eContainer", "eContents", "oclAsType", "oclIsKindOf", "round");
  private static final Set<String> SIRIUS_FEATURES = Set.of("target", "targetNode");
  private static final Pattern STEP = Pattern.compile("@(\\w+)(?:\\.(\\d+)|\\[name='(.*)'])?");

  private final Element root;
  private final Set<String> services = new TreeSet<>();
  private final Set<String> called = new HashSet<>();
  private final Set<String> features = new HashSet<>();
  private final List<String> faults = new ArrayList<>();

  private Odesign(Element root) {
    this.root = root;
  }

  static List<String> faultsOf(String xml)
      throws IOException, SAXException, ParserConfigurationException {
    var source = new InputSource(new StringReader(xml));
    var design =
        new Odesign(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(source)
                .getDocumentElement());
    return design.check();
  }

  private List<String> check() {
    for (Object type : ModelPackage.eINSTANCE.getEClassifiers()) {
      if (type instanceof EClass holder) {
        holder.getEStructuralFeatures().forEach(feature -> features.add(feature.getName()));
      }
    }
    elements(root.getElementsByTagName("ownedJavaExtensions"))
        .forEach(extension -> readServices(extension.getAttribute("qualifiedClassName")));
    for (Element element : elements(root.getElementsByTagName("*"))) {
      for (int k = 0; k < element.getAttributes().getLength(); k++) {
        Node attribute = element.getAttributes().item(k);
        checkValue(attribute.getNodeName(), attribute.getNodeValue());
      }
    }
    services.forEach(service -> expect(called.contains(service), "unused service " + service));
    return faults;
  }

  private void readServices(String className) {
    try {
      Class<?> type = Class.forName(className).getConstructor().getDeclaringClass();
      for (Method method : type.getMethods()) {
        if (method.getDeclaringClass() == type) {
          services.add(method.getName() + "/" + (method.getParameterCount() - 1));
        }
      }
    } catch (ReflectiveOperationException e) {
      faults.add("no services class " + className);
    }
  }

  private void checkValue(String attribute, String value) {
    for (MatchResult type : matches("model::(\\w+)", value)) {
      expect(
          ModelPackage.eINSTANCE.getEClassifier(type.group(1)) != null,
          "no class " + type.group(1));
    }
    if (value.startsWith("aql:")) {
      checkExpression(value);
    } else if (value.startsWith("//@")) {
      for (String path : value.split("\\s+")) {
        expect(follow(path).isPresent(), "no target for " + path);
      }
    } else if (value.startsWith("/org.arraymend.design/")) {
      expect(Files.exists(BUNDLE.resolveSibling(value.substring(1))), "no file " + value);
    } else if (attribute.equals("featureName")) {
      expect(value.equals("*") || features.contains(value), "no feature " + value);
    } else if (attribute.equals("href") && value.startsWith("urn:")) {
      expect(value.equals(ModelPackage.eNS_URI + "#/"), "no model " + value);
    }
  }

  private void checkExpression(String expression) {
    for (MatchResult named :
        matches("\\.(?:row|entry|enter|\\w*[sS]etting\\w*)\\('(\\w+)'", expression)) {
      expect(features.contains(named.group(1)), "no feature " + named.group(1));
    }
    String code = expression.replaceAll("'[^']*'", "text");
    for (MatchResult member : matches("\\.([a-z]\\w*)(\\(?)", code)) {
      String name = member.group(1);
      if (member.group(2).isEmpty()) {
        expect(features.contains(name) || SIRIUS_FEATURES.contains(name), "no feature " + name);
      } else if (!AQL_SERVICES.contains(name)) {
        String service = name + "/" + arguments(code.substring(member.end()));
        called.add(service);
        expect(services.contains(service), "no service " + service);
      }
    }
  }

  /** Counts the arguments in what follows an opening bracket. */
  private static int arguments(String rest) {
    int count = rest.startsWith(")") ? 0 : 1;
    int depth = 1;
    for (int k = 0; depth > 0; k++) {
      switch (rest.charAt(k)) {
        case '(' -> depth++;
        case ')' -> depth--;
        default -> count += depth == 1 && rest.charAt(k) == ',' ? 1 : 0;
      }
    }
    return count;
  }

  private Optional<Element> follow(String path) {
    Optional<Element> reached = Optional.of(root);
    for (String step : path.substring(2).split("/")) {
      reached = reached.flatMap(parent -> child(parent, step));
    }
    return reached;
  }

  private static Optional<Element> child(Element parent, String step) {
    var parts = STEP.matcher(URLDecoder.decode(step, StandardCharsets.UTF_8));
    if (!parts.matches()) {
      return Optional.empty();
    }
    return elements(parent.getChildNodes()).stream()
        .filter(child -> child.getTagName().equals(parts.group(1)))
        .filter(
            child -> parts.group(3) == null || child.getAttribute("name").equals(parts.group(3)))
        .skip(parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2)))
        .findFirst();
  }

  private void expect(boolean holds, String fault) {
    if (!holds) {
      faults.add(fault);
    }
  }

  private static List<MatchResult> matches(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().toList();
  }

  private static List<Element> elements(NodeList nodes) {
    return IntStream.range(0, nodes.getLength())
        .mapToObj(nodes::item)
        .filter(Element.class::isInstance)
        .map(Element.class::cast)
        .toList();
  }
}
