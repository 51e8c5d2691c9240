-- What leaves the config is withdrawn: it stops working and keeps all that it had, so that a start
-- with the wrong file loses nothing.
ALTER TABLE clients ADD COLUMN withdrawn BIGINT NOT NULL DEFAULT 0;
ALTER TABLE access_keys ADD COLUMN withdrawn BIGINT NOT NULL DEFAULT 0;

-- Set while its client, key or realm is withdrawn, or that of a session that it was made from.
ALTER TABLE sessions ADD COLUMN suspended BIGINT NOT NULL DEFAULT 0;

-- Set if it is gone only because its realm is withdrawn.
ALTER TABLE identities ADD COLUMN withdrawn BIGINT NOT NULL DEFAULT 0;

CREATE TABLE withdrawn_realms (
    id TEXT PRIMARY KEY
);

-- What those realms' maps had given. It is kept apart, so that no query can take it for held.
CREATE TABLE withdrawn_grants (
    id      TEXT PRIMARY KEY,
    user_id TEXT NOT NULL,
    realm   TEXT NOT NULL REFERENCES withdrawn_realms ON DELETE CASCADE,
    role    TEXT NOT NULL, -- no foreign key, since the role may have left the config too
    FOREIGN KEY (user_id, realm) REFERENCES identities (user_id, realm) ON DELETE CASCADE
);
CREATE INDEX withdrawn_grants_by_user ON withdrawn_grants (user_id, realm);

CREATE TABLE withdrawn_members (
    user_id  TEXT NOT NULL,
    realm    TEXT NOT NULL REFERENCES withdrawn_realms ON DELETE CASCADE,
    group_id TEXT NOT NULL REFERENCES user_groups ON DELETE CASCADE,
    PRIMARY KEY (user_id, realm, group_id),
    FOREIGN KEY (user_id, realm) REFERENCES identities (user_id, realm) ON DELETE CASCADE
);

