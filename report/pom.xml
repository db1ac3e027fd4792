<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.culprit</groupId>
    <artifactId>culprit-parent</artifactId>
    <version>0.4.0</version>
  </parent>

  <artifactId>culprit-report</artifactId>
  <description>Answers as an HTML page or an SVG picture.</description>

  <dependencies>
    <dependency>
      <groupId>org.culprit</groupId>
      <artifactId>culprit-explain</artifactId>
    </dependency>
    <!-- ELK asks for any Guava from 15 on, which makes Maven fetch the description of every
         release and fail offline. Both libraries get by with the Guava that core brings. -->
    <dependency>
      <groupId>org.eclipse.elk</groupId>
      <artifactId>org.eclipse.elk.alg.layered</artifactId>
      <version>0.12.1</version>
      <exclusions>
        <exclusion>
          <groupId>com.google.guava</groupId>
          <artifactId>guava</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.eclipse.xtext</groupId>
      <artifactId>org.eclipse.xtext.xbase.lib</artifactId>
      <version>2.42.0</version>
      <scope>runtime</scope>
      <exclusions>
        <exclusion>
          <groupId>com.google.guava</groupId>
          <artifactId>guava</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.culprit</groupId>
      <artifactId>culprit-backend-sat4j</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <configuration>
          <rules>
            <bannedDependencies>
              <includes combine.children="append">
                <include>org.culprit:culprit-explain</include>
                <include>com.fasterxml.jackson.core:jackson-core</include>
                <include>org.eclipse.*</include>
              </includes>
            </bannedDependencies>
          </rules>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
