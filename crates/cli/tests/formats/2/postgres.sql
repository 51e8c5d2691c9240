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
    maker_id text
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
    seq bigint NOT NULL,
    checksum bigint DEFAULT 0 NOT NULL
);
CREATE TABLE public.changes (
    seq bigint NOT NULL,
    subjects text NOT NULL,
    expires_at bigint NOT NULL,
    nonce bigint DEFAULT 0 NOT NULL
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
    unverified_email bigint DEFAULT 0 NOT NULL,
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
INSERT INTO public.access_keys VALUES ('01a2a7d2-3728-7000-a9cb-2a2ac6ad139c', 'project', 'lab', 'main', 'viewer', '$argon2id$v=19$m=19456,t=2,p=1$sXsGyzjbyQ/ECH1Dkg7QFQ$fL6xw3t0Uikh4TgWkLfTZiz1JsVm/31/IiHegxD95B8', 1798111901477, 0);
INSERT INTO public.account_links VALUES ('\x43eee0540fb6a879bb524cbf99aec8b54636feeb069e3e83876c091779d7e51b', '01a2a7d2-3d08-7000-821e-acb0f0cab264', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, NULL, NULL, 'reset', NULL, 1798198305898, 'all:write', NULL);
INSERT INTO public.account_links VALUES ('\x3bcfa2451f4249fe62b731af1d123a2f96d71c41caf2024e8bb46cc078d91ca1', '01a2a7d2-3ca3-7000-b610-91bcbd43e9b0', NULL, NULL, NULL, NULL, 'verify_email', 'pat@example.com', 1798115505929, NULL, NULL);
INSERT INTO public.api_tokens VALUES ('01a2a7d2-383e-7000-96e5-09f607d9a638', '01a2a7d2-365a-7000-8ad9-962224ea4562', '01a2a7d2-37a9-7000-8686-7b02f210a7a3', 'test', 'wiki:read', '\x2eaa7dc6ef314ca82f44635f64b0d45a4e6ddf39f767fc7398d5b8a50c92a50e', 1798111901759, NULL, 1805887901610, NULL);
INSERT INTO public.api_tokens VALUES ('01a2a7d2-37a9-7000-8686-7b02f210a7a3', '01a2a7d2-365a-7000-8ad9-962224ea4562', NULL, 'test', 'all:write', '\x1f2d0776dd85c15d87b973d07ffe32dca2a306a0e8ea8c2c9d491fc527d59466', 1798111901610, 1798111903198, 1805887901610, NULL);
INSERT INTO public.api_tokens VALUES ('01a2a7d2-3afc-7000-a530-eca03958e999', '01a2a7d2-3af5-7000-ac24-cf43b120d116', NULL, 'test', 'all:write', '\x6213542798efc36dc089055667d496de0d35613da64d7d0c9fd0bc699980dd69', 1798111902461, 1798111903198, 1805887902461, '01a2a7d2-34c8-7000-9cb2-08ab17219ddc');
INSERT INTO public.app_codes VALUES ('01a2a7d2-49b2-7000-9fff-fe098188567a', '01a2a7d2-4989-7000-b782-3d9320dc8be4', 'docs', '\x04d739506bf8ad8662d5dc6ab7d472225fa1f947914ce8913f1765c2a9676b83', 'c52pR1tDv9l3uT14QzCx9cHbW40UX27qMBX95HE3-QY', 'http://docs.test/page?a=1', 1798111966226);
INSERT INTO public.app_cookies VALUES ('01a2a7d2-49a6-7000-b30e-e29eddc787ae', '01a2a7d2-4989-7000-b782-3d9320dc8be4', 'wiki', '\x4b012b7ee283efd6d77d3a306d10efb08ff8199620673a1ed70855f584c94739');
INSERT INTO public.apps VALUES ('blog', 'default', '{"name":"blog","url":"http://blog.test","routes":[{"path":"/feed","public":true}]}');
INSERT INTO public.audit VALUES ('01a2a7d2-33dc-7000-9633-092e1a9e52c1', 1798111900632, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'role.declare', 'role:admin', 'success', '* narthex:*');
INSERT INTO public.audit VALUES ('01a2a7d2-33dd-7000-9a8d-eac0778f0b74', 1798111900632, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'role.declare', 'role:operator', 'success', '*');
INSERT INTO public.audit VALUES ('01a2a7d2-33de-7000-9b0f-dd1efc1cf76f', 1798111900632, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'role.declare', 'role:viewer', 'success', '*:read');
INSERT INTO public.audit VALUES ('01a2a7d2-33e3-7000-9ba8-3cee888c2c9e', 1798111900632, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'realm.declare', 'realm:old', 'success', NULL);
INSERT INTO public.audit VALUES ('01a2a7d2-33fb-7000-be8e-ebbc201f9019', 1798111900662, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'signing_key.create', NULL, 'success', 'ES256 key 01a2a7d2-33f9-7000-bdee-cb985bcbefdb');
INSERT INTO public.audit VALUES ('01a2a7d2-34d2-7000-b39a-f691907ba58d', 1798111900874, NULL, NULL, 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, NULL, '', '127.0.0.1', 'user.register', 'user:01a2a7d2-34c8-7000-9cb2-08ab17219ddc', 'success', 'the first user');
INSERT INTO public.audit VALUES ('01a2a7d2-34fb-7000-9e30-2e0f0dffd51a', 1798111900916, NULL, NULL, 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'auth.login', 'user:01a2a7d2-34c8-7000-9cb2-08ab17219ddc', 'success', NULL);
INSERT INTO public.audit VALUES ('01a2a7d2-354a-7000-b1df-5a1d4c146370', 1798111900994, NULL, NULL, 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'user.create', 'user:01a2a7d2-3541-7000-8915-f8ddae915106', 'success', 'gus with viewer globally');
INSERT INTO public.audit VALUES ('01a2a7d2-356b-7000-8a39-3e5e6a33e814', 1798111901031, NULL, NULL, 'gus', '01a2a7d2-3541-7000-8915-f8ddae915106', NULL, '01a2a7d2-356a-7000-88f5-32389949b794', '', '127.0.0.1', 'auth.login', 'user:01a2a7d2-3541-7000-8915-f8ddae915106', 'success', NULL);
INSERT INTO public.audit VALUES ('01a2a7d2-3576-7001-bd76-a90962b9a45e', 1798111901045, NULL, NULL, 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'group.import', 'group:01a2a7d2-3576-7000-aee9-995772afe1f0', 'success', 'veterans');
INSERT INTO public.audit VALUES ('01a2a7d2-3585-7000-aacd-81f63026637b', 1798111901045, NULL, NULL, 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'user.import', 'user:01a2a7d2-3541-7000-8915-f8ddae915106', 'success', 'gus, group veterans, 1 of old');
INSERT INTO public.audit VALUES ('01a2a7d2-358b-7000-a4a7-dff2c03d5797', 1798111901045, NULL, NULL, 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'import', NULL, 'success', '{"users":{"created":0,"updated":1,"unchanged":0},"groups":{"created":1,"updated":0,"unchanged":0},"roles":{"created":0,"updated":0,"unchanged":0},"projects":{"created":0,"updated":0,"unchanged":0},"grants":{"created":0,"updated":0,"unchanged":0}}');
INSERT INTO public.audit VALUES ('01a2a7d2-35b8-7000-9f35-e204bd7d61c1', 1798111901105, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'realm.withdraw', 'realm:old', 'success', NULL);
INSERT INTO public.audit VALUES ('01a2a7d2-3628-7000-9b93-2860e9c14e22', 1798111901217, NULL, NULL, 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'role.create', 'role:ada', 'success', 'wiki:read');
INSERT INTO public.audit VALUES ('01a2a7d2-365f-7000-8385-5eef6df641d9', 1798111901275, NULL, NULL, 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'user.create', 'user:01a2a7d2-365a-7000-8ad9-962224ea4562', 'success', 'ada with ada globally');
INSERT INTO public.audit VALUES ('01a2a7d2-3685-7000-a197-b9d2091eb0e4', 1798111901314, NULL, NULL, 'ada', '01a2a7d2-365a-7000-8ad9-962224ea4562', NULL, '01a2a7d2-3684-7000-972e-4756fdbb029d', '', '127.0.0.1', 'auth.login', 'user:01a2a7d2-365a-7000-8ad9-962224ea4562', 'success', NULL);
INSERT INTO public.audit VALUES ('01a2a7d2-3699-7000-a3b3-caf502156b76', 1798111901328, NULL, NULL, 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'user.update', 'user:01a2a7d2-365a-7000-8ad9-962224ea4562', 'success', 'email; family_name');
INSERT INTO public.audit VALUES ('01a2a7d2-36a3-7000-bdb9-d50f8bec2825', 1798111901345, NULL, NULL, 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'group.create', 'group:01a2a7d2-36a0-7000-b424-c5f67610a3a3', 'success', 'staff');
INSERT INTO public.audit VALUES ('01a2a7d2-36af-7000-8758-a76b7a95c223', 1798111901351, '01a2a7d2-33c4-7000-92f3-918cff1ef1e1', 'default', 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'grant.create', 'group:01a2a7d2-36a0-7000-b424-c5f67610a3a3', 'success', 'viewer on tag gpu in project default');
INSERT INTO public.audit VALUES ('01a2a7d2-36bd-7000-a82c-e2c2a31f17eb', 1798111901366, NULL, NULL, 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'group.add_member', 'user:01a2a7d2-365a-7000-8ad9-962224ea4562', 'success', 'group staff (01a2a7d2-36a0-7000-b424-c5f67610a3a3)');
INSERT INTO public.audit VALUES ('01a2a7d2-36cf-7000-a748-fea0372ebeb2', 1798111901380, '01a2a7d2-33c4-7000-92f3-918cff1ef1e1', 'default', 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'app.create', 'app:blog', 'success', '{"name":"blog","url":"http://blog.test","routes":[{"path":"/feed","public":true}]}');
INSERT INTO public.audit VALUES ('01a2a7d2-36de-7000-8f1f-900b8a61dd03', 1798111901402, NULL, NULL, 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'realm.create', 'realm:corp', 'success', '{"id":"corp","kind":"ldap","server":"ldaps://127.0.0.1:1","user_search_base":"dc=test"}');
INSERT INTO public.audit VALUES ('01a2a7d2-36ea-7000-8aad-8eb1d5a731fb', 1798111901410, NULL, NULL, 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'user.import', 'user:01a2a7d2-365a-7000-8ad9-962224ea4562', 'success', 'ada, 7 of corp');
INSERT INTO public.audit VALUES ('01a2a7d2-36ed-7000-9e1c-cee829d146a7', 1798111901410, NULL, NULL, 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'import', NULL, 'success', '{"users":{"created":0,"updated":1,"unchanged":0},"groups":{"created":0,"updated":0,"unchanged":0},"roles":{"created":0,"updated":0,"unchanged":0},"projects":{"created":0,"updated":0,"unchanged":0},"grants":{"created":0,"updated":0,"unchanged":0}}');
INSERT INTO public.audit VALUES ('01a2a7d2-36fb-7000-a756-40e68acf35c0', 1798111901430, NULL, NULL, 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'settings.update', NULL, 'success', '{"default_roles":["viewer"]}');
INSERT INTO public.audit VALUES ('01a2a7d2-3704-7000-8f7a-f69bcf36edf4', 1798111901439, '01a2a7d2-3700-7000-90b3-812a47803bb0', 'lab', 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'project.create', 'project:lab', 'success', 'closed');
INSERT INTO public.audit VALUES ('01a2a7d2-372a-7000-a8ea-7df3b2d48e7e', 1798111901477, '01a2a7d2-3700-7000-90b3-812a47803bb0', 'lab', 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'project.add_key', 'project:lab', 'success', 'main as viewer');
INSERT INTO public.audit VALUES ('01a2a7d2-3759-7000-8950-d8465af83406', 1798111901526, NULL, NULL, 'ada', '01a2a7d2-365a-7000-8ad9-962224ea4562', NULL, '01a2a7d2-3758-7000-a2ec-3e4620b66998', '', '127.0.0.1', 'auth.login', 'user:01a2a7d2-365a-7000-8ad9-962224ea4562', 'success', NULL);
INSERT INTO public.audit VALUES ('01a2a7d2-3764-7000-aafb-aa03e712e2af', 1798111901537, NULL, NULL, 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'client.create', 'client:01a2a7d2-3763-7000-b285-5618bfb60d82', 'success', '{"id":"01a2a7d2-3763-7000-b285-5618bfb60d82","client_id":"tv","name":"tv","source":"api","public":false,"redirect_uris":["https://client.test/callback"],"post_logout_redirect_uris":[],"grant_types":["authorization_code","refresh_token"],"scopes":[],"require":null,"roles":[],"pkce":true,"id_token_algorithm":"ES256","asks_consent":true,"unverified_email":false,"created_at":"2026-12-24T11:31:41.537Z","expires_at":null}');
INSERT INTO public.audit VALUES ('01a2a7d2-376a-7000-a9b1-955e890f693d', 1798111901543, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'signing_key.create', NULL, 'success', 'ES256 key 01a2a7d2-3769-7000-b0b7-48db44873728');
INSERT INTO public.audit VALUES ('01a2a7d2-3780-7000-9ae6-eca6d533ffa2', 1798111901565, NULL, NULL, 'ada', '01a2a7d2-365a-7000-8ad9-962224ea4562', NULL, '01a2a7d2-3758-7000-a2ec-3e4620b66998', '', '127.0.0.1', 'oauth.authorize', 'client:01a2a7d2-3763-7000-b285-5618bfb60d82', 'success', 'tv for userinfo: openid offline_access');
INSERT INTO public.audit VALUES ('01a2a7d2-378a-7000-b354-0dcaca235b6a', 1798111901574, NULL, NULL, 'ada', '01a2a7d2-365a-7000-8ad9-962224ea4562', NULL, '01a2a7d2-3788-7000-9ea4-d5c026fdcd57', '', '127.0.0.1', 'oauth.token', 'client:01a2a7d2-3763-7000-b285-5618bfb60d82', 'success', 'tv by authorization_code: openid offline_access');
INSERT INTO public.audit VALUES ('01a2a7d2-37a3-7000-afde-59e3def59ef1', 1798111901600, NULL, NULL, 'ada', '01a2a7d2-365a-7000-8ad9-962224ea4562', NULL, '01a2a7d2-37a2-7000-acd0-78e4792b5bc2', '', '127.0.0.1', 'oauth.token', 'client:01a2a7d2-3763-7000-b285-5618bfb60d82', 'success', 'tv by authorization_code: wiki:read');
INSERT INTO public.audit VALUES ('01a2a7d2-37b8-7000-89f8-f795447f906f', 1798111901621, NULL, NULL, 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'token.create', 'token:01a2a7d2-37b4-7000-bc78-75a0c5990d93', 'success', 'test for root: all:write');
INSERT INTO public.audit VALUES ('01a2a7d2-37f7-7000-8f28-8408991fdc98', 1798111901680, NULL, NULL, 'ada', '01a2a7d2-365a-7000-8ad9-962224ea4562', NULL, '01a2a7d2-3684-7000-972e-4756fdbb029d', '', '127.0.0.1', 'passkey.add', 'user:01a2a7d2-365a-7000-8ad9-962224ea4562', 'success', 'Laptop');
INSERT INTO public.audit VALUES ('01a2a7d2-3830-7000-a473-629e9388fddb', 1798111901735, NULL, NULL, 'ada', '01a2a7d2-365a-7000-8ad9-962224ea4562', NULL, '01a2a7d2-3684-7000-972e-4756fdbb029d', '', '127.0.0.1', 'totp.recovery_codes', 'user:01a2a7d2-365a-7000-8ad9-962224ea4562', 'success', NULL);
INSERT INTO public.audit VALUES ('01a2a7d2-3842-7000-99ca-7d203f6f1732', 1798111901759, NULL, NULL, 'ada', '01a2a7d2-365a-7000-8ad9-962224ea4562', NULL, NULL, '', '127.0.0.1', 'token.create', 'token:01a2a7d2-383e-7000-96e5-09f607d9a638', 'success', 'test for ada: wiki:read');
INSERT INTO public.audit VALUES ('01a2a7d2-389c-7000-93d2-a0bd14fdb0b1', 1798111901842, '01a2a7d2-33c4-7000-92f3-918cff1ef1e1', 'default', NULL, NULL, NULL, NULL, '', '127.0.0.1', 'service.enroll', 'service:01a2a7d2-3899-7000-96d1-19ec926c4c67', 'success', 'worker-1, by the token test');
INSERT INTO public.audit VALUES ('01a2a7d2-38c5-7000-8576-519e7d558414', 1798111901888, '01a2a7d2-33c4-7000-92f3-918cff1ef1e1', 'default', 'service:01a2a7d2-3899-7000-96d1-19ec926c4c67', '01a2a7d2-3899-7000-96d1-19ec926c4c67', NULL, NULL, '', '127.0.0.1', 'service.certify', 'service:01a2a7d2-3899-7000-96d1-19ec926c4c67', 'success', 'serial 525928f5b57d592f5fd2c8e8246b0025, until 2026-12-31T11:31:41.000Z');
INSERT INTO public.audit VALUES ('01a2a7d2-38d4-7000-bfcb-af96f315ef4c', 1798111901908, NULL, NULL, 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'export', NULL, 'success', NULL);
INSERT INTO public.audit VALUES ('01a2a7d2-394c-7000-8645-01eb8b090cd0', 1798111902025, NULL, NULL, 'eve', '01a2a7d2-391c-7000-a8a0-454af4beab5e', NULL, '01a2a7d2-394b-7000-ab64-092a2dcdd067', '', '127.0.0.1', 'auth.login', 'user:01a2a7d2-391c-7000-a8a0-454af4beab5e', 'success', NULL);
INSERT INTO public.audit VALUES ('01a2a7d2-3999-7000-a5f3-3d7c732f6e6d', 1798111902098, NULL, NULL, 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'user.create', 'user:01a2a7d2-3991-7000-957e-157fbc30c61e', 'success', 'boss with operator globally');
INSERT INTO public.audit VALUES ('01a2a7d2-39d1-7000-a036-67bf689adf41', 1798111902154, NULL, NULL, 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'user.update', 'user:01a2a7d2-3991-7000-957e-157fbc30c61e', 'success', 'email');
INSERT INTO public.audit VALUES ('01a2a7d2-3a31-7001-9ad4-90fa98d62e81', 1798111902255, NULL, NULL, 'kim', '01a2a7d2-3a02-7000-8415-ac68ab09033d', NULL, '01a2a7d2-3a31-7000-a239-c0b9778d6a41', '', '127.0.0.1', 'auth.login', 'user:01a2a7d2-3a02-7000-8415-ac68ab09033d', 'success', NULL);
INSERT INTO public.audit VALUES ('01a2a7d2-3a7c-7000-8ff6-03d1a72db4fb', 1798111902328, NULL, NULL, 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'user.create', 'user:01a2a7d2-3a77-7000-b145-d29de65c341e', 'success', 'chef with operator globally');
INSERT INTO public.audit VALUES ('01a2a7d2-3ab3-7000-8df5-f576047acf3c', 1798111902380, NULL, NULL, 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'user.update', 'user:01a2a7d2-3a77-7000-b145-d29de65c341e', 'success', 'email');
INSERT INTO public.audit VALUES ('01a2a7d2-3af8-7000-af1e-d3bab50e952f', 1798111902454, NULL, NULL, 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'user.create', 'user:01a2a7d2-3af5-7000-ac24-cf43b120d116', 'success', 'batch with no grants');
INSERT INTO public.audit VALUES ('01a2a7d2-3b41-7001-a302-826501a03172', 1798111902526, NULL, NULL, 'kim', '01a2a7d2-3a02-7000-8415-ac68ab09033d', NULL, '01a2a7d2-3b41-7000-9666-7aec64309377', '', '127.0.0.1', 'auth.login', 'user:01a2a7d2-3a02-7000-8415-ac68ab09033d', 'success', NULL);
INSERT INTO public.audit VALUES ('01a2a7d2-3b7d-7000-a60a-f85803b8da1a', 1798111902583, '01a2a7d2-33c4-7000-92f3-918cff1ef1e1', 'default', 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'enrollment_token.create', 'enrollment_token:01a2a7d2-3b57-7000-847c-22173bdb1e72', 'success', 'test with viewer globally');
INSERT INTO public.audit VALUES ('01a2a7d2-3bc7-7000-9901-0c6cc32a1884', 1798111902660, '01a2a7d2-33c4-7000-92f3-918cff1ef1e1', 'default', 'service:01a2a7d2-3ba2-7000-adb1-6c1d1b85db05', '01a2a7d2-3ba2-7000-adb1-6c1d1b85db05', NULL, NULL, '', '127.0.0.1', 'service.certify', 'service:01a2a7d2-3ba2-7000-adb1-6c1d1b85db05', 'success', 'serial 74eca276095bb46197d83eb7ab55b371, until 2026-12-31T11:31:42.000Z');
INSERT INTO public.audit VALUES ('01a2a7d2-3bf4-7000-af46-06c563f25111', 1798111902703, '01a2a7d2-33c4-7000-92f3-918cff1ef1e1', 'default', 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'grant.create', 'enrollment_token:01a2a7d2-3bd8-7000-8f2f-3b0b4781c6e8', 'success', 'viewer in project lab');
INSERT INTO public.audit VALUES ('01a2a7d2-3bf7-7000-ab4c-b8cc0a5539c2', 1798111902703, '01a2a7d2-33c4-7000-92f3-918cff1ef1e1', 'default', 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'enrollment_token.create', 'enrollment_token:01a2a7d2-3bd8-7000-8f2f-3b0b4781c6e8', 'success', 'test with operator globally, viewer in project lab');
INSERT INTO public.audit VALUES ('01a2a7d2-3c14-7000-b348-25a8691af582', 1798111902737, NULL, NULL, 'batch', '01a2a7d2-3af5-7000-ac24-cf43b120d116', NULL, NULL, '', '127.0.0.1', 'token.extend', 'user:01a2a7d2-3991-7000-957e-157fbc30c61e', 'success', 'wiki:read');
INSERT INTO public.audit VALUES ('01a2a7d2-3c5e-7000-bb59-717bbb759f90', 1798111902807, NULL, NULL, 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'signing_key.rotate', NULL, 'success', 'ES256 key 01a2a7d2-3c5a-7000-8ad5-7af850bf5609');
INSERT INTO public.audit VALUES ('01a2a7d2-3ca8-7000-a254-f4b21043a7fa', 1798111902884, NULL, NULL, 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'user.create', 'user:01a2a7d2-3ca3-7000-b610-91bcbd43e9b0', 'success', 'pat with viewer globally');
INSERT INTO public.audit VALUES ('01a2a7d2-3d0c-7000-bfcf-32f7785b7a13', 1798111902985, NULL, NULL, 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'user.create', 'user:01a2a7d2-3d08-7000-821e-acb0f0cab264', 'success', 'rex with no grants');
INSERT INTO public.audit VALUES ('01a2a7d2-3d63-7000-be9d-4ed672d94228', 1798111903073, NULL, NULL, 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'user.create', 'user:01a2a7d2-3d60-7000-90b0-16aa455fc8db', 'success', 'lou with no grants');
INSERT INTO public.audit VALUES ('01a2a7d2-3daf-7000-8640-9ea50dd4a763', 1798111903147, NULL, NULL, 'lou', '01a2a7d2-3d60-7000-90b0-16aa455fc8db', NULL, '01a2a7d2-3dae-7000-b21a-21ab33da3b5c', '', '192.0.2.1', 'auth.login', 'user:01a2a7d2-3d60-7000-90b0-16aa455fc8db', 'success', NULL);
INSERT INTO public.audit VALUES ('01a2a7d2-3dff-7000-b039-126183706eb5', 1798111903228, NULL, NULL, 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'user.create', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'success', 'max with no grants');
INSERT INTO public.audit VALUES ('01a2a7d2-3e50-7001-8b0d-6a360c18734e', 1798111903310, NULL, NULL, 'max', '01a2a7d2-3dfa-7000-aa04-b0b591db6117', NULL, '01a2a7d2-3e50-7000-883e-ad99ac4ca1fb', '', '192.0.2.1', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'success', NULL);
INSERT INTO public.audit VALUES ('01a2a7d2-3e95-7000-913c-31879bd1bc49', 1798111903376, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.1', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-3edb-7001-99d5-22516c049742', 1798111903448, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.2', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-379a-7000-8639-cb580752ee74', 1798111901590, NULL, NULL, 'ada', '01a2a7d2-365a-7000-8ad9-962224ea4562', NULL, '01a2a7d2-3758-7000-a2ec-3e4620b66998', '', '127.0.0.1', 'oauth.authorize', 'client:01a2a7d2-3763-7000-b285-5618bfb60d82', 'success', 'tv for app:wiki: wiki:read');
INSERT INTO public.audit VALUES ('01a2a7d2-37ad-7000-b3b6-5697b90ece8d', 1798111901610, NULL, NULL, 'ada', '01a2a7d2-365a-7000-8ad9-962224ea4562', NULL, '01a2a7d2-3684-7000-972e-4756fdbb029d', '', '127.0.0.1', 'token.create', 'token:01a2a7d2-37a9-7000-8686-7b02f210a7a3', 'success', 'test for ada: all:write');
INSERT INTO public.audit VALUES ('01a2a7d2-37df-7000-aa8b-946d9024f0ad', 1798111901654, NULL, NULL, 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'token.revoke', 'token:01a2a7d2-37b4-7000-bc78-75a0c5990d93', 'success', 'test of root');
INSERT INTO public.audit VALUES ('01a2a7d2-381a-7000-a46a-65fe3f0d8832', 1798111901712, NULL, NULL, 'ada', '01a2a7d2-365a-7000-8ad9-962224ea4562', NULL, '01a2a7d2-3684-7000-972e-4756fdbb029d', '', '127.0.0.1', 'totp.enroll', 'user:01a2a7d2-365a-7000-8ad9-962224ea4562', 'success', NULL);
INSERT INTO public.audit VALUES ('01a2a7d2-386e-7000-b472-0c13106dc288', 1798111901799, '01a2a7d2-33c4-7000-92f3-918cff1ef1e1', 'default', 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'enrollment_token.create', 'enrollment_token:01a2a7d2-384d-7000-9eef-f95202d6b650', 'success', 'test with viewer globally');
INSERT INTO public.audit VALUES ('01a2a7d2-38b7-7000-934f-64012a389f75', 1798111901876, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'pki.create', NULL, 'success', 'Narthex CA 01a2a7d2-38b6-7000-9d80-f24f94361c71');
INSERT INTO public.audit VALUES ('01a2a7d2-38cf-7000-a98e-e9139ad5f8cc', 1798111901898, NULL, NULL, 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'invite.create', 'invite:01a2a7d2-38c9-7000-949b-8bbe62c72a8d', 'success', 'no grants');
INSERT INTO public.audit VALUES ('01a2a7d2-3920-7000-9fda-2fa24d4665ca', 1798111901981, NULL, NULL, 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'user.create', 'user:01a2a7d2-391c-7000-a8a0-454af4beab5e', 'success', 'eve with operator globally');
INSERT INTO public.audit VALUES ('01a2a7d2-3960-7000-8125-5364f41cd7dc', 1798111902041, NULL, NULL, 'eve', '01a2a7d2-391c-7000-a8a0-454af4beab5e', NULL, '01a2a7d2-394b-7000-ab64-092a2dcdd067', '', '127.0.0.1', 'user.update', 'user:01a2a7d2-391c-7000-a8a0-454af4beab5e', 'success', 'email');
INSERT INTO public.audit VALUES ('01a2a7d2-39c0-7000-b53e-460f41a2c589', 1798111902141, NULL, NULL, 'boss', '01a2a7d2-3991-7000-957e-157fbc30c61e', NULL, '01a2a7d2-39bf-7000-a25a-d18b0b04d02e', '', '127.0.0.1', 'auth.login', 'user:01a2a7d2-3991-7000-957e-157fbc30c61e', 'success', NULL);
INSERT INTO public.audit VALUES ('01a2a7d2-3a07-7000-a27e-b8461c289d0b', 1798111902211, NULL, NULL, 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'user.create', 'user:01a2a7d2-3a02-7000-8415-ac68ab09033d', 'success', 'kim with operator globally');
INSERT INTO public.audit VALUES ('01a2a7d2-3a44-7000-bc54-507b82434d6f', 1798111902270, NULL, NULL, 'kim', '01a2a7d2-3a02-7000-8415-ac68ab09033d', NULL, '01a2a7d2-3a31-7000-a239-c0b9778d6a41', '', '127.0.0.1', 'user.update', 'user:01a2a7d2-3a02-7000-8415-ac68ab09033d', 'success', 'email');
INSERT INTO public.audit VALUES ('01a2a7d2-3aa1-7001-b451-01618966d0ca', 1798111902366, NULL, NULL, 'chef', '01a2a7d2-3a77-7000-b145-d29de65c341e', NULL, '01a2a7d2-3aa1-7000-afa3-e160766643aa', '', '127.0.0.1', 'auth.login', 'user:01a2a7d2-3a77-7000-b145-d29de65c341e', 'success', NULL);
INSERT INTO public.audit VALUES ('01a2a7d2-3ae4-7000-97bc-ad3495b0050c', 1798111902427, NULL, NULL, 'boss', '01a2a7d2-3991-7000-957e-157fbc30c61e', NULL, '01a2a7d2-3ae3-7000-b213-0d8b723c83f6', '', '127.0.0.1', 'auth.login', 'user:01a2a7d2-3991-7000-957e-157fbc30c61e', 'success', NULL);
INSERT INTO public.audit VALUES ('01a2a7d2-3b00-7000-95a2-08e0ebf03e77', 1798111902461, NULL, NULL, 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'token.create', 'token:01a2a7d2-3afc-7000-a530-eca03958e999', 'success', 'test for batch: all:write');
INSERT INTO public.audit VALUES ('01a2a7d2-3b52-7000-9a5a-6d7d7c0d4a10', 1798111902543, NULL, NULL, 'kim', '01a2a7d2-3a02-7000-8415-ac68ab09033d', NULL, '01a2a7d2-3b41-7000-9666-7aec64309377', '', '127.0.0.1', 'auth.login_from_page', 'user:01a2a7d2-3a02-7000-8415-ac68ab09033d', 'success', NULL);
INSERT INTO public.audit VALUES ('01a2a7d2-3ba5-7000-a1a3-8249f50ec016', 1798111902621, '01a2a7d2-33c4-7000-92f3-918cff1ef1e1', 'default', NULL, NULL, NULL, NULL, '', '127.0.0.1', 'service.enroll', 'service:01a2a7d2-3ba2-7000-adb1-6c1d1b85db05', 'success', 'worker-1, by the token test');
INSERT INTO public.audit VALUES ('01a2a7d2-3bd3-7000-acf1-17d312329387', 1798111902668, '01a2a7d2-33c4-7000-92f3-918cff1ef1e1', 'default', 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'service.remove', 'service:01a2a7d2-3ba2-7000-adb1-6c1d1b85db05', 'success', 'worker-1 []');
INSERT INTO public.audit VALUES ('01a2a7d2-3c03-7000-b941-30b0a0f2559c', 1798111902716, '01a2a7d2-3700-7000-90b3-812a47803bb0', 'lab', 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'grant.create', 'invite:01a2a7d2-3bfb-7000-8789-d81448f147b6', 'success', 'viewer in project lab');
INSERT INTO public.audit VALUES ('01a2a7d2-3c04-7000-86fe-ad58e2e3a62f', 1798111902716, NULL, NULL, 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'invite.create', 'invite:01a2a7d2-3bfb-7000-8789-d81448f147b6', 'success', 'operator globally, viewer in project lab');
INSERT INTO public.audit VALUES ('01a2a7d2-3c21-7000-b10d-4742241bf88a', 1798111902748, '01a2a7d2-33c4-7000-92f3-918cff1ef1e1', 'default', NULL, NULL, NULL, NULL, '', '127.0.0.1', 'service.enroll', 'service:01a2a7d2-3c1f-7000-9b7d-da81377bc92e', 'success', 'worker-1, waiting for approval');
INSERT INTO public.audit VALUES ('01a2a7d2-3c52-7001-9d6f-724a386d3c71', 1798111902800, NULL, NULL, 'boss', '01a2a7d2-3991-7000-957e-157fbc30c61e', NULL, '01a2a7d2-3c52-7000-b11c-94b0f372b8d9', '', '127.0.0.1', 'auth.login', 'user:01a2a7d2-3991-7000-957e-157fbc30c61e', 'success', NULL);
INSERT INTO public.audit VALUES ('01a2a7d2-3c6f-7000-a901-4c792a143a02', 1798111902824, NULL, NULL, 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'pki.rotate', NULL, 'success', 'Narthex CA 01a2a7d2-3c69-7000-8145-1fa78104c206');
INSERT INTO public.audit VALUES ('01a2a7d2-3cd0-7001-93be-1b4fd90e2998', 1798111902926, NULL, NULL, 'pat', '01a2a7d2-3ca3-7000-b610-91bcbd43e9b0', NULL, '01a2a7d2-3cd0-7000-af62-77e39c4e4150', '', '127.0.0.1', 'auth.login', 'user:01a2a7d2-3ca3-7000-b610-91bcbd43e9b0', 'success', NULL);
INSERT INTO public.audit VALUES ('01a2a7d2-3d2e-7000-9b11-9795aa414884', 1798111903020, NULL, NULL, 'rex', '01a2a7d2-3d08-7000-821e-acb0f0cab264', NULL, '01a2a7d2-3d2d-7000-9e1e-88b0bc54abf5', '', '127.0.0.1', 'auth.login', 'user:01a2a7d2-3d08-7000-821e-acb0f0cab264', 'success', NULL);
INSERT INTO public.audit VALUES ('01a2a7d2-3d84-7000-8e14-d9027c0eebb3', 1798111903106, NULL, NULL, 'lou', '01a2a7d2-3d60-7000-90b0-16aa455fc8db', NULL, '01a2a7d2-3d83-7000-8aa9-d432ba842ecf', '', '127.0.0.1', 'auth.login', 'user:01a2a7d2-3d60-7000-90b0-16aa455fc8db', 'success', NULL);
INSERT INTO public.audit VALUES ('01a2a7d2-3e22-7001-bacc-aaaa73f5b25a', 1798111903264, NULL, NULL, 'max', '01a2a7d2-3dfa-7000-aa04-b0b591db6117', NULL, '01a2a7d2-3e22-7000-a498-188aba42c500', '', '127.0.0.1', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'success', NULL);
INSERT INTO public.audit VALUES ('01a2a7d2-3e74-7000-872b-2987bff5206c', 1798111903344, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.1', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-3eb9-7001-86ba-bd6cdd96901e', 1798111903414, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.2', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-3f02-7000-b7de-6b4bab58bb1d', 1798111903487, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.3', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-3f4e-7001-b4eb-85f3c8724f14', 1798111903563, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.4', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-3f92-7000-8ad2-b3fdb2e35b93', 1798111903631, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.5', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-3fdb-7000-ab3a-26791f648424', 1798111903703, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.6', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-3f26-7000-ae8f-dc050b2833f6', 1798111903523, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.3', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-3f6e-7001-8474-60c51e78648a', 1798111903595, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.4', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-3fb7-7001-9bd6-2454f1040cea', 1798111903668, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.5', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-4000-7000-a7cc-19e17d37bf78', 1798111903741, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.6', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-4042-7000-8d9d-264b3824db86', 1798111903807, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.7', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-4085-7001-b2c9-5948338f0943', 1798111903874, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.8', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-40d0-7000-9887-4da539f4925e', 1798111903949, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.9', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-4122-7000-8ac8-034b61a49892', 1798111904030, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.10', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-416e-7001-84cc-4cad5a756f65', 1798111904106, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.11', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-41c2-7000-8548-6fd64f340f45', 1798111904190, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.12', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-4208-7000-bbf0-97b65f8aa531', 1798111904260, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.13', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-4251-7000-9f49-987e37d1c3c1', 1798111904334, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.14', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-429a-7000-9b3b-1a24a0406f05', 1798111904407, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.15', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-42e1-7001-b490-33f4ad6571b4', 1798111904478, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.16', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-432e-7000-9fa4-d0882c58093c', 1798111904553, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.17', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-4383-7000-bb7e-bd810c6bf657', 1798111904638, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.18', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-43e4-7000-bcfc-d9216435ceb1', 1798111904737, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.19', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-4427-7000-bf56-4937b120687f', 1798111904804, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.20', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-446a-7001-b55b-2945fa856baf', 1798111904871, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.21', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-44a6-7001-b41c-fbc45039955e', 1798111904931, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.22', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-44e9-7001-8a34-e0eedcb8e7ad', 1798111904998, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.23', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-4527-7000-8c59-aaec0ccf4cb7', 1798111905060, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.24', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-4565-7001-a520-099760bd7b46', 1798111905120, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.25', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong; locked for 300 s');
INSERT INTO public.audit VALUES ('01a2a7d2-478c-7000-88f5-b9d980fe5e9a', 1798111905672, NULL, NULL, 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'user.create', 'user:01a2a7d2-4786-7000-97ce-bfbf030859bd', 'success', 'sam with no grants');
INSERT INTO public.audit VALUES ('01a2a7d2-484f-7000-99ad-dc8344f7d565', 1798111905869, NULL, NULL, 'sam', '01a2a7d2-4786-7000-97ce-bfbf030859bd', NULL, '01a2a7d2-484e-7000-980f-9a7f8262359a', '', '127.0.0.1', 'auth.login', 'user:01a2a7d2-4786-7000-97ce-bfbf030859bd', 'success', NULL);
INSERT INTO public.audit VALUES ('01a2a7d2-487c-7000-a415-4ca54197cf7a', 1798111905910, NULL, NULL, 'pat', '01a2a7d2-3ca3-7000-b610-91bcbd43e9b0', NULL, '01a2a7d2-3cd0-7000-af62-77e39c4e4150', '', '127.0.0.1', 'user.update', 'user:01a2a7d2-3ca3-7000-b610-91bcbd43e9b0', 'success', 'email');
INSERT INTO public.audit VALUES ('01a2a7d2-48f6-7000-bdf9-9b8c130045e1', 1798111906032, NULL, NULL, 'pat', '01a2a7d2-3ca3-7000-b610-91bcbd43e9b0', NULL, '01a2a7d2-3cd0-7000-af62-77e39c4e4150', '', '127.0.0.1', 'passkey.add', 'user:01a2a7d2-3ca3-7000-b610-91bcbd43e9b0', 'success', 'Laptop');
INSERT INTO public.audit VALUES ('01a2a7d2-4925-7000-ba53-abdc058f7581', 1798111906074, NULL, NULL, 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'client.create', 'client:01a2a7d2-491d-7000-9bc3-8a5be49be935', 'success', '{"id":"01a2a7d2-491d-7000-9bc3-8a5be49be935","client_id":"kiosk","name":"kiosk","source":"api","public":false,"redirect_uris":["https://client.test/callback"],"post_logout_redirect_uris":[],"grant_types":["authorization_code","client_credentials","urn:ietf:params:oauth:grant-type:device_code"],"scopes":[],"require":null,"roles":["viewer"],"pkce":true,"id_token_algorithm":"ES256","asks_consent":false,"unverified_email":false,"created_at":"2026-12-24T11:31:46.074Z","expires_at":null}');
INSERT INTO public.audit VALUES ('01a2a7d2-495f-7000-95f1-c7660d0fdbae', 1798111906139, NULL, NULL, 'pat', '01a2a7d2-3ca3-7000-b610-91bcbd43e9b0', NULL, '01a2a7d2-3cd0-7000-af62-77e39c4e4150', '', '127.0.0.1', 'device.approve', 'client:01a2a7d2-491d-7000-9bc3-8a5be49be935', 'success', 'kiosk for app:wiki: wiki:read, from 127.0.0.1');
INSERT INTO public.audit VALUES ('01a2a7d2-49c0-7000-b98e-04b22b349b0e', 1798111906238, NULL, NULL, 'pat', '01a2a7d2-3ca3-7000-b610-91bcbd43e9b0', NULL, '01a2a7d2-3cd0-7000-af62-77e39c4e4150', '', '127.0.0.1', 'token.one_time', 'user:01a2a7d2-3ca3-7000-b610-91bcbd43e9b0', 'success', 'wiki:read');
INSERT INTO public.audit VALUES ('01a2a7d2-49d0-7000-a050-edf49185c217', 1798111906254, NULL, NULL, 'pat', '01a2a7d2-3ca3-7000-b610-91bcbd43e9b0', NULL, '01a2a7d2-49be-7000-a427-2acc219b0b3b', '', '127.0.0.1', 'token.claim', 'session:01a2a7d2-49be-7000-a427-2acc219b0b3b', 'success', NULL);
INSERT INTO public.audit VALUES ('01a2a7d2-4a1a-7000-9fed-74d847761940', 1798111906326, NULL, NULL, NULL, NULL, NULL, NULL, '', '192.0.2.3', 'auth.login', 'user:01a2a7d2-3d60-7000-90b0-16aa455fc8db', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-4a61-7001-aa19-7199b053f524', 1798111906398, NULL, NULL, NULL, NULL, NULL, NULL, '', '192.0.2.3', 'auth.login', 'user:01a2a7d2-3d60-7000-90b0-16aa455fc8db', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-4aa6-7000-879a-cc0891a0ab8a', 1798111906467, NULL, NULL, NULL, NULL, NULL, NULL, '', '192.0.2.2', 'auth.login', 'user:01a2a7d2-3d60-7000-90b0-16aa455fc8db', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-4ae3-7000-8124-e4c80a58b3d4', 1798111906528, NULL, NULL, NULL, NULL, NULL, NULL, '', '192.0.2.2', 'auth.login', 'user:01a2a7d2-3d60-7000-90b0-16aa455fc8db', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-4023-7000-9ae0-be9f6d78860e', 1798111903775, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.7', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-4064-7000-a4c2-6682b342b947', 1798111903840, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.8', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-40ad-7001-b5fd-ef97ade2d172', 1798111903914, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.9', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-40f8-7000-a6a3-ce4a60a9a072', 1798111903989, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.10', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-4149-7000-af62-6cc7790597df', 1798111904066, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.11', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-419f-7000-816d-fe2cb0c1c918', 1798111904151, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.12', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-41e5-7001-8ec7-f2569f6e6724', 1798111904226, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.13', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-422c-7001-ae27-f39c31baa187', 1798111904297, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.14', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-4277-7000-bd8e-f0be49132fc1', 1798111904372, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.15', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-42c0-7001-b6b9-89470174ef02', 1798111904445, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.16', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-4309-7001-b68f-bf22bdb66972', 1798111904518, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.17', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-4355-7000-9243-3d1e1fd447f0', 1798111904593, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.18', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-43b0-7000-9e77-b7912a0f7a69', 1798111904685, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.19', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-4403-7000-a885-98f625f2304b', 1798111904767, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.20', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-444b-7001-9194-286a4750a793', 1798111904840, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.21', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-4489-7000-9569-f2b19f2912da', 1798111904902, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.22', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-44c8-7000-81e6-b8a0a6fa3e32', 1798111904965, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.23', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-4508-7000-87b1-386dbd5c2e11', 1798111905029, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.24', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-4545-7001-9e16-a6cc44e64f01', 1798111905090, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.25', 'auth.login', 'user:01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-4749-7000-a5ac-569f81b740b2', 1798111905602, NULL, NULL, 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'realm.create', 'realm:sso', 'success', '{"id":"sso","kind":"oidc","issuer_url":"http://127.0.0.1:14007/","client_id":"narthex"}');
INSERT INTO public.audit VALUES ('01a2a7d2-486e-7000-96de-95637a43e96c', 1798111905898, NULL, NULL, 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'user.reset_link', 'user:01a2a7d2-3d08-7000-821e-acb0f0cab264', 'success', NULL);
INSERT INTO public.audit VALUES ('01a2a7d2-488c-7000-bc04-95bad529943b', 1798111905929, NULL, NULL, 'pat', '01a2a7d2-3ca3-7000-b610-91bcbd43e9b0', NULL, '01a2a7d2-3cd0-7000-af62-77e39c4e4150', '', '127.0.0.1', 'user.send_verification', 'user:01a2a7d2-3ca3-7000-b610-91bcbd43e9b0', 'success', NULL);
INSERT INTO public.audit VALUES ('01a2a7d2-4910-7001-b530-55116f62eb6a', 1798111906056, NULL, NULL, 'pat', '01a2a7d2-3ca3-7000-b610-91bcbd43e9b0', NULL, '01a2a7d2-4910-7000-b5d2-314e6490c3bb', '', '127.0.0.1', 'auth.login', 'user:01a2a7d2-3ca3-7000-b610-91bcbd43e9b0', 'success', NULL);
INSERT INTO public.audit VALUES ('01a2a7d2-4940-7000-9059-990a3c964f87', 1798111906110, NULL, NULL, 'client:kiosk', '01a2a7d2-491d-7000-9bc3-8a5be49be935', NULL, NULL, '', '127.0.0.1', 'oauth.revoke', 'token:01a2a7d2-4930-7000-a341-e8136181e5cd', 'success', NULL);
INSERT INTO public.audit VALUES ('01a2a7d2-4989-7001-897d-fc8058108317', 1798111906183, NULL, NULL, 'pat', '01a2a7d2-3ca3-7000-b610-91bcbd43e9b0', NULL, '01a2a7d2-4989-7000-b782-3d9320dc8be4', '', '127.0.0.1', 'auth.login', 'user:01a2a7d2-3ca3-7000-b610-91bcbd43e9b0', 'success', NULL);
INSERT INTO public.audit VALUES ('01a2a7d2-49b9-7000-bbbc-410e5b16399a', 1798111906232, NULL, NULL, 'pat', '01a2a7d2-3ca3-7000-b610-91bcbd43e9b0', NULL, '01a2a7d2-4989-7000-b782-3d9320dc8be4', '', '127.0.0.1', 'oauth.authorize', 'client:01a2a7d2-491d-7000-9bc3-8a5be49be935', 'success', 'kiosk for userinfo: openid');
INSERT INTO public.audit VALUES ('01a2a7d2-49c7-7000-adf4-c8050f07242d', 1798111906245, NULL, NULL, 'pat', '01a2a7d2-3ca3-7000-b610-91bcbd43e9b0', NULL, '01a2a7d2-3cd0-7000-af62-77e39c4e4150', '', '127.0.0.1', 'token.one_time', 'user:01a2a7d2-3ca3-7000-b610-91bcbd43e9b0', 'success', 'wiki:read');
INSERT INTO public.audit VALUES ('01a2a7d2-49f6-7000-91a2-021744f5bd1e', 1798111906290, NULL, NULL, NULL, NULL, NULL, NULL, '', '192.0.2.3', 'auth.login', 'user:01a2a7d2-3d60-7000-90b0-16aa455fc8db', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-4a40-7001-8ad5-7302c4f7fb1e', 1798111906365, NULL, NULL, NULL, NULL, NULL, NULL, '', '192.0.2.3', 'auth.login', 'user:01a2a7d2-3d60-7000-90b0-16aa455fc8db', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-4a86-7000-8dcb-341846df4011', 1798111906434, NULL, NULL, NULL, NULL, NULL, NULL, '', '192.0.2.2', 'auth.login', 'user:01a2a7d2-3d60-7000-90b0-16aa455fc8db', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-4ac5-7001-b41f-30347dcf6383', 1798111906498, NULL, NULL, NULL, NULL, NULL, NULL, '', '192.0.2.2', 'auth.login', 'user:01a2a7d2-3d60-7000-90b0-16aa455fc8db', 'failure', 'the username or the password is wrong');
INSERT INTO public.audit VALUES ('01a2a7d2-4b04-7000-87ea-cd90aacf6911', 1798111906558, NULL, NULL, NULL, NULL, NULL, NULL, '', '192.0.2.2', 'auth.login', 'user:01a2a7d2-3d60-7000-90b0-16aa455fc8db', 'failure', 'the username or the password is wrong; locked for 5 s');
INSERT INTO public.audit VALUES ('01a2a7d2-4b08-7000-a4f5-cad47d096f25', 1798111906568, NULL, NULL, 'root', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, '01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', '', '127.0.0.1', 'export', NULL, 'success', NULL);
INSERT INTO public.authorities VALUES ('01a2a7d2-38b6-7000-9d80-f24f94361c71', '-----BEGIN CERTIFICATE-----
MIIBtzCCAV2gAwIBAgIQRy081LZbgev3YhqDylm+GjAKBggqhkjOPQQDAjA6MTgw
NgYDVQQDDC9OYXJ0aGV4IENBIDAxYTJhN2QyLTM4YjYtNzAwMC05ZDgwLWYyNGY5
NDM2MWM3MTAeFw0yNjEyMjQxMTI2NDFaFw0zNjEyMjExMTMxNDFaMDoxODA2BgNV
BAMML05hcnRoZXggQ0EgMDFhMmE3ZDItMzhiNi03MDAwLTlkODAtZjI0Zjk0MzYx
YzcxMFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAE064QqYNrWyYiievGsXw00qRx
dWEQ2KHiWs9m5Z3uXVfEWSa7vpI2uGSQGBQV066I/z2bbTV2fbWoUm+JMGyyc6NF
MEMwDgYDVR0PAQH/BAQDAgEGMB0GA1UdDgQWBBRVSJLbu3qgFEdLvH4oUYe15jGn
nTASBgNVHRMBAf8ECDAGAQH/AgEAMAoGCCqGSM49BAMCA0gAMEUCIGZkqaQhq75Y
5BnN+7NMQTxl89l6MEyxHPTXLGCR+JUaAiEA3OKTjR7Xt0Eymt5h74TolkvKjPyV
zGQ8k8ysPwC+XqU=
-----END CERTIFICATE-----
', 'ENC:v2:f1329e499641e86e72305374563b8627c9f679342dd6579ee696715979701ff943cef65788c6aa1643063fc509539142bbef27247a7c015b8f2499c9d4198afca25d7b076f4839ad56b47acd95e03a31e97bc62181f0592b5f2a2bad43bb44d9411c3ce036389aaad6ef8a9a258e851d39f8b06851919b0f2a6ce894bde5b02c514d3a7daaa41863c511b03611a82e22f2b76ac7a5fa56f21ed8465934caaf557a84fca81ad0', 0, 1798111901876, 1798716702000);
INSERT INTO public.authorities VALUES ('01a2a7d2-3c69-7000-8145-1fa78104c206', '-----BEGIN CERTIFICATE-----
MIIBtzCCAV2gAwIBAgIQVHt0LC64LL972KkMA1P3RjAKBggqhkjOPQQDAjA6MTgw
NgYDVQQDDC9OYXJ0aGV4IENBIDAxYTJhN2QyLTNjNjktNzAwMC04MTQ1LTFmYTc4
MTA0YzIwNjAeFw0yNjEyMjQxMTI2NDJaFw0zNjEyMjExMTMxNDJaMDoxODA2BgNV
BAMML05hcnRoZXggQ0EgMDFhMmE3ZDItM2M2OS03MDAwLTgxNDUtMWZhNzgxMDRj
MjA2MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAEGe25NA4aeVcgL2OJpLL7/3s+
UGlAUJuCytNf6FoJPBeGnaBMFbcKCXjDQTW0ZjEajBLlvMYcd5d+mq88cDOqkqNF
MEMwDgYDVR0PAQH/BAQDAgEGMB0GA1UdDgQWBBTXzubyGV1e8BQoWjdzWpJ0GSxE
mTASBgNVHRMBAf8ECDAGAQH/AgEAMAoGCCqGSM49BAMCA0gAMEUCIECg1KKFNLL9
JIKiucWrTuAi8U0hAFbYtYiVmJ9orIg4AiEAk9vkQ1WneF66JJq0W5TGhfqE5LEJ
7V5CoTEDtyldaLY=
-----END CERTIFICATE-----
', 'ENC:v2:680e94ca2e1f8b761c9d0b7ffcdb09b261465637b9ae74d74ef61fbc929f7bfbadddafda6e7719b75b1c3160730f82a2fc68b5dc43e9a38b82d0b0d2c732e98ff2ac87d6dc69b2ed2a66a520e0cb91d600c5642e7f2cc26089fbf1b793c2981a810d9dbfcd1b9217b15b1fbdac60a552af373f01d6742e3c46ee393f25445563c9dfbcd2e2ebc93774ea4085bd7c07e501dd7ca005c4a12df28e6dae6dfa3a5482e759d2a70a', 1, 1798111902824, 2113471902000);
INSERT INTO public.authorization_codes VALUES ('01a2a7d2-49b8-7000-ba7e-0e34ecdbfec1', '\x1ee00047bc92754ac3e6487d908b75babf6db5294226afaf970aa408e1fbe62a', '01a2a7d2-4989-7000-b782-3d9320dc8be4', '01a2a7d2-491d-7000-9bc3-8a5be49be935', 'userinfo', 'openid', 'https://client.test/callback', 'E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM', NULL, 1798111966232);
INSERT INTO public.certificates VALUES ('525928f5b57d592f5fd2c8e8246b0025', '\x50453be9362253522632eece24ac0b93060680a2b165717f9d437af011f90fe3', '01a2a7d2-38b6-7000-9d80-f24f94361c71', '01a2a7d2-3899-7000-96d1-19ec926c4c67', 1798111901888, NULL, 1798716701000);
INSERT INTO public.certificates VALUES ('74eca276095bb46197d83eb7ab55b371', '\x180b461083f2a95f5718b1dca97df112b5099602211806bf38a49d031e90d8b1', '01a2a7d2-38b6-7000-9d80-f24f94361c71', NULL, 1798111902660, 1798111902668, 1798716702000);
INSERT INTO public.change_head VALUES (27, 60934377050);
INSERT INTO public.changes VALUES (1, 'role:admin
role:operator
role:viewer', 1798112500632, 3391360624);
INSERT INTO public.changes VALUES (2, 'signing_keys', 1798112500662, 4231304228);
INSERT INTO public.changes VALUES (3, 'user:01a2a7d2-3541-7000-8915-f8ddae915106', 1798112501045, 1847512281);
INSERT INTO public.changes VALUES (4, 'everything', 1798112501105, 4037238209);
INSERT INTO public.changes VALUES (5, 'role:ada', 1798112501217, 2723685726);
INSERT INTO public.changes VALUES (6, 'user:01a2a7d2-365a-7000-8ad9-962224ea4562', 1798112501328, 2809480511);
INSERT INTO public.changes VALUES (7, 'group:01a2a7d2-36a0-7000-b424-c5f67610a3a3', 1798112501351, 790324863);
INSERT INTO public.changes VALUES (8, 'user:01a2a7d2-365a-7000-8ad9-962224ea4562', 1798112501366, 1319753701);
INSERT INTO public.changes VALUES (9, 'app:blog', 1798112501380, 489807793);
INSERT INTO public.changes VALUES (10, 'user:01a2a7d2-365a-7000-8ad9-962224ea4562', 1798112501410, 44457732);
INSERT INTO public.changes VALUES (11, 'project:lab', 1798112501439, 328509260);
INSERT INTO public.changes VALUES (12, 'signing_keys', 1798112501543, 3397339198);
INSERT INTO public.changes VALUES (13, 'user:01a2a7d2-34c8-7000-9cb2-08ab17219ddc', 1798112501654, 4206231466);
INSERT INTO public.changes VALUES (14, 'user:01a2a7d2-365a-7000-8ad9-962224ea4562', 1798112501680, 3712859630);
INSERT INTO public.changes VALUES (15, 'user:01a2a7d2-365a-7000-8ad9-962224ea4562', 1798112501712, 2468992283);
INSERT INTO public.changes VALUES (16, 'authorities', 1798112501876, 4036874685);
INSERT INTO public.changes VALUES (17, 'user:01a2a7d2-391c-7000-a8a0-454af4beab5e', 1798112502041, 667298847);
INSERT INTO public.changes VALUES (18, 'user:01a2a7d2-3991-7000-957e-157fbc30c61e', 1798112502154, 1094356666);
INSERT INTO public.changes VALUES (19, 'user:01a2a7d2-3a02-7000-8415-ac68ab09033d', 1798112502270, 219854051);
INSERT INTO public.changes VALUES (20, 'user:01a2a7d2-3a77-7000-b145-d29de65c341e', 1798112502380, 3222143510);
INSERT INTO public.changes VALUES (21, 'revocations
service:01a2a7d2-3ba2-7000-adb1-6c1d1b85db05', 1798112502668, 1612208090);
INSERT INTO public.changes VALUES (22, 'signing_keys', 1798112502807, 3663524449);
INSERT INTO public.changes VALUES (23, 'authorities', 1798112502824, 1039779697);
INSERT INTO public.changes VALUES (24, 'user:01a2a7d2-3ca3-7000-b610-91bcbd43e9b0', 1798112505910, 303219185);
INSERT INTO public.changes VALUES (25, 'user:01a2a7d2-3ca3-7000-b610-91bcbd43e9b0', 1798112506032, 3664245739);
INSERT INTO public.changes VALUES (26, 'client:01a2a7d2-491d-7000-9bc3-8a5be49be935', 1798112506074, 1428089001);
INSERT INTO public.changes VALUES (27, 'token:01a2a7d2-4930-7000-a341-e8136181e5cd', 1798112506110, 4183925625);
INSERT INTO public.clients VALUES ('01a2a7d2-33e6-7000-b658-0801e5819de8', 'narthex-cli', 'built_in', 'The narthex command', NULL, '01a2a7d2-33e6-7001-9b9f-86a10266b315', '', '', 'urn:ietf:params:oauth:grant-type:device_code', NULL, NULL, 1, 'RS256', 0, 0, NULL, 1798111900632, NULL, 0, 0);
INSERT INTO public.clients VALUES ('01a2a7d2-3763-7000-b285-5618bfb60d82', 'tv', 'api', 'tv', '\x48591f545a06494ed487c57c0aec45291f5ff74df4b1784fe26bdc38e514b140', '01a2a7d2-3763-7001-9421-3a9ca7f9f1e8', 'https://client.test/callback', '', 'authorization_code
refresh_token', NULL, NULL, 1, 'ES256', 1, 0, NULL, 1798111901537, NULL, 0, 0);
INSERT INTO public.clients VALUES ('01a2a7d2-491d-7000-9bc3-8a5be49be935', 'kiosk', 'api', 'kiosk', '\x48591f545a06494ed487c57c0aec45291f5ff74df4b1784fe26bdc38e514b140', '01a2a7d2-491d-7001-84e9-a1e99ed362f5', 'https://client.test/callback', '', 'authorization_code
client_credentials
urn:ietf:params:oauth:grant-type:device_code', NULL, NULL, 1, 'ES256', 0, 0, NULL, 1798111906074, NULL, 0, 0);
INSERT INTO public.consents VALUES ('01a2a7d2-3797-7000-90f5-d808c89c471b', '01a2a7d2-365a-7000-8ad9-962224ea4562', '01a2a7d2-3763-7000-b285-5618bfb60d82', 'app:wiki', 'client.test', 'wiki:read', 1798111901590);
INSERT INTO public.default_roles VALUES ('viewer');
INSERT INTO public.device_codes VALUES ('\xd2ae01164462dd9bc9ee7bbd33b6aff41fc9abb4f84b76ad62d8254d296b2d5a', '\x6039abbfeaf682da86011c626ee38207b972c4773263bd028f0a67533684d37b', '01a2a7d2-491d-7000-9bc3-8a5be49be935', NULL, 0, 'app:wiki', 'wiki:read', '127.0.0.1', '127.0.0.0', 1798112506129, 1798113106129);
INSERT INTO public.device_codes VALUES ('\x496b166a037181c5a82cd11a6f16e1d0ab842c558fcb528bcdc04c7b204f9d88', '\xb56fae106653127490c521c79f2861f88570a4550a5cda1a146736a8e19155ef', '01a2a7d2-491d-7000-9bc3-8a5be49be935', '01a2a7d2-3cd0-7000-af62-77e39c4e4150', 0, 'app:wiki', 'wiki:read', '127.0.0.1', '127.0.0.0', 1798112506120, 1798113106120);
INSERT INTO public.enrollment_tokens VALUES ('01a2a7d2-384d-7000-9eef-f95202d6b650', 'default', 'test', '$argon2id$v=19$m=19456,t=2,p=1$xOWfvHO2OKS5xAvsOr8eow$mm55eJotT4bKaZQlxR45e8G10JKrH4YjZBmjsjtWKCA', NULL, 0, 1, NULL, 1798111901799, NULL, '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, NULL, NULL, 'all:write', NULL);
INSERT INTO public.enrollment_tokens VALUES ('01a2a7d2-3b57-7000-847c-22173bdb1e72', 'default', 'test', '$argon2id$v=19$m=19456,t=2,p=1$2Z9FIqSbvIz7tiv19+fdrg$qGDlFtZrmce3lPWbxJ+7U6ZfKlpxQh48Y/z165D9Koo', NULL, 0, 1, NULL, 1798111902583, NULL, '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, NULL, NULL, 'all:write', NULL);
INSERT INTO public.enrollment_tokens VALUES ('01a2a7d2-3bd8-7000-8f2f-3b0b4781c6e8', 'default', 'test', '$argon2id$v=19$m=19456,t=2,p=1$ck35RTgZeNp0dnvZFvSxhA$q4t76YNz80TAKVHVtTyJMEYSPSxdecDYE4FFtdqgl0U', NULL, 0, 0, NULL, 1798111902703, NULL, '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, NULL, NULL, 'all:write', NULL);
INSERT INTO public.facts VALUES ('master_key_proof', 'ENC:v2:c3c0d81bae1060f0c99e5e0a44494acc2f53f4f2d5562f88deebdaa65f77e2fffbb3a9');
INSERT INTO public.facts VALUES ('deployment_id', '01a2a7d2-33c4-7000-92f3-918cff1ef1e1');
INSERT INTO public.facts VALUES ('audit_retention', '{"declared":{"secs":31536000,"nanos":0},"declared_at":"2026-12-24T11:31:40.632Z","former":{"secs":31536000,"nanos":0}}');
INSERT INTO public.facts VALUES ('admin_seen', '2026-12-24T11:31:40.941Z');
INSERT INTO public.grants VALUES ('01a2a7d2-34cf-7000-b3f2-e2547bb8e534', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, NULL, NULL, NULL, NULL, 'admin', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a2a7d2-365d-7000-a815-5d4f6dd0f407', '01a2a7d2-365a-7000-8ad9-962224ea4562', NULL, NULL, NULL, NULL, NULL, 'ada', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a2a7d2-36aa-7000-9b7b-0929e57904ac', NULL, '01a2a7d2-36a0-7000-b424-c5f67610a3a3', NULL, NULL, NULL, NULL, 'viewer', 'tag', 'default', 'gpu', NULL);
INSERT INTO public.grants VALUES ('01a2a7d2-386a-7000-93d4-fca24823e11e', NULL, NULL, NULL, NULL, NULL, '01a2a7d2-384d-7000-9eef-f95202d6b650', 'viewer', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a2a7d2-389b-7000-b810-30d6f470d92a', NULL, NULL, NULL, '01a2a7d2-3899-7000-96d1-19ec926c4c67', NULL, NULL, 'viewer', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a2a7d2-391e-7000-8375-44925486431e', '01a2a7d2-391c-7000-a8a0-454af4beab5e', NULL, NULL, NULL, NULL, NULL, 'operator', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a2a7d2-3997-7000-b4ca-0ae8bd4187ac', '01a2a7d2-3991-7000-957e-157fbc30c61e', NULL, NULL, NULL, NULL, NULL, 'operator', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a2a7d2-3a05-7000-a91e-9dafccc22c58', '01a2a7d2-3a02-7000-8415-ac68ab09033d', NULL, NULL, NULL, NULL, NULL, 'operator', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a2a7d2-3a7a-7000-9ede-1b50ba7a88a3', '01a2a7d2-3a77-7000-b145-d29de65c341e', NULL, NULL, NULL, NULL, NULL, 'operator', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a2a7d2-3b7a-7000-9ec7-b7a5b0ee7719', NULL, NULL, NULL, NULL, NULL, '01a2a7d2-3b57-7000-847c-22173bdb1e72', 'viewer', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a2a7d2-3bf2-7000-8298-f92ee3b9733e', NULL, NULL, NULL, NULL, NULL, '01a2a7d2-3bd8-7000-8f2f-3b0b4781c6e8', 'operator', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a2a7d2-3bf3-7000-aed9-1849ac823e3b', NULL, NULL, NULL, NULL, NULL, '01a2a7d2-3bd8-7000-8f2f-3b0b4781c6e8', 'viewer', 'project', 'lab', 'lab', NULL);
INSERT INTO public.grants VALUES ('01a2a7d2-3c00-7000-be1a-4d44ba22a664', NULL, NULL, NULL, NULL, '01a2a7d2-3bfb-7000-8789-d81448f147b6', NULL, 'operator', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a2a7d2-3c02-7000-8ae1-5ae987da22b2', NULL, NULL, NULL, NULL, '01a2a7d2-3bfb-7000-8789-d81448f147b6', NULL, 'viewer', 'project', 'lab', 'lab', NULL);
INSERT INTO public.grants VALUES ('01a2a7d2-3ca6-7000-a469-9a4f5d2b18d9', '01a2a7d2-3ca3-7000-b610-91bcbd43e9b0', NULL, NULL, NULL, NULL, NULL, 'viewer', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a2a7d2-4920-7000-9189-8f92ef56f925', NULL, NULL, '01a2a7d2-491d-7000-9bc3-8a5be49be935', NULL, NULL, NULL, 'viewer', 'global', NULL, NULL, NULL);
INSERT INTO public.handovers VALUES ('\x6e61725a2241bbb271ac961803299689f677f5298cdc18ae886cbf95fa01f852', '{"unlinked":{"realm":"sso","user":"01a2a7d2-4786-7000-97ce-bfbf030859bd","proved":{"asserted":{"subject":"sam","username":null,"email":"sam@sso.example","email_verified":true,"given_name":null,"family_name":null,"org_id":null,"groups":[]},"once":{"digest":[162,252,33,125,250,85,23,18,65,182,117,119,129,41,56,144,75,105,73,59,3,192,235,132,104,43,94,160,242,97,106,189],"expires_at":"2026-12-24T11:46:45.679Z"},"until":null,"auth_time":null}},"browser":"YZIyKevKOVv8L3d0aBB4dE-N-Sm_bstbonL_9h0UxU4","return_to":null,"made_at":"2026-12-24T11:31:45.823Z"}', 1798112505823);
INSERT INTO public.identities VALUES ('old', '1', '01a2a7d2-3541-7000-8915-f8ddae915106', 0, 1798111901105, 1798111901045, 1798111901045, 1);
INSERT INTO public.identities VALUES ('corp', '7', '01a2a7d2-365a-7000-8ad9-962224ea4562', 0, NULL, 1798111901410, 1798111901410, 0);
INSERT INTO public.invites VALUES ('01a2a7d2-38c9-7000-949b-8bbe62c72a8d', '\xd4416aad057ca67ccabcea243dd83dbce9a0a28f4d18f77a25169ab64f9f6fef', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, NULL, NULL, 1798111901898, 1798716701898, 'all:write', NULL);
INSERT INTO public.invites VALUES ('01a2a7d2-3bfb-7000-8789-d81448f147b6', '\xdae3423306d6776b56de30a2f61e80888b9a1d7e2262b9e94b9b4dfd96802355', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, NULL, NULL, 1798111902716, 1798716702716, 'all:write', NULL);
INSERT INTO public.members VALUES ('01a2a7d2-36a0-7000-b424-c5f67610a3a3', '01a2a7d2-365a-7000-8ad9-962224ea4562', NULL);
INSERT INTO public.migrations VALUES (1);
INSERT INTO public.migrations VALUES (2);
INSERT INTO public.passkeys VALUES ('01a2a7d2-37f1-7000-ace9-84fadcf4291f', '01a2a7d2-365a-7000-8ad9-962224ea4562', 'Laptop', '\x2d6ca8f75ad39b613e533928fb42ac07220391d2bdaaaba9bee8c572fcf38956', '{"cred_id":"t41h7Gp4A27C4AcVK9l6sA","cred":{"type_":"ES256","key":{"EC_EC2":{"curve":"SECP256R1","x":"t41h7Gp4A27C4AcVK9l6sJpi3sBmK9fNujd4o1DHm4I","y":"bsRaNZ_8DMgnOjXCSHMeI-R_Ac5dK_KniKJ2gS3k6tQ"}}},"counter":0,"transports":null,"user_verified":true,"backup_eligible":true,"backup_state":true,"registration_policy":"required","extensions":{"cred_protect":"Ignored","hmac_create_secret":"NotRequested","appid":"NotRequested","cred_props":"Ignored"},"attestation":{"data":"None","metadata":"None"},"attestation_format":"none"}', 0, 1, 1798111901680, NULL);
INSERT INTO public.passkeys VALUES ('01a2a7d2-48f1-7000-8b17-1b2ba0f89bea', '01a2a7d2-3ca3-7000-b610-91bcbd43e9b0', 'Laptop', '\x302e6029f61ffb18386cc71adf63c24e0fa732d034670bdd55053c395edc3d0f', '{"cred_id":"qUYB1HfbE2NUekE5R5P8tA","cred":{"type_":"ES256","key":{"EC_EC2":{"curve":"SECP256R1","x":"qUYB1HfbE2NUekE5R5P8tFtE-VtsmIiK4BMiksFccOM","y":"w_ysF5CSoj74J48s9PuNQeCHj-_YKkRQN89q8Mq_6HM"}}},"counter":0,"transports":null,"user_verified":true,"backup_eligible":false,"backup_state":false,"registration_policy":"required","extensions":{"cred_protect":"Ignored","hmac_create_secret":"NotRequested","appid":"NotRequested","cred_props":"Ignored"},"attestation":{"data":"None","metadata":"None"},"attestation_format":"none"}', 0, 0, 1798111906032, 1798111906056);
INSERT INTO public.projects VALUES ('01a2a7d2-33c4-7000-92f3-918cff1ef1e1', 'default', NULL, 0, 1798111900612);
INSERT INTO public.projects VALUES ('01a2a7d2-3700-7000-90b3-812a47803bb0', 'lab', NULL, 0, 1798111901439);
INSERT INTO public.realms VALUES ('corp', 'ENC:v2:46fb363ea0e5ab6081ed3d092a9b0563f02bcfca453d78fe87ce08c7368f38ca9ece8ba87e98ba50920504b1457aa274a52f1313fc485975846ce081ad8a3b5f5845a1b7d45b1f5818471d881dc1574469b068fba0fbe01e8006358624d4eee9b848470fbaae804cb7353153baabb97d34252a');
INSERT INTO public.realms VALUES ('sso', 'ENC:v2:fbbe22977cc6a590ef5f440f00e2df60cdf4644d0a6e638931e5967f8b908cda546dca53681be4785b5f6794fe1a2b066be154f70a81914779fc21fa946bf6a5dcf2305a1c440b548206cbbe2673a08c1721e89f5d341585098f04ee9dccf451ec41362a07ae5f1fb5a3184c8a342d6051a0e0b66b632c1ccb7063f81f23068f7cba42b059be002e01489b115e0216c3d5');
INSERT INTO public.recovery_codes VALUES ('01a2a7d2-365a-7000-8ad9-962224ea4562', '\x6063fadf6c501c577d9da54a6d00218c17263ff9c1240bf2ecc1bf68753ca031');
INSERT INTO public.recovery_codes VALUES ('01a2a7d2-365a-7000-8ad9-962224ea4562', '\x032294ba734c4f51d88cfcd7c4aeeb0683762af07eba3767c0d516d71fe4a894');
INSERT INTO public.recovery_codes VALUES ('01a2a7d2-365a-7000-8ad9-962224ea4562', '\xf58b24b47524d820818ad26b13a02db2531a42fdf7d3d521b924d4c7b545ee7e');
INSERT INTO public.recovery_codes VALUES ('01a2a7d2-365a-7000-8ad9-962224ea4562', '\x4989b2a55188bf7faffa83541b0ea407435ffa3a3b7e2bd6787ea4274f7c8dc3');
INSERT INTO public.recovery_codes VALUES ('01a2a7d2-365a-7000-8ad9-962224ea4562', '\xb7ab8a372c65704eef4d3286cd7c2557f41cc1ad75354c959dd9419154e316e2');
INSERT INTO public.recovery_codes VALUES ('01a2a7d2-365a-7000-8ad9-962224ea4562', '\xa8a095255aaa68c0fe244ec72c6085914e56796bb90df9526ca17d2be44b2de4');
INSERT INTO public.recovery_codes VALUES ('01a2a7d2-365a-7000-8ad9-962224ea4562', '\xaaf7350f2c7ee72d6389a807d4b535ff80898e5ef5f2e1dcfb5f3160df6398b4');
INSERT INTO public.recovery_codes VALUES ('01a2a7d2-365a-7000-8ad9-962224ea4562', '\x675d84a5b5ca0fd4d8892cd43876f064a8279eabcc396892fa0fdeca0a812c08');
INSERT INTO public.recovery_codes VALUES ('01a2a7d2-365a-7000-8ad9-962224ea4562', '\x75bf1e22b2392b04dd00782ab165a21eb641d1a82baf638c32fd6ada16589a2f');
INSERT INTO public.recovery_codes VALUES ('01a2a7d2-365a-7000-8ad9-962224ea4562', '\x86564987de319a46e3f22eb429385b133eeb3f961b4d51ffa85970bdcf29d2fa');
INSERT INTO public.revoked_tokens VALUES ('01a2a7d2-4930-7000-a341-e8136181e5cd', 1798113706000);
INSERT INTO public.roles VALUES ('admin', '*
narthex:*', 1, NULL, 0);
INSERT INTO public.roles VALUES ('operator', '*', 1, NULL, 0);
INSERT INTO public.roles VALUES ('viewer', '*:read', 1, NULL, 0);
INSERT INTO public.roles VALUES ('ada', 'wiki:read', 0, NULL, 0);
INSERT INTO public.services VALUES ('01a2a7d2-3899-7000-96d1-19ec926c4c67', 'default', 'worker-1', 'worker-1', '', 'approved', 30, '\xc0861b64ad9a17a5d3cbdd5987f509805aada488b4391b18eeb76d130af305fe', '127.0.0.1', '127.0.0.0', 1798111901842, NULL, 1798716701000, NULL);
INSERT INTO public.services VALUES ('01a2a7d2-3c1f-7000-9b7d-da81377bc92e', 'default', 'worker-1', 'worker-1', '', 'pending', 30, '\xaa89963a12dfc3bb804fceb6f48c58c05d35c525a2100317ac61de55b8a39513', '127.0.0.1', '127.0.0.0', 1798111902748, NULL, NULL, 1800703902748);
INSERT INTO public.sessions VALUES ('01a2a7d2-356a-7000-88f5-32389949b794', 'refreshing', '01a2a7d2-3541-7000-8915-f8ddae915106', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798111901031, 'all:write', '', '\xae4b06d6d4ab4727c15c7ffd984df5c336371f4d62cc614d2d4f3f74a5cae3fd', '\xed8aba8d6eb93e39c036250b57ca5dd5597bcdb9907beab2cd10ad2d13b60912', NULL, NULL, NULL, '127.0.0.1', NULL, 1798111901031, 1798111901031, 1798716701031, NULL, 1798111901031, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a7d2-3cd0-7000-af62-77e39c4e4150', 'refreshing', '01a2a7d2-3ca3-7000-b610-91bcbd43e9b0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd
pop
mfa', 1798111902926, 'all:write', '', '\xb9e5492027710582ed1a55bd55fa97f98395edeb158118bac550604dd2a499fc', '\xf3d1e2e15e6e36b60048878dbdd3297c4f62de7f3becb15602c5422e923f01f1', NULL, NULL, NULL, '127.0.0.1', NULL, 1798111902926, 1798111902926, 1798716702926, NULL, 1798111902926, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a7d2-3788-7000-9ea4-d5c026fdcd57', 'refreshing', '01a2a7d2-365a-7000-8ad9-962224ea4562', NULL, NULL, NULL, NULL, NULL, '01a2a7d2-3763-7000-b285-5618bfb60d82', 'userinfo', 'openid offline_access', '\x8e0dd9e55c653d553f5b98a64965c23f5750e98c17a5f7ac478342ab91e5b93f', 'password', 'local', 'pwd', 1798111901526, '', '', '\x3d30fc1101bb25d84612920e4669e1fb23e45cb27d6a8c46101b04b3db2e69e4', '\x931a199b902c9b00169980d88696d98344e1580fafa7455550394c318fdd8db8', NULL, NULL, NULL, '127.0.0.1', NULL, 1798111901574, 1798111901574, 1798716701574, NULL, 1798111901526, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a7d2-37a2-7000-acd0-78e4792b5bc2', 'refreshing', '01a2a7d2-365a-7000-8ad9-962224ea4562', NULL, NULL, NULL, '01a2a7d2-3758-7000-a2ec-3e4620b66998', NULL, '01a2a7d2-3763-7000-b285-5618bfb60d82', 'app:wiki', 'wiki:read', '\x45d4d9e890cc24d64036f924048dc0e3eb37b2c9752808889cd209308b8ee2b0', 'password', 'local', 'pwd', 1798111901526, 'wiki:read', '', '\x61356c6728ab0d774eae93acd37b3989ac758e4ab915cbd5ad7e3ccc5dbb6e90', '\x44a8ebf8fd663a1fe8589dd2a4d9d5dfc0a1f1db6b68a86d2ee8826d89528b8d', NULL, NULL, NULL, '127.0.0.1', NULL, 1798111901600, 1798111901600, 1798716701526, 1798716701526, 1798111901526, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a7d2-39bf-7000-a25a-d18b0b04d02e', 'refreshing', '01a2a7d2-3991-7000-957e-157fbc30c61e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798111902141, 'all:write', '', '\x2f8f69ebe371342d8ac7326d80e5f5ed334bbd7ad1993b89c2c9adf5b4efeb29', '\x0df8c32e72ac8caa021397366ecb077d74e102452ef2177ff155591ba632f3a5', NULL, NULL, NULL, '127.0.0.1', NULL, 1798111902141, 1798111902141, 1798716702141, NULL, 1798111902141, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a7d2-3aa1-7000-afa3-e160766643aa', 'refreshing', '01a2a7d2-3a77-7000-b145-d29de65c341e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798111902366, 'all:write', '', '\x58c8485290832f2bc83e5f9e09234321929207b25c3ec778dfd158002c43d65a', '\x1df9524ddfb8f4de8b83690e92051b022ed0c1870a41b86a5a47f95e7364221c', NULL, NULL, NULL, '127.0.0.1', NULL, 1798111902366, 1798111902366, 1798716702366, NULL, 1798111902366, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a7d2-3b50-7000-8cd5-55d9cc550cda', 'refreshing', '01a2a7d2-3a02-7000-8415-ac68ab09033d', NULL, NULL, NULL, '01a2a7d2-3b41-7000-9666-7aec64309377', NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798111902526, 'all:write', '', '\xe612485751c8b8a058cd137e8de6ff61300666a65825ff82cdb54f501b2fb024', '\x8a15557bcd8bb0b701f6dbba6ac3463ec79178266978bacbd60aef14016eb934', NULL, NULL, NULL, '127.0.0.1', NULL, 1798111902543, 1798111902543, 1798716702526, 1798716702526, 1798111902526, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a7d2-3c12-7000-9185-423b6b2b7271', 'refreshing', '01a2a7d2-3991-7000-957e-157fbc30c61e', NULL, NULL, NULL, NULL, '01a2a7d2-3af5-7000-ac24-cf43b120d116', NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798111902427, 'wiki:read', 'batch', '\x0181aaa25ec9c15be9881c01cf2eea36d00a9b715c438e731389b540e8c20e7f', '\x7388799de9c37758a6b41a52df8d1104bc5ad4baae2bb5cf8462c2f50efe9ccb', NULL, NULL, NULL, '127.0.0.1', NULL, 1798111902737, 1798111902737, 1798115502737, 1798115502737, 1798111902427, '01a2a7d2-3afc-7000-a530-eca03958e999', 0);
INSERT INTO public.sessions VALUES ('01a2a7d2-3c52-7000-b11c-94b0f372b8d9', 'opaque', '01a2a7d2-3991-7000-957e-157fbc30c61e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798111902800, 'all:write', '', '\xe488e4f498b4292d07ff7e008c5eb2e9633219cbdffe32ee89f4cc4504c63301', NULL, NULL, NULL, NULL, '127.0.0.1', NULL, 1798111902800, 1798111902800, 1798155102800, NULL, 1798111902800, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a7d2-3d2d-7000-9e1e-88b0bc54abf5', 'refreshing', '01a2a7d2-3d08-7000-821e-acb0f0cab264', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798111903020, 'all:write', '', '\x9044ed9e7df05b5bdacb7f53b7c194a862c021ea6964c705af098704618a554c', '\x177a05a06a96cee1a0e07c1022f8bb6993a7f79ccf1120f833101ae9ece3589f', NULL, NULL, NULL, '127.0.0.1', NULL, 1798111903020, 1798111903020, 1798716703020, NULL, 1798111903020, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a7d2-3d83-7000-8aa9-d432ba842ecf', 'refreshing', '01a2a7d2-3d60-7000-90b0-16aa455fc8db', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798111903106, 'all:write', '', '\xa23ebe45fec5795895faa26ed44cfda3a416a08d5ab1693eeaa2bfea96da548b', '\xb00381d0f74aa6c50c767904a2f6dd083c837ddeb9a2457b989edfccea33645c', NULL, NULL, NULL, '127.0.0.1', NULL, 1798111903106, 1798111903106, 1798716703106, NULL, 1798111903106, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a7d2-3dae-7000-b21a-21ab33da3b5c', 'refreshing', '01a2a7d2-3d60-7000-90b0-16aa455fc8db', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798111903147, 'all:write', '', '\x082a65080fb87217f349a69d1931237d58644aef5441fd517b18b17459e5694d', '\x01e2b268a9040eabf607a4d827c2b4a1f75d37e6852b5d753417d4d282c9c830', NULL, NULL, NULL, '192.0.2.1', NULL, 1798111903147, 1798111903147, 1798716703147, NULL, 1798111903147, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a7d2-34f9-7000-9dd5-ed50f5573f9d', 'refreshing', '01a2a7d2-34c8-7000-9cb2-08ab17219ddc', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798111900916, 'all:write', '', '\x2bce7d07d2b59d5af015ffe091745d04753f094c3ac5b3b098535e198e67718a', '\xf7ceb40d01d024c9a345f8a4642061f05afde45504469b97b78e40bbed27c9b8', NULL, NULL, NULL, '127.0.0.1', NULL, 1798111900916, 1798111903198, 1798716700916, NULL, 1798111900916, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a7d2-3758-7000-a2ec-3e4620b66998', 'page', '01a2a7d2-365a-7000-8ad9-962224ea4562', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798111901526, 'all:write', '', '\x6820057ae610dfefff59b8a9d93873a11dbeea943c8ba010d119c5f08ce799e4', NULL, NULL, NULL, NULL, '127.0.0.1', NULL, 1798111901526, 1798111903198, 1798716701526, NULL, 1798111901526, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a7d2-3684-7000-972e-4756fdbb029d', 'refreshing', '01a2a7d2-365a-7000-8ad9-962224ea4562', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd
pop
mfa', 1798111901314, 'all:write', '', '\x02d3854d2c7fe61482d8b77323e4f36e449a3780ac8f773d63539eb1b6b1d666', '\x764839ec7e0e343eb78a87b211d871f73d170b299013fc352c0291b88d2707bd', '\x219046a78b772e28592be7a4cbb07b85f573d9af366acf3503f14eb172dd1afa', 1798111901751, NULL, '127.0.0.1', NULL, 1798111901314, 1798111903198, 1798716701750, NULL, 1798111901314, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a7d2-394b-7000-ab64-092a2dcdd067', 'refreshing', '01a2a7d2-391c-7000-a8a0-454af4beab5e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798111902025, 'all:write', '', '\x08bf91a75d0f968facbaf6991c0e919f5620d171adcf25a7727c32614a2df5bd', '\x752016171c11ba47bf3b27efaf4e853ab3dd4ea209955f66d70d5662223402c9', NULL, NULL, NULL, '127.0.0.1', NULL, 1798111902025, 1798111903198, 1798716702025, NULL, 1798111902025, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a7d2-3a31-7000-a239-c0b9778d6a41', 'refreshing', '01a2a7d2-3a02-7000-8415-ac68ab09033d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798111902255, 'all:write', '', '\x9f4cca499e672003a3a3fbd64248b3aafa4169a1ede767959ba878048f8da3b7', '\x7fb112b34d5f4f8148c15f08891b4e6f5cd3793a7d8f2af7a9b862b09c86d934', NULL, NULL, NULL, '127.0.0.1', NULL, 1798111902255, 1798111903198, 1798716702255, NULL, 1798111902255, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a7d2-3b41-7000-9666-7aec64309377', 'page', '01a2a7d2-3a02-7000-8415-ac68ab09033d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798111902526, 'all:write', '', '\xf8a1fb158e039adbd5919c8f6397273f1f21d90a745e1782c03196e450f36351', NULL, NULL, NULL, NULL, '127.0.0.1', NULL, 1798111902526, 1798111903198, 1798716702526, NULL, 1798111902526, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a7d2-3ae3-7000-b213-0d8b723c83f6', 'refreshing', '01a2a7d2-3991-7000-957e-157fbc30c61e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798111902427, 'all:write', '', '\xc0ead24b5d9270ecf595fa3365cbec759cf64bde2051fcc27e3def453f1b9e9c', '\xcd2482124280c9893fb525b36a75f8d450b9e97a7ce57ccce25e5786db350eba', '\x763ee282b5b219e080a2aa3a05fdbc86e07bf29d28c472eee42b3c46e5bfca61', 1798111902761, NULL, '127.0.0.1', NULL, 1798111902427, 1798111903198, 1798716702759, NULL, 1798111902427, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a7d2-3e22-7000-a498-188aba42c500', 'refreshing', '01a2a7d2-3dfa-7000-aa04-b0b591db6117', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798111903264, 'all:write', '', '\x7826d7a69b0a734a8e0c28c752d0229df310a57cbbe637c5405bce0bbc00a9a7', '\xa085b68899f3c3969c29e14079c6a60c2bc260a2bcbac9e549f5802485034f4d', NULL, NULL, NULL, '127.0.0.1', NULL, 1798111903264, 1798111903264, 1798716703264, NULL, 1798111903264, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a7d2-4910-7000-b5d2-314e6490c3bb', 'refreshing', '01a2a7d2-3ca3-7000-b610-91bcbd43e9b0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'passkey', 'local', 'pop
mfa', 1798111906056, 'all:write', '', '\x6e7f5be4a65bd4028478f96557fe63b7a934a11e7f4321cabccd750a72a0545b', '\xaa38ccd925dac636c08bc789067630813d35067af79416a8ae9e8743c036306c', NULL, NULL, NULL, '127.0.0.1', NULL, 1798111906056, 1798111906056, 1798716706056, NULL, 1798111906056, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a7d2-4989-7000-b782-3d9320dc8be4', 'page', '01a2a7d2-3ca3-7000-b610-91bcbd43e9b0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798111906183, 'all:write', '', '\x1d89c244e55841b6a3eb4476240e1b349529851b23eea65b780ac0c86c491b47', NULL, NULL, NULL, NULL, '127.0.0.1', NULL, 1798111906183, 1798111906183, 1798716706183, NULL, 1798111906183, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a7d2-49c6-7000-a7e8-c34de98ed37b', 'one_time', '01a2a7d2-3ca3-7000-b610-91bcbd43e9b0', NULL, NULL, NULL, '01a2a7d2-3cd0-7000-af62-77e39c4e4150', NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd
pop
mfa', 1798111902926, 'wiki:read', '', NULL, NULL, NULL, NULL, NULL, '127.0.0.1', NULL, 1798111906245, 1798111906245, 1798111936245, 1798112802000, 1798111902926, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a7d2-3e50-7000-883e-ad99ac4ca1fb', 'refreshing', '01a2a7d2-3dfa-7000-aa04-b0b591db6117', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798111903310, 'all:write', '', '\x72afd21ff20b5ab6d0710c4f9d14e7d4ff90e76199241b390b1153473d9a3475', '\x0ec9f3e480105c5e815a10ad8eb54e10bb2653500fb5192ae0cdb89d69cc1fbf', NULL, NULL, NULL, '192.0.2.1', NULL, 1798111903310, 1798111903310, 1798716703310, NULL, 1798111903310, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a7d2-484e-7000-980f-9a7f8262359a', 'page', '01a2a7d2-4786-7000-97ce-bfbf030859bd', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798111905869, 'all:write', '', '\xe7dcee5a9ef332752b6c1ab9dce6629f8a09cd3e4c913d5bc2fc6fab65fe64a8', NULL, NULL, NULL, NULL, '127.0.0.1', NULL, 1798111905869, 1798111905869, 1798716705869, NULL, 1798111905869, NULL, 0);
INSERT INTO public.signing_keys VALUES ('01a2a7d2-3769-7000-b0b7-48db44873728', 'id_token', 'ES256', 'ENC:v2:b9efba48d8f13e7900225c051fb6620895adef7f3dc45d8c6882f20083ab68c7b278db04fd90219bc130dc7ff598db430689593be022d3bb4a247d75a553429c09563c98dcc8d42a95b6dfd6edc6271565e95e422ad096bb35954118f83d188d7b0078423e157e825befddde0a91313a104b78e639891fbf49e96056144ae210abe4529c738db8ec6534b956d65634bb88456fbffaaae419624ef30521e74f97485b91ef0bb5', 900000, 1798111901543, 1829648807807, 1798112807807);
INSERT INTO public.signing_keys VALUES ('01a2a7d2-3c58-7000-9ac2-54804f9ebb5d', 'id_token', 'ES256', 'ENC:v2:4f6b2f9f0d1fd87bf21ae6479c871582f2a9e5481b8e5d5b5fe8aa6ee1b8d7bc2efeb44587e8a36b9019c845d1065af84f4946387301eab0711fe38aa05983cd30985e207e632c328629ddb5d7c682be2d9bd546ca8af642e1403107c0cf5e9576db8db302c7d47c3fefe5953d11f0f621ead103b0b21c9596828be1d85dc6e0cd160da6276b2ac73bbf5db284c8a33e607b9f13b03e439bddd9ccf0a653f51b532c63d42178', 900000, 1798111902807, NULL, NULL);
INSERT INTO public.signing_keys VALUES ('01a2a7d2-33f9-7000-bdee-cb985bcbefdb', 'access', 'ES256', 'ENC:v2:f27e463afba6aa7f257da8ce8eec20fd8147fd3a1cbea2fe63b03238a695055d624ddc8e9f558752b53ff7e7af5370cacbfb76f962c0d17c76fbb1b67a783c9ab43dda5df4f1d6cdcc3dbe7ce9d94b2716a2a83db212c18ef2f7a64d912a9110ce2a4ce20a88c780d626807471d16ec47cef1eb21c40561c081df761be4b64873f754a70d697115ea5459456dd17baa34e96768648f8bbb2da6b0d7bd9e69721bf1be054981d', 900000, 1798111900662, 1798112807807, NULL);
INSERT INTO public.signing_keys VALUES ('01a2a7d2-3c5a-7000-8ad5-7af850bf5609', 'access', 'ES256', 'ENC:v2:741a9003d50372ad261cf195bafe5852c74b687be3644711181c03973fa674100be30153bd7408d294fc4031f7ed3cc471d65d4b379334167bb275a1b5d44a3e8615ce26abd9021c2248ca9ec7036dfa6c6f5187bc9e397fa985a61140f6c5391fc84cbb8e66096038b95db864fd47373482aa28741c165692d51390cc75db92adc00ce1122af5b9976770300cda724dd097348c9223c8e9b9442512230a6d58cddf11d53994', 900000, 1798111902807, NULL, NULL);
INSERT INTO public.spent_evidence VALUES ('\xd71abd42c83cf966c6c8c5f0e857f6b78c804d447b0a9fc2b989ae0bf18f36a0', 1798113701671);
INSERT INTO public.spent_evidence VALUES ('\xa2fc217dfa55171241b67577812938904b69493b03c0eb84682b5ea0f2616abd', 1798113705679);
INSERT INTO public.spent_evidence VALUES ('\x804a7735990fe71f1bc7d4e82c6c0f6e47d3c14281af2fc6c2ac3cdcb7a3c50a', 1798113706026);
INSERT INTO public.spent_evidence VALUES ('\x33b8bc2755c313ab049d17084cfa1bc9168971bbfc414a08bd73a48d363877b2', 1798113706044);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-3c1c-7000-b84f-9ba32beabe74', 'waiting services 127.0.0.1', 1798112202748);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-3e72-7000-be75-6835a4753a39', '198.51.100.1', 1798112203344);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-3e73-7000-b43c-4519f80c24ee', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.1', 1798112203344);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-3e92-7000-acd1-74dfed569309', '198.51.100.1', 1798112203376);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-3e94-7001-8424-160ca0e22a16', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.1', 1798112203376);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-3eb8-7000-89a2-43b96fa40cf7', '198.51.100.2', 1798112203414);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-3eb9-7000-81cc-1d2385b2aed1', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.2', 1798112203414);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-3eda-7000-993d-64febd9f5b74', '198.51.100.2', 1798112203448);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-3edb-7000-b2a0-e8a6f5670493', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.2', 1798112203448);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-3f00-7000-8ce0-097341d65963', '198.51.100.3', 1798112203487);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-3f01-7001-b72c-dd745c58905b', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.3', 1798112203487);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-3f25-7000-83f8-737125f92572', '198.51.100.3', 1798112203523);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-3f25-7002-bff8-308f2c22faed', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.3', 1798112203523);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-3f4d-7000-bb19-83d7ddf64274', '198.51.100.4', 1798112203563);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-3f4e-7000-953a-dddcf22be8cc', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.4', 1798112203563);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-3f6d-7000-a118-cfc1b02ed4d7', '198.51.100.4', 1798112203595);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-3f6e-7000-b3ac-a01d984c6c93', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.4', 1798112203595);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-3f90-7000-bbaf-bb8687b7c13a', '198.51.100.5', 1798112203631);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-3f91-7001-b8e0-66545d53b942', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.5', 1798112203631);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-3fb6-7000-85ec-44594a8db0c2', '198.51.100.5', 1798112203668);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-3fb7-7000-b078-275f61252515', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.5', 1798112203668);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-3fd9-7000-b676-a86c3f223779', '198.51.100.6', 1798112203703);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-3fda-7001-be7b-e3e02f986683', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.6', 1798112203703);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-3ffe-7000-bc21-363ce03ca316', '198.51.100.6', 1798112203741);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-3fff-7001-9215-ca30de058441', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.6', 1798112203741);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4021-7000-9d87-b3c47fde5d37', '198.51.100.7', 1798112203775);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4022-7001-93da-632dbee15192', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.7', 1798112203775);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4041-7000-9faf-613af8a157bc', '198.51.100.7', 1798112203807);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4041-7002-b1f5-421aa1a5fc80', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.7', 1798112203807);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4062-7000-a98d-bdbf5460a5bc', '198.51.100.8', 1798112203840);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4063-7001-a146-b20d7754597c', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.8', 1798112203840);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4084-7000-850c-b5fc55d795fb', '198.51.100.8', 1798112203874);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4085-7000-988f-2d7a580c1b53', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.8', 1798112203874);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-40ab-7000-bb1d-fd2972572608', '198.51.100.9', 1798112203914);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-40ad-7000-b685-f2cd60ba536b', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.9', 1798112203914);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-40ce-7000-8e05-75570d8877f7', '198.51.100.9', 1798112203949);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-40cf-7001-8396-fad2690fa2d9', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.9', 1798112203949);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-40f6-7000-b5a8-e48e0f3c3609', '198.51.100.10', 1798112203989);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-40f7-7001-8e50-fb39eb86f5b3', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.10', 1798112203989);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4120-7000-825a-b9e29f3a264f', '198.51.100.10', 1798112204030);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4121-7000-8dda-f578ee2c168d', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.10', 1798112204030);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4144-7000-ad07-ab6436f2647f', '198.51.100.11', 1798112204066);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4146-7000-963b-9d01486ba409', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.11', 1798112204066);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-419a-7000-a5b6-eaa1b21d5b76', '198.51.100.12', 1798112204151);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-419e-7000-9428-3b16e2ddc7e3', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.12', 1798112204151);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-41e4-7000-bc51-efded0f42cad', '198.51.100.13', 1798112204226);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-41e5-7000-b029-d35489641b64', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.13', 1798112204226);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-422b-7000-97e4-93badbca06f5', '198.51.100.14', 1798112204297);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-422c-7000-9a53-86aca99403ca', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.14', 1798112204297);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4275-7000-b27b-7f8705886850', '198.51.100.15', 1798112204372);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4276-7001-98ef-75be0d3e0f66', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.15', 1798112204372);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-42be-7000-9bd6-b90e8f225b5c', '198.51.100.16', 1798112204445);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-42c0-7000-97bf-7e441083ea6f', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.16', 1798112204445);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4308-7000-a6ed-6ee853b64d3e', '198.51.100.17', 1798112204518);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4309-7000-b746-88e8a6c8c2d0', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.17', 1798112204518);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4353-7000-b5a3-276ea64ff0d5', '198.51.100.18', 1798112204593);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4354-7001-b904-cbc486d161a5', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.18', 1798112204593);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-43ae-7000-94d0-ff03ce6083cb', '198.51.100.19', 1798112204685);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-43af-7001-8516-c654e7492ce6', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.19', 1798112204685);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4401-7000-8599-dee276b61274', '198.51.100.20', 1798112204767);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4402-7001-9b35-fc0a2f153b1a', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.20', 1798112204767);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4449-7000-b20b-c89f2b5c6247', '198.51.100.21', 1798112204840);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-444b-7000-9be1-bf4c29a6832c', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.21', 1798112204840);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4487-7000-8e05-3a91f57c9437', '198.51.100.22', 1798112204902);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4488-7001-95fa-dc101b19d557', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.22', 1798112204902);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-44c7-7000-a1e7-8eccd31feb90', '198.51.100.23', 1798112204965);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-44c7-7002-8d24-ab3b5d4a8641', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.23', 1798112204965);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4506-7000-bc5a-639e13b688b8', '198.51.100.24', 1798112205029);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4507-7001-bbc1-af04e73c5c62', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.24', 1798112205029);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4544-7000-ad64-4d65bbabdb43', '198.51.100.25', 1798112205090);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4545-7000-a354-a0299fd9f584', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.25', 1798112205090);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4951-7000-9931-42039dc317b6', 'devices 127.0.0.1', 1798112206129);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-49f4-7000-8deb-44cda6fdd8b0', '192.0.2.3', 1798112206290);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-49f4-7001-8c9d-b339e8fd44b9', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2', 1798112206290);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-49f5-7000-9e36-afa27264adc6', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.3', 1798112206290);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4a3f-7000-9216-0a2b6e5ac60d', '192.0.2.3', 1798112206365);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4a3f-7001-a52a-28c0b8b2b11e', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2', 1798112206365);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4a40-7000-96f7-4027b5984ee8', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.3', 1798112206365);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4a84-7000-ba63-f32898273df7', '192.0.2.2', 1798112206434);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4a85-7000-8757-4389c1da4fa6', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2', 1798112206434);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4ac4-7000-9dcc-302987826760', '192.0.2.2', 1798112206498);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4ac4-7001-a4be-02d48e8a926a', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2', 1798112206498);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4b00-7000-974c-9046d89e9bdf', '192.0.2.2', 1798112206558);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4b00-7001-8c3b-862df25a532d', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2', 1798112206558);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-416c-7000-9d30-ee1849c8b859', '198.51.100.11', 1798112204106);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-416e-7000-863f-f2fcac9b0fe9', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.11', 1798112204106);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-41c0-7000-b557-d39dc5b5afad', '198.51.100.12', 1798112204190);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-41c1-7000-8668-0dfe3ccd8b53', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.12', 1798112204190);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4206-7000-b921-ce306542adf7', '198.51.100.13', 1798112204260);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4207-7001-9ffe-9fed507d3e72', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.13', 1798112204260);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-424f-7000-869e-ef84c5b56d81', '198.51.100.14', 1798112204334);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4250-7001-947e-a38e2cdcf2df', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.14', 1798112204334);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4298-7000-8e89-995916f32a51', '198.51.100.15', 1798112204407);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4299-7001-9b9d-290a0e9fb0ff', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.15', 1798112204407);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-42df-7000-a425-708daa8ab5ce', '198.51.100.16', 1798112204478);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-42e1-7000-8954-e29d8cc45c53', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.16', 1798112204478);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-432b-7000-ae21-9650a73bedb5', '198.51.100.17', 1798112204553);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-432d-7000-b01a-f5c7b8c7a969', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.17', 1798112204553);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4380-7000-821c-17fb0b636fcf', '198.51.100.18', 1798112204638);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4382-7000-b7e6-1f84d09570ed', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.18', 1798112204638);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-43e2-7000-a24e-eeb003211b87', '198.51.100.19', 1798112204737);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-43e3-7001-972f-a1152f75b69a', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.19', 1798112204737);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4426-7000-9439-7633b510eeaf', '198.51.100.20', 1798112204804);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4426-7002-aeec-1df0732b2837', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.20', 1798112204804);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4469-7000-acaf-ec30fc2349a5', '198.51.100.21', 1798112204871);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-446a-7000-a0c1-ac826772c572', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.21', 1798112204871);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-44a5-7000-8ffc-02b515de9db6', '198.51.100.22', 1798112204931);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-44a6-7000-895e-ac83fa6eb022', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.22', 1798112204931);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-44e8-7000-bc08-3a2e0d4746a1', '198.51.100.23', 1798112204998);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-44e9-7000-ae46-f871376a5a6b', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.23', 1798112204998);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4525-7000-b092-4b82334a3a79', '198.51.100.24', 1798112205060);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4526-7001-9830-eb71983f8039', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.24', 1798112205060);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4562-7000-a2d5-df27b20c6ee5', '198.51.100.25', 1798112205120);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4565-7000-a032-e765a2d678d5', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.25', 1798112205120);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4949-7000-8657-b40a128484aa', 'devices 127.0.0.1', 1798112206120);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4a18-7000-baeb-757eff563cf9', '192.0.2.3', 1798112206326);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4a19-7000-b637-c055bc1d0a00', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2', 1798112206326);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4a19-7001-82e6-8161a7548bec', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.3', 1798112206326);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4a60-7000-b1e8-61caa5df7d41', '192.0.2.3', 1798112206398);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4a60-7001-9d56-745262dd54d5', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2', 1798112206398);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4a61-7000-b659-b9160d22e6c2', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.3', 1798112206398);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4aa5-7000-ade6-875fd3c3bc99', '192.0.2.2', 1798112206467);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4aa5-7001-86ec-4951428738ab', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2', 1798112206467);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4ae1-7000-9a3b-fdfc1ac54272', '192.0.2.2', 1798112206528);
INSERT INTO public.throttle_failures VALUES ('01a2a7d2-4ae2-7000-a9ab-fb8128e4e8ba', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2', 1798112206528);
INSERT INTO public.throttle_known_pairs VALUES ('4813494d137e1631bba301d5acab6e7bb7aa74ce1185d456565ef51d737677b2 127.0.0.1', 1805887900916);
INSERT INTO public.throttle_known_pairs VALUES ('70f368c31301d0dd0dc166451ec18b574998f689f240c97b06124e8ba0f35724 127.0.0.1', 1805887901031);
INSERT INTO public.throttle_known_pairs VALUES ('fdee430d40bd57deeac186cd9790033d0f06f909a8806e7ce6e717ab7c7d5029 127.0.0.1', 1805887901526);
INSERT INTO public.throttle_known_pairs VALUES ('85262adf74518bbb70c7cb94cd6159d91669e5a81edf1efebd543eadbda9fa2b 127.0.0.1', 1805887902025);
INSERT INTO public.throttle_known_pairs VALUES ('f59ac0828b9a32293b348e398a0efd342b1e4377a687f3a9055ee2871dff35e4 127.0.0.1', 1805887902366);
INSERT INTO public.throttle_known_pairs VALUES ('26ae784d194a5760464348329af4eb9fca2b27bbf823742c968a61543e3a1153 127.0.0.1', 1805887902526);
INSERT INTO public.throttle_known_pairs VALUES ('a5e7c002443743c5836758c7d1cd8ddefd9fcf2061daa0efaac683fb99966057 127.0.0.1', 1805887902800);
INSERT INTO public.throttle_known_pairs VALUES ('3227fe6bde46249b0aae4b69ef6efd806422a46788e281d050d32d0d9fbde723 127.0.0.1', 1805887903020);
INSERT INTO public.throttle_known_pairs VALUES ('6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 127.0.0.1', 1805887903106);
INSERT INTO public.throttle_known_pairs VALUES ('6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.1', 1805887903147);
INSERT INTO public.throttle_known_pairs VALUES ('9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 127.0.0.1', 1805887903264);
INSERT INTO public.throttle_known_pairs VALUES ('9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 192.0.2.1', 1805887903310);
INSERT INTO public.throttle_known_pairs VALUES ('e96e02d8e47f2a7c03be5117b3ed175c52aa30fb22028cf9c96f261563577605 127.0.0.1', 1805887905869);
INSERT INTO public.throttle_known_pairs VALUES ('68d753f055b1a15b39499fdbbe86d614f986d0e50e62817b38e86b20a0935f82 127.0.0.1', 1805887906183);
INSERT INTO public.throttle_locks VALUES ('9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6', 1, 1798112205120, 1798198605120);
INSERT INTO public.throttle_locks VALUES ('6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.2', 1, 1798111911558, 1798198311558);
INSERT INTO public.user_groups VALUES ('01a2a7d2-3576-7000-aee9-995772afe1f0', 'veterans', 'veterans', NULL, 1798111901045);
INSERT INTO public.user_groups VALUES ('01a2a7d2-36a0-7000-b424-c5f67610a3a3', 'staff', 'staff', NULL, 1798111901345);
INSERT INTO public.users VALUES ('01a2a7d2-34c8-7000-9cb2-08ab17219ddc', 'root', 'root', NULL, NULL, 0, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$foC/DftBw9FIsCnkuufZpQ$mwF7aFftaN0NyNH/u6gEyFZu7R6bea3AOYqlcLFelhM', NULL, NULL, 1798111900872);
INSERT INTO public.users VALUES ('01a2a7d2-3541-7000-8915-f8ddae915106', 'gus', 'gus', NULL, NULL, 0, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$ycGR2ivDzKxX3Z6/UewEmg$tUXP1lZYg/L7+xsq6SX9Xt+IsMr6o1E+i6X2RjQXx1M', NULL, NULL, 1798111900993);
INSERT INTO public.users VALUES ('01a2a7d2-365a-7000-8ad9-962224ea4562', 'ada', 'ada', 'ada@example.com', 'ada@example.com', 1, NULL, 'O''Brien "Ö" \', NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$2751W+gawtfdoLhz6Cmt4w$BbHc7tsXvcxEZWVSTis0CjLcddsr/Y8PJ5SqiyexQn8', 'ENC:v2:36e4a43571191e709bd04fdfa823b6722a29e44e27c1c8759f5ec230e8298f728f2753b0a16fb66fb18f2e00bc7a2df8', 59937062, 1798111901274);
INSERT INTO public.users VALUES ('01a2a7d2-391c-7000-a8a0-454af4beab5e', 'eve', 'eve', 'Eve@Example.com', 'eve@example.com', 0, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$g5RCH3KVXRpbbPJve+aQgA$xFcW8Rd0T4Ciaue/dqz1/FJ63HwgoPV4Efj39qAyKz0', NULL, NULL, 1798111901980);
INSERT INTO public.users VALUES ('01a2a7d2-3991-7000-957e-157fbc30c61e', 'boss', 'boss', 'boss@großbau.example', 'boss@xn--grobau-dta.example', 1, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$v+6onf1HkDG//ZBwFQkXdA$GuSgPr7Sdhhgmae2lD2ykpnauJv5C/qOD1sgCf+LdG0', NULL, NULL, 1798111902097);
INSERT INTO public.users VALUES ('01a2a7d2-3a02-7000-8415-ac68ab09033d', 'kim', 'kim', 'kim@bücher.example', 'kim@xn--bcher-kva.example', 0, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$Ew0SqU6sU1mdLqqUzweCMA$0kNtb0nHsY9kGFcx8CG3Jj6h1Sr4767KAI2j5dSjupI', NULL, NULL, 1798111902210);
INSERT INTO public.users VALUES ('01a2a7d2-3a77-7000-b145-d29de65c341e', 'chef', 'chef', 'chef@xn--bcher-kva.example', 'chef@xn--bcher-kva.example', 1, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$eRfhB/RR/K0sIvvERgJBxg$NlW4JfaXVpT4O6nmIAqgcGGW8Vrk06yMckPKQyLHtHw', NULL, NULL, 1798111902327);
INSERT INTO public.users VALUES ('01a2a7d2-3af5-7000-ac24-cf43b120d116', 'batch', 'batch', NULL, NULL, 0, NULL, NULL, NULL, 'service', 1, 0, NULL, NULL, NULL, 1798111902453);
INSERT INTO public.users VALUES ('01a2a7d2-3d08-7000-821e-acb0f0cab264', 'rex', 'rex', NULL, NULL, 0, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$Q4kNsIJvwA24EUKe3Nt24w$ShTMCy+s8d2ALi/oAksf3iZup7BnWZyhzr1zdXxrbks', NULL, NULL, 1798111902984);
INSERT INTO public.users VALUES ('01a2a7d2-3d60-7000-90b0-16aa455fc8db', 'lou', 'lou', NULL, NULL, 0, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$1lEomA4wcC37IZfRzg5HpA$oMn+eAglkSU+JZ85vYRGnwuCGVh3YVoEHhkF3nQT/0I', NULL, NULL, 1798111903072);
INSERT INTO public.users VALUES ('01a2a7d2-3dfa-7000-aa04-b0b591db6117', 'max', 'max', NULL, NULL, 0, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$qhsEbVFqyv5U/g6GNq90CA$G40T7luH79Ju+WQuqo00wPsvFmVG9l54ET5DKsLSCTI', NULL, NULL, 1798111903226);
INSERT INTO public.users VALUES ('01a2a7d2-4786-7000-97ce-bfbf030859bd', 'sam', 'sam', 'sam@sso.example', 'sam@sso.example', 1, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$c0RiFxBFRC2BlK5cQjbKAg$LFyHgM9tiLaBOQcY6Mn1lgDbxlV/juqvBzJpuMJBWQo', NULL, NULL, 1798111905670);
INSERT INTO public.users VALUES ('01a2a7d2-3ca3-7000-b610-91bcbd43e9b0', 'pat', 'pat', 'Pat@Example.com', 'pat@example.com', 0, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$NMWo8tHU29zoUxUlzu03xw$WtBLK/pBznm81B/iaPcbsdx1PN20yg6HpuWPaSxydLg', NULL, NULL, 1798111902883);
INSERT INTO public.withdrawn_grants VALUES ('01a2a7d2-3546-7000-ab24-1999039e3430', '01a2a7d2-3541-7000-8915-f8ddae915106', 'old', 'viewer');
INSERT INTO public.withdrawn_members VALUES ('01a2a7d2-3541-7000-8915-f8ddae915106', 'old', '01a2a7d2-3576-7000-aee9-995772afe1f0');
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
CREATE INDEX audit_by_target ON public.audit USING btree (target, outcome, "time", id, action) WHERE (target IS NOT NULL);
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
CREATE INDEX sessions_by_extender_token ON public.sessions USING btree (extender_token_id) WHERE (extender_token_id IS NOT NULL);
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
