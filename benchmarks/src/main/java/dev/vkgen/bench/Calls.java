package dev.vkgen.bench;

import dev.vkgen.bench.cold.DryTriangles;
import dev.vkgen.bench.cold.FirstDevice;
import dev.vkgen.bench.cold.LayeredTriangle;
import dev.vkgen.bench.cold.LwjglFirstDevice;
import dev.vkgen.bench.warm.Draws;
import dev.vkgen.bench.warm.Frames;
import dev.vkgen.bench.warm.LwjglFrames;
import java.nio.file.Path;
import java.util.List;

/** What commands cost, with and without checks. */
final class Calls {
    private Calls() {}

    static void draw() throws Exception {
        Path library = Processes.emptyWorkFolder().resolve("libempty-draw.so");
        Path source = Processes.ROOT.resolve("benchmarks/src/main/c/empty-draw.c");
        Processes.time(List.of("cc", "-O2", "-shared", "-fPIC", "-o", library.toString(), source.toString(), "-ldl"));
        String flag = "-D" + Draws.LIBRARY + "=" + library;
        Jmh ours = new Jmh(Draws.class, "generated", flag);
        double[] times = Jmh.medians(ours, new Jmh(Draws.class, "lwjgl", flag));
        Rows.row("One `vkCmdDraw` into an empty C function" + ours.allocation(), times[0], "LWJGL", times[1], 1);
    }

    static void frame() throws Exception {
        Jmh ours = new Jmh(Frames.class, "plain");
        double[] times = Jmh.medians(ours, new Jmh(LwjglFrames.class, "plain"));
        Rows.row("Record a frame of 1,000 draws and 20 barriers" + ours.allocation(), times[0], "LWJGL", times[1], 1);
    }

    static void checkedFrame() throws Exception {
        Jmh checked = new Jmh(Frames.class, "checked").warmedFor(8);
        double[] times = Jmh.medians(
                checked,
                new Jmh(Frames.class, "layered"),
                new Jmh(Frames.class, "plain"),
                new Jmh(Frames.class, "tenfold").warmedFor(8),
                new Jmh(Frames.class, "plainTenfold").warmedFor(8));
        Rows.row(
                "What `checked()` adds to that frame" + checked.allocation(),
                times[0] - times[2],
                "what the Khronos layer adds",
                times[1] - times[2],
                0.5);
        Rows.row("A checked frame with ten times the draws and objects", times[3], "the usual one", times[0], 12);
        Rows.row("The same, both unchecked", times[4], "the usual one", times[2], 0);
    }

    static void firstDevice() throws Exception {
        List<String> ours = Processes.java(FirstDevice.class, Processes.RUNTIME);
        List<String> theirs = Processes.java(LwjglFirstDevice.class, Processes.LWJGL);
        double[] times = Sides.medians(9, () -> Processes.time(ours), () -> Processes.time(theirs));
        Rows.row("From a new JVM to a created device", times[0], "LWJGL", times[1], 1);
    }

    static void dryRun() throws Exception {
        List<String> dry = Processes.java(DryTriangles.class, Processes.RUNTIME);
        List<String> real = Processes.java(LayeredTriangle.class, Processes.RUNTIME);
        double[] times = Sides.medians(5, () -> Processes.time(dry), () -> Processes.time(real));
        Rows.row(
                "Dry-run the triangle on 25 devices, in a new JVM",
                times[0],
                "one run on the driver under the layer",
                times[1],
                2);
    }
}
