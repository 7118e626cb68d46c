package dev.vkgen.spec.model;

/** Bad input. The message is for users: it says where, what is wrong and how to mend it, and needs no stack trace. */
public final class SpecException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SpecException(String message) {
        super(message);
    }

    public SpecException(String message, Throwable cause) {
        super(message, cause);
    }

    public SpecException(Location location, String message) {
        super(location + ": " + message);
    }
}
