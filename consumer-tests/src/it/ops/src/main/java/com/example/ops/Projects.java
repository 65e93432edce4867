package com.example.ops;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.data.repository.CrudRepository;

public interface Projects extends CrudRepository<Project, Long> {
    Stream<Project> streamByOrderById();

    List<Project> findByNameStartingWith(String start);

    Optional<Project> findByName(String name);
}
