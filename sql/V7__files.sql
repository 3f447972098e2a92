-- Photos and other large files, once for a contact and all its versions. The card has a line that
-- names the digest. In parts, so that neither database handles a value of megabytes.
CREATE TABLE contact_file (
	contact_id BIGINT NOT NULL REFERENCES contact (id) ON DELETE CASCADE,
	digest     VARCHAR(64) NOT NULL,
	part       INTEGER NOT NULL,
	content    BYTEA NOT NULL,
	PRIMARY KEY (contact_id, digest, part)
);

-- Small squares of the current photo. There is no row if it cannot be decoded.
CREATE TABLE contact_picture (
	contact_id BIGINT PRIMARY KEY REFERENCES contact (id) ON DELETE CASCADE,
	thumbnail  BYTEA NOT NULL,
	medium     BYTEA NOT NULL
);

-- Locking a row puts the imports into one book in a line, without holding up other changes to it.
CREATE TABLE import_turn (
	id BIGINT PRIMARY KEY REFERENCES book (id) ON DELETE CASCADE
);

-- DetachFiles, the migration 7.1, takes the files out of the existing cards.
-- CardUpgrade then draws their pictures, and indexes them anew.
TRUNCATE TABLE contact_term;
INSERT INTO installation (name, content) SELECT 'cards-upgraded-to', '0' WHERE EXISTS (SELECT 1 FROM contact);
