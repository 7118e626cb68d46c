package dev.vkgen.generator.command;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.vkgen.generator.source.Types;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;

/** The private methods of a table that copy arrays to and from C: one for each type of element that it needs. */
final class ArrayMethods {
    private final Map<String, MethodSpec> methods = new TreeMap<>();

    Collection<MethodSpec> all() {
        return methods.values();
    }

    /** The name of a method that takes the stack and a Java array, and gives the address of a copy. */
    String copier(Word element) {
        methods.computeIfAbsent(
                "copy " + element.type(),
                unused -> MethodSpec.methodBuilder("copy")
                        .addModifiers(PRIVATE, STATIC)
                        .returns(TypeName.LONG)
                        .addParameter(CallTypes.STACK, "stack")
                        .addParameter(Types.nullable(ArrayTypeName.of(element.type())), "values")
                        .addCode("if (values == null || values.length == 0) {\n$>return 0;\n$<}\n")
                        .addCode("long address = stack.take($LL * values.length);\n", element.size())
                        .addCode("for (int i = 0; i < values.length; i++) {\n$>")
                        .addCode(
                                "$T.put$L(address + $LL * i, $L);\n",
                                CallTypes.STACK,
                                element.storedAs(),
                                element.size(),
                                element.encode("values[i]"))
                        .addCode("$<}\nreturn address;\n")
                        .build());
        return "copy";
    }

    /** The name of a method that takes an address and a count, and gives a list. */
    String reader(Word element) {
        ClassName boxed = (ClassName) element.type().box();
        String name = "listOf" + boxed.simpleName();
        methods.computeIfAbsent(
                name,
                unused -> MethodSpec.methodBuilder(name)
                        .addModifiers(PRIVATE, STATIC)
                        .returns(ParameterizedTypeName.get(Types.LIST, boxed))
                        .addParameter(TypeName.LONG, "address")
                        .addParameter(TypeName.LONG, "count")
                        .addCode("$1T[] values = new $1T[Math.toIntExact(count)];\n", boxed)
                        .addCode("for (int i = 0; i < values.length; i++) {\n$>")
                        .addCode("values[i] = $L;\n", element.fromMemory("address + " + element.size() + "L * i"))
                        .addCode("$<}\nreturn $T.of(values);\n", Types.LIST)
                        .build());
        return name;
    }
}
