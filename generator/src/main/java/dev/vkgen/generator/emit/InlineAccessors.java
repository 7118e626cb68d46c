package dev.vkgen.generator.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.vkgen.generator.source.Literals;
import dev.vkgen.generator.source.Types;
import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.model.TypeRef;
import java.util.ArrayList;
import java.util.List;

/** The accessors of a member that lies in the struct itself: a value, a bit-field, a struct or an array. */
record InlineAccessors(Accessors out, Member member) {
    private static final String VALUE = ".\n\n@param value the new value";
    private static final String FILLER = "@param filler a lambda that sets its members";

    void add() {
        if (member.type().kind() == TypeRef.Kind.STRUCT) {
            addStruct();
        } else if (member.bitField()) {
            addBitField(ValueCodec.of(out.target, member));
        } else if (member.dimensions().isEmpty()) {
            addValue(ValueCodec.of(out.target, member));
        } else if (member.type().kind() == TypeRef.Kind.CHAR
                && member.dimensions().size() == 1) {
            addString(member.dimensions().get(0));
        } else {
            addArray(ValueCodec.of(out.target, member));
        }
    }

    private void addValue(ValueCodec codec) {
        out.add(getter(codec.type(), codec.signedness())
                .addCode("return ")
                .addCode(codec.get(place()))
                .addCode(";\n"));
        out.finish(setter(VALUE).addParameter(codec.type(), "value").addCode(codec.set(place(), "value")));
        addSeveralFlags(codec);
    }

    private void addSeveralFlags(ValueCodec codec) {
        if (codec.kind() == TypeRef.Kind.FLAGS && out.target.constantsOf(member.type()) != null) {
            out.add(setter(" to several flags.\n\n@param first one of them\n@param more the others")
                    .addParameter(codec.type(), "first")
                    .addParameter(ArrayTypeName.of(codec.type()), "more")
                    .varargs()
                    .addCode("return $L($T.of(first, more));\n", out.name(member), codec.type()));
        }
    }

    private void addBitField(ValueCodec codec) {
        if (codec.scalar().size() != Integer.BYTES) {
            throw new SpecException(
                    member.location(),
                    out.struct.name() + "." + member.name() + " is a bit-field of a type that is not 32 bits wide,"
                            + " which vkgen cannot lay out. Leave the struct out of the selection.");
        }
        int bits = member.sizeBits();
        int shift = member.offsetBits() % Integer.SIZE;
        int unit = member.offsetBits() / Integer.SIZE * Integer.BYTES;
        boolean signed = codec.kind() == TypeRef.Kind.NUMBER && !codec.scalar().unsigned();
        CodeBlock raw = signed
                ? CodeBlock.of("getInt($L) << $L >> $L", unit, 32 - bits - shift, 32 - bits)
                : CodeBlock.of("(getInt($L) >>> $L & $L)", unit, shift, Literals.number((1L << bits) - 1, false, true));
        out.add(getter(codec.type(), signed ? "" : " Unsigned.").addCode("return $L;\n", codec.decode(raw)));
        CodeBlock checked = CodeBlock.of(
                "$T.$L($L, $L, $S)",
                Types.MEMBERS,
                signed ? "signed" : "unsigned",
                codec.encode("value"),
                bits,
                member.name());
        out.finish(setter(VALUE + "; one that does not fit " + bits + " bits is refused")
                .addParameter(codec.type(), "value")
                .addCode(
                        "$T.setBits(memory, $L, $L, $L, $L);\n",
                        Types.MEMBERS,
                        Accessors.offset(unit),
                        shift,
                        bits,
                        checked));
        addSeveralFlags(codec);
    }

    private void addString(int capacity) {
        out.add(getter(Types.STRING, "")
                .addCode("return $T.string(memory, $L, $L);\n", Types.MEMBERS, offset(), capacity));
        out.finish(setter(VALUE + "; one that does not fit is refused")
                .addParameter(Types.STRING, "value")
                .addCode(
                        "$T.setString(memory, $L, $L, value, $S);\n",
                        Types.MEMBERS,
                        offset(),
                        capacity,
                        member.name()));
    }

