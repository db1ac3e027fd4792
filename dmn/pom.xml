<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.culprit</groupId>
    <artifactId>culprit-parent</artifactId>
    <version>0.4.0</version>
  </parent>

  <artifactId>culprit-dmn</artifactId>
  <description>Explains the decisions of DMN files.</description>

  <properties>
    <kie.version>10.1.0</kie.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.culprit</groupId>
      <artifactId>culprit-batch</artifactId>
    </dependency>
    <!-- FEEL is only interpreted, so it needs no compiler. Nor does it get an HTTP client. -->
    <dependency>
      <groupId>org.kie</groupId>
      <artifactId>kie-dmn-feel</artifactId>
      <version>${kie.version}</version>
      <exclusions>
        <exclusion>
          <groupId>org.drools</groupId>
          <artifactId>drools-compiler</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.apache.httpcomponents.client5</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.apache.httpcomponents.core5</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>com.fasterxml.jackson.core</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- The parser links to this, and never calls it. -->
    <dependency>
      <groupId>org.kie</groupId>
      <artifactId>kie-memory-compiler</artifactId>
      <version>${kie.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.culprit</groupId>
      <artifactId>culprit-backend-sat4j</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- The two engines that the results are compared with. -->
    <dependency>
      <groupId>org.kie</groupId>
      <artifactId>kie-dmn-core</artifactId>
      <version>${kie.version}</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>org.jpmml</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.camunda.bpm.dmn</groupId>
      <artifactId>camunda-engine-dmn</artifactId>
      <version>7.23.0</version>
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
                <include>org.culprit:culprit-batch</include>
                <include>org.culprit:culprit-formats</include>
                <include>org.culprit:culprit-explain</include>
                <include>com.fasterxml.jackson.core:jackson-core</include>
                <include>org.kie</include>
                <include>org.drools</include>
                <include>org.antlr</include>
                <include>net.sf.saxon</include>
                <include>org.xmlresolver</include>
                <include>ch.obermuhlner</include>
                <include>com.github.javaparser</include>
                <include>org.slf4j</include>
              </includes>
            </bannedDependencies>
          </rules>
        </configuration>
      </plugin>
      <!-- The FEEL library has no module descriptor, so this module has only a name. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Automatic-Module-Name>org.culprit.dmn</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
