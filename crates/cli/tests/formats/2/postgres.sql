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
    admission text,
    title text,
    icon text,
    url text,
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
INSERT INTO public.access_keys VALUES ('01a2a9c6-2f65-7000-aaed-60c34bfc8679', 'project', 'lab', 'main', 'viewer', '$argon2id$v=19$m=19456,t=2,p=1$+XqjzF5I+zWaAexiyJIuCw$R7vWPoKDmFedWP9LR7kFu+wp0WoJOJlR79fS2M0nAdo', 1798144667492, 0);
INSERT INTO public.account_links VALUES ('\x89162a72906aac496b1e6a6c8e854dd4a8a98b9bf42c0ce9f9ccace774a5143d', '01a2a9c6-32bb-7000-a30a-f7ad4aa3e672', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, NULL, NULL, 'reset', NULL, 1798231070169, 'all:write', NULL);
INSERT INTO public.account_links VALUES ('\xc8e6691b9aa472ac990ff0b2808be6168ebb0d99212a32d61264752751a78b9f', '01a2a9c6-3280-7000-b9ba-9ec400272ce7', NULL, NULL, NULL, NULL, 'verify_email', 'pat@example.com', 1798148270186, NULL, NULL);
INSERT INTO public.api_tokens VALUES ('01a2a9c6-3003-7000-8757-3cb83132afea', '01a2a9c6-2ef0-7000-b3f6-f00452b466c9', '01a2a9c6-2fc0-7000-91f1-60e4fb87ed41', 'test', 'wiki:read', '\x82d488133f1ab803339e42e6e88995f0b463af9458df55098f971bf8a2ab0209', 1798144667651, NULL, 1805920667584, 0, NULL);
INSERT INTO public.api_tokens VALUES ('01a2a9c6-2fc0-7000-91f1-60e4fb87ed41', '01a2a9c6-2ef0-7000-b3f6-f00452b466c9', NULL, 'test', 'all:write', '\x0492f09a30c6b536d827a1513aadc23c1d727de569f08ef4427ec386f2eb4c77', 1798144667584, 1798144668995, 1805920667584, 0, NULL);
INSERT INTO public.api_tokens VALUES ('01a2a9c6-3197-7000-9828-252b65645f61', '01a2a9c6-3192-7000-b1a0-4a251643f1ef', NULL, 'test', 'all:write', '\x7e9038d5b0cfa89eb25ad85869ab9490e5cc13fa2a49a949be6528a875934bb6', 1798144668055, 1798144668995, 1805920668055, 0, '01a2a9c6-2de0-7000-bc60-c36009cd02bc');
INSERT INTO public.app_codes VALUES ('01a2a9c6-3a97-7000-a88c-7122791ecee2', '01a2a9c6-3a84-7000-9de0-dd2ee97d2896', 'docs', '\xc79a7c288c042db271fd4f5d3cf42a895ca2557cce8db284058180a1d695ce95', 'VSCzOjwaM05QWUapYADvQrRZVsMOaf-kmhFTGVYLuYA', 'http://docs.test/page?a=1', 1798144730359, 'docs.test');
INSERT INTO public.app_cookies VALUES ('01a2a9c6-3a91-7000-a497-e261df33fc68', '01a2a9c6-3a84-7000-9de0-dd2ee97d2896', 'wiki', '\xed7014fdca818c276305f9778b9d9c317db95d4d42ae8e713dccb0074736689c', 'wiki.test');
INSERT INTO public.apps VALUES ('blog', 'default', '{"name":"blog","url":"http://blog.test","routes":[{"path":"/feed","public":true}]}');
INSERT INTO public.audit VALUES ('01a2a9c6-2d38-7000-bdf1-f201039f4207', 1798144666934, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'role.declare', 'role:admin', 'success', '* narthex:*', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-2d3a-7000-a094-cc4d62ca567d', 1798144666934, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'role.declare', 'role:operator', 'success', '*', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-2d3a-7001-adb0-236d485b248c', 1798144666934, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'role.declare', 'role:viewer', 'success', '*:read', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-2d3f-7000-be48-f677dfe49db4', 1798144666934, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'realm.declare', 'realm:old', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-2d53-7000-8fb4-c30243d5d262', 1798144666959, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'signing_key.create', NULL, 'success', 'ES256 key 01a2a9c6-2d52-7000-b5ee-ac484565d1e7', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-2de9-7000-8d1a-b463b6ce441d', 1798144667105, NULL, NULL, 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, NULL, '', '127.0.0.1', 'user.register', 'user:01a2a9c6-2de0-7000-bc60-c36009cd02bc', 'success', 'the first user', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-2e07-7000-9d6b-b9fad9bde7da', 1798144667138, NULL, NULL, 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'auth.login', 'user:01a2a9c6-2de0-7000-bc60-c36009cd02bc', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-2e35-7000-aba8-44c1ca8a49ab', 1798144667184, NULL, NULL, 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'user.create', 'user:01a2a9c6-2e2f-7000-b5d7-7c76c73dc57d', 'success', 'gus with viewer globally', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-2e4b-7000-b8e0-e1fba7fe5856', 1798144667208, NULL, NULL, 'gus', '01a2a9c6-2e2f-7000-b5d7-7c76c73dc57d', NULL, '01a2a9c6-2e4a-7000-964f-38db87306e55', '', '127.0.0.1', 'auth.login', 'user:01a2a9c6-2e2f-7000-b5d7-7c76c73dc57d', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-2e55-7000-9ef2-56cd473f5f20', 1798144667220, NULL, NULL, 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'group.import', 'group:01a2a9c6-2e54-7000-8b13-76d1fcaa4f20', 'success', 'veterans', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-2e5d-7000-a3dc-dab5d5fa1661', 1798144667220, NULL, NULL, 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'user.import', 'user:01a2a9c6-2e2f-7000-b5d7-7c76c73dc57d', 'success', 'gus, group veterans, 1 of old', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-2e62-7000-9d28-5b16c851a632', 1798144667220, NULL, NULL, 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'import', NULL, 'success', '{"users":{"created":0,"updated":1,"unchanged":0},"groups":{"created":1,"updated":0,"unchanged":0},"roles":{"created":0,"updated":0,"unchanged":0},"projects":{"created":0,"updated":0,"unchanged":0},"grants":{"created":0,"updated":0,"unchanged":0}}', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-2e7a-7000-9f8c-e7aa7b8244d1', 1798144667252, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'realm.withdraw', 'realm:old', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-2ed2-7000-97a9-aaa63d97d65f', 1798144667340, NULL, NULL, 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'role.create', 'role:ada', 'success', 'wiki:read', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-2ef4-7000-ab28-d8e2374923ed', 1798144667376, NULL, NULL, 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'user.create', 'user:01a2a9c6-2ef0-7000-b3f6-f00452b466c9', 'success', 'ada with ada globally', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-2f09-7000-b5dc-0e77bc93f91d', 1798144667399, NULL, NULL, 'ada', '01a2a9c6-2ef0-7000-b3f6-f00452b466c9', NULL, '01a2a9c6-2f08-7000-83d9-9df320ef2dc6', '', '127.0.0.1', 'auth.login', 'user:01a2a9c6-2ef0-7000-b3f6-f00452b466c9', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-2f15-7000-9a98-a32228f52850', 1798144667407, NULL, NULL, 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'user.update', 'user:01a2a9c6-2ef0-7000-b3f6-f00452b466c9', 'success', 'email; family_name', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-2f1a-7000-89fb-ab63bc5bc66f', 1798144667416, NULL, NULL, 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'group.create', 'group:01a2a9c6-2f18-7000-bbb1-56ed773eecfb', 'success', 'staff', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-2f22-7000-a05d-4f1db4da9d18', 1798144667420, '01a2a9c6-2d21-7000-b2f5-c368b508cc1c', 'default', 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'grant.create', 'group:01a2a9c6-2f18-7000-bbb1-56ed773eecfb', 'success', 'viewer on tag gpu in project default', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-2f28-7000-a505-cbffd6d52fd5', 1798144667429, NULL, NULL, 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'group.add_member', 'user:01a2a9c6-2ef0-7000-b3f6-f00452b466c9', 'success', 'group staff (01a2a9c6-2f18-7000-bbb1-56ed773eecfb)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-2f34-7000-bcce-1e362aa75f5b', 1798144667436, '01a2a9c6-2d21-7000-b2f5-c368b508cc1c', 'default', 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'app.create', 'app:blog', 'success', '{"name":"blog","url":"http://blog.test","routes":[{"path":"/feed","public":true}]}', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-2f3b-7000-9bcb-baa9c92ca96c', 1798144667449, NULL, NULL, 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'realm.create', 'realm:corp', 'success', '{"id":"corp","kind":"ldap","server":"ldaps://127.0.0.1:1","user_search_base":"dc=test"}', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-2f43-7000-94aa-88c1e4211575', 1798144667454, NULL, NULL, 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'user.import', 'user:01a2a9c6-2ef0-7000-b3f6-f00452b466c9', 'success', 'ada, 7 of corp', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-2f45-7000-bb56-c3bc959ae9e1', 1798144667454, NULL, NULL, 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'import', NULL, 'success', '{"users":{"created":0,"updated":1,"unchanged":0},"groups":{"created":0,"updated":0,"unchanged":0},"roles":{"created":0,"updated":0,"unchanged":0},"projects":{"created":0,"updated":0,"unchanged":0},"grants":{"created":0,"updated":0,"unchanged":0}}', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-2f4c-7000-bb99-79b675962f1d', 1798144667464, NULL, NULL, 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'settings.update', NULL, 'success', '{"default_roles":["viewer"]}', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-2f51-7000-94ad-500c4f8fdbf1', 1798144667471, '01a2a9c6-2f4f-7000-a296-bfda99bd0209', 'lab', 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'project.create', 'project:lab', 'success', 'closed', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-2f67-7000-ac80-556649232979', 1798144667492, '01a2a9c6-2f4f-7000-a296-bfda99bd0209', 'lab', 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'project.add_key', 'project:lab', 'success', 'main as viewer', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-2f8b-7000-bd26-df84e222a5eb', 1798144667529, NULL, NULL, 'ada', '01a2a9c6-2ef0-7000-b3f6-f00452b466c9', NULL, '01a2a9c6-2f8a-7000-bdf3-40386a5bb09f', '', '127.0.0.1', 'auth.login', 'user:01a2a9c6-2ef0-7000-b3f6-f00452b466c9', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-2f96-7000-aadb-389a7f48a5c8', 1798144667539, NULL, NULL, 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'client.create', 'client:01a2a9c6-2f94-7000-ad6e-7aea311a61c4', 'success', '{"id":"01a2a9c6-2f94-7000-ad6e-7aea311a61c4","client_id":"tv","name":"tv","source":"api","public":false,"redirect_uris":["https://client.test/callback"],"post_logout_redirect_uris":[],"grant_types":["authorization_code","refresh_token"],"scopes":[],"require":null,"roles":[],"pkce":true,"id_token_algorithm":"ES256","asks_consent":true,"unverified_email":false,"allow":null,"two_factor":false,"networks":null,"title":null,"icon":null,"url":null,"created_at":"2026-12-24T20:37:47.539Z","expires_at":null}', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-2f9a-7001-999d-4a4002a4a0de', 1798144667544, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'signing_key.create', NULL, 'success', 'ES256 key 01a2a9c6-2f9a-7000-b7d7-0b937d0c9a8c', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-2fa8-7000-84af-4796a524c4f5', 1798144667558, NULL, NULL, 'ada', '01a2a9c6-2ef0-7000-b3f6-f00452b466c9', NULL, '01a2a9c6-2f8a-7000-bdf3-40386a5bb09f', '', '127.0.0.1', 'oauth.authorize', 'client:01a2a9c6-2f94-7000-ad6e-7aea311a61c4', 'success', 'tv for userinfo: openid offline_access', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-2fae-7000-9adf-eb33b83cab8f', 1798144667563, NULL, NULL, 'ada', '01a2a9c6-2ef0-7000-b3f6-f00452b466c9', NULL, '01a2a9c6-2fad-7000-9dcb-895f6e6b7240', '', '127.0.0.1', 'oauth.token', 'client:01a2a9c6-2f94-7000-ad6e-7aea311a61c4', 'success', 'tv by authorization_code: openid offline_access', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-2fbc-7000-829e-070797b347bc', 1798144667577, NULL, NULL, 'ada', '01a2a9c6-2ef0-7000-b3f6-f00452b466c9', NULL, '01a2a9c6-2fbb-7000-975d-cb5adac98dc0', '', '127.0.0.1', 'oauth.token', 'client:01a2a9c6-2f94-7000-ad6e-7aea311a61c4', 'success', 'tv by authorization_code: wiki:read', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-2fc9-7000-90ad-9a8137170d07', 1798144667591, NULL, NULL, 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'token.create', 'token:01a2a9c6-2fc6-7000-b858-82b025f3433f', 'success', 'test for root: all:write', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-2fe5-7000-bef6-9539dc336cb1', 1798144667616, NULL, NULL, 'ada', '01a2a9c6-2ef0-7000-b3f6-f00452b466c9', NULL, '01a2a9c6-2f08-7000-83d9-9df320ef2dc6', '', '127.0.0.1', 'passkey.add', 'user:01a2a9c6-2ef0-7000-b3f6-f00452b466c9', 'success', 'Laptop', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-2ffd-7000-b9a1-5e249ec78a53', 1798144667641, NULL, NULL, 'ada', '01a2a9c6-2ef0-7000-b3f6-f00452b466c9', NULL, '01a2a9c6-2f08-7000-83d9-9df320ef2dc6', '', '127.0.0.1', 'totp.recovery_codes', 'user:01a2a9c6-2ef0-7000-b3f6-f00452b466c9', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3005-7000-b63d-efba00479a9d', 1798144667651, NULL, NULL, 'ada', '01a2a9c6-2ef0-7000-b3f6-f00452b466c9', NULL, NULL, '', '127.0.0.1', 'token.create', 'token:01a2a9c6-3003-7000-8757-3cb83132afea', 'success', 'test for ada: wiki:read', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3037-7000-a2f2-b906320cd75a', 1798144667696, '01a2a9c6-2d21-7000-b2f5-c368b508cc1c', 'default', NULL, NULL, NULL, NULL, '', '127.0.0.1', 'service.enroll', 'service:01a2a9c6-3034-7000-be6e-8eba9cf4823f', 'success', 'worker-1, by the token test', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-304f-7000-a944-6eeadfe3aa27', 1798144667724, '01a2a9c6-2d21-7000-b2f5-c368b508cc1c', 'default', 'service:01a2a9c6-3034-7000-be6e-8eba9cf4823f', '01a2a9c6-3034-7000-be6e-8eba9cf4823f', NULL, NULL, '', '127.0.0.1', 'service.certify', 'service:01a2a9c6-3034-7000-be6e-8eba9cf4823f', 'success', 'serial 60848801f298d2abb0d3dd53dcd373ca, until 2026-12-31T20:37:47.000Z', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3059-7000-9137-1e070958afc2', 1798144667736, NULL, NULL, 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'export', NULL, 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-309c-7001-882c-2aed38572600', 1798144667803, NULL, NULL, 'eve', '01a2a9c6-3083-7000-8025-ff1040566d9e', NULL, '01a2a9c6-309c-7000-b458-a3376753da66', '', '127.0.0.1', 'auth.login', 'user:01a2a9c6-3083-7000-8025-ff1040566d9e', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-30ca-7000-8873-a6c7fe4666c9', 1798144667847, NULL, NULL, 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'user.create', 'user:01a2a9c6-30c7-7000-925e-a5883eacaa71', 'success', 'boss with operator globally', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-30ea-7000-838d-9d4f622bebf5', 1798144667878, NULL, NULL, 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'user.update', 'user:01a2a9c6-30c7-7000-925e-a5883eacaa71', 'success', 'email', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3121-7000-881b-bfcba395b0dd', 1798144667935, NULL, NULL, 'kim', '01a2a9c6-3108-7000-b361-5bc489b34401', NULL, '01a2a9c6-3120-7000-83ea-865d7506c931', '', '127.0.0.1', 'auth.login', 'user:01a2a9c6-3108-7000-b361-5bc489b34401', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3155-7000-80ec-32f1d89fb90a', 1798144667986, NULL, NULL, 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'user.create', 'user:01a2a9c6-3151-7000-b481-28b3b23beb20', 'success', 'chef with operator globally', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3178-7000-92a2-90428629d132', 1798144668020, NULL, NULL, 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'user.update', 'user:01a2a9c6-3151-7000-b481-28b3b23beb20', 'success', 'email', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3194-7000-af69-e35dfe987e54', 1798144668051, NULL, NULL, 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'user.create', 'user:01a2a9c6-3192-7000-b1a0-4a251643f1ef', 'success', 'batch with no grants', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-31b2-7001-a0a1-9a82a82c1665', 1798144668080, NULL, NULL, 'kim', '01a2a9c6-3108-7000-b361-5bc489b34401', NULL, '01a2a9c6-31b2-7000-b969-7224029e5891', '', '127.0.0.1', 'auth.login', 'user:01a2a9c6-3108-7000-b361-5bc489b34401', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-31cf-7000-9bec-f9dfeac3f515', 1798144668107, '01a2a9c6-2d21-7000-b2f5-c368b508cc1c', 'default', 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'enrollment_token.create', 'enrollment_token:01a2a9c6-31bd-7000-814a-3dfdd26d7cdc', 'success', 'test with viewer globally', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-31fc-7000-87b7-0be98a602a12', 1798144668154, '01a2a9c6-2d21-7000-b2f5-c368b508cc1c', 'default', 'service:01a2a9c6-31ea-7000-a94c-56e8c25c92ab', '01a2a9c6-31ea-7000-a94c-56e8c25c92ab', NULL, NULL, '', '127.0.0.1', 'service.certify', 'service:01a2a9c6-31ea-7000-a94c-56e8c25c92ab', 'success', 'serial 7c60c7c88297b3d663761a34275964f2, until 2026-12-31T20:37:48.000Z', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-321a-7000-a829-fe04c444eed6', 1798144668182, '01a2a9c6-2d21-7000-b2f5-c368b508cc1c', 'default', 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'grant.create', 'enrollment_token:01a2a9c6-3207-7000-8fe4-0e263955a1a1', 'success', 'viewer in project lab', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-321b-7000-9846-7362c75c3170', 1798144668182, '01a2a9c6-2d21-7000-b2f5-c368b508cc1c', 'default', 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'enrollment_token.create', 'enrollment_token:01a2a9c6-3207-7000-8fe4-0e263955a1a1', 'success', 'test with operator globally, viewer in project lab', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-322c-7000-aa8d-a4dd7e6a1487', 1798144668202, NULL, NULL, 'batch', '01a2a9c6-3192-7000-b1a0-4a251643f1ef', NULL, NULL, '', '127.0.0.1', 'token.extend', 'user:01a2a9c6-30c7-7000-925e-a5883eacaa71', 'success', 'wiki:read', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3256-7000-8f7b-d71309ff62cb', 1798144668241, NULL, NULL, 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'signing_key.rotate', NULL, 'success', 'ES256 key 01a2a9c6-3254-7000-abb2-f888d467bf71', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3284-7000-b06e-7a91a9cfa8e3', 1798144668289, NULL, NULL, 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'user.create', 'user:01a2a9c6-3280-7000-b9ba-9ec400272ce7', 'success', 'pat with viewer globally', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-32be-7000-aa16-15810573575c', 1798144668348, NULL, NULL, 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'user.create', 'user:01a2a9c6-32bb-7000-a30a-f7ad4aa3e672', 'success', 'rex with no grants', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-32fd-7000-91d9-2928afe5ba2b', 1798144668411, NULL, NULL, 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'user.create', 'user:01a2a9c6-32fa-7000-a9d1-394241ace0fa', 'success', 'lou with no grants', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-332e-7000-94b5-36874cf35ac2', 1798144668460, NULL, NULL, 'lou', '01a2a9c6-32fa-7000-a9d1-394241ace0fa', NULL, '01a2a9c6-332d-7000-8e34-dc3c5041c79d', '', '192.0.2.1', 'auth.login', 'user:01a2a9c6-32fa-7000-a9d1-394241ace0fa', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-336d-7001-9174-74c4e9953708', 1798144668523, NULL, NULL, 'max', '01a2a9c6-3350-7000-bb52-a0a3d51ca903', NULL, '01a2a9c6-336d-7000-b00a-b605fec8f40c', '', '127.0.0.1', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3398-7002-9606-acc2318d1f62', 1798144668565, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.1', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-33c7-7001-b036-f245ebfd720c', 1798144668613, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.2', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-33f8-7002-857b-4ff012393165', 1798144668660, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.3', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-2fb6-7000-82f4-a251a29c4fbd', 1798144667571, NULL, NULL, 'ada', '01a2a9c6-2ef0-7000-b3f6-f00452b466c9', NULL, '01a2a9c6-2f8a-7000-bdf3-40386a5bb09f', '', '127.0.0.1', 'oauth.authorize', 'client:01a2a9c6-2f94-7000-ad6e-7aea311a61c4', 'success', 'tv for app:wiki: wiki:read', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-2fc3-7000-bf22-d7b47ef2dabb', 1798144667584, NULL, NULL, 'ada', '01a2a9c6-2ef0-7000-b3f6-f00452b466c9', NULL, '01a2a9c6-2f08-7000-83d9-9df320ef2dc6', '', '127.0.0.1', 'token.create', 'token:01a2a9c6-2fc0-7000-91f1-60e4fb87ed41', 'success', 'test for ada: all:write', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-2fd9-7000-bdee-9ef788fc3273', 1798144667603, NULL, NULL, 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'token.revoke', 'token:01a2a9c6-2fc6-7000-b858-82b025f3433f', 'success', 'test of root', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-2ff3-7000-8824-acb1a94be660', 1798144667632, NULL, NULL, 'ada', '01a2a9c6-2ef0-7000-b3f6-f00452b466c9', NULL, '01a2a9c6-2f08-7000-83d9-9df320ef2dc6', '', '127.0.0.1', 'totp.enroll', 'user:01a2a9c6-2ef0-7000-b3f6-f00452b466c9', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-301c-7000-87f9-cc63dea642d3', 1798144667672, '01a2a9c6-2d21-7000-b2f5-c368b508cc1c', 'default', 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'enrollment_token.create', 'enrollment_token:01a2a9c6-300a-7000-8698-af94664f6b7f', 'success', 'test with viewer globally', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3048-7000-ac11-6a79c68e9eae', 1798144667717, NULL, NULL, NULL, NULL, NULL, NULL, '', NULL, 'pki.create', NULL, 'success', 'Narthex CA 01a2a9c6-3047-7000-8a21-b0b31fb4f013', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3056-7000-a841-07b67d38d1b7', 1798144667731, NULL, NULL, 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'invite.create', 'invite:01a2a9c6-3052-7000-9141-71a54fe74813', 'success', 'no grants', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3087-7000-8352-2519e28cb34f', 1798144667780, NULL, NULL, 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'user.create', 'user:01a2a9c6-3083-7000-8025-ff1040566d9e', 'success', 'eve with operator globally', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-30a9-7000-aebd-1deac800cee9', 1798144667812, NULL, NULL, 'eve', '01a2a9c6-3083-7000-8025-ff1040566d9e', NULL, '01a2a9c6-309c-7000-b458-a3376753da66', '', '127.0.0.1', 'user.update', 'user:01a2a9c6-3083-7000-8025-ff1040566d9e', 'success', 'email', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-30df-7000-a518-5975df6defd7', 1798144667869, NULL, NULL, 'boss', '01a2a9c6-30c7-7000-925e-a5883eacaa71', NULL, '01a2a9c6-30de-7000-ab3e-60f56996ba30', '', '127.0.0.1', 'auth.login', 'user:01a2a9c6-30c7-7000-925e-a5883eacaa71', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-310c-7000-a273-849e2125a3a8', 1798144667913, NULL, NULL, 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'user.create', 'user:01a2a9c6-3108-7000-b361-5bc489b34401', 'success', 'kim with operator globally', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-312d-7000-b0d5-499f38e71111', 1798144667944, NULL, NULL, 'kim', '01a2a9c6-3108-7000-b361-5bc489b34401', NULL, '01a2a9c6-3120-7000-83ea-865d7506c931', '', '127.0.0.1', 'user.update', 'user:01a2a9c6-3108-7000-b361-5bc489b34401', 'success', 'email', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-316d-7001-860f-21fbe54e2a45', 1798144668011, NULL, NULL, 'chef', '01a2a9c6-3151-7000-b481-28b3b23beb20', NULL, '01a2a9c6-316d-7000-bfe3-d4adfd526aa9', '', '127.0.0.1', 'auth.login', 'user:01a2a9c6-3151-7000-b481-28b3b23beb20', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-318d-7001-bd6e-ce97df9e0850', 1798144668043, NULL, NULL, 'boss', '01a2a9c6-30c7-7000-925e-a5883eacaa71', NULL, '01a2a9c6-318d-7000-83ee-db1033a421ff', '', '127.0.0.1', 'auth.login', 'user:01a2a9c6-30c7-7000-925e-a5883eacaa71', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3199-7000-ad1b-3f6cd3d2845f', 1798144668055, NULL, NULL, 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'token.create', 'token:01a2a9c6-3197-7000-9828-252b65645f61', 'success', 'test for batch: all:write', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-31bb-7000-8011-b58cc0f29284', 1798144668089, NULL, NULL, 'kim', '01a2a9c6-3108-7000-b361-5bc489b34401', NULL, '01a2a9c6-31b2-7000-b969-7224029e5891', '', '127.0.0.1', 'auth.login_from_page', 'user:01a2a9c6-3108-7000-b361-5bc489b34401', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-31ed-7000-a0de-564ed8092d0c', 1798144668134, '01a2a9c6-2d21-7000-b2f5-c368b508cc1c', 'default', NULL, NULL, NULL, NULL, '', '127.0.0.1', 'service.enroll', 'service:01a2a9c6-31ea-7000-a94c-56e8c25c92ab', 'success', 'worker-1, by the token test', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3204-7000-a21a-1c597ce6a885', 1798144668159, '01a2a9c6-2d21-7000-b2f5-c368b508cc1c', 'default', 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'service.remove', 'service:01a2a9c6-31ea-7000-a94c-56e8c25c92ab', 'success', 'worker-1 []', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3223-7001-b8ea-cca0be04a623', 1798144668191, '01a2a9c6-2f4f-7000-a296-bfda99bd0209', 'lab', 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'grant.create', 'invite:01a2a9c6-321e-7000-b142-c7bb49eb3520', 'success', 'viewer in project lab', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3224-7000-87ec-52144afffae8', 1798144668191, NULL, NULL, 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'invite.create', 'invite:01a2a9c6-321e-7000-b142-c7bb49eb3520', 'success', 'operator globally, viewer in project lab', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3233-7001-a720-6fc19bf092cb', 1798144668208, '01a2a9c6-2d21-7000-b2f5-c368b508cc1c', 'default', NULL, NULL, NULL, NULL, '', '127.0.0.1', 'service.enroll', 'service:01a2a9c6-3233-7000-a110-89b1ef1453ca', 'success', 'worker-1, waiting for approval', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-324e-7001-b815-ae184d8044bd', 1798144668236, NULL, NULL, 'boss', '01a2a9c6-30c7-7000-925e-a5883eacaa71', NULL, '01a2a9c6-324e-7000-9f19-2c8056b2ba89', '', '127.0.0.1', 'auth.login', 'user:01a2a9c6-30c7-7000-925e-a5883eacaa71', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-325f-7000-bdb3-af9deea3112f', 1798144668252, NULL, NULL, 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'pki.rotate', NULL, 'success', 'Narthex CA 01a2a9c6-325c-7000-a2d4-0b4ef57cefec', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3298-7001-a2c1-b8ac054424a0', 1798144668311, NULL, NULL, 'pat', '01a2a9c6-3280-7000-b9ba-9ec400272ce7', NULL, '01a2a9c6-3298-7000-adc9-6822bbc33b73', '', '127.0.0.1', 'auth.login', 'user:01a2a9c6-3280-7000-b9ba-9ec400272ce7', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-32da-7000-9cbd-4aaadee924ff', 1798144668376, NULL, NULL, 'rex', '01a2a9c6-32bb-7000-a30a-f7ad4aa3e672', NULL, '01a2a9c6-32d9-7000-9710-382b28a8aafa', '', '127.0.0.1', 'auth.login', 'user:01a2a9c6-32bb-7000-a30a-f7ad4aa3e672', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3311-7001-b9b6-1c4098c6310d', 1798144668432, NULL, NULL, 'lou', '01a2a9c6-32fa-7000-a9d1-394241ace0fa', NULL, '01a2a9c6-3311-7000-b510-d09e02afbc8d', '', '127.0.0.1', 'auth.login', 'user:01a2a9c6-32fa-7000-a9d1-394241ace0fa', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3353-7000-800d-ecd80d69bf13', 1798144668497, NULL, NULL, 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'user.create', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'success', 'max with no grants', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3383-7001-b67c-7abe4dee570a', 1798144668546, NULL, NULL, 'max', '01a2a9c6-3350-7000-bb52-a0a3d51ca903', NULL, '01a2a9c6-3383-7000-8379-25ec844bda32', '', '192.0.2.1', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-33b3-7000-ba9d-64f30dcee768', 1798144668592, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.1', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-33e1-7001-ae53-c47348ab3117', 1798144668639, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.2', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3412-7000-a501-22bce20ed035', 1798144668687, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.3', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-343b-7000-930d-489d06e0dc5b', 1798144668728, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.4', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3426-7001-bf84-b4dd73f3225a', 1798144668708, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.4', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3455-7000-9df3-507bc6754435', 1798144668754, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.5', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-348d-7000-812a-1b632495dce2', 1798144668810, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.6', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-34bc-7001-bd63-8c20839556c8', 1798144668858, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.7', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-34ec-7002-958b-ecbb857d6207', 1798144668906, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.8', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3512-7002-aa0b-89c5a272cabf', 1798144668944, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.9', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-353a-7002-b669-8e9da04b3c74', 1798144668984, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.10', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-354f-7000-9c2f-102996bbd030', 1798144669004, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.10', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-357a-7002-bd9b-7e226706f223', 1798144669048, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.11', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-35a3-7000-bd11-e34e719ff5be', 1798144669089, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.12', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-35cb-7001-824d-d84650a8f9f1', 1798144669129, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.13', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-35f4-7000-b18a-81efca60aabf', 1798144669168, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.14', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-361c-7001-af7c-b8e1b2e35f5c', 1798144669210, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.15', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3643-7002-8bc8-04631037236f', 1798144669249, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.16', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-366c-7000-88c8-5c123c94d133', 1798144669289, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.17', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3693-7001-9261-c983809a450c', 1798144669329, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.18', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-36b9-7001-a696-fc0f140efd2e', 1798144669367, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.19', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-36e2-7002-8756-3c0cad7c64bf', 1798144669408, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.20', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-370a-7000-8469-3656ae8e70b7', 1798144669447, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.21', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3731-7002-b465-956d9bd86557', 1798144669487, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.22', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-375a-7000-8cdb-7cf08bc97ed5', 1798144669528, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.23', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3780-7002-a527-42e4bb0f3f74', 1798144669566, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.24', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-37aa-7001-9531-96e710bcc26e', 1798144669607, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.25', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong); locked for 300 s', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3959-7000-b0df-cf733b0e45a8', 1798144670039, NULL, NULL, 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'user.create', 'user:01a2a9c6-3956-7000-99a7-2caa856912ae', 'success', 'sam with no grants', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-39c8-7001-8650-a6181543305b', 1798144670151, NULL, NULL, 'sam', '01a2a9c6-3956-7000-99a7-2caa856912ae', NULL, '01a2a9c6-39c8-7000-b890-b9603763aa6f', '', '127.0.0.1', 'auth.login', 'user:01a2a9c6-3956-7000-99a7-2caa856912ae', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-39e3-7000-9f04-a2eee9f0765d', 1798144670175, NULL, NULL, 'pat', '01a2a9c6-3280-7000-b9ba-9ec400272ce7', NULL, '01a2a9c6-3298-7000-adc9-6822bbc33b73', '', '127.0.0.1', 'user.update', 'user:01a2a9c6-3280-7000-b9ba-9ec400272ce7', 'success', 'email', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3a3d-7000-b211-8796e25fb735', 1798144670265, NULL, NULL, 'pat', '01a2a9c6-3280-7000-b9ba-9ec400272ce7', NULL, '01a2a9c6-3298-7000-adc9-6822bbc33b73', '', '127.0.0.1', 'passkey.add', 'user:01a2a9c6-3280-7000-b9ba-9ec400272ce7', 'success', 'Laptop', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3a54-7000-bf8b-1162ad2ed5ed', 1798144670286, NULL, NULL, 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'client.create', 'client:01a2a9c6-3a4f-7000-8778-69c48149ae6e', 'success', '{"id":"01a2a9c6-3a4f-7000-8778-69c48149ae6e","client_id":"kiosk","name":"kiosk","source":"api","public":false,"redirect_uris":["https://client.test/callback"],"post_logout_redirect_uris":[],"grant_types":["authorization_code","client_credentials","urn:ietf:params:oauth:grant-type:device_code"],"scopes":[],"require":null,"roles":["viewer"],"pkce":true,"id_token_algorithm":"ES256","asks_consent":false,"unverified_email":false,"allow":null,"two_factor":false,"networks":null,"title":null,"icon":null,"url":null,"created_at":"2026-12-24T20:37:50.286Z","expires_at":null}', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3a6e-7000-be8a-8191516a3397', 1798144670316, NULL, NULL, 'pat', '01a2a9c6-3280-7000-b9ba-9ec400272ce7', NULL, '01a2a9c6-3298-7000-adc9-6822bbc33b73', '', '127.0.0.1', 'device.approve', 'client:01a2a9c6-3a4f-7000-8778-69c48149ae6e', 'success', 'kiosk for app:wiki: wiki:read, from 127.0.0.1', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3a9e-7000-9a1c-073789890c82', 1798144670365, NULL, NULL, 'pat', '01a2a9c6-3280-7000-b9ba-9ec400272ce7', NULL, '01a2a9c6-3298-7000-adc9-6822bbc33b73', '', '127.0.0.1', 'token.one_time', 'user:01a2a9c6-3280-7000-b9ba-9ec400272ce7', 'success', 'wiki:read', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3473-7001-b0f9-1a496dd8f880', 1798144668785, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.5', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-34a6-7002-a646-5df01f9aa02c', 1798144668836, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.6', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-34d8-7002-acdc-b524821d88d4', 1798144668886, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.7', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-34ff-7002-82a2-e6de58eaffe6', 1798144668925, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.8', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3526-7001-8418-785ddddc4d7e', 1798144668964, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.9', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3564-7002-a0af-e6e424ded9b7', 1798144669026, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.11', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-358e-7002-b4a3-8a2fc0df7b4d', 1798144669068, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.12', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-35b7-7002-8b7a-d756f29ae628', 1798144669109, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.13', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-35de-7002-a673-1773e0f2d0b7', 1798144669148, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.14', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3608-7002-989c-78e2d72238a3', 1798144669190, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.15', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3630-7000-967f-ec0dfa1ea7df', 1798144669230, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.16', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3657-7001-9199-90834fa53952', 1798144669269, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.17', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-367f-7002-a764-1d8ad8e793a1', 1798144669309, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.18', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-36a6-7001-b16d-d6ec4c7d53db', 1798144669348, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.19', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-36cf-7000-a7f8-56dd728be55b', 1798144669388, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.20', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-36f6-7001-a45e-8da3e4b8c1b9', 1798144669428, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.21', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-371d-7001-a9e5-12924988b9a9', 1798144669467, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.22', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3746-7001-84c6-c78155bef8f5', 1798144669508, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.23', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-376d-7001-9ad7-2372aee8f75c', 1798144669547, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.24', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3795-7001-867c-b0dbbf0db5e2', 1798144669587, NULL, NULL, NULL, NULL, NULL, NULL, '', '198.51.100.25', 'auth.login', 'user:01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-393a-7000-9bac-e0337f135656', 1798144670008, NULL, NULL, 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'realm.create', 'realm:sso', 'success', '{"id":"sso","kind":"oidc","issuer_url":"http://127.0.0.1:16007/","client_id":"narthex"}', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-39db-7000-acff-f34a8d84f8db', 1798144670169, NULL, NULL, 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'user.reset_link', 'user:01a2a9c6-32bb-7000-a30a-f7ad4aa3e672', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-39eb-7000-bd5a-536e199f7a24', 1798144670186, NULL, NULL, 'pat', '01a2a9c6-3280-7000-b9ba-9ec400272ce7', NULL, '01a2a9c6-3298-7000-adc9-6822bbc33b73', '', '127.0.0.1', 'user.send_verification', 'user:01a2a9c6-3280-7000-b9ba-9ec400272ce7', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3a48-7001-b156-a26ddb87eb67', 1798144670276, NULL, NULL, 'pat', '01a2a9c6-3280-7000-b9ba-9ec400272ce7', NULL, '01a2a9c6-3a48-7000-9369-99275ed47656', '', '127.0.0.1', 'auth.login', 'user:01a2a9c6-3280-7000-b9ba-9ec400272ce7', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3a5f-7000-b903-8d153901e954', 1798144670302, NULL, NULL, 'client:kiosk', '01a2a9c6-3a4f-7000-8778-69c48149ae6e', NULL, NULL, '', '127.0.0.1', 'oauth.revoke', 'token:01a2a9c6-3a5a-7000-8e64-5cb986579e43', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3a85-7000-8a03-f901b680315f', 1798144670339, NULL, NULL, 'pat', '01a2a9c6-3280-7000-b9ba-9ec400272ce7', NULL, '01a2a9c6-3a84-7000-9de0-dd2ee97d2896', '', '127.0.0.1', 'auth.login', 'user:01a2a9c6-3280-7000-b9ba-9ec400272ce7', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3a9b-7000-8098-dd333af5d7e3', 1798144670362, NULL, NULL, 'pat', '01a2a9c6-3280-7000-b9ba-9ec400272ce7', NULL, '01a2a9c6-3a84-7000-9de0-dd2ee97d2896', '', '127.0.0.1', 'oauth.authorize', 'client:01a2a9c6-3a4f-7000-8778-69c48149ae6e', 'success', 'kiosk for userinfo: openid', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3aa2-7000-8aca-6dfa0e378346', 1798144670368, NULL, NULL, 'pat', '01a2a9c6-3280-7000-b9ba-9ec400272ce7', NULL, '01a2a9c6-3298-7000-adc9-6822bbc33b73', '', '127.0.0.1', 'token.one_time', 'user:01a2a9c6-3280-7000-b9ba-9ec400272ce7', 'success', 'wiki:read', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3aba-7000-a46f-9739e3e9e6fe', 1798144670391, NULL, NULL, NULL, NULL, NULL, NULL, '', '192.0.2.3', 'auth.login', 'user:01a2a9c6-32fa-7000-a9d1-394241ace0fa', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3ae1-7002-b1e9-163b2af6dde2', 1798144670431, NULL, NULL, NULL, NULL, NULL, NULL, '', '192.0.2.3', 'auth.login', 'user:01a2a9c6-32fa-7000-a9d1-394241ace0fa', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3b0a-7000-b513-974d04f7fafb', 1798144670472, NULL, NULL, NULL, NULL, NULL, NULL, '', '192.0.2.2', 'auth.login', 'user:01a2a9c6-32fa-7000-a9d1-394241ace0fa', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3b34-7001-ac88-72ffc0c6cd70', 1798144670514, NULL, NULL, NULL, NULL, NULL, NULL, '', '192.0.2.2', 'auth.login', 'user:01a2a9c6-32fa-7000-a9d1-394241ace0fa', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3b5d-7000-98be-9530a66bc908', 1798144670554, NULL, NULL, NULL, NULL, NULL, NULL, '', '192.0.2.2', 'auth.login', 'user:01a2a9c6-32fa-7000-a9d1-394241ace0fa', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong); locked for 5 s', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3aa6-7000-a10d-7fbd4975f0fb', 1798144670372, NULL, NULL, 'pat', '01a2a9c6-3280-7000-b9ba-9ec400272ce7', NULL, '01a2a9c6-3a9d-7000-97b8-48757c2b4436', '', '127.0.0.1', 'token.claim', 'session:01a2a9c6-3a9d-7000-97b8-48757c2b4436', 'success', NULL, NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3ace-7000-8a2d-2f1d72b8f4f1', 1798144670411, NULL, NULL, NULL, NULL, NULL, NULL, '', '192.0.2.3', 'auth.login', 'user:01a2a9c6-32fa-7000-a9d1-394241ace0fa', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3af6-7000-bc99-ad6f86007b7c', 1798144670451, NULL, NULL, NULL, NULL, NULL, NULL, '', '192.0.2.3', 'auth.login', 'user:01a2a9c6-32fa-7000-a9d1-394241ace0fa', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3b20-7000-adb2-d0714672bfad', 1798144670494, NULL, NULL, NULL, NULL, NULL, NULL, '', '192.0.2.2', 'auth.login', 'user:01a2a9c6-32fa-7000-a9d1-394241ace0fa', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3b48-7000-a5dd-3273fdd96414', 1798144670534, NULL, NULL, NULL, NULL, NULL, NULL, '', '192.0.2.2', 'auth.login', 'user:01a2a9c6-32fa-7000-a9d1-394241ace0fa', 'failure', 'the password is wrong (the caller was told: the username or the password is wrong)', NULL);
INSERT INTO public.audit VALUES ('01a2a9c6-3b61-7000-8c59-61e14fb5da5b', 1798144670560, NULL, NULL, 'root', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, '01a2a9c6-2e05-7000-8e1a-445ef66f80ad', '', '127.0.0.1', 'export', NULL, 'success', NULL, NULL);
INSERT INTO public.authorities VALUES ('01a2a9c6-3047-7000-8a21-b0b31fb4f013', '-----BEGIN CERTIFICATE-----
MIIBuDCCAV2gAwIBAgIQXPvYDCuc6N8UcrI3/D1aLzAKBggqhkjOPQQDAjA6MTgw
NgYDVQQDDC9OYXJ0aGV4IENBIDAxYTJhOWM2LTMwNDctNzAwMC04YTIxLWIwYjMx
ZmI0ZjAxMzAeFw0yNjEyMjQyMDMyNDdaFw0zNjEyMjEyMDM3NDdaMDoxODA2BgNV
BAMML05hcnRoZXggQ0EgMDFhMmE5YzYtMzA0Ny03MDAwLThhMjEtYjBiMzFmYjRm
MDEzMFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAEFam7WxrFhYKWdO8e++6U/cAP
AsTZ4KwX0QnM9LJbm8E7vhMI+uyv1jFciJy7OkljkDhbUQeJW/tSFCoLvWvPlKNF
MEMwDgYDVR0PAQH/BAQDAgEGMB0GA1UdDgQWBBShaHpsXwJvDuCJUBB5bVSFBVCs
dzASBgNVHRMBAf8ECDAGAQH/AgEAMAoGCCqGSM49BAMCA0kAMEYCIQDrrcLDBRRC
Qd0aCRg0mOXp3NUwMrIX5Lww9yTa/IvIhAIhANP6HC8uacdjGtr/V9igrFfKRwnz
+eRlflQMmx+Mk2ap
-----END CERTIFICATE-----
', 'ENC:v2:787538b3eae616622c21c283c37c15c1eb055b43b3e9aee3ca4d351285e967bb89e5c9aa6f75e241d15dfe256e48ef71eca3ac6e8e2f2ffe243bfcc0160450d66219254e223cbe5579abdabc3ad923715a6cfe985497ca5c62eb9df160f0219c9b082eca0fb20e277c49b574d9f3670b2808f323cec0c7ae3e2447b60f8c3ac8729952728d39e2822571d5a5c51e329d2c4edc075fbae4599f7ec80e8541b4e3d107fca2dbff', 0, 1798144667717, 1798749468000);
INSERT INTO public.authorities VALUES ('01a2a9c6-325c-7000-a2d4-0b4ef57cefec', '-----BEGIN CERTIFICATE-----
MIIBtzCCAV2gAwIBAgIQV8pJ+IDIyqDFfCf5r7CFZjAKBggqhkjOPQQDAjA6MTgw
NgYDVQQDDC9OYXJ0aGV4IENBIDAxYTJhOWM2LTMyNWMtNzAwMC1hMmQ0LTBiNGVm
NTdjZWZlYzAeFw0yNjEyMjQyMDMyNDhaFw0zNjEyMjEyMDM3NDhaMDoxODA2BgNV
BAMML05hcnRoZXggQ0EgMDFhMmE5YzYtMzI1Yy03MDAwLWEyZDQtMGI0ZWY1N2Nl
ZmVjMFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAExHi/8bGcxxKgAy2RRxBntxmy
pqmoBA9WAuyYUpCU6IqJ7DS956xC6o4IMLo2u5TSsaJMPXWz2wyloJjtyPmKmqNF
MEMwDgYDVR0PAQH/BAQDAgEGMB0GA1UdDgQWBBTmQK3haXCA3v4wgTFTQf1pEZyW
XTASBgNVHRMBAf8ECDAGAQH/AgEAMAoGCCqGSM49BAMCA0gAMEUCIHU+ZtQ3jRcr
hxzJKYDgw5l+5omwkxLO94GK8Y7nRHlQAiEAxF6IWH7FRvUgs/RBufUAeo0kXz8Z
h54uFMgRHOIOMmo=
-----END CERTIFICATE-----
', 'ENC:v2:ece857a0d0e69928bb93ca9b07c79ae350a0c9ad090527b4f34c94511405ca53101ee2a51392019bd772a846b7d9df6a27f450fdc86c9a4b2ac306615754283423b8aad270ce8808357456209daa648b19ebe683c48360108fd29b2ed023f65be12fba99a5160b7c5c4b9bb3970c136c4bd6e06256a42279edd645fde81756d142c49496ec2285a34ae1d3c40d56a674f0d7e0d89218f7f24f6c5dc8bed719815aa52efd775c', 1, 1798144668252, 2113504668000);
INSERT INTO public.authorization_codes VALUES ('01a2a9c6-3a9a-7000-9665-9ee9d7422abd', '\xcdbd0da4eacebf45feaf9a4ed3a189d7de9733ce5e9b07db2fee13222b8e5b89', '01a2a9c6-3a84-7000-9de0-dd2ee97d2896', '01a2a9c6-3a4f-7000-8778-69c48149ae6e', 'userinfo', 'openid', 'https://client.test/callback', 'E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM', NULL, 1798144730362);
INSERT INTO public.certificates VALUES ('60848801f298d2abb0d3dd53dcd373ca', '\x50176d38c6ca1f75b555bf35694b37c72f3e79454565dc9ac77ce99a6b1a5d65', '01a2a9c6-3047-7000-8a21-b0b31fb4f013', '01a2a9c6-3034-7000-be6e-8eba9cf4823f', 1798144667724, NULL, 1798749467000);
INSERT INTO public.certificates VALUES ('7c60c7c88297b3d663761a34275964f2', '\x50e9688de5c71b60d6dc0b5e6c06b21481893c454b017030314a9c8e0b556eb5', '01a2a9c6-3047-7000-8a21-b0b31fb4f013', NULL, 1798144668154, 1798144668159, 1798749468000);
INSERT INTO public.change_head VALUES (27, 50360824845);
INSERT INTO public.changes VALUES (1, 'role:admin
role:operator
role:viewer', 1798145266934, 9463683);
INSERT INTO public.changes VALUES (2, 'signing_keys', 1798145266959, 3800666216);
INSERT INTO public.changes VALUES (3, 'user:01a2a9c6-2e2f-7000-b5d7-7c76c73dc57d', 1798145267220, 2283781093);
INSERT INTO public.changes VALUES (4, 'everything', 1798145267252, 4157283938);
INSERT INTO public.changes VALUES (5, 'role:ada', 1798145267340, 1795645796);
INSERT INTO public.changes VALUES (6, 'user:01a2a9c6-2ef0-7000-b3f6-f00452b466c9', 1798145267407, 572360071);
INSERT INTO public.changes VALUES (7, 'group:01a2a9c6-2f18-7000-bbb1-56ed773eecfb', 1798145267420, 2652042101);
INSERT INTO public.changes VALUES (8, 'user:01a2a9c6-2ef0-7000-b3f6-f00452b466c9', 1798145267429, 661609294);
INSERT INTO public.changes VALUES (9, 'app:blog', 1798145267436, 4074254604);
INSERT INTO public.changes VALUES (10, 'user:01a2a9c6-2ef0-7000-b3f6-f00452b466c9', 1798145267454, 799997975);
INSERT INTO public.changes VALUES (11, 'project:lab', 1798145267471, 2992211607);
INSERT INTO public.changes VALUES (12, 'signing_keys', 1798145267544, 667199414);
INSERT INTO public.changes VALUES (13, 'user:01a2a9c6-2de0-7000-bc60-c36009cd02bc', 1798145267603, 2017038934);
INSERT INTO public.changes VALUES (14, 'user:01a2a9c6-2ef0-7000-b3f6-f00452b466c9', 1798145267616, 569898904);
INSERT INTO public.changes VALUES (15, 'user:01a2a9c6-2ef0-7000-b3f6-f00452b466c9', 1798145267632, 84515820);
INSERT INTO public.changes VALUES (16, 'authorities', 1798145267717, 2913645670);
INSERT INTO public.changes VALUES (17, 'user:01a2a9c6-3083-7000-8025-ff1040566d9e', 1798145267812, 2259325631);
INSERT INTO public.changes VALUES (18, 'user:01a2a9c6-30c7-7000-925e-a5883eacaa71', 1798145267878, 1277970261);
INSERT INTO public.changes VALUES (19, 'user:01a2a9c6-3108-7000-b361-5bc489b34401', 1798145267944, 2069242927);
INSERT INTO public.changes VALUES (20, 'user:01a2a9c6-3151-7000-b481-28b3b23beb20', 1798145268020, 966309589);
INSERT INTO public.changes VALUES (21, 'revocations
service:01a2a9c6-31ea-7000-a94c-56e8c25c92ab', 1798145268159, 673340811);
INSERT INTO public.changes VALUES (22, 'signing_keys', 1798145268241, 744222359);
INSERT INTO public.changes VALUES (23, 'authorities', 1798145268252, 3884155683);
INSERT INTO public.changes VALUES (24, 'user:01a2a9c6-3280-7000-b9ba-9ec400272ce7', 1798145270175, 880091012);
INSERT INTO public.changes VALUES (25, 'user:01a2a9c6-3280-7000-b9ba-9ec400272ce7', 1798145270265, 3884294806);
INSERT INTO public.changes VALUES (26, 'client:01a2a9c6-3a4f-7000-8778-69c48149ae6e', 1798145270286, 1901998040);
INSERT INTO public.changes VALUES (27, 'token:01a2a9c6-3a5a-7000-8e64-5cb986579e43', 1798145270302, 1768258606);
INSERT INTO public.clients VALUES ('01a2a9c6-2d41-7000-b3e6-a31aaddf40cd', 'narthex-cli', 'built_in', 'The narthex command', NULL, '01a2a9c6-2d41-7001-b7f8-acbcefde7055', '', '', 'urn:ietf:params:oauth:grant-type:device_code', NULL, NULL, 1, 'RS256', 0, 0, NULL, 1798144666934, NULL, NULL, NULL, NULL, NULL, 0, 0);
INSERT INTO public.clients VALUES ('01a2a9c6-2f94-7000-ad6e-7aea311a61c4', 'tv', 'api', 'tv', '\x48591f545a06494ed487c57c0aec45291f5ff74df4b1784fe26bdc38e514b140', '01a2a9c6-2f94-7001-8826-d56be6801f1c', 'https://client.test/callback', '', 'authorization_code
refresh_token', NULL, NULL, 1, 'ES256', 1, 0, NULL, 1798144667539, NULL, NULL, NULL, NULL, NULL, 0, 0);
INSERT INTO public.clients VALUES ('01a2a9c6-3a4f-7000-8778-69c48149ae6e', 'kiosk', 'api', 'kiosk', '\x48591f545a06494ed487c57c0aec45291f5ff74df4b1784fe26bdc38e514b140', '01a2a9c6-3a4f-7001-a314-dd7d21eae7eb', 'https://client.test/callback', '', 'authorization_code
client_credentials
urn:ietf:params:oauth:grant-type:device_code', NULL, NULL, 1, 'ES256', 0, 0, NULL, 1798144670286, NULL, NULL, NULL, NULL, NULL, 0, 0);
INSERT INTO public.consents VALUES ('01a2a9c6-2fb4-7000-848b-9325b76bcb80', '01a2a9c6-2ef0-7000-b3f6-f00452b466c9', '01a2a9c6-2f94-7000-ad6e-7aea311a61c4', 'app:wiki', 'client.test', 'wiki:read', 1798144667571);
INSERT INTO public.default_roles VALUES ('viewer');
INSERT INTO public.device_codes VALUES ('\x8f4eb4310f055ffc10bb2eda3af9cc82d3d530397d7e1503f9936cebcd3c3978', '\xebaf14df317011e927bbf190878b597203ad1093d362c86bd97f2efa1d740e6f', '01a2a9c6-3a4f-7000-8778-69c48149ae6e', NULL, 0, 'app:wiki', 'wiki:read', '127.0.0.1', '127.0.0.0', 1798145270311, 1798145870311);
INSERT INTO public.device_codes VALUES ('\xcb3260eced7ee42e97d9c1e96f9fef596c9c28d36c6ced12481e1f0ef3008dd7', '\xe0965e83fc6e93526677ca37521ca2aa3ef51431ea94eeba7e208fa6fc0f9615', '01a2a9c6-3a4f-7000-8778-69c48149ae6e', '01a2a9c6-3298-7000-adc9-6822bbc33b73', 0, 'app:wiki', 'wiki:read', '127.0.0.1', '127.0.0.0', 1798145270307, 1798145870307);
INSERT INTO public.enrollment_tokens VALUES ('01a2a9c6-300a-7000-8698-af94664f6b7f', 'default', 'test', '$argon2id$v=19$m=19456,t=2,p=1$xVtASEXxKe5pmY86wO0D0w$C9p+QecVahPvRnfYqr5WajLJlr3ycoX5iB0Wd+T1Sgo', NULL, 0, 1, NULL, 1798144667672, NULL, '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, NULL, NULL, 'all:write', NULL);
INSERT INTO public.enrollment_tokens VALUES ('01a2a9c6-31bd-7000-814a-3dfdd26d7cdc', 'default', 'test', '$argon2id$v=19$m=19456,t=2,p=1$dsekvU0JgyMZq+YxoISXeQ$4iHMPkNmNGfI4kg1dcR5yVMC5KQ349hmntMMcNuDe+w', NULL, 0, 1, NULL, 1798144668107, NULL, '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, NULL, NULL, 'all:write', NULL);
INSERT INTO public.enrollment_tokens VALUES ('01a2a9c6-3207-7000-8fe4-0e263955a1a1', 'default', 'test', '$argon2id$v=19$m=19456,t=2,p=1$BOuASkgyhZfQn7p6bSfKsg$ZFuBeTEbrgNyOuag7SbcuwKLeQJtzLditinNY6dAW/Q', NULL, 0, 0, NULL, 1798144668182, NULL, '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, NULL, NULL, 'all:write', NULL);
INSERT INTO public.facts VALUES ('master_key_proof', 'ENC:v2:331a02bc9456528c647a752a264ba7d9f7cb0d6bf35858efacb2cf52e354d2d80eedea');
INSERT INTO public.facts VALUES ('deployment_id', '01a2a9c6-2d22-7000-a0c5-f70f2e8478fb');
INSERT INTO public.facts VALUES ('audit_retention', '{"declared":{"secs":31536000,"nanos":0},"declared_at":"2026-12-24T20:37:46.934Z","former":{"secs":31536000,"nanos":0}}');
INSERT INTO public.facts VALUES ('admin_seen', '2026-12-24T20:37:47.150Z');
INSERT INTO public.grants VALUES ('01a2a9c6-2de6-7000-be1e-742ed8a56710', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, NULL, NULL, NULL, NULL, 'admin', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a2a9c6-2ef2-7000-93cf-02c72d46b48d', '01a2a9c6-2ef0-7000-b3f6-f00452b466c9', NULL, NULL, NULL, NULL, NULL, 'ada', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a2a9c6-2f1e-7000-b28f-058683b05d97', NULL, '01a2a9c6-2f18-7000-bbb1-56ed773eecfb', NULL, NULL, NULL, NULL, 'viewer', 'tag', 'default', 'gpu', NULL);
INSERT INTO public.grants VALUES ('01a2a9c6-301a-7000-a876-7b4228c0285e', NULL, NULL, NULL, NULL, NULL, '01a2a9c6-300a-7000-8698-af94664f6b7f', 'viewer', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a2a9c6-3036-7000-8753-f79e52800f40', NULL, NULL, NULL, '01a2a9c6-3034-7000-be6e-8eba9cf4823f', NULL, NULL, 'viewer', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a2a9c6-3086-7000-9cda-b6f0ca080682', '01a2a9c6-3083-7000-8025-ff1040566d9e', NULL, NULL, NULL, NULL, NULL, 'operator', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a2a9c6-30c9-7000-bd17-c5aa1e982bbf', '01a2a9c6-30c7-7000-925e-a5883eacaa71', NULL, NULL, NULL, NULL, NULL, 'operator', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a2a9c6-310a-7000-87ba-f2cafdef5df9', '01a2a9c6-3108-7000-b361-5bc489b34401', NULL, NULL, NULL, NULL, NULL, 'operator', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a2a9c6-3154-7000-a114-ebf652b9be29', '01a2a9c6-3151-7000-b481-28b3b23beb20', NULL, NULL, NULL, NULL, NULL, 'operator', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a2a9c6-31cd-7000-a7e4-0da02b66bbfe', NULL, NULL, NULL, NULL, NULL, '01a2a9c6-31bd-7000-814a-3dfdd26d7cdc', 'viewer', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a2a9c6-3218-7000-975c-f419eb594fa1', NULL, NULL, NULL, NULL, NULL, '01a2a9c6-3207-7000-8fe4-0e263955a1a1', 'operator', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a2a9c6-3219-7000-b402-beedc199411a', NULL, NULL, NULL, NULL, NULL, '01a2a9c6-3207-7000-8fe4-0e263955a1a1', 'viewer', 'project', 'lab', 'lab', NULL);
INSERT INTO public.grants VALUES ('01a2a9c6-3221-7000-b87a-bbb0fe96e87a', NULL, NULL, NULL, NULL, '01a2a9c6-321e-7000-b142-c7bb49eb3520', NULL, 'operator', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a2a9c6-3223-7000-a3f0-9d08eee8da18', NULL, NULL, NULL, NULL, '01a2a9c6-321e-7000-b142-c7bb49eb3520', NULL, 'viewer', 'project', 'lab', 'lab', NULL);
INSERT INTO public.grants VALUES ('01a2a9c6-3282-7000-b8f4-a0333c225d67', '01a2a9c6-3280-7000-b9ba-9ec400272ce7', NULL, NULL, NULL, NULL, NULL, 'viewer', 'global', NULL, NULL, NULL);
INSERT INTO public.grants VALUES ('01a2a9c6-3a51-7000-8d16-e40233936a49', NULL, NULL, '01a2a9c6-3a4f-7000-8778-69c48149ae6e', NULL, NULL, NULL, 'viewer', 'global', NULL, NULL, NULL);
INSERT INTO public.handovers VALUES ('\x329439ceaf3c365895bb3474b785263b80e52fad282cf85ab001f3afbd4986a6', '{"unlinked":{"realm":"sso","user":"01a2a9c6-3956-7000-99a7-2caa856912ae","proved":{"asserted":{"subject":"sam","username":null,"email":"sam@sso.example","email_verified":true,"given_name":null,"family_name":null,"org_id":null,"groups":[]},"once":{"digest":[200,227,115,169,47,126,63,249,22,117,215,47,190,152,183,9,78,40,188,133,192,6,84,156,111,246,163,155,228,119,135,121],"expires_at":"2026-12-24T20:52:50.043Z"},"until":null,"auth_time":null,"two_factor":false}},"browser":"7_SaAHGiPHCakbZU0TX-zMCkxBGXAG2sZrp2VFBZ9-0","return_to":null,"made_at":"2026-12-24T20:37:50.126Z"}', 1798145270126);
INSERT INTO public.identities VALUES ('old', '1', '01a2a9c6-2e2f-7000-b5d7-7c76c73dc57d', 0, 1798144667252, 1798144667220, 1798144667220, 1);
INSERT INTO public.identities VALUES ('corp', '7', '01a2a9c6-2ef0-7000-b3f6-f00452b466c9', 0, NULL, 1798144667454, 1798144667454, 0);
INSERT INTO public.invites VALUES ('01a2a9c6-3052-7000-9141-71a54fe74813', '\x67e2eccb68d21102c31581f8eeed725e7d8cb8fcb09db204e6201f5745f24c81', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, NULL, NULL, 1798144667731, 1798749467731, 'all:write', NULL);
INSERT INTO public.invites VALUES ('01a2a9c6-321e-7000-b142-c7bb49eb3520', '\xb850730dcb0e7ebfcbdff7ecdf54aa15589311f686974b0ff682d38c5944a848', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, NULL, NULL, 1798144668191, 1798749468191, 'all:write', NULL);
INSERT INTO public.members VALUES ('01a2a9c6-2f18-7000-bbb1-56ed773eecfb', '01a2a9c6-2ef0-7000-b3f6-f00452b466c9', NULL);
INSERT INTO public.migrations VALUES (1);
INSERT INTO public.migrations VALUES (2);
INSERT INTO public.passkeys VALUES ('01a2a9c6-2fe0-7000-a21b-a9cd5cd1eea5', '01a2a9c6-2ef0-7000-b3f6-f00452b466c9', 'Laptop', '\xc8fe0c9b75e47c4fa88f46c2231185543c029b52883d5feb7c16f6a06d08de83', '{"cred_id":"6uro96nOp-pV4ZIklIHg-w","cred":{"type_":"ES256","key":{"EC_EC2":{"curve":"SECP256R1","x":"6uro96nOp-pV4ZIklIHg--kylRYAkK7gVRd9aHKDPuU","y":"fvI4_FZ-LTUnVGsutJ8TqpmCxmcE9HJGkeLIv7FS1jw"}}},"counter":0,"transports":null,"user_verified":true,"backup_eligible":true,"backup_state":true,"registration_policy":"required","extensions":{"cred_protect":"Ignored","hmac_create_secret":"NotRequested","appid":"NotRequested","cred_props":"Ignored"},"attestation":{"data":"None","metadata":"None"},"attestation_format":"none"}', 0, 1, 1798144667616, NULL);
INSERT INTO public.passkeys VALUES ('01a2a9c6-3a3a-7000-bb1f-b555d6cd9ef6', '01a2a9c6-3280-7000-b9ba-9ec400272ce7', 'Laptop', '\x2dd8f3c9032c79366299c80b6510b847cbdcc38b012a58a8913fd09f4227b02a', '{"cred_id":"fCdP_rcqJXqrd99WeGpRRw","cred":{"type_":"ES256","key":{"EC_EC2":{"curve":"SECP256R1","x":"fCdP_rcqJXqrd99WeGpRR2DqEKBeE62aS2rg0QBy_8I","y":"qFw5BqAHoqwQTbqS0FVDmAmAMpGroIk2PzRuUck32yg"}}},"counter":0,"transports":null,"user_verified":true,"backup_eligible":false,"backup_state":false,"registration_policy":"required","extensions":{"cred_protect":"Ignored","hmac_create_secret":"NotRequested","appid":"NotRequested","cred_props":"Ignored"},"attestation":{"data":"None","metadata":"None"},"attestation_format":"none"}', 0, 0, 1798144670265, 1798144670276);
INSERT INTO public.projects VALUES ('01a2a9c6-2d21-7000-b2f5-c368b508cc1c', 'default', NULL, 0, 1798144666913);
INSERT INTO public.projects VALUES ('01a2a9c6-2f4f-7000-a296-bfda99bd0209', 'lab', NULL, 0, 1798144667471);
INSERT INTO public.realms VALUES ('corp', 'ENC:v2:afc50f44300677c5d3da47762cd9b8e181272ea8ab29f35ce385737b1681ec89fc902566be6098a9d54a110e30d821661c1782e8e0148d2f857d944b149889838d85f0c61dc222b4b6b57db140485fea1df4c65ae28cd6779380019e7ee53723a7625cd172e86b79c9a6c9a456fd565a1d62c1');
INSERT INTO public.realms VALUES ('sso', 'ENC:v2:a4dec3544ff4f923b2a50ede5c0fe2afbc85d09e8214f0f9413bf09dad4baffc4ab76e0cb499af2ca465a1d8ec5200fa26460e8020079aff51ca0602e49c788800c0f19a8c188d4c80270b085a4c7936e2b7954d5e05fe0c4628ba79c9fefad8403d93a8f06f49bb62fef5f799907284a9719a9a7b694b388da20538dccedeff6677ccc0ce19dee641c04c48b50889f8b5');
INSERT INTO public.recovery_codes VALUES ('01a2a9c6-2ef0-7000-b3f6-f00452b466c9', '\x5672e8ab49e20b5382b11afd0e638d7299ee722e669311d21895ed3db06c0aff');
INSERT INTO public.recovery_codes VALUES ('01a2a9c6-2ef0-7000-b3f6-f00452b466c9', '\x755ebb84b9b39b7eeb56494ce5ebeea9cf4b5a95e2962487621d9077f1f2217b');
INSERT INTO public.recovery_codes VALUES ('01a2a9c6-2ef0-7000-b3f6-f00452b466c9', '\xa7eccbe0b02264abbd8d09d246752dd2afa598d0844a8dec1d448b1f3b68e590');
INSERT INTO public.recovery_codes VALUES ('01a2a9c6-2ef0-7000-b3f6-f00452b466c9', '\xaf1676ee313ee623fbe5065054492655332a86b9689f5d9f4c7350525d6dea61');
INSERT INTO public.recovery_codes VALUES ('01a2a9c6-2ef0-7000-b3f6-f00452b466c9', '\xea93f5e7a82aefa90fe1df235ec704a10578ecbd2a3b19f6a02ab266596b58ef');
INSERT INTO public.recovery_codes VALUES ('01a2a9c6-2ef0-7000-b3f6-f00452b466c9', '\x962718336236bda0336a904b8dd28259592594a684107f2efdcb916eeaa5a277');
INSERT INTO public.recovery_codes VALUES ('01a2a9c6-2ef0-7000-b3f6-f00452b466c9', '\xb45e4acb9d81881e6cb1bdd8660de056f8e19cf49a13b182f8bc07cf5bbd0ba1');
INSERT INTO public.recovery_codes VALUES ('01a2a9c6-2ef0-7000-b3f6-f00452b466c9', '\x705c606da6e8e672da2ba23a0a55e305f61a18a93cd5c3dc99a3b6c3a395bcac');
INSERT INTO public.recovery_codes VALUES ('01a2a9c6-2ef0-7000-b3f6-f00452b466c9', '\x02e917f096535ddf079ab872816741faec781b44aaf0a13dbb24124d634c58b5');
INSERT INTO public.recovery_codes VALUES ('01a2a9c6-2ef0-7000-b3f6-f00452b466c9', '\x66195b30bb706eff2c09ae0e94112da176f15bc8b0422bc99a614fb88ef2ef81');
INSERT INTO public.revoked_tokens VALUES ('01a2a9c6-3a5a-7000-8e64-5cb986579e43', 1798146470000);
INSERT INTO public.roles VALUES ('admin', '*
narthex:*', 1, NULL, 0);
INSERT INTO public.roles VALUES ('operator', '*', 1, NULL, 0);
INSERT INTO public.roles VALUES ('viewer', '*:read', 1, NULL, 0);
INSERT INTO public.roles VALUES ('ada', 'wiki:read', 0, NULL, 0);
INSERT INTO public.services VALUES ('01a2a9c6-3034-7000-be6e-8eba9cf4823f', 'default', 'worker-1', 'worker-1', '', 'approved', 30, '\xdd167bbfd50ea8598c83c23b80404a4a63429e7a37392f493961a644e0024bd4', '127.0.0.1', '127.0.0.0', 1798144667696, NULL, 1798749467000, NULL);
INSERT INTO public.services VALUES ('01a2a9c6-3233-7000-a110-89b1ef1453ca', 'default', 'worker-1', 'worker-1', '', 'pending', 30, '\xb690f805b414dd4e177469de0a463ccb4151cbdd2dee81aad811fd50b0eb5c75', '127.0.0.1', '127.0.0.0', 1798144668208, NULL, NULL, 1800736668208);
INSERT INTO public.sessions VALUES ('01a2a9c6-2e4a-7000-964f-38db87306e55', 'refreshing', '01a2a9c6-2e2f-7000-b5d7-7c76c73dc57d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798144667208, 'all:write', '', '\xa7d416c9a2ebb39e94c782c999b9f16607fd800fd61cb279e1fbcb95689e3d10', '\xa50b39f92c4776c2873efe33ce57b3acd02faa40cf9a0db1258760ca28d2b2ce', NULL, NULL, NULL, '127.0.0.1', NULL, 1798144667208, 1798144667208, 1798749467208, NULL, 1798144667208, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a9c6-2fad-7000-9dcb-895f6e6b7240', 'refreshing', '01a2a9c6-2ef0-7000-b3f6-f00452b466c9', NULL, NULL, NULL, NULL, NULL, '01a2a9c6-2f94-7000-ad6e-7aea311a61c4', 'userinfo', 'openid offline_access', '\x1e92b35de13a89aedb9329b26da8d221a7ae8add9f6548f6a34a8e0d83de7aeb', 'password', 'local', 'pwd', 1798144667529, '', '', '\x2b933f0b14add75d79dde498aad34f919e40c6601a711a310b443c04e63409f9', '\x5ec3808ff63736978c2f670032eab194c793693a11df8715ef5508f7cf93e8e9', NULL, NULL, NULL, '127.0.0.1', NULL, 1798144667563, 1798144667563, 1798749467563, NULL, 1798144667529, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a9c6-2fbb-7000-975d-cb5adac98dc0', 'refreshing', '01a2a9c6-2ef0-7000-b3f6-f00452b466c9', NULL, NULL, NULL, '01a2a9c6-2f8a-7000-bdf3-40386a5bb09f', NULL, '01a2a9c6-2f94-7000-ad6e-7aea311a61c4', 'app:wiki', 'wiki:read', '\xbb497c10de4881055997c1b816d30e8a97afbca720dd9f11265d894fbd063606', 'password', 'local', 'pwd', 1798144667529, 'wiki:read', '', '\xafc7c8da9fc1b339ccbd0474aa547cdbab6b20a893f07f96f7249ea4fc43dcf7', '\x318c9679298e64c5bf28536116dd421cab4b3af7e7efbc0f91b6ce37c7923a05', NULL, NULL, NULL, '127.0.0.1', NULL, 1798144667577, 1798144667577, 1798749467529, 1798749467529, 1798144667529, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a9c6-3298-7000-adc9-6822bbc33b73', 'refreshing', '01a2a9c6-3280-7000-b9ba-9ec400272ce7', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd
pop
mfa', 1798144668311, 'all:write', '', '\x7a3e2db2cdec89923add75f5a00c61037ff872a24df50c32d442d0192bd5d7fd', '\x9e21480df050d586a936d840d35bd63497ecaad767195c6c7f380dabedc4897f', NULL, NULL, NULL, '127.0.0.1', NULL, 1798144668311, 1798144668311, 1798749468311, NULL, 1798144668311, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a9c6-2f08-7000-83d9-9df320ef2dc6', 'refreshing', '01a2a9c6-2ef0-7000-b3f6-f00452b466c9', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd
pop
mfa', 1798144667399, 'all:write', '', '\xd832cd84677ff7cca4923ceedf3f00eb2cb778e88bd0b09a4e55343ca4d8a177', '\x66dfdf976a00e7934d19acf140f1dc92dc69aaebc6ef3adeec1b5a13559cf48e', '\x4db3481ec21d85bec0f463abfc831d9f4234e4911531675e1e4c68efe65f52b4', 1798144667648, NULL, '127.0.0.1', NULL, 1798144667399, 1798144667648, 1798749467648, NULL, 1798144667399, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a9c6-30de-7000-ab3e-60f56996ba30', 'refreshing', '01a2a9c6-30c7-7000-925e-a5883eacaa71', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798144667869, 'all:write', '', '\x1fae6402553f7de0d0845bbf5250b05e7a825e3d1c7d0581b3a8eb514d9f61ce', '\x6c63205218f783c7765e62dd6f7a02a720bcd8e1eb7db934be31cf3d1f292356', NULL, NULL, NULL, '127.0.0.1', NULL, 1798144667869, 1798144667869, 1798749467869, NULL, 1798144667869, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a9c6-316d-7000-bfe3-d4adfd526aa9', 'refreshing', '01a2a9c6-3151-7000-b481-28b3b23beb20', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798144668011, 'all:write', '', '\x18e3a87252d26f8fad3801ac685de1267ac14634db48fa2b38ec0a23fb4d9348', '\xd2a15d076fee00fb1f8578936bd50c8aec4a880ae9b2295cccc9ff1df80c8396', NULL, NULL, NULL, '127.0.0.1', NULL, 1798144668011, 1798144668011, 1798749468011, NULL, 1798144668011, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a9c6-31ba-7000-af9a-634d9cf173a6', 'refreshing', '01a2a9c6-3108-7000-b361-5bc489b34401', NULL, NULL, NULL, '01a2a9c6-31b2-7000-b969-7224029e5891', NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798144668080, 'all:write', '', '\x083f83079e0960719b80a160c6f6acc1a95003bd429603b5ca866dfe2243a5ee', '\xd2a3fee7933ad22fc3d76bd4a3c70b89f6720682162986e9fcc9e769b7d32736', NULL, NULL, NULL, '127.0.0.1', NULL, 1798144668089, 1798144668089, 1798749468080, 1798749468080, 1798144668080, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a9c6-322b-7000-8ead-89d2b2ca0ae0', 'refreshing', '01a2a9c6-30c7-7000-925e-a5883eacaa71', NULL, NULL, NULL, NULL, '01a2a9c6-3192-7000-b1a0-4a251643f1ef', NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798144668043, 'wiki:read', 'batch', '\xeb60edaeb58d138a7e1e93d7b360affabea2374f857ad82c1404f8ea777859ac', '\x5b44805d8658d3ea55b232cbc1e58619481f6903d19476d97a2b68456256c50b', NULL, NULL, NULL, '127.0.0.1', NULL, 1798144668202, 1798144668202, 1798148268202, 1798148268202, 1798144668043, '01a2a9c6-3197-7000-9828-252b65645f61', 0);
INSERT INTO public.sessions VALUES ('01a2a9c6-318d-7000-83ee-db1033a421ff', 'refreshing', '01a2a9c6-30c7-7000-925e-a5883eacaa71', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798144668043, 'all:write', '', '\xfa4e49041399523d6b53490e9408309178e2ee2dcd5b03aa5d06733c84eb9a98', '\xac36bba84ad1bed34b858840e3cee783c1ff50da6dd25c845cba146e8a028ac0', '\x80f207e6f69d0329ab0b3ae4e04b4fd2c0b73d0db77e52251a5039bb0165cf0b', 1798144668215, NULL, '127.0.0.1', NULL, 1798144668043, 1798144668215, 1798749468215, NULL, 1798144668043, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a9c6-324e-7000-9f19-2c8056b2ba89', 'opaque', '01a2a9c6-30c7-7000-925e-a5883eacaa71', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798144668236, 'all:write', '', '\x91117c2686958388497e7426ef1db51cceb536553a5a8da60ab7f38a939ddb99', NULL, NULL, NULL, NULL, '127.0.0.1', NULL, 1798144668236, 1798144668236, 1798187868236, NULL, 1798144668236, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a9c6-32d9-7000-9710-382b28a8aafa', 'refreshing', '01a2a9c6-32bb-7000-a30a-f7ad4aa3e672', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798144668376, 'all:write', '', '\x3601d50ad130286520ad3a09cd168e6c6024244ff7d5bc7ef027a6ee124726a4', '\x8fe3ac28aaf215545f4736fe0f788d9c43f6aeb2e80bf9262751f2471dfe9ac5', NULL, NULL, NULL, '127.0.0.1', NULL, 1798144668376, 1798144668376, 1798749468376, NULL, 1798144668376, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a9c6-3311-7000-b510-d09e02afbc8d', 'refreshing', '01a2a9c6-32fa-7000-a9d1-394241ace0fa', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798144668432, 'all:write', '', '\x0c319c5ae0c3ca95ef6570926726e81ae9a72c8f3f793a5111d911d8450ac135', '\xb80e87d3269cbe4310c4fa1c42200b32b660e65fe96a01ab40cb822a09ed29dc', NULL, NULL, NULL, '127.0.0.1', NULL, 1798144668432, 1798144668432, 1798749468432, NULL, 1798144668432, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a9c6-332d-7000-8e34-dc3c5041c79d', 'refreshing', '01a2a9c6-32fa-7000-a9d1-394241ace0fa', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798144668460, 'all:write', '', '\x0c77b7b14e116a079b2d2f38b9e97511690e4258b46dd4947968e5f98efabb69', '\x873c58860047dd48804ae561759382f44cc2b71cc5a087949adf8f6b4d7a0af7', NULL, NULL, NULL, '192.0.2.1', NULL, 1798144668460, 1798144668460, 1798749468460, NULL, 1798144668460, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a9c6-336d-7000-b00a-b605fec8f40c', 'refreshing', '01a2a9c6-3350-7000-bb52-a0a3d51ca903', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798144668523, 'all:write', '', '\xbb240d85b41df5344b29a85b62c43cce0d033225f99d01679fcda576d58fdbc8', '\x92f31fc98b4c10ca7b27bb452d36d660bde6af2cd79d909dca3b60d5a16cd857', NULL, NULL, NULL, '127.0.0.1', NULL, 1798144668523, 1798144668523, 1798749468523, NULL, 1798144668523, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a9c6-3383-7000-8379-25ec844bda32', 'refreshing', '01a2a9c6-3350-7000-bb52-a0a3d51ca903', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798144668546, 'all:write', '', '\x2069e8e10e5d3d86ec7510911680ed49754a144d6081f8eccff5d99618189eb0', '\x94af54ec3fe55086a01f28c7741138fe8d74a54a30442d654e8ef8f7e53c863f', NULL, NULL, NULL, '192.0.2.1', NULL, 1798144668546, 1798144668546, 1798749468546, NULL, 1798144668546, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a9c6-2e05-7000-8e1a-445ef66f80ad', 'refreshing', '01a2a9c6-2de0-7000-bc60-c36009cd02bc', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798144667138, 'all:write', '', '\xe0cf14b1f1e8c687a559ad61bd96f4b2ce717839cdfe958896bbefcc9ad3da48', '\x94d23f3f40baec2feb90b495ae5127d33007495729b86666f436fff9053d02a0', NULL, NULL, NULL, '127.0.0.1', NULL, 1798144667138, 1798144668249, 1798749467138, NULL, 1798144667138, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a9c6-2f8a-7000-bdf3-40386a5bb09f', 'page', '01a2a9c6-2ef0-7000-b3f6-f00452b466c9', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798144667529, 'all:write', '', '\xfcd0159ea2cd1bcebba049b8219b5600f0751010fce5d2f557c1f4101808c687', NULL, NULL, NULL, NULL, '127.0.0.1', NULL, 1798144667529, 1798144667552, 1798749467529, NULL, 1798144667529, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a9c6-309c-7000-b458-a3376753da66', 'refreshing', '01a2a9c6-3083-7000-8025-ff1040566d9e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798144667803, 'all:write', '', '\x4aa09cbaf18c1f173064df14079d1a6052984451c7e18014bf0d8b7260bb5d92', '\x428091f64975bd0217ce44bb15a3dfdb1c556825348348cebcff8ba133bf76e7', NULL, NULL, NULL, '127.0.0.1', NULL, 1798144667803, 1798144667810, 1798749467803, NULL, 1798144667803, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a9c6-3120-7000-83ea-865d7506c931', 'refreshing', '01a2a9c6-3108-7000-b361-5bc489b34401', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798144667935, 'all:write', '', '\x9afd12116263915b27472af3cdd8512194e5817eb1308a69ac02534f44c6c6ba', '\xa69f431469483fec77cdd109f0e03d2638d06b403870a8d7a3cc3c97bf9d7a64', NULL, NULL, NULL, '127.0.0.1', NULL, 1798144667935, 1798144667942, 1798749467935, NULL, 1798144667935, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a9c6-31b2-7000-b969-7224029e5891', 'page', '01a2a9c6-3108-7000-b361-5bc489b34401', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798144668080, 'all:write', '', '\x9af61a99cc518b5d75ce41d9919f205258f90dcb0666ca2cd102e0ad26f41427', NULL, NULL, NULL, NULL, '127.0.0.1', NULL, 1798144668080, 1798144668088, 1798749468080, NULL, 1798144668080, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a9c6-3a48-7000-9369-99275ed47656', 'refreshing', '01a2a9c6-3280-7000-b9ba-9ec400272ce7', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'passkey', 'local', 'pop
mfa', 1798144670276, 'all:write', '', '\x475a911761744a8d841ae9fee0ed35f142f1545f77d497424b639d3257460b05', '\xc569f9c4fc7fc2221b9afe0cc7a273627aa3dab24ffac31833531c1dec3d8370', NULL, NULL, NULL, '127.0.0.1', NULL, 1798144670276, 1798144670276, 1798749470276, NULL, 1798144670276, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a9c6-3a84-7000-9de0-dd2ee97d2896', 'page', '01a2a9c6-3280-7000-b9ba-9ec400272ce7', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798144670339, 'all:write', '', '\x793f2ccadae577aabb1489294d5bc5ed42b574e8ac382710a7bd5cd54bcc9b2b', NULL, NULL, NULL, NULL, '127.0.0.1', NULL, 1798144670339, 1798144670339, 1798749470339, NULL, 1798144670339, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a9c6-3aa1-7000-b549-c4fa7c67b78b', 'one_time', '01a2a9c6-3280-7000-b9ba-9ec400272ce7', NULL, NULL, NULL, '01a2a9c6-3298-7000-adc9-6822bbc33b73', NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd
pop
mfa', 1798144668311, 'wiki:read', '', NULL, NULL, NULL, NULL, NULL, '127.0.0.1', NULL, 1798144670368, 1798144670368, 1798144700368, 1798145568000, 1798144668311, NULL, 0);
INSERT INTO public.sessions VALUES ('01a2a9c6-39c8-7000-b890-b9603763aa6f', 'page', '01a2a9c6-3956-7000-99a7-2caa856912ae', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'password', 'local', 'pwd', 1798144670151, 'all:write', '', '\xafa057d49062dec2c1f883709355ad3b1cb7055242ac2f242b43e323e0835b96', NULL, NULL, NULL, NULL, '127.0.0.1', NULL, 1798144670151, 1798144670151, 1798749470151, NULL, 1798144670151, NULL, 0);
INSERT INTO public.signing_keys VALUES ('01a2a9c6-2f9a-7000-b7d7-0b937d0c9a8c', 'id_token', 'ES256', 'ENC:v2:c1de855d7361d8296a39af38776efe0305ffa0dcd880feb7c30bc4a86fa44a8dce559b8fc0772fcdd0d9cd7783c059ed072e45acb36c4343010c8bb7bf4ac0e5093c8f9fad6e52bb9f23afead1a9551f620a98a0157fd673d20c502440207a60c3f7bccb6c37e11a2bf75bef27c1d0d35d907a1a7686b26dfac912066c1ff58fbc325d9556f96b56e377d2308e79c37795f2052de78e1d9111f65b96ccb40e2606342dabe0c6', 900000, 1798144667544, 1829681573241, 1798145573241);
INSERT INTO public.signing_keys VALUES ('01a2a9c6-3252-7000-9910-70781e546bc1', 'id_token', 'ES256', 'ENC:v2:61b8dfece3da529e0f627ad54b4e87895ca100e9700351197f661056d9cc1fc6181e451b3e7ebe621136e15c8053960c39ff864c08cf6ab84393872282715e2b06b6978826ec0c50d11fbd3de4245dbd18fa3d47b5ce508f4bf5518bb797f01aef943b18bbd243f385f6ae5a9131a9b9e6c5fe22a68d6031450c0910aa6a917f4cae9142a34c81fa2b75889060b1943e12d004e2dfb8827aa0d36a8669f0fc4b2becf3f7b10b', 900000, 1798144668241, NULL, NULL);
INSERT INTO public.signing_keys VALUES ('01a2a9c6-2d52-7000-b5ee-ac484565d1e7', 'access', 'ES256', 'ENC:v2:e7ed265548654af968fb596a3739096ff40fc5d7be8329ee2385f36fd5a77c9122543aff6d7548ac61d97b2d3611892056771b510babdd6ef98724b063dafdf3344a0a3c10c7f6158db07ad7a2894d1df452c78d7bb2c7f5b0f38890c018085538a87e67a732262de1cdc225b7b41e334c8a2a2ed5fd7daccc439d8d5e276a3269eb5307715beedb0fe749719f6fb4fe7de6feee8cdfa6c496069490462545e92b6f3a3fe8ae', 900000, 1798144666959, 1798145573241, NULL);
INSERT INTO public.signing_keys VALUES ('01a2a9c6-3254-7000-abb2-f888d467bf71', 'access', 'ES256', 'ENC:v2:d14c6ed0098ac897def07be503fe53ca6112a09a9cbb2cbc577007e5f2bb176edd96940dc27b777b3f8481f80d5512f37130a7221f693f524aa0089f4415923e1fede19bc7f580491487ecf914a6e570d888d97e12d8840c284603f8d37eae44dbbf8a70477077eb63132b9285b05273b06ebb9c56386beda88c5cb11847a1656fba1442951b410b3482ad756f1b00bf5d4539e726c08252f5a9e5f712d003c5404fb0a9dad2', 900000, 1798144668241, NULL, NULL);
INSERT INTO public.spent_evidence VALUES ('\xa8b91b9a72df05051cdbe092b4ade6fd436c829e7fd2e86c38d30496a14e6454', 1798146467613);
INSERT INTO public.spent_evidence VALUES ('\xc8e373a92f7e3ff91675d72fbe98b7094e28bc85c006549c6ff6a39be4778779', 1798146470043);
INSERT INTO public.spent_evidence VALUES ('\x458e28eae5096377acb55f04eef4ff9623b80bfbbc6c01040420a489d5508fe1', 1798146470263);
INSERT INTO public.spent_evidence VALUES ('\x680693f57d0cf3fcc18e3eb2147298f2ec040998161552dc1ad920b6dfb3d773', 1798146470272);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3231-7000-a5fb-d901ed9d29a6', 'waiting services 127.0.0.1', 1798144968208);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3396-7000-9630-0b88f3c2a191', '198.51.100.1', 1798144968565);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3398-7001-ad75-1f80986d37de', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.1', 1798144968565);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-33b1-7000-9de7-84677fa8b65d', '198.51.100.1', 1798144968592);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-33b2-7001-9815-5a8a94d9a033', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.1', 1798144968592);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-33c6-7000-8287-f09bcb8b69d5', '198.51.100.2', 1798144968613);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-33c7-7000-944e-8935f751b2ae', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.2', 1798144968613);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-33e0-7000-9684-067636ccc8b2', '198.51.100.2', 1798144968639);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-33e1-7000-9bf4-6c3fff875eff', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.2', 1798144968639);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-33f7-7000-85c8-34dc1b448575', '198.51.100.3', 1798144968660);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-33f8-7001-a770-8245cdbb0c86', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.3', 1798144968660);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3410-7000-9d81-379f3cf1f5e2', '198.51.100.3', 1798144968687);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3411-7001-85aa-e2d2959dfaa5', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.3', 1798144968687);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3425-7000-a708-554135527e97', '198.51.100.4', 1798144968708);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3426-7000-8e8d-4ceacc178f21', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.4', 1798144968708);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-343a-7000-ad4b-6b9992020fd5', '198.51.100.4', 1798144968728);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-343a-7002-81ee-4c037cb49ceb', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.4', 1798144968728);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3454-7000-8ddc-51d58926319e', '198.51.100.5', 1798144968754);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3454-7002-8f11-3499ddc307b1', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.5', 1798144968754);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3472-7000-9986-d1791b6a23fc', '198.51.100.5', 1798144968785);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3473-7000-a3c6-acdfbab75227', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.5', 1798144968785);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-348b-7000-8461-0f0d238060a7', '198.51.100.6', 1798144968810);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-348c-7001-bd38-8e8958faba5f', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.6', 1798144968810);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-34a5-7000-a0d3-fe7d92e3e6b8', '198.51.100.6', 1798144968836);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-34a6-7001-8833-0cfb6695cdbf', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.6', 1798144968836);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-34bb-7000-8729-6f53eb807821', '198.51.100.7', 1798144968858);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-34bc-7000-89c8-9342b02515a7', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.7', 1798144968858);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-34d7-7000-89bc-a2b0d2cef231', '198.51.100.7', 1798144968886);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-34d8-7001-8f93-4ed1c416d74b', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.7', 1798144968886);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-34eb-7000-9a9a-516f34ab76ea', '198.51.100.8', 1798144968906);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-34ec-7001-89c0-649b57199d2b', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.8', 1798144968906);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-34fe-7000-9bb2-fa86eb6f2684', '198.51.100.8', 1798144968925);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-34ff-7001-9095-ce0cf74ee8b3', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.8', 1798144968925);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3511-7000-95c1-d2631de499be', '198.51.100.9', 1798144968944);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3512-7001-8bc8-cf606143ecb7', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.9', 1798144968944);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3525-7000-b1be-b5cc550fe322', '198.51.100.9', 1798144968964);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3526-7000-84e1-5babfc689180', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.9', 1798144968964);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3539-7000-ac67-8b6909cd12c2', '198.51.100.10', 1798144968984);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-353a-7001-8994-149820aad09f', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.10', 1798144968984);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-354d-7000-b26b-cd294728e556', '198.51.100.10', 1798144969004);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-354e-7001-9edc-cb6416c5b8c8', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.10', 1798144969004);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3563-7000-8b88-4a0fade45695', '198.51.100.11', 1798144969026);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3564-7001-97ff-817a73a38505', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.11', 1798144969026);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-358d-7000-bf74-f6b188a5f221', '198.51.100.12', 1798144969068);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-358e-7001-9602-0239d9ef3e8c', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.12', 1798144969068);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-35b6-7000-a37e-e8d6805993e7', '198.51.100.13', 1798144969109);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-35b7-7001-b1b0-4e13c087ae50', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.13', 1798144969109);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-35dd-7000-8841-5276f4497e9d', '198.51.100.14', 1798144969148);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-35de-7001-838f-59e2632b5efe', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.14', 1798144969148);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3607-7000-bc13-bb3c14faff61', '198.51.100.15', 1798144969190);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3608-7001-b0fd-72e133760e0a', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.15', 1798144969190);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-362e-7000-b432-cb54f273e9a3', '198.51.100.16', 1798144969230);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-362f-7001-a8db-c9eb4e40e58f', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.16', 1798144969230);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3656-7000-ab92-d298da8e2912', '198.51.100.17', 1798144969269);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3657-7000-ae19-e2a9c4019bae', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.17', 1798144969269);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-367e-7000-9c5b-bca1740d14e4', '198.51.100.18', 1798144969309);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-367f-7001-a04e-3d8adc9c49e1', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.18', 1798144969309);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-36a5-7000-93c5-a780de586895', '198.51.100.19', 1798144969348);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-36a6-7000-9f11-bc9aa63503f4', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.19', 1798144969348);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-36ce-7000-96ed-c5f6a13920d7', '198.51.100.20', 1798144969388);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-36ce-7002-90ce-33420619908a', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.20', 1798144969388);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-36f5-7000-ba51-99b6c7bcdf88', '198.51.100.21', 1798144969428);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-36f6-7000-8433-c1f88e4ba440', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.21', 1798144969428);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-371c-7000-b4d0-50c5dc7509a3', '198.51.100.22', 1798144969467);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-371d-7000-86ad-8394c321d846', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.22', 1798144969467);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3745-7000-a8c1-4e4205c67b9a', '198.51.100.23', 1798144969508);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3746-7000-bd2c-f46b0846e935', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.23', 1798144969508);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-376c-7000-9da8-73a284c05383', '198.51.100.24', 1798144969547);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-376d-7000-999f-aa9ed705d192', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.24', 1798144969547);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3794-7000-9b08-7cc24e4583dd', '198.51.100.25', 1798144969587);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3795-7000-8a21-23032bb3e561', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.25', 1798144969587);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3a67-7000-87be-d329c1cea698', 'devices 127.0.0.1', 1798144970311);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3ab8-7000-bae4-088f1a351d22', '192.0.2.3', 1798144970391);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3ab9-7000-9a6d-a3de455aa087', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2', 1798144970391);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3ab9-7001-a91c-9c626e11ca17', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.3', 1798144970391);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3ae0-7000-a7ae-522861e384c5', '192.0.2.3', 1798144970431);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3ae1-7000-88de-dc5c702a0e26', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2', 1798144970431);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3ae1-7001-961c-71ed68933b58', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.3', 1798144970431);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3b09-7000-967b-682e1c2130c9', '192.0.2.2', 1798144970472);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3b09-7001-bebe-78ea2f2936a3', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2', 1798144970472);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3b33-7000-974d-815c814ab31f', '192.0.2.2', 1798144970514);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3b33-7001-bb58-5202e9b8889f', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2', 1798144970514);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3b5b-7000-81e2-55c8894d80e3', '192.0.2.2', 1798144970554);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3b5b-7001-8107-261ccc1d99c2', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2', 1798144970554);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3579-7000-bf89-8bbb81443a8c', '198.51.100.11', 1798144969048);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-357a-7001-b25e-14508eaf6d94', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.11', 1798144969048);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-35a2-7000-9ba8-dd050c89ee85', '198.51.100.12', 1798144969089);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-35a2-7002-9b26-46ce7c25a8b3', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.12', 1798144969089);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-35ca-7000-9649-b4c5db1adf66', '198.51.100.13', 1798144969129);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-35cb-7000-add5-da1cb15e6daa', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.13', 1798144969129);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-35f3-7000-a808-85926d01b0d0', '198.51.100.14', 1798144969168);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-35f3-7002-a725-8ede07b45217', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.14', 1798144969168);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-361b-7000-b3d8-a239f2fd4986', '198.51.100.15', 1798144969210);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-361c-7000-9d71-a724c83e47ab', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.15', 1798144969210);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3642-7000-a13b-a7444c861c35', '198.51.100.16', 1798144969249);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3643-7001-abf5-1574f436136b', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.16', 1798144969249);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-366a-7000-babc-86b4be71bc98', '198.51.100.17', 1798144969289);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-366b-7001-ad01-a401580b0ec0', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.17', 1798144969289);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3692-7000-bb40-ee349e6b372e', '198.51.100.18', 1798144969329);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3693-7000-891a-f31e140ace8d', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.18', 1798144969329);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-36b8-7000-9a33-1c639e7eb431', '198.51.100.19', 1798144969367);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-36b9-7000-8933-05947682525b', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.19', 1798144969367);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-36e1-7000-87d6-bc9dbf7eb70c', '198.51.100.20', 1798144969408);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-36e2-7001-99fe-c34a0272650d', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.20', 1798144969408);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3708-7000-a2e4-d7f23705aa55', '198.51.100.21', 1798144969447);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3709-7001-b62a-4d712337a2b9', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.21', 1798144969447);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3730-7000-9707-96ab8fd91af3', '198.51.100.22', 1798144969487);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3731-7001-bd97-791f87c54299', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.22', 1798144969487);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3759-7000-9f4a-27cc85a2dd09', '198.51.100.23', 1798144969528);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3759-7002-86d3-3955b34330b9', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.23', 1798144969528);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-377f-7000-ae88-496cd8b95d6e', '198.51.100.24', 1798144969566);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3780-7001-a37d-643ded918fd2', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.24', 1798144969566);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-37a8-7000-91f0-268b04270716', '198.51.100.25', 1798144969607);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-37aa-7000-ba46-fc0dc36c8bcd', '9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.25', 1798144969607);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3a63-7000-9ae3-5f1bb0c9cd2d', 'devices 127.0.0.1', 1798144970307);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3acc-7000-8098-8d9933e3e770', '192.0.2.3', 1798144970411);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3acd-7000-b553-35543461c2b2', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2', 1798144970411);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3acd-7001-97e7-ec282046c1cc', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.3', 1798144970411);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3af4-7000-833f-7e15b04a1aa5', '192.0.2.3', 1798144970451);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3af5-7000-9215-76369488e98e', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2', 1798144970451);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3af5-7001-a176-0ef7a4b07fbc', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.3', 1798144970451);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3b1f-7000-a318-7385a11224d8', '192.0.2.2', 1798144970494);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3b1f-7001-aa0b-fe63a23382f6', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2', 1798144970494);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3b47-7000-b961-6e2a59ef453b', '192.0.2.2', 1798144970534);
INSERT INTO public.throttle_failures VALUES ('01a2a9c6-3b47-7001-be6e-7f185b3a3ce0', '6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2', 1798144970534);
INSERT INTO public.throttle_known_pairs VALUES ('4813494d137e1631bba301d5acab6e7bb7aa74ce1185d456565ef51d737677b2 127.0.0.1', 1805920667138);
INSERT INTO public.throttle_known_pairs VALUES ('70f368c31301d0dd0dc166451ec18b574998f689f240c97b06124e8ba0f35724 127.0.0.1', 1805920667208);
INSERT INTO public.throttle_known_pairs VALUES ('fdee430d40bd57deeac186cd9790033d0f06f909a8806e7ce6e717ab7c7d5029 127.0.0.1', 1805920667529);
INSERT INTO public.throttle_known_pairs VALUES ('85262adf74518bbb70c7cb94cd6159d91669e5a81edf1efebd543eadbda9fa2b 127.0.0.1', 1805920667803);
INSERT INTO public.throttle_known_pairs VALUES ('f59ac0828b9a32293b348e398a0efd342b1e4377a687f3a9055ee2871dff35e4 127.0.0.1', 1805920668011);
INSERT INTO public.throttle_known_pairs VALUES ('26ae784d194a5760464348329af4eb9fca2b27bbf823742c968a61543e3a1153 127.0.0.1', 1805920668080);
INSERT INTO public.throttle_known_pairs VALUES ('a5e7c002443743c5836758c7d1cd8ddefd9fcf2061daa0efaac683fb99966057 127.0.0.1', 1805920668236);
INSERT INTO public.throttle_known_pairs VALUES ('3227fe6bde46249b0aae4b69ef6efd806422a46788e281d050d32d0d9fbde723 127.0.0.1', 1805920668376);
INSERT INTO public.throttle_known_pairs VALUES ('6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 127.0.0.1', 1805920668432);
INSERT INTO public.throttle_known_pairs VALUES ('6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.1', 1805920668460);
INSERT INTO public.throttle_known_pairs VALUES ('9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 127.0.0.1', 1805920668523);
INSERT INTO public.throttle_known_pairs VALUES ('9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 192.0.2.1', 1805920668546);
INSERT INTO public.throttle_known_pairs VALUES ('e96e02d8e47f2a7c03be5117b3ed175c52aa30fb22028cf9c96f261563577605 127.0.0.1', 1805920670151);
INSERT INTO public.throttle_known_pairs VALUES ('68d753f055b1a15b39499fdbbe86d614f986d0e50e62817b38e86b20a0935f82 127.0.0.1', 1805920670339);
INSERT INTO public.throttle_locks VALUES ('9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6', 1, 1798144969607, 1798231369607);
INSERT INTO public.throttle_locks VALUES ('6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.2', 1, 1798144675554, 1798231075554);
INSERT INTO public.user_groups VALUES ('01a2a9c6-2e54-7000-8b13-76d1fcaa4f20', 'veterans', 'veterans', NULL, 1798144667220);
INSERT INTO public.user_groups VALUES ('01a2a9c6-2f18-7000-bbb1-56ed773eecfb', 'staff', 'staff', NULL, 1798144667416);
INSERT INTO public.users VALUES ('01a2a9c6-2de0-7000-bc60-c36009cd02bc', 'root', 'root', NULL, NULL, 0, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$h2vGLyH/5t7VvgHH3HXqMA$CbUzEncvH8pQHSDP2dXShONp8V2RHY7KI9CLEO6Wahw', NULL, NULL, 1798144667105);
INSERT INTO public.users VALUES ('01a2a9c6-2e2f-7000-b5d7-7c76c73dc57d', 'gus', 'gus', NULL, NULL, 0, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$2wFZd9gq5YTFw9UiPGHVeA$P7TPj7oAS9fANdkvxuylfJ0HYbKyoYmkOMh2rr1bSm8', NULL, NULL, 1798144667183);
INSERT INTO public.users VALUES ('01a2a9c6-2ef0-7000-b3f6-f00452b466c9', 'ada', 'ada', 'ada@example.com', 'ada@example.com', 1, NULL, 'O''Brien "Ö" \', NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$oB8Xh8y+vTceXZ7Q0HJNEg$vHSBjTr8DWrMCIZNbKEplp/oz74wDhAARMIHNLpdKyA', 'ENC:v2:46023e9f4d57683cdbefbb279bbb3f87159685cae067149a3f0bf98e833add33af3643e977c1c2f99d2869f0334527cd', 59938154, 1798144667376);
INSERT INTO public.users VALUES ('01a2a9c6-3083-7000-8025-ff1040566d9e', 'eve', 'eve', 'Eve@Example.com', 'eve@example.com', 0, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$WpPXfZEPWpDjRbO1exrOoQ$DCFH6CvO9VejZFhADqFUWPsSd/+0jRS4GFOe3YA7c4o', NULL, NULL, 1798144667779);
INSERT INTO public.users VALUES ('01a2a9c6-30c7-7000-925e-a5883eacaa71', 'boss', 'boss', 'boss@großbau.example', 'boss@xn--grobau-dta.example', 1, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$A0JVY7AHMfbP1MYMzyiLpA$7CnyZ00r9HjKZFlSgv3RQ396E5RCK/VfhizzuFthZwc', NULL, NULL, 1798144667847);
INSERT INTO public.users VALUES ('01a2a9c6-3108-7000-b361-5bc489b34401', 'kim', 'kim', 'kim@bücher.example', 'kim@xn--bcher-kva.example', 0, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$UvsOt9WPOgyhFdiyQI+9Mw$wsRszQFUyVRcnXHoxGe4iKbl5Oa0tNMWsnpTNqurvGc', NULL, NULL, 1798144667912);
INSERT INTO public.users VALUES ('01a2a9c6-3151-7000-b481-28b3b23beb20', 'chef', 'chef', 'chef@xn--bcher-kva.example', 'chef@xn--bcher-kva.example', 1, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$XOTZbOEB7SZ7YKU9T45CjA$Nc3gqJHtdOs4XLF/It7QdYW9ueVaDYdJJbC/Aw2bFjg', NULL, NULL, 1798144667985);
INSERT INTO public.users VALUES ('01a2a9c6-3192-7000-b1a0-4a251643f1ef', 'batch', 'batch', NULL, NULL, 0, NULL, NULL, NULL, 'service', 1, 0, NULL, NULL, NULL, 1798144668050);
INSERT INTO public.users VALUES ('01a2a9c6-32bb-7000-a30a-f7ad4aa3e672', 'rex', 'rex', NULL, NULL, 0, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$pB7qhL4eMWJJAJSt7N8f6g$7mf7pbun3doaPscaotf4BfpsVzUhxXV0iTWRvhh+Q8M', NULL, NULL, 1798144668347);
INSERT INTO public.users VALUES ('01a2a9c6-32fa-7000-a9d1-394241ace0fa', 'lou', 'lou', NULL, NULL, 0, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$u+DAlf18r9jPRkbncJM9mw$ocdQSSkFQN4QpP9wkHcG3zjviSIuvBB2/voktCY9YS0', NULL, NULL, 1798144668410);
INSERT INTO public.users VALUES ('01a2a9c6-3350-7000-bb52-a0a3d51ca903', 'max', 'max', NULL, NULL, 0, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$GOOuQYlXTKNYd+fe5+3tRw$F6PEhhOp4ACM6LzpHourCx4OMXB+3iW7aagTsOG2jGU', NULL, NULL, 1798144668496);
INSERT INTO public.users VALUES ('01a2a9c6-3956-7000-99a7-2caa856912ae', 'sam', 'sam', 'sam@sso.example', 'sam@sso.example', 1, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$AKTRhZe3BGEwSdSA4Yv2JA$62sAIMPhhSNGcLtVz+2if+hud8Pk0QlY+ShnUMAi73w', NULL, NULL, 1798144670038);
INSERT INTO public.users VALUES ('01a2a9c6-3280-7000-b9ba-9ec400272ce7', 'pat', 'pat', 'Pat@Example.com', 'pat@example.com', 0, NULL, NULL, NULL, 'person', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$MXW98XuI0KzeUukwfeZNIQ$1dLb1VmWE0My2n5F0UModtAdT8qrqXZlXz2lABR6LOY', NULL, NULL, 1798144668288);
INSERT INTO public.withdrawn_grants VALUES ('01a2a9c6-2e33-7000-ac9a-f37d1f499e7b', '01a2a9c6-2e2f-7000-b5d7-7c76c73dc57d', 'old', 'viewer');
INSERT INTO public.withdrawn_members VALUES ('01a2a9c6-2e2f-7000-b5d7-7c76c73dc57d', 'old', '01a2a9c6-2e54-7000-8b13-76d1fcaa4f20');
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
CREATE INDEX audit_by_reference ON public.audit USING btree (reference, outcome, "time", id) WHERE (reference IS NOT NULL);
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
