-- Accounts and groups that come from a directory or an OpenID provider.

-- LOCAL, DIRECTORY or OPENID
ALTER TABLE account ADD COLUMN origin VARCHAR(16) DEFAULT 'LOCAL' NOT NULL;

CREATE TABLE outside_account (
    account_id    BIGINT PRIMARY KEY REFERENCES account (id),
    -- A digest of the origin and of the id that never changes there. Never a name or an email.
    outside_key   VARCHAR(64) NOT NULL UNIQUE,
    outside_id    VARCHAR NOT NULL,
    -- The username that it would have here if that were free.
    wanted_name   VARCHAR(64) NOT NULL,
    -- Changes with the password, where the directory tells.
    password_mark VARCHAR(64) NOT NULL,
    -- Disabled because of what its source said, and so enabled again when that changes.
    shut_out      BOOLEAN NOT NULL,
    -- When the source was asked, at the last sign-in or change. An older answer is dropped.
    read_at       TIMESTAMP WITH TIME ZONE NOT NULL
);

ALTER TABLE user_group ADD COLUMN origin VARCHAR(16) DEFAULT 'LOCAL' NOT NULL;

CREATE TABLE outside_group (
    group_id    BIGINT PRIMARY KEY REFERENCES user_group (id),
    outside_key VARCHAR(64) NOT NULL UNIQUE,
    wanted_name VARCHAR(64) NOT NULL,
    read_at     TIMESTAMP WITH TIME ZONE NOT NULL
);
