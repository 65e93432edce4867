<configuration>
  <!-- Standard output is for results, even under the debug option. -->
  <appender name="STDERR" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%level %logger{0}: %msg%n</pattern>
    </encoder>
  </appender>
  <root>
    <appender-ref ref="STDERR"/>
  </root>
</configuration>
