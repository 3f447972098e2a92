package app.contacts.format.ldif;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

import app.contacts.format.ldif.LdifEntry.Attribute;

/** What the attributes of Thunderbird, inetOrgPerson and Active Directory mean. */
final class LdifAttributes {

	/** Each line is a meaning, followed by the attributes that have it. */
	private static final Map<String, String> MEANINGS = table(
			"""
					display displayname
					cn cn commonname
					prefix personaltitle
					given givenname gn
					middle middlename
					family sn surname
					suffix generationqualifier
					nickname mozillanickname xmozillanickname nickname
					organization o company organizationname
					department ou department orgunit
					title title
					notes description info notes
					uid entryuuid nsuniqueid
					EMAIL: mail mozillasecondemail xmozillasecondemail mailalternateaddress othermailbox
					TEL:work telephonenumber
					TEL: othertelephone
					TEL:home homephone hometelephonenumber otherhomephone
					TEL:mobile mobile cellphone carphone mobiletelephonenumber othermobile
					TEL:fax facsimiletelephonenumber fax otherfacsimiletelephonenumber
					TEL:pager pager pagerphone otherpager
					URL:work mozillaworkurl workurl
					URL:home mozillahomeurl homeurl
					URL: labeleduri wwwhomepage url
					work.whole postaladdress
					work.box postofficebox
					work.street street streetaddress mozillaworkstreet2
					work.city l locality
					work.region st
					work.code postalcode zip
					work.country c co countryname
					home.whole homepostaladdress
					home.street mozillahomestreet mozillahomestreet2
					home.city mozillahomelocalityname
					home.region mozillahomestate
					home.code mozillahomepostalcode
					home.country mozillahomecountryname
					other.whole registeredaddress
					year birthyear
					month birthmonth
					day birthday birthdate dateofbirth
					tags memberof
					photo jpegphoto thumbnailphoto
					detail uid mozillacustom1 mozillacustom2 mozillacustom3 mozillacustom4 nsaimid initials roomnumber
					detail employeenumber employeetype departmentnumber physicaldeliveryofficename preferredlanguage manager
					internal dn objectclass changetype modifytimestamp createtimestamp creatorsname modifiersname entrycsn entrydn
					internal structuralobjectclass subschemasubentry hassubordinates contextcsn mozillausehtmlmail xmozillausehtmlmail
					internal uidnumber gidnumber homedirectory loginshell gecos distinguishedname name instancetype whencreated
					internal whenchanged usncreated usnchanged objectguid objectsid objectcategory useraccountcontrol lastlogon
					internal lastlogoff lastlogontimestamp logoncount primarygroupid accountexpires samaccounttype codepage
					internal countrycode dscorepropagationdata entryid parentid
					""");

	/** A dump of a directory has its users' credentials, which no colleague may see. */
	private static final Pattern SECRET = Pattern
		.compile("pass|pwd|secret|hash|key|token|credential|certificate|pkcs|otp|pin$|^(krb|samba|shadow|\\d)");

	private LdifAttributes() {
	}

	/** For an attribute that the table lacks: "secret", or else "unknown". */
	static String meaning(Attribute attribute) {
		String meaning = MEANINGS.get(attribute.key());
		if (meaning != null) {
			return meaning;
		}
		return (SECRET.matcher(attribute.key()).find() || attribute.isBinary()) ? "secret" : "unknown";
	}

	private static Map<String, String> table(String lines) {
		Map<String, String> meanings = new HashMap<>();
		lines.lines()
			.map((line) -> List.of(line.split(" ", -1)))
			.forEach((words) -> words.subList(1, words.size()).forEach((word) -> meanings.put(word, words.get(0))));
		return Map.copyOf(meanings);
	}

}
