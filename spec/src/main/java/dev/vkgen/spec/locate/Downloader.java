package dev.vkgen.spec.locate;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import dev.vkgen.spec.model.Version;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Brings a release into the cache. Nothing gets there before it is verified. */
final class Downloader {
    private final Mirror mirror;
    private final HttpFetcher fetcher;
    private final ReleaseCache cache;
    private final Consumer<String> messages;

    Downloader(Mirror mirror, HttpFetcher fetcher, ReleaseCache cache, Consumer<String> messages) {
        this.mirror = mirror;
        this.fetcher = fetcher;
        this.cache = cache;
        this.messages = messages;
    }

    /** The exception's message names the URL that failed. */
    LocatedRelease download(Version version, @Nullable String digest) throws DownloadException {
        Pin pin = Pin.all().get(version);
        String folder = Urls.display(mirror.url(version, LocatedRelease.VK_XML).resolve("."));
        messages.accept("Downloading Vulkan " + version + " from " + folder);
        Path staging = null;
        try {
            staging = cache.stage();
            Path vkXml = fetch(version, pin, staging.resolve(LocatedRelease.VK_XML));
            Path validUsage = fetch(version, pin, staging.resolve(LocatedRelease.VALID_USAGE));
            LocatedRelease staged = new LocatedRelease(vkXml, validUsage, Origin.CACHE);
            String flaw = pin == null ? flawOfUnpinned(version, staged, validUsage) : null;
            if (flaw == null && digest != null && !staged.digest().equals(digest)) {
                flaw = "the files have the digest " + staged.digest() + ", not the expected " + digest;
            }
            if (flaw != null) {
                throw DownloadException.lasting(folder + ": " + flaw);
            }
            LocatedRelease release = cache.commit(staging, version, pin != null);
            if (pin == null && digest == null) {
                String found = release.digest();
                messages.accept("This vkgen has no pin for Vulkan " + version + ", so the download is not verified."
                        + " To pin it in your build, add <digest>" + found + "</digest> to the plugin's configuration,"
                        + " or pass --digest " + found + ".");
            }
            return release;
        } catch (IOException e) {
            throw DownloadException.lasting("storing it in " + cache.folder() + ": " + e
                    + "; set VKGEN_CACHE to a folder that you can write to");
        } finally {
            if (staging != null) {
                ReleaseCache.discard(staging);
            }
        }
    }

    private Path fetch(Version version, @Nullable Pin pin, Path target) throws IOException, DownloadException {
        String name = target.getFileName().toString();
        URI url = mirror.url(version, name);
        try {
            fetcher.fetch(url, target);
        } catch (DownloadException e) {
            throw DownloadException.lasting(Urls.display(url) + ": " + e.getMessage());
        }
        if (pin != null && !pin.matches(target)) {
            throw DownloadException.lasting(Urls.display(url) + ": not the released file; its git blob id is "
                    + Hashes.gitBlobId(target) + ", and the pin says " + pin.blobId(name));
        }
        return target;
    }

    /** With no pin to go by, at least keep a login page, half a file or another release out of the cache. */
    private static @Nullable String flawOfUnpinned(Version version, LocatedRelease release, Path validUsage)
            throws IOException {
        String xml = Files.readString(release.vkXml(), StandardCharsets.ISO_8859_1);
        Version header = StatedVersion.ofVkXml(release.vkXml());
        if (header == null || !xml.stripTrailing().endsWith("</registry>")) {
            return "vk.xml is not a whole Vulkan registry";
        }
        if (StatedVersion.ofValidUsage(validUsage) == null || !isWholeJson(validUsage)) {
            return "validusage.json is not a whole file of valid-usage rules";
        }
        boolean same = version.equals(header) || version.equals(StatedVersion.of(release));
        return same ? null : "the files are those of Vulkan " + header;
    }

    private static boolean isWholeJson(Path file) throws IOException {
        try (JsonParser json = new JsonFactory().createParser(file.toFile())) {
            json.nextToken();
            json.skipChildren();
            return json.nextToken() == null;
        } catch (JsonProcessingException e) {
            return false;
        }
    }
}
