package app.contacts.carddav.device;

import java.util.List;
import java.util.Optional;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The table of devices' choices, by app password. */
@Repository
class Devices {

	private final JdbcClient jdbc;

	Devices(JdbcClient jdbc) {
		this.jdbc = jdbc;
	}

	Optional<DeviceChoices> find(long appPassword) {
		return this.jdbc.sql("SELECT all_contacts, group_style FROM dav_device WHERE app_password_id = ?")
			.param(appPassword)
			.query((row, number) -> new DeviceChoices(row.getBoolean(1), GroupStyle.valueOf(row.getString(2))))
			.optional();
	}

	void save(long appPassword, DeviceChoices choices) {
		List<Object> values = List.of(choices.allContacts(), choices.groups().name(), appPassword);
		this.jdbc.sql(
				"INSERT INTO dav_device (all_contacts, group_style, app_password_id) VALUES (?, ?, ?) ON CONFLICT DO NOTHING")
			.params(values)
			.update();
		this.jdbc.sql("UPDATE dav_device SET all_contacts = ?, group_style = ? WHERE app_password_id = ?")
			.params(values)
			.update();
	}

}
