package dev.vkgen.spec.resolve;

import dev.vkgen.spec.model.Rule;
import dev.vkgen.spec.parse.Depends;
import dev.vkgen.spec.parse.SyntaxException;
import dev.vkgen.spec.parse.ValidUsage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rules of the all-extensions build: in a condition, every supported version and extension is true. */
final class Rules {
    private final ValidUsage usage;
    private final Set<String> supported;
    private final Aliases aliases;
    private final Map<String, List<Rule>> resolved = new HashMap<>();
    private final Map<Rule, String> defects = new HashMap<>();

    Rules(ValidUsage usage, Set<String> supported, Aliases aliases) {
        this.usage = usage;
        this.supported = supported;
        this.aliases = aliases;
    }

    List<Rule> of(String owner) {
        List<Rule> rules = resolved.get(owner);
        if (rules == null) {
            List<ValidUsage.Entry> entries = usage.entries(owner);
            for (String alias : aliases.of(owner, "")) {
                entries.addAll(usage.entries(alias));
            }
            rules = new ArrayList<>(entries.size());
            // A few releases repeat an id. With another text it is another rule, and must not be lost.
            Map<String, List<String>> texts = new HashMap<>();
            for (ValidUsage.Entry entry : entries) {
                List<String> seen = Lists.at(texts, entry.vuid());
                Rule rule = new Rule(entry.vuid(), owner, entry.html(), entry.page());
                if (!seen.contains(entry.html()) && mayApply(entry, rule)) {
                    seen.add(entry.html());
                    rules.add(rule);
                }
            }
            rules = List.copyOf(rules);
            resolved.put(owner, rules);
        }
        return rules;
    }

    @Nullable
    String defect(Rule rule) {
        return defects.get(rule);
    }

    /** A rule whose condition cannot be read may apply, so it stays, with its defect noted. */
    private boolean mayApply(ValidUsage.Entry entry, Rule rule) {
        try {
            return entry.condition().equals("core") || Depends.holds(entry.condition(), supported);
        } catch (SyntaxException e) {
            defects.put(
                    rule,
                    "its condition on line " + usage.location(entry.offset()).line()
                            + " of validusage.json cannot be read");
            return true;
        }
    }
}
