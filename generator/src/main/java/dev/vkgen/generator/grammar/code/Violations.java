package dev.vkgen.generator.grammar.code;

import com.palantir.javapoet.CodeBlock;
import dev.vkgen.generator.grammar.meaning.Condition;
import dev.vkgen.generator.grammar.meaning.Condition.Question;
import dev.vkgen.generator.grammar.meaning.Place;
import dev.vkgen.generator.grammar.meaning.Step;
import dev.vkgen.generator.grammar.meaning.Value;
import dev.vkgen.generator.source.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the report of a fault: where it is, the values involved, what they conflict with, and what would cure it. */
final class Violations {
    private final Reads reads;
    private final Values values;

    Violations(Reads reads, Values values) {
        this.reads = reads;
        this.values = values;
    }

    CodeBlock of(Step.Fault fault, Block block) {
        List<Condition> conditions = new ArrayList<>(fault.broken());
        conditions.addAll(fault.circumstances());
        List<Value> mentioned = new Condition.Junction(true, conditions).mentioned();
        CodeBlock.Builder report = CodeBlock.builder();
        report.add("context.violation($L)", blamed(fault, mentioned, block));

        Set<String> shown = new HashSet<>();
        shown.add(fault.place().key());
        for (Value value : mentioned) {
            Place place = value.location();
            if (place != null) {
                Place visible = visible(place, block);
                boolean member = !(visible instanceof Place.Chained) && !(visible instanceof Place.Self);
                if (member && shown.add(visible.key())) {
                    boolean whole = visible.key().equals(place.key());
                    report.add("$Z.member($L)", whole ? path(value, block) : path(visible, "", block));
                }
            } else if (value instanceof Value.Limit limit && shown.add(limit.field().name())) {
                report.add("$Z.value($S, $L)", limit.field().name(), show(limit));
            }
        }

        Set<String> conflicts = new LinkedHashSet<>();
        Set<String> cures = new LinkedHashSet<>();
        for (Condition condition : conditions) {
            if (condition instanceof Condition.Test test
                    && test.question() == Question.TRUE
                    && !test.expected()
                    && test.subject() instanceof Value.Switch cure) {
                cures.add(cure.name());
            } else if (condition instanceof Condition.Test test && conflict(test) != null) {
                conflicts.add(conflict(test));
            }
        }
        if (!conflicts.isEmpty()) {
            report.add("$Z.conflict($S)", String.join(", and ", conflicts));
        }
        for (String cure : cures) {
            report.add("$Z.allowedBy($S)", cure);
        }
        return report.build();
    }

    private CodeBlock blamed(Step.Fault fault, List<Value> mentioned, Block block) {
        Place place = visible(fault.place(), block);
        if (place instanceof Place.Chained chained && !isPresent(chained, fault)) {
            return path(chained.parent(), "pNext", block);
        }
        for (Value value : mentioned) {
            if (value instanceof Value.Effective mask && mask.own().place().key().equals(place.key())) {
                return path(mask, block);
            }
        }
        return path(place, "", block);
    }

    private static boolean isPresent(Place.Chained chained, Step.Fault fault) {
        for (Condition condition : fault.broken().isEmpty() ? fault.circumstances() : fault.broken()) {
            if (condition instanceof Condition.Test test && test.subject() instanceof Value.Read read) {
                if (read.place().key().equals(chained.key())) {
                    return test.expected() && !chained.shared();
                }
            }
        }
        return false;
    }

    /** The place itself, or the array that holds it if the loop through that has ended. */
    private static Place visible(Place place, Block block) {
        Place visible = place;
        for (Place outer = place; outer != null; outer = outer.parent()) {
            if (outer instanceof Place.Element element && block.loopAt(element) == null) {
                visible = element.parent();
            }
        }
        return visible;
    }

