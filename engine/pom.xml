<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hexmorph</groupId>
    <artifactId>hexmorph</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>hexmorph-engine</artifactId>
  <description>Parameters and a seed in, a body and its measurements out.</description>

  <properties>
    <!-- javac always warns of the incubating module; .ci/run fails on every other warning. -->
    <warnings.fail>false</warnings.fail>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <arg>${vector.flags}</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <!-- The vector width is fixed for a JVM's life, so each width gets its own. -->
        <executions>
          <execution>
            <id>vectors-256</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <includes>
                <include>**/KernelProperties.java</include>
              </includes>
              <reportNameSuffix>256</reportNameSuffix>
              <systemPropertyVariables>
                <hexmorph.vectorBits>256</hexmorph.vectorBits>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>slow</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>untiered</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <includes>
                    <include>**/AllocationTest.java</include>
                  </includes>
                  <reportNameSuffix>untiered</reportNameSuffix>
                  <!-- Compiling in the foreground makes the outcome independent of timing. -->
                  <argLine>${vector.flags} -XX:+UseSerialGC -XX:-TieredCompilation -Xbatch</argLine>
                </configuration>
              </execution>
              <execution>
                <id>vectors-128</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <includes>
                    <include>**/KernelProperties.java</include>
                  </includes>
                  <reportNameSuffix>128</reportNameSuffix>
                  <systemPropertyVariables>
                    <hexmorph.vectorBits>128</hexmorph.vectorBits>
                  </systemPropertyVariables>
                </configuration>
              </execution>
              <execution>
                <id>vectors-512</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <includes>
                    <include>**/KernelProperties.java</include>
                  </includes>
                  <reportNameSuffix>512</reportNameSuffix>
                  <systemPropertyVariables>
                    <hexmorph.vectorBits>512</hexmorph.vectorBits>
                  </systemPropertyVariables>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
