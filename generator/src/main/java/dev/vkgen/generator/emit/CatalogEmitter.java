package dev.vkgen.generator.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.vkgen.generator.source.Literals;
import dev.vkgen.generator.source.Target;
import dev.vkgen.generator.source.Types;
import dev.vkgen.spec.model.Command;
import dev.vkgen.spec.model.Enumeration;
import dev.vkgen.spec.model.Struct;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/** Writes the class through which the runtime finds everything else by name. Each part loads on first use. */
final class CatalogEmitter {
    private final Target target;
    private final TypeSpec.Builder catalog;

    private CatalogEmitter(Target target) {
        this.target = target;
        catalog = TypeSpec.classBuilder(target.catalog());
    }

    static TypeSpec emit(Target target, String generatorVersion) {
        return new CatalogEmitter(target).emit(generatorVersion);
    }

    private TypeSpec emit(String generatorVersion) {
        ClassName base = Types.support("Catalog");
        catalog.addJavadoc("What the runtime needs to know of this release.\n")
                .addModifiers(FINAL)
                .superclass(base)
                .addField(FieldSpec.builder(base, "INSTANCE", STATIC, FINAL)
                        .initializer("new $T()", target.catalog())
                        .build())
                .addMethod(Methods.privateConstructor().toBuilder()
                        .addCode(
                                "super($L, $S, $S);\n",
                                Types.RUNTIME_REVISION,
                                generatorVersion,
                                target.registry().version().toString())
                        .build());
        addTables();
        List<String> types = new ArrayList<>();
        List<String> views = new ArrayList<>();
        List<String> rules = new ArrayList<>();
        for (Struct struct : target.selection().structs()) {
            types.add(struct.name() + ".TYPE");
            views.add("new " + struct.name() + "(memory, base)");
            boolean ruled = !target.selection().rules(struct).isEmpty();
            rules.add(ruled ? target.rules(struct.name()).simpleName() + ".create()" : "null");
        }
        List<String> tables = new ArrayList<>();
        for (Enumeration enumeration : target.selection().enumerations()) {
            tables.add(enumeration.name() + ".Table.INSTANCE");
        }
        addSwitch("structAt", "Structs", Types.STRUCT_TYPE, types);
        addSwitch(
                "viewAt",
                "Views",
                Types.STRUCT,
                views,
                ParameterSpec.builder(Types.SEGMENT, "memory").build(),
                ParameterSpec.builder(TypeName.LONG, "base").build());
        addSwitch("rulesAt", "Stubs", Types.nullable(Types.RULES), rules);
        List<String> commands = new ArrayList<>();
        List<String> commandRules = new ArrayList<>();
        for (Command command : target.selection().commands()) {
            commands.add(target.rules(command.name()).simpleName() + ".TYPE");
            commandRules.add(target.rules(command.name()).simpleName() + ".create()");
        }
        addSwitch("commandAt", "Parameters", Types.STRUCT_TYPE, commands);
        addSwitch("commandRulesAt", "CommandStubs", Types.RULES, commandRules);
        addSwitch("enumAt", "Enums", Types.ENUM_TABLE, tables);
        return catalog.build();
    }

    private void addTables() {
        CodeBlock.Builder cases = CodeBlock.builder();
        Map<String, List<String>> tables = new TreeMap<>(CatalogTables.of(target));
        tables.put("commands", TrackerTables.commands(target));
        tables.put("handles", TrackerTables.handles(target));
        for (Map.Entry<String, List<String>> table : tables.entrySet()) {
            cases.add("case $S -> new String[] {", table.getKey())
                    .add(Literals.rows(table.getValue()))
                    .add("};\n");
        }
        ParameterSpec name = ParameterSpec.builder(Types.STRING, "table").build();
        addLookUp("rows", "Tables", ArrayTypeName.of(Types.STRING), cases.build(), List.of(name));
    }

    private void addSwitch(
            String method, String holder, TypeName returns, List<String> results, ParameterSpec... more) {
        StringBuilder cases = new StringBuilder();
        for (int i = 0; i < results.size(); i++) {
            cases.append("case ")
                    .append(i)
                    .append(" -> ")
                    .append(results.get(i))
                    .append(";\n");
        }
        List<ParameterSpec> parameters = new ArrayList<>(List.of(more));
        parameters.add(0, ParameterSpec.builder(TypeName.INT, "index").build());
        addLookUp(method, holder, returns, CodeBlock.of(cases.toString()), parameters);
    }

    /** Adds a method that hands on to a switch in a class of its own. */
    private void addLookUp(
            String method, String holder, TypeName returns, CodeBlock cases, List<ParameterSpec> parameters) {
        String key = parameters.get(0).name();
        StringJoiner arguments = new StringJoiner(", ");
        for (ParameterSpec parameter : parameters) {
            arguments.add(parameter.name());
        }
        String missing = "throw new IllegalArgumentException(String.valueOf(" + key + "));\n";
        MethodSpec.Builder get = MethodSpec.methodBuilder("get")
                .addModifiers(STATIC)
                .returns(returns)
                .addParameters(parameters);
        if (cases.isEmpty()) {
            get.addCode(missing);
        } else {
            get.addCode("return switch ($L) {\n$>", key).addCode(cases).addCode("default -> " + missing + "$<};\n");
        }
        catalog.addMethod(Methods.hook(method, returns)
                        .addParameters(parameters)
                        .addCode("return $L.get($L);\n", holder, arguments.toString())
                        .build())
                .addType(TypeSpec.classBuilder(holder)
                        .addModifiers(PRIVATE, STATIC, FINAL)
                        .addMethod(get.build())
                        .build());
    }
}
