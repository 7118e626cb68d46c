package dev.vkgen.spec.parse;

import dev.vkgen.spec.model.Location;
import dev.vkgen.spec.model.SpecException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An element of {@code vk.xml} as it is written. {@link VkXml} says which are kept. */
public final class Element {
    private final String tag;
    private final String file;
    private final int line;

    /** Names and values by turns. Elements have so few that a search beats a map. */
    private String[] attributes;

    private List<Element> children = List.of();
    private String text = "";

    Element(String tag, String file, int line, String[] attributes) {
        this.tag = tag;
        this.file = file;
        this.line = line;
        this.attributes = attributes;
    }

    public String tag() {
        return tag;
    }

    public boolean is(String tag) {
        return this.tag.equals(tag);
    }

    public Location location() {
        return new Location(file, line);
    }

    /** The text of a declaration, with its parts in place and without its comments. */
    public String text() {
        return text;
    }

    public List<Element> children() {
        return children;
    }

    public List<Element> children(String tag) {
        List<Element> matches = new ArrayList<>(children.size());
        for (Element child : children) {
            if (child.is(tag)) {
                matches.add(child);
            }
        }
        return matches;
    }

    /** The value of an attribute, whose name must be a literal: names are compared by identity, for speed. */
    @SuppressWarnings("ReferenceEquality") // The parser interns the names.
    public @Nullable String attribute(String name) {
        for (int i = 0; i < attributes.length; i += 2) {
            if (attributes[i] == name) {
                return attributes[i + 1];
            }
        }
        return null;
    }

    /** The value of an attribute that the element is of no use without. */
    public String required(String name) {
        String value = attribute(name);
        if (value == null) {
            throw problem("<" + tag + "> has no " + name + ". Add it, or restore the released file.");
        }
        return value;
    }

    public boolean isTrue(String name) {
        return "true".equals(attribute(name));
    }

    /** The items of a comma-separated attribute; none when it is absent. */
    public List<String> list(String name) {
        String value = attribute(name);
        return value == null ? List.of() : split(value);
    }

    /** The value of an attribute that holds a count. */
    public int count(String name, int whenAbsent) {
        String value = attribute(name);
        return value == null ? whenAbsent : count(name, value);
    }

    /** One count out of an attribute's value. */
    public int count(String name, String value) {
        try {
            int count = Integer.parseInt(value.strip());
            if (count >= 0) {
                return count;
            }
        } catch (NumberFormatException e) {
            // Reported below, like a negative count.
        }
        String owner = attribute("name");
        throw problem((owner == null ? "<" + tag + ">" : Names.quote(owner)) + " has the " + name + " "
                + Names.quote(value) + ". Make it a whole number, 0 or more.");
    }

    /** An error at this element. */
    public SpecException problem(String message) {
        return new SpecException(location(), message);
    }

    static List<String> split(String value) {
        List<String> items = new ArrayList<>(2);
        for (int start = 0; start < value.length(); ) {
            int comma = value.indexOf(',', start);
            int end = comma < 0 ? value.length() : comma;
            String item = value.substring(start, end).strip();
            if (!item.isEmpty()) {
                items.add(item);
            }
            start = end + 1;
        }
        return items;
    }

    void add(Element child) {
        if (children.isEmpty()) {
            children = new ArrayList<>();
        }
        children.add(child);
    }

    /** Adds an attribute, unless the element has it. */
    void offer(String name, String value) {
        if (attribute(name) == null) {
            String[] more = new String[attributes.length + 2];
            System.arraycopy(attributes, 0, more, 0, attributes.length);
            more[attributes.length] = name;
            more[attributes.length + 1] = value;
            attributes = more;
        }
    }

    void text(String text) {
        this.text = text;
    }
}
