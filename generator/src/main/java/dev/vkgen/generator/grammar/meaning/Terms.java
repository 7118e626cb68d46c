package dev.vkgen.generator.grammar.meaning;

import dev.vkgen.generator.grammar.syntax.Claim;
import dev.vkgen.generator.grammar.syntax.Term;
import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Enumeration;
import dev.vkgen.spec.model.Struct;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Resolves the noun phrases of one sentence to values. */
final class Terms {
    /**
     * A quantifier that a phrase has opened, for the statement around it to close.
     *
     * @param place an element, or a struct that may be in a chain
     */
    record Binder(
            Place place,
            Term.Quantifier quantifier,
            @Nullable Claim restriction) {}

    /** Its chain describes the device that is being made, which is not the one that the validator knows. */
    private static final String DEVICE_CREATION = "VkDeviceCreateInfo";

    private static final String QUEUE_CREATION = "VkDeviceQueueCreateInfo";

    private final Glossary glossary;
    private final Places places;
    private final Scope scope;
    private final String html;
    private final IdentityHashMap<Term, Place> opened = new IdentityHashMap<>();
    private final List<Binder> binders = new ArrayList<>();
    private final List<Place> takenOverBy = new ArrayList<>();

    Terms(Glossary glossary, Places places, Scope scope, String html) {
        this.glossary = glossary;
        this.places = places;
        this.scope = scope;
        this.html = html;
    }

    /** Hands over the quantifiers opened since the last call, outermost first. */
    List<Binder> takeBinders() {
        List<Binder> taken = List.copyOf(binders);
        binders.clear();
        return taken;
    }

    /** The chained structs that make the API ignore a member which the sentence speaks of. */
    List<Place> takenOverBy() {
        return takenOverBy;
    }

    Value value(Term term) {
        if (term instanceof Term.Numeral numeral) {
            return new Value.Literal(numeral.value());
        }
        if (term instanceof Term.Name name) {
            return named(name);
        }
        if (term instanceof Term.Arithmetic arithmetic) {
            Value left = value(arithmetic.left());
            Value right = value(arithmetic.right());
            refuseSentinel(left);
            refuseSentinel(right);
            return Numbers.arithmetic(arithmetic.operator(), left, right);
        }
        if (term instanceof Term.HighestBit highest) {
            Value of = value(highest.of());
            Refusal.unless(Numbers.unsigned(of), "the highest bit of what is no unsigned integer");
            return new Value.HighestBit(of);
        }
        if (term instanceof Term.Magnitude magnitude) {
            Value of = value(magnitude.of());
            Refusal.unless(of.sort().kind() == Sort.Kind.REAL, "the absolute value of what is no real number");
            return new Value.Magnitude(of);
        }
        if (term instanceof Term.FormatFeatures features) {
            return formatFeatures(value(features.format()));
        }
        if (term instanceof Term.CoreVersion version) {
            return new Value.VersionOn(version.major(), version.minor());
        }
        if (term instanceof Term.MemberOf member
                && member.owner() instanceof Term.Structure owner
                && owner.type().startsWith("VkPhysicalDevice")
                && owner.chain() == null
                && owner.restriction() == null) {
            return named(new Term.Name(owner.type(), member.path(), Term.Noun.UNSAID));
        }
        return term == Term.Pronoun.IT ? scope.it() : at(place(term));
    }

    Value formatFeatures(Value format) {
        Refusal.unless(format.sort().type().equals("VkFormat"), "format features of what is no format");
        return new Value.FormatFeatures(format, Sort.of(Sort.Kind.MASK, "VkFormatFeatureFlagBits"), null);
    }

    /** The value at a place, which for a mask may be that of a chained struct. */
    Value at(Place place) {
        scope.mention(place);
        Value.Read own = places.read(place);
        Place.Field replacement = place instanceof Place.Field field ? glossary.replacement(field) : null;
        if (replacement == null || scope.mentioned(replacement.parent())) {
            return own;
        }
        // A struct that holds nothing but the mask stands in for it. One that holds more has rules of its own.
        if (replacement.struct().members().size() > 3) {
            takenOverBy.add(replacement.parent());
            return own;
        }
        return new Value.Effective(own, places.read(replacement));
    }

    Place place(Term term) {
        Place known = opened.get(term);
        if (known != null) {
            return known;
        }
        if (term instanceof Term.MemberOf member) {
            Place owner = member.owner() == Term.Pronoun.THAT_STRUCTURE
                    ? scope.ownerOfIts(member.path())
                    : place(member.owner());
            scope.mention(owner);
            return places.follow(owner, member.path());
        }
        if (term instanceof Term.Element element) {
            return element(element);
        }
        if (term instanceof Term.Structure structure) {
            return structure(structure);
        }
        if (term == Term.Pronoun.THIS_STRUCTURE) {
            return scope.self();
        }
        if (term == Term.Pronoun.THAT_STRUCTURE) {
            return scope.thatStructure();
        }
        Place place = term instanceof Term.Name || term == Term.Pronoun.IT
                ? value(term).location()
                : null;
        if (place == null) {
            throw new Refusal("no place in memory");
        }
        return place;
    }

