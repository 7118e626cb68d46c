package dev.vkgen.generator.stub;

import com.palantir.javapoet.CodeBlock;
import dev.vkgen.generator.grammar.logic.Place;
import dev.vkgen.generator.source.Types;
import dev.vkgen.spec.Selection;
import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Length;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Rule;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.spec.model.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** An implicit rule that a member, or the active arm of a union, is valid. What that means follows from its type. */
final class ParameterCheck implements Check {
    private static final String ADDRESS = "null is decided; whether an address is live is not";
    private static final String CONTENT = "memory does not show whether what a pointer leads to is valid";
    private static final String ARM = "nothing in the struct says which arm of a union is active";

    private final Selection selection;
    private final Struct struct;
    private final Member member;

    /** The member of the struct that holds the union, if {@link #member} is an arm. */
    private final @Nullable Member union;

    private final boolean optional;

    /** Whether the rule also asks for valid contents, as it does for input and not for output. */
    private final boolean contents;

    private final boolean nullHandles;

    private ParameterCheck(Selection selection, Struct struct, Member member, @Nullable Member union, String text) {
        this.selection = selection;
        this.struct = struct;
        this.member = member;
        this.union = union;
        // Where the sentence and the XML disagree, the more lenient of them counts.
        optional = member.optionalAt(0) || text.contains(member.name() + " is not ");
        int pointee = text.indexOf("pointer to ");
        contents = (pointee < 0 || text.indexOf("valid", pointee) >= 0 || text.indexOf("strings", pointee) >= 0)
                && (union != null || !isCountedIndirectly(struct, member));
        nullHandles = member.optionalAt(1) || text.contains("VK_NULL_HANDLE");
    }

    static @Nullable Check of(Selection selection, Struct struct, Rule rule) {
        String text = rule.text();
        Member own = struct.member(rule.subject()).orElse(null);
        if (own != null && !text.contains(own.name() + " member of ")) {
            // On its own a union does not say which of its arms counts.
            return struct.union() ? null : new ParameterCheck(selection, struct, own, null, text);
        }
        for (Member holder : struct.members()) {
            if (holder.selector() != null && holder.isValue() && text.contains(" member of " + holder.name() + " ")) {
                Struct arms = selection.registry().struct(holder.type().name()).orElseThrow();
                Member arm = arms.member(rule.subject()).orElse(null);
                if (arm != null && !arm.selection().isEmpty()) {
                    return new ParameterCheck(selection, struct, arm, holder, text);
                }
            }
        }
        return null;
    }

    @Override
    public @Nullable String note() {
        TypeRef.Kind kind = member.type().kind();
        if (member.isValue()) {
            return switch (kind) {
                case ENUM, FLAG_BITS, FLAGS, BOOL, HANDLE -> null;
                case STRUCT -> isBlindUnion() ? ARM : null;
                default -> ADDRESS;
            };
        }
        if (!contents) {
            return null;
        }
        return switch (kind) {
            case STRUCT -> isBlindUnion() ? ARM : member.constant() || member.pointers() == 0 ? null : CONTENT;
            case OPAQUE -> CONTENT;
            default -> null;
        };
    }

    @Override
    public boolean canFail() {
        if (member.pointers() > 0) {
            return !optional || (contents && elementsCanFail());
        }
        if (!member.isValue()) {
            return elementsCanFail();
        }
        return switch (member.type().kind()) {
            case STRUCT -> false;
            case NUMBER -> member.type().name().endsWith("Address") && !optional && !zeroIsProvidedFor();
            case FUNCTION_POINTER, ADDRESS -> !optional;
            default -> true;
        };
    }

    private boolean elementsCanFail() {
        if (member.pointers() > 1) {
            return !member.optionalAt(1);
        }
        return switch (member.type().kind()) {
            case CHAR -> member.pointers() == 0 || counter() == null;
            case HANDLE, ENUM, FLAG_BITS -> true;
            case FLAGS ->
                selection.registry().flags(member.type().name()).orElseThrow().bits() != null;
            default -> false;
        };
    }

