package dev.vkgen.spec.locate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.CertPathBuilderException;
import java.security.cert.CertPathValidatorException;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLHandshakeException;
import org.jspecify.annotations.Nullable;

/**
 * Copies a URL to a file. It stands on {@link HttpURLConnection} because the newer client has no time-out for a body
 * that stalls.
 */
final class HttpFetcher {
    private static final int ATTEMPTS = 3;
    private static final int MAX_REDIRECTS = 10;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final String TUNNEL_SCHEMES = "jdk.http.auth.tunneling.disabledSchemes";

    /**
     * What a download may cost.
     *
     * @param silence the longest wait for a connection or for the next bytes
     * @param total the longest time for one attempt, against a server that trickles
     * @param pause before the second attempt; it doubles for each later one
     * @param longestPause the cap on a pause that a server asks for
     */
    record Limits(Duration silence, Duration total, Duration pause, Duration longestPause, long maxBytes) {
        static final Limits DEFAULT = new Limits(
                Duration.ofSeconds(20),
                Duration.ofMinutes(10),
                Duration.ofMillis(500),
                Duration.ofMinutes(1),
                128L << 20);
    }

    private final Proxies proxies;
    private final Limits limits;
    private final @Nullable DownloadProgress progress;
    private final Consumer<String> messages;

    HttpFetcher(Proxies proxies, Limits limits, @Nullable DownloadProgress progress, Consumer<String> messages) {
        this.proxies = proxies;
        this.limits = limits;
        this.progress = progress;
        this.messages = messages;
    }

    void fetch(URI url, Path target) throws DownloadException {
        for (int attempt = 1; ; attempt++) {
            try {
                follow(url, target);
                return;
            } catch (DownloadException e) {
                if (!e.isPassing()) {
                    throw e;
                }
                if (attempt == ATTEMPTS) {
                    throw DownloadException.lasting(e.getMessage() + " (tried " + ATTEMPTS + " times)");
                }
                pause(attempt, e);
            }
        }
    }

    private void pause(int attempt, DownloadException fault) throws DownloadException {
        long own = limits.pause().toMillis() << (attempt - 1);
        long asked = Collections.min(List.of(fault.retryAfter(), limits.longestPause()))
                .toMillis();
        if (asked > own) {
            messages.accept(
                    "The server is busy: " + fault.getMessage() + ". Trying again in " + (asked + 999) / 1000 + " s.");
        }
        try {
            Thread.sleep(Math.max(own, asked));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw DownloadException.lasting("interrupted");
        }
    }

