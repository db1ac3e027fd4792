<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>add-on</id>
  <formats>
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <dependencySets>
    <dependencySet>
      <includes>
        <include>org.culprit:culprit-backend-cpsat</include>
        <include>com.google.ortools:*</include>
        <include>com.google.protobuf:*</include>
        <include>net.java.dev.jna:jna</include>
      </includes>
    </dependencySet>
  </dependencySets>
</assembly>
