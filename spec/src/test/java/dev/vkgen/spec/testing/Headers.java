package dev.vkgen.spec.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The C headers of a release, and what the local compiler makes of them. Names come from the headers' own text, so
 * nothing here depends on the registry or its reader. The platform headers are left out, as they need their platforms.
 */
final class Headers {
    private static final String INCLUDES = """
            #define VK_ENABLE_BETA_EXTENSIONS
            #include <vulkan/vulkan.h>
            """;
    private static final String MACROS = """
            #include <stddef.h>
            #include <stdio.h>
            #include <string.h>
            #define TYPE(T) printf(#T "\\t.\\t%zu\\t%zu\\n", 8 * sizeof(T), 8 * _Alignof(T));
            #define MEMBER(T, m) printf(#T "\\t" #m "\\t%zu\\t%zu\\n", 8 * sizeof(((T *) 0)->m), 8 * offsetof(T, m));
            #define BITS(T, m) { T v; memset(&v, 0, sizeof v); v.m = -1; bits(#T "\\t" #m, (unsigned char *) &v, sizeof v); }
            #define SIGNED(T, c) printf(#T "\\t" #c "\\t%lld\\n", (long long) c);
            #define UNSIGNED(T, c) printf(#T "\\t" #c "\\t%llu\\n", (unsigned long long) c);
            static void bits(const char *name, const unsigned char *bytes, size_t size) {
                size_t count = 0, last = 0;
                for (size_t i = 0; i < 8 * size; i++) if (bytes[i / 8] >> i % 8 & 1) count++, last = i;
                printf("%s\\t%zu\\t%zu\\n", name, count, last + 1 - count);
            }
            """;
    private static final Pattern STRUCT = Pattern.compile("typedef (?:struct|union) (Vk\\w+) \\{([^}]*)}");
    private static final Pattern MEMBER = Pattern.compile("(\\w+)(?:\\[[^;]*])?\\s*(:\\s*\\d+)?;");
    private static final Pattern ENUM = Pattern.compile("typedef enum (Vk\\w+) \\{([^}]*)}");
    private static final Pattern CONSTANT = Pattern.compile("(VK_\\w+) =");
    private static final Pattern WIDE_CONSTANT = Pattern.compile("static const (Vk\\w+) (VK_\\w+) =");

    private final Path include;

    private Headers(Path include) {
        this.include = include;
    }

    /** Looks where {@code scripts/fetch-releases} puts them, in a checkout that holds the release, and in the system. */
    static Optional<Headers> find(String release) throws IOException {
        Path registry = Shared.vkXml(release).getParent();
        String version = "#define VK_HEADER_VERSION " + release.substring(release.lastIndexOf('.') + 1);
        for (Path include : List.of(
                Shared.KEPT.resolve("headers/" + release + "/include"),
                registry.resolveSibling("include"),
                Path.of(System.getenv().getOrDefault("VULKAN_SDK", "/usr"), "include"),
                Path.of("/usr/local/include"),
                Path.of("/usr/include"))) {
            Path core = include.resolve("vulkan/vulkan_core.h");
            if (Files.exists(core) && Files.readAllLines(core).contains(version)) {
                return Optional.of(new Headers(include));
            }
        }
        return Optional.empty();
    }

    /** The rows of {@code layouts.tsv} or {@code enums.tsv}, from a program that is built in the given folder. */
    List<String> rows(String table, Path folder) throws IOException {
        String compiler = Shared.program("cc").toString();
        Files.writeString(folder.resolve("names.c"), INCLUDES);
        String declarations = Tools.run(folder, compiler, "-E", "-P", "-I" + include, "names.c");
        List<String> statements = table.equals("layouts.tsv") ? layouts(declarations) : constants(declarations);
        Files.writeString(
                folder.resolve("rows.c"),
                INCLUDES + MACROS + "int main(void) {\n" + String.join("\n", statements) + "\n}\n");
        Tools.run(folder, compiler, "-std=c11", "-w", "-I" + include, "-o", "rows", "rows.c");
        return Tools.run(folder, folder.resolve("rows").toString()).lines().toList();
    }

    private static List<String> layouts(String declarations) {
        List<String> statements = new ArrayList<>();
        for (Matcher struct = STRUCT.matcher(declarations); struct.find(); ) {
            statements.add("TYPE(" + struct.group(1) + ")");
            for (Matcher member = MEMBER.matcher(struct.group(2)); member.find(); ) {
                String macro = member.group(2) == null ? "MEMBER(" : "BITS(";
                statements.add(macro + struct.group(1) + ", " + member.group(1) + ")");
            }
        }
        return statements;
    }

    private static List<String> constants(String declarations) {
        List<String> statements = new ArrayList<>();
        for (Matcher type = ENUM.matcher(declarations); type.find(); ) {
            for (Matcher constant = CONSTANT.matcher(type.group(2)); constant.find(); ) {
                if (!constant.group(1).contains("_MAX_ENUM")) {
                    statements.add("SIGNED(" + type.group(1) + ", " + constant.group(1) + ")");
                }
            }
        }
        for (Matcher constant = WIDE_CONSTANT.matcher(declarations); constant.find(); ) {
            statements.add("UNSIGNED(" + constant.group(1) + ", " + constant.group(2) + ")");
        }
        return statements;
    }
}
