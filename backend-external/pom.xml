<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.culprit</groupId>
    <artifactId>culprit-parent</artifactId>
    <version>0.4.0</version>
  </parent>

  <artifactId>culprit-backend-external</artifactId>
  <description>The backend that runs any SAT, MaxSAT or pseudo-Boolean solver as a process.</description>

  <dependencies>
    <dependency>
      <groupId>org.culprit</groupId>
      <artifactId>culprit-encoding</artifactId>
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
              </includes>
            </bannedDependencies>
          </rules>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
