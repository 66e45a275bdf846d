<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hexmorph</groupId>
    <artifactId>hexmorph</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>hexmorph-cluster</artifactId>
  <description>The evaluator on Apache Spark.</description>

  <dependencies>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>4.0.5</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.hexmorph</groupId>
      <artifactId>hexmorph-search</artifactId>
    </dependency>
  </dependencies>

  <build>
    <finalName>hexmorph-cluster</finalName>
    <plugins>
      <!-- target/spark is a minimal Spark home, for the tests and for a driver without Spark. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>libraries</id>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>compile</includeScope>
              <excludeGroupIds>org.hexmorph,io.jenetics,org.xerial,org.tomlj</excludeGroupIds>
              <outputDirectory>${project.build.directory}/spark/jars</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
