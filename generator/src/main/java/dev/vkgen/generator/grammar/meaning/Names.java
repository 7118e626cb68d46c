package dev.vkgen.generator.grammar.meaning;

import dev.vkgen.generator.grammar.logic.Place;
import dev.vkgen.generator.grammar.logic.Value;
import dev.vkgen.generator.grammar.syntax.Term;
import dev.vkgen.spec.model.Extension;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Struct;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Resolves identifiers: constants, members however loosely they are named, features and limits. */
final class Names {
    /** Its chain describes the device that is being made, which is not the one that the validator knows. */
    private static final String DEVICE_CREATION = "VkDeviceCreateInfo";

    private static final String QUEUE_CREATION = "VkDeviceQueueCreateInfo";

    private final Reading reading;

    Names(Reading reading) {
        this.reading = reading;
    }

    /** Takes an identifier as a sentence writes it, with any qualifier. */
    Value resolve(String text) {
        int colons = text.indexOf("::");
        String qualifier = colons < 0 ? "" : text.substring(0, colons);
        return resolve(new Term.Name(qualifier, text.substring(colons < 0 ? 0 : colons + 2), Term.Noun.UNSAID));
    }

    Value resolve(Term.Name name) {
        String path = name.path();
        if (name.constant()) {
            return constant(path);
        }
        if (!name.qualifier().isEmpty()) {
            Value fact = isOwn(name.qualifier()) ? null : deviceFact(name);
            return fact != null ? fact : reading.members.follow(qualifier(name.qualifier()), path);
        }
        if (path.startsWith("Vk")) {
            return reading.places.read(ofType(path));
        }
        boolean member = name.noun() == Term.Noun.UNSAID || describesDevice();
        Value owner = member ? reading.scope.ownerOfBare(path, reading.members) : null;
        Value fact = owner == null ? deviceFact(name) : null;
        if (fact != null) {
            return fact;
        }
        owner = owner == null && member ? looseOwner(path) : owner;
        if (owner == null) {
            throw new Refusal(path + " does not resolve");
        }
        return reading.members.follow(owner, path);
    }

    /** Before {@code ::} stands a type, or now and then a member. */
    private Value qualifier(String name) {
        return name.startsWith("Vk") || name.startsWith("vk") ? reading.places.read(ofType(name)) : resolve(name);
    }

    /** The one struct with such a member among those that were mentioned, or else that the rule's own leads to. */
    private @Nullable Value looseOwner(String path) {
        List<Place> owners = new ArrayList<>();
        for (Place place : reading.scope.structs()) {
            if (reading.members.has(reading.places.read(place), path)) {
                owners.add(place);
            }
        }
        for (Place.Field child : owners.isEmpty() ? children() : List.<Place.Field>of()) {
            if (structOf(child).member(Places.head(path)).isPresent()) {
                owners.add(child);
            }
        }
        Place owner = only(owners, path);
        return owner == null ? null : reading.places.read(owner);
    }

    /** The struct that the name of a type stands for. The nearest kind of candidate counts, and must be the only. */
    Place ofType(String name) {
        Struct wanted = reading.glossary.owner(name);
        Place.Self self = reading.scope.self();
        if (isOwn(wanted.name())) {
            return self;
        }
        List<Place> found = new ArrayList<>();
        for (Place place : reading.scope.structs()) {
            Struct struct = reading.places.structAt(place);
            if (struct != null && struct.name().equals(wanted.name())) {
                found.add(place);
            }
        }
        if (found.isEmpty() && reading.places.canChain(self, wanted)) {
            return reading.places.chained(self, name);
        }
        for (Place.Field child : found.isEmpty() ? children() : List.<Place.Field>of()) {
            String type = child.member().type().name();
            if (type.equals(wanted.name()) || wanted.extendsStructs().contains(type)) {
                found.add(child);
            }
        }
        Place near = only(found, name);
        if (near != null) {
            return reading.members.structOf(reading.places.read(near), name);
        }
        if (self.struct().extendsStructs().contains(wanted.name()) || holds(wanted, self.struct())) {
            return new Place.Enclosing(wanted);
        }
        return ofObject(wanted);
    }

    /** The create info, or a struct in its chain, of the only object spoken of that can have one. */
    private Place ofObject(Struct wanted) {
        Map<String, Value> objects = new LinkedHashMap<>();
        for (Value handle : reading.scope.handles()) {
            Struct info = reading.glossary.createInfo(handle.sort().type());
            if (info != null
                    && (info.name().equals(wanted.name())
                            || wanted.extendsStructs().contains(info.name()))) {
                objects.put(handle.key(), handle);
            }
        }
        Refusal.unless(objects.size() == 1, "which " + wanted.name() + " is meant is open");
        return reading.members.structOf(objects.values().iterator().next(), wanted.name());
    }

    private static boolean holds(Struct outer, Struct inner) {
        for (Member member : outer.members()) {
            if (member.type().name().equals(inner.name())) {
                return true;
            }
        }
        return false;
    }

    private List<Place.Field> children() {
        return reading.places.children(reading.scope.self());
    }

    private Struct structOf(Place.Field child) {
        return reading.glossary.struct(child.member().type().name());
    }

    /** The one candidate, if there is any. Of an array, each element is meant. */
    private @Nullable Place only(List<Place> candidates, String name) {
        Refusal.unless(candidates.size() < 2, name + " has two readings");
        if (candidates.isEmpty()) {
            return null;
        }
        Value one = reading.places.read(candidates.get(0));
        return Places.isArray(one) ? reading.scope.current(one) : candidates.get(0);
    }

    private boolean isOwn(String type) {
        return reading.glossary
                .registry()
                .primaryName(type)
                .equals(reading.scope.self().struct().name());
    }

    private Value constant(String name) {
        Extension extension = reading.glossary.registry().extension(name).orElse(null);
        if (extension != null) {
            Refusal.unless(!precedesDevice(), "an extension of a device that is not made yet");
            // A sentence that names the feature or version which took over means the extension itself.
            boolean namesSuccessor = reading.html.contains("#features-") || reading.html.contains("apiVersion");
            return new Value.Switch("", name, extension.promotedTo() != null && namesSuccessor);
        }
        Value constant = reading.glossary.constant(name);
        if (constant == null) {
            throw new Refusal(name + " does not resolve");
        }
        return constant;
    }

    private @Nullable Value deviceFact(Term.Name name) {
        String path = name.path();
        Value feature = name.noun() == Term.Noun.LIMIT ? null : reading.glossary.feature(name.qualifier(), path);
        if (feature != null) {
            Refusal.unless(!precedesDevice(), "a feature of a device that is not made yet");
            return feature;
        }
        // Other bare names are as likely to be members of some struct that the sentence leaves unnamed.
        boolean surely = !name.qualifier().isEmpty()
                || name.noun() != Term.Noun.UNSAID
                || path.startsWith("max")
                || path.startsWith("min")
                || path.equals("protectedNoFault")
                || path.endsWith("Alignment");
        return reading.glossary.limit(surely ? name.qualifier() : "VkPhysicalDeviceLimits", path);
    }

    private boolean precedesDevice() {
        Struct struct = reading.scope.self().struct();
        return describesDevice()
                || struct.name().equals("vkCreateDevice")
                || struct.name().equals(QUEUE_CREATION)
                || struct.extendsStructs().contains(QUEUE_CREATION);
    }

    private boolean describesDevice() {
        Struct struct = reading.scope.self().struct();
        return struct.name().equals(DEVICE_CREATION)
                || struct.extendsStructs().contains(DEVICE_CREATION)
                || struct.name().equals("VkPhysicalDeviceFeatures");
    }
}
