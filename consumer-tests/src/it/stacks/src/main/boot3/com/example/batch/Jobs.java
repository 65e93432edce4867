package com.example.batch;

import org.springframework.batch.core.Job;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.repeat.RepeatStatus;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.transaction.PlatformTransactionManager;

@Configuration
class Jobs {
    @Bean
    Job job(JobRepository repository, PlatformTransactionManager transactions, Work work) {
        return new JobBuilder("import", repository)
                .start(new StepBuilder("step", repository)
                        .tasklet(
                                (contribution, chunk) -> {
                                    work.with(chunk.getStepContext().getJobParameters());
                                    return RepeatStatus.FINISHED;
                                },
                                transactions)
                        .build())
                .build();
    }
}
