package dev.vkgen.tests.generated;

import static dev.vkgen.tests.generated.Trial.Verdict.HOLDS;
import static dev.vkgen.tests.generated.Trial.Verdict.UNDECIDED;
import static dev.vkgen.tests.generated.Trial.Verdict.VIOLATED;

import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Enumeration;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Rule;
import dev.vkgen.spec.model.Struct;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Works out inputs that keep and break an implicit rule from its sentence. The generator works from the XML, so the
 * two meet only if both are right.
 */
final class SentenceTrials {
    private static final long UNKNOWN_VALUE = 0x7FFF_FF01;
    private static final long SOME_HANDLE = 0x1000;

    private final Registry registry;
    private final Struct struct;
    private final Rule rule;
    private final String text;
    private final String member;
    private final long zeroes;
    private final long notText;
    private final Map<String, Object> conditions = new HashMap<>();
    private final List<Trial> trials = new ArrayList<>();

    /** Takes the addresses of much zeroed memory, and of a string that is not UTF-8. */
    SentenceTrials(Registry registry, Struct struct, Rule rule, long zeroes, long notText) {
        this.registry = registry;
        this.struct = struct;
        this.rule = rule;
        this.zeroes = zeroes;
        this.notText = notText;
        text = rule.text();
        member = rule.subject();
    }

    List<Trial> trials() {
        switch (rule.suffix()) {
            case "sType" -> add(find("(VK_\\w+)"), HOLDS).add(UNKNOWN_VALUE, VIOLATED);
            case "pNext" -> chainMembers();
            case "unique" -> repeats();
            case "zerobitmask" -> add(0, HOLDS).add(1, VIOLATED);
            case "arraylength" -> add(1, HOLDS).add(0, VIOLATED);
            case "requiredbitmask" -> {
                boolean each = text.startsWith("Each element");
                add(each ? List.of(1, 1) : 1, HOLDS).add(each ? List.of(1, 0) : 0, VIOLATED);
            }
            case "parameter" -> parameter();
            default -> throw new AssertionError("No trial for " + rule.vuid());
        }
        return trials;
    }

    private void chainMembers() {
        add(0, HOLDS).add(Map.of("$type", "VkApplicationInfo"), VIOLATED);
        for (String extender : structsIn(text)) {
            add(Map.of("$type", extender), HOLDS);
        }
    }

    private void repeats() {
        for (Rule other : registry.rules(struct.name())) {
            if (other.vuid().endsWith("-pNext-pNext")) {
                for (String extender : structsIn(other.text())) {
                    Map<String, Object> once = Map.of("$type", extender);
                    trials.add(new Trial(Map.of("pNext", once), HOLDS));
                    trials.add(new Trial(
                            Map.of("pNext", Map.of("$type", extender, "pNext", once)),
                            structsIn(text).contains(extender) ? HOLDS : VIOLATED));
                }
            }
        }
    }

    private void parameter() {
        String selector = find("^If (\\w+) is VK_(?!NULL)");
        if (!selector.isEmpty()) {
            trials.add(new Trial(Map.of(selector, UNKNOWN_VALUE), HOLDS));
            conditions.put(selector, find("^If \\w+ is (VK_\\w+)"));
        }
        boolean optional = text.contains(member + " is not ");
        String claim = find("must be (.*)");
        if (claim.startsWith("a valid pointer to an array of ")) {
            array(claim, optional);
        } else if (claim.startsWith("a valid pointer to ")) {
            add(0, optional ? HOLDS : VIOLATED);
            if (claim.endsWith(" handle")) {
                add(List.of(0), VIOLATED).add(List.of(SOME_HANDLE), UNDECIDED);
            } else {
                boolean foreign = !find("to a valid (?!Vk|uint)(\\w+) value").isEmpty();
                add(zeroes, foreign ? UNDECIDED : HOLDS);
            }
        } else if (claim.contains("string whose length")) {
            int capacity = struct.member(member).orElseThrow().sizeBits() / Byte.SIZE;
            add("x".repeat(capacity - 1), HOLDS).add("x".repeat(capacity), VIOLATED);
        } else if (claim.endsWith("string")) {
            add(0, optional ? HOLDS : VIOLATED).add("café", HOLDS).add(notText, VIOLATED);
        } else if (claim.equals("a pointer value")) {
            add(0, optional ? HOLDS : VIOLATED).add(zeroes, HOLDS);
        } else if (claim.endsWith(" structure") || claim.endsWith(" union")) {
            // What is wrong inside has ids of its own.
            add(Map.of(), claim.endsWith(" union") && hasNoSelector() ? UNDECIDED : HOLDS);
        } else if (text.startsWith("Any given element")) {
            int length = struct.member(member).orElseThrow().dimensions().getFirst();
            value(claim, optional, element -> Collections.nCopies(length, element));
        } else {
            value(claim, optional, UnaryOperator.identity());
        }
    }

