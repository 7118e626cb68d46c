package dev.vkgen.generator.grammar.code;

import com.palantir.javapoet.CodeBlock;
import dev.vkgen.generator.grammar.logic.Condition;
import dev.vkgen.generator.grammar.logic.Condition.Question;
import dev.vkgen.generator.grammar.logic.Place;
import dev.vkgen.generator.grammar.logic.Sort;
import dev.vkgen.generator.grammar.logic.Step;
import dev.vkgen.generator.grammar.logic.Value;
import dev.vkgen.spec.model.TypeRef;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes the report of a fault: where it is, the values involved, what they conflict with, and what would cure it. */
final class Violations {
    private final StubWriter out;
    private final Step.Fault fault;
    private final Block block;
    private final List<Condition> conditions = new ArrayList<>();
    private final List<Value> mentioned;

    /** The values that have been evaluated, and are known, wherever the fault is found. */
    private final List<Value> evaluated = new ArrayList<>();

    Violations(StubWriter out, Step.Fault fault, Block block) {
        this.out = out;
        this.fault = fault;
        this.block = block;
        conditions.addAll(fault.broken());
        conditions.addAll(fault.circumstances());
        mentioned = new Condition.Junction(true, conditions).mentioned();
        for (Condition condition : conditions) {
            if (condition instanceof Condition.Test test && test.question() != Question.KNOWN) {
                evaluated.addAll(test.values());
            }
        }
        for (int i = 0; i < evaluated.size(); i++) {
            Value value = evaluated.get(i);
            if (value instanceof Value.Choice choice && choice.then() instanceof Value.Unseen) {
                evaluated.add(choice.otherwise());
            } else if (!(value instanceof Value.Choice
                    || value instanceof Value.Total
                    || value instanceof Value.Truth)) {
                evaluated.addAll(value.operands());
            }
        }
    }

