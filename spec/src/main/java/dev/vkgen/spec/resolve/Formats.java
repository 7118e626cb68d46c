package dev.vkgen.spec.resolve;

import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Enumeration;
import dev.vkgen.spec.model.Format;
import dev.vkgen.spec.parse.Element;
import dev.vkgen.spec.parse.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The format table of a release, completed from the formats' names where the release has none. */
final class Formats {
    private Formats() {}

    static List<Format> resolve(Element registry, Enumeration vkFormat, Aliases aliases) {
        Map<String, Element> table = new HashMap<>();
        for (Element section : registry.children("formats")) {
            for (Element format : section.children()) {
                table.put(aliases.primary(format.required("name")), format);
            }
        }
        List<Format> formats = new ArrayList<>();
        for (EnumConstant constant : vkFormat.constants()) {
            Element entry = table.get(constant.name());
            if (entry != null) {
                formats.add(tabulated(constant, entry, aliases));
            } else if (constant.value() != 0) {
                formats.add(FormatNames.describe(constant));
            }
        }
        return List.copyOf(formats);
    }

    private static Format tabulated(EnumConstant constant, Element entry, Aliases aliases) {
        List<Format.Component> components = new ArrayList<>(4);
        List<Format.Plane> planes = new ArrayList<>(0);
        for (Element part : entry.children()) {
            if (part.is("component")) {
                components.add(new Format.Component(
                        Names.checked(part.required("name"), "", part),
                        "compressed".equals(part.attribute("bits")) ? 0 : part.count("bits", 0),
                        Names.checked(part.required("numericFormat"), "", part)));
            } else {
                String compatible = Names.optional(part, "compatible");
                planes.add(new Format.Plane(
                        part.count("widthDivisor", 1),
                        part.count("heightDivisor", 1),
                        compatible == null ? null : aliases.primary(compatible)));
            }
        }
        List<Integer> extent = new ArrayList<>(3);
        for (String texels : entry.list("blockExtent")) {
            extent.add(entry.count("blockExtent", texels));
        }
        while (extent.size() < 3) {
            extent.add(1);
        }
        return new Format(
                constant.name(),
                constant.value(),
                entry.attribute("class"),
                entry.count("blockSize", 0),
                entry.count("texelsPerBlock", 0),
                extent,
                entry.count("packed", 0),
                entry.attribute("compressed"),
                components,
                planes);
    }
}
