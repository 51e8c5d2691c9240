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
INSERT INTO public.access_keys VALUES ('01a29697-acd4-701f-87bf-93b116b5e305', 'project', 'lab', 'main', 'viewer', '$argon2id$v=19$m=19456,t=2,p=1$uycH1kCobzPkP5m5JeBnKA$CERpGdDaC4hRqSS2o/oFPL+la3L95Adk8i5OckpLVDY', 1797822852308);
INSERT INTO public.api_tokens VALUES ('01a29699-0c64-7002-8eb4-a3a46e554c41', '01a29697-acd4-700f-8403-a1e7b7ed7276', '01a29697-acd4-702d-b323-5a133281240c', 'test', 'wiki:read', '\x5acbc5a3c58ca20075cbde6a3c44ebb0a7b29f21ed694f1ca82cb606764c2d24', 1797822942308, NULL, 1805598852308);
INSERT INTO public.api_tokens VALUES ('01a29697-acd4-702d-b323-5a133281240c', '01a29697-acd4-700f-8403-a1e7b7ed7276', NULL, 'test', 'all:write', '\x084e1dadf1c8be007a95bfa7597ff453d6c9d2b058315174c613177a5df08d79', 1797822852308, 1797822942308, 1805598852308);
INSERT INTO public.apps VALUES ('blog', 'default', '{"name":"blog","url":"http://blog.test","routes":[{"path":"/feed","public":true}]}');
INSERT INTO public.audit VALUES ('01a29697-acd4-7001-ae38-6650cfd2deec', 1797822852308, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'role.declare', 'role:admin', 'success', '* narthex:*');
INSERT INTO public.audit VALUES ('01a29697-acd4-7002-bf68-4b572780783a', 1797822852308, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'role.declare', 'role:operator', 'success', '*');
INSERT INTO public.audit VALUES ('01a29697-acd4-7003-8bb1-952c42f4355b', 1797822852308, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'role.declare', 'role:viewer', 'success', '*:read');
INSERT INTO public.audit VALUES ('01a29697-acd4-7007-adee-d856c5660b3c', 1797822852308, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'signing_key.create', NULL, 'success', 'ES256 key 01a29697-acd4-7006-b9e1-4e0600116909');
INSERT INTO public.audit VALUES ('01a29697-acd4-700a-b589-22cd9ac287d7', 1797822852308, NULL, NULL, 'root', '01a29697-acd4-7008-a16a-3f58ba4f3e89', NULL, NULL, '', '127.0.0.1', 'user.register', 'user:01a29697-acd4-7008-a16a-3f58ba4f3e89', 'success', 'the first user');
INSERT INTO public.audit VALUES ('01a29697-acd4-700c-a218-f3929830087d', 1797822852308, NULL, NULL, 'root', '01a29697-acd4-7008-a16a-3f58ba4f3e89', NULL, '01a29697-acd4-700b-a25f-499dc8bd11c9', '', '127.0.0.1', 'auth.login', 'user:01a29697-acd4-7008-a16a-3f58ba4f3e89', 'success', NULL);
INSERT INTO public.audit VALUES ('01a29697-acd4-700e-a8e5-a3820c79bc04', 1797822852308, NULL, NULL, 'root', '01a29697-acd4-7008-a16a-3f58ba4f3e89', NULL, '01a29697-acd4-700b-a25f-499dc8bd11c9', '', '127.0.0.1', 'role.create', 'role:ada', 'success', 'wiki:read');
INSERT INTO public.audit VALUES ('01a29697-acd4-7011-9a97-4ce34526c39d', 1797822852308, NULL, NULL, 'root', '01a29697-acd4-7008-a16a-3f58ba4f3e89', NULL, '01a29697-acd4-700b-a25f-499dc8bd11c9', '', '127.0.0.1', 'user.create', 'user:01a29697-acd4-700f-8403-a1e7b7ed7276', 'success', 'ada with ada globally');
INSERT INTO public.audit VALUES ('01a29697-acd4-7013-9ccd-74e2d876e6d9', 1797822852308, NULL, NULL, 'ada', '01a29697-acd4-700f-8403-a1e7b7ed7276', NULL, '01a29697-acd4-7012-80f0-4247e8ae1542', '', '127.0.0.1', 'auth.login', 'user:01a29697-acd4-700f-8403-a1e7b7ed7276', 'success', NULL);
INSERT INTO public.audit VALUES ('01a29697-acd4-7015-902e-4a3fdfffd994', 1797822852308, NULL, NULL, 'root', '01a29697-acd4-7008-a16a-3f58ba4f3e89', NULL, '01a29697-acd4-700b-a25f-499dc8bd11c9', '', '127.0.0.1', 'user.update', 'user:01a29697-acd4-700f-8403-a1e7b7ed7276', 'success', 'email; family_name');
INSERT INTO public.audit VALUES ('01a29697-acd4-7017-a777-3e3db3c73b27', 1797822852308, NULL, NULL, 'root', '01a29697-acd4-7008-a16a-3f58ba4f3e89', NULL, '01a29697-acd4-700b-a25f-499dc8bd11c9', '', '127.0.0.1', 'group.create', 'group:01a29697-acd4-7016-881c-01ac54498d5b', 'success', 'staff');
INSERT INTO public.audit VALUES ('01a29697-acd4-7019-ace0-8691c9317bea', 1797822852308, '01a29697-acd4-7000-93df-4fc1f69e549b', 'default', 'root', '01a29697-acd4-7008-a16a-3f58ba4f3e89', NULL, '01a29697-acd4-700b-a25f-499dc8bd11c9', '', '127.0.0.1', 'grant.create', 'group:01a29697-acd4-7016-881c-01ac54498d5b', 'success', 'viewer on tag gpu in project default');
INSERT INTO public.audit VALUES ('01a29697-acd4-701a-a364-28115c363f43', 1797822852308, NULL, NULL, 'root', '01a29697-acd4-7008-a16a-3f58ba4f3e89', NULL, '01a29697-acd4-700b-a25f-499dc8bd11c9', '', '127.0.0.1', 'group.add_member', 'user:01a29697-acd4-700f-8403-a1e7b7ed7276', 'success', 'group staff (01a29697-acd4-7016-881c-01ac54498d5b)');
INSERT INTO public.audit VALUES ('01a29697-acd4-701b-b1aa-4c9fa8b0ff2e', 1797822852308, '01a29697-acd4-7000-93df-4fc1f69e549b', 'default', 'root', '01a29697-acd4-7008-a16a-3f58ba4f3e89', NULL, '01a29697-acd4-700b-a25f-499dc8bd11c9', '', '127.0.0.1', 'app.create', 'app:blog', 'success', '{"name":"blog","url":"http://blog.test","routes":[{"path":"/feed","public":true}]}');
INSERT INTO public.audit VALUES ('01a29697-acd4-701c-ba59-396c4d6cd51a', 1797822852308, NULL, NULL, 'root', '01a29697-acd4-7008-a16a-3f58ba4f3e89', NULL, '01a29697-acd4-700b-a25f-499dc8bd11c9', '', '127.0.0.1', 'realm.create', 'realm:corp', 'success', '{"id":"corp","kind":"ldap","server":"ldaps://127.0.0.1:1","user_search_base":"dc=test"}');
INSERT INTO public.audit VALUES ('01a29697-acd4-701e-9d26-58828999e785', 1797822852308, '01a29697-acd4-701d-afd8-e726bb723c86', 'lab', 'root', '01a29697-acd4-7008-a16a-3f58ba4f3e89', NULL, '01a29697-acd4-700b-a25f-499dc8bd11c9', '', '127.0.0.1', 'project.create', 'project:lab', 'success', 'closed');
INSERT INTO public.audit VALUES ('01a29697-acd4-7020-a5ab-dadaa89d5390', 1797822852308, '01a29697-acd4-701d-afd8-e726bb723c86', 'lab', 'root', '01a29697-acd4-7008-a16a-3f58ba4f3e89', NULL, '01a29697-acd4-700b-a25f-499dc8bd11c9', '', '127.0.0.1', 'project.add_key', 'project:lab', 'success', 'main as viewer');
INSERT INTO public.audit VALUES ('01a29697-acd4-7022-82ce-98bd275c02b7', 1797822852308, NULL, NULL, 'ada', '01a29697-acd4-700f-8403-a1e7b7ed7276', NULL, '01a29697-acd4-7021-b4bb-d6a172e42323', '', '127.0.0.1', 'auth.login', 'user:01a29697-acd4-700f-8403-a1e7b7ed7276', 'success', NULL);
INSERT INTO public.audit VALUES ('01a29697-acd4-7025-b1ed-c3bbe209a00a', 1797822852308, NULL, NULL, 'root', '01a29697-acd4-7008-a16a-3f58ba4f3e89', NULL, '01a29697-acd4-700b-a25f-499dc8bd11c9', '', '127.0.0.1', 'client.create', 'client:01a29697-acd4-7023-b820-786f99196f1c', 'success', '{"id":"01a29697-acd4-7023-b820-786f99196f1c","client_id":"tv","name":"tv","source":"api","public":false,"redirect_uris":["https://client.test/callback"],"post_logout_redirect_uris":[],"grant_types":["authorization_code","refresh_token"],"scopes":[],"require":null,"roles":[],"pkce":true,"id_token_algorithm":"ES256","asks_consent":true,"created_at":"2026-12-21T03:14:12.308Z","expires_at":null}');
INSERT INTO public.audit VALUES ('01a29697-acd4-7027-bb39-f7de0c174529', 1797822852308, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'signing_key.create', NULL, 'success', 'ES256 key 01a29697-acd4-7026-8ce2-3a1a5220ff3c');
INSERT INTO public.audit VALUES ('01a29697-acd4-7029-ae96-5ddf059f3866', 1797822852308, NULL, NULL, 'ada', '01a29697-acd4-700f-8403-a1e7b7ed7276', NULL, '01a29697-acd4-7021-b4bb-d6a172e42323', '', '127.0.0.1', 'oauth.authorize', 'client:01a29697-acd4-7023-b820-786f99196f1c', 'success', 'tv for userinfo: openid offline_access');
INSERT INTO public.audit VALUES ('01a29697-acd4-702b-ac0e-e52026a15bb9', 1797822852308, NULL, NULL, 'ada', '01a29697-acd4-700f-8403-a1e7b7ed7276', NULL, '01a29697-acd4-702a-8559-39c277a59870', '', '127.0.0.1', 'oauth.token', 'client:01a29697-acd4-7023-b820-786f99196f1c', 'success', 'tv by authorization_code: openid offline_access');
INSERT INTO public.audit VALUES ('01a29697-acd4-702e-a050-5e1008766799', 1797822852308, NULL, NULL, 'ada', '01a29697-acd4-700f-8403-a1e7b7ed7276', NULL, '01a29697-acd4-7012-80f0-4247e8ae1542', '', '127.0.0.1', 'token.create', 'token:01a29697-acd4-702d-b323-5a133281240c', 'success', 'test for ada: all:write');
INSERT INTO public.audit VALUES ('01a29697-acd4-7030-bad5-6c370e62ba3a', 1797822852308, NULL, NULL, 'root', '01a29697-acd4-7008-a16a-3f58ba4f3e89', NULL, '01a29697-acd4-700b-a25f-499dc8bd11c9', '', '127.0.0.1', 'token.create', 'token:01a29697-acd4-702f-9af9-ecd243ba4eab', 'success', 'test for root: all:write');
INSERT INTO public.audit VALUES ('01a29697-acd4-7031-8011-9f9b582ae421', 1797822852308, NULL, NULL, 'root', '01a29697-acd4-7008-a16a-3f58ba4f3e89', NULL, '01a29697-acd4-700b-a25f-499dc8bd11c9', '', '127.0.0.1', 'token.revoke', 'token:01a29697-acd4-702f-9af9-ecd243ba4eab', 'success', 'test of root');
INSERT INTO public.audit VALUES ('01a29697-acd4-7033-bf5e-5b4cdde8d046', 1797822852308, NULL, NULL, 'ada', '01a29697-acd4-700f-8403-a1e7b7ed7276', NULL, '01a29697-acd4-7012-80f0-4247e8ae1542', '', '127.0.0.1', 'passkey.add', 'user:01a29697-acd4-700f-8403-a1e7b7ed7276', 'success', 'Laptop');
INSERT INTO public.audit VALUES ('01a29697-acd4-7034-a89f-e0733d73e43b', 1797822852308, NULL, NULL, 'ada', '01a29697-acd4-700f-8403-a1e7b7ed7276', NULL, '01a29697-acd4-7012-80f0-4247e8ae1542', '', '127.0.0.1', 'totp.enroll', 'user:01a29697-acd4-700f-8403-a1e7b7ed7276', 'success', NULL);
INSERT INTO public.audit VALUES ('01a29699-0c64-7000-9422-bc8080f33a9a', 1797822942308, NULL, NULL, 'ada', '01a29697-acd4-700f-8403-a1e7b7ed7276', NULL, '01a29697-acd4-7012-80f0-4247e8ae1542', '', '127.0.0.1', 'totp.recovery_codes', 'user:01a29697-acd4-700f-8403-a1e7b7ed7276', 'success', NULL);
INSERT INTO public.audit VALUES ('01a29699-0c64-7003-a6c3-6f5dcd26cab7', 1797822942308, NULL, NULL, 'ada', '01a29697-acd4-700f-8403-a1e7b7ed7276', NULL, NULL, '', '127.0.0.1', 'token.create', 'token:01a29699-0c64-7002-8eb4-a3a46e554c41', 'success', 'test for ada: wiki:read');
INSERT INTO public.audit VALUES ('01a29699-0c64-7006-b7ca-5ab8379e9bef', 1797822942308, '01a29697-acd4-7000-93df-4fc1f69e549b', 'default', 'root', '01a29697-acd4-7008-a16a-3f58ba4f3e89', NULL, '01a29697-acd4-700b-a25f-499dc8bd11c9', '', '127.0.0.1', 'enrollment_token.create', 'enrollment_token:01a29699-0c64-7004-b425-1f184a68e8cf', 'success', 'test with viewer globally');
INSERT INTO public.audit VALUES ('01a29699-0c64-7009-a1fc-670b955c3f84', 1797822942308, '01a29697-acd4-7000-93df-4fc1f69e549b', 'default', NULL, NULL, NULL, NULL, '', '127.0.0.1', 'service.enroll', 'service:01a29699-0c64-7007-8185-927354343049', 'success', 'worker-1, by the token test');
INSERT INTO public.audit VALUES ('01a29699-0c64-700b-9604-09b96f0ae5ed', 1797822942308, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'pki.create', NULL, 'success', 'Narthex CA 01a29699-0c64-700a-aec6-6c8edcfaa662');
INSERT INTO public.audit VALUES ('01a29699-0c64-700c-8652-fe4914f8e8c7', 1797822942308, '01a29697-acd4-7000-93df-4fc1f69e549b', 'default', 'service:01a29699-0c64-7007-8185-927354343049', '01a29699-0c64-7007-8185-927354343049', NULL, NULL, '', '127.0.0.1', 'service.certify', 'service:01a29699-0c64-7007-8185-927354343049', 'success', 'serial 66c169c844c8a35786e48dff3307c824, until 2026-12-28T03:15:42.000Z');
INSERT INTO public.audit VALUES ('01a29699-0c64-700f-9f79-d15bc572bd83', 1797822942308, NULL, NULL, 'root', '01a29697-acd4-7008-a16a-3f58ba4f3e89', NULL, '01a29697-acd4-700b-a25f-499dc8bd11c9', '', '127.0.0.1', 'export', NULL, 'success', NULL);
INSERT INTO public.audit VALUES ('01a29699-0c64-700e-9376-1c7ea540f81d', 1797822942308, NULL, NULL, 'root', '01a29697-acd4-7008-a16a-3f58ba4f3e89', NULL, '01a29697-acd4-700b-a25f-499dc8bd11c9', '', '127.0.0.1', 'invite.create', 'invite:01a29699-0c64-700d-9fe3-e551944789b8', 'success', 'no grants');
INSERT INTO public.authorities VALUES ('01a29699-0c64-700a-aec6-6c8edcfaa662', '-----BEGIN CERTIFICATE-----
MIIBtjCCAV2gAwIBAgIQZwGwkfaeWUZY62vIY3JN+zAKBggqhkjOPQQDAjA6MTgw
NgYDVQQDDC9OYXJ0aGV4IENBIDAxYTI5Njk5LTBjNjQtNzAwYS1hZWM2LTZjOGVk
Y2ZhYTY2MjAeFw0yNjEyMjEwMzEwNDJaFw0zNjEyMTgwMzE1NDJaMDoxODA2BgNV
BAMML05hcnRoZXggQ0EgMDFhMjk2OTktMGM2NC03MDBhLWFlYzYtNmM4ZWRjZmFh
NjYyMFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAEqugtnzOVj1O7Bhh96rT3VpT8
gJdMrXsSFrAJWY7PQm67uad2bBshHO/AzcIBHLtXfQbHJ1LM+Le0+WojR87bMaNF
MEMwDgYDVR0PAQH/BAQDAgEGMB0GA1UdDgQWBBScJvovt8otzFEtBdBHFIgemm7x
pTASBgNVHRMBAf8ECDAGAQH/AgEAMAoGCCqGSM49BAMCA0cAMEQCIAC79a7c1Wbr
c7P2sq49J8y6AjukFT9ddMDvoNAhDToCAiAjo3rHIMn0eBbhOTRD0jIevHngdtuc
4FcaoecTtnY33Q==
-----END CERTIFICATE-----
', 'ENC:v2:9266de6a698c5a2a3c59acea7097de685eb07f7ce0850889beae224917af5cedc9502f4f80930b550bc3ed4e6740070c4c5198e2dd7a7dd78ee938701bdaf017c493a118f757a6c74251030adfd530b394eebc7a58ca70cd3ddd73e1b1cee306b16b1ab344b9a29dc7394b60eccf9a61167bb1923f45ee1e94c8099df17961a644eb7166e8e598e8c8a76e54c266a81e7ea4b6e85e5aa20b2db65144ee855d2b181edf6ff247', 1, 1797822942308, 2113182942000);
INSERT INTO public.certificates VALUES ('66c169c844c8a35786e48dff3307c824', '\xb13f179eca1e8bbb722499e5082cbfa6544ce3162f6f79908964d443efbddc8e', '01a29699-0c64-700a-aec6-6c8edcfaa662', '01a29699-0c64-7007-8185-927354343049', 1797822942308, NULL, 1798427742000);
INSERT INTO public.change_head VALUES (13);
INSERT INTO public.changes VALUES (1, 'role:admin
role:operator
role:viewer', 1797823452308);
INSERT INTO public.changes VALUES (2, 'signing_keys', 1797823452308);
INSERT INTO public.changes VALUES (3, 'role:ada', 1797823452308);
INSERT INTO public.changes VALUES (4, 'user:01a29697-acd4-700f-8403-a1e7b7ed7276', 1797823452308);
INSERT INTO public.changes VALUES (5, 'group:01a29697-acd4-7016-881c-01ac54498d5b', 1797823452308);
INSERT INTO public.changes VALUES (6, 'user:01a29697-acd4-700f-8403-a1e7b7ed7276', 1797823452308);
INSERT INTO public.changes VALUES (7, 'app:blog', 1797823452308);
INSERT INTO public.changes VALUES (8, 'project:lab', 1797823452308);
INSERT INTO public.changes VALUES (9, 'signing_keys', 1797823452308);
INSERT INTO public.changes VALUES (10, 'user:01a29697-acd4-7008-a16a-3f58ba4f3e89', 1797823452308);
INSERT INTO public.changes VALUES (11, 'user:01a29697-acd4-700f-8403-a1e7b7ed7276', 1797823452308);
INSERT INTO public.changes VALUES (12, 'user:01a29697-acd4-700f-8403-a1e7b7ed7276', 1797823452308);
INSERT INTO public.changes VALUES (13, 'authorities', 1797823542308);
INSERT INTO public.clients VALUES ('01a29697-acd4-7004-aa77-c22fc92254de', 'narthex-cli', 'built_in', 'The narthex command', NULL, '01a29697-acd4-7005-82ff-476960c1bbc3', '', '', 'urn:ietf:params:oauth:grant-type:device_code', NULL, NULL, 1, 'RS256', 0, 0, NULL, 1797822852308, NULL);
INSERT INTO public.clients VALUES ('01a29697-acd4-7023-b820-786f99196f1c', 'tv', 'api', 'tv', '\x48591f545a06494ed487c57c0aec45291f5ff74df4b1784fe26bdc38e514b140', '01a29697-acd4-7024-8f35-d90795c59edc', 'https://client.test/callback', '', 'authorization_code
refresh_token', NULL, NULL, 1, 'ES256', 1, 0, NULL, 1797822852308, NULL);
INSERT INTO public.enrollment_tokens VALUES ('01a29699-0c64-7004-b425-1f184a68e8cf', 'default', 'test', '$argon2id$v=19$m=19456,t=2,p=1$R9jOP0hEOq8wsqJSeWXK2g$KWir+QpReqBxnh03EzorGn0KKXK0tkYnhIcEmdBDinE', NULL, 0, 1, NULL, 1797822942308, NULL);
INSERT INTO public.facts VALUES ('master_key_proof', 'ENC:v2:126b85b856bb86c83c3d191eed4c571b1a166ced89bdf7bdcbaf48d12cb4b5803e65d8');
INSERT INTO public.facts VALUES ('admin_seen', '2026-12-21T03:14:12.308Z');
INSERT INTO public.grants VALUES ('01a29697-acd4-7009-98d3-ad4b529f4239', '01a29697-acd4-7008-a16a-3f58ba4f3e89', NULL, NULL, NULL, NULL, NULL, 'admin', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a29697-acd4-7010-92f0-43b32e5ac4b7', '01a29697-acd4-700f-8403-a1e7b7ed7276', NULL, NULL, NULL, NULL, NULL, 'ada', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a29697-acd4-7018-9087-7aefdd705b13', NULL, '01a29697-acd4-7016-881c-01ac54498d5b', NULL, NULL, NULL, NULL, 'viewer', 'tag', 'default', 'gpu', NULL);
INSERT INTO public.grants VALUES ('01a29699-0c64-7005-b1d9-19d0632b1381', NULL, NULL, NULL, NULL, NULL, '01a29699-0c64-7004-b425-1f184a68e8cf', 'viewer', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a29699-0c64-7008-8c36-459a09f52ecf', NULL, NULL, NULL, '01a29699-0c64-7007-8185-927354343049', NULL, NULL, 'viewer', 'global', NULL, NULL, NULL);
INSERT INTO public.invites VALUES ('01a29699-0c64-700d-9fe3-e551944789b8', '\xd87f2cc863460d8e39feb9ba3a5560b46617a0c3eb34a19f81f94f331a35d418', '01a29697-acd4-7008-a16a-3f58ba4f3e89', NULL, NULL, NULL, 1797822942308, 1798427742308);
INSERT INTO public.members VALUES ('01a29697-acd4-7016-881c-01ac54498d5b', '01a29697-acd4-700f-8403-a1e7b7ed7276', NULL);
INSERT INTO public.migrations VALUES (1);
INSERT INTO public.passkeys VALUES ('01a29697-acd4-7032-b065-6abef053d768', '01a29697-acd4-700f-8403-a1e7b7ed7276', 'Laptop', '\xcccd9e9ff311b4dfbd2c4aa7e58a397b14df70510c148dc5395556e49ad2900a', '{"cred_id":"Y8urW6zDDz2Uon823MloOg","cred":{"type_":"ES256","key":{"EC_EC2":{"curve":"SECP256R1","x":"Y8urW6zDDz2Uon823MloOoE-k0V1nQYRnuAASg_6go8","y":"d7WGuxSAhJ3HyyI7SOxzb2Onvlm3s-ovKi9TtVbCVRA"}}},"counter":0,"transports":null,"user_verified":true,"backup_eligible":true,"backup_state":true,"registration_policy":"required","extensions":{"cred_protect":"Ignored","hmac_create_secret":"NotRequested","appid":"NotRequested","cred_props":"Ignored"},"attestation":{"data":"None","metadata":"None"},"attestation_format":"none"}', 0, 1, 1797822852308, NULL);
INSERT INTO public.projects VALUES ('01a29697-acd4-7000-93df-4fc1f69e549b', 'default', NULL, 0, 1797822852308);
INSERT INTO public.projects VALUES ('01a29697-acd4-701d-afd8-e726bb723c86', 'lab', NULL, 0, 1797822852308);
INSERT INTO public.realms VALUES ('corp', 'ENC:v2:12cea298b32e37cc6d79c61727b011c8a83207f2b84c7918bb07ca295a48d9d90f30eedc238a010e648b55ac7dfdc14bd6a85e46180289b590cf7f10961c4930311020cc43eecfe651202315fc2590d03a40035a12c7ec74667a62a9c56a88a17ddf1c8b8d865e17f4a39e2bc6fa362cc5eb40');
INSERT INTO public.recovery_codes VALUES ('01a29697-acd4-700f-8403-a1e7b7ed7276', '\x9e8c42d7a39bef9844d827a9a0144c1265f27382f8a03ded476db882710181e5');
INSERT INTO public.recovery_codes VALUES ('01a29697-acd4-700f-8403-a1e7b7ed7276', '\xeeb5f0c90a00f53849a832d9dac3bdbfdffa282e807139b7e7a06855c6eef116');
INSERT INTO public.recovery_codes VALUES ('01a29697-acd4-700f-8403-a1e7b7ed7276', '\x5521de451fd51ac36f67049c95b2c4bd3d42d197fbc21047bce7c900f473c2c8');
INSERT INTO public.recovery_codes VALUES ('01a29697-acd4-700f-8403-a1e7b7ed7276', '\x32cf1d12e4edb480684e58f42cf8b32fd879c4fec9541e37b58d9ebe898f31ea');
INSERT INTO public.recovery_codes VALUES ('01a29697-acd4-700f-8403-a1e7b7ed7276', '\x357dd22fab870dd622713ffc01ace3c74d93fd9c45e8557d27de2c0ee7fb8a5e');
INSERT INTO public.recovery_codes VALUES ('01a29697-acd4-700f-8403-a1e7b7ed7276', '\xe808b4f62d8e9209e3289cdd54cef858de4ba7eb38b736415085b575d2622aa6');
INSERT INTO public.recovery_codes VALUES ('01a29697-acd4-700f-8403-a1e7b7ed7276', '\x7db3d3e682378b8847b3e00ac8a4eef2e96f25a189948691d0494abf65a0d5a6');
INSERT INTO public.recovery_codes VALUES ('01a29697-acd4-700f-8403-a1e7b7ed7276', '\x8d9f2e3dcdb3cacf77892339340e0419e46f99787d81c3a6a81090c775666e0d');
INSERT INTO public.recovery_codes VALUES ('01a29697-acd4-700f-8403-a1e7b7ed7276', '\x294ee91ac44cb8c128f7543a017c0970815aabf3798afff8440a91ca81f1c681');
INSERT INTO public.recovery_codes VALUES ('01a29697-acd4-700f-8403-a1e7b7ed7276', '\x92da49e0f2c750c0bcc2cd739f007242b96c1b583dc62268a76e289c938b2038');
INSERT INTO public.roles VALUES ('admin', '*
narthex:*', 1);
INSERT INTO public.roles VALUES ('operator', '*', 1);
INSERT INTO public.roles VALUES ('viewer', '*:read', 1);
INSERT INTO public.roles VALUES ('ada', 'wiki:read', 0);
INSERT INTO public.services VALUES ('01a29699-0c64-7007-8185-927354343049', 'default', 'worker-1', 'worker-1', '', 'approved', 30, '\xab5b08e6efd57384c1e461b9f964160df151140e19d49ea86b87b29f159688ee', '127.0.0.1', '127.0.0.0', 1797822942308, NULL, 1798427742000, NULL);
INSERT INTO public.sessions VALUES ('01a29697-acd4-702a-8559-39c277a59870', 'refreshing', '01a29697-acd4-700f-8403-a1e7b7ed7276', NULL, NULL, NULL, NULL, NULL, '01a29697-acd4-7023-b820-786f99196f1c', 'userinfo', 'openid offline_access', '\x0b4c37c11ada2f672abe312bb5bd459d94805c8926e860b2b2efbb68aacf4c34', 'password', 'local', 'pwd', 1797822852308, '', '', '\xb5f4e1622b6320d194db66f4abcc4d6e528d7127df83df7894df9df1a9b1fb6a', '\x1240b574a9bbdd1f91b7b62c1f7a7fa3ea32ef7ac16409cc79b42a632cad7aa1', NULL, NULL, NULL, '127.0.0.1', NULL, 1797822852308, 1797822852308, 1798427652308, NULL);
INSERT INTO public.sessions VALUES ('01a29697-acd4-700b-a25f-499dc8bd11c9', 'refreshing', '01a29697-acd4-7008-a16a-3f58ba4f3e89', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1797822852308, 'all:write', '', '\x561d77154a84f2f98f3ef16b61240f2ad4366b3ea93f5cfbf08a23bc959e134b', '\xe8086b3d7e7274de4adb74840818ce2a50808536244de4b1303c2f4638575149', NULL, NULL, NULL, '127.0.0.1', NULL, 1797822852308, 1797822942308, 1798427652308, NULL);
INSERT INTO public.sessions VALUES ('01a29697-acd4-7021-b4bb-d6a172e42323', 'page', '01a29697-acd4-700f-8403-a1e7b7ed7276', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1797822852308, 'all:write', '', '\xfd79f1555423e96edf72410103ff44d3b33cc5339801498812e1f0dc6a076dd0', NULL, NULL, NULL, NULL, '127.0.0.1', NULL, 1797822852308, 1797822942308, 1798427652308, NULL);
INSERT INTO public.sessions VALUES ('01a29697-acd4-7012-80f0-4247e8ae1542', 'refreshing', '01a29697-acd4-700f-8403-a1e7b7ed7276', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd
pop
mfa', 1797822852308, 'all:write', '', '\xd986870b29959bca81ded339d5cf91afbf46ed980ea5d4ff9e99087b5fc1e95e', '\x5478aeeb0706603039653561b792eb371727d270bdef42023cf98ab6fb405c37', '\x062c0e6819353bd410b24bf36a376c2a50e7ab7320aa5e30fde02af9cb743591', 1797822942308, NULL, '127.0.0.1', NULL, 1797822852308, 1797822942308, 1798427742308, NULL);
INSERT INTO public.signing_keys VALUES ('01a29697-acd4-7006-b9e1-4e0600116909', 'access', 'ES256', 'ENC:v2:c3955ee61f22723ae02282d94b4315836b4675162f2968a71a3ee48ee520ee07cb282696658823d04d0b4c64e852c119016b19a68332123fcd7e18eea117e51a0a29fbdcd307ab8ec42d4639718afc6deacea27e68e52917a2f5c2584404a3abfefda04d936d3c668172fd92796731c24ee70af08b9ef49ba9088ec68b4356cbcd1aa6f08c2001937808fd3f970f6bf8dd9e0a94c99f7de40e1e19ecf2e88019c80a3bdca1df', 900000, 1797822852308, NULL);
INSERT INTO public.signing_keys VALUES ('01a29697-acd4-7026-8ce2-3a1a5220ff3c', 'id_token', 'ES256', 'ENC:v2:2dff8d7c0c4d03afce034ffecc7650cf49ba2b04f8b1ccc8a85d6c80a10bf3aa7090fecd5986d9224f1ad5360965e1759066b62657f7858a7f21f98b36986a30543e09a1e3062190402ab4e53530de5258c78000a2d28b034c9d7a008d07ea9fc3b96fae30a0198a592b67b8340c834cc88472d17ae4241a04a3dfa3faba04dba026a5e793338e501a421380e46aafefb162d475ace07ccea0d7c4959a90731e40c019377da4', 900000, 1797822852308, NULL);
INSERT INTO public.spent_evidence VALUES ('\x8826883db271de5dd2bb4b4e3c89d9236713e65d3b6e0e5edc804ea1549cb281', 1797824652308);
INSERT INTO public.throttle_known_pairs VALUES ('4813494d137e1631bba301d5acab6e7bb7aa74ce1185d456565ef51d737677b2 127.0.0.1', 1805598852308);
INSERT INTO public.throttle_known_pairs VALUES ('fdee430d40bd57deeac186cd9790033d0f06f909a8806e7ce6e717ab7c7d5029 127.0.0.1', 1805598852308);
INSERT INTO public.user_groups VALUES ('01a29697-acd4-7016-881c-01ac54498d5b', 'staff', 'staff', NULL, 1797822852308);
INSERT INTO public.users VALUES ('01a29697-acd4-7008-a16a-3f58ba4f3e89', 'root', 'root', NULL, NULL, 0, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$R1C91GNE8WRdr+0nXZek5g$fpD8jqIwmVU90eu43UmFl0m9Ww9dG/y6Zxe84J/1dbw', NULL, NULL, 1797822852308);
INSERT INTO public.users VALUES ('01a29697-acd4-700f-8403-a1e7b7ed7276', 'ada', 'ada', 'ada@example.com', 'ada@example.com', 1, NULL, 'O''Brien "Ö" \', NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$ExCDzbizRGTUQNad5E7nBw$xXFfxD0jeUcRSGuEpCkIeXL9rXcoMac+/NyEh4pAw6c', 'ENC:v2:72bb1d20729dab45c7eefffbb1d88b8ee59e7a9d114c094f9932c44b9366e992903e6edac954ba565857863211afbde1', 59927428, 1797822852308);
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
