package dev.vkgen.generator.grammar.code;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.vkgen.generator.grammar.code.Expression.Form;
import dev.vkgen.generator.grammar.code.Expression.Precedence;
import dev.vkgen.generator.grammar.logic.Place;
import dev.vkgen.generator.grammar.logic.Value;
import dev.vkgen.generator.source.Types;
import dev.vkgen.generator.stub.StubBody;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Reads memory. Each pointer, chain, index and handle on the way is guarded, and gives an unknown where it fails. */
final class Reads {
    static final ClassName CHAIN_HEAD = Types.predicate("ChainHead");
    static final ClassName TRACKED = Types.predicate("Tracked");
    static final ClassName ELEMENTS = Types.predicate("Elements");
    private static final ClassName OBJECT = Types.runtime(".object", "TrackedObject");

    private final StubWriter out;

    /**
     * Where something lies within a struct.
     *
     * @param base the address of the struct
     * @param struct its type; empty for the one in hand
     * @param path from there, as in {@code extent.width}; empty for the struct itself
     */
    private record Address(Expression base, String struct, String path, int offset) {
        Address plus(String step, int bytes) {
            return new Address(
                    base,
                    struct,
                    path.isEmpty() || step.startsWith("[") ? path + step : path + "." + step,
                    offset + bytes);
        }
    }

    Reads(StubWriter out) {
        this.out = out;
    }

    /** What a place holds. For a struct or an inline array its address, which is 0 if a whole struct is absent. */
    Expression of(Place place, Block block) {
        Expression local = block.local(place.key());
        if (local != null) {
            return local;
        }
        if (place instanceof Place.Whole whole) {
            return whole(whole, block);
        }
        Member member =
                place instanceof Place.Element element ? element.parent().member() : ((Place.Field) place).member();
        Scalar scalar = member.type().scalar();
        if (place instanceof Place.Element) {
            Expression address = target(place, block);
            return scalar == null
                    ? address
                    : named(
                            place,
                            Expression.atom(Form.of(scalar), "$L", StubBody.load(scalar, address.code()))
                                    .from(address),
                            block);
        }
        if (member.pointers() == 0 && (scalar == null || !member.isValue())) {
            return target(place, block);
        }
        Place.Field field = (Place.Field) place;
        Address struct = address(field.parent(), block);
        Form form = member.pointers() > 0 ? Form.UNSIGNED_LONG : Form.of(Objects.requireNonNull(scalar));
        if (isOwn(field.parent())) {
            return Expression.atom(
                    form, "$L", out.body.read(LocalNames.wish(field), member, struct.path(), struct.offset()));
        }
        CodeBlock value = out.body.load(
                member, struct.base().within(Precedence.SUM), struct.struct(), struct.path(), struct.offset());
        return named(place, new Expression(value, form, Precedence.ATOM).from(struct.base()), block);
    }

    /** Puts what can be read here and now into a local. */
    private Expression named(Place place, Expression value, Block block) {
        if (!value.isCertain() || block.isTerse()) {
            return value;
        }
        String name = out.names.of(place);
        block.add("$L $L =$W$L;\n", value.form().keyword, name, value.code());
        return block.keep(place.key(), Expression.atom(value.form(), "$L", name));
    }

    private Expression whole(Place.Whole place, Block block) {
        if (place instanceof Place.Chained chained) {
            return named(place, find(chained, block), block);
        }
        if (place instanceof Place.Given given) {
            return out.values.address(given.address(), block);
        }
        if (place instanceof Place.Self) {
            return Expression.atom(Form.UNSIGNED_LONG, "$L", out.body.address());
        }
        return out.doubtful(block, place.key(), "maybe" + place.struct().name(), lookUp(place, "OrNull", block));
    }

    /** The address of a create info or of an enclosing struct. */
    private Expression lookUp(Place.Whole place, String ending, Block block) {
        String struct = place.struct().name();
        if (!(place instanceof Place.Created created)) {
            return Expression.atom(
                    Form.UNSIGNED_LONG,
                    "$T.enclosing$L(check, $S,$W$S)",
                    CHAIN_HEAD,
                    ending,
                    struct,
                    "needs the enclosing " + struct);
        }
        Expression object = object(created.handle(), block);
        return Expression.atom(
                        Form.UNSIGNED_LONG,
                        "$T.createInfo$L($L, $L,$W$S)",
                        TRACKED,
                        ending,
                        object.code(),
                        typeOf(created.handle()),
                        struct)
                .from(object);
    }

    String typeOf(Value handle) {
        return out.body.constants().objectType(handle.sort().type());
    }

