package dev.vkgen.generator.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.vkgen.generator.source.Types;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.TypeRef;

/** The accessors of a pointer member: typed ones for what it leads to, and raw ones for the address. */
final class PointerAccessors {
    private static final String ALLOCATED = "\n\n@param allocator for the copy, which must outlive the struct's use";

    private final Accessors out;
    private final Member member;
    private final ArrayCount count;
    private final String name;
    private final String raw;

    PointerAccessors(Accessors out, Member member) {
        this.out = out;
        this.member = member;
        count = new ArrayCount(out, member);
        name = out.name(member);
        raw = out.rawName(member);
    }

    void add() {
        TypeRef type = member.type();
        boolean struct = type.kind() == TypeRef.Kind.STRUCT;
        boolean text = type.kind() == TypeRef.Kind.CHAR;
        if (member.pointers() > 1) {
            addSegment(Long.BYTES);
            if (count.isArray() && (struct || text)) {
                addPointerList(struct ? out.target.type(type.name()) : Types.STRING, struct);
            }
        } else if (struct) {
            addStruct(count.isArray());
        } else if (text && !count.isArray()) {
            addString();
        } else if (type.scalar() == null) {
            addSegment(type.kind() == TypeRef.Kind.VOID && count.isArray() ? 1 : 0);
        } else {
            addSegment(type.scalar().size());
            addElements(ValueCodec.of(out.target, member));
        }
        if (count.isInBytes()) {
            out.add(out.setter(out.bytesName(member), member, count.doc() + ALLOCATED + "\n@param bytes none for NULL")
                    .addParameter(Types.ALLOCATOR, "allocator")
                    .addParameter(ArrayTypeName.of(TypeName.BYTE), "bytes")
                    .addCode(empty("bytes.length == 0", true))
                    .addCode("return $L($T.copy(allocator, bytes));\n", name, Types.MEMBERS));
        }
        out.add(Methods.method(raw, TypeName.LONG, "{@return the address in {@code " + member.name() + "}}\n")
                .addCode("return getLong($L);\n", member.offset()));
        out.finish(out.setter(raw, member, " alone.\n\n@param address where it points; 0 for NULL")
                .addParameter(TypeName.LONG, "address")
                .addCode("setLong($L, address);\n", member.offset()));
    }

    private void addStruct(boolean array) {
        String struct = member.type().name();
        ClassName type = array ? out.target.array(struct) : out.target.type(struct);
        CodeBlock length = array
                ? CodeBlock.of(", $T.length($L, $S)", Types.MEMBERS, count.read(), member.name())
                : CodeBlock.of("");
        out.add(out.getter(name, member, Types.nullable(type), " A view of what it points to; null for NULL.")
                .addCode("long address = $L();\n", raw)
                .addCode("return address == 0 ? null : new $T($T.ALL, address$L);\n", type, Types.MEMORY, length));
        MethodSpec.Builder setter = out.setter(
                        name, member, count.doc() + "\n\n@param value what it points to; not copied")
                .addParameter(Types.nullable(type), "value");
        if (count.isSet()) {
            setter.addCode(absent("value == null"))
                    .addCode(empty("value.length() == 0", true))
                    .addCode(count.write("value.length()"));
            out.add(setter.addCode("return $L(value.nativeAddress());\n", raw));
        } else {
            String none = array ? "value == null || value.length() == 0" : "value == null";
            out.add(setter.addCode("return $L($L ? 0 : value.nativeAddress());\n", raw, none));
        }
        out.addAliasSetter(member, array, true);
        if (count.isSet()) {
            addShortStructSetters(struct, type);
        }
        if (count.isSet() || !array) {
            addFillingSetter(struct);
        }
    }

    private void addFillingSetter(String struct) {
        ClassName element = out.target.type(struct);
        String doc =
                " It points to one new struct.\n\n@param allocator for that struct, which must outlive this one's use"
                        + "\n@param filler a lambda that sets its members, or a struct to copy";
        out.add(out.setter(name, member, count.doc() + doc)
                .addParameter(Types.ALLOCATOR, "allocator")
                .addParameter(Accessors.filler(out.target, struct), "filler")
                .addCode("$T value = $T.allocate(allocator);\n", element, element)
                .addCode("filler.writeTo(value);\nreturn $L(value);\n", name));
    }

    private void addShortStructSetters(String struct, ClassName array) {
        out.add(out.setter(name, member, count.doc() + "\n\n@param value one struct, as an array of one; not copied")
                .addParameter(Accessors.structOrArray(out.target, struct), "value")
                .addCode(
                        "return $L(new $T($T.ALL, value.nativeAddress(), $T.count(value)));\n",
                        name,
                        array,
                        Types.MEMORY,
                        Types.MEMBERS));
        ClassName element = out.target.type(struct);
        out.add(out.setter(name, member, count.doc() + ALLOCATED + "\n@param values the structs; none for NULL")
                .addParameter(Types.ALLOCATOR, "allocator")
                .addParameter(ArrayTypeName.of(element), "values")
                .varargs()
                .addCode(
                        "return $L($T.copy(values, $T.allocate(allocator, values.length)));\n",
                        name,
                        Types.MEMBERS,
                        element));
    }

