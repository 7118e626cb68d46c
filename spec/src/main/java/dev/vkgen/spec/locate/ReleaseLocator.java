package dev.vkgen.spec.locate;

import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.model.Version;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the release that a user names, and never another in its place. Immutable, and safe for many threads and
 * processes that share a cache.
 *
 * <p>The environment supplies what the builder does not: {@code VKGEN_SPEC_PATH}, {@code VKGEN_CACHE},
 * {@code VKGEN_MIRROR}, {@code VKGEN_OFFLINE}, {@code VULKAN_SDK} and the usual proxy variables.
 */
public final class ReleaseLocator {
    private static final String SHA_256 = "sha256:";

    private final Map<String, String> environment;
    private final Path base;
    private final LocalReleases local;
    private final @Nullable Path cacheDirectory;
    private final boolean offline;
    private final @Nullable String mirror;
    private final @Nullable ProxyServer proxy;
    private final @Nullable String digest;
    private final @Nullable Consumer<String> messages;
    private final @Nullable DownloadProgress progress;
    private final HttpFetcher.@Nullable Limits limits;

    private ReleaseLocator(Builder builder) {
        environment = builder.environment;
        base = builder.baseDirectory;
        local = new LocalReleases(base, environment, builder.systemPrefixes);
        cacheDirectory = builder.cacheDirectory;
        String offlineVariable = environment.getOrDefault("VKGEN_OFFLINE", "").strip();
        offline = builder.offline
                || !List.of("", "0", "false", "no", "off").contains(offlineVariable.toLowerCase(Locale.ROOT));
        mirror = builder.mirror != null ? builder.mirror : given(environment.get("VKGEN_MIRROR"));
        proxy = builder.proxy;
        digest = builder.digest;
        messages = builder.messages;
        progress = builder.progress;
        limits = builder.limits;
    }

    public static Builder builder() {
        return new Builder();
    }

    /**
     * Finds a release. A version is looked for on the search path, in the cache and among the installed registries, and
     * is then downloaded.
     *
     * @param spec a version or the name of its tag, {@code latest} for the newest pinned, {@code installed}, or the path
     *     of a {@code vk.xml}, its folder, an SDK or a checkout. With null: the installed registry, else the newest
     *     cached, else the newest pinned, and a message says which.
     * @throws SpecException if it cannot be had, or does not have the expected digest
     */
    public LocatedRelease locate(@Nullable String spec) {
        LocatedRelease release;
        if (spec == null || spec.isBlank()) {
            release = byDefault();
        } else if (spec.strip().equals("installed")) {
            release = installed();
        } else {
            Version version = versionNamed(spec.strip());
            release = version == null ? local.atPath(spec) : byVersion(version);
        }
        if (digest != null && !release.digest().equals(digest)) {
            throw new SpecException("The release at " + release.vkXml() + " has the digest " + release.digest()
                    + ", not the expected " + digest + ". Restore its files, or change the digest if you meant to"
                    + " change the release.");
        }
        return release;
    }

    /** Every release that is pinned or on this machine, oldest first. It downloads nothing. */
    public List<KnownRelease> releases() {
        ReleaseCache cache = cache();
        NavigableSet<Version> versions = new TreeSet<>(Pin.all().keySet());
        versions.addAll(LocalReleases.versionsIn(cache.folder()));
        for (Path folder : local.searchPath()) {
            versions.addAll(LocalReleases.versionsIn(folder));
        }
        Map<Version, List<LocatedRelease>> installed = new TreeMap<>();
        for (LocatedRelease release : local.installed()) {
            Version version = StatedVersion.of(release);
            if (version != null) {
                versions.add(version);
                installed.computeIfAbsent(version, unused -> new ArrayList<>()).add(release);
            }
        }
        List<KnownRelease> known = new ArrayList<>();
        for (Version version : versions) {
            List<LocatedRelease> copies = new ArrayList<>(local.onSearchPath(version));
            LocatedRelease cached = cache.find(version);
            if (cached != null) {
                copies.add(cached);
            }
            copies.addAll(installed.getOrDefault(version, List.of()));
            Pin pin = Pin.all().get(version);
            if (pin != null || !copies.isEmpty()) {
                known.add(new KnownRelease(version, pin == null ? null : pin.date(), copies));
            }
        }
        return List.copyOf(known);
    }

    /** Null for a path. People name folders after tags and links {@code latest}, and such a folder wins. */
    private @Nullable Version versionNamed(String spec) {
        Version version = Version.parse(spec).orElse(null);
        if (version != null) {
            return version;
        }
        if (spec.equals("latest")) {
            version = Pin.all().lastKey();
        } else if (spec.startsWith("sdk-") || spec.startsWith("vulkan-sdk-")) {
            version = Version.parse(spec.substring(spec.indexOf("sdk-") + "sdk-".length()))
                    .orElse(null);
        }
        return version == null || local.isFolderOfRelease(spec) ? null : version;
    }

