package app.contacts.carddav;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.util.StringUtils;

import app.contacts.access.Grant;
import app.contacts.card.Card;
import app.contacts.carddav.xml.Xml;
import app.contacts.testing.Answer;

import static org.assertj.core.api.Assertions.assertThat;

/** addressbook-query. The cards are those that narrowing in SQL could miss. */
class QueryTest extends WithABook {

	@BeforeEach
	void addCards() {
		this.ann.add(this.book, "Émile", "item1.EMAIL;TYPE=WORK,PREF:e@work.example", "EMAIL;TYPE=HOME:e@home.example");
		this.ann.add(this.book, "Twice", "FN:Second\\, 100%", "TEL:555 01", "X-PET:Rex");
		this.ann.add(this.book, "Long", "NICKNAME:" + "x".repeat(3_000) + "Ending");
	}

	/** {@code [FN a='b'|text]} is short for a prop-filter with one text-match. */
	@ParameterizedTest
	@CsvSource(delimiter = '#', quoteCharacter = '"',
			textBlock = """
					anyof # ""                                                             # Ada Long Twice Émile
					anyof # [FN|DA]                                                        # Ada
					anyof # [fn|éMI]                                                       # Émile
					anyof # [FN|e\u0301mi]                                                 # Émile
					anyof # [FN collation='i;ascii-casemap'|éMI]                           # ""
					anyof # [FN collation='i;ascii-casemap'|ÉMI]                           # Émile
					anyof # [FN collation='i;octet'|ada]                                   # ""
					anyof # [FN match-type='equals'|ad]                                    # ""
					anyof # [FN match-type='equals'|second, 100%]                          # Twice
					anyof # [FN match-type='starts-with'|l]                                # Long
					anyof # [FN match-type='ends-with'|E]                                  # Twice Émile
					anyof # [FN negate-condition='yes'|a]                                  # Long Twice Émile
					anyof # [FN|work]                                                      # ""
					anyof # [NICKNAME|ending]                                              # Long
					anyof # [ITEM1.EMAIL|work]                                             # Émile
					anyof # [item1.EMAIL|home]                                             # ""
					anyof # [FN|ada][X-PET|rex]                                            # Ada Twice
					allof # [X-PET|rex][TEL|555]                                           # Twice
					allof # [FN|ada][TEL|555]                                              # ""
					anyof # [UID match-type='equals'|ada]                                  # Ada
					anyof # <prop-filter name='TEL'/>                                      # Twice
					anyof # <prop-filter name='EMAIL'><is-not-defined/></prop-filter>      # Ada Long Twice
					anyof # <prop-filter name='EMAIL'>{nothing}(TYPE|pref)</prop-filter>   # Émile
					anyof # <prop-filter name='EMAIL' test='allof'>{home}(TYPE|work)</prop-filter> # ""
					anyof # <prop-filter name='EMAIL' test='allof'>{home}(type|home)</prop-filter> # Émile
					anyof # <prop-filter name='TEL'><param-filter name='TYPE'><is-not-defined/></param-filter></prop-filter> # Twice
					""")
	void findsWhatTheFilterMatches(String test, String filter, String names) {
		assertThat(Reply.in(query(this.phone, test, filter, "")).stream().map(QueryTest::name).sorted())
			.containsExactly(StringUtils.tokenizeToStringArray(names, " "));
	}

	@Test
	void saysSoWhenALimitCutsTheAnswerShort() {
		String limit = "<card:limit><card:nresults>%d</card:nresults></card:limit>";
		assertThat(Reply.in(query(this.phone, "anyof", "[FN|i]", limit.formatted(1)))).extracting(Reply::status)
			.containsExactly("", "HTTP/1.1 507 Insufficient Storage");
		assertThat(Reply.in(query(this.phone, "anyof", "[FN|i]", limit.formatted(2)))).extracting(Reply::status)
			.containsExactly("", "");
	}

	@Test
	void followsEditsAndSkipsHiddenContacts() {
		this.ann.share(this.book, this.bob, Grant.VIEWER);
		Device device = Device.of(this.bob, this.book);
		rename(this.ann, this.ada, "Zoe");
		assertThat(Reply.in(query(device, "anyof", "[FN|zo]", ""))).hasSize(1);
		this.ann.makePrivate(this.ada);
		assertThat(Reply.in(query(device, "anyof", "[FN|zo]", ""))).isEmpty();
	}

	@Test
	void returnsOnlyThePartsAskedFor() {
		Answer answer = this.phone.report("card:addressbook-query", """
				<prop><card:address-data><card:prop name='FN'/><card:prop name='EMAIL' novalue='yes'/>
				</card:address-data></prop><card:filter><card:prop-filter name='EMAIL'/></card:filter>""");
		assertThat(Reply.only(answer).text("address-data").lines()).containsExactly("BEGIN:VCARD", "VERSION:3.0",
				"FN:Émile", "item1.EMAIL;TYPE=WORK,PREF:", "EMAIL;TYPE=HOME:", "END:VCARD");
	}

	@Test
	void refusesWhatItCannotAnswer() {
		assertThat(query(this.phone, "anyof", "[FN collation='i;other'|a]", "").expect(403).body())
			.contains("supported-collation");
		assertThat(this.phone
			.report("card:addressbook-query", "<prop><card:address-data content-type='application/vcard+json'/></prop>")
			.expect(403)
			.body()).contains("supported-address-data");
		query(this.phone, "someof", "", "").expect(400);
		query(this.phone, "anyof", "<prop-filter/>", "").expect(400);
		query(this.phone, "anyof", "[FN|a]".repeat(150), "").expect(400);
		query(this.phone, "anyof", "", "<card:limit><card:nresults>-1</card:nresults></card:limit>").expect(400);
	}

	private static Answer query(Device device, String test, String filter, String limit) {
		String xml = filter
			.replaceAll("\\[(\\S+?)( .+?)?\\|(.*?)]",
					"<prop-filter name='$1'><text-match$2>$3</text-match></prop-filter>")
			.replaceAll("\\((\\w+)\\|(\\w+)\\)", "<param-filter name='$1'>{$2}</param-filter>")
			.replaceAll("\\{(\\w+)}", "<text-match>$1</text-match>");
		return device.report("card:addressbook-query", "<prop><card:address-data/></prop><filter xmlns='" + Xml.CARDDAV
				+ "' test='" + test + "'>" + xml + "</filter>" + limit);
	}

	private static String name(Reply reply) {
		return Card.parse(reply.text("address-data")).displayName();
	}

}
