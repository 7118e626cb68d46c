package dev.vkgen.generator.grammar.meaning;

import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Scalar;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.spec.model.TypeRef;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds members, elements and chained structs from a place, and refuses what is not safe to read. */
final class Places {
    private final Glossary glossary;

    Places(Glossary glossary) {
        this.glossary = glossary;
    }

    /** The struct that is at a place, or that a pointer there points to; null for anything else. */
    @Nullable
    Struct structAt(Place place) {
        if (place instanceof Place.Self self) {
            return self.struct();
        }
        if (place instanceof Place.Chained chained) {
            return chained.struct();
        }
        Member member = memberOf(place);
        boolean many = member.length() != null || !member.dimensions().isEmpty() || member.pointers() > 1;
        if (member.type().kind() != TypeRef.Kind.STRUCT || (place instanceof Place.Field && many)) {
            return null;
        }
        return glossary.struct(member.type().name());
    }

    /** The member that a field is, or that an element belongs to. */
    static Member memberOf(Place place) {
        if ((place instanceof Place.Field ? place : place.parent()) instanceof Place.Field field) {
            return field.member();
        }
        throw new Refusal("a struct stands where a member must");
    }

    /** Whether the struct at a place has the member that a path starts with. */
    boolean has(Place place, String path) {
        Struct struct = structAt(place);
        int end = 0;
        while (end < path.length() && path.charAt(end) != '.' && path.charAt(end) != '[') {
            end++;
        }
        return struct != null && struct.member(path.substring(0, end)).isPresent();
    }

    /** Follows a path such as {@code pInfo.extent.width} or {@code size[0]}. */
    Place follow(Place start, String path) {
        Place place = start;
        for (String part : path.split("\\.", -1)) {
            int bracket = part.indexOf('[');
            Place.Field field = field(place, bracket < 0 ? part : part.substring(0, bracket));
            place = bracket < 0 ? field : item(field, part.substring(bracket));
        }
        return place;
    }

    private Place.Field field(Place owner, String name) {
        Struct struct = structAt(owner);
        Member member = struct == null ? null : struct.member(name).orElse(axis(struct, name));
        if (struct == null || member == null) {
            throw new Refusal("no member " + name);
        }
        if (owner instanceof Place.Chained) {
            Refusal.unless(!struct.allowDuplicate(), "a chain may hold several " + struct.name());
        }
        return new Place.Field(owner, struct, member);
    }

    /** Sentences call the sides of an extent x and y. */
    private static @Nullable Member axis(Struct extent, String name) {
        String side = name.equals("x") ? "width" : name.equals("y") ? "height" : "";
        return extent.members().get(0).name().equals("width")
                ? extent.member(side).orElse(null)
                : null;
    }

    private static Place item(Place.Field array, String subscript) {
        List<Integer> dimensions = array.member().dimensions();
        int index = subscript.charAt(1) - '0';
        Refusal.unless(
                subscript.length() == 3 && dimensions.size() == 1 && index < dimensions.get(0),
                "no such element of an inline array");
        return new Place.Item(array, index);
    }

    Place.Element element(Place place, int loop) {
        if (!(place instanceof Place.Field array)) {
            throw new Refusal("elements of what is no array");
        }
        Member member = array.member();
        TypeRef.Kind kind = member.type().kind();
        Refusal.unless(
                member.pointers() + member.dimensions().size() == 1
                        && kind != TypeRef.Kind.VOID
                        && kind != TypeRef.Kind.CHAR
                        && kind != TypeRef.Kind.OPAQUE,
                "elements of what is no plain array");
        String count = member.countMember().orElse(null);
        if (member.pointers() == 0) {
            Refusal.unless(count == null, "an inline array that is partly used");
            return new Place.Element(array, null, loop);
        }
        if (count == null) {
            throw new Refusal("an array of unknown length");
        }
        Place.Field length = field(array.parent(), count);
        Refusal.unless(length.member().isValue(), "an array whose length is behind a pointer");
        return new Place.Element(array, length, loop);
    }

    /** A struct in the chain that the holder heads, or stands in. */
    Place.Chained chained(Place holder, String type) {
        Struct head = structAt(holder);
        Struct wanted = glossary.struct(type);
        if (head == null || wanted.sType() == null) {
            throw new Refusal("no chain to hold " + type);
        }
        boolean shared = holder instanceof Place.Self && !head.extendsStructs().isEmpty();
        boolean fits = wanted.extendsStructs().contains(head.name())
                || (shared && !Collections.disjoint(wanted.extendsStructs(), head.extendsStructs()));
        Refusal.unless(fits && !wanted.name().equals(head.name()), type + " does not extend " + head.name());
        return new Place.Chained(holder, wanted, shared);
    }

    Value.Read read(Place place) {
        if (place instanceof Place.Self self) {
            return new Value.Read(
                    place, Sort.of(Sort.Kind.AGGREGATE, self.struct().name()));
        }
        if (place instanceof Place.Chained chained) {
            return new Value.Read(
                    place, Sort.of(Sort.Kind.POINTER, chained.struct().name()));
        }
        Member member = memberOf(place);
        TypeRef type = member.type();
        if (place instanceof Place.Field && !member.isValue()) {
            Sort.Kind kind = member.dimensions().isEmpty() ? Sort.Kind.POINTER : Sort.Kind.AGGREGATE;
            return new Value.Read(place, Sort.of(kind, type.name()));
        }
        Scalar scalar = type.scalar();
        int bits = member.bitField() || scalar == null ? member.sizeBits() : scalar.size() * 8;
        return new Value.Read(place, Sort.of(type, bits, glossary.registry()));
    }
}
