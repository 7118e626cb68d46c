package dev.vkgen.generator.emit;

import dev.vkgen.generator.source.Columns;
import dev.vkgen.generator.source.Target;
import dev.vkgen.spec.model.Command;
import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Handle;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.model.TypeRef;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The tables from which a tracker learns the commands and the types of handles. Both are sorted by name. */
final class TrackerTables {
    private static final Columns COMMANDS = new Columns("name", "number");
    private static final Columns HANDLES = new Columns("name", "primary", "constant", "followed");

    private TrackerTables() {}

    static List<String> commands(Target target) {
        Map<String, String> rows = new TreeMap<>();
        List<Command> commands = target.selection().commands();
        for (int i = 0; i < commands.size(); i++) {
            rows.put(commands.get(i).name(), COMMANDS.row(commands.get(i).name(), i));
            for (String alias : commands.get(i).aliases()) {
                rows.put(alias, COMMANDS.row(alias, i));
            }
        }
        return COMMANDS.table(rows.values());
    }

    static List<String> handles(Target target) {
        Registry registry = target.registry();
        Set<String> followed = target.selection().hasCommands() ? followed(target) : Set.of();
        Map<String, String> rows = new TreeMap<>();
        for (Handle handle : registry.handles()) {
            Optional<EnumConstant> type =
                    target.selection().hasCommands() ? registry.objectType(handle.name()) : Optional.empty();
            List<String> names = new ArrayList<>(handle.aliases());
            names.add(handle.name());
            for (String name : names) {
                rows.put(
                        name,
                        HANDLES.row(
                                name,
                                handle.name(),
                                type.isPresent() ? type.get().value() : "",
                                followed.contains(handle.name())));
            }
        }
        return HANDLES.table(rows.values());
    }

    /** The types that only commands of a device give out, all of which are selected. */
    private static Set<String> followed(Target target) {
        Set<String> selected = new HashSet<>();
        for (Command command : target.selection().commands()) {
            selected.add(command.name());
        }
        Set<String> followed = new HashSet<>();
        Set<String> others = new HashSet<>();
        for (String name : target.registry().commandNames()) {
            Command command;
            try {
                command = target.registry().command(name).orElseThrow();
            } catch (SpecException unselected) {
                // It might give out anything.
                return Set.of();
            }
            for (Member parameter : command.parameters()) {
                if (parameter.type().kind() == TypeRef.Kind.HANDLE
                        && parameter.pointers() == 1
                        && !parameter.constant()) {
                    boolean seen = selected.contains(name) && command.level() == Command.Level.DEVICE;
                    (seen ? followed : others).add(parameter.type().name());
                }
            }
        }
        followed.removeAll(others);
        return followed;
    }
}
