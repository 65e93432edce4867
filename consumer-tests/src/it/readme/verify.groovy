// Copies the README's example into an empty folder outside the checkout, builds it, and replays its transcript.
import java.nio.file.Files

def readme = new File(docs, '../README.md').text
def block = { String language -> (readme =~ /(?ms)^```$language\n(.*?)^```/)[0][1] }
def folder = Files.createTempDirectory('greet').toFile()
def shell = { String line, Map environment ->
    def builder = new ProcessBuilder('bash', '-c', line).directory(folder).redirectErrorStream(true)
    def java = System.getProperty('java.home')
    builder.environment().putAll(environment + [JAVA_HOME: java, PATH: "$java/bin:${System.getenv('PATH')}".toString()])
    def process = builder.start()
    [text: process.inputStream.getText('UTF-8'), status: process.waitFor()]
}
def withMaven = { File project, String page ->
    new File(project, 'pom.xml').text = block('xml')
    assert page.contains('`mvn package`')
    // As in the POM above, each download needs a temporary file of its own.
    def options = "-B '-Dmaven.repo.local=$localRepositoryPath' -Daether.connector.resumeDownloads=false"
    def built = shell("'${System.getProperty('maven.home')}/bin/mvn' $options package", [:])
    assert built.status == 0 : built.text
    'target/greet-1.0.jar'
}

try {
    def source = new File(folder, (readme =~ /`(src\/main\/.*?)`/)[0][1])
    source.parentFile.mkdirs()
    source.text = block('java')
    // The project 'gradle' runs this too, and gives its own way to build. That returns the jar's path.
    def jar = (binding.variables.build ?: withMaven)(folder, readme)

    def steps = (block('console') =~ /(?ms)^\$ (.*?)\n(.*?)(?=^\$ |\z)/).collect()
    assert steps.size() == 2
    steps.each { all, line, expected ->
        assert shell(line.replace('target/greet-1.0.jar', jar), [XDG_CONFIG_HOME: folder.path]).text == expected
    }
} finally {
    folder.deleteDir()
}
true
