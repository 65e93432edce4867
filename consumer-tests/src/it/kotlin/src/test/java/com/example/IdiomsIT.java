package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliparser.Option;
import dev.cliparser.annotation.RecordCommand;
import dev.cliparser.help.HelpFormatter;
import dev.cliparser.spring.test.CliTestResult;
import dev.cliparser.spring.test.CliTester;
import org.junit.jupiter.api.Test;
import other.Changing;
import other.Checked;
import other.Computed;
import other.Constant;
import other.Factories;
import other.MaybeSet;
import other.MaybeSized;
import other.Opaque;
import other.PingApp;
import other.Prepared;
import other.SparseApp;
import other.StandIn;

/** Kotlin definitions mean what their authors wrote. */
class IdiomsIT {
    private static String parsed(Class<?> type, String... arguments) {
        return RecordCommand.of(type).parseOrExit(arguments).toString();
    }

    private static String help(Class<?> type) {
        return HelpFormatter.standard().help(RecordCommand.of(type).command()).replaceAll("\\s+", " ");
    }

    @Test
    void aCompanionsHandlerNeedsNoContextAndReturnsDataClasses() {
        assertThat(CliTester.of(PingApp.class).run().out()).isEqualTo("here\t3\n");
    }

    @Test
    void aSetsDefaultIsShownAndUsed() {
        assertThat(help(Constant.class))
                .contains(
                        "--user <user> [default: root] --host <host> [default: local] --port <port> [default: 1] --tls --url")
                .contains("--size <size> [default: 4] --idle <idle> [default: 9s]");
        assertThat(parsed(Constant.class))
                .contains("user=root, host=local, port=1, tls=false, url=db://local:1, pool=Pool(size=4, idle=PT9S)");
        assertThat(parsed(Constant.class, "--host=h", "--size=2"))
                .contains("user=root, host=h, port=1, tls=false, url=db://h:1, pool=Pool(size=2, idle=PT9S)");
    }

    @Test
    void whatIsNoConstantIsUsedAndNotShown() {
        assertThat(help(Computed.class))
                .contains("--user <user> --host <host> [default: local] --port <port> [default: 1]");
        assertThat(parsed(Computed.class, "--name=x", "--port=3"))
                .contains("user=X, host=local, port=3, tls=true, url=db://local:3, pool=Pool(size=8,");
        assertThat(help(Opaque.class)).doesNotContain("[default", "[required");
        assertThat(parsed(Opaque.class, "--port=3", "--idle=2s"))
                .contains("user=far, host=remote, port=3, tls=true, url=db://remote:2, pool=Pool(size=8, idle=PT2S)");
    }

    @Test
    void aSetThatMayBeNullStaysSoUntilItIsUsed() {
        assertThat(parsed(MaybeSet.class)).contains("pool=null");
        assertThat(parsed(MaybeSet.class, "--size=2")).contains("Pool(size=2, idle=PT1S)");
        assertThat(parsed(MaybeSized.class, "--idle=2s")).contains("Pool(size=1, idle=PT2S)");
    }

    @Test
    void aSetThatIsNotUsedIsItsDefaultItself() {
        assertThat(RecordCommand.of(Prepared.class).parseOrExit().getAuth().getTries())
                .isEqualTo(5);
    }

    @Test
    void aDefaultThatTheChecksWouldRefuseDoesNotStopTheUsersValues() {
        assertThat(parsed(Checked.class, "--user=u")).contains("Auth(user=u, token=null)");
        assertThat(parsed(StandIn.class, "--host=h", "--port=2")).contains("Target(host=h, port=2)");
    }

    @Test
    void aCompanionsFactoryMakesAValueButNoSet() {
        RecordCommand<Factories> command = RecordCommand.of(Factories.class);
        Factories made = command.parseOrExit("--name=Ann", "--code=abc", "--to=5", "--span=7");

        assertThat(made.toString()).contains("Name(text=ann)", "range=Range(from=0, to=5), span=Range(from=1, to=7)");
        assertThat(made.getCode().getNumber()).isEqualTo(3);
        assertThat(command.command().parse("--name=a b", "--code=c").text()).contains("no blanks");
    }

    @Test
    void mutableCollectionsCanBeChanged() {
        assertThat(parsed(Changing.class, "--tags=a", "--groups=a=1"))
                .contains("tags=[a, z], ids=[9], groups={a=[1, 9]}");
    }

    @Test
    void aHandlersDefaultArgumentsApply() {
        assertThat(CliTester.of(SparseApp.class).run().out()).contains("3 none of 3 [t, z]");
        assertThat(CliTester.of(SparseApp.class).run("--count=1", "--tags=a").out())
                .contains("1 none of 1 [a, z]");
    }

    @Test
    void aConstraintThatTheValidatorCannotSeeGetsAWarning() {
        assertThat(CliTester.of(SparseApp.class).run("--sizes=0").err())
                .contains("other.Sparse.sizes", "-Xemit-jvm-type-annotations");
    }

    @Test
    void anInternalPropertyIsAnOptionWhereBootBindsIt() {
        CliTestResult run = CliTester.of(SparseApp.class).run("--lid.colour", "blue");

        assertThat(run.out()).contains("blue\n");
        assertThat(run.values().command().options())
                .extracting(Option::key)
                .filteredOn(key -> key.contains("."))
                .containsExactly("box.width", "lid.colour");
    }
}