    private void addString() {
        out.add(out.getter(name, member, Types.nullable(Types.STRING), " Null for NULL.")
                .addCode("return $T.string($L());\n", Types.MEMBERS, raw));
        out.add(out.setter(name, member, " to a copy of a string." + ALLOCATED + "\n@param value the string, or null")
                .addParameter(Types.ALLOCATOR, "allocator")
                .addParameter(Types.nullable(Types.STRING), "value")
                .addCode("return $L($T.allocate(allocator, value));\n", raw, Types.MEMBERS));
        addSegmentSetter(0);
    }

    /** Takes the size of an element, or 0 where that is unknown. */
    private void addSegment(int size) {
        out.add(out.getter(name, member, Types.SEGMENT, size == 0 ? "" : " The memory that it points to.")
                .addCode(
                        size == 0
                                ? CodeBlock.of("return $T.ofAddress($L());\n", Types.SEGMENT, raw)
                                : CodeBlock.of(
                                        "return $T.pointee($L(), $L, $L);\n", Types.MEMBERS, raw, count.read(), size)));
        addSegmentSetter(size);
    }

    private void addSegmentSetter(int size) {
        boolean counted = size > 0 && count.isSet();
        MethodSpec.Builder setter = out.setter(
                        name,
                        member,
                        (counted ? count.doc() : ".") + "\n\n@param value the native memory that it points to")
                .addParameter(Types.nullable(Types.SEGMENT), "value");
        if (counted) {
            setter.addCode("long address = $T.address(value);\n", Types.MEMBERS)
                    .addCode(absent("value == null || address == 0"))
                    .addCode(
                            "long length = $T.elements(value, $L, $L, $S);\n",
                            Types.MEMBERS,
                            size,
                            count.read(),
                            member.name())
                    .addCode(empty("length == 0", true))
                    .addCode(count.write("length"))
                    .addCode("return $L(address);\n", raw);
        } else if (size > 0 && count.isArray() && count.fixed() == 0) {
            setter.addCode("return $L($T.addressUnlessEmpty(value));\n", raw, Types.MEMBERS);
        } else if (size * count.fixed() > 0) {
            setter.addCode(
                    "return $L($T.address(value, $L, $S));\n", raw, Types.MEMBERS, size * count.fixed(), member.name());
        } else {
            setter.addCode("return $L($T.address(value));\n", raw, Types.MEMBERS);
        }
        out.add(setter);
    }

    private void addElements(ValueCodec codec) {
        int size = codec.scalar().size();
        out.add(elementGetter(codec.type(), codec.signedness()).addCode("return $L;\n", codec.getAt(element(size))));
        addCopyingSetter(codec.type(), size, codec.setIn("array", CodeBlock.of("i * $LL", size), "values[i]"));
    }

    private void addPointerList(ClassName type, boolean struct) {
        CodeBlock pointer = CodeBlock.of("$T.int64($L)", Types.MEMORY, element(Long.BYTES));
        out.add(elementGetter(Types.nullable(type), " Null for NULL.")
                .addCode(
                        struct
                                ? CodeBlock.of(
                                        "long address = $L;\nreturn address == 0 ? null : $T.at(address);\n",
                                        pointer,
                                        type)
                                : CodeBlock.of("return $T.string($L);\n", Types.MEMBERS, pointer)));
        CodeBlock address = struct
                ? CodeBlock.of("values[i].nativeAddress()")
                : CodeBlock.of("$T.allocate(allocator, values[i])", Types.MEMBERS);
        addCopyingSetter(
                type,
                Long.BYTES,
                CodeBlock.of("array.set($T.JAVA_LONG_UNALIGNED, i * 8L, $L);\n", Types.VALUE_LAYOUT, address));
    }

    private MethodSpec.Builder elementGetter(TypeName type, String more) {
        return out.getter(name, member, type, " One element." + more + "\n\n@param index of the element")
                .addParameter(TypeName.INT, "index");
    }

    private CodeBlock element(int size) {
        return CodeBlock.of(
                "$T.element($L(), index, $L, $L, $S)", Types.MEMBERS, raw, count.read(), size, member.name());
    }

    private void addCopyingSetter(TypeName element, int size, CodeBlock store) {
        out.add(out.setter(name, member, count.doc() + ALLOCATED + "\n@param values the elements; none for NULL")
                .addParameter(Types.ALLOCATOR, "allocator")
                .addParameter(ArrayTypeName.of(element), "values")
                .varargs()
                .addCode(empty("values.length == 0", false))
                .addCode(
                        "$T array = $T.allocate(allocator, values.length, $L, $L);\n",
                        Types.SEGMENT,
                        Types.STORAGE,
                        size,
                        size)
                .addCode("for (int i = 0; i < values.length; i++) {\n$>")
                .addCode(store)
                .addCode("$<}\nreturn $L(array);\n", name));
    }

    private CodeBlock absent(String condition) {
        return toNull(condition, count.clearForNull());
    }

    private CodeBlock empty(String condition, boolean statesLength) {
        return toNull(condition, count.clearForEmpty(statesLength));
    }

    private CodeBlock toNull(String condition, CodeBlock clearCount) {
        return CodeBlock.builder()
                .add("if ($L) {\n$>", condition)
                .add(clearCount)
                .add("return $L(0);\n$<}\n", raw)
                .build();
    }
}
