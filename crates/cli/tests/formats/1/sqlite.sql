PRAGMA foreign_keys = OFF;
BEGIN TRANSACTION;
CREATE TABLE access_keys (
    id         TEXT   PRIMARY KEY,
    kind       TEXT   NOT NULL,
    project    TEXT   REFERENCES projects (slug) ON DELETE CASCADE,
    label      TEXT   NOT NULL,
    role       TEXT   REFERENCES roles ON DELETE CASCADE,
    hash       TEXT   NOT NULL, -- Argon2id; for a static key, SHA-256 in hex
    created_at BIGINT NOT NULL,
    UNIQUE (project, label),
    CONSTRAINT only_a_project_key_has_a_project CHECK ((kind = 'project') = (project IS NOT NULL)),
    CONSTRAINT only_the_admin_key_has_no_role CHECK ((kind = 'admin') = (role IS NULL))
);
INSERT INTO "access_keys" VALUES('01a2927a-c13e-701f-be38-78884b41a234','project','lab','main','viewer','$argon2id$v=19$m=19456,t=2,p=1$sy9Kjn1rSOD834Sx7oMRxg$8lESs0ebhyaJuoFcRVbYOF1Clt8+mxJGNFScsOnvp4c',1797753848126);
CREATE TABLE account_links (
  secret_hash BYTEA PRIMARY KEY,
  owner_id    TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
  user_id     TEXT REFERENCES users ON DELETE CASCADE, -- an admin who made it is one of these
  key_id      TEXT REFERENCES access_keys ON DELETE CASCADE,
  client_id   TEXT REFERENCES clients ON DELETE CASCADE,
  service_id  TEXT REFERENCES services ON DELETE CASCADE,
  purpose     TEXT NOT NULL,
  mailed_to   TEXT, -- folded; the link works only while that is the user's address
  expires_at  BIGINT NOT NULL
);
CREATE TABLE api_tokens (
    id           TEXT   PRIMARY KEY,
    user_id      TEXT   NOT NULL REFERENCES users ON DELETE CASCADE,
    parent_id    TEXT   REFERENCES api_tokens ON DELETE CASCADE DEFERRABLE,
    name         TEXT   NOT NULL,
    scopes       TEXT   NOT NULL,
    secret_hash  BYTEA  NOT NULL UNIQUE,
    created_at   BIGINT NOT NULL,
    last_used_at BIGINT,
    expires_at   BIGINT
);
INSERT INTO "api_tokens" VALUES('01a2927a-c13e-702d-bdae-cb3ded8c53ff','01a2927a-c13e-700f-b68a-79e8b527ca24',NULL,'test','all:write',X'3B1FBEE8D13BE45A347266EE5CAC8517142B61CAB279C7DFD969D95E8B1A50AE',1797753848126,1797753938126,1805529848126);
INSERT INTO "api_tokens" VALUES('01a2927c-20ce-7002-863a-8e443a879435','01a2927a-c13e-700f-b68a-79e8b527ca24','01a2927a-c13e-702d-bdae-cb3ded8c53ff','test','wiki:read',X'F48437FD9DEF1CE2AC634D4112E2B7224D8FB5F92D31159A74D98C2E703F5410',1797753938126,NULL,1805529848126);
CREATE TABLE app_codes (
    id          TEXT   PRIMARY KEY,
    session_id  TEXT   NOT NULL REFERENCES sessions ON DELETE CASCADE,
    app         TEXT   NOT NULL,
    secret_hash BYTEA  NOT NULL UNIQUE,
    browser     TEXT   NOT NULL,
    return_to   TEXT   NOT NULL,
    expires_at  BIGINT NOT NULL
);
CREATE TABLE app_cookies (
    id          TEXT  PRIMARY KEY,
    session_id  TEXT  NOT NULL REFERENCES sessions ON DELETE CASCADE,
    app         TEXT  NOT NULL,
    secret_hash BYTEA NOT NULL UNIQUE
);
CREATE TABLE apps (
    name     TEXT PRIMARY KEY,
  project  TEXT NOT NULL REFERENCES projects (slug),
  settings TEXT NOT NULL -- JSON
);
INSERT INTO "apps" VALUES('blog','default','{"name":"blog","url":"http://blog.test","routes":[{"path":"/feed","public":true}]}');
CREATE TABLE audit (
    id         TEXT   PRIMARY KEY,
    time       BIGINT NOT NULL,
    project_id TEXT,
    project    TEXT,
    actor      TEXT,
    actor_id   TEXT,
    key_label  TEXT,
    session_id TEXT,
    acting     TEXT   NOT NULL,
    address    TEXT,
    action     TEXT   NOT NULL,
    target     TEXT,
    outcome    TEXT   NOT NULL,
    detail     TEXT
);
INSERT INTO "audit" VALUES('01a2927a-c13e-7001-8df7-b01fbf4d4a6d',1797753848126,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'role.declare','role:admin','success','* narthex:*');
INSERT INTO "audit" VALUES('01a2927a-c13e-7002-b3fb-bc68f4018ae6',1797753848126,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'role.declare','role:operator','success','*');
INSERT INTO "audit" VALUES('01a2927a-c13e-7003-b919-3250fa88c3e2',1797753848126,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'role.declare','role:viewer','success','*:read');
INSERT INTO "audit" VALUES('01a2927a-c13e-7007-96c3-33ffc696d1ad',1797753848126,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'signing_key.create',NULL,'success','ES256 key 01a2927a-c13e-7006-92cf-79c33f3472ef');
INSERT INTO "audit" VALUES('01a2927a-c13e-700a-98e7-d5c11cae986e',1797753848126,NULL,NULL,'root','01a2927a-c13e-7008-b9f8-21d248061ada',NULL,NULL,'','127.0.0.1','user.register','user:01a2927a-c13e-7008-b9f8-21d248061ada','success','the first user');
INSERT INTO "audit" VALUES('01a2927a-c13e-700c-8e04-a44e36b789ef',1797753848126,NULL,NULL,'root','01a2927a-c13e-7008-b9f8-21d248061ada',NULL,'01a2927a-c13e-700b-9fa9-e81e5a1a3f6d','','127.0.0.1','auth.login','user:01a2927a-c13e-7008-b9f8-21d248061ada','success',NULL);
INSERT INTO "audit" VALUES('01a2927a-c13e-700e-b26b-fc5c4a29d448',1797753848126,NULL,NULL,'root','01a2927a-c13e-7008-b9f8-21d248061ada',NULL,'01a2927a-c13e-700b-9fa9-e81e5a1a3f6d','','127.0.0.1','role.create','role:ada','success','wiki:read');
INSERT INTO "audit" VALUES('01a2927a-c13e-7011-8f18-1cdffb4105bd',1797753848126,NULL,NULL,'root','01a2927a-c13e-7008-b9f8-21d248061ada',NULL,'01a2927a-c13e-700b-9fa9-e81e5a1a3f6d','','127.0.0.1','user.create','user:01a2927a-c13e-700f-b68a-79e8b527ca24','success','ada with ada globally');
INSERT INTO "audit" VALUES('01a2927a-c13e-7013-a992-cd92d343421b',1797753848126,NULL,NULL,'ada','01a2927a-c13e-700f-b68a-79e8b527ca24',NULL,'01a2927a-c13e-7012-9c06-cfcc4013d71d','','127.0.0.1','auth.login','user:01a2927a-c13e-700f-b68a-79e8b527ca24','success',NULL);
INSERT INTO "audit" VALUES('01a2927a-c13e-7015-b8f6-901e1929b34b',1797753848126,NULL,NULL,'root','01a2927a-c13e-7008-b9f8-21d248061ada',NULL,'01a2927a-c13e-700b-9fa9-e81e5a1a3f6d','','127.0.0.1','user.update','user:01a2927a-c13e-700f-b68a-79e8b527ca24','success','email; family_name');
INSERT INTO "audit" VALUES('01a2927a-c13e-7017-a2b8-8ab3beda57a2',1797753848126,NULL,NULL,'root','01a2927a-c13e-7008-b9f8-21d248061ada',NULL,'01a2927a-c13e-700b-9fa9-e81e5a1a3f6d','','127.0.0.1','group.create','group:01a2927a-c13e-7016-8be4-a4e94c1eed83','success','staff');
INSERT INTO "audit" VALUES('01a2927a-c13e-7019-8fdd-5bf58d21a5a3',1797753848126,'01a2927a-c13e-7000-8233-f9a635073c34','default','root','01a2927a-c13e-7008-b9f8-21d248061ada',NULL,'01a2927a-c13e-700b-9fa9-e81e5a1a3f6d','','127.0.0.1','grant.create','group:01a2927a-c13e-7016-8be4-a4e94c1eed83','success','viewer on tag gpu in project default');
INSERT INTO "audit" VALUES('01a2927a-c13e-701a-a8c0-46cfd7a01074',1797753848126,NULL,NULL,'root','01a2927a-c13e-7008-b9f8-21d248061ada',NULL,'01a2927a-c13e-700b-9fa9-e81e5a1a3f6d','','127.0.0.1','group.add_member','user:01a2927a-c13e-700f-b68a-79e8b527ca24','success','group staff (01a2927a-c13e-7016-8be4-a4e94c1eed83)');
INSERT INTO "audit" VALUES('01a2927a-c13e-701b-9873-a560c3822482',1797753848126,'01a2927a-c13e-7000-8233-f9a635073c34','default','root','01a2927a-c13e-7008-b9f8-21d248061ada',NULL,'01a2927a-c13e-700b-9fa9-e81e5a1a3f6d','','127.0.0.1','app.create','app:blog','success','{"name":"blog","url":"http://blog.test","routes":[{"path":"/feed","public":true}]}');
INSERT INTO "audit" VALUES('01a2927a-c13e-701c-8a3f-efb01c819a2e',1797753848126,NULL,NULL,'root','01a2927a-c13e-7008-b9f8-21d248061ada',NULL,'01a2927a-c13e-700b-9fa9-e81e5a1a3f6d','','127.0.0.1','realm.create','realm:corp','success','{"id":"corp","kind":"ldap","server":"ldaps://127.0.0.1:1","user_search_base":"dc=test"}');
INSERT INTO "audit" VALUES('01a2927a-c13e-701e-879b-62d44c1a1467',1797753848126,'01a2927a-c13e-701d-804b-63296e259d83','lab','root','01a2927a-c13e-7008-b9f8-21d248061ada',NULL,'01a2927a-c13e-700b-9fa9-e81e5a1a3f6d','','127.0.0.1','project.create','project:lab','success','closed');
INSERT INTO "audit" VALUES('01a2927a-c13e-7020-b808-74f2925a1eea',1797753848126,'01a2927a-c13e-701d-804b-63296e259d83','lab','root','01a2927a-c13e-7008-b9f8-21d248061ada',NULL,'01a2927a-c13e-700b-9fa9-e81e5a1a3f6d','','127.0.0.1','project.add_key','project:lab','success','main as viewer');
INSERT INTO "audit" VALUES('01a2927a-c13e-7022-9f85-de06e91fa980',1797753848126,NULL,NULL,'ada','01a2927a-c13e-700f-b68a-79e8b527ca24',NULL,'01a2927a-c13e-7021-8379-8ee8885840de','','127.0.0.1','auth.login','user:01a2927a-c13e-700f-b68a-79e8b527ca24','success',NULL);
INSERT INTO "audit" VALUES('01a2927a-c13e-7025-a4f8-ee14f5cfece9',1797753848126,NULL,NULL,'root','01a2927a-c13e-7008-b9f8-21d248061ada',NULL,'01a2927a-c13e-700b-9fa9-e81e5a1a3f6d','','127.0.0.1','client.create','client:01a2927a-c13e-7023-a19e-4272cd5fc0de','success','{"id":"01a2927a-c13e-7023-a19e-4272cd5fc0de","client_id":"tv","name":"tv","source":"api","public":false,"redirect_uris":["https://client.test/callback"],"post_logout_redirect_uris":[],"grant_types":["authorization_code","refresh_token"],"scopes":[],"require":null,"roles":[],"pkce":true,"id_token_algorithm":"ES256","asks_consent":true,"created_at":"2026-12-20T08:04:08.126Z","expires_at":null}');
INSERT INTO "audit" VALUES('01a2927a-c13e-7027-947c-cdac3c5a0701',1797753848126,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'signing_key.create',NULL,'success','ES256 key 01a2927a-c13e-7026-9003-0d03137e01b9');
INSERT INTO "audit" VALUES('01a2927a-c13e-7029-9f2d-52700220b47f',1797753848126,NULL,NULL,'ada','01a2927a-c13e-700f-b68a-79e8b527ca24',NULL,'01a2927a-c13e-7021-8379-8ee8885840de','','127.0.0.1','oauth.authorize','client:01a2927a-c13e-7023-a19e-4272cd5fc0de','success','tv for userinfo: openid offline_access');
INSERT INTO "audit" VALUES('01a2927a-c13e-702b-b819-e6fa9bbb7d71',1797753848126,NULL,NULL,'ada','01a2927a-c13e-700f-b68a-79e8b527ca24',NULL,'01a2927a-c13e-702a-9a3e-9b4a62d4557f','','127.0.0.1','oauth.token','client:01a2927a-c13e-7023-a19e-4272cd5fc0de','success','tv by authorization_code: openid offline_access');
INSERT INTO "audit" VALUES('01a2927a-c13e-702e-a1fd-4514bd6148d5',1797753848126,NULL,NULL,'ada','01a2927a-c13e-700f-b68a-79e8b527ca24',NULL,'01a2927a-c13e-7012-9c06-cfcc4013d71d','','127.0.0.1','token.create','token:01a2927a-c13e-702d-bdae-cb3ded8c53ff','success','test for ada: all:write');
INSERT INTO "audit" VALUES('01a2927a-c13e-7030-9ac3-5552d959b267',1797753848126,NULL,NULL,'root','01a2927a-c13e-7008-b9f8-21d248061ada',NULL,'01a2927a-c13e-700b-9fa9-e81e5a1a3f6d','','127.0.0.1','token.create','token:01a2927a-c13e-702f-bf87-de8c5679a0ca','success','test for root: all:write');
INSERT INTO "audit" VALUES('01a2927a-c13e-7031-a9fd-10619967a189',1797753848126,NULL,NULL,'root','01a2927a-c13e-7008-b9f8-21d248061ada',NULL,'01a2927a-c13e-700b-9fa9-e81e5a1a3f6d','','127.0.0.1','token.revoke','token:01a2927a-c13e-702f-bf87-de8c5679a0ca','success','test of root');
INSERT INTO "audit" VALUES('01a2927a-c13e-7033-a4b2-b034b42d2435',1797753848126,NULL,NULL,'ada','01a2927a-c13e-700f-b68a-79e8b527ca24',NULL,'01a2927a-c13e-7012-9c06-cfcc4013d71d','','127.0.0.1','passkey.add','user:01a2927a-c13e-700f-b68a-79e8b527ca24','success','Laptop');
INSERT INTO "audit" VALUES('01a2927a-c13e-7034-8c61-3192b625b31a',1797753848126,NULL,NULL,'ada','01a2927a-c13e-700f-b68a-79e8b527ca24',NULL,'01a2927a-c13e-7012-9c06-cfcc4013d71d','','127.0.0.1','totp.enroll','user:01a2927a-c13e-700f-b68a-79e8b527ca24','success',NULL);
INSERT INTO "audit" VALUES('01a2927c-20ce-7000-811e-300b93cd62a7',1797753938126,NULL,NULL,'ada','01a2927a-c13e-700f-b68a-79e8b527ca24',NULL,'01a2927a-c13e-7012-9c06-cfcc4013d71d','','127.0.0.1','totp.recovery_codes','user:01a2927a-c13e-700f-b68a-79e8b527ca24','success',NULL);
INSERT INTO "audit" VALUES('01a2927c-20ce-7003-9449-faacc8749d0f',1797753938126,NULL,NULL,'ada','01a2927a-c13e-700f-b68a-79e8b527ca24',NULL,NULL,'','127.0.0.1','token.create','token:01a2927c-20ce-7002-863a-8e443a879435','success','test for ada: wiki:read');
INSERT INTO "audit" VALUES('01a2927c-20ce-7006-b023-e64c9be42071',1797753938126,'01a2927a-c13e-7000-8233-f9a635073c34','default','root','01a2927a-c13e-7008-b9f8-21d248061ada',NULL,'01a2927a-c13e-700b-9fa9-e81e5a1a3f6d','','127.0.0.1','enrollment_token.create','enrollment_token:01a2927c-20ce-7004-ab6c-e9dd04cc5bc9','success','test with viewer globally');
INSERT INTO "audit" VALUES('01a2927c-20ce-7009-bcc0-3c3fed13f69e',1797753938126,'01a2927a-c13e-7000-8233-f9a635073c34','default',NULL,NULL,NULL,NULL,'','127.0.0.1','service.enroll','service:01a2927c-20ce-7007-bc70-78554fdb1dc0','success','worker-1, by the token test');
INSERT INTO "audit" VALUES('01a2927c-20ce-700b-b720-582156ef539c',1797753938126,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'pki.create',NULL,'success','Narthex CA 01a2927c-20ce-700a-ac58-54dd6e609bab');
INSERT INTO "audit" VALUES('01a2927c-20ce-700c-b9f5-f6ca5d853f36',1797753938126,'01a2927a-c13e-7000-8233-f9a635073c34','default','service:01a2927c-20ce-7007-bc70-78554fdb1dc0','01a2927c-20ce-7007-bc70-78554fdb1dc0',NULL,NULL,'','127.0.0.1','service.certify','service:01a2927c-20ce-7007-bc70-78554fdb1dc0','success','serial 66faf7f32f0cdeec176d300d5fe1bd26, until 2026-12-27T08:05:38.000Z');
INSERT INTO "audit" VALUES('01a2927c-20ce-700e-86ca-368c16761375',1797753938126,NULL,NULL,'root','01a2927a-c13e-7008-b9f8-21d248061ada',NULL,'01a2927a-c13e-700b-9fa9-e81e5a1a3f6d','','127.0.0.1','invite.create','invite:01a2927c-20ce-700d-9f04-84250be9a316','success','no grants');
INSERT INTO "audit" VALUES('01a2927c-20ce-700f-9d75-35d9d9576ce2',1797753938126,NULL,NULL,'root','01a2927a-c13e-7008-b9f8-21d248061ada',NULL,'01a2927a-c13e-700b-9fa9-e81e5a1a3f6d','','127.0.0.1','export',NULL,'success',NULL);
CREATE TABLE authorities (
    id          TEXT   PRIMARY KEY,
    cert_pem    TEXT   NOT NULL,
    private_key TEXT   NOT NULL, -- sealed with the master key
    issuing     BIGINT NOT NULL,
    created_at  BIGINT NOT NULL,
    expires_at  BIGINT NOT NULL  -- after a rotation, when the last of its certificates does
);
INSERT INTO "authorities" VALUES('01a2927c-20ce-700a-ac58-54dd6e609bab','-----BEGIN CERTIFICATE-----
MIIBuDCCAV2gAwIBAgIQaqE8EyL46T8gGzPdoJkaqDAKBggqhkjOPQQDAjA6MTgw
NgYDVQQDDC9OYXJ0aGV4IENBIDAxYTI5MjdjLTIwY2UtNzAwYS1hYzU4LTU0ZGQ2
ZTYwOWJhYjAeFw0yNjEyMjAwODAwMzhaFw0zNjEyMTcwODA1MzhaMDoxODA2BgNV
BAMML05hcnRoZXggQ0EgMDFhMjkyN2MtMjBjZS03MDBhLWFjNTgtNTRkZDZlNjA5
YmFiMFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAEPn7sh12yTYDbeCuUg0K71lvN
pCyh6N4boPf6Sn1xEX+zQDXsymEQTGJK/ndichtkHsdcwPGqp7btEeQ207B65aNF
MEMwDgYDVR0PAQH/BAQDAgEGMB0GA1UdDgQWBBSg9VtsA/qLpqn8gLsEX1CVBANG
8TASBgNVHRMBAf8ECDAGAQH/AgEAMAoGCCqGSM49BAMCA0kAMEYCIQC+PFm7Z//P
ioobEBxJAklf7HUcxTORYBvj+WBnogejMwIhANnJ+ct4s7giZdaVyNw4zIJwzD+m
UThO7kJiREuYkx6M
-----END CERTIFICATE-----
','ENC:v2:eb9d195550425fa9a4d0079f6e824739c9ebec1466dcf7d6c7e755b7dd5ca4000b824426f48aff417a443cbc7ac0638d4042165b7987b746ab4b433094b57b95876a6f626b6c9912709617fddc8fe5e1a39975e9a9ff947fe7e0eeb054a0471fb6ac7dbff1c94b62f50997c1c761be9f59fe8d81f8b241611e74092602c82840c8698e1eb8a668c1daf232def34d3aad8d0213e007bfafc5a08ad817d5533c336bec0150b752',1,1797753938126,2113113938000);
CREATE TABLE authorization_codes (
    id           TEXT   PRIMARY KEY,
    secret_hash  BYTEA  NOT NULL UNIQUE,
    session_id   TEXT   NOT NULL REFERENCES sessions ON DELETE CASCADE,
    client_id    TEXT   NOT NULL REFERENCES clients ON DELETE CASCADE,
    audience     TEXT   NOT NULL,
    scope        TEXT   NOT NULL,
    redirect_uri TEXT   NOT NULL,
    challenge    TEXT,
    nonce        TEXT,
    expires_at   BIGINT NOT NULL
);
CREATE TABLE certificates (
    serial       TEXT   PRIMARY KEY,     -- in lower-case hex
    fingerprint  BYTEA  NOT NULL UNIQUE, -- the SHA-256 of its DER
    authority_id TEXT   NOT NULL REFERENCES authorities ON DELETE CASCADE,
    service_id   TEXT   REFERENCES services ON DELETE SET NULL,
    created_at   BIGINT NOT NULL,
    revoked_at   BIGINT,
    expires_at   BIGINT NOT NULL
);
INSERT INTO "certificates" VALUES('66faf7f32f0cdeec176d300d5fe1bd26',X'93BC448AAA3E89145C939A726252D93142CD71852589EFBABB77A12BF4D9114A','01a2927c-20ce-700a-ac58-54dd6e609bab','01a2927c-20ce-7007-bc70-78554fdb1dc0',1797753938126,NULL,1798358738000);
CREATE TABLE change_head (
    seq BIGINT NOT NULL
);
INSERT INTO "change_head" VALUES(13);
CREATE TABLE changes (
    seq        BIGINT PRIMARY KEY,
    subjects   TEXT   NOT NULL,
    expires_at BIGINT NOT NULL
);
INSERT INTO "changes" VALUES(1,'role:admin
role:operator
role:viewer',1797754448126);
INSERT INTO "changes" VALUES(2,'signing_keys',1797754448126);
INSERT INTO "changes" VALUES(3,'role:ada',1797754448126);
INSERT INTO "changes" VALUES(4,'user:01a2927a-c13e-700f-b68a-79e8b527ca24',1797754448126);
INSERT INTO "changes" VALUES(5,'group:01a2927a-c13e-7016-8be4-a4e94c1eed83',1797754448126);
INSERT INTO "changes" VALUES(6,'user:01a2927a-c13e-700f-b68a-79e8b527ca24',1797754448126);
INSERT INTO "changes" VALUES(7,'app:blog',1797754448126);
INSERT INTO "changes" VALUES(8,'project:lab',1797754448126);
INSERT INTO "changes" VALUES(9,'signing_keys',1797754448126);
INSERT INTO "changes" VALUES(10,'user:01a2927a-c13e-7008-b9f8-21d248061ada',1797754448126);
INSERT INTO "changes" VALUES(11,'user:01a2927a-c13e-700f-b68a-79e8b527ca24',1797754448126);
INSERT INTO "changes" VALUES(12,'user:01a2927a-c13e-700f-b68a-79e8b527ca24',1797754448126);
INSERT INTO "changes" VALUES(13,'authorities',1797754538126);
CREATE TABLE clients (
    id                        TEXT   PRIMARY KEY,
    public_id                 TEXT   NOT NULL UNIQUE, -- the protocol's `client_id`
    source                    TEXT   NOT NULL,
    name                      TEXT   NOT NULL,
    secret_hash               BYTEA,
    secret_id                 TEXT   NOT NULL,        -- the `sid` of the tokens that the secret got
    redirect_uris             TEXT   NOT NULL,
    post_logout_redirect_uris TEXT   NOT NULL,
    grant_types               TEXT   NOT NULL,
    ceiling                   TEXT,                   -- its `scopes`
    requirement               TEXT,                   -- its `require`
    pkce                      BIGINT NOT NULL,
    id_token_algorithm        TEXT   NOT NULL,
    asks_consent              BIGINT NOT NULL,
    used                      BIGINT NOT NULL,        -- it has got a token
    stale_at                  BIGINT,                 -- when its document is fetched again
    created_at                BIGINT NOT NULL,
    expires_at                BIGINT                  -- null if an admin made it
);
INSERT INTO "clients" VALUES('01a2927a-c13e-7004-b443-9964405e8e7a','narthex-cli','built_in','The narthex command',NULL,'01a2927a-c13e-7005-b705-e06f9fcf76aa','','','urn:ietf:params:oauth:grant-type:device_code',NULL,NULL,1,'RS256',0,0,NULL,1797753848126,NULL);
INSERT INTO "clients" VALUES('01a2927a-c13e-7023-a19e-4272cd5fc0de','tv','api','tv',X'48591F545A06494ED487C57C0AEC45291F5FF74DF4B1784FE26BDC38E514B140','01a2927a-c13e-7024-b83c-13ae613e7724','https://client.test/callback','','authorization_code
refresh_token',NULL,NULL,1,'ES256',1,0,NULL,1797753848126,NULL);
CREATE TABLE consents (
    id         TEXT   PRIMARY KEY,
    user_id    TEXT   NOT NULL REFERENCES users ON DELETE CASCADE,
    client_id  TEXT   NOT NULL REFERENCES clients ON DELETE CASCADE,
    audience   TEXT   NOT NULL,
    host       TEXT   NOT NULL, -- of the redirect URI; empty for a device
    scope      TEXT   NOT NULL,
    created_at BIGINT NOT NULL,
    UNIQUE (user_id, client_id, audience, host)
);
CREATE TABLE default_roles (
    role TEXT PRIMARY KEY REFERENCES roles ON DELETE CASCADE
);
CREATE TABLE device_codes (
    secret_hash    BYTEA  PRIMARY KEY,
    user_code_hash BYTEA  NOT NULL UNIQUE,
    client_id      TEXT   NOT NULL REFERENCES clients ON DELETE CASCADE,
    session_id     TEXT   REFERENCES sessions ON DELETE CASCADE, -- of the person who approved it
    denied         BIGINT NOT NULL,
    audience       TEXT   NOT NULL,
    scope          TEXT   NOT NULL,
    address        TEXT   NOT NULL,
    network        TEXT   NOT NULL,
    ends_at        BIGINT NOT NULL,
    expires_at     BIGINT NOT NULL  -- later, so that a slow device is told why
);
CREATE TABLE enrollment_tokens (
    id                   TEXT   PRIMARY KEY,
    project              TEXT   REFERENCES projects (slug) ON DELETE CASCADE, -- null: for system services
    name                 TEXT   NOT NULL,
    hash                 TEXT   NOT NULL, -- Argon2id
    allowed_capabilities TEXT,            -- null for any
    allows_guarded       BIGINT NOT NULL, -- its maker could give the capabilities of system services
    uses                 BIGINT NOT NULL,
    max_uses             BIGINT,
    created_at           BIGINT NOT NULL,
    expires_at           BIGINT,
    CONSTRAINT no_more_uses_than_allowed CHECK (uses <= max_uses)
);
INSERT INTO "enrollment_tokens" VALUES('01a2927c-20ce-7004-ab6c-e9dd04cc5bc9','default','test','$argon2id$v=19$m=19456,t=2,p=1$0qnCIl0mXv6jFMyAO3J9QA$TnQ6saksnSCIqmG9YAMDKL3PYx7arknGKodv9/VRQ18',NULL,0,1,NULL,1797753938126,NULL);
CREATE TABLE facts (
    name  TEXT PRIMARY KEY,
    value TEXT NOT NULL
);
INSERT INTO "facts" VALUES('master_key_proof','ENC:v2:10428911b9234039e09ac6a5eb412dd949981291ff0586648da321c9181db49b8fbcdb');
INSERT INTO "facts" VALUES('admin_seen','2026-12-20T08:04:08.126Z');
CREATE TABLE grants (
    id            TEXT PRIMARY KEY,
    user_id       TEXT REFERENCES users ON DELETE CASCADE,
    group_id      TEXT REFERENCES user_groups ON DELETE CASCADE,
    client_id     TEXT REFERENCES clients ON DELETE CASCADE,
    service_id    TEXT REFERENCES services ON DELETE CASCADE,
    invite_id     TEXT REFERENCES invites ON DELETE CASCADE,
    enrollment_id TEXT REFERENCES enrollment_tokens ON DELETE CASCADE,
    role          TEXT NOT NULL REFERENCES roles ON DELETE CASCADE,
    kind          TEXT NOT NULL,
    project       TEXT REFERENCES projects (slug) ON DELETE CASCADE,
    value         TEXT,
    realm         TEXT, -- set if a realm's `role_map` made it
    CONSTRAINT one_holder CHECK (
        CAST(user_id IS NOT NULL AS INTEGER)
        + CAST(group_id IS NOT NULL AS INTEGER)
        + CAST(client_id IS NOT NULL AS INTEGER)
        + CAST(service_id IS NOT NULL AS INTEGER)
        + CAST(invite_id IS NOT NULL AS INTEGER)
        + CAST(enrollment_id IS NOT NULL AS INTEGER) = 1
    ),
    CONSTRAINT only_global_has_no_project CHECK ((kind = 'global') = (project IS NULL))
);
INSERT INTO "grants" VALUES('01a2927a-c13e-7009-8ad9-1b7cc6e9f3c6','01a2927a-c13e-7008-b9f8-21d248061ada',NULL,NULL,NULL,NULL,NULL,'admin','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a2927a-c13e-7010-9b5e-668f8521d5e4','01a2927a-c13e-700f-b68a-79e8b527ca24',NULL,NULL,NULL,NULL,NULL,'ada','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a2927a-c13e-7018-add4-74a4ba813983',NULL,'01a2927a-c13e-7016-8be4-a4e94c1eed83',NULL,NULL,NULL,NULL,'viewer','tag','default','gpu',NULL);
INSERT INTO "grants" VALUES('01a2927c-20ce-7005-8a03-76e02fe05d41',NULL,NULL,NULL,NULL,NULL,'01a2927c-20ce-7004-ab6c-e9dd04cc5bc9','viewer','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a2927c-20ce-7008-84d7-5ce9808bd7f6',NULL,NULL,NULL,'01a2927c-20ce-7007-bc70-78554fdb1dc0',NULL,NULL,'viewer','global',NULL,NULL,NULL);
CREATE TABLE handovers (
    secret_hash BYTEA  PRIMARY KEY,
    value       TEXT   NOT NULL,
    expires_at  BIGINT NOT NULL
);
CREATE TABLE identities (
    realm       TEXT   NOT NULL,
    subject     TEXT   NOT NULL,
    user_id     TEXT   NOT NULL REFERENCES users ON DELETE CASCADE,
    provisioned BIGINT NOT NULL, -- the user was made for it, and not linked to it
    gone_at     BIGINT,          -- when the realm stopped vouching for it
    checked_at  BIGINT NOT NULL,
    PRIMARY KEY (realm, subject),
    UNIQUE (user_id, realm)
);
CREATE TABLE invites (
    id          TEXT   PRIMARY KEY,
    secret_hash BYTEA  NOT NULL UNIQUE,
    user_id     TEXT   REFERENCES users ON DELETE CASCADE, -- its maker is one of these
    key_id      TEXT   REFERENCES access_keys ON DELETE CASCADE,
    client_id   TEXT   REFERENCES clients ON DELETE CASCADE,
    service_id  TEXT   REFERENCES services ON DELETE CASCADE,
    created_at  BIGINT NOT NULL,
    expires_at  BIGINT NOT NULL
);
INSERT INTO "invites" VALUES('01a2927c-20ce-700d-9f04-84250be9a316',X'9DF0D34A96D1BEEED15A891AA7B88B2D6ED4AD1D9D662A9E57B67988342AAB38','01a2927a-c13e-7008-b9f8-21d248061ada',NULL,NULL,NULL,1797753938126,1798358738126);
CREATE TABLE members (
    group_id TEXT NOT NULL REFERENCES user_groups ON DELETE CASCADE,
    user_id  TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
    realm    TEXT, -- set if a realm's `group_map` made it
    PRIMARY KEY (group_id, user_id)
);
INSERT INTO "members" VALUES('01a2927a-c13e-7016-8be4-a4e94c1eed83','01a2927a-c13e-700f-b68a-79e8b527ca24',NULL);
CREATE TABLE migrations (version BIGINT PRIMARY KEY);
INSERT INTO "migrations" VALUES(1);
CREATE TABLE passkeys (
    id            TEXT   PRIMARY KEY,
    user_id       TEXT   NOT NULL REFERENCES users ON DELETE CASCADE,
    name          TEXT   NOT NULL,
    id_hash       BYTEA  NOT NULL UNIQUE, -- of the credential's id
    credential    TEXT   NOT NULL,        -- its public key and its counter, as JSON
    second_factor BIGINT NOT NULL,
    synced        BIGINT NOT NULL,
    created_at    BIGINT NOT NULL,
    last_used_at  BIGINT
);
INSERT INTO "passkeys" VALUES('01a2927a-c13e-7032-8702-34eded618c62','01a2927a-c13e-700f-b68a-79e8b527ca24','Laptop',X'FE9EFEE6D35BE223A1A91CF2103150CA306FF5FBE42E903779D36EB4DD9EB6D1','{"cred_id":"fJsTBn-Y21XA1OyKLSjNmg","cred":{"type_":"ES256","key":{"EC_EC2":{"curve":"SECP256R1","x":"fJsTBn-Y21XA1OyKLSjNmiSfDOKedhfXiKIyBYKAwuk","y":"eCLU6b1MdxzSbcic2qFCIOJZ6Y54_gGFMGt6Evzu9c8"}}},"counter":0,"transports":null,"user_verified":true,"backup_eligible":true,"backup_state":true,"registration_policy":"required","extensions":{"cred_protect":"Ignored","hmac_create_secret":"NotRequested","appid":"NotRequested","cred_props":"Ignored"},"attestation":{"data":"None","metadata":"None"},"attestation_format":"none"}',0,1,1797753848126,NULL);
CREATE TABLE projects (
    id          TEXT   PRIMARY KEY,
    slug        TEXT   NOT NULL UNIQUE,
    description TEXT,
    open        BIGINT NOT NULL,
    created_at  BIGINT NOT NULL
);
INSERT INTO "projects" VALUES('01a2927a-c13e-7000-8233-f9a635073c34','default',NULL,0,1797753848126);
INSERT INTO "projects" VALUES('01a2927a-c13e-701d-804b-63296e259d83','lab',NULL,0,1797753848126);
CREATE TABLE realms (
    id       TEXT PRIMARY KEY,
    settings TEXT -- JSON, sealed with the master key
);
INSERT INTO "realms" VALUES('corp','ENC:v2:08ea37d66fafbf143ced9fbef6273e8dd3e843c5ac929fcd3424020a15b7b7fbea683bf043cf7344acb27e129185d670bc5d969f76d090453b2bb0c96a2a33e522540e17db3fc70c340d0dff328f75b729f4d620baab30ea44bf7f6c226346358059e5c779ffe5be4fcf05397bd02794939af5');
CREATE TABLE recovery_codes (
    user_id   TEXT  NOT NULL REFERENCES users ON DELETE CASCADE,
    code_hash BYTEA NOT NULL,
    PRIMARY KEY (user_id, code_hash)
);
INSERT INTO "recovery_codes" VALUES('01a2927a-c13e-700f-b68a-79e8b527ca24',X'B284CBA0812EFD0C59E30D5532BBAA8A21357F43B622E813747E9D6F90E89F2C');
INSERT INTO "recovery_codes" VALUES('01a2927a-c13e-700f-b68a-79e8b527ca24',X'A371D166C5995D63E6736FAF2B2710287AD3C318657DFC55CCED7A622ABA2B4C');
INSERT INTO "recovery_codes" VALUES('01a2927a-c13e-700f-b68a-79e8b527ca24',X'BF8C896E236BA884FFF267A4F0AFBB049545C11B4BCEA22ADEC09A6FBB7F784B');
INSERT INTO "recovery_codes" VALUES('01a2927a-c13e-700f-b68a-79e8b527ca24',X'810622BD4B912554E5791A03BA3AB2262B38710F9597C30C5E64ACD5AA3655F4');
INSERT INTO "recovery_codes" VALUES('01a2927a-c13e-700f-b68a-79e8b527ca24',X'6FEAF8BE7BB42F2591EAD664DDD4BCD672A6C2E55CF2A978D0C8C9E053726075');
INSERT INTO "recovery_codes" VALUES('01a2927a-c13e-700f-b68a-79e8b527ca24',X'00BEE9139FEDDC5838A0C416EE793237A521DD0801E98D5A2DC797E1F63ADCC0');
INSERT INTO "recovery_codes" VALUES('01a2927a-c13e-700f-b68a-79e8b527ca24',X'1AA51A316982423D14DDF15406AAF11F7096B1423DCC01294FB0F6BD76CC1CC1');
INSERT INTO "recovery_codes" VALUES('01a2927a-c13e-700f-b68a-79e8b527ca24',X'BEE0404A55AE37297A43731F814DF21F8605B8E4C6AB14477512A0125AC97E80');
INSERT INTO "recovery_codes" VALUES('01a2927a-c13e-700f-b68a-79e8b527ca24',X'34078D43BD3F62429ECFC2134FE2ECA7347028C47118638AF74F3E36C9F67469');
INSERT INTO "recovery_codes" VALUES('01a2927a-c13e-700f-b68a-79e8b527ca24',X'07E9AB45516C11A0A8E38A75CE3E65AAEDF8ECD01916A273094E0420E749ADE8');
CREATE TABLE revoked_tokens (
    jti        TEXT   PRIMARY KEY,
    expires_at BIGINT NOT NULL
);
CREATE TABLE roles (
    name        TEXT   PRIMARY KEY,
    permissions TEXT   NOT NULL,
    read_only   BIGINT NOT NULL
);
INSERT INTO "roles" VALUES('admin','*
narthex:*',1);
INSERT INTO "roles" VALUES('operator','*',1);
INSERT INTO "roles" VALUES('viewer','*:read',1);
INSERT INTO "roles" VALUES('ada','wiki:read',0);
CREATE TABLE services (
    id              TEXT   PRIMARY KEY,
    project         TEXT   REFERENCES projects (slug) ON DELETE CASCADE, -- null for a system service
    hostname        TEXT   NOT NULL,
    name            TEXT   NOT NULL,
    capabilities    TEXT   NOT NULL,
    status          TEXT   NOT NULL,
    ping_interval   BIGINT NOT NULL, -- in seconds
    secret_hash     BYTEA  UNIQUE,   -- until it first uses a certificate
    address         TEXT   NOT NULL,
    network         TEXT   NOT NULL,
    created_at      BIGINT NOT NULL,
    last_seen_at    BIGINT,
    certified_until BIGINT,
    expires_at      BIGINT           -- null once it is approved
);
INSERT INTO "services" VALUES('01a2927c-20ce-7007-bc70-78554fdb1dc0','default','worker-1','worker-1','','approved',30,X'247DA426DA4B0E54F6DE9FCACD34155E83E6349C1C357E84E91AB9BA574E0516','127.0.0.1','127.0.0.0',1797753938126,NULL,1798358738000,NULL);
CREATE TABLE sessions (
    id            TEXT   PRIMARY KEY,
    kind          TEXT   NOT NULL,
    user_id       TEXT   REFERENCES users ON DELETE CASCADE,
    key_id        TEXT   REFERENCES access_keys ON DELETE CASCADE,
    service_id    TEXT   REFERENCES services ON DELETE CASCADE,
    token_id      TEXT   REFERENCES api_tokens ON DELETE CASCADE,
    parent_id     TEXT   REFERENCES sessions ON DELETE CASCADE DEFERRABLE,
    extender_id   TEXT   REFERENCES users ON DELETE CASCADE,   -- the service account that acts in it
    client_id     TEXT   REFERENCES clients ON DELETE CASCADE, -- beside a user: who has its tokens
    audience      TEXT,            -- these three are for what a user gave to a client
    oauth_scope   TEXT,
    code_hash     BYTEA  UNIQUE,   -- of the authorization code, whose second use ends the session
    auth_method   TEXT   NOT NULL,
    realm         TEXT   NOT NULL,
    amr           TEXT   NOT NULL,
    auth_time     BIGINT,          -- when the person last showed credentials, if that is known
    scopes        TEXT   NOT NULL,
    acting        TEXT   NOT NULL,
    secret_hash   BYTEA  UNIQUE,   -- of the bearer, the cookie, or the refresh tokens' family
    refresh_hash  BYTEA,           -- of the current refresh token
    refresh_salt  BYTEA,           -- derives the current refresh token from the one before
    refreshed_at  BIGINT,
    claimed_by    BYTEA,           -- the one request that a one-time token still answers to
    address       TEXT   NOT NULL,
    user_agent    TEXT,
    created_at    BIGINT NOT NULL,
    last_used_at  BIGINT NOT NULL,
    expires_at    BIGINT NOT NULL,
    ends_at       BIGINT,          -- no refresh moves `expires_at` past this
    CONSTRAINT one_holder CHECK (
        CAST(user_id IS NOT NULL AS INTEGER)
        + CAST(key_id IS NOT NULL AS INTEGER)
        + CAST(service_id IS NOT NULL AS INTEGER)
        + CAST(client_id IS NOT NULL AND audience IS NULL AS INTEGER) = 1
    ),
    CONSTRAINT a_delegation_is_whole CHECK (
        audience IS NULL OR (client_id IS NOT NULL AND oauth_scope IS NOT NULL)
    ),
    CONSTRAINT external_sign_in_names_its_realm CHECK (
        auth_method NOT IN ('ldap', 'oidc', 'saml') OR realm NOT IN ('', 'local')
    )
);
INSERT INTO "sessions" VALUES('01a2927a-c13e-700b-9fa9-e81e5a1a3f6d','refreshing','01a2927a-c13e-7008-b9f8-21d248061ada',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1797753848126,'all:write','',X'7D89A78D576B1643B17CA48886380B6F1D1F655A556EC500C55C69A1D8CBB1C0',X'1E4B70561B336D2A6916AC6599E6FCD78EA8CE0E61F4990BC315BD8145902519',NULL,NULL,NULL,'127.0.0.1',NULL,1797753848126,1797753938126,1798358648126,NULL);
INSERT INTO "sessions" VALUES('01a2927a-c13e-7012-9c06-cfcc4013d71d','refreshing','01a2927a-c13e-700f-b68a-79e8b527ca24',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd
pop
mfa',1797753848126,'all:write','',X'4763168A241659F77DD22EED8946EAA17578B278929E1B9C2512D88FD9E98FC0',X'A4369B6F1B88854493320F9AD439298AC34EFAAD5761E707EC24AAE0B1E07173',X'4859DBBC4F1C063C2999ACF41782DD61D2ABAB1FC5C57204AFEFFE7C71429B5C',1797753938126,NULL,'127.0.0.1',NULL,1797753848126,1797753938126,1798358738126,NULL);
INSERT INTO "sessions" VALUES('01a2927a-c13e-7021-8379-8ee8885840de','page','01a2927a-c13e-700f-b68a-79e8b527ca24',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1797753848126,'all:write','',X'B99C8EC0A236FEAF59931CCE55EFB62ABC6FDA3D5B4214319018BF83B60F4602',NULL,NULL,NULL,NULL,'127.0.0.1',NULL,1797753848126,1797753938126,1798358648126,NULL);
INSERT INTO "sessions" VALUES('01a2927a-c13e-702a-9a3e-9b4a62d4557f','refreshing','01a2927a-c13e-700f-b68a-79e8b527ca24',NULL,NULL,NULL,NULL,NULL,'01a2927a-c13e-7023-a19e-4272cd5fc0de','userinfo','openid offline_access',X'B892F86FC2EC198D2FD44B20AC02EBE23DFD5E6752487664FDF04D80AC0C0269','password','local','pwd',1797753848126,'','',X'D0E2298334D66BE30114A1CF2B79EA385D635166726523840FF1D14B5226191C',X'0E336371D4BFC5949DEF3CC2EEB96C17392344936C14F249D44ADF15E0C0FB7E',NULL,NULL,NULL,'127.0.0.1',NULL,1797753848126,1797753848126,1798358648126,NULL);
CREATE TABLE signing_keys (
    id          TEXT   PRIMARY KEY,
    purpose     TEXT   NOT NULL, -- access tokens or ID tokens
    algorithm   TEXT   NOT NULL,
    private_key TEXT   NOT NULL, -- sealed with the master key
    access_ttl  BIGINT NOT NULL, -- the longest that any node has used with this key
    created_at  BIGINT NOT NULL,
    expires_at  BIGINT           -- null for a key that signs
);
INSERT INTO "signing_keys" VALUES('01a2927a-c13e-7006-92cf-79c33f3472ef','access','ES256','ENC:v2:0ac96b0ce53e46f4f431867dcc9b91607c6fcc35e24b9be0f8dd2a642a813c73d6c20859437fb1938c024aa22066b01de88a5fce0c8326a14bc48b9ef1b4532412fd29862c076b8109fc5c29b8a79508fffa881d079076fba660304e1d9b44c232b0a975fb3ef649da326d58946d5ca255c497acec49f139a8df09cccff92a15333a6bb6a7e4c3e8f8be3dbdbee745b017a34419b490759ea07dc1f91e63a9568076f75d0716',900000,1797753848126,NULL);
INSERT INTO "signing_keys" VALUES('01a2927a-c13e-7026-9003-0d03137e01b9','id_token','ES256','ENC:v2:3fa17cc9720977fcb8458da58bfc5c781495b480cbb5892f7c103eda3544909b3464993d83ef7908027cfe723dc5af71969f30bc3421dced4573b95800b8c5530e88a859ae1eed4cf7067039b99eb22a8f96f29e34dea4e195646959bea3c7a320da9672dfd72b7d16879302c9b2761d9c2e733c8100270b90ed8d6fa3be6538b09eeca2183502575be85aa801be54d18ee3956162e51dfb4b060efe9d73eab91180ca76e033',900000,1797753848126,NULL);
CREATE TABLE spent_evidence (
    digest     BYTEA  PRIMARY KEY,
    expires_at BIGINT NOT NULL
);
INSERT INTO "spent_evidence" VALUES(X'A199D664A667C6517C564656F7141D625A337CF01B5063780258B365AE88D1BC',1797755648126);
CREATE TABLE throttle_failures (
    id         TEXT   PRIMARY KEY,
    counter    TEXT   NOT NULL,
    expires_at BIGINT NOT NULL
);
CREATE TABLE throttle_known_pairs (
    counter    TEXT   PRIMARY KEY,
    expires_at BIGINT NOT NULL
);
INSERT INTO "throttle_known_pairs" VALUES('4813494d137e1631bba301d5acab6e7bb7aa74ce1185d456565ef51d737677b2 127.0.0.1',1805529848126);
INSERT INTO "throttle_known_pairs" VALUES('fdee430d40bd57deeac186cd9790033d0f06f909a8806e7ce6e717ab7c7d5029 127.0.0.1',1805529848126);
CREATE TABLE throttle_locks (
    counter      TEXT   PRIMARY KEY,
    level        BIGINT NOT NULL,
    locked_until BIGINT NOT NULL,
    expires_at   BIGINT NOT NULL -- when the level is forgotten
);
CREATE TABLE user_groups (
    id          TEXT   PRIMARY KEY,
    name        TEXT   NOT NULL,
    name_folded TEXT   NOT NULL UNIQUE,
    description TEXT,
    created_at  BIGINT NOT NULL
);
INSERT INTO "user_groups" VALUES('01a2927a-c13e-7016-8be4-a4e94c1eed83','staff','staff',NULL,1797753848126);
CREATE TABLE users (
    id              TEXT   PRIMARY KEY,
    username        TEXT   NOT NULL,
    username_folded TEXT   NOT NULL UNIQUE,
    email           TEXT,
    email_folded    TEXT   UNIQUE,
    email_verified  BIGINT NOT NULL,
    given_name      TEXT,
    family_name     TEXT,
    org_id          TEXT,
    kind            TEXT   NOT NULL,
    active          BIGINT NOT NULL,
    terms_accepted  BIGINT NOT NULL,
    password_hash   TEXT,            -- Argon2id; until the first sign-in, whatever was imported
    totp_secret     TEXT,            -- sealed with the master key
    totp_step       BIGINT,          -- of the latest code that was accepted
    created_at      BIGINT NOT NULL,
    CONSTRAINT only_a_person_has_a_password CHECK (kind = 'person' OR password_hash IS NULL)
);
INSERT INTO "users" VALUES('01a2927a-c13e-7008-b9f8-21d248061ada','root','root',NULL,NULL,0,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$u862wCG5uheM1qBgxa3Qmg$MawaBIAfLz6Ka0lBxsJ4HIqPCJ0NjZn7aR/xHiPAKWg',NULL,NULL,1797753848126);
INSERT INTO "users" VALUES('01a2927a-c13e-700f-b68a-79e8b527ca24','ada','ada','ada@example.com','ada@example.com',1,NULL,'O''Brien "Ö" \',NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$VY+FxfpLdk+pBnZp7Udjvg$UHmNaQkaZkBnMsiQHz8UBXXTlXs/kWckMemqZvZOlr8','ENC:v2:fdb91f71548a21c263ca257d3925cf6adf6850baf2be1430b76837b98813b04c41a535653f8a6d0cdb2c394848b844d6',59925128,1797753848126);
CREATE INDEX changes_by_expiry ON changes (expires_at);
CREATE INDEX identities_by_check ON identities (realm, checked_at);
CREATE INDEX spent_evidence_by_expiry ON spent_evidence (expires_at);
CREATE INDEX passkeys_by_user ON passkeys (user_id, id);
CREATE INDEX clients_by_use ON clients (used, expires_at);
CREATE INDEX clients_by_expiry ON clients (expires_at) WHERE expires_at IS NOT NULL;
CREATE INDEX services_by_project ON services (project, id);
CREATE INDEX services_by_status ON services (status, id);
CREATE INDEX services_by_expiry ON services (expires_at) WHERE expires_at IS NOT NULL;
CREATE INDEX certificates_by_service ON certificates (service_id, created_at);
CREATE INDEX certificates_by_authority ON certificates (authority_id, revoked_at);
CREATE INDEX certificates_by_expiry ON certificates (expires_at);
CREATE INDEX invites_by_user ON invites (user_id);
CREATE INDEX account_links_by_owner ON account_links (owner_id);
CREATE INDEX account_links_by_maker ON account_links (user_id);
CREATE INDEX members_by_user ON members (user_id);
CREATE INDEX grants_by_user ON grants (user_id, role, kind, value) WHERE user_id IS NOT NULL;
CREATE INDEX grants_by_group ON grants (group_id, role, kind, value) WHERE group_id IS NOT NULL;
CREATE INDEX grants_by_invite ON grants (invite_id) WHERE invite_id IS NOT NULL;
CREATE INDEX grants_by_client ON grants (client_id) WHERE client_id IS NOT NULL;
CREATE INDEX grants_by_service ON grants (service_id) WHERE service_id IS NOT NULL;
CREATE INDEX grants_by_enrollment ON grants (enrollment_id) WHERE enrollment_id IS NOT NULL;
CREATE INDEX grants_by_role ON grants (role, kind);
CREATE INDEX grants_by_project ON grants (project, id) WHERE project IS NOT NULL;
CREATE INDEX api_tokens_by_user ON api_tokens (user_id, id);
CREATE INDEX api_tokens_by_parent ON api_tokens (parent_id) WHERE parent_id IS NOT NULL;
CREATE INDEX api_tokens_by_expiry ON api_tokens (expires_at);
CREATE INDEX sessions_by_user ON sessions (user_id, id);
CREATE INDEX sessions_by_key ON sessions (key_id) WHERE key_id IS NOT NULL;
CREATE INDEX sessions_by_service ON sessions (service_id) WHERE service_id IS NOT NULL;
CREATE INDEX sessions_by_token ON sessions (token_id) WHERE token_id IS NOT NULL;
CREATE INDEX sessions_by_parent ON sessions (parent_id) WHERE parent_id IS NOT NULL;
CREATE INDEX sessions_by_extender ON sessions (extender_id) WHERE extender_id IS NOT NULL;
CREATE INDEX sessions_by_client ON sessions (client_id) WHERE client_id IS NOT NULL;
CREATE INDEX sessions_by_expiry ON sessions (expires_at);
CREATE INDEX app_codes_by_session ON app_codes (session_id, app, id);
CREATE INDEX app_cookies_by_session ON app_cookies (session_id, app, id);
CREATE INDEX authorization_codes_by_session ON authorization_codes (session_id, id);
CREATE INDEX authorization_codes_by_client ON authorization_codes (client_id);
CREATE INDEX device_codes_by_session ON device_codes (session_id) WHERE session_id IS NOT NULL;
CREATE INDEX device_codes_by_expiry ON device_codes (expires_at);
CREATE INDEX device_codes_by_client ON device_codes (client_id);
CREATE INDEX consents_by_client ON consents (client_id);
CREATE INDEX revoked_tokens_by_expiry ON revoked_tokens (expires_at);
CREATE INDEX throttle_failures_by_counter ON throttle_failures (counter, expires_at);
CREATE INDEX throttle_failures_by_expiry ON throttle_failures (expires_at);
CREATE INDEX throttle_locks_by_expiry ON throttle_locks (expires_at);
CREATE INDEX throttle_known_pairs_by_expiry ON throttle_known_pairs (expires_at);
CREATE INDEX audit_by_time ON audit (time);
CREATE INDEX audit_by_action ON audit (action, time, outcome);
CREATE INDEX audit_by_project ON audit (project_id, id) WHERE project_id IS NOT NULL;
CREATE INDEX audit_by_actor ON audit (actor, id);
CREATE INDEX audit_by_actor_id ON audit (actor_id, id);
CREATE INDEX audit_by_target ON audit (target, id) WHERE target IS NOT NULL;
CREATE INDEX audit_of_refusals ON audit (id) WHERE outcome <> 'success';
COMMIT;
