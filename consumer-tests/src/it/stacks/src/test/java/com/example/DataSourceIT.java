package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.data.DataApp;
import com.example.support.Finished;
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
}
