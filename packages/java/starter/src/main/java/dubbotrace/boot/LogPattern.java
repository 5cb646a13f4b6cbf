package dubbotrace.boot;

import dubbotrace.internal.Classes;
import dubbotrace.internal.Settings;
import java.util.Collections;
import java.util.function.UnaryOperator;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.env.EnvironmentPostProcessor;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;

/** Puts the id and the place after the level, in Boot's default patterns for logback and log4j2. */
final class LogPattern implements EnvironmentPostProcessor {
  private static final String LEVEL = "logging.pattern.level";

  @Override
  public void postProcessEnvironment(ConfigurableEnvironment environment, SpringApplication app) {
    UnaryOperator<String> properties = BootSettings.propertiesOf(environment);
    if (!BootSettings.isOn(properties, "log-pattern") || isTaken(environment)) {
      return;
    }
    String key = Settings.read(properties, "dubbo.trace.mdc-key", Settings.DEFAULT_KEY);
    String pattern = "%5p [traceId=%X{" + key + "}] [spanId=%X{spanId}]";
    environment
        .getPropertySources()
        .addLast(new MapPropertySource("dubboTrace", Collections.singletonMap(LEVEL, pattern)));
  }

  /** By the application, by Micrometer through Boot's actuator, or by Sleuth. */
  private static boolean isTaken(ConfigurableEnvironment environment) {
    return environment.containsProperty(LEVEL)
        || environment.containsProperty("logging.pattern.correlation")
        || environment.getProperty("logging.expect-correlation-id", Boolean.class, false)
        || Classes.find("org.springframework.cloud.sleuth.Tracer") != null;
  }
}
