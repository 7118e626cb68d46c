package dev.vkgen.spec.resolve;

import dev.vkgen.spec.model.Provider;
import dev.vkgen.spec.model.Version;
import dev.vkgen.spec.parse.Depends;
import dev.vkgen.spec.parse.Element;
import dev.vkgen.spec.parse.Names;
import dev.vkgen.spec.parse.SyntaxException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The core versions and supported extensions of a release, and their blocks of requirements. */
final class Sources {
    /** A {@code require} block of a public core version or an extension. */
    static final class Block {
        final String source;
        final Element parent;
        final Element element;
        private @Nullable List<Provider> providers;

        private Block(String source, Element parent, Element element) {
            this.source = source;
            this.parent = parent;
            this.element = element;
        }
    }

    /** The blocks of each public core version, oldest first, with those of its internal parts. */
    final SortedMap<String, List<Block>> coreBlocks = new TreeMap<>();

    final List<Block> extensionBlocks = new ArrayList<>();
    final Map<String, Element> extensions = new HashMap<>();

    final List<Block> removals = new ArrayList<>();

    /** The names of the types, constants and commands in the {@code remove} blocks. */
    final Set<String> removed = new HashSet<>();

    /** The {@code deprecate} blocks, those of core versions first. */
    final List<Block> deprecations = new ArrayList<>();

    /** The name of every version, internal ones too, and of every extension, with its public name. */
    private final Map<String, String> publicNames = new HashMap<>();

    private final Map<String, Version> numbers = new HashMap<>();

    Sources(Element registry) {
        for (Element feature : registry.children("feature")) {
            Version number = number(feature);
            String name = "VK_VERSION_" + number.major() + "_" + number.minor();
            numbers.put(name, number);
            publicNames.put(name, name);
            publicNames.put(feature.required("name"), name);
            addBlocks(name, feature, Lists.at(coreBlocks, name));
        }
        if (coreBlocks.isEmpty()) {
            throw registry.problem("this registry defines no version of Vulkan, so it is not vk.xml. Use the file"
                    + " registry/vk.xml of Vulkan-Headers or of an SDK.");
        }
        for (Element section : registry.children("extensions")) {
            for (Element extension : section.children()) {
                String name = Names.checked(extension.required("name"), "VK_", extension);
                extensions.put(name, extension);
                publicNames.put(name, name);
                addBlocks(name, extension, extensionBlocks);
            }
        }
    }

    /** Every {@code require} block, those of core versions first. */
    List<Block> requirements() {
        List<Block> all = new ArrayList<>();
        for (List<Block> version : coreBlocks.values()) {
            all.addAll(version);
        }
        all.addAll(extensionBlocks);
        return all;
    }

    /** The major and minor number of a public core version. */
    Version number(String coreVersion) {
        return Objects.requireNonNull(numbers.get(coreVersion));
    }

    /** Every name that is true in the all-extensions build. */
    Set<String> names() {
        return publicNames.keySet();
    }

    String publicName(String name) {
        return publicNames.getOrDefault(name, name);
    }

    /** The providers that these blocks amount to: core versions first, and none that another makes needless. */
    List<Provider> providers(List<Block> blocks) {
        if (blocks.size() == 1) {
            return providers(blocks.get(0));
        }
        SortedMap<String, List<Provider>> byName = new TreeMap<>();
        for (Block block : blocks) {
            for (Provider provider : providers(block)) {
                merge(Lists.at(byName, (provider.core() ? "0" : "1") + provider.name()), provider);
            }
        }
        List<Provider> providers = new ArrayList<>();
        for (List<Provider> ofOneName : byName.values()) {
            providers.addAll(ofOneName);
        }
        return providers;
    }

    private static void merge(List<Provider> providers, Provider added) {
        for (Iterator<Provider> others = providers.iterator(); others.hasNext(); ) {
            Provider other = others.next();
            if (added.alongWith().containsAll(other.alongWith())) {
                return;
            }
            if (other.alongWith().containsAll(added.alongWith())) {
                others.remove();
            }
        }
        providers.add(added);
    }

    private List<Provider> providers(Block block) {
        List<Provider> providers = block.providers;
        if (providers == null) {
            providers = new ArrayList<>(1);
            for (List<String> terms : conditions(block)) {
                Set<String> alongWith = new TreeSet<>();
                for (String term : terms) {
                    // A feature bit is no provider. Leaving it out can only make more values valid.
                    if (!term.contains("::")) {
                        alongWith.add(publicName(term));
                    }
                }
                alongWith.remove(block.source);
                merge(providers, new Provider(block.source, new ArrayList<>(alongWith)));
            }
            providers = List.copyOf(providers);
            block.providers = providers;
        }
        return providers;
    }

    /** The ways for a block to apply. */
    static List<List<String>> conditions(Block block) {
        String condition = block.element.attribute("depends");
        if (condition == null) {
            String feature = block.element.attribute("feature");
            String extension = block.element.attribute("extension");
            condition = feature == null ? extension : extension == null ? feature : feature + "+(" + extension + ")";
        }
        return alternatives(condition, block.source, block.element);
    }

    static List<List<String>> alternatives(@Nullable String condition, String source, Element element) {
        try {
            return condition == null || condition.isBlank() ? List.of(List.of()) : Depends.alternatives(condition);
        } catch (SyntaxException e) {
            throw element.problem("in " + source + ", the condition " + e.getMessage()
                    + ". Join names with + and commas, and close every bracket.");
        }
    }

    private void addBlocks(String source, Element parent, List<Block> required) {
        for (Element element : parent.children()) {
            if (element.is("require")) {
                required.add(new Block(source, parent, element));
            } else if (element.is("deprecate")) {
                deprecations.add(new Block(source, parent, element));
            } else {
                removals.add(new Block(source, parent, element));
                for (Element item : element.children()) {
                    if (!item.is("feature")) {
                        removed.add(item.required("name"));
                    }
                }
            }
        }
    }

    private static Version number(Element feature) {
        String number = feature.required("number");
        int point = number.indexOf('.');
        if (point < 0) {
            throw feature.problem("the version number " + Names.quote(number) + " has no point. Write it as in 1.2.");
        }
        return new Version(
                feature.count("number", number.substring(0, point)),
                feature.count("number", number.substring(point + 1)),
                0);
    }
}
