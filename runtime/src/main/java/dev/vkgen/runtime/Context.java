package dev.vkgen.runtime;

import java.util.Optional;

/** Where a stub gives its verdict. A stub that says nothing has found that its rule holds. Valid during the call. */
public interface Context {
    /**
     * Reports that the rule is broken.
     *
     * @param member the member at fault, relative to the struct in hand, as in {@code pColorAttachments[0].layout} or
     *     {@code pNext<VkMemoryBarrier2>.srcStageMask}; empty for the struct as a whole. Its value joins the finding.
     */
    Violation violation(String member);

    /** Reports that the input does not settle the rule, as in {@code needs the enclosing render pass}. */
    void undecided(String reason);

    /** Reports that the rule has no check. */
    void unchecked(String reason);

    /** The nearest struct of a type through which the validator reached the one in hand. */
    <T extends Struct> Optional<T> enclosing(Class<T> type);

    Device device();

    /** Adds details to a violation that has been reported. */
    interface Violation {
        /** Shows the value of a further member, named as for {@link Context#violation}. */
        Violation member(String member);

        /** Shows a value from elsewhere, such as a limit. */
        Violation value(String name, Object value);

        /** Says what the values conflict with. */
        Violation conflict(String conflict);

        /** Names a feature, extension or core version that would allow the use. */
        Violation allowedBy(String name);
    }
}
