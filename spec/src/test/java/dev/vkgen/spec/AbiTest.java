package dev.vkgen.spec;

import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Enumeration;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.spec.testing.Abi;
import dev.vkgen.spec.testing.Shared;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** The model against what a C compiler makes of each release's own headers. */
class AbiTest {
    @ParameterizedTest
    @FieldSource("dev.vkgen.spec.testing.Shared#RELEASES")
    void layoutsEqualTheCompilers(String release) throws IOException {
        Set<String> rows = new TreeSet<>();
        for (Struct struct :
                Selection.of(Shared.registry(release), List.of("all")).structs()) {
            rows.add(struct.name() + "\t.\t" + 8 * struct.size() + "\t" + 8 * struct.alignment());
            for (Member member : struct.members()) {
                rows.add(struct.name() + "\t" + member.name() + "\t" + member.sizeBits() + "\t" + member.offsetBits());
            }
        }
        Abi.assertRows(rows, release, "layouts.tsv");
    }

    @ParameterizedTest
    @FieldSource("dev.vkgen.spec.testing.Shared#RELEASES")
    void enumValuesEqualTheCompilers(String release) throws IOException {
        Set<String> rows = new TreeSet<>();
        for (Enumeration type :
                Selection.of(Shared.registry(release), List.of("all")).enumerations()) {
            for (EnumConstant constant : type.constants()) {
                rows.add(type.name() + "\t" + constant.name() + "\t" + constant.value());
                constant.aliases().forEach(alias -> rows.add(type.name() + "\t" + alias + "\t" + constant.value()));
            }
        }
        Abi.assertRows(rows, release, "enums.tsv");
    }
}
