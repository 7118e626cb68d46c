package dev.vkgen.generator.stub;

import org.jspecify.annotations.Nullable;

/** Something that can write the body of one rule's stub. */
public interface Check {
    /** Adds the statements that give the verdict. */
    void write(StubBody body);

    /** What part of the rule memory cannot show; null if it is decided in full. */
    default @Nullable String note() {
        return null;
    }

    /** Whether some input makes the stub report a violation. One that cannot must not count as a check. */
    default boolean canFail() {
        return true;
    }

    /** False where the walk and the rules of what it visits leave nothing for this rule to say, so reports omit it. */
    default boolean isReported() {
        return true;
    }

    /** Why it can never fail, where that is so, as the reason of an unchecked rule. */
    default String whyNeverFails() {
        return "no input can show a violation";
    }
}