    private LocatedRelease installed() {
        List<LocatedRelease> installed = local.installed();
        if (installed.isEmpty()) {
            throw new SpecException("No Vulkan registry is installed. Looked in " + join(local.installRoots())
                    + ". Install the Vulkan SDK or the headers (libvulkan-dev on Debian), or name a version such as "
                    + Pin.all().lastKey() + ".");
        }
        return installed.get(0);
    }

    private LocatedRelease byDefault() {
        List<LocatedRelease> installed = local.installed();
        if (!installed.isEmpty()) {
            LocatedRelease release = installed.get(0);
            announce(
                    StatedVersion.of(release), "installed at " + release.vkXml().getParent());
            return release;
        }
        ReleaseCache cache = cache();
        List<Version> cached = new ArrayList<>(LocalReleases.versionsIn(cache.folder()));
        Collections.reverse(cached);
        for (Version version : cached) {
            LocatedRelease release = cache.find(version);
            if (release != null) {
                announce(version, "the newest in the cache");
                return release;
            }
        }
        Version newest = Pin.all().lastKey();
        announce(newest, "the newest that this vkgen has a pin for");
        return byVersion(newest);
    }

    private void announce(@Nullable Version version, String which) {
        String name = version == null ? "VERSION" : version.toString();
        say("No spec given: using " + (version == null ? "the registry" : "Vulkan " + version) + ", " + which
                + ". Pin it with <spec>" + name + "</spec> or --spec " + name + ".");
    }

    private LocatedRelease byVersion(Version version) {
        List<LocatedRelease> onPath = local.onSearchPath(version);
        if (!onPath.isEmpty()) {
            return requireRelease(version, onPath.get(0));
        }
        ReleaseCache cache = cache();
        LocatedRelease cached = cache.find(version);
        if (cached != null && unfitness(cached) == null) {
            return cached;
        }
        LocatedRelease withoutRules = null;
        for (LocatedRelease release : local.installed()) {
            if (sameRelease(version, StatedVersion.of(release))) {
                if (unfitness(release) == null) {
                    return release;
                }
                withoutRules = withoutRules == null && digest == null ? release : withoutRules;
            }
        }
        // An unpinned entry may have come from anywhere, so the user's digest can overrule it.
        if (cached != null && (offline || Pin.all().containsKey(version))) {
            return cached;
        }
        try {
            return download(version, cache);
        } catch (DownloadException e) {
            if (withoutRules == null) {
                throw notFound(version, String.valueOf(e.getMessage()));
            }
            say("Using " + withoutRules.vkXml() + ", which has no rules beside it, for want of a whole copy: "
                    + e.getMessage());
            return withoutRules;
        }
    }

    /** Why a copy of the right release will not do; null if it will. A digest may vouch for one without rules. */
    private @Nullable String unfitness(LocatedRelease release) {
        if (digest != null) {
            String found = release.digest();
            return found.equals(digest) ? null : "has the digest " + found + ", not the expected " + digest;
        }
        return release.validUsage() == null ? "has no " + LocatedRelease.VALID_USAGE : null;
    }

    private LocatedRelease download(Version version, ReleaseCache cache) throws DownloadException {
        if (offline) {
            throw DownloadException.lasting("no download, because offline mode is on");
        }
        if (cache.has(version) && cache.find(version) == null) {
            say("The cached copy of Vulkan " + version + " is damaged, so it is fetched again.");
        }
        HttpFetcher fetcher = new HttpFetcher(
                new Proxies(proxy, environment),
                limits == null ? HttpFetcher.Limits.DEFAULT : limits,
                progress,
                this::say);
        return new Downloader(new Mirror(mirror), fetcher, cache, this::say).download(version, digest);
    }

    /** A folder's name is only a claim. A file that states no version is left for the reader to judge. */
    private static LocatedRelease requireRelease(Version version, LocatedRelease release) {
        Version header = StatedVersion.ofVkXml(release.vkXml());
        if (header == null || sameRelease(version, header) || sameRelease(version, StatedVersion.of(release))) {
            return release;
        }
        Pin pin = Pin.all().get(version);
        try {
            if (pin != null && pin.matches(release.vkXml())) {
                return release;
            }
        } catch (IOException e) {
            throw new SpecException("Cannot read " + release.vkXml() + " (" + e + ").", e);
        }
        throw new SpecException(release.vkXml() + " is Vulkan " + header + ", not " + version + ". Put the files of "
                + version + " in that folder, or rename it.");
    }

    /** A record's own equals is slow to link in a cold process. */
    private static boolean sameRelease(Version version, @Nullable Version other) {
        return other != null && version.compareTo(other) == 0;
    }

