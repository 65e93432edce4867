def found = System.getenv('PATH').split(File.pathSeparator).any { new File(it, 'gradle').canExecute() }
assert found || !requireTools.toBoolean() : 'gradle is not on the PATH'
found
