package dev.vkgen.generator.stub;

import com.palantir.javapoet.CodeBlock;
import dev.vkgen.generator.source.Types;
import dev.vkgen.spec.Selection;
import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Rule;
import dev.vkgen.spec.model.Scalar;
import dev.vkgen.spec.model.Struct;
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
        if (member == null) {
            return null;
        }
        // These rules have no conditions in any known release, so one that gains some must not run without them.
        if (rule.text().startsWith("If ")) {
            return null;
        }
        boolean scalar = member.isValue() && member.type().scalar() != null;
        boolean chained = struct.member("pNext").isPresent();
        return switch (rule.suffix()) {
            case "sType" -> struct.sType() == null ? null : new TypeCheck(member, struct.sType());
            case "pNext" -> chained ? new ChainCheck("checkMembers") : null;
            case "unique" -> chained ? new ChainCheck("checkUnique") : null;
            case "arraylength" -> scalar ? new ZeroCheck(member, "==") : null;
            case "requiredbitmask" -> scalar ? new ZeroCheck(member, "==") : eachMask(struct, member);
            case "zerobitmask" -> scalar ? new ZeroCheck(member, "!=") : null;
            default -> null;
        };
    }

    /** Why {@link #check} has none for a rule. */
    public static String whyNot(Rule rule) {
        return rule.suffix().endsWith("parent")
                ? "memory does not show which object a handle came from"
                : "the rule does not fit the struct's declaration";
    }

    /** A condition, with {@code &&} after it, that a chained struct does not override the member; often empty. */
    static CodeBlock unlessReplaced(StubBody body, Member member) {
        Struct replacement = member.replacedBy() == null ? null : body.target().struct(member.replacedBy());
        if (replacement == null || replacement.sType() == null) {
            return CodeBlock.of("");
        }
        return CodeBlock.of(
                "$T.find($L, $L) == 0",
                Types.CHAIN,
                body.address(),
                body.constants().of(replacement.sType()));
    }

    private static @Nullable Check eachMask(Struct struct, Member array) {
        Member count = array.countMember().flatMap(struct::member).orElse(null);
        return count == null || array.pointers() != 1 || array.type().scalar() == null
                ? null
                : new EachMaskCheck(array, array.type().scalar(), count);
    }

    private record TypeCheck(Member member, EnumConstant sType) implements Check {
        @Override
        public void write(StubBody body) {
            body.code()
                    .add(
                            "if ($L != $L) {\n$>",
                            body.read(member),
                            body.constants().of(sType))
                    .add("context.violation($S);\n$<}\n", member.name());
        }
    }

    private record ChainCheck(String method) implements Check {
        @Override
        public void write(StubBody body) {
            body.code().add("$T.$L(check);\n", Types.CHAIN_RULES, method);
        }
    }

    private record ZeroCheck(Member member, String broken) implements Check {
        @Override
        public void write(StubBody body) {
            CodeBlock counts = unlessReplaced(body, member);
            body.code()
                    .add("if ($L $L 0$L$L) {\n$>", body.read(member), broken, counts.isEmpty() ? "" : " && ", counts)
                    .add("context.violation($S);\n$<}\n", member.name());
        }
    }

    private record EachMaskCheck(Member array, Scalar scalar, Member counter) implements Check {
        @Override
        public void write(StubBody body) {
            String pointer = body.read(array);
            String count = body.read(counter);
            body.code()
                    .beginControlFlow(
                            "if ($T.canRead(check, $L, $L))", Types.POINTERS, pointer, StubBody.widen(counter, count))
                    .beginControlFlow("for (long i = 0; i < $L; i++)", count)
                    .beginControlFlow(
                            "if ($L == 0)", StubBody.load(scalar, CodeBlock.of("$L + i * $L", pointer, scalar.size())))
                    .add("context.violation($S + i + \"]\");\n", array.name() + "[")
                    .endControlFlow()
                    .endControlFlow()
                    .endControlFlow();
        }
    }
}
