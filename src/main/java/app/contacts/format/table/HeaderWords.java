package app.contacts.format.table;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The words of CSV headers: small letters, without accents, spaces or digits. */
final class HeaderWords {

	/** Whole headers, or what is left of one without its qualifier. */
	static final Map<String, String> FIELDS = table(
			"""
					FULL_NAME name fullname displayname contactname formattedname fn person anzeigename vollstandigername
					FULL_NAME nom nomcomplet nomaafficher nomaffiche nombre nombrecompleto nombremostrado nome nomecompleto
					FULL_NAME nomevisualizzato naam volledigenaam weergavenaam фио 姓名 氏名 名前 表示名 이름
					PREFIX prefix nameprefix honorific salutation anrede civilite aanhef
					GIVEN firstname first givenname given forename fname christianname vorname prenom voornaam fornamn imie имя 名
					MIDDLE middlename middle middleinitial additionalname weiterevornamen zweitervorname deuxiemeprenom
					MIDDLE segundonombre отчество
					FAMILY lastname last familyname surname lname nachname familienname nomdefamille apellido apellidos cognome
					FAMILY sobrenome achternaam efternamn nazwisko фамилия 姓
					SUFFIX suffix namesuffix suffixe namenszusatz
					NICKNAME nickname nick spitzname surnom apodo soprannome bijnaam
					ORGANIZATION organization organisation org company companyname organizationname organisationname employer
					ORGANIZATION businessname firm firma firmenname unternehmen societe entreprise empresa organizacion azienda
					ORGANIZATION societa bedrijf organisatie организация компания 公司 会社名 회사
					DEPARTMENT department dept organizationdepartment abteilung service departamento reparto afdeling отдел
					TITLE title titel titre jobtitle organizationtitle position role designation berufsbezeichnung funktion
					TITLE fonction poste cargo puesto functie должность
					EMAIL email emails mail emailaddress emailaddresses mailaddress emailid emailadresse mailadresse courriel
					EMAIL adressedecourrier adressedemessagerie adresseelectronique adresseemail adressemail correo emailadres
					EMAIL correoelectronico postaelettronica epost почта электроннаяпочта 邮箱 电子邮件 メール メールアドレス 이메일
					EMAIL_LABEL emailtype emaillabel emailtyp typedecourrier typedemessagerie
					PHONE phone phones telephone tel ph telefon telefonnummer rufnummer festnetz landline fixe numerodetelephone
					PHONE contactnumber telefono telefone telefoon telefoonnummer телефон 电话 電話 電話番号 전화번호
					PHONE_LABEL phonetype phonelabel
					ADDRESS address addressline addressformatted mailingaddress postaladdress fulladdress adresse anschrift
					ADDRESS adressepostale direccion indirizzo endereco adres адрес 地址 住所 주소
					STREET street streetaddress addressstreet strasse strassehausnummer rue calle straat улица
					EXTENDED extendedaddress addressextendedaddress adresszusatz complementdadresse
					PO_BOX pobox addresspobox postfach bp boitepostale
					CITY city town towncity citytown addresscity ort stadt wohnort ville localite ciudad citta cidade plaats
					CITY woonplaats город
					REGION state region province county stateprovince addressregion addressstate bundesland bundeslandkanton
					REGION depregion provincia
					POSTAL_CODE postalcode postcode zip zipcode zippostalcode addresspostalcode addresszip plz postleitzahl
					POSTAL_CODE codepostal codigopostal индекс
					COUNTRY country countryregion addresscountry land landregion pays paysregion pais paese страна
					ADDRESS_LABEL addresstype addresslabel
					URL url web website webpage homepage www profileurl webseite pageweb siteweb sitioweb paginaweb сайт
					URL_LABEL websitetype websitelabel
					BIRTHDAY birthday birthdate dateofbirth dob bday born geburtstag geburtsdatum anniversaire datedenaissance
					BIRTHDAY cumpleanos fechadenacimiento compleanno datadinascita verjaardag geboortedatum деньрождения
					BIRTHDAY датарождения 生日 誕生日 생일
					BIRTH_YEAR birthyear geburtsjahr anneedenaissance
					BIRTH_MONTH birthmonth geburtsmonat moisdenaissance
					BIRTH_DAY jourdenaissance
					ANNIVERSARY anniversary jahrestag hochzeitstag anniversairedemariageoufete
					TAGS tags tag labels categories category groups group groupmembership kategorien kategorie gruppe gruppen
					TAGS categorie groupe groupes categorias
					NOTES notes note comments comment remarks notizen notiz bemerkung bemerkungen anmerkungen kommentar
					NOTES remarques commentaire commentaires notas notities opmerkingen заметки 备注 メモ
					PHOTO photo photourl
					UID uid
					REST othervcardlines
					""");

	/** Whole headers that name a kind of phone. */
	static final Map<String, String> PHONES = table("""
			mobile mobile mobil mob cell cellular cellphone mobilephone handy handynummer mobiltelefon mobilnummer
			mobile portable movil celular cellulare mobiel gsm мобильный 手机 携帯電話 휴대폰
			fax fax faxnummer telefax telecopie факс
			pager pager pagernummer recepteurderadiomessagerie
			main primaryphone mainphone haupttelefon telephoneprincipal
			car carphone autotelefon telephonevoiture
			company companymainphone companyphone telefonfirma telephonesociete
			assistant assistantsphone assistantphone telefonassistent telephonedelassistante
			callback callback ruckmeldung rappel
			isdn isdn rnis
			radio radiophone radiotelephone
			telex telex
			tty ttytddphone telefonfurhorbehinderte telephonetddtty
			""");

	/** Single words that say whose value it is. */
	static final Map<String, String> PLACES = table("""
			home home private personal privat domicile prive privee personnel personnelle perso casa thuis домашнии
			work work business office geschaftlich dienstlich arbeit buro bureau professionnel professionnelle pro
			work travail trabajo lavoro werk рабочии
			other other weitere weiterer weiteres autre
			""");

	/** Single words that add nothing. */
	static final Set<String> FILLERS = Set.of("primary", "secondary", "second", "additional", "alternate",
			"alternative", "alt", "main", "primare", "sekundare", "principale", "secondaire", "value", "number",
			"numbers", "no", "nr", "nummer", "contact", "your", "du", "r", "e");

	private HeaderWords() {
	}

	/** Each line is a meaning, followed by the words that have it. */
	private static Map<String, String> table(String lines) {
		Map<String, String> meanings = new HashMap<>();
		lines.lines()
			.map((line) -> List.of(line.split(" ", -1)))
			.forEach((words) -> words.subList(1, words.size())
				.forEach((word) -> meanings.put(folded(word), words.get(0))));
		return Map.copyOf(meanings);
	}

	static String folded(String text) {
		return Normalizer.normalize(text, Normalizer.Form.NFKD)
			.replaceAll("\\p{M}", "")
			.toLowerCase(Locale.ROOT)
			.replace("ß", "ss");
	}

}
