package dev.vkgen.generator.output;

import dev.vkgen.generator.coverage.RuleCoverage;
import dev.vkgen.generator.coverage.RuleStatus;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Which explicit rules of a generation have a check, in a form that another release can be held against. A rule is
 * known by its number and its owner without a vendor's suffix, since the rest of its id changes with a promotion.
 *
 * @param rows an owner and its numbers, between spaces
 */
record CheckedRules(List<String> rows) {
    static CheckedRules of(List<RuleCoverage> rules) {
        Map<String, Set<String>> numbers = new TreeMap<>();
        for (RuleCoverage rule : rules) {
            Matcher id = Ids.EXPLICIT.matcher(rule.rule().vuid());
            if (rule.status().checked() && id.matches()) {
                numbers.computeIfAbsent(id.group(1), owner -> new TreeSet<>()).add(id.group(2));
            }
        }
        List<String> rows = new ArrayList<>();
        numbers.forEach((owner, own) -> rows.add(owner + " " + String.join(" ", own)));
        return new CheckedRules(rows);
    }

    /** The ids of the rules that are checked here and unchecked there. Reworded ones have a warning of their own. */
    Set<String> lostIn(List<RuleCoverage> later) {
        Set<String> gone = keys();
        gone.removeAll(of(later).keys());
        Set<String> lost = new TreeSet<>();
        for (RuleCoverage rule : later) {
            Matcher id = Ids.EXPLICIT.matcher(rule.rule().vuid());
            if (rule.status() == RuleStatus.UNCHECKED
                    && id.matches()
                    && gone.contains(id.group(1) + " " + id.group(2))) {
                lost.add(id.group());
            }
        }
        return lost;
    }

    private Set<String> keys() {
        Set<String> keys = new HashSet<>();
        for (String row : rows) {
            String[] words = row.split(" ", -1);
            for (int i = 1; i < words.length; i++) {
                keys.add(words[0] + " " + words[i]);
            }
        }
        return keys;
    }

    /** Apart, so that a run with nothing to do compiles no pattern. */
    private static final class Ids {
        static final Pattern EXPLICIT = Pattern.compile("VUID-(\\w+?)(?:[A-Z]{2,})?-.*-(\\d+)");
    }
}
