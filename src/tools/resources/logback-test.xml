<?xml version="1.0" encoding="UTF-8"?>
<!-- Silent unless run with -Dtest.log=debug. A test that counts log lines sets a level and attaches its own appender. -->
<configuration>
  <appender name="console" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <filter class="ch.qos.logback.classic.filter.ThresholdFilter">
      <level>${test.log:-off}</level>
    </filter>
    <encoder>
      <pattern>%d{HH:mm:ss.SSS} %-5level [%thread] %logger{0}: %msg%n</pattern>
    </encoder>
  </appender>
  <root level="${test.log:-info}">
    <appender-ref ref="console"/>
  </root>
</configuration>
