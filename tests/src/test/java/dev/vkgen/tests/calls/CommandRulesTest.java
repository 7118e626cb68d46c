package dev.vkgen.tests.calls;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The rules of commands that bind, query and draw, each on both sides of its boundary. */
class CommandRulesTest {
    @TestFactory
    Stream<DynamicTest> inADryRun() {
        return CallPrograms.tests("CommandRules", "Scene");
    }
}
