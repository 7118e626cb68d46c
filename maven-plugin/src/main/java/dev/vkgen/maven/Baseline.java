package dev.vkgen.maven;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** A release and a selection that a project generates from, and so the old side of a diff. */
record Baseline(@Nullable String spec, @Nullable String digest, List<String> includes, boolean commands) {
    /**
     * What the generating executions use, each with the id of the first that does. Maven shows a goal no configuration
     * but its own, so this reads theirs from the POM; what they leave out comes from this baseline.
     */
    Map<Baseline, String> ofExecutions(@Nullable Plugin plugin) {
        Map<Baseline, String> found = new LinkedHashMap<>();
        for (PluginExecution execution : plugin == null ? List.<PluginExecution>of() : plugin.getExecutions()) {
            if (execution.getGoals().contains("generate")
                    || execution.getGoals().contains("generate-test")) {
                found.putIfAbsent(
                        execution.getConfiguration() instanceof Xpp3Dom configuration ? with(configuration) : this,
                        execution.getId());
            }
        }
        return found;
    }

    private Baseline with(Xpp3Dom configuration) {
        return new Baseline(
                value(configuration.getChild("spec"), spec),
                value(configuration.getChild("digest"), digest),
                names(configuration.getChild("includes")),
                Boolean.parseBoolean(value(configuration.getChild("commands"), Boolean.toString(commands))));
    }

    private List<String> names(@Nullable Xpp3Dom list) {
        if (list == null) {
            return includes;
        }
        List<@Nullable String> given = new ArrayList<>();
        for (Xpp3Dom item : list.getChildCount() == 0 ? new Xpp3Dom[] {list} : list.getChildren()) {
            given.add(item.getValue());
        }
        return ReleaseMojo.names(given);
    }

    private static @Nullable String value(@Nullable Xpp3Dom element, @Nullable String otherwise) {
        return element == null || element.getValue() == null ? otherwise : element.getValue();
    }
}
