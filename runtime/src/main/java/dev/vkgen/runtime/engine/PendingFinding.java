package dev.vkgen.runtime.engine;

import dev.vkgen.runtime.Context;
import dev.vkgen.runtime.Finding;
import dev.vkgen.runtime.context.Frame;
import dev.vkgen.runtime.object.ObjectStore;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A finding while its check may still add to it. */
final class PendingFinding implements Context.Violation {
    private final RuleText rule;
    private final MemberPath paths;
    private final String path;
    private final Map<String, String> values = new LinkedHashMap<>();
    private final Set<String> allowedBy = new LinkedHashSet<>();
    private String conflict = "";

    PendingFinding(RuleText rule, ObjectStore objects, Frame start, String member) {
        this.rule = rule;
        paths = new MemberPath(objects, start.type(), start.address());
        path = MemberPath.fromRoot(start, member);
        // The path already says where the member is.
        show(member.substring(member.lastIndexOf('.') + 1), member);
    }

    @Override
    public Context.Violation member(String member) {
        show(member, member);
        return this;
    }

    private void show(String name, String member) {
        String value = paths.read(member, values);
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
        return new Finding(rule.id(), path, values, conflict, List.copyOf(allowedBy), rule.text(), rule.link());
    }
}
