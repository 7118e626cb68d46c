package dev.vkgen.generator.grammar.code;

import dev.vkgen.generator.grammar.logic.Operator;
import dev.vkgen.generator.grammar.logic.Place;
import dev.vkgen.generator.grammar.logic.Value;
import dev.vkgen.generator.stub.StubBody;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Names the locals of one stub after what they hold. One thing has one name in all blocks. */
final class LocalNames {
    private static final List<String> ENDINGS = List.of("CreateInfo", "Info");

    private final StubBody body;
    private final Map<String, String> names = new HashMap<>();

    LocalNames(StubBody body) {
        this.body = body;
    }

    String of(String key, String wish) {
        String name = names.get(key);
        if (name == null) {
            name = body.local(wish);
            names.put(key, name);
        }
        return name;
    }

    String of(Place place) {
        // The member's own name will do, unless the struct in hand has one like it, or another local does.
        boolean bare = place instanceof Place.Field field
                && root(place) instanceof Place.Self self
                && self.struct().member(field.member().name()).isEmpty()
                && !names.containsValue(field.member().name());
        return of(place.key(), bare ? ((Place.Field) place).member().name() : wish(place));
    }

    private static Place root(Place place) {
        Place parent = place.parent();
        return parent == null ? place : root(parent);
    }

    /** As in {@code extentWidth} for {@code extent.width}, or {@code viewMask} for {@code pViewMasks[i]}. */
    static String wish(Place place) {
        if (place instanceof Place.Field field) {
            String name = field.member().name();
            Place owner = field.parent();
            String first = owner instanceof Place.Created created ? wish(created.handle()) : wish(owner);
            return owner instanceof Place.Self ? name : joined(plain(first), plain(name));
        }
        if (place instanceof Place.Element element) {
            String name = singular(plain(element.parent().member().name()));
            return element.index() instanceof Value.Literal index ? name + index.key() : name;
        }
        if (place instanceof Place.Created created) {
            return wish(created.handle()) + "Info";
        }
        return place instanceof Place.Self
                ? "self"
                : ofStruct(((Place.Whole) place).struct().name());
    }

    /** What a pointer leads to. */
    static String noun(Place place) {
        return place instanceof Place.Field field ? plain(field.member().name()) : wish(place);
    }

    static String wish(Value value) {
        Place place = value.location();
        if (place != null) {
            return wish(place);
        }
        if (value instanceof Value.Limit limit) {
            return limit.field().name().replace("]", "");
        }
        if (value instanceof Value.Call call) {
            return call.name();
        }
        Operator operator = value instanceof Value.Total total
                ? total.operator()
                : value instanceof Value.Arithmetic arithmetic ? arithmetic.operator() : null;
        if (operator == null) {
            return value instanceof Value.Choice choice && choice.then().location() != null
                    ? wish(choice.then())
                    : "value";
        }
        return switch (operator) {
            case ADD -> "sum";
            case SUBTRACT -> "difference";
            case MULTIPLY -> "product";
            case MIN -> "least";
            case MAX -> "greatest";
            case BIT_OR -> "union";
            default -> "result";
        };
    }

    static String joined(String first, String second) {
        return first + Character.toUpperCase(second.charAt(0)) + second.substring(1);
    }

    /** Without the {@code p} of a pointer. */
    private static String plain(String name) {
        return name.length() > 1 && name.charAt(0) == 'p' && Character.isUpperCase(name.charAt(1))
                ? lowerFirst(name.substring(1))
                : name;
    }

    private static String singular(String name) {
        int length = name.length();
        if (name.endsWith("ices")) {
            return name.substring(0, length - 4) + "ex";
        }
        if (name.endsWith("ies")) {
            return name.substring(0, length - 3) + "y";
        }
        if (name.endsWith("sses")) {
            return name.substring(0, length - 2);
        }
        return length > 1 && name.endsWith("s") ? name.substring(0, length - 1) : name + "Element";
    }

    private static String ofStruct(String type) {
        int start = type.regionMatches(true, 0, "Vk", 0, 2) && type.length() > 2 ? 2 : 0;
        int end = type.length();
        while (end > start + 1 && Character.isUpperCase(type.charAt(end - 1))) {
            end--;
        }
        String name = type.substring(start, end);
        for (String ending : ENDINGS) {
            if (name.endsWith(ending) && name.length() > ending.length()) {
                return lowerFirst(name.substring(0, name.length() - ending.length()));
            }
        }
        return lowerFirst(name);
    }

    private static String lowerFirst(String name) {
        return Character.toLowerCase(name.charAt(0)) + name.substring(1);
    }
}
