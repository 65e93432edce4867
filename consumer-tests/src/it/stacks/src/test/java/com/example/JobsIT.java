package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.batch.BatchApp;
import com.example.support.Finished;
import com.example.support.Java;
import com.example.task.TaskApp;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobsIT {
    private static final List<String> BATCH = Parts.launch(BatchApp.class, Parts.JDBC, Parts.BATCH);
    private static final List<String> TASK = Parts.launch(TaskApp.class, Parts.JDBC, Parts.TASK);

    @TempDir
    Path folder;

    @Test
    void batchGetsOnlyWhatIsMeantAsAJobParameter() throws Exception {
        Finished run = Java.run(
                BATCH, database(), "--api-key", "c2VjcmV0==", "--where", "id=1,2", "-P", "region=eu", "day=monday");

        assertThat(run.out())
                .contains("Job parameters: {day=monday, region=eu}")
                .doesNotContain("c2VjcmV0");
        assertThat(run.status()).isZero();
        assertThat(query("select parameter_name from batch_job_execution_params"))
                .containsExactlyInAnyOrder("day", "region");
    }

    @Test
    void aFailedJobIsAFailedRun() throws Exception {
        assertThat(Java.run(BATCH, "fail=yes").status()).isEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource({"--status=0, 0", "--status=3, 3", "--a.b=throws, 1"})
    void cloudTaskRecordsTheHandlersEndAndNoSecret(String argument, int status) throws Exception {
        Finished run = Java.run(TASK, database(), "--token", "hunter2", argument);

        assertThat(run.out()).containsSubsequence("The runner sees true", "The handler runs.");
        assertThat(run.status()).isEqualTo(status);
        assertThat(query("select exit_code from task_execution")).containsExactly("" + status);
        assertThat(query("select task_param from task_execution_params"))
                .contains("--token", "***", argument)
                .doesNotContain("hunter2");
    }

    private String database() {
        return "--spring.datasource.url=" + url();
    }

    private String url() {
        return "jdbc:h2:file:" + folder.resolve("jobs");
    }

    private List<String> query(String sql) throws SQLException {
        List<String> column = new ArrayList<>();
        try (Connection connection = DriverManager.getConnection(url());
                ResultSet rows = connection.createStatement().executeQuery(sql)) {
            while (rows.next()) {
                column.add(rows.getString(1));
            }
        }
        return column;
    }
}
