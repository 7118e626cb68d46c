package dev.vkgen.bench.cold;

import com.ctc.wstx.stax.WstxInputFactory;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The floor for generation: passes over every token of a release's two files, and keeps nothing. */
public final class Scan {
    private Scan() {}

    public static void main(String[] args) throws IOException, XMLStreamException {
        long tokens = 0;
        try (InputStream in = Files.newInputStream(Path.of(args[0], "vk.xml"))) {
            for (XMLStreamReader xml = new WstxInputFactory().createXMLStreamReader(in); xml.hasNext(); xml.next()) {
                tokens++;
            }
        }
        try (JsonParser json = new JsonFactory()
                .createParser(Path.of(args[0], "validusage.json").toFile())) {
            while (json.nextToken() != null) {
                tokens++;
            }
        }
        System.out.println(tokens);
    }
}
