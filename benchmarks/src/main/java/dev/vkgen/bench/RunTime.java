package dev.vkgen.bench;

import dev.vkgen.bench.cold.FirstStruct;
import dev.vkgen.bench.cold.FirstValidation;
import dev.vkgen.bench.cold.OpenArena;
import dev.vkgen.bench.warm.Driver;
import dev.vkgen.bench.warm.LwjglStructs;
import dev.vkgen.bench.warm.Structs;
import dev.vkgen.bench.warm.Validation;
import java.util.List;

/** What generated code costs a program. */
final class RunTime {
    private static final int ROUNDS = 3;
    private static final String RUNTIME = "vkgen-runtime";

    private RunTime() {}

    static void structs() throws Exception {
        Jmh fill = new Jmh(Structs.class, "fill");
        double[] filling = Sides.medians(ROUNDS, fill, new Jmh(LwjglStructs.class, "fill"));
        Rows.row(
                "Fill and read 64 references (" + fill.bytes() + " bytes allocated)",
                filling[0],
                "LWJGL",
                filling[1],
                1);
        double[] building =
                Sides.medians(ROUNDS, new Jmh(Structs.class, "build"), new Jmh(LwjglStructs.class, "build"));
        Rows.row("Allocate and build the deferred pass", building[0], "LWJGL on its `MemoryStack`", building[1], 1);
    }

    static void validate() throws Exception {
        double[] pass = Sides.medians(
                ROUNDS,
                new Jmh(Validation.class, "deferred"),
                new Jmh(Driver.class, "layered"),
                new Jmh(Driver.class, "bare"));
        Rows.row("Validate that pass", pass[0], "what the validation layer adds", pass[1] - pass[2], 0.5);
        double[] sizes = Sides.medians(ROUNDS, new Jmh(Validation.class, "large"), new Jmh(Validation.class, "small"));
        Rows.row("Validate 80 attachments, subpasses and dependencies", sizes[0], "8 of each", sizes[1], 12);
    }

    static void start() throws Exception {
        List<String> struct = Processes.java(FirstStruct.class, RUNTIME);
        List<String> validation = Processes.java(FirstValidation.class, RUNTIME);
        List<String> empty = Processes.java(OpenArena.class, RUNTIME);
        double[] times = Sides.medians(
                41, () -> Processes.time(struct), () -> Processes.time(validation), () -> Processes.time(empty));
        Rows.row("First struct in a new JVM", times[0], "a `main` that opens an arena", times[2], 2);
        Rows.row("First validation in a new JVM", times[1], "a `main` that opens an arena", times[2], 4);
    }
}
