package dev.vkgen.compat;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Lets the released build write an output folder and a cache, and the current one take them over. */
final class StoredFiles {
    private static final String VERSION = "1.9.999";
    private static final String VK_XML = """
            <registry>
              <types>
                <type category="define">#define <name>VK_HEADER_VERSION</name> 999</type>
                <type category="define">#define <name>VK_HEADER_VERSION_COMPLETE</name> VK_MAKE_API_VERSION(0, 1, 9, VK_HEADER_VERSION)</type>
              </types>
              <feature api="vulkan" name="VK_VERSION_1_0" number="1.0"/>
            </registry>
            """;
    private static final String RULES = """
            {"version info": {"schema version": 2, "api version": "%s"}, "validation": {}}
            """.formatted(VERSION);

    private StoredFiles() {}

    static List<String> manifest(Build released, Build current, String release) throws IOException {
        Path out = released.work().resolve("taken-over");
        String generate = "generate --spec " + release + " --package vk --include ";
        released.require(generate + "VkExtent2D,VkViewport --out", out);
        Path own = Files.writeString(out.resolve("vk/Own.java"), "class Own {}");

        Build.Run run = current.vkgen(generate + "VkExtent2D --out", out);

        List<String> breaks = new ArrayList<>();
        if (run.status() != 0 || run.messages().matches("(?is).*\\b(warning|edits|edited)\\b.*")) {
            breaks.add("The released build's output is not taken over cleanly: " + run.messages());
        }
        if (Files.exists(out.resolve("vk/VkViewport.java")) || !Files.exists(own)) {
            breaks.add("The released build's manifest no longer decides which files are deleted.");
        }
        return breaks;
    }

    static List<String> cache(Build released, Build current) throws IOException {
        Path cache = released.work().resolve("cache");
        HttpServer mirror =
                HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        mirror.createContext("/", exchange -> {
            byte[] body = (exchange.getRequestURI().getPath().endsWith(".xml") ? VK_XML : RULES).getBytes(UTF_8);
            exchange.sendResponseHeaders(200, body.length);
            try (OutputStream out = exchange.getResponseBody()) {
                out.write(body);
            }
        });
        String export = "export --include all --spec " + VERSION;
        mirror.start();
        try {
            released.require(
                    export + " --mirror http://127.0.0.1:" + mirror.getAddress().getPort() + " --cache", cache);
        } finally {
            mirror.stop(0);
        }
        Build.Run run = current.vkgen(export + " --offline --cache", cache);
        return run.status() == 0 ? List.of() : List.of("The released build's cache is not read: " + run.messages());
    }
}
