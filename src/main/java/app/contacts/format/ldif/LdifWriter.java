package app.contacts.format.ldif;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.naming.ldap.Rdn;

import app.contacts.card.Card;
import app.contacts.card.CardFields;
import app.contacts.card.CardFields.Labelled;
import app.contacts.card.Text;
import app.contacts.card.address.PostalAddress;
import app.contacts.format.CardWriter;
import app.contacts.format.export.Slots;

/**
 * Writes LDIF with Thunderbird's attributes. Further emails, phones and addresses get
 * those of directory servers, which Thunderbird passes over.
 */
public final class LdifWriter implements CardWriter {

	private static final Pattern SAFE = Pattern.compile("[!-9;=-~][ -~]*+(?<! )");

	private static final int WIDTH = 76;

	private static final List<Phone> PHONES = List.of(new Phone("mobile", "mobile", "otherMobile"),
			new Phone("fax", "facsimiletelephonenumber", "otherFacsimileTelephoneNumber"),
			new Phone("pager", "pager", "otherPager"), new Phone("home", "homePhone", "otherHomePhone"),
			new Phone("", "telephoneNumber", "otherTelephone"));

	private final Writer out;

	public LdifWriter(Writer out) {
		this.out = out;
	}

	@Override
	public void write(Card card) throws IOException {
		CardFields fields = card.fields();
		List<String> emails = fields.emails().stream().map(Labelled::value).toList();
		String name = card.displayName();
		put("dn", "cn=" + Rdn.escapeValue(name) + (emails.isEmpty() ? "" : ",mail=" + Rdn.escapeValue(emails.get(0))));
		for (String objectClass : List.of("top", "person", "organizationalPerson", "inetOrgPerson",
				"mozillaAbPersonAlpha")) {
			put("objectclass", objectClass);
		}
		put("cn", name);
		put("personalTitle", fields.name().prefix());
		put("givenName", fields.name().given());
		put("middleName", fields.name().middle());
		put("sn", fields.name().family());
		put("generationQualifier", fields.name().suffix());
		put("mozillaNickname", card.details().nickname());
		put("o", fields.organization());
		put("ou", card.details().department());
		put("title", fields.title());
		for (int at = 0; at < emails.size(); at++) {
			put((at == 0) ? "mail" : (at == 1) ? "mozillaSecondEmail" : "mailAlternateAddress", emails.get(at));
		}
		putPhones(fields.phones());
		putAddresses(card.details().addresses());
		putPages(fields.urls());
		putBirthday(fields.birthday());
		List<Labelled> custom = card.details().customFields();
		for (int at = 0; at < Math.min(custom.size(), 4); at++) {
			String label = custom.get(at).label();
			put("mozillaCustom" + (at + 1),
					Text.join(": ", label.equals("Custom " + (at + 1)) ? "" : label, custom.get(at).value()));
		}
		put("description", fields.notes());
		for (String tag : fields.tags()) {
			put("memberOf", "cn=" + Rdn.escapeValue(tag));
		}
		this.out.write('\n');
	}

	private void putPhones(List<Labelled> phones) throws IOException {
		Set<Phone> used = new HashSet<>();
		for (Labelled phone : phones) {
			String label = phone.label().toLowerCase(Locale.ROOT).replace("iphone", "mobile");
			Phone kind = PHONES.stream().filter((it) -> label.contains(it.word())).findFirst().orElseThrow();
			put(used.add(kind) ? kind.first() : kind.further(), phone.value());
		}
	}

	private void putAddresses(List<PostalAddress> all) throws IOException {
		Slots<PostalAddress> addresses = new Slots<>(all,
				(it) -> Stream.of("work", "home").filter(it.label()::equals).toList(), List.of("home", "work"));
		for (PostalAddress work : addresses.get("work").stream().toList()) {
			put("postOfficeBox", work.poBox());
			putAddress(work, "", List.of("street", "mozillaWorkStreet2", "l", "st", "postalCode", "c"));
		}
		for (PostalAddress home : addresses.get("home").stream().toList()) {
			putAddress(home, home.poBox(), List.of("mozillaHomeStreet", "mozillaHomeStreet2", "mozillaHomeLocalityName",
					"mozillaHomeState", "mozillaHomePostalCode", "mozillaHomeCountryName"));
		}
		for (PostalAddress other : addresses.left()) {
			put("registeredAddress", other.lines().replace("\\", "\\5C").replace("$", "\\24").replace('\n', '$'));
		}
	}

	private void putAddress(PostalAddress address, String box, List<String> names) throws IOException {
		String[] street = Text.join("\n", address.street(), address.extended(), box).split("\n", 2);
		List<String> parts = List.of(street[0], (street.length > 1) ? street[1] : "", address.city(), address.region(),
				address.postalCode(), address.country());
		for (int at = 0; at < parts.size(); at++) {
			put(names.get(at), parts.get(at));
		}
	}

	private void putPages(List<Labelled> all) throws IOException {
		Slots<Labelled> pages = new Slots<>(all, (it) -> Stream.of("work", "home").filter(it.label()::equals).toList(),
				List.of("work", "home"));
		put("mozillaWorkUrl", pages.get("work").map(Labelled::value).orElse(""));
		put("mozillaHomeUrl", pages.get("home").map(Labelled::value).orElse(""));
		for (Labelled page : pages.left()) {
			put("url", page.value());
		}
	}

	private void putBirthday(String birthday) throws IOException {
		if (birthday.matches("(\\d{4}|-)-\\d\\d-\\d\\d")) {
			int month = birthday.length() - 5;
			put("birthyear", birthday.startsWith("-") ? "" : birthday.substring(0, 4));
			put("birthmonth", birthday.substring(month, month + 2));
			put("birthday", birthday.substring(month + 3));
		}
		else {
			put("birthDate", birthday);
		}
	}

	private void put(String name, String value) throws IOException {
		if (value.isEmpty()) {
			return;
		}
		String line = SAFE.matcher(value).matches() ? name + ": " + value
				: name + ":: " + Base64.getEncoder().encodeToString(value.getBytes(StandardCharsets.UTF_8));
		for (int at = 0; at < line.length(); at += WIDTH) {
			this.out.append((at > 0) ? " " : "").append(line, at, Math.min(at + WIDTH, line.length())).append('\n');
		}
	}

	@Override
	public void close() throws IOException {
		this.out.flush();
	}

	/** The attributes for the first and for further phones whose label has this word. */
	private record Phone(String word, String first, String further) {
	}

}
