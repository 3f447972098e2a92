-- Ours. From this instant on the entry counts nowhere; null for never.
ALTER TABLE acl_entry ADD COLUMN ends_at TIMESTAMP WITH TIME ZONE;

-- Deciding reads nothing but this index.
CREATE INDEX acl_entry_deciding ON acl_entry (acl_object_identity, mask, sid, granting, ends_at);
DROP INDEX acl_entry_by_object;
CREATE INDEX acl_entry_by_end ON acl_entry (ends_at, sid);

-- The one clock that ends entries, for all nodes. It stands still for the length of a transaction.
CREATE VIEW acl_clock AS SELECT CURRENT_TIMESTAMP AS instant;
