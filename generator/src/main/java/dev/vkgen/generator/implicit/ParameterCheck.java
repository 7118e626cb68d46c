package dev.vkgen.generator.implicit;

import com.palantir.javapoet.CodeBlock;
import dev.vkgen.generator.grammar.code.GuardedReads;
import dev.vkgen.generator.grammar.logic.Condition;
import dev.vkgen.generator.grammar.logic.Place;
import dev.vkgen.generator.source.Types;
import dev.vkgen.generator.stub.Check;
import dev.vkgen.generator.stub.StubBody;
import dev.vkgen.spec.Selection;
import dev.vkgen.spec.model.Length;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Rule;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.spec.model.TypeRef;
import org.jspecify.annotations.Nullable;

/** An implicit rule that a member, or the active arm of a union, is valid. What that means follows from its type. */
final class ParameterCheck implements Check {
    private static final String ADDRESS = "null is decided; whether an address is live is not";
    private static final String CONTENT = "memory does not show whether what a pointer leads to is valid";
    private static final String ARM = "nothing in the struct says which arm of a union is active";

    private final Selection selection;
    private final Struct struct;
    private final Subject subject;
    private final Member member;
    private final boolean optional;

    /** Whether the rule also asks for valid contents, as it does for input and not for output. */
    private final boolean contents;

    private final boolean nullHandles;

    private ParameterCheck(Selection selection, Struct struct, Subject subject, String text) {
        this.selection = selection;
        this.struct = struct;
        this.subject = subject;
        member = subject.member();
        // Where the sentence and the XML disagree, the more lenient of them counts.
        optional = member.optionalAt(0) || text.contains(member.name() + " is not ");
        int pointee = text.indexOf("pointer to ");
        // An array of a command whose length is behind a pointer is one that Vulkan fills.
        boolean filled = struct.isCommand() && member.countMember().isPresent() && counter() == null;
        contents = !filled
                && (pointee < 0 || text.indexOf("valid", pointee) >= 0 || text.indexOf("strings", pointee) >= 0);
        nullHandles = member.optionalAt(1) || text.contains("VK_NULL_HANDLE");
    }

    static @Nullable Check of(Selection selection, Struct struct, Rule rule) {
        Registry registry = selection.registry();
        String text = rule.text();
        Member own = struct.member(rule.subject()).orElse(null);
        if (own != null && !text.contains(own.name() + " member of ")) {
            // On its own a union does not say which of its arms counts.
            return struct.union()
                    ? null
                    : new ParameterCheck(selection, struct, Subject.of(registry, struct, own), text);
        }
        for (Member holder : struct.members()) {
            if (holder.selector() != null && holder.isValue() && text.contains(" member of " + holder.name() + " ")) {
                Struct arms = registry.struct(holder.type().name()).orElseThrow();
                Member arm = arms.member(rule.subject()).orElse(null);
                if (arm != null && !arm.selection().isEmpty()) {
                    Place.Field place =
                            new Place.Field(Subject.of(registry, struct, holder).place(), arms, arm);
                    return new ParameterCheck(selection, struct, new Subject(registry, place), text);
                }
            }
        }
        return null;
    }

    @Override
    public String whyNeverFails() {
        String note = note();
        if (member.type().kind() == TypeRef.Kind.STRUCT && contents && note == null) {
            return "a fault here is one of the rules of " + member.type().name();
        }
        if (note != null && !note.equals(ADDRESS)) {
            return note;
        }
        return "memory does not show whether " + (member.isValue() ? "such a value" : "a pointer that may be null")
                + " is valid";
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
        GuardedReads reads = new GuardedReads(body);
        boolean mayBeZero =
                optional && member.dimensions().isEmpty() && member.type().kind() != TypeRef.Kind.FLAGS;
        Condition given = mayBeZero || (optional && member.pointers() > 0)
                ? Subject.isZero(subject.value()).negate()
                : Condition.of(true);
        CodeBlock check = member.pointers() > 0
                ? pointer(body, reads)
                : member.isValue() ? value(body, reads) : elements(body, reads);
        reads.write(Condition.all(subject.counts(), given), check);
    }

    private CodeBlock value(StubBody body, GuardedReads reads) {
        TypeRef.Kind kind = member.type().kind();
        String path = subject.path();
        CodeBlock value = reads.read(subject.place());
        String constants = body.target().constantsOf(member.type());
        if (constants != null) {
            boolean mask = kind == TypeRef.Kind.FLAGS;
            CodeBlock valid = CodeBlock.of(
                    "$L.$L(check, $S, $L);\n",
                    body.constants().validValues(constants),
                    mask ? "checkMask" : "checkValue",
                    path,
                    reads.number(subject.place()));
            return mask && requiresABit()
                    ? CodeBlock.of("$L$L", violatedIf(CodeBlock.of("$L == 0", value)), valid)
                    : valid;
        }
        return switch (kind) {
            case BOOL -> violatedIf(CodeBlock.of("($L & ~1) != 0", value));
            case FLAGS -> violatedIf(CodeBlock.of("$L != 0", value));
            case HANDLE ->
                CodeBlock.of("$T.checkHandle(check, $S, $L, $L);\n", Types.POINTERS, path, objectType(body), value);
            default -> CodeBlock.of("$T.checkAddress(check, $S, $L);\n", Types.POINTERS, path, value);
        };
    }

