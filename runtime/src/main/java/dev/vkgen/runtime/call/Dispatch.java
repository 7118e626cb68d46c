package dev.vkgen.runtime.call;

/** Where the calls of one table go: to a driver, to a dry run, or through the checks on their way to either. */
public interface Dispatch {
    /**
     * The C function that the table may call by itself from now on, or 0 if each call must come through {@link #call}.
     *
     * @throws UnsupportedOperationException if the command is not there
     */
    default long direct(CommandInfo command) {
        return 0;
    }

    /**
     * Makes a call. Only as many bits of the result count as the command's return type has.
     *
     * @param slots the address of its arguments, eight bytes each
     * @throws UnsupportedOperationException if the command is not there
     */
    long call(CommandInfo command, long slots);

    /** Whether the command is there, under any of its names. */
    boolean has(CommandInfo command);

    /** Says that from now on the program can reach this instance's devices, or this device, by other ways too. */
    default void expectUnseenCalls() {}

    /** Says that among those calls may be some that begin or end a render pass, or bind a pipeline. */
    default void expectUnseenRecording() {}

    /** The address of the C function behind this name, or 0 if there is none. */
    long function(String name);

    /** Where the calls of an instance go, asked of the global dispatch; or those of a device, asked of its instance's. */
    Dispatch child(long handle);
}
