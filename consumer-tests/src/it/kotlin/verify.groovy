// Replays the transcript of the docs' page.
def (all, arguments, expected) = (new File(docs, 'guide/kotlin.md').text =~ /(?ms)^\$ backup (.*?)\n(.*?)^```/)[0]
def java = System.getProperty('java.home') + '/bin/java'
def builder = new ProcessBuilder([java, '-jar', 'target/app.jar', *arguments.split(' ')]).directory(basedir)
builder.environment().put('XDG_CONFIG_HOME', basedir.path)
assert builder.start().inputStream.text == expected
true
