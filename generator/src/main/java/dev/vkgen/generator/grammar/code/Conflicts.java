package dev.vkgen.generator.grammar.code;

import dev.vkgen.generator.grammar.logic.Condition;
import dev.vkgen.generator.grammar.logic.Condition.Question;
import dev.vkgen.generator.grammar.logic.Place;
import dev.vkgen.generator.grammar.logic.Value;
import dev.vkgen.generator.source.Identifiers;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Puts into words what the values in a finding do not show. */
final class Conflicts {
    private Conflicts() {}

    /** What is so when all these conditions are true; often empty. */
    static String of(List<Condition> conditions, List<Value> shown) {
        StringBuilder conflict = new StringBuilder();
        String last = "";
        for (Condition condition : conditions) {
            if (condition instanceof Condition.Test test && !isEvident(test, shown)) {
                String predicate = predicate(test);
                if (predicate != null) {
                    String subject = subject(test);
                    conflict.append(subject.equals(last) ? " and" : last.isEmpty() ? subject : "; " + subject);
                    conflict.append(' ').append(predicate);
                    last = subject;
                }
            }
        }
        return conflict.toString();
    }

    /** What is off is named as a cure, and a struct whose member is shown is plainly there. */
    private static boolean isEvident(Condition.Test test, List<Value> shown) {
        Place place = test.subject().location();
        for (Value value : shown) {
            Place other = value.location();
            if (place != null && other != null && other.isWithin(place)) {
                return true;
            }
        }
        return test.subject() instanceof Value.Switch && !test.expected();
    }

    private static String subject(Condition.Test test) {
        if (test.subject() instanceof Value.Switch on) {
            return on.name();
        }
        Value value = test.subject();
        while (value.location() == null && !value.operands().isEmpty()) {
            value = value.operands().get(0);
        }
        if (value.location() == null || value.location() instanceof Place.Self) {
            return "the input";
        }
        return value.location() instanceof Place.Chained chained
                ? chainOf(chained)
                : Violations.nameOf(value.location());
    }

    /** What is so of its subject when a test is true; null if the values shown say it. */
    private static @Nullable String predicate(Condition.Test test) {
        boolean yes = test.expected();
        if (test.subject() instanceof Value.Switch) {
            return test.question() == Question.TRUE ? "is enabled" : null;
        }
        if (test.subject() instanceof Value.FormatFeatures && test.object() instanceof Value.Constants bits) {
            return test.question() == Question.SHARES_BITS && bits.constants().size() == 1
                    ? (yes ? "has " : "lacks ") + bits.constants().get(0).name()
                    : null;
        }
        if (test.question() == Question.PRESENT && test.subject().location() instanceof Place.Chained chained) {
            return (yes ? "has a " : "has no ") + chained.struct().name();
        }
        if (test.subject() instanceof Value.Call call && test.question() == Question.TRUE) {
            return (yes ? "meets" : "does not meet") + " \"" + words(call.name()) + "\"";
        }
        return switch (test.question()) {
            case LIVE -> yes ? null : "is no live object";
            case COLOR_FORMAT -> yes ? "is a color format" : "is not a color format";
            case DEPTH_FORMAT -> yes ? "has a depth component" : "has no depth component";
            case STENCIL_FORMAT -> yes ? "has a stencil component" : "has no stencil component";
            case MULTI_PLANAR_FORMAT -> yes ? "is multi-planar" : "is not multi-planar";
            case COMPRESSED_FORMAT -> yes ? "is compressed" : "is not compressed";
            case SRGB_FORMAT -> yes ? "is an sRGB format" : "is not an sRGB format";
            default -> null;
        };
    }

    /** {@code isBoundToMemory} as "is bound to memory". */
    private static String words(String name) {
        return Identifiers.constantCase(name).replace('_', ' ').toLowerCase(Locale.ROOT);
    }

    /** Says that a pointer is null, or that a struct is not in the chain. */
    static String absence(Place place) {
        if (place instanceof Place.Given given) {
            return "there is no " + given.struct().name();
        }
        return place instanceof Place.Chained chained
                ? chainOf(chained) + " has no " + chained.struct().name()
                : Violations.nameOf(place) + " is null";
    }

    private static String chainOf(Place.Chained chained) {
        return chained.parent() instanceof Place.Self
                ? "the pNext chain"
                : "the pNext chain of " + Violations.nameOf(chained.parent());
    }
}
