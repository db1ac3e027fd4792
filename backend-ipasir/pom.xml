<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.culprit</groupId>
    <artifactId>culprit-parent</artifactId>
    <version>0.4.0</version>
  </parent>

  <artifactId>culprit-backend-ipasir</artifactId>
  <description>The backend that calls any incremental SAT solver through its IPASIR library.</description>

  <dependencies>
    <dependency>
      <groupId>org.culprit</groupId>
      <artifactId>culprit-encoding</artifactId>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
      <!-- The version that OR-Tools brings, since both may be on one class path. -->
      <version>5.14.0</version>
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
                <include>net.java.dev.jna:jna</include>
              </includes>
            </bannedDependencies>
          </rules>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
