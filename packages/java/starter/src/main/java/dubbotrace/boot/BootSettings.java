package dubbotrace.boot;

import dubbotrace.internal.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;

/** The properties under {@code dubbo.trace} that only the starter has. */
final class BootSettings {
  private static final String HEADER = "dubbo.trace.header";
  private static final List<String> PARTS =
      Arrays.asList("http-server", "http-client", "async", "scheduled", "ttl", "log-pattern");

  final String header;
  final boolean echo;
  final boolean trust;
  final HostList httpHosts;

  private final UnaryOperator<String> properties;

  private BootSettings(Environment environment) {
    properties = propertiesOf(environment);
    header = Settings.checkKey(HEADER, Settings.read(properties, HEADER, "x-trace-id"));
    echo = Settings.readFlag(properties, "dubbo.trace.echo", true);
    trust = Settings.readFlag(properties, "dubbo.trace.trust", true);
    httpHosts = new HostList(Settings.read(properties, HostList.PROPERTY, ""));
  }

  /** Loads the filters' settings too. A wrong value stops the start. */
  static BootSettings load(Environment environment) {
    Settings.loadFromSpring(propertiesOf(environment));
    BootSettings settings = new BootSettings(environment);
    PARTS.forEach(settings::isOn);
    return settings;
  }

  /** Reads Boot's relaxed names, and gives a YAML list with commas between its entries. */
  static UnaryOperator<String> propertiesOf(Environment environment) {
    Binder binder = Binder.get(environment);
    return name ->
        String.join(
            ",", binder.bind(name, Bindable.listOf(String.class)).orElse(Collections.emptyList()));
  }

  static boolean isOn(UnaryOperator<String> properties, String part) {
    return Settings.readFlag(properties, "dubbo.trace." + part + ".enabled", true);
  }

  boolean isOn(String part) {
    return isOn(properties, part);
  }

  /** Proxies add x-request-id to every request, so it must not outrank an id that was sent. */
  List<String> idHeaders() {
    List<String> names = new ArrayList<>();
    names.add(header);
    names.addAll(Settings.get().keys);
    names.add("x-request-id");
    return names;
  }
}
