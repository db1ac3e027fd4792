<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.culprit</groupId>
    <artifactId>culprit-parent</artifactId>
    <version>0.4.0</version>
  </parent>

  <artifactId>culprit-backend-sat4j</artifactId>
  <description>The Sat4j backend.</description>

  <dependencies>
    <dependency>
      <groupId>org.culprit</groupId>
      <artifactId>culprit-encoding</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.sat4j</groupId>
      <artifactId>org.ow2.sat4j.core</artifactId>
      <version>${sat4j.version}</version>
    </dependency>
    <dependency>
      <groupId>org.culprit</groupId>
      <artifactId>culprit-backend-kit</artifactId>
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
                <include>org.culprit:culprit-encoding</include>
                <include>org.ow2.sat4j</include>
              </includes>
            </bannedDependencies>
          </rules>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
