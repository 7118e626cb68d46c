package dev.vkgen.runtime.engine;

import dev.vkgen.runtime.OpenRule;
import dev.vkgen.runtime.support.StructType;
import dev.vkgen.runtime.table.Row;
import dev.vkgen.runtime.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What a report says of a rule.
 *
 * @param unchecked why its generated stub has no check; empty if it has one
 * @param isUnreported whether it asks nothing beyond the rules of what it leads to, so that it is neither open nor decided
 */
record RuleText(String id, String link, String text, String unchecked, boolean isUnreported) {
    /** A finding that no numbered rule stands for. */
    static RuleText own(String id, String text) {
        return new RuleText("VKGEN-" + id, "", text, "", false);
    }

    static List<RuleText> of(StructRules rules) {
        Table table = new Table(rules.ruleRows());
        Map<String, List<RuleText>> lenders = new HashMap<>();
        List<RuleText> texts = new ArrayList<>(table.size());
        String page = "";
        for (int i = 0; i < table.size(); i++) {
            Row row = table.row(i);
            page = row.has("page") ? row.text("page") : page;
            String text = row.text("text");
            if (row.has("textFrom")) {
                List<String> from = row.items("textFrom");
                text = lenders.computeIfAbsent(from.getFirst(), command -> ofCommand(rules, command))
                        .get(Integer.parseInt(from.getLast()))
                        .text();
            }
            texts.add(new RuleText(
                    row.text("id"), page + "#" + row.text("id"), text, row.text("unchecked"), row.has("unreported")));
        }
        return List.copyOf(texts);
    }

    private static List<RuleText> ofCommand(StructRules borrower, String command) {
        StructType type = Objects.requireNonNull(borrower.type().catalog().command(command));
        return of((StructRules) Objects.requireNonNull(type.newRules()));
    }

    /** Whether it is the implicit rule on what may stand in a chain. */
    boolean isOnChainMembers() {
        return id.endsWith("-pNext-pNext");
    }

    OpenRule open(String reason) {
        return new OpenRule(id, reason, text, link);
    }
}
