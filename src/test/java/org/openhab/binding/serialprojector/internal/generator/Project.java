package org.openhab.binding.serialprojector.internal.generator;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** The committed files, as users get them. */
final class Project {
    private Project() {}

    static List<Path> files(String folder, String namePattern) {
        try (Stream<Path> paths = Files.walk(Path.of(folder))) {
            return paths.filter(Files::isRegularFile)
                    .filter(path -> path.getFileName().toString().matches(namePattern))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String text(String folder, String namePattern) {
        return files(folder, namePattern).stream().map(Project::text).collect(Collectors.joining("\n"));
    }

    /** The elements with this name in all descriptions of things. */
    static List<Element> described(String name) {
        return elements("OH-INF/thing", ".*\\.xml", name);
    }

    static List<Element> elements(String folder, String filePattern, String name) {
        List<Element> found = new ArrayList<>();
        for (Path file : files(folder, filePattern)) {
            try {
                Element root = DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(file.toFile())
                        .getDocumentElement();
                found.addAll(within(root, name));
            } catch (IOException | ParserConfigurationException | SAXException e) {
                throw new IllegalStateException("Cannot read " + file, e);
            }
        }
        return found;
    }

    /** The elements along a path of names, each at any depth below the one before. */
    static List<Element> within(Element parent, String... path) {
        List<Element> found = List.of(parent);
        for (String name : path) {
            found = found.stream()
                    .flatMap(element -> {
                        NodeList nodes = element.getElementsByTagName(name);
                        return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i));
                    })
                    .toList();
        }
        return found;
    }

    static List<String> texts(Element parent, String... path) {
        return within(parent, path).stream().map(Element::getTextContent).toList();
    }

    static List<String> values(Element parent, String... path) {
        return within(parent, path).stream()
                .map(option -> option.getAttribute("value"))
                .toList();
    }
}