    private CodeBlock violatedIf(CodeBlock test) {
        return CodeBlock.of("if ($L) {\n$>context.violation($S);\n$<}\n", test, subject.path());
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

    /** Newer releases have no rule of its own for a mask that must not be 0, and say so by having no "if" here. */
    private boolean requiresABit() {
        for (Rule rule : selection.rules(struct)) {
            if (rule.suffix().equals("requiredbitmask") && rule.subject().equals(member.name())) {
                return false;
            }
        }
        return !optional && !struct.returnedOnly();
    }

    private CodeBlock pointer(StubBody body, GuardedReads reads) {
        CodeBlock check = contents ? elements(body, reads) : CodeBlock.of("");
        if (!optional) {
            Place.Field counter = counter();
            CodeBlock counted =
                    counter == null ? CodeBlock.of("") : CodeBlock.of(", $S, $L", counter.key(), reads.read(counter));
            CodeBlock present = CodeBlock.of(
                    "$T.require(check, $S, $L$L)",
                    Types.POINTERS,
                    subject.path(),
                    reads.read(subject.place()),
                    counted);
            check = check.isEmpty()
                    ? CodeBlock.of("$L;\n", present)
                    : CodeBlock.of("if ($L) {\n$>$L$<}\n", present, check);
        }
        if (subject.place().struct().union() || !subject.place().isSometimesRead()) {
            return check;
        }
        String use = body.constants().sometimesRead(struct.name(), member.name());
        return CodeBlock.of("if ($L.isUsed(check, $L)) {\n$>$L$<}\n", use, body.address(), check);
    }

    /** Checks what an array, a string or a pointer to one value holds. */
    private CodeBlock elements(StubBody body, GuardedReads reads) {
        TypeRef type = member.type();
        String path = subject.path();
        CodeBlock start = reads.read(subject.place());
        boolean text = type.kind() == TypeRef.Kind.CHAR;
        if (member.pointers() > 1 && !member.optionalAt(1)) {
            return CodeBlock.of(
                    "$T.checkPointers(check, $S, $L, $L, $L);\n", Types.POINTERS, path, start, count(reads), text);
        }
        if (text && member.pointers() == 0) {
            int capacity = member.dimensions().get(0);
            return CodeBlock.of("$T.checkInlineString(check, $S, $L, $L);\n", Types.POINTERS, path, start, capacity);
        }
        if (text && member.pointers() == 1 && counter() == null) {
            return CodeBlock.of("$T.checkString(check, $S, $L);\n", Types.POINTERS, path, start);
        }
        if (type.kind() == TypeRef.Kind.HANDLE) {
            return CodeBlock.of(
                    "$T.checkHandles(check, $S, $L, $L, $L, $L);\n",
                    Types.POINTERS,
                    path,
                    objectType(body),
                    start,
                    count(reads),
                    nullHandles);
        }
        String constants = body.target().constantsOf(type);
        if (constants != null && type.scalar() != null && member.pointers() < 2) {
            return CodeBlock.of(
                    "$L.checkEach(check, $S, $L, $L, $L, $L);\n",
                    body.constants().validValues(constants),
                    path,
                    start,
                    count(reads),
                    type.scalar().size(),
                    type.kind() == TypeRef.Kind.FLAGS);
        }
        String note = note();
        return note == null ? CodeBlock.of("") : CodeBlock.of("context.undecided($S);\n", note);
    }

    private String objectType(StubBody body) {
        return body.constants().objectType(member.type().name());
    }

    private CodeBlock count(GuardedReads reads) {
        Place.Field counter = counter();
        int capacity = member.length() instanceof Length.Fixed fixed ? fixed.elements() : 1;
        for (int dimension : member.dimensions()) {
            capacity *= dimension;
        }
        if (counter == null) {
            return CodeBlock.of("$L", capacity);
        }
        CodeBlock count = reads.number(counter);
        if (member.length() instanceof Length.Computed computed) {
            count = CodeBlock.of("($L + $LL) / $L", count, computed.addend(), computed.divisor());
        }
        return member.pointers() > 0 ? count : CodeBlock.of("Math.min($L, $L)", count, capacity);
    }

    private Place.@Nullable Field counter() {
        String name = member.length() instanceof Length.Computed computed
                ? computed.member()
                : member.countMember().orElse(null);
        Place.Field counter = subject.place().struct().union() ? null : subject.sibling(name);
        return counter != null && counter.member().isValue() ? counter : null;
    }

    private boolean isBlindUnion() {
        return member.selector() == null
                && selection
                        .registry()
                        .struct(member.type().name())
                        .orElseThrow()
                        .union();
    }
}