    private CodeBlock path(Value value, Block block) {
        CodeBlock own = path(Objects.requireNonNull(value.location()), "", block);
        if (!(value instanceof Value.Effective mask) || !block.reaches(mask.own().place())) {
            return own;
        }
        Place.Field replacement = (Place.Field) mask.replacement().place();
        return CodeBlock.of(
                "$T.find($L) == 0$W? $L$W: $L",
                Types.CHAIN,
                reads.search((Place.Chained) replacement.parent(), block),
                own,
                path(replacement, "", block));
    }

    /** An expression for the way to a place, and on to a member if one is given. */
    static CodeBlock path(Place place, String member, Block block) {
        CodeBlock.Builder code = CodeBlock.builder();
        StringBuilder text = new StringBuilder();
        walk(place, block, code, text);
        if (!member.isEmpty()) {
            text.append(text.isEmpty() ? "" : ".").append(member);
        }
        return code.add("$S", text.toString()).build();
    }

    private static void walk(Place place, Block block, CodeBlock.Builder code, StringBuilder text) {
        Place parent = place.parent();
        if (parent == null) {
            return;
        }
        walk(parent, block, code, text);
        if (place instanceof Place.Element element) {
            code.add("$S + $L + ", text + "[", Objects.requireNonNull(block.loopAt(element)).index);
            text.replace(0, text.length(), "]");
        } else if (place instanceof Place.Item item) {
            text.append('[').append(item.index()).append(']');
        } else if (place instanceof Place.Field field) {
            text.append(text.isEmpty() ? "" : ".").append(field.member().name());
        } else if (place instanceof Place.Chained chained) {
            text.append(text.isEmpty() ? "pNext<" : ".pNext<").append(chained.struct().name() + ">");
        }
    }

    private CodeBlock show(Value.Limit limit) {
        Expression value = values.limit(limit);
        if (limit.sort().bits()) {
            return CodeBlock.of("\"0x\" + Long.toHexString($L)", value.code());
        }
        return value.form() == Expression.Form.UNSIGNED_LONG
                ? CodeBlock.of("Long.toUnsignedString($L)", value.code())
                : value.code();
    }

    /** What is so when a test is true, if the values shown do not say it. */
    private static @Nullable String conflict(Condition.Test test) {
        boolean yes = test.expected();
        if (test.subject() instanceof Value.Switch on) {
            return test.question() == Question.TRUE ? on.name() + " is enabled" : null;
        }
        if (test.subject() instanceof Value.FormatFeatures && test.object() instanceof Value.Constants bits) {
            return test.question() == Question.SHARES_BITS && bits.constants().size() == 1
                    ? (yes ? "the format has " : "the format lacks ") + bits.constants().get(0).name()
                    : null;
        }
        Place place = test.subject().location();
        if (place instanceof Place.Chained chained) {
            return yes ? "the pNext chain has a " + chained.struct().name() : absence(chained);
        }
        if (test.question() == Question.SHARES_BITS && test.object() instanceof Value.EarlierBits) {
            return "an earlier element has one of these bits";
        }
        String trait = switch (test.question()) {
            case COLOR_FORMAT -> yes ? "is a color format" : "is not a color format";
            case DEPTH_FORMAT -> yes ? "has a depth component" : "has no depth component";
            case STENCIL_FORMAT -> yes ? "has a stencil component" : "has no stencil component";
            case MULTI_PLANAR_FORMAT -> yes ? "is multi-planar" : "is not multi-planar";
            case COMPRESSED_FORMAT -> yes ? "is compressed" : "is not compressed";
            case SRGB_FORMAT -> yes ? "is an sRGB format" : "is not an sRGB format";
            default -> null;
        };
        return trait == null ? null : nameOf(place) + " " + trait;
    }

    /** Says that a pointer is null, or that a struct is not in the chain. */
    static String absence(Place place) {
        return place instanceof Place.Chained chained
                ? "the pNext chain has no " + chained.struct().name()
                : nameOf(place) + " is null";
    }

    private static String nameOf(@Nullable Place place) {
        return place instanceof Place.Field field ? field.member().name() : "the element";
    }
}
