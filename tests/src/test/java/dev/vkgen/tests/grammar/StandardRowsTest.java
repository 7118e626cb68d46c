package dev.vkgen.tests.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.generator.grammar.phrase.Definition;
import dev.vkgen.generator.grammar.phrase.PhraseTable;
import dev.vkgen.runtime.context.CheckContext;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The rows that come with vkgen, and those of the manual. */
class StandardRowsTest {
    /** The generator cannot load the runtime, and a function that no rule of a release calls is never compiled. */
    @Test
    void eachFunctionNamesAMethodThatTakesItsParameters() throws ClassNotFoundException {
        List<Definition> functions = PhraseTable.standard().definitions().stream()
                .filter(row -> row.kind() == Definition.Kind.FUNCTION)
                .toList();
        assertThat(functions).isNotEmpty();
        for (Definition row : functions) {
            int dot = row.method().lastIndexOf('.');
            assertThat(Class.forName("dev.vkgen.runtime." + row.method().substring(0, dot))
                            .getMethods())
                    .as(row.location().toString())
                    .anyMatch(method -> method.getName().equals(row.method().substring(dot + 1))
                            && Modifier.isStatic(method.getModifiers())
                            && method.getReturnType() == long.class
                            && method.getParameterCount() == row.parameters().size() + 1
                            && method.getParameterTypes()[0] == CheckContext.class);
        }
    }

    @Test
    void theSampleOfTheManualIsAmongTheRowsThatAreRun() throws IOException {
        String manual = Files.readString(Path.of("../docs/grammar.md"));

        assertThat(PhraseTest.text("lamps.phrases")).startsWith(manual.split("\n```\n", -1)[1]);
    }
}
