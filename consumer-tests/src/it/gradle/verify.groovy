// Builds the tutorial's sources with the Gradle files that the docs give.
import java.util.concurrent.TimeUnit
import java.util.zip.ZipFile

project = new File(basedir, 'project')
def page = new File(docs, 'tutorial.md').text
def jar = quoted(page, 'build/libs/')
def (settings, tutorialsBuild) = snippets('tutorial.md')
def build = new File(project, 'build.gradle.kts')

project.mkdir()
shell("cp -R '$tutorial/src' .")
new File(project, 'settings.gradle.kts').text = settings

try {
    // The README's example packs the Boot of its plugin, and not the one that the starter is compiled against.
    def withGradle = { File folder, String readme ->
        def script = new File(folder, 'build.gradle.kts')
        script.text = snippets('../README.md').first()
        shell("cd '$folder' && ${quoted(readme, 'gradle build')}")
        assertPacksThePluginsBoot(script, new File(folder, quoted(readme, 'build/libs/')))
        quoted(readme, 'build/libs/')
    }
    new GroovyShell(new Binding(docs: docs, build: withGradle)).evaluate(new File(tutorial, '../readme/verify.groovy'))

    // The tutorial as it stands.
    build.text = tutorialsBuild
    shell(quoted(page, 'gradle build'))
    assertPacksThePluginsBoot(build, new File(project, jar))
    assert new File(project, 'build/test-results/test/TEST-com.example.notes.NotesTest.xml').text
            .contains('tests="2" skipped="0" failures="0"')
    shell(quoted(page, 'gradle -q bootRun'))
    assert new File(project, 'notes.txt').text == 'buy milk\n'

    // With the processor, AOT, and a subcommand in a file of its own.
    build << snippets('reference/processor.md').first() << snippets('guide/deploying.md').first()
    edit('NotesApplication', 'shortRuns = true', 'shortRuns = true, aot = true')
    edit('Notes', 'interface Action', 'interface Action permits Add, Show, Count')
    source('Count').text = '''\
        package com.example.notes;

        /** Count the notes. */
        record Count() implements Notes.Action {}
        '''.stripIndent()
    shell('gradle build')
    assert shell("java -jar $jar --help") =~ /count +Count the notes\./

    // The tutorial's transcripts, with the plain jar beside the one that installs itself.
    assert new File(project, jar.replace('.jar', '-plain.jar')).exists()
    def gradlesPage = page.replace('target/notes-1.0.jar', jar)
    new GroovyShell(new Binding(basedir: project, page: gradlesPage)).evaluate(new File(tutorial, 'verify.groovy'))

    // A new comment needs no full compilation, and reaches the installed tool's help.
    edit('Count', 'Count the notes.', 'Tell how many there are.')
    def log = shell('gradle bootJar --info')
    def compilation = log.find(/(?ms)^> Task :compileJava$.*?^> Task /)
    assert compilation.contains('Incremental compilation of') && !compilation.contains('Full recompilation')
    shell("java -jar $jar --cli.install=prefix")
    assert shell('prefix/bin/notes --help') =~ /count +Tell how many there are\./
} finally {
    shell('gradle --stop')
}
true

void assertPacksThePluginsBoot(File build, File jar) {
    def version = (build.text =~ /"org.springframework.boot"\) version "(.*)"/)[0][1]
    def names = new ZipFile(jar).withCloseable { it.entries().toList()*.name }
    def ofBoot = names.findAll { it.startsWith('BOOT-INF/lib/spring-boot-') }
    assert ofBoot.size() > 1 && ofBoot.every { it.endsWith("-${version}.jar") }
}

List<String> snippets(String page) {
    new File(docs, page).text.findAll(/(?ms)^```kts\n(.*?)^```/) { all, code -> code }
}

/** The first piece of inline code that starts so. */
String quoted(String page, String start) {
    (page =~ /`($start.*?)`/)[0][1]
}

File source(String type) {
    new File(project, "src/main/java/com/example/notes/${type}.java")
}

void edit(String type, String from, String to) {
    def file = source(type)
    assert file.text.contains(from)
    file.text = file.text.replace(from, to)
}

/** Runs a line that must succeed, and returns what it printed. */
String shell(String line) {
    def output = new File(basedir, 'output.txt')
    def builder = new ProcessBuilder('bash', '-c', line).directory(project).redirectErrorStream(true).redirectOutput(output)
    def java = System.getProperty('java.home')
    // The user's own settings for the tool must not count.
    builder.environment().keySet().removeIf { it.startsWith('XDG_') }
    builder.environment().putAll(
            HOME: basedir.path,
            JAVA_HOME: java,
            PATH: "$java/bin:${System.getenv('PATH')}".toString(),
            GRADLE_USER_HOME: new File(basedir, 'gradle-home').path,
            GRADLE_OPTS: "'-Dmaven.repo.local=$localRepositoryPath'".toString(),
            // With the option for archives, the launcher starts no work that would outlive the build.
            JAVA_OPTS: '-Xshare:auto')
    def process = builder.start()
    if (!process.waitFor(10, TimeUnit.MINUTES)) {
        process.destroyForcibly().waitFor()
    }
    println "\$ $line\n$output.text"
    assert process.exitValue() == 0 : line
    output.text
}