    CodeBlock report() {
        CodeBlock blamed = blamed();
        CodeBlock.Builder report = CodeBlock.builder().add("context.violation($L)", blamed);
        Set<String> shown = new HashSet<>(Set.of(visible(fault.place()).key()));
        for (Value value : mentioned) {
            Place place = value.location();
            if (place == null || !place.hasPath()) {
                CodeBlock number = evaluated.contains(value) ? number(value) : null;
                if (number != null && shown.add(label(value))) {
                    report.add("$Z.value($S,$W$L)", label(value), number);
                }
                continue;
            }
            Place visible = visible(place);
            if (isWorthShowing(visible) && shown.add(visible.key())) {
                report.add(
                        "$Z.member($L)",
                        visible.key().equals(place.key()) ? path(value, place) : path(visible, "", block));
                // A finding shows the member at fault under its bare name, which this one has now taken.
                if (visible.key().equals(nameOf(fault.place()))) {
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

    /** What a finding calls a value that no path leads to. */
    private String label(Value value) {
        if (value instanceof Value.Limit limit) {
            String name = limit.field().name();
            for (Value other : mentioned) {
                if (nameOf(other.location()).equals(name)) {
                    return limit.field().struct() + "::" + name;
                }
            }
            return name;
        }
        if (value.location() instanceof Place.Field field) {
            return field.struct().name() + "::" + field.member().name();
        }
        StringJoiner of = new StringJoiner(", ", "(", ")").setEmptyValue("");
        for (Value operand : value instanceof Value.Call ? value.operands() : List.<Value>of()) {
            Place place = (operand instanceof Value.Tracked tracked ? tracked.handle() : operand).location();
            if (place instanceof Place.Field && operand.sort().kind() == Sort.Kind.HANDLE) {
                of.add(nameOf(place));
            }
        }
        return LocalNames.wish(value) + of;
    }

    /** A number to show for such a value; null if it has none that would help. */
    private @Nullable CodeBlock number(Value value) {
        Sort sort = value.sort();
        boolean named = value instanceof Value.Limit || value instanceof Value.Call || value instanceof Value.Total;
        boolean fits = sort.numeric() || sort.bits() || value instanceof Value.Limit;
        if (!fits || !(named || value.location() instanceof Place.Field)) {
            return null;
        }
        Block scratch = block.rest();
        Expression number = out.values.of(value, scratch).widened();
        if (!scratch.isEmpty()) {
            return null;
        }
        if (sort.bits()) {
            return CodeBlock.of("\"0x\" + Long.toHexString($L)", number.code());
        }
        if (number.form() == Expression.Form.UNSIGNED_LONG) {
            return CodeBlock.of("Long.toUnsignedString($L)", number.code());
        }
        return number.isCertain() || !sort.numeric() || sort.real() || value instanceof Value.Limit
                ? number.code()
                : CodeBlock.of("$T.text($L)", StubWriter.EXACT, number.orUnknown());
    }

    /** A struct has no value to show, and a pointer none that matters once a member behind it is shown. */
    private boolean isWorthShowing(Place place) {
        for (Value value : mentioned) {
            Place other = value.location();
            if (other != null && other.hasPath() && visible(other).isWithin(place) && !isHandle(place)) {
                return false;
            }
        }
        return !(place instanceof Place.Whole);
    }

    private static boolean isHandle(Place place) {
        return (place instanceof Place.Element element ? element.parent() : place) instanceof Place.Field field
                && field.member().type().kind() == TypeRef.Kind.HANDLE
                && (field.member().isValue() || place instanceof Place.Element);
    }

    private CodeBlock blamed() {
        Place place = visible(fault.place());
        if (place instanceof Place.Chained chained && !isPresent(chained)) {
            return path(chained.parent(), "pNext", block);
        }
        for (Value value : mentioned) {
            if (value instanceof Value.Effective mask && mask.location().key().equals(place.key())) {
                return path(value, place);
            }
        }
        return path(place, "", block);
    }

    private boolean isPresent(Place.Chained chained) {
        for (Condition condition : fault.broken().isEmpty() ? fault.circumstances() : fault.broken()) {
            if (condition instanceof Condition.Test test && test.subject().key().equals(chained.key())) {
                return test.expected() && !chained.shared();
            }
        }
        return false;
    }

    /** Whether a finding in a block can give the whole path to a place. */
    static boolean canName(Place place, Block block) {
        for (Place outer = place; outer != null; outer = outer.parent()) {
            if (outer instanceof Place.Element element && index(element, block) == null) {
                return false;
            }
        }
        return place.hasPath();
    }

    private static @Nullable String index(Place.Element element, Block block) {
        if (element.index() instanceof Value.Index counter) {
            return block.indexOf(counter.loop());
        }
        return element.index() instanceof Value.Literal literal ? literal.key() : null;
    }

    /** The place itself; or the array whose loop has ended, or the pointer that may be garbage, on the way to it. */
    private Place visible(Place place) {
        Place visible = place;
        for (Place outer = place; outer != null; outer = outer.parent()) {
            if (outer instanceof Place.Element element && index(element, block) == null) {
                visible = element.parent();
            } else if (outer instanceof Place.Field pointer && pointer.isSometimesRead() && !wasFollowed(pointer)) {
                visible = pointer;
            }
        }
        return visible;
    }

    private boolean wasFollowed(Place.Field pointer) {
        for (Block.Counter loop = block.counter(); loop != null; loop = loop.outer()) {
            Place.Field array = loop.loop().array();
            if (array != null && (array.key().equals(pointer.key()) || array.isWithin(pointer))) {
                return true;
            }
        }
        for (Value value : evaluated) {
            Place place = value.location();
            if (value instanceof Value.Read && place != null && place.isWithin(pointer)) {
                return true;
            }
        }
        return false;
    }

    /** The way to a value. For a mask that a chained struct may replace, the way to the one that counts. */
    private CodeBlock path(Value value, Place place) {
        CodeBlock own = path(place, "", block);
        if (!(value instanceof Value.Effective mask)
                || !(evaluated.contains(value) || place.parent() instanceof Place.Self)) {
            return own;
        }
        Place.Field replacement = (Place.Field) mask.replacement().location();
        Block scratch = block.rest();
        Expression chained = out.reads.find((Place.Chained) replacement.parent(), scratch);
        return scratch.isEmpty() && (chained.isCertain() || evaluated.contains(value))
                ? CodeBlock.of("$L == 0$W? $L$W: $L", chained.code(), own, path(replacement, "", block))
                : own;
    }

    /** An expression for the way to a place, and on to a member if one is given. */
    static CodeBlock path(Place place, String member, Block block) {
        CodeBlock.Builder code = CodeBlock.builder();
        StringBuilder text = new StringBuilder();
        walk(
                place instanceof Place.Created && member.isEmpty() ? Objects.requireNonNull(place.parent()) : place,
                block,
                code,
                text);
        if (!member.isEmpty()) {
            step(text, member);
        }
        return code.add("$S", text.toString()).build();
    }

    private static void walk(Place place, Block block, CodeBlock.Builder code, StringBuilder text) {
        Place parent = place.parent();
        if (parent == null) {
            return;
        }
        walk(parent, block, code, text);
        if (place instanceof Place.Element element && element.index() instanceof Value.Literal index) {
            text.append('[').append(index.key()).append(']');
        } else if (place instanceof Place.Element element) {
            code.add("$S + $L + ", text + "[", Objects.requireNonNull(index(element, block)));
            text.replace(0, text.length(), "]");
        } else if (place instanceof Place.Field field) {
            step(text, field.member().name());
        } else if (place instanceof Place.Chained chained) {
            step(text, "pNext<" + chained.struct().name() + ">");
        } else {
            text.append("->");
        }
    }

    private static void step(StringBuilder text, String name) {
        text.append(text.isEmpty() || text.lastIndexOf("->") == Math.max(0, text.length() - 2) ? "" : ".")
                .append(name);
    }

    static String nameOf(@Nullable Place place) {
        if (place instanceof Place.Created) {
            return nameOf(place.parent());
        }
        return place instanceof Place.Field field ? field.member().name() : "the element";
    }
}
