package dev.vkgen.runtime;

/** One call of a command, with its arguments. Like a {@link Struct}, it owns nothing that they point to. */
public interface Call {
    /** The command's primary name. */
    String command();

    /**
     * The bits of an argument: a number, enum, mask or handle zero-extended, a float's raw bits, or an address.
     *
     * @throws IllegalArgumentException if the command has no parameter of this name
     */
    long argument(String parameter);

    /** Where the arguments are, each in a slot of eight bytes. */
    long nativeAddress();
}
