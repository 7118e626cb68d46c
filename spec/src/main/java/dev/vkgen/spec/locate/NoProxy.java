package dev.vkgen.spec.locate;

import java.math.BigInteger;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a list of hosts to reach directly, in the form of {@code no_proxy} or of Maven. It looks up no name. */
final class NoProxy {
    private static final String OCTET = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
    private static final Pattern IPV4 = Pattern.compile(OCTET + "(\\." + OCTET + "){3}");
    private static final Pattern IPV6 = Pattern.compile("\\[?(\\p{XDigit}*:\\p{XDigit}*:[\\p{XDigit}:.]*)]?");
    private static final Pattern RANGE = Pattern.compile("([^/]+)(?:/(\\d{1,3}))?");

    private NoProxy() {}

    static boolean covers(@Nullable String list, URI url) {
        if (list == null) {
            return false;
        }
        String host = Urls.host(url).replaceFirst("\\.$", "");
        for (String entry : list.toLowerCase(Locale.ROOT).split("[|,\\s]+", -1)) {
            if (coversName(entry, host)
                    || coversName(entry, host + ":" + Urls.port(url))
                    || coversAddress(entry, host)) {
                return true;
            }
        }
        return false;
    }

    private static boolean coversName(String entry, String name) {
        String domain = entry.replaceAll("^\\.|\\.$", "");
        return !domain.isEmpty()
                && name.matches("(.*\\.)?" + Pattern.quote(domain).replace("*", "\\E.*\\Q"));
    }

    private static boolean coversAddress(String entry, String host) {
        Matcher range = RANGE.matcher(entry);
        byte[] network = range.matches() ? address(range.group(1)) : null;
        byte[] address = address(host);
        if (network == null || address == null || network.length != address.length) {
            return false;
        }
        int freeBits = range.group(2) == null ? 0 : Byte.SIZE * address.length - Integer.parseInt(range.group(2));
        return new BigInteger(1, network).xor(new BigInteger(1, address)).bitLength() <= freeBits;
    }

    /** Null unless the text is a literal address. */
    private static byte @Nullable [] address(String text) {
        Matcher ipv6 = IPV6.matcher(text);
        try {
            if (ipv6.matches()) {
                return InetAddress.getByName("[" + ipv6.group(1) + "]").getAddress();
            }
            return IPV4.matcher(text).matches() ? InetAddress.getByName(text).getAddress() : null;
        } catch (UnknownHostException malformed) {
            return null;
        }
    }
}
