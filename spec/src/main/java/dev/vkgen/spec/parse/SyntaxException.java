package dev.vkgen.spec.parse;

/** Text that one of the registry's small languages does not allow. The caller knows where it stands, and says so. */
public final class SyntaxException extends Exception {
    private static final long serialVersionUID = 1L;

    SyntaxException(String text, String reason) {
        super(Names.quote(text.strip()) + " " + reason);
    }
}
