package org.fkso.process;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * The content of {@code plugin.xml}, with each group copied into the operations that include it.
 */
record Descriptor(String id, String name, String version, List<Operation> operations) {

  record Operation(
      String id,
      String className,
      String label,
      String help,
      List<Item> parameters,
      List<Item> outputs) {}

  /** A parameter or an output. */
  record Item(String name, String type, String label, Map<String, String> attributes) {
    Optional<String> get(String attribute) {
      return Optional.ofNullable(attributes.get(attribute));
    }

    boolean is(String attribute) {
      return "true".equals(attributes.get(attribute));
    }

    boolean isForGeoTools() {
      return get("host").map("geotools"::equals).orElse(true);
    }
  }

  static Descriptor bundled() {
    try (InputStream xml = Descriptor.class.getResourceAsStream("plugin.xml")) {
      return read(Objects.requireNonNull(xml, "plugin.xml is missing from the jar"));
    } catch (IOException | SAXException e) {
      throw new IllegalStateException("Cannot read plugin.xml: " + e.getMessage(), e);
    }
  }

  static Descriptor read(InputStream xml) throws IOException, SAXException {
    Element root = parse(xml);
    Map<String, List<Element>> groups = new HashMap<>();
    List<Operation> operations = new ArrayList<>();
    for (Element child : children(root)) {
      if (child.getTagName().equals("group")) {
        groups.put(child.getAttribute("id"), children(child));
      } else {
        operations.add(operation(child, groups));
      }
    }
    return new Descriptor(
        root.getAttribute("id"),
        root.getAttribute("name"),
        root.getAttribute("version"),
        List.copyOf(operations));
  }

  private static Element parse(InputStream xml) throws IOException, SAXException {
    try {
      // The JDK's own parser, whatever the host brings. Without a DOCTYPE there are no entities.
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      var builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler()); // The default one prints.
      return builder.parse(xml).getDocumentElement();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Operation operation(Element element, Map<String, List<Element>> groups)
      throws SAXException {
    List<Element> members = new ArrayList<>();
    for (Element child : children(element)) {
      boolean include = child.getTagName().equals("include");
      List<Element> more = include ? groups.get(child.getAttribute("group")) : List.of(child);
      if (more == null) {
        throw new SAXException("no earlier group is called " + child.getAttribute("group"));
      }
      members.addAll(more);
    }
    return new Operation(
        element.getAttribute("id"),
        element.getAttribute("class"),
        element.getAttribute("label"),
        element.getAttribute("help"),
        items(members, "parameter"),
        items(members, "output"));
  }

  private static List<Item> items(List<Element> members, String tag) {
    return members.stream().filter(e -> e.getTagName().equals(tag)).map(Descriptor::item).toList();
  }

  private static Item item(Element element) {
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < element.getAttributes().getLength(); i++) {
      Node attribute = element.getAttributes().item(i);
      attributes.put(attribute.getNodeName(), attribute.getNodeValue());
    }
    return new Item(
        element.getAttribute("name"),
        element.getAttribute("type"),
        element.getAttribute("label"),
        Map.copyOf(attributes));
  }

  private static List<Element> children(Element parent) {
    List<Element> children = new ArrayList<>();
    for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element element) {
        children.add(element);
      }
    }
    return children;
  }
}
