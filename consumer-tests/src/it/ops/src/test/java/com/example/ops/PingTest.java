package com.example.ops;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@SpringBootTest(args = "ping", properties = "spring.datasource.url=jdbc:h2:mem:ping")
@ExtendWith(OutputCaptureExtension.class)
class PingTest {
    @Autowired
    Projects projects;

    @Test
    void aSpringTestStillHasItsContext(CapturedOutput output) {
        assertThat(projects.count()).isZero();
        assertThat(output.getOut()).contains("pong from home");
    }
}
