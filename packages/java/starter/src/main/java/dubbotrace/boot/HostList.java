package dubbotrace.boot;

import dubbotrace.internal.CallRecord;
import dubbotrace.internal.Settings;
import java.net.IDN;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The hosts that get the context. A pattern with no port takes any, and {@code *.} a subdomain. */
final class HostList {
  static final String PROPERTY = "dubbo.trace.http-hosts";

  private static final String ADDRESS =
      "(?<host>[^\\s/\\\\:@?#*\\[\\]]+|\\[[\\p{XDigit}:.]+])(?::(?<port>\\d{1,5}))?";
  private static final Pattern LISTED = Pattern.compile("(?<any>\\*\\.)?" + ADDRESS);

  // java.net.URI has no host for a name with an underscore, which containers often have.
  private static final Pattern URL =
      Pattern.compile("(?is)http(?<tls>s)?://(?:[^/\\\\?#]*@)?" + ADDRESS + "(?<path>[/?#].*)?");

  /** What a record may say of a URL. */
  static final class Target {
    final String peer;
    final String path;

    private Target(String peer, String path) {
      this.peer = peer;
      this.path = path;
    }
  }

  private final List<BiPredicate<String, Integer>> matchers = new ArrayList<>();

  /** {@code patterns} has commas between them. */
  HostList(String patterns) {
    for (String pattern : patterns.split(",")) {
      if (!pattern.trim().isEmpty()) {
        matchers.add(matcherOf(pattern.trim()));
      }
    }
  }

  boolean isEmpty() {
    return matchers.isEmpty();
  }

  /** Null unless its host is listed. */
  Target find(String url) {
    Matcher parts = URL.matcher(url);
    String host = parts.matches() ? hostOf(parts) : null;
    if (host == null) {
      return null;
    }
    int usual = parts.group("tls") == null ? 80 : 443;
    int port = parts.group("port") == null ? usual : Integer.parseInt(parts.group("port"));
    return matchers.stream().anyMatch(matcher -> matcher.test(host, port))
        ? new Target(CallRecord.addressOf(host, port), parts.group("path"))
        : null;
  }

  private static BiPredicate<String, Integer> matcherOf(String pattern) {
    Matcher parts = LISTED.matcher(pattern);
    String name = parts.matches() ? hostOf(parts) : null;
    if (name == null) {
      throw Settings.invalid(
          PROPERTY,
          // It may be a whole URL, with a password or a query.
          pattern.replaceAll("[^/]*@|\\?.*", ""),
          "List hosts with no scheme or path, such as stock.internal, 10.0.0.7:7001 or"
              + " *.svc.cluster.local.");
    }
    boolean isWildcard = parts.group("any") != null;
    Integer only = parts.group("port") == null ? null : Integer.valueOf(parts.group("port"));
    return (host, port) ->
        (isWildcard ? host.endsWith("." + name) : host.equals(name))
            && (only == null || only.equals(port));
  }

  /** In lower case and Punycode, or null if it cannot be a host's name. */
  private static String hostOf(Matcher parts) {
    try {
      return IDN.toASCII(parts.group("host")).toLowerCase(Locale.ROOT);
    } catch (IllegalArgumentException malformed) {
      return null;
    }
  }
}
