package dev.vkgen.generator.grammar.code;

import com.palantir.javapoet.CodeBlock;
import dev.vkgen.generator.grammar.meaning.Condition;
import dev.vkgen.generator.grammar.meaning.Condition.Question;
import dev.vkgen.generator.grammar.meaning.Place;
import dev.vkgen.generator.grammar.meaning.Step;
import dev.vkgen.generator.grammar.meaning.Value;
import dev.vkgen.generator.source.Types;
import dev.vkgen.spec.model.DeviceField;
import java.util.ArrayList;
import java.util.HashSet;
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
        CodeBlock blamed = blamed(fault, mentioned, block);
        CodeBlock.Builder report = CodeBlock.builder().add("context.violation($L)", blamed);

        Set<String> shown = new HashSet<>();
        shown.add(fault.place().key());
        String name = nameOf(fault.place());
        for (Value value : mentioned) {
            Place place = value.location();
            Place visible = place == null ? null : visible(place, block);
            if (value instanceof Value.Limit limit && shown.add(limit.field().name())) {
                DeviceField field = limit.field();
                String label = isNamed(field.name(), mentioned) ? field.struct() + "::" + field.name() : field.name();
                report.add("$Z.value($S,$W$L)", label, show(limit));
            } else if (place != null
                    && visible != null
                    && isWorthShowing(visible, mentioned, block)
                    && shown.add(visible.key())) {
                report.add(
                        "$Z.member($L)",
                        visible.key().equals(place.key()) ? path(value, block) : path(visible, "", block));
                // A finding shows the member at fault under its bare name, which this one has now taken.
                if (visible.key().equals("." + name)) {
                    report.add("$Z.member($L)", blamed);
                }
            }
        }

        String conflict = Conflicts.of(conditions, mentioned);
        if (!conflict.isEmpty()) {
            report.add("$Z.conflict($S)", conflict);
        }
        for (Condition condition : conditions) {
            if (condition instanceof Condition.Test test
                    && test.question() == Question.TRUE
                    && !test.expected()
                    && test.subject() instanceof Value.Switch cure) {
                report.add("$Z.allowedBy($S)", cure.name());
            }
        }
        return report.build();
    }

    /** A struct has no value to show, and a pointer none that matters once a member behind it is shown. */
    private static boolean isWorthShowing(Place place, List<Value> mentioned, Block block) {
        for (Value value : mentioned) {
            Place other = value.location();
            if (other != null && visible(other, block).isWithin(place)) {
                return false;
            }
        }
        return !(place instanceof Place.Chained) && !(place instanceof Place.Self);
    }

    private static boolean isNamed(String name, List<Value> mentioned) {
        for (Value value : mentioned) {
            if (nameOf(value.location()).equals(name)) {
                return true;
            }
        }
        return false;
    }

    private CodeBlock blamed(Step.Fault fault, List<Value> mentioned, Block block) {
        Place place = visible(fault.place(), block);
        if (place instanceof Place.Chained chained && !isPresent(chained, fault)) {
            return path(chained.parent(), "pNext", block);
        }
        for (Value value : mentioned) {
            if (value instanceof Value.Effective mask
                    && mask.own().place().key().equals(place.key())) {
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
        if (!(value instanceof Value.Effective mask)
                || !block.reaches(mask.own().place())) {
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
            text.append(text.isEmpty() ? "pNext<" : ".pNext<")
                    .append(chained.struct().name() + ">");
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

    static String nameOf(@Nullable Place place) {
        return place instanceof Place.Field field ? field.member().name() : "the element";
    }
}
