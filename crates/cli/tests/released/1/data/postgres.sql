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
INSERT INTO public.access_keys VALUES ('01a299b6-1f4f-7000-ba16-995948334a84', 'project', 'lab', 'main', 'viewer', '$argon2id$v=19$m=19456,t=2,p=1$0Yu4/Cte+xTOR9peSMna1A$NEkbbKhv+z0o8rAAOUyXhQ0gtKDf5C+mbQlxGrdWGRc', 1797875179339);
INSERT INTO public.account_links VALUES ('\xff0c474dec24bd4b9ac311d7a32dddfb286e25067915bbe2787bc966e73f3e1b', '01a299b6-2d5b-7000-ad38-d20ff1121301', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, NULL, NULL, 'reset', NULL, 1797961595764);
INSERT INTO public.account_links VALUES ('\xf87e331d1742c5adcb99538385a9d825613e539c8a0b440a7ed9039977aadd2e', '01a299b6-2bd4-7000-9b69-3c5fef51cba0', NULL, NULL, NULL, NULL, 'verify_email', 'pat@example.com', 1797878796243);
INSERT INTO public.api_tokens VALUES ('01a299b6-20cd-7000-b38d-c984bcba4db4', '01a299b6-1e15-7000-ac8e-62d14a5a2b4b', '01a299b6-2019-7000-816f-db33b51c84ee', 'test', 'wiki:read', '\x8d92a6c465e1591554d354bb4d2c5fc3dbbd649156a2a1dd110ebaf688fe4582', 1797875179726, NULL, 1805651179546);
INSERT INTO public.api_tokens VALUES ('01a299b6-2019-7000-816f-db33b51c84ee', '01a299b6-1e15-7000-ac8e-62d14a5a2b4b', NULL, 'test', 'all:write', '\x65fd37cb32422c7f7957deab9a3feb11f364d43eb722e84998ac6437ca6d63ee', 1797875179546, 1797875180660, 1805651179546);
INSERT INTO public.api_tokens VALUES ('01a299b6-26b5-7000-94da-bea357a85045', '01a299b6-26a2-7000-b983-25544f9f5bfe', NULL, 'test', 'all:write', '\x8a78a5318835f90c61c7c76a0b586bbde1503ab8f940c6f6e572a228e33ac2db', 1797875181239, 1797875182669, 1805651181239);
INSERT INTO public.app_codes VALUES ('01a299b6-6c47-7000-9152-33687456fb6e', '01a299b6-6abf-7000-b0f6-f24c9681129f', 'docs', '\x2dbfd26bf6c8215336ab06d645036de142869080b98c4c30f2bd7ca4b572e6d8', 'nZq0p4JsaNO4bVJPQr3kU-QfodbOdmEqtn2CynvH37U', 'http://docs.test/page?a=1', 1797875259047);
INSERT INTO public.app_cookies VALUES ('01a299b6-6b27-7000-acca-0ed932b93bd2', '01a299b6-6abf-7000-b0f6-f24c9681129f', 'wiki', '\xddb0220844f721e8b68ba7ee27ef209e14e1652e9dd852fd5ac12faee2ec2165');
INSERT INTO public.apps VALUES ('blog', 'default', '{"name":"blog","url":"http://blog.test","routes":[{"path":"/feed","public":true}]}');
INSERT INTO public.audit VALUES ('01a299b6-1c58-7000-bd8e-f0886f007d12', 1797875178579, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'role.declare', 'role:admin', 'success', '* narthex:*');
INSERT INTO public.audit VALUES ('01a299b6-1c5b-7000-9a9e-0f433246f8f8', 1797875178579, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'role.declare', 'role:operator', 'success', '*');
INSERT INTO public.audit VALUES ('01a299b6-1c5c-7000-8ed7-ac30b2cafd1a', 1797875178579, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'role.declare', 'role:viewer', 'success', '*:read');
INSERT INTO public.audit VALUES ('01a299b6-1c7c-7000-8d00-056832ff5f53', 1797875178614, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'signing_key.create', NULL, 'success', 'ES256 key 01a299b6-1c7a-7000-9c67-958f3eadff2d');
INSERT INTO public.audit VALUES ('01a299b6-1d6c-7000-8e0c-9fcc2624349e', 1797875178847, NULL, NULL, 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, NULL, '', '127.0.0.1', 'user.register', 'user:01a299b6-1d5d-7000-b3a7-f39162bd7a55', 'success', 'the first user');
INSERT INTO public.audit VALUES ('01a299b6-1d9f-7000-b715-69a56216c510', 1797875178901, NULL, NULL, 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'auth.login', 'user:01a299b6-1d5d-7000-b3a7-f39162bd7a55', 'success', NULL);
INSERT INTO public.audit VALUES ('01a299b6-1dd5-7000-b8eb-c46ec2620294', 1797875178952, NULL, NULL, 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'role.create', 'role:ada', 'success', 'wiki:read');
INSERT INTO public.audit VALUES ('01a299b6-1e1e-7000-a5a7-ad173232959f', 1797875179031, NULL, NULL, 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'user.create', 'user:01a299b6-1e15-7000-ac8e-62d14a5a2b4b', 'success', 'ada with ada globally');
INSERT INTO public.audit VALUES ('01a299b6-1e4d-7000-a563-ca6d954369b1', 1797875179081, NULL, NULL, 'ada', '01a299b6-1e15-7000-ac8e-62d14a5a2b4b', NULL, '01a299b6-1e4b-7000-92e0-2b891d062d54', '', '127.0.0.1', 'auth.login', 'user:01a299b6-1e15-7000-ac8e-62d14a5a2b4b', 'success', NULL);
INSERT INTO public.audit VALUES ('01a299b6-1e6b-7000-8f77-fcdddb84ed8c', 1797875179099, NULL, NULL, 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'user.update', 'user:01a299b6-1e15-7000-ac8e-62d14a5a2b4b', 'success', 'email; family_name');
INSERT INTO public.audit VALUES ('01a299b6-1e79-7000-b499-f462dc287419', 1797875179125, NULL, NULL, 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'group.create', 'group:01a299b6-1e73-7000-9468-c39fb3fd2865', 'success', 'staff');
INSERT INTO public.audit VALUES ('01a299b6-1e8c-7000-890e-32b26437fc4d', 1797875179137, '01a299b6-1c41-7000-9365-4b21f91f3740', 'default', 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'grant.create', 'group:01a299b6-1e73-7000-9468-c39fb3fd2865', 'success', 'viewer on tag gpu in project default');
INSERT INTO public.audit VALUES ('01a299b6-1e9f-7000-b183-720d8e652e9f', 1797875179158, NULL, NULL, 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'group.add_member', 'user:01a299b6-1e15-7000-ac8e-62d14a5a2b4b', 'success', 'group staff (01a299b6-1e73-7000-9468-c39fb3fd2865)');
INSERT INTO public.audit VALUES ('01a299b6-1eca-7000-bfed-e8fc647511d0', 1797875179180, '01a299b6-1c41-7000-9365-4b21f91f3740', 'default', 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'app.create', 'app:blog', 'success', '{"name":"blog","url":"http://blog.test","routes":[{"path":"/feed","public":true}]}');
INSERT INTO public.audit VALUES ('01a299b6-1ede-7000-82a2-018f6bd3766a', 1797875179225, NULL, NULL, 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'realm.create', 'realm:corp', 'success', '{"id":"corp","kind":"ldap","server":"ldaps://127.0.0.1:1","user_search_base":"dc=test"}');
INSERT INTO public.audit VALUES ('01a299b6-1ef7-7000-8498-ccc07b86f8d7', 1797875179240, NULL, NULL, 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'user.import', 'user:01a299b6-1e15-7000-ac8e-62d14a5a2b4b', 'success', 'ada, 7 of corp');
INSERT INTO public.audit VALUES ('01a299b6-1efc-7000-af5c-2589265657a9', 1797875179240, NULL, NULL, 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'import', NULL, 'success', '{"users":{"created":0,"updated":1,"unchanged":0},"groups":{"created":0,"updated":0,"unchanged":0},"roles":{"created":0,"updated":0,"unchanged":0},"projects":{"created":0,"updated":0,"unchanged":0},"grants":{"created":0,"updated":0,"unchanged":0}}');
INSERT INTO public.audit VALUES ('01a299b6-1f0d-7000-a363-42b90ff09793', 1797875179270, NULL, NULL, 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'settings.update', NULL, 'success', '{"default_roles":["viewer"]}');
INSERT INTO public.audit VALUES ('01a299b6-1f1a-7000-9498-9384448a0c3d', 1797875179284, '01a299b6-1f15-7000-9842-7cc2e1a6f516', 'lab', 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'project.create', 'project:lab', 'success', 'closed');
INSERT INTO public.audit VALUES ('01a299b6-1f51-7000-9e8e-e36f52e6a95f', 1797875179339, '01a299b6-1f15-7000-9842-7cc2e1a6f516', 'lab', 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'project.add_key', 'project:lab', 'success', 'main as viewer');
INSERT INTO public.audit VALUES ('01a299b6-1f90-7000-9097-dc12d8904c1e', 1797875179398, NULL, NULL, 'ada', '01a299b6-1e15-7000-ac8e-62d14a5a2b4b', NULL, '01a299b6-1f8f-7000-a6c1-b92c0b86e104', '', '127.0.0.1', 'auth.login', 'user:01a299b6-1e15-7000-ac8e-62d14a5a2b4b', 'success', NULL);
INSERT INTO public.audit VALUES ('01a299b6-1fa6-7000-8b0c-7f87054e5beb', 1797875179425, NULL, NULL, 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'client.create', 'client:01a299b6-1fa3-7000-81dd-bad340ab9124', 'success', '{"id":"01a299b6-1fa3-7000-81dd-bad340ab9124","client_id":"tv","name":"tv","source":"api","public":false,"redirect_uris":["https://client.test/callback"],"post_logout_redirect_uris":[],"grant_types":["authorization_code","refresh_token"],"scopes":[],"require":null,"roles":[],"pkce":true,"id_token_algorithm":"ES256","asks_consent":true,"created_at":"2026-12-21T17:46:19.425Z","expires_at":null}');
INSERT INTO public.audit VALUES ('01a299b6-1fae-7000-a30a-a764f408864f', 1797875179434, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'signing_key.create', NULL, 'success', 'ES256 key 01a299b6-1fad-7000-81a3-fa88096b8d1b');
INSERT INTO public.audit VALUES ('01a299b6-1fd2-7000-9ec8-e4d62edfadb8', 1797875179470, NULL, NULL, 'ada', '01a299b6-1e15-7000-ac8e-62d14a5a2b4b', NULL, '01a299b6-1f8f-7000-a6c1-b92c0b86e104', '', '127.0.0.1', 'oauth.authorize', 'client:01a299b6-1fa3-7000-81dd-bad340ab9124', 'success', 'tv for userinfo: openid offline_access');
INSERT INTO public.audit VALUES ('01a299b6-1fe0-7000-866d-2c91e7933488', 1797875179484, NULL, NULL, 'ada', '01a299b6-1e15-7000-ac8e-62d14a5a2b4b', NULL, '01a299b6-1fdf-7000-be40-38ad170461e8', '', '127.0.0.1', 'oauth.token', 'client:01a299b6-1fa3-7000-81dd-bad340ab9124', 'success', 'tv by authorization_code: openid offline_access');
INSERT INTO public.audit VALUES ('01a299b6-1ffe-7000-9bb3-f3aa9991c00f', 1797875179513, NULL, NULL, 'ada', '01a299b6-1e15-7000-ac8e-62d14a5a2b4b', NULL, '01a299b6-1f8f-7000-a6c1-b92c0b86e104', '', '127.0.0.1', 'oauth.authorize', 'client:01a299b6-1fa3-7000-81dd-bad340ab9124', 'success', 'tv for app:wiki: wiki:read');
INSERT INTO public.audit VALUES ('01a299b6-200e-7000-ba8b-b30a67607fd4', 1797875179530, NULL, NULL, 'ada', '01a299b6-1e15-7000-ac8e-62d14a5a2b4b', NULL, '01a299b6-200c-7000-8ff5-c393c6921d01', '', '127.0.0.1', 'oauth.token', 'client:01a299b6-1fa3-7000-81dd-bad340ab9124', 'success', 'tv by authorization_code: wiki:read');
INSERT INTO public.audit VALUES ('01a299b6-2020-7000-908b-c9f1f11d0b5d', 1797875179546, NULL, NULL, 'ada', '01a299b6-1e15-7000-ac8e-62d14a5a2b4b', NULL, '01a299b6-1e4b-7000-92e0-2b891d062d54', '', '127.0.0.1', 'token.create', 'token:01a299b6-2019-7000-816f-db33b51c84ee', 'success', 'test for ada: all:write');
INSERT INTO public.audit VALUES ('01a299b6-2030-7000-80c7-daec35282ff4', 1797875179563, NULL, NULL, 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'token.create', 'token:01a299b6-202a-7000-80d4-b4bb2da74f6e', 'success', 'test for root: all:write');
INSERT INTO public.audit VALUES ('01a299b6-2049-7000-961e-26521f8185b2', 1797875179584, NULL, NULL, 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'token.revoke', 'token:01a299b6-202a-7000-80d4-b4bb2da74f6e', 'success', 'test of root');
INSERT INTO public.audit VALUES ('01a299b6-206c-7000-9789-80404b145cee', 1797875179617, NULL, NULL, 'ada', '01a299b6-1e15-7000-ac8e-62d14a5a2b4b', NULL, '01a299b6-1e4b-7000-92e0-2b891d062d54', '', '127.0.0.1', 'passkey.add', 'user:01a299b6-1e15-7000-ac8e-62d14a5a2b4b', 'success', 'Laptop');
INSERT INTO public.audit VALUES ('01a299b6-2093-7000-a964-e21e9f8dae6c', 1797875179658, NULL, NULL, 'ada', '01a299b6-1e15-7000-ac8e-62d14a5a2b4b', NULL, '01a299b6-1e4b-7000-92e0-2b891d062d54', '', '127.0.0.1', 'totp.enroll', 'user:01a299b6-1e15-7000-ac8e-62d14a5a2b4b', 'success', NULL);
INSERT INTO public.audit VALUES ('01a299b6-2119-7000-a5ed-d1e9d105858e', 1797875179791, '01a299b6-1c41-7000-9365-4b21f91f3740', 'default', 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'enrollment_token.create', 'enrollment_token:01a299b6-20e8-7000-ba78-20aa12440937', 'success', 'test with viewer globally');
INSERT INTO public.audit VALUES ('01a299b6-2190-7000-80eb-6101acfb8503', 1797875179915, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'pki.create', NULL, 'success', 'Narthex CA 01a299b6-218e-7000-a1f7-96b4d5342894');
INSERT INTO public.audit VALUES ('01a299b6-21b4-7000-a5d7-3f7f2805ff5a', 1797875179949, NULL, NULL, 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'invite.create', 'invite:01a299b6-21ac-7000-8cfa-92e15d72c2b4', 'success', 'no grants');
INSERT INTO public.audit VALUES ('01a299b6-2231-7000-857c-af704bb48d5c', 1797875180070, NULL, NULL, 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'user.create', 'user:01a299b6-2225-7000-a351-e879fe778f0d', 'success', 'eve with operator globally');
INSERT INTO public.audit VALUES ('01a299b6-2294-7000-9317-393e8403bf89', 1797875180169, NULL, NULL, 'eve', '01a299b6-2225-7000-a351-e879fe778f0d', NULL, '01a299b6-226f-7000-9c80-fad3a6e0f7ce', '', '127.0.0.1', 'user.update', 'user:01a299b6-2225-7000-a351-e879fe778f0d', 'success', 'email');
INSERT INTO public.audit VALUES ('01a299b6-2330-7000-b7f5-cd9cd9248b55', 1797875180332, NULL, NULL, 'boss', '01a299b6-22e7-7000-bc67-a141565e27f4', NULL, '01a299b6-232f-7000-9e6d-a2369dc4e82b', '', '127.0.0.1', 'auth.login', 'user:01a299b6-22e7-7000-bc67-a141565e27f4', 'success', NULL);
INSERT INTO public.audit VALUES ('01a299b6-23af-7000-b424-af173b709705', 1797875180456, NULL, NULL, 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'user.create', 'user:01a299b6-23a7-7000-a131-89822c54f8e5', 'success', 'kim with operator globally');
INSERT INTO public.audit VALUES ('01a299b6-2430-7000-bc43-eee4b64ac257', 1797875180577, NULL, NULL, 'kim', '01a299b6-23a7-7000-a131-89822c54f8e5', NULL, '01a299b6-2401-7000-84d4-bb044b34994f', '', '127.0.0.1', 'user.update', 'user:01a299b6-23a7-7000-a131-89822c54f8e5', 'success', 'email');
INSERT INTO public.audit VALUES ('01a299b6-24c6-7000-8ed0-4061ca700130', 1797875180735, NULL, NULL, 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'user.create', 'user:01a299b6-24bd-7000-bab5-698e9e7a1c76', 'success', 'chef with operator globally');
INSERT INTO public.audit VALUES ('01a299b6-2534-7000-ab05-0af030c2c418', 1797875180842, NULL, NULL, 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'user.update', 'user:01a299b6-24bd-7000-bab5-698e9e7a1c76', 'success', 'email');
INSERT INTO public.audit VALUES ('01a299b6-2619-7000-97c8-510499f5385a', 1797875181075, NULL, NULL, 'cook', '01a299b6-259f-7000-b01a-adcdb2962c0e', NULL, '01a299b6-2617-7000-b012-caecbcc3dbf6', '', '127.0.0.1', 'auth.login', 'user:01a299b6-259f-7000-b01a-adcdb2962c0e', 'success', NULL);
INSERT INTO public.audit VALUES ('01a299b6-268c-7001-b57e-83719b0a4b92', 1797875181192, NULL, NULL, 'boss', '01a299b6-22e7-7000-bc67-a141565e27f4', NULL, '01a299b6-268c-7000-a174-9840efd2eeb5', '', '127.0.0.1', 'auth.login', 'user:01a299b6-22e7-7000-bc67-a141565e27f4', 'success', NULL);
INSERT INTO public.audit VALUES ('01a299b6-26bb-7000-8efe-70b26bd80429', 1797875181239, NULL, NULL, 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'token.create', 'token:01a299b6-26b5-7000-94da-bea357a85045', 'success', 'test for batch: all:write');
INSERT INTO public.audit VALUES ('01a299b6-275d-7000-b7db-d027260e81d9', 1797875181401, NULL, NULL, 'kim', '01a299b6-23a7-7000-a131-89822c54f8e5', NULL, '01a299b6-273d-7000-a329-f5512dab7d61', '', '127.0.0.1', 'auth.login_from_page', 'user:01a299b6-23a7-7000-a131-89822c54f8e5', 'success', NULL);
INSERT INTO public.audit VALUES ('01a299b6-2871-7000-90d3-021ed195b085', 1797875181665, '01a299b6-1c41-7000-9365-4b21f91f3740', 'default', NULL, NULL, NULL, NULL, '', '127.0.0.1', 'service.enroll', 'service:01a299b6-286a-7000-8415-294ceb0654a9', 'success', 'worker-1, by the token test');
INSERT INTO public.audit VALUES ('01a299b6-290c-7000-b76b-7bfb895dccf5', 1797875181798, '01a299b6-1c41-7000-9365-4b21f91f3740', 'default', 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'service.remove', 'service:01a299b6-286a-7000-8415-294ceb0654a9', 'success', 'worker-1 []');
INSERT INTO public.audit VALUES ('01a299b6-29dc-7000-8302-ea39ef5beb4a', 1797875182032, '01a299b6-1f15-7000-9842-7cc2e1a6f516', 'lab', 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'grant.create', 'invite:01a299b6-29c9-7000-bf68-4fac0c556ff1', 'success', 'viewer in project lab');
INSERT INTO public.audit VALUES ('01a299b6-29e0-7000-9860-1bb4542444e6', 1797875182032, NULL, NULL, 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'invite.create', 'invite:01a299b6-29c9-7000-bf68-4fac0c556ff1', 'success', 'operator globally, viewer in project lab');
INSERT INTO public.audit VALUES ('01a299b6-2a4a-7000-a003-63f223f5d9cd', 1797875182141, '01a299b6-1c41-7000-9365-4b21f91f3740', 'default', NULL, NULL, NULL, NULL, '', '127.0.0.1', 'service.enroll', 'service:01a299b6-2a47-7000-a660-d22fd94c1baa', 'success', 'worker-1, waiting for approval');
INSERT INTO public.audit VALUES ('01a299b6-2ae3-7000-b9b8-10559fa07971', 1797875182293, NULL, NULL, 'boss', '01a299b6-22e7-7000-bc67-a141565e27f4', NULL, '01a299b6-2ae2-7000-bb56-86dfc68d2429', '', '127.0.0.1', 'auth.login', 'user:01a299b6-22e7-7000-bc67-a141565e27f4', 'success', NULL);
INSERT INTO public.audit VALUES ('01a299b6-2b26-7000-8338-a1dfc907eec1', 1797875182364, NULL, NULL, 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'pki.rotate', NULL, 'success', 'Narthex CA 01a299b6-2b1d-7000-8377-937c88347688');
INSERT INTO public.audit VALUES ('01a299b6-2d65-7000-9521-9eaf39d5985f', 1797875182941, NULL, NULL, 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'user.create', 'user:01a299b6-2d5b-7000-ad38-d20ff1121301', 'success', 'rex with no grants');
INSERT INTO public.audit VALUES ('01a299b6-2e96-7000-ae81-deb6feb048c5', 1797875183246, NULL, NULL, 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'user.create', 'user:01a299b6-2e8d-7000-9e4f-e59b09ca21ff', 'success', 'lou with no grants');
INSERT INTO public.audit VALUES ('01a299b6-2fab-7000-8b7a-8a8fde61a00d', 1797875183528, NULL, NULL, 'lou', '01a299b6-2e8d-7000-9e4f-e59b09ca21ff', NULL, '01a299b6-2faa-7000-87e7-d71c9656e07f', '', '192.0.2.1', 'auth.login', 'user:01a299b6-2e8d-7000-9e4f-e59b09ca21ff', 'success', NULL);
INSERT INTO public.audit VALUES ('01a299b6-310e-7000-b94f-0ef46d782bfc', 1797875183880, NULL, NULL, 'max', '01a299b6-306f-7000-a248-55e465cf2a3b', NULL, '01a299b6-310c-7000-9654-c157f0ff39a9', '', '127.0.0.1', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'success', NULL);
INSERT INTO public.audit VALUES ('01a299b6-323b-7000-a126-9a2039650c20', 1797875184177, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.1', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-3339-7000-88ee-4da13a500e98', 1797875184429, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.2', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-3464-7001-a22c-e4d99f45d683', 1797875184733, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.3', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-3567-7000-8bbf-2674f7236ed7', 1797875184989, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.4', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-36cb-7000-a723-6a3bbac6fead', 1797875185349, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.5', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-37f3-7000-8610-75a6f82c91c9', 1797875185645, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.6', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-38d7-7000-8a9a-ed3126904c6b', 1797875185871, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.7', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-20b2-7000-a07a-c68e3576c808', 1797875179689, NULL, NULL, 'ada', '01a299b6-1e15-7000-ac8e-62d14a5a2b4b', NULL, '01a299b6-1e4b-7000-92e0-2b891d062d54', '', '127.0.0.1', 'totp.recovery_codes', 'user:01a299b6-1e15-7000-ac8e-62d14a5a2b4b', 'success', NULL);
INSERT INTO public.audit VALUES ('01a299b6-20d4-7000-b4f2-7e76accf3814', 1797875179726, NULL, NULL, 'ada', '01a299b6-1e15-7000-ac8e-62d14a5a2b4b', NULL, NULL, '', '127.0.0.1', 'token.create', 'token:01a299b6-20cd-7000-b38d-c984bcba4db4', 'success', 'test for ada: wiki:read');
INSERT INTO public.audit VALUES ('01a299b6-2162-7000-8a2b-60320e821d38', 1797875179863, '01a299b6-1c41-7000-9365-4b21f91f3740', 'default', NULL, NULL, NULL, NULL, '', '127.0.0.1', 'service.enroll', 'service:01a299b6-215d-7000-953e-5742949325e9', 'success', 'worker-1, by the token test');
INSERT INTO public.audit VALUES ('01a299b6-21a4-7000-a827-8ef0152fbd44', 1797875179930, '01a299b6-1c41-7000-9365-4b21f91f3740', 'default', 'service:01a299b6-215d-7000-953e-5742949325e9', '01a299b6-215d-7000-953e-5742949325e9', NULL, NULL, '', '127.0.0.1', 'service.certify', 'service:01a299b6-215d-7000-953e-5742949325e9', 'success', 'serial 68ec73d330f7c59dde8042bf2ac45f55, until 2026-12-28T17:46:19.000Z');
INSERT INTO public.audit VALUES ('01a299b6-21be-7000-8420-6f1a5ac89bee', 1797875179965, NULL, NULL, 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'export', NULL, 'success', NULL);
INSERT INTO public.audit VALUES ('01a299b6-2270-7000-87b7-4f5730dfaea5', 1797875180138, NULL, NULL, 'eve', '01a299b6-2225-7000-a351-e879fe778f0d', NULL, '01a299b6-226f-7000-9c80-fad3a6e0f7ce', '', '127.0.0.1', 'auth.login', 'user:01a299b6-2225-7000-a351-e879fe778f0d', 'success', NULL);
INSERT INTO public.audit VALUES ('01a299b6-22f0-7000-a5b1-fd51ae0db8f5', 1797875180265, NULL, NULL, 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'user.create', 'user:01a299b6-22e7-7000-bc67-a141565e27f4', 'success', 'boss with operator globally');
INSERT INTO public.audit VALUES ('01a299b6-234b-7000-9bca-9b492ebe2da8', 1797875180353, NULL, NULL, 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'user.update', 'user:01a299b6-22e7-7000-bc67-a141565e27f4', 'success', 'email');
INSERT INTO public.audit VALUES ('01a299b6-2401-7001-b7b5-32d837859599', 1797875180538, NULL, NULL, 'kim', '01a299b6-23a7-7000-a131-89822c54f8e5', NULL, '01a299b6-2401-7000-84d4-bb044b34994f', '', '127.0.0.1', 'auth.login', 'user:01a299b6-23a7-7000-a131-89822c54f8e5', 'success', NULL);
INSERT INTO public.audit VALUES ('01a299b6-2513-7000-9aaa-23e99a2b8f0e', 1797875180814, NULL, NULL, 'chef', '01a299b6-24bd-7000-bab5-698e9e7a1c76', NULL, '01a299b6-2512-7000-8e9e-922077296b5c', '', '127.0.0.1', 'auth.login', 'user:01a299b6-24bd-7000-bab5-698e9e7a1c76', 'success', NULL);
INSERT INTO public.audit VALUES ('01a299b6-25ad-7000-be9f-c7b4d8277127', 1797875180962, NULL, NULL, 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'user.create', 'user:01a299b6-259f-7000-b01a-adcdb2962c0e', 'success', 'cook with operator globally');
INSERT INTO public.audit VALUES ('01a299b6-264a-7000-b546-7c5b580a1915', 1797875181115, NULL, NULL, 'cook', '01a299b6-259f-7000-b01a-adcdb2962c0e', NULL, '01a299b6-2617-7000-b012-caecbcc3dbf6', '', '127.0.0.1', 'user.update', 'user:01a299b6-259f-7000-b01a-adcdb2962c0e', 'success', 'email');
INSERT INTO public.audit VALUES ('01a299b6-26aa-7000-8d57-e562c32507f2', 1797875181220, NULL, NULL, 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'user.create', 'user:01a299b6-26a2-7000-b983-25544f9f5bfe', 'success', 'batch with no grants');
INSERT INTO public.audit VALUES ('01a299b6-273d-7001-91e3-ffd17e1f38c8', 1797875181370, NULL, NULL, 'kim', '01a299b6-23a7-7000-a131-89822c54f8e5', NULL, '01a299b6-273d-7000-a329-f5512dab7d61', '', '127.0.0.1', 'auth.login', 'user:01a299b6-23a7-7000-a131-89822c54f8e5', 'success', NULL);
INSERT INTO public.audit VALUES ('01a299b6-27e5-7000-a50b-0032a6455041', 1797875181525, '01a299b6-1c41-7000-9365-4b21f91f3740', 'default', 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'enrollment_token.create', 'enrollment_token:01a299b6-276b-7000-8890-770571ff49c9', 'success', 'test with viewer globally');
INSERT INTO public.audit VALUES ('01a299b6-28cb-7000-b37c-a0d163ccdef1', 1797875181759, '01a299b6-1c41-7000-9365-4b21f91f3740', 'default', 'service:01a299b6-286a-7000-8415-294ceb0654a9', '01a299b6-286a-7000-8415-294ceb0654a9', NULL, NULL, '', '127.0.0.1', 'service.certify', 'service:01a299b6-286a-7000-8415-294ceb0654a9', 'success', 'serial 55caf0ac8c85038d64f11af0055fa4d8, until 2026-12-28T17:46:21.000Z');
INSERT INTO public.audit VALUES ('01a299b6-29b7-7000-9a72-ce0dd37cf8bb', 1797875181991, '01a299b6-1c41-7000-9365-4b21f91f3740', 'default', 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'grant.create', 'enrollment_token:01a299b6-293c-7000-bda6-f70550ff9ac3', 'success', 'viewer in project lab');
INSERT INTO public.audit VALUES ('01a299b6-29bd-7000-853a-82ef28610db3', 1797875181991, '01a299b6-1c41-7000-9365-4b21f91f3740', 'default', 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'enrollment_token.create', 'enrollment_token:01a299b6-293c-7000-bda6-f70550ff9ac3', 'success', 'test with operator globally, viewer in project lab');
INSERT INTO public.audit VALUES ('01a299b6-2a29-7000-9b91-3a7240e94836', 1797875182117, NULL, NULL, 'batch', '01a299b6-26a2-7000-b983-25544f9f5bfe', NULL, NULL, '', '127.0.0.1', 'token.extend', 'user:01a299b6-22e7-7000-bc67-a141565e27f4', 'success', 'wiki:read');
INSERT INTO public.audit VALUES ('01a299b6-2b00-7000-a213-81063b593260', 1797875182322, NULL, NULL, 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'signing_key.rotate', NULL, 'success', 'ES256 key 01a299b6-2af7-7000-b0ef-451370738c59');
INSERT INTO public.audit VALUES ('01a299b6-2be0-7000-ada2-8bb00d5adb27', 1797875182552, NULL, NULL, 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'user.create', 'user:01a299b6-2bd4-7000-9b69-3c5fef51cba0', 'success', 'pat with viewer globally');
INSERT INTO public.audit VALUES ('01a299b6-2c7f-7000-b067-db47db59167f', 1797875182709, NULL, NULL, 'pat', '01a299b6-2bd4-7000-9b69-3c5fef51cba0', NULL, '01a299b6-2c7b-7000-a52f-032a678135d4', '', '127.0.0.1', 'auth.login', 'user:01a299b6-2bd4-7000-9b69-3c5fef51cba0', 'success', NULL);
INSERT INTO public.audit VALUES ('01a299b6-2dd4-7000-aa36-ba4dbff9a18b', 1797875183056, NULL, NULL, 'rex', '01a299b6-2d5b-7000-ad38-d20ff1121301', NULL, '01a299b6-2dd2-7000-a30d-110205f101b4', '', '127.0.0.1', 'auth.login', 'user:01a299b6-2d5b-7000-ad38-d20ff1121301', 'success', NULL);
INSERT INTO public.audit VALUES ('01a299b6-2f2e-7000-8760-4c3c46720e77', 1797875183393, NULL, NULL, 'lou', '01a299b6-2e8d-7000-9e4f-e59b09ca21ff', NULL, '01a299b6-2f27-7000-acc1-66d910504ec3', '', '127.0.0.1', 'auth.login', 'user:01a299b6-2e8d-7000-9e4f-e59b09ca21ff', 'success', NULL);
INSERT INTO public.audit VALUES ('01a299b6-3077-7000-bd40-1780e4396e24', 1797875183729, NULL, NULL, 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'user.create', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'success', 'max with no grants');
INSERT INTO public.audit VALUES ('01a299b6-3194-7000-8163-dcf427a957d1', 1797875184015, NULL, NULL, 'max', '01a299b6-306f-7000-a248-55e465cf2a3b', NULL, '01a299b6-3193-7000-a6c4-b4021da9ebb9', '', '192.0.2.1', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'success', NULL);
INSERT INTO public.audit VALUES ('01a299b6-32c6-7001-9a15-244281217201', 1797875184314, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.1', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-33c1-7000-ba02-2d8c15666f4d', 1797875184566, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.2', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-3514-7000-9eaf-eceddc2074c5', 1797875184898, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.3', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-3613-7000-a950-f52281650c12', 1797875185158, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.4', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-3767-7000-b4ad-111e5fbd37ed', 1797875185497, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.5', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-3879-7000-9e37-6efbf2b73a5c', 1797875185778, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.6', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-3931-7001-8939-987453c16de2', 1797875185961, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.7', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-3a15-7000-aa48-c94a3e7be3e4', 1797875186190, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.8', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-3ad5-7000-86f6-9019f99d6bef', 1797875186381, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.9', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-3bcb-7000-a229-229ebde375a5', 1797875186629, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.10', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-3ca9-7000-bed7-8a2a6903d8ea', 1797875186852, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.11', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-3d43-7000-92b9-31727890df91', 1797875187007, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.12', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-3da7-7000-a007-7c09d6a85cab', 1797875187096, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.13', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-3e3e-7001-a9ba-7d444ae398b6', 1797875187254, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.14', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-3f1f-7001-8716-37febb02fdbc', 1797875187480, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.15', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-3ff3-7000-80b2-c5786cd338b2', 1797875187689, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.16', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-4106-7000-b53b-205abf72417f', 1797875187965, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.17', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-41da-7000-a1ab-73ceaba778e5', 1797875188179, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.18', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-42a5-7000-8520-2ca4504c27d4', 1797875188383, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.19', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-433f-7000-b459-22f4619d182a', 1797875188539, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.20', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-43f2-7000-8838-63d1d516fbe9', 1797875188707, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.21', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-44d5-7000-8197-ec5d7215c918', 1797875188943, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.22', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-45a6-7000-a0a9-3dc6853fa0dc', 1797875189149, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.23', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-46be-7000-b906-8254ccaba220', 1797875189429, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.24', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-47ac-7000-83df-a78fd192aaf3', 1797875189663, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.25', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong; locked for 300 s');
INSERT INTO public.audit VALUES ('01a299b6-5117-7000-b551-618ca8505065', 1797875192083, NULL, NULL, 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'user.create', 'user:01a299b6-5111-7000-901f-ea526a3aaa92', 'success', 'sam with no grants');
INSERT INTO public.audit VALUES ('01a299b6-5e2f-7000-8183-9ece3a8be0cb', 1797875195375, NULL, NULL, 'sam', '01a299b6-5111-7000-901f-ea526a3aaa92', NULL, '01a299b6-5e23-7000-9774-f63c7f23a80b', '', '127.0.0.1', 'auth.login', 'user:01a299b6-5111-7000-901f-ea526a3aaa92', 'success', NULL);
INSERT INTO public.audit VALUES ('01a299b6-6137-7000-bddb-2f9aa5de0ca3', 1797875196135, NULL, NULL, 'pat', '01a299b6-2bd4-7000-9b69-3c5fef51cba0', NULL, '01a299b6-2c7b-7000-a52f-032a678135d4', '', '127.0.0.1', 'user.update', 'user:01a299b6-2bd4-7000-9b69-3c5fef51cba0', 'success', 'email');
INSERT INTO public.audit VALUES ('01a299b6-6711-7000-b2fc-fff070d0789e', 1797875197667, NULL, NULL, 'pat', '01a299b6-2bd4-7000-9b69-3c5fef51cba0', NULL, '01a299b6-6710-7000-880a-fb6e721d2c53', '', '127.0.0.1', 'auth.login', 'user:01a299b6-2bd4-7000-9b69-3c5fef51cba0', 'success', NULL);
INSERT INTO public.audit VALUES ('01a299b6-68dd-7000-899a-ab4a97f5f1c5', 1797875198165, NULL, NULL, 'client:kiosk', '01a299b6-672e-7000-8914-2367dbaf14f5', NULL, NULL, '', '127.0.0.1', 'oauth.revoke', 'token:01a299b6-676e-7000-98fb-5412cb52cedf', 'success', NULL);
INSERT INTO public.audit VALUES ('01a299b6-6ac0-7000-9e8c-8bb8edebbdc7', 1797875198651, NULL, NULL, 'pat', '01a299b6-2bd4-7000-9b69-3c5fef51cba0', NULL, '01a299b6-6abf-7000-b0f6-f24c9681129f', '', '127.0.0.1', 'auth.login', 'user:01a299b6-2bd4-7000-9b69-3c5fef51cba0', 'success', NULL);
INSERT INTO public.audit VALUES ('01a299b6-6c7f-7000-a4cf-5c7efd1585e5', 1797875199100, NULL, NULL, 'pat', '01a299b6-2bd4-7000-9b69-3c5fef51cba0', NULL, '01a299b6-2c7b-7000-a52f-032a678135d4', '', '127.0.0.1', 'token.one_time', 'user:01a299b6-2bd4-7000-9b69-3c5fef51cba0', 'success', 'wiki:read');
INSERT INTO public.audit VALUES ('01a299b6-6cad-7000-93ec-d1de891525cb', 1797875199145, NULL, NULL, 'pat', '01a299b6-2bd4-7000-9b69-3c5fef51cba0', NULL, '01a299b6-6c7c-7000-9e67-84f5c03196db', '', '127.0.0.1', 'token.claim', 'session:01a299b6-6c7c-7000-9e67-84f5c03196db', 'success', NULL);
INSERT INTO public.audit VALUES ('01a299b6-730b-7000-971f-389caac7bf08', 1797875200605, NULL, NULL, NULL, NULL, NULL, NULL, '', '192.0.2.3', 'auth.login', 'user:01a299b6-2e8d-7000-9e4f-e59b09ca21ff', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-74b2-7001-8a0e-b55c6cfd1913', 1797875201196, NULL, NULL, NULL, NULL, NULL, NULL, '', '192.0.2.2', 'auth.login', 'user:01a299b6-2e8d-7000-9e4f-e59b09ca21ff', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-77cf-7000-b742-821d8a51f0dc', 1797875201977, NULL, NULL, NULL, NULL, NULL, NULL, '', '192.0.2.2', 'auth.login', 'user:01a299b6-2e8d-7000-9e4f-e59b09ca21ff', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-79b1-7000-9633-d8788b195f95', 1797875202472, NULL, NULL, NULL, NULL, NULL, NULL, '', '192.0.2.2', 'auth.login', 'user:01a299b6-2e8d-7000-9e4f-e59b09ca21ff', 'failure', 'the username or the password is wrong; locked for 5 s');
INSERT INTO public.audit VALUES ('01a299b6-39a6-7000-b6af-23b4211710c1', 1797875186079, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.8', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-3a77-7000-b78d-70ea3bd8bb6a', 1797875186287, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.9', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-3b56-7000-91e8-81ca2f798158', 1797875186512, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.10', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-3c3f-7000-b963-6073cb335821', 1797875186744, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.11', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-3d00-7000-b15b-4dd14925e916', 1797875186937, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.12', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-3d72-7000-88d3-66bfad8e6c1a', 1797875187054, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.13', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-3dd7-7000-b0a6-45d255e39800', 1797875187150, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.14', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-3eab-7000-a5b2-8a19c4e8228e', 1797875187363, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.15', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-3f89-7000-a8d5-8f0bd52fe748', 1797875187586, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.16', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-408c-7001-b11c-3cefe4a043b8', 1797875187848, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.17', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-4164-7000-8b4e-5c53349e4ead', 1797875188062, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.18', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-4234-7000-a647-9f44782e323f', 1797875188269, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.19', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-42f5-7000-808c-908947ba53a3', 1797875188461, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.20', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-4397-7000-918d-39807627c20d', 1797875188624, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.21', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-448c-7000-a67b-b199fefa9e2e', 1797875188868, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.22', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-4534-7000-99b0-4736c3fc748d', 1797875189036, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.23', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-462d-7000-9d10-288a514005bc', 1797875189285, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.24', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-4732-7000-9011-076745c9eb0b', 1797875189544, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.25', 'auth.login', 'user:01a299b6-306f-7000-a248-55e465cf2a3b', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-509e-7000-ae05-4f6d771fdcec', 1797875191964, NULL, NULL, 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'realm.create', 'realm:sso', 'success', '{"id":"sso","kind":"oidc","issuer_url":"http://127.0.0.1:18006/","client_id":"narthex"}');
INSERT INTO public.audit VALUES ('01a299b6-5fbc-7000-a61b-52464d2718c9', 1797875195764, NULL, NULL, 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'user.reset_link', 'user:01a299b6-2d5b-7000-ad38-d20ff1121301', 'success', NULL);
INSERT INTO public.audit VALUES ('01a299b6-6237-7000-8a40-19ac57d7af7d', 1797875196243, NULL, NULL, 'pat', '01a299b6-2bd4-7000-9b69-3c5fef51cba0', NULL, '01a299b6-2c7b-7000-a52f-032a678135d4', '', '127.0.0.1', 'user.send_verification', 'user:01a299b6-2bd4-7000-9b69-3c5fef51cba0', 'success', NULL);
INSERT INTO public.audit VALUES ('01a299b6-65d5-7000-b32b-00e674814836', 1797875197382, NULL, NULL, 'pat', '01a299b6-2bd4-7000-9b69-3c5fef51cba0', NULL, '01a299b6-2c7b-7000-a52f-032a678135d4', '', '127.0.0.1', 'passkey.add', 'user:01a299b6-2bd4-7000-9b69-3c5fef51cba0', 'success', 'Laptop');
INSERT INTO public.audit VALUES ('01a299b6-6748-7000-8778-2abf0e91145a', 1797875197740, NULL, NULL, 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'client.create', 'client:01a299b6-672e-7000-8914-2367dbaf14f5', 'success', '{"id":"01a299b6-672e-7000-8914-2367dbaf14f5","client_id":"kiosk","name":"kiosk","source":"api","public":false,"redirect_uris":["https://client.test/callback"],"post_logout_redirect_uris":[],"grant_types":["authorization_code","client_credentials","urn:ietf:params:oauth:grant-type:device_code"],"scopes":[],"require":null,"roles":["viewer"],"pkce":true,"id_token_algorithm":"ES256","asks_consent":false,"created_at":"2026-12-21T17:46:37.740Z","expires_at":null}');
INSERT INTO public.audit VALUES ('01a299b6-6a17-7000-8e14-32f32a774bd2', 1797875198477, NULL, NULL, 'pat', '01a299b6-2bd4-7000-9b69-3c5fef51cba0', NULL, '01a299b6-2c7b-7000-a52f-032a678135d4', '', '127.0.0.1', 'device.approve', 'client:01a299b6-672e-7000-8914-2367dbaf14f5', 'success', 'kiosk for app:wiki: wiki:read, from 127.0.0.1');
INSERT INTO public.audit VALUES ('01a299b6-6c6c-7000-be76-59aa3ece8235', 1797875199082, NULL, NULL, 'pat', '01a299b6-2bd4-7000-9b69-3c5fef51cba0', NULL, '01a299b6-6abf-7000-b0f6-f24c9681129f', '', '127.0.0.1', 'oauth.authorize', 'client:01a299b6-672e-7000-8914-2367dbaf14f5', 'success', 'kiosk for userinfo: openid');
INSERT INTO public.audit VALUES ('01a299b6-6c99-7000-9848-3dbeab058a5a', 1797875199126, NULL, NULL, 'pat', '01a299b6-2bd4-7000-9b69-3c5fef51cba0', NULL, '01a299b6-2c7b-7000-a52f-032a678135d4', '', '127.0.0.1', 'token.one_time', 'user:01a299b6-2bd4-7000-9b69-3c5fef51cba0', 'success', 'wiki:read');
INSERT INTO public.audit VALUES ('01a299b6-6f67-7000-b853-2435c6f5f53d', 1797875199691, NULL, NULL, NULL, NULL, NULL, NULL, '', '192.0.2.3', 'auth.login', 'user:01a299b6-2e8d-7000-9e4f-e59b09ca21ff', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-73cf-7000-9302-8e044982d0e3', 1797875200969, NULL, NULL, NULL, NULL, NULL, NULL, '', '192.0.2.3', 'auth.login', 'user:01a299b6-2e8d-7000-9e4f-e59b09ca21ff', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-745a-7001-a085-bb6b51efe9f1', 1797875201089, NULL, NULL, NULL, NULL, NULL, NULL, '', '192.0.2.3', 'auth.login', 'user:01a299b6-2e8d-7000-9e4f-e59b09ca21ff', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-75ff-7000-a735-4950f992b02c', 1797875201380, NULL, NULL, NULL, NULL, NULL, NULL, '', '192.0.2.2', 'auth.login', 'user:01a299b6-2e8d-7000-9e4f-e59b09ca21ff', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-7879-7000-b9e5-a0630bacf552', 1797875202156, NULL, NULL, NULL, NULL, NULL, NULL, '', '192.0.2.2', 'auth.login', 'user:01a299b6-2e8d-7000-9e4f-e59b09ca21ff', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a299b6-79bb-7000-997e-d9f82020ba7f', 1797875202490, NULL, NULL, 'root', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, '01a299b6-1d9c-7000-b74f-46042f91b92f', '', '127.0.0.1', 'export', NULL, 'success', NULL);
INSERT INTO public.authorities VALUES ('01a299b6-218e-7000-a1f7-96b4d5342894', '-----BEGIN CERTIFICATE-----
MIIBuDCCAV2gAwIBAgIQTNhmUbNA9VR8mS0KhofoUjAKBggqhkjOPQQDAjA6MTgw
NgYDVQQDDC9OYXJ0aGV4IENBIDAxYTI5OWI2LTIxOGUtNzAwMC1hMWY3LTk2YjRk
NTM0Mjg5NDAeFw0yNjEyMjExNzQxMTlaFw0zNjEyMTgxNzQ2MTlaMDoxODA2BgNV
BAMML05hcnRoZXggQ0EgMDFhMjk5YjYtMjE4ZS03MDAwLWExZjctOTZiNGQ1MzQy
ODk0MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAEYsarmXfQSYWO0YEo8osmBHr6
GYeHRVisWDn/v96xkhHoblfptQFYKUDNObuVcv98GodnbQDwr/imqxe7ShtYm6NF
MEMwDgYDVR0PAQH/BAQDAgEGMB0GA1UdDgQWBBRCjyH97GKW9UaleQOV/bOliL2F
djASBgNVHRMBAf8ECDAGAQH/AgEAMAoGCCqGSM49BAMCA0kAMEYCIQDivt0f0qut
XBxB7NLTWc889opIBc1zPFbuvsI1z/XRugIhAMWTlB6TYL61kascQoihXeVxRfOc
l6j/NGVAshCH5kfl
-----END CERTIFICATE-----
', 'ENC:v2:ef13a798cae8df9417d3c65a7553ea00aa2e0c15ba37d5331a4ea7e93711bd1ff7dcaf48ca6d2500050713e4f81d22efa1910edb141154f077acc0a25ae9ca4f823b1455957421b25d640cf907232323e8bfbec02613bb8ad83449055755287b17255c49b6aeb85527753ededce162aff37ae5c97dd363bb8675f7052830c5ac2d14cbc55c1daed4b90ef8bf4bccd3826379d184ef6d5501d3631286999855034baad3d3732e', 0, 1797875179915, 1798479981000);
INSERT INTO public.authorities VALUES ('01a299b6-2b1d-7000-8377-937c88347688', '-----BEGIN CERTIFICATE-----
MIIBuDCCAV2gAwIBAgIQbqPMBzSX/IL5j7RxSDE+kDAKBggqhkjOPQQDAjA6MTgw
NgYDVQQDDC9OYXJ0aGV4IENBIDAxYTI5OWI2LTJiMWQtNzAwMC04Mzc3LTkzN2M4
ODM0NzY4ODAeFw0yNjEyMjExNzQxMjJaFw0zNjEyMTgxNzQ2MjJaMDoxODA2BgNV
BAMML05hcnRoZXggQ0EgMDFhMjk5YjYtMmIxZC03MDAwLTgzNzctOTM3Yzg4MzQ3
Njg4MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAEGR+REP/HUpPkVVkLYwzv87tg
DRTpndmIdCEXah9y0NU8pYImoYHgNthL/xMDHHEU8dZ4EVVJ1VXhLbLwpFtK8qNF
MEMwDgYDVR0PAQH/BAQDAgEGMB0GA1UdDgQWBBQ9icsKpGzFGlzbT1CB+IKnghJr
cDASBgNVHRMBAf8ECDAGAQH/AgEAMAoGCCqGSM49BAMCA0kAMEYCIQCSZwcrGCmP
IQYtGlfwT7KkcHn6Zp/8EeM66KDgf0sG3gIhAIwhDqGPN0GVS9CDD3T6uPSgY9HS
VzjAH0HvvI20cZQ4
-----END CERTIFICATE-----
', 'ENC:v2:a53bb43104700e4a4d4040039787ffae5e8b9524ce4163b7e1ff4e5d598965559cf50c50cba87b5aaa3bd6f54ff3edd94ab6b5142804322ea22f52786fa9732bbf843458b8bf91affdd88753e8669b2fa04ab6a59bc4c70af080f5a37fbc5adac83504df25ed79dcfbfc17ba45d9991ca08c286fc61601b13e1bcf7c38a6df09095803622c09b0b2ee8a382f21b7381205983fbd51a2ae9fa4a402cd4ea36330b9eac2d4a12c', 1, 1797875182364, 2113235182000);
INSERT INTO public.authorization_codes VALUES ('01a299b6-6c6a-7000-a673-977d52d846ca', '\xfc24bf8fb442f345b2b82eac08198a370cc269ccef7c5437617b6c23704823b9', '01a299b6-6abf-7000-b0f6-f24c9681129f', '01a299b6-672e-7000-8914-2367dbaf14f5', 'userinfo', 'openid', 'https://client.test/callback', 'E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM', NULL, 1797875259082);
INSERT INTO public.certificates VALUES ('68ec73d330f7c59dde8042bf2ac45f55', '\x2689d715de34a045be5fe06613c3547014940b9eb5367c45db9f5f738b64f143', '01a299b6-218e-7000-a1f7-96b4d5342894', '01a299b6-215d-7000-953e-5742949325e9', 1797875179930, NULL, 1798479979000);
INSERT INTO public.certificates VALUES ('55caf0ac8c85038d64f11af0055fa4d8', '\x94b705f2bc4ebd0ecfdd81070352b8bb20528543ed7f69c18124e7bc6f1ec7da', '01a299b6-218e-7000-a1f7-96b4d5342894', NULL, 1797875181759, 1797875181798, 1798479981000);
INSERT INTO public.change_head VALUES (26);
INSERT INTO public.changes VALUES (1, 'role:admin
role:operator
role:viewer', 1797875778579);
INSERT INTO public.changes VALUES (2, 'signing_keys', 1797875778614);
INSERT INTO public.changes VALUES (3, 'role:ada', 1797875778952);
INSERT INTO public.changes VALUES (4, 'user:01a299b6-1e15-7000-ac8e-62d14a5a2b4b', 1797875779099);
INSERT INTO public.changes VALUES (5, 'group:01a299b6-1e73-7000-9468-c39fb3fd2865', 1797875779137);
INSERT INTO public.changes VALUES (6, 'user:01a299b6-1e15-7000-ac8e-62d14a5a2b4b', 1797875779158);
INSERT INTO public.changes VALUES (7, 'app:blog', 1797875779180);
INSERT INTO public.changes VALUES (8, 'user:01a299b6-1e15-7000-ac8e-62d14a5a2b4b', 1797875779240);
INSERT INTO public.changes VALUES (9, 'project:lab', 1797875779284);
INSERT INTO public.changes VALUES (10, 'signing_keys', 1797875779434);
INSERT INTO public.changes VALUES (11, 'user:01a299b6-1d5d-7000-b3a7-f39162bd7a55', 1797875779584);
INSERT INTO public.changes VALUES (12, 'user:01a299b6-1e15-7000-ac8e-62d14a5a2b4b', 1797875779617);
INSERT INTO public.changes VALUES (13, 'user:01a299b6-1e15-7000-ac8e-62d14a5a2b4b', 1797875779658);
INSERT INTO public.changes VALUES (14, 'authorities', 1797875779915);
INSERT INTO public.changes VALUES (15, 'user:01a299b6-2225-7000-a351-e879fe778f0d', 1797875780169);
INSERT INTO public.changes VALUES (16, 'user:01a299b6-22e7-7000-bc67-a141565e27f4', 1797875780353);
INSERT INTO public.changes VALUES (17, 'user:01a299b6-23a7-7000-a131-89822c54f8e5', 1797875780577);
INSERT INTO public.changes VALUES (18, 'user:01a299b6-24bd-7000-bab5-698e9e7a1c76', 1797875780842);
INSERT INTO public.changes VALUES (19, 'user:01a299b6-259f-7000-b01a-adcdb2962c0e', 1797875781115);
INSERT INTO public.changes VALUES (20, 'revocations
service:01a299b6-286a-7000-8415-294ceb0654a9', 1797875781798);
INSERT INTO public.changes VALUES (21, 'signing_keys', 1797875782322);
INSERT INTO public.changes VALUES (22, 'authorities', 1797875782364);
INSERT INTO public.changes VALUES (23, 'user:01a299b6-2bd4-7000-9b69-3c5fef51cba0', 1797875796135);
INSERT INTO public.changes VALUES (24, 'user:01a299b6-2bd4-7000-9b69-3c5fef51cba0', 1797875797382);
INSERT INTO public.changes VALUES (25, 'client:01a299b6-672e-7000-8914-2367dbaf14f5', 1797875797740);
INSERT INTO public.changes VALUES (26, 'token:01a299b6-676e-7000-98fb-5412cb52cedf', 1797875798165);
INSERT INTO public.clients VALUES ('01a299b6-1c61-7000-bdb3-b77f466e59d2', 'narthex-cli', 'built_in', 'The narthex command', NULL, '01a299b6-1c61-7001-b0eb-4375de71fb8a', '', '', 'urn:ietf:params:oauth:grant-type:device_code', NULL, NULL, 1, 'RS256', 0, 0, NULL, 1797875178579, NULL);
INSERT INTO public.clients VALUES ('01a299b6-1fa3-7000-81dd-bad340ab9124', 'tv', 'api', 'tv', '\x48591f545a06494ed487c57c0aec45291f5ff74df4b1784fe26bdc38e514b140', '01a299b6-1fa4-7000-bf7a-09451b6a9a9c', 'https://client.test/callback', '', 'authorization_code
refresh_token', NULL, NULL, 1, 'ES256', 1, 0, NULL, 1797875179425, NULL);
INSERT INTO public.clients VALUES ('01a299b6-672e-7000-8914-2367dbaf14f5', 'kiosk', 'api', 'kiosk', '\x48591f545a06494ed487c57c0aec45291f5ff74df4b1784fe26bdc38e514b140', '01a299b6-672e-7001-96bf-4f86a4461691', 'https://client.test/callback', '', 'authorization_code
client_credentials
urn:ietf:params:oauth:grant-type:device_code', NULL, NULL, 1, 'ES256', 0, 0, NULL, 1797875197740, NULL);
INSERT INTO public.consents VALUES ('01a299b6-1ffb-7000-9ae9-d2259b08d431', '01a299b6-1e15-7000-ac8e-62d14a5a2b4b', '01a299b6-1fa3-7000-81dd-bad340ab9124', 'app:wiki', 'client.test', 'wiki:read', 1797875179513);
INSERT INTO public.default_roles VALUES ('viewer');
INSERT INTO public.device_codes VALUES ('\x372185c14562f5fc0bece75d58fb0e917deaf4b44735aa8751a75f6b1bdac42e', '\xc5157d87fdbd7bc71572ea23025fbc94aaac20415cea4f8ec9342667f96b3ce3', '01a299b6-672e-7000-8914-2367dbaf14f5', NULL, 0, 'app:wiki', 'wiki:read', '127.0.0.1', '127.0.0.0', 1797875798311, 1797876398311);
INSERT INTO public.device_codes VALUES ('\x0dfa29a625ec7c150a2e1136d3bbc8337f116660c50bb2c68c96358526946215', '\x9bde3333c565cbb5e32aca8ef9246e27e5b4c232e8c27122fcb5a06f7a767fbf', '01a299b6-672e-7000-8914-2367dbaf14f5', '01a299b6-2c7b-7000-a52f-032a678135d4', 0, 'app:wiki', 'wiki:read', '127.0.0.1', '127.0.0.0', 1797875798201, 1797876398201);
INSERT INTO public.enrollment_tokens VALUES ('01a299b6-20e8-7000-ba78-20aa12440937', 'default', 'test', '$argon2id$v=19$m=19456,t=2,p=1$wgCj3lXKXw3zAUAxg3Dw8A$hGezSO5F41HwhxCbnm9yR5GflcW59T6VKGXYSDiXX4o', NULL, 0, 1, NULL, 1797875179791, NULL);
INSERT INTO public.enrollment_tokens VALUES ('01a299b6-276b-7000-8890-770571ff49c9', 'default', 'test', '$argon2id$v=19$m=19456,t=2,p=1$TFq0eO7hVTr0rXYxHY9eXg$Pafs1Y0wc4vQALD6DM+RL0Bs7YhzaFAVyvwXYuUoQlU', NULL, 0, 1, NULL, 1797875181525, NULL);
INSERT INTO public.enrollment_tokens VALUES ('01a299b6-293c-7000-bda6-f70550ff9ac3', 'default', 'test', '$argon2id$v=19$m=19456,t=2,p=1$NzNXQapq4zRRYDJnIXnlfA$xUkf83mm6lKs0qowpARYMomdtUshyBpRIHevCMzkRx0', NULL, 0, 0, NULL, 1797875181991, NULL);
INSERT INTO public.facts VALUES ('master_key_proof', 'ENC:v2:a30d0b232d4ba342929d410d9f13b05cade217e473f5754c8fd2eb376424fb51373ccb');
INSERT INTO public.facts VALUES ('admin_seen', '2026-12-21T17:46:18.935Z');
INSERT INTO public.grants VALUES ('01a299b6-1d67-7000-bcec-2c3d7308175e', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, NULL, NULL, NULL, NULL, 'admin', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a299b6-1e1a-7000-9de5-53729e3741ff', '01a299b6-1e15-7000-ac8e-62d14a5a2b4b', NULL, NULL, NULL, NULL, NULL, 'ada', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a299b6-1e85-7000-901f-e417786fb90b', NULL, '01a299b6-1e73-7000-9468-c39fb3fd2865', NULL, NULL, NULL, NULL, 'viewer', 'tag', 'default', 'gpu', NULL);
INSERT INTO public.grants VALUES ('01a299b6-2114-7000-94b5-e9d440db8068', NULL, NULL, NULL, NULL, NULL, '01a299b6-20e8-7000-ba78-20aa12440937', 'viewer', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a299b6-2160-7000-bcc0-227abc0d273e', NULL, NULL, NULL, '01a299b6-215d-7000-953e-5742949325e9', NULL, NULL, 'viewer', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a299b6-222c-7000-8b23-69d4a4076b51', '01a299b6-2225-7000-a351-e879fe778f0d', NULL, NULL, NULL, NULL, NULL, 'operator', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a299b6-22ec-7000-ab58-12bf0f7f28c1', '01a299b6-22e7-7000-bc67-a141565e27f4', NULL, NULL, NULL, NULL, NULL, 'operator', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a299b6-23ac-7000-b493-43bcf5bebfa8', '01a299b6-23a7-7000-a131-89822c54f8e5', NULL, NULL, NULL, NULL, NULL, 'operator', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a299b6-24c3-7000-bb21-e81a481fc5d3', '01a299b6-24bd-7000-bab5-698e9e7a1c76', NULL, NULL, NULL, NULL, NULL, 'operator', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a299b6-25a7-7000-ac45-20463504ea59', '01a299b6-259f-7000-b01a-adcdb2962c0e', NULL, NULL, NULL, NULL, NULL, 'operator', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a299b6-27de-7000-bc97-c315102b2fd7', NULL, NULL, NULL, NULL, NULL, '01a299b6-276b-7000-8890-770571ff49c9', 'viewer', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a299b6-29ad-7000-8be1-b839e46cf5fb', NULL, NULL, NULL, NULL, NULL, '01a299b6-293c-7000-bda6-f70550ff9ac3', 'operator', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a299b6-29b6-7000-9c62-ed472c852bed', NULL, NULL, NULL, NULL, NULL, '01a299b6-293c-7000-bda6-f70550ff9ac3', 'viewer', 'project', 'lab', 'lab', NULL);
INSERT INTO public.grants VALUES ('01a299b6-29d4-7000-b3d9-b5784c611442', NULL, NULL, NULL, NULL, '01a299b6-29c9-7000-bf68-4fac0c556ff1', NULL, 'operator', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a299b6-29d9-7000-87b0-c7bb0d06b781', NULL, NULL, NULL, NULL, '01a299b6-29c9-7000-bf68-4fac0c556ff1', NULL, 'viewer', 'project', 'lab', 'lab', NULL);
INSERT INTO public.grants VALUES ('01a299b6-2bdb-7000-9237-ec0ff0d135da', '01a299b6-2bd4-7000-9b69-3c5fef51cba0', NULL, NULL, NULL, NULL, NULL, 'viewer', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a299b6-6735-7000-9d05-106c5b7c4d1a', NULL, NULL, '01a299b6-672e-7000-8914-2367dbaf14f5', NULL, NULL, NULL, 'viewer', 'global', NULL, NULL, NULL);
INSERT INTO public.handovers VALUES ('\x22333805c3af1ce0ce9f7af5ee73c0601a8d6af85cc949f63efadce9e69eae3e', '{"unlinked":{"realm":"sso","user":"01a299b6-5111-7000-901f-ea526a3aaa92","proved":{"asserted":{"subject":"sam","username":null,"email":"sam@sso.example","email_verified":true,"given_name":null,"family_name":null,"org_id":null,"groups":[]},"once":{"digest":[44,150,205,249,82,15,35,11,22,192,206,82,232,31,89,95,88,145,159,244,135,244,110,97,67,170,201,142,220,10,32,38],"expires_at":"2026-12-21T18:01:32.096Z"},"until":null,"auth_time":null}},"browser":"UwAzuef-CbAhgnCN3mmrKmmiRMxFdUCP8_WinOCA9r4","return_to":null,"made_at":"2026-12-21T17:46:34.051Z"}', 1797875794051);
INSERT INTO public.identities VALUES ('corp', '7', '01a299b6-1e15-7000-ac8e-62d14a5a2b4b', 0, NULL, 1797875179240, 1797875179240);
INSERT INTO public.invites VALUES ('01a299b6-21ac-7000-8cfa-92e15d72c2b4', '\x08a2ce39e591f35ac7312416597ff8965c8d4d905022042f800570b418fd59ee', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, NULL, NULL, 1797875179949, 1798479979949);
INSERT INTO public.invites VALUES ('01a299b6-29c9-7000-bf68-4fac0c556ff1', '\x4f2de2b9f63ad2266582f20feb52bc9557849254bbcca7981079794ec3835a01', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, NULL, NULL, 1797875182032, 1798479982032);
INSERT INTO public.members VALUES ('01a299b6-1e73-7000-9468-c39fb3fd2865', '01a299b6-1e15-7000-ac8e-62d14a5a2b4b', NULL);
INSERT INTO public.migrations VALUES (1);
INSERT INTO public.passkeys VALUES ('01a299b6-2063-7000-8854-4c2b31710ec3', '01a299b6-1e15-7000-ac8e-62d14a5a2b4b', 'Laptop', '\xd2ac5f6573315403632a805b1dbc340375df3b0cfa2d92ce5623fcec1e52cae1', '{"cred_id":"ou7xVNued3UmMGmzHPqOwA","cred":{"type_":"ES256","key":{"EC_EC2":{"curve":"SECP256R1","x":"ou7xVNued3UmMGmzHPqOwMEcCFzBB9RheicunMH-MW4","y":"pFk1onJm2teb7zgu4XTOXZDW7H82CBzw9edAYm9D8zA"}}},"counter":0,"transports":null,"user_verified":true,"backup_eligible":true,"backup_state":true,"registration_policy":"required","extensions":{"cred_protect":"Ignored","hmac_create_secret":"NotRequested","appid":"NotRequested","cred_props":"Ignored"},"attestation":{"data":"None","metadata":"None"},"attestation_format":"none"}', 0, 1, 1797875179617, NULL);
INSERT INTO public.passkeys VALUES ('01a299b6-65cc-7000-989a-9e032eed55db', '01a299b6-2bd4-7000-9b69-3c5fef51cba0', 'Laptop', '\xd53d6ca7e89fd143cc1f65e28d9d7735a37d0367e87fb3dfcbc056b95ba9e2a6', '{"cred_id":"TCTwnKBK4m0YEC0IXt5E9A","cred":{"type_":"ES256","key":{"EC_EC2":{"curve":"SECP256R1","x":"TCTwnKBK4m0YEC0IXt5E9MtfpIOtDc0eRvda1egp8Ok","y":"9aDxfTG75uO8vqHDQeghug9BJ7Qur93h5cY8s7Q2iHs"}}},"counter":0,"transports":null,"user_verified":true,"backup_eligible":false,"backup_state":false,"registration_policy":"required","extensions":{"cred_protect":"Ignored","hmac_create_secret":"NotRequested","appid":"NotRequested","cred_props":"Ignored"},"attestation":{"data":"None","metadata":"None"},"attestation_format":"none"}', 0, 0, 1797875197382, 1797875197667);
INSERT INTO public.projects VALUES ('01a299b6-1c41-7000-9365-4b21f91f3740', 'default', NULL, 0, 1797875178561);
INSERT INTO public.projects VALUES ('01a299b6-1f15-7000-9842-7cc2e1a6f516', 'lab', NULL, 0, 1797875179284);
INSERT INTO public.realms VALUES ('corp', 'ENC:v2:5f829f0122d391b777f2db8af6115e1d032803d485935b62a83578b199f938d4988a4a46cfb2786a2e335e1cd1541a88a2ae614f4204c4019e10d50b9d023b2cb7cd24366e81e8afa162e8eca9159c8e99c7f13d6e4db0f4c0edc468c632017752d6d0653503a5b623f30872d4f08276014ae2');
INSERT INTO public.realms VALUES ('sso', 'ENC:v2:e610d4ad44d9f60fd991c90e35957066ef17e54002abbe4469af0d020e387d4bfffe39c5463ccea65b8aae626507f8992249eb0da7afed1769093899fe58c50d00a24583dbf20a9ea0993271df50d72c909085d98ced6cbf66a4609542af7827fd255917d49b3234e2d8a0462f73cf42d3fc4459fb9dc78d566bf948a66d7f7931b698c4d253b729f67b835389b9c63534');
INSERT INTO public.recovery_codes VALUES ('01a299b6-1e15-7000-ac8e-62d14a5a2b4b', '\x05ff63eaa7d18f57ce608ccb64a2e64399d0f578c184769582ddb5a1a5f36b8e');
INSERT INTO public.recovery_codes VALUES ('01a299b6-1e15-7000-ac8e-62d14a5a2b4b', '\x5b8a31d4f12107ee009af7da4e62ea3cf1851af161219a3a106760acd2cb3360');
INSERT INTO public.recovery_codes VALUES ('01a299b6-1e15-7000-ac8e-62d14a5a2b4b', '\xe63381af6462f39a2b64bf16a96a9d4dbaf3f74b5062bf71057798d61ea91e0a');
INSERT INTO public.recovery_codes VALUES ('01a299b6-1e15-7000-ac8e-62d14a5a2b4b', '\x8a605af7d5f019b2fbe4244de069739b946eaab2794e18ebbf57383138a2d8c9');
INSERT INTO public.recovery_codes VALUES ('01a299b6-1e15-7000-ac8e-62d14a5a2b4b', '\xf5887229b6e71c2c7ed99a03c0aceb1af5b5d59a20dd5e04c97bc3e39bc81d71');
INSERT INTO public.recovery_codes VALUES ('01a299b6-1e15-7000-ac8e-62d14a5a2b4b', '\x178cfa455c9e49559e41c2830d1b82dc7ddb390eef35aa5a29b9718b7780a6c1');
INSERT INTO public.recovery_codes VALUES ('01a299b6-1e15-7000-ac8e-62d14a5a2b4b', '\xd382bd0bab57f12876b2ee668b3511a5673afdba691c9923554523736cb54d74');
INSERT INTO public.recovery_codes VALUES ('01a299b6-1e15-7000-ac8e-62d14a5a2b4b', '\x261967c1157c8bd5129cbdf5f713757194bfd301eea8a235d7b45d7499e183b9');
INSERT INTO public.recovery_codes VALUES ('01a299b6-1e15-7000-ac8e-62d14a5a2b4b', '\xd98004121f5f981f225a67617b1f948ba6afc5a4d6e3651d7784b63393411ae6');
INSERT INTO public.recovery_codes VALUES ('01a299b6-1e15-7000-ac8e-62d14a5a2b4b', '\x37425deef8e52160c87fb20ba39d1a0a5294cc1e72c9703fc015b8c1c023a0d2');
INSERT INTO public.revoked_tokens VALUES ('01a299b6-676e-7000-98fb-5412cb52cedf', 1797876997000);
INSERT INTO public.roles VALUES ('admin', '*
narthex:*', 1);
INSERT INTO public.roles VALUES ('operator', '*', 1);
INSERT INTO public.roles VALUES ('viewer', '*:read', 1);
INSERT INTO public.roles VALUES ('ada', 'wiki:read', 0);
INSERT INTO public.services VALUES ('01a299b6-215d-7000-953e-5742949325e9', 'default', 'worker-1', 'worker-1', '', 'approved', 30, '\x5354a24d994241f29804ba87a76a52d54c01be1bb8aeb600a823e08bac0570bc', '127.0.0.1', '127.0.0.0', 1797875179863, NULL, 1798479979000, NULL);
INSERT INTO public.services VALUES ('01a299b6-2a47-7000-a660-d22fd94c1baa', 'default', 'worker-1', 'worker-1', '', 'pending', 30, '\xa0a009eb1d1e0874ffbaf128dffb8e2fd4f565cd2368c4a9ea24b028baf387ce', '127.0.0.1', '127.0.0.0', 1797875182141, NULL, NULL, 1800467182141);
INSERT INTO public.sessions VALUES ('01a299b6-1fdf-7000-be40-38ad170461e8', 'refreshing', '01a299b6-1e15-7000-ac8e-62d14a5a2b4b', NULL, NULL, NULL, NULL, NULL, '01a299b6-1fa3-7000-81dd-bad340ab9124', 'userinfo', 'openid offline_access', '\x9ee1eb08e04c99c9214572a12db1eb6ceac93b85425f0cad7d4ff8dcbaae6575', 'password', 'local', 'pwd', 1797875179398, '', '', '\xfa342ed301bc29661e13fd8acaaefe0a6c95d8b2444fe205ac8d7744095a0e76', '\x9909c648369e9939cc0ba466b1604ea344bd65f9698a644fc50b5344ffeec373', NULL, NULL, NULL, '127.0.0.1', NULL, 1797875179484, 1797875179484, 1798479979484, NULL);
INSERT INTO public.sessions VALUES ('01a299b6-200c-7000-8ff5-c393c6921d01', 'refreshing', '01a299b6-1e15-7000-ac8e-62d14a5a2b4b', NULL, NULL, NULL, '01a299b6-1f8f-7000-a6c1-b92c0b86e104', NULL, '01a299b6-1fa3-7000-81dd-bad340ab9124', 'app:wiki', 'wiki:read', '\x6d0a54e27cde366b6a635e1e08e80a91aa77384c35ea96cc78f58d3e535de8d9', 'password', 'local', 'pwd', 1797875179398, 'wiki:read', '', '\xdf7d4ae6df6e2c5272a2cf9d6a935dab4342cfa49ae7e5a726679919783eca99', '\x37c55afd44dd83e0d7c85ad3a81a88fbc4c7de1138dd96692cee24789be684d6', NULL, NULL, NULL, '127.0.0.1', NULL, 1797875179530, 1797875179530, 1798479979398, 1798479979398);
INSERT INTO public.sessions VALUES ('01a299b6-232f-7000-9e6d-a2369dc4e82b', 'refreshing', '01a299b6-22e7-7000-bc67-a141565e27f4', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1797875180332, 'all:write', '', '\x6bd1540ac5b486610780ef446063cbba097fd4db8904d6673dc347dc0f9a037c', '\x0d8fce4ef490734bdb02f9ff773d75ec96873b437c16796d6643d4318db9600b', NULL, NULL, NULL, '127.0.0.1', NULL, 1797875180332, 1797875180332, 1798479980332, NULL);
INSERT INTO public.sessions VALUES ('01a299b6-2c7b-7000-a52f-032a678135d4', 'refreshing', '01a299b6-2bd4-7000-9b69-3c5fef51cba0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd
pop
mfa', 1797875182709, 'all:write', '', '\x86052bff75531cd3508749bd648855922b7ebaaa8f74a98b4099e8595eb6f421', '\x1644cb7335d615177f40bdafbc8f853846ac5c4e2d2b421af097045fb1a462da', NULL, NULL, NULL, '127.0.0.1', NULL, 1797875182709, 1797875198977, 1798479982709, NULL);
INSERT INTO public.sessions VALUES ('01a299b6-1f8f-7000-a6c1-b92c0b86e104', 'page', '01a299b6-1e15-7000-ac8e-62d14a5a2b4b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1797875179398, 'all:write', '', '\x808b31a0ae506f20503a5f685bc23203a4a17efc89fee93992e4d90de4664767', NULL, NULL, NULL, NULL, '127.0.0.1', NULL, 1797875179398, 1797875180660, 1798479979398, NULL);
INSERT INTO public.sessions VALUES ('01a299b6-1e4b-7000-92e0-2b891d062d54', 'refreshing', '01a299b6-1e15-7000-ac8e-62d14a5a2b4b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd
pop
mfa', 1797875179081, 'all:write', '', '\xd7bf4c6369b6a4fc7c21bcc97a16b21b8bd53319228d1e326f0eece8e705aa92', '\x0380ab18481ac9e7ac4e8c0e62f7a0d424f37c4b39d5874f4461762ecf681e6c', '\x105d0df7a302a010777351b1e57cfe9e5672f5abe55b47cef93c2ecd1c572a79', 1797875179713, NULL, '127.0.0.1', NULL, 1797875179081, 1797875180660, 1798479979711, NULL);
INSERT INTO public.sessions VALUES ('01a299b6-226f-7000-9c80-fad3a6e0f7ce', 'refreshing', '01a299b6-2225-7000-a351-e879fe778f0d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1797875180138, 'all:write', '', '\x14173db233ea4f533995f442c388538b3d8277b263989b482301ef419c0ca5ff', '\xb4d67ed6a9d2bf2857f5977fcc49f1d55db8b32e726c6ebdfeb495a3eff2963c', NULL, NULL, NULL, '127.0.0.1', NULL, 1797875180138, 1797875180660, 1798479980138, NULL);
INSERT INTO public.sessions VALUES ('01a299b6-2401-7000-84d4-bb044b34994f', 'refreshing', '01a299b6-23a7-7000-a131-89822c54f8e5', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1797875180538, 'all:write', '', '\x56f07e3ec77abad23eba85f71b9a06491431c3f95f48c18144bb00e9ed504c2c', '\x47b97ee22b7e1810637bd5b092cc38a3db740b78e2d9d0d3d2e010790faf7594', NULL, NULL, NULL, '127.0.0.1', NULL, 1797875180538, 1797875180660, 1798479980538, NULL);
INSERT INTO public.sessions VALUES ('01a299b6-2512-7000-8e9e-922077296b5c', 'refreshing', '01a299b6-24bd-7000-bab5-698e9e7a1c76', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1797875180814, 'all:write', '', '\xa2c585cd01c9022f7c1120beaba53b7168ade156b34f229fe0d66dacefb85b61', '\x09aec9e876c46f087faf813ba5f4a4ab1c12ceb39d56db0a751b3f50d37f5870', NULL, NULL, NULL, '127.0.0.1', NULL, 1797875180814, 1797875180814, 1798479980814, NULL);
INSERT INTO public.sessions VALUES ('01a299b6-2759-7000-b964-5a4a71264e64', 'refreshing', '01a299b6-23a7-7000-a131-89822c54f8e5', NULL, NULL, NULL, '01a299b6-273d-7000-a329-f5512dab7d61', NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1797875181370, 'all:write', '', '\xaaad3bdfced4ba06c7e2a7fcb9a1ed1eb64b491c2f6db5c12b2cf9d3f8ecc4f7', '\x528a83ee05bd11a13c9de0da770e01992a35537d4c4763c251b5104c8882ae6f', NULL, NULL, NULL, '127.0.0.1', NULL, 1797875181401, 1797875181401, 1798479981370, 1798479981370);
INSERT INTO public.sessions VALUES ('01a299b6-2a25-7000-9dbf-14b11efe8b46', 'refreshing', '01a299b6-22e7-7000-bc67-a141565e27f4', NULL, NULL, NULL, NULL, '01a299b6-26a2-7000-b983-25544f9f5bfe', NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1797875181192, 'wiki:read', 'batch', '\x6e46cb3810b60a963ba70a10f5f87d545b19b92b08239d578c54d30683aaded2', '\x132d0eeb1910cd5cb10570eaec77fe4a741968816489afd5f87e2918d4f88126', NULL, NULL, NULL, '127.0.0.1', NULL, 1797875182117, 1797875182117, 1797878782114, 1797878782114);
INSERT INTO public.sessions VALUES ('01a299b6-2ae2-7000-bb56-86dfc68d2429', 'opaque', '01a299b6-22e7-7000-bc67-a141565e27f4', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1797875182293, 'all:write', '', '\xc53e81a2dda4448df05e96a6152e3b1172b351985261503d875633d1056b6b5b', NULL, NULL, NULL, NULL, '127.0.0.1', NULL, 1797875182293, 1797875182293, 1797918382293, NULL);
INSERT INTO public.sessions VALUES ('01a299b6-1d9c-7000-b74f-46042f91b92f', 'refreshing', '01a299b6-1d5d-7000-b3a7-f39162bd7a55', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1797875178901, 'all:write', '', '\x1a7e308af7074df8eb82b987d6956738526f0118a203cd30bcb0875b83c7ec6b', '\x15c99a4657ae15be2c63a190db2bb85948609ddb038678d6fd93359bdef943e5', NULL, NULL, NULL, '127.0.0.1', NULL, 1797875178901, 1797875182669, 1798479978901, NULL);
INSERT INTO public.sessions VALUES ('01a299b6-2617-7000-b012-caecbcc3dbf6', 'refreshing', '01a299b6-259f-7000-b01a-adcdb2962c0e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1797875181075, 'all:write', '', '\x3db3f7c10700f0354108d928b8a04a8c6544f917525aeb28b79b8ea874301d6d', '\x3eadb0dc6e1d77e0fcfcfafdb1f0d048914480fffdae1acda70ad569ec420f19', NULL, NULL, NULL, '127.0.0.1', NULL, 1797875181075, 1797875182669, 1798479981075, NULL);
INSERT INTO public.sessions VALUES ('01a299b6-273d-7000-a329-f5512dab7d61', 'page', '01a299b6-23a7-7000-a131-89822c54f8e5', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1797875181370, 'all:write', '', '\x1ff330d131ae92461a79088010c079ca0ac7b1a0dd673f9d6e87020ca70205d2', NULL, NULL, NULL, NULL, '127.0.0.1', NULL, 1797875181370, 1797875182669, 1798479981370, NULL);
INSERT INTO public.sessions VALUES ('01a299b6-268c-7000-a174-9840efd2eeb5', 'refreshing', '01a299b6-22e7-7000-bc67-a141565e27f4', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1797875181192, 'all:write', '', '\xabd4ff0fc358340147e58155f9bfce0d88a660d0992e2e69a947e20875e230f7', '\xe2d532c062a4424a4cca25eb215988347a7c01737bb8ea055c8051ad73c4de23', '\x61f13cbce1a955e69e35d774ea0bf551d6f5169c27e24c51e1b8dc7a1c6b15ac', 1797875182173, NULL, '127.0.0.1', NULL, 1797875181192, 1797875182669, 1798479982172, NULL);
INSERT INTO public.sessions VALUES ('01a299b6-2dd2-7000-a30d-110205f101b4', 'refreshing', '01a299b6-2d5b-7000-ad38-d20ff1121301', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1797875183056, 'all:write', '', '\x059103ab622fc3b887958051f1fe47d9b85fce0040991573143bbe75c2f5458b', '\x8f6da8116a89f100306c54431e2f6d0529a758319ffa0e3690c16f0c4bea2d86', NULL, NULL, NULL, '127.0.0.1', NULL, 1797875183056, 1797875183056, 1798479983056, NULL);
INSERT INTO public.sessions VALUES ('01a299b6-2f27-7000-acc1-66d910504ec3', 'refreshing', '01a299b6-2e8d-7000-9e4f-e59b09ca21ff', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1797875183393, 'all:write', '', '\xda020f5cbb221f430f04e884fcec8ab987ce1cf066eca49ce14daea276950444', '\x9240a11126323d1bc2d711650c3512707b1a4dc52c1e4c510fca981ea2d0a4fc', NULL, NULL, NULL, '127.0.0.1', NULL, 1797875183393, 1797875183393, 1798479983393, NULL);
INSERT INTO public.sessions VALUES ('01a299b6-3193-7000-a6c4-b4021da9ebb9', 'refreshing', '01a299b6-306f-7000-a248-55e465cf2a3b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1797875184015, 'all:write', '', '\xc82a92b63385e6b98b1fdf1df5eb5745392de6957e938bd36e7ba45ffaeb9cca', '\x5beedd3b098805ccae110f705c9da6f53ad328b459d5f057115017cbf80630e3', NULL, NULL, NULL, '192.0.2.1', NULL, 1797875184015, 1797875184015, 1798479984015, NULL);
INSERT INTO public.sessions VALUES ('01a299b6-5e23-7000-9774-f63c7f23a80b', 'page', '01a299b6-5111-7000-901f-ea526a3aaa92', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1797875195375, 'all:write', '', '\x77829d21968c48ab8a8588cb58b74e53c879ebdf9014864252a6fdaed7ff9d12', NULL, NULL, NULL, NULL, '127.0.0.1', NULL, 1797875195375, 1797875195375, 1798479995375, NULL);
INSERT INTO public.sessions VALUES ('01a299b6-6710-7000-880a-fb6e721d2c53', 'refreshing', '01a299b6-2bd4-7000-9b69-3c5fef51cba0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'passkey', 'local', 'pop
mfa', 1797875197667, 'all:write', '', '\x20b9ff8e6eb5c6312c978c4da389fdadb5e461301181ba6bf3dc31f7418a1df9', '\xdd3181cb7ec07f555bb632df4616c4a91802afde552871839982481cb2d4030e', NULL, NULL, NULL, '127.0.0.1', NULL, 1797875197667, 1797875197667, 1798479997667, NULL);
INSERT INTO public.sessions VALUES ('01a299b6-6abf-7000-b0f6-f24c9681129f', 'page', '01a299b6-2bd4-7000-9b69-3c5fef51cba0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1797875198651, 'all:write', '', '\x197cfe0c813b97820c5a59be47da64f957c9fbbc25e992264d9a590d9f5de600', NULL, NULL, NULL, NULL, '127.0.0.1', NULL, 1797875198651, 1797875198977, 1798479998651, NULL);
INSERT INTO public.sessions VALUES ('01a299b6-2faa-7000-87e7-d71c9656e07f', 'refreshing', '01a299b6-2e8d-7000-9e4f-e59b09ca21ff', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1797875183528, 'all:write', '', '\x8733b925951d35348ddf34155604b767ab14a516915f298e5eaa3f68912745dd', '\xb2500a4fa4fe55d80c301a6c56b141b438a1de8373844f8ebec3551fa6106faa', NULL, NULL, NULL, '192.0.2.1', NULL, 1797875183528, 1797875183528, 1798479983528, NULL);
INSERT INTO public.sessions VALUES ('01a299b6-310c-7000-9654-c157f0ff39a9', 'refreshing', '01a299b6-306f-7000-a248-55e465cf2a3b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1797875183880, 'all:write', '', '\xf4f06d9700b1856ea6c5f3f62b042b9b5f279daadffcda90f2367c5506f7d567', '\x1687bc4120928fc1cc02fc25bcd9c71673cddeebb6be05efe3e51f3cb72f734b', NULL, NULL, NULL, '127.0.0.1', NULL, 1797875183880, 1797875183880, 1798479983880, NULL);
INSERT INTO public.sessions VALUES ('01a299b6-6c96-7000-a47f-967aee6ce964', 'one_time', '01a299b6-2bd4-7000-9b69-3c5fef51cba0', NULL, NULL, NULL, '01a299b6-2c7b-7000-a52f-032a678135d4', NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd
pop
mfa', 1797875182709, 'wiki:read', '', NULL, NULL, NULL, NULL, NULL, '127.0.0.1', NULL, 1797875199126, 1797875199126, 1797875229126, 1797876082000);
INSERT INTO public.signing_keys VALUES ('01a299b6-1fad-7000-81a3-fa88096b8d1b', 'id_token', 'ES256', 'ENC:v2:27ebb61c3387ea87c49c9e5d12e654f50a045c97527f21cd8f74dbb32bc4fd23799e0267dcc6f77632642727d12b846803751f5e6bffcc36f93b04b14011eafdf9bc9cf7721708b05e5c20039e8c108ba4dd40d761e183206d83e167a146ab8d4e0411f224fa1b891b562aba17d002614b27b43b1084f595d29c95d507184d7487e269730469bb060ed5e40441f1d3c764d0d34be1190e9e43c7a04c12398110ecaf6a4d64bc', 900000, 1797875179434, 1797876087322);
INSERT INTO public.signing_keys VALUES ('01a299b6-2af4-7000-90f4-4365558bf81d', 'id_token', 'ES256', 'ENC:v2:ce593e0a5f8b7455c9cbec648edb7ff78181e87788f2cfd57f4ee1ecb7651a73eb84b04b9fc586142b198d0d067ad9b81931babdcce7cb56e8fad71210b3bed3005c37423c8fbcbc5d7b3f16fa3650600e8ba719f2a5be2e1d6aa650bf4468e801353659559ee8b701d25611194fdb4974abb6d1765f5e43895dea8de6e5cf0a28ec3bd69995f376e1ba1bb410fca22be1a13e2ed2a3e7b37afb98dc910f9db7ad3b7eb9eec3', 900000, 1797875182322, NULL);
INSERT INTO public.signing_keys VALUES ('01a299b6-1c7a-7000-9c67-958f3eadff2d', 'access', 'ES256', 'ENC:v2:95b568892ace6f2dd18243dba033077b6f03cb6735b24326be749e122f2116e310749e6e46385fdb89ab45b4c811035fcb0d4414e5e3ec06b72addce88a7752a956164a22a0008d5f9abd872849651652804d8a4e263041c8c7a5555813eee36ee780591c8e16f810ca46331028a9dadf0a325cc3961feaddff568401929624a1c04daaad16aa8e8c48d208f85cb3a59a4ab1260bfbd8e751da970e45f6e5b7c7d87e14113f5', 900000, 1797875178614, 1797876087322);
INSERT INTO public.signing_keys VALUES ('01a299b6-2af7-7000-b0ef-451370738c59', 'access', 'ES256', 'ENC:v2:17f8ccf0f9fe5c30d9fc1ce379229d7ada2abeb1b7eacb4aa28299b3edbd538d94b0bf465f6f39b826d2f5ce46760fe5e562c00339148e795099391117a857f9596b18dcba92a05b91fca91186ca21d802f710fd0964fe3bf85d0f2ae66185e15bf036b0b74481bde07c92c0754c31b3ba2131eec56926d865b75ee3480a00ea2d32afa8b0c7d9ac962b4183ea59f47db4128f81aa73821d58afd01c7ece6f7267b208f0f68a', 900000, 1797875182322, NULL);
INSERT INTO public.spent_evidence VALUES ('\x3e953d0df09e1d42707ba7a0e7dec141089b43e8624200eacc624bebf6baf477', 1797876979610);
INSERT INTO public.spent_evidence VALUES ('\x2c96cdf9520f230b16c0ce52e81f595f58919ff487f46e6143aac98edc0a2026', 1797876992096);
INSERT INTO public.spent_evidence VALUES ('\x13be0ca5f495edf8fdb46415a33b793742801ccdff9359f0c62a431bf1ed937b', 1797876997369);
INSERT INTO public.spent_evidence VALUES ('\xa9f22c9c71c7b2b80f75b48969ebec651fb25df4ef0f44c83e87a915bfd15792', 1797876997416);
INSERT INTO public.throttle_failures VALUES ('01a299b6-2a3f-7000-ab54-3f54ef1d9037', 'waiting services 127.0.0.1', 1797875482141);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3236-7000-b684-8ce84210eb32', '198.51.100.1', 1797875484177);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3239-7000-aca4-6ebc2919f1c1', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.1', 1797875484177);
INSERT INTO public.throttle_failures VALUES ('01a299b6-32bf-7000-a533-28ee56be23fb', '198.51.100.1', 1797875484314);
INSERT INTO public.throttle_failures VALUES ('01a299b6-32c6-7000-aa0d-c94041af4557', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.1', 1797875484314);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3334-7000-9489-4b9a9d7ff4fe', '198.51.100.2', 1797875484429);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3337-7000-a280-861dad321582', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.2', 1797875484429);
INSERT INTO public.throttle_failures VALUES ('01a299b6-33bd-7000-9729-2594b284f714', '198.51.100.2', 1797875484566);
INSERT INTO public.throttle_failures VALUES ('01a299b6-33bf-7000-bf66-66844f75feac', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.2', 1797875484566);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3460-7000-b23d-9ec7292a3101', '198.51.100.3', 1797875484733);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3464-7000-85b5-1584897863a3', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.3', 1797875484733);
INSERT INTO public.throttle_failures VALUES ('01a299b6-350e-7000-bf32-5b3db76ebdc9', '198.51.100.3', 1797875484898);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3512-7000-8bf8-ef24882374a0', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.3', 1797875484898);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3561-7000-a9c3-5cda9011fcb5', '198.51.100.4', 1797875484989);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3565-7000-b33b-00fb44c17eca', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.4', 1797875484989);
INSERT INTO public.throttle_failures VALUES ('01a299b6-360c-7000-beef-70a4a86b2691', '198.51.100.4', 1797875485158);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3611-7000-8568-9a09e6ae3dad', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.4', 1797875485158);
INSERT INTO public.throttle_failures VALUES ('01a299b6-36c7-7000-8a68-72842ccb2400', '198.51.100.5', 1797875485349);
INSERT INTO public.throttle_failures VALUES ('01a299b6-36ca-7000-8ae6-c66180404623', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.5', 1797875485349);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3763-7000-bacb-ac77808bfa46', '198.51.100.5', 1797875485497);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3766-7000-a98a-814ac9b2b172', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.5', 1797875485497);
INSERT INTO public.throttle_failures VALUES ('01a299b6-37f0-7000-81ff-fb9d7ad1fae3', '198.51.100.6', 1797875485645);
INSERT INTO public.throttle_failures VALUES ('01a299b6-37f2-7000-a3bb-5e384acf9216', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.6', 1797875485645);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3876-7000-b7c3-34df769a4013', '198.51.100.6', 1797875485778);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3878-7000-85fa-a90210f53554', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.6', 1797875485778);
INSERT INTO public.throttle_failures VALUES ('01a299b6-38d3-7000-a2fc-c2c2d76a91e4', '198.51.100.7', 1797875485871);
INSERT INTO public.throttle_failures VALUES ('01a299b6-38d6-7000-b005-c8b763f9649e', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.7', 1797875485871);
INSERT INTO public.throttle_failures VALUES ('01a299b6-392d-7000-a804-0d1f791057b3', '198.51.100.7', 1797875485961);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3931-7000-a2fb-0c1aa81ef9d6', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.7', 1797875485961);
INSERT INTO public.throttle_failures VALUES ('01a299b6-39a2-7000-97d2-72e37f744a0f', '198.51.100.8', 1797875486079);
INSERT INTO public.throttle_failures VALUES ('01a299b6-39a5-7000-a3a5-02dbd1c789e4', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.8', 1797875486079);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3a11-7000-9fcf-6a5c59b2547e', '198.51.100.8', 1797875486190);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3a14-7000-83f2-f7c357ce5290', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.8', 1797875486190);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3a74-7000-bbf2-e1ff63c9a612', '198.51.100.9', 1797875486287);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3a76-7000-b696-47ead869e926', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.9', 1797875486287);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3ad0-7000-b773-89cca273167e', '198.51.100.9', 1797875486381);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3ad4-7000-bb61-bb79445bf5db', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.9', 1797875486381);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3b52-7000-9fba-b3bac94764e1', '198.51.100.10', 1797875486512);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3b54-7000-b982-7c0527820566', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.10', 1797875486512);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3bc7-7000-9624-a154a99e80f8', '198.51.100.10', 1797875486629);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3bc9-7001-a696-97a91bebc8ad', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.10', 1797875486629);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3c3c-7000-9d60-5463984618aa', '198.51.100.11', 1797875486744);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3c3e-7000-947c-8012ef86dad6', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.11', 1797875486744);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3cfd-7000-a50b-f83f529d2dd3', '198.51.100.12', 1797875486937);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3cff-7000-90bf-b92bde0b3078', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.12', 1797875486937);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3d70-7000-ab9f-d1793233eb0c', '198.51.100.13', 1797875487054);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3d71-7001-b644-26a847afc41f', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.13', 1797875487054);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3dd2-7000-8299-55549829d8a0', '198.51.100.14', 1797875487150);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3dd5-7000-aa80-b69f387f5ec3', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.14', 1797875487150);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3ea9-7000-9865-f628a3184c4b', '198.51.100.15', 1797875487363);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3eaa-7000-8242-55ed931d069e', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.15', 1797875487363);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3f87-7000-a8bb-b86e74bd5fce', '198.51.100.16', 1797875487586);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3f88-7001-b724-b3877adde44d', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.16', 1797875487586);
INSERT INTO public.throttle_failures VALUES ('01a299b6-4089-7000-88d2-8ec4f307af54', '198.51.100.17', 1797875487848);
INSERT INTO public.throttle_failures VALUES ('01a299b6-408c-7000-a7e8-a97a944d4cc7', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.17', 1797875487848);
INSERT INTO public.throttle_failures VALUES ('01a299b6-4161-7000-bc98-b162b8816ade', '198.51.100.18', 1797875488062);
INSERT INTO public.throttle_failures VALUES ('01a299b6-4163-7000-8d63-1e33624ad140', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.18', 1797875488062);
INSERT INTO public.throttle_failures VALUES ('01a299b6-4230-7000-b8fe-6ac779d0a6a2', '198.51.100.19', 1797875488269);
INSERT INTO public.throttle_failures VALUES ('01a299b6-4232-7000-9f6e-c7e3e69777d3', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.19', 1797875488269);
INSERT INTO public.throttle_failures VALUES ('01a299b6-42f0-7000-9d79-c6ca2c6405e2', '198.51.100.20', 1797875488461);
INSERT INTO public.throttle_failures VALUES ('01a299b6-42f4-7000-b30d-3a9425c54503', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.20', 1797875488461);
INSERT INTO public.throttle_failures VALUES ('01a299b6-4394-7000-bc0f-5183009b221b', '198.51.100.21', 1797875488624);
INSERT INTO public.throttle_failures VALUES ('01a299b6-4396-7000-a892-6c7837e945ff', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.21', 1797875488624);
INSERT INTO public.throttle_failures VALUES ('01a299b6-4488-7000-b350-eb24553ca6f7', '198.51.100.22', 1797875488868);
INSERT INTO public.throttle_failures VALUES ('01a299b6-448a-7000-8cc5-0ad4744e6ab9', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.22', 1797875488868);
INSERT INTO public.throttle_failures VALUES ('01a299b6-4531-7000-b398-79a23a54806e', '198.51.100.23', 1797875489036);
INSERT INTO public.throttle_failures VALUES ('01a299b6-4533-7000-a1b8-500b00b40816', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.23', 1797875489036);
INSERT INTO public.throttle_failures VALUES ('01a299b6-4629-7000-9444-4c128a8dfed9', '198.51.100.24', 1797875489285);
INSERT INTO public.throttle_failures VALUES ('01a299b6-462c-7000-97d3-ef019ab1bc26', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.24', 1797875489285);
INSERT INTO public.throttle_failures VALUES ('01a299b6-472c-7000-a87a-1b4572314325', '198.51.100.25', 1797875489544);
INSERT INTO public.throttle_failures VALUES ('01a299b6-4731-7000-b40e-48b67c6c0315', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.25', 1797875489544);
INSERT INTO public.throttle_failures VALUES ('01a299b6-68fa-7000-b162-8207ff411c25', 'devices 127.0.0.1', 1797875498201);
INSERT INTO public.throttle_failures VALUES ('01a299b6-6f13-7000-a55a-5975bdfa613a', '192.0.2.3', 1797875499691);
INSERT INTO public.throttle_failures VALUES ('01a299b6-6f1c-7000-a519-322f8f35af12', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2', 1797875499691);
INSERT INTO public.throttle_failures VALUES ('01a299b6-6f40-7000-87df-8a93dcbb0408', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.3', 1797875499691);
INSERT INTO public.throttle_failures VALUES ('01a299b6-73ca-7000-9a6e-952e0753732d', '192.0.2.3', 1797875500969);
INSERT INTO public.throttle_failures VALUES ('01a299b6-73cd-7000-90a7-019621a09e64', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2', 1797875500969);
INSERT INTO public.throttle_failures VALUES ('01a299b6-73cd-7001-a00b-3921ab4546fc', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.3', 1797875500969);
INSERT INTO public.throttle_failures VALUES ('01a299b6-7443-7000-806b-e03cb9cb9bc4', '192.0.2.3', 1797875501089);
INSERT INTO public.throttle_failures VALUES ('01a299b6-7443-7001-adb0-b5f4037c3342', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2', 1797875501089);
INSERT INTO public.throttle_failures VALUES ('01a299b6-745a-7000-b8cb-95e2807c03d4', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.3', 1797875501089);
INSERT INTO public.throttle_failures VALUES ('01a299b6-75b3-7000-8fc3-f5d1dfc48b4a', '192.0.2.2', 1797875501380);
INSERT INTO public.throttle_failures VALUES ('01a299b6-75c3-7000-b597-5d1e120950e1', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2', 1797875501380);
INSERT INTO public.throttle_failures VALUES ('01a299b6-7870-7000-94ab-3c41a61f6ce5', '192.0.2.2', 1797875502156);
INSERT INTO public.throttle_failures VALUES ('01a299b6-7871-7000-bd6f-96e01f99f554', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2', 1797875502156);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3ca5-7000-a99a-81ed8d0004ef', '198.51.100.11', 1797875486852);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3ca7-7000-8415-eec47d8738f9', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.11', 1797875486852);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3d41-7000-827c-bb0ccea145d0', '198.51.100.12', 1797875487007);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3d42-7001-80dc-e13a32bf5930', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.12', 1797875487007);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3da5-7000-8cb0-bf6dea379a2c', '198.51.100.13', 1797875487096);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3da6-7000-9fb0-073e8f4d5d52', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.13', 1797875487096);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3e3c-7000-aaf8-22acfc71143d', '198.51.100.14', 1797875487254);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3e3e-7000-8724-4da863e42ca2', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.14', 1797875487254);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3f1d-7000-a254-082f70687aa1', '198.51.100.15', 1797875487480);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3f1f-7000-9bfa-7eea4401fb30', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.15', 1797875487480);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3fee-7000-a05a-9e8cfd31f8c2', '198.51.100.16', 1797875487689);
INSERT INTO public.throttle_failures VALUES ('01a299b6-3ff0-7000-94cc-ff00358290ed', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.16', 1797875487689);
INSERT INTO public.throttle_failures VALUES ('01a299b6-4102-7000-b77b-0dcc3dff31e1', '198.51.100.17', 1797875487965);
INSERT INTO public.throttle_failures VALUES ('01a299b6-4105-7000-84e2-b3e07ca32267', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.17', 1797875487965);
INSERT INTO public.throttle_failures VALUES ('01a299b6-41d6-7000-8572-b1ede580d43b', '198.51.100.18', 1797875488179);
INSERT INTO public.throttle_failures VALUES ('01a299b6-41d9-7000-89c5-d8bc552f5482', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.18', 1797875488179);
INSERT INTO public.throttle_failures VALUES ('01a299b6-42a2-7000-bcda-7774aa969149', '198.51.100.19', 1797875488383);
INSERT INTO public.throttle_failures VALUES ('01a299b6-42a4-7000-bdac-17c033d0dc9c', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.19', 1797875488383);
INSERT INTO public.throttle_failures VALUES ('01a299b6-433d-7000-90c2-346cf36ca88b', '198.51.100.20', 1797875488539);
INSERT INTO public.throttle_failures VALUES ('01a299b6-433e-7000-8b82-2f16d6d9efb5', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.20', 1797875488539);
INSERT INTO public.throttle_failures VALUES ('01a299b6-43ee-7000-bffe-1c162915628d', '198.51.100.21', 1797875488707);
INSERT INTO public.throttle_failures VALUES ('01a299b6-43f1-7000-90f0-15db84fbc33d', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.21', 1797875488707);
INSERT INTO public.throttle_failures VALUES ('01a299b6-44d1-7000-9f07-2ced61963656', '198.51.100.22', 1797875488943);
INSERT INTO public.throttle_failures VALUES ('01a299b6-44d4-7000-85a0-a21bbf81159c', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.22', 1797875488943);
INSERT INTO public.throttle_failures VALUES ('01a299b6-45a1-7000-8492-7772168b5a7c', '198.51.100.23', 1797875489149);
INSERT INTO public.throttle_failures VALUES ('01a299b6-45a5-7000-bb08-cd1b7225cbac', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.23', 1797875489149);
INSERT INTO public.throttle_failures VALUES ('01a299b6-46bb-7000-99bc-b03efae1e39c', '198.51.100.24', 1797875489429);
INSERT INTO public.throttle_failures VALUES ('01a299b6-46bd-7000-9009-b155fc057f43', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.24', 1797875489429);
INSERT INTO public.throttle_failures VALUES ('01a299b6-47a3-7000-b72e-c7273dd48970', '198.51.100.25', 1797875489663);
INSERT INTO public.throttle_failures VALUES ('01a299b6-47a6-7000-8d30-8c03be8e930b', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.25', 1797875489663);
INSERT INTO public.throttle_failures VALUES ('01a299b6-6977-7000-8ced-563e3f9c3d37', 'devices 127.0.0.1', 1797875498311);
INSERT INTO public.throttle_failures VALUES ('01a299b6-728b-7000-8b95-1d14b42c03be', '192.0.2.3', 1797875500605);
INSERT INTO public.throttle_failures VALUES ('01a299b6-72da-7000-a724-6158b199b1ab', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2', 1797875500605);
INSERT INTO public.throttle_failures VALUES ('01a299b6-72f0-7000-8fb9-39f5856b557f', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.3', 1797875500605);
INSERT INTO public.throttle_failures VALUES ('01a299b6-74ad-7000-aaac-cc7f6c23b2b7', '192.0.2.2', 1797875501196);
INSERT INTO public.throttle_failures VALUES ('01a299b6-74b1-7000-846c-9223eb7c6909', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2', 1797875501196);
INSERT INTO public.throttle_failures VALUES ('01a299b6-77bf-7000-9888-660b3e31ebc0', '192.0.2.2', 1797875501977);
INSERT INTO public.throttle_failures VALUES ('01a299b6-77cd-7000-8849-5810ce979fb6', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2', 1797875501977);
INSERT INTO public.throttle_failures VALUES ('01a299b6-79ac-7000-918d-006c254cb11b', '192.0.2.2', 1797875502472);
INSERT INTO public.throttle_failures VALUES ('01a299b6-79ac-7001-8bf4-8eeb71212859', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2', 1797875502472);
INSERT INTO public.throttle_known_pairs VALUES ('4813494d137e1631bba301d5acab6e7bb7aa74ce1185d456565ef51d737677b2 127.0.0.1', 1805651178901);
INSERT INTO public.throttle_known_pairs VALUES ('fdee430d40bd57deeac186cd9790033d0f06f909a8806e7ce6e717ab7c7d5029 127.0.0.1', 1805651179398);
INSERT INTO public.throttle_known_pairs VALUES ('85262adf74518bbb70c7cb94cd6159d91669e5a81edf1efebd543eadbda9fa2b 127.0.0.1', 1805651180138);
INSERT INTO public.throttle_known_pairs VALUES ('f59ac0828b9a32293b348e398a0efd342b1e4377a687f3a9055ee2871dff35e4 127.0.0.1', 1805651180814);
INSERT INTO public.throttle_known_pairs VALUES ('03fb94180aa0ff2c583d97bbb1fc6d84a6ba7df5bde3c267459bb9a9b8c9841b 127.0.0.1', 1805651181075);
INSERT INTO public.throttle_known_pairs VALUES ('26ae784d194a5760464348329af4eb9fca2b27bbf823742c968a61543e3a1153 127.0.0.1', 1805651181370);
INSERT INTO public.throttle_known_pairs VALUES ('a5e7c002443743c5836758c7d1cd8ddefd9fcf2061daa0efaac683fb99966057 127.0.0.1', 1805651182293);
INSERT INTO public.throttle_known_pairs VALUES ('3227fe6bde46249b0aae4b69ef6efd806422a46788e281d050d32d0d9fbde723 127.0.0.1', 1805651183056);
INSERT INTO public.throttle_known_pairs VALUES ('6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 127.0.0.1', 1805651183393);
INSERT INTO public.throttle_known_pairs VALUES ('6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.1', 1805651183528);
INSERT INTO public.throttle_known_pairs VALUES ('9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 127.0.0.1', 1805651183880);
INSERT INTO public.throttle_known_pairs VALUES ('9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 192.0.2.1', 1805651184015);
INSERT INTO public.throttle_known_pairs VALUES ('e96e02d8e47f2a7c03be5117b3ed175c52aa30fb22028cf9c96f261563577605 127.0.0.1', 1805651195375);
INSERT INTO public.throttle_known_pairs VALUES ('68d753f055b1a15b39499fdbbe86d614f986d0e50e62817b38e86b20a0935f82 127.0.0.1', 1805651198651);
INSERT INTO public.throttle_locks VALUES ('9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6', 1, 1797875489663, 1797961889663);
INSERT INTO public.throttle_locks VALUES ('6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.2', 1, 1797875207472, 1797961607472);
INSERT INTO public.user_groups VALUES ('01a299b6-1e73-7000-9468-c39fb3fd2865', 'staff', 'staff', NULL, 1797875179125);
INSERT INTO public.users VALUES ('01a299b6-1d5d-7000-b3a7-f39162bd7a55', 'root', 'root', NULL, NULL, 0, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$yxvMDWDYOMMg9H7JlDRF7g$TaYdCzTGecHetR5QEizmw/RBlwUU9ZIycGXA+UvyOVw', NULL, NULL, 1797875178845);
INSERT INTO public.users VALUES ('01a299b6-1e15-7000-ac8e-62d14a5a2b4b', 'ada', 'ada', 'ada@example.com', 'ada@example.com', 1, NULL, 'O''Brien "Ö" \', NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$F7f6CORw6jjBuSztofp+Ew$S0ZCtxejb8C2CDJxTBxq9MgQPmbuSr61LzIAEApUM0U', 'ENC:v2:2117c84c72d5a03a4ed7059a4879f91d2ba65452609d0ef53c24c5fb1e6b76fd0a15a1d8f03a566bccf8ba4dbae51b24', 59929171, 1797875179029);
INSERT INTO public.users VALUES ('01a299b6-2225-7000-a351-e879fe778f0d', 'eve', 'eve', 'Eve@Example.com', 'eve@example.com', 0, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$G27161pF7kjZJ9L1bY8hbA$NRzTkUYdwyfv2WHzNmPDFmLvj0UT48liZBw6YBbYtxk', NULL, NULL, 1797875180069);
INSERT INTO public.users VALUES ('01a299b6-22e7-7000-bc67-a141565e27f4', 'boss', 'boss', 'boss@großbau.example', 'boss@grossbau.example', 1, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$K+IK/PlSSp4YcQIIXilasw$0ul/BeZvTP943NXPuX7vII6vPcplGhG5n5WiWo+R1PM', NULL, NULL, 1797875180263);
INSERT INTO public.users VALUES ('01a299b6-23a7-7000-a131-89822c54f8e5', 'kim', 'kim', 'kim@bücher.example', 'kim@bücher.example', 0, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$b0DaTLm6Ji7iQcqkSG7ZeA$tj0DOxJS4gv415moF/hHvNpQA2sXhzDcphWb1wxKEmo', NULL, NULL, 1797875180455);
INSERT INTO public.users VALUES ('01a299b6-24bd-7000-bab5-698e9e7a1c76', 'chef', 'chef', 'chef@xn--bcher-kva.example', 'chef@xn--bcher-kva.example', 1, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$USSd52FGPCw6I1hN6lNQSQ$dVgqSQw+NuK//QpcyQD2Ivfi1VZR4KJzK5CK0CSpjrE', NULL, NULL, 1797875180733);
INSERT INTO public.users VALUES ('01a299b6-259f-7000-b01a-adcdb2962c0e', 'cook', 'cook', 'chef@bücher.example', 'chef@bücher.example', 0, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$5eWWKl21Yriu3lz3IjtnkQ$wRN+/FZrQQCj6wwi8lti/2OWj2NAL0IZLzggj83ZK9g', NULL, NULL, 1797875180959);
INSERT INTO public.users VALUES ('01a299b6-26a2-7000-b983-25544f9f5bfe', 'batch', 'batch', NULL, NULL, 0, NULL, NULL, NULL, 'service', 1, 0, NULL, NULL, NULL, 1797875181218);
INSERT INTO public.users VALUES ('01a299b6-2d5b-7000-ad38-d20ff1121301', 'rex', 'rex', NULL, NULL, 0, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$Q97CktzjmtKumdMwreX9zw$QRfnmHJVGAHZq7U424T8FsMIb0mHx+Zku/G2fCRjWoA', NULL, NULL, 1797875182939);
INSERT INTO public.users VALUES ('01a299b6-2e8d-7000-9e4f-e59b09ca21ff', 'lou', 'lou', NULL, NULL, 0, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$02gq3A8tP1rshaNaX8/HPw$iaqj2pHkFj2lE+0I3jfCq1kItcxhijBOT/Pcs0CUulI', NULL, NULL, 1797875183245);
INSERT INTO public.users VALUES ('01a299b6-306f-7000-a248-55e465cf2a3b', 'max', 'max', NULL, NULL, 0, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$2Cmu0ulzW3jgvch/bDaZCQ$kxxOUH2IVXX38dxOuehRt6gQ7gCBJWEHBJlH3nYjkpY', NULL, NULL, 1797875183727);
INSERT INTO public.users VALUES ('01a299b6-5111-7000-901f-ea526a3aaa92', 'sam', 'sam', 'sam@sso.example', 'sam@sso.example', 1, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$s3euJgI6NKEGKsbmGBBE6A$SFohXMJvHjuiHksTpDzoEcC08RUHfzwZGWS2d88f6O4', NULL, NULL, 1797875192081);
INSERT INTO public.users VALUES ('01a299b6-2bd4-7000-9b69-3c5fef51cba0', 'pat', 'pat', 'Pat@Example.com', 'pat@example.com', 0, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$mm8DRjDMLSYFX+JrGUOWuA$k3PmqsrJlxL377l6cxPwJaEms8WBVh7w8n4K2l/vbEo', NULL, NULL, 1797875182548);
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
