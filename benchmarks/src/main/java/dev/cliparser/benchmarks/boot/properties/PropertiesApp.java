package dev.cliparser.benchmarks.boot.properties;

import dev.cliparser.spring.EnableCli;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.context.annotation.Bean;

/** Without the starter on its class path it is plain Boot, and takes the same arguments. */
@SpringBootApplication
@EnableConfigurationProperties(PropertiesApp.Mail.class)
@EnableCli(properties = PropertiesApp.Mail.class)
public class PropertiesApp {
    public static final String LINE =
            "--mail.host=h --mail.port=26 --mail.to=a,b --mail.delay=5s --mail.headers.from=me";

    @ConfigurationProperties("mail")
    record Mail(
            String host,
            @DefaultValue("25") int port,
            boolean tls,
            List<String> to,
            @DefaultValue("30s") Duration delay,
            Map<String, String> headers) {}

    @Bean
    ApplicationRunner sender(Mail mail) {
        return args -> System.out.println(mail);
    }

    public static void main(String[] args) {
        SpringApplication.run(PropertiesApp.class, args);
    }
}
