CREATE TABLE second_factor (
    account_id    BIGINT PRIMARY KEY REFERENCES account (id),
    secret        VARCHAR(64) NOT NULL,
    -- The half minute of the last code that was accepted. Only later ones count.
    last_step     BIGINT NOT NULL,
    wrong_codes   INTEGER DEFAULT 0 NOT NULL,
    blocked_until TIMESTAMP WITH TIME ZONE NOT NULL
);

CREATE TABLE recovery_code (
    account_id BIGINT NOT NULL REFERENCES second_factor (account_id) ON DELETE CASCADE,
    code_hash  VARCHAR(64) NOT NULL,
    PRIMARY KEY (account_id, code_hash)
);

CREATE TABLE invitation (
    account_id BIGINT PRIMARY KEY REFERENCES account (id),
    token_hash VARCHAR(64) NOT NULL UNIQUE,
    -- The account's when the link was made: whatever ends its sign-ins ends the link.
    stamp      VARCHAR(64) NOT NULL,
    expires_at TIMESTAMP WITH TIME ZONE NOT NULL
);

-- One browser's sign-in. An ended row stays for as long as its remember-me cookie would work.
CREATE TABLE open_session (
    id               VARCHAR(64) PRIMARY KEY,
    account_id       BIGINT NOT NULL REFERENCES account (id),
    stamp            VARCHAR(64) NOT NULL,
    browser          VARCHAR(64) NOT NULL,
    address          VARCHAR(64) NOT NULL,
    began_at         TIMESTAMP WITH TIME ZONE NOT NULL,
    last_seen_at     TIMESTAMP WITH TIME ZONE NOT NULL,
    remembered_until TIMESTAMP WITH TIME ZONE,
    ended            BOOLEAN DEFAULT FALSE NOT NULL
);
CREATE INDEX open_session_by_account ON open_session (account_id);
