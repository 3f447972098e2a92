package app.contacts.carddav.device;

import java.util.Optional;

import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

import app.contacts.account.Account;
import app.contacts.account.AppPassword;
import app.contacts.account.OwnAccountService;
import app.contacts.card.Card;

/** Connects a device, and knows it again by its app password. */
@Service
@Transactional
public class DeviceService {

	private final Devices devices;

	private final OwnAccountService ownAccount;

	DeviceService(Devices devices, OwnAccountService ownAccount) {
		this.devices = devices;
		this.ownAccount = ownAccount;
	}

	/** {@link OwnAccountService} decides who may create the password. */
	@PreAuthorize("isAuthenticated()")
	public AppPassword.Issued connect(String name, boolean readOnly, DeviceChoices choices) {
		AppPassword.Issued issued = this.ownAccount.createAppPassword(Account.current(), name, readOnly);
		this.devices.save(issued.id(), choices);
		return issued;
	}

	@PreAuthorize("isAuthenticated()")
	public boolean wantsAllContacts() {
		return choices().allContacts();
	}

	@PreAuthorize("isAuthenticated()")
	public boolean takesGroupCards(String userAgent) {
		return choices().groups().takesCards(userAgent);
	}

	/**
	 * The latest upload wins over the choice, since the user can switch on the device.
	 * @return whether there was something to learn
	 */
	@PreAuthorize("isAuthenticated()")
	public boolean learnFrom(Card upload, String userAgent) {
		GroupStyle shown = GroupStyle.shownBy(upload, userAgent);
		Optional<Long> device = AppPassword.idInUse()
			.filter((id) -> shown != GroupStyle.UNKNOWN && shown != choices().groups());
		device.ifPresent((id) -> this.devices.save(id, new DeviceChoices(choices().allContacts(), shown)));
		return device.isPresent();
	}

	private DeviceChoices choices() {
		return AppPassword.idInUse().flatMap(this.devices::find).orElse(DeviceChoices.NONE);
	}

}
