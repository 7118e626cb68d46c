package dev.vkgen.generator.implicit;

import dev.vkgen.generator.grammar.code.SentenceCheck;
import dev.vkgen.generator.grammar.logic.Condition;
import dev.vkgen.generator.grammar.logic.Loop;
import dev.vkgen.generator.grammar.logic.Place;
import dev.vkgen.generator.grammar.logic.Step;
import dev.vkgen.generator.grammar.logic.Value;
import dev.vkgen.generator.source.Types;
import dev.vkgen.generator.stub.Check;
import dev.vkgen.generator.stub.StubBody;
import dev.vkgen.spec.Selection;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Rule;
import dev.vkgen.spec.model.Struct;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks for the rules that Khronos derives from {@code vk.xml}: the id says which, and the XML says how. */
public final class ImplicitRules {
    private ImplicitRules() {}

    /** Null for a rule that memory cannot decide at all, or that does not fit the struct. */
    public static @Nullable Check check(Selection selection, Struct struct, Rule rule) {
        if (rule.suffix().equals("parameter")) {
            return ParameterCheck.of(selection, struct, rule);
        }
        Member member = struct.member(rule.subject()).orElse(null);
        // These rules have no conditions in any known release, so one that gains some must not run without them.
        if (member == null || rule.text().startsWith("If ")) {
            return null;
        }
        Subject subject = Subject.of(selection.registry(), struct, member);
        Condition zero = Subject.isZero(subject.value());
        boolean scalar = member.isValue() && member.type().scalar() != null;
        boolean chained = struct.member("pNext").isPresent();
        return switch (rule.suffix()) {
            case "sType" ->
                struct.sType() == null
                        ? null
                        : brokenIf(
                                Subject.holds(subject.value(), struct.sType()).negate(), subject);
            case "pNext" -> chained ? new ChainCheck("checkMembers") : null;
            case "unique" -> chained ? new ChainCheck("checkUnique") : null;
            case "arraylength" -> scalar ? brokenIf(zero, subject) : null;
            case "requiredbitmask" -> scalar ? brokenIf(zero, subject) : eachMask(subject);
            case "zerobitmask" -> scalar ? brokenIf(zero.negate(), subject) : null;
            default -> null;
        };
    }

    /** Why {@link #check} has none for a rule. */
    public static String whyNot(Rule rule) {
        return rule.suffix().endsWith("parent")
                ? "memory does not show which object a handle came from"
                : "the rule does not fit the struct's declaration";
    }

    private static Check brokenIf(Condition broken, Subject subject) {
        return new SentenceCheck(new Step.When(Condition.all(broken, subject.counts()), faultAt(subject.place())));
    }

    private static @Nullable Check eachMask(Subject array) {
        Member member = array.member();
        Place.Field count = array.sibling(member.countMember().orElse(null));
        if (count == null
                || !count.member().isValue()
                || member.pointers() != 1
                || member.type().scalar() == null) {
            return null;
        }
        Value.Length length = new Value.Length(array.place(), count, 0);
        Loop loop = new Loop(0, length);
        Place element = new Place.Element(length, new Value.Index(loop));
        Condition empty = Subject.isZero(Value.Read.of(element, array.registry()));
        return new SentenceCheck(new Step.Each(loop, new Step.When(empty, faultAt(element))));
    }

    private static Step faultAt(Place place) {
        return new Step.Fault(place, List.of(), List.of());
    }

    private record ChainCheck(String method) implements Check {
        @Override
        public void write(StubBody body) {
            body.code().add("$T.$L(check);\n", Types.CHAIN_RULES, method);
        }
    }
}
