<?xml version="1.0" encoding="UTF-8"?>
<!-- The log of a @CliTool. Boot sets the system properties from logging.pattern.* and logging.file.*. -->
<Configuration status="WARN">
  <Properties>
    <Property name="CONSOLE_LOG_PATTERN">%level %logger{1}: %msg%n</Property>
    <Property name="FILE_LOG_PATTERN">%d{ISO8601} %level %logger: %msg%n</Property>
  </Properties>
  <Appenders>
    <Console name="Console" target="SYSTEM_ERR" follow="true">
      <PatternLayout pattern="${sys:CONSOLE_LOG_PATTERN}"/>
    </Console>
    <SystemPropertyArbiter propertyName="LOG_FILE">
      <File name="File" fileName="${sys:LOG_FILE}">
        <PatternLayout pattern="${sys:FILE_LOG_PATTERN}"/>
      </File>
    </SystemPropertyArbiter>
  </Appenders>
  <Loggers>
    <Root level="WARN">
      <AppenderRef ref="Console"/>
      <SystemPropertyArbiter propertyName="LOG_FILE">
        <AppenderRef ref="File"/>
      </SystemPropertyArbiter>
    </Root>
  </Loggers>
</Configuration>
