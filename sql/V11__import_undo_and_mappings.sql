ALTER TABLE import_job ADD COLUMN undone BOOLEAN DEFAULT FALSE NOT NULL;
-- The headers of the columns that were not recognised, one to a line
ALTER TABLE import_job ADD COLUMN unrecognised VARCHAR DEFAULT '' NOT NULL;

-- The contacts that an import wrote, as runs of ids, with the version that it left. Version 1 was created by it.
CREATE TABLE import_change (
    job_id   BIGINT NOT NULL REFERENCES import_job (id) ON DELETE CASCADE,
    first_id BIGINT NOT NULL,
    last_id  BIGINT NOT NULL,
    version  INTEGER NOT NULL,
    PRIMARY KEY (job_id, first_id)
);

-- What a user said that the columns under a header hold.
CREATE TABLE import_mapping (
    account_id    BIGINT NOT NULL REFERENCES account (id),
    header_digest VARCHAR(64) NOT NULL,
    answers       VARCHAR NOT NULL,
    used_at       TIMESTAMP WITH TIME ZONE NOT NULL,
    PRIMARY KEY (account_id, header_digest)
);
