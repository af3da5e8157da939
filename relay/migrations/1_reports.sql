-- SQLite and PostgreSQL both run this. Its checksum is stored, so it must never be edited: add another file.
CREATE TABLE reports (
    id TEXT PRIMARY KEY,
    schema_number BIGINT NOT NULL,
    shared_at_ms BIGINT NOT NULL,
    delete_key_hash TEXT NOT NULL,
    title TEXT NOT NULL,
    description TEXT NOT NULL,
    bytes BIGINT NOT NULL,
    body TEXT NOT NULL
);

CREATE TABLE relay (
    id BIGINT PRIMARY KEY CHECK (id = 1),
    stamp_key TEXT NOT NULL,
    stored_bytes BIGINT NOT NULL
);
