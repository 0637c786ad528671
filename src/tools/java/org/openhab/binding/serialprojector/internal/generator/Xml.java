package org.openhab.binding.serialprojector.internal.generator;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** An element to write. The JDK's writers are not used because their layout differs between versions. */
@NonNullByDefault
final class Xml {
    private final String name;
    private final StringBuilder attributes = new StringBuilder();
    private final List<Xml> children = new ArrayList<>();
    private final String text;

    Xml(String name) {
        this(name, "");
    }

    Xml(String name, String text) {
        this.name = name;
        this.text = text;
    }

    /** The root element of a document in one of openHAB's schemas. */
    static Xml root(String schema, String name) {
        String base = "https://openhab.org/schemas/" + schema;
        return new Xml(schema + ":" + name)
                .with("xmlns:xsi", "http://www.w3.org/2001/XMLSchema-instance")
                .with("xmlns:" + schema, base + "/v1.0.0")
                .with("xsi:schemaLocation", base + "/v1.0.0 " + base + "-1.0.0.xsd");
    }

    /** Adds an attribute, unless its value is empty or false. */
    Xml with(String attribute, Object value) {
        if (!"".equals(value) && !Boolean.FALSE.equals(value)) {
            attributes.append(" " + attribute + "=\"" + escape(value.toString()) + "\"");
        }
        return this;
    }

    /** Adds a child, unless its text is empty. */
    Xml add(String child, String childText) {
        return add(new Xml(child, childText));
    }

    /** Adds a child, unless it has neither text, attributes nor children. */
    Xml add(Xml child) {
        if (!child.text.isEmpty() || !child.attributes.isEmpty() || !child.children.isEmpty()) {
            children.add(child);
        }
        return this;
    }

    Xml addAll(Collection<Xml> more) {
        more.forEach(this::add);
        return this;
    }

    String document() {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<!-- " + Generator.NOTICE + " -->\n" + written("");
    }

    private String written(String indent) {
        String start = indent + "<" + name + attributes;
        if (children.isEmpty()) {
            return start + (text.isEmpty() ? "/>\n" : ">" + escape(text) + "</" + name + ">\n");
        }
        StringBuilder out = new StringBuilder(start).append(">\n");
        children.forEach(child -> out.append(child.written(indent + "\t")));
        return out + indent + "</" + name + ">\n";
    }

    private static String escape(String plain) {
        return plain.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
    }
}