    private void addArray(ValueCodec codec) {
        List<Integer> dimensions = member.dimensions();
        List<ParameterSpec> indices = new ArrayList<>();
        StringBuilder tags = new StringBuilder("\n");
        CodeBlock.Builder offset = place().toBuilder();
        int stride = member.sizeBits() / Byte.SIZE;
        for (int i = 0; i < dimensions.size(); i++) {
            String index = dimensions.size() == 1 ? "index" : i == 0 ? "row" : i == 1 ? "column" : "index" + i;
            stride /= dimensions.get(i);
            indices.add(ParameterSpec.builder(TypeName.INT, index).build());
            tags.append("\n@param ").append(index).append(" below ").append(dimensions.get(i));
            offset.add(" + $T.checkIndex($L, $L) * $LL", Types.OBJECTS, index, dimensions.get(i), stride);
        }
        out.add(getter(Types.SEGMENT, " The bytes of the whole array, in place.")
                .addCode("return memory.asSlice($L, $L);\n", offset(), member.sizeBits() / Byte.SIZE));
        out.add(getter(codec.type(), " One element." + codec.signedness() + tags)
                .addParameters(indices)
                .addCode("return $L;\n", codec.get(offset.build())));
        out.finish(setter(" at one element." + tags + "\n@param value the new value")
                .addParameters(indices)
                .addParameter(codec.type(), "value")
                .addCode(codec.set(offset.build(), "value")));
        int length = member.sizeBits() / Byte.SIZE / stride;
        // So few numbers would be taken for indices, by the accessors of one element.
        boolean likeIndices = length <= dimensions.size() + 1 && codec.kind() == TypeRef.Kind.NUMBER;
        out.finish(wholeArraySetter(codec.type(), length)
                .varargs(!likeIndices)
                .addCode("for (int i = 0; i < values.length; i++) {\n$>")
                .addCode(codec.set(CodeBlock.of("$L + i * $LL", place(), stride), "values[i]"))
                .addCode("$<}\n"));
    }

    private MethodSpec.Builder wholeArraySetter(TypeName element, int length) {
        String order = member.dimensions().size() > 1 ? ", row by row" : "";
        return setter(" as a whole.\n\n@param values all " + length + " elements" + order)
                .addParameter(ArrayTypeName.of(element), "values")
                .addCode("$T.requireLength(values.length, $L, $S);\n", Types.MEMBERS, length, member.name());
    }

    private void addStruct() {
        String name = member.type().name();
        int bytes = member.sizeBits() / Byte.SIZE;
        if (!member.dimensions().isEmpty()) {
            ClassName array = out.target.array(name);
            int length = bytes / out.target.struct(name).size();
            out.add(getter(array, " A view of the whole array, in place.")
                    .addCode("return new $T(memory, $L, $L);\n", array, offset(), length));
            out.finish(wholeArraySetter(out.target.type(name), length)
                    .varargs()
                    .addCode("$T.copy(values, $L());\n", Types.MEMBERS, out.name(member)));
            out.finish(setter(" at one element, in place.\n\n@param index below " + length + "\n" + FILLER)
                    .addParameter(TypeName.INT, "index")
                    .addParameter(Accessors.filler(out.target, name), "filler")
                    .addCode("filler.writeTo($L().get(index));\n", out.name(member)));
            return;
        }
        ClassName type = out.target.type(name);
        EnumConstant armType = out.struct.union() ? out.target.struct(name).sType() : null;
        MethodSpec.Builder getter = armType == null
                ? getter(type, " A view, in place.")
                : getter(type, " A view, in place. It gets its {@code sType} if the union has none yet.")
                        .addCode("setArmTypeIfZero($L); // $L\n", armType.value(), armType.name());
        out.add(getter.addCode("return new $T(memory, $L);\n", type, offset()));
        out.finish(setter(".\n\n@param value the struct to copy")
                .addParameter(type, "value")
                .addCode("$T.copy(value.segment(), 0, memory, $L, $L);\n", Types.SEGMENT, offset(), bytes));
        out.addAliasSetter(member, false, false);
        MethodSpec.Builder fill =
                setter(" in place.\n\n" + FILLER).addParameter(Accessors.filler(out.target, name), "filler");
        if (armType != null) {
            fill.addCode("setInt(0, $L); // $L\n", armType.value(), armType.name());
        }
        out.finish(fill.addCode("filler.writeTo($L());\n", out.name(member)));
    }

    private MethodSpec.Builder getter(TypeName type, String more) {
        return out.getter(out.name(member), member, type, more);
    }

    private MethodSpec.Builder setter(String more) {
        return out.setter(out.name(member), member, more);
    }

    /** Where it lies in the struct. */
    private CodeBlock place() {
        return CodeBlock.of(Integer.toString(member.offset()));
    }

    /** Where it lies in the struct's segment. */
    private CodeBlock offset() {
        return Accessors.offset(member.offset());
    }
}
