package app.contacts.testing;

import java.util.List;

/** The lines of cards that some client or vCard version has no plain way to say. */
public final class AwkwardCards {

	public static final List<List<String>> ALL = List.of(
			List.of("N:Brook;Ada;Mary,Jane;Dr.;", "NOTE:a\\; b\\, c\\nC:\\\\dir", "TITLE:d\\; e", "ROLE:f\\; g",
					"ORG:S\\; T", "TZ:Europe/Berlin", "EMAIL;TYPE=INTERNET,HOME:first@example.org",
					"EMAIL;TYPE=WORK,pref:second@example.org", "BDAY;X-APPLE-OMIT-YEAR=1604:1604-04-23",
					"ANNIVERSARY:20100612", "GEO:geo:52.5,13.4", "NICKNAME:Addy,Countess",
					"URL:https://example.org/a,b;c", "TEL;TYPE=CELL,VOICE:+44 113 496 0000\\,12\\;ext=3",
					"CATEGORIES:Friends,R\\, D"),
			List.of("N:Brook\\; Lee;Ada;;;", "ORG:A;B;C", "TZ:-05:00", "GEO:52.50;-13.400", "EMAIL:one@example.org",
					"EMAIL:two@example.org", "BDAY:1990-04-23T10:15:00Z", "item1.X-ABDATE:2010-06-12",
					"item1.X-ABLabel:_$!<Anniversary>!$_",
					"item2.ADR;TYPE=HOME:PO 7;Flat 2;1 Road\\, North\\nYard;Leeds;;LS1;UK", "item2.X-ABADR:gb",
					"item3.TEL:123", "item3.X-ABLabel:Boat\\; Dock", "LABEL;TYPE=HOME:1 Road\\nLeeds",
					"SORT-STRING:Brook", "X-ODD;X-P=\"a:b\":c\\;d", "X-FIELD;X-LABEL=Shoe size:39",
					"X-CUSTOM1;VALUE=TEXT:Two\\nlines", "REV:2020-01-02T03:04:05Z", "NOTE:One", "NOTE:Two",
					"PHOTO;ENCODING=b;TYPE=GIF:R0lGODlhAQABAAAAACw="),
			List.of("N;SORT-AS=Brook:Brook;Ada;;;", "KIND:individual", "GENDER:F;she", "LANG;PREF=2:de",
					"BDAY;VALUE=text:about 1815", "ANNIVERSARY:--0612", "RELATED;TYPE=spouse;VALUE=text:William",
					"RELATED;TYPE=friend:urn:uuid:1", "TZ;VALUE=text:Raleigh/North America", "TEL;PID=1.1;PREF=2:456",
					"ADR;LABEL=\"1 Road, Leeds\";GEO=\"geo:53.8,-1.5\":;;1 Road;Leeds;;;", "IMPP:xmpp:ada@example.org",
					"TITLE:First\\nline", "TITLE:Second", "ORG:S\\; T;U", "PHOTO;VALUE=uri:https://example.org/ada.jpg",
					"LOGO:data:image/gif;base64,R0lGODlhAQABAAAAACw=", "DEATHDATE:1852"));

	private AwkwardCards() {
	}

}
