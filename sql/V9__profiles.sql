ALTER TABLE account ADD COLUMN display_name VARCHAR(100) DEFAULT '' NOT NULL;
ALTER TABLE account ADD COLUMN email VARCHAR(254) DEFAULT '' NOT NULL;
-- The two above, in lower case and without accents, each word after a space.
ALTER TABLE account ADD COLUMN search_text VARCHAR DEFAULT '' NOT NULL;
