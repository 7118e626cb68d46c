package dev.vkgen.generator.grammar.meaning;

import dev.vkgen.generator.grammar.logic.Condition;
import dev.vkgen.generator.grammar.logic.Loop;
import dev.vkgen.generator.grammar.logic.Place;
import dev.vkgen.generator.grammar.logic.Sort;
import dev.vkgen.generator.grammar.logic.Value;
import dev.vkgen.generator.grammar.syntax.Claim;
import dev.vkgen.generator.grammar.syntax.Term;
import dev.vkgen.spec.model.Struct;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one sentence has spoken of so far, and so what its bare names and pronouns refer to. */
final class Scope {
    /**
     * A quantifier that a phrase has opened, for the statement around it to close.
     *
     * @param place an element, or a struct that may be in a chain
     * @param restriction what the words say of those that are meant
     * @param filter what a row says of them
     */
    record Binder(
            Place place,
            Term.Quantifier quantifier,
            @Nullable Claim restriction,
            Condition filter) {}

    private final Places places;
    private final Place.Self self;

    /** The structs other than the rule's own that it has mentioned, in order. */
    private final List<Place> structs = new ArrayList<>();

    /** Those whose members it would not name bare, as it has called them "its" or denied the struct. */
    private final Set<String> possessed = new HashSet<>();

    private final Map<String, Value> handles = new LinkedHashMap<>();
    private final List<Place.Element> elements = new ArrayList<>();
    private final List<Loop> unspokenLoops = new ArrayList<>();
    private final List<List<Value>> subjects = new ArrayList<>();
    private final List<Binder> binders = new ArrayList<>();
    private int loops;

    Scope(Places places, Struct struct) {
        this.places = places;
        this.self = new Place.Self(struct);
    }

    Place.Self self() {
        return self;
    }

    List<Place> structs() {
        return structs;
    }

    /** The objects that it has mentioned. */
    Collection<Value> handles() {
        return handles.values();
    }

    /** The loops through arrays of which it names the members of elements, and no element. */
    List<Loop> unspokenLoops() {
        return unspokenLoops;
    }

    /** Notes that the sentence has spoken of a value, and gives it back. */
    Value mention(Value value) {
        Place place = value.location();
        if (place instanceof Place.Element element && element.loop() != null && !elements.contains(element)) {
            elements.add(element);
        }
        if (value.sort().kind() == Sort.Kind.HANDLE) {
            handles.put(value.key(), value);
        } else if (place != null
                && !mentioned(place)
                && !(place instanceof Place.Self)
                && places.structAt(place) != null) {
            structs.add(place);
        }
        return value;
    }

    boolean mentioned(Place place) {
        for (Place known : structs) {
            if (known.key().equals(place.key())) {
                return true;
            }
        }
        return false;
    }

    /** Notes that the structs mentioned after the first so many are said not to be there. */
    void denied(int first) {
        for (Place struct : structs.subList(first, structs.size())) {
            possessed.add(struct.key());
        }
    }

    void spokeOf(List<Value> subject) {
        subjects.add(subject);
    }

    Loop loop(Value count) {
        Refusal.unless(loops < Long.SIZE, "too many loops");
        return new Loop(loops++, count);
    }

    /** Starts a loop over an array that the words of the sentence cannot refer to. */
    Place.Element loopOver(Value array) {
        Value.Length length = places.length(array);
        return new Place.Element(length, new Value.Index(loop(length)));
    }

    /** Starts a loop over an array, for the statement in hand to close. */
    Place.Element open(Place.Element element, Term.Quantifier quantifier, @Nullable Claim claim, Condition filter) {
        mention(places.read(element));
        binders.add(new Binder(element, quantifier, claim, filter));
        return element;
    }

    /** Likewise for a struct that may be in a chain. */
    void open(Place.Chained chained, @Nullable Claim restriction) {
        mention(places.read(chained));
        binders.add(new Binder(chained, Term.Quantifier.ANY, restriction, Condition.of(true)));
    }

