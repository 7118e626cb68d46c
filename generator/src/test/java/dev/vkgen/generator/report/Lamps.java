package dev.vkgen.generator.report;

import dev.vkgen.generator.coverage.RuleCoverage;
import dev.vkgen.generator.coverage.RuleStatus;
import dev.vkgen.spec.Selection;
import dev.vkgen.spec.diff.ReleaseDiff;
import dev.vkgen.spec.testing.TinyRegistry;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A diff between two made-up releases that has one change of each kind. */
final class Lamps {
    /** Text that must stay text in every format. */
    static final String HOSTILE =
            "<script>document.title='run'</script><img src=x> [a](javascript:b) **c** `d` | $e$ @f";

    private Lamps() {}

    static DiffReport report(Path dir) {
        return new DiffReport(diff(dir), List.of("all"), Lamps::coverage);
    }

    static ReleaseDiff diff(Path dir) {
        TinyRegistry old = TinyRegistry.release("1.3.210")
                .struct("VkLamp", "uint32_t level")
                .enumeration("VkShade", "VK_DARK")
                .rule("VkLamp", "level-00001", "level must be odd")
                .rule("VkLamp", "level-00002", "level must be VK_DARK")
                .rule("VkLamp", "level-00003", "If lit, level must be low")
                .rule("VkLamp", "level-00004", "level must be small")
                .rule("VkLamp", "level-00005", "level must be prime")
                .rule("VkLamp", "level-00008", "If off, level must be 0");
        TinyRegistry current = TinyRegistry.release("1.3.211")
                .struct("VkLamp", "uint64_t level")
                .enumeration(
                        "VkShade",
                        Stream.concat(
                                        Stream.of("VK_DARK"),
                                        IntStream.range(1, 21).mapToObj(i -> "VK_TINT_" + i))
                                .toArray(String[]::new))
                .rule("VkLamp", "level-00001", "level must be even")
                .rule("VkLamp", "level-00002", "level must be VK_DARK or VK_TINT_1")
                .rule("VkLamp", "level-00003", "If lit then level must be low")
                .rule("VkLamp", "level-00006", "level must be small")
                .rule(
                        "VkLamp",
                        "level-00007",
                        HOSTILE.replace("<", "&lt;").replace(">", "&gt;") + " \u001b[31m&#27;[2J\u202e ⌈"
                                + "x".repeat(200))
                .rule("VkLamp", "level-00008", "If off then level must be 0");
        return ReleaseDiff.between(old.read(dir.resolve("old")), current.read(dir.resolve("new")), List.of("all"));
    }

    /** Every rule has a check, but for two whose new wording is unknown and the new one. */
    static List<RuleCoverage> coverage(Selection selection) {
        return selection.registry().rules("VkLamp").stream()
                .map(rule -> {
                    if (rule.text().matches(".*(even|off then).*")) {
                        return new RuleCoverage("VkLamp", rule, RuleStatus.REWORDED, "its wording is new");
                    }
                    return new RuleCoverage(
                            "VkLamp",
                            rule,
                            rule.suffix().equals("00007") ? RuleStatus.UNCHECKED : RuleStatus.RUNTIME,
                            null);
                })
                .toList();
    }
}
