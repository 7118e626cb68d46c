package dev.vkgen.runtime;

/**
 * The valid-usage stubs of one struct or command. To change a rule, extend the generated class, such as {@code
 * VkAttachmentReference2Rules}, override the method named after the rule, and pass an instance to {@link
 * Validator#with}. It may be called from many threads at once.
 */
public interface Rules {
    /** The C name of the struct or command that these rules check. */
    String structName();
}