    private void follow(URI first, Path target) throws DownloadException {
        URI url = first;
        for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
            ProxyServer proxy = proxies.bypasses(url) ? null : proxies.forUrl(url);
            String route = (redirects == 0 ? "" : ", at " + Urls.display(url))
                    + (proxy == null ? "" : ", through the proxy " + proxy);
            HttpURLConnection connection = null;
            try {
                connection = open(url, proxy);
                String login = Urls.login(first);
                if (login != null && Urls.sameOrigin(first, url)) {
                    connection.setRequestProperty(
                            "Authorization", "Basic " + Base64.getEncoder().encodeToString(login.getBytes(UTF_8)));
                }
                int status = connection.getResponseCode();
                if (status == HttpURLConnection.HTTP_OK) {
                    save(connection, target);
                    return;
                }
                if (!REDIRECTS.contains(status)) {
                    throw refusal(status, route, retryAfter(connection.getHeaderField("Retry-After"), Instant.now()));
                }
                url = redirect(url, connection.getHeaderField("Location"));
            } catch (IOException e) {
                throw fault(e, route);
            } finally {
                if (connection != null) {
                    connection.disconnect();
                }
            }
        }
        throw DownloadException.lasting("more than " + MAX_REDIRECTS + " redirects");
    }

    private HttpURLConnection open(URI url, @Nullable ProxyServer proxy) throws IOException {
        HttpURLConnection connection;
        if (proxies.bypasses(url)) {
            connection = (HttpURLConnection) url.toURL().openConnection(Proxy.NO_PROXY);
        } else if (proxy == null) {
            connection = (HttpURLConnection) url.toURL().openConnection();
        } else {
            // The JDK sends no password to a proxy for https unless told to. Giving us one asks for just that.
            if (proxy.user() != null && System.getProperty(TUNNEL_SCHEMES) == null) {
                System.setProperty(TUNNEL_SCHEMES, "");
            }
            InetSocketAddress address = InetSocketAddress.createUnresolved(proxy.host(), proxy.port());
            connection = (HttpURLConnection) url.toURL().openConnection(new Proxy(Proxy.Type.HTTP, address));
            connection.setAuthenticator(new ProxyLogin(proxy));
        }
        if (connection instanceof HttpsURLConnection secure && Urls.host(url).contains("_")) {
            secure.setHostnameVerifier(new UnderscoreHosts());
        }
        connection.setInstanceFollowRedirects(false);
        connection.setUseCaches(false);
        connection.setConnectTimeout((int) limits.silence().toMillis());
        connection.setReadTimeout((int) limits.silence().toMillis());
        connection.setRequestProperty("User-Agent", "vkgen");
        connection.setRequestProperty("Accept", "*/*");
        connection.setRequestProperty("Accept-Encoding", "gzip");
        return connection;
    }

    private void save(HttpURLConnection connection, Path target) throws IOException, DownloadException {
        boolean gzip = "gzip".equalsIgnoreCase(connection.getContentEncoding());
        long total = gzip ? -1 : connection.getContentLengthLong();
        long deadline = System.nanoTime() + limits.total().toNanos();
        long received = 0;
        requireWithinCap(total);
        try (InputStream body = connection.getInputStream();
                InputStream in = gzip ? new GZIPInputStream(body) : body;
                OutputStream out = Files.newOutputStream(target)) {
            byte[] buffer = new byte[1 << 16];
            for (int n = in.read(buffer); n >= 0; n = in.read(buffer)) {
                received += n;
                requireWithinCap(received);
                if (System.nanoTime() - deadline > 0) {
                    throw DownloadException.lasting(
                            "not finished after " + limits.total().toSeconds() + " s");
                }
                out.write(buffer, 0, n);
                if (progress != null) {
                    progress.advanced(target.getFileName().toString(), received, total);
                }
            }
        } finally {
            if (progress != null) {
                progress.ended();
            }
        }
        if (received < total) {
            throw DownloadException.passing("cut off after " + received + " of " + total + " bytes");
        }
    }

    private void requireWithinCap(long bytes) throws DownloadException {
        if (bytes > limits.maxBytes()) {
            throw DownloadException.lasting("larger than the limit of " + limits.maxBytes() + " bytes");
        }
    }

    static URI redirect(URI from, @Nullable String location) throws DownloadException {
        // Each character of a header stands for one byte.
        URI reference = location == null ? null : Urls.parse(location, ISO_8859_1);
        URI to = reference == null ? null : Urls.resolve(from, reference);
        if (to == null || !Urls.isHttp(to)) {
            throw DownloadException.lasting("redirected to something that is not an http or https URL");
        }
        if (Urls.isSecure(from) && !Urls.isSecure(to)) {
            throw DownloadException.lasting("redirected from https to the insecure " + Urls.display(to));
        }
        return to;
    }

    /** Reads the header in either of its forms, seconds or a date. Zero for anything else. */
    static Duration retryAfter(@Nullable String header, Instant now) {
        String value = header == null ? "" : header.strip();
        if (value.matches("\\d{1,18}")) {
            return Duration.ofSeconds(Long.parseLong(value));
        }
        try {
            Instant then = DateTimeFormatter.RFC_1123_DATE_TIME.parse(value, Instant::from);
            return then.isAfter(now) ? Duration.between(now, then) : Duration.ZERO;
        } catch (DateTimeParseException e) {
            return Duration.ZERO;
        }
    }

    private static DownloadException refusal(int status, String route, Duration retryAfter) {
        String meaning = switch (status) {
            case -1 -> "the answer is not HTTP";
            case 401, 403 -> "access refused (HTTP " + status + ")";
            case 404, 410 -> "not found (HTTP " + status + ")";
            case 407 -> "the proxy wants a valid user and password (HTTP 407)";
            default -> "HTTP " + status;
        };
        boolean passing = status >= 500 || status == 408 || status == 429;
        return passing
                ? DownloadException.passing(meaning + route, retryAfter)
                : DownloadException.lasting(meaning + route);
    }

    private DownloadException fault(IOException e, String route) {
        if (e instanceof SocketTimeoutException) {
            return DownloadException.passing(
                    "timed out after " + limits.silence().toSeconds() + " s of silence" + route);
        }
        if (e instanceof UnknownHostException) {
            return DownloadException.passing("cannot resolve the host " + e.getMessage() + route);
        }
        // A refused tunnel has no status to ask for, only this text.
        if (String.valueOf(e.getMessage()).matches("Unable to tunnel.* 407\\b.*")) {
            return refusal(HttpURLConnection.HTTP_PROXY_AUTH, route, Duration.ZERO);
        }
        if (e instanceof SSLHandshakeException) {
            return DownloadException.lasting("no trusted connection: " + e.getMessage() + route + trustAdvice(e));
        }
        return DownloadException.passing(Objects.requireNonNullElse(e.getMessage(), "the connection broke") + route);
    }

    /** Java does not read the certificates that curl and the browser trust, so a company's own root is a surprise. */
    private static String trustAdvice(Throwable fault) {
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof CertPathBuilderException || cause instanceof CertPathValidatorException) {
                return ". Java has a trust store of its own. If you trust that certificate's issuer, add it with"
                        + " 'keytool -importcert -cacerts -file issuer.pem' of the Java at "
                        + System.getProperty("java.home")
                        + ", or name another store with -Djavax.net.ssl.trustStore=FILE in JAVA_TOOL_OPTIONS.";
            }
        }
        return "";
    }

    /** Answers the proxy's challenge once, so that a wrong password is not tried until the account locks. */
    private static final class ProxyLogin extends Authenticator {
        private final ProxyServer proxy;
        private boolean answered;

        ProxyLogin(ProxyServer proxy) {
            this.proxy = proxy;
        }

        @Override
        protected @Nullable PasswordAuthentication getPasswordAuthentication() {
            if (answered || proxy.user() == null || getRequestorType() != RequestorType.PROXY) {
                return null;
            }
            answered = true;
            return new PasswordAuthentication(
                    proxy.user(),
                    Objects.requireNonNullElse(proxy.password(), "").toCharArray());
        }
    }
}
