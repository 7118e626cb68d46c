package dev.vkgen.tests.generated;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.harness.Bindings;
import dev.vkgen.runtime.EnumTable;
import dev.vkgen.runtime.EnumValue;
import dev.vkgen.runtime.Mask;
import dev.vkgen.spec.RegistryReader;
import dev.vkgen.spec.model.Enumeration;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.spec.testing.Abi;
import dev.vkgen.spec.testing.Shared;
import dev.vkgen.tests.Releases;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Holds the compiled classes to what gcc makes of each release's headers. The model gives only the names. */
class CompiledAbiTest {
    @ParameterizedTest
    @FieldSource("dev.vkgen.spec.testing.Shared#RELEASES")
    void accessorsAndConstantsEqualTheCompilers(String release, @TempDir Path dir)
            throws IOException, ReflectiveOperationException {
        Bindings bindings = Releases.ENDS.contains(release) ? Releases.whole(release) : withoutRules(release, dir);

        Set<String> layouts = new HashSet<>();
        for (Struct struct : bindings.selection().structs()) {
            try (Arena arena = Arena.ofConfined()) {
                Probe probe = new Probe(bindings.load(struct.name()), arena);
                layouts.add(struct.name() + "\t.\t" + probe.sizeAndAlignment());
                for (Member member : struct.members()) {
                    layouts.add(struct.name() + "\t" + member.name() + "\t" + probe.sizeAndOffset(member.name()));
                }
            }
        }
        Abi.assertRows(layouts, release, "layouts.tsv");

        Set<String> constants = new HashSet<>();
        for (Enumeration type : bindings.selection().enumerations()) {
            constants.addAll(constantsOf(bindings.load(type.name())));
        }
        Abi.assertRows(constants, release, "enums.tsv");
    }

    private static Bindings withoutRules(String release, Path dir) throws IOException {
        return Bindings.of(RegistryReader.read(Files.copy(Shared.vkXml(release), dir.resolve("vk.xml"))), "all");
    }

    /** The rows of a type's fields, each of which its table and its look-ups must agree with. */
    private static List<String> constantsOf(Class<?> type) throws ReflectiveOperationException {
        EnumTable table = (EnumTable) Programs.run(type, "table");
        Method valueOf = type.getMethod("valueOf", String.class);
        List<String> rows = new ArrayList<>();
        for (Field field : type.getFields()) {
            Object constant = field.get(null);
            long value = constant instanceof Mask<?> mask ? mask.bits() : ((EnumValue) constant).value();
            assertThat(table.byName(field.getName()).orElseThrow().value()).isEqualTo(value);
            assertThat(Programs.call(valueOf, null, field.getName())).isSameAs(constant);
            rows.add(type.getSimpleName() + "\t" + field.getName() + "\t" + value);
        }
        return rows;
    }
}
