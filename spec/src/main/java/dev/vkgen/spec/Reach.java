package dev.vkgen.spec;

import dev.vkgen.spec.model.Command;
import dev.vkgen.spec.model.Enumeration;
import dev.vkgen.spec.model.Flags;
import dev.vkgen.spec.model.FunctionPointer;
import dev.vkgen.spec.model.Handle;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Struct;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The declarations that some types and commands need, directly or not. */
final class Reach {
    final SortedMap<String, Struct> structs = new TreeMap<>();
    final SortedMap<String, Enumeration> enumerations = new TreeMap<>();
    final SortedMap<String, Flags> flags = new TreeMap<>();
    final SortedMap<String, Handle> handles = new TreeMap<>();
    final SortedMap<String, Command> commands = new TreeMap<>();
    final SortedMap<String, FunctionPointer> functionPointers = new TreeMap<>();

    /** Whether commands and callbacks count. */
    final boolean withCommands;

    private final Registry registry;
    private final Set<String> seen = new HashSet<>();
    private final Set<String> seenWithChains = new HashSet<>();
    private final Deque<String> pending = new ArrayDeque<>();

    Reach(Registry registry, boolean withCommands) {
        this.withCommands = withCommands;
        this.registry = registry;
    }

    /**
     * Adds the types and commands among these names and what they need, and says whether there were any.
     *
     * @param chains whether a struct brings those that may extend it
     */
    boolean add(List<String> names, boolean chains) {
        boolean any = false;
        for (String name : names) {
            any |= visit(name, chains);
        }
        while (!pending.isEmpty()) {
            String name = pending.remove();
            if ((chains ? seenWithChains : seen).add(name)) {
                visit(name, chains);
            }
        }
        return any;
    }

    private boolean visit(String name, boolean chains) {
        Struct struct = registry.struct(name).orElse(null);
        if (struct != null) {
            structs.put(struct.name(), struct);
            for (Member member : struct.members()) {
                need(member.type().name());
            }
            if (chains) {
                for (String extender : registry.extendedBy(name)) {
                    need(extender);
                }
            }
            return true;
        }
        Enumeration enumeration = registry.enumeration(name).orElse(null);
        if (enumeration != null) {
            enumerations.put(enumeration.name(), enumeration);
            need(enumeration.flags());
            return true;
        }
        Flags mask = registry.flags(name).orElse(null);
        if (mask != null) {
            flags.put(mask.name(), mask);
            need(mask.bits());
            return true;
        }
        Handle handle = registry.handle(name).orElse(null);
        if (handle != null) {
            handles.put(handle.name(), handle);
        }
        return handle != null || (withCommands && visitFunction(name));
    }

    private boolean visitFunction(String name) {
        Command command = registry.command(name).orElse(null);
        if (command != null) {
            commands.put(command.name(), command);
            need(command.result().name());
            command.parameters().forEach(parameter -> need(parameter.type().name()));
            return true;
        }
        FunctionPointer callback = registry.functionPointer(name).orElse(null);
        if (callback != null) {
            functionPointers.put(callback.name(), callback);
            need(callback.result().name());
            callback.parameters().forEach(parameter -> need(parameter.type().name()));
        }
        return callback != null;
    }

    private void need(@Nullable String name) {
        if (name != null) {
            pending.add(name);
        }
    }
}
