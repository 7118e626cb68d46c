package dev.vkgen.generator.implicit;

import dev.vkgen.generator.grammar.logic.Condition;
import dev.vkgen.generator.grammar.logic.Place;
import dev.vkgen.generator.grammar.logic.Value;
import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Struct;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The member that an implicit rule is about.
 *
 * @param place in the struct, or in a union that the struct holds
 */
record Subject(Registry registry, Place.Field place) {
    static Subject of(Registry registry, Struct struct, Member member) {
        return new Subject(registry, new Place.Field(new Place.Self(struct), struct, member));
    }

    Member member() {
        return place.member();
    }

    /** As findings name it. */
    String path() {
        return place.key();
    }

    Value value() {
        return Value.Read.of(place, registry);
    }

    /** Another member of the same struct. */
    Place.@Nullable Field sibling(@Nullable String name) {
        Member member = name == null ? null : place.struct().member(name).orElse(null);
        return member == null ? null : new Place.Field(place.parent(), place.struct(), member);
    }

    /** That it counts: no chained struct replaces it, and if it is the arm of a union, it is the active one. */
    Condition counts() {
        List<Condition> all = new ArrayList<>();
        String replacedBy = member().replacedBy();
        Struct replacement =
                replacedBy == null ? null : registry.struct(replacedBy).orElse(null);
        if (replacement != null && replacement.sType() != null) {
            Place chained = new Place.Chained(place.parent(), replacement, false);
            all.add(Condition.test(Condition.Question.PRESENT, Value.Read.of(chained, registry))
                    .negate());
        }
        if (place.parent() instanceof Place.Field union) {
            Place.Field selector = Objects.requireNonNull(
                    new Subject(registry, union).sibling(union.member().selector()));
            List<Condition> any = new ArrayList<>();
            for (String name : member().selection()) {
                registry.enumConstant(name)
                        .ifPresent(constant -> any.add(holds(Value.Read.of(selector, registry), constant)));
            }
            all.add(Condition.join(false, any));
        }
        return Condition.join(true, all);
    }

    static Condition holds(Value value, EnumConstant constant) {
        return Condition.test(Condition.Question.EQUAL, value, new Value.Constants(List.of(constant), value.sort()));
    }

    static Condition isZero(Value value) {
        return Condition.test(Condition.Question.TRUE, value).negate();
    }
}
