-- Whether a client is told addresses that nobody has verified.
ALTER TABLE clients ADD COLUMN unverified_email BIGINT NOT NULL DEFAULT 0;

-- A key that signed ID tokens is kept after this, to check them as hints. Null is its `expires_at`.
ALTER TABLE signing_keys ADD COLUMN published_until BIGINT;
