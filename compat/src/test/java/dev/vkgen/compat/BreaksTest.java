package dev.vkgen.compat;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of break is found, and each harmless change is let through. */
class BreaksTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            class A { public void on() {} }                 | class A {}                                                              | METHOD_REMOVED
            class A { public static class B {} }            | class A {}                                                              | CLASS_REMOVED
            class A { public static class B {} }            | class A { static class B {} }                                           | A$B
            class A { public int on() { return 0; } }       | class A { public long on() { return 0; } }                              | RETURN_TYPE
            class A { public static final int B = 1; }      | class A {}                                                              | FIELD_REMOVED
            class A {}                                      | final class A {}                                                        | NOT_EXTENDABLE
            interface A {}                                  | interface A { void on(); }                                              | METHOD_ADDED_TO_INTERFACE
            interface A {}                                  | interface A { default void on() {} }                                    |
            sealed interface A { record B() implements A {} } | sealed interface A { int c(); record B() implements A { public int c() { return 0; } } } |
            sealed interface A { sealed interface B extends A {} enum C implements B {} } | sealed interface A { int ordinal(); sealed interface B extends A {} enum C implements B {} } |
            sealed interface A { non-sealed interface B extends A {} } | sealed interface A { int c(); non-sealed interface B extends A {} } | METHOD_ADDED_TO_INTERFACE
            class A extends B { A() {} } class B { protected void on() {} } | class A extends B { A() {} } class B {}                 |
            class A extends B { A() {} } class B { public final void on() {} } | class A extends B { A() {} } class B {}              | A
            record A(int b)  {}                             | record A(int b, int c) { public A(int b) { this(b, 0); } }              | components
            sealed interface A { record B() implements A {} } | sealed interface A { record B() implements A {} record C() implements A {} } | cases
            class A { public A(@Nullable String b) {} }     | class A { public A(@Nullable String b) {} public A(byte... b) {} }      | also fits
            class A { public A(Runnable b) {} }             | class A { public A(Runnable b) {} public A(AutoCloseable b) {} }        | also fits
            class A { public A(@Nullable String b) {} }     | class A { public A(@Nullable String b) {} public A(int b) {} }          |
            class A { public A(String b) {} }               | class A { public A(String b) {} public A(byte[] b) {} }                 |
            class A { public A(@Nullable Long b) {} public A(Byte b) {} } | class A { public A(Long b) {} public A(Byte b) {} public A(int[] b) {} } |
            class A extends Random {}                       | class A {}                                                              | no longer inherited
            class A { void on() {} }                        | class A { public void off() {} }                                        |
            """)
    void javaApi(String before, String after, @Nullable String expected) throws Exception {
        List<String> breaks = api("before", before).breaksIn(api("after", after), name -> true);

        if (expected == null) {
            assertThat(breaks).isEmpty();
        } else {
            assertThat(breaks).anyMatch(line -> line.contains(expected));
        }
    }

    @Test
    void aJsonKeyMayNotGoOrChangeItsKind() throws IOException {
        String before = "{\"a\": [{\"b\": 1, \"c\": null, \"d\": null}]}";
        String after = "{\"a\": [{\"b\": \"1\", \"d\": true, \"e\": 1}], \"c\": null}";

        assertThat(Surfaces.lost("it", Surfaces.jsonKeys(before), Surfaces.jsonKeys(after)))
                .containsExactly("it has lost .a[].b as a number", "it has lost .a[].c");
    }

    @Test
    void aFlagMayNotGrowALongerName() throws IOException {
        assertThat(Surfaces.lost("it", Surfaces.flags("-h, --out=DIR"), Surfaces.flags("[-h] --output=DIR --all")))
                .containsExactly("it has lost --out");
    }

    @Test
    void aParameterMayGainAPropertyButNotLoseItOrItsDefault() throws IOException {
        String plain = goal("<skip implementation=\"boolean\" default-value=\"false\"/>");
        String withProperty = plain.replace("/>", ">${vkgen.skip}</skip>");

        assertThat(Surfaces.goals(withProperty)).containsAll(Surfaces.goals(plain));
        assertThat(Surfaces.lost("it", Surfaces.goals(withProperty), Surfaces.goals(plain.replace("false", "true"))))
                .hasSize(2);
    }

    private static String goal(String configuration) {
        return "<mojo><goal>generate</goal><configuration>" + configuration + "</configuration></mojo>";
    }

    private JavaApi api(String name, String declaration) throws Exception {
        Path sources = Files.createDirectory(folder.resolve(name));
        Files.writeString(
                sources.resolve("A.java"),
                "package p; import java.util.*; import org.jspecify.annotations.*; public " + declaration);
        return Jars.compile(
                sources,
                List.of(Path.of(Nullable.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())));
    }
}