    private SpecException notFound(Version version, String download) {
        List<Path> searchPath = local.searchPath();
        List<String> installed = new ArrayList<>();
        for (LocatedRelease release : local.installed()) {
            Version stated = StatedVersion.of(release);
            installed.add(release.vkXml().getParent() + " is " + (stated == null ? "no known release" : stated)
                    + (sameRelease(version, stated) ? ", but " + unfitness(release) : ""));
        }
        ReleaseCache cache = cache();
        return new SpecException("Cannot get Vulkan " + version + "." + Pin.doubt(version) + " Tried:"
                + "\n  " + LocalReleases.SPEC_PATH + ": "
                + (searchPath.isEmpty() ? "not set" : "no " + version + "/vk.xml in " + join(searchPath))
                + "\n  the cache: " + (cache.has(version) ? "no usable copy in " : "not in ") + cache.folder()
                + "\n  installed: " + (installed.isEmpty() ? "none" : String.join(", ", installed))
                + "\n  " + download
                + "\nTo supply it by hand, take registry/vk.xml and registry/validusage.json from the tag v" + version
                + " of https://github.com/KhronosGroup/Vulkan-Headers, put them in a folder named " + version
                + ", and set " + LocalReleases.SPEC_PATH + " to its parent or give its path as the spec.");
    }

    private ReleaseCache cache() {
        if (cacheDirectory != null) {
            return new ReleaseCache(base.resolve(cacheDirectory));
        }
        String root = given(environment.get("VKGEN_CACHE"));
        if (root == null) {
            root = ReleaseCache.defaultRoot(
                    environment, System.getProperty("os.name", ""), System.getProperty("user.home", ""));
        }
        return new ReleaseCache(LocalReleases.resolve(base, root));
    }

    private void say(String message) {
        if (messages != null) {
            messages.accept(message);
        }
    }

    private static String join(List<Path> paths) {
        return paths.stream().map(Path::toString).collect(Collectors.joining(", "));
    }

    private static @Nullable String given(@Nullable String setting) {
        return setting == null || setting.isBlank() ? null : setting;
    }

    /** Settings for a locator. Null or blank leaves a setting at its default. */
    public static final class Builder {
        private Path baseDirectory = Path.of("");
        private Map<String, String> environment = System.getenv();
        private List<String> systemPrefixes = LocalReleases.SYSTEM_PREFIXES;
        private @Nullable Path cacheDirectory;
        private boolean offline;
        private @Nullable String mirror;
        private @Nullable ProxyServer proxy;
        private @Nullable String digest;
        private @Nullable Consumer<String> messages;
        private @Nullable DownloadProgress progress;
        private HttpFetcher.@Nullable Limits limits;

        private Builder() {}

        /** What relative paths start from. The default is the working directory. */
        public Builder baseDirectory(Path baseDirectory) {
            this.baseDirectory = baseDirectory;
            return this;
        }

        /** The variables to read in place of those of the process. */
        public Builder environment(Map<String, String> environment) {
            this.environment = Map.copyOf(environment);
            return this;
        }

        /** Where downloads are kept. The default is {@code VKGEN_CACHE}, else the platform's cache folder. */
        public Builder cacheDirectory(@Nullable Path cacheDirectory) {
            this.cacheDirectory = cacheDirectory;
            return this;
        }

        /** Forbids downloads. {@code VKGEN_OFFLINE} forbids them whatever is set here. */
        public Builder offline(boolean offline) {
            this.offline = offline;
            return this;
        }

        /**
         * Where to download from: a URL that has {@code v<version>/registry/vk.xml} under it, or one with the
         * placeholders {@code {version}} and {@code {file}}. The default is {@code VKGEN_MIRROR}, else Vulkan-Headers.
         */
        public Builder mirror(@Nullable String mirror) {
            this.mirror = given(mirror);
            return this;
        }

        /** The proxy for downloads. The default comes from {@code https_proxy} and its like. */
        public Builder proxy(@Nullable ProxyServer proxy) {
            this.proxy = proxy;
            return this;
        }

        /**
         * The {@link LocatedRelease#digest} that the release must have, wherever it is found.
         *
         * @throws SpecException if it is not a SHA-256 digest
         */
        public Builder digest(@Nullable String digest) {
            if (digest == null || digest.isBlank()) {
                this.digest = null;
                return this;
            }
            String text = digest.strip().toLowerCase(Locale.ROOT);
            this.digest = text.startsWith(SHA_256) ? text : SHA_256 + text;
            if (!this.digest.matches(SHA_256 + "[0-9a-f]{64}")) {
                throw new SpecException("'" + digest + "' is not a digest. Write sha256: and the 64 hex digits that"
                        + " 'cat vk.xml validusage.json | sha256sum' prints.");
            }
            return this;
        }

        /** Takes what a user should hear, a line at a time: the choice of a default, a download, a missing pin. */
        public Builder messages(Consumer<String> messages) {
            this.messages = messages;
            return this;
        }

        public Builder progress(@Nullable DownloadProgress progress) {
            this.progress = progress;
            return this;
        }

        Builder systemPrefixes(List<String> systemPrefixes) {
            this.systemPrefixes = systemPrefixes;
            return this;
        }

        Builder limits(HttpFetcher.Limits limits) {
            this.limits = limits;
            return this;
        }

        public ReleaseLocator build() {
            return new ReleaseLocator(this);
        }
    }
}
