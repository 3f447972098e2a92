package app.contacts.carddav.device;

/**
 * What is kept with a device's app password.
 *
 * @param allContacts whether it is offered that one collection in place of the books
 */
public record DeviceChoices(boolean allContacts, GroupStyle groups) {

	static final DeviceChoices NONE = new DeviceChoices(false, GroupStyle.UNKNOWN);

}
