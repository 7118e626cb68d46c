package dev.vkgen.generator.coverage;

import dev.vkgen.spec.model.Rule;
import org.jspecify.annotations.Nullable;

/**
 * How one rule is checked.
 *
 * @param struct the struct that it is checked on, which for a rule of a command is not the rule's owner
 * @param note why it is not checked, or what part of it memory cannot show; null when it is checked in full
 */
public record RuleCoverage(
        String struct,
        Rule rule,
        RuleStatus status,
        @Nullable String note) {}
