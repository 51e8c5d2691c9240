-- What is made from something else remembers its source.

-- When the sign-in that a session goes back to took place. Null is the session's own `created_at`.
ALTER TABLE sessions ADD COLUMN signed_in_at BIGINT;
UPDATE sessions
SET signed_in_at = (SELECT parent.created_at FROM sessions parent WHERE parent.id = sessions.parent_id)
WHERE parent_id IS NOT NULL;

-- The API token with which a service account made an extension.
ALTER TABLE sessions ADD COLUMN extender_token_id TEXT REFERENCES api_tokens ON DELETE CASCADE;
CREATE INDEX sessions_by_extender_token ON sessions (extender_token_id)
    WHERE extender_token_id IS NOT NULL;

-- What is redeemed later names its maker, and the scopes and the API token that it was made with. Null
-- scopes narrow nothing. These are no foreign keys: an enrollment token stays listed when its maker is
-- gone, and an API token that merely expires takes nothing with it.
ALTER TABLE enrollment_tokens ADD COLUMN user_id TEXT;
ALTER TABLE enrollment_tokens ADD COLUMN key_id TEXT;
ALTER TABLE enrollment_tokens ADD COLUMN client_id TEXT;
ALTER TABLE enrollment_tokens ADD COLUMN service_id TEXT;
ALTER TABLE enrollment_tokens ADD COLUMN maker_scopes TEXT;
ALTER TABLE enrollment_tokens ADD COLUMN maker_token_id TEXT;
ALTER TABLE invites ADD COLUMN maker_scopes TEXT;
ALTER TABLE invites ADD COLUMN maker_token_id TEXT;
ALTER TABLE account_links ADD COLUMN maker_scopes TEXT;
ALTER TABLE account_links ADD COLUMN maker_token_id TEXT;

-- The user who made a token for another. The token does not end with that user.
ALTER TABLE api_tokens ADD COLUMN maker_id TEXT REFERENCES users ON DELETE SET NULL;
CREATE INDEX api_tokens_by_maker ON api_tokens (maker_id) WHERE maker_id IS NOT NULL;
