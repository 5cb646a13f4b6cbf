package dubbotrace.boot;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Unless {@code dubbo.trace.PART.enabled} is false, as every other flag of ours is read. */
@Retention(RetentionPolicy.RUNTIME)
@Conditional(ConditionalOnPart.IsOn.class)
@interface ConditionalOnPart {
  String value();

  final class IsOn implements Condition {
    @Override
    public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
      String part = metadata.getAnnotations().get(ConditionalOnPart.class).getString("value");
      return BootSettings.isOn(BootSettings.propertiesOf(context.getEnvironment()), part);
    }
  }
}
