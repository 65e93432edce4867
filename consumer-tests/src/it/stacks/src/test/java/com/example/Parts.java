package com.example;

import com.example.support.Java;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The file names of each part's jars. */
enum Parts {
    MVC("webmvc|tomcat|servlet"),
    FLUX("webflux|reactor|netty"),
    SECURITY("security"),
    ACTUATOR("actuator|health|boot-micrometer|micrometer-metrics"),
    JDBC("jdbc|Hikari|^h2-"),
    JPA("jpa|hibernate|spring-orm"),
    FLYWAY("flyway"),
    BATCH("batch(?!-infrastructure)"),
    TASK("spring-cloud");

    private final String jars;

    Parts(String jars) {
        this.jars = jars;
    }

    /** Launches an application with these parts and none of the others. */
    static List<String> launch(Class<?> main, Parts... wanted) {
        String others = Stream.of(values())
                .filter(part -> !List.of(wanted).contains(part))
                .map(part -> part.jars)
                .collect(Collectors.joining("|"));
        return Java.launchWithout(others, main);
    }
}
