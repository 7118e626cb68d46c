package dev.vkgen.spec.resolve;

import dev.vkgen.spec.model.Command;
import dev.vkgen.spec.model.Constant;
import dev.vkgen.spec.model.CoreVersion;
import dev.vkgen.spec.model.DeviceField;
import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Enumeration;
import dev.vkgen.spec.model.Extension;
import dev.vkgen.spec.model.ExtensionDetails;
import dev.vkgen.spec.model.FeatureDemand;
import dev.vkgen.spec.model.Flags;
import dev.vkgen.spec.model.Format;
import dev.vkgen.spec.model.FunctionPointer;
import dev.vkgen.spec.model.Handle;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Rule;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.spec.model.Sync;
import dev.vkgen.spec.model.Version;
import dev.vkgen.spec.parse.Element;
import dev.vkgen.spec.parse.Names;
import dev.vkgen.spec.parse.ValidUsage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The model over the passes of this package. They cache and are not thread-safe, so this class does the locking. */
public final class ResolvedRegistry implements Registry {
    private final Element root;
    private final Sources sources;
    private final Definitions definitions;
    private final Provenance provenance;
    private final Constants constants;
    private final Enumerations enumerations;
    private final Structs structs;
    private final Handles handles;
    private final Parameters parameters;
    private final Version version;
    private final List<String> structNames;
    private final List<String> enumerationNames;
    private final List<String> flagsNames;
    private final List<String> handleNames;
    private final @Nullable Rules rules;
    private final List<String> warnings;

    private @Nullable Map<String, List<String>> typesBySource;
    private @Nullable Commands commands;
    private @Nullable List<Extension> extensions;
    private @Nullable List<Format> formats;
    private @Nullable List<DeviceField> features;
    private @Nullable List<DeviceField> limits;

    /**
     * Indexes a registry.
     *
     * @param validUsage is asked last, so that the rules can be read in the meantime
     */
    public ResolvedRegistry(Element root, Supplier<Optional<ValidUsage>> validUsage) {
        this.root = root;
        sources = new Sources(root);
        definitions = new Definitions(root, sources);
        provenance = new Provenance(sources, definitions);
        version = headerVersion(root, sources, definitions);

        Map<String, List<String>> byCategory = new HashMap<>();
        for (String type : provenance.types()) {
            String category = definitions.category(type);
            Lists.at(byCategory, category.equals("union") ? "struct" : category).add(type);
        }
        structNames = sorted(Lists.at(byCategory, "struct"));
        enumerationNames = sorted(Lists.at(byCategory, "enum"));
        flagsNames = sorted(Lists.at(byCategory, "bitmask"));
        handleNames = sorted(Lists.at(byCategory, "handle"));

        constants = new Constants(sources, definitions);
        enumerations = new Enumerations(sources, definitions, provenance, flagsNames);
        MemberReader members = new MemberReader(provenance, constants, new MemberTypes(definitions, enumerations));
        structs = new Structs(definitions, provenance, enumerations, members, structNames);
        handles = new Handles(definitions, provenance, enumerations);
        parameters = new Parameters(members, structs);

        ValidUsage usage = validUsage.get().orElse(null);
        rules = usage == null ? null : new Rules(usage, sources.names(), definitions.aliases);
        warnings = warningsAbout(usage, root, version);
    }

    @Override
    public Version version() {
        return version;
    }

