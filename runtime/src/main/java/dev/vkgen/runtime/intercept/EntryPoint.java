package dev.vkgen.runtime.intercept;

import dev.vkgen.runtime.EnumTable;
import dev.vkgen.runtime.call.CallStack;
import dev.vkgen.runtime.call.CommandInfo;
import dev.vkgen.runtime.call.CommandSet;
import dev.vkgen.runtime.call.Dispatch;
import dev.vkgen.runtime.call.Upcalls;
import dev.vkgen.runtime.memory.Memory;
import java.lang.foreign.Arena;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** Gives out a C function for each generated command, through which any binding's calls reach a {@link Dispatch}. */
final class EntryPoint {
    private static final int MAX_NAME = 1024;

    private final CommandSet commands;
    private final Dispatch global;
    private final long refused;
    private final Map<String, Long> functions = new ConcurrentHashMap<>();
    private final Set<Boolean> logged = ConcurrentHashMap.newKeySet();
    private final List<Owner> instances = new CopyOnWriteArrayList<>();
    private final List<Owner> devices = new CopyOnWriteArrayList<>();

    private record Owner(long handle, long firstWord, Dispatch dispatch) {}

    EntryPoint(CommandSet commands, Dispatch global) {
        this.commands = commands;
        this.global = global;
        EnumTable results = Objects.requireNonNull(commands.catalog().enumTable("VkResult"));
        refused = results.byName("VK_ERROR_VALIDATION_FAILED_EXT").orElseThrow().value();
    }

    long address() {
        return function(Objects.requireNonNull(commands.find("vkGetInstanceProcAddr")));
    }

    private long function(CommandInfo command) {
        return functions.computeIfAbsent(command.name(), name -> {
            Upcalls.Target target = switch (name) {
                case "vkGetInstanceProcAddr" ->
                    words -> lookUp(words[0] == 0 ? null : owner(instances, words[0]), words[1]);
                case "vkGetDeviceProcAddr" -> words -> lookUp(owner(devices, words[0]), words[1]);
                default -> words -> call(command, words);
            };
            return Upcalls.function(Arena.global(), command.signature(), command.returnsCode() ? refused : 0, target)
                    .address();
        });
    }

    private long lookUp(@Nullable Owner owner, long text) {
        String name = text == 0 ? "" : Memory.string(text, MAX_NAME);
        Dispatch dispatch = owner == null ? global : owner.dispatch();
        long real = dispatch.function(name);
        CommandInfo command = commands.find(name);
        if (command != null) {
            return real != 0 || name.equals("vkGetInstanceProcAddr") ? function(command) : 0;
        }
        // What was not generated has no known signature, and goes straight to the driver.
        if (real != 0 && !name.contains("PhysicalDevice")) {
            passOver(name, dispatch);
        }
        return real;
    }

    private void passOver(String name, Dispatch dispatch) {
        dispatch.expectUnseenCalls();
        boolean records = name.startsWith("vkCmd") && !name.contains("Debug");
        if (records) {
            dispatch.expectUnseenRecording();
        }
        // A binding may look up hundreds, so the log names the first of either kind.
        if (logged.add(records)) {
            String undecided = records ? "the state of command buffers" : "unknown handles";
            System.getLogger("dev.vkgen")
                    .log(
                            System.Logger.Level.WARNING,
                            "The program has looked up " + name
                                    + ", which was not generated. Such commands are not checked, and leave the rules on "
                                    + undecided
                                    + " undecided. Include each version and extension that the program enables.");
        }
    }

    private long call(CommandInfo command, long[] words) {
        if (command.level() == CommandInfo.Level.GLOBAL) {
            return call(global, command, words);
        }
        List<Owner> owners = command.level() == CommandInfo.Level.INSTANCE ? instances : devices;
        boolean destroys =
                command.name().equals("vkDestroyInstance") || command.name().equals("vkDestroyDevice");
        if (destroys && words[0] == 0) {
            return 0;
        }
        Owner owner = owner(owners, words[0]);
        long result = call(owner.dispatch(), command, words);
        if (destroys) {
            owners.remove(owner);
        }
        return result;
    }

    private long call(Dispatch dispatch, CommandInfo command, long[] words) {
        try (CallStack stack = CallStack.push()) {
            stack.arguments();
            for (long word : words) {
                stack.add(word);
            }
            long result = dispatch.call(command, stack.slots());
            boolean instance = command.name().equals("vkCreateInstance");
            if ((instance || command.name().equals("vkCreateDevice")) && (int) result >= 0) {
                long handle = Memory.int64(words[words.length - 1]);
                (instance ? instances : devices).add(new Owner(handle, Memory.int64(handle), dispatch.child(handle)));
            }
            return result;
        }
    }

    /**
     * The instance of a physical device, or the device of a queue or command buffer. The loader starts each such
     * object with the same word as its owner, which is how layers too tell them apart.
     */
    private static Owner owner(List<Owner> owners, long handle) {
        Owner sameWord = null;
        boolean alone = owners.size() == 1;
        for (Owner owner : owners) {
            if (alone || owner.handle() == handle) {
                return owner;
            }
            if (sameWord == null && handle != 0 && owner.firstWord() == Memory.int64(handle)) {
                sameWord = owner;
            }
        }
        if (sameWord == null) {
            throw new IllegalStateException("0x" + Long.toHexString(handle)
                    + " belongs to no live instance or device that was created through this entry point.");
        }
        return sameWord;
    }
}
