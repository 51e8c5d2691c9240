-- A client's `allow`, `two_factor` and `networks`, as JSON. Null is none of them.
ALTER TABLE clients ADD COLUMN admission TEXT;
CREATE INDEX clients_with_admission ON clients (id) WHERE admission IS NOT NULL;

-- How the front page shows a client.
ALTER TABLE clients ADD COLUMN title TEXT;
ALTER TABLE clients ADD COLUMN icon TEXT;
ALTER TABLE clients ADD COLUMN url TEXT;

-- Whether the sign-in that made an API token showed two factors.
ALTER TABLE api_tokens ADD COLUMN two_factor BIGINT NOT NULL DEFAULT 0;

-- The one host, with its port, that an app's code or cookie is good on. Null is that of the app's `url`.
ALTER TABLE app_codes ADD COLUMN host TEXT;
ALTER TABLE app_cookies ADD COLUMN host TEXT;

-- What a refused caller was shown.
ALTER TABLE audit ADD COLUMN reference TEXT;
CREATE INDEX audit_by_reference ON audit (reference, outcome, time, id)
    WHERE reference IS NOT NULL;
