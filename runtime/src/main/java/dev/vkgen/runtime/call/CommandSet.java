package dev.vkgen.runtime.call;

import dev.vkgen.runtime.support.Catalog;
import dev.vkgen.runtime.table.Row;
import dev.vkgen.runtime.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The commands of one generated package. A command's row is read when the command is first called. */
public abstract class CommandSet {
    private final Table rows;
    private final @Nullable CommandInfo[] commands;
    private volatile @Nullable Map<String, Integer> indices;

    protected CommandSet(String... rows) {
        this.rows = new Table(rows);
        commands = new CommandInfo[this.rows.size()];
    }

    /** The release that the commands belong to. Only checking asks for it. */
    public abstract Catalog catalog();

    /** The exception for a command that returned an error code. */
    protected abstract RuntimeException failure(String command, int result);

    public final int size() {
        return commands.length;
    }

    public final CommandInfo get(int index) {
        // The record is immutable, so two threads may each make one.
        CommandInfo command = commands[index];
        if (command == null) {
            command = read(index);
            commands[index] = command;
        }
        return command;
    }

    /** The command of a name or alias, if it was generated. */
    public final @Nullable CommandInfo find(String name) {
        Map<String, Integer> known = indices;
        if (known == null) {
            known = new HashMap<>();
            for (int index = 0; index < size(); index++) {
                for (String other : names(rows.row(index))) {
                    known.put(other, index);
                }
            }
            indices = known;
        }
        Integer index = known.get(name);
        return index == null ? null : get(index);
    }

    private CommandInfo read(int index) {
        Row row = rows.row(index);
        CommandInfo.Level level = switch (row.text("level")) {
            case "global" -> CommandInfo.Level.GLOBAL;
            case "instance" -> CommandInfo.Level.INSTANCE;
            default -> CommandInfo.Level.DEVICE;
        };
        return new CommandInfo(
                index,
                names(row),
                level,
                Signature.of(row.text("signature")),
                row.has("returnsCode"),
                row.text("providedBy"),
                row.items("deviceExtensions"));
    }

    private static List<String> names(Row row) {
        List<String> names = new ArrayList<>();
        names.add(row.text("name"));
        names.addAll(row.items("aliases"));
        return List.copyOf(names);
    }
}
