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
    withdrawn bigint DEFAULT 0 NOT NULL,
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
    expires_at bigint NOT NULL,
    maker_scopes text,
    maker_token_id text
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
    expires_at bigint,
    two_factor bigint DEFAULT 0 NOT NULL,
    maker_id text
);
CREATE TABLE public.app_codes (
    id text NOT NULL,
    session_id text NOT NULL,
    app text NOT NULL,
    secret_hash bytea NOT NULL,
    browser text NOT NULL,
    return_to text NOT NULL,
    expires_at bigint NOT NULL,
    host text
);
CREATE TABLE public.app_cookies (
    id text NOT NULL,
    session_id text NOT NULL,
    app text NOT NULL,
    secret_hash bytea NOT NULL,
    host text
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
    detail text,
    reference text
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
    expires_at bigint NOT NULL,
    acr text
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
    seq bigint NOT NULL,
    checksum bigint DEFAULT 0 NOT NULL
);
CREATE TABLE public.changes (
    seq bigint NOT NULL,
    subjects text NOT NULL,
    expires_at bigint NOT NULL,
    nonce bigint DEFAULT 0 NOT NULL
);
CREATE TABLE public.client_sign_ins (
    id text NOT NULL,
    client_id text NOT NULL,
    user_id text,
    session_id text,
    sub text NOT NULL,
    sid text,
    state text NOT NULL,
    attempts bigint NOT NULL,
    due_at bigint NOT NULL,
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
    expires_at bigint,
    admission text,
    title text,
    icon text,
    url text,
    unverified_email bigint DEFAULT 0 NOT NULL,
    options text,
    sends_pkce bigint DEFAULT 0 NOT NULL,
    withdrawn bigint DEFAULT 0 NOT NULL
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
    user_id text,
    key_id text,
    client_id text,
    service_id text,
    maker_scopes text,
    maker_token_id text,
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
    asked_at bigint NOT NULL,
    withdrawn bigint DEFAULT 0 NOT NULL
);
CREATE TABLE public.invites (
    id text NOT NULL,
    secret_hash bytea NOT NULL,
    user_id text,
    key_id text,
    client_id text,
    service_id text,
    created_at bigint NOT NULL,
    expires_at bigint NOT NULL,
    maker_scopes text,
    maker_token_id text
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
    read_only bigint NOT NULL,
    withdrawn_permissions text,
    in_permissions_file bigint DEFAULT 0 NOT NULL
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
    signed_in_at bigint,
    extender_token_id text,
    suspended bigint DEFAULT 0 NOT NULL,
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
    expires_at bigint,
    published_until bigint
);
CREATE TABLE public.spent_assertions (
    digest bytea NOT NULL,
    expires_at bigint NOT NULL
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
CREATE TABLE public.withdrawn_grants (
    id text NOT NULL,
    user_id text NOT NULL,
    realm text NOT NULL,
    role text NOT NULL
);
CREATE TABLE public.withdrawn_members (
    user_id text NOT NULL,
    realm text NOT NULL,
    group_id text NOT NULL
);
CREATE TABLE public.withdrawn_realms (
    id text NOT NULL
);
INSERT INTO public.access_keys VALUES ('01a2aa03-bf04-7000-9073-2692e684870d', 'project', 'lab', 'main', 'viewer', '$argon2id$v=19$m=19456,t=2,p=1$lJ/jHf5dfOsL61tp8KGBQQ$8tpYrNyRJvfW5udz7UQuBWF8IA6reiKB8/PtqHz/uTw', 1798148701954, 0);
INSERT INTO public.account_links VALUES ('\x58902591cd04edfbdc4aa40d7c62d087941de10e1f09d9542191cdc2fa397bca', '01a2aa03-c4c8-7000-b9fe-05b5a199fa61', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, NULL, NULL, 'reset', NULL, 1798235106664, 'all:write', NULL);
INSERT INTO public.account_links VALUES ('\x4a587149de61c9f8b62ee39e286f543f71529061c47833c120a27e76aebfba33', '01a2aa03-c45a-7000-a7de-1863190083ad', NULL, NULL, NULL, NULL, 'verify_email', 'pat@example.com', 1798152306694, NULL, NULL);
INSERT INTO public.api_tokens VALUES ('01a2aa03-bff8-7000-a284-66c9819f518b', '01a2aa03-be45-7000-822f-9a90ca31aa7b', '01a2aa03-bf7f-7000-91e8-401f6f84d616', 'test', 'wiki:read', '\xde1681d1cc12b927073d0ab40be15b1b267bf0e31b419648ffb1e3612875e7e3', 1798148702201, NULL, 1805924702080, 0, NULL);
INSERT INTO public.api_tokens VALUES ('01a2aa03-bf7f-7000-91e8-401f6f84d616', '01a2aa03-be45-7000-822f-9a90ca31aa7b', NULL, 'test', 'all:write', '\xf723a3a8611c571f5d7a34272a23cc23558681737816b74f549f590b6888392f', 1798148702080, 1798148703164, 1805924702080, 0, NULL);
INSERT INTO public.api_tokens VALUES ('01a2aa03-c2b0-7000-af87-39fc431a3dcc', '01a2aa03-c2a8-7000-8209-a564f8ecc2be', NULL, 'test', 'all:write', '\xd2d1842a2075f4a12b123faabac397997e16c9b0a61f157732356859283375ab', 1798148702897, 1798148703164, 1805924702897, 0, '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6');
INSERT INTO public.app_codes VALUES ('01a2aa03-d2a1-7000-84fa-6be506ad33f6', '01a2aa03-d282-7000-ab7d-320ebe8b90a3', 'docs', '\x571dc7ef771659e933bd0e5546d2bebd9031911a55daef85d6be35a87578755c', 'jrWDL8noYUeMlj5tXrFzRLbOWUGJCMVEOvhzsEAYKOE', 'http://docs.test/page?a=1', 1798148766977, 'docs.test');
INSERT INTO public.app_cookies VALUES ('01a2aa03-d297-7000-b9e1-3a885df5ab15', '01a2aa03-d282-7000-ab7d-320ebe8b90a3', 'wiki', '\x3e75023dc3e4c8491bdfc6a3d684035a0911a1710bff03911743a071cc2d5994', 'wiki.test');
INSERT INTO public.apps VALUES ('blog', 'default', '{"name":"blog","url":"http://blog.test","routes":[{"path":"/feed","public":true}]}');
INSERT INTO public.audit VALUES ('01a2aa03-bba6-7000-a984-e01dabf8e1f4', 1798148701090, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'role.declare', 'role:admin', 'success', '* narthex:*', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-bba8-7000-8f0e-b22ed11beb6d', 1798148701090, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'role.declare', 'role:operator', 'success', '*', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-bba8-7001-ab7d-54c6cfc7d8f3', 1798148701090, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'role.declare', 'role:viewer', 'success', '*:read', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-bbb0-7000-902c-f469370a89ff', 1798148701090, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'realm.declare', 'realm:old', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2aa03-bbc8-7000-ab40-91c797c627ca', 1798148701122, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'signing_key.create', NULL, 'success', 'ES256 key 01a2aa03-bbc7-7000-998a-7d9d34c3a289', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-bc9b-7000-8f17-15fcf2c9f305', 1798148701328, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, NULL, '', '127.0.0.1', 'user.register', 'user:01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', 'success', 'the first user', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-bcc7-7000-b1c8-b6b2271c83d9', 1798148701377, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'auth.login', 'user:01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2aa03-bd12-7000-a64a-71b82947e497', 1798148701451, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'user.create', 'user:01a2aa03-bd0a-7000-aa6c-ec29700f9545', 'success', 'gus with viewer globally', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-bd3d-7000-8e7a-a5b5bfeb8fcd', 1798148701497, NULL, NULL, 'gus', '01a2aa03-bd0a-7000-aa6c-ec29700f9545', NULL, '01a2aa03-bd3c-7000-8345-4b941a6dfaf4', '', '127.0.0.1', 'auth.login', 'user:01a2aa03-bd0a-7000-aa6c-ec29700f9545', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2aa03-bd4b-7000-a635-80a70b82d482', 1798148701513, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'group.import', 'group:01a2aa03-bd4a-7000-913b-bd1b6d78ff70', 'success', 'veterans', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-bd5d-7000-b036-2ff9fde8c124', 1798148701513, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'user.import', 'user:01a2aa03-bd0a-7000-aa6c-ec29700f9545', 'success', 'gus, group veterans, 1 of old', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-bd69-7000-bcba-6a380ec0fd6c', 1798148701513, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'import', NULL, 'success', '{"users":{"created":0,"updated":1,"unchanged":0},"groups":{"created":1,"updated":0,"unchanged":0},"roles":{"created":0,"updated":0,"unchanged":0},"projects":{"created":0,"updated":0,"unchanged":0},"grants":{"created":0,"updated":0,"unchanged":0}}', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-bd8f-7000-a9a3-702d83287b45', 1798148701574, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'realm.withdraw', 'realm:old', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2aa03-be14-7000-8ff1-0001a18af6c6', 1798148701709, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'role.create', 'role:ada', 'success', 'wiki:read', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-be4a-7000-b959-8a269375c4ac', 1798148701766, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'user.create', 'user:01a2aa03-be45-7000-822f-9a90ca31aa7b', 'success', 'ada with ada globally', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-be71-7001-99b0-d991a38dee01', 1798148701807, NULL, NULL, 'ada', '01a2aa03-be45-7000-822f-9a90ca31aa7b', NULL, '01a2aa03-be71-7000-884c-8c11ceb62c1b', '', '127.0.0.1', 'auth.login', 'user:01a2aa03-be45-7000-822f-9a90ca31aa7b', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2aa03-be83-7000-8d88-bd78ad0a4f3f', 1798148701818, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'user.update', 'user:01a2aa03-be45-7000-822f-9a90ca31aa7b', 'success', 'email; family_name', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-be8b-7000-876e-83479fb350c4', 1798148701833, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'group.create', 'group:01a2aa03-be88-7000-8473-f9e287a9c4ad', 'success', 'staff', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-be97-7000-aad7-f4b835a090a7', 1798148701839, '01a2aa03-bb8d-7000-9e60-93e3e7baa747', 'default', 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'grant.create', 'group:01a2aa03-be88-7000-8473-f9e287a9c4ad', 'success', 'viewer on tag gpu in project default', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-bea2-7000-a60a-3c4742a7b4ed', 1798148701853, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'group.add_member', 'user:01a2aa03-be45-7000-822f-9a90ca31aa7b', 'success', 'group staff (01a2aa03-be88-7000-8473-f9e287a9c4ad)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-beb5-7000-9006-ca71069ab4d4', 1798148701864, '01a2aa03-bb8d-7000-9e60-93e3e7baa747', 'default', 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'app.create', 'app:blog', 'success', '{"name":"blog","url":"http://blog.test","routes":[{"path":"/feed","public":true}]}', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-bec1-7000-b5b7-ceeebdcc3a0a', 1798148701885, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'realm.create', 'realm:corp', 'success', '{"id":"corp","kind":"ldap","server":"ldaps://127.0.0.1:1","user_search_base":"dc=test"}', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-bed0-7000-95d0-9f502370bfb1', 1798148701894, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'user.import', 'user:01a2aa03-be45-7000-822f-9a90ca31aa7b', 'success', 'ada, 7 of corp', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-bed3-7000-81ed-953e37f716ee', 1798148701894, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'import', NULL, 'success', '{"users":{"created":0,"updated":1,"unchanged":0},"groups":{"created":0,"updated":0,"unchanged":0},"roles":{"created":0,"updated":0,"unchanged":0},"projects":{"created":0,"updated":0,"unchanged":0},"grants":{"created":0,"updated":0,"unchanged":0}}', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-bedf-7000-a316-9b28340eb27f', 1798148701913, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'settings.update', NULL, 'success', '{"default_roles":["viewer"]}', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-bee7-7000-9b31-2e7ab25c1d3a', 1798148701923, '01a2aa03-bee4-7000-8d9e-b57e25fde2da', 'lab', 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'project.create', 'project:lab', 'success', 'closed', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-bf06-7000-86f5-48e9025844e0', 1798148701954, '01a2aa03-bee4-7000-8d9e-b57e25fde2da', 'lab', 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'project.add_key', 'project:lab', 'success', 'main as viewer', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-bf2c-7000-a6df-5f628cbf13ee', 1798148701993, NULL, NULL, 'ada', '01a2aa03-be45-7000-822f-9a90ca31aa7b', NULL, '01a2aa03-bf2b-7000-a529-9ca46cc195f0', '', '127.0.0.1', 'auth.login', 'user:01a2aa03-be45-7000-822f-9a90ca31aa7b', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2aa03-bf3a-7000-bdc1-77b23440b5be', 1798148702004, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'client.create', 'client:01a2aa03-bf37-7000-8058-fa2b4085555b', 'success', '{"id":"01a2aa03-bf37-7000-8058-fa2b4085555b","client_id":"tv","name":"tv","source":"api","public":false,"redirect_uris":["https://client.test/callback"],"post_logout_redirect_uris":[],"grant_types":["authorization_code","refresh_token"],"scopes":[],"require":null,"roles":[],"pkce":false,"sends_pkce":false,"jwks":null,"jwks_uri":null,"audience":null,"access_ttl":null,"refresh_ttl":null,"access_token_algorithm":null,"claims":{},"backchannel_logout_uri":null,"id_token_algorithm":"ES256","asks_consent":true,"unverified_email":false,"allow":null,"two_factor":false,"networks":null,"title":null,"icon":null,"url":null,"created_at":"2026-12-24T21:45:02.004Z","expires_at":null}', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-bf3f-7000-9444-90bae9025603', 1798148702012, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'signing_key.create', NULL, 'success', 'ES256 key 01a2aa03-bf3e-7000-afc0-06a1900709d4', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-bf52-7000-a189-9208fd8375a2', 1798148702031, NULL, NULL, 'ada', '01a2aa03-be45-7000-822f-9a90ca31aa7b', NULL, '01a2aa03-bf2b-7000-a529-9ca46cc195f0', '', '127.0.0.1', 'oauth.authorize', 'client:01a2aa03-bf37-7000-8058-fa2b4085555b', 'success', 'tv for userinfo: openid offline_access', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-bf70-7000-a48b-4dcd3ed979bb', 1798148702060, NULL, NULL, 'ada', '01a2aa03-be45-7000-822f-9a90ca31aa7b', NULL, '01a2aa03-bf2b-7000-a529-9ca46cc195f0', '', '127.0.0.1', 'oauth.authorize', 'client:01a2aa03-bf37-7000-8058-fa2b4085555b', 'success', 'tv for app:wiki: wiki:read', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-bf83-7000-a7da-199787740e22', 1798148702080, NULL, NULL, 'ada', '01a2aa03-be45-7000-822f-9a90ca31aa7b', NULL, '01a2aa03-be71-7000-884c-8c11ceb62c1b', '', '127.0.0.1', 'token.create', 'token:01a2aa03-bf7f-7000-91e8-401f6f84d616', 'success', 'test for ada: all:write', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-bfa4-7000-8663-9f54fc584b0a', 1798148702109, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'token.revoke', 'token:01a2aa03-bf88-7000-b6a1-931d72c62e4a', 'success', 'test of root', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-bfd5-7000-b018-f1a91b449bb0', 1798148702160, NULL, NULL, 'ada', '01a2aa03-be45-7000-822f-9a90ca31aa7b', NULL, '01a2aa03-be71-7000-884c-8c11ceb62c1b', '', '127.0.0.1', 'totp.enroll', 'user:01a2aa03-be45-7000-822f-9a90ca31aa7b', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c02c-7000-a4ca-91cff0695ba9', 1798148702246, '01a2aa03-bb8d-7000-9e60-93e3e7baa747', 'default', 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'enrollment_token.create', 'enrollment_token:01a2aa03-c006-7000-a297-1536000e4a7d', 'success', 'test with viewer globally', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c078-7000-8b02-8111b9f7727a', 1798148702325, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'pki.create', NULL, 'success', 'Narthex CA 01a2aa03-c077-7000-94ad-4efddeae9984', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c08e-7000-bb70-d17f7d3a0d66', 1798148702346, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'invite.create', 'invite:01a2aa03-c089-7000-950c-2f7feb843a71', 'success', 'no grants', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c0e6-7000-85f9-0de2c2acf68b', 1798148702433, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'user.create', 'user:01a2aa03-c0e0-7000-bd14-7b7a068f4c74', 'success', 'eve with operator globally', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c11f-7000-b614-962771e65b0e', 1798148702489, NULL, NULL, 'eve', '01a2aa03-c0e0-7000-bd14-7b7a068f4c74', NULL, '01a2aa03-c10d-7000-941b-cddbe4fff472', '', '127.0.0.1', 'user.update', 'user:01a2aa03-c0e0-7000-bd14-7b7a068f4c74', 'success', 'email', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c186-7001-8958-4334d5cba024', 1798148702595, NULL, NULL, 'boss', '01a2aa03-c157-7000-b9ba-f56635e2369a', NULL, '01a2aa03-c186-7000-897d-5da12fa607f5', '', '127.0.0.1', 'auth.login', 'user:01a2aa03-c157-7000-b9ba-f56635e2369a', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c1d6-7000-9d79-64ad7f33dd5f', 1798148702673, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'user.create', 'user:01a2aa03-c1d0-7000-b90c-c6b27a56844a', 'success', 'kim with operator globally', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c207-7000-bfbc-d681a8ed4483', 1798148702721, NULL, NULL, 'kim', '01a2aa03-c1d0-7000-b90c-c6b27a56844a', NULL, '01a2aa03-c1f7-7000-8d56-aa71a8498234', '', '127.0.0.1', 'user.update', 'user:01a2aa03-c1d0-7000-b90c-c6b27a56844a', 'success', 'email', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c267-7000-be5b-08cc1ffc5159', 1798148702820, NULL, NULL, 'chef', '01a2aa03-c238-7000-ba5d-cb5485fb2e41', NULL, '01a2aa03-c266-7000-85db-4b0d5b03d8c2', '', '127.0.0.1', 'auth.login', 'user:01a2aa03-c238-7000-ba5d-cb5485fb2e41', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c2a0-7001-bab3-477b5ec9f250', 1798148702877, NULL, NULL, 'boss', '01a2aa03-c157-7000-b9ba-f56635e2369a', NULL, '01a2aa03-c2a0-7000-a98a-9bbb5408fcb2', '', '127.0.0.1', 'auth.login', 'user:01a2aa03-c157-7000-b9ba-f56635e2369a', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c2b3-7000-963e-63e5ba2ef65b', 1798148702897, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'token.create', 'token:01a2aa03-c2b0-7000-af87-39fc431a3dcc', 'success', 'test for batch: all:write', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c2f0-7000-b651-58ad711ffbb9', 1798148702957, NULL, NULL, 'kim', '01a2aa03-c1d0-7000-b90c-c6b27a56844a', NULL, '01a2aa03-c2e4-7000-9b12-daa70f5a0718', '', '127.0.0.1', 'auth.login_from_page', 'user:01a2aa03-c1d0-7000-b90c-c6b27a56844a', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c348-7000-bee6-e99ea320b20c', 1798148703039, '01a2aa03-bb8d-7000-9e60-93e3e7baa747', 'default', NULL, NULL, NULL, NULL, '', '127.0.0.1', 'service.enroll', 'service:01a2aa03-c345-7000-91ca-18b4e1115242', 'success', 'worker-1, by the token test', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c36d-7000-b072-1e16a866bcc1', 1798148703078, '01a2aa03-bb8d-7000-9e60-93e3e7baa747', 'default', 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'service.remove', 'service:01a2aa03-c345-7000-91ca-18b4e1115242', 'success', 'worker-1 []', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c3a7-7000-a982-2601e69736e0', 1798148703135, '01a2aa03-bee4-7000-8d9e-b57e25fde2da', 'lab', 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'grant.create', 'invite:01a2aa03-c39e-7000-b1c4-61fabeedf764', 'success', 'viewer in project lab', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c3a8-7000-888a-5c3154f55aeb', 1798148703135, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'invite.create', 'invite:01a2aa03-c39e-7000-b1c4-61fabeedf764', 'success', 'operator globally, viewer in project lab', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c413-7000-b29f-05fa822217e2', 1798148703241, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'signing_key.rotate', NULL, 'success', 'ES256 key 01a2aa03-c40f-7000-bb5a-145e880e63c2', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c460-7000-b606-d67fca32fd54', 1798148703323, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'user.create', 'user:01a2aa03-c45a-7000-a7de-1863190083ad', 'success', 'pat with viewer globally', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c4cc-7000-a4f0-3de9b6599781', 1798148703433, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'user.create', 'user:01a2aa03-c4c8-7000-b9fe-05b5a199fa61', 'success', 'rex with no grants', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c535-7000-827d-fd28793c6108', 1798148703538, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'user.create', 'user:01a2aa03-c531-7000-a11b-7d27534786eb', 'success', 'lou with no grants', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c58e-7000-9b1c-b5d3c912fe76', 1798148703622, NULL, NULL, 'lou', '01a2aa03-c531-7000-a11b-7d27534786eb', NULL, '01a2aa03-c58c-7000-a4b3-89c1c5607c0b', '', '192.0.2.1', 'auth.login', 'user:01a2aa03-c531-7000-a11b-7d27534786eb', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c5f6-7000-a25a-707620f0bccb', 1798148703732, NULL, NULL, 'max', '01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', NULL, '01a2aa03-c5f5-7000-80bf-10c127dae548', '', '127.0.0.1', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c645-7000-9009-75873ece5044', 1798148703808, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.1', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c680-7000-a726-80c000bdf948', 1798148703868, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.2', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c6b9-7000-915f-9363ee6149df', 1798148703926, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.3', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c70b-7000-aa68-297aac085108', 1798148704007, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.4', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c753-7000-ac8a-116b4afaa55d', 1798148704079, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.5', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-bf5b-7000-9def-c766b581d775', 1798148702039, NULL, NULL, 'ada', '01a2aa03-be45-7000-822f-9a90ca31aa7b', NULL, '01a2aa03-bf5a-7000-817f-f1f507d95afd', '', '127.0.0.1', 'oauth.token', 'client:01a2aa03-bf37-7000-8058-fa2b4085555b', 'success', 'tv by authorization_code: openid offline_access', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-bf79-7000-9b1c-da379cb87c43', 1798148702070, NULL, NULL, 'ada', '01a2aa03-be45-7000-822f-9a90ca31aa7b', NULL, '01a2aa03-bf78-7000-a83b-475a1ed7b8d4', '', '127.0.0.1', 'oauth.token', 'client:01a2aa03-bf37-7000-8058-fa2b4085555b', 'success', 'tv by authorization_code: wiki:read', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-bf8c-7000-ab24-6970af454461', 1798148702089, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'token.create', 'token:01a2aa03-bf88-7000-b6a1-931d72c62e4a', 'success', 'test for root: all:write', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-bfb7-7000-a7e8-a0d0bca5147f', 1798148702128, NULL, NULL, 'ada', '01a2aa03-be45-7000-822f-9a90ca31aa7b', NULL, '01a2aa03-be71-7000-884c-8c11ceb62c1b', '', '127.0.0.1', 'passkey.add', 'user:01a2aa03-be45-7000-822f-9a90ca31aa7b', 'success', 'Laptop', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-bfeb-7000-981a-cf158b5f902c', 1798148702180, NULL, NULL, 'ada', '01a2aa03-be45-7000-822f-9a90ca31aa7b', NULL, '01a2aa03-be71-7000-884c-8c11ceb62c1b', '', '127.0.0.1', 'totp.recovery_codes', 'user:01a2aa03-be45-7000-822f-9a90ca31aa7b', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2aa03-bffc-7000-a4b5-819647c74927', 1798148702201, NULL, NULL, 'ada', '01a2aa03-be45-7000-822f-9a90ca31aa7b', NULL, NULL, '', '127.0.0.1', 'token.create', 'token:01a2aa03-bff8-7000-a284-66c9819f518b', 'success', 'test for ada: wiki:read', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c05d-7000-96f9-33523fddd6d3', 1798148702291, '01a2aa03-bb8d-7000-9e60-93e3e7baa747', 'default', NULL, NULL, NULL, NULL, '', '127.0.0.1', 'service.enroll', 'service:01a2aa03-c05a-7000-8413-2ca3b82d728f', 'success', 'worker-1, by the token test', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c085-7000-a4d5-ea18b3b80a86', 1798148702334, '01a2aa03-bb8d-7000-9e60-93e3e7baa747', 'default', 'service:01a2aa03-c05a-7000-8413-2ca3b82d728f', '01a2aa03-c05a-7000-8413-2ca3b82d728f', NULL, NULL, '', '127.0.0.1', 'service.certify', 'service:01a2aa03-c05a-7000-8413-2ca3b82d728f', 'success', 'serial 5d6988ad5e23451c30611ab44baf3d5e, until 2026-12-31T21:45:02.000Z', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c093-7000-bc6f-bc9bd67b6b56', 1798148702354, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'export', NULL, 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c10e-7000-aa42-66438237c331', 1798148702475, NULL, NULL, 'eve', '01a2aa03-c0e0-7000-bd14-7b7a068f4c74', NULL, '01a2aa03-c10d-7000-941b-cddbe4fff472', '', '127.0.0.1', 'auth.login', 'user:01a2aa03-c0e0-7000-bd14-7b7a068f4c74', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c15d-7000-ab17-6f2b55fe24ed', 1798148702553, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'user.create', 'user:01a2aa03-c157-7000-b9ba-f56635e2369a', 'success', 'boss with operator globally', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c198-7000-9352-3a509528f210', 1798148702607, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'user.update', 'user:01a2aa03-c157-7000-b9ba-f56635e2369a', 'success', 'email', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c1f8-7000-82c5-3024631efe77', 1798148702709, NULL, NULL, 'kim', '01a2aa03-c1d0-7000-b90c-c6b27a56844a', NULL, '01a2aa03-c1f7-7000-8d56-aa71a8498234', '', '127.0.0.1', 'auth.login', 'user:01a2aa03-c1d0-7000-b90c-c6b27a56844a', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c23f-7000-bc7a-3156ae4b1c65', 1798148702778, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'user.create', 'user:01a2aa03-c238-7000-ba5d-cb5485fb2e41', 'success', 'chef with operator globally', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c277-7000-87e1-9cb4cdebd93a', 1798148702832, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'user.update', 'user:01a2aa03-c238-7000-ba5d-cb5485fb2e41', 'success', 'email', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c2ac-7000-a428-1ae90ecee0ef', 1798148702889, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'user.create', 'user:01a2aa03-c2a8-7000-8209-a564f8ecc2be', 'success', 'batch with no grants', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c2e4-7001-8c5f-6e44870aeebf', 1798148702945, NULL, NULL, 'kim', '01a2aa03-c1d0-7000-b90c-c6b27a56844a', NULL, '01a2aa03-c2e4-7000-9b12-daa70f5a0718', '', '127.0.0.1', 'auth.login', 'user:01a2aa03-c1d0-7000-b90c-c6b27a56844a', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c319-7000-b7b1-bb1ebac8d05a', 1798148702994, '01a2aa03-bb8d-7000-9e60-93e3e7baa747', 'default', 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'enrollment_token.create', 'enrollment_token:01a2aa03-c2f4-7000-9465-84d4becfa74f', 'success', 'test with viewer globally', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c360-7000-be19-35bfbd0de285', 1798148703069, '01a2aa03-bb8d-7000-9e60-93e3e7baa747', 'default', 'service:01a2aa03-c345-7000-91ca-18b4e1115242', '01a2aa03-c345-7000-91ca-18b4e1115242', NULL, NULL, '', '127.0.0.1', 'service.certify', 'service:01a2aa03-c345-7000-91ca-18b4e1115242', 'success', 'serial 768ec073d35239eba53ef86552a5e932, until 2026-12-31T21:45:03.000Z', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c398-7000-a717-f44e34433a9f', 1798148703120, '01a2aa03-bb8d-7000-9e60-93e3e7baa747', 'default', 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'grant.create', 'enrollment_token:01a2aa03-c372-7000-89d1-d2710e11a9df', 'success', 'viewer in project lab', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c39b-7000-bbdc-0dbe71564dff', 1798148703120, '01a2aa03-bb8d-7000-9e60-93e3e7baa747', 'default', 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'enrollment_token.create', 'enrollment_token:01a2aa03-c372-7000-89d1-d2710e11a9df', 'success', 'test with operator globally, viewer in project lab', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c3b6-7000-926c-0c6e994d423a', 1798148703155, NULL, NULL, 'batch', '01a2aa03-c2a8-7000-8209-a564f8ecc2be', NULL, NULL, '', '127.0.0.1', 'token.extend', 'user:01a2aa03-c157-7000-b9ba-f56635e2369a', 'success', 'wiki:read', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c3c6-7000-af52-4daada8c59c7', 1798148703168, '01a2aa03-bb8d-7000-9e60-93e3e7baa747', 'default', NULL, NULL, NULL, NULL, '', '127.0.0.1', 'service.enroll', 'service:01a2aa03-c3c4-7000-99ec-8f6163710f71', 'success', 'worker-1, waiting for approval', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c405-7000-8133-a25c92ff1cf9', 1798148703234, NULL, NULL, 'boss', '01a2aa03-c157-7000-b9ba-f56635e2369a', NULL, '01a2aa03-c404-7000-8a05-6d774a624771', '', '127.0.0.1', 'auth.login', 'user:01a2aa03-c157-7000-b9ba-f56635e2369a', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c420-7000-afa6-baed2be86fd4', 1798148703259, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'pki.rotate', NULL, 'success', 'Narthex CA 01a2aa03-c41c-7000-94d2-2742a019a453', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c488-7000-8587-b3cae168ae11', 1798148703365, NULL, NULL, 'pat', '01a2aa03-c45a-7000-a7de-1863190083ad', NULL, '01a2aa03-c487-7000-ac3f-0fa1a49ba472', '', '127.0.0.1', 'auth.login', 'user:01a2aa03-c45a-7000-a7de-1863190083ad', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c4f4-7000-9c21-e060ddda2a12', 1798148703473, NULL, NULL, 'rex', '01a2aa03-c4c8-7000-b9fe-05b5a199fa61', NULL, '01a2aa03-c4f3-7000-aed5-cf10ce007b24', '', '127.0.0.1', 'auth.login', 'user:01a2aa03-c4c8-7000-b9fe-05b5a199fa61', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c55c-7001-b9eb-ff57d40a3ddd', 1798148703578, NULL, NULL, 'lou', '01a2aa03-c531-7000-a11b-7d27534786eb', NULL, '01a2aa03-c55c-7000-99df-4828944fd87b', '', '127.0.0.1', 'auth.login', 'user:01a2aa03-c531-7000-a11b-7d27534786eb', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c5cf-7000-bf63-3be77c99988d', 1798148703692, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'user.create', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'success', 'max with no grants', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c624-7001-9bc8-cee6c4155e48', 1798148703778, NULL, NULL, 'max', '01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', NULL, '01a2aa03-c624-7000-8a34-30af9f7d710f', '', '192.0.2.1', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c662-7001-a296-46ffb14fbbc4', 1798148703839, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.1', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c69c-7000-9c7e-736e76a9a183', 1798148703896, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.2', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c6e1-7000-a42d-35878bf784ff', 1798148703965, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.3', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c72c-7000-aae8-0818874e31b6', 1798148704040, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.4', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c77b-7001-991f-813b307aea71', 1798148704120, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.5', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c7cf-7000-ae69-080712728bd0', 1798148704203, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.6', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c825-7001-b5a6-2ee656777d69', 1798148704290, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.7', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c879-7000-b208-d187100289db', 1798148704373, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.8', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c8ce-7000-8cf2-64413f1b340a', 1798148704458, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.9', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c926-7000-a778-3bf4c4143175', 1798148704546, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.10', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c97c-7000-8674-759e6b44968f', 1798148704632, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.11', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c9ba-7000-8dd9-8fa4f84bc09e', 1798148704694, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.12', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c9f9-7000-a2fe-70b21b5d8f6b', 1798148704757, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.13', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-ca42-7000-91e8-f811c8595b3e', 1798148704831, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.14', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-ca85-7000-b131-38361c551496', 1798148704897, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.15', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-cac4-7000-a166-a0e872d9dd1a', 1798148704961, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.16', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-cb13-7001-a5e4-80cf1364ca7f', 1798148705040, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.17', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-cb63-7000-ab54-2c26b2e5bf04', 1798148705119, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.18', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-cbd9-7000-b49e-4cc2ef6fa08f', 1798148705237, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.20', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-cc25-7001-a572-53e710eb3c3a', 1798148705314, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.21', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-cc74-7000-886f-b70f8931f1e6', 1798148705392, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.22', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-ccc0-7001-a557-c483aa6260fb', 1798148705469, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.23', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-cd0a-7000-b811-c0e74f8f7492', 1798148705542, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.24', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-cd57-7001-aacc-2e5063682bf5', 1798148705620, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.25', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-d048-7000-8f56-01de14c621aa', 1798148706372, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'realm.create', 'realm:sso', 'success', '{"id":"sso","kind":"oidc","issuer_url":"http://127.0.0.1:11007/","client_id":"narthex"}', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-d16c-7000-b27e-a51038e4ba81', 1798148706664, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'user.reset_link', 'user:01a2aa03-c4c8-7000-b9fe-05b5a199fa61', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2aa03-d189-7000-bb79-2c761e19821d', 1798148706694, NULL, NULL, 'pat', '01a2aa03-c45a-7000-a7de-1863190083ad', NULL, '01a2aa03-c487-7000-ac3f-0fa1a49ba472', '', '127.0.0.1', 'user.send_verification', 'user:01a2aa03-c45a-7000-a7de-1863190083ad', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2aa03-d20f-7001-b63e-1bdce12ad76a', 1798148706823, NULL, NULL, 'pat', '01a2aa03-c45a-7000-a7de-1863190083ad', NULL, '01a2aa03-d20f-7000-938d-e91e65a8805b', '', '127.0.0.1', 'auth.login', 'user:01a2aa03-c45a-7000-a7de-1863190083ad', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2aa03-d238-7000-9e4c-6bdc5f659705', 1798148706870, NULL, NULL, 'client:kiosk', '01a2aa03-d219-7000-b91a-9f4a295c72c6', NULL, NULL, '', '127.0.0.1', 'oauth.revoke', 'token:01a2aa03-d22f-7000-be2a-a104a25bd4c7', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2aa03-d283-7000-a963-c6ca8eb2146d', 1798148706944, NULL, NULL, 'pat', '01a2aa03-c45a-7000-a7de-1863190083ad', NULL, '01a2aa03-d282-7000-ab7d-320ebe8b90a3', '', '127.0.0.1', 'auth.login', 'user:01a2aa03-c45a-7000-a7de-1863190083ad', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2aa03-d2a8-7000-b7b6-3b45725ac753', 1798148706981, NULL, NULL, 'pat', '01a2aa03-c45a-7000-a7de-1863190083ad', NULL, '01a2aa03-d282-7000-ab7d-320ebe8b90a3', '', '127.0.0.1', 'oauth.authorize', 'client:01a2aa03-d219-7000-b91a-9f4a295c72c6', 'success', 'kiosk for userinfo: openid', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-d2b4-7000-b7cd-e42fa5ec804f', 1798148706994, NULL, NULL, 'pat', '01a2aa03-c45a-7000-a7de-1863190083ad', NULL, '01a2aa03-c487-7000-ac3f-0fa1a49ba472', '', '127.0.0.1', 'token.one_time', 'user:01a2aa03-c45a-7000-a7de-1863190083ad', 'success', 'wiki:read', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-d2df-7001-99a2-7e5998f8680c', 1798148707036, NULL, NULL, NULL, NULL, NULL, NULL, '', '192.0.2.3', 'auth.login', 'user:01a2aa03-c531-7000-a11b-7d27534786eb', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-d32f-7000-b7ae-27184bb8f197', 1798148707115, NULL, NULL, NULL, NULL, NULL, NULL, '', '192.0.2.3', 'auth.login', 'user:01a2aa03-c531-7000-a11b-7d27534786eb', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c7a3-7000-81dd-f4614089b0e5', 1798148704159, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.6', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c7fc-7000-a64e-1335fa30805c', 1798148704248, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.7', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c84f-7000-8678-7aac068744e5', 1798148704331, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.8', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c8a3-7001-9676-f6382099d88d', 1798148704416, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.9', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c8f9-7000-bc2a-c33a469ce465', 1798148704501, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.10', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c952-7000-a976-e50f01ce05f8', 1798148704590, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.11', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c99b-7000-afa7-2137830f4624', 1798148704663, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.12', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-c9db-7000-bf8e-ba97e576fbb6', 1798148704727, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.13', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-ca1a-7000-84ad-6dad921a6018', 1798148704789, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.14', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-ca64-7000-8aff-8dc14777a021', 1798148704864, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.15', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-caa6-7000-94a7-cddf49ba44f6', 1798148704930, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.16', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-caeb-7001-acfd-4476593c8050', 1798148705000, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.17', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-cb3b-7001-a590-1ddc11330d81', 1798148705080, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.18', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-cb8a-7000-8359-3114eea732b9', 1798148705159, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.19', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-cbb3-7001-a546-61056712e409', 1798148705200, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.19', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-cbff-7001-b6a0-c2f70b40dabd', 1798148705275, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.20', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-cc4c-7000-9ae6-80f7acb4a0df', 1798148705352, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.21', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-cc99-7000-9062-2301b85de840', 1798148705430, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.22', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-cce6-7000-b366-7eede5393dfd', 1798148705506, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.23', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-cd30-7001-a8cf-5f3e80211fc8', 1798148705581, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.24', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-cd80-7000-99c6-d78a75aae886', 1798148705658, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.25', 'auth.login', 'user:01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong); locked for 300 s', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-d089-7000-a3d1-99a519729e33', 1798148706437, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'user.create', 'user:01a2aa03-d083-7000-bc9a-15929b1b32ca', 'success', 'sam with no grants', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-d14e-7000-99ae-4c65e93e2487', 1798148706636, NULL, NULL, 'sam', '01a2aa03-d083-7000-bc9a-15929b1b32ca', NULL, '01a2aa03-d14d-7000-b789-233d635809b8', '', '127.0.0.1', 'auth.login', 'user:01a2aa03-d083-7000-bc9a-15929b1b32ca', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2aa03-d178-7000-a40f-ac94855be62a', 1798148706674, NULL, NULL, 'pat', '01a2aa03-c45a-7000-a7de-1863190083ad', NULL, '01a2aa03-c487-7000-ac3f-0fa1a49ba472', '', '127.0.0.1', 'user.update', 'user:01a2aa03-c45a-7000-a7de-1863190083ad', 'success', 'email', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-d1fa-7000-a545-42a93f14a208', 1798148706801, NULL, NULL, 'pat', '01a2aa03-c45a-7000-a7de-1863190083ad', NULL, '01a2aa03-c487-7000-ac3f-0fa1a49ba472', '', '127.0.0.1', 'passkey.add', 'user:01a2aa03-c45a-7000-a7de-1863190083ad', 'success', 'Laptop', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-d220-7000-a289-84803eea1ba1', 1798148706840, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'client.create', 'client:01a2aa03-d219-7000-b91a-9f4a295c72c6', 'success', '{"id":"01a2aa03-d219-7000-b91a-9f4a295c72c6","client_id":"kiosk","name":"kiosk","source":"api","public":false,"redirect_uris":["https://client.test/callback"],"post_logout_redirect_uris":[],"grant_types":["authorization_code","client_credentials","urn:ietf:params:oauth:grant-type:device_code"],"scopes":[],"require":null,"roles":["viewer"],"pkce":false,"sends_pkce":false,"jwks":null,"jwks_uri":null,"audience":null,"access_ttl":null,"refresh_ttl":null,"access_token_algorithm":null,"claims":{},"backchannel_logout_uri":null,"id_token_algorithm":"ES256","asks_consent":false,"unverified_email":false,"allow":null,"two_factor":false,"networks":null,"title":null,"icon":null,"url":null,"created_at":"2026-12-24T21:45:06.840Z","expires_at":null}', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-d255-7000-9ab7-0055b730c064', 1798148706897, NULL, NULL, 'pat', '01a2aa03-c45a-7000-a7de-1863190083ad', NULL, '01a2aa03-c487-7000-ac3f-0fa1a49ba472', '', '127.0.0.1', 'device.approve', 'client:01a2aa03-d219-7000-b91a-9f4a295c72c6', 'success', 'kiosk for app:wiki: wiki:read, from 127.0.0.1', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-d2ae-7000-8a2a-9b0060b99bd4', 1798148706988, NULL, NULL, 'pat', '01a2aa03-c45a-7000-a7de-1863190083ad', NULL, '01a2aa03-c487-7000-ac3f-0fa1a49ba472', '', '127.0.0.1', 'token.one_time', 'user:01a2aa03-c45a-7000-a7de-1863190083ad', 'success', 'wiki:read', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-d2bc-7000-9cc7-08d9922c3b82', 1798148707001, NULL, NULL, 'pat', '01a2aa03-c45a-7000-a7de-1863190083ad', NULL, '01a2aa03-d2ac-7000-ae6e-ca459e9febe5', '', '127.0.0.1', 'token.claim', 'session:01a2aa03-d2ac-7000-ae6e-ca459e9febe5', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2aa03-d307-7001-849c-21c06e6bafbe', 1798148707076, NULL, NULL, NULL, NULL, NULL, NULL, '', '192.0.2.3', 'auth.login', 'user:01a2aa03-c531-7000-a11b-7d27534786eb', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-d355-7001-8706-c51e8f948107', 1798148707154, NULL, NULL, NULL, NULL, NULL, NULL, '', '192.0.2.3', 'auth.login', 'user:01a2aa03-c531-7000-a11b-7d27534786eb', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-d37c-7000-9022-1610cd7197fd', 1798148707192, NULL, NULL, NULL, NULL, NULL, NULL, '', '192.0.2.2', 'auth.login', 'user:01a2aa03-c531-7000-a11b-7d27534786eb', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-d3c5-7001-8928-66e217cf3016', 1798148707266, NULL, NULL, NULL, NULL, NULL, NULL, '', '192.0.2.2', 'auth.login', 'user:01a2aa03-c531-7000-a11b-7d27534786eb', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-d411-7000-95cc-6fd6e9f243cc', 1798148707340, NULL, NULL, NULL, NULL, NULL, NULL, '', '192.0.2.2', 'auth.login', 'user:01a2aa03-c531-7000-a11b-7d27534786eb', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong); locked for 5 s', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-d486-7000-9b8c-6046593dfc73', 1798148707459, NULL, NULL, 'cal', '01a2aa03-d45c-7000-b3c9-dbac513d9906', NULL, '01a2aa03-d485-7000-9cd1-f163dfe398d4', '', '127.0.0.1', 'auth.login', 'user:01a2aa03-d45c-7000-b3c9-dbac513d9906', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2aa03-d4bf-7000-8637-146cedad3bb3', 1798148707516, NULL, NULL, 'cal', '01a2aa03-d45c-7000-b3c9-dbac513d9906', NULL, '01a2aa03-d4be-7000-9e30-54f247f79f36', '', '127.0.0.1', 'auth.login', 'user:01a2aa03-d45c-7000-b3c9-dbac513d9906', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2aa03-d4d4-7001-a33e-56893a67e0f1', 1798148707535, NULL, NULL, 'cal', '01a2aa03-d45c-7000-b3c9-dbac513d9906', NULL, '01a2aa03-d4d4-7000-a0e5-747d1e222758', '', '127.0.0.1', 'oauth.token', 'client:01a2aa03-d48f-7000-8036-d39ee64d8eaf', 'success', 'chat by authorization_code: openid', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-d39f-7000-8287-1a371d0f9ce8', 1798148707228, NULL, NULL, NULL, NULL, NULL, NULL, '', '192.0.2.2', 'auth.login', 'user:01a2aa03-c531-7000-a11b-7d27534786eb', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-d3eb-7001-bcc9-5566526d1d18', 1798148707304, NULL, NULL, NULL, NULL, NULL, NULL, '', '192.0.2.2', 'auth.login', 'user:01a2aa03-c531-7000-a11b-7d27534786eb', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-d41c-7000-b744-bc726687d815', 1798148707351, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'client.create', 'client:01a2aa03-d419-7000-8793-94f9f1075384', 'success', '{"id":"01a2aa03-d419-7000-8793-94f9f1075384","client_id":"bot","name":"bot","source":"api","public":false,"redirect_uris":[],"post_logout_redirect_uris":[],"grant_types":["client_credentials"],"scopes":[],"require":null,"roles":[],"pkce":false,"sends_pkce":false,"jwks":{"keys":[{"crv":"Ed25519","kty":"OKP","x":"iojj3XQJ8ZX9UtstPLpdcspnCb8dlBIb83SIAbQPb1w"}]},"jwks_uri":null,"audience":null,"access_ttl":null,"refresh_ttl":null,"access_token_algorithm":null,"claims":{},"backchannel_logout_uri":null,"id_token_algorithm":"RS256","asks_consent":false,"unverified_email":false,"allow":null,"two_factor":false,"networks":null,"title":null,"icon":null,"url":null,"created_at":"2026-12-24T21:45:07.351Z","expires_at":null}', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-d45f-7000-aeea-3c942605046a', 1798148707421, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'user.create', 'user:01a2aa03-d45c-7000-b3c9-dbac513d9906', 'success', 'cal with no grants', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-d491-7000-b605-8c6c38343d0e', 1798148707470, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'client.create', 'client:01a2aa03-d48f-7000-8036-d39ee64d8eaf', 'success', '{"id":"01a2aa03-d48f-7000-8036-d39ee64d8eaf","client_id":"chat","name":"chat","source":"api","public":false,"redirect_uris":["https://client.test/callback"],"post_logout_redirect_uris":[],"grant_types":["authorization_code","refresh_token"],"scopes":[],"require":null,"roles":[],"pkce":false,"sends_pkce":false,"jwks":null,"jwks_uri":null,"audience":null,"access_ttl":null,"refresh_ttl":null,"access_token_algorithm":null,"claims":{},"backchannel_logout_uri":"http://127.0.0.1:1/","id_token_algorithm":"ES256","asks_consent":false,"unverified_email":false,"allow":null,"two_factor":false,"networks":null,"title":null,"icon":null,"url":null,"created_at":"2026-12-24T21:45:07.470Z","expires_at":null}', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-d4ca-7000-ab97-359309b832db', 1798148707528, NULL, NULL, 'cal', '01a2aa03-d45c-7000-b3c9-dbac513d9906', NULL, '01a2aa03-d4be-7000-9e30-54f247f79f36', '', '127.0.0.1', 'oauth.authorize', 'client:01a2aa03-d48f-7000-8036-d39ee64d8eaf', 'success', 'chat for userinfo: openid', NULL);
INSERT INTO public.audit VALUES ('01a2aa03-d4df-7000-83c0-94b8492e7e74', 1798148707550, NULL, NULL, 'root', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, '01a2aa03-bcc5-7000-b0ea-1970f8d12282', '', '127.0.0.1', 'export', NULL, 'success', NULL, NULL);
INSERT INTO public.authorities VALUES ('01a2aa03-c077-7000-94ad-4efddeae9984', '-----BEGIN CERTIFICATE-----
MIIBtzCCAV2gAwIBAgIQaPzTfhGA/jAYzDh3Trph+jAKBggqhkjOPQQDAjA6MTgw
NgYDVQQDDC9OYXJ0aGV4IENBIDAxYTJhYTAzLWMwNzctNzAwMC05NGFkLTRlZmRk
ZWFlOTk4NDAeFw0yNjEyMjQyMTQwMDJaFw0zNjEyMjEyMTQ1MDJaMDoxODA2BgNV
BAMML05hcnRoZXggQ0EgMDFhMmFhMDMtYzA3Ny03MDAwLTk0YWQtNGVmZGRlYWU5
OTg0MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAErl82u41zJa95MuJ0HllfD2+a
a0aXdhrkl6RnYpQPVoantDRIheHm+isARzEGew3OdA1Ne7pTrK4hu68Pl6cXIKNF
MEMwDgYDVR0PAQH/BAQDAgEGMB0GA1UdDgQWBBTd4qYtRWcTvzBl5o9OA0/ko0PY
DTASBgNVHRMBAf8ECDAGAQH/AgEAMAoGCCqGSM49BAMCA0gAMEUCIGyEvB+qrjP2
sG1Rapq6K3c8923jz3zKe6+P+rcPTJTdAiEA3r+e+Ek6SduUsk2fnLxfYrZAQFog
s5MS7cXYNPjYCkA=
-----END CERTIFICATE-----
', 'ENC:v2:1042d593df99398ed79b2b6cbcc94997555e6be61cc421746409cbccaa8883bc7f992739d2961d150016f8c3de3e61725314236f036254b4315f47e11535d80a94bd2b30257d9fb4468ce6ea811cb24ed073c0ca5991ca994015cb1d186beae704bd8871ea54350fda6ed9a84b8b6e2184ca0d1130c98fcc1fd116f3f7220a2718b1328b90072ac07d3720012177d7536812edc82b65f5352ee05a9ad6be7117ce6c776d3610', 0, 1798148702325, 1798753503000);
INSERT INTO public.authorities VALUES ('01a2aa03-c41c-7000-94d2-2742a019a453', '-----BEGIN CERTIFICATE-----
MIIBtzCCAV2gAwIBAgIQYve6bgy3HLV1JQDYCPkK7DAKBggqhkjOPQQDAjA6MTgw
NgYDVQQDDC9OYXJ0aGV4IENBIDAxYTJhYTAzLWM0MWMtNzAwMC05NGQyLTI3NDJh
MDE5YTQ1MzAeFw0yNjEyMjQyMTQwMDNaFw0zNjEyMjEyMTQ1MDNaMDoxODA2BgNV
BAMML05hcnRoZXggQ0EgMDFhMmFhMDMtYzQxYy03MDAwLTk0ZDItMjc0MmEwMTlh
NDUzMFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAEeUdH5VN2CuzE9PjJ2Y6mLAYY
niT1OnCeAddKJlFh5rolCTjqa9zQqbCFebbg+ByjWNZuNLEI2pIvxuE2wLXvnqNF
MEMwDgYDVR0PAQH/BAQDAgEGMB0GA1UdDgQWBBQgNlkWmXI2DIET1pq77cAXUKFZ
PTASBgNVHRMBAf8ECDAGAQH/AgEAMAoGCCqGSM49BAMCA0gAMEUCIQDcdm687PVv
SdL5QMvjIdFTChyYt7ihn4ECTAjExieSlAIgSO3pnHQxLyi2c5p949pwM2gv6wrK
vHL+wRrPFqBIw2Q=
-----END CERTIFICATE-----
', 'ENC:v2:ba68a0998c6004f9146fd96f839304dd41ebbe6bcd8b8353fb3e5fc521209f7f04fd7d506e72fc4cda86066064fa82e7a6e4047adcd070edce8966486c2d71fc2d99131bd11968be09188dcb1b14df6775c71abb9d06e7d99006f5ef1d697a061d34b3f3d4726d6a26885ed4e232d7edfb5e943af962f9216cf4d1a9f8e64295fc694d8b4771a41b7bd408c9d4008be7cda2170d3e5db45b96058a05b1312456e268ba72c2d4', 1, 1798148703259, 2113508703000);
INSERT INTO public.authorization_codes VALUES ('01a2aa03-d2a5-7000-92fb-e6770badd3b7', '\x5a9fd5aa648245417cc00cf06942efe8227dbe7fb26731655a7888b3bb3e30c8', '01a2aa03-d282-7000-ab7d-320ebe8b90a3', '01a2aa03-d219-7000-b91a-9f4a295c72c6', 'userinfo', 'openid', 'https://client.test/callback', 'E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM', NULL, 1798148766981, '1');
INSERT INTO public.certificates VALUES ('5d6988ad5e23451c30611ab44baf3d5e', '\x93cbc0f41d6be398b61c76b4ecec926cf522dd0a62a57e0a57a9af44a56338f8', '01a2aa03-c077-7000-94ad-4efddeae9984', '01a2aa03-c05a-7000-8413-2ca3b82d728f', 1798148702334, NULL, 1798753502000);
INSERT INTO public.certificates VALUES ('768ec073d35239eba53ef86552a5e932', '\xcace74834589f841cd15593b405e1f6cf85c8f0ee5a7de4be3b76402ffa16e43', '01a2aa03-c077-7000-94ad-4efddeae9984', NULL, 1798148703069, 1798148703078, 1798753503000);
INSERT INTO public.change_head VALUES (29, 74403081684);
INSERT INTO public.changes VALUES (1, 'role:admin
role:operator
role:viewer', 1798149301090, 1790698221);
INSERT INTO public.changes VALUES (2, 'signing_keys', 1798149301122, 1790194085);
INSERT INTO public.changes VALUES (3, 'user:01a2aa03-bd0a-7000-aa6c-ec29700f9545', 1798149301513, 2488218410);
INSERT INTO public.changes VALUES (4, 'everything', 1798149301574, 646336460);
INSERT INTO public.changes VALUES (5, 'role:ada', 1798149301709, 97373844);
INSERT INTO public.changes VALUES (6, 'user:01a2aa03-be45-7000-822f-9a90ca31aa7b', 1798149301818, 1358504989);
INSERT INTO public.changes VALUES (7, 'group:01a2aa03-be88-7000-8473-f9e287a9c4ad', 1798149301839, 3122885116);
INSERT INTO public.changes VALUES (8, 'user:01a2aa03-be45-7000-822f-9a90ca31aa7b', 1798149301853, 2348290865);
INSERT INTO public.changes VALUES (9, 'app:blog', 1798149301864, 3410225268);
INSERT INTO public.changes VALUES (10, 'user:01a2aa03-be45-7000-822f-9a90ca31aa7b', 1798149301894, 3399561831);
INSERT INTO public.changes VALUES (11, 'project:lab', 1798149301923, 2780961524);
INSERT INTO public.changes VALUES (12, 'signing_keys', 1798149302012, 3732560353);
INSERT INTO public.changes VALUES (13, 'client:01a2aa03-bf37-7000-8058-fa2b4085555b', 1798149302039, 3746546803);
INSERT INTO public.changes VALUES (14, 'user:01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', 1798149302109, 4278724485);
INSERT INTO public.changes VALUES (15, 'user:01a2aa03-be45-7000-822f-9a90ca31aa7b', 1798149302128, 3841126757);
INSERT INTO public.changes VALUES (16, 'user:01a2aa03-be45-7000-822f-9a90ca31aa7b', 1798149302160, 4136677079);
INSERT INTO public.changes VALUES (17, 'authorities', 1798149302325, 858314345);
INSERT INTO public.changes VALUES (18, 'user:01a2aa03-c0e0-7000-bd14-7b7a068f4c74', 1798149302489, 2135313925);
INSERT INTO public.changes VALUES (19, 'user:01a2aa03-c157-7000-b9ba-f56635e2369a', 1798149302607, 861181029);
INSERT INTO public.changes VALUES (20, 'user:01a2aa03-c1d0-7000-b90c-c6b27a56844a', 1798149302721, 3019255743);
INSERT INTO public.changes VALUES (21, 'user:01a2aa03-c238-7000-ba5d-cb5485fb2e41', 1798149302832, 4207005568);
INSERT INTO public.changes VALUES (22, 'revocations
service:01a2aa03-c345-7000-91ca-18b4e1115242', 1798149303078, 4070945759);
INSERT INTO public.changes VALUES (23, 'signing_keys', 1798149303241, 516663472);
INSERT INTO public.changes VALUES (24, 'authorities', 1798149303259, 920962932);
INSERT INTO public.changes VALUES (25, 'user:01a2aa03-c45a-7000-a7de-1863190083ad', 1798149306674, 4260403648);
INSERT INTO public.changes VALUES (26, 'user:01a2aa03-c45a-7000-a7de-1863190083ad', 1798149306801, 2310525787);
INSERT INTO public.changes VALUES (27, 'client:01a2aa03-d219-7000-b91a-9f4a295c72c6', 1798149306840, 1697749996);
INSERT INTO public.changes VALUES (28, 'token:01a2aa03-d22f-7000-be2a-a104a25bd4c7', 1798149306870, 2348986327);
INSERT INTO public.changes VALUES (29, 'client:01a2aa03-d48f-7000-8036-d39ee64d8eaf', 1798149307535, 4226887063);
INSERT INTO public.client_sign_ins VALUES ('01a2aa03-d4d2-7000-9ae6-e4673ee00ee5', '01a2aa03-d48f-7000-8036-d39ee64d8eaf', '01a2aa03-d45c-7000-b3c9-dbac513d9906', '01a2aa03-d4be-7000-9e30-54f247f79f36', '01a2aa03-d45c-7000-b3c9-dbac513d9906', '01a2aa03-d4be-7000-9e30-54f247f79f36', 'live', 0, 0, 1829684707535);
INSERT INTO public.clients VALUES ('01a2aa03-bbb3-7000-82e7-1a34b439dcf6', 'narthex-cli', 'built_in', 'The narthex command', NULL, '01a2aa03-bbb3-7001-9505-58cabbcbdb13', '', '', 'urn:ietf:params:oauth:grant-type:device_code', NULL, NULL, 1, 'RS256', 0, 0, NULL, 1798148701090, NULL, NULL, NULL, NULL, NULL, 0, NULL, 0, 0);
INSERT INTO public.clients VALUES ('01a2aa03-bf37-7000-8058-fa2b4085555b', 'tv', 'api', 'tv', '\x48591f545a06494ed487c57c0aec45291f5ff74df4b1784fe26bdc38e514b140', '01a2aa03-bf37-7001-8e56-1de696e4bafb', 'https://client.test/callback', '', 'authorization_code
refresh_token', NULL, NULL, 0, 'ES256', 1, 0, NULL, 1798148702004, NULL, NULL, NULL, NULL, NULL, 0, NULL, 1, 0);
INSERT INTO public.clients VALUES ('01a2aa03-d219-7000-b91a-9f4a295c72c6', 'kiosk', 'api', 'kiosk', '\x48591f545a06494ed487c57c0aec45291f5ff74df4b1784fe26bdc38e514b140', '01a2aa03-d219-7001-80ca-b7d030b2e6cc', 'https://client.test/callback', '', 'authorization_code
client_credentials
urn:ietf:params:oauth:grant-type:device_code', NULL, NULL, 0, 'ES256', 0, 0, NULL, 1798148706840, NULL, NULL, NULL, NULL, NULL, 0, NULL, 0, 0);
INSERT INTO public.clients VALUES ('01a2aa03-d419-7000-8793-94f9f1075384', 'bot', 'api', 'bot', NULL, '01a2aa03-d419-7001-a7a0-79e6f8c53b0d', '', '', 'client_credentials', NULL, NULL, 0, 'RS256', 0, 0, NULL, 1798148707351, NULL, NULL, NULL, NULL, NULL, 0, '{"jwks":{"keys":[{"crv":"Ed25519","kty":"OKP","x":"iojj3XQJ8ZX9UtstPLpdcspnCb8dlBIb83SIAbQPb1w"}]},"claims":{}}', 0, 0);
INSERT INTO public.clients VALUES ('01a2aa03-d48f-7000-8036-d39ee64d8eaf', 'chat', 'api', 'chat', '\x48591f545a06494ed487c57c0aec45291f5ff74df4b1784fe26bdc38e514b140', '01a2aa03-d48f-7001-98be-a95bb373394a', 'https://client.test/callback', '', 'authorization_code
refresh_token', NULL, NULL, 0, 'ES256', 0, 0, NULL, 1798148707470, NULL, NULL, NULL, NULL, NULL, 0, '{"backchannel_logout_uri":"http://127.0.0.1:1/","claims":{}}', 1, 0);
INSERT INTO public.consents VALUES ('01a2aa03-bf6d-7000-a148-5e11c2f1dc5d', '01a2aa03-be45-7000-822f-9a90ca31aa7b', '01a2aa03-bf37-7000-8058-fa2b4085555b', 'app:wiki', 'client.test', 'wiki:read', 1798148702060);
INSERT INTO public.default_roles VALUES ('viewer');
INSERT INTO public.device_codes VALUES ('\x01dccaf384b1a0e85eb0e6fab26157be4abf18f300617fc3d6af056447798a6d', '\x79d70a7609ec31b959e11a8cf2e1914882b4ad27c8e78122b594a6b3a8080a8b', '01a2aa03-d219-7000-b91a-9f4a295c72c6', NULL, 0, 'app:wiki', 'wiki:read', '127.0.0.1', '127.0.0.0', 1798149306888, 1798149906888);
INSERT INTO public.device_codes VALUES ('\x32a5c48901d45eb9568e3c5556a57dd2c29e17baef10627b6a08ea386e3549fc', '\xd0b77427478c662b5a7d33fb34a61213592fbef4e683c5cad16b330f897cfe1b', '01a2aa03-d219-7000-b91a-9f4a295c72c6', '01a2aa03-c487-7000-ac3f-0fa1a49ba472', 0, 'app:wiki', 'wiki:read', '127.0.0.1', '127.0.0.0', 1798149306878, 1798149906878);
INSERT INTO public.enrollment_tokens VALUES ('01a2aa03-c006-7000-a297-1536000e4a7d', 'default', 'test', '$argon2id$v=19$m=19456,t=2,p=1$zsYbx+Rlxxbv3igsXh4uEQ$i2XCsx5kFMNmeqSqu9+zhKv67LFipPGmKisnbIYhv7E', NULL, 0, 1, NULL, 1798148702246, NULL, '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, NULL, NULL, 'all:write', NULL);
INSERT INTO public.enrollment_tokens VALUES ('01a2aa03-c2f4-7000-9465-84d4becfa74f', 'default', 'test', '$argon2id$v=19$m=19456,t=2,p=1$Daoy0rthn9ZqTy8QHjOp4w$DhijIexOex9Jmlh4QF3HYMRCbGPlVgkgKSKOzsR/71Q', NULL, 0, 1, NULL, 1798148702994, NULL, '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, NULL, NULL, 'all:write', NULL);
INSERT INTO public.enrollment_tokens VALUES ('01a2aa03-c372-7000-89d1-d2710e11a9df', 'default', 'test', '$argon2id$v=19$m=19456,t=2,p=1$011NHCP6XFKuy9l0wRpQHw$E9oADobJ+y6aGmIZBSLmx0/9CAnZP8KNbjl1M4CbxY8', NULL, 0, 0, NULL, 1798148703120, NULL, '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, NULL, NULL, 'all:write', NULL);
INSERT INTO public.facts VALUES ('master_key_proof', 'ENC:v2:cd0a909ecda3b97aa599788722852a14bef4fef91c65d48a83c8ff4585268cdf0f7b3c');
INSERT INTO public.facts VALUES ('deployment_id', '01a2aa03-bb8f-7000-b022-861ccf2eabe8');
INSERT INTO public.facts VALUES ('audit_retention', '{"declared":{"secs":31536000,"nanos":0},"declared_at":"2026-12-24T21:45:01.090Z","former":{"secs":31536000,"nanos":0}}');
INSERT INTO public.facts VALUES ('admin_seen', '2026-12-24T21:45:01.393Z');
INSERT INTO public.grants VALUES ('01a2aa03-bc97-7000-a126-fec39f403b47', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, NULL, NULL, NULL, NULL, 'admin', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a2aa03-be48-7000-8e99-4748e465128c', '01a2aa03-be45-7000-822f-9a90ca31aa7b', NULL, NULL, NULL, NULL, NULL, 'ada', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a2aa03-be92-7000-8b1b-f43110f2a6b0', NULL, '01a2aa03-be88-7000-8473-f9e287a9c4ad', NULL, NULL, NULL, NULL, 'viewer', 'tag', 'default', 'gpu', NULL);
INSERT INTO public.grants VALUES ('01a2aa03-c029-7000-8751-4ca4d7532cb8', NULL, NULL, NULL, NULL, NULL, '01a2aa03-c006-7000-a297-1536000e4a7d', 'viewer', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a2aa03-c05c-7000-9318-fc5396ed995c', NULL, NULL, NULL, '01a2aa03-c05a-7000-8413-2ca3b82d728f', NULL, NULL, 'viewer', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a2aa03-c0e4-7000-ae4e-9d2b1e0488fd', '01a2aa03-c0e0-7000-bd14-7b7a068f4c74', NULL, NULL, NULL, NULL, NULL, 'operator', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a2aa03-c15b-7000-97c4-1dc84b082714', '01a2aa03-c157-7000-b9ba-f56635e2369a', NULL, NULL, NULL, NULL, NULL, 'operator', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a2aa03-c1d4-7000-a42a-ca131df60325', '01a2aa03-c1d0-7000-b90c-c6b27a56844a', NULL, NULL, NULL, NULL, NULL, 'operator', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a2aa03-c23c-7000-a9ca-91d82d912ffb', '01a2aa03-c238-7000-ba5d-cb5485fb2e41', NULL, NULL, NULL, NULL, NULL, 'operator', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a2aa03-c316-7000-bbfb-36645c47c69d', NULL, NULL, NULL, NULL, NULL, '01a2aa03-c2f4-7000-9465-84d4becfa74f', 'viewer', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a2aa03-c396-7000-8fda-ed4816286a45', NULL, NULL, NULL, NULL, NULL, '01a2aa03-c372-7000-89d1-d2710e11a9df', 'operator', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a2aa03-c397-7000-a72c-39a9c4b5c4a4', NULL, NULL, NULL, NULL, NULL, '01a2aa03-c372-7000-89d1-d2710e11a9df', 'viewer', 'project', 'lab', 'lab', NULL);
INSERT INTO public.grants VALUES ('01a2aa03-c3a4-7000-904a-a41ef4370aca', NULL, NULL, NULL, NULL, '01a2aa03-c39e-7000-b1c4-61fabeedf764', NULL, 'operator', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a2aa03-c3a6-7000-aaec-38812a17822d', NULL, NULL, NULL, NULL, '01a2aa03-c39e-7000-b1c4-61fabeedf764', NULL, 'viewer', 'project', 'lab', 'lab', NULL);
INSERT INTO public.grants VALUES ('01a2aa03-c45d-7000-ad99-0962a0485c6e', '01a2aa03-c45a-7000-a7de-1863190083ad', NULL, NULL, NULL, NULL, NULL, 'viewer', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a2aa03-d21c-7000-9477-5fa44ffc2086', NULL, NULL, '01a2aa03-d219-7000-b91a-9f4a295c72c6', NULL, NULL, NULL, 'viewer', 'global', NULL, NULL, NULL);
INSERT INTO public.handovers VALUES ('\x8a13df48812b4bb2bd2215754872a3f29a3c998f3e6dda0649db289cc69778eb', '{"unlinked":{"realm":"sso","user":"01a2aa03-d083-7000-bc9a-15929b1b32ca","proved":{"asserted":{"subject":"sam","username":null,"email":"sam@sso.example","email_verified":true,"given_name":null,"family_name":null,"org_id":null,"groups":[]},"once":{"digest":[252,44,11,0,21,237,128,151,205,134,34,182,250,179,229,17,176,57,233,79,199,128,12,62,5,172,226,65,11,17,171,196],"expires_at":"2026-12-24T22:00:06.445Z"},"until":null,"auth_time":null,"two_factor":false}},"browser":"Hb6hUN8nKPr_5KuvqDggNwr4ahlAr5QA3EY_naicIF4","return_to":null,"made_at":"2026-12-24T21:45:06.594Z"}', 1798149306594);
INSERT INTO public.identities VALUES ('old', '1', '01a2aa03-bd0a-7000-aa6c-ec29700f9545', 0, 1798148701574, 1798148701513, 1798148701513, 1);
INSERT INTO public.identities VALUES ('corp', '7', '01a2aa03-be45-7000-822f-9a90ca31aa7b', 0, NULL, 1798148701894, 1798148701894, 0);
INSERT INTO public.invites VALUES ('01a2aa03-c089-7000-950c-2f7feb843a71', '\xb802a15110671912399695e7fb4b6209f5afa1853e36117c1b53f3fe4932fe35', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, NULL, NULL, 1798148702346, 1798753502346, 'all:write', NULL);
INSERT INTO public.invites VALUES ('01a2aa03-c39e-7000-b1c4-61fabeedf764', '\x89c25a91a1c321843fb7e6845394f7d029b3f57b4a567620f65966c4939712be', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, NULL, NULL, 1798148703135, 1798753503135, 'all:write', NULL);
INSERT INTO public.members VALUES ('01a2aa03-be88-7000-8473-f9e287a9c4ad', '01a2aa03-be45-7000-822f-9a90ca31aa7b', NULL);
INSERT INTO public.migrations VALUES (1);
INSERT INTO public.migrations VALUES (2);
INSERT INTO public.passkeys VALUES ('01a2aa03-bfb1-7000-becf-24e99f07c6ba', '01a2aa03-be45-7000-822f-9a90ca31aa7b', 'Laptop', '\x55ae89c97cbfa2926f0fbf5c2ae5078b98689ff612d27be6e42039cefdff927c', '{"cred_id":"5oarLScgBCGbUzWclY3RYg","cred":{"type_":"ES256","key":{"EC_EC2":{"curve":"SECP256R1","x":"5oarLScgBCGbUzWclY3RYj4L6u6gVebqymO50FUL_rE","y":"jgWZhGiTHGb5_S3Ppj492UOd4DXAdo4muKXOnUH9AxU"}}},"counter":0,"transports":null,"user_verified":true,"backup_eligible":true,"backup_state":true,"registration_policy":"required","extensions":{"cred_protect":"Ignored","hmac_create_secret":"NotRequested","appid":"NotRequested","cred_props":"Ignored"},"attestation":{"data":"None","metadata":"None"},"attestation_format":"none"}', 0, 1, 1798148702128, NULL);
INSERT INTO public.passkeys VALUES ('01a2aa03-d1f3-7000-b39a-b106e761fa06', '01a2aa03-c45a-7000-a7de-1863190083ad', 'Laptop', '\xd8a2e931b96102aa6e5d93fd14e839f7904bbf63df36562a9e27da3fa28f23ca', '{"cred_id":"gwLJx78H1E76LQ1eyfr81A","cred":{"type_":"ES256","key":{"EC_EC2":{"curve":"SECP256R1","x":"gwLJx78H1E76LQ1eyfr81IgklKwO2u35EMQVhyCNjFE","y":"3e3pHP3uY1X9W_8tF_A8H_r0RYDpwdud6pPFDKHVVNI"}}},"counter":0,"transports":null,"user_verified":true,"backup_eligible":false,"backup_state":false,"registration_policy":"required","extensions":{"cred_protect":"Ignored","hmac_create_secret":"NotRequested","appid":"NotRequested","cred_props":"Ignored"},"attestation":{"data":"None","metadata":"None"},"attestation_format":"none"}', 0, 0, 1798148706801, 1798148706823);
INSERT INTO public.projects VALUES ('01a2aa03-bb8d-7000-9e60-93e3e7baa747', 'default', NULL, 0, 1798148701069);
INSERT INTO public.projects VALUES ('01a2aa03-bee4-7000-8d9e-b57e25fde2da', 'lab', NULL, 0, 1798148701923);
INSERT INTO public.realms VALUES ('corp', 'ENC:v2:4e9b6ae901e0ec3946eb9369f1b1bb14a75ee939082eb6534d666f2700a406194cd71be7deb5d9fa0dc3c9d0c7a59e191fc0ab4b151f53b3ac5d2b492441e7ff7e514d167226da2956de2417e30963f44166bc7fa9d6f06784e068c6d152cd07e91673259b386a75385fbfb2236bf39916b9ed');
INSERT INTO public.realms VALUES ('sso', 'ENC:v2:f9d223925526982dbe7c70629138176f70460636d4160d56a4f46428a1e89cb551f1310fd09c55671b119e54940376385b9d83297c8a61275eb6a6ab30acc09e79c566345107b7e9e8f8c03baf7ba574e6cc0ba5294647d3c9e48ef92094b4880a77f5af13e119f530c70cb4bed1eb242ce2354e3c58ca15badfc30a39d6d4ab91654fd44547195c3caf51c8e21ae1146c');
INSERT INTO public.recovery_codes VALUES ('01a2aa03-be45-7000-822f-9a90ca31aa7b', '\x27b47c2993fa37ed6e9ca62ec7f4d7aaf8d27334ffee448b3639986b77f76b6f');
INSERT INTO public.recovery_codes VALUES ('01a2aa03-be45-7000-822f-9a90ca31aa7b', '\x18cd12458052e7e76e685bade92a9d5d7546a20cb01bf6f84c32476f541822e3');
INSERT INTO public.recovery_codes VALUES ('01a2aa03-be45-7000-822f-9a90ca31aa7b', '\x4e602d215698ccc1a29871dd7622550fa3a2c94229b8f0fccd7be96eea7e7a05');
INSERT INTO public.recovery_codes VALUES ('01a2aa03-be45-7000-822f-9a90ca31aa7b', '\x27522a51dc67668c95f59e76ed9c30a7a61394eba7c960ca3eed2e96f1778283');
INSERT INTO public.recovery_codes VALUES ('01a2aa03-be45-7000-822f-9a90ca31aa7b', '\xfd564a87be18f5d8f6d893fabfe76da353ded84bf4fecd773bef430e2cafe0f9');
INSERT INTO public.recovery_codes VALUES ('01a2aa03-be45-7000-822f-9a90ca31aa7b', '\x619b3d87f3db86f0775f10302a66dd96333a2f7a206ae1e4d6e56b044a1414e2');
INSERT INTO public.recovery_codes VALUES ('01a2aa03-be45-7000-822f-9a90ca31aa7b', '\x423dfbb280aa6b763a467b0852ed02e0010dba29f9d947caa71ad4a2732695cb');
INSERT INTO public.recovery_codes VALUES ('01a2aa03-be45-7000-822f-9a90ca31aa7b', '\x59f02ecb422c48b5a870854c6aa0aea604ec24ef8b181d225861c549f64bf842');
INSERT INTO public.recovery_codes VALUES ('01a2aa03-be45-7000-822f-9a90ca31aa7b', '\x75811fd05e7ffc496e2ed4686e2ffd68c3b75a59a6a23289c57dddd74b76c15d');
INSERT INTO public.recovery_codes VALUES ('01a2aa03-be45-7000-822f-9a90ca31aa7b', '\xf3dcc238537cc64174dbfb61b65deaf95ce8bcf6dc1722af92907b48e800dd2f');
INSERT INTO public.revoked_tokens VALUES ('01a2aa03-d22f-7000-be2a-a104a25bd4c7', 1798150506000);
INSERT INTO public.roles VALUES ('admin', '*
narthex:*', 1, NULL, 0);
INSERT INTO public.roles VALUES ('operator', '*', 1, NULL, 0);
INSERT INTO public.roles VALUES ('viewer', '*:read', 1, NULL, 0);
INSERT INTO public.roles VALUES ('ada', 'wiki:read', 0, NULL, 0);
INSERT INTO public.services VALUES ('01a2aa03-c05a-7000-8413-2ca3b82d728f', 'default', 'worker-1', 'worker-1', '', 'approved', 30, '\xb7220b8d7b39535a4acc7c08ba5bdf71ceab079dfd861693a0b68227974665f7', '127.0.0.1', '127.0.0.0', 1798148702291, NULL, 1798753502000, NULL);
INSERT INTO public.services VALUES ('01a2aa03-c3c4-7000-99ec-8f6163710f71', 'default', 'worker-1', 'worker-1', '', 'pending', 30, '\xee42bec037e93cdbe603320ab790a8d3fdf9cfa1df4c7958abde65cf600182cd', '127.0.0.1', '127.0.0.0', 1798148703168, NULL, NULL, 1800740703168);
INSERT INTO public.sessions VALUES ('01a2aa03-bd3c-7000-8345-4b941a6dfaf4', 'refreshing', '01a2aa03-bd0a-7000-aa6c-ec29700f9545', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798148701497, 'all:write', '', '\xb6fc3ba95725d485c7cae19928585eaa1090c5635f763002f9dcb883d9dd59e6', '\xdbe33128ca3075076a874979ac2159798fba13631616a1e71c2dddae81a2b03f', NULL, NULL, NULL, '127.0.0.1', NULL, 1798148701497, 1798148701497, 1798753501497, NULL, 1798148701497, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2aa03-bf5a-7000-817f-f1f507d95afd', 'refreshing', '01a2aa03-be45-7000-822f-9a90ca31aa7b', NULL, NULL, NULL, NULL, NULL, '01a2aa03-bf37-7000-8058-fa2b4085555b', 'userinfo', 'openid offline_access', '\x473de0f1955d07634ffa909ec09eb3a5e5005b2b96f080a7418692847a8a5d9a', 'password', 'local', 'pwd', 1798148701993, '', '', '\x021366f67890ac2d6447c7a1b6903d3ef75b22da0ae15f6014a50b28fb662903', '\x21e7b58dc869895a912d8a59bb4669390a45a22fb42107643fab388663f086ef', NULL, NULL, NULL, '127.0.0.1', NULL, 1798148702039, 1798148702039, 1798753502039, NULL, 1798148701993, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2aa03-bf78-7000-a83b-475a1ed7b8d4', 'refreshing', '01a2aa03-be45-7000-822f-9a90ca31aa7b', NULL, NULL, NULL, '01a2aa03-bf2b-7000-a529-9ca46cc195f0', NULL, '01a2aa03-bf37-7000-8058-fa2b4085555b', 'app:wiki', 'wiki:read', '\x059b8bd458422dd4137700c78d16ac4753cfc69c09836d0372cf4a8d8a1eb08f', 'password', 'local', 'pwd', 1798148701993, 'wiki:read', '', '\x5e964de18a154f29854686bedcff62523acb02d8f012e6515fc73d921fc20f7c', '\x853e13730be0d7cabf7825732148b80e14e487b4f5f32e07f51c183f1a8bbcce', NULL, NULL, NULL, '127.0.0.1', NULL, 1798148702070, 1798148702070, 1798753501993, 1798753501993, 1798148701993, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2aa03-bcc5-7000-b0ea-1970f8d12282', 'refreshing', '01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798148701377, 'all:write', '', '\xcd1fe3d7e9e54bfdf28f4b36226db3fae80d9d650b9ad72340dcbc7d531ca56d', '\x011270f83adacec66c8c48314ef3c2e79499df68789f1e0f498d4a6d31d36a5c', NULL, NULL, NULL, '127.0.0.1', NULL, 1798148701377, 1798148703255, 1798753501377, NULL, 1798148701377, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2aa03-be71-7000-884c-8c11ceb62c1b', 'refreshing', '01a2aa03-be45-7000-822f-9a90ca31aa7b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd
pop
mfa', 1798148701807, 'all:write', '', '\xe1ecf01cc4f686770e33133f06ed63703ee6ea225e5c5b924bde826f788d8dce', '\xa41c44e32a772d19b21ce772028218c7c9fb0db718ae378bc8426d682cbd8de0', '\x48dc58d572cd8427570b59a2955b3cb770120bbac2270803abeb11cadd3dc453', 1798148702194, NULL, '127.0.0.1', NULL, 1798148701807, 1798148702194, 1798753502193, NULL, 1798148701807, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2aa03-c186-7000-897d-5da12fa607f5', 'refreshing', '01a2aa03-c157-7000-b9ba-f56635e2369a', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798148702595, 'all:write', '', '\x2434e40af22118a4177aaa2b523efaff9cbbde124208391b99b689e2824c312d', '\x5bcb2a63d434d1053ae7b9f8797e7474059ad1aac60b2d516e63dc1497e1fade', NULL, NULL, NULL, '127.0.0.1', NULL, 1798148702595, 1798148702595, 1798753502595, NULL, 1798148702595, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2aa03-c266-7000-85db-4b0d5b03d8c2', 'refreshing', '01a2aa03-c238-7000-ba5d-cb5485fb2e41', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798148702820, 'all:write', '', '\x9b202a0a3ad1510d6957073c8c02d4cbf70799117400ec194f8642da5c6794f8', '\xda60a700654230bad0d151ab033b629682eb866be1e691f5999fc63dfaf94595', NULL, NULL, NULL, '127.0.0.1', NULL, 1798148702820, 1798148702820, 1798753502820, NULL, 1798148702820, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2aa03-c2ee-7000-a328-eec830cc3171', 'refreshing', '01a2aa03-c1d0-7000-b90c-c6b27a56844a', NULL, NULL, NULL, '01a2aa03-c2e4-7000-9b12-daa70f5a0718', NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798148702945, 'all:write', '', '\xc315d33865ff8d37d1c44bc4a3fc574f3ab4d78627307ae6f9e5e04d8bad4e3a', '\x8862de240743f8e2ef0badcae6cd75b10b35a59079f0ffebcf7075b533d28b24', NULL, NULL, NULL, '127.0.0.1', NULL, 1798148702957, 1798148702957, 1798753502945, 1798753502945, 1798148702945, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2aa03-c3b4-7000-808f-01485a76c1f9', 'refreshing', '01a2aa03-c157-7000-b9ba-f56635e2369a', NULL, NULL, NULL, NULL, '01a2aa03-c2a8-7000-8209-a564f8ecc2be', NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798148702877, 'wiki:read', 'batch', '\x1be32328e3d518d4695237dfa422024748cfc9b0b305f4338ed5dfc3cd95d1fc', '\x0993770cf9181c428b5521433305ae81639fd0bd2f1fa0e5dc98239b152b703a', NULL, NULL, NULL, '127.0.0.1', NULL, 1798148703155, 1798148703155, 1798152303154, 1798152303154, 1798148702877, '01a2aa03-c2b0-7000-af87-39fc431a3dcc', 0);
INSERT INTO public.sessions VALUES ('01a2aa03-bf2b-7000-a529-9ca46cc195f0', 'page', '01a2aa03-be45-7000-822f-9a90ca31aa7b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798148701993, 'all:write', '', '\xb78e81f8c6c0f3105b094e15bd144b8754f8f9f095c44ff76a4b5b1d714a6605', NULL, NULL, NULL, NULL, '127.0.0.1', NULL, 1798148701993, 1798148702022, 1798753501993, NULL, 1798148701993, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2aa03-c10d-7000-941b-cddbe4fff472', 'refreshing', '01a2aa03-c0e0-7000-bd14-7b7a068f4c74', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798148702475, 'all:write', '', '\x29b3915b5f3795ca0a107ace0db53b611c5c0baa616f1ce319cca3179b8893bb', '\x1f4f28cf2f302221eaac4e1cc7d15a6b85f91ef0ddefc2793c8a6991c218980b', NULL, NULL, NULL, '127.0.0.1', NULL, 1798148702475, 1798148702486, 1798753502475, NULL, 1798148702475, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2aa03-c1f7-7000-8d56-aa71a8498234', 'refreshing', '01a2aa03-c1d0-7000-b90c-c6b27a56844a', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798148702709, 'all:write', '', '\xd811ee13ad0e1596bbc6a77cbeeb65e932fd0d98e7ec757be7eed8bbd2e523e0', '\x043f5a3ae99e73a7a41a72a4d3faa69ba5333714960b3c643fade4e5dd596265', NULL, NULL, NULL, '127.0.0.1', NULL, 1798148702709, 1798148702719, 1798753502709, NULL, 1798148702709, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2aa03-c487-7000-ac3f-0fa1a49ba472', 'refreshing', '01a2aa03-c45a-7000-a7de-1863190083ad', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd
pop
mfa', 1798148703365, 'all:write', '', '\x659cb471008ae19d168f5a19690bf92898b7b762442cd582c45838f080cb9a58', '\xcaef3d84596980c4fcc3b0199e5fa73cfe396d73a8d219c0e9df9a42e8d5edf3', NULL, NULL, NULL, '127.0.0.1', NULL, 1798148703365, 1798148706894, 1798753503365, NULL, 1798148703365, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2aa03-c2e4-7000-9b12-daa70f5a0718', 'page', '01a2aa03-c1d0-7000-b90c-c6b27a56844a', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798148702945, 'all:write', '', '\x372102def8b4c504317fbdfd0511b5cb01976dd8994ac2faf3560272b55242b7', NULL, NULL, NULL, NULL, '127.0.0.1', NULL, 1798148702945, 1798148702955, 1798753502945, NULL, 1798148702945, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2aa03-c2a0-7000-a98a-9bbb5408fcb2', 'refreshing', '01a2aa03-c157-7000-b9ba-f56635e2369a', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798148702877, 'all:write', '', '\xd54e1704324a4393194bd0b38f54f1c1a450a196b3b51e45a66ee22fa59c227a', '\x76f38275c23036ac2b274fa24ded4d2a4acf5588c1fe6381a3e6cd21f5ef0030', '\xdaee5d1c960e69490627ebafd2f0394e0d257b110ef01fa3e4cf3be8c9ee8992', 1798148703180, NULL, '127.0.0.1', NULL, 1798148702877, 1798148703180, 1798753503179, NULL, 1798148702877, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2aa03-c404-7000-8a05-6d774a624771', 'opaque', '01a2aa03-c157-7000-b9ba-f56635e2369a', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798148703234, 'all:write', '', '\x214db957bc1f7dcefee0a357bad7d0a19e55233751e7a7a0b63e4bf7a9f1fb99', NULL, NULL, NULL, NULL, '127.0.0.1', NULL, 1798148703234, 1798148703234, 1798191903234, NULL, 1798148703234, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2aa03-c4f3-7000-aed5-cf10ce007b24', 'refreshing', '01a2aa03-c4c8-7000-b9fe-05b5a199fa61', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798148703473, 'all:write', '', '\x1e362840255f1f31f5b0865246abf4086a9a82b4a649b7da826cfc0581bd2244', '\x17ee9f73b931b7539084f196968e0e70558d0d3a57ce32b5951dc86aaee6b15a', NULL, NULL, NULL, '127.0.0.1', NULL, 1798148703473, 1798148703473, 1798753503473, NULL, 1798148703473, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2aa03-c55c-7000-99df-4828944fd87b', 'refreshing', '01a2aa03-c531-7000-a11b-7d27534786eb', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798148703578, 'all:write', '', '\x6a6b44734e12c1170daa8b0119c8c38771f27b13352324c0151e0cc59cb04074', '\xe061981035bde0d02b03a85b1f44d291691c87055dc094ffa07186ef454c1af1', NULL, NULL, NULL, '127.0.0.1', NULL, 1798148703578, 1798148703578, 1798753503578, NULL, 1798148703578, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2aa03-c58c-7000-a4b3-89c1c5607c0b', 'refreshing', '01a2aa03-c531-7000-a11b-7d27534786eb', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798148703622, 'all:write', '', '\x5b5f50c663513444a4d966b459c2e7e51fa271195a96abcad4fcc7415df686da', '\x53f683324d3ce20c326fefe2ac3bddba3c672853a3d5fb0501c883daf08c97b6', NULL, NULL, NULL, '192.0.2.1', NULL, 1798148703622, 1798148703622, 1798753503622, NULL, 1798148703622, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2aa03-c5f5-7000-80bf-10c127dae548', 'refreshing', '01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798148703732, 'all:write', '', '\x2f8ba55b2b81e2fcc2165c33bc988fcbe8b639b175951ca31fb93755b5a30185', '\xb3d3ab109486ce6daa88aad7dfddb391b297cec0e8efe2ff59ac5fcd5aff0f6f', NULL, NULL, NULL, '127.0.0.1', NULL, 1798148703732, 1798148703732, 1798753503732, NULL, 1798148703732, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2aa03-d14d-7000-b789-233d635809b8', 'page', '01a2aa03-d083-7000-bc9a-15929b1b32ca', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798148706636, 'all:write', '', '\x21448180560b43a04cc5b1619473a97841062365bec9d7ee600c88afd4c5866a', NULL, NULL, NULL, NULL, '127.0.0.1', NULL, 1798148706636, 1798148706636, 1798753506636, NULL, 1798148706636, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2aa03-d485-7000-9cd1-f163dfe398d4', 'refreshing', '01a2aa03-d45c-7000-b3c9-dbac513d9906', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798148707459, 'all:write', '', '\x34da727c4181043008b505dbd9bb5c5c04cd9da3d538a6fe257093d19efc1ce5', '\x9e9b4c96ddee35c0b198d82d8a7980c17502b31467747b962c1a68d6a3545f13', NULL, NULL, NULL, '127.0.0.1', NULL, 1798148707459, 1798148707459, 1798753507459, NULL, 1798148707459, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2aa03-d4be-7000-9e30-54f247f79f36', 'page', '01a2aa03-d45c-7000-b3c9-dbac513d9906', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798148707516, 'all:write', '', '\x33f408749e94d4dc59e9d891058d3444b7e97cb5818a18b2ad2de0734f15b8d3', NULL, NULL, NULL, NULL, '127.0.0.1', NULL, 1798148707516, 1798148707516, 1798753507516, NULL, 1798148707516, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2aa03-d4d4-7000-a0e5-747d1e222758', 'refreshing', '01a2aa03-d45c-7000-b3c9-dbac513d9906', NULL, NULL, NULL, '01a2aa03-d4be-7000-9e30-54f247f79f36', NULL, '01a2aa03-d48f-7000-8036-d39ee64d8eaf', 'userinfo', 'openid', '\x6c3ca647d6e00f7fc148adf1205c1020c04a1486eb73a93cfee59a0ca4f5e4a9', 'password', 'local', 'pwd', 1798148707516, '', '', '\x7c70df803f3b9019d3cb20765ab111c0284098737aaa923b0552023d0b6beaca', '\xfe40c96e355e39a7e55b18cb1c83520c793e4672edb66422b60d36a3bdd87b06', NULL, NULL, NULL, '127.0.0.1', NULL, 1798148707535, 1798148707535, 1798753507516, 1798753507516, 1798148707516, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2aa03-c624-7000-8a34-30af9f7d710f', 'refreshing', '01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798148703778, 'all:write', '', '\x635cbd6f12dff5bfec1732c26e84be613a9c0b4d67166c479804f9fb66f1e359', '\x67f538028c7456323e316d59207b500556d98c0dda7238f52ab1305770e98731', NULL, NULL, NULL, '192.0.2.1', NULL, 1798148703778, 1798148703778, 1798753503778, NULL, 1798148703778, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2aa03-d20f-7000-938d-e91e65a8805b', 'refreshing', '01a2aa03-c45a-7000-a7de-1863190083ad', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'passkey', 'local', 'pop
mfa', 1798148706823, 'all:write', '', '\xa23f649c1e197ee01e7d36876b096cc978062e42a5db0016050625e6c8a03d9b', '\x4ef9eea90971eb6a31ff15e218e42018016bae984063fff445c62f8f8079d10b', NULL, NULL, NULL, '127.0.0.1', NULL, 1798148706823, 1798148706823, 1798753506823, NULL, 1798148706823, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2aa03-d2b2-7000-aa19-d794aafda147', 'one_time', '01a2aa03-c45a-7000-a7de-1863190083ad', NULL, NULL, NULL, '01a2aa03-c487-7000-ac3f-0fa1a49ba472', NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd
pop
mfa', 1798148703365, 'wiki:read', '', NULL, NULL, NULL, NULL, NULL, '127.0.0.1', NULL, 1798148706994, 1798148706994, 1798148736994, 1798149603000, 1798148703365, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2aa03-d282-7000-ab7d-320ebe8b90a3', 'page', '01a2aa03-c45a-7000-a7de-1863190083ad', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798148706944, 'all:write', '', '\x5add0152f01f85f345fd90cbe4dff1cdd18cc5ea7c32cc04ef69b3051efa1969', NULL, NULL, NULL, NULL, '127.0.0.1', NULL, 1798148706944, 1798148706953, 1798753506944, NULL, 1798148706944, NULL, 0);
INSERT INTO public.signing_keys VALUES ('01a2aa03-bf3e-7000-afc0-06a1900709d4', 'id_token', 'ES256', 'ENC:v2:521fcf3b7a7a4ce6a44319487909e2d9aef8b440d8d3ca772d8d5056892ddbd8ae25995fac94c67260e2363f3b6ff306acba174b19da898739ba592696dbeb82f6a4e598da8f721f456df92e61b33b3960b1db2952bf4ee05202e1c773e25cb21c2f759908d0cc3c1e0f2d870ae72d4a7eb599b05204dec2d6f53791252bc9f36b9637a0af0ddc9c2bb1058c30ee4f1305cff8b8678d19dc022aca4e0b96fbf4d61b4e7bb13d', 900000, 1798148702012, 1829685608241, 1798149608241);
INSERT INTO public.signing_keys VALUES ('01a2aa03-c40c-7000-bfc9-87fc178bae3b', 'id_token', 'ES256', 'ENC:v2:804814240c471eaeed286ee73f485a6e9aeef2c30051af6ed8d3213a6dad507b8ef756d2a1d402f1aaad93de41b01eecbc3c24db8c76e23632175ae55c311ee3e8b7b09998ed5b15e26128f888f12b5acbd26d06a745a8dfe50b2025765484a06d21b99706aa4117f4d8ed5e3748a0208ca28fad0cb709e5d0d59c7fc966c4db71c599142687e0c054d531ef97a093745ae278b78f077c5c24871f59a39fd09225325ff01249', 900000, 1798148703241, NULL, NULL);
INSERT INTO public.signing_keys VALUES ('01a2aa03-bbc7-7000-998a-7d9d34c3a289', 'access', 'ES256', 'ENC:v2:1925d0e3d046d3d8cff1cff0b0f8c7e3127d7372cfcd2ebd2c83b0bc614624e6b64e821a8119a3bc2dfb70372f84edb7b7d9f6e5200b48ec1c362ac4f59f35328c7bf6b469be2d83a908370666f3b7924c316ac65219a76a38d76f8b2b58265e327b5c818de64972c2fd985987e95f716502893f887574fc35e87a52ad411af39ad0e9cae9e681d953c4d9735de4381c4ad7a6593d778e0de054f5cfc8d81b5d85cce93bc0de', 900000, 1798148701122, 1798149608241, NULL);
INSERT INTO public.signing_keys VALUES ('01a2aa03-c40f-7000-bb5a-145e880e63c2', 'access', 'ES256', 'ENC:v2:9f7ceba104eed05c834e61758a0b8f52a4140093458aadfbe990179fc91d9fe3a270a891f7e1e59c103dd80a3418332ca32c0ee6a78f253e559818bdd936fe3d307e01d7f55e86483406df4a11e7a1635cef78eac78ca6ede6f866e4346a1bd50d2bde14fdcf4e05f80f11df59fea0226a0e602ca81996a64212d8398a49d71c0e8273ae743bf58d7823927da95cd857a4e044a35cddc8f6e784ec41766609982c9b10e23e88', 900000, 1798148703241, NULL, NULL);
INSERT INTO public.spent_assertions VALUES ('\x229637f72b33eafeea9f61bb60d0a13af81a509ca76cc1dace7b93b51de19584', 1798149427000);
INSERT INTO public.spent_evidence VALUES ('\xcab03e3eb0aed297ba54d6c261519d715f82e75a2d4594c5c8558d513c13daf8', 1798150502123);
INSERT INTO public.spent_evidence VALUES ('\xfc2c0b0015ed8097cd8622b6fab3e511b039e94fc7800c3e05ace2410b11abc4', 1798150506445);
INSERT INTO public.spent_evidence VALUES ('\xea542e7621af3a4fa308a281f206a0b77898429fad0866195b289a91bf3ba87b', 1798150506796);
INSERT INTO public.spent_evidence VALUES ('\x394ec7adad9a4ba9f19e3ad536f9fa77586424fc48dc6185c2c0de3bd8c4c805', 1798150506816);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c3c1-7000-b650-f6feed26c6ac', 'waiting services 127.0.0.1', 1798149003168);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c642-7000-80d8-6eb594e2e00c', '198.51.100.1', 1798149003808);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c644-7000-b714-ade8d1033542', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.1', 1798149003808);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c660-7000-99f1-5bc7df700820', '198.51.100.1', 1798149003839);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c662-7000-bf75-c83f2f174fd1', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.1', 1798149003839);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c67e-7000-bb00-a5078423369a', '198.51.100.2', 1798149003868);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c67f-7001-8f41-e04f8c61a0ba', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.2', 1798149003868);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c69a-7000-abaf-3ca108b690ca', '198.51.100.2', 1798149003896);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c69b-7001-b04f-6e7057d2c96c', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.2', 1798149003896);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c6b7-7000-95bc-18c9e296c25e', '198.51.100.3', 1798149003926);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c6b8-7001-bbd4-2969f496e2bc', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.3', 1798149003926);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c6df-7000-9cce-8ed9cff29098', '198.51.100.3', 1798149003965);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c6e0-7001-86c0-6531c7ed04c0', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.3', 1798149003965);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c709-7000-8495-a86ff7fb1e38', '198.51.100.4', 1798149004007);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c70a-7001-ac2f-eea254c6d14b', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.4', 1798149004007);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c72a-7000-8d00-b2de787c6af8', '198.51.100.4', 1798149004040);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c72b-7001-9259-0b3bf2e876bb', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.4', 1798149004040);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c751-7000-bfb9-a8af8689cdc0', '198.51.100.5', 1798149004079);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c752-7001-a0ea-5190addc2b0f', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.5', 1798149004079);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c779-7000-bdd6-4558b142a1af', '198.51.100.5', 1798149004120);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c77b-7000-be33-86a662521478', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.5', 1798149004120);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c7a1-7000-b738-8d2253a92ef9', '198.51.100.6', 1798149004159);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c7a2-7001-8c52-4770a5174fcf', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.6', 1798149004159);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c7cd-7000-b144-abf7c275ca93', '198.51.100.6', 1798149004203);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c7ce-7001-b6f8-9c1441f72320', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.6', 1798149004203);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c7fa-7000-8f18-46687c94909f', '198.51.100.7', 1798149004248);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c7fb-7001-88d5-5f672bf0df9e', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.7', 1798149004248);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c824-7000-82c9-cec67d05ba58', '198.51.100.7', 1798149004290);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c825-7000-87ed-9d208dbdf301', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.7', 1798149004290);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c84d-7000-b177-64d305bd4d2e', '198.51.100.8', 1798149004331);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c84e-7001-978d-1010e757f423', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.8', 1798149004331);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c877-7000-9ef3-0b753500940f', '198.51.100.8', 1798149004373);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c878-7000-aaf4-ec6633daab81', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.8', 1798149004373);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c8a2-7000-bf86-87a93ca07ac9', '198.51.100.9', 1798149004416);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c8a3-7000-bb3d-f788e52c9f26', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.9', 1798149004416);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c8cc-7000-a5fc-48c267141d55', '198.51.100.9', 1798149004458);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c8cd-7000-bb34-79b196eb5840', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.9', 1798149004458);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c8f7-7000-b55a-31de091649df', '198.51.100.10', 1798149004501);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c8f8-7001-95f5-45edf056bc1f', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.10', 1798149004501);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c924-7000-963f-9043f242e594', '198.51.100.10', 1798149004546);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c925-7001-ba42-5f052463abb0', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.10', 1798149004546);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c94f-7000-b67b-3dfed7467e22', '198.51.100.11', 1798149004590);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c951-7000-a2d3-3fae8c7b2f8b', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.11', 1798149004590);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c999-7000-9f20-1ae4c3faa71a', '198.51.100.12', 1798149004663);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c99a-7000-9e95-b67156116b0b', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.12', 1798149004663);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c9d9-7000-8411-94dbcb13e6b0', '198.51.100.13', 1798149004727);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c9da-7001-ae45-e41f4f21b7dd', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.13', 1798149004727);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-ca18-7000-935e-d1203ad6c4c8', '198.51.100.14', 1798149004789);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-ca19-7000-982f-08e37d86d178', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.14', 1798149004789);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-ca62-7000-96fb-78e193aecbb8', '198.51.100.15', 1798149004864);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-ca63-7001-b419-5bee4129d88a', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.15', 1798149004864);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-caa4-7000-b974-03db295331b8', '198.51.100.16', 1798149004930);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-caa5-7001-9a14-cd0744684115', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.16', 1798149004930);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-caea-7000-a3e0-a8c4811c51a6', '198.51.100.17', 1798149005000);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-caeb-7000-a113-7a9f9562c644', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.17', 1798149005000);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-cb39-7000-9a54-497048a77d99', '198.51.100.18', 1798149005080);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-cb3b-7000-bf2e-e0b185c6373e', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.18', 1798149005080);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-cb88-7000-8614-294a9e7ac3bb', '198.51.100.19', 1798149005159);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-cb89-7001-8caf-c052ecd33509', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.19', 1798149005159);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-cbb2-7000-86cb-75aad1638dcd', '198.51.100.19', 1798149005200);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-cbb3-7000-9ad0-c81ddc69ebee', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.19', 1798149005200);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-cbfe-7000-b427-26eb604f5543', '198.51.100.20', 1798149005275);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-cbff-7000-8253-46bdf7238e1b', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.20', 1798149005275);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-cc4a-7000-b519-352b2a76b9a9', '198.51.100.21', 1798149005352);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-cc4b-7001-aacb-f0cc029e6894', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.21', 1798149005352);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-cc97-7000-99ae-5309418fc727', '198.51.100.22', 1798149005430);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-cc98-7001-b7b1-b8e7a28d5b8c', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.22', 1798149005430);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-cce4-7000-9f93-a5df77ce7517', '198.51.100.23', 1798149005506);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-cce5-7001-bf1d-5951ff7bd167', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.23', 1798149005506);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-cd2e-7000-98cc-45478d736429', '198.51.100.24', 1798149005581);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-cd30-7000-90db-ab91106a21a4', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.24', 1798149005581);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-cd7c-7000-8744-37df4cd1e79f', '198.51.100.25', 1798149005658);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-cd7f-7000-a147-e13661766399', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.25', 1798149005658);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-d23f-7000-8e05-6d33cb7dec1c', 'devices 127.0.0.1', 1798149006878);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-d305-7000-b713-c8a481a04005', '192.0.2.3', 1798149007076);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-d306-7000-a681-b9a39ac00a71', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2', 1798149007076);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-d307-7000-bbc1-99b6e59072f5', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.3', 1798149007076);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-d353-7000-9ce3-c1639e985521', '192.0.2.3', 1798149007154);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-d354-7000-a3ef-e3912cfd2b82', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2', 1798149007154);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-d355-7000-b470-56b38360ccaf', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.3', 1798149007154);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-d37a-7000-b5b5-99111847833f', '192.0.2.2', 1798149007192);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-d37b-7000-a462-c9da6f0d3bb3', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2', 1798149007192);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-d3c4-7000-906b-ada833f8b9ac', '192.0.2.2', 1798149007266);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-d3c4-7001-9ee3-10ee762b4752', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2', 1798149007266);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-d40e-7000-99b9-7bc83911b47b', '192.0.2.2', 1798149007340);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-d40e-7001-b3b1-549592377609', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2', 1798149007340);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c97a-7000-8a2f-28c18096a9ba', '198.51.100.11', 1798149004632);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c97b-7001-883c-b24bf1d94701', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.11', 1798149004632);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c9b8-7000-8062-756faeac0c15', '198.51.100.12', 1798149004694);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c9b9-7001-ad4f-97523e54d3ff', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.12', 1798149004694);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c9f7-7000-8e78-806211e9add7', '198.51.100.13', 1798149004757);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-c9f8-7001-b29c-312e9feb61cf', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.13', 1798149004757);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-ca40-7000-997c-ec43133e45fe', '198.51.100.14', 1798149004831);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-ca41-7001-bfc1-5d6bfb17d1f5', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.14', 1798149004831);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-ca83-7000-b8c9-49ca4636d3eb', '198.51.100.15', 1798149004897);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-ca84-7000-a94a-93de6c55b458', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.15', 1798149004897);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-cac2-7000-9a10-99f035979f6b', '198.51.100.16', 1798149004961);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-cac3-7001-9ad9-b4a200dc30e4', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.16', 1798149004961);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-cb12-7000-ac21-346de46fb4ef', '198.51.100.17', 1798149005040);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-cb13-7000-aa2e-c4f737af00e9', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.17', 1798149005040);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-cb61-7000-9941-a29249bec274', '198.51.100.18', 1798149005119);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-cb62-7000-933b-cb6db07dcad9', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.18', 1798149005119);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-cbd7-7000-9c38-eb0b08b03f0e', '198.51.100.20', 1798149005237);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-cbd8-7001-b381-cf656cd15183', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.20', 1798149005237);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-cc24-7000-942c-db66a78bc1b9', '198.51.100.21', 1798149005314);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-cc25-7000-916e-69ca1087a9af', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.21', 1798149005314);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-cc72-7000-ba84-5cb8aae66551', '198.51.100.22', 1798149005392);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-cc73-7001-8ef5-e0127fc0d61d', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.22', 1798149005392);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-ccbf-7000-bbf4-0219d07aa2dc', '198.51.100.23', 1798149005469);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-ccc0-7000-a41f-58c44f0a21ba', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.23', 1798149005469);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-cd08-7000-a5e4-332784b3786c', '198.51.100.24', 1798149005542);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-cd09-7001-b49d-facb737d6a9c', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.24', 1798149005542);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-cd55-7000-a61b-09ee7cfa3c45', '198.51.100.25', 1798149005620);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-cd57-7000-90ff-456fc8c6628b', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.25', 1798149005620);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-d249-7000-9bc8-df367d917bf7', 'devices 127.0.0.1', 1798149006888);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-d2dd-7000-9b12-e8c547c755be', '192.0.2.3', 1798149007036);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-d2de-7000-addf-1a8d2f2e7ff3', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2', 1798149007036);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-d2df-7000-b55c-6bfd51879a9d', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.3', 1798149007036);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-d32d-7000-ac51-bfeabef2f41e', '192.0.2.3', 1798149007115);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-d32e-7000-8151-883b99f96265', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2', 1798149007115);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-d32e-7001-9273-4ad922fdb803', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.3', 1798149007115);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-d39d-7000-a76c-d7170f52b3d4', '192.0.2.2', 1798149007228);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-d39e-7000-a8eb-c35643f0797c', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2', 1798149007228);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-d3e9-7000-8a44-104875f27d36', '192.0.2.2', 1798149007304);
INSERT INTO public.throttle_failures VALUES ('01a2aa03-d3ea-7000-9b3b-7ea32a51fb2d', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2', 1798149007304);
INSERT INTO public.throttle_known_pairs VALUES ('4813494d137e1631bba301d5acab6e7bb7aa74ce1185d456565ef51d737677b2 127.0.0.1', 1805924701377);
INSERT INTO public.throttle_known_pairs VALUES ('70f368c31301d0dd0dc166451ec18b574998f689f240c97b06124e8ba0f35724 127.0.0.1', 1805924701497);
INSERT INTO public.throttle_known_pairs VALUES ('fdee430d40bd57deeac186cd9790033d0f06f909a8806e7ce6e717ab7c7d5029 127.0.0.1', 1805924701993);
INSERT INTO public.throttle_known_pairs VALUES ('85262adf74518bbb70c7cb94cd6159d91669e5a81edf1efebd543eadbda9fa2b 127.0.0.1', 1805924702475);
INSERT INTO public.throttle_known_pairs VALUES ('f59ac0828b9a32293b348e398a0efd342b1e4377a687f3a9055ee2871dff35e4 127.0.0.1', 1805924702820);
INSERT INTO public.throttle_known_pairs VALUES ('26ae784d194a5760464348329af4eb9fca2b27bbf823742c968a61543e3a1153 127.0.0.1', 1805924702945);
INSERT INTO public.throttle_known_pairs VALUES ('a5e7c002443743c5836758c7d1cd8ddefd9fcf2061daa0efaac683fb99966057 127.0.0.1', 1805924703234);
INSERT INTO public.throttle_known_pairs VALUES ('3227fe6bde46249b0aae4b69ef6efd806422a46788e281d050d32d0d9fbde723 127.0.0.1', 1805924703473);
INSERT INTO public.throttle_known_pairs VALUES ('6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 127.0.0.1', 1805924703578);
INSERT INTO public.throttle_known_pairs VALUES ('6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.1', 1805924703622);
INSERT INTO public.throttle_known_pairs VALUES ('9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 127.0.0.1', 1805924703732);
INSERT INTO public.throttle_known_pairs VALUES ('9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 192.0.2.1', 1805924703778);
INSERT INTO public.throttle_known_pairs VALUES ('e96e02d8e47f2a7c03be5117b3ed175c52aa30fb22028cf9c96f261563577605 127.0.0.1', 1805924706636);
INSERT INTO public.throttle_known_pairs VALUES ('68d753f055b1a15b39499fdbbe86d614f986d0e50e62817b38e86b20a0935f82 127.0.0.1', 1805924706944);
INSERT INTO public.throttle_known_pairs VALUES ('f28c5d59eb1307e88ffc2943867931a33eaa9dbd2e246e40e60c1c12139bd960 127.0.0.1', 1805924707516);
INSERT INTO public.throttle_locks VALUES ('9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6', 1, 1798149005658, 1798235405658);
INSERT INTO public.throttle_locks VALUES ('6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.2', 1, 1798148712340, 1798235112340);
INSERT INTO public.user_groups VALUES ('01a2aa03-bd4a-7000-913b-bd1b6d78ff70', 'veterans', 'veterans', NULL, 1798148701513);
INSERT INTO public.user_groups VALUES ('01a2aa03-be88-7000-8473-f9e287a9c4ad', 'staff', 'staff', NULL, 1798148701833);
INSERT INTO public.users VALUES ('01a2aa03-bc8f-7000-8cf7-a1ae722c44c6', 'root', 'root', NULL, NULL, 0, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$wY8eGUurz0HEvqLQDOtcuQ$MU/P6Hu+gL2lIHW3AgZd8b+tw1ennqUYXf7ff+TO/D4', NULL, NULL, 1798148701327);
INSERT INTO public.users VALUES ('01a2aa03-bd0a-7000-aa6c-ec29700f9545', 'gus', 'gus', NULL, NULL, 0, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$3Hen6wcHOxOY9FAPfytvTg$DRqczGc/zVizOVGTYKEdajskfpoOYQDv2vO1D1ac/Hc', NULL, NULL, 1798148701450);
INSERT INTO public.users VALUES ('01a2aa03-be45-7000-822f-9a90ca31aa7b', 'ada', 'ada', 'ada@example.com', 'ada@example.com', 1, NULL, 'O''Brien "Ö" \', NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$U3VAJ4Q3pYC33sPwgxxqWA$/AnwXxpE5bhta0+36XMFS+ozr/r542fppXL9ZtIxuGA', 'ENC:v2:43a804e90d86d51d9c6c844473a5a7f60b0ddc1ccd2ece484a873255dc5f5c75f8146e64262e62242445b631bc8e06d1', 59938289, 1798148701765);
INSERT INTO public.users VALUES ('01a2aa03-c0e0-7000-bd14-7b7a068f4c74', 'eve', 'eve', 'Eve@Example.com', 'eve@example.com', 0, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$3A3S33Ae6zfcMT9BkO/LeQ$kS0o8YdL4NSFTTCOYQlsakE3cD7Hbw4+W2jM9061Bj0', NULL, NULL, 1798148702432);
INSERT INTO public.users VALUES ('01a2aa03-c157-7000-b9ba-f56635e2369a', 'boss', 'boss', 'boss@großbau.example', 'boss@xn--grobau-dta.example', 1, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$i+FL8umPMWufzNV+c5K8+g$dtcjoofsce2BQVTD9doVrMIGDweS7MdrTSQjVEvmWBI', NULL, NULL, 1798148702551);
INSERT INTO public.users VALUES ('01a2aa03-c1d0-7000-b90c-c6b27a56844a', 'kim', 'kim', 'kim@bücher.example', 'kim@xn--bcher-kva.example', 0, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$HHtrEmExeR/UsSvxDIwPkQ$4R8wQPb1pWDwv6V/pEWciRiGVxRtlGEgOtclVg8cBcU', NULL, NULL, 1798148702672);
INSERT INTO public.users VALUES ('01a2aa03-c238-7000-ba5d-cb5485fb2e41', 'chef', 'chef', 'chef@xn--bcher-kva.example', 'chef@xn--bcher-kva.example', 1, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$Xp+WsPbelJ1QKJXmiRyw+w$Yvi1TkqG3gozfNe1FG2EI/8YvYkgG4n3RIupAMuU8+k', NULL, NULL, 1798148702777);
INSERT INTO public.users VALUES ('01a2aa03-c2a8-7000-8209-a564f8ecc2be', 'batch', 'batch', NULL, NULL, 0, NULL, NULL, NULL, 'service', 1, 0, NULL, NULL, NULL, 1798148702888);
INSERT INTO public.users VALUES ('01a2aa03-c4c8-7000-b9fe-05b5a199fa61', 'rex', 'rex', NULL, NULL, 0, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$qZINeapVLyhl36A2ctiRFg$W236qDFW1YGLMeGN1wT/qBBBZjL/CAVXkb3IlzY0V80', NULL, NULL, 1798148703432);
INSERT INTO public.users VALUES ('01a2aa03-c531-7000-a11b-7d27534786eb', 'lou', 'lou', NULL, NULL, 0, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$tJn1naZnOvvqfxTfbkKK3g$9KGncORNUFKNeielskQZCpm9UwHCUPd8qHBZWIJQawc', NULL, NULL, 1798148703537);
INSERT INTO public.users VALUES ('01a2aa03-c5cb-7000-ab82-ecf4846b9ccd', 'max', 'max', NULL, NULL, 0, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$pG5rSJXAGYFo2f8Wwb7V9w$78cdxI7M00OJlcfTb8hWZ3ziviwdgmaamq7bJWGTvG8', NULL, NULL, 1798148703691);
INSERT INTO public.users VALUES ('01a2aa03-d083-7000-bc9a-15929b1b32ca', 'sam', 'sam', 'sam@sso.example', 'sam@sso.example', 1, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$Ef3LI/RUeyZFt6OPIWX45A$/mGrAwJwG6DE2iMqGmCOwnadF7T+gJ3kuRb/Nodv104', NULL, NULL, 1798148706435);
INSERT INTO public.users VALUES ('01a2aa03-c45a-7000-a7de-1863190083ad', 'pat', 'pat', 'Pat@Example.com', 'pat@example.com', 0, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$bk43FGUz3NwEEeIEzFR8+g$koVJmXEhFfAtpwF42F1dRdgzFXfjZnfBSPcsaj7xCOU', NULL, NULL, 1798148703322);
INSERT INTO public.users VALUES ('01a2aa03-d45c-7000-b3c9-dbac513d9906', 'cal', 'cal', NULL, NULL, 0, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$8T3SyDsu2zTNWJ5nfVYciA$MTCCH9+Yw2Ci8jtqVNQRZasyMcydZxTk+b8euVlntfI', NULL, NULL, 1798148707420);
INSERT INTO public.withdrawn_grants VALUES ('01a2aa03-bd0e-7000-870a-7bda689df0c2', '01a2aa03-bd0a-7000-aa6c-ec29700f9545', 'old', 'viewer');
INSERT INTO public.withdrawn_members VALUES ('01a2aa03-bd0a-7000-aa6c-ec29700f9545', 'old', '01a2aa03-bd4a-7000-913b-bd1b6d78ff70');
INSERT INTO public.withdrawn_realms VALUES ('old');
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
ALTER TABLE ONLY public.client_sign_ins
    ADD CONSTRAINT client_sign_ins_client_id_sid_key UNIQUE (client_id, sid);
ALTER TABLE ONLY public.client_sign_ins
    ADD CONSTRAINT client_sign_ins_pkey PRIMARY KEY (id);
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
ALTER TABLE ONLY public.spent_assertions
    ADD CONSTRAINT spent_assertions_pkey PRIMARY KEY (digest);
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
ALTER TABLE ONLY public.withdrawn_grants
    ADD CONSTRAINT withdrawn_grants_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.withdrawn_members
    ADD CONSTRAINT withdrawn_members_pkey PRIMARY KEY (user_id, realm, group_id);
ALTER TABLE ONLY public.withdrawn_realms
    ADD CONSTRAINT withdrawn_realms_pkey PRIMARY KEY (id);
CREATE INDEX account_links_by_maker ON public.account_links USING btree (user_id);
CREATE INDEX account_links_by_owner ON public.account_links USING btree (owner_id);
CREATE INDEX api_tokens_by_expiry ON public.api_tokens USING btree (expires_at);
CREATE INDEX api_tokens_by_maker ON public.api_tokens USING btree (maker_id) WHERE (maker_id IS NOT NULL);
CREATE INDEX api_tokens_by_parent ON public.api_tokens USING btree (parent_id) WHERE (parent_id IS NOT NULL);
CREATE INDEX api_tokens_by_user ON public.api_tokens USING btree (user_id, id);
CREATE INDEX app_codes_by_session ON public.app_codes USING btree (session_id, app, id);
CREATE INDEX app_cookies_by_session ON public.app_cookies USING btree (session_id, app, id);
CREATE INDEX audit_by_action ON public.audit USING btree (action, outcome, "time", id);
CREATE INDEX audit_by_actor ON public.audit USING btree (actor, outcome, "time", id, action) WHERE (actor IS NOT NULL);
CREATE INDEX audit_by_actor_id ON public.audit USING btree (actor_id, outcome, "time", id, action) WHERE (actor_id IS NOT NULL);
CREATE INDEX audit_by_outcome ON public.audit USING btree (outcome, "time", id);
CREATE INDEX audit_by_project ON public.audit USING btree (project_id, outcome, "time", id, action) WHERE (project_id IS NOT NULL);
CREATE INDEX audit_by_reference ON public.audit USING btree (reference, outcome, "time", id) WHERE (reference IS NOT NULL);
CREATE INDEX audit_by_target ON public.audit USING btree (target, outcome, "time", id, action) WHERE (target IS NOT NULL);
CREATE INDEX audit_of_refusals ON public.audit USING btree (id) WHERE (outcome <> 'success'::text);
CREATE INDEX authorization_codes_by_client ON public.authorization_codes USING btree (client_id);
CREATE INDEX authorization_codes_by_session ON public.authorization_codes USING btree (session_id, id);
CREATE INDEX certificates_by_authority ON public.certificates USING btree (authority_id, revoked_at);
CREATE INDEX certificates_by_expiry ON public.certificates USING btree (expires_at);
CREATE INDEX certificates_by_service ON public.certificates USING btree (service_id, created_at);
CREATE INDEX changes_by_expiry ON public.changes USING btree (expires_at);
CREATE INDEX client_sign_ins_by_expiry ON public.client_sign_ins USING btree (expires_at);
CREATE INDEX client_sign_ins_by_session ON public.client_sign_ins USING btree (session_id);
CREATE INDEX client_sign_ins_by_user ON public.client_sign_ins USING btree (user_id);
CREATE INDEX client_sign_ins_due ON public.client_sign_ins USING btree (due_at) WHERE ((user_id IS NULL) OR (state = 'ended'::text) OR ((state = 'live'::text) AND (session_id IS NULL)));
CREATE INDEX clients_by_expiry ON public.clients USING btree (expires_at) WHERE (expires_at IS NOT NULL);
CREATE INDEX clients_by_use ON public.clients USING btree (used, expires_at);
CREATE INDEX clients_with_admission ON public.clients USING btree (id) WHERE (admission IS NOT NULL);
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
CREATE INDEX sessions_by_extender_token ON public.sessions USING btree (extender_token_id) WHERE (extender_token_id IS NOT NULL);
CREATE INDEX sessions_by_key ON public.sessions USING btree (key_id) WHERE (key_id IS NOT NULL);
CREATE INDEX sessions_by_parent ON public.sessions USING btree (parent_id) WHERE (parent_id IS NOT NULL);
CREATE INDEX sessions_by_service ON public.sessions USING btree (service_id) WHERE (service_id IS NOT NULL);
CREATE INDEX sessions_by_token ON public.sessions USING btree (token_id) WHERE (token_id IS NOT NULL);
CREATE INDEX sessions_by_user ON public.sessions USING btree (user_id, id);
CREATE INDEX spent_assertions_by_expiry ON public.spent_assertions USING btree (expires_at);
CREATE INDEX spent_evidence_by_expiry ON public.spent_evidence USING btree (expires_at);
CREATE INDEX throttle_failures_by_counter ON public.throttle_failures USING btree (counter, expires_at);
CREATE INDEX throttle_failures_by_expiry ON public.throttle_failures USING btree (expires_at);
CREATE INDEX throttle_known_pairs_by_expiry ON public.throttle_known_pairs USING btree (expires_at);
CREATE INDEX throttle_locks_by_expiry ON public.throttle_locks USING btree (expires_at);
CREATE INDEX withdrawn_grants_by_user ON public.withdrawn_grants USING btree (user_id, realm);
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
    ADD CONSTRAINT api_tokens_maker_id_fkey FOREIGN KEY (maker_id) REFERENCES public.users(id) ON DELETE SET NULL;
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
ALTER TABLE ONLY public.client_sign_ins
    ADD CONSTRAINT client_sign_ins_client_id_fkey FOREIGN KEY (client_id) REFERENCES public.clients(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.client_sign_ins
    ADD CONSTRAINT client_sign_ins_session_id_fkey FOREIGN KEY (session_id) REFERENCES public.sessions(id) ON DELETE SET NULL;
ALTER TABLE ONLY public.client_sign_ins
    ADD CONSTRAINT client_sign_ins_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE SET NULL;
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
    ADD CONSTRAINT sessions_extender_token_id_fkey FOREIGN KEY (extender_token_id) REFERENCES public.api_tokens(id) ON DELETE CASCADE;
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
ALTER TABLE ONLY public.withdrawn_grants
    ADD CONSTRAINT withdrawn_grants_realm_fkey FOREIGN KEY (realm) REFERENCES public.withdrawn_realms(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.withdrawn_grants
    ADD CONSTRAINT withdrawn_grants_user_id_realm_fkey FOREIGN KEY (user_id, realm) REFERENCES public.identities(user_id, realm) ON DELETE CASCADE;
ALTER TABLE ONLY public.withdrawn_members
    ADD CONSTRAINT withdrawn_members_group_id_fkey FOREIGN KEY (group_id) REFERENCES public.user_groups(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.withdrawn_members
    ADD CONSTRAINT withdrawn_members_realm_fkey FOREIGN KEY (realm) REFERENCES public.withdrawn_realms(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.withdrawn_members
    ADD CONSTRAINT withdrawn_members_user_id_realm_fkey FOREIGN KEY (user_id, realm) REFERENCES public.identities(user_id, realm) ON DELETE CASCADE;
