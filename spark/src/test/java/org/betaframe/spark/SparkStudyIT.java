package org.betaframe.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.betaframe.cli.Betaframe;
import org.betaframe.models.Examples;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Submits studies to a cluster of two executor processes on loopback. */
class SparkStudyIT {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "robustness hanger.yaml --pairs --json",
        "compare hanger.yaml hanger.yaml:cut --vary variables.payload.cov=0.2,0.3 --json"
      })
  void aClusterGivesTheDigitsOfALocalRun(String command) throws Exception {
    Examples.copy("hanger", folder);
    Path home = Path.of("target/spark-home").toAbsolutePath();
    List<String> call =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dbetaframe.cache=" + folder,
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "--add-opens=java.base/java.nio=ALL-UNNAMED",
                "--add-opens=java.base/java.lang.invoke=ALL-UNNAMED",
                "-cp",
                home + "/jars/*",
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                "local-cluster[2,1,1024]"));
    Path events = Files.createDirectory(folder.resolve("events"));
    Stream.of(
            "spark.eventLog.enabled=true",
            "spark.eventLog.dir=" + events.toUri(),
            "spark.ui.enabled=false",
            "spark.driver.host=127.0.0.1",
            "spark.driver.bindAddress=127.0.0.1",
            "spark.executor.memory=512m",
            "spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1")
        .forEach(setting -> call.addAll(List.of("--conf", setting)));
    call.add(Path.of("target/betaframe-spark.jar").toAbsolutePath().toString());
    call.addAll(List.of(command.split(" ", -1)));
    Files.writeString(home.resolve("RELEASE"), "");
    ProcessBuilder builder =
        new ProcessBuilder(call)
            .directory(folder.toFile())
            .redirectOutput(folder.resolve("out").toFile())
            .redirectError(folder.resolve("log").toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                home.toString(),
                "SPARK_SCALA_VERSION",
                "2.12",
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "SPARK_LOCAL_HOSTNAME",
                "127.0.0.1"));
    Process submit = builder.start();
    try {
      assertThat(submit.waitFor(3, TimeUnit.MINUTES)).isTrue();
    } finally {
      submit.descendants().forEach(ProcessHandle::destroyForcibly);
      submit.destroyForcibly();
    }
    String log = Files.readString(folder.resolve("log"));
    assertThat(submit.exitValue()).as(log).isZero();
    try (Stream<Path> logs = Files.list(events)) {
      assertThat(logs.filter(file -> !file.toString().endsWith(".crc")).findFirst().orElseThrow())
          .content()
          .contains("SparkListenerTaskEnd");
    }

    StringWriter local = new StringWriter();
    String[] args =
        (command + " --checkpoint " + folder.resolve("local"))
            .replace("hanger.yaml", folder.resolve("hanger.yaml").toString())
            .split(" ", -1);
    assertThat(
            Betaframe.run(args, new PrintWriter(local), new PrintWriter(new StringWriter()), null))
        .isZero();
    assertThat(Files.readString(folder.resolve("out"))).isEqualTo(local.toString());
  }
}
