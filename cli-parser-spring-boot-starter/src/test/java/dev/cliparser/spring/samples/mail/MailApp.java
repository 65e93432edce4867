package dev.cliparser.spring.samples.mail;

import dev.cliparser.spring.EnableCli;
import java.time.Duration;
import java.util.List;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.context.annotation.Bean;

@SpringBootApplication
@EnableConfigurationProperties(MailApp.Mail.class)
@EnableCli(properties = MailApp.Mail.class)
public class MailApp {
    @ConfigurationProperties("mail")
    record Mail(String host, List<String> to, @DefaultValue Retry retry) {}

    record Retry(@DefaultValue("30s") Duration maxDelay) {}

    @Bean
    ApplicationRunner send(Mail mail) {
        return args -> System.out.println(mail);
    }

    public static void main(String[] args) {
        SpringApplication.run(MailApp.class, args);
    }
}
