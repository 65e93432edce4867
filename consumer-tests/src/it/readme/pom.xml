<?xml version="1.0" encoding="UTF-8"?>
<!-- Maven builds nothing here. This file makes the invoker run verify.groovy, which builds the README's example. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.example</groupId>
  <artifactId>readme</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>
</project>
