package app.contacts.outside;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

import app.contacts.account.ForAdministrators;
import app.contacts.account.Origin;
import app.contacts.support.Problem;

/** What administrators see of the directory and the provider. */
@Service
public class SourceService {

	private final List<Source> sources;

	SourceService(List<Source> sources) {
		this.sources = sources;
	}

	@ForAdministrators
	public boolean isAnyOn() {
		return !this.sources.isEmpty();
	}

	/** Those that are switched on, by the name of their origin. */
	@ForAdministrators
	public Map<String, Status> statuses() {
		return this.sources.stream()
			.collect(Collectors.toMap((source) -> source.origin().name(),
					(source) -> new Status(source.address(), source.lastRefresh().orElse(null))));
	}

	@ForAdministrators
	public List<Finding> test(Origin origin, String name) {
		return source(origin).test(name.strip());
	}

	@ForAdministrators
	public void refreshDirectory() {
		Source directory = source(Origin.DIRECTORY);
		directory.refresh();
		directory.lastRefresh()
			.map(Source.Refresh::outcome)
			.filter((outcome) -> !outcome.good())
			.ifPresent((outcome) -> {
				throw Problem.conflict("The directory could not be read.");
			});
	}

	private Source source(Origin origin) {
		return this.sources.stream()
			.filter((source) -> source.origin() == origin)
			.findFirst()
			.orElseThrow(() -> Problem.conflict("There are no settings for " + origin.source() + "."));
	}

	public record Status(String address, Source.@Nullable Refresh lastRefresh) {
	}

}
