-- The secret in a link to the birthday calendar. It opens nothing else, and ends whenever app passwords do.
ALTER TABLE app_password ADD COLUMN calendar BOOLEAN DEFAULT FALSE NOT NULL;

-- When each program last synced over CardDAV.
CREATE TABLE dav_last_sync (
    account_id      BIGINT NOT NULL REFERENCES account (id),
    -- 0 for the account's own password
    app_password_id BIGINT NOT NULL,
    program         VARCHAR(40) NOT NULL,
    synced_at       TIMESTAMP WITH TIME ZONE NOT NULL,
    PRIMARY KEY (account_id, app_password_id, program)
);
