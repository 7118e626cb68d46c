package dev.vkgen.spec.locate;

import java.security.cert.CertificateParsingException;
import java.security.cert.X509Certificate;
import java.util.Collection;
import java.util.List;
import javax.net.ssl.HostnameVerifier;
import javax.net.ssl.SSLPeerUnverifiedException;
import javax.net.ssl.SSLSession;

/**
 * Matches a host with an underscore against its certificate, which the JDK refuses to do. The JDK has by then checked
 * that the certificate is trusted.
 */
final class UnderscoreHosts implements HostnameVerifier {
    private static final Integer DNS_NAME = 2;

    @Override
    public boolean verify(String host, SSLSession session) {
        Collection<List<?>> names;
        try {
            names = session.getPeerCertificates()[0] instanceof X509Certificate certificate
                    ? certificate.getSubjectAlternativeNames()
                    : null;
        } catch (SSLPeerUnverifiedException | CertificateParsingException e) {
            return false;
        }
        return names != null
                && names.stream().anyMatch(name -> DNS_NAME.equals(name.get(0)) && matches(host, (String) name.get(1)));
    }

    /** A wildcard stands for the whole first label, and needs two more after it. */
    static boolean matches(String host, String certified) {
        int dot = host.indexOf('.');
        return certified.equalsIgnoreCase(host)
                || (dot > 0 && dot < host.lastIndexOf('.') && certified.equalsIgnoreCase("*" + host.substring(dot)));
    }
}
