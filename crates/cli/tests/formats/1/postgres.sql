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
    checked_at bigint NOT NULL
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
INSERT INTO public.access_keys VALUES ('01a29233-eb32-701f-b350-a6abf7f209d5', 'project', 'lab', 'main', 'viewer', '$argon2id$v=19$m=19456,t=2,p=1$2h713AtlMKbAMFOONW+ZfA$r3nVHInw8+4rKvtsSa6Kdzr29ALUij/et0gQVG8Z92g', 1797749205810);
INSERT INTO public.api_tokens VALUES ('01a29235-4ac2-7002-aea7-13b0ce29e907', '01a29233-eb32-700f-859d-1a5c178841bc', '01a29233-eb32-702d-a8a6-84987a0f31fe', 'test', 'wiki:read', '\xe14a64f87ebc7aa266bdd9301539ba2e7740d4f223911b2a3001f37d48b732ed', 1797749295810, NULL, 1805525205810);
INSERT INTO public.api_tokens VALUES ('01a29233-eb32-702d-a8a6-84987a0f31fe', '01a29233-eb32-700f-859d-1a5c178841bc', NULL, 'test', 'all:write', '\x46669a854a74273aa8e1e35e64a2317d703045f35e6649a37ca88725cc75e8c1', 1797749205810, 1797749295810, 1805525205810);
INSERT INTO public.apps VALUES ('blog', 'default', '{"name":"blog","url":"http://blog.test","routes":[{"path":"/feed","public":true}]}');
INSERT INTO public.audit VALUES ('01a29233-eb32-7001-9276-fc2bd511ab1b', 1797749205810, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'role.declare', 'role:admin', 'success', '* narthex:*');
INSERT INTO public.audit VALUES ('01a29233-eb32-7002-a3e7-e5acf4d71ffb', 1797749205810, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'role.declare', 'role:operator', 'success', '*');
INSERT INTO public.audit VALUES ('01a29233-eb32-7003-9968-c2dee58a89bd', 1797749205810, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'role.declare', 'role:viewer', 'success', '*:read');
INSERT INTO public.audit VALUES ('01a29233-eb32-7007-a6b6-2986903b1cd3', 1797749205810, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'signing_key.create', NULL, 'success', 'ES256 key 01a29233-eb32-7006-af71-8fb6b8e66b03');
INSERT INTO public.audit VALUES ('01a29233-eb32-700a-b8f0-c77f32b5311a', 1797749205810, NULL, NULL, 'root', '01a29233-eb32-7008-871d-630f77a21604', NULL, NULL, '', '127.0.0.1', 'user.register', 'user:01a29233-eb32-7008-871d-630f77a21604', 'success', 'the first user');
INSERT INTO public.audit VALUES ('01a29233-eb32-700c-8d35-20de5161eb48', 1797749205810, NULL, NULL, 'root', '01a29233-eb32-7008-871d-630f77a21604', NULL, '01a29233-eb32-700b-b02e-b016373d4f4d', '', '127.0.0.1', 'auth.login', 'user:01a29233-eb32-7008-871d-630f77a21604', 'success', NULL);
INSERT INTO public.audit VALUES ('01a29233-eb32-700e-bbb2-f3dd3fe57b84', 1797749205810, NULL, NULL, 'root', '01a29233-eb32-7008-871d-630f77a21604', NULL, '01a29233-eb32-700b-b02e-b016373d4f4d', '', '127.0.0.1', 'role.create', 'role:ada', 'success', 'wiki:read');
INSERT INTO public.audit VALUES ('01a29233-eb32-7011-9652-d906aae4f29a', 1797749205810, NULL, NULL, 'root', '01a29233-eb32-7008-871d-630f77a21604', NULL, '01a29233-eb32-700b-b02e-b016373d4f4d', '', '127.0.0.1', 'user.create', 'user:01a29233-eb32-700f-859d-1a5c178841bc', 'success', 'ada with ada globally');
INSERT INTO public.audit VALUES ('01a29233-eb32-7013-a931-14e1f49c7f21', 1797749205810, NULL, NULL, 'ada', '01a29233-eb32-700f-859d-1a5c178841bc', NULL, '01a29233-eb32-7012-875c-2132ffe8dbfb', '', '127.0.0.1', 'auth.login', 'user:01a29233-eb32-700f-859d-1a5c178841bc', 'success', NULL);
INSERT INTO public.audit VALUES ('01a29233-eb32-7015-8769-dd02f733153d', 1797749205810, NULL, NULL, 'root', '01a29233-eb32-7008-871d-630f77a21604', NULL, '01a29233-eb32-700b-b02e-b016373d4f4d', '', '127.0.0.1', 'user.update', 'user:01a29233-eb32-700f-859d-1a5c178841bc', 'success', 'email; family_name');
INSERT INTO public.audit VALUES ('01a29233-eb32-7017-a6b5-5c37f8a82aee', 1797749205810, NULL, NULL, 'root', '01a29233-eb32-7008-871d-630f77a21604', NULL, '01a29233-eb32-700b-b02e-b016373d4f4d', '', '127.0.0.1', 'group.create', 'group:01a29233-eb32-7016-8c07-e2371b4310f7', 'success', 'staff');
INSERT INTO public.audit VALUES ('01a29233-eb32-7019-ae8e-b17b506d2509', 1797749205810, '01a29233-eb32-7000-89fb-015f9851cce5', 'default', 'root', '01a29233-eb32-7008-871d-630f77a21604', NULL, '01a29233-eb32-700b-b02e-b016373d4f4d', '', '127.0.0.1', 'grant.create', 'group:01a29233-eb32-7016-8c07-e2371b4310f7', 'success', 'viewer on tag gpu in project default');
INSERT INTO public.audit VALUES ('01a29233-eb32-701a-b302-c1e4dd4c1095', 1797749205810, NULL, NULL, 'root', '01a29233-eb32-7008-871d-630f77a21604', NULL, '01a29233-eb32-700b-b02e-b016373d4f4d', '', '127.0.0.1', 'group.add_member', 'user:01a29233-eb32-700f-859d-1a5c178841bc', 'success', 'group staff (01a29233-eb32-7016-8c07-e2371b4310f7)');
INSERT INTO public.audit VALUES ('01a29233-eb32-701b-9603-c6b02369409f', 1797749205810, '01a29233-eb32-7000-89fb-015f9851cce5', 'default', 'root', '01a29233-eb32-7008-871d-630f77a21604', NULL, '01a29233-eb32-700b-b02e-b016373d4f4d', '', '127.0.0.1', 'app.create', 'app:blog', 'success', '{"name":"blog","url":"http://blog.test","routes":[{"path":"/feed","public":true}]}');
INSERT INTO public.audit VALUES ('01a29233-eb32-701c-a9d2-763aff4a9f83', 1797749205810, NULL, NULL, 'root', '01a29233-eb32-7008-871d-630f77a21604', NULL, '01a29233-eb32-700b-b02e-b016373d4f4d', '', '127.0.0.1', 'realm.create', 'realm:corp', 'success', '{"id":"corp","kind":"ldap","server":"ldaps://127.0.0.1:1","user_search_base":"dc=test"}');
INSERT INTO public.audit VALUES ('01a29233-eb32-701e-b5a8-606104b40925', 1797749205810, '01a29233-eb32-701d-a02b-8f79bb331a7f', 'lab', 'root', '01a29233-eb32-7008-871d-630f77a21604', NULL, '01a29233-eb32-700b-b02e-b016373d4f4d', '', '127.0.0.1', 'project.create', 'project:lab', 'success', 'closed');
INSERT INTO public.audit VALUES ('01a29233-eb32-7020-a9e7-3b2c8d0e590d', 1797749205810, '01a29233-eb32-701d-a02b-8f79bb331a7f', 'lab', 'root', '01a29233-eb32-7008-871d-630f77a21604', NULL, '01a29233-eb32-700b-b02e-b016373d4f4d', '', '127.0.0.1', 'project.add_key', 'project:lab', 'success', 'main as viewer');
INSERT INTO public.audit VALUES ('01a29233-eb32-7022-86c4-2c3e05a0b633', 1797749205810, NULL, NULL, 'ada', '01a29233-eb32-700f-859d-1a5c178841bc', NULL, '01a29233-eb32-7021-a63d-b1f5cfe36237', '', '127.0.0.1', 'auth.login', 'user:01a29233-eb32-700f-859d-1a5c178841bc', 'success', NULL);
INSERT INTO public.audit VALUES ('01a29233-eb32-7025-bea2-6a25e453d19a', 1797749205810, NULL, NULL, 'root', '01a29233-eb32-7008-871d-630f77a21604', NULL, '01a29233-eb32-700b-b02e-b016373d4f4d', '', '127.0.0.1', 'client.create', 'client:01a29233-eb32-7023-b542-1aa642262321', 'success', '{"id":"01a29233-eb32-7023-b542-1aa642262321","client_id":"tv","name":"tv","source":"api","public":false,"redirect_uris":["https://client.test/callback"],"post_logout_redirect_uris":[],"grant_types":["authorization_code","refresh_token"],"scopes":[],"require":null,"roles":[],"pkce":true,"id_token_algorithm":"ES256","asks_consent":true,"created_at":"2026-12-20T06:46:45.810Z","expires_at":null}');
INSERT INTO public.audit VALUES ('01a29233-eb32-7027-a1a6-eebe9dca4110', 1797749205810, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'signing_key.create', NULL, 'success', 'ES256 key 01a29233-eb32-7026-8093-a35b4bc01403');
INSERT INTO public.audit VALUES ('01a29233-eb32-7029-80af-fc9c555e403f', 1797749205810, NULL, NULL, 'ada', '01a29233-eb32-700f-859d-1a5c178841bc', NULL, '01a29233-eb32-7021-a63d-b1f5cfe36237', '', '127.0.0.1', 'oauth.authorize', 'client:01a29233-eb32-7023-b542-1aa642262321', 'success', 'tv for userinfo: openid offline_access');
INSERT INTO public.audit VALUES ('01a29233-eb32-702b-8ed8-d2d01e7814a3', 1797749205810, NULL, NULL, 'ada', '01a29233-eb32-700f-859d-1a5c178841bc', NULL, '01a29233-eb32-702a-97d0-f51181bf4430', '', '127.0.0.1', 'oauth.token', 'client:01a29233-eb32-7023-b542-1aa642262321', 'success', 'tv by authorization_code: openid offline_access');
INSERT INTO public.audit VALUES ('01a29233-eb32-702e-9c26-2c454fcd2b24', 1797749205810, NULL, NULL, 'ada', '01a29233-eb32-700f-859d-1a5c178841bc', NULL, '01a29233-eb32-7012-875c-2132ffe8dbfb', '', '127.0.0.1', 'token.create', 'token:01a29233-eb32-702d-a8a6-84987a0f31fe', 'success', 'test for ada: all:write');
INSERT INTO public.audit VALUES ('01a29233-eb32-7030-8b3e-e60a6b8eb730', 1797749205810, NULL, NULL, 'root', '01a29233-eb32-7008-871d-630f77a21604', NULL, '01a29233-eb32-700b-b02e-b016373d4f4d', '', '127.0.0.1', 'token.create', 'token:01a29233-eb32-702f-be92-eaea0b9f6b40', 'success', 'test for root: all:write');
INSERT INTO public.audit VALUES ('01a29233-eb32-7031-a5dc-99628fb05d79', 1797749205810, NULL, NULL, 'root', '01a29233-eb32-7008-871d-630f77a21604', NULL, '01a29233-eb32-700b-b02e-b016373d4f4d', '', '127.0.0.1', 'token.revoke', 'token:01a29233-eb32-702f-be92-eaea0b9f6b40', 'success', 'test of root');
INSERT INTO public.audit VALUES ('01a29233-eb32-7033-a81d-db3956ada0ca', 1797749205810, NULL, NULL, 'ada', '01a29233-eb32-700f-859d-1a5c178841bc', NULL, '01a29233-eb32-7012-875c-2132ffe8dbfb', '', '127.0.0.1', 'passkey.add', 'user:01a29233-eb32-700f-859d-1a5c178841bc', 'success', 'Laptop');
INSERT INTO public.audit VALUES ('01a29233-eb32-7034-b90e-ddd563de3b30', 1797749205810, NULL, NULL, 'ada', '01a29233-eb32-700f-859d-1a5c178841bc', NULL, '01a29233-eb32-7012-875c-2132ffe8dbfb', '', '127.0.0.1', 'totp.enroll', 'user:01a29233-eb32-700f-859d-1a5c178841bc', 'success', NULL);
INSERT INTO public.audit VALUES ('01a29235-4ac2-7000-ab43-650590069ac8', 1797749295810, NULL, NULL, 'ada', '01a29233-eb32-700f-859d-1a5c178841bc', NULL, '01a29233-eb32-7012-875c-2132ffe8dbfb', '', '127.0.0.1', 'totp.recovery_codes', 'user:01a29233-eb32-700f-859d-1a5c178841bc', 'success', NULL);
INSERT INTO public.audit VALUES ('01a29235-4ac2-7003-8177-3a8af304d432', 1797749295810, NULL, NULL, 'ada', '01a29233-eb32-700f-859d-1a5c178841bc', NULL, NULL, '', '127.0.0.1', 'token.create', 'token:01a29235-4ac2-7002-aea7-13b0ce29e907', 'success', 'test for ada: wiki:read');
INSERT INTO public.audit VALUES ('01a29235-4ac2-7006-8ce4-0b763b377abb', 1797749295810, '01a29233-eb32-7000-89fb-015f9851cce5', 'default', 'root', '01a29233-eb32-7008-871d-630f77a21604', NULL, '01a29233-eb32-700b-b02e-b016373d4f4d', '', '127.0.0.1', 'enrollment_token.create', 'enrollment_token:01a29235-4ac2-7004-ac34-d87f14ff61b7', 'success', 'test with viewer globally');
INSERT INTO public.audit VALUES ('01a29235-4ac2-7009-bfcc-ebe4ab61279a', 1797749295810, '01a29233-eb32-7000-89fb-015f9851cce5', 'default', NULL, NULL, NULL, NULL, '', '127.0.0.1', 'service.enroll', 'service:01a29235-4ac2-7007-9f6f-1d8c9c9f342b', 'success', 'worker-1, by the token test');
INSERT INTO public.audit VALUES ('01a29235-4ac2-700b-bbda-5f12ef3262be', 1797749295810, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'pki.create', NULL, 'success', 'Narthex CA 01a29235-4ac2-700a-b665-617458e4bc78');
INSERT INTO public.audit VALUES ('01a29235-4ac2-700c-a181-26ae208b2e8c', 1797749295810, '01a29233-eb32-7000-89fb-015f9851cce5', 'default', 'service:01a29235-4ac2-7007-9f6f-1d8c9c9f342b', '01a29235-4ac2-7007-9f6f-1d8c9c9f342b', NULL, NULL, '', '127.0.0.1', 'service.certify', 'service:01a29235-4ac2-7007-9f6f-1d8c9c9f342b', 'success', 'serial 78a22ed60dc28c6e92a34180306c2954, until 2026-12-27T06:48:15.000Z');
INSERT INTO public.audit VALUES ('01a29235-4ac2-700f-8742-c0018f214286', 1797749295810, NULL, NULL, 'root', '01a29233-eb32-7008-871d-630f77a21604', NULL, '01a29233-eb32-700b-b02e-b016373d4f4d', '', '127.0.0.1', 'export', NULL, 'success', NULL);
INSERT INTO public.audit VALUES ('01a29235-4ac2-700e-b7ae-1557ebeece5a', 1797749295810, NULL, NULL, 'root', '01a29233-eb32-7008-871d-630f77a21604', NULL, '01a29233-eb32-700b-b02e-b016373d4f4d', '', '127.0.0.1', 'invite.create', 'invite:01a29235-4ac2-700d-bfa1-2a6e6f287a8f', 'success', 'no grants');
INSERT INTO public.authorities VALUES ('01a29235-4ac2-700a-b665-617458e4bc78', '-----BEGIN CERTIFICATE-----
MIIBtzCCAV2gAwIBAgIQVxvSzt8TO5C6afvjgZoQkjAKBggqhkjOPQQDAjA6MTgw
NgYDVQQDDC9OYXJ0aGV4IENBIDAxYTI5MjM1LTRhYzItNzAwYS1iNjY1LTYxNzQ1
OGU0YmM3ODAeFw0yNjEyMjAwNjQzMTVaFw0zNjEyMTcwNjQ4MTVaMDoxODA2BgNV
BAMML05hcnRoZXggQ0EgMDFhMjkyMzUtNGFjMi03MDBhLWI2NjUtNjE3NDU4ZTRi
Yzc4MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAExz8Q0NhaTGPgoEIk5Rr4dd6T
nxBsAjX2LGfQqAGNLNqpsGjA7MxNtoQWKMhymQvjzNUzZHqS353RXQG1XsIooqNF
MEMwDgYDVR0PAQH/BAQDAgEGMB0GA1UdDgQWBBQAPJQ4dEjEcVe/RX3pxPEdEKQC
CTASBgNVHRMBAf8ECDAGAQH/AgEAMAoGCCqGSM49BAMCA0gAMEUCIQC4ZeM8URB0
CewZpE5RluWcsB+GrZjmz1M58I4rMKdEVwIgA54tai/J4PTtKRXmKLTigxOcn2gG
/j1KtBGc2Pc67PY=
-----END CERTIFICATE-----
', 'ENC:v2:5e5089f54369c49b8579b90dd9ebc43858d8389a914467d8c32a4620b6afed8afd02b4880322d05cdcef78377e63a33b03ac14d57467c772b46843a1cc9496dd0262ddb60581ed3908d7627c9c09b02f479ea9964d472c4d65204b64dcbb3d65c4753a63d5947307782c95532826089a5198e15f3776d1cfda9754e240f84c1dd87b44a7da0727c4921f2d4f2f601e89a07076f15f871939d9a7398cd6a063aa4a77aa385040', 1, 1797749295810, 2113109295000);
INSERT INTO public.certificates VALUES ('78a22ed60dc28c6e92a34180306c2954', '\xbe40335bed7d491d7ebce5cf7d9370004c0df747567d9dada74a390df243594d', '01a29235-4ac2-700a-b665-617458e4bc78', '01a29235-4ac2-7007-9f6f-1d8c9c9f342b', 1797749295810, NULL, 1798354095000);
INSERT INTO public.change_head VALUES (13);
INSERT INTO public.changes VALUES (1, 'role:admin
role:operator
role:viewer', 1797749805810);
INSERT INTO public.changes VALUES (2, 'signing_keys', 1797749805810);
INSERT INTO public.changes VALUES (3, 'role:ada', 1797749805810);
INSERT INTO public.changes VALUES (4, 'user:01a29233-eb32-700f-859d-1a5c178841bc', 1797749805810);
INSERT INTO public.changes VALUES (5, 'group:01a29233-eb32-7016-8c07-e2371b4310f7', 1797749805810);
INSERT INTO public.changes VALUES (6, 'user:01a29233-eb32-700f-859d-1a5c178841bc', 1797749805810);
INSERT INTO public.changes VALUES (7, 'app:blog', 1797749805810);
INSERT INTO public.changes VALUES (8, 'project:lab', 1797749805810);
INSERT INTO public.changes VALUES (9, 'signing_keys', 1797749805810);
INSERT INTO public.changes VALUES (10, 'user:01a29233-eb32-7008-871d-630f77a21604', 1797749805810);
INSERT INTO public.changes VALUES (11, 'user:01a29233-eb32-700f-859d-1a5c178841bc', 1797749805810);
INSERT INTO public.changes VALUES (12, 'user:01a29233-eb32-700f-859d-1a5c178841bc', 1797749805810);
INSERT INTO public.changes VALUES (13, 'authorities', 1797749895810);
INSERT INTO public.clients VALUES ('01a29233-eb32-7004-b107-b07ab1f58746', 'narthex-cli', 'built_in', 'The narthex command', NULL, '01a29233-eb32-7005-898c-101aad343e05', '', '', 'urn:ietf:params:oauth:grant-type:device_code', NULL, NULL, 1, 'RS256', 0, 0, NULL, 1797749205810, NULL);
INSERT INTO public.clients VALUES ('01a29233-eb32-7023-b542-1aa642262321', 'tv', 'api', 'tv', '\x48591f545a06494ed487c57c0aec45291f5ff74df4b1784fe26bdc38e514b140', '01a29233-eb32-7024-bb5d-32b6c614d5d9', 'https://client.test/callback', '', 'authorization_code
refresh_token', NULL, NULL, 1, 'ES256', 1, 0, NULL, 1797749205810, NULL);
INSERT INTO public.enrollment_tokens VALUES ('01a29235-4ac2-7004-ac34-d87f14ff61b7', 'default', 'test', '$argon2id$v=19$m=19456,t=2,p=1$S+l0GGedWvaZVS1Ii8JllQ$EKuO5SVe1Kbnn1YvJCU2P+MomBs7VrpWh/6pquMdjCQ', NULL, 0, 1, NULL, 1797749295810, NULL);
INSERT INTO public.facts VALUES ('master_key_proof', 'ENC:v2:a7ef46f96280e7ece4c0518062f83bb81e6f6b051987d5ebd93b7e57f6bc5b041a472d');
INSERT INTO public.facts VALUES ('admin_seen', '2026-12-20T06:46:45.810Z');
INSERT INTO public.grants VALUES ('01a29233-eb32-7009-8e7c-3597d4e59790', '01a29233-eb32-7008-871d-630f77a21604', NULL, NULL, NULL, NULL, NULL, 'admin', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a29233-eb32-7010-b73a-83800f3648a4', '01a29233-eb32-700f-859d-1a5c178841bc', NULL, NULL, NULL, NULL, NULL, 'ada', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a29233-eb32-7018-9ed6-2a865091f04f', NULL, '01a29233-eb32-7016-8c07-e2371b4310f7', NULL, NULL, NULL, NULL, 'viewer', 'tag', 'default', 'gpu', NULL);
INSERT INTO public.grants VALUES ('01a29235-4ac2-7005-84e6-a299b79876c3', NULL, NULL, NULL, NULL, NULL, '01a29235-4ac2-7004-ac34-d87f14ff61b7', 'viewer', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a29235-4ac2-7008-ae47-246e90fc69aa', NULL, NULL, NULL, '01a29235-4ac2-7007-9f6f-1d8c9c9f342b', NULL, NULL, 'viewer', 'global', NULL, NULL, NULL);
INSERT INTO public.invites VALUES ('01a29235-4ac2-700d-bfa1-2a6e6f287a8f', '\x5becd848a6e632efc5603b7736f2c30e3e9b65a0678f958217bd0c91ecbe9166', '01a29233-eb32-7008-871d-630f77a21604', NULL, NULL, NULL, 1797749295810, 1798354095810);
INSERT INTO public.members VALUES ('01a29233-eb32-7016-8c07-e2371b4310f7', '01a29233-eb32-700f-859d-1a5c178841bc', NULL);
INSERT INTO public.migrations VALUES (1);
INSERT INTO public.passkeys VALUES ('01a29233-eb32-7032-8150-18a76814aff0', '01a29233-eb32-700f-859d-1a5c178841bc', 'Laptop', '\xf96557c4a7439c9772f8900f96a243cb91db2947fe397940d55eb1d11c283a54', '{"cred_id":"DLZx3u7E_8gx6qBLqFLBmQ","cred":{"type_":"ES256","key":{"EC_EC2":{"curve":"SECP256R1","x":"DLZx3u7E_8gx6qBLqFLBmT6xYt5tif6k_fLmYr10DVo","y":"51nzZVu_o0pxiCJmyHtHhztuvSrkieK-JsM3sq7xslE"}}},"counter":0,"transports":null,"user_verified":true,"backup_eligible":true,"backup_state":true,"registration_policy":"required","extensions":{"cred_protect":"Ignored","hmac_create_secret":"NotRequested","appid":"NotRequested","cred_props":"Ignored"},"attestation":{"data":"None","metadata":"None"},"attestation_format":"none"}', 0, 1, 1797749205810, NULL);
INSERT INTO public.projects VALUES ('01a29233-eb32-7000-89fb-015f9851cce5', 'default', NULL, 0, 1797749205810);
INSERT INTO public.projects VALUES ('01a29233-eb32-701d-a02b-8f79bb331a7f', 'lab', NULL, 0, 1797749205810);
INSERT INTO public.realms VALUES ('corp', 'ENC:v2:f429268643b02ead07810c9131211e83029675815678a5db084e6951b252bb0ed87e2b6361e32c335bc5a0c12e95e9d4a3ba7c4999db284b0acd373aa6ac0ed710163ad5c1ed5e8b684ab792691972ec95d1448003eef858712d88a0be703ec23c51f85eee888cc4c0e826bcf2eff25bf7c3be');
INSERT INTO public.recovery_codes VALUES ('01a29233-eb32-700f-859d-1a5c178841bc', '\x868befaac76486cadc4f200e57df436eebb150f2fe256372e142067e765320a5');
INSERT INTO public.recovery_codes VALUES ('01a29233-eb32-700f-859d-1a5c178841bc', '\x2e2fb9e6dfceb25718d5456bc576611b5983ff7d5912bad02c5ff5057690f624');
INSERT INTO public.recovery_codes VALUES ('01a29233-eb32-700f-859d-1a5c178841bc', '\x5a631ce388e2a69977c014d408912c93a459c9d7055ad03c010596806de82946');
INSERT INTO public.recovery_codes VALUES ('01a29233-eb32-700f-859d-1a5c178841bc', '\xbc97548ca6291d78717b2863d74c6e9c4ec9a6ba23be26231a4b321c3fdc652e');
INSERT INTO public.recovery_codes VALUES ('01a29233-eb32-700f-859d-1a5c178841bc', '\x006b2968cb5d4c7035cd01bc0574e3af6d34bf3c9149ff4e42e58ae299f19ada');
INSERT INTO public.recovery_codes VALUES ('01a29233-eb32-700f-859d-1a5c178841bc', '\x09de88e40b6180018a03b76f92f06ea274cdf57f757c1c072cb9e72730c9ee28');
INSERT INTO public.recovery_codes VALUES ('01a29233-eb32-700f-859d-1a5c178841bc', '\x1878ea487ed975770434c524f72b8c64a1bc0ce38e027502c20bd47d7d3d7bb7');
INSERT INTO public.recovery_codes VALUES ('01a29233-eb32-700f-859d-1a5c178841bc', '\x4c63c7faf6fca928967f2d1ada4412506d3494074a3736321d2277a3f0f0cbe8');
INSERT INTO public.recovery_codes VALUES ('01a29233-eb32-700f-859d-1a5c178841bc', '\x1d39bcdcf21ca57309bb2a214b000e499edd8942f8c0235cc645d47d9ca7aebf');
INSERT INTO public.recovery_codes VALUES ('01a29233-eb32-700f-859d-1a5c178841bc', '\x8916d299687a826e6f77804a2cc4635b82fbc8c7ff7e8250af481fc1b17c24d5');
INSERT INTO public.roles VALUES ('admin', '*
narthex:*', 1);
INSERT INTO public.roles VALUES ('operator', '*', 1);
INSERT INTO public.roles VALUES ('viewer', '*:read', 1);
INSERT INTO public.roles VALUES ('ada', 'wiki:read', 0);
INSERT INTO public.services VALUES ('01a29235-4ac2-7007-9f6f-1d8c9c9f342b', 'default', 'worker-1', 'worker-1', '', 'approved', 30, '\x9f2f8ccd7f5e6d89a406555fb9d119a4dd1c35ad2839350f0dd1aac344dd9b68', '127.0.0.1', '127.0.0.0', 1797749295810, NULL, 1798354095000, NULL);
INSERT INTO public.sessions VALUES ('01a29233-eb32-702a-97d0-f51181bf4430', 'refreshing', '01a29233-eb32-700f-859d-1a5c178841bc', NULL, NULL, NULL, NULL, NULL, '01a29233-eb32-7023-b542-1aa642262321', 'userinfo', 'openid offline_access', '\x34f1a7145b50b75219a77b796c77b826dedc9e96660835e1538967c437eaee53', 'password', 'local', 'pwd', 1797749205810, '', '', '\xf07d5676bcddbbb401e6fcb572258ab6d220d33b156fddfe6e7af756518bb393', '\xf06ab7ae5b69209b44b1a866b15dab9482d8255ea80e7d6dd3bbacb62f27ddcc', NULL, NULL, NULL, '127.0.0.1', NULL, 1797749205810, 1797749205810, 1798354005810, NULL);
INSERT INTO public.sessions VALUES ('01a29233-eb32-700b-b02e-b016373d4f4d', 'refreshing', '01a29233-eb32-7008-871d-630f77a21604', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1797749205810, 'all:write', '', '\x8a401304213d00438bea3ef3c6689133aacf5f1fd86f82f6d298905f41184f9b', '\xee00e26db76679fcf105e70048c64047bd2a6a08540aa7e8738f1f69ec8b910c', NULL, NULL, NULL, '127.0.0.1', NULL, 1797749205810, 1797749295810, 1798354005810, NULL);
INSERT INTO public.sessions VALUES ('01a29233-eb32-7021-a63d-b1f5cfe36237', 'page', '01a29233-eb32-700f-859d-1a5c178841bc', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1797749205810, 'all:write', '', '\xd7a26280e971da55e06f2f83f1cf79d858773fe5fc08416636511930f24a70ba', NULL, NULL, NULL, NULL, '127.0.0.1', NULL, 1797749205810, 1797749295810, 1798354005810, NULL);
INSERT INTO public.sessions VALUES ('01a29233-eb32-7012-875c-2132ffe8dbfb', 'refreshing', '01a29233-eb32-700f-859d-1a5c178841bc', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd
pop
mfa', 1797749205810, 'all:write', '', '\x02084d357ffc00899b977d6d6c24c73bc31385762ef9c52cb7d6401c54e11112', '\x60a6ef7cd063c2838e4d37abc2811265a4f0d3bfb681537ed985589ecaf3e948', '\x0b6dda35af9540c2d6ea64e90eac69909675a5a333cb612c2c8a638fa3f96698', 1797749295810, NULL, '127.0.0.1', NULL, 1797749205810, 1797749295810, 1798354095810, NULL);
INSERT INTO public.signing_keys VALUES ('01a29233-eb32-7006-af71-8fb6b8e66b03', 'access', 'ES256', 'ENC:v2:a5edfd8f9581cb3e1fcf35695bf675a0e81b4130bbd3e21bc1edbe306c8141e34ef757e46e75976aa9e45062f2e9707a6056eec8db52c708c202a2e48adf389357ab2dda2c19924a84b66a80466e593b0637971302ebdb18143240806ee0801c8ed6296f6d0aefd27f03d48d45e4e3dfeaa15d095c1ec59a20f46a7de5be205133fe77af0336c02dbe969ef67559efdb3e0fc0c2fe2c184e6edde651bf61e08bc352559a8828', 900000, 1797749205810, NULL);
INSERT INTO public.signing_keys VALUES ('01a29233-eb32-7026-8093-a35b4bc01403', 'id_token', 'ES256', 'ENC:v2:61b91ba2b2b96d814b4ef20cfe037661bcd2ab34aae14d3f56dacd20a5edfd9c2c7024dfa494067ba1b68612236ef15f641b82d7d4c86927053456fa40dfcdeda5ca0ac1b263067ec35ceceb03dd7515a3e735d487e09fa91215b063d8d067e24c24a1eeb52ceaed7f796a510daed0bb0a78756e7b163a9f9cf63a5e12e7c9945a82bed80c246e1cd1561978c02c2f2301886f22eeb3c9578793d610e8bfa766f7ceefcb7161', 900000, 1797749205810, NULL);
INSERT INTO public.spent_evidence VALUES ('\x1a8366466b76c8b9ac62c031bf15a8cd9717d9d77c7ead10a774401d060fcd27', 1797751005810);
INSERT INTO public.throttle_known_pairs VALUES ('4813494d137e1631bba301d5acab6e7bb7aa74ce1185d456565ef51d737677b2 127.0.0.1', 1805525205810);
INSERT INTO public.throttle_known_pairs VALUES ('fdee430d40bd57deeac186cd9790033d0f06f909a8806e7ce6e717ab7c7d5029 127.0.0.1', 1805525205810);
INSERT INTO public.user_groups VALUES ('01a29233-eb32-7016-8c07-e2371b4310f7', 'staff', 'staff', NULL, 1797749205810);
INSERT INTO public.users VALUES ('01a29233-eb32-7008-871d-630f77a21604', 'root', 'root', NULL, NULL, 0, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$L832Pl+JqDlBkCyDjfe2Cg$VDBvIE1VEjEaNXd+DzSKWKvWfHrsNb6n+QHeiBQX+5k', NULL, NULL, 1797749205810);
INSERT INTO public.users VALUES ('01a29233-eb32-700f-859d-1a5c178841bc', 'ada', 'ada', 'ada@example.com', 'ada@example.com', 1, NULL, 'O''Brien "Ö" \', NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$5S1+xyO3S8v200/oSoIbog$b5MTgU0ixjlhsFE5xuS0B5L9e966ImXsF7pnrTJLyt0', 'ENC:v2:08e21814cf344ca25354ff856ce4538f4e6597addd9023604418f918d3713e38d02e6a598fd3068da206e0cf1b43bfe3', 59924973, 1797749205810);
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
CREATE INDEX audit_by_time ON public.audit USING btree ("time");
CREATE INDEX audit_of_refusals ON public.audit USING btree (id) WHERE (outcome <> 'success'::text);
CREATE INDEX authorization_codes_by_session ON public.authorization_codes USING btree (session_id, id);
CREATE INDEX certificates_by_authority ON public.certificates USING btree (authority_id, revoked_at);
CREATE INDEX certificates_by_service ON public.certificates USING btree (service_id, created_at);
CREATE INDEX clients_by_expiry ON public.clients USING btree (used, expires_at);
CREATE INDEX consents_by_client ON public.consents USING btree (client_id);
CREATE INDEX device_codes_by_session ON public.device_codes USING btree (session_id) WHERE (session_id IS NOT NULL);
CREATE INDEX grants_by_client ON public.grants USING btree (client_id) WHERE (client_id IS NOT NULL);
CREATE INDEX grants_by_enrollment ON public.grants USING btree (enrollment_id) WHERE (enrollment_id IS NOT NULL);
CREATE INDEX grants_by_group ON public.grants USING btree (group_id, role, kind, value) WHERE (group_id IS NOT NULL);
CREATE INDEX grants_by_invite ON public.grants USING btree (invite_id) WHERE (invite_id IS NOT NULL);
CREATE INDEX grants_by_project ON public.grants USING btree (project, id) WHERE (project IS NOT NULL);
CREATE INDEX grants_by_role ON public.grants USING btree (role, kind);
CREATE INDEX grants_by_service ON public.grants USING btree (service_id) WHERE (service_id IS NOT NULL);
CREATE INDEX grants_by_user ON public.grants USING btree (user_id, role, kind, value) WHERE (user_id IS NOT NULL);
CREATE INDEX identities_by_check ON public.identities USING btree (realm, checked_at);
CREATE INDEX members_by_user ON public.members USING btree (user_id);
CREATE INDEX passkeys_by_user ON public.passkeys USING btree (user_id, id);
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
CREATE INDEX throttle_failures_by_counter ON public.throttle_failures USING btree (counter, expires_at);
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
