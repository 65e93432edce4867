package com.example.data;

import dev.cliparser.annotation.CliCommand;
import dev.cliparser.spring.CliHandler;
import dev.cliparser.spring.EnableCli;
import javax.sql.DataSource;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

@SpringBootApplication
@EnableCli(DataApp.Db.class)
public class DataApp {
    @CliCommand(name = "db")
    record Db(Action action) {}

    sealed interface Action {}

    record Load(String url) implements Action {}

    record Ping() implements Action {}

    @Bean
    DataSource dataSource(Load load) {
        return new DriverManagerDataSource(load.url());
    }

    @CliHandler
    int work(Action action) {
        System.out.println("Working on " + action);
        return 0;
    }

    public static void main(String[] args) {
        SpringApplication.run(DataApp.class, args);
    }
}
