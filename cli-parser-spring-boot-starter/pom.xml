<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.cliparser</groupId>
    <artifactId>cli-parser-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>cli-parser-spring-boot-starter</artifactId>
  <name>cli-parser Spring Boot starter</name>
  <description>Parses a Spring Boot application's arguments at startup and makes the results injectable.</description>

  <!-- No BOM is imported: the application's own Boot version decides. -->
  <dependencies>
    <dependency>
      <groupId>dev.cliparser</groupId>
      <artifactId>cli-parser-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter</artifactId>
      <version>${boot3.version}</version>
    </dependency>
    <dependency>
      <!-- Needed at run time: @Nullable on a record component makes its option optional. -->
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>${jspecify.version}</version>
    </dependency>
    <dependency>
      <groupId>jakarta.validation</groupId>
      <artifactId>jakarta.validation-api</artifactId>
      <version>3.0.2</version>
      <optional>true</optional>
    </dependency>
    <!-- A tool prints its results with either of these. -->
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>2.21.4</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>3.1.8</version>
      <optional>true</optional>
    </dependency>
    <!-- These three refuse web requests while a guard is missing. -->
    <dependency>
      <groupId>jakarta.servlet</groupId>
      <artifactId>jakarta.servlet-api</artifactId>
      <version>6.0.0</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.springframework</groupId>
      <artifactId>spring-web</artifactId>
      <version>6.2.19</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>io.projectreactor</groupId>
      <artifactId>reactor-core</artifactId>
      <version>3.7.19</version>
      <optional>true</optional>
    </dependency>

    <dependency>
      <groupId>org.hibernate.validator</groupId>
      <artifactId>hibernate-validator</artifactId>
      <version>8.0.3.Final</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <!-- Spring's AOT processing fails on a validator that has no Expression Language. -->
      <groupId>org.apache.tomcat.embed</groupId>
      <artifactId>tomcat-embed-el</artifactId>
      <version>10.1.55</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>${junit.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>${archunit.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>${assertj.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-test</artifactId>
      <version>${boot3.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <!-- Each invokedynamic concatenation would be bootstrapped during the application's startup. -->
            <arg>-XDstringConcat=inline</arg>
          </compilerArgs>
        </configuration>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/src/test/java</root>
                <!-- The API check. -->
                <root>${project.basedir}/../cli-parser-core/src/test/shared</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The tests start many applications, and make some fail on purpose. -->
          <redirectTestOutputToFile>true</redirectTestOutputToFile>
          <forkCount>2</forkCount>
          <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
          <systemPropertyVariables>
            <boot.version>${boot3.version}</boot.version>
          </systemPropertyVariables>
          <!-- With these, Boot would take every application of the tests for a web application. -->
          <classpathDependencyExcludes>
            <exclude>jakarta.servlet:jakarta.servlet-api</exclude>
            <exclude>org.springframework:spring-web</exclude>
            <exclude>io.projectreactor:reactor-core</exclude>
          </classpathDependencyExcludes>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <!-- Every start would inflate it. -->
            <compress>false</compress>
            <manifestEntries>
              <Automatic-Module-Name>dev.cliparser.spring</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>full</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <!-- The same classes again, with the jars of Boot 4 in place of those of Boot 3. -->
                <id>boot4</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <reportsDirectory>${project.build.directory}/surefire-reports-boot4</reportsDirectory>
                  <systemPropertyVariables>
                    <boot.version>${boot4.version}</boot.version>
                  </systemPropertyVariables>
                  <classpathDependencyExcludes combine.children="append">
                    <exclude>org.springframework*:*</exclude>
                    <exclude>ch.qos.logback:*</exclude>
                    <exclude>io.micrometer:*</exclude>
                    <exclude>org.apache.logging.log4j:*</exclude>
                    <exclude>org.yaml:*</exclude>
                  </classpathDependencyExcludes>
                  <additionalClasspathDependencies>
                    <additionalClasspathDependency>
                      <groupId>org.springframework.boot</groupId>
                      <artifactId>spring-boot-starter</artifactId>
                      <version>${boot4.version}</version>
                    </additionalClasspathDependency>
                    <additionalClasspathDependency>
                      <groupId>org.springframework.boot</groupId>
                      <artifactId>spring-boot-test</artifactId>
                      <version>${boot4.version}</version>
                    </additionalClasspathDependency>
                    <additionalClasspathDependency>
                      <groupId>org.springframework.boot</groupId>
                      <artifactId>spring-boot-web-server</artifactId>
                      <version>${boot4.version}</version>
                    </additionalClasspathDependency>
                  </additionalClasspathDependencies>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
