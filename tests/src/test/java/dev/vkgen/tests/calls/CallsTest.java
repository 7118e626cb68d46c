package dev.vkgen.tests.calls;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class CallsTest {
    @TestFactory
    Stream<DynamicTest> shortFormsOnAScriptedDriver() {
        return CallPrograms.tests("ShortForms", "ScriptedDriver");
    }

    @TestFactory
    Stream<DynamicTest> tablesOnAScriptedDriver() {
        return CallPrograms.tests("Tables", "ScriptedDriver");
    }

    @TestFactory
    Stream<DynamicTest> onLavapipe() {
        CallPrograms.requireLavapipe();
        return CallPrograms.tests("OnLavapipe", "Software");
    }
}
