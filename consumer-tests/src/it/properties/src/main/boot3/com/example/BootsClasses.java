package com.example;

import dev.cliparser.spring.EnableCli;
import org.springframework.boot.autoconfigure.flyway.FlywayProperties;
import org.springframework.boot.autoconfigure.jackson.JacksonProperties;
import org.springframework.boot.autoconfigure.jdbc.DataSourceProperties;
import org.springframework.boot.autoconfigure.kafka.KafkaProperties;
import org.springframework.boot.autoconfigure.mail.MailProperties;
import org.springframework.boot.autoconfigure.orm.jpa.JpaProperties;
import org.springframework.boot.autoconfigure.ssl.SslProperties;
import org.springframework.boot.autoconfigure.task.TaskExecutionProperties;
import org.springframework.boot.autoconfigure.web.ServerProperties;
import org.springframework.boot.autoconfigure.web.WebProperties;
import org.springframework.boot.autoconfigure.web.servlet.MultipartProperties;
import org.springframework.boot.autoconfigure.web.servlet.WebMvcProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;

/** An application for each of some of Boot's own properties classes. */
final class BootsClasses {
    private BootsClasses() {}

    @EnableCli(properties = ServerProperties.class)
    @EnableConfigurationProperties(ServerProperties.class)
    static class Server {}

    @EnableCli(properties = WebProperties.class)
    @EnableConfigurationProperties(WebProperties.class)
    static class Web {}

    @EnableCli(properties = WebMvcProperties.class)
    @EnableConfigurationProperties(WebMvcProperties.class)
    static class WebMvc {}

    @EnableCli(properties = MultipartProperties.class)
    @EnableConfigurationProperties(MultipartProperties.class)
    static class Multipart {}

    @EnableCli(properties = DataSourceProperties.class)
    @EnableConfigurationProperties(DataSourceProperties.class)
    static class DataSource {}

    @EnableCli(properties = JpaProperties.class)
    @EnableConfigurationProperties(JpaProperties.class)
    static class Jpa {}

    @EnableCli(properties = MailProperties.class)
    @EnableConfigurationProperties(MailProperties.class)
    static class Mail {}

    @EnableCli(properties = KafkaProperties.class)
    @EnableConfigurationProperties(KafkaProperties.class)
    static class Kafka {}

    @EnableCli(properties = FlywayProperties.class)
    @EnableConfigurationProperties(FlywayProperties.class)
    static class Flyway {}

    @EnableCli(properties = JacksonProperties.class)
    @EnableConfigurationProperties(JacksonProperties.class)
    static class Jackson {}

    @EnableCli(properties = SslProperties.class)
    @EnableConfigurationProperties(SslProperties.class)
    static class Ssl {}

    @EnableCli(properties = TaskExecutionProperties.class)
    @EnableConfigurationProperties(TaskExecutionProperties.class)
    static class TaskExecution {}
}