    private void array(String claim, boolean optional) {
        String count = struct.members().stream()
                .map(Member::name)
                .filter(name -> Pattern.compile("array of (\\S*\\{)?" + name + "\\b")
                        .matcher(claim)
                        .find())
                .findFirst()
                .orElse("");
        if (text.startsWith("If " + count + " is not 0")) {
            add(0, HOLDS);
        }
        if (!count.isEmpty()) {
            conditions.put(count, claim.contains("\\over 4") ? 8 : 2);
        }
        add(0, optional ? HOLDS : VIOLATED);
        String elements = find("array of \\S+ (.*)");
        if (elements.endsWith("strings")) {
            add(List.of("a", "b"), HOLDS).add(List.of("a", 0), VIOLATED).add(List.of("a", notText), VIOLATED);
        } else if (elements.startsWith("valid pointers")) {
            add(List.of(zeroes, zeroes), HOLDS).add(List.of(zeroes, 0), VIOLATED);
        } else if (!elements.startsWith("valid ") || elements.endsWith("structures")) {
            add(zeroes, HOLDS);
        } else {
            boolean nullable = elements.contains("VK_NULL_HANDLE");
            Object first = enumerationIn(elements)
                    .<Object>map(type -> type.constants().getFirst().value())
                    .orElse(nullable ? 0 : SOME_HANDLE);
            value(elements, nullable, last -> List.of(first, last));
        }
    }

    private void value(String claim, boolean optional, UnaryOperator<Object> place) {
        Enumeration type = enumerationIn(claim).orElse(null);
        if (type == null) {
            add(place.apply(0), optional ? HOLDS : VIOLATED).add(place.apply(SOME_HANDLE), UNDECIDED);
        } else if (claim.contains("combination")) {
            long all = type.constants().stream().mapToLong(EnumConstant::value).reduce(0, (a, b) -> a | b);
            add(place.apply(0), HOLDS).add(place.apply(all), HOLDS);
            add(place.apply(Long.lowestOneBit(~all)), VIOLATED);
        } else {
            boolean zero = type.constants().stream().anyMatch(constant -> constant.value() == 0);
            add(place.apply(0), zero || optional ? HOLDS : VIOLATED).add(place.apply(UNKNOWN_VALUE), VIOLATED);
            if (!type.constants().isEmpty()) {
                add(place.apply(type.constants().getLast().value()), HOLDS);
            }
        }
    }

    private boolean hasNoSelector() {
        return struct.member(member).map(Member::selector).isEmpty();
    }

    private Optional<Enumeration> enumerationIn(String claim) {
        return Stream.of(claim.split(" "))
                .flatMap(word -> registry.enumeration(word).stream())
                .findFirst();
    }

    private List<String> structsIn(String sentence) {
        return Stream.of(sentence.split("\\W+"))
                .flatMap(word -> registry.struct(word).stream())
                .map(Struct::name)
                .toList();
    }

    /** The first group of a pattern in the sentence, or nothing. */
    private String find(String pattern) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        return matcher.find() ? matcher.group(1) : "";
    }

    private SentenceTrials add(Object value, Trial.Verdict expected) {
        Map<String, Object> input = new HashMap<>(conditions);
        String union = find(member + " member of (\\w+) must");
        input.put(union.isEmpty() ? member : union, union.isEmpty() ? value : Map.of(member, value));
        trials.add(new Trial(input, expected));
        return this;
    }
}
