package app.contacts.operation;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

import app.contacts.testing.Scratch;
import app.contacts.testing.WarProcess;

import static org.assertj.core.api.Assertions.assertThat;

/** One run of {@code java -jar contacts.war}. */
record Command(int status, String output) {

	static Command run(Map<String, String> settings, Object... arguments) throws IOException, InterruptedException {
		Path temporary = Scratch.directory("command");
		List<String> line = WarProcess.java(temporary, settings);
		line.addAll(WarProcess.QUICK);
		line.addAll(List.of("-jar", WarProcess.WAR.toString()));
		Arrays.stream(arguments).map(Object::toString).forEach(line::add);
		Process process = new ProcessBuilder(line).directory(temporary.toFile()).redirectErrorStream(true).start();
		String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
		Command ended = new Command(process.waitFor(), output);
		assertThat(temporary).as("what the command left behind").isEmptyDirectory();
		return ended;
	}

	void succeeded() {
		assertThat(this.status).as(this.output).isZero();
	}

	void wasRefused(String reason) {
		assertThat(this.output).contains(reason).doesNotContain("\tat ");
		assertThat(this.status).isEqualTo(1);
	}

}
