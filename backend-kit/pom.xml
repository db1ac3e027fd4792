<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.culprit</groupId>
    <artifactId>culprit-parent</artifactId>
    <version>0.4.0</version>
  </parent>

  <artifactId>culprit-backend-kit</artifactId>
  <description>The contract suite that every Culprit backend must pass.</description>

  <dependencies>
    <dependency>
      <groupId>org.culprit</groupId>
      <artifactId>culprit-encoding</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>compile</scope>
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
                <include>org.culprit:culprit-encoding</include>
                <include>org.junit.*</include>
                <include>org.opentest4j</include>
                <include>org.apiguardian</include>
              </includes>
            </bannedDependencies>
          </rules>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Automatic-Module-Name>org.culprit.kit</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
