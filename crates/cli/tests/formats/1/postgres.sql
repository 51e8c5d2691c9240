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
INSERT INTO public.access_keys VALUES ('01a2927a-c404-701f-897c-2f658c00882a', 'project', 'lab', 'main', 'viewer', '$argon2id$v=19$m=19456,t=2,p=1$ynSaAW/K/yMHT1CTHzXafQ$PO9NSvNA7u0WucWOXLL4opMWQ9Ng+JJg9Eg0FRgZMss', 1797753848836);
INSERT INTO public.api_tokens VALUES ('01a2927c-2394-7002-b36e-18b82e6813d4', '01a2927a-c404-700f-a110-4ae8e6431fcb', '01a2927a-c404-702d-a1de-9cc5897a120f', 'test', 'wiki:read', '\x59ed6cdbf87eb1eedd8761b430e77dd0bc7422269bf1dae0a362013303238ca7', 1797753938836, NULL, 1805529848836);
INSERT INTO public.api_tokens VALUES ('01a2927a-c404-702d-a1de-9cc5897a120f', '01a2927a-c404-700f-a110-4ae8e6431fcb', NULL, 'test', 'all:write', '\x32c8f12757d182d11b0b6aac32da58cf675cfe08b8ae86a8b052f64dddad6778', 1797753848836, 1797753938836, 1805529848836);
INSERT INTO public.apps VALUES ('blog', 'default', '{"name":"blog","url":"http://blog.test","routes":[{"path":"/feed","public":true}]}');
INSERT INTO public.audit VALUES ('01a2927a-c404-7001-8e8a-7b6392fc3d80', 1797753848836, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'role.declare', 'role:admin', 'success', '* narthex:*');
INSERT INTO public.audit VALUES ('01a2927a-c404-7002-a46b-1e1567d7492b', 1797753848836, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'role.declare', 'role:operator', 'success', '*');
INSERT INTO public.audit VALUES ('01a2927a-c404-7003-9603-f1b8d5ff3bfa', 1797753848836, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'role.declare', 'role:viewer', 'success', '*:read');
INSERT INTO public.audit VALUES ('01a2927a-c404-7007-80a6-43bcda19f30c', 1797753848836, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'signing_key.create', NULL, 'success', 'ES256 key 01a2927a-c404-7006-bb48-87adca740947');
INSERT INTO public.audit VALUES ('01a2927a-c404-700a-bc49-09ae24d1b533', 1797753848836, NULL, NULL, 'root', '01a2927a-c404-7008-8233-60acb2744238', NULL, NULL, '', '127.0.0.1', 'user.register', 'user:01a2927a-c404-7008-8233-60acb2744238', 'success', 'the first user');
INSERT INTO public.audit VALUES ('01a2927a-c404-700c-aecb-a1112f23e0fd', 1797753848836, NULL, NULL, 'root', '01a2927a-c404-7008-8233-60acb2744238', NULL, '01a2927a-c404-700b-b5a5-bcfa25352680', '', '127.0.0.1', 'auth.login', 'user:01a2927a-c404-7008-8233-60acb2744238', 'success', NULL);
INSERT INTO public.audit VALUES ('01a2927a-c404-700e-b570-07b2fd013021', 1797753848836, NULL, NULL, 'root', '01a2927a-c404-7008-8233-60acb2744238', NULL, '01a2927a-c404-700b-b5a5-bcfa25352680', '', '127.0.0.1', 'role.create', 'role:ada', 'success', 'wiki:read');
INSERT INTO public.audit VALUES ('01a2927a-c404-7011-bc3c-666c1f891428', 1797753848836, NULL, NULL, 'root', '01a2927a-c404-7008-8233-60acb2744238', NULL, '01a2927a-c404-700b-b5a5-bcfa25352680', '', '127.0.0.1', 'user.create', 'user:01a2927a-c404-700f-a110-4ae8e6431fcb', 'success', 'ada with ada globally');
INSERT INTO public.audit VALUES ('01a2927a-c404-7013-b061-ca199c7a7f34', 1797753848836, NULL, NULL, 'ada', '01a2927a-c404-700f-a110-4ae8e6431fcb', NULL, '01a2927a-c404-7012-8f30-215ffbbc08e4', '', '127.0.0.1', 'auth.login', 'user:01a2927a-c404-700f-a110-4ae8e6431fcb', 'success', NULL);
INSERT INTO public.audit VALUES ('01a2927a-c404-7015-8caa-58f4dc46c0ec', 1797753848836, NULL, NULL, 'root', '01a2927a-c404-7008-8233-60acb2744238', NULL, '01a2927a-c404-700b-b5a5-bcfa25352680', '', '127.0.0.1', 'user.update', 'user:01a2927a-c404-700f-a110-4ae8e6431fcb', 'success', 'email; family_name');
INSERT INTO public.audit VALUES ('01a2927a-c404-7017-831b-c82ea700681e', 1797753848836, NULL, NULL, 'root', '01a2927a-c404-7008-8233-60acb2744238', NULL, '01a2927a-c404-700b-b5a5-bcfa25352680', '', '127.0.0.1', 'group.create', 'group:01a2927a-c404-7016-bc33-e87dae0218f7', 'success', 'staff');
INSERT INTO public.audit VALUES ('01a2927a-c404-7019-862e-d7fadc063292', 1797753848836, '01a2927a-c404-7000-9dff-88ed8d7fa25c', 'default', 'root', '01a2927a-c404-7008-8233-60acb2744238', NULL, '01a2927a-c404-700b-b5a5-bcfa25352680', '', '127.0.0.1', 'grant.create', 'group:01a2927a-c404-7016-bc33-e87dae0218f7', 'success', 'viewer on tag gpu in project default');
INSERT INTO public.audit VALUES ('01a2927a-c404-701a-86d6-43fa55b30e96', 1797753848836, NULL, NULL, 'root', '01a2927a-c404-7008-8233-60acb2744238', NULL, '01a2927a-c404-700b-b5a5-bcfa25352680', '', '127.0.0.1', 'group.add_member', 'user:01a2927a-c404-700f-a110-4ae8e6431fcb', 'success', 'group staff (01a2927a-c404-7016-bc33-e87dae0218f7)');
INSERT INTO public.audit VALUES ('01a2927a-c404-701b-a921-f19c90161bc9', 1797753848836, '01a2927a-c404-7000-9dff-88ed8d7fa25c', 'default', 'root', '01a2927a-c404-7008-8233-60acb2744238', NULL, '01a2927a-c404-700b-b5a5-bcfa25352680', '', '127.0.0.1', 'app.create', 'app:blog', 'success', '{"name":"blog","url":"http://blog.test","routes":[{"path":"/feed","public":true}]}');
INSERT INTO public.audit VALUES ('01a2927a-c404-701c-b48a-a8a9cfad4f63', 1797753848836, NULL, NULL, 'root', '01a2927a-c404-7008-8233-60acb2744238', NULL, '01a2927a-c404-700b-b5a5-bcfa25352680', '', '127.0.0.1', 'realm.create', 'realm:corp', 'success', '{"id":"corp","kind":"ldap","server":"ldaps://127.0.0.1:1","user_search_base":"dc=test"}');
INSERT INTO public.audit VALUES ('01a2927a-c404-701e-96b5-edca0c158cf2', 1797753848836, '01a2927a-c404-701d-adba-7ea9f7912062', 'lab', 'root', '01a2927a-c404-7008-8233-60acb2744238', NULL, '01a2927a-c404-700b-b5a5-bcfa25352680', '', '127.0.0.1', 'project.create', 'project:lab', 'success', 'closed');
INSERT INTO public.audit VALUES ('01a2927a-c404-7020-ad74-7f2ab2fc5ec0', 1797753848836, '01a2927a-c404-701d-adba-7ea9f7912062', 'lab', 'root', '01a2927a-c404-7008-8233-60acb2744238', NULL, '01a2927a-c404-700b-b5a5-bcfa25352680', '', '127.0.0.1', 'project.add_key', 'project:lab', 'success', 'main as viewer');
INSERT INTO public.audit VALUES ('01a2927a-c404-7022-b3bb-113590df0288', 1797753848836, NULL, NULL, 'ada', '01a2927a-c404-700f-a110-4ae8e6431fcb', NULL, '01a2927a-c404-7021-9277-f77e9a3905b0', '', '127.0.0.1', 'auth.login', 'user:01a2927a-c404-700f-a110-4ae8e6431fcb', 'success', NULL);
INSERT INTO public.audit VALUES ('01a2927a-c404-7025-84ab-2bf0206b1d46', 1797753848836, NULL, NULL, 'root', '01a2927a-c404-7008-8233-60acb2744238', NULL, '01a2927a-c404-700b-b5a5-bcfa25352680', '', '127.0.0.1', 'client.create', 'client:01a2927a-c404-7023-8a21-4bf40a0653b2', 'success', '{"id":"01a2927a-c404-7023-8a21-4bf40a0653b2","client_id":"tv","name":"tv","source":"api","public":false,"redirect_uris":["https://client.test/callback"],"post_logout_redirect_uris":[],"grant_types":["authorization_code","refresh_token"],"scopes":[],"require":null,"roles":[],"pkce":true,"id_token_algorithm":"ES256","asks_consent":true,"created_at":"2026-12-20T08:04:08.836Z","expires_at":null}');
INSERT INTO public.audit VALUES ('01a2927a-c404-7027-9c16-0934c167941d', 1797753848836, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'signing_key.create', NULL, 'success', 'ES256 key 01a2927a-c404-7026-b564-e2f6d541207e');
INSERT INTO public.audit VALUES ('01a2927a-c404-7029-9f3a-f08cc6e7be6b', 1797753848836, NULL, NULL, 'ada', '01a2927a-c404-700f-a110-4ae8e6431fcb', NULL, '01a2927a-c404-7021-9277-f77e9a3905b0', '', '127.0.0.1', 'oauth.authorize', 'client:01a2927a-c404-7023-8a21-4bf40a0653b2', 'success', 'tv for userinfo: openid offline_access');
INSERT INTO public.audit VALUES ('01a2927a-c404-702b-8701-baa0ea8a7cbb', 1797753848836, NULL, NULL, 'ada', '01a2927a-c404-700f-a110-4ae8e6431fcb', NULL, '01a2927a-c404-702a-9cf5-4b1e09041549', '', '127.0.0.1', 'oauth.token', 'client:01a2927a-c404-7023-8a21-4bf40a0653b2', 'success', 'tv by authorization_code: openid offline_access');
INSERT INTO public.audit VALUES ('01a2927a-c404-702e-87ea-00dc6304bd7b', 1797753848836, NULL, NULL, 'ada', '01a2927a-c404-700f-a110-4ae8e6431fcb', NULL, '01a2927a-c404-7012-8f30-215ffbbc08e4', '', '127.0.0.1', 'token.create', 'token:01a2927a-c404-702d-a1de-9cc5897a120f', 'success', 'test for ada: all:write');
INSERT INTO public.audit VALUES ('01a2927a-c404-7030-ba05-34fcd4fa02b5', 1797753848836, NULL, NULL, 'root', '01a2927a-c404-7008-8233-60acb2744238', NULL, '01a2927a-c404-700b-b5a5-bcfa25352680', '', '127.0.0.1', 'token.create', 'token:01a2927a-c404-702f-9d62-28a507641b5f', 'success', 'test for root: all:write');
INSERT INTO public.audit VALUES ('01a2927a-c404-7031-a023-24156ee28c28', 1797753848836, NULL, NULL, 'root', '01a2927a-c404-7008-8233-60acb2744238', NULL, '01a2927a-c404-700b-b5a5-bcfa25352680', '', '127.0.0.1', 'token.revoke', 'token:01a2927a-c404-702f-9d62-28a507641b5f', 'success', 'test of root');
INSERT INTO public.audit VALUES ('01a2927a-c404-7033-bf6b-02374e0b7cb8', 1797753848836, NULL, NULL, 'ada', '01a2927a-c404-700f-a110-4ae8e6431fcb', NULL, '01a2927a-c404-7012-8f30-215ffbbc08e4', '', '127.0.0.1', 'passkey.add', 'user:01a2927a-c404-700f-a110-4ae8e6431fcb', 'success', 'Laptop');
INSERT INTO public.audit VALUES ('01a2927a-c404-7034-bc07-4f06d3f08c90', 1797753848836, NULL, NULL, 'ada', '01a2927a-c404-700f-a110-4ae8e6431fcb', NULL, '01a2927a-c404-7012-8f30-215ffbbc08e4', '', '127.0.0.1', 'totp.enroll', 'user:01a2927a-c404-700f-a110-4ae8e6431fcb', 'success', NULL);
INSERT INTO public.audit VALUES ('01a2927c-2394-7000-adac-f33c90a6f416', 1797753938836, NULL, NULL, 'ada', '01a2927a-c404-700f-a110-4ae8e6431fcb', NULL, '01a2927a-c404-7012-8f30-215ffbbc08e4', '', '127.0.0.1', 'totp.recovery_codes', 'user:01a2927a-c404-700f-a110-4ae8e6431fcb', 'success', NULL);
INSERT INTO public.audit VALUES ('01a2927c-2394-7003-9a48-abcba8150071', 1797753938836, NULL, NULL, 'ada', '01a2927a-c404-700f-a110-4ae8e6431fcb', NULL, NULL, '', '127.0.0.1', 'token.create', 'token:01a2927c-2394-7002-b36e-18b82e6813d4', 'success', 'test for ada: wiki:read');
INSERT INTO public.audit VALUES ('01a2927c-2394-7006-b280-1148b26c7ed8', 1797753938836, '01a2927a-c404-7000-9dff-88ed8d7fa25c', 'default', 'root', '01a2927a-c404-7008-8233-60acb2744238', NULL, '01a2927a-c404-700b-b5a5-bcfa25352680', '', '127.0.0.1', 'enrollment_token.create', 'enrollment_token:01a2927c-2394-7004-8c75-16b4a0102553', 'success', 'test with viewer globally');
INSERT INTO public.audit VALUES ('01a2927c-2394-7009-8b8b-4c2132938575', 1797753938836, '01a2927a-c404-7000-9dff-88ed8d7fa25c', 'default', NULL, NULL, NULL, NULL, '', '127.0.0.1', 'service.enroll', 'service:01a2927c-2394-7007-a809-7952fe47aad0', 'success', 'worker-1, by the token test');
INSERT INTO public.audit VALUES ('01a2927c-2394-700b-9abb-7df658b7b497', 1797753938836, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'pki.create', NULL, 'success', 'Narthex CA 01a2927c-2394-700a-819d-c92d690466d4');
INSERT INTO public.audit VALUES ('01a2927c-2394-700c-ae86-87c60b3508ee', 1797753938836, '01a2927a-c404-7000-9dff-88ed8d7fa25c', 'default', 'service:01a2927c-2394-7007-a809-7952fe47aad0', '01a2927c-2394-7007-a809-7952fe47aad0', NULL, NULL, '', '127.0.0.1', 'service.certify', 'service:01a2927c-2394-7007-a809-7952fe47aad0', 'success', 'serial 6f8c68ea789bae1efa28b7aa8d71bf4f, until 2026-12-27T08:05:38.000Z');
INSERT INTO public.audit VALUES ('01a2927c-2394-700e-845b-1e7dca37a3e7', 1797753938836, NULL, NULL, 'root', '01a2927a-c404-7008-8233-60acb2744238', NULL, '01a2927a-c404-700b-b5a5-bcfa25352680', '', '127.0.0.1', 'invite.create', 'invite:01a2927c-2394-700d-b33a-ba1a0c8b9862', 'success', 'no grants');
INSERT INTO public.audit VALUES ('01a2927c-2394-700f-b30f-ebf42d506d33', 1797753938836, NULL, NULL, 'root', '01a2927a-c404-7008-8233-60acb2744238', NULL, '01a2927a-c404-700b-b5a5-bcfa25352680', '', '127.0.0.1', 'export', NULL, 'success', NULL);
INSERT INTO public.authorities VALUES ('01a2927c-2394-700a-819d-c92d690466d4', '-----BEGIN CERTIFICATE-----
MIIBuDCCAV2gAwIBAgIQU7+uAfNZ0Pz9GYnkkPWulzAKBggqhkjOPQQDAjA6MTgw
NgYDVQQDDC9OYXJ0aGV4IENBIDAxYTI5MjdjLTIzOTQtNzAwYS04MTlkLWM5MmQ2
OTA0NjZkNDAeFw0yNjEyMjAwODAwMzhaFw0zNjEyMTcwODA1MzhaMDoxODA2BgNV
BAMML05hcnRoZXggQ0EgMDFhMjkyN2MtMjM5NC03MDBhLTgxOWQtYzkyZDY5MDQ2
NmQ0MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAEc7LlZL0FD8ggeuRkfI4hBuZq
Edbzgf9rNDoNU+VTeGkxD39uNwUdqU71MMpYscpLnliZZqu11Pe+XrkwjWciUqNF
MEMwDgYDVR0PAQH/BAQDAgEGMB0GA1UdDgQWBBRd3YpGhxNqaGmD/43r9yxCQ2YO
hjASBgNVHRMBAf8ECDAGAQH/AgEAMAoGCCqGSM49BAMCA0kAMEYCIQCefHmT9bBG
q1kapmO8rmQ502uB8neFF75w5B8n7leIwAIhAKYrZMUBdNueiWkuUAe8AfS4umQx
EkkfEU5yFjxe0hz5
-----END CERTIFICATE-----
', 'ENC:v2:f91581981b30d4fe1a523dd35f777b53864a31d2fe5e324febdbfb8b6297378abb50f0cf0837ae0c64206e539a53a7a27140b90d9b7baa9be91c5865643bc025ed05871aecd3ce1efe8a1aa7b36099f6d235a01e1a0f59e87b2ac40e01098e16715ce6c69612047e9781fd76d2bc1e2890353a2a701adc3bc38d5b1d66c7b4353ae8dccad837b8d24a6ab8dc40ffb39a2d91a21e8a6c1e4991ede738ea09aa118fd901f37729', 1, 1797753938836, 2113113938000);
INSERT INTO public.certificates VALUES ('6f8c68ea789bae1efa28b7aa8d71bf4f', '\x4b44aa668cc3c961841dee4f7853831dcdb6ad6e0dfe03e479a344b90194e462', '01a2927c-2394-700a-819d-c92d690466d4', '01a2927c-2394-7007-a809-7952fe47aad0', 1797753938836, NULL, 1798358738000);
INSERT INTO public.change_head VALUES (13);
INSERT INTO public.changes VALUES (1, 'role:admin
role:operator
role:viewer', 1797754448836);
INSERT INTO public.changes VALUES (2, 'signing_keys', 1797754448836);
INSERT INTO public.changes VALUES (3, 'role:ada', 1797754448836);
INSERT INTO public.changes VALUES (4, 'user:01a2927a-c404-700f-a110-4ae8e6431fcb', 1797754448836);
INSERT INTO public.changes VALUES (5, 'group:01a2927a-c404-7016-bc33-e87dae0218f7', 1797754448836);
INSERT INTO public.changes VALUES (6, 'user:01a2927a-c404-700f-a110-4ae8e6431fcb', 1797754448836);
INSERT INTO public.changes VALUES (7, 'app:blog', 1797754448836);
INSERT INTO public.changes VALUES (8, 'project:lab', 1797754448836);
INSERT INTO public.changes VALUES (9, 'signing_keys', 1797754448836);
INSERT INTO public.changes VALUES (10, 'user:01a2927a-c404-7008-8233-60acb2744238', 1797754448836);
INSERT INTO public.changes VALUES (11, 'user:01a2927a-c404-700f-a110-4ae8e6431fcb', 1797754448836);
INSERT INTO public.changes VALUES (12, 'user:01a2927a-c404-700f-a110-4ae8e6431fcb', 1797754448836);
INSERT INTO public.changes VALUES (13, 'authorities', 1797754538836);
INSERT INTO public.clients VALUES ('01a2927a-c404-7004-8827-1022b82fe503', 'narthex-cli', 'built_in', 'The narthex command', NULL, '01a2927a-c404-7005-84cd-3246702c0522', '', '', 'urn:ietf:params:oauth:grant-type:device_code', NULL, NULL, 1, 'RS256', 0, 0, NULL, 1797753848836, NULL);
INSERT INTO public.clients VALUES ('01a2927a-c404-7023-8a21-4bf40a0653b2', 'tv', 'api', 'tv', '\x48591f545a06494ed487c57c0aec45291f5ff74df4b1784fe26bdc38e514b140', '01a2927a-c404-7024-ada5-8d1707120903', 'https://client.test/callback', '', 'authorization_code
refresh_token', NULL, NULL, 1, 'ES256', 1, 0, NULL, 1797753848836, NULL);
INSERT INTO public.enrollment_tokens VALUES ('01a2927c-2394-7004-8c75-16b4a0102553', 'default', 'test', '$argon2id$v=19$m=19456,t=2,p=1$QV8ZwL2s6BuJO4N1YRycfA$RbPWGms7uUVkdUsXK4NF1PmgPunKS9F5njai2sZAkCs', NULL, 0, 1, NULL, 1797753938836, NULL);
INSERT INTO public.facts VALUES ('master_key_proof', 'ENC:v2:5c49dddb82aa8ebdd0957eefc6c99f22b0750a60992242765497aedabd737e35244152');
INSERT INTO public.facts VALUES ('admin_seen', '2026-12-20T08:04:08.836Z');
INSERT INTO public.grants VALUES ('01a2927a-c404-7009-9c55-fa2f7a4abef1', '01a2927a-c404-7008-8233-60acb2744238', NULL, NULL, NULL, NULL, NULL, 'admin', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a2927a-c404-7010-8608-0f15cb8db55a', '01a2927a-c404-700f-a110-4ae8e6431fcb', NULL, NULL, NULL, NULL, NULL, 'ada', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a2927a-c404-7018-9631-0570d06a68e1', NULL, '01a2927a-c404-7016-bc33-e87dae0218f7', NULL, NULL, NULL, NULL, 'viewer', 'tag', 'default', 'gpu', NULL);
INSERT INTO public.grants VALUES ('01a2927c-2394-7005-b655-51447e8e5ca9', NULL, NULL, NULL, NULL, NULL, '01a2927c-2394-7004-8c75-16b4a0102553', 'viewer', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a2927c-2394-7008-b86d-f36ee32e9e40', NULL, NULL, NULL, '01a2927c-2394-7007-a809-7952fe47aad0', NULL, NULL, 'viewer', 'global', NULL, NULL, NULL);
INSERT INTO public.invites VALUES ('01a2927c-2394-700d-b33a-ba1a0c8b9862', '\x2834b2b22b260e3ba580789a2f8d17be3cfcfb8fdc65f26fc2f8a2f74e108ee1', '01a2927a-c404-7008-8233-60acb2744238', NULL, NULL, NULL, 1797753938836, 1798358738836);
INSERT INTO public.members VALUES ('01a2927a-c404-7016-bc33-e87dae0218f7', '01a2927a-c404-700f-a110-4ae8e6431fcb', NULL);
INSERT INTO public.migrations VALUES (1);
INSERT INTO public.passkeys VALUES ('01a2927a-c404-7032-bc5d-f5cf42479e23', '01a2927a-c404-700f-a110-4ae8e6431fcb', 'Laptop', '\xa58d9617d8439ca9e44a0b58e42a50025cc9dd069f24e54dcb201398909e7869', '{"cred_id":"gOTKlHjUSljxfJtUJzI8EA","cred":{"type_":"ES256","key":{"EC_EC2":{"curve":"SECP256R1","x":"gOTKlHjUSljxfJtUJzI8EOm8O8pNLAsLLFbwvhIzC_A","y":"NEA4hHYfdwy8PmIxl1x0qFzvfMDr0l6gHR7ZAw4zVC4"}}},"counter":0,"transports":null,"user_verified":true,"backup_eligible":true,"backup_state":true,"registration_policy":"required","extensions":{"cred_protect":"Ignored","hmac_create_secret":"NotRequested","appid":"NotRequested","cred_props":"Ignored"},"attestation":{"data":"None","metadata":"None"},"attestation_format":"none"}', 0, 1, 1797753848836, NULL);
INSERT INTO public.projects VALUES ('01a2927a-c404-7000-9dff-88ed8d7fa25c', 'default', NULL, 0, 1797753848836);
INSERT INTO public.projects VALUES ('01a2927a-c404-701d-adba-7ea9f7912062', 'lab', NULL, 0, 1797753848836);
INSERT INTO public.realms VALUES ('corp', 'ENC:v2:a5f564a58d90a95b4d1bddf3bee46a346fc2b07c680e159403b89351929701d723ee088631860ad74435c8833c6f758d855fec5bb3ae4a68dfe65c4707b1ab23b02a35ea3f4db3f61ea6ba798217679525bf97da8f0cbc56fb430d7915e4ef45b8a4a36342750b993acd55d5e2a87f599453d1');
INSERT INTO public.recovery_codes VALUES ('01a2927a-c404-700f-a110-4ae8e6431fcb', '\x4446d16a29b92def0041ee7eeb8002aa203cbf3316bb1026448541c06c0a87ba');
INSERT INTO public.recovery_codes VALUES ('01a2927a-c404-700f-a110-4ae8e6431fcb', '\xb08b86cdb383695aeacbc1b2aac034d0e3539dd95d2da332e0e07e661ad65df2');
INSERT INTO public.recovery_codes VALUES ('01a2927a-c404-700f-a110-4ae8e6431fcb', '\x6a8dfe39027d6c2d6b901f7ae5f2f131c1d8ca8a31ec6392c69ea3dd3022a8d6');
INSERT INTO public.recovery_codes VALUES ('01a2927a-c404-700f-a110-4ae8e6431fcb', '\xc444d4e01af06b0fec19a95e54bcb410ce3bb5027692ce331d8428bf2cbaca19');
INSERT INTO public.recovery_codes VALUES ('01a2927a-c404-700f-a110-4ae8e6431fcb', '\x93e8ea917277703090cc547820f8a3802e35eff62890cd0b5aa91f8649bde2c1');
INSERT INTO public.recovery_codes VALUES ('01a2927a-c404-700f-a110-4ae8e6431fcb', '\x1c1ffab9e4728a4fa3b71fcce58265f4e6157e6973fe6e4b188b89d01e1b433b');
INSERT INTO public.recovery_codes VALUES ('01a2927a-c404-700f-a110-4ae8e6431fcb', '\xb4b2daa7155406270b26372b16acb833764de7033b259930083629f2b90eac80');
INSERT INTO public.recovery_codes VALUES ('01a2927a-c404-700f-a110-4ae8e6431fcb', '\x215d76f6e3abee0807e0f9c66edfe59e08b49e7c96d396dba6b549c3935dbe06');
INSERT INTO public.recovery_codes VALUES ('01a2927a-c404-700f-a110-4ae8e6431fcb', '\x324f603b18824df953d727fc20fcff0f09f6b6ec1c8cb19db58ed141394fbc95');
INSERT INTO public.recovery_codes VALUES ('01a2927a-c404-700f-a110-4ae8e6431fcb', '\x77c0cce3bbaf88bc1f07ad118ab7bed71266880c3d1fa557a54a311e2945cae5');
INSERT INTO public.roles VALUES ('admin', '*
narthex:*', 1);
INSERT INTO public.roles VALUES ('operator', '*', 1);
INSERT INTO public.roles VALUES ('viewer', '*:read', 1);
INSERT INTO public.roles VALUES ('ada', 'wiki:read', 0);
INSERT INTO public.services VALUES ('01a2927c-2394-7007-a809-7952fe47aad0', 'default', 'worker-1', 'worker-1', '', 'approved', 30, '\xbe9e26bd19b8ca18b1cc3ca56da46c239fcb5ef38c53edcf2a762527b0412e26', '127.0.0.1', '127.0.0.0', 1797753938836, NULL, 1798358738000, NULL);
INSERT INTO public.sessions VALUES ('01a2927a-c404-702a-9cf5-4b1e09041549', 'refreshing', '01a2927a-c404-700f-a110-4ae8e6431fcb', NULL, NULL, NULL, NULL, NULL, '01a2927a-c404-7023-8a21-4bf40a0653b2', 'userinfo', 'openid offline_access', '\xf317a44e800977f2943796f02a5df16adf142523a5c153c9cc8891ee5e95b208', 'password', 'local', 'pwd', 1797753848836, '', '', '\xd76329dd6382a0814cde7a567228bb117f430f2b7656a88606d483fa873dc514', '\x1d381603d77a2ec1696fd5a1f20a6eb01392a3c4e87dbe3644b802d887b55e90', NULL, NULL, NULL, '127.0.0.1', NULL, 1797753848836, 1797753848836, 1798358648836, NULL);
INSERT INTO public.sessions VALUES ('01a2927a-c404-700b-b5a5-bcfa25352680', 'refreshing', '01a2927a-c404-7008-8233-60acb2744238', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1797753848836, 'all:write', '', '\x2b3f445de757b573a2e9ac2ec52f52bf49a85778fe722b9b7e7158f1a3b411ce', '\x728493b13627cd6fdead718583054fde20603f4595e17e5aebae1f80977bf4d2', NULL, NULL, NULL, '127.0.0.1', NULL, 1797753848836, 1797753938836, 1798358648836, NULL);
INSERT INTO public.sessions VALUES ('01a2927a-c404-7021-9277-f77e9a3905b0', 'page', '01a2927a-c404-700f-a110-4ae8e6431fcb', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1797753848836, 'all:write', '', '\xc97b42ec596b70b2aae4138fe0c1d1093dbcb9a3d3e16b55c2706fe6d4b0c672', NULL, NULL, NULL, NULL, '127.0.0.1', NULL, 1797753848836, 1797753938836, 1798358648836, NULL);
INSERT INTO public.sessions VALUES ('01a2927a-c404-7012-8f30-215ffbbc08e4', 'refreshing', '01a2927a-c404-700f-a110-4ae8e6431fcb', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd
pop
mfa', 1797753848836, 'all:write', '', '\xb5cb85cdfb891aed73c83de1f4ac70a4a191f5b3c0da95481dc6a09d6000b53b', '\xf4e958712afd3fd56541b50949d9e25ea653b87d2ce1e906ce925807af9d4fbd', '\xf064bb1b68e44a1001c60fc8a6b00b3fb925dc6f8d0e6a5edceb6c482b1191bd', 1797753938836, NULL, '127.0.0.1', NULL, 1797753848836, 1797753938836, 1798358738836, NULL);
INSERT INTO public.signing_keys VALUES ('01a2927a-c404-7006-bb48-87adca740947', 'access', 'ES256', 'ENC:v2:4cb388cee78b35972ca3c6e4e6614711a18e32d45f3da976e4324ad8cc731c8533f67b3dd476cad2f640a2af28100e049c64d872552d97c86d8bacc094366613e5e8b3ddf0a0facd17a4bce96f8e0664691e35ee6002c7968f9d76ee50bb5a098ea7f735d5a3f11941764714bfe9c90df46191f1cd9f889a7619386ce74cf0cd803ef1ea05f2310f67efff7eff5a237fb878fef0f80b68550b35f56e0da7add724ec529db194', 900000, 1797753848836, NULL);
INSERT INTO public.signing_keys VALUES ('01a2927a-c404-7026-b564-e2f6d541207e', 'id_token', 'ES256', 'ENC:v2:1b7a4a3a94cbf99e106589d129504e7593fe9538b7b228fec3e16fb87f449f27e0812be802cc89ff125c7722204cd6dffa89c8b5c87d32fc29cada1590317616d6958e7adbefacf2f3407f284362dd48621c7888a9845fc7f85f195bd51e28488049558fe04ef728f16bee689328d9b6240d475c3c406e390b3ef67e1e9dac1cb2e79a378c3d49abc3dacdd3b1cdd85d8232cca87cbc780e8f9efab19594f76a23cc21d37351', 900000, 1797753848836, NULL);
INSERT INTO public.spent_evidence VALUES ('\x1d4e8a6c02ccdb4125cf4719e7b180c9e04a2ecca925e255f302f52c6f4c76d9', 1797755648836);
INSERT INTO public.throttle_known_pairs VALUES ('4813494d137e1631bba301d5acab6e7bb7aa74ce1185d456565ef51d737677b2 127.0.0.1', 1805529848836);
INSERT INTO public.throttle_known_pairs VALUES ('fdee430d40bd57deeac186cd9790033d0f06f909a8806e7ce6e717ab7c7d5029 127.0.0.1', 1805529848836);
INSERT INTO public.user_groups VALUES ('01a2927a-c404-7016-bc33-e87dae0218f7', 'staff', 'staff', NULL, 1797753848836);
INSERT INTO public.users VALUES ('01a2927a-c404-7008-8233-60acb2744238', 'root', 'root', NULL, NULL, 0, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$8cTcJYNg+ALnk36fG590kw$PJTJATS5aegMSaZ0bUEeWqUamBWhUTXYWN3YvKFnWvs', NULL, NULL, 1797753848836);
INSERT INTO public.users VALUES ('01a2927a-c404-700f-a110-4ae8e6431fcb', 'ada', 'ada', 'ada@example.com', 'ada@example.com', 1, NULL, 'O''Brien "Ö" \', NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$ZV1KMrUYsJ7A45Z3xT/HJg$ACbdD0lAhxfqNR2dtN6wKGJTJtI1h1rESdCiRHZ1acw', 'ENC:v2:ed718a7af13af1c43d856374567ff6fdfad4871fb50135cd7a88f4d80b26dbc5da461b3a6c85d51fa4adfec3d88b3d42', 59925128, 1797753848836);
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
CREATE INDEX identities_by_check ON public.identities USING btree (realm, checked_at);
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
