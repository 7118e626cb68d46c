package dev.vkgen.spec.resolve;

import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Format;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a format's components and planes from its name, such as {@code VK_FORMAT_D24_UNORM_S8_UINT}. */
final class FormatNames {
    private static final Set<String> NUMERIC_TYPES = Set.of(
            "UNORM", "SNORM", "USCALED", "SSCALED", "UINT", "SINT", "UFLOAT", "SFLOAT", "SRGB", "SFIXED5", "BOOL");
    private static final Pattern CHANNELS = Pattern.compile("(?:[RGBADSXE]\\d{1,2})++");
    private static final Pattern CHANNEL = Pattern.compile("([RGBADS])(\\d+)");

    private FormatNames() {}

    static Format describe(EnumConstant constant) {
        List<String> words = List.of(constant.name().split("_", -1));
        String compression = words.size() > 3 ? compression(words) : null;
        boolean sized = compression == null || compression.equals("EAC");
        List<Format.Component> components = new ArrayList<>();
        // A numeric type follows the components that it applies to.
        Map<String, Integer> untyped = new LinkedHashMap<>();
        for (String word : words) {
            if (CHANNELS.matcher(word).matches()) {
                for (Matcher channel = CHANNEL.matcher(word); channel.find(); ) {
                    addComponent(untyped, channel.group(1), sized ? Integer.parseInt(channel.group(2)) : 0);
                }
            } else if (NUMERIC_TYPES.contains(word)) {
                if (untyped.isEmpty() && compression != null) {
                    for (String name : List.of("R", "G", "B", "A").subList(0, compressedComponents(words))) {
                        untyped.put(name, 0);
                    }
                }
                for (Map.Entry<String, Integer> component : untyped.entrySet()) {
                    String name = component.getKey().substring(0, 1);
                    // Alpha is never gamma-encoded.
                    String type = name.equals("A") && word.equals("SRGB") ? "UNORM" : word;
                    components.add(new Format.Component(name, component.getValue(), type));
                }
                untyped.clear();
            }
        }
        return new Format(
                constant.name(), constant.value(), null, 0, 0, List.of(), 0, compression, components, planes(words));
    }

    /** The 4:2:2 formats have two green components. */
    private static void addComponent(Map<String, Integer> components, String name, int bits) {
        components.put(components.containsKey(name) ? name + "'" : name, bits);
    }

    private static @Nullable String compression(List<String> words) {
        if (words.get(2).equals("ASTC")) {
            return words.contains("SFLOAT") ? "ASTC HDR" : "ASTC LDR";
        }
        for (String family : List.of("BC", "ETC2", "EAC", "PVRTC")) {
            if (words.get(2).startsWith(family)) {
                return family;
            }
        }
        return null;
    }

    /** How many of red, green, blue and alpha a compressed format has, where its name does not spell them out. */
    private static int compressedComponents(List<String> words) {
        return switch (words.get(2)) {
            case "BC1" -> words.get(3).equals("RGB") ? 3 : 4;
            case "BC4" -> 1;
            case "BC5" -> 2;
            case "BC6H" -> 3;
            default -> 4;
        };
    }

    private static List<Format.Plane> planes(List<String> words) {
        int count = words.contains("3PLANE") ? 3 : words.contains("2PLANE") ? 2 : 0;
        List<Format.Plane> planes = new ArrayList<>();
        for (int plane = 0; plane < count; plane++) {
            boolean halfHeight = plane > 0 && words.contains("420");
            boolean halfWidth = halfHeight || (plane > 0 && words.contains("422"));
            planes.add(new Format.Plane(halfWidth ? 2 : 1, halfHeight ? 2 : 1, null));
        }
        return planes;
    }
}
