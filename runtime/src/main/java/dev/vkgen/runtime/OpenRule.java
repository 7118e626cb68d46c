package dev.vkgen.runtime;

/**
 * A rule that applies to the input and was neither found to hold nor found broken.
 *
 * @param reason why not, the first time that it came up
 * @param text the rule, as the release words it
 * @param link where the specification has the rule
 */
public record OpenRule(String vuid, String reason, String text, String link) {
    @Override
    public String toString() {
        return vuid + ": " + reason;
    }
}
