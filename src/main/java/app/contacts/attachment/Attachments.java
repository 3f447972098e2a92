package app.contacts.attachment;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.support.TransactionSynchronizationManager;

import app.contacts.access.ContactId;
import app.contacts.support.HeavyWork;
import app.contacts.support.Problem;

/**
 * The large files of cards. A contact has each one once, however many of its versions
 * hold it, and keeps it until the contact itself is purged. Nothing here checks access.
 */
@Repository
public class Attachments {

	private static final int BYTES_PER_PART = 128 * 1024;

	private final JdbcClient jdbc;

	Attachments(JdbcClient jdbc) {
		this.jdbc = jdbc;
	}

	/** Stores the card's large files, and gives the text to store in its place. */
	public String detach(ContactId id, String card) {
		SplitCard split = HeavyWork.runIfLarge(card.length(), () -> SplitCard.of(card));
		split.files().forEach((digest, file) -> {
			if (!has(id, digest)) {
				write(id, digest, file);
			}
		});
		return split.text();
	}

	/** The whole card again, exactly as {@link #detach} got it. */
	public String attach(ContactId id, String stored) {
		if (!SplitCard.hasFiles(stored)) {
			return stored;
		}
		Supplier<String> join = () -> SplitCard.join(stored, (digest) -> read(id, digest));
		// Outside a transaction the work would wait for a connection.
		return TransactionSynchronizationManager.isActualTransactionActive() ? HeavyWork.run(join) : join.get();
	}

	/** For showing a card. Saving it would lose its photo. */
	public static String leaveOut(String stored) {
		return SplitCard.withoutFiles(stored);
	}

	/** One file at a time, since H2 holds all rows of a statement in memory. */
	public void deleteAll(List<ContactId> ids) {
		this.jdbc.sql("SELECT contact_id, digest FROM contact_file WHERE contact_id = ANY(?) AND part = 0")
			.param(ids.stream().map(ContactId::value).toArray(Long[]::new))
			.query((row, number) -> List.<Object>of(row.getLong(1), row.getString(2)))
			.list()
			.forEach((key) -> this.jdbc.sql("DELETE FROM contact_file WHERE contact_id = ? AND digest = ?")
				.params(key)
				.update());
	}

	private boolean has(ContactId id, String digest) {
		return this.jdbc.sql("SELECT part FROM contact_file WHERE contact_id = ? AND digest = ? AND part = 0")
			.params(id.value(), digest)
			.query(Integer.class)
			.optional()
			.isPresent();
	}

	private void write(ContactId id, String digest, byte[] file) {
		for (int from = 0; from < file.length; from += BYTES_PER_PART) {
			this.jdbc.sql("INSERT INTO contact_file (contact_id, digest, part, content) VALUES (?, ?, ?, ?)")
				.params(id.value(), digest, from / BYTES_PER_PART,
						Arrays.copyOfRange(file, from, Math.min(file.length, from + BYTES_PER_PART)))
				.update();
		}
	}

	private byte[] read(ContactId id, String digest) {
		List<byte[]> parts = this.jdbc.sql(
				"SELECT content FROM contact_file WHERE contact_id = ? AND digest = ? ORDER BY contact_id, digest, part")
			.params(id.value(), digest)
			.query((row, number) -> row.getBytes(1))
			.list();
		if (parts.isEmpty()) {
			throw Problem.notFound();
		}
		ByteBuffer file = ByteBuffer.allocate(parts.stream().mapToInt((part) -> part.length).sum());
		parts.forEach(file::put);
		return file.array();
	}

}