    @Override
    public void write(StubBody body) {
        List<CodeBlock> guards = new ArrayList<>();
        CodeBlock counts = ImplicitRules.unlessReplaced(body, member);
        if (!counts.isEmpty()) {
            guards.add(counts);
        }
        if (union != null) {
            guards.add(armIsActive(body, union));
        }
        CodeBlock check;
        if (member.pointers() > 0) {
            check = pointer(body, guards);
        } else if (member.isValue()) {
            check = value(body, guards);
        } else {
            check = elements(body, body.address() + " + " + body.offset("", path(), offset() + member.offset()));
        }
        if (check.isEmpty()) {
            body.code()
                    .add(
                            "// The validator goes on to the rules of $L.\n",
                            member.type().name());
        } else if (guards.isEmpty()) {
            body.code().add(check);
        } else {
            body.code()
                    .add("if (")
                    .add(CodeBlock.join(guards, " && "))
                    .add(") {\n$>")
                    .add(check)
                    .add("$<}\n");
        }
    }

    private CodeBlock armIsActive(StubBody body, Member holder) {
        String selector = body.read(
                struct.member(Objects.requireNonNull(holder.selector())).orElseThrow());
        StringJoiner any = new StringJoiner(" || ").setEmptyValue("false");
        for (String name : member.selection()) {
            EnumConstant constant = selection.registry().enumConstant(name).orElse(null);
            if (constant != null) {
                any.add(selector + " == " + body.constants().of(constant));
            }
        }
        return CodeBlock.of(member.selection().size() > 1 ? "($L)" : "$L", any.toString());
    }

    private CodeBlock value(StubBody body, List<CodeBlock> guards) {
        TypeRef.Kind kind = member.type().kind();
        if (kind == TypeRef.Kind.STRUCT) {
            return undecidedPart();
        }
        String value = read(body);
        String constants = body.target().constantsOf(member.type());
        if (kind == TypeRef.Kind.FLAGS && constants != null) {
            String valid = body.constants().validValues(constants);
            CodeBlock bits =
                    CodeBlock.of("$L.checkMask(check, $S, $L);\n", valid, path(), StubBody.widen(member, value));
            return !requiresABit()
                    ? bits
                    : CodeBlock.of("if ($L == 0) {\n$>context.violation($S);\n$<}\n$L", value, path(), bits);
        }
        if (kind == TypeRef.Kind.FLAGS || kind == TypeRef.Kind.BOOL) {
            guards.add(CodeBlock.of(kind == TypeRef.Kind.BOOL ? "($L & ~1) != 0" : "$L != 0", value));
            return CodeBlock.of("context.violation($S);\n", path());
        }
        if (optional) {
            guards.add(CodeBlock.of("$L != 0", value));
        }
        if (constants != null) {
            String valid = body.constants().validValues(constants);
            return CodeBlock.of("$L.checkValue(check, $S, $L);\n", valid, path(), StubBody.widen(member, value));
        }
        if (kind == TypeRef.Kind.NUMBER && !member.type().name().endsWith("Address")) {
            return CodeBlock.of("context.undecided($S);\n", "memory does not show whether a foreign value is valid");
        }
        if (kind == TypeRef.Kind.NUMBER && zeroIsProvidedFor()) {
            return undecidedPart();
        }
        if (kind == TypeRef.Kind.HANDLE) {
            return CodeBlock.of(
                    "$T.checkHandle(check, $S, $L, $L);\n", Types.POINTERS, path(), objectType(body), value);
        }
        return CodeBlock.of("$T.checkAddress(check, $S, $L);\n", Types.POINTERS, path(), value);
    }

    /** The XML may call an address required although an explicit rule says what holds when it is not 0. */
    private boolean zeroIsProvidedFor() {
        for (Rule rule : selection.rules(struct)) {
            if (!rule.implicit() && rule.text().contains(" " + member.name() + " is not 0")) {
                return true;
            }
        }
        return false;
    }

    private CodeBlock pointer(StubBody body, List<CodeBlock> guards) {
        String pointer = read(body);
        CodeBlock rest = contents ? elements(body, pointer) : CodeBlock.of("");
        Member counter = counter();
        if (optional && rest.isEmpty()) {
            boolean followed = contents && member.type().kind() == TypeRef.Kind.STRUCT;
            guards.clear();
            return followed
                    ? rest
                    : CodeBlock.of("// $L may be null, and any other pointer is taken on trust.\n", path());
        }
        if (union == null && new Place.Field(new Place.Self(struct), struct, member).isSometimesRead()) {
            String use = body.constants().sometimesRead(struct.name(), member.name());
            guards.add(CodeBlock.of("$L.isUsed(check, $L)", use, body.address()));
        }
        if (optional) {
            guards.add(0, CodeBlock.of("$L != 0", pointer));
            return rest;
        }
        CodeBlock present = counter == null
                ? CodeBlock.of("$T.require(check, $S, $L)", Types.POINTERS, path(), pointer)
                : CodeBlock.of(
                        "$T.require(check, $S, $L, $S, $L)",
                        Types.POINTERS,
                        path(),
                        pointer,
                        counter.name(),
                        body.read(counter));
        if (rest.isEmpty()) {
            return CodeBlock.of("$L;\n", present);
        }
        guards.add(present);
        return rest;
    }

