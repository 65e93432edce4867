// Types the tutorial's transcripts into a shell with an empty home folder, and compares what they print.
def home = new File(basedir, 'target/home')
home.mkdirs()
// The project 'gradle' runs this too, and gives the page with its own jar's path.
def page = binding.variables.page ?: new File(docs, 'tutorial.md').text
def steps = (page =~ /(?ms)^\$ (.*?)\n(.*?)(?=^\$ |^```)/).collect()
assert steps.size() > 5
steps.each { all, line, expected ->
    def builder = new ProcessBuilder('bash', '-c', line).directory(basedir).redirectErrorStream(true)
    builder.environment().keySet().retainAll(['PATH'])
    def java = System.getProperty('java.home')
    // With the option for archives, the launcher starts no work that would outlive the build.
    builder.environment().putAll(
            HOME: home.path, JAVA_OPTS: '-Xshare:auto', PATH: "$home/.local/bin:$java/bin:${System.getenv('PATH')}".toString())
    def printed = builder.start().inputStream.getText('UTF-8').replace(home.path, '/home/you')
    assert expected.endsWith('...\n') ? printed.startsWith(expected - '...\n') : printed == expected
}
assert home.list().length == 0
