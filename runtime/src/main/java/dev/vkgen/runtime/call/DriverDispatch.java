package dev.vkgen.runtime.call;

import dev.vkgen.runtime.call.CommandInfo.Level;
import dev.vkgen.runtime.memory.Memory;
import java.util.Set;

/** Finds each command on its first use, through the {@code vkGetInstanceProcAddr} or {@code vkGetDeviceProcAddr}. */
public final class DriverDispatch implements Dispatch {
    private final CommandSet commands;
    private final Level level;
    private final long procAddr;
    private final long handle;
    /** Threads that race to fill an element write the same address. */
    private final long[] functions;

    private DriverDispatch(CommandSet commands, Level level, long procAddr, long handle) {
        this.commands = commands;
        this.level = level;
        this.procAddr = procAddr;
        this.handle = handle;
        functions = new long[commands.size()];
    }

    /** The global commands that a C function finds. */
    public static Dispatch of(CommandSet commands, long getInstanceProcAddr) {
        if (getInstanceProcAddr == 0) {
            throw new IllegalArgumentException("The address of vkGetInstanceProcAddr is 0.");
        }
        return new DriverDispatch(commands, Level.GLOBAL, getInstanceProcAddr, 0);
    }

    @Override
    public long direct(CommandInfo command) {
        return command.deviceExtensions().isEmpty() ? link(command) : 0;
    }

    @Override
    public long call(CommandInfo command, long slots) {
        long function = command.deviceExtensions().isEmpty() ? link(command) : linkFor(command, Memory.int64(slots));
        return command.signature().call(function, slots);
    }

    @Override
    public boolean has(CommandInfo command) {
        for (String name : command.names()) {
            if (function(name) != 0) {
                return true;
            }
        }
        return false;
    }

    @Override
    public long function(String name) {
        try (CallStack stack = CallStack.push()) {
            return Downcalls.call(procAddr, handle, stack.copy(name), 0, 0, 0, 0);
        }
    }

    @Override
    public Dispatch child(long child) {
        if (level == Level.GLOBAL) {
            return new DriverDispatch(commands, Level.INSTANCE, procAddr, child);
        }
        long getDeviceProcAddr = function("vkGetDeviceProcAddr");
        if (getDeviceProcAddr == 0) {
            throw new UnsupportedOperationException(
                    "The instance has no vkGetDeviceProcAddr, which Vulkan 1.0 provides.");
        }
        return new DriverDispatch(commands, Level.DEVICE, getDeviceProcAddr, child);
    }

    /**
     * The loader has a function for every query that a device extension adds, and ends the process if the driver does
     * not. So the physical device is asked for its extensions first.
     */
    private long linkFor(CommandInfo query, long physicalDevice) {
        Set<String> supported = SupportedExtensions.of(commands, this, physicalDevice);
        for (String extension : query.deviceExtensions()) {
            if (supported.contains(extension)) {
                return link(query, vendor(extension));
            }
        }
        throw new UnsupportedOperationException(
                query.name() + " is not there, as the physical device lacks its extension. " + query.providedBy());
    }

    private static String vendor(String extension) {
        return extension.substring("VK_".length(), extension.indexOf('_', "VK_".length()));
    }

    /** The function under the name that ends in a vendor's tag, or else under any. */
    private long link(CommandInfo query, String vendor) {
        for (String name : query.names()) {
            long function = name.endsWith(vendor) ? function(name) : 0;
            if (function != 0) {
                return function;
            }
        }
        return link(query);
    }

    private long link(CommandInfo command) {
        long function = functions[command.index()];
        if (function != 0) {
            return function;
        }
        // An extension's name is found only while that is enabled. A loader or layer may know the core name regardless.
        for (String name : command.names().reversed()) {
            function = function(name);
            if (function != 0) {
                functions[command.index()] = function;
                return function;
            }
        }
        String advice = level == Level.GLOBAL
                ? "The Vulkan loader is older than that."
                : level == Level.INSTANCE
                        ? "Ask for that version or enable that extension when you create the instance."
                        : "Ask for that version when you create the instance, or enable that extension.";
        throw new UnsupportedOperationException(
                command.name() + " is not there. " + command.providedBy() + " " + advice);
    }
}
