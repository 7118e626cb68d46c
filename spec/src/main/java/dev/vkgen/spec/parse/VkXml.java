package dev.vkgen.spec.parse;

import com.ctc.wstx.exc.WstxEOFException;
import com.ctc.wstx.exc.WstxIOException;
import com.ctc.wstx.exc.WstxLazyException;
import com.ctc.wstx.stax.WstxInputFactory;
import dev.vkgen.spec.model.Location;
import dev.vkgen.spec.model.SpecException;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code vk.xml} into elements. Comments, unknown elements and all that belongs to another API than Vulkan are
 * left out. The {@code type} and {@code name} parts of a declaration become attributes of it.
 */
public final class VkXml {
    private static final int MAX_BYTES = 32 << 20;
    private static final int MAX_DEPTH = 64;
    private static final int MAX_ELEMENTS = 500_000;
    private static final int MAX_ATTRIBUTES = 1_000_000;
    private static final int MAX_DECLARATION = 65_536;
    private static final int MAX_BYTES_BETWEEN_TAGS = 1 << 20;
    private static final String[] NO_ATTRIBUTES = {};

    /** Stops a huge name or text before the parser has copied it into memory several times over. */
    private final class Input extends ByteArrayInputStream {
        Input(byte[] bytes, int start) {
            super(bytes, start, bytes.length - start);
        }

        @Override
        public synchronized int read(byte[] target, int offset, int length) {
            if (elements != elementsAtMark) {
                elementsAtMark = elements;
                mark = pos;
            } else if (pos - mark > MAX_BYTES_BETWEEN_TAGS) {
                throw pastLimit(new Location(file, TextFile.lineAt(buf, mark)), "1 MB from one element to the next");
            }
            return super.read(target, offset, length);
        }
    }

    private final String file;
    private final XMLStreamReader xml;
    private final int linesBefore;
    private final StringBuilder text = new StringBuilder();
    private int elements;
    private int elementsAtMark;
    private int attributes;

    private VkXml(String file, byte[] bytes, int start, int linesBefore) throws XMLStreamException {
        this.file = file;
        this.linesBefore = linesBefore;
        this.xml = factory().createXMLStreamReader(new Input(bytes, start), encoding(bytes, start));
    }

    /** The {@code registry} element of a file. */
    public static Element read(Path path) {
        String file = path.toString();
        byte[] bytes = TextFile.utf8(path, MAX_BYTES);
        // XML allows nothing before its declaration, but a pasted file often starts with a blank line.
        int start = TextFile.firstVisible(bytes);
        int linesBefore = TextFile.lineAt(bytes, start) - 1;
        if (bytes[start] != '<' || isWebPage(bytes, start)) {
            throw wrongFile(new Location(file, linesBefore + 1), bytes[start] == '<' ? "a web page" : "not XML");
        }
        VkXml reader = null;
        try {
            reader = new VkXml(file, bytes, start, linesBefore);
            return reader.document();
        } catch (XMLStreamException e) {
            throw malformed(e, new Location(file, reader == null ? linesBefore + 1 : reader.lineOf(e)));
        }
    }

    /** UTF-8, unless the file declares a code page and is not UTF-8 after all: editors leave the declaration be. */
    private static String encoding(byte[] bytes, int start) {
        String head = new String(bytes, start, Math.min(100, bytes.length - start), StandardCharsets.ISO_8859_1);
        int at = head.startsWith("<?xml") ? head.indexOf("encoding=") : -1;
        int name = at + "encoding='".length();
        int end = at < 0 || name >= head.length() ? -1 : head.indexOf(head.charAt(name - 1), name);
        boolean codePage = end > name && !head.regionMatches(true, name, "UTF", 0, 3);
        return codePage && !TextFile.isUtf8(bytes) ? head.substring(name, end) : "UTF-8";
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty(XMLInputFactory2.P_INTERN_NAMES, true);
        return factory;
    }

    private Element document() throws XMLStreamException {
        try {
            while (xml.next() != XMLStreamConstants.START_ELEMENT) {
                // The prolog says nothing that we use.
            }
            if (!xml.getLocalName().equals("registry")) {
                throw wrongFile(here(), "XML with the root " + Names.quote(xml.getLocalName()));
            }
            Element registry = new Element("registry", file, line(), NO_ATTRIBUTES);
            readContent(registry, 1, false);
            while (xml.hasNext()) {
                xml.next();
            }
            return registry;
        } catch (WstxLazyException e) {
            throw e.getCause() instanceof XMLStreamException cause ? cause : new XMLStreamException(e);
        }
    }

