package dev.vkgen.spec.model;

import java.util.List;

/** A named type or API constant. */
public sealed interface Declaration permits Struct, Enumeration, Flags, Handle, Constant {
    String name();

    /** The other names of this declaration, sorted. */
    List<String> aliases();

    /** What brings it into the API under any of its names, core versions first. */
    List<Provider> providers();

    Location location();
}
