package dev.vkgen.runtime.call;

import java.lang.foreign.Arena;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The base of the generated tables of commands. A call of a linked command reads one element of an array and jumps.
 * Whatever else a call may need (linking, checking, a dry run, the refusal of a closed table) lies behind a zero in
 * that array, and so costs the others nothing.
 */
public abstract class CommandTable {
    /** The instance or device; 0 for the global commands. */
    protected final long self;

    private final CommandSet commands;
    private final Dispatch dispatch;
    private final @Nullable CommandTable parent;
    private final long[] direct;
    private final List<CommandTable> children = new ArrayList<>();
    private volatile boolean closed;
    private @Nullable Arena results;
    private @Nullable Arena callbacks;

    /** The global commands. */
    protected CommandTable(CommandSet commands, Dispatch dispatch) {
        this(commands, dispatch, null, 0);
    }

    /** The commands of an instance or device. */
    @SuppressWarnings("this-escape") // The parent only ever ends this table, which needs nothing of a subclass.
    protected CommandTable(CommandTable parent, long handle) {
        this(parent.commands, parent.dispatchOf(handle), parent, handle);
        synchronized (parent.children) {
            parent.children.add(this);
        }
    }

    private CommandTable(CommandSet commands, Dispatch dispatch, @Nullable CommandTable parent, long handle) {
        this.commands = commands;
        this.dispatch = dispatch;
        this.parent = parent;
        self = handle;
        direct = new long[commands.size()];
    }

    protected final Dispatch dispatch() {
        return dispatch;
    }

    protected final long call(int command, long a) {
        return call(command, a, 0, 0, 0, 0, 0);
    }

    protected final long call(int command, long a, long b) {
        return call(command, a, b, 0, 0, 0, 0);
    }

    protected final long call(int command, long a, long b, long c) {
        return call(command, a, b, c, 0, 0, 0);
    }

    protected final long call(int command, long a, long b, long c, long d) {
        return call(command, a, b, c, d, 0, 0);
    }

    protected final long call(int command, long a, long b, long c, long d, long e) {
        return call(command, a, b, c, d, e, 0);
    }

    protected final long call(int command, long a, long b, long c, long d, long e, long f) {
        long function = direct[command];
        return function != 0
                ? Downcalls.call(function, a, b, c, d, e, f)
                : callThroughSlots(command, a, b, c, d, e, f, 0, 0);
    }

    protected final long call(int command, long a, long b, long c, long d, long e, long f, long g) {
        return call(command, a, b, c, d, e, f, g, 0);
    }

    protected final long call(int command, long a, long b, long c, long d, long e, long f, long g, long h) {
        long function = direct[command];
        return function != 0
                ? Downcalls.call(function, a, b, c, d, e, f, g, h)
                : callThroughSlots(command, a, b, c, d, e, f, g, h);
    }

    /** Calls with the {@link CallStack#arguments} that were added last. */
    protected final long call(int command, CallStack arguments) {
        long slots = arguments.slots();
        CommandInfo info = commands.get(command);
        requireOpen(info.name());
        if (direct[command] == 0) {
            link(info);
        }
        return dispatch.call(info, slots);
    }

    /** The result code of a call, unless it is an error. */
    protected final int succeeded(int command, long returned) {
        int result = (int) returned;
        if (result < 0) {
            throw commands.failure(commands.get(command).name(), result);
        }
        return result;
    }

    /** The same, for a command with an error code that a program acts on. */
    protected final int succeeded(int command, int expectedError, long returned) {
        return (int) returned == expectedError ? expectedError : succeeded(command, returned);
    }

    /** Whether the driver has a command under any of its names. A name that was not generated is looked up as it is. */
    protected final boolean hasFunction(String name) {
        requireOpen(name);
        CommandInfo command = commands.find(name);
        return command == null ? dispatch.function(name) != 0 : dispatch.has(command);
    }

    /** Memory that lives as long as this table can be reached, for returned structs that others may point to. */
    protected final synchronized Arena results() {
        if (results == null) {
            results = Arena.ofAuto();
        }
        return results;
    }

    /** Memory that lives until the instance or device is seen to be destroyed, which may be after this table ends. */
    protected final synchronized Arena callbacks() {
        if (callbacks == null) {
            callbacks = Arena.ofShared();
        }
        return callbacks;
    }

    protected final boolean isClosed() {
        return closed;
    }

    /** Ends the tables of an instance or device that has been destroyed. */
    protected final void destroyed(long handle) {
        if (parent != null) {
            for (CommandTable table : parent.children()) {
                if (table.self == handle) {
                    table.end();
                    table.freeCallbacks();
                }
            }
        }
    }

    /** Refuses all further calls on this table and on those that came from it. */
    protected void end() {
        synchronized (direct) {
            closed = true;
            Arrays.fill(direct, 0);
        }
        for (CommandTable child : children()) {
            child.end();
        }
        if (parent != null) {
            synchronized (parent.children) {
                parent.children.remove(this);
            }
        }
    }

    private synchronized void freeCallbacks() {
        if (callbacks != null) {
            callbacks.close();
            callbacks = null;
        }
    }

    private List<CommandTable> children() {
        synchronized (children) {
            return List.copyOf(children);
        }
    }

    private Dispatch dispatchOf(long child) {
        requireOpen("commandsOf");
        if (child == 0) {
            throw new IllegalArgumentException("VK_NULL_HANDLE has no commands.");
        }
        return dispatch.child(child);
    }

    private long callThroughSlots(int command, long a, long b, long c, long d, long e, long f, long g, long h) {
        try (CallStack stack = CallStack.push()) {
            return call(
                    command,
                    stack.arguments()
                            .add(a)
                            .add(b)
                            .add(c)
                            .add(d)
                            .add(e)
                            .add(f)
                            .add(g)
                            .add(h));
        }
    }

    private void link(CommandInfo command) {
        long function = dispatch.direct(command);
        if (function != 0) {
            synchronized (direct) {
                direct[command.index()] = closed ? 0 : function;
            }
        }
    }

    private void requireOpen(String command) {
        if (closed) {
            throw new IllegalStateException(
                    command + " was called on " + getClass().getSimpleName() + " that are closed.");
        }
    }
}
