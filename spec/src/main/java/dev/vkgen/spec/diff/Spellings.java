package dev.vkgen.spec.diff;

import dev.vkgen.spec.model.CoreVersion;
import dev.vkgen.spec.model.Declaration;
import dev.vkgen.spec.model.Registry;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Carries a list of includes from one release over to another. */
final class Spellings {
    /** Every selection has it, so it stands for "nothing more" where no includes would mean the default. */
    private static final String ALWAYS_SELECTED = "VkStructureType";

    private Spellings() {}

    /** The includes as one release spells them, less what only the other has. */
    static List<String> forRelease(Registry registry, Registry other, List<String> includes, boolean commands) {
        List<String> names = new ArrayList<>();
        for (String include : includes) {
            String name = include.strip();
            if (defines(registry, name) || !defines(other, name)) {
                names.add(name);
            } else if (!versions(other, name).isEmpty()) {
                // The other release is the newer. With commands a version brings those before it, which this one has.
                List<String> wanted = versions(other, name);
                names.add(ALWAYS_SELECTED);
                registry.coreVersions().stream()
                        .map(CoreVersion::name)
                        .filter(version -> commands || wanted.contains(version))
                        .forEach(names::add);
            } else {
                names.add(Counterparts.lookUp(other, name)
                        .flatMap(declaration -> Counterparts.counterpart(registry, declaration))
                        .map(Declaration::name)
                        .orElse(ALWAYS_SELECTED));
            }
        }
        return names;
    }

    private static boolean defines(Registry registry, String name) {
        return Counterparts.lookUp(registry, name).isPresent()
                || registry.extension(name).isPresent()
                || !versions(registry, name).isEmpty();
    }

    /** The core versions that a version or a range stands for; none unless the release has both its ends. */
    private static List<String> versions(Registry registry, String name) {
        List<String> all =
                registry.coreVersions().stream().map(CoreVersion::name).toList();
        List<Integer> ends = Stream.of(name.split("-", 2))
                .map(end -> Math.max(all.indexOf(end), all.indexOf("VK_VERSION_" + end.replace('.', '_'))))
                .toList();
        int first = ends.get(0);
        int last = ends.get(ends.size() - 1);
        return first < 0 || last < first ? List.of() : all.subList(first, last + 1);
    }
}
