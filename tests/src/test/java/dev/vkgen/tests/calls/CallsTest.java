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
        return CallPrograms.tests("Tables", "ScriptedDriver", "Software");
    }

    @TestFactory
    Stream<DynamicTest> dryRuns() {
        return CallPrograms.tests("DryRuns", "Scene");
    }

    @TestFactory
    Stream<DynamicTest> callsInAnyOrder() {
        return CallPrograms.tests("AnyOrder", "Scene", "ScriptedDriver", "Software");
    }

    @TestFactory
    Stream<DynamicTest> checkedOnLavapipe() {
        CallPrograms.requireLavapipe();
        return CallPrograms.tests("CheckedCalls", "Scene", "Software");
    }

    @TestFactory
    Stream<DynamicTest> onLavapipe() {
        CallPrograms.requireLavapipe();
        return CallPrograms.tests("OnLavapipe", "Software");
    }
}
