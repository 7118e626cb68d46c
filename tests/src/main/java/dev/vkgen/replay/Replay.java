package dev.vkgen.replay;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.vkgen.harness.Bindings;
import dev.vkgen.harness.Json;
import dev.vkgen.spec.RegistryReader;
import dev.vkgen.spec.model.SpecException;
import java.io.BufferedReader;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.foreign.Arena;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** Gives a verdict on each call of a file of recorded programs. */
public final class Replay {
    /** The release under which the programs were recorded. */
    public static final String RELEASE = "1.4.363";

    private static final int FAILURES_SHOWN = 8;

    private final Bindings bindings;
    private final Path traces;
    private final List<String> failures = new ArrayList<>();

    /** The bindings are those of {@link Bindings#everything}. */
    public Replay(Bindings bindings, Path traces) {
        this.bindings = bindings;
        this.traces = traces;
    }

    /** Takes the file, and any programs or calls to show. What could not be checked goes to standard error. */
    public static void main(String[] args) {
        try {
            if (args.length == 0) {
                throw new IllegalArgumentException("Name a *.jsonl or *.jsonl.gz of recorded programs.");
            }
            Path traces = Path.of(args[0]);
            Replay replay = new Replay(Bindings.everything(RegistryReader.read(vkXml(traces))), traces);
            if (args.length == 1) {
                replay.print(new FileOutputStream(FileDescriptor.out), verdict -> {});
            } else {
                replay.show(List.of(args).subList(1, args.length));
            }
            replay.failures.stream().limit(FAILURES_SHOWN).forEach(System.err::println);
            if (replay.failures.size() > FAILURES_SHOWN) {
                System.err.println("In all, " + replay.failures.size() + " calls or lines could not be checked.");
            }
            return;
        } catch (NoSuchFileException e) {
            System.err.println(e.getFile() + " is missing. Name a file of programs with hardware.json beside it.");
        } catch (IOException | UncheckedIOException | IllegalArgumentException | SpecException e) {
            System.err.println(e.getMessage());
        }
        System.exit(2);
    }

    private static Path vkXml(Path traces) {
        String searchPath = System.getenv().getOrDefault("VKGEN_SPEC_PATH", "");
        return Stream.concat(
                        Stream.of(searchPath.split(File.pathSeparator, -1))
                                .filter(folder -> !folder.isEmpty())
                                .map(Path::of),
                        Stream.of(traces.toAbsolutePath().resolveSibling("../registry"), Path.of("../shared/registry")))
                .map(folder -> folder.resolve(RELEASE))
                .filter(folder -> Files.exists(folder.resolve("validusage.json")))
                .map(folder -> folder.resolve("vk.xml"))
                .filter(Files::exists)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("The programs need release " + RELEASE
                        + ": put its folder in one that VKGEN_SPEC_PATH names."));
    }

    /** What went wrong with lines that are no programs, and with calls that could not be checked. */
    public List<String> failures() {
        return List.copyOf(failures);
    }

    /** Writes a line of JSON for each call, and hands each verdict on. */
    public void print(OutputStream out, Consumer<Verdict> listener) throws IOException {
        try (JsonGenerator json = new JsonFactory().createGenerator(out).setRootValueSeparator(null)) {
            run(program -> true, verdict -> {
                write(json, verdict);
                listener.accept(verdict);
            });
        }
    }

    private void show(List<String> places) throws IOException {
        run(program -> places.stream().anyMatch(place -> (place + "#").startsWith(program + "#")), verdict -> {
            boolean named = places.contains(verdict.place());
            if (named || places.contains(verdict.program())) {
                System.out.println(verdict.place() + " " + verdict.command() + " " + verdict.arguments());
                verdict.violations().forEach(System.out::println);
            }
            if (named) {
                verdict.open().forEach(rule -> System.out.println("  open " + rule));
            }
        });
    }

    private void run(Predicate<String> wanted, Consumer<Verdict> listener) throws IOException {
        try (Arena arena = Arena.ofConfined();
                BufferedReader lines = open()) {
            Hardware hardware = new Hardware(bindings, traces.resolveSibling("hardware.json"), arena);
            int number = 0;
            for (String line; (line = lines.readLine()) != null; ) {
                number++;
                if (!line.isBlank()) {
                    run(line, traces + ":" + number, hardware, wanted, listener);
                }
            }
        }
    }

    private void run(
            String line, String where, Hardware hardware, Predicate<String> wanted, Consumer<Verdict> listener) {
        Map<String, Object> recorded;
        try {
            recorded = Json.parse(line);
        } catch (UncheckedIOException | ClassCastException e) {
            recorded = Map.of();
        }
        if (!(recorded.get("id") instanceof String id && recorded.get("calls") instanceof List<?> calls)) {
            failures.add(where + ": mend this line, which is not a program: it needs \"id\" and \"calls\".");
        } else if (wanted.test(id)) {
            Program program = new Program(id, bindings, hardware, failures::add);
            for (int index = 0; index < calls.size(); index++) {
                listener.accept(program.play(index, calls.get(index)));
            }
        }
    }

    private BufferedReader open() throws IOException {
        InputStream in = Files.newInputStream(traces);
        return new BufferedReader(
                new InputStreamReader(traces.toString().endsWith(".gz") ? new GZIPInputStream(in) : in, UTF_8));
    }

    private static void write(JsonGenerator json, Verdict verdict) {
        try {
            json.writeStartObject();
            json.writeStringField("trace", verdict.program());
            json.writeNumberField("call", verdict.index());
            write(json, "violations", verdict.violatedIds());
            write(json, "open", verdict.openIds());
            json.writeEndObject();
            json.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void write(JsonGenerator json, String name, Collection<String> ids) throws IOException {
        json.writeArrayFieldStart(name);
        for (String id : ids) {
            json.writeString(id);
        }
        json.writeEndArray();
    }
}
