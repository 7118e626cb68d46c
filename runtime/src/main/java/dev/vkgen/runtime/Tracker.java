package dev.vkgen.runtime;

/**
 * Checks structs and calls against the objects that their handles stand for, on one device. It keeps a deep copy of
 * each create info, without shader code or ignored pointers, until the object is destroyed. Threads may share it as
 * they may share a device: each object and command buffer is changed by one at a time.
 */
public interface Tracker {
    /** Like {@link Validator#validate}, with what is known of the struct's handles. It remembers nothing. */
    Report validate(Struct struct);

    /**
     * Remembers an object in place of any that had this handle. For an image of a swapchain, give the swapchain's
     * create info.
     *
     * @throws IllegalArgumentException if the handle is null, or the struct does not describe an object of its type
     */
    void created(Handle handle, Struct createInfo);

    /** The same for a handle from another binding. Its type is the one that the struct creates. */
    void created(long handle, Struct createInfo);

    /** Forgets an object, with what was allocated from it. One that it does not know is left alone. */
    void destroyed(Handle handle);

    /** Gives an object the name that findings show for it. */
    void named(Handle handle, String name);

    /**
     * A call of a generated command, with arguments as {@link Call#argument} gives them.
     *
     * @throws IllegalArgumentException if the command was not generated, or takes another number of arguments
     */
    Call call(String command, long... arguments);

    /** Checks a call that is about to be made, with all that its arguments point to. It remembers nothing. */
    Report check(Call call);

    /**
     * Remembers what a call that was made has created, destroyed, bound or begun.
     *
     * @param result its {@code VkResult}, or 0 if it has none
     */
    void record(Call call, int result);

    Device device();
}
