package dev.vkgen.tests.calls;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class CallsTest {
    @TestFactory
    Stream<DynamicTest> shortFormsOnAScriptedDriver() {
        return CallPrograms.tests("ShortForms");
    }

    @TestFactory
    Stream<DynamicTest> tablesOnAScriptedDriver() {
        return CallPrograms.tests("Tables");
    }

    @TestFactory
    Stream<DynamicTest> dryRuns() {
        return CallPrograms.tests("DryRuns");
    }

    @TestFactory
    Stream<DynamicTest> callsInAnyOrder() {
        return CallPrograms.tests("AnyOrder");
    }

    @TestFactory
    Stream<DynamicTest> checkedOnLavapipe() {
        CallPrograms.requireLavapipe();
        return CallPrograms.tests("CheckedCalls");
    }

    @TestFactory
    Stream<DynamicTest> onLavapipe() {
        CallPrograms.requireLavapipe();
        return CallPrograms.tests("OnLavapipe");
    }
}
