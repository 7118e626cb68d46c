package dev.vkgen.spec.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A command, such as {@code vkCmdDraw}.
 *
 * <p>Parameter i lies in the 8-byte slot at offset 8i, and an array parameter is a pointer with a fixed length. A
 * {@link Length.Count} may name a parameter that points to the count, as {@code pPropertyCount} does, or a member of
 * a struct that one points to, as {@code pAllocateInfo->commandBufferCount} does.
 *
 * @param result what it returns; of the kind {@code VOID} if nothing
 * @param strides for an array whose elements are not packed, the parameter that holds the bytes from one to the next
 * @param successCodes the primary names of {@code VkResult} constants
 * @param errorCodes the primary names of {@code VkResult} constants
 * @param recording where it may be recorded; null unless it is recorded into a command buffer
 * @param queues the {@code VkQueueFlagBits} constants of which a queue must have one; empty for any queue
 * @param providers what brings it into the API under any of its names, core versions first
 * @param providersByName what brings each of its names, the primary one included
 */
public record Command(
        String name,
        TypeRef result,
        List<Member> parameters,
        Map<String, String> strides,
        List<String> successCodes,
        List<String> errorCodes,
        Level level,
        @Nullable Recording recording,
        List<String> queues,
        List<String> aliases,
        List<Provider> providers,
        Map<String, List<Provider>> providersByName,
        @Nullable Deprecation deprecation,
        Location location) {
    /** The bytes that each parameter takes in {@link #asStruct}. */
    public static final int SLOT = 8;

    /** What a command is dispatched by, as its first parameter says. */
    public enum Level {
        /** It needs no instance. */
        GLOBAL,
        /** An instance or a physical device. */
        INSTANCE,
        /** A device, or a child of one such as a queue or a command buffer. */
        DEVICE
    }

    /** Where a command may be recorded, in relation to a render pass instance or a video coding scope. */
    public enum Scope {
        INSIDE,
        OUTSIDE,
        BOTH
    }

    /**
     * Where a command may be recorded.
     *
     * @param videoCoding {@code OUTSIDE} where the registry does not say
     * @param primary whether into a primary command buffer
     * @param secondary whether into a secondary command buffer
     * @param tasks the registry's words for what it does, such as {@code action} and {@code state}; empty in old releases
     */
    public record Recording(
            Scope renderPass, Scope videoCoding, boolean primary, boolean secondary, List<String> tasks) {
        public Recording {
            tasks = List.copyOf(tasks);
        }
    }

    public Command {
        parameters = List.copyOf(parameters);
        strides = Collections.unmodifiableMap(new TreeMap<>(strides));
        successCodes = List.copyOf(successCodes);
        errorCodes = List.copyOf(errorCodes);
        queues = List.copyOf(queues);
        aliases = List.copyOf(aliases);
        providers = List.copyOf(providers);
        providersByName = Collections.unmodifiableMap(new TreeMap<>(providersByName));
    }

    /** Its parameters as the members of a struct that is named like it. */
    public Struct asStruct() {
        return new Struct(
                name,
                false,
                SLOT * parameters.size(),
                SLOT,
                parameters,
                null,
                List.of(),
                false,
                false,
                aliases,
                providers,
                deprecation,
                location);
    }

    public Optional<Member> parameter(String name) {
        return asStruct().member(name);
    }

    /** The prototype as C, on several lines. */
    public String cDeclaration() {
        StringJoiner c = new StringJoiner(",\n    ", result.name() + " " + name + "(\n    ", ");");
        c.setEmptyValue(result.name() + " " + name + "(void);");
        for (Member parameter : parameters) {
            c.add(parameter.cDeclaration());
        }
        return c.toString();
    }
}