    /** A mark for {@link #openedSince}. */
    int mark() {
        return binders.size();
    }

    /** Hands over the quantifiers opened since a mark, outermost first. */
    List<Binder> openedSince(int mark) {
        List<Binder> later = binders.subList(mark, binders.size());
        List<Binder> taken = List.copyOf(later);
        later.clear();
        return taken;
    }

    /** The element of this array that was last spoken of. */
    Place.@Nullable Element bound(Value array) {
        for (int i = elements.size() - 1; i >= 0; i--) {
            if (elements.get(i).parent().key().equals(array.key())) {
                return elements.get(i);
            }
        }
        return null;
    }

    /** That element; and if there is none, the whole sentence is about each element. */
    Place.Element current(Value array) {
        Place.Element element = bound(array);
        if (element == null) {
            element = loopOver(array);
            mention(places.read(element));
            unspokenLoops.add(Objects.requireNonNull(element.loop()));
        }
        return element;
    }

    /** The element of an array that has the index of the only other element spoken of. */
    Place.Element corresponding(Value array) {
        Map<String, Value> indices = new HashMap<>();
        for (Place.Element element : elements) {
            indices.put(element.index().key(), element.index());
        }
        Refusal.unless(indices.size() == 1, "\"the corresponding element\" has no single reading");
        return places.element(array, indices.values().iterator().next());
    }

    /** The struct that a bare name is a member of: the rule's own, an element or a chained one. Null for none. */
    @Nullable
    Value ownerOfBare(String path, Members members) {
        Place owner = members.has(places.read(self), path) ? self : null;
        for (Place place : structs) {
            boolean open = place instanceof Place.Element || place instanceof Place.Chained;
            boolean yields = owner instanceof Place.Self && possessed.contains(place.key());
            if (open && !yields && members.has(places.read(place), path)) {
                Refusal.unless(owner == null, path + " is a member of two structs");
                owner = place;
            }
        }
        return owner == null ? null : places.read(owner);
    }

    /** What "its x member" belongs to: the only struct, or else object, mentioned that has such a member. */
    Value ownerOfIts(String path, Members members) {
        List<Value> owners = new ArrayList<>();
        for (Place place : structs) {
            if (members.has(places.read(place), path)) {
                owners.add(places.read(place));
            }
        }
        for (Value handle : owners.isEmpty() ? handles.values() : List.<Value>of()) {
            if (members.has(handle, path)) {
                owners.add(handle);
            }
        }
        Refusal.unless(owners.size() == 1, "\"its " + path + "\" has no single reading");
        possessed.add(owners.get(0).key());
        return owners.get(0);
    }

    /** What "that element" or "that structure" means. */
    Place thatStructure() {
        if (structs.isEmpty() && elements.size() == 1) {
            return elements.get(0);
        }
        Refusal.unless(structs.size() == 1, "\"that structure\" has no single reading");
        return structs.get(0);
    }

    /** What "it" means: the one member that was a subject, leaving aside those that only led to it. */
    Value it() {
        Value it = null;
        Place last = null;
        for (List<Value> subject : subjects) {
            for (Value value : subject) {
                Place place = value.location();
                if (place != null) {
                    boolean within = last == null || place.key().equals(last.key()) || place.isWithin(last);
                    Refusal.unless(within, "\"it\" has two readings");
                    it = value;
                    last = place;
                }
            }
        }
        if (it == null && elements.size() == 1) {
            return places.read(elements.get(0));
        }
        if (it == null) {
            throw new Refusal("\"it\" refers to nothing");
        }
        return it;
    }

    /** Whether any member has been a subject, so that "it" is not the chain. */
    boolean hasMemberSubject() {
        for (List<Value> subject : subjects) {
            if (subject.get(0).location() != null) {
                return true;
            }
        }
        return false;
    }
}
