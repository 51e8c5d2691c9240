-- A client's keys, lifetimes, claims, default audience and logout URI, as JSON. Null is none of them.
ALTER TABLE clients ADD COLUMN options TEXT;
-- Whether it has used PKCE without having to.
ALTER TABLE clients ADD COLUMN sends_pkce BIGINT NOT NULL DEFAULT 0;

-- The `acr` of the ID token that a code gives.
ALTER TABLE authorization_codes ADD COLUMN acr TEXT;

-- The JWTs by which clients have authenticated.
CREATE TABLE spent_assertions (
    digest     BYTEA  PRIMARY KEY,
    expires_at BIGINT NOT NULL
);
CREATE INDEX spent_assertions_by_expiry ON spent_assertions (expires_at);

-- The sign-ins that clients must hear the end of. It is the outbox of logout tokens too: whatever deletes the
-- session or the user makes a row due, by its foreign key and so in the same transaction.
CREATE TABLE client_sign_ins (
    id         TEXT   PRIMARY KEY,
    client_id  TEXT   NOT NULL REFERENCES clients ON DELETE CASCADE,
    user_id    TEXT   REFERENCES users ON DELETE SET NULL,
    session_id TEXT   REFERENCES sessions ON DELETE SET NULL,
    sub        TEXT   NOT NULL,
    sid        TEXT,
    state      TEXT   NOT NULL, -- live; detached, which only the user's standing ends; or ended
    attempts   BIGINT NOT NULL,
    due_at     BIGINT NOT NULL,
    expires_at BIGINT NOT NULL,
    UNIQUE (client_id, sid)
);
CREATE INDEX client_sign_ins_by_user ON client_sign_ins (user_id);
CREATE INDEX client_sign_ins_by_session ON client_sign_ins (session_id);
CREATE INDEX client_sign_ins_by_expiry ON client_sign_ins (expires_at);
CREATE INDEX client_sign_ins_due ON client_sign_ins (due_at)
    WHERE (user_id IS NULL OR state = 'ended' OR (state = 'live' AND session_id IS NULL));
