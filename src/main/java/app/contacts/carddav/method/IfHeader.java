package app.contacts.carddav.method;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import app.contacts.support.Problem;

/** The header If (RFC 4918, 10.4). It holds if all conditions of one of its lists do. */
record IfHeader(List<Conditions> lists) {

	private static final Pattern TOKEN = Pattern.compile("\\s*+(<[^>\\s]++>|\\[(?:W/)?\"[^\"]*+\"]|[()]|(?i:Not))");

	static IfHeader parse(String header) {
		Deque<String> tokens = tokens(header.strip());
		boolean tagged = tokens.element().startsWith("<");
		List<Conditions> lists = new ArrayList<>();
		String resource = "";
		while (!tokens.isEmpty()) {
			if (tagged && tokens.element().startsWith("<")) {
				resource = inner(tokens.remove());
			}
			lists.add(new Conditions(resource, list(tokens)));
		}
		return new IfHeader(lists);
	}

	private static Deque<String> tokens(String header) {
		Deque<String> tokens = new ArrayDeque<>();
		Matcher token = TOKEN.matcher(header);
		int at = 0;
		do {
			require(token.region(at, header.length()).lookingAt());
			tokens.add(token.group(1));
			at = token.end();
		}
		while (at < header.length());
		return tokens;
	}

	private static List<Condition> list(Deque<String> tokens) {
		require(next(tokens).equals("("));
		List<Condition> conditions = new ArrayList<>();
		for (String token = next(tokens); !token.equals(")"); token = next(tokens)) {
			boolean negated = token.equalsIgnoreCase("Not");
			String state = negated ? next(tokens) : token;
			require(state.startsWith("<") || state.startsWith("["));
			conditions.add(new Condition(negated, state.startsWith("["), inner(state)));
		}
		require(!conditions.isEmpty());
		return conditions;
	}

	private static String next(Deque<String> tokens) {
		require(!tokens.isEmpty());
		return tokens.remove();
	}

	private static String inner(String token) {
		return token.substring(1, token.length() - 1);
	}

	private static void require(boolean wellFormed) {
		if (!wellFormed) {
			throw Problem
				.invalid("The If header is malformed. It looks like ([\"etag\"]) or </collection/> (<token>).");
		}
	}

	/** The resource is empty for that of the request. */
	record Conditions(String resource, List<Condition> all) {
	}

	/** An ETag, or else a state token. */
	record Condition(boolean negated, boolean isEtag, String value) {
	}

}
