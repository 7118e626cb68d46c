package dev.vkgen.generator.grammar.meaning;

import dev.vkgen.generator.grammar.logic.Condition;
import dev.vkgen.generator.grammar.logic.Condition.Question;
import dev.vkgen.generator.grammar.logic.Place;
import dev.vkgen.generator.grammar.logic.Sort;
import dev.vkgen.generator.grammar.logic.Value;
import dev.vkgen.spec.model.Length;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.spec.model.TypeRef;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds members, elements, chained structs and create infos from a place, and refuses what is not safe to read. */
final class Places {
    private final Glossary glossary;

    Places(Glossary glossary) {
        this.glossary = glossary;
    }

    /** The struct that is at a place, or that a pointer there points to; null for anything else. */
    @Nullable
    Struct structAt(Place place) {
        if (place instanceof Place.Whole whole) {
            return whole.struct();
        }
        Member member = memberOf(place);
        if (member.type().kind() != TypeRef.Kind.STRUCT || (place instanceof Place.Field && isArray(member))) {
            return null;
        }
        return glossary.struct(member.type().name());
    }

    static boolean isArray(Member member) {
        return member.length() != null || !member.dimensions().isEmpty() || member.pointers() > 1;
    }

    static boolean isArray(Value value) {
        return value.location() instanceof Place.Field field && isArray(field.member());
    }

    /** The member that a field is, or that an element belongs to. */
    static Member memberOf(Place place) {
        return (place instanceof Place.Element element ? element.parent() : (Place.Field) place).member();
    }

    /** The first name in a path such as {@code extent.width} or {@code size[0]}. */
    static String head(String path) {
        int end = 0;
        while (end < path.length() && path.charAt(end) != '.' && path.charAt(end) != '[') {
            end++;
        }
        return path.substring(0, end);
    }

    /** A member of the struct at a place; null if it has none of that name. */
    Place.@Nullable Field find(Place owner, String name) {
        Struct struct = structAt(owner);
        Member member = struct == null ? null : struct.member(name).orElse(axis(struct, name));
        return struct == null || member == null ? null : new Place.Field(owner, struct, member);
    }

    Place.Field field(Place owner, String name) {
        Place.Field field = find(owner, name);
        if (field == null) {
            throw new Refusal(owner.key() + " has no member " + name);
        }
        if (owner instanceof Place.Chained) {
            Refusal.unless(
                    !field.struct().allowDuplicate(),
                    "a chain may hold several " + field.struct().name());
        }
        // Only the pointer that is an arm itself can be known to be the active one.
        for (Place outer = owner; field.member().pointers() > 0 && outer instanceof Place.Field holder; ) {
            Refusal.unless(holder.member().pointers() > 0 || !holder.struct().union(), name + " may be garbage");
            outer = holder.parent();
        }
        return field;
    }

    /** The members of the struct at a place that hold structs, or point to one or more. */
    List<Place.Field> children(Place owner) {
        List<Place.Field> children = new ArrayList<>();
        Struct struct = structAt(owner);
        for (Member member : struct == null ? List.<Member>of() : struct.members()) {
            if (struct != null
                    && member.type().kind() == TypeRef.Kind.STRUCT
                    && !member.name().equals("pNext")
                    && !member.name().equals("pAllocator")) {
                children.add(new Place.Field(owner, struct, member));
            }
        }
        return children;
    }

    /** Sentences call the sides of an extent x and y. */
    private static @Nullable Member axis(Struct extent, String name) {
        String side = name.equals("x") ? "width" : name.equals("y") ? "height" : "";
        boolean fits = !side.isEmpty() && extent.members().get(0).name().equals("width");
        return fits ? extent.member(side).orElse(null) : null;
    }

    Value.Length length(Value of) {
        if (!(of.location() instanceof Place.Field array)) {
            throw new Refusal(of.key() + " is no array");
        }
        Member member = array.member();
        TypeRef.Kind kind = member.type().kind();
        boolean plain = kind != TypeRef.Kind.VOID && kind != TypeRef.Kind.CHAR && kind != TypeRef.Kind.OPAQUE;
        Refusal.unless(plain && member.pointers() + member.dimensions().size() == 1, of.key() + " is no plain array");
        String count = member.countMember().orElse(null);
        if (member.pointers() == 0) {
            Refusal.unless(count == null, "an inline array that is partly used");
            return new Value.Length(array, null, member.dimensions().get(0));
        }
        if (member.length() instanceof Length.Fixed fixed) {
            return new Value.Length(array, null, fixed.elements());
        }
        if (count == null) {
            throw new Refusal(of.key() + " is no array of known length");
        }
        Place.Field length = field(array.parent(), count);
        Refusal.unless(length.member().isValue(), "an array whose length is behind a pointer");
        boolean strided =
                kind == TypeRef.Kind.STRUCT && array.struct().member("stride").isPresent();
        Refusal.unless(!strided, "an array whose elements lie a stride apart");
        return new Value.Length(array, length, 0);
    }

    Place.Element element(Value array, Value index) {
        Value.Length length = length(array);
        Refusal.unless(index.sort().kind() == Sort.Kind.INTEGER, index.key() + " is no index");
        boolean beyond = length.count() == null && index.sort().min() >= length.fixed();
        Refusal.unless(!beyond, "no such element of " + array.key());
        return new Place.Element(length, index);
    }

    /** Whether a struct can be in the chain that the holder heads, or stands in. */
    boolean canChain(Place holder, Struct wanted) {
        Struct head = structAt(holder);
        return head != null
                && wanted.sType() != null
                && !wanted.name().equals(head.name())
                && (wanted.extendsStructs().contains(head.name())
                        || (holder instanceof Place.Self
                                && !Collections.disjoint(wanted.extendsStructs(), head.extendsStructs())));
    }

    Place.Chained chained(Place holder, String type) {
        Struct wanted = glossary.struct(type);
        Refusal.unless(canChain(holder, wanted), type + " cannot be in the chain of " + holder.key());
        boolean shared = holder instanceof Place.Self self
                && !self.struct().extendsStructs().isEmpty();
        return new Place.Chained(holder, wanted, shared);
    }

    Condition present(Place place) {
        return Condition.test(Question.PRESENT, read(place));
    }

    Value.Read read(Place place) {
        return Value.Read.of(place, glossary.registry());
    }
}
