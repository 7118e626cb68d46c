package dev.vkgen.generator.grammar.meaning;

import dev.vkgen.generator.grammar.logic.Condition;
import dev.vkgen.generator.grammar.logic.Place;
import dev.vkgen.generator.grammar.logic.Sort;
import dev.vkgen.generator.grammar.logic.Value;
import dev.vkgen.generator.grammar.phrase.Phrase;
import dev.vkgen.generator.grammar.phrase.PhraseTable;
import dev.vkgen.generator.grammar.syntax.SentenceParser;
import dev.vkgen.generator.grammar.syntax.Term;
import dev.vkgen.spec.model.Command;
import dev.vkgen.spec.model.Constant;
import dev.vkgen.spec.model.DeviceField;
import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Enumeration;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Rule;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.spec.model.TypeRef;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What names mean in one release, apart from any sentence. Tables are built on first use; threads may race to. */
final class Glossary {
    private final Registry registry;
    private final PhraseTable table;
    private final TypeFit types;
    private final List<Phrase> rewordings = new ArrayList<>();
    private final Map<String, List<Phrase>> rewordingsByOwner = new ConcurrentHashMap<>();
    private final Map<String, List<String>> sentinels = new ConcurrentHashMap<>();
    private volatile @Nullable Map<String, List<DeviceField>> features;
    private volatile @Nullable Map<String, List<DeviceField>> limits;

    Glossary(Registry registry, PhraseTable table) {
        this.registry = registry;
        this.table = table;
        types = new TypeFit(registry);
        for (Phrase phrase : table.phrases()) {
            if (phrase.category() == Phrase.Category.REWORDING) {
                rewordings.add(phrase);
            }
        }
    }

    PhraseTable table() {
        return table;
    }

    TypeFit types() {
        return types;
    }

    /** The rewordings that apply to the rules of an owner, in the order of their rows. */
    List<Phrase> rewordings(Struct owner) {
        List<Phrase> own = rewordingsByOwner.get(owner.name());
        if (own == null) {
            own = forOwner(rewordings, owner);
            rewordingsByOwner.put(owner.name(), own);
        }
        return own;
    }

    static List<Phrase> forOwner(List<Phrase> phrases, Struct owner) {
        List<Phrase> own = new ArrayList<>();
        for (Phrase phrase : phrases) {
            if (phrase.owners().include(owner)) {
                own.add(phrase);
            }
        }
        return own;
    }

    /** A struct, or the parameters of a command. */
    Struct owner(String name) {
        Command command = name.startsWith("vk") ? registry.command(name).orElse(null) : null;
        return command != null ? command.asStruct() : struct(name);
    }

    /** The struct that is named after a type of handle, and that its objects are made from; null if there is none. */
    @Nullable
    Struct createInfo(String handle) {
        String stem = handle.equals("VkDeviceMemory") ? "VkMemory" : untagged(handle);
        String tag = handle.substring(untagged(handle).length());
        for (String verb : List.of("CreateInfo", "AllocateInfo")) {
            Struct info = registry.struct(stem + verb + tag).orElse(null);
            if (info != null) {
                return info;
            }
        }
        return null;
    }

    /** Whether some objects of a type are made from a struct, as some pipelines are from a graphics pipeline's. */
    boolean creates(Struct info, String handle) {
        Struct usual = createInfo(handle);
        String noun = untagged(handle).substring("Vk".length());
        return (usual != null && usual.name().equals(info.name()))
                || (info.extendsStructs().isEmpty() && info.name().contains(noun + "CreateInfo"));
    }

    private static String untagged(String type) {
        int end = type.length();
        while (end > 0 && Character.isUpperCase(type.charAt(end - 1))) {
            end--;
        }
        return type.substring(0, end);
    }

    Registry registry() {
        return registry;
    }

    Struct struct(String name) {
        Struct struct = registry.struct(name).orElse(null);
        if (struct == null) {
            throw new Refusal(name + " is no struct");
        }
        return struct;
    }

    /** The feature of this name, in the given struct if one is given. */
    @Nullable
    Value feature(String struct, String name) {
        Map<String, List<DeviceField>> known = features;
        if (known == null) {
            known = byName(registry.features());
            features = known;
        }
        String qualifier = struct.isEmpty() ? "" : registry.primaryName(struct);
        return find(known, struct, name) == null ? null : new Value.Switch(qualifier, name, false);
    }

    @Nullable
    Value limit(String struct, String name) {
        Map<String, List<DeviceField>> known = limits;
        if (known == null) {
            known = byName(registry.limits());
            limits = known;
        }
        DeviceField field = find(known, struct, name);
        if (field == null) {
            return null;
        }
        Struct owner = struct(field.struct());
        TypeRef type = null;
        for (String part : name.split("\\.", -1)) {
            int bracket = part.indexOf('[');
            owner = type == null ? owner : struct(type.name());
            Member member = owner.member(bracket < 0 ? part : part.substring(0, bracket))
                    .orElse(null);
            if (member == null) {
                return null;
            }
            type = member.type();
        }
        return type == null
                ? null
                : new Value.Limit(field, Sort.of(type, field.scalar().size() * 8, registry));
    }

    private @Nullable DeviceField find(Map<String, List<DeviceField>> fields, String struct, String name) {
        for (DeviceField field : fields.getOrDefault(name, List.of())) {
            if (struct.isEmpty() || field.struct().equals(registry.primaryName(struct))) {
                return field;
            }
        }
        return null;
    }

