package com.example.ops;

import dev.cliparser.Prompter;
import dev.cliparser.UsageException;
import dev.cliparser.help.Terminal;
import dev.cliparser.spring.CliFailureException;
import dev.cliparser.spring.CliHandler;
import java.util.List;
import java.util.stream.Stream;
import me.tongfei.progressbar.ProgressBar;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

@Component
class ProjectCommands {
    private final Projects projects;

    ProjectCommands(Projects projects) {
        this.projects = projects;
    }

    @CliHandler
    @Transactional(readOnly = true)
    Stream<Project> list(Ops.ListAll list) {
        return projects.streamByOrderById();
    }

    @CliHandler
    @Transactional
    Stream<Project> seed(Ops.Seed seed) {
        List<Project> made = Stream.generate(() -> projects.save(new Project("new")))
                .limit(seed.count())
                .toList();
        made.forEach(project -> project.rename(seed.name() + project.getId()));
        return made.stream();
    }

    @CliHandler
    void add(Ops.Add add) {
        List<String> names = add.names();
        for (String name : Terminal.err().isTerminal() ? ProgressBar.wrap(names, "Adding") : names) {
            projects.save(new Project(name));
        }
    }

    @CliHandler
    @Transactional
    Project rename(Ops.Rename rename) {
        Project project = find(rename.project());
        String name = Prompter.terminal().ask("New name: ", false, null);
        if (name == null) {
            throw new CliFailureException(1, "renaming needs a terminal");
        }
        project.rename(name);
        return project;
    }

    @CliHandler
    void delete(Ops.Delete delete) {
        projects.delete(find(delete.project()));
    }

    private Project find(String name) {
        return projects.findByName(name).orElseThrow(() -> UsageException.forParameter("project", "no such project"));
    }
}
