package dev.vkgen.spec.locate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads URLs as curl does. {@link URI} follows an older standard: it refuses a space, sees no host in one with an
 * underscore, and resolves a lone query against the folder.
 */
final class Urls {
    private static final Pattern AUTHORITY =
            Pattern.compile("(?:(?<login>.*)@)?(?<host>[\\w.-]+|\\[[\\p{XDigit}:.]+])(?::(?<port>\\d{0,5}))?");
    private static final Pattern ORIGIN = Pattern.compile("(?:[a-zA-Z]+:)?//[^/?]*");
    private static final Pattern STRAY_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");

    private Urls() {}

    /**
     * A URL or a reference to one, without its fragment; null if it is neither.
     *
     * @param charset in which characters beyond ASCII are to be percent-encoded
     */
    static @Nullable URI parse(String text, Charset charset) {
        String url = text.strip().split("#", 2)[0];
        Matcher origin = ORIGIN.matcher(url);
        int path = origin.lookingAt() ? origin.end() : 0;
        StringBuilder encoded = new StringBuilder(url.substring(0, path));
        for (byte b :
                STRAY_PERCENT.matcher(url.substring(path)).replaceAll("%25").getBytes(charset)) {
            if (b <= ' ' || b == 0x7f || "\"<>[\\]^`{|}".indexOf(b) >= 0) {
                encoded.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
            } else {
                encoded.append((char) b);
            }
        }
        try {
            return new URI(encoded.toString());
        } catch (URISyntaxException e) {
            return null;
        }
    }

    /** Where a reference leads from an HTTP URL. */
    static URI resolve(URI from, URI reference) {
        if (reference.isAbsolute() || reference.getRawAuthority() != null) {
            return from.resolve(reference);
        }
        String origin = from.getScheme() + "://" + from.getRawAuthority();
        URI base = URI.create(origin + (from.getRawPath().isEmpty() ? "/" : from.getRawPath()));
        String path = reference.getRawPath().isEmpty()
                ? base.getRawPath()
                : base.resolve(reference).getRawPath().replaceFirst("^(/\\.\\.(?=/))+", "");
        return URI.create(origin + path + (reference.getRawQuery() == null ? "" : "?" + reference.getRawQuery()));
    }

    /** Whether it is an http or https URL. The methods below take no other. */
    static boolean isHttp(URI url) {
        return (isSecure(url) || "http".equalsIgnoreCase(url.getScheme()))
                && url.getRawAuthority() != null
                && AUTHORITY.matcher(url.getRawAuthority()).matches()
                && port(url) <= 65535;
    }

    static boolean isSecure(URI url) {
        return "https".equalsIgnoreCase(url.getScheme());
    }

    /** In lower case; an IPv6 address keeps its brackets. */
    static String host(URI url) {
        return authority(url).group("host").toLowerCase(Locale.ROOT);
    }

    /** The stated port, else that of the scheme. */
    static int port(URI url) {
        String port = authority(url).group("port");
        return port != null && !port.isEmpty() ? Integer.parseInt(port) : isSecure(url) ? 443 : 80;
    }

    /** The decoded {@code user:password}, if there is one. */
    static @Nullable String login(URI url) {
        String login = authority(url).group("login");
        return login == null ? null : URLDecoder.decode(login.replace("+", "%2B"), UTF_8);
    }

    static boolean sameOrigin(URI a, URI b) {
        return isSecure(a) == isSecure(b) && host(a).equals(host(b)) && port(a) == port(b);
    }

    /** The URL without its credentials and query, either of which may be secret. */
    static String display(URI url) {
        return url.getScheme() + "://"
                + url.getRawAuthority().substring(authority(url).start("host")) + url.getRawPath();
    }

    private static Matcher authority(URI url) {
        Matcher parts = AUTHORITY.matcher(url.getRawAuthority());
        if (!parts.matches()) {
            throw new IllegalArgumentException("Not an HTTP URL");
        }
        return parts;
    }
}
