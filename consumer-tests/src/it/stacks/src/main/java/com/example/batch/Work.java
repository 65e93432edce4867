package com.example.batch;

import java.util.Map;
import java.util.TreeMap;
import org.springframework.stereotype.Component;

@Component
class Work {
    void with(Map<String, Object> parameters) {
        System.out.println("Job parameters: " + new TreeMap<>(parameters));
        if (parameters.containsKey("fail")) {
            throw new IllegalStateException("The job fails.");
        }
    }
}
