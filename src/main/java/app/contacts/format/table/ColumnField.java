package app.contacts.format.table;

import java.net.URL;
import java.util.EnumSet;
import java.util.List;

/** What a column can hold. */
public enum ColumnField {

	KEEP("Keep as an extra detail"), IGNORE("Leave out"), FULL_NAME("Full name"), PREFIX("Name prefix"),
	GIVEN("First name"), MIDDLE("Middle name"), FAMILY_PREFIX("Start of the last name, such as van der"),
	FAMILY("Last name"), SUFFIX("Name suffix"), NICKNAME("Nickname"), GIVEN_READING("Reading of the first name"),
	MIDDLE_READING("Reading of the middle name"), FAMILY_READING("Reading of the last name"),
	ORGANIZATION_READING("Reading of the organization"), ORGANIZATION("Organization"), DEPARTMENT("Department"),
	TITLE("Job title"), EMAIL("Email"), EMAIL_LABEL("Label of an email"), EMAIL_DISPLAY("Display name of an email"),
	PHONE("Phone"), PHONE_LABEL("Label of a phone"), ADDRESS("Address"), STREET("Street"), HOUSE_NUMBER("House number"),
	EXTENDED("Extra address line"), PO_BOX("PO box"), CITY("City"), REGION("State or region"),
	POSTAL_CODE("Postal code"), COUNTRY("Country"), ADDRESS_LABEL("Label of an address"), URL("Web page"),
	URL_LABEL("Label of a web page"), BIRTHDAY("Birthday"), BIRTH_YEAR("Birth year"), BIRTH_MONTH("Birth month"),
	BIRTH_DAY("Birth day"), ANNIVERSARY("Anniversary"), EVENT("Other date"), EVENT_LABEL("Label of a date"),
	RELATION("Related person"), RELATION_LABEL("Label of a related person"), TAGS("Tags"), NOTES("Notes"),
	PHOTO("Link to a photo"), UID("Unique id"), REST("Other vCard lines");

	private final String label;

	ColumnField(String label) {
		this.label = label;
	}

	public String label() {
		return this.label;
	}

	boolean isAddressPart() {
		return EnumSet.range(ADDRESS, COUNTRY).contains(this);
	}

	/** Whether this alone is enough to make a contact. */
	public boolean identifies() {
		return EnumSet.of(FULL_NAME, GIVEN, FAMILY, ORGANIZATION, EMAIL, PHONE).contains(this);
	}

	/** The labels that a column of this field can give to its values. */
	public List<String> entryLabels() {
		if (this == RELATION) {
			return List.of("", "spouse", "manager", "assistant");
		}
		if (this == PHONE) {
			return List.of("", "mobile", "home", "work", "other", "main", "home mobile", "work mobile", "fax",
					"home fax", "work fax", "other fax", "pager", "car", "company", "assistant", "callback", "isdn",
					"radio", "telex", "tty");
		}
		return (this == EMAIL || this == URL || isAddressPart()) ? List.of("", "home", "work", "other") : List.of("");
	}

}