    private void readContent(Element parent, int depth, boolean keepText) throws XMLStreamException {
        while (true) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                readChild(parent, depth + 1, keepText);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                return;
            } else if (keepText) {
                keepText(event);
            }
        }
    }

    private void readChild(Element parent, int depth, boolean inDeclaration) throws XMLStreamException {
        count(depth);
        String tag = xml.getLocalName();
        if (inDeclaration && (tag.equals("type") || tag.equals("name") || tag.equals("enum"))) {
            readPart(parent, tag, depth);
            return;
        }
        Element child = isKept(parent.tag(), tag) ? start(tag) : null;
        if (child == null) {
            skip(depth);
            return;
        }
        parent.add(child);
        int textStart = text.length();
        boolean declaration = isDeclaration(parent, child);
        readContent(child, depth, declaration);
        if (declaration) {
            child.text(text.substring(textStart));
            text.setLength(textStart);
        }
    }

    /** Reads the type, name or array size inside a declaration. */
    private void readPart(Element declaration, String tag, int depth) throws XMLStreamException {
        String alias = xml.getAttributeCount() > 0 && tag.equals("name") ? xml.getAttributeValue(null, "alias") : null;
        if (alias != null) {
            declaration.offer("alias", alias);
        }
        // The file may have nothing between a type and a name.
        int start = text.append(' ').length();
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                count(depth + 1);
                skip(depth + 1);
            } else {
                keepText(event);
            }
        }
        String value = text.substring(start).strip();
        if (tag.equals("type") && declaration.attribute("type") != null) {
            // The typedef of a function pointer has several.
            declaration.add(new Element("param", file, 0, new String[] {"type", value}));
        } else {
            declaration.offer(tag, value);
        }
    }

    private void keepText(int event) {
        if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
            if (text.length() + xml.getTextLength() > MAX_DECLARATION) {
                throw pastLimit(here(), MAX_DECLARATION + " characters in a declaration");
            }
            text.append(xml.getText());
        }
    }

    /** The element that starts here, or null if it is not part of Vulkan. */
    private @Nullable Element start(String tag) {
        int count = xml.getAttributeCount();
        attributes += count;
        if (attributes > MAX_ATTRIBUTES) {
            throw pastLimit(here(), MAX_ATTRIBUTES + " attributes");
        }
        String[] pairs = count == 0 ? NO_ATTRIBUTES : new String[2 * count];
        for (int i = 0; i < count; i++) {
            String name = xml.getAttributeLocalName(i);
            String value = name.equals("comment") ? "" : xml.getAttributeValue(i);
            if ((name.equals("api") || name.equals("supported")) && !namesVulkan(value)) {
                return null;
            }
            pairs[2 * i] = name;
            pairs[2 * i + 1] = value;
        }
        return new Element(tag, file, line(), pairs);
    }

    private static boolean namesVulkan(String apis) {
        return apis.equals("vulkan")
                || apis.startsWith("vulkan,")
                || Element.split(apis).contains("vulkan");
    }

    private static boolean isKept(String parent, String tag) {
        return switch (parent) {
            case "registry" ->
                switch (tag) {
                    case "types", "enums", "commands", "feature", "extensions", "formats", "sync" -> true;
                    default -> false;
                };
            case "require", "remove", "deprecate" ->
                tag.equals("enum") || tag.equals("type") || tag.equals("command") || tag.equals("feature");
            case "command" -> tag.equals("proto") || tag.equals("param");
            case "type" -> tag.equals("member") || tag.equals("proto") || tag.equals("param");
            case "enums" -> tag.equals("enum");
            case "types" -> tag.equals("type");
            case "commands" -> tag.equals("command");
            case "extensions" -> tag.equals("extension");
            case "feature", "extension" -> tag.equals("require") || tag.equals("remove") || tag.equals("deprecate");
            case "formats" -> tag.equals("format");
            case "format" -> tag.equals("component") || tag.equals("plane");
            default -> parent.startsWith("sync") && tag.startsWith("sync");
        };
    }

    private static boolean isDeclaration(Element parent, Element child) {
        return switch (child.tag()) {
            case "member", "param", "proto", "syncpipelinestage" -> true;
            case "type" -> parent.is("types") && !"struct".equals(child.attribute("category"));
            default -> false;
        };
    }

    private void skip(int depth) throws XMLStreamException {
        for (int open = 1; open > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                count(depth + open++);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                open--;
            }
        }
    }

    private void count(int depth) {
        if (depth > MAX_DEPTH) {
            throw pastLimit(here(), MAX_DEPTH + " levels of nesting");
        }
        if (++elements > MAX_ELEMENTS) {
            throw pastLimit(here(), MAX_ELEMENTS + " elements");
        }
    }

    private int line() {
        return linesBefore + xml.getLocation().getLineNumber();
    }

    private int lineOf(XMLStreamException e) {
        return e.getLocation() == null ? line() : linesBefore + e.getLocation().getLineNumber();
    }

    private Location here() {
        return new Location(file, line());
    }

    private static SpecException pastLimit(Location location, String limit) {
        return new SpecException(
                location, "the file is past the limit of " + limit + ", far above any release. Use a released vk.xml.");
    }

    private static boolean isWebPage(byte[] bytes, int start) {
        String head = new String(bytes, start, Math.min(14, bytes.length - start), StandardCharsets.ISO_8859_1);
        return head.equalsIgnoreCase("<!doctype html") || head.regionMatches(true, 0, "<html", 0, 5);
    }

    private static SpecException wrongFile(Location location, String what) {
        return new SpecException(
                location,
                "this is " + what + ", so it is no Vulkan registry. Use the raw file registry/vk.xml of"
                        + " Vulkan-Headers or of an SDK.");
    }

    private static SpecException malformed(XMLStreamException e, Location location) {
        if (e instanceof WstxEOFException) {
            return new SpecException(location, "the file is cut off here. Download or copy it again.");
        }
        if (e instanceof WstxIOException) {
            return new SpecException(
                    location,
                    "the file has bytes that are not UTF-8 text, here or further on. Save it as UTF-8, or download it"
                            + " again.");
        }
        String reason = Names.printable(
                String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
        return new SpecException(
                location,
                reason.startsWith("Undeclared general entity")
                        ? reason + ". Entities and DTDs are never loaded, so write the text out."
                        : "the XML cannot be read (" + reason + "). Correct it, or download the file again.");
    }
}
