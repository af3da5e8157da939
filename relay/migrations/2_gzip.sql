-- A report is either in gzip, with the length of its JSON in json_bytes, or, if an earlier release stored it, in plain.
-- The bytes column counts whichever it is.
-- The new name makes an earlier release that is still running fail, where it would have served an empty report.
ALTER TABLE reports RENAME COLUMN body TO plain;
ALTER TABLE reports ADD COLUMN json_bytes BIGINT;
ALTER TABLE reports ADD COLUMN gzip BYTEA;
