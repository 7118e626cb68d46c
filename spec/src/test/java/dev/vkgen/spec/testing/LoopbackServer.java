package dev.vkgen.spec.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A web server or proxy on the loopback address. It writes raw bytes, so it can misbehave in any way. */
public final class LoopbackServer implements AutoCloseable {
    private final ServerSocket socket;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Request> requests = new CopyOnWriteArrayList<>();
    private volatile Handler handler = request -> request.status(404);

    /** Answers one request. The connection closes when it returns. */
    public interface Handler {
        void answer(Request request) throws IOException, InterruptedException;
    }

    /** A request, with the names of its headers in lower case, and the means to answer it. */
    public record Request(String method, String target, Map<String, String> headers, OutputStream out) {
        public void status(int status, String... headers) throws IOException {
            StringBuilder head = new StringBuilder("HTTP/1.1 " + status + " Status\r\nConnection: close\r\n");
            for (String header : headers) {
                head.append(header).append("\r\n");
            }
            out.write((head + "\r\n").getBytes(UTF_8));
        }

        public void send(byte[] body) throws IOException {
            status(200, "Content-Length: " + body.length);
            out.write(body);
        }

        /** The last part of the path. */
        public String file() {
            return target.substring(target.lastIndexOf('/') + 1);
        }

        /** Sends the file of the requested name from a folder. */
        public void sendFrom(Path folder) throws IOException {
            send(Files.readAllBytes(folder.resolve(file())));
        }
    }

    public LoopbackServer() {
        try {
            socket = new ServerSocket(0, 50, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        threads.execute(this::accept);
    }

    public void answer(Handler handler) {
        this.handler = handler;
    }

    public int port() {
        return socket.getLocalPort();
    }

    public String url() {
        return "http://127.0.0.1:" + port();
    }

    public List<Request> requests() {
        return List.copyOf(requests);
    }

    @Override
    public void close() throws IOException {
        socket.close();
        threads.shutdownNow();
    }

    private void accept() {
        try {
            while (true) {
                Socket client = socket.accept();
                threads.execute(() -> serve(client));
            }
        } catch (IOException e) {
            // The server was closed.
        }
    }

    private void serve(Socket client) {
        try (client) {
            BufferedReader in = new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8));
            String first = in.readLine();
            if (first == null) {
                return;
            }
            Map<String, String> headers = new HashMap<>();
            for (String line = in.readLine(); line != null && !line.isEmpty(); line = in.readLine()) {
                String[] header = line.split(":\\s*", 2);
                headers.put(header[0].toLowerCase(Locale.ROOT), header[1]);
            }
            String[] words = first.split(" ", -1);
            Request request = new Request(words[0], words[1], headers, client.getOutputStream());
            requests.add(request);
            handler.answer(request);
        } catch (IOException | InterruptedException e) {
            // The client gave up, which is what some tests want, or the server was closed.
        }
    }
}
