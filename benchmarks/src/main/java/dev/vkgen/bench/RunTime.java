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
    private static final String FFM = "-Dorg.lwjgl.system.memoryBackend=ffm";

    private RunTime() {}

    static void structs() throws Exception {
        structs("fill", "Fill and read 64 references", 1.1);
        structs("build", "Allocate and build the deferred pass", 1.5);
    }

    private static void structs(String method, String work, double target) throws Exception {
        Jmh ours = new Jmh(Structs.class, method);
        double[] times =
                Jmh.medians(ours, new Jmh(LwjglStructs.class, method), new Jmh(LwjglStructs.class, method, FFM));
        Rows.row(work + ours.allocation(), times[0], "LWJGL as it comes", times[1], target);
        Rows.row("The same", times[0], "LWJGL's FFM back end", times[2], 0.8);
    }

    static void validate() throws Exception {
        double[] pass = Jmh.medians(
                new Jmh(Validation.class, "deferred").warmedFor(4),
                new Jmh(Driver.class, "layered"),
                new Jmh(Driver.class, "bare"));
        Rows.row("Validate the deferred pass", pass[0], "what the Khronos layer adds", pass[1] - pass[2], 0.5);
        double[] sizes = Jmh.medians(
                new Jmh(Validation.class, "large").warmedFor(4), new Jmh(Validation.class, "small").warmedFor(4));
        Rows.row("Validate 80 attachments, subpasses and dependencies", sizes[0], "8 of each", sizes[1], 12);
    }

    static void start() throws Exception {
        List<String> struct = Processes.java(FirstStruct.class, Processes.RUNTIME);
        List<String> validation = Processes.java(FirstValidation.class, Processes.RUNTIME);
        List<String> empty = Processes.java(OpenArena.class, Processes.RUNTIME);
        double[] times = Sides.medians(
                15, () -> Processes.time(struct), () -> Processes.time(validation), () -> Processes.time(empty));
        Rows.row("First struct in a new JVM", times[0], "a `main` that opens an arena", times[2], 2);
        Rows.row("First validation in a new JVM", times[1], "a `main` that opens an arena", times[2], 4);
    }
}
