package dev.vkgen.spec.model;

import java.util.List;
import java.util.Optional;

/**
 * One release of the Vulkan API. Look-ups take a primary name or an alias. A declaration is resolved on first use, so
 * a broken one throws {@link SpecException} only for those who need it. Safe for use by many threads.
 */
public interface Registry {
    /** The release, as its header states it. */
    Version version();

    /** Whether a {@code validusage.json} came with the release. */
    boolean hasRules();

    /** What a user should hear about this release, such as missing rules. One sentence each. */
    List<String> warnings();

    /** The primary names of the API's structs and unions, sorted. */
    List<String> structNames();

    /** The primary names of the API's enum and flag bit types, sorted. */
    List<String> enumerationNames();

    /** The primary names of the API's mask types, sorted. */
    List<String> flagsNames();

    Optional<Struct> struct(String name);

    Optional<Enumeration> enumeration(String name);

    Optional<Flags> flags(String name);

    Optional<Handle> handle(String name);

    /** Every handle type, sorted by name. */
    List<Handle> handles();

    /** An API constant, such as {@code VK_ATTACHMENT_UNUSED}. */
    Optional<Constant> constant(String name);

    /** Every API constant, sorted by name. */
    List<Constant> constants();

    /** An enum constant or flag bit of any type. */
    Optional<EnumConstant> enumConstant(String name);

    /** The primary name of a type, constant or command. Any other name comes back unchanged. */
    String primaryName(String name);

    /** The structs that may stand in the {@code pNext} chain of this one, sorted. */
    List<String> extendedBy(String struct);

    /** The rules of a struct or command in the all-extensions build, in the order of the specification. */
    List<Rule> rules(String owner);

    /** The supported extensions, sorted by name. */
    List<Extension> extensions();

    Optional<Extension> extension(String name);

    /** The public core versions, oldest first. */
    List<CoreVersion> coreVersions();

    /** Every format but {@code VK_FORMAT_UNDEFINED}. Releases without a format table get it from the names. */
    List<Format> formats();

    /** Pipeline stages and accesses, in the releases that tabulate them. */
    Optional<Sync> sync();

    /** Every boolean member of the feature structs. One name may stand in several structs. */
    List<DeviceField> features();

    /** Every number, boolean, enum and mask in the property structs of a physical device, limits included. */
    List<DeviceField> limits();

    /** The primary names of the API's commands, sorted. */
    default List<String> commandNames() {
        return List.of();
    }

    /** The primary names of the commands that a public core version or an extension adds, sorted. */
    default List<String> commandNames(String versionOrExtension) {
        return List.of();
    }

    default Optional<Command> command(String name) {
        return Optional.empty();
    }

    /** The signature behind a type of the kind {@code FUNCTION_POINTER}. */
    default Optional<FunctionPointer> functionPointer(String name) {
        return Optional.empty();
    }

    /** The handle type that objects of this one are made from. {@code VkInstance} has none. */
    default Optional<String> parent(String handle) {
        return Optional.empty();
    }

    /** The {@code VkObjectType} constant of a handle type. */
    default Optional<EnumConstant> objectType(String handle) {
        return Optional.empty();
    }

    default Optional<ExtensionDetails> extensionDetails(String name) {
        return Optional.empty();
    }

    /** The features that versions and extensions demand, and then the demands that they lift. */
    default List<FeatureDemand> featureDemands() {
        return List.of();
    }

    /** The registry's words for how a limit compares, such as {@code max} and {@code pot}; empty if it has none. */
    default List<String> limitTypes(String struct, String member) {
        return List.of();
    }

    /**
     * What is wrong with a rule as the release wrote it, such as a condition that cannot be read. Nobody can tell what
     * such a rule asks or when, so it must stay unchecked.
     */
    default Optional<String> defect(Rule rule) {
        return Optional.empty();
    }
}
