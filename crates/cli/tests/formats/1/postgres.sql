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
INSERT INTO public.access_keys VALUES ('01a29252-fb62-701f-a7e1-7a28c5405e83', 'project', 'lab', 'main', 'viewer', '$argon2id$v=19$m=19456,t=2,p=1$VJzOxzpX0G9EBdTo9Z4sFg$9lJJFpNhpJU2IiXXE3o/rECuY+XrapV5R586A5U/Giw', 1797751241570);
INSERT INTO public.api_tokens VALUES ('01a29254-5af2-7002-9bd0-e8e433c6eb4d', '01a29252-fb62-700f-ac1d-eb49e501d915', '01a29252-fb62-702d-9a58-0b1359942f24', 'test', 'wiki:read', '\x81c223e7c6cfb84da69cbef80466dd45e43ea9b2e5ca21081c99c37e5991d628', 1797751331570, NULL, 1805527241570);
INSERT INTO public.api_tokens VALUES ('01a29252-fb62-702d-9a58-0b1359942f24', '01a29252-fb62-700f-ac1d-eb49e501d915', NULL, 'test', 'all:write', '\xfe8bbe48c0cb6f7ee3cd95e43e072ac5ef3be43857069b1f1aca6cb443f12c68', 1797751241570, 1797751331570, 1805527241570);
INSERT INTO public.apps VALUES ('blog', 'default', '{"name":"blog","url":"http://blog.test","routes":[{"path":"/feed","public":true}]}');
INSERT INTO public.audit VALUES ('01a29252-fb62-7001-96aa-8cfe283fe5e5', 1797751241570, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'role.declare', 'role:admin', 'success', '* narthex:*');
INSERT INTO public.audit VALUES ('01a29252-fb62-7002-bbb2-1e09edff1869', 1797751241570, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'role.declare', 'role:operator', 'success', '*');
INSERT INTO public.audit VALUES ('01a29252-fb62-7003-a10f-63cd2111359b', 1797751241570, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'role.declare', 'role:viewer', 'success', '*:read');
INSERT INTO public.audit VALUES ('01a29252-fb62-7007-bc3b-0f19d7dfcf8d', 1797751241570, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'signing_key.create', NULL, 'success', 'ES256 key 01a29252-fb62-7006-ad4d-ae9b0ebc6d97');
INSERT INTO public.audit VALUES ('01a29252-fb62-700a-9420-5677dc0785c0', 1797751241570, NULL, NULL, 'root', '01a29252-fb62-7008-acac-ea681fb13461', NULL, NULL, '', '127.0.0.1', 'user.register', 'user:01a29252-fb62-7008-acac-ea681fb13461', 'success', 'the first user');
INSERT INTO public.audit VALUES ('01a29252-fb62-700c-9f56-c590d176f537', 1797751241570, NULL, NULL, 'root', '01a29252-fb62-7008-acac-ea681fb13461', NULL, '01a29252-fb62-700b-aa37-e1e2260ee7da', '', '127.0.0.1', 'auth.login', 'user:01a29252-fb62-7008-acac-ea681fb13461', 'success', NULL);
INSERT INTO public.audit VALUES ('01a29252-fb62-700e-836f-ec9bb901a5ce', 1797751241570, NULL, NULL, 'root', '01a29252-fb62-7008-acac-ea681fb13461', NULL, '01a29252-fb62-700b-aa37-e1e2260ee7da', '', '127.0.0.1', 'role.create', 'role:ada', 'success', 'wiki:read');
INSERT INTO public.audit VALUES ('01a29252-fb62-7011-aee7-63c24ac7c755', 1797751241570, NULL, NULL, 'root', '01a29252-fb62-7008-acac-ea681fb13461', NULL, '01a29252-fb62-700b-aa37-e1e2260ee7da', '', '127.0.0.1', 'user.create', 'user:01a29252-fb62-700f-ac1d-eb49e501d915', 'success', 'ada with ada globally');
INSERT INTO public.audit VALUES ('01a29252-fb62-7013-85ca-cece2771ad1f', 1797751241570, NULL, NULL, 'ada', '01a29252-fb62-700f-ac1d-eb49e501d915', NULL, '01a29252-fb62-7012-843e-371479780916', '', '127.0.0.1', 'auth.login', 'user:01a29252-fb62-700f-ac1d-eb49e501d915', 'success', NULL);
INSERT INTO public.audit VALUES ('01a29252-fb62-7015-ac7d-490b16f7a425', 1797751241570, NULL, NULL, 'root', '01a29252-fb62-7008-acac-ea681fb13461', NULL, '01a29252-fb62-700b-aa37-e1e2260ee7da', '', '127.0.0.1', 'user.update', 'user:01a29252-fb62-700f-ac1d-eb49e501d915', 'success', 'email; family_name');
INSERT INTO public.audit VALUES ('01a29252-fb62-7017-9cc0-4239092281d1', 1797751241570, NULL, NULL, 'root', '01a29252-fb62-7008-acac-ea681fb13461', NULL, '01a29252-fb62-700b-aa37-e1e2260ee7da', '', '127.0.0.1', 'group.create', 'group:01a29252-fb62-7016-b79a-b8ad14fbb39e', 'success', 'staff');
INSERT INTO public.audit VALUES ('01a29252-fb62-7019-a5c3-c6edaa6fa450', 1797751241570, '01a29252-fb62-7000-91b2-e61eaf0e595c', 'default', 'root', '01a29252-fb62-7008-acac-ea681fb13461', NULL, '01a29252-fb62-700b-aa37-e1e2260ee7da', '', '127.0.0.1', 'grant.create', 'group:01a29252-fb62-7016-b79a-b8ad14fbb39e', 'success', 'viewer on tag gpu in project default');
INSERT INTO public.audit VALUES ('01a29252-fb62-701a-b138-8ccf5bc511b2', 1797751241570, NULL, NULL, 'root', '01a29252-fb62-7008-acac-ea681fb13461', NULL, '01a29252-fb62-700b-aa37-e1e2260ee7da', '', '127.0.0.1', 'group.add_member', 'user:01a29252-fb62-700f-ac1d-eb49e501d915', 'success', 'group staff (01a29252-fb62-7016-b79a-b8ad14fbb39e)');
INSERT INTO public.audit VALUES ('01a29252-fb62-701b-914e-bc24b2cc03db', 1797751241570, '01a29252-fb62-7000-91b2-e61eaf0e595c', 'default', 'root', '01a29252-fb62-7008-acac-ea681fb13461', NULL, '01a29252-fb62-700b-aa37-e1e2260ee7da', '', '127.0.0.1', 'app.create', 'app:blog', 'success', '{"name":"blog","url":"http://blog.test","routes":[{"path":"/feed","public":true}]}');
INSERT INTO public.audit VALUES ('01a29252-fb62-701c-8f15-caf6915a927d', 1797751241570, NULL, NULL, 'root', '01a29252-fb62-7008-acac-ea681fb13461', NULL, '01a29252-fb62-700b-aa37-e1e2260ee7da', '', '127.0.0.1', 'realm.create', 'realm:corp', 'success', '{"id":"corp","kind":"ldap","server":"ldaps://127.0.0.1:1","user_search_base":"dc=test"}');
INSERT INTO public.audit VALUES ('01a29252-fb62-701e-ac65-12b746203c46', 1797751241570, '01a29252-fb62-701d-a223-ac3d1b603322', 'lab', 'root', '01a29252-fb62-7008-acac-ea681fb13461', NULL, '01a29252-fb62-700b-aa37-e1e2260ee7da', '', '127.0.0.1', 'project.create', 'project:lab', 'success', 'closed');
INSERT INTO public.audit VALUES ('01a29252-fb62-7020-8241-762d842cc8ac', 1797751241570, '01a29252-fb62-701d-a223-ac3d1b603322', 'lab', 'root', '01a29252-fb62-7008-acac-ea681fb13461', NULL, '01a29252-fb62-700b-aa37-e1e2260ee7da', '', '127.0.0.1', 'project.add_key', 'project:lab', 'success', 'main as viewer');
INSERT INTO public.audit VALUES ('01a29252-fb62-7022-a806-0fa228ea6ef4', 1797751241570, NULL, NULL, 'ada', '01a29252-fb62-700f-ac1d-eb49e501d915', NULL, '01a29252-fb62-7021-ac12-d489c3cb1eee', '', '127.0.0.1', 'auth.login', 'user:01a29252-fb62-700f-ac1d-eb49e501d915', 'success', NULL);
INSERT INTO public.audit VALUES ('01a29252-fb62-7025-b0df-ea3ccb0bba03', 1797751241570, NULL, NULL, 'root', '01a29252-fb62-7008-acac-ea681fb13461', NULL, '01a29252-fb62-700b-aa37-e1e2260ee7da', '', '127.0.0.1', 'client.create', 'client:01a29252-fb62-7023-8802-3cebe824ec83', 'success', '{"id":"01a29252-fb62-7023-8802-3cebe824ec83","client_id":"tv","name":"tv","source":"api","public":false,"redirect_uris":["https://client.test/callback"],"post_logout_redirect_uris":[],"grant_types":["authorization_code","refresh_token"],"scopes":[],"require":null,"roles":[],"pkce":true,"id_token_algorithm":"ES256","asks_consent":true,"created_at":"2026-12-20T07:20:41.570Z","expires_at":null}');
INSERT INTO public.audit VALUES ('01a29252-fb62-7027-968c-0abb18dab417', 1797751241570, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'signing_key.create', NULL, 'success', 'ES256 key 01a29252-fb62-7026-b338-9a6fd92fb3cc');
INSERT INTO public.audit VALUES ('01a29252-fb62-7029-939c-3fafb4c96a2d', 1797751241570, NULL, NULL, 'ada', '01a29252-fb62-700f-ac1d-eb49e501d915', NULL, '01a29252-fb62-7021-ac12-d489c3cb1eee', '', '127.0.0.1', 'oauth.authorize', 'client:01a29252-fb62-7023-8802-3cebe824ec83', 'success', 'tv for userinfo: openid offline_access');
INSERT INTO public.audit VALUES ('01a29252-fb62-702b-afda-ef80ca97e807', 1797751241570, NULL, NULL, 'ada', '01a29252-fb62-700f-ac1d-eb49e501d915', NULL, '01a29252-fb62-702a-9470-f1960b9c1910', '', '127.0.0.1', 'oauth.token', 'client:01a29252-fb62-7023-8802-3cebe824ec83', 'success', 'tv by authorization_code: openid offline_access');
INSERT INTO public.audit VALUES ('01a29252-fb62-702e-89a2-f7178efca30c', 1797751241570, NULL, NULL, 'ada', '01a29252-fb62-700f-ac1d-eb49e501d915', NULL, '01a29252-fb62-7012-843e-371479780916', '', '127.0.0.1', 'token.create', 'token:01a29252-fb62-702d-9a58-0b1359942f24', 'success', 'test for ada: all:write');
INSERT INTO public.audit VALUES ('01a29252-fb62-7030-b801-b78d31870a69', 1797751241570, NULL, NULL, 'root', '01a29252-fb62-7008-acac-ea681fb13461', NULL, '01a29252-fb62-700b-aa37-e1e2260ee7da', '', '127.0.0.1', 'token.create', 'token:01a29252-fb62-702f-b11f-e14d8a84d977', 'success', 'test for root: all:write');
INSERT INTO public.audit VALUES ('01a29252-fb62-7031-835e-c4f3b28793cc', 1797751241570, NULL, NULL, 'root', '01a29252-fb62-7008-acac-ea681fb13461', NULL, '01a29252-fb62-700b-aa37-e1e2260ee7da', '', '127.0.0.1', 'token.revoke', 'token:01a29252-fb62-702f-b11f-e14d8a84d977', 'success', 'test of root');
INSERT INTO public.audit VALUES ('01a29252-fb62-7033-9571-93368c28f7e8', 1797751241570, NULL, NULL, 'ada', '01a29252-fb62-700f-ac1d-eb49e501d915', NULL, '01a29252-fb62-7012-843e-371479780916', '', '127.0.0.1', 'passkey.add', 'user:01a29252-fb62-700f-ac1d-eb49e501d915', 'success', 'Laptop');
INSERT INTO public.audit VALUES ('01a29252-fb62-7034-a396-06d765ad2a7b', 1797751241570, NULL, NULL, 'ada', '01a29252-fb62-700f-ac1d-eb49e501d915', NULL, '01a29252-fb62-7012-843e-371479780916', '', '127.0.0.1', 'totp.enroll', 'user:01a29252-fb62-700f-ac1d-eb49e501d915', 'success', NULL);
INSERT INTO public.audit VALUES ('01a29254-5af2-7000-83e3-88c7825c8606', 1797751331570, NULL, NULL, 'ada', '01a29252-fb62-700f-ac1d-eb49e501d915', NULL, '01a29252-fb62-7012-843e-371479780916', '', '127.0.0.1', 'totp.recovery_codes', 'user:01a29252-fb62-700f-ac1d-eb49e501d915', 'success', NULL);
INSERT INTO public.audit VALUES ('01a29254-5af2-7003-b8b0-8f77912788fb', 1797751331570, NULL, NULL, 'ada', '01a29252-fb62-700f-ac1d-eb49e501d915', NULL, NULL, '', '127.0.0.1', 'token.create', 'token:01a29254-5af2-7002-9bd0-e8e433c6eb4d', 'success', 'test for ada: wiki:read');
INSERT INTO public.audit VALUES ('01a29254-5af2-7006-be53-358bc947d378', 1797751331570, '01a29252-fb62-7000-91b2-e61eaf0e595c', 'default', 'root', '01a29252-fb62-7008-acac-ea681fb13461', NULL, '01a29252-fb62-700b-aa37-e1e2260ee7da', '', '127.0.0.1', 'enrollment_token.create', 'enrollment_token:01a29254-5af2-7004-b4b8-237a5fae130a', 'success', 'test with viewer globally');
INSERT INTO public.audit VALUES ('01a29254-5af2-7009-8db5-ea0c5f68246f', 1797751331570, '01a29252-fb62-7000-91b2-e61eaf0e595c', 'default', NULL, NULL, NULL, NULL, '', '127.0.0.1', 'service.enroll', 'service:01a29254-5af2-7007-b0c1-b42980c5d98f', 'success', 'worker-1, by the token test');
INSERT INTO public.audit VALUES ('01a29254-5af2-700b-b828-b6accc8a0f09', 1797751331570, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'pki.create', NULL, 'success', 'Narthex CA 01a29254-5af2-700a-9289-c8140396de19');
INSERT INTO public.audit VALUES ('01a29254-5af2-700c-8774-5e6c6f6028f9', 1797751331570, '01a29252-fb62-7000-91b2-e61eaf0e595c', 'default', 'service:01a29254-5af2-7007-b0c1-b42980c5d98f', '01a29254-5af2-7007-b0c1-b42980c5d98f', NULL, NULL, '', '127.0.0.1', 'service.certify', 'service:01a29254-5af2-7007-b0c1-b42980c5d98f', 'success', 'serial 61dc910edcb359a0d79dbd102518447a, until 2026-12-27T07:22:11.000Z');
INSERT INTO public.audit VALUES ('01a29254-5af2-700f-80f0-6134b8a89d43', 1797751331570, NULL, NULL, 'root', '01a29252-fb62-7008-acac-ea681fb13461', NULL, '01a29252-fb62-700b-aa37-e1e2260ee7da', '', '127.0.0.1', 'export', NULL, 'success', NULL);
INSERT INTO public.audit VALUES ('01a29254-5af2-700e-8c6d-ec76e4f483e2', 1797751331570, NULL, NULL, 'root', '01a29252-fb62-7008-acac-ea681fb13461', NULL, '01a29252-fb62-700b-aa37-e1e2260ee7da', '', '127.0.0.1', 'invite.create', 'invite:01a29254-5af2-700d-915d-1b45cc103a59', 'success', 'no grants');
INSERT INTO public.authorities VALUES ('01a29254-5af2-700a-9289-c8140396de19', '-----BEGIN CERTIFICATE-----
MIIBuDCCAV2gAwIBAgIQTgea9kgklS5Xff/ylTqZZjAKBggqhkjOPQQDAjA6MTgw
NgYDVQQDDC9OYXJ0aGV4IENBIDAxYTI5MjU0LTVhZjItNzAwYS05Mjg5LWM4MTQw
Mzk2ZGUxOTAeFw0yNjEyMjAwNzE3MTFaFw0zNjEyMTcwNzIyMTFaMDoxODA2BgNV
BAMML05hcnRoZXggQ0EgMDFhMjkyNTQtNWFmMi03MDBhLTkyODktYzgxNDAzOTZk
ZTE5MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAE9N5PD07ARdIJduz/6C4wPNG+
TbhnYw7z1rkY9srj1zH+fjMkQ/C40f2effSqP9e9HYLSgEwuHpJ+pvvW6a7g6KNF
MEMwDgYDVR0PAQH/BAQDAgEGMB0GA1UdDgQWBBSqJTHowWIekVSZXC7foVcnDDO2
szASBgNVHRMBAf8ECDAGAQH/AgEAMAoGCCqGSM49BAMCA0kAMEYCIQC4VhrypU7b
FRWW3Wq3cD7aKrAj0TFJBvd3zUR5DxZuQwIhALgzjHDA67F3/c52KXEGhCiioEKW
TSplyNqCikAa3dfW
-----END CERTIFICATE-----
', 'ENC:v2:4ee52a8a00fb30e08c1f4b0db3782fba8bd53d2f28b948ec8a0b31ef836032c7063df3ee56cd13038c89b92522e273d65de657d1eb40294f396fc58e123ec36680cde2bd11c4403ccf75081d9e60c517a601e0b780913c97940f8c10a452ad6218d2ef81ec85235a8522f44f2b01c3cba538cf8b5093c49b29c3e6a41dba259e4c64ce525c6949868fd5a2eb22ff78babdf9e7a02be9bda5de1d9c9757ff37227a7e5486bab0', 1, 1797751331570, 2113111331000);
INSERT INTO public.certificates VALUES ('61dc910edcb359a0d79dbd102518447a', '\x7cb4bed8893641cf9e05b8c39dc86e9a43482a61ceebe5582c21afa431dfdf97', '01a29254-5af2-700a-9289-c8140396de19', '01a29254-5af2-7007-b0c1-b42980c5d98f', 1797751331570, NULL, 1798356131000);
INSERT INTO public.change_head VALUES (13);
INSERT INTO public.changes VALUES (1, 'role:admin
role:operator
role:viewer', 1797751841570);
INSERT INTO public.changes VALUES (2, 'signing_keys', 1797751841570);
INSERT INTO public.changes VALUES (3, 'role:ada', 1797751841570);
INSERT INTO public.changes VALUES (4, 'user:01a29252-fb62-700f-ac1d-eb49e501d915', 1797751841570);
INSERT INTO public.changes VALUES (5, 'group:01a29252-fb62-7016-b79a-b8ad14fbb39e', 1797751841570);
INSERT INTO public.changes VALUES (6, 'user:01a29252-fb62-700f-ac1d-eb49e501d915', 1797751841570);
INSERT INTO public.changes VALUES (7, 'app:blog', 1797751841570);
INSERT INTO public.changes VALUES (8, 'project:lab', 1797751841570);
INSERT INTO public.changes VALUES (9, 'signing_keys', 1797751841570);
INSERT INTO public.changes VALUES (10, 'user:01a29252-fb62-7008-acac-ea681fb13461', 1797751841570);
INSERT INTO public.changes VALUES (11, 'user:01a29252-fb62-700f-ac1d-eb49e501d915', 1797751841570);
INSERT INTO public.changes VALUES (12, 'user:01a29252-fb62-700f-ac1d-eb49e501d915', 1797751841570);
INSERT INTO public.changes VALUES (13, 'authorities', 1797751931570);
INSERT INTO public.clients VALUES ('01a29252-fb62-7004-a0ba-ca8bc1d4168c', 'narthex-cli', 'built_in', 'The narthex command', NULL, '01a29252-fb62-7005-bf7e-54b81beec3d5', '', '', 'urn:ietf:params:oauth:grant-type:device_code', NULL, NULL, 1, 'RS256', 0, 0, NULL, 1797751241570, NULL);
INSERT INTO public.clients VALUES ('01a29252-fb62-7023-8802-3cebe824ec83', 'tv', 'api', 'tv', '\x48591f545a06494ed487c57c0aec45291f5ff74df4b1784fe26bdc38e514b140', '01a29252-fb62-7024-aafb-db903570bada', 'https://client.test/callback', '', 'authorization_code
refresh_token', NULL, NULL, 1, 'ES256', 1, 0, NULL, 1797751241570, NULL);
INSERT INTO public.enrollment_tokens VALUES ('01a29254-5af2-7004-b4b8-237a5fae130a', 'default', 'test', '$argon2id$v=19$m=19456,t=2,p=1$OYyq398DGdBepaWAFDp3tg$PFp8czWayKvDf5tzWR85hozUOaI9iZTNH7RxZLX017Q', NULL, 0, 1, NULL, 1797751331570, NULL);
INSERT INTO public.facts VALUES ('master_key_proof', 'ENC:v2:85272c8a7a86f7d608e735ff0152cc7c59deb92225cab9fb29176a9f0d377a2a1a6b70');
INSERT INTO public.facts VALUES ('admin_seen', '2026-12-20T07:20:41.570Z');
INSERT INTO public.grants VALUES ('01a29252-fb62-7009-a77a-5eb16f3577fc', '01a29252-fb62-7008-acac-ea681fb13461', NULL, NULL, NULL, NULL, NULL, 'admin', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a29252-fb62-7010-a56c-6e930e84bb3b', '01a29252-fb62-700f-ac1d-eb49e501d915', NULL, NULL, NULL, NULL, NULL, 'ada', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a29252-fb62-7018-97e4-aed6b5162a44', NULL, '01a29252-fb62-7016-b79a-b8ad14fbb39e', NULL, NULL, NULL, NULL, 'viewer', 'tag', 'default', 'gpu', NULL);
INSERT INTO public.grants VALUES ('01a29254-5af2-7005-a69c-9c0f94592d06', NULL, NULL, NULL, NULL, NULL, '01a29254-5af2-7004-b4b8-237a5fae130a', 'viewer', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a29254-5af2-7008-99ff-4c117083d1ec', NULL, NULL, NULL, '01a29254-5af2-7007-b0c1-b42980c5d98f', NULL, NULL, 'viewer', 'global', NULL, NULL, NULL);
INSERT INTO public.invites VALUES ('01a29254-5af2-700d-915d-1b45cc103a59', '\x9e59e5e69b5c04d309aa0480862525293c7cb6b0b1796c4512538b59107d59e7', '01a29252-fb62-7008-acac-ea681fb13461', NULL, NULL, NULL, 1797751331570, 1798356131570);
INSERT INTO public.members VALUES ('01a29252-fb62-7016-b79a-b8ad14fbb39e', '01a29252-fb62-700f-ac1d-eb49e501d915', NULL);
INSERT INTO public.migrations VALUES (1);
INSERT INTO public.passkeys VALUES ('01a29252-fb62-7032-9255-cf831f2c2b39', '01a29252-fb62-700f-ac1d-eb49e501d915', 'Laptop', '\xbca047205ad30ba153213378b7b9ba17c88ca6bce3ce508bec06272f4e7bb820', '{"cred_id":"DeLB36ATAXMCyuICWaAbnA","cred":{"type_":"ES256","key":{"EC_EC2":{"curve":"SECP256R1","x":"DeLB36ATAXMCyuICWaAbnFRPbFSsCY_2p00g-CAMweE","y":"4AER8aipIzOOyJhVLtSOgxEM02Kqbr9n-czcsBOAF2I"}}},"counter":0,"transports":null,"user_verified":true,"backup_eligible":true,"backup_state":true,"registration_policy":"required","extensions":{"cred_protect":"Ignored","hmac_create_secret":"NotRequested","appid":"NotRequested","cred_props":"Ignored"},"attestation":{"data":"None","metadata":"None"},"attestation_format":"none"}', 0, 1, 1797751241570, NULL);
INSERT INTO public.projects VALUES ('01a29252-fb62-7000-91b2-e61eaf0e595c', 'default', NULL, 0, 1797751241570);
INSERT INTO public.projects VALUES ('01a29252-fb62-701d-a223-ac3d1b603322', 'lab', NULL, 0, 1797751241570);
INSERT INTO public.realms VALUES ('corp', 'ENC:v2:b807d80e57818e848dd7597d336ecab1320e157ba575ee74d65d45fbd5d4a5f195dea1591e6211e4e214e8edfbba08c324fbd2494527a9402f1b928e86071843a869c824879e45d406a1dbc3144c011baeeb10cc986d232b2ff61e1dc9a4a44bac897519fce0d49ef27cbf608e422ff722637a');
INSERT INTO public.recovery_codes VALUES ('01a29252-fb62-700f-ac1d-eb49e501d915', '\x41f65b49298f12e7b989106e12b4146218a45b9c701a394f04be1e490db5e7ec');
INSERT INTO public.recovery_codes VALUES ('01a29252-fb62-700f-ac1d-eb49e501d915', '\x84705af37a095182e29367df67efca104c1ed61d87099bd71850f0bd338e0d97');
INSERT INTO public.recovery_codes VALUES ('01a29252-fb62-700f-ac1d-eb49e501d915', '\x0cff47cab497fbd9e1dc334a0465bf527a5332737ec73f43d02afe8d5c37debc');
INSERT INTO public.recovery_codes VALUES ('01a29252-fb62-700f-ac1d-eb49e501d915', '\xddc7662b08b985b46fa91eadbd9a0a2f6398f079129da79bec3136c985426a37');
INSERT INTO public.recovery_codes VALUES ('01a29252-fb62-700f-ac1d-eb49e501d915', '\xdd79b8daed66a85748687103f1cfa9669b57ca722b4ec49849d03e5555324061');
INSERT INTO public.recovery_codes VALUES ('01a29252-fb62-700f-ac1d-eb49e501d915', '\x4fea72de42ae912ef3b29de58ba147c9eac82f524fe00bb4a6c80a92ba60decf');
INSERT INTO public.recovery_codes VALUES ('01a29252-fb62-700f-ac1d-eb49e501d915', '\x3ae8769dcfa2af6b64406e523568559e100fa2610a4d716bfe53b0aa9f19f5ca');
INSERT INTO public.recovery_codes VALUES ('01a29252-fb62-700f-ac1d-eb49e501d915', '\x051d739d46dde1efc1bf1beffc8e5fc509302b88300116a114230e09f4e658c2');
INSERT INTO public.recovery_codes VALUES ('01a29252-fb62-700f-ac1d-eb49e501d915', '\x9bcbf0176c386e2f37da6cd4cc67a87889ccf370c41653fe7b27f401bf2df59e');
INSERT INTO public.recovery_codes VALUES ('01a29252-fb62-700f-ac1d-eb49e501d915', '\x829ea2be1f268297d1f70b1c8ef939674c123ef32872b18e1bcb5029e7fb3e3c');
INSERT INTO public.roles VALUES ('admin', '*
narthex:*', 1);
INSERT INTO public.roles VALUES ('operator', '*', 1);
INSERT INTO public.roles VALUES ('viewer', '*:read', 1);
INSERT INTO public.roles VALUES ('ada', 'wiki:read', 0);
INSERT INTO public.services VALUES ('01a29254-5af2-7007-b0c1-b42980c5d98f', 'default', 'worker-1', 'worker-1', '', 'approved', 30, '\x3fab94222d4e371b0c4ff5357846498cea22725f9113707290e2c6bdb5b57949', '127.0.0.1', '127.0.0.0', 1797751331570, NULL, 1798356131000, NULL);
INSERT INTO public.sessions VALUES ('01a29252-fb62-702a-9470-f1960b9c1910', 'refreshing', '01a29252-fb62-700f-ac1d-eb49e501d915', NULL, NULL, NULL, NULL, NULL, '01a29252-fb62-7023-8802-3cebe824ec83', 'userinfo', 'openid offline_access', '\xc81c071bb7add2104cc3318d67e2533df59c10405db57ac41491b92fe253090d', 'password', 'local', 'pwd', 1797751241570, '', '', '\x09b6b7af1d8a0c29c23446b4b90a31ee3039a2996b8a579f063ec277b0d5abea', '\xeb40589ddc8bfb6c53e155bb301fe18452801b1b6267e1e160b3ba8b670a41de', NULL, NULL, NULL, '127.0.0.1', NULL, 1797751241570, 1797751241570, 1798356041570, NULL);
INSERT INTO public.sessions VALUES ('01a29252-fb62-700b-aa37-e1e2260ee7da', 'refreshing', '01a29252-fb62-7008-acac-ea681fb13461', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1797751241570, 'all:write', '', '\x64561f68dc3bcc6f8246c540012693d5feb5c654db2114ac38b3544631b9e0cf', '\xeb9c7311db50772e58565f3b5d160484e056c46f0afff55bc0708073e202bc92', NULL, NULL, NULL, '127.0.0.1', NULL, 1797751241570, 1797751331570, 1798356041570, NULL);
INSERT INTO public.sessions VALUES ('01a29252-fb62-7021-ac12-d489c3cb1eee', 'page', '01a29252-fb62-700f-ac1d-eb49e501d915', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1797751241570, 'all:write', '', '\x782b38069b8fa10d6a7f4d6345c58a9a064022984304777f255ab97e917a5050', NULL, NULL, NULL, NULL, '127.0.0.1', NULL, 1797751241570, 1797751331570, 1798356041570, NULL);
INSERT INTO public.sessions VALUES ('01a29252-fb62-7012-843e-371479780916', 'refreshing', '01a29252-fb62-700f-ac1d-eb49e501d915', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd
pop
mfa', 1797751241570, 'all:write', '', '\xb871543e76179a825b3f26c3f84beb17da657105a80da0549108230346cd79f4', '\x82b26edfca4a820ccef53d39b872445bbcd3f0177610499973ff96e15e98996c', '\x446e09360fe40f08f6d95708b345777c866ff976792a03fe29db39705f5d1ca3', 1797751331570, NULL, '127.0.0.1', NULL, 1797751241570, 1797751331570, 1798356131570, NULL);
INSERT INTO public.signing_keys VALUES ('01a29252-fb62-7006-ad4d-ae9b0ebc6d97', 'access', 'ES256', 'ENC:v2:7d799878fd1f95443489f80d13ce0bfa521eaa642d860a0445911b03cd50e5fd8290fd2b3601d33aa7c688d4b378de59be95c79446bd3a19c9207b9e59646349db823dc3da2c1148ce5e1154514b2d69ab0fae1bfdb406efffc019bd924dbb63f5c9207551bb09a750a3148c4fe3e7da8186a510120b80053958dab08c83fd7fdd559a57c0c2b3205fa2fccedff8d0af53a3e65498da6d5f25e67970a4098933aacdf765c9df', 900000, 1797751241570, NULL);
INSERT INTO public.signing_keys VALUES ('01a29252-fb62-7026-b338-9a6fd92fb3cc', 'id_token', 'ES256', 'ENC:v2:e5484bfe4e4759724f4f1de0a4f2df734ed3cac31925dbeeae526e2ec848bee1d14130b7ee33e6abc9da7cd316cd2a365df87892813fb4ff3aedffc4b04c9f3d8527889b8a38a2f02d12f81c6d551155f4ce90d6101b97cc5366f72933e00579b373a1605189a73af58d205c7966f36bc2e9eef8a4d55022b97665b3776bec44cc974e3c020289954493cecb3239237932d2f550d12e3bdb4c79c29d3e652ea8cc1b7486a1f0', 900000, 1797751241570, NULL);
INSERT INTO public.spent_evidence VALUES ('\x4bb44484f964650726dccb94970304501f392619b98ed1c9f87edebb08dd34e5', 1797753041570);
INSERT INTO public.throttle_known_pairs VALUES ('4813494d137e1631bba301d5acab6e7bb7aa74ce1185d456565ef51d737677b2 127.0.0.1', 1805527241570);
INSERT INTO public.throttle_known_pairs VALUES ('fdee430d40bd57deeac186cd9790033d0f06f909a8806e7ce6e717ab7c7d5029 127.0.0.1', 1805527241570);
INSERT INTO public.user_groups VALUES ('01a29252-fb62-7016-b79a-b8ad14fbb39e', 'staff', 'staff', NULL, 1797751241570);
INSERT INTO public.users VALUES ('01a29252-fb62-7008-acac-ea681fb13461', 'root', 'root', NULL, NULL, 0, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$4nIEgCtVzc25NDp+XnEiJQ$gtvqDpeGkxEepjR165kMQRcTzbEqzUfs73YrjRRocew', NULL, NULL, 1797751241570);
INSERT INTO public.users VALUES ('01a29252-fb62-700f-ac1d-eb49e501d915', 'ada', 'ada', 'ada@example.com', 'ada@example.com', 1, NULL, 'O''Brien "Ö" \', NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$YOZuakMQ9bIQXt8eFnKs9A$utg4EfQvW/+esFm9VmmwrZ38TFbUmt2wDA7nrBqtEeY', 'ENC:v2:260acfc520dd2515992e84f65815d1e13d10c34b5beef57887045e8b375642031386848cf9b1ca1dc3e3fb5b10b8a0da', 59925041, 1797751241570);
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
