SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public.access_keys (
    id text NOT NULL,
    kind text NOT NULL,
    project text,
    label text NOT NULL,
    role text,
    hash text NOT NULL,
    created_at bigint NOT NULL,
    CONSTRAINT only_a_project_key_has_a_project CHECK (((kind = 'project'::text) = (project IS NOT NULL))),
    CONSTRAINT only_the_admin_key_has_no_role CHECK (((kind = 'admin'::text) = (role IS NULL)))
);
CREATE TABLE public.account_links (
    secret_hash bytea NOT NULL,
    owner_id text NOT NULL,
    user_id text,
    key_id text,
    client_id text,
    service_id text,
    purpose text NOT NULL,
    mailed_to text,
    expires_at bigint NOT NULL
);
CREATE TABLE public.api_tokens (
    id text NOT NULL,
    user_id text NOT NULL,
    parent_id text,
    name text NOT NULL,
    scopes text NOT NULL,
    secret_hash bytea NOT NULL,
    created_at bigint NOT NULL,
    last_used_at bigint,
    expires_at bigint
);
CREATE TABLE public.app_codes (
    id text NOT NULL,
    session_id text NOT NULL,
    app text NOT NULL,
    secret_hash bytea NOT NULL,
    browser text NOT NULL,
    return_to text NOT NULL,
    expires_at bigint NOT NULL
);
CREATE TABLE public.app_cookies (
    id text NOT NULL,
    session_id text NOT NULL,
    app text NOT NULL,
    secret_hash bytea NOT NULL
);
CREATE TABLE public.apps (
    name text NOT NULL,
    project text NOT NULL,
    settings text NOT NULL
);
CREATE TABLE public.audit (
    id text NOT NULL,
    "time" bigint NOT NULL,
    project_id text,
    project text,
    actor text,
    actor_id text,
    key_label text,
    session_id text,
    acting text NOT NULL,
    address text,
    action text NOT NULL,
    target text,
    outcome text NOT NULL,
    detail text
);
CREATE TABLE public.authorities (
    id text NOT NULL,
    cert_pem text NOT NULL,
    private_key text NOT NULL,
    issuing bigint NOT NULL,
    created_at bigint NOT NULL,
    expires_at bigint NOT NULL
);
CREATE TABLE public.authorization_codes (
    id text NOT NULL,
    secret_hash bytea NOT NULL,
    session_id text NOT NULL,
    client_id text NOT NULL,
    audience text NOT NULL,
    scope text NOT NULL,
    redirect_uri text NOT NULL,
    challenge text,
    nonce text,
    expires_at bigint NOT NULL
);
CREATE TABLE public.certificates (
    serial text NOT NULL,
    fingerprint bytea NOT NULL,
    authority_id text NOT NULL,
    service_id text,
    created_at bigint NOT NULL,
    revoked_at bigint,
    expires_at bigint NOT NULL
);
CREATE TABLE public.change_head (
    seq bigint NOT NULL
);
CREATE TABLE public.changes (
    seq bigint NOT NULL,
    subjects text NOT NULL,
    expires_at bigint NOT NULL
);
CREATE TABLE public.clients (
    id text NOT NULL,
    public_id text NOT NULL,
    source text NOT NULL,
    name text NOT NULL,
    secret_hash bytea,
    secret_id text NOT NULL,
    redirect_uris text NOT NULL,
    post_logout_redirect_uris text NOT NULL,
    grant_types text NOT NULL,
    ceiling text,
    requirement text,
    pkce bigint NOT NULL,
    id_token_algorithm text NOT NULL,
    asks_consent bigint NOT NULL,
    used bigint NOT NULL,
    stale_at bigint,
    created_at bigint NOT NULL,
    expires_at bigint
);
CREATE TABLE public.consents (
    id text NOT NULL,
    user_id text NOT NULL,
    client_id text NOT NULL,
    audience text NOT NULL,
    host text NOT NULL,
    scope text NOT NULL,
    created_at bigint NOT NULL
);
CREATE TABLE public.default_roles (
    role text NOT NULL
);
CREATE TABLE public.device_codes (
    secret_hash bytea NOT NULL,
    user_code_hash bytea NOT NULL,
    client_id text NOT NULL,
    session_id text,
    denied bigint NOT NULL,
    audience text NOT NULL,
    scope text NOT NULL,
    address text NOT NULL,
    network text NOT NULL,
    ends_at bigint NOT NULL,
    expires_at bigint NOT NULL
);
CREATE TABLE public.enrollment_tokens (
    id text NOT NULL,
    project text,
    name text NOT NULL,
    hash text NOT NULL,
    allowed_capabilities text,
    allows_guarded bigint NOT NULL,
    uses bigint NOT NULL,
    max_uses bigint,
    created_at bigint NOT NULL,
    expires_at bigint,
    CONSTRAINT no_more_uses_than_allowed CHECK ((uses <= max_uses))
);
CREATE TABLE public.facts (
    name text NOT NULL,
    value text NOT NULL
);
CREATE TABLE public.grants (
    id text NOT NULL,
    user_id text,
    group_id text,
    client_id text,
    service_id text,
    invite_id text,
    enrollment_id text,
    role text NOT NULL,
    kind text NOT NULL,
    project text,
    value text,
    realm text,
    CONSTRAINT one_holder CHECK (((((((((user_id IS NOT NULL))::integer + ((group_id IS NOT NULL))::integer) + ((client_id IS NOT NULL))::integer) + ((service_id IS NOT NULL))::integer) + ((invite_id IS NOT NULL))::integer) + ((enrollment_id IS NOT NULL))::integer) = 1)),
    CONSTRAINT only_global_has_no_project CHECK (((kind = 'global'::text) = (project IS NULL)))
);
CREATE TABLE public.handovers (
    secret_hash bytea NOT NULL,
    value text NOT NULL,
    expires_at bigint NOT NULL
);
CREATE TABLE public.identities (
    realm text NOT NULL,
    subject text NOT NULL,
    user_id text NOT NULL,
    provisioned bigint NOT NULL,
    gone_at bigint,
    vouched_at bigint NOT NULL,
    asked_at bigint NOT NULL
);
CREATE TABLE public.invites (
    id text NOT NULL,
    secret_hash bytea NOT NULL,
    user_id text,
    key_id text,
    client_id text,
    service_id text,
    created_at bigint NOT NULL,
    expires_at bigint NOT NULL
);
CREATE TABLE public.members (
    group_id text NOT NULL,
    user_id text NOT NULL,
    realm text
);
CREATE TABLE public.migrations (
    version bigint NOT NULL
);
CREATE TABLE public.passkeys (
    id text NOT NULL,
    user_id text NOT NULL,
    name text NOT NULL,
    id_hash bytea NOT NULL,
    credential text NOT NULL,
    second_factor bigint NOT NULL,
    synced bigint NOT NULL,
    created_at bigint NOT NULL,
    last_used_at bigint
);
CREATE TABLE public.projects (
    id text NOT NULL,
    slug text NOT NULL,
    description text,
    open bigint NOT NULL,
    created_at bigint NOT NULL
);
CREATE TABLE public.realms (
    id text NOT NULL,
    settings text
);
CREATE TABLE public.recovery_codes (
    user_id text NOT NULL,
    code_hash bytea NOT NULL
);
CREATE TABLE public.revoked_tokens (
    jti text NOT NULL,
    expires_at bigint NOT NULL
);
CREATE TABLE public.roles (
    name text NOT NULL,
    permissions text NOT NULL,
    read_only bigint NOT NULL
);
CREATE TABLE public.services (
    id text NOT NULL,
    project text,
    hostname text NOT NULL,
    name text NOT NULL,
    capabilities text NOT NULL,
    status text NOT NULL,
    ping_interval bigint NOT NULL,
    secret_hash bytea,
    address text NOT NULL,
    network text NOT NULL,
    created_at bigint NOT NULL,
    last_seen_at bigint,
    certified_until bigint,
    expires_at bigint
);
CREATE TABLE public.sessions (
    id text NOT NULL,
    kind text NOT NULL,
    user_id text,
    key_id text,
    service_id text,
    token_id text,
    parent_id text,
    extender_id text,
    client_id text,
    audience text,
    oauth_scope text,
    code_hash bytea,
    auth_method text NOT NULL,
    realm text NOT NULL,
    amr text NOT NULL,
    auth_time bigint,
    scopes text NOT NULL,
    acting text NOT NULL,
    secret_hash bytea,
    refresh_hash bytea,
    refresh_salt bytea,
    refreshed_at bigint,
    claimed_by bytea,
    address text NOT NULL,
    user_agent text,
    created_at bigint NOT NULL,
    last_used_at bigint NOT NULL,
    expires_at bigint NOT NULL,
    ends_at bigint,
    CONSTRAINT a_delegation_is_whole CHECK (((audience IS NULL) OR ((client_id IS NOT NULL) AND (oauth_scope IS NOT NULL)))),
    CONSTRAINT external_sign_in_names_its_realm CHECK (((auth_method <> ALL (ARRAY['ldap'::text, 'oidc'::text, 'saml'::text])) OR (realm <> ALL (ARRAY[''::text, 'local'::text])))),
    CONSTRAINT one_holder CHECK (((((((user_id IS NOT NULL))::integer + ((key_id IS NOT NULL))::integer) + ((service_id IS NOT NULL))::integer) + (((client_id IS NOT NULL) AND (audience IS NULL)))::integer) = 1))
);
CREATE TABLE public.signing_keys (
    id text NOT NULL,
    purpose text NOT NULL,
    algorithm text NOT NULL,
    private_key text NOT NULL,
    access_ttl bigint NOT NULL,
    created_at bigint NOT NULL,
    expires_at bigint
);
CREATE TABLE public.spent_evidence (
    digest bytea NOT NULL,
    expires_at bigint NOT NULL
);
CREATE TABLE public.throttle_failures (
    id text NOT NULL,
    counter text NOT NULL,
    expires_at bigint NOT NULL
);
CREATE TABLE public.throttle_known_pairs (
    counter text NOT NULL,
    expires_at bigint NOT NULL
);
CREATE TABLE public.throttle_locks (
    counter text NOT NULL,
    level bigint NOT NULL,
    locked_until bigint NOT NULL,
    expires_at bigint NOT NULL
);
CREATE TABLE public.user_groups (
    id text NOT NULL,
    name text NOT NULL,
    name_folded text NOT NULL,
    description text,
    created_at bigint NOT NULL
);
CREATE TABLE public.users (
    id text NOT NULL,
    username text NOT NULL,
    username_folded text NOT NULL,
    email text,
    email_folded text,
    email_verified bigint NOT NULL,
    given_name text,
    family_name text,
    org_id text,
    kind text NOT NULL,
    active bigint NOT NULL,
    terms_accepted bigint NOT NULL,
    password_hash text,
    totp_secret text,
    totp_step bigint,
    created_at bigint NOT NULL,
    CONSTRAINT only_a_person_has_a_password CHECK (((kind = 'person'::text) OR (password_hash IS NULL)))
);
INSERT INTO public.access_keys VALUES ('01a296d5-c2cb-7022-91a6-0654a16e386f', 'project', 'lab', 'main', 'viewer', '$argon2id$v=19$m=19456,t=2,p=1$zEBO57Ung94Ewtwos01zcQ$ZqqUYWqwdbcgGPyGhiOvHG59lCSG7Irk5/qB0WH9/5Q', 1797826921163);
INSERT INTO public.api_tokens VALUES ('01a296d7-225b-7002-a2cc-8fab4a9ecba6', '01a296d5-c2cb-700f-94eb-4c9d969535bd', '01a296d5-c2cb-7036-89e3-1531de532fe7', 'test', 'wiki:read', '\xc9e0109f1d0c1027e51a689ccab7f5f99be5ea990054547991d9caa61b63e87d', 1797827011163, NULL, 1805602921163);
INSERT INTO public.api_tokens VALUES ('01a296d5-c2cb-7036-89e3-1531de532fe7', '01a296d5-c2cb-700f-94eb-4c9d969535bd', NULL, 'test', 'all:write', '\x96e7b42187523f91195c2e5dd905128bb354057d0eeb88fe3ddca54569e2c99b', 1797826921163, 1797827011163, 1805602921163);
INSERT INTO public.apps VALUES ('blog', 'default', '{"name":"blog","url":"http://blog.test","routes":[{"path":"/feed","public":true}]}');
INSERT INTO public.audit VALUES ('01a296d5-c2cb-7001-b09a-c9db78cb11a8', 1797826921163, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'role.declare', 'role:admin', 'success', '* narthex:*');
INSERT INTO public.audit VALUES ('01a296d5-c2cb-7002-b633-78b9f0786178', 1797826921163, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'role.declare', 'role:operator', 'success', '*');
INSERT INTO public.audit VALUES ('01a296d5-c2cb-7003-8782-8e1c593ce58b', 1797826921163, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'role.declare', 'role:viewer', 'success', '*:read');
INSERT INTO public.audit VALUES ('01a296d5-c2cb-7007-bdab-6c17b3adf982', 1797826921163, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'signing_key.create', NULL, 'success', 'ES256 key 01a296d5-c2cb-7006-8515-4b7f01a7dba9');
INSERT INTO public.audit VALUES ('01a296d5-c2cb-700a-b9ca-57e00af85563', 1797826921163, NULL, NULL, 'root', '01a296d5-c2cb-7008-b263-1eaf6c38af7c', NULL, NULL, '', '127.0.0.1', 'user.register', 'user:01a296d5-c2cb-7008-b263-1eaf6c38af7c', 'success', 'the first user');
INSERT INTO public.audit VALUES ('01a296d5-c2cb-700c-818c-8ba864b1f481', 1797826921163, NULL, NULL, 'root', '01a296d5-c2cb-7008-b263-1eaf6c38af7c', NULL, '01a296d5-c2cb-700b-a40a-fd9c3db9e0d8', '', '127.0.0.1', 'auth.login', 'user:01a296d5-c2cb-7008-b263-1eaf6c38af7c', 'success', NULL);
INSERT INTO public.audit VALUES ('01a296d5-c2cb-700e-b623-19e6fceef0cd', 1797826921163, NULL, NULL, 'root', '01a296d5-c2cb-7008-b263-1eaf6c38af7c', NULL, '01a296d5-c2cb-700b-a40a-fd9c3db9e0d8', '', '127.0.0.1', 'role.create', 'role:ada', 'success', 'wiki:read');
INSERT INTO public.audit VALUES ('01a296d5-c2cb-7011-8bfd-8a2ab673086c', 1797826921163, NULL, NULL, 'root', '01a296d5-c2cb-7008-b263-1eaf6c38af7c', NULL, '01a296d5-c2cb-700b-a40a-fd9c3db9e0d8', '', '127.0.0.1', 'user.create', 'user:01a296d5-c2cb-700f-94eb-4c9d969535bd', 'success', 'ada with ada globally');
INSERT INTO public.audit VALUES ('01a296d5-c2cb-7013-86d3-40ee94eb85cb', 1797826921163, NULL, NULL, 'ada', '01a296d5-c2cb-700f-94eb-4c9d969535bd', NULL, '01a296d5-c2cb-7012-94a0-91f77e753272', '', '127.0.0.1', 'auth.login', 'user:01a296d5-c2cb-700f-94eb-4c9d969535bd', 'success', NULL);
INSERT INTO public.audit VALUES ('01a296d5-c2cb-7015-b79b-c8d586ef88bb', 1797826921163, NULL, NULL, 'root', '01a296d5-c2cb-7008-b263-1eaf6c38af7c', NULL, '01a296d5-c2cb-700b-a40a-fd9c3db9e0d8', '', '127.0.0.1', 'user.update', 'user:01a296d5-c2cb-700f-94eb-4c9d969535bd', 'success', 'email; family_name');
INSERT INTO public.audit VALUES ('01a296d5-c2cb-7017-a345-b1e08b9cc3e1', 1797826921163, NULL, NULL, 'root', '01a296d5-c2cb-7008-b263-1eaf6c38af7c', NULL, '01a296d5-c2cb-700b-a40a-fd9c3db9e0d8', '', '127.0.0.1', 'group.create', 'group:01a296d5-c2cb-7016-90cb-1d322513450d', 'success', 'staff');
INSERT INTO public.audit VALUES ('01a296d5-c2cb-7019-8ddb-594721c72b87', 1797826921163, '01a296d5-c2cb-7000-97a7-5119be584572', 'default', 'root', '01a296d5-c2cb-7008-b263-1eaf6c38af7c', NULL, '01a296d5-c2cb-700b-a40a-fd9c3db9e0d8', '', '127.0.0.1', 'grant.create', 'group:01a296d5-c2cb-7016-90cb-1d322513450d', 'success', 'viewer on tag gpu in project default');
INSERT INTO public.audit VALUES ('01a296d5-c2cb-701a-b7d9-cda8980bc0a4', 1797826921163, NULL, NULL, 'root', '01a296d5-c2cb-7008-b263-1eaf6c38af7c', NULL, '01a296d5-c2cb-700b-a40a-fd9c3db9e0d8', '', '127.0.0.1', 'group.add_member', 'user:01a296d5-c2cb-700f-94eb-4c9d969535bd', 'success', 'group staff (01a296d5-c2cb-7016-90cb-1d322513450d)');
INSERT INTO public.audit VALUES ('01a296d5-c2cb-701b-b003-a87f2b61078b', 1797826921163, '01a296d5-c2cb-7000-97a7-5119be584572', 'default', 'root', '01a296d5-c2cb-7008-b263-1eaf6c38af7c', NULL, '01a296d5-c2cb-700b-a40a-fd9c3db9e0d8', '', '127.0.0.1', 'app.create', 'app:blog', 'success', '{"name":"blog","url":"http://blog.test","routes":[{"path":"/feed","public":true}]}');
INSERT INTO public.audit VALUES ('01a296d5-c2cb-701c-8464-afcdaf68e41f', 1797826921163, NULL, NULL, 'root', '01a296d5-c2cb-7008-b263-1eaf6c38af7c', NULL, '01a296d5-c2cb-700b-a40a-fd9c3db9e0d8', '', '127.0.0.1', 'realm.create', 'realm:corp', 'success', '{"id":"corp","kind":"ldap","server":"ldaps://127.0.0.1:1","user_search_base":"dc=test"}');
INSERT INTO public.audit VALUES ('01a296d5-c2cb-701d-ba81-4261b52d2be2', 1797826921163, NULL, NULL, 'root', '01a296d5-c2cb-7008-b263-1eaf6c38af7c', NULL, '01a296d5-c2cb-700b-a40a-fd9c3db9e0d8', '', '127.0.0.1', 'user.import', 'user:01a296d5-c2cb-700f-94eb-4c9d969535bd', 'success', 'ada, 7 of corp');
INSERT INTO public.audit VALUES ('01a296d5-c2cb-701e-be65-bb4a3a27fb3f', 1797826921163, NULL, NULL, 'root', '01a296d5-c2cb-7008-b263-1eaf6c38af7c', NULL, '01a296d5-c2cb-700b-a40a-fd9c3db9e0d8', '', '127.0.0.1', 'import', NULL, 'success', '{"users":{"created":0,"updated":1,"unchanged":0},"groups":{"created":0,"updated":0,"unchanged":0},"roles":{"created":0,"updated":0,"unchanged":0},"projects":{"created":0,"updated":0,"unchanged":0},"grants":{"created":0,"updated":0,"unchanged":0}}');
INSERT INTO public.audit VALUES ('01a296d5-c2cb-701f-8f9f-149363147eb1', 1797826921163, NULL, NULL, 'root', '01a296d5-c2cb-7008-b263-1eaf6c38af7c', NULL, '01a296d5-c2cb-700b-a40a-fd9c3db9e0d8', '', '127.0.0.1', 'settings.update', NULL, 'success', '{"default_roles":["viewer"]}');
INSERT INTO public.audit VALUES ('01a296d5-c2cb-7021-9b95-77ee18e60850', 1797826921163, '01a296d5-c2cb-7020-9f83-4bd30a044f9d', 'lab', 'root', '01a296d5-c2cb-7008-b263-1eaf6c38af7c', NULL, '01a296d5-c2cb-700b-a40a-fd9c3db9e0d8', '', '127.0.0.1', 'project.create', 'project:lab', 'success', 'closed');
INSERT INTO public.audit VALUES ('01a296d5-c2cb-7023-856b-cfce4755aee9', 1797826921163, '01a296d5-c2cb-7020-9f83-4bd30a044f9d', 'lab', 'root', '01a296d5-c2cb-7008-b263-1eaf6c38af7c', NULL, '01a296d5-c2cb-700b-a40a-fd9c3db9e0d8', '', '127.0.0.1', 'project.add_key', 'project:lab', 'success', 'main as viewer');
INSERT INTO public.audit VALUES ('01a296d5-c2cb-7025-a370-bc0bcf531bbc', 1797826921163, NULL, NULL, 'ada', '01a296d5-c2cb-700f-94eb-4c9d969535bd', NULL, '01a296d5-c2cb-7024-9dd0-2e5abfea0fe9', '', '127.0.0.1', 'auth.login', 'user:01a296d5-c2cb-700f-94eb-4c9d969535bd', 'success', NULL);
INSERT INTO public.audit VALUES ('01a296d5-c2cb-7028-89aa-9902ec0c5258', 1797826921163, NULL, NULL, 'root', '01a296d5-c2cb-7008-b263-1eaf6c38af7c', NULL, '01a296d5-c2cb-700b-a40a-fd9c3db9e0d8', '', '127.0.0.1', 'client.create', 'client:01a296d5-c2cb-7026-a753-db07f51c149c', 'success', '{"id":"01a296d5-c2cb-7026-a753-db07f51c149c","client_id":"tv","name":"tv","source":"api","public":false,"redirect_uris":["https://client.test/callback"],"post_logout_redirect_uris":[],"grant_types":["authorization_code","refresh_token"],"scopes":[],"require":null,"roles":[],"pkce":true,"id_token_algorithm":"ES256","asks_consent":true,"created_at":"2026-12-21T04:22:01.163Z","expires_at":null}');
INSERT INTO public.audit VALUES ('01a296d5-c2cb-702a-8e86-13bbac116204', 1797826921163, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'signing_key.create', NULL, 'success', 'ES256 key 01a296d5-c2cb-7029-8e2f-380e95ba64fa');
INSERT INTO public.audit VALUES ('01a296d5-c2cb-702c-978f-96b444643466', 1797826921163, NULL, NULL, 'ada', '01a296d5-c2cb-700f-94eb-4c9d969535bd', NULL, '01a296d5-c2cb-7024-9dd0-2e5abfea0fe9', '', '127.0.0.1', 'oauth.authorize', 'client:01a296d5-c2cb-7026-a753-db07f51c149c', 'success', 'tv for userinfo: openid offline_access');
INSERT INTO public.audit VALUES ('01a296d5-c2cb-702e-aea4-b99edaf097a3', 1797826921163, NULL, NULL, 'ada', '01a296d5-c2cb-700f-94eb-4c9d969535bd', NULL, '01a296d5-c2cb-702d-9346-5c666059e132', '', '127.0.0.1', 'oauth.token', 'client:01a296d5-c2cb-7026-a753-db07f51c149c', 'success', 'tv by authorization_code: openid offline_access');
INSERT INTO public.audit VALUES ('01a296d5-c2cb-7032-970d-74b9a7564102', 1797826921163, NULL, NULL, 'ada', '01a296d5-c2cb-700f-94eb-4c9d969535bd', NULL, '01a296d5-c2cb-7024-9dd0-2e5abfea0fe9', '', '127.0.0.1', 'oauth.authorize', 'client:01a296d5-c2cb-7026-a753-db07f51c149c', 'success', 'tv for app:wiki: wiki:read');
INSERT INTO public.audit VALUES ('01a296d5-c2cb-7034-bd2e-435d951eb601', 1797826921163, NULL, NULL, 'ada', '01a296d5-c2cb-700f-94eb-4c9d969535bd', NULL, '01a296d5-c2cb-7033-9b2a-eb3967b91122', '', '127.0.0.1', 'oauth.token', 'client:01a296d5-c2cb-7026-a753-db07f51c149c', 'success', 'tv by authorization_code: wiki:read');
INSERT INTO public.audit VALUES ('01a296d5-c2cb-7037-9533-7f530a82780e', 1797826921163, NULL, NULL, 'ada', '01a296d5-c2cb-700f-94eb-4c9d969535bd', NULL, '01a296d5-c2cb-7012-94a0-91f77e753272', '', '127.0.0.1', 'token.create', 'token:01a296d5-c2cb-7036-89e3-1531de532fe7', 'success', 'test for ada: all:write');
INSERT INTO public.audit VALUES ('01a296d5-c2cb-7039-84b4-03882fd05c54', 1797826921163, NULL, NULL, 'root', '01a296d5-c2cb-7008-b263-1eaf6c38af7c', NULL, '01a296d5-c2cb-700b-a40a-fd9c3db9e0d8', '', '127.0.0.1', 'token.create', 'token:01a296d5-c2cb-7038-b9fc-140abc779f3b', 'success', 'test for root: all:write');
INSERT INTO public.audit VALUES ('01a296d5-c2cb-703a-9abc-9ba0895aa691', 1797826921163, NULL, NULL, 'root', '01a296d5-c2cb-7008-b263-1eaf6c38af7c', NULL, '01a296d5-c2cb-700b-a40a-fd9c3db9e0d8', '', '127.0.0.1', 'token.revoke', 'token:01a296d5-c2cb-7038-b9fc-140abc779f3b', 'success', 'test of root');
INSERT INTO public.audit VALUES ('01a296d5-c2cb-703c-9dcc-35d10064a593', 1797826921163, NULL, NULL, 'ada', '01a296d5-c2cb-700f-94eb-4c9d969535bd', NULL, '01a296d5-c2cb-7012-94a0-91f77e753272', '', '127.0.0.1', 'passkey.add', 'user:01a296d5-c2cb-700f-94eb-4c9d969535bd', 'success', 'Laptop');
INSERT INTO public.audit VALUES ('01a296d5-c2cb-703d-956f-31fa7044162c', 1797826921163, NULL, NULL, 'ada', '01a296d5-c2cb-700f-94eb-4c9d969535bd', NULL, '01a296d5-c2cb-7012-94a0-91f77e753272', '', '127.0.0.1', 'totp.enroll', 'user:01a296d5-c2cb-700f-94eb-4c9d969535bd', 'success', NULL);
INSERT INTO public.audit VALUES ('01a296d7-225b-7000-b549-a69074147f81', 1797827011163, NULL, NULL, 'ada', '01a296d5-c2cb-700f-94eb-4c9d969535bd', NULL, '01a296d5-c2cb-7012-94a0-91f77e753272', '', '127.0.0.1', 'totp.recovery_codes', 'user:01a296d5-c2cb-700f-94eb-4c9d969535bd', 'success', NULL);
INSERT INTO public.audit VALUES ('01a296d7-225b-7003-93e6-fe286b05058f', 1797827011163, NULL, NULL, 'ada', '01a296d5-c2cb-700f-94eb-4c9d969535bd', NULL, NULL, '', '127.0.0.1', 'token.create', 'token:01a296d7-225b-7002-a2cc-8fab4a9ecba6', 'success', 'test for ada: wiki:read');
INSERT INTO public.audit VALUES ('01a296d7-225b-7006-be4e-1430c701a5d9', 1797827011163, '01a296d5-c2cb-7000-97a7-5119be584572', 'default', 'root', '01a296d5-c2cb-7008-b263-1eaf6c38af7c', NULL, '01a296d5-c2cb-700b-a40a-fd9c3db9e0d8', '', '127.0.0.1', 'enrollment_token.create', 'enrollment_token:01a296d7-225b-7004-b8d9-304eb822e52d', 'success', 'test with viewer globally');
INSERT INTO public.audit VALUES ('01a296d7-225b-7009-b5ac-3a34a6b73948', 1797827011163, '01a296d5-c2cb-7000-97a7-5119be584572', 'default', NULL, NULL, NULL, NULL, '', '127.0.0.1', 'service.enroll', 'service:01a296d7-225b-7007-b7c7-d077dd9c3778', 'success', 'worker-1, by the token test');
INSERT INTO public.audit VALUES ('01a296d7-225b-700b-abbd-401df28083b1', 1797827011163, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'pki.create', NULL, 'success', 'Narthex CA 01a296d7-225b-700a-8bbb-a11ffb4ca91c');
INSERT INTO public.audit VALUES ('01a296d7-225b-700c-8473-c669e05c548c', 1797827011163, '01a296d5-c2cb-7000-97a7-5119be584572', 'default', 'service:01a296d7-225b-7007-b7c7-d077dd9c3778', '01a296d7-225b-7007-b7c7-d077dd9c3778', NULL, NULL, '', '127.0.0.1', 'service.certify', 'service:01a296d7-225b-7007-b7c7-d077dd9c3778', 'success', 'serial 41bdd9f408b374add19ee74c56be5986, until 2026-12-28T04:23:31.000Z');
INSERT INTO public.audit VALUES ('01a296d7-225b-700e-b08f-e064d402d269', 1797827011163, NULL, NULL, 'root', '01a296d5-c2cb-7008-b263-1eaf6c38af7c', NULL, '01a296d5-c2cb-700b-a40a-fd9c3db9e0d8', '', '127.0.0.1', 'invite.create', 'invite:01a296d7-225b-700d-8e20-31329e0f2ba4', 'success', 'no grants');
INSERT INTO public.audit VALUES ('01a296d7-225b-700f-a9a5-1c20207e4e4c', 1797827011163, NULL, NULL, 'root', '01a296d5-c2cb-7008-b263-1eaf6c38af7c', NULL, '01a296d5-c2cb-700b-a40a-fd9c3db9e0d8', '', '127.0.0.1', 'export', NULL, 'success', NULL);
INSERT INTO public.authorities VALUES ('01a296d7-225b-700a-8bbb-a11ffb4ca91c', '-----BEGIN CERTIFICATE-----
MIIBuDCCAV2gAwIBAgIQfifsBrrupyPnPAjn0y5GbDAKBggqhkjOPQQDAjA6MTgw
NgYDVQQDDC9OYXJ0aGV4IENBIDAxYTI5NmQ3LTIyNWItNzAwYS04YmJiLWExMWZm
YjRjYTkxYzAeFw0yNjEyMjEwNDE4MzFaFw0zNjEyMTgwNDIzMzFaMDoxODA2BgNV
BAMML05hcnRoZXggQ0EgMDFhMjk2ZDctMjI1Yi03MDBhLThiYmItYTExZmZiNGNh
OTFjMFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAEljUZWorTmSZ6/pGBLz7ypmMP
+gTCire4a5A2r9GWhV6GTGgmTtt83UX7EHeDwbT5JqltwJvISebj6Rti+sCMJqNF
MEMwDgYDVR0PAQH/BAQDAgEGMB0GA1UdDgQWBBScrgwp6yvdU/GarJOFgL6aK8FQ
3TASBgNVHRMBAf8ECDAGAQH/AgEAMAoGCCqGSM49BAMCA0kAMEYCIQCYtpHR4z4u
01O1GYZeJ+FbZSckA5brHgas3Wee2JEDJgIhANY5ZpUpcst5sRDKQL8olUyZn+i4
MsDvWSxAu+jYXWuN
-----END CERTIFICATE-----
', 'ENC:v2:1cbaca3c6dd49d5f2bc5efbd3138d18c825d9c333496a411f0398fce1a845af9e2edaf103a355cab1a77cdf26d587b132c20a0b768723890582dffa5fe030b9d5484b68b8e0c02ea0aa98abf4142a60a42cbb1523066fd6ce9ba970eb2d5fc402b6d0529b4e263d897040a5a909baca3a19baaef175b074ea279827e0773f6f2d5bcf8184970b57f952fbcd021033e51a283c4a89683b7888d4ac951247337b78cb3dcc6b410', 1, 1797827011163, 2113187011000);
INSERT INTO public.certificates VALUES ('41bdd9f408b374add19ee74c56be5986', '\x1d1a7db672dd156dcb7c4c1aa8b7ff0a2178b0b5209dde506095db57797a88d4', '01a296d7-225b-700a-8bbb-a11ffb4ca91c', '01a296d7-225b-7007-b7c7-d077dd9c3778', 1797827011163, NULL, 1798431811000);
INSERT INTO public.change_head VALUES (14);
INSERT INTO public.changes VALUES (1, 'role:admin
role:operator
role:viewer', 1797827521163);
INSERT INTO public.changes VALUES (2, 'signing_keys', 1797827521163);
INSERT INTO public.changes VALUES (3, 'role:ada', 1797827521163);
INSERT INTO public.changes VALUES (4, 'user:01a296d5-c2cb-700f-94eb-4c9d969535bd', 1797827521163);
INSERT INTO public.changes VALUES (5, 'group:01a296d5-c2cb-7016-90cb-1d322513450d', 1797827521163);
INSERT INTO public.changes VALUES (6, 'user:01a296d5-c2cb-700f-94eb-4c9d969535bd', 1797827521163);
INSERT INTO public.changes VALUES (7, 'app:blog', 1797827521163);
INSERT INTO public.changes VALUES (8, 'user:01a296d5-c2cb-700f-94eb-4c9d969535bd', 1797827521163);
INSERT INTO public.changes VALUES (9, 'project:lab', 1797827521163);
INSERT INTO public.changes VALUES (10, 'signing_keys', 1797827521163);
INSERT INTO public.changes VALUES (11, 'user:01a296d5-c2cb-7008-b263-1eaf6c38af7c', 1797827521163);
INSERT INTO public.changes VALUES (12, 'user:01a296d5-c2cb-700f-94eb-4c9d969535bd', 1797827521163);
INSERT INTO public.changes VALUES (13, 'user:01a296d5-c2cb-700f-94eb-4c9d969535bd', 1797827521163);
INSERT INTO public.changes VALUES (14, 'authorities', 1797827611163);
INSERT INTO public.clients VALUES ('01a296d5-c2cb-7004-9ce1-b2d85cc0ba88', 'narthex-cli', 'built_in', 'The narthex command', NULL, '01a296d5-c2cb-7005-9694-81d59af586d2', '', '', 'urn:ietf:params:oauth:grant-type:device_code', NULL, NULL, 1, 'RS256', 0, 0, NULL, 1797826921163, NULL);
INSERT INTO public.clients VALUES ('01a296d5-c2cb-7026-a753-db07f51c149c', 'tv', 'api', 'tv', '\x48591f545a06494ed487c57c0aec45291f5ff74df4b1784fe26bdc38e514b140', '01a296d5-c2cb-7027-9b35-241c55615992', 'https://client.test/callback', '', 'authorization_code
refresh_token', NULL, NULL, 1, 'ES256', 1, 0, NULL, 1797826921163, NULL);
INSERT INTO public.consents VALUES ('01a296d5-c2cb-7030-a35b-f65f84f4fd3e', '01a296d5-c2cb-700f-94eb-4c9d969535bd', '01a296d5-c2cb-7026-a753-db07f51c149c', 'app:wiki', 'client.test', 'wiki:read', 1797826921163);
INSERT INTO public.default_roles VALUES ('viewer');
INSERT INTO public.enrollment_tokens VALUES ('01a296d7-225b-7004-b8d9-304eb822e52d', 'default', 'test', '$argon2id$v=19$m=19456,t=2,p=1$C4dqA8SKKqIu7Dl69DSLFw$tDjMsKgfh0Vc8pSFEbpYxJ964cO8SNCkdUUcTA5KR3g', NULL, 0, 1, NULL, 1797827011163, NULL);
INSERT INTO public.facts VALUES ('master_key_proof', 'ENC:v2:6d3ace2df455732ebdb36ee08652272585a4b7f527adfad3463d631df8d737bd942c26');
INSERT INTO public.facts VALUES ('admin_seen', '2026-12-21T04:22:01.163Z');
INSERT INTO public.grants VALUES ('01a296d5-c2cb-7009-b607-a6b1271a0637', '01a296d5-c2cb-7008-b263-1eaf6c38af7c', NULL, NULL, NULL, NULL, NULL, 'admin', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a296d5-c2cb-7010-994c-ae0a5e0cd71d', '01a296d5-c2cb-700f-94eb-4c9d969535bd', NULL, NULL, NULL, NULL, NULL, 'ada', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a296d5-c2cb-7018-9dea-d7c4ce2cd61d', NULL, '01a296d5-c2cb-7016-90cb-1d322513450d', NULL, NULL, NULL, NULL, 'viewer', 'tag', 'default', 'gpu', NULL);
INSERT INTO public.grants VALUES ('01a296d7-225b-7005-a365-37f02ade966e', NULL, NULL, NULL, NULL, NULL, '01a296d7-225b-7004-b8d9-304eb822e52d', 'viewer', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a296d7-225b-7008-bf8c-0693b5ebcd8c', NULL, NULL, NULL, '01a296d7-225b-7007-b7c7-d077dd9c3778', NULL, NULL, 'viewer', 'global', NULL, NULL, NULL);
INSERT INTO public.identities VALUES ('corp', '7', '01a296d5-c2cb-700f-94eb-4c9d969535bd', 0, NULL, 1797826921163, 1797826921163);
INSERT INTO public.invites VALUES ('01a296d7-225b-700d-8e20-31329e0f2ba4', '\x1cdef2d7da7ed7953432132d881a22606117b4762c866e42ba0e2c0c817b8e2d', '01a296d5-c2cb-7008-b263-1eaf6c38af7c', NULL, NULL, NULL, 1797827011163, 1798431811163);
INSERT INTO public.members VALUES ('01a296d5-c2cb-7016-90cb-1d322513450d', '01a296d5-c2cb-700f-94eb-4c9d969535bd', NULL);
INSERT INTO public.migrations VALUES (1);
INSERT INTO public.passkeys VALUES ('01a296d5-c2cb-703b-83b2-f74c220dc825', '01a296d5-c2cb-700f-94eb-4c9d969535bd', 'Laptop', '\x60eefec7b19bc0eb9fc1089dc348a6c4a3d5102e39bd7db1cb8b62a85ade6898', '{"cred_id":"saOzKzUmtjWKoNYJy38TEA","cred":{"type_":"ES256","key":{"EC_EC2":{"curve":"SECP256R1","x":"saOzKzUmtjWKoNYJy38TEPvTxYF9xuyBSHMmR8fMBJA","y":"wkIApkVinMrAoSTuvy1Pjfxm-7u_3YOHIDRqK0CghEo"}}},"counter":0,"transports":null,"user_verified":true,"backup_eligible":true,"backup_state":true,"registration_policy":"required","extensions":{"cred_protect":"Ignored","hmac_create_secret":"NotRequested","appid":"NotRequested","cred_props":"Ignored"},"attestation":{"data":"None","metadata":"None"},"attestation_format":"none"}', 0, 1, 1797826921163, NULL);
INSERT INTO public.projects VALUES ('01a296d5-c2cb-7000-97a7-5119be584572', 'default', NULL, 0, 1797826921163);
INSERT INTO public.projects VALUES ('01a296d5-c2cb-7020-9f83-4bd30a044f9d', 'lab', NULL, 0, 1797826921163);
INSERT INTO public.realms VALUES ('corp', 'ENC:v2:c24c94819292fc8d7af1c6809aacc02ccc90b4ca84932e98e37d7fd807bb72e379cfc79f44f7307cda617932203e4959fb7b659ef4c1409e6eb930cb32d578584bfce52378c4aa9b5b924c13b14409f4f7e69d26b60a33f5ba17d18b08626e2c5c4f7c785e0d4014ef70efaaaf07bd072819fa');
INSERT INTO public.recovery_codes VALUES ('01a296d5-c2cb-700f-94eb-4c9d969535bd', '\x8bc14e994195e2d954b04b52f8094c902adc356f745cc6f2c3402fcdc665aaa6');
INSERT INTO public.recovery_codes VALUES ('01a296d5-c2cb-700f-94eb-4c9d969535bd', '\xb5c52cf8277ebae8391600f8cf0f3cbeea05b465e42eeff1da02421d0dd00d8b');
INSERT INTO public.recovery_codes VALUES ('01a296d5-c2cb-700f-94eb-4c9d969535bd', '\x01ed6d5566c4b7056a3b531ed6ed33b1b4955bc5641af47d4468521acb27bced');
INSERT INTO public.recovery_codes VALUES ('01a296d5-c2cb-700f-94eb-4c9d969535bd', '\xa8c43ab8e6a5f74606b8e40f8867c48775a4965090c0bea6f758c6c1763fdc28');
INSERT INTO public.recovery_codes VALUES ('01a296d5-c2cb-700f-94eb-4c9d969535bd', '\x2d3602240758405a9dcaddce3b3d602427c59f55b7a1158413a5d973476a5a8c');
INSERT INTO public.recovery_codes VALUES ('01a296d5-c2cb-700f-94eb-4c9d969535bd', '\xa84f8bc62d0a03ee4dd3d16cd0ab043f07e59a6d7bf2077587a75861d7f6af50');
INSERT INTO public.recovery_codes VALUES ('01a296d5-c2cb-700f-94eb-4c9d969535bd', '\x31b6131963dd15f6ba0b3b4ff23618d57ea40d8017e05dd5431100a921742380');
INSERT INTO public.recovery_codes VALUES ('01a296d5-c2cb-700f-94eb-4c9d969535bd', '\x8f4ac86fd45765a06e687714febcb2a6e541a9f32588c807b709343c8593c194');
INSERT INTO public.recovery_codes VALUES ('01a296d5-c2cb-700f-94eb-4c9d969535bd', '\xd496f8a472e99a555569766cbe44b1bc5133cbc8d15dfb60e0ae1d4e5be19ab8');
INSERT INTO public.recovery_codes VALUES ('01a296d5-c2cb-700f-94eb-4c9d969535bd', '\xbcfbbe87360f78bacc9769cb893378c97b12cd495946a39d25f60a6ae4790681');
INSERT INTO public.roles VALUES ('admin', '*
narthex:*', 1);
INSERT INTO public.roles VALUES ('operator', '*', 1);
INSERT INTO public.roles VALUES ('viewer', '*:read', 1);
INSERT INTO public.roles VALUES ('ada', 'wiki:read', 0);
INSERT INTO public.services VALUES ('01a296d7-225b-7007-b7c7-d077dd9c3778', 'default', 'worker-1', 'worker-1', '', 'approved', 30, '\x67b4f7537f3b95e9cb4f66c5d1332323e71e01ec7c1116ccd73ba291a869aaea', '127.0.0.1', '127.0.0.0', 1797827011163, NULL, 1798431811000, NULL);
INSERT INTO public.sessions VALUES ('01a296d5-c2cb-702d-9346-5c666059e132', 'refreshing', '01a296d5-c2cb-700f-94eb-4c9d969535bd', NULL, NULL, NULL, NULL, NULL, '01a296d5-c2cb-7026-a753-db07f51c149c', 'userinfo', 'openid offline_access', '\x751639f9151645ac06d0e75e163fb694bb9562943343e8d2d2776c5293db033c', 'password', 'local', 'pwd', 1797826921163, '', '', '\x3411b456c1a70c859c68ab2ac8abf057c625ddc5cf8c8831e0ebe6e36249eb94', '\x685fb9094f1d86e46e54c7d82864ab287e5aec34cffb5861699dc2e4c659bd65', NULL, NULL, NULL, '127.0.0.1', NULL, 1797826921163, 1797826921163, 1798431721163, NULL);
INSERT INTO public.sessions VALUES ('01a296d5-c2cb-7033-9b2a-eb3967b91122', 'refreshing', '01a296d5-c2cb-700f-94eb-4c9d969535bd', NULL, NULL, NULL, '01a296d5-c2cb-7024-9dd0-2e5abfea0fe9', NULL, '01a296d5-c2cb-7026-a753-db07f51c149c', 'app:wiki', 'wiki:read', '\x59fbc2f3c30c6ab8edfadd7e39ce89ac4b957b5df664f2c65fd5e512e72c1308', 'password', 'local', 'pwd', 1797826921163, 'wiki:read', '', '\x1dfa59817897d243ba9242767e1a571872e2ac16aaa56c8b89112e625d50962c', '\x8083299adab8ba7bcec7e7fb865d44181fb2d7417e5b46d8c8d44b2ab2e15341', NULL, NULL, NULL, '127.0.0.1', NULL, 1797826921163, 1797826921163, 1798431721163, 1798431721163);
INSERT INTO public.sessions VALUES ('01a296d5-c2cb-700b-a40a-fd9c3db9e0d8', 'refreshing', '01a296d5-c2cb-7008-b263-1eaf6c38af7c', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1797826921163, 'all:write', '', '\x0868574e0660d5072825403796362858d86fa9b8d8258209f9aa4b6980a62c83', '\x9112534a8d2a42428b3db6eb5aa1ba5236a493ca0089ce83074a1a3be94618c1', NULL, NULL, NULL, '127.0.0.1', NULL, 1797826921163, 1797827011163, 1798431721163, NULL);
INSERT INTO public.sessions VALUES ('01a296d5-c2cb-7024-9dd0-2e5abfea0fe9', 'page', '01a296d5-c2cb-700f-94eb-4c9d969535bd', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1797826921163, 'all:write', '', '\x5998119ad0e3136a211893ca40558bf579df297ecc35703e77f9905ad0ad137b', NULL, NULL, NULL, NULL, '127.0.0.1', NULL, 1797826921163, 1797827011163, 1798431721163, NULL);
INSERT INTO public.sessions VALUES ('01a296d5-c2cb-7012-94a0-91f77e753272', 'refreshing', '01a296d5-c2cb-700f-94eb-4c9d969535bd', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd
pop
mfa', 1797826921163, 'all:write', '', '\x767bf4294f3c58a4686c34dfcaa235baa084fe222c58f4811b1e9e96852e3427', '\xa4f8a876cad7c35ccbc1e22f8eaa10bbdc4868eec107c21a68ecdb5104265653', '\x1c1cc57bf8531d3fe4eedee4c8d814cbe295e8d7be7d913c625a47558b845918', 1797827011163, NULL, '127.0.0.1', NULL, 1797826921163, 1797827011163, 1798431811163, NULL);
INSERT INTO public.signing_keys VALUES ('01a296d5-c2cb-7006-8515-4b7f01a7dba9', 'access', 'ES256', 'ENC:v2:fd59052dae5022cb738428770a837f3393c5269636f1e23aba5b8f1898e660c69d872bd86f29df29e53313ff928c93b121f356cd4c1e1908ec133608d9568faf2b5c2f7a37d929694796f7892e00d22be66089c04bc3cbcfb819eb64aedcd1cd18dda6268139babe6f79dd73e70feabdad579587729524fdc0029f5931b28e9cda2c8c9d28e4c7cf45ed09e7a2a8d443ffae6386358fd2c678ca4f1ba6d54d3a942373c5fe7e', 900000, 1797826921163, NULL);
INSERT INTO public.signing_keys VALUES ('01a296d5-c2cb-7029-8e2f-380e95ba64fa', 'id_token', 'ES256', 'ENC:v2:94b8bb08a61cf48cc3466f7cd606a5efcb3e47429964c70dbcb7c727dc59ab0e55d726373ad633159036b5265bab64cde1d205baef18dd73bbe083015380cfaa8afe3278068f5528dec30e973261e6b27fe02137247d01ef36401d321ba01d157a01cdaf33a3bc78dffc424c869a9266eb0d02f33f2cbb02bfcc66f81138953bcf20797caa3e0098ca06e8381346c1745366f70a2f729aeb0a0bd21416996d9224fc5c18f387', 900000, 1797826921163, NULL);
INSERT INTO public.spent_evidence VALUES ('\x4a0b2203a9ad57abaccb67401eed103ca44a24a2ad4781e051707715303cecd9', 1797828721163);
INSERT INTO public.throttle_known_pairs VALUES ('4813494d137e1631bba301d5acab6e7bb7aa74ce1185d456565ef51d737677b2 127.0.0.1', 1805602921163);
INSERT INTO public.throttle_known_pairs VALUES ('fdee430d40bd57deeac186cd9790033d0f06f909a8806e7ce6e717ab7c7d5029 127.0.0.1', 1805602921163);
INSERT INTO public.user_groups VALUES ('01a296d5-c2cb-7016-90cb-1d322513450d', 'staff', 'staff', NULL, 1797826921163);
INSERT INTO public.users VALUES ('01a296d5-c2cb-7008-b263-1eaf6c38af7c', 'root', 'root', NULL, NULL, 0, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$N7q9fyd+ZOGkKe9UGS+stg$3pTSpmC688GaNlBK6/qAOTNu+p7QXWG0ZsoiIhIxy38', NULL, NULL, 1797826921163);
INSERT INTO public.users VALUES ('01a296d5-c2cb-700f-94eb-4c9d969535bd', 'ada', 'ada', 'ada@example.com', 'ada@example.com', 1, NULL, 'O''Brien "Ö" \', NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$ZATGJhz5e6UXLPPruXuCvg$e+FqmBhCfY83VAMOuB0TfTOKu6cgnRFxH3XQviuiOa4', 'ENC:v2:8b20840f1bf9e82cb834819b790118b022fb6218ac3829ceeda08b62834cc280e1905a11fbd46883435f14c103e00f80', 59927564, 1797826921163);
ALTER TABLE ONLY public.access_keys
    ADD CONSTRAINT access_keys_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.access_keys
    ADD CONSTRAINT access_keys_project_label_key UNIQUE (project, label);
ALTER TABLE ONLY public.account_links
    ADD CONSTRAINT account_links_pkey PRIMARY KEY (secret_hash);
ALTER TABLE ONLY public.api_tokens
    ADD CONSTRAINT api_tokens_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.api_tokens
    ADD CONSTRAINT api_tokens_secret_hash_key UNIQUE (secret_hash);
ALTER TABLE ONLY public.app_codes
    ADD CONSTRAINT app_codes_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.app_codes
    ADD CONSTRAINT app_codes_secret_hash_key UNIQUE (secret_hash);
ALTER TABLE ONLY public.app_cookies
    ADD CONSTRAINT app_cookies_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.app_cookies
    ADD CONSTRAINT app_cookies_secret_hash_key UNIQUE (secret_hash);
ALTER TABLE ONLY public.apps
    ADD CONSTRAINT apps_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.audit
    ADD CONSTRAINT audit_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.authorities
    ADD CONSTRAINT authorities_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.authorization_codes
    ADD CONSTRAINT authorization_codes_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.authorization_codes
    ADD CONSTRAINT authorization_codes_secret_hash_key UNIQUE (secret_hash);
ALTER TABLE ONLY public.certificates
    ADD CONSTRAINT certificates_fingerprint_key UNIQUE (fingerprint);
ALTER TABLE ONLY public.certificates
    ADD CONSTRAINT certificates_pkey PRIMARY KEY (serial);
ALTER TABLE ONLY public.changes
    ADD CONSTRAINT changes_pkey PRIMARY KEY (seq);
ALTER TABLE ONLY public.clients
    ADD CONSTRAINT clients_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.clients
    ADD CONSTRAINT clients_public_id_key UNIQUE (public_id);
ALTER TABLE ONLY public.consents
    ADD CONSTRAINT consents_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.consents
    ADD CONSTRAINT consents_user_id_client_id_audience_host_key UNIQUE (user_id, client_id, audience, host);
ALTER TABLE ONLY public.default_roles
    ADD CONSTRAINT default_roles_pkey PRIMARY KEY (role);
ALTER TABLE ONLY public.device_codes
    ADD CONSTRAINT device_codes_pkey PRIMARY KEY (secret_hash);
ALTER TABLE ONLY public.device_codes
    ADD CONSTRAINT device_codes_user_code_hash_key UNIQUE (user_code_hash);
ALTER TABLE ONLY public.enrollment_tokens
    ADD CONSTRAINT enrollment_tokens_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.facts
    ADD CONSTRAINT facts_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.grants
    ADD CONSTRAINT grants_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.handovers
    ADD CONSTRAINT handovers_pkey PRIMARY KEY (secret_hash);
ALTER TABLE ONLY public.identities
    ADD CONSTRAINT identities_pkey PRIMARY KEY (realm, subject);
ALTER TABLE ONLY public.identities
    ADD CONSTRAINT identities_user_id_realm_key UNIQUE (user_id, realm);
ALTER TABLE ONLY public.invites
    ADD CONSTRAINT invites_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.invites
    ADD CONSTRAINT invites_secret_hash_key UNIQUE (secret_hash);
ALTER TABLE ONLY public.members
    ADD CONSTRAINT members_pkey PRIMARY KEY (group_id, user_id);
ALTER TABLE ONLY public.migrations
    ADD CONSTRAINT migrations_pkey PRIMARY KEY (version);
ALTER TABLE ONLY public.passkeys
    ADD CONSTRAINT passkeys_id_hash_key UNIQUE (id_hash);
ALTER TABLE ONLY public.passkeys
    ADD CONSTRAINT passkeys_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.projects
    ADD CONSTRAINT projects_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.projects
    ADD CONSTRAINT projects_slug_key UNIQUE (slug);
ALTER TABLE ONLY public.realms
    ADD CONSTRAINT realms_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.recovery_codes
    ADD CONSTRAINT recovery_codes_pkey PRIMARY KEY (user_id, code_hash);
ALTER TABLE ONLY public.revoked_tokens
    ADD CONSTRAINT revoked_tokens_pkey PRIMARY KEY (jti);
ALTER TABLE ONLY public.roles
    ADD CONSTRAINT roles_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.services
    ADD CONSTRAINT services_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.services
    ADD CONSTRAINT services_secret_hash_key UNIQUE (secret_hash);
ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_code_hash_key UNIQUE (code_hash);
ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_secret_hash_key UNIQUE (secret_hash);
ALTER TABLE ONLY public.signing_keys
    ADD CONSTRAINT signing_keys_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.spent_evidence
    ADD CONSTRAINT spent_evidence_pkey PRIMARY KEY (digest);
ALTER TABLE ONLY public.throttle_failures
    ADD CONSTRAINT throttle_failures_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.throttle_known_pairs
    ADD CONSTRAINT throttle_known_pairs_pkey PRIMARY KEY (counter);
ALTER TABLE ONLY public.throttle_locks
    ADD CONSTRAINT throttle_locks_pkey PRIMARY KEY (counter);
ALTER TABLE ONLY public.user_groups
    ADD CONSTRAINT user_groups_name_folded_key UNIQUE (name_folded);
ALTER TABLE ONLY public.user_groups
    ADD CONSTRAINT user_groups_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_email_folded_key UNIQUE (email_folded);
ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_username_folded_key UNIQUE (username_folded);
CREATE INDEX account_links_by_maker ON public.account_links USING btree (user_id);
CREATE INDEX account_links_by_owner ON public.account_links USING btree (owner_id);
CREATE INDEX api_tokens_by_expiry ON public.api_tokens USING btree (expires_at);
CREATE INDEX api_tokens_by_parent ON public.api_tokens USING btree (parent_id) WHERE (parent_id IS NOT NULL);
CREATE INDEX api_tokens_by_user ON public.api_tokens USING btree (user_id, id);
CREATE INDEX app_codes_by_session ON public.app_codes USING btree (session_id, app, id);
CREATE INDEX app_cookies_by_session ON public.app_cookies USING btree (session_id, app, id);
CREATE INDEX audit_by_action ON public.audit USING btree (action, "time", outcome);
CREATE INDEX audit_by_actor ON public.audit USING btree (actor, id);
CREATE INDEX audit_by_actor_id ON public.audit USING btree (actor_id, id);
CREATE INDEX audit_by_project ON public.audit USING btree (project_id, id) WHERE (project_id IS NOT NULL);
CREATE INDEX audit_by_target ON public.audit USING btree (target, id) WHERE (target IS NOT NULL);
CREATE INDEX audit_by_time ON public.audit USING btree ("time");
CREATE INDEX audit_of_refusals ON public.audit USING btree (id) WHERE (outcome <> 'success'::text);
CREATE INDEX authorization_codes_by_client ON public.authorization_codes USING btree (client_id);
CREATE INDEX authorization_codes_by_session ON public.authorization_codes USING btree (session_id, id);
CREATE INDEX certificates_by_authority ON public.certificates USING btree (authority_id, revoked_at);
CREATE INDEX certificates_by_expiry ON public.certificates USING btree (expires_at);
CREATE INDEX certificates_by_service ON public.certificates USING btree (service_id, created_at);
CREATE INDEX changes_by_expiry ON public.changes USING btree (expires_at);
CREATE INDEX clients_by_expiry ON public.clients USING btree (expires_at) WHERE (expires_at IS NOT NULL);
CREATE INDEX clients_by_use ON public.clients USING btree (used, expires_at);
CREATE INDEX consents_by_client ON public.consents USING btree (client_id);
CREATE INDEX device_codes_by_client ON public.device_codes USING btree (client_id);
CREATE INDEX device_codes_by_expiry ON public.device_codes USING btree (expires_at);
CREATE INDEX device_codes_by_session ON public.device_codes USING btree (session_id) WHERE (session_id IS NOT NULL);
CREATE INDEX grants_by_client ON public.grants USING btree (client_id) WHERE (client_id IS NOT NULL);
CREATE INDEX grants_by_enrollment ON public.grants USING btree (enrollment_id) WHERE (enrollment_id IS NOT NULL);
CREATE INDEX grants_by_group ON public.grants USING btree (group_id, role, kind, value) WHERE (group_id IS NOT NULL);
CREATE INDEX grants_by_invite ON public.grants USING btree (invite_id) WHERE (invite_id IS NOT NULL);
CREATE INDEX grants_by_project ON public.grants USING btree (project, id) WHERE (project IS NOT NULL);
CREATE INDEX grants_by_role ON public.grants USING btree (role, kind);
CREATE INDEX grants_by_service ON public.grants USING btree (service_id) WHERE (service_id IS NOT NULL);
CREATE INDEX grants_by_user ON public.grants USING btree (user_id, role, kind, value) WHERE (user_id IS NOT NULL);
CREATE INDEX identities_by_asking ON public.identities USING btree (realm, asked_at);
CREATE INDEX invites_by_user ON public.invites USING btree (user_id);
CREATE INDEX members_by_user ON public.members USING btree (user_id);
CREATE INDEX passkeys_by_user ON public.passkeys USING btree (user_id, id);
CREATE INDEX revoked_tokens_by_expiry ON public.revoked_tokens USING btree (expires_at);
CREATE INDEX services_by_expiry ON public.services USING btree (expires_at) WHERE (expires_at IS NOT NULL);
CREATE INDEX services_by_project ON public.services USING btree (project, id);
CREATE INDEX services_by_status ON public.services USING btree (status, id);
CREATE INDEX sessions_by_client ON public.sessions USING btree (client_id) WHERE (client_id IS NOT NULL);
CREATE INDEX sessions_by_expiry ON public.sessions USING btree (expires_at);
CREATE INDEX sessions_by_extender ON public.sessions USING btree (extender_id) WHERE (extender_id IS NOT NULL);
CREATE INDEX sessions_by_key ON public.sessions USING btree (key_id) WHERE (key_id IS NOT NULL);
CREATE INDEX sessions_by_parent ON public.sessions USING btree (parent_id) WHERE (parent_id IS NOT NULL);
CREATE INDEX sessions_by_service ON public.sessions USING btree (service_id) WHERE (service_id IS NOT NULL);
CREATE INDEX sessions_by_token ON public.sessions USING btree (token_id) WHERE (token_id IS NOT NULL);
CREATE INDEX sessions_by_user ON public.sessions USING btree (user_id, id);
CREATE INDEX spent_evidence_by_expiry ON public.spent_evidence USING btree (expires_at);
CREATE INDEX throttle_failures_by_counter ON public.throttle_failures USING btree (counter, expires_at);
CREATE INDEX throttle_failures_by_expiry ON public.throttle_failures USING btree (expires_at);
CREATE INDEX throttle_known_pairs_by_expiry ON public.throttle_known_pairs USING btree (expires_at);
CREATE INDEX throttle_locks_by_expiry ON public.throttle_locks USING btree (expires_at);
ALTER TABLE ONLY public.access_keys
    ADD CONSTRAINT access_keys_project_fkey FOREIGN KEY (project) REFERENCES public.projects(slug) ON DELETE CASCADE;
ALTER TABLE ONLY public.access_keys
    ADD CONSTRAINT access_keys_role_fkey FOREIGN KEY (role) REFERENCES public.roles(name) ON DELETE CASCADE;
ALTER TABLE ONLY public.account_links
    ADD CONSTRAINT account_links_client_id_fkey FOREIGN KEY (client_id) REFERENCES public.clients(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.account_links
    ADD CONSTRAINT account_links_key_id_fkey FOREIGN KEY (key_id) REFERENCES public.access_keys(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.account_links
    ADD CONSTRAINT account_links_owner_id_fkey FOREIGN KEY (owner_id) REFERENCES public.users(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.account_links
    ADD CONSTRAINT account_links_service_id_fkey FOREIGN KEY (service_id) REFERENCES public.services(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.account_links
    ADD CONSTRAINT account_links_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.api_tokens
    ADD CONSTRAINT api_tokens_parent_id_fkey FOREIGN KEY (parent_id) REFERENCES public.api_tokens(id) ON DELETE CASCADE DEFERRABLE;
ALTER TABLE ONLY public.api_tokens
    ADD CONSTRAINT api_tokens_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.app_codes
    ADD CONSTRAINT app_codes_session_id_fkey FOREIGN KEY (session_id) REFERENCES public.sessions(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.app_cookies
    ADD CONSTRAINT app_cookies_session_id_fkey FOREIGN KEY (session_id) REFERENCES public.sessions(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.apps
    ADD CONSTRAINT apps_project_fkey FOREIGN KEY (project) REFERENCES public.projects(slug);
ALTER TABLE ONLY public.authorization_codes
    ADD CONSTRAINT authorization_codes_client_id_fkey FOREIGN KEY (client_id) REFERENCES public.clients(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.authorization_codes
    ADD CONSTRAINT authorization_codes_session_id_fkey FOREIGN KEY (session_id) REFERENCES public.sessions(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.certificates
    ADD CONSTRAINT certificates_authority_id_fkey FOREIGN KEY (authority_id) REFERENCES public.authorities(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.certificates
    ADD CONSTRAINT certificates_service_id_fkey FOREIGN KEY (service_id) REFERENCES public.services(id) ON DELETE SET NULL;
ALTER TABLE ONLY public.consents
    ADD CONSTRAINT consents_client_id_fkey FOREIGN KEY (client_id) REFERENCES public.clients(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.consents
    ADD CONSTRAINT consents_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.default_roles
    ADD CONSTRAINT default_roles_role_fkey FOREIGN KEY (role) REFERENCES public.roles(name) ON DELETE CASCADE;
ALTER TABLE ONLY public.device_codes
    ADD CONSTRAINT device_codes_client_id_fkey FOREIGN KEY (client_id) REFERENCES public.clients(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.device_codes
    ADD CONSTRAINT device_codes_session_id_fkey FOREIGN KEY (session_id) REFERENCES public.sessions(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.enrollment_tokens
    ADD CONSTRAINT enrollment_tokens_project_fkey FOREIGN KEY (project) REFERENCES public.projects(slug) ON DELETE CASCADE;
ALTER TABLE ONLY public.grants
    ADD CONSTRAINT grants_client_id_fkey FOREIGN KEY (client_id) REFERENCES public.clients(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.grants
    ADD CONSTRAINT grants_enrollment_id_fkey FOREIGN KEY (enrollment_id) REFERENCES public.enrollment_tokens(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.grants
    ADD CONSTRAINT grants_group_id_fkey FOREIGN KEY (group_id) REFERENCES public.user_groups(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.grants
    ADD CONSTRAINT grants_invite_id_fkey FOREIGN KEY (invite_id) REFERENCES public.invites(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.grants
    ADD CONSTRAINT grants_project_fkey FOREIGN KEY (project) REFERENCES public.projects(slug) ON DELETE CASCADE;
ALTER TABLE ONLY public.grants
    ADD CONSTRAINT grants_role_fkey FOREIGN KEY (role) REFERENCES public.roles(name) ON DELETE CASCADE;
ALTER TABLE ONLY public.grants
    ADD CONSTRAINT grants_service_id_fkey FOREIGN KEY (service_id) REFERENCES public.services(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.grants
    ADD CONSTRAINT grants_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.identities
    ADD CONSTRAINT identities_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.invites
    ADD CONSTRAINT invites_client_id_fkey FOREIGN KEY (client_id) REFERENCES public.clients(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.invites
    ADD CONSTRAINT invites_key_id_fkey FOREIGN KEY (key_id) REFERENCES public.access_keys(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.invites
    ADD CONSTRAINT invites_service_id_fkey FOREIGN KEY (service_id) REFERENCES public.services(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.invites
    ADD CONSTRAINT invites_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.members
    ADD CONSTRAINT members_group_id_fkey FOREIGN KEY (group_id) REFERENCES public.user_groups(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.members
    ADD CONSTRAINT members_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.passkeys
    ADD CONSTRAINT passkeys_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.recovery_codes
    ADD CONSTRAINT recovery_codes_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.services
    ADD CONSTRAINT services_project_fkey FOREIGN KEY (project) REFERENCES public.projects(slug) ON DELETE CASCADE;
ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_client_id_fkey FOREIGN KEY (client_id) REFERENCES public.clients(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_extender_id_fkey FOREIGN KEY (extender_id) REFERENCES public.users(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_key_id_fkey FOREIGN KEY (key_id) REFERENCES public.access_keys(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_parent_id_fkey FOREIGN KEY (parent_id) REFERENCES public.sessions(id) ON DELETE CASCADE DEFERRABLE;
ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_service_id_fkey FOREIGN KEY (service_id) REFERENCES public.services(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_token_id_fkey FOREIGN KEY (token_id) REFERENCES public.api_tokens(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;
