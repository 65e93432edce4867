<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.cliparser</groupId>
    <artifactId>cli-parser-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>consumer-tests</artifactId>
  <packaging>pom</packaging>
  <name>cli-parser consumer tests</name>
  <description>Builds and runs separate projects that use the installed jars, on both lines of Spring Boot.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <skipTests>false</skipTests>
    <require.tools>false</require.tools>
    <invoker.skip>${skipTests}</invoker.skip>
    <cloud3.version>4.3.0</cloud3.version>
    <cloud4.version>5.0.0</cloud4.version>
    <task3.version>3.3.0</task3.version>
    <task4.version>5.1.0</task4.version>
    <support.sources>${project.basedir}/src/support/java</support.sources>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.cliparser</groupId>
      <artifactId>cli-parser-spring-boot-starter</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.cliparser</groupId>
      <artifactId>cli-parser-processor</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <version>3.10.1</version>
        <configuration>
          <!-- This project's jars go here, and not into the user's repository. -->
          <localRepositoryPath>${project.build.directory}/repository</localRepositoryPath>
          <settingsFile>src/it/settings.xml</settingsFile>
          <mergeUserSettings>true</mergeUserSettings>
          <goals>
            <goal>verify</goal>
          </goals>
          <parallelThreads>2</parallelThreads>
          <mavenOpts>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</mavenOpts>
          <properties>
            <!-- Gives each download a temporary file of its own, as two builds share the repository. -->
            <aether.connector.resumeDownloads>false</aether.connector.resumeDownloads>
            <aether.offline.protocols>file</aether.offline.protocols>
            <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
          </properties>
          <postBuildHookScript>verify</postBuildHookScript>
          <scriptVariables>
            <docs>${project.basedir}/../docs</docs>
            <tutorial>${project.basedir}/src/it/tutorial</tutorial>
            <requireTools>${require.tools}</requireTools>
          </scriptVariables>
          <streamLogsOnFailures>true</streamLogsOnFailures>
          <failIfNoProjects>true</failIfNoProjects>
          <timeoutInSeconds>900</timeoutInSeconds>
        </configuration>
        <executions>
          <execution>
            <id>install</id>
            <goals>
              <goal>install</goal>
            </goals>
            <configuration>
              <!-- Fetched through the user's repository, where they outlive 'mvn clean'. -->
              <extraArtifacts>
                <extraArtifact>org.springframework.boot:spring-boot-starter-web:${boot3.version}</extraArtifact>
                <extraArtifact>org.springframework.boot:spring-boot-starter-data-jpa:${boot3.version}</extraArtifact>
                <extraArtifact>org.springframework.boot:spring-boot-starter-test:${boot3.version}</extraArtifact>
                <extraArtifact>org.springframework.boot:spring-boot-devtools:${boot3.version}</extraArtifact>
                <extraArtifact>org.springframework.boot:spring-boot-starter-webflux:${boot3.version}</extraArtifact>
                <extraArtifact>org.springframework.boot:spring-boot-starter-security:${boot3.version}</extraArtifact>
                <extraArtifact>org.springframework.boot:spring-boot-starter-actuator:${boot3.version}</extraArtifact>
                <extraArtifact>org.springframework.boot:spring-boot-starter-batch:${boot3.version}</extraArtifact>
                <extraArtifact>org.springframework.boot:spring-boot-starter-parent:${boot3.version}:pom</extraArtifact>
                <extraArtifact>org.springframework.boot:spring-boot-starter-web:${boot4.version}</extraArtifact>
                <extraArtifact>org.springframework.boot:spring-boot-starter-data-jpa:${boot4.version}</extraArtifact>
                <extraArtifact>org.springframework.boot:spring-boot-starter-test:${boot4.version}</extraArtifact>
                <extraArtifact>org.springframework.boot:spring-boot-devtools:${boot4.version}</extraArtifact>
                <extraArtifact>org.springframework.boot:spring-boot-starter-webmvc-test:${boot4.version}</extraArtifact>
                <extraArtifact>org.springframework.boot:spring-boot-starter-data-jpa-test:${boot4.version}</extraArtifact>
                <extraArtifact>org.springframework.boot:spring-boot-starter-webflux:${boot4.version}</extraArtifact>
                <extraArtifact>org.springframework.boot:spring-boot-starter-security:${boot4.version}</extraArtifact>
                <extraArtifact>org.springframework.boot:spring-boot-starter-actuator:${boot4.version}</extraArtifact>
                <extraArtifact>org.springframework.boot:spring-boot-starter-batch-jdbc:${boot4.version}</extraArtifact>
                <extraArtifact>org.springframework.boot:spring-boot-starter-flyway:${boot4.version}</extraArtifact>
                <extraArtifact>org.liquibase:liquibase-core:4.33.0</extraArtifact>
                <extraArtifact>me.tongfei:progressbar:0.10.2</extraArtifact>
                <extraArtifact>org.springframework.boot:spring-boot-kafka:${boot4.version}</extraArtifact>
                <extraArtifact>org.springframework.boot:spring-boot-starter-parent:${boot4.version}:pom</extraArtifact>
              </extraArtifacts>
            </configuration>
          </execution>
          <execution>
            <id>boot3</id>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <cloneProjectsTo>${project.build.directory}/boot3</cloneProjectsTo>
              <reportsDirectory>${project.build.directory}/boot3-reports</reportsDirectory>
              <pomExcludes>
                <pomExclude>gradle/pom.xml</pomExclude>
                <pomExclude>readme/pom.xml</pomExclude>
                <pomExclude>tutorial/pom.xml</pomExclude>
              </pomExcludes>
              <filterProperties>
                <boot.line>boot3</boot.line>
                <boot.version>${boot3.version}</boot.version>
                <cloud.version>${cloud3.version}</cloud.version>
                <task.version>${task3.version}</task.version>
              </filterProperties>
            </configuration>
          </execution>
          <execution>
            <id>boot4</id>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <cloneProjectsTo>${project.build.directory}/boot4</cloneProjectsTo>
              <reportsDirectory>${project.build.directory}/boot4-reports</reportsDirectory>
              <pomExcludes>
                <pomExclude>core-module/pom.xml</pomExclude>
              </pomExcludes>
              <profiles>
                <profile>boot4</profile>
              </profiles>
              <filterProperties>
                <boot.line>boot4</boot.line>
                <boot.version>${boot4.version}</boot.version>
                <cloud.version>${cloud4.version}</cloud.version>
                <task.version>${task4.version}</task.version>
              </filterProperties>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