    private static Map<String, List<DeviceField>> byName(List<DeviceField> fields) {
        Map<String, List<DeviceField>> byName = new HashMap<>();
        for (DeviceField field : fields) {
            List<DeviceField> same = byName.get(field.name());
            if (same == null) {
                same = new ArrayList<>(1);
                byName.put(field.name(), same);
            }
            same.add(field);
        }
        return byName;
    }

    /** An API constant, enum constant, flag bit or extension. */
    @Nullable
    Value constant(String name) {
        if (name.equals("NULL") || name.equals("VK_NULL_HANDLE")) {
            return Numbers.ZERO;
        }
        if (name.equals("VK_TRUE") || name.equals("VK_FALSE")) {
            return new Value.Truth(Condition.of(name.equals("VK_TRUE")));
        }
        EnumConstant constant = registry.enumConstant(name).orElse(null);
        if (constant != null) {
            boolean bits = registry.enumeration(constant.type()).orElseThrow().bits();
            return new Value.Constants(
                    List.of(constant), Sort.of(bits ? Sort.Kind.BIT : Sort.Kind.ENUM, constant.type()));
        }
        Constant named = registry.constant(name).orElse(null);
        return named == null ? null : new Value.Named(named);
    }

    /**
     * The constants of one type that a pattern with one star matches, under any name, with or without a vendor's tag.
     * Of a mask only single bits count, but also one that is named in the plural, as it is shorthand for others.
     *
     * @param type that of the subject; empty if there is none
     */
    Value matching(Term.Wildcard wildcard, String type) {
        String pattern = wildcard.pattern();
        int star = pattern.indexOf('*');
        Enumeration constants = registry.enumeration(
                        pattern.startsWith("VK_FORMAT_") && type.isEmpty() ? "VkFormat" : type)
                .orElse(null);
        if (constants == null || star != pattern.lastIndexOf('*')) {
            throw new Refusal("a pattern of no known type");
        }
        String prefix = pattern.substring(0, star);
        String suffix = pattern.substring(star + 1);
        Sort sort = Sort.of(constants.bits() ? Sort.Kind.BIT : Sort.Kind.ENUM, constants.name());
        List<Value> found = new ArrayList<>();
        int spared = 0;
        for (EnumConstant constant : constants.constants()) {
            boolean matches = matches(constant.name(), prefix, suffix);
            for (String alias : constant.aliases()) {
                matches |= matches(alias, prefix, suffix);
            }
            if (!matches || (constants.bits() && Long.bitCount(constant.value()) != 1)) {
                continue;
            }
            if (wildcard.except().contains(constant.name())
                    || !Collections.disjoint(wildcard.except(), constant.aliases())) {
                spared++;
            } else {
                found.add(new Value.Constants(List.of(constant), sort));
            }
        }
        Refusal.unless(!found.isEmpty() && spared == wildcard.except().size(), "a pattern that matches nothing");
        return new Value.Several(false, found);
    }

    private static boolean matches(String name, String prefix, String suffix) {
        String untagged = name.substring(0, name.lastIndexOf("_BIT") < 0 ? 0 : name.lastIndexOf("_BIT") + 4);
        return name.startsWith(prefix)
                && (name.endsWith(suffix)
                        || untagged.endsWith(suffix)
                        || untagged.endsWith(suffix.replace("_BIT", "S_BIT")));
    }

    /** The 64-bit member of an extending struct that takes over from a 32-bit mask; null if there is none. */
    Place.@Nullable Field replacement(Place.Field field) {
        Member member = field.member();
        if (member.replacedBy() == null) {
            return null;
        }
        Struct extender = struct(member.replacedBy());
        Member successor = null;
        for (Member other : extender.members()) {
            if (other.type().name().startsWith(member.type().name() + "2")
                    && (successor == null || other.name().equals(member.name()))) {
                successor = other;
            }
        }
        if (successor == null
                || extender.sType() == null
                || !(member.isValue() && member.sizeBits() == Integer.SIZE)
                || !(successor.isValue() && successor.sizeBits() == Long.SIZE)) {
            throw new Refusal(member.name() + " is replaced by what is no wider mask");
        }
        boolean shared = field.parent() instanceof Place.Self
                && !field.struct().extendsStructs().isEmpty();
        return new Place.Field(new Place.Chained(field.parent(), extender, shared), extender, successor);
    }

    /** The constants such as {@code VK_WHOLE_SIZE} that the rules of its struct give a member a special meaning for. */
    List<String> sentinels(Place.Field field) {
        String member = field.member().name();
        String key = field.struct().name() + "." + member;
        List<String> found = sentinels.get(key);
        if (found != null) {
            return found;
        }
        found = new ArrayList<>();
        for (Rule rule : registry.rules(field.struct().name())) {
            if (rule.html().contains(member) && rule.html().contains("VK_")) {
                for (List<String> pair : SentenceParser.equated(rule.html())) {
                    if (pair.get(0).equals(member) && isSentinel(pair.get(1))) {
                        found.add(pair.get(1));
                    }
                }
            }
        }
        sentinels.put(key, found);
        return found;
    }

    private boolean isSentinel(String name) {
        return constant(name) instanceof Value.Named named && named.sort().min() > Integer.MAX_VALUE;
    }
}
