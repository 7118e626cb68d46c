package dev.vkgen.generator.grammar.code;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.vkgen.generator.grammar.code.Expression.Form;
import dev.vkgen.generator.grammar.meaning.Place;
import dev.vkgen.generator.grammar.meaning.Value;
import dev.vkgen.generator.source.Types;
import dev.vkgen.generator.stub.StubBody;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Scalar;
import java.util.Objects;

/** Reads memory: into a local, once, where the block vouches for the way there, and else in the midst of a test. */
final class Reads {
    static final ClassName CHAINS = Types.predicate("ChainHead");

    private final StubBody body;
    private final LocalNames names;

    private record Address(String base, int offset) {
        Address plus(int bytes) {
            return new Address(base, offset + bytes);
        }

        String code() {
            return StubBody.plus(base, offset);
        }
    }

    Reads(StubBody body, LocalNames names) {
        this.body = body;
        this.names = names;
    }

    /** What a place holds. For a struct that is chained or an element, its address. */
    Expression of(Place place, Block block) {
        if (place instanceof Place.Field field && isOwn(field.parent())) {
            int offset = address(field.parent(), block).offset();
            return Expression.atom(
                    form(field.member()), "$L", body.read(LocalNames.wish(field), field.member(), offset));
        }
        Expression local = block.local(place.key());
        if (local != null) {
            return local;
        }
        Expression value = load(place, block);
        return block.reaches(place) ? block.declare(place.key(), names.of(place), value) : value;
    }

    /** The address of a chained struct, for a test that is all that needs it. */
    Expression once(Place.Chained chained, Block block) {
        Expression local = block.local(chained.key());
        return local != null ? local : load(chained, block);
    }

    /** A mask, or what a chained struct puts in its place. */
    Expression effective(Value.Effective mask, Block block) {
        Place own = mask.own().place();
        String key = "effective" + own.key();
        Expression local = block.local(key);
        if (local != null) {
            return local;
        }
        Place.Field replacement = (Place.Field) mask.replacement().place();
        Expression value = Expression.atom(
                Form.UNSIGNED_LONG,
                "$T.mask($L,$W$L,$W$L)",
                CHAINS,
                search((Place.Chained) replacement.parent(), block),
                replacement.member().offset(),
                of(own, block).code());
        return block.reaches(own)
                ? block.declare(key, names.of(key, LocalNames.joined("effective", LocalNames.wish(own))), value)
                : value;
    }

    /** The arguments that find a chained struct: where its chain starts, and its type. */
    CodeBlock search(Place.Chained chained, Block block) {
        String sType =
                body.constants().of(Objects.requireNonNull(chained.struct().sType()));
        return chained.shared()
                ? CodeBlock.of("$T.head(check),$W$L", CHAINS, sType)
                : CodeBlock.of("$L,$W$L", address(chained.parent(), block).code(), sType);
    }

    /** The length of an array, as it is held. */
    Expression count(Place.Element element, Block block) {
        Place.Field count = element.count();
        return count != null
                ? of(count, block)
                : Expression.atom(
                        Form.INT, "$L", element.parent().member().dimensions().get(0));
    }

    private Expression load(Place place, Block block) {
        if (place instanceof Place.Chained chained) {
            return Expression.atom(Form.UNSIGNED_LONG, "$T.find($L)", Types.CHAIN, search(chained, block));
        }
        if (place instanceof Place.Field field) {
            Address struct = address(field.parent(), block);
            CodeBlock value = StubBody.load(field.member(), struct.base(), struct.offset());
            return new Expression(value, form(field.member()), Expression.Precedence.ATOM);
        }
        Place.Field array = (Place.Field) Objects.requireNonNull(place.parent());
        Address start = address(array, block);
        String address = place instanceof Place.Element element
                ? start.code() + " + " + Objects.requireNonNull(block.loopAt(element)).index + " * "
                        + stride(array.member()) + "L"
                : address(place, block).code();
        Scalar scalar = array.member().type().scalar();
        return scalar == null
                ? new Expression(CodeBlock.of("$L", address), Form.UNSIGNED_LONG, Expression.Precedence.SUM)
                : new Expression(StubBody.load(scalar, address), Form.of(scalar), Expression.Precedence.ATOM);
    }

    /** Where the struct or array starts that is at a place, or that a pointer there leads to. */
    private Address address(Place place, Block block) {
        if (place instanceof Place.Self) {
            return new Address(body.address(), 0);
        }
        if (place instanceof Place.Field field && field.member().pointers() == 0) {
            return address(field.parent(), block).plus(field.member().offset());
        }
        if (place instanceof Place.Item item) {
            return address(item.parent(), block)
                    .plus(item.index() * stride(item.parent().member()));
        }
        return new Address(of(place, block).code().toString(), 0);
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
                : body.target().struct(array.type().name()).size();
    }

    private static Form form(Member member) {
        return member.pointers() > 0
                ? Form.UNSIGNED_LONG
                : Form.of(Objects.requireNonNull(member.type().scalar()));
    }
}
