-- The foreign keys to acl_object_identity mean that nothing exists without its access list.

CREATE TABLE book (
    id         BIGINT PRIMARY KEY REFERENCES acl_object_identity (id),
    name       VARCHAR(100) NOT NULL,
    sort_key   BYTEA NOT NULL,
    personal   BOOLEAN NOT NULL,
    deleted_at TIMESTAMP WITH TIME ZONE
);

-- What lists and searches need. The card itself is apart, so that these rows stay small.
CREATE TABLE contact (
    id           BIGINT PRIMARY KEY REFERENCES acl_object_identity (id),
    book_id      BIGINT NOT NULL,
    -- 0 in use, 1 in the trash, 2 in the trash with its book
    state        SMALLINT DEFAULT 0 NOT NULL,
    -- Not unique: a clash with a hidden contact would give that contact away.
    uid          VARCHAR(255) NOT NULL,
    name         VARCHAR(255) NOT NULL,
    sort_key     BYTEA NOT NULL,
    organization VARCHAR(255) NOT NULL,
    email        VARCHAR(255) NOT NULL,
    phone        VARCHAR(255) NOT NULL,
    has_photo    BOOLEAN NOT NULL,
    card_size    INTEGER NOT NULL,
    words        VARCHAR NOT NULL,
    phone_digits VARCHAR NOT NULL,
    match_keys   VARCHAR NOT NULL,
    version      INTEGER DEFAULT 1 NOT NULL,
    updated_at   TIMESTAMP WITH TIME ZONE NOT NULL,
    updated_by   VARCHAR(150) NOT NULL,
    deleted_at   TIMESTAMP WITH TIME ZONE
);
CREATE INDEX contact_by_name ON contact (state, sort_key, id, book_id);
CREATE INDEX contact_by_book ON contact (book_id, state, sort_key, id);
CREATE INDEX contact_by_uid ON contact (uid);
ALTER TABLE contact ADD FOREIGN KEY (book_id) REFERENCES book (id);

CREATE TABLE contact_card (
    contact_id BIGINT PRIMARY KEY REFERENCES contact (id) ON DELETE CASCADE,
    vcard      VARCHAR NOT NULL
);

-- Derived from contact.words, phone_digits and match_keys, which also say what to delete here.
-- Prefix ranges need code point order, whatever the database's locale.
CREATE TABLE contact_term (
    term       VARCHAR(100) ${code_point_order} NOT NULL,
    contact_id BIGINT NOT NULL,
    PRIMARY KEY (term, contact_id)
);

-- A card as it was until someone replaced it.
CREATE TABLE contact_version (
    contact_id     BIGINT NOT NULL REFERENCES contact (id) ON DELETE CASCADE,
    version        INTEGER NOT NULL,
    vcard          VARCHAR NOT NULL,
    replaced_at    TIMESTAMP WITH TIME ZONE NOT NULL,
    replaced_by    VARCHAR(150) NOT NULL,
    changed_fields VARCHAR NOT NULL,
    merged_from    BIGINT,
    PRIMARY KEY (contact_id, version)
);
