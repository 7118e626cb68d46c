package dev.vkgen.spec.diff;

import dev.vkgen.spec.diff.TypeChange.Kind;
import dev.vkgen.spec.diff.TypeChange.Part;
import dev.vkgen.spec.model.Command;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Compares what a command has besides its parameters: its result, and where it may be used. */
final class CommandComparison {
    private final Counterparts counterparts;
    private final Changes changes;

    CommandComparison(Counterparts counterparts, Changes changes) {
        this.counterparts = counterparts;
        this.changes = changes;
    }

    void compare(String oldName, String name) {
        Command before = counterparts.from.registry().command(oldName).orElseThrow();
        Command after = counterparts.to.registry().command(name).orElseThrow();
        changes.compare(
                Part.TYPE,
                name,
                "result",
                counterparts.commonName(before.result().name()),
                counterparts.commonName(after.result().name()),
                true);
        compareList("success code", before.successCodes(), after.successCodes(), false);
        compareList("error code", before.errorCodes(), after.errorCodes(), false);
        compareList("queue", before.queues(), after.queues(), !after.queues().isEmpty());
        Command.Recording was = before.recording();
        Command.Recording now = after.recording();
        if (was != null && now != null) {
            compareScope(name, "render pass scope", was.renderPass(), now.renderPass());
            compareScope(name, "video coding scope", was.videoCoding(), now.videoCoding());
            compareList("command buffer level", levels(was), levels(now), true);
        }
    }

    private void compareScope(String name, String property, Command.Scope before, Command.Scope after) {
        changes.compare(
                Part.TYPE,
                name,
                property,
                before.name().toLowerCase(Locale.ROOT),
                after.name().toLowerCase(Locale.ROOT),
                after != Command.Scope.BOTH);
    }

    private void compareList(String noun, List<String> before, List<String> after, boolean lossBreaks) {
        List<String> was = before.stream().map(counterparts::commonName).toList();
        List<String> now = after.stream().map(counterparts::commonName).toList();
        for (String item : now) {
            if (!was.contains(item)) {
                changes.added(Part.CONSTANT, item, item, "new " + noun + " " + item);
            }
        }
        for (String item : was) {
            if (!now.contains(item)) {
                changes.add(Part.CONSTANT, item, Kind.REMOVED, item, null, lossBreaks, noun + " " + item + " removed");
            }
        }
    }

    private static List<String> levels(Command.Recording recording) {
        List<String> levels = new ArrayList<>();
        if (recording.primary()) {
            levels.add("primary");
        }
        if (recording.secondary()) {
            levels.add("secondary");
        }
        return levels;
    }
}
