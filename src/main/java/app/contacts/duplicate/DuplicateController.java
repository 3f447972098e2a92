package app.contacts.duplicate;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.View;

import app.contacts.access.ContactId;
import app.contacts.contact.CardDisplay;
import app.contacts.contact.ContactView;
import app.contacts.search.SearchKeys;
import app.contacts.web.Forms;
import app.contacts.web.Next;

@Controller
@RequestMapping("/duplicates")
class DuplicateController {

	private static final int KEYS_PER_PAGE = 40;

	private final DuplicateService duplicates;

	DuplicateController(DuplicateService duplicates) {
		this.duplicates = duplicates;
	}

	@GetMapping
	String list(@RequestParam(defaultValue = "") String after, Model model) {
		List<Match> matches = this.duplicates.find(after, KEYS_PER_PAGE);
		Map<String, List<ContactView>> byKey = matches.stream()
			.collect(Collectors.groupingBy(Match::key, LinkedHashMap::new,
					Collectors.mapping(Match::contact, Collectors.toList())));
		// The same contacts often share several keys, and are shown once.
		Map<List<ContactView>, Set<String>> groups = new LinkedHashMap<>();
		byKey.forEach((key, contacts) -> groups.computeIfAbsent(contacts, (same) -> new LinkedHashSet<>())
			.add(SearchKeys.describe(key)));
		groups.keySet().removeIf((contacts) -> contacts.size() < 2);
		model.addAttribute("groups", groups);
		if (byKey.size() == KEYS_PER_PAGE) {
			model.addAttribute("next", Forms.withQuery("/duplicates", "after",
					matches.get(matches.size() - 1).key().substring(SearchKeys.MATCH_MARK.length())));
		}
		return "duplicate/list";
	}

	@GetMapping("/merge")
	String preview(@RequestParam ContactId keep, @RequestParam ContactId merge, Model model) {
		MergePreview preview = this.duplicates.preview(keep, merge);
		model.addAttribute("preview", preview).addAttribute("result", CardDisplay.of(preview.result()));
		return "duplicate/merge";
	}

	@PostMapping("/merge")
	View merge(@RequestParam ContactId keep, @RequestParam ContactId merge, @RequestParam String token,
			HttpServletRequest request) {
		return Forms.submit(request, "/duplicates/merge?keep=" + keep + "&merge=" + merge, () -> {
			int replaced = this.duplicates.merge(keep, merge, token);
			return Next.withUndo(keep.path(), "Merged.", keep.path() + "/history/" + replaced + "/undo-merge",
					List.of());
		});
	}

}