    @Override
    public boolean hasRules() {
        return rules != null;
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public List<String> structNames() {
        return structNames;
    }

    @Override
    public List<String> enumerationNames() {
        return enumerationNames;
    }

    @Override
    public List<String> flagsNames() {
        return flagsNames;
    }

    @Override
    public synchronized Optional<Struct> struct(String name) {
        String primary = primaryName(name);
        return structs.isStruct(primary) ? Optional.of(structs.struct(primary)) : Optional.empty();
    }

    @Override
    public synchronized Optional<Enumeration> enumeration(String name) {
        String primary = primaryName(name);
        return has("enum", primary) ? Optional.of(enumerations.enumeration(primary)) : Optional.empty();
    }

    @Override
    public synchronized Optional<Flags> flags(String name) {
        String primary = primaryName(name);
        return has("bitmask", primary) ? Optional.of(enumerations.flags(primary)) : Optional.empty();
    }

    @Override
    public synchronized Optional<Handle> handle(String name) {
        String primary = primaryName(name);
        return has("handle", primary) ? Optional.of(handles.handle(primary)) : Optional.empty();
    }

    @Override
    public synchronized Optional<String> parent(String handle) {
        return handle(handle).map(type -> handles.parent(type.name()));
    }

    @Override
    public synchronized Optional<EnumConstant> objectType(String handle) {
        return handle(handle).map(type -> handles.objectType(type.name()));
    }

    @Override
    public synchronized List<String> commandNames() {
        return commands().names();
    }

    @Override
    public synchronized List<String> commandNames(String versionOrExtension) {
        return commands().of(versionOrExtension);
    }

    @Override
    public synchronized Optional<Command> command(String name) {
        String primary = primaryName(name);
        return definitions.commands.containsKey(primary)
                ? Optional.ofNullable(commands().find(primary))
                : Optional.empty();
    }

    @Override
    public synchronized Optional<FunctionPointer> functionPointer(String name) {
        String primary = primaryName(name);
        return has("funcpointer", primary)
                ? Optional.ofNullable(definitions.types.get(primary))
                        .map(type -> parameters.functionPointer(primary, type))
                : Optional.empty();
    }

    @Override
    public List<Handle> handles() {
        List<Handle> all = new ArrayList<>();
        for (String name : handleNames) {
            all.add(handle(name).orElseThrow());
        }
        return List.copyOf(all);
    }

    @Override
    public synchronized Optional<Constant> constant(String name) {
        return Optional.ofNullable(constants.find(name));
    }

    @Override
    public synchronized List<Constant> constants() {
        return constants.all();
    }

    @Override
    public synchronized Optional<EnumConstant> enumConstant(String name) {
        return Optional.ofNullable(enumerations.constant(name));
    }

    @Override
    public String primaryName(String name) {
        return definitions.aliases.primary(name);
    }

    @Override
    public List<String> extendedBy(String struct) {
        return structs.extendedBy(struct);
    }

    @Override
    public synchronized List<Rule> rules(String owner) {
        return rules == null ? List.of() : rules.of(primaryName(owner));
    }

    @Override
    public synchronized Optional<String> defect(Rule rule) {
        return Optional.ofNullable(rules == null ? null : rules.defect(rule));
    }

    @Override
    public synchronized List<Extension> extensions() {
        if (extensions == null) {
            List<Extension> all = new ArrayList<>();
            for (String name : sorted(new ArrayList<>(sources.extensions.keySet()))) {
                all.add(extension(name).orElseThrow());
            }
            extensions = List.copyOf(all);
        }
        return extensions;
    }

    @Override
    public synchronized Optional<Extension> extension(String name) {
        Element extension = sources.extensions.get(name);
        if (extension == null) {
            return Optional.empty();
        }
        return Optional.of(new Extension(
                name,
                extension.count("number", 0),
                successor(extension, "promotedto"),
                successor(extension, "deprecatedby"),
                Names.optional(extension, "platform"),
                extension.isTrue("provisional"),
                typesOf(name)));
    }

    @Override
    public synchronized Optional<ExtensionDetails> extensionDetails(String name) {
        return Optional.ofNullable(sources.extensions.get(name))
                .map(extension -> new Requirements(sources, definitions.aliases).details(name, extension));
    }

    @Override
    public synchronized List<FeatureDemand> featureDemands() {
        return new Requirements(sources, definitions.aliases).featureDemands();
    }

    @Override
    public List<String> limitTypes(String struct, String member) {
        Element type = definitions.types.get(primaryName(struct));
        for (Element element : type == null ? List.<Element>of() : type.children("member")) {
            if (member.equals(element.attribute("name"))) {
                return List.copyOf(element.list("limittype"));
            }
        }
        return List.of();
    }

    @Override
    public synchronized List<CoreVersion> coreVersions() {
        List<CoreVersion> versions = new ArrayList<>();
        for (String name : sources.coreBlocks.keySet()) {
            Version number = sources.number(name);
            versions.add(new CoreVersion(name, number.major(), number.minor(), typesOf(name)));
        }
        return List.copyOf(versions);
    }

    @Override
    public synchronized List<Format> formats() {
        if (formats == null) {
            formats = has("enum", "VkFormat")
                    ? Formats.resolve(root, enumerations.enumeration("VkFormat"), definitions.aliases)
                    : List.of();
        }
        return formats;
    }

    @Override
    public synchronized Optional<Sync> sync() {
        return SyncTables.resolve(root, enumerations);
    }

    @Override
    public synchronized List<DeviceField> features() {
        if (features == null) {
            features = DeviceFields.features(structs);
        }
        return features;
    }

    @Override
    public synchronized List<DeviceField> limits() {
        if (limits == null) {
            limits = DeviceFields.limits(structs);
        }
        return limits;
    }

    @Override
    public String toString() {
        return "Vulkan " + version;
    }

    private Commands commands() {
        if (commands == null) {
            commands = new Commands(sources, definitions, provenance, enumerations, handles, parameters);
        }
        return commands;
    }

    private boolean has(String category, String primary) {
        return definitions.category(primary).equals(category) && provenance.contains(primary);
    }

    private List<String> typesOf(String source) {
        if (typesBySource == null) {
            typesBySource = provenance.typesBySource();
        }
        return typesBySource.getOrDefault(source, List.of());
    }

    private @Nullable String successor(Element extension, String attribute) {
        String name = Names.optional(extension, attribute);
        return name == null ? null : sources.publicName(name);
    }

    private static List<String> sorted(List<String> names) {
        Collections.sort(names);
        return List.copyOf(names);
    }

    private static Version headerVersion(Element root, Sources sources, Definitions definitions) {
        String macro = "VK_HEADER_VERSION";
        Element define = definitions.types.get(macro);
        int at = define == null ? -1 : define.text().lastIndexOf(macro);
        if (define == null || at < 0) {
            throw root.problem("the registry does not define " + macro + ", so its release is unknown. Use a released"
                    + " vk.xml.");
        }
        Version core = sources.number(sources.coreBlocks.lastKey());
        return new Version(
                core.major(), core.minor(), define.count("value", define.text().substring(at + macro.length())));
    }

    private static List<String> warningsAbout(@Nullable ValidUsage usage, Element root, Version version) {
        if (usage == null) {
            return List.of("There is no validusage.json beside "
                    + root.location().file() + ", so there are no rules: structs and enums only.");
        }
        if (usage.apiVersion().isEmpty() || usage.apiVersion().equals(version.toString())) {
            return List.of();
        }
        return List.of(usage.file() + " is for release " + Names.quote(usage.apiVersion()) + " but vk.xml says "
                + version + ", so some rules may not fit the structs.");
    }
}
