package dev.vkgen.generator.grammar.phrase;

import dev.vkgen.spec.model.Location;
import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.model.Struct;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All the rows of some files. Immutable. */
public final class PhraseTable {
    /** The functions that formulas have without a row, each with how many arguments it takes; -1 for two or more. */
    private static final Map<String, Integer> BUILT_IN = builtIn(
            "version/2 extension/1 feature/1 limit/1 unseen/1 outer/1 present/1 valid/1 known/1 length/1 index/1",
            "before/1 range/1 each/1 some/1 mention/1 current/1 has/2 hasAny/2 hasAll/2 only/2 oneOf/2 singleBit/1",
            "severalBits/1 highestBit/1 abs/1 min/-1 max/-1 ceilDiv/2 firstOf/-1 isColor/1 hasDepth/1 hasStencil/1",
            "isMultiPlanar/1 isCompressed/1 isSrgb/1 formatFeatures/2 either/-1 number/1 named/1 memberFor/2 sizeOf/1 shownAs/2 text/1");

    private static final List<String> TOPICS = List.of(
            "common",
            "images",
            "pipelines",
            "attachments",
            "recording",
            "transfers",
            "barriers",
            "structs",
            "memory",
            "descriptors",
            "queues",
            "extensions",
            "commands");

    private static @Nullable PhraseTable standard;

    private final List<Phrase> phrases = new ArrayList<>();
    private final List<Definition> definitions = new ArrayList<>();
    private final Map<String, List<Definition>> byName = new HashMap<>();

    private final PhraseIndex index;

    /** Reads the text of each file, by its name. A bad row is a {@link SpecException} that names its file and line. */
    public PhraseTable(Map<String, String> files) {
        for (Map.Entry<String, String> file : files.entrySet()) {
            new RowParser(phrases, definitions).read(file.getKey(), file.getValue());
        }
        for (Definition definition : definitions) {
            index(definition);
        }
        for (Definition definition : definitions) {
            Set<String> parameters = new HashSet<>();
            for (Definition.Parameter parameter : definition.parameters()) {
                parameters.add(parameter.name());
            }
            checkCalls(definition.meaning(), parameters, definition.location());
        }
        for (Phrase phrase : phrases) {
            Set<String> holes = new HashSet<>();
            for (Pattern.Hole hole : phrase.pattern().holes()) {
                holes.add(hole.name());
            }
            checkCalls(phrase.meaning(), holes, phrase.location());
        }
        index = new PhraseIndex(phrases);
    }

    /** The rows that come with vkgen. */
    public static synchronized PhraseTable standard() {
        if (standard == null) {
            Map<String, String> files = new LinkedHashMap<>();
            for (String topic : TOPICS) {
                String file = topic + ".phrases";
                try (InputStream in = PhraseTable.class.getResourceAsStream(file)) {
                    files.put(file, in == null ? "" : new String(in.readAllBytes(), StandardCharsets.UTF_8));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
            standard = new PhraseTable(files);
        }
        return standard;
    }

    public List<Phrase> phrases() {
        return Collections.unmodifiableList(phrases);
    }

    /** The phrases that a sentence with these words, in lower case, could hold. */
    public List<Phrase> madeOf(Set<String> words) {
        return index.madeOf(words);
    }

    public List<Definition> definitions() {
        return Collections.unmodifiableList(definitions);
    }

    /** The definitions of a name for an owner. Those for some owners only come first, then those with more types. */
    public List<Definition> definitions(String name, Struct owner) {
        List<Definition> found = new ArrayList<>();
        for (Definition definition : byName.getOrDefault(name, List.of())) {
            if (definition.owners().include(owner)) {
                int at = found.size();
                while (at > 0 && narrowness(found.get(at - 1)) < narrowness(definition)) {
                    at--;
                }
                found.add(at, definition);
            }
        }
        return found;
    }

    private static int narrowness(Definition definition) {
        int narrowness = definition.owners().isAll() ? 0 : 100;
        for (List<String> types : types(definition)) {
            narrowness +=
                    types.isEmpty() ? 0 : Character.isUpperCase(types.get(0).charAt(0)) ? 2 : 1;
        }
        return narrowness;
    }

    private void index(Definition definition) {
        if (isCallable(definition) && BUILT_IN.containsKey(definition.name())) {
            throw new SpecException(definition.location(), definition.name() + " is built in; choose another name");
        }
        byName.putIfAbsent(definition.name(), new ArrayList<>());
        List<Definition> same = Objects.requireNonNull(byName.get(definition.name()));
        for (Definition other : same) {
            boolean alike = other.kind() == definition.kind() || (isCallable(other) && isCallable(definition));
            if (alike
                    && other.owners().equals(definition.owners())
                    && types(other).equals(types(definition))) {
                throw new SpecException(
                        definition.location(),
                        definition.name() + " is already defined at " + other.location() + "; use that, or rename it");
            }
        }
        same.add(definition);
    }

    private static List<List<String>> types(Definition definition) {
        List<List<String>> types = new ArrayList<>();
        for (Definition.Parameter parameter : definition.parameters()) {
            types.add(parameter.types());
        }
        return types;
    }

    private static boolean isCallable(Definition definition) {
        return definition.kind() == Definition.Kind.DEFINE || definition.kind() == Definition.Kind.FUNCTION;
    }

    private void checkCalls(Formula formula, Set<String> holes, Location location) {
        if (formula instanceof Formula.Call call
                && Character.isLetter(call.name().charAt(0))) {
            int count = call.arguments().size();
            int builtIn = BUILT_IN.getOrDefault(call.name(), -2);
            boolean fits =
                    builtIn == count || (builtIn == -1 && count > 1) || (holes.contains(call.name()) && count == 1);
            for (Definition definition : byName.getOrDefault(call.name(), List.of())) {
                fits |= isCallable(definition) && definition.parameters().size() == count;
            }
            if (!fits) {
                throw new SpecException(location, "nothing named " + call.name() + " takes " + count + " arguments");
            }
        }
        for (Formula part : formula.parts()) {
            checkCalls(part, holes, location);
        }
    }

    private static Map<String, Integer> builtIn(String... lines) {
        Map<String, Integer> counts = new HashMap<>();
        for (String function : String.join(" ", lines).split(" ", -1)) {
            int slash = function.indexOf('/');
            counts.put(function.substring(0, slash), Integer.valueOf(function.substring(slash + 1)));
        }
        return counts;
    }
}
