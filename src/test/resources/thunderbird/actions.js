// What a person does in Thunderbird. It runs in the main window, with an action's name and its arguments.
const [action, args] = arguments;
const load = (name) => ChromeUtils.importESModule(`resource:///modules/${name}.sys.mjs`);
const { CardDAVUtils } = load("CardDAVUtils");
const { CardDAVDirectory } = load("CardDAVDirectory");
const { MailServices } = load("MailServices");
const main = Services.wm.getMostRecentWindow("mail:3pane");

const book = (uid) => CardDAVDirectory.forFile(MailServices.ab.getDirectoryFromUID(uid).fileName);

function card(uid, name) {
	const found = book(uid).childCards.filter((it) => it.displayName == name);
	if (found.length != 1) {
		throw new Error(`${found.length} cards are named ${name}`);
	}
	return found[0];
}

// Thunderbird uploads in the background, and tells nobody when it is done.
async function uploading(directory, method, act) {
	const original = directory[method];
	let upload;
	directory[method] = (...given) => (upload = original.apply(directory, given));
	try {
		await act();
	} finally {
		delete directory[method];
	}
	return upload ? upload.then(() => "", (error) => error.message) : "Nothing was sent";
}

async function page(uid) {
	main.addressBookPage ??= await main.toAddressBook();
	const shown = main.addressBookPage;
	while (!shown.booksList?.getRowForUID(uid)) {
		await new Promise((resolve) => main.setTimeout(resolve, 50));
	}
	shown.booksList.selectedIndex = shown.booksList.getIndexForUID(uid);
	return shown;
}

// Each key is a CSS selector in the form. A value of null clicks the element.
async function save(shown, uid, typed) {
	for (const [selector, value] of Object.entries(typed)) {
		const element = shown.detailsPane.vCardEdit.querySelector(selector);
		if (value === null) {
			element.click();
		} else {
			element.value = value;
			element.dispatchEvent(new shown.Event("input"));
			element.dispatchEvent(new shown.Event("change"));
		}
	}
	return uploading(book(uid), "_sendCardToServer", () => shown.detailsPane.saveCurrentContact());
}

const actions = {
	async connect(address, user, password, name) {
		const found = await CardDAVUtils.detectAddressBooks(user, password, address, false, true);
		const synced = new Promise((resolve) => Services.obs.addObserver(function done() {
			Services.obs.removeObserver(done, "addrbook-directory-synced");
			resolve();
		}, "addrbook-directory-synced"));
		const directory = found.find((it) => it.name.startsWith(name)).create();
		await synced;
		directory.setIntValue("carddav.syncinterval", 0);
		return directory.UID;
	},
	sync: (uid) => book(uid).syncWithServer(),
	names: (uid) => book(uid).childCards.map((it) => it.displayName).sort(),
	readOnly: (uid) => book(uid).readOnly,
	setToken: (uid, token) => book(uid).setStringValue("carddav.token", token),
	offline(offline) {
		Services.io.offline = offline;
		// Open connections would outlive the switch.
		Services.obs.notifyObservers(null, "net:cancel-all-connections");
	},
	// Puts a card into Thunderbird's store without telling the server.
	hold(uid, name, vCard) {
		const held = card(uid, name);
		const other = load("VCardUtils").VCardUtils.vCardToAbCard(vCard);
		for (const key of ["_href", "_etag"]) {
			other.setProperty(key, held.getProperty(key, ""));
		}
		book(uid).modifyCardInternal(other);
	},
	// The values in the form, by CSS selector.
	async form(uid, name, selectors) {
		const shown = await page(uid);
		shown.detailsPane.displayContact(card(uid, name));
		shown.detailsPane.editCurrentContact();
		const values = selectors.map((selector) => shown.detailsPane.vCardEdit.querySelector(selector)?.value ?? "missing");
		shown.detailsPane.isEditing = false;
		return values;
	},
	async edit(uid, name, typed) {
		const shown = await page(uid);
		shown.detailsPane.displayContact(card(uid, name));
		shown.detailsPane.editCurrentContact();
		return save(shown, uid, typed);
	},
	async create(uid, typed) {
		const shown = await page(uid);
		shown.createContact();
		shown.detailsPane.addContactBookList.value = book(uid).URI;
		return save(shown, uid, typed);
	},
	remove: (uid, name) => uploading(book(uid), "_deleteCards", () => book(uid).deleteCards([card(uid, name)])),
	// As dragging does.
	async move(uid, name, target) {
		const added = await uploading(book(target), "_sendCardToServer", () => book(target).addCard(card(uid, name)));
		return added || actions.remove(uid, name);
	},
	// Each event of a calendar with its first dates, as the calendar's parser reads them.
	events(text, count) {
		const ICAL = load("calendar/Ical").default;
		return ICAL.Component.fromString(text).getAllSubcomponents("vevent").map((component) => {
			const event = new ICAL.Event(component);
			const dates = event.iterator();
			return [event.summary, ...Array.from({ length: count }, () => dates.next().toString())].join(" ");
		});
	},
};

return Promise.resolve(actions[action](...args));
