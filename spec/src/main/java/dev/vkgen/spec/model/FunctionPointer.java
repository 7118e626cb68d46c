package dev.vkgen.spec.model;

import java.util.List;

/**
 * The signature of a callback, such as {@code PFN_vkDebugUtilsMessengerCallbackEXT}.
 *
 * @param result what it returns, or what the pointer that it returns points to
 * @param parameters in slots, like those of a {@link Command}
 */
public record FunctionPointer(
        String name, TypeRef result, boolean returnsPointer, List<Member> parameters, Location location) {
    public FunctionPointer {
        parameters = List.copyOf(parameters);
    }
}
