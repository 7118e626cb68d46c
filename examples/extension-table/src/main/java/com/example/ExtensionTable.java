package com.example;

import dev.vkgen.spec.RegistryReader;
import dev.vkgen.spec.locate.ReleaseLocator;
import dev.vkgen.spec.model.Extension;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.SpecException;
import java.util.Objects;
import java.util.stream.Collectors;

/** Prints the structs that each extension adds, as a Markdown table. */
public final class ExtensionTable {
    private ExtensionTable() {}

    public static void main(String[] args) {
        String spec = args.length > 0 ? args[0] : "installed";
        try {
            ReleaseLocator locator =
                    ReleaseLocator.builder().messages(System.err::println).build();
            Registry registry = RegistryReader.read(locator.locate(spec).vkXml());
            print(registry);
        } catch (SpecException e) {
            System.err.println(e.getMessage());
            System.exit(2);
        }
    }

    private static void print(Registry registry) {
        System.out.println("# Structs by extension in Vulkan " + registry.version() + "\n");
        System.out.println("| Extension | Promoted to | Structs, with their bytes |\n|---|---|---|");
        for (Extension extension : registry.extensions()) {
            String structs = extension.types().stream()
                    .flatMap(name -> registry.struct(name).stream())
                    .map(struct -> struct.name() + " (" + struct.size() + ")")
                    .collect(Collectors.joining(", "));
            if (!structs.isEmpty()) {
                String promotedTo = Objects.requireNonNullElse(extension.promotedTo(), "-");
                System.out.println("| " + extension.name() + " | " + promotedTo + " | " + structs + " |");
            }
        }
    }
}