    /** Checks what an array, a string or a pointer to one value holds. */
    private CodeBlock elements(StubBody body, String start) {
        TypeRef type = member.type();
        boolean text = type.kind() == TypeRef.Kind.CHAR;
        if (member.pointers() > 1 && !member.optionalAt(1)) {
            return CodeBlock.of(
                    "$T.checkPointers(check, $S, $L, $L, $L);\n", Types.POINTERS, path(), start, count(body), text);
        }
        if (text && member.pointers() == 0) {
            int capacity = member.dimensions().get(0);
            return CodeBlock.of("$T.checkInlineString(check, $S, $L, $L);\n", Types.POINTERS, path(), start, capacity);
        }
        if (text && member.pointers() == 1 && counter() == null) {
            return CodeBlock.of("$T.checkString(check, $S, $L);\n", Types.POINTERS, path(), start);
        }
        if (type.kind() == TypeRef.Kind.HANDLE) {
            return CodeBlock.of(
                    "$T.checkHandles(check, $S, $L, $L, $L, $L);\n",
                    Types.POINTERS,
                    path(),
                    objectType(body),
                    start,
                    count(body),
                    nullHandles);
        }
        String constants = body.target().constantsOf(type);
        if (constants != null && type.scalar() != null && member.pointers() < 2) {
            return CodeBlock.of(
                    "$L.checkEach(check, $S, $L, $L, $L, $L);\n",
                    body.constants().validValues(constants),
                    path(),
                    start,
                    count(body),
                    type.scalar().size(),
                    type.kind() == TypeRef.Kind.FLAGS);
        }
        return undecidedPart();
    }

    private String objectType(StubBody body) {
        return body.constants().objectType(member.type().name());
    }

    /** Newer releases have no rule of its own for a mask that must not be 0, and say so by having no "if" here. */
    private boolean requiresABit() {
        for (Rule rule : selection.rules(struct)) {
            if (rule.suffix().equals("requiredbitmask") && rule.subject().equals(member.name())) {
                return false;
            }
        }
        return !optional && !struct.returnedOnly();
    }

    private CodeBlock undecidedPart() {
        String note = note();
        return note == null ? CodeBlock.of("") : CodeBlock.of("context.undecided($S);\n", note);
    }

    private String count(StubBody body) {
        Member counter = counter();
        int capacity = member.length() instanceof Length.Fixed fixed ? fixed.elements() : 1;
        for (int dimension : member.dimensions()) {
            capacity *= dimension;
        }
        if (counter == null) {
            return Integer.toString(capacity);
        }
        String count = StubBody.widen(counter, body.read(counter));
        if (member.length() instanceof Length.Computed computed) {
            count = "(" + count + " + " + computed.addend() + "L) / " + computed.divisor();
        }
        return member.pointers() > 0 ? count : "Math.min(" + count + ", " + capacity + ")";
    }

    private @Nullable Member counter() {
        if (union != null) {
            return null;
        }
        if (member.length() instanceof Length.Computed computed) {
            return sibling(computed.member());
        }
        return member.countMember()
                .flatMap(struct::member)
                .filter(Member::isValue)
                .orElse(null);
    }

    /** Whether a command's array takes its length from behind a pointer. Vulkan fills such an array. */
    private static boolean isCountedIndirectly(Struct struct, Member array) {
        return array.countMember().isPresent()
                && array.countMember()
                        .flatMap(struct::member)
                        .filter(Member::isValue)
                        .isEmpty();
    }

    private boolean isBlindUnion() {
        return member.selector() == null
                && selection
                        .registry()
                        .struct(member.type().name())
                        .orElseThrow()
                        .union();
    }

    private @Nullable Member sibling(String name) {
        return struct.member(name).filter(counter -> counter.pointers() == 0).orElse(null);
    }

    private String read(StubBody body) {
        return body.read(member.name(), member, union == null ? "" : union.name(), offset());
    }

    private int offset() {
        return union == null ? 0 : union.offset();
    }

    private String path() {
        return union == null ? member.name() : union.name() + "." + member.name();
    }
}
