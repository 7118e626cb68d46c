package dev.vkgen.generator.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.vkgen.generator.profile.Profile;
import dev.vkgen.generator.source.Docs;
import dev.vkgen.generator.source.Literals;
import dev.vkgen.generator.source.Target;
import dev.vkgen.generator.source.Types;
import java.util.ArrayList;
import java.util.List;

/** Writes the class {@code Profiles}: a device constant for each profile. Their data is text, a class for each. */
public final class ProfilesEmitter {
    public static final String NAME = "Profiles";

    private static final ClassName DEVICE = Types.runtime("", "Device");
    private static final ClassName TABLE = Types.support("ProfileTable");
    private static final TypeName BY_NAME =
            ParameterizedTypeName.get(ClassName.get("java.util", "Map"), Types.STRING, DEVICE);

    private ProfilesEmitter() {}

    public static String emit(Target target, List<Profile> profiles) {
        TypeSpec.Builder type = TypeSpec.classBuilder(target.type(NAME))
                .addJavadoc(
                        "The target devices, from Vulkan Profiles files. Each has just what its profile promises.\n")
                .addModifiers(PUBLIC, FINAL)
                .addMethod(Methods.privateConstructor());
        List<CodeBlock> tables = new ArrayList<>();
        for (Profile profile : profiles) {
            String holder = "Profile" + (tables.size() + 1);
            tables.add(CodeBlock.of("$L.TABLE", holder));
            type.addField(constant(profile, holder))
                    .addType(TypeSpec.classBuilder(holder)
                            .addModifiers(PRIVATE, STATIC, FINAL)
                            .addField(FieldSpec.builder(TABLE, "TABLE", STATIC, FINAL)
                                    .initializer("new $T($L)", TABLE, Literals.rows(rows(profile)))
                                    .build())
                            .build());
        }
        type.addField(FieldSpec.builder(BY_NAME, "ALL", PUBLIC, STATIC, FINAL)
                .addJavadoc("Every device above, by the name of its profile and the alternatives that it takes.\n")
                .initializer("$T.byName($>$>\n$L$<$<)", TABLE, CodeBlock.join(tables, ",\n"))
                .build());
        addValidate(target, type);
        return JavaFiles.render(target, type.build(), false, false);
    }

    /** The validators are in a class of their own, so that only a program that asks makes them. */
    private static void addValidate(Target target, TypeSpec.Builder type) {
        ClassName targets = Types.runtime("", "Targets");
        type.addType(TypeSpec.classBuilder("Bound")
                        .addModifiers(PRIVATE, STATIC, FINAL)
                        .addField(FieldSpec.builder(targets, "TARGETS", STATIC, FINAL)
                                .initializer("$T.of(ALL, $T::validator)", targets, target.type("Vulkan"))
                                .build())
                        .build())
                .addMethod(MethodSpec.methodBuilder("validate")
                        .addJavadoc("On which of {@link #ALL} the devices a struct breaks, and why.\n")
                        .addModifiers(PUBLIC, STATIC)
                        .returns(Types.runtime("", "TargetReport"))
                        .addParameter(Types.STRUCT, "struct")
                        .addCode("return Bound.TARGETS.validate(struct);\n")
                        .build());
    }

    private static FieldSpec constant(Profile profile, String holder) {
        boolean single = profile.variants().isEmpty();
        TypeName type = single ? DEVICE : ParameterizedTypeName.get(Types.LIST, DEVICE);
        String more = single ? "" : " It has alternatives, so a struct must be valid on each of these devices.";
        return FieldSpec.builder(type, profile.constant(), PUBLIC, STATIC, FINAL)
                .addJavadoc("$L\n", "The profile " + Docs.code(profile.name().replace('\n', ' ')) + "." + more)
                .initializer(single ? "$L.TABLE.devices().get(0)" : "$L.TABLE.devices()", holder)
                .build();
    }

    private static List<String> rows(Profile profile) {
        List<String> rows = new ArrayList<>();
        rows.add(Profile.COLUMNS.row("profile", "", profile.name()));
        rows.addAll(profile.rows());
        for (Profile.Variant variant : profile.variants()) {
            rows.add(Profile.COLUMNS.row("variant", "", String.join(", ", variant.choices())));
            rows.addAll(variant.rows());
        }
        return Profile.COLUMNS.table(rows);
    }
}
