<configuration>
  <appender name="console" class="ch.qos.logback.core.ConsoleAppender">
    <encoder>
      <pattern>%d{ISO8601} %-5level [traceId=%X{traceId}] [spanId=%X{spanId}] %logger - %msg%n</pattern>
      <charset>UTF-8</charset>
    </encoder>
  </appender>
  <logger name="com.example" level="INFO"/>
  <logger name="dubbo-trace" level="INFO"/>
  <!-- It warns on every call when the machine has only loopback. -->
  <logger name="org.apache.dubbo.common.utils.NetUtils" level="ERROR"/>
  <root level="WARN">
    <appender-ref ref="console"/>
  </root>
</configuration>
