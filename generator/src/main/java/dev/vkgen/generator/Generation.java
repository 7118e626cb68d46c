package dev.vkgen.generator;

import dev.vkgen.generator.coverage.RuleCoverage;
import java.util.List;

/**
 * The result of generating, still in memory.
 *
 * @param files sorted by path
 * @param rules how each rule is checked
 */
public record Generation(List<SourceFile> files, List<RuleCoverage> rules) {
    public Generation {
        files = List.copyOf(files);
        rules = List.copyOf(rules);
    }
}
