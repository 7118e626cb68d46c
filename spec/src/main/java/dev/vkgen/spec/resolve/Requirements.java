package dev.vkgen.spec.resolve;

import dev.vkgen.spec.model.ExtensionDetails;
import dev.vkgen.spec.model.FeatureDemand;
import dev.vkgen.spec.parse.Element;
import dev.vkgen.spec.parse.Names;
import dev.vkgen.spec.resolve.Sources.Block;
import java.util.ArrayList;
import java.util.List;

/** What versions and extensions ask of a device and of each other. */
final class Requirements {
    private final Sources sources;
    private final Aliases aliases;

    Requirements(Sources sources, Aliases aliases) {
        this.sources = sources;
        this.aliases = aliases;
    }

    List<FeatureDemand> featureDemands() {
        List<FeatureDemand> demands = new ArrayList<>();
        for (List<Block> blocks : List.of(sources.requirements(), sources.removals)) {
            for (Block block : blocks) {
                for (Element feature : block.element.children("feature")) {
                    demands.add(demand(block, feature));
                }
            }
        }
        return List.copyOf(demands);
    }

    private FeatureDemand demand(Block block, Element feature) {
        List<String> names = feature.list("name");
        names.forEach(name -> Names.checked(name, "", feature));
        return new FeatureDemand(
                block.source,
                withPublicNames(Sources.conditions(block)),
                aliases.primary(Names.checked(feature.required("struct"), "Vk", feature)),
                names,
                block.element.is("remove"));
    }

    ExtensionDetails details(String name, Element extension) {
        List<String> nameConstants = new ArrayList<>();
        List<String> versionConstants = new ArrayList<>();
        int specVersion = 0;
        for (Element block : extension.children("require")) {
            for (Element item : block.children("enum")) {
                String constant = item.required("name");
                boolean revision = constant.endsWith("_SPEC_VERSION");
                if (item.attribute("extends") != null || !(revision || constant.endsWith("_EXTENSION_NAME"))) {
                    continue;
                }
                List<String> constants = revision ? versionConstants : nameConstants;
                if (item.attribute("value") != null) {
                    constants.add(0, Names.checked(constant, "VK_", item));
                    specVersion = revision ? item.count("value", 0) : specVersion;
                } else if (item.attribute("alias") != null) {
                    constants.add(Names.checked(constant, "VK_", item));
                }
            }
        }
        String obsoletedBy = Names.optional(extension, "obsoletedby");
        return new ExtensionDetails(
                name,
                "instance".equals(extension.attribute("type")),
                nameConstants,
                versionConstants,
                specVersion,
                dependencies(name, extension),
                extension.attribute("deprecatedby") != null,
                extension.attribute("obsoletedby") != null,
                obsoletedBy == null ? null : sources.publicName(obsoletedBy));
    }

    private List<List<String>> dependencies(String name, Element extension) {
        String expression = extension.attribute("depends");
        if (expression == null) {
            // In the older attribute a comma means "and".
            List<String> all = new ArrayList<>(extension.list("requires"));
            String core = extension.attribute("requiresCore");
            if (core != null) {
                all.add("VK_VERSION_" + core.replace('.', '_'));
            }
            expression = String.join("+", all);
        }
        return withPublicNames(Sources.alternatives(expression, name, extension));
    }

    private List<List<String>> withPublicNames(List<List<String>> ways) {
        return ways.stream()
                .map(terms -> terms.stream().map(this::publicName).distinct().toList())
                .distinct()
                .toList();
    }

    private String publicName(String term) {
        int member = term.indexOf("::");
        return member < 0
                ? sources.publicName(term)
                : aliases.primary(term.substring(0, member)) + term.substring(member);
    }
}