    /** The local for the object behind a handle, which is null if that is not known. */
    Expression object(Value handle, Block block) {
        String key = "object " + handle.key();
        Expression local = block.local(key);
        if (local != null) {
            return local;
        }
        Expression number = out.values.of(handle, block);
        Place holder = handle.location();
        while (holder != null && !(holder instanceof Place.Created)) {
            holder = holder.parent();
        }
        // A handle in a copy stands for what it stood for then, which may since have been destroyed.
        CodeBlock found = holder instanceof Place.Created created
                ? CodeBlock.of(
                        "$T.referenced($L, $L,$W$L)",
                        TRACKED,
                        object(created.handle(), block).code(),
                        typeOf(handle),
                        number.code())
                : CodeBlock.of("check.objects().find($L, $L)", typeOf(handle), number.code());
        String name = out.names.of(key, LocalNames.wish(handle) + "Object");
        block.add("$T $L =$W", OBJECT, name);
        for (String doubt : number.doubts()) {
            block.add("$T.is($L) ? null :$W", StubWriter.UNKNOWN, doubt);
        }
        block.add("$L;\n", found);
        return block.keep(key, Expression.atom(Form.UNSIGNED_LONG, "$L", name).from(number));
    }

    /** The address of a chained struct, or 0, for a test that is all that needs it. */
    Expression find(Place.Chained chained, Block block) {
        Expression local = block.local(chained.key());
        if (local != null) {
            return local;
        }
        Expression search = search(chained, block);
        return Expression.atom(Form.UNSIGNED_LONG, "$T.find($L)", Types.CHAIN, search.code())
                .from(search);
    }

    /** The arguments that find a chained struct: where its chain starts, and its type. */
    Expression search(Place.Chained chained, Block block) {
        String sType =
                out.body.constants().of(Objects.requireNonNull(chained.struct().sType()));
        Expression head;
        if (!chained.shared()) {
            head = target(chained.parent(), block);
        } else if (chained.struct()
                .extendsStructs()
                .contains(((Place.Self) chained.parent()).struct().name())) {
            // A struct that the wanted one may extend directly is the head of its chain when it is validated alone.
            head = Expression.atom(Form.UNSIGNED_LONG, "$T.head(check)", CHAIN_HEAD);
        } else {
            head = out.doubtful(
                    block, "head", "head", Expression.atom(Form.UNSIGNED_LONG, "$T.knownHead(check)", CHAIN_HEAD));
        }
        return Expression.atom(Form.UNSIGNED_LONG, "$L,$W$L", head.code(), sType)
                .from(head);
    }

    /** A mask, or what a chained struct puts in its place. */
    Expression effective(Value.Effective mask, Block block) {
        Expression local = block.local(mask.key());
        if (local != null) {
            return local;
        }
        Place.Field replacement = (Place.Field) mask.replacement().location();
        Member member = replacement.member();
        Expression own = of(mask.location(), block);
        Expression search = search((Place.Chained) replacement.parent(), block);
        String offset = out.body.offset(replacement.struct().name(), member.name(), member.offset());
        Expression value = Expression.atom(
                        Form.UNSIGNED_LONG, "$T.mask($L,$W$L,$W$L)", CHAIN_HEAD, search.code(), offset, own.code())
                .from(own, search);
        String wish = LocalNames.joined("effective", LocalNames.wish(mask));
        if (!value.isCertain()) {
            return out.doubtful(block, mask.key(), wish, value);
        }
        if (block.isTerse()) {
            return value;
        }
        String name = out.names.of(mask.key(), wish);
        block.add("long $L =$W$L;\n", name, value.code());
        return block.keep(mask.key(), Expression.atom(Form.UNSIGNED_LONG, "$L", name));
    }

    /** A pointer that may be followed unless it is null. One that the API may ignore is unknown unless it is used. */
    Expression pointer(Place.Field field, Block block) {
        Expression raw = of(field, block);
        if (!field.isSometimesRead()) {
            return raw;
        }
        Expression holder = target(field.parent(), block);
        String use = out.body
                .constants()
                .sometimesRead(field.struct().name(), field.member().name());
        Expression used =
                Expression.atom(Form.UNSIGNED_LONG, "$L.ifUsed(check, $L,$W$L)", use, holder.code(), raw.code());
        return out.doubtful(
                block,
                "used " + field.key(),
                LocalNames.joined("used", LocalNames.noun(field)),
                used.from(raw, holder));
    }

    /** How many elements may be read. Within loops, the work of all their rounds together is bounded. */
    Expression length(Value.Length length, Block block) {
        Place.Field array = length.array();
        if (array.member().pointers() == 0) {
            return Expression.atom(Form.INT, "$L", length.fixed());
        }
        String key = block.depth() + length.key();
        Expression local = block.local(key);
        if (local != null) {
            return local;
        }
        Expression count = count(length, block);
        Expression pointer = pointer(array, block);
        boolean optional = array.member().optionalAt(0)
                && !(array.isStored() && array.member().noAutoValidity());
        Expression checked = Expression.atom(
                        Form.LONG,
                        "$T.$L(check, $L,$W$L$L)",
                        ELEMENTS,
                        optional ? "countIfAny" : "count",
                        pointer.code(),
                        count.widened().code(),
                        rounds(block))
                .from(count, of(array, block));
        return out.doubtful(block, key, LocalNames.joined("readable", LocalNames.noun(array)), checked);
    }

