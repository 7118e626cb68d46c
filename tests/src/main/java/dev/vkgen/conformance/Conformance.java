package dev.vkgen.conformance;

import dev.vkgen.harness.Bindings;
import dev.vkgen.harness.StructWriter;
import dev.vkgen.runtime.Validator;
import dev.vkgen.spec.RegistryReader;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.SpecException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.foreign.Arena;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Runs a folder of cases through generated code. {@code scripts/conformance} starts it. */
public final class Conformance {
    private Conformance() {}

    /** Takes the folder of the cases and the {@code vk.xml} of the release. Exits with 1 if a case is unexplained. */
    public static void main(String[] args) {
        try {
            Tally tally = run(Path.of(args[0]), RegistryReader.read(Path.of(args[1])));
            System.out.println(tally);
            System.exit(tally.unexplained().isEmpty() ? 0 : 1);
        } catch (NoSuchFileException e) {
            System.err.println(
                    e.getFile() + " is missing. Name a folder with *.jsonl, devices.json and hardware.json.");
        } catch (IOException | UncheckedIOException | IllegalArgumentException | SpecException e) {
            System.err.println(e.getMessage());
        }
        System.exit(2);
    }

    /** Generates and compiles the structs that the cases need, and validates each case. */
    public static Tally run(Path folder, Registry registry) throws IOException {
        List<Case> cases = read(folder, new CaseDevices(folder, registry));
        Set<String> includes = new TreeSet<>(Set.of("render-pass"));
        for (Case witness : cases) {
            includes.add(witness.type());
            addChained(witness.value(), includes);
        }
        Bindings bindings = Bindings.of(registry, includes.toArray(String[]::new));

        Map<String, Validator> validators = new HashMap<>();
        Tally tally = new Tally(Deviations.KNOWN);
        for (Case witness : cases) {
            try (Arena arena = Arena.ofConfined()) {
                Validator validator =
                        validators.computeIfAbsent(witness.device(), key -> bindings.validator(witness.description()));
                long address = StructWriter.literal(registry, arena).write(witness.type(), witness.value());
                tally.add(witness, validator.validate(bindings.view(witness.type(), address)));
            } catch (IllegalArgumentException | ClassCastException e) {
                throw new IllegalArgumentException(
                        "Mend the case " + witness.id() + " or its device: " + e.getMessage(), e);
            }
        }
        return tally;
    }

    private static List<Case> read(Path folder, CaseDevices devices) throws IOException {
        List<Case> cases = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(path -> path.toString().endsWith(".jsonl"))
                    .sorted()
                    .toList()) {
                List<String> lines = Files.readAllLines(file);
                for (int i = 0; i < lines.size(); i++) {
                    String line = lines.get(i).replace("\uFEFF", "");
                    try {
                        if (!line.isBlank()) {
                            cases.add(Case.parse(line, devices));
                        }
                    } catch (UncheckedIOException | IllegalArgumentException | ClassCastException e) {
                        throw new IllegalArgumentException(
                                file + ":" + (i + 1) + ": mend this line, which is not a case: " + e.getMessage(), e);
                    }
                }
            }
        }
        if (cases.isEmpty()) {
            throw new IllegalArgumentException(folder + " has no case. Name a folder with *.jsonl files.");
        }
        return cases;
    }

    private static void addChained(Object value, Set<String> structs) {
        if (value instanceof Map<?, ?> members) {
            if (members.get("$type") instanceof String type) {
                structs.add(type);
            }
            members.values().forEach(member -> addChained(member, structs));
        } else if (value instanceof List<?> elements) {
            elements.forEach(element -> addChained(element, structs));
        }
    }
}
