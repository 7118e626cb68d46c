package dev.vkgen.tests.search;

import dev.vkgen.spec.model.Command;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.spec.model.TypeRef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What holds each struct, and which commands make each kind of object. A command counts as a struct of its parameters. */
final class ApiMap {
    /** A struct, with its member that leads to another: {@code pNext} for one that is chained. */
    record Holder(Struct struct, String member) {}

    final Registry registry;
    private final Map<String, List<Holder>> holders = new HashMap<>();
    private final Map<String, List<Command>> creators = new HashMap<>();

    ApiMap(Registry registry) {
        this.registry = registry;
        for (String name : registry.structNames()) {
            Struct struct = owner(name);
            addHeldBy(struct);
            for (String base : struct.extendsStructs()) {
                add(holders, name, new Holder(owner(base), "pNext"));
            }
        }
        for (String name : registry.commandNames()) {
            Command command = command(name);
            addHeldBy(command.asStruct());
            Member last = command.parameters().getLast();
            if (name.matches("vk(Create|Allocate).*") && last.type().kind() == TypeRef.Kind.HANDLE) {
                add(creators, last.type().name(), command);
            }
        }
    }

    private void addHeldBy(Struct struct) {
        for (Member member : struct.members()) {
            if (member.type().kind() == TypeRef.Kind.STRUCT && !member.name().equals("pNext")) {
                add(holders, member.type().name(), new Holder(struct, member.name()));
            }
        }
    }

    private static <T> void add(Map<String, List<T>> lists, String key, T value) {
        lists.computeIfAbsent(key, unused -> new ArrayList<>()).add(value);
    }

    Struct owner(String name) {
        return name.startsWith("vk")
                ? command(name).asStruct()
                : registry.struct(name).orElseThrow();
    }

    Command command(String name) {
        return registry.command(name).orElseThrow();
    }

    List<Holder> holdersOf(String struct) {
        return holders.getOrDefault(struct, List.of());
    }

    List<Command> creatorsOf(String handle) {
        return creators.getOrDefault(handle, List.of());
    }
}
