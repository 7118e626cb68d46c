package com.example;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lwjgl.util.shaderc.Shaderc.*;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The SPIR-V is kept beside its GLSL, so that the program needs no compiler. This holds the two together. */
class ShadersTest {
    private static final Path SHADERS = Path.of("src/main/resources/com/example");

    @ParameterizedTest
    @ValueSource(strings = {"triangle.vert", "triangle.frag"})
    void theSpirvIsThatOfTheGlsl(String name) throws IOException {
        byte[] compiled = compile(name);
        Path kept = SHADERS.resolve(name + ".spv");
        if (Boolean.getBoolean("shaders.update")) {
            Files.write(kept, compiled);
        }

        assertArrayEquals(compiled, Files.readAllBytes(kept), "Run: mvn test -Dtest=ShadersTest -Dshaders.update");
    }

    private static byte[] compile(String name) throws IOException {
        int kind = name.endsWith(".vert") ? shaderc_vertex_shader : shaderc_fragment_shader;
        long compiler = shaderc_compiler_initialize();
        long result =
                shaderc_compile_into_spv(compiler, Files.readString(SHADERS.resolve(name)), kind, name, "main", 0);
        try {
            assertEquals(0, shaderc_result_get_num_errors(result), shaderc_result_get_error_message(result));
            ByteBuffer code = shaderc_result_get_bytes(result);
            byte[] bytes = new byte[code.remaining()];
            code.get(bytes);
            return bytes;
        } finally {
            shaderc_result_release(result);
            shaderc_compiler_release(compiler);
        }
    }
}