    private Place element(Term.Element term) {
        Place array = place(term.array());
        Place.Element earlier = scope.bound(array);
        if (term.quantifier() == Term.Quantifier.THAT) {
            if (earlier == null || term.restriction() != null) {
                throw new Refusal("\"that element\" refers to nothing");
            }
            return earlier;
        }
        Refusal.unless(
                earlier == null || term.quantifier() == Term.Quantifier.EACH,
                "an element that may or may not be the one spoken of");
        Place.Element element = scope.bind(array);
        opened.put(term, element);
        binders.add(new Binder(element, term.quantifier(), term.restriction()));
        return element;
    }

    private Place structure(Term.Structure term) {
        Term.Chain chain = term.chain();
        if (chain == null) {
            Refusal.unless(term.restriction() == null, "a struct that is not said to be in a chain");
            return ofType(term.type());
        }
        Place chained = places.chained(place(chain.holder()), term.type());
        scope.mention(chained);
        opened.put(term, chained);
        binders.add(new Binder(chained, Term.Quantifier.ANY, term.restriction()));
        return chained;
    }

    /** The struct that a type's name stands for: the rule's own, or one in its chain. */
    private Place ofType(String name) {
        String type = glossary.registry().primaryName(name);
        if (type.equals(scope.self().struct().name())) {
            return scope.self();
        }
        Place mentioned = scope.mentionedOfType(type);
        return mentioned != null ? mentioned : places.chained(scope.self(), type);
    }

    private Value named(Term.Name name) {
        String path = name.path();
        if (name.constant()) {
            return constant(path);
        }
        if (!name.qualifier().isEmpty()) {
            Value fact = isOwn(name.qualifier()) ? null : deviceFact(name);
            return fact != null ? fact : at(places.follow(ofType(name.qualifier()), path));
        }
        Place owner = scope.ownerOfBare(path);
        if (owner != null && (name.noun() == Term.Noun.UNSAID || describesDevice())) {
            return at(places.follow(owner, path));
        }
        Value fact = deviceFact(name);
        if (fact == null) {
            throw new Refusal(path + " does not resolve");
        }
        return fact;
    }

    private boolean isOwn(String type) {
        return glossary.registry()
                .primaryName(type)
                .equals(scope.self().struct().name());
    }

    private Value constant(String name) {
        if (glossary.registry().extension(name).isPresent()) {
            Refusal.unless(!precedesDevice(), "an extension of a device that is not made yet");
            // A sentence that names the feature or version which took over means the extension itself.
            boolean namesSuccessor = html.contains("#features-") || html.contains("apiVersion");
            boolean promoted = glossary.registry().extension(name).orElseThrow().promotedTo() != null;
            return new Value.ExtensionOn(name, !(promoted && namesSuccessor));
        }
        Value constant = glossary.constant(name);
        if (constant == null) {
            throw new Refusal(name + " does not resolve");
        }
        return constant;
    }

    private @Nullable Value deviceFact(Term.Name name) {
        String path = name.path();
        Value feature = name.noun() == Term.Noun.LIMIT ? null : glossary.feature(name.qualifier(), path);
        if (feature != null) {
            Refusal.unless(!precedesDevice(), "a feature of a device that is not made yet");
            return feature;
        }
        // Other bare names are as likely to be members of some struct that the sentence leaves unnamed.
        boolean surely = !name.qualifier().isEmpty()
                || name.noun() != Term.Noun.UNSAID
                || path.startsWith("max")
                || path.startsWith("min")
                || path.endsWith("Alignment");
        return glossary.limit(surely ? name.qualifier() : "VkPhysicalDeviceLimits", path);
    }

    private boolean precedesDevice() {
        Struct struct = scope.self().struct();
        return describesDevice()
                || struct.name().equals(QUEUE_CREATION)
                || struct.extendsStructs().contains(QUEUE_CREATION);
    }

    private boolean describesDevice() {
        Struct struct = scope.self().struct();
        return struct.name().equals(DEVICE_CREATION)
                || struct.extendsStructs().contains(DEVICE_CREATION)
                || struct.name().equals("VkPhysicalDeviceFeatures");
    }

    /**
     * Refuses to take a member for a plain number if it may hold a value such as {@code VK_SUBPASS_EXTERNAL} and the
     * sentence says nothing of that. Such a sentence has forgotten the exemption, and would reject valid input.
     */
    void refuseSentinel(Value value) {
        Place place = value.location();
        if ((place instanceof Place.Element element ? element.parent() : place) instanceof Place.Field field) {
            for (String sentinel : glossary.sentinels(field)) {
                Refusal.unless(html.contains(sentinel), "silent on " + sentinel);
            }
        }
    }

    /** Likewise for a bit whose type has a name for no bit at all, such as {@code VK_RESOLVE_MODE_NONE}. */
    void refuseNoBit(Value bit) {
        Enumeration type = glossary.registry().enumeration(bit.sort().type()).orElseThrow();
        for (EnumConstant constant : type.constants()) {
            Refusal.unless(constant.value() != 0 || html.contains(constant.name()), "silent on no bit at all");
        }
    }
}
