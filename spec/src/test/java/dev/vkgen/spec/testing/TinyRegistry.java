package dev.vkgen.spec.testing;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.vkgen.spec.RegistryReader;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Version;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Builds a small made-up release. It starts with the C types, {@code VkBool32}, {@code VkDeviceSize},
 * {@code VkStructureType}, three formats, {@code VkFormatFeatureFlags} and {@code VK_ATTACHMENT_UNUSED}. What is added
 * belongs to Vulkan 1.0 until {@link #extension} or {@link #core} starts another block.
 *
 * <pre>{@code
 * Path vkXml = TinyRegistry.release("1.3.7")
 *         .enumeration("VkShade", "VK_SHADE_DARK", "VK_SHADE_LIGHT=5")
 *         .chained("VkLampInfo", "", "uint32_t shadeCount", "const VkShade* pShades | len='shadeCount'")
 *         .rule("VkLampInfo", "shadeCount-00001", "<code>shadeCount</code> must be odd")
 *         .extension("VK_EXT_dimmer", 3)
 *         .chained("VkDimmerEXT | structextends='VkLampInfo'", "", "float level")
 *         .write(folder);
 * }</pre>
 *
 * <p>After a name or member, {@code |} starts its XML attributes. Nothing is escaped on the way into the XML.
 */
public final class TinyRegistry {
    private static final Pattern MEMBER = Pattern.compile("((?:const |struct )*)(\\w+)(\\W+(?:const\\W+)*)(\\w+)(.*)");

    private final Version version;
    private final StringBuilder types = new StringBuilder();
    private final StringBuilder sections = new StringBuilder();
    private final StringBuilder constants = new StringBuilder();
    private final Map<String, StringBuilder> features = new TreeMap<>();
    private final Map<String, StringBuilder> extensions = new LinkedHashMap<>();
    private final Map<String, Map<String, List<String>>> rules = new LinkedHashMap<>();
    private StringBuilder block = new StringBuilder();
    private int structureTypes;
    private boolean withRules = true;

    private TinyRegistry(Version version) {
        this.version = version;
        for (int minor = version.minor(); minor >= 0; minor--) {
            core(version.major() + "." + minor);
        }
        typeXml("<type category='define'>#define <name>VK_HEADER_VERSION</name> " + version.patch() + "</type>");
        for (String type : List.of("void", "char", "float", "uint8_t", "int32_t", "uint32_t", "uint64_t", "size_t")) {
            typeXml("<type requires='vk_platform' name='" + type + "'/>");
        }
        baseType("uint32_t", "VkBool32").baseType("uint32_t", "VkFlags");
        baseType("uint64_t", "VkFlags64").baseType("uint64_t", "VkDeviceSize");
        constant("VK_ATTACHMENT_UNUSED", "(~0U)");
        enumeration("VkStructureType");
        enumeration("VkFormat", "VK_FORMAT_UNDEFINED", "VK_FORMAT_R8_UNORM=9", "VK_FORMAT_D16_UNORM=124");
        flags("VkFormatFeatureFlags", "VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT");
    }

    /** Starts a release, such as {@code 1.3.7}. It has the core versions up to its own. */
    public static TinyRegistry release(String version) {
        return new TinyRegistry(Version.parse(version).orElseThrow());
    }

    /** Puts what follows into a core version, such as {@code 1.1}. */
    public TinyRegistry core(String number) {
        String start =
                "<feature api='vulkan' name='VK_VERSION_" + number.replace('.', '_') + "' number='" + number + "'>";
        block = features.computeIfAbsent(start, unused -> new StringBuilder());
        return this;
    }

    /** Puts what follows into an extension. It is supported unless its attributes say otherwise. */
    public TinyRegistry extension(String name, int number) {
        String supported = name.contains("supported=") ? "" : " supported='vulkan'";
        String start = "<extension" + named(name) + " number='" + number + "'" + supported + ">";
        block = extensions.computeIfAbsent(start, unused -> new StringBuilder());
        return this;
    }

    /** Adds a struct. Members are C, as in {@code const float* pLevels | len='count' optional='true'}. */
    public TinyRegistry struct(String name, String... members) {
        return aggregate("struct", name, List.of(members));
    }

    public TinyRegistry union(String name, String... members) {
        return aggregate("union", name, List.of(members));
    }

    /** Adds a struct that starts with {@code sType} and {@code pNext}. An empty sType is derived from the name. */
    public TinyRegistry chained(String name, String sType, String... members) {
        String constant = !sType.isEmpty()
                ? sType
                : "VK_STRUCTURE_TYPE_"
                        + head(name)
                                .substring(2)
                                .replaceAll("(?<=[a-z])(?=[A-Z0-9])", "_")
                                .toUpperCase(Locale.ROOT);
        requireXml("<enum extends='VkStructureType' name='" + constant + "' value='" + ++structureTypes + "'/>");
        List<String> all = new ArrayList<>(
                List.of("VkStructureType sType | values='" + constant + "'", "const void* pNext | optional='true'"));
        all.addAll(List.of(members));
        return aggregate("struct", name, all);
    }

    /** Adds an enum type. Constants are {@code NAME=value}, or just a name to take its position as its value. */
    public TinyRegistry enumeration(String name, String... constants) {
        return group(name, "type='enum'", "value", constants);
    }

    /** Adds a 32-bit mask and, if it has any, its bits: {@code NAME=bitpos}, or just a name to take its position. */
    public TinyRegistry flags(String name, String... bits) {
        return mask(name, "VkFlags", "requires", "", bits);
    }

    /** Adds a 64-bit mask, as {@link #flags} does. */
    public TinyRegistry flags64(String name, String... bits) {
        return mask(name, "VkFlags64", "bitvalues", " bitwidth='64'", bits);
    }

    /** Adds a constant to an enum type, as in {@code value("VkShade", "VK_SHADE_DIM_EXT | offset='0'")}. */
    public TinyRegistry value(String type, String constant) {
        return requireXml("<enum extends='" + type + "'" + named(constant) + "/>");
    }

    /** Adds an API constant with its value in C. */
    public TinyRegistry constant(String name, String value) {
        constants.append("<enum").append(named(name)).append(" value='" + value + "'/>\n");
        return requireXml("<enum name='" + head(name) + "'/>");
    }

    /** Adds a non-dispatchable handle. */
    public TinyRegistry handle(String name) {
        return typeXml("<type category='handle'><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>" + name
                        + "</name>)</type>")
                .require(name);
    }

    /** Adds a dispatchable handle, as in {@code VkQueue | parent='VkDevice'}. */
    public TinyRegistry dispatchable(String name) {
        return typeXml("<type category='handle'" + attributes(name) + "><type>VK_DEFINE_HANDLE</type>(<name>"
                        + head(name) + "</name>)</type>")
                .require(head(name));
    }

    /** Adds a command, as in {@code command("VkResult vkDim | successcodes='VK_SUCCESS'", "float level")}. */
    public TinyRegistry command(String prototype, String... parameters) {
        sectionXml("<commands><command" + attributes(prototype) + "><proto>" + declaration(prototype) + "</proto>");
        for (String parameter : parameters) {
            sectionXml("<param" + attributes(parameter) + ">" + declaration(parameter) + "</param>");
        }
        String name = MEMBER.matcher(head(prototype)).replaceFirst("$4");
        return sectionXml("</command></commands>").requireXml("<command name='" + name + "'/>");
    }

    /** Adds another name for a command. */
    public TinyRegistry commandAlias(String name, String target) {
        return sectionXml("<commands><command name='" + name + "' alias='" + target + "'/></commands>")
                .requireXml("<command name='" + name + "'/>");
    }

    /** Adds another name for a type. */
    public TinyRegistry alias(String name, String target) {
        return typeXml("<type name='" + name + "' alias='" + target + "'/>").require(name);
    }

    /** Adds a rule with the id {@code VUID-owner-suffix}. */
    public TinyRegistry rule(String owner, String suffix, String html) {
        return ruleUnder("core", owner, suffix, html);
    }

    /** Adds a rule under a condition key, such as {@code !(VK_EXT_dimmer)}. */
    public TinyRegistry ruleUnder(String condition, String owner, String suffix, String html) {
        rules.computeIfAbsent(owner, unused -> new LinkedHashMap<>())
                .computeIfAbsent(condition, unused -> new ArrayList<>())
                .add("{\"vuid\": " + quoted("VUID-" + owner + "-" + suffix) + ", \"text\": " + quoted(html)
                        + ", \"page\": \"chapters/tiny.html\"}");
        return this;
    }

    /** Leaves {@code validusage.json} out. */
    public TinyRegistry withoutRules() {
        withRules = false;
        return this;
    }

    /** Makes the current version or extension require a type. */
    public TinyRegistry require(String type) {
        return requireXml("<type name='" + type + "'/>");
    }

    /** Adds XML in a {@code require} block of the current version or extension. */
    public TinyRegistry requireXml(String xml) {
        return blockXml("<require>" + xml + "</require>");
    }

    /** Adds XML to the current version or extension, such as a {@code deprecate} block. */
    public TinyRegistry blockXml(String xml) {
        block.append(xml).append('\n');
        return this;
    }

    /** Adds XML to {@code types}, without requiring it. */
    public TinyRegistry typeXml(String xml) {
        types.append(xml).append('\n');
        return this;
    }

    /** Adds XML to the root, such as {@code commands} or {@code formats}. */
    public TinyRegistry sectionXml(String xml) {
        sections.append(xml).append('\n');
        return this;
    }

    /** The text of {@code vk.xml}, with each member on a line of its own. */
    public String xml() {
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<registry>\n");
        xml.append(
                "<types>\n" + types + "</types>\n<enums name='API Constants'>\n" + constants + "</enums>\n" + sections);
        features.forEach((start, body) -> xml.append(start + "\n" + body + "</feature>\n"));
        xml.append("<extensions>\n");
        extensions.forEach((start, body) -> xml.append(start + "\n" + body + "</extension>\n"));
        return xml.append("</extensions>\n</registry>\n").toString();
    }

    /** The text of {@code validusage.json}. */
    public String json() {
        StringJoiner owners = new StringJoiner(",\n");
        rules.forEach((owner, conditions) -> {
            StringJoiner keys = new StringJoiner(",\n");
            conditions.forEach((key, list) -> keys.add(quoted(key) + ": [\n" + String.join(",\n", list) + "\n]"));
            owners.add(quoted(owner) + ": {\n" + keys + "\n}");
        });
        return "{\n\"version info\": {\"schema version\": 2, \"api version\": \"" + version
                + "\"},\n\"validation\": {\n" + owners + "\n}\n}\n";
    }

    /** Writes the release into a folder, which is made if need be, and gives the path of its {@code vk.xml}. */
    public Path write(Path folder) {
        try {
            Files.createDirectories(folder);
            if (withRules) {
                Files.writeString(folder.resolve("validusage.json"), json());
            } else {
                Files.deleteIfExists(folder.resolve("validusage.json"));
            }
            return Files.writeString(folder.resolve("vk.xml"), xml());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes the release into a folder and reads it back. */
    public Registry read(Path folder) {
        return RegistryReader.read(write(folder));
    }

    private TinyRegistry baseType(String base, String name) {
        return typeXml("<type category='basetype'>typedef <type>" + base + "</type> <name>" + name + "</name>;</type>");
    }

    private TinyRegistry aggregate(String category, String name, List<String> members) {
        typeXml("<type category='" + category + "'" + named(name) + ">");
        for (String member : members) {
            typeXml("<member" + attributes(member) + ">" + declaration(member) + "</member>");
        }
        return typeXml("</type>").require(head(name));
    }

    private TinyRegistry mask(String name, String base, String link, String width, String[] bits) {
        String bitsName = name.replace("Flags", "FlagBits");
        typeXml("<type category='bitmask'" + (bits.length == 0 ? "" : " " + link + "='" + bitsName + "'")
                + ">typedef <type>" + base + "</type> <name>" + name + "</name>;</type>");
        require(name);
        return bits.length == 0 ? this : group(bitsName, "type='bitmask'" + width, "bitpos", bits);
    }

    private TinyRegistry group(String name, String attributes, String valueAttribute, String[] constants) {
        sectionXml("<enums name='" + name + "' " + attributes + ">");
        for (int i = 0; i < constants.length; i++) {
            String[] parts = constants[i].split("=", 2);
            String value = parts.length == 2 ? parts[1] : Integer.toString(i);
            sectionXml("<enum name='" + parts[0] + "' " + valueAttribute + "='" + value + "'/>");
        }
        return sectionXml("</enums>")
                .typeXml("<type category='enum' name='" + name + "'/>")
                .require(name);
    }

    private static String declaration(String c) {
        return MEMBER.matcher(head(c)).replaceFirst("$1<type>$2</type>$3<name>$4</name>$5");
    }

    private static String named(String nameAndAttributes) {
        return " name='" + head(nameAndAttributes) + "'" + attributes(nameAndAttributes);
    }

    private static String head(String text) {
        return text.split("\\|", 2)[0].strip();
    }

    private static String attributes(String text) {
        return text.contains("|") ? " " + text.split("\\|", 2)[1].strip() : "";
    }

    private static String quoted(String text) {
        return "\"" + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + "\"";
    }
}
