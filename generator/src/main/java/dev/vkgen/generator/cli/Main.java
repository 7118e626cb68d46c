package dev.vkgen.generator.cli;

import dev.vkgen.generator.grammar.phrase.PhraseTable;
import dev.vkgen.spec.model.SpecException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.InvalidPathException;

/** The entry point of the {@code vkgen} command. */
public final class Main {
    /** {@code EX_SOFTWARE}. The JVM's own status for an uncaught exception, 1, would read as a failed check. */
    private static final int OUR_FAULT = 70;

    private Main() {}

    public static void main(String[] args) {
        if (args.length > 0 && args[0].equals("generate")) {
            readPhrasesMeanwhile();
        }
        System.exit(run(args, Terminal.ofProcess()));
    }

    /** Parsing the command line takes as long as this, and leaves the other processors idle. */
    private static void readPhrasesMeanwhile() {
        // A subclass, since a first lambda would delay this thread.
        Thread reader = new Thread("vkgen-phrases") {
            @Override
            public void run() {
                PhraseTable.standard();
            }
        };
        reader.setDaemon(true);
        reader.start();
    }

    static int run(String[] args, Terminal terminal) {
        try {
            return CommandLineParser.run(args, terminal);
        } catch (SpecException e) {
            terminal.accept("vkgen: " + e.getMessage());
            return Subcommand.BAD_INPUT;
        } catch (InvalidPathException e) {
            terminal.accept("vkgen: '" + e.getInput() + "' cannot be a path here: " + e.getReason()
                    + ". Accents need a UTF-8 locale, such as LC_ALL=C.UTF-8.");
            return Subcommand.BAD_INPUT;
        } catch (OutOfMemoryError e) {
            terminal.accept("vkgen: Out of memory. Give Java more, for example with JAVA_TOOL_OPTIONS=-Xmx1g.");
            return Subcommand.BAD_INPUT;
        } catch (RuntimeException | Error e) {
            StringWriter trace = new StringWriter();
            e.printStackTrace(new PrintWriter(trace));
            terminal.accept("vkgen: This is a fault in vkgen. Please report it with the lines below.\n" + trace);
            return OUR_FAULT;
        }
    }
}
