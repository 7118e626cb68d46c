package dev.vkgen.tests.calls;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class TrackerTest {
    @TestFactory
    Stream<DynamicTest> withStructsAlone() {
        return CallPrograms.tests("TrackedStructs", "Scene");
    }

    @TestFactory
    Stream<DynamicTest> withCalls() {
        return CallPrograms.tests("TrackedCalls", "Scene");
    }

    @TestFactory
    Stream<DynamicTest> reportsSayHowMuchWasChecked() {
        return CallPrograms.tests("OpenRuleReports", "Scene");
    }

    @Test
    void commandsThatShareASentenceShareItsTextAndItsCheck() {
        String first = CallPrograms.bindings().source("VkCmdSetEventRules");
        String later = CallPrograms.bindings().source("VkCmdWriteTimestampRules")
                + CallPrograms.bindings().source("VkCmdDrawIndirectRules");

        assertThat(first + later).containsPattern("Rules\\.sharedCheck\\d+\\(call, context\\)");
        assertThat(CallPrograms.bindings().source("VkCmdDrawIndirectRules")).containsPattern("\\|vkCmd\\w+,\\d+\n");
    }
}
