package dev.vkgen.generator.grammar.meaning;

import dev.vkgen.spec.model.Struct;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one sentence has spoken of so far, and so what its bare names and pronouns refer to. */
final class Scope {
    private final Places places;
    private final Place.Self self;

    /** The structs other than the rule's own that it has mentioned, in order. */
    private final List<Place> structs = new ArrayList<>();

    /** Those whose members it has called "its", and so would not name bare. */
    private final Set<String> possessed = new HashSet<>();

    private final List<Place.Element> elements = new ArrayList<>();
    private final List<List<Value>> subjects = new ArrayList<>();

    Scope(Places places, Struct struct) {
        this.places = places;
        this.self = new Place.Self(struct);
    }

    Place.Self self() {
        return self;
    }

    void mention(Place place) {
        if (!mentioned(place) && !(place instanceof Place.Self) && places.structAt(place) != null) {
            structs.add(place);
        }
    }

    boolean mentioned(Place place) {
        for (Place known : structs) {
            if (known.key().equals(place.key())) {
                return true;
            }
        }
        return false;
    }

    void spokeOf(List<Value> subject) {
        subjects.add(subject);
    }

    /** Starts a loop over an array. */
    Place.Element bind(Place array) {
        Place.Element element = places.element(array, elements.size());
        elements.add(element);
        mention(element);
        return element;
    }

    /** The element of this array that was last spoken of. */
    Place.@Nullable Element bound(Place array) {
        for (int i = elements.size() - 1; i >= 0; i--) {
            if (elements.get(i).parent().key().equals(array.key())) {
                return elements.get(i);
            }
        }
        return null;
    }

    /** The struct that a bare name is a member of: the rule's own, an element or a chained one. Null for none. */
    @Nullable
    Place ownerOfBare(String path) {
        Place owner = places.has(self, path) ? self : null;
        for (Place place : structs) {
            boolean open = place instanceof Place.Element || place instanceof Place.Chained;
            boolean yields = owner instanceof Place.Self && possessed.contains(place.key());
            if (open && !yields && places.has(place, path)) {
                Refusal.unless(owner == null, path + " is a member of two structs");
                owner = place;
            }
        }
        return owner;
    }

    /** The struct that "its x member" means: the only one mentioned that has such a member. */
    Place ownerOfIts(String path) {
        Place owner = null;
        for (Place place : structs) {
            if (places.has(place, path)) {
                Refusal.unless(owner == null, "\"its " + path + "\" has two readings");
                owner = place;
            }
        }
        if (owner == null) {
            throw new Refusal("\"its " + path + "\" refers to nothing");
        }
        possessed.add(owner.key());
        return owner;
    }

    /** What "that element" or "that structure" means. */
    Place thatStructure() {
        if (structs.isEmpty() && elements.size() == 1) {
            return elements.get(0);
        }
        Refusal.unless(structs.size() == 1, "\"that structure\" has no single reading");
        return structs.get(0);
    }

    /** The only chained struct of this type that was mentioned, in whichever chain. */
    @Nullable
    Place mentionedOfType(String type) {
        Place found = null;
        for (Place place : structs) {
            Struct struct = places.structAt(place);
            if (place instanceof Place.Chained
                    && struct != null
                    && struct.name().equals(type)) {
                Refusal.unless(found == null, "two structs of type " + type);
                found = place;
            }
        }
        return found;
    }

    /** What "it" means: the one member that was a subject, leaving aside those that only led to it. */
    Value it() {
        Value it = null;
        String key = "";
        for (List<Value> subject : subjects) {
            for (Value value : subject) {
                Place place = value.location();
                if (place != null) {
                    boolean within = place.key().equals(key)
                            || place.key().startsWith(key + ".")
                            || place.key().startsWith(key + "[");
                    Refusal.unless(it == null || within, "\"it\" has two readings");
                    it = value;
                    key = place.key();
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
