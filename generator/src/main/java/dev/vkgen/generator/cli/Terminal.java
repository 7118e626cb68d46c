package dev.vkgen.generator.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vkgen.spec.model.SpecException;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The outside of the process: results, messages and variables. As a consumer, it takes messages. */
class Terminal implements Consumer<String> {
    static final int OUT = 1;
    static final int ERR = 2;

    private final OutputStream out;
    private final OutputStream err;
    private final Map<String, String> environment;

    Terminal(OutputStream out, OutputStream err, Map<String, String> environment) {
        this.out = out;
        this.err = err;
        this.environment = environment;
    }

    /** Goes round {@code System.out}, which would hide a full disk. */
    static Terminal ofProcess() {
        return new Terminal(
                new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err), System.getenv());
    }

    Map<String, String> environment() {
        return environment;
    }

    /** Whether results may have colours. */
    boolean colour() {
        return environment.getOrDefault("NO_COLOR", "").isEmpty() && capable(OUT);
    }

    /** Whether a stream goes to a terminal that can do more than print lines. */
    boolean capable(int descriptor) {
        return !"dumb".equals(environment.get("TERM")) && isTerminal(descriptor);
    }

    /** Writes a result. A reader that has had enough, such as {@code head}, is no fault. */
    void print(String result) {
        try {
            out.write(encode(result, OUT));
            out.flush();
        } catch (IOException e) {
            if (!isClosedPipe(e)) {
                throw new SpecException("Cannot write the result: " + e.getMessage() + ".", e);
            }
        }
    }

    /** Writes a message. It may quote a registry or a server, so it cannot carry escape sequences. */
    @Override
    public void accept(String message) {
        char[] chars = message.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (Character.isISOControl(chars[i]) && chars[i] != '\n' && chars[i] != '\t') {
                chars[i] = '?';
            }
        }
        status(new String(chars) + "\n");
    }

    void warn(List<String> warnings) {
        for (String warning : warnings) {
            accept("vkgen: warning: " + warning);
        }
    }

    /** Writes to standard error as it is. */
    void status(String text) {
        try {
            err.write(encode(text, ERR));
            err.flush();
        } catch (IOException e) {
            // There is nowhere left to say so.
        }
    }

    /** Java can only ask of standard input and output together, so ask Linux where there is one. */
    boolean isTerminal(int descriptor) {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException e) {
            return descriptor == OUT ? hasConsole() : hasConsole() || System.getProperty("sun.stderr.encoding") != null;
        }
    }

    /** From Java 22 to 24 there is a console even when output is redirected, and a new method tells. */
    @SuppressWarnings("SystemConsoleNull") // It is null on Java 17, which the command also runs on.
    private static boolean hasConsole() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }

    /** Files and pipes get UTF-8 whatever the locale. A terminal gets what it can show. */
    private byte[] encode(String text, int descriptor) {
        byte[] utf8 = text.getBytes(UTF_8);
        if (utf8.length == text.length() || !isTerminal(descriptor)) {
            return utf8;
        }
        String name = System.getProperty("stdout.encoding", System.getProperty("sun.stdout.encoding", "UTF-8"));
        return Charset.isSupported(name) ? text.getBytes(Charset.forName(name)) : utf8;
    }

    /** Only the message tells, and the C library translates it, so break a pipe of our own to learn its words. */
    private static boolean isClosedPipe(IOException fault) {
        String message = String.valueOf(fault.getMessage());
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
        } catch (IOException closed) {
            if (message.equals(closed.getMessage())) {
                return true;
            }
        }
        return message.contains("pipe");
    }
}
