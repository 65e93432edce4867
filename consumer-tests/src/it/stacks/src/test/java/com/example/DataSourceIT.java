package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.data.DataApp;
import com.example.ops.OpsApp;
import com.example.support.Finished;
import com.example.support.Http;
import com.example.support.Java;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DataSourceIT {
    @ParameterizedTest
    @EnumSource(names = {"FLYWAY", "ACTUATOR", "JPA"})
    void anotherCommandsDataSourceIsNamedInTheReport(Parts part) throws Exception {
        Finished run = Java.run(Parts.launch(DataApp.class, Parts.JDBC, part), "ping");

        assertThat(run.out())
                .contains(
                        "APPLICATION FAILED TO START", "The bean 'dataSource' cannot be made", "'db ping'", "Optional")
                .doesNotContain("\tat ");
        assertThat(run.status()).isEqualTo(1);
    }

    @ParameterizedTest
    @EnumSource(names = {"FLYWAY", "JPA"})
    void aToolWhoseDatabaseIsDownSaysSoInAFewLines(Parts part) throws Exception {
        String url = "--spring.datasource.url=jdbc:h2:tcp://127.0.0.1:" + Http.freePort() + "/db";

        Finished run = Java.run(Parts.launch(OpsApp.class, Parts.JDBC, part), url);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("Connection refused").doesNotContain("\tat ");
        assertThat(run.err().lines()).hasSizeLessThan(12);
        assertThat(Java.run(Parts.launch(OpsApp.class, Parts.JDBC, part), url, "-v")
                        .err())
                .contains("\tat ");
    }
}
