package dev.vkgen.generator.grammar.meaning;

import dev.vkgen.generator.grammar.logic.Place;
import dev.vkgen.generator.grammar.logic.Sort;
import dev.vkgen.generator.grammar.logic.Value;
import dev.vkgen.generator.grammar.phrase.Definition;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Struct;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Goes from a value to its members: through pointers, chains and handles, and to what stands in for a member. */
final class Members {
    private final Reading reading;
    private final Map<String, Place> takenOverBy = new LinkedHashMap<>();

    Members(Reading reading) {
        this.reading = reading;
    }

    /** The chained structs that make the API ignore a member which the sentence speaks of. */
    Collection<Place> takenOverBy() {
        return takenOverBy.values();
    }

    /** Follows a path such as {@code pInfo.extent.width} or {@code size[0]}. */
    Value follow(Value start, String path) {
        Value value = start;
        for (String part : path.split("\\.", -1)) {
            String name = Places.head(part);
            value = member(value, name, false);
            if (name.length() < part.length()) {
                Refusal.unless(part.length() == name.length() + 3, "an element of an array of arrays");
                Value index = new Value.Literal(BigDecimal.valueOf(part.charAt(name.length() + 1) - '0'));
                value = at(reading.places.element(value, index));
            }
        }
        return value;
    }

    /** Whether a struct or an object has the member or property that a path starts with. */
    boolean has(Value owner, String path) {
        String name = Places.head(path);
        if (property(owner, name) != null) {
            return true;
        }
        if (owner.sort().kind() == Sort.Kind.HANDLE) {
            Struct info = reading.glossary.createInfo(owner.sort().type());
            return info != null && info.member(name).isPresent();
        }
        Place place = owner.location();
        return place != null && reading.places.find(place, name) != null;
    }

    /**
     * One step. A name that starts with {@code Vk} is that of a chained struct, or of an object's create info.
     *
     * @param plain whether to pass over the properties that rows define
     */
    Value member(Value owner, String name, boolean plain) {
        if (owner instanceof Value.Unseen) {
            return owner;
        }
        if (owner instanceof Value.Several several) {
            List<Value> each = new ArrayList<>();
            for (Value one : several.operands()) {
                each.add(member(one, name, plain));
            }
            return new Value.Several(several.all(), each);
        }
        Definition property = plain ? null : property(owner, name);
        if (property != null) {
            return reading.formulas.apply(property, List.of(owner));
        }
        if (name.startsWith("Vk")) {
            return reading.places.read(structOf(owner, name));
        }
        Place place = struct(owner);
        Place.Field nested = reading.places.find(place, name) == null ? nested(place, name) : null;
        return at(nested != null ? nested : reading.places.field(place, name));
    }

    private @Nullable Definition property(Value owner, String name) {
        for (Definition row : reading.formulas.definitions(name, Definition.Kind.PROPERTY)) {
            if (reading.glossary.types().fits(owner, row.parameters().get(0).types())) {
                return row;
            }
        }
        return null;
    }

    /** The only member of this name in the structs that are embedded in one. */
    private Place.@Nullable Field nested(Place owner, String name) {
        Place.Field found = null;
        for (Place.Field child : reading.places.children(owner)) {
            Place.Field field = child.member().isValue() ? reading.places.find(child, name) : null;
            if (field != null && !field.struct().union()) {
                Refusal.unless(found == null, name + " is in two parts of " + owner.key());
                found = field;
            }
        }
        return found;
    }

    /** The only member of a struct or create info that can hold a constant. */
    Value memberFor(Value owner, Value constant) {
        Place place = struct(owner);
        Struct struct = reading.places.structAt(place);
        List<Member> found = new ArrayList<>();
        for (Member member : struct == null ? List.<Member>of() : struct.members()) {
            if (reading.places
                    .read(reading.places.field(place, member.name()))
                    .sort()
                    .isLike(constant.sort())) {
                found.add(member);
            }
        }
        Refusal.unless(found.size() == 1, "no one member of " + place.key() + " holds " + constant.key());
        return member(owner, found.get(0).name(), false);
    }

    /** The struct that a value is, points to, or was created from. */
    Place struct(Value value) {
        Refusal.unless(!(value instanceof Value.Unseen), "a struct that is never seen");
        Sort sort = value.sort();
        if (sort.kind() == Sort.Kind.HANDLE) {
            Struct info = reading.glossary.createInfo(sort.type());
            if (info == null) {
                throw new Refusal("say which struct a " + sort.type() + " is created from");
            }
            return new Place.Created(value, info);
        }
        Place place = value.location();
        if (place == null && sort.kind() == Sort.Kind.POINTER) {
            return new Place.Given(value, reading.glossary.struct(sort.type()));
        }
        if (place == null) {
            throw new Refusal(value.key() + " is no struct");
        }
        return place;
    }

    /** The struct of a type that belongs to a value: itself, its create info, or one in the chain of those. */
    Place structOf(Value owner, String type) {
        Struct wanted = reading.glossary.struct(type);
        if (owner.sort().kind() == Sort.Kind.HANDLE
                && reading.glossary.creates(wanted, owner.sort().type())) {
            return new Place.Created(owner, wanted);
        }
        Place holder = struct(owner);
        Struct own = reading.places.structAt(holder);
        return own != null && own.name().equals(wanted.name()) ? holder : reading.places.chained(holder, type);
    }

    /** The value at a place. A chained struct may replace a mask, and a row may give an absent struct defaults. */
    Value at(Place place) {
        Value.Read own = reading.places.read(place);
        Place.Field replacement = place instanceof Place.Field field ? reading.glossary.replacement(field) : null;
        if (replacement == null || reading.scope.mentioned(replacement.parent())) {
            return orDefault(own);
        }
        // A struct that holds nothing but the mask stands in for it. One that holds more has rules of its own.
        if (replacement.struct().members().size() > 3) {
            takenOverBy.put(replacement.parent().key(), replacement.parent());
            return own;
        }
        return new Value.Effective(own, reading.places.read(replacement));
    }

    private Value orDefault(Value.Read own) {
        Sort.Kind kind = own.sort().kind();
        StringBuilder path = new StringBuilder();
        Place place = own.location();
        while (!(place instanceof Place.Whole) && Places.memberOf(place).pointers() == 0) {
            if (place instanceof Place.Field field) {
                path.insert(0, field.member().name() + (path.isEmpty() ? "" : "."));
            }
            place = Objects.requireNonNull(place.parent());
        }
        if (!(place instanceof Place.Chained chained) || kind == Sort.Kind.AGGREGATE) {
            return own;
        }
        Value struct = reading.places.read(chained);
        for (String name : List.of(path.toString(), "*")) {
            for (Definition row : reading.formulas.definitions(name, Definition.Kind.DEFAULT)) {
                if (reading.glossary
                        .types()
                        .fits(struct, row.parameters().get(0).types())) {
                    Value otherwise = reading.formulas.apply(row, List.of(reading.places.read(chained.parent())));
                    Sort sort = Numbers.either(own, otherwise);
                    return new Value.Choice(reading.places.present(chained), own, otherwise, sort, own.location());
                }
            }
        }
        return own;
    }
}
