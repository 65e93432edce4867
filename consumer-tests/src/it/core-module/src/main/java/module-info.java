module com.example.copy {
    requires dev.cliparser;

    opens com.example to
            dev.cliparser;
}
