package dev.vkgen.runtime.validation;

import dev.vkgen.runtime.Context;
import dev.vkgen.runtime.Finding;
import dev.vkgen.runtime.support.StructType;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A violation while its stub may still add to it. */
final class Draft implements Context.Violation {
    private final String[] rule;
    private final StructType type;
    private final long address;
    private final String path;
    private final Map<String, String> values = new LinkedHashMap<>();
    private final Set<String> allowedBy = new LinkedHashSet<>();
    private String conflict = "";

    /** Takes the id, the link and the text of the rule. */
    Draft(String[] rule, Frame frame, String member) {
        this.rule = rule;
        type = frame.type();
        address = frame.address();
        path = frame.path(member);
        // The path already says where the member is.
        show(member.substring(member.lastIndexOf('.') + 1), member);
    }

    @Override
    public Context.Violation member(String member) {
        show(member, member);
        return this;
    }

    private void show(String name, String member) {
        String value = MemberPath.read(type, address, member);
        // The address of a chain tells a reader nothing.
        if (value != null && !member.endsWith("pNext")) {
            values.put(name, value);
        }
    }

    @Override
    public Context.Violation value(String name, Object value) {
        values.put(name, value.toString());
        return this;
    }

    @Override
    public Context.Violation conflict(String conflict) {
        this.conflict = conflict;
        return this;
    }

    @Override
    public Context.Violation allowedBy(String name) {
        allowedBy.add(name);
        return this;
    }

    Finding finish() {
        return new Finding(rule[0], path, values, conflict, List.copyOf(allowedBy), rule[2], rule[1]);
    }
}