    private Expression count(Value.Length length, Block block) {
        Place.Field count = length.count();
        return count != null ? of(count, block) : Expression.atom(Form.INT, "$L", length.fixed());
    }

    /** The last argument of a bound on work: how often the loops around a block repeat it. */
    static CodeBlock rounds(Block block) {
        List<CodeBlock> rounds = new ArrayList<>();
        for (Block.Counter loop = block.counter(); loop != null; loop = loop.outer()) {
            rounds.add(loop.count());
        }
        return CodeBlock.of(",$W$L", rounds.isEmpty() ? CodeBlock.of("1") : CodeBlock.join(rounds, " * "));
    }

    /** The address of the struct or array that is at a place, or that a pointer there leads to. It is never null. */
    Expression target(Place place, Block block) {
        Address address = address(place, block);
        if (address.path().isEmpty()) {
            return address.base();
        }
        String offset = out.body.offset(address.struct(), address.path(), address.offset());
        CodeBlock sum = CodeBlock.of("$L + $L", address.base().code(), offset);
        return new Expression(sum, Form.UNSIGNED_LONG, Precedence.SUM).from(address.base());
    }

    private Address address(Place place, Block block) {
        if (place instanceof Place.Field field && field.member().pointers() == 0) {
            return address(field.parent(), block)
                    .plus(field.member().name(), field.member().offset());
        }
        if (place instanceof Place.Element element) {
            Member array = element.parent().member();
            if (array.pointers() == 0 && element.index() instanceof Value.Literal index) {
                return address(element.parent(), block)
                        .plus("[" + index.key() + "]", index.value().intValue() * stride(array));
            }
            return new Address(element(element, block), array.type().name(), "", 0);
        }
        String struct = place instanceof Place.Self
                ? ""
                : place instanceof Place.Whole whole
                        ? whole.struct().name()
                        : ((Place.Field) place).member().type().name();
        return new Address(start(place, block), struct, "", 0);
    }

    private Expression start(Place place, Block block) {
        String key = "at " + place.key();
        Expression local = block.local(key);
        if (local != null) {
            return local;
        }
        if (place instanceof Place.Created || place instanceof Place.Enclosing) {
            return out.doubtful(block, key, LocalNames.wish(place), lookUp((Place.Whole) place, "", block));
        }
        Expression pointer = place instanceof Place.Field field
                ? pointer(field, block)
                : place instanceof Place.Chained chained && !block.has(place) ? find(chained, block) : of(place, block);
        if (place instanceof Place.Self || block.has(place)) {
            return pointer;
        }
        Expression guarded = Expression.atom(
                Form.UNSIGNED_LONG, "$T.ifNull($L,$W$S)", StubWriter.UNKNOWN, pointer.code(), Conflicts.absence(place));
        return out.doubtful(block, key, LocalNames.noun(place), guarded.from(pointer));
    }

    private Expression element(Place.Element element, Block block) {
        String key = "at " + element.key();
        Expression local = block.local(key);
        if (local != null) {
            return local;
        }
        Place.Field array = element.parent();
        boolean inline = array.member().pointers() == 0;
        Expression index = out.values.of(element.index(), block);
        int stride = stride(array.member());
        if (element.loop() == null) {
            Expression start = inline ? target(array, block) : pointer(array, block);
            Expression count = count(element.length(), block);
            Expression address = Expression.atom(
                    Form.UNSIGNED_LONG,
                    "$T.at($L,$W$L,$W$L, $L)",
                    ELEMENTS,
                    start.code(),
                    count.widened().code(),
                    index.widened().code(),
                    stride);
            return out.doubtful(block, key, LocalNames.wish(element) + "At", address.from(start, count, index));
        }
        Expression start = inline ? target(array, block) : of(array, block);
        CodeBlock sum = CodeBlock.of("$L + $L * $LL", start.code(), index.code(), stride);
        // A loop through what a pointer leads to runs only once the way there is known.
        Expression address =
                new Expression(sum, Form.UNSIGNED_LONG, Precedence.SUM).withDoubts(inline ? start.doubts() : List.of());
        if (array.member().type().scalar() != null || block.isTerse() || !address.isCertain()) {
            return address;
        }
        String name = out.names.of(element);
        block.add("long $L =$W$L;\n", name, sum);
        return block.keep(key, Expression.atom(Form.UNSIGNED_LONG, "$L", name));
    }

    /** Whether a struct is the one in hand, or lies within it. */
    private static boolean isOwn(Place place) {
        return place instanceof Place.Self
                || (place instanceof Place.Field field && field.member().isValue() && isOwn(field.parent()));
    }

    private int stride(Member array) {
        Scalar scalar = array.type().scalar();
        return scalar != null
                ? scalar.size()
                : out.body.target().struct(array.type().name()).size();
    }
}
