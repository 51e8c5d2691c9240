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
INSERT INTO "access_keys" VALUES('01a296d5-bfc3-7022-a8b5-d249a41ebcca','project','lab','main','viewer','$argon2id$v=19$m=19456,t=2,p=1$k+dj1P0QpQEqTXIvAhaPzQ$RjepYp3MH+MUYVTTaC31vKZCSi8fet6VT47erbsUshI',1797826920387);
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
INSERT INTO "api_tokens" VALUES('01a296d5-bfc3-7036-be5d-24cb41e589eb','01a296d5-bfc3-700f-80eb-93190af3e125',NULL,'test','all:write',X'618A6C3A5E26848B1E5AF95D0EA96FB3E76D8EFD5A15191865F80123B61379DF',1797826920387,1797827010387,1805602920387);
INSERT INTO "api_tokens" VALUES('01a296d7-1f53-7002-a05e-7cc75b4af704','01a296d5-bfc3-700f-80eb-93190af3e125','01a296d5-bfc3-7036-be5d-24cb41e589eb','test','wiki:read',X'1FAAAE0A1196272992BB4B7BAE078DD9338EEA5C49EA3F8FA08AEB342FB460A5',1797827010387,NULL,1805602920387);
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
INSERT INTO "audit" VALUES('01a296d5-bfc3-7001-9d7d-4303670f2fbf',1797826920387,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'role.declare','role:admin','success','* narthex:*');
INSERT INTO "audit" VALUES('01a296d5-bfc3-7002-b7b4-09d06c2a6923',1797826920387,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'role.declare','role:operator','success','*');
INSERT INTO "audit" VALUES('01a296d5-bfc3-7003-8c01-c8d3bff940f8',1797826920387,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'role.declare','role:viewer','success','*:read');
INSERT INTO "audit" VALUES('01a296d5-bfc3-7007-a428-ca07056e5398',1797826920387,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'signing_key.create',NULL,'success','ES256 key 01a296d5-bfc3-7006-9be0-7e5253c6f8b2');
INSERT INTO "audit" VALUES('01a296d5-bfc3-700a-8e5e-17c41f4965f0',1797826920387,NULL,NULL,'root','01a296d5-bfc3-7008-b031-a9f1a790c232',NULL,NULL,'','127.0.0.1','user.register','user:01a296d5-bfc3-7008-b031-a9f1a790c232','success','the first user');
INSERT INTO "audit" VALUES('01a296d5-bfc3-700c-8fe3-155efb56a861',1797826920387,NULL,NULL,'root','01a296d5-bfc3-7008-b031-a9f1a790c232',NULL,'01a296d5-bfc3-700b-91fe-d267b1a76890','','127.0.0.1','auth.login','user:01a296d5-bfc3-7008-b031-a9f1a790c232','success',NULL);
INSERT INTO "audit" VALUES('01a296d5-bfc3-700e-a612-e9a01091b21d',1797826920387,NULL,NULL,'root','01a296d5-bfc3-7008-b031-a9f1a790c232',NULL,'01a296d5-bfc3-700b-91fe-d267b1a76890','','127.0.0.1','role.create','role:ada','success','wiki:read');
INSERT INTO "audit" VALUES('01a296d5-bfc3-7011-a67e-422f1d5501e6',1797826920387,NULL,NULL,'root','01a296d5-bfc3-7008-b031-a9f1a790c232',NULL,'01a296d5-bfc3-700b-91fe-d267b1a76890','','127.0.0.1','user.create','user:01a296d5-bfc3-700f-80eb-93190af3e125','success','ada with ada globally');
INSERT INTO "audit" VALUES('01a296d5-bfc3-7013-b55a-ae31deab288a',1797826920387,NULL,NULL,'ada','01a296d5-bfc3-700f-80eb-93190af3e125',NULL,'01a296d5-bfc3-7012-b997-e208a8866bf0','','127.0.0.1','auth.login','user:01a296d5-bfc3-700f-80eb-93190af3e125','success',NULL);
INSERT INTO "audit" VALUES('01a296d5-bfc3-7015-8a88-3d06b51e33af',1797826920387,NULL,NULL,'root','01a296d5-bfc3-7008-b031-a9f1a790c232',NULL,'01a296d5-bfc3-700b-91fe-d267b1a76890','','127.0.0.1','user.update','user:01a296d5-bfc3-700f-80eb-93190af3e125','success','email; family_name');
INSERT INTO "audit" VALUES('01a296d5-bfc3-7017-bce5-471402d215e4',1797826920387,NULL,NULL,'root','01a296d5-bfc3-7008-b031-a9f1a790c232',NULL,'01a296d5-bfc3-700b-91fe-d267b1a76890','','127.0.0.1','group.create','group:01a296d5-bfc3-7016-b864-d1c985b6adbe','success','staff');
INSERT INTO "audit" VALUES('01a296d5-bfc3-7019-976d-326b78a0cb89',1797826920387,'01a296d5-bfc3-7000-8460-8a0a36c0d78e','default','root','01a296d5-bfc3-7008-b031-a9f1a790c232',NULL,'01a296d5-bfc3-700b-91fe-d267b1a76890','','127.0.0.1','grant.create','group:01a296d5-bfc3-7016-b864-d1c985b6adbe','success','viewer on tag gpu in project default');
INSERT INTO "audit" VALUES('01a296d5-bfc3-701a-a179-d87e1af5e5c2',1797826920387,NULL,NULL,'root','01a296d5-bfc3-7008-b031-a9f1a790c232',NULL,'01a296d5-bfc3-700b-91fe-d267b1a76890','','127.0.0.1','group.add_member','user:01a296d5-bfc3-700f-80eb-93190af3e125','success','group staff (01a296d5-bfc3-7016-b864-d1c985b6adbe)');
INSERT INTO "audit" VALUES('01a296d5-bfc3-701b-a7f4-f5d54050d8f5',1797826920387,'01a296d5-bfc3-7000-8460-8a0a36c0d78e','default','root','01a296d5-bfc3-7008-b031-a9f1a790c232',NULL,'01a296d5-bfc3-700b-91fe-d267b1a76890','','127.0.0.1','app.create','app:blog','success','{"name":"blog","url":"http://blog.test","routes":[{"path":"/feed","public":true}]}');
INSERT INTO "audit" VALUES('01a296d5-bfc3-701c-a86e-60f00c5a9f7a',1797826920387,NULL,NULL,'root','01a296d5-bfc3-7008-b031-a9f1a790c232',NULL,'01a296d5-bfc3-700b-91fe-d267b1a76890','','127.0.0.1','realm.create','realm:corp','success','{"id":"corp","kind":"ldap","server":"ldaps://127.0.0.1:1","user_search_base":"dc=test"}');
INSERT INTO "audit" VALUES('01a296d5-bfc3-701d-9556-70646d6c2b38',1797826920387,NULL,NULL,'root','01a296d5-bfc3-7008-b031-a9f1a790c232',NULL,'01a296d5-bfc3-700b-91fe-d267b1a76890','','127.0.0.1','user.import','user:01a296d5-bfc3-700f-80eb-93190af3e125','success','ada, 7 of corp');
INSERT INTO "audit" VALUES('01a296d5-bfc3-701e-b2ab-cefcebf5b0ae',1797826920387,NULL,NULL,'root','01a296d5-bfc3-7008-b031-a9f1a790c232',NULL,'01a296d5-bfc3-700b-91fe-d267b1a76890','','127.0.0.1','import',NULL,'success','{"users":{"created":0,"updated":1,"unchanged":0},"groups":{"created":0,"updated":0,"unchanged":0},"roles":{"created":0,"updated":0,"unchanged":0},"projects":{"created":0,"updated":0,"unchanged":0},"grants":{"created":0,"updated":0,"unchanged":0}}');
INSERT INTO "audit" VALUES('01a296d5-bfc3-701f-9d45-cd436ebaa244',1797826920387,NULL,NULL,'root','01a296d5-bfc3-7008-b031-a9f1a790c232',NULL,'01a296d5-bfc3-700b-91fe-d267b1a76890','','127.0.0.1','settings.update',NULL,'success','{"default_roles":["viewer"]}');
INSERT INTO "audit" VALUES('01a296d5-bfc3-7021-b311-3b2a84dd68ae',1797826920387,'01a296d5-bfc3-7020-86b1-99edfac34dc8','lab','root','01a296d5-bfc3-7008-b031-a9f1a790c232',NULL,'01a296d5-bfc3-700b-91fe-d267b1a76890','','127.0.0.1','project.create','project:lab','success','closed');
INSERT INTO "audit" VALUES('01a296d5-bfc3-7023-a38a-0bf0fe4b771c',1797826920387,'01a296d5-bfc3-7020-86b1-99edfac34dc8','lab','root','01a296d5-bfc3-7008-b031-a9f1a790c232',NULL,'01a296d5-bfc3-700b-91fe-d267b1a76890','','127.0.0.1','project.add_key','project:lab','success','main as viewer');
INSERT INTO "audit" VALUES('01a296d5-bfc3-7025-bed2-abdd5357a659',1797826920387,NULL,NULL,'ada','01a296d5-bfc3-700f-80eb-93190af3e125',NULL,'01a296d5-bfc3-7024-8588-b96c3d79cb9a','','127.0.0.1','auth.login','user:01a296d5-bfc3-700f-80eb-93190af3e125','success',NULL);
INSERT INTO "audit" VALUES('01a296d5-bfc3-7028-ae7b-932faefdb014',1797826920387,NULL,NULL,'root','01a296d5-bfc3-7008-b031-a9f1a790c232',NULL,'01a296d5-bfc3-700b-91fe-d267b1a76890','','127.0.0.1','client.create','client:01a296d5-bfc3-7026-b26d-9db70dae208e','success','{"id":"01a296d5-bfc3-7026-b26d-9db70dae208e","client_id":"tv","name":"tv","source":"api","public":false,"redirect_uris":["https://client.test/callback"],"post_logout_redirect_uris":[],"grant_types":["authorization_code","refresh_token"],"scopes":[],"require":null,"roles":[],"pkce":true,"id_token_algorithm":"ES256","asks_consent":true,"created_at":"2026-12-21T04:22:00.387Z","expires_at":null}');
INSERT INTO "audit" VALUES('01a296d5-bfc3-702a-8362-49c4f927c015',1797826920387,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'signing_key.create',NULL,'success','ES256 key 01a296d5-bfc3-7029-9e55-7376921c1127');
INSERT INTO "audit" VALUES('01a296d5-bfc3-702c-8fc7-d08fa5168d2d',1797826920387,NULL,NULL,'ada','01a296d5-bfc3-700f-80eb-93190af3e125',NULL,'01a296d5-bfc3-7024-8588-b96c3d79cb9a','','127.0.0.1','oauth.authorize','client:01a296d5-bfc3-7026-b26d-9db70dae208e','success','tv for userinfo: openid offline_access');
INSERT INTO "audit" VALUES('01a296d5-bfc3-702e-8f9b-5d667b3a117c',1797826920387,NULL,NULL,'ada','01a296d5-bfc3-700f-80eb-93190af3e125',NULL,'01a296d5-bfc3-702d-9913-dbbc09d49559','','127.0.0.1','oauth.token','client:01a296d5-bfc3-7026-b26d-9db70dae208e','success','tv by authorization_code: openid offline_access');
INSERT INTO "audit" VALUES('01a296d5-bfc3-7032-98b3-ba9d4a32ffc0',1797826920387,NULL,NULL,'ada','01a296d5-bfc3-700f-80eb-93190af3e125',NULL,'01a296d5-bfc3-7024-8588-b96c3d79cb9a','','127.0.0.1','oauth.authorize','client:01a296d5-bfc3-7026-b26d-9db70dae208e','success','tv for app:wiki: wiki:read');
INSERT INTO "audit" VALUES('01a296d5-bfc3-7034-b757-52ab85119512',1797826920387,NULL,NULL,'ada','01a296d5-bfc3-700f-80eb-93190af3e125',NULL,'01a296d5-bfc3-7033-8c48-50c09bc42851','','127.0.0.1','oauth.token','client:01a296d5-bfc3-7026-b26d-9db70dae208e','success','tv by authorization_code: wiki:read');
INSERT INTO "audit" VALUES('01a296d5-bfc3-7037-bffb-33a73ed38b4e',1797826920387,NULL,NULL,'ada','01a296d5-bfc3-700f-80eb-93190af3e125',NULL,'01a296d5-bfc3-7012-b997-e208a8866bf0','','127.0.0.1','token.create','token:01a296d5-bfc3-7036-be5d-24cb41e589eb','success','test for ada: all:write');
INSERT INTO "audit" VALUES('01a296d5-bfc3-7039-801f-ef09e9ce3cad',1797826920387,NULL,NULL,'root','01a296d5-bfc3-7008-b031-a9f1a790c232',NULL,'01a296d5-bfc3-700b-91fe-d267b1a76890','','127.0.0.1','token.create','token:01a296d5-bfc3-7038-9383-5a758c33bd0c','success','test for root: all:write');
INSERT INTO "audit" VALUES('01a296d5-bfc3-703a-a3b7-504e5f3edbd4',1797826920387,NULL,NULL,'root','01a296d5-bfc3-7008-b031-a9f1a790c232',NULL,'01a296d5-bfc3-700b-91fe-d267b1a76890','','127.0.0.1','token.revoke','token:01a296d5-bfc3-7038-9383-5a758c33bd0c','success','test of root');
INSERT INTO "audit" VALUES('01a296d5-bfc3-703c-8471-f117f203c7ab',1797826920387,NULL,NULL,'ada','01a296d5-bfc3-700f-80eb-93190af3e125',NULL,'01a296d5-bfc3-7012-b997-e208a8866bf0','','127.0.0.1','passkey.add','user:01a296d5-bfc3-700f-80eb-93190af3e125','success','Laptop');
INSERT INTO "audit" VALUES('01a296d5-bfc3-703d-a637-f644c202aea8',1797826920387,NULL,NULL,'ada','01a296d5-bfc3-700f-80eb-93190af3e125',NULL,'01a296d5-bfc3-7012-b997-e208a8866bf0','','127.0.0.1','totp.enroll','user:01a296d5-bfc3-700f-80eb-93190af3e125','success',NULL);
INSERT INTO "audit" VALUES('01a296d7-1f53-7000-8e57-530b0b311efa',1797827010387,NULL,NULL,'ada','01a296d5-bfc3-700f-80eb-93190af3e125',NULL,'01a296d5-bfc3-7012-b997-e208a8866bf0','','127.0.0.1','totp.recovery_codes','user:01a296d5-bfc3-700f-80eb-93190af3e125','success',NULL);
INSERT INTO "audit" VALUES('01a296d7-1f53-7003-aafa-818380e23c8b',1797827010387,NULL,NULL,'ada','01a296d5-bfc3-700f-80eb-93190af3e125',NULL,NULL,'','127.0.0.1','token.create','token:01a296d7-1f53-7002-a05e-7cc75b4af704','success','test for ada: wiki:read');
INSERT INTO "audit" VALUES('01a296d7-1f53-7006-9222-fc756245d645',1797827010387,'01a296d5-bfc3-7000-8460-8a0a36c0d78e','default','root','01a296d5-bfc3-7008-b031-a9f1a790c232',NULL,'01a296d5-bfc3-700b-91fe-d267b1a76890','','127.0.0.1','enrollment_token.create','enrollment_token:01a296d7-1f53-7004-a97d-ce64c037d64c','success','test with viewer globally');
INSERT INTO "audit" VALUES('01a296d7-1f53-7009-abbd-5549332f4654',1797827010387,'01a296d5-bfc3-7000-8460-8a0a36c0d78e','default',NULL,NULL,NULL,NULL,'','127.0.0.1','service.enroll','service:01a296d7-1f53-7007-b41c-adb4a90f51a4','success','worker-1, by the token test');
INSERT INTO "audit" VALUES('01a296d7-1f53-700b-abe4-e00fd3d98d9e',1797827010387,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'pki.create',NULL,'success','Narthex CA 01a296d7-1f53-700a-b7d0-54a3cdbe3f1c');
INSERT INTO "audit" VALUES('01a296d7-1f53-700c-afd5-d71fe802e3fe',1797827010387,'01a296d5-bfc3-7000-8460-8a0a36c0d78e','default','service:01a296d7-1f53-7007-b41c-adb4a90f51a4','01a296d7-1f53-7007-b41c-adb4a90f51a4',NULL,NULL,'','127.0.0.1','service.certify','service:01a296d7-1f53-7007-b41c-adb4a90f51a4','success','serial 71e6bbbb568502d66d6256f47659a743, until 2026-12-28T04:23:30.000Z');
INSERT INTO "audit" VALUES('01a296d7-1f53-700e-8773-64fb1128cdb7',1797827010387,NULL,NULL,'root','01a296d5-bfc3-7008-b031-a9f1a790c232',NULL,'01a296d5-bfc3-700b-91fe-d267b1a76890','','127.0.0.1','invite.create','invite:01a296d7-1f53-700d-ba24-1581395af0d7','success','no grants');
INSERT INTO "audit" VALUES('01a296d7-1f53-700f-bcfe-410cfe1ea8ed',1797827010387,NULL,NULL,'root','01a296d5-bfc3-7008-b031-a9f1a790c232',NULL,'01a296d5-bfc3-700b-91fe-d267b1a76890','','127.0.0.1','export',NULL,'success',NULL);
CREATE TABLE authorities (
    id          TEXT   PRIMARY KEY,
    cert_pem    TEXT   NOT NULL,
    private_key TEXT   NOT NULL, -- sealed with the master key
    issuing     BIGINT NOT NULL,
    created_at  BIGINT NOT NULL,
    expires_at  BIGINT NOT NULL  -- after a rotation, when the last of its certificates does
);
INSERT INTO "authorities" VALUES('01a296d7-1f53-700a-b7d0-54a3cdbe3f1c','-----BEGIN CERTIFICATE-----
MIIBuDCCAV2gAwIBAgIQaLa6p2ikJtx7rqrTUyik7TAKBggqhkjOPQQDAjA6MTgw
NgYDVQQDDC9OYXJ0aGV4IENBIDAxYTI5NmQ3LTFmNTMtNzAwYS1iN2QwLTU0YTNj
ZGJlM2YxYzAeFw0yNjEyMjEwNDE4MzBaFw0zNjEyMTgwNDIzMzBaMDoxODA2BgNV
BAMML05hcnRoZXggQ0EgMDFhMjk2ZDctMWY1My03MDBhLWI3ZDAtNTRhM2NkYmUz
ZjFjMFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAELimaj3w1HdXdTOrd/+cxCmot
xvhqc8eKnzxZ4k7huGR9IxXcUoSfg8ZXS4QchqU7brgyYs9SUUXg6gg/B+WO6aNF
MEMwDgYDVR0PAQH/BAQDAgEGMB0GA1UdDgQWBBR6A2sJapnRbpLX/nTzfGPqLqOq
WDASBgNVHRMBAf8ECDAGAQH/AgEAMAoGCCqGSM49BAMCA0kAMEYCIQC1Q/XkWBUG
ZQnAMW0/UUhRp8ftA5i1y6V+uNmiIYfLogIhAM5kG9JMGzDqwNuHTXMaV2LErFih
fC6vWODWoU0L6FXr
-----END CERTIFICATE-----
','ENC:v2:346366e90b93c147f1be51a2d17c44ce7b9b2d914fcc48395190373b9dbe4937fe5344923c4dc30527fda279291f7f42fd96f709f0a606bf521e5bcbe3ed9b60fea0d4ac66a7ccb2c9c6cef15517e9bc9fb143eb9001292acd57c42592678df1d516a3f8cb630067b55145982de6ac5bdcf670576ce5ade393c93c06680b0de3432e05a42f0a40ae26dce7081a034c3dff00f2e2d3473dd8b367800fe62d9df285a66d77ba50',1,1797827010387,2113187010000);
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
INSERT INTO "certificates" VALUES('71e6bbbb568502d66d6256f47659a743',X'28E4B1F8CC97671B4716DDB23D01DEC50CC73431CC8D18DF3ED1939F4171D277','01a296d7-1f53-700a-b7d0-54a3cdbe3f1c','01a296d7-1f53-7007-b41c-adb4a90f51a4',1797827010387,NULL,1798431810000);
CREATE TABLE change_head (
    seq BIGINT NOT NULL
);
INSERT INTO "change_head" VALUES(14);
CREATE TABLE changes (
    seq        BIGINT PRIMARY KEY,
    subjects   TEXT   NOT NULL,
    expires_at BIGINT NOT NULL
);
INSERT INTO "changes" VALUES(1,'role:admin
role:operator
role:viewer',1797827520387);
INSERT INTO "changes" VALUES(2,'signing_keys',1797827520387);
INSERT INTO "changes" VALUES(3,'role:ada',1797827520387);
INSERT INTO "changes" VALUES(4,'user:01a296d5-bfc3-700f-80eb-93190af3e125',1797827520387);
INSERT INTO "changes" VALUES(5,'group:01a296d5-bfc3-7016-b864-d1c985b6adbe',1797827520387);
INSERT INTO "changes" VALUES(6,'user:01a296d5-bfc3-700f-80eb-93190af3e125',1797827520387);
INSERT INTO "changes" VALUES(7,'app:blog',1797827520387);
INSERT INTO "changes" VALUES(8,'user:01a296d5-bfc3-700f-80eb-93190af3e125',1797827520387);
INSERT INTO "changes" VALUES(9,'project:lab',1797827520387);
INSERT INTO "changes" VALUES(10,'signing_keys',1797827520387);
INSERT INTO "changes" VALUES(11,'user:01a296d5-bfc3-7008-b031-a9f1a790c232',1797827520387);
INSERT INTO "changes" VALUES(12,'user:01a296d5-bfc3-700f-80eb-93190af3e125',1797827520387);
INSERT INTO "changes" VALUES(13,'user:01a296d5-bfc3-700f-80eb-93190af3e125',1797827520387);
INSERT INTO "changes" VALUES(14,'authorities',1797827610387);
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
INSERT INTO "clients" VALUES('01a296d5-bfc3-7004-9a7d-e9d3274bf8df','narthex-cli','built_in','The narthex command',NULL,'01a296d5-bfc3-7005-8646-e29f565a0dde','','','urn:ietf:params:oauth:grant-type:device_code',NULL,NULL,1,'RS256',0,0,NULL,1797826920387,NULL);
INSERT INTO "clients" VALUES('01a296d5-bfc3-7026-b26d-9db70dae208e','tv','api','tv',X'48591F545A06494ED487C57C0AEC45291F5FF74DF4B1784FE26BDC38E514B140','01a296d5-bfc3-7027-84a8-df5fc722349e','https://client.test/callback','','authorization_code
refresh_token',NULL,NULL,1,'ES256',1,0,NULL,1797826920387,NULL);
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
INSERT INTO "consents" VALUES('01a296d5-bfc3-7030-aa16-fca29bd843dd','01a296d5-bfc3-700f-80eb-93190af3e125','01a296d5-bfc3-7026-b26d-9db70dae208e','app:wiki','client.test','wiki:read',1797826920387);
CREATE TABLE default_roles (
    role TEXT PRIMARY KEY REFERENCES roles ON DELETE CASCADE
);
INSERT INTO "default_roles" VALUES('viewer');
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
INSERT INTO "enrollment_tokens" VALUES('01a296d7-1f53-7004-a97d-ce64c037d64c','default','test','$argon2id$v=19$m=19456,t=2,p=1$qWjr/eLTAejfJXOAxe0hlg$MZq4gpdlsdNzlSBjakJXzyROxHynSPmHHAmUmUMIoBk',NULL,0,1,NULL,1797827010387,NULL);
CREATE TABLE facts (
    name  TEXT PRIMARY KEY,
    value TEXT NOT NULL
);
INSERT INTO "facts" VALUES('master_key_proof','ENC:v2:864bbcd7cd2c39acbdc676b2d25b745765ee5f14809f3881966d00a9ab3477581d08b8');
INSERT INTO "facts" VALUES('admin_seen','2026-12-21T04:22:00.387Z');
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
INSERT INTO "grants" VALUES('01a296d5-bfc3-7009-b47a-151569025b5e','01a296d5-bfc3-7008-b031-a9f1a790c232',NULL,NULL,NULL,NULL,NULL,'admin','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a296d5-bfc3-7010-81db-adc24eebe376','01a296d5-bfc3-700f-80eb-93190af3e125',NULL,NULL,NULL,NULL,NULL,'ada','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a296d5-bfc3-7018-b51d-82fb471f591f',NULL,'01a296d5-bfc3-7016-b864-d1c985b6adbe',NULL,NULL,NULL,NULL,'viewer','tag','default','gpu',NULL);
INSERT INTO "grants" VALUES('01a296d7-1f53-7005-a545-5b3e4f6fcc34',NULL,NULL,NULL,NULL,NULL,'01a296d7-1f53-7004-a97d-ce64c037d64c','viewer','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a296d7-1f53-7008-81df-63aa4e0a0e63',NULL,NULL,NULL,'01a296d7-1f53-7007-b41c-adb4a90f51a4',NULL,NULL,'viewer','global',NULL,NULL,NULL);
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
    vouched_at  BIGINT NOT NULL, -- when it last did
    asked_at    BIGINT NOT NULL, -- when it was last asked, whether it answered or not
    PRIMARY KEY (realm, subject),
    UNIQUE (user_id, realm)
);
INSERT INTO "identities" VALUES('corp','7','01a296d5-bfc3-700f-80eb-93190af3e125',0,NULL,1797826920387,1797826920387);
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
INSERT INTO "invites" VALUES('01a296d7-1f53-700d-ba24-1581395af0d7',X'3160EAFFAE45386B0B8366F9659477D8F684734E098CD033927D71F397E6A773','01a296d5-bfc3-7008-b031-a9f1a790c232',NULL,NULL,NULL,1797827010387,1798431810387);
CREATE TABLE members (
    group_id TEXT NOT NULL REFERENCES user_groups ON DELETE CASCADE,
    user_id  TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
    realm    TEXT, -- set if a realm's `group_map` made it
    PRIMARY KEY (group_id, user_id)
);
INSERT INTO "members" VALUES('01a296d5-bfc3-7016-b864-d1c985b6adbe','01a296d5-bfc3-700f-80eb-93190af3e125',NULL);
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
INSERT INTO "passkeys" VALUES('01a296d5-bfc3-703b-9cac-a35828434292','01a296d5-bfc3-700f-80eb-93190af3e125','Laptop',X'54CD92124E7E65306EBED536C8AAD76ED1DCA5DEE94D522D7B4359CB896B754C','{"cred_id":"cxKSujRUzzJlTD1A3pWV9Q","cred":{"type_":"ES256","key":{"EC_EC2":{"curve":"SECP256R1","x":"cxKSujRUzzJlTD1A3pWV9bK8ndB1B85-YN5iZS_K6F8","y":"y1GtRqB4SWJK3X4kXSOOrH3d0n4xiCyoAxfrLt8GSLo"}}},"counter":0,"transports":null,"user_verified":true,"backup_eligible":true,"backup_state":true,"registration_policy":"required","extensions":{"cred_protect":"Ignored","hmac_create_secret":"NotRequested","appid":"NotRequested","cred_props":"Ignored"},"attestation":{"data":"None","metadata":"None"},"attestation_format":"none"}',0,1,1797826920387,NULL);
CREATE TABLE projects (
    id          TEXT   PRIMARY KEY,
    slug        TEXT   NOT NULL UNIQUE,
    description TEXT,
    open        BIGINT NOT NULL,
    created_at  BIGINT NOT NULL
);
INSERT INTO "projects" VALUES('01a296d5-bfc3-7000-8460-8a0a36c0d78e','default',NULL,0,1797826920387);
INSERT INTO "projects" VALUES('01a296d5-bfc3-7020-86b1-99edfac34dc8','lab',NULL,0,1797826920387);
CREATE TABLE realms (
    id       TEXT PRIMARY KEY,
    settings TEXT -- JSON, sealed with the master key
);
INSERT INTO "realms" VALUES('corp','ENC:v2:0f6d8476fb2f6502b8f9b9d241eb9a67c210fd694bac0daab307d6bdfdd1299d35b00ebdd2c9e5129d856b83be1df346ae2fd3858e6951695ad57425b42431a3d0655dc9b0d4637db6ee60f22ae932889621fc0c92ab81d95ed53641a100176d7a71e183072a1912b9e9093ff87a8e56478f58');
CREATE TABLE recovery_codes (
    user_id   TEXT  NOT NULL REFERENCES users ON DELETE CASCADE,
    code_hash BYTEA NOT NULL,
    PRIMARY KEY (user_id, code_hash)
);
INSERT INTO "recovery_codes" VALUES('01a296d5-bfc3-700f-80eb-93190af3e125',X'098337B04F7C4309F4BEE65AC2D900EA49FDA0DF369168ECFE9118A9824DDAD1');
INSERT INTO "recovery_codes" VALUES('01a296d5-bfc3-700f-80eb-93190af3e125',X'A610AB4DD9DFA3EE8D1D73281B5DBB50E1DC9945DC10E87ABA86BF2C429CF6A0');
INSERT INTO "recovery_codes" VALUES('01a296d5-bfc3-700f-80eb-93190af3e125',X'7DE868B25C8D47707020C8BC2AF097E750908F0E3C130E6A778F939117C764D7');
INSERT INTO "recovery_codes" VALUES('01a296d5-bfc3-700f-80eb-93190af3e125',X'83027A2DAABEEEB6362AD2FFC0F9E1FF100F9A3BA45FD990F8AB12F7D15FD6EE');
INSERT INTO "recovery_codes" VALUES('01a296d5-bfc3-700f-80eb-93190af3e125',X'D6B7E3900C5FB7C6D7C3D7061F06A81D5B2583FF8BFD11E03844464F011E8C9D');
INSERT INTO "recovery_codes" VALUES('01a296d5-bfc3-700f-80eb-93190af3e125',X'C41F189E28526684949C6749607C610EF1D58B2EE1D220C278980351682FB9FE');
INSERT INTO "recovery_codes" VALUES('01a296d5-bfc3-700f-80eb-93190af3e125',X'E1ADD165E29309C9A222BAC03B7D67B6A2910D9540454B7EF2C01E06A18CC59B');
INSERT INTO "recovery_codes" VALUES('01a296d5-bfc3-700f-80eb-93190af3e125',X'EF5B8AF464C92E3E5E15A377F0ACBB39D335A5D285BBE6367B202857495ADABB');
INSERT INTO "recovery_codes" VALUES('01a296d5-bfc3-700f-80eb-93190af3e125',X'595E3FD737C1D560CDBF62D1502192FF534F49D2FE388C73F32A3E96ECB9AF20');
INSERT INTO "recovery_codes" VALUES('01a296d5-bfc3-700f-80eb-93190af3e125',X'F97E31636079BA2C6E1BCE148228C6641D6F14A24FE08909C4622E4B25356D93');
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
INSERT INTO "services" VALUES('01a296d7-1f53-7007-b41c-adb4a90f51a4','default','worker-1','worker-1','','approved',30,X'82F398AF27187DF3AE416CB955A4704863C425D75278437A715ED207AE31B236','127.0.0.1','127.0.0.0',1797827010387,NULL,1798431810000,NULL);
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
INSERT INTO "sessions" VALUES('01a296d5-bfc3-700b-91fe-d267b1a76890','refreshing','01a296d5-bfc3-7008-b031-a9f1a790c232',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1797826920387,'all:write','',X'6715D41AD9EB4DB5107C945DB56C75D4DB6FBBF7941A569551A93C8A14BB498D',X'7293D744E4A9180862B07F27FCB6A1F35953052B1CD9047E9F5DBCAF215A8E85',NULL,NULL,NULL,'127.0.0.1',NULL,1797826920387,1797827010387,1798431720387,NULL);
INSERT INTO "sessions" VALUES('01a296d5-bfc3-7012-b997-e208a8866bf0','refreshing','01a296d5-bfc3-700f-80eb-93190af3e125',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd
pop
mfa',1797826920387,'all:write','',X'ED9D6C6F5AEB28136D60995998220FF6B1199DC4C45C3C75F39322D7AEFA741C',X'F5D2483927F06741D73E711D8DE4B501AE8BD13C6B1D75A8D1CE06C5F1F17B58',X'D3BE9C72431D27312443F2A673E4DABA8CBB7CC6720B07B1CD0ECAE047A66650',1797827010387,NULL,'127.0.0.1',NULL,1797826920387,1797827010387,1798431810387,NULL);
INSERT INTO "sessions" VALUES('01a296d5-bfc3-7024-8588-b96c3d79cb9a','page','01a296d5-bfc3-700f-80eb-93190af3e125',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1797826920387,'all:write','',X'E15D7033317FA209426CED0C51CA1495C41C4893169939185F10C6A0FF3E6339',NULL,NULL,NULL,NULL,'127.0.0.1',NULL,1797826920387,1797827010387,1798431720387,NULL);
INSERT INTO "sessions" VALUES('01a296d5-bfc3-702d-9913-dbbc09d49559','refreshing','01a296d5-bfc3-700f-80eb-93190af3e125',NULL,NULL,NULL,NULL,NULL,'01a296d5-bfc3-7026-b26d-9db70dae208e','userinfo','openid offline_access',X'C1CDA66511D55F6DFDF3A46E9A3BFCC04B21B9A374C20B2C5D8DA25274780856','password','local','pwd',1797826920387,'','',X'C74FF26F685A4ACC44733F99E617763A04AB1F564EBA43ECC7EDF4EE9E33C4C3',X'AAA386BBA36485AA9317D6D51C871214324B88BB0E74FE68E383B5D02636661B',NULL,NULL,NULL,'127.0.0.1',NULL,1797826920387,1797826920387,1798431720387,NULL);
INSERT INTO "sessions" VALUES('01a296d5-bfc3-7033-8c48-50c09bc42851','refreshing','01a296d5-bfc3-700f-80eb-93190af3e125',NULL,NULL,NULL,'01a296d5-bfc3-7024-8588-b96c3d79cb9a',NULL,'01a296d5-bfc3-7026-b26d-9db70dae208e','app:wiki','wiki:read',X'55279E3424FAE94B7B59DEE27361464CDA239C8A22AF140F12F7EB0F0BB4BC8F','password','local','pwd',1797826920387,'wiki:read','',X'0DF6AB53562975189C0B48A6E382FFF94CF6E9BAAAA8BC575A6904EF80B10400',X'B6A1026A15BAAAB513CE6DC2E418B4D4E25CE6B87D0A888DC036FD62A0C2EB32',NULL,NULL,NULL,'127.0.0.1',NULL,1797826920387,1797826920387,1798431720387,1798431720387);
CREATE TABLE signing_keys (
    id          TEXT   PRIMARY KEY,
    purpose     TEXT   NOT NULL, -- access tokens or ID tokens
    algorithm   TEXT   NOT NULL,
    private_key TEXT   NOT NULL, -- sealed with the master key
    access_ttl  BIGINT NOT NULL, -- the longest that any node has used with this key
    created_at  BIGINT NOT NULL,
    expires_at  BIGINT           -- null for a key that signs
);
INSERT INTO "signing_keys" VALUES('01a296d5-bfc3-7006-9be0-7e5253c6f8b2','access','ES256','ENC:v2:a8ff2076d2ec18c16fc4e52c0469cda538f8799c7bcb4b43a0f267199b9c18d4a5abe4ed67ab71a84994713988f800263c84aadc6e8dcf12b96744c79d113a657149fd8097aee26f0d98c3ef0ba833b554629db1c68404e170dc378b63e21d1e059c88c6da45662f9ad7387322cd79a589c92de9640a4f7386a8f7d8c13597e6ce0c809585ee6e0335d0385793733de81c720bddee090af1f01f095a430fc1c6e98810ec4dc0',900000,1797826920387,NULL);
INSERT INTO "signing_keys" VALUES('01a296d5-bfc3-7029-9e55-7376921c1127','id_token','ES256','ENC:v2:623841d9d40518906340b5cf39c0e1d47222a328ec6f5d6468a230b6d5327f5c4255e3a1b63e4d6e76e84a9dabf6c94f02fadd6e6923ec526a34499a2c325d1f7593b0a0ec92f54e9be958d6ec3a1339b4a1e388c8cec58da2ef913d0f0178ffbd283a8fdfa309ce2f752deb867b5e4da7719b5e477b4129165395f4fcd060e309531a19fad74451afcb44ae71112b93a30f9721cb1212f86d3a60cc1aab32af56f9c70b06c5',900000,1797826920387,NULL);
CREATE TABLE spent_evidence (
    digest     BYTEA  PRIMARY KEY,
    expires_at BIGINT NOT NULL
);
INSERT INTO "spent_evidence" VALUES(X'87E23647736AB3DA60656963CF7F3CD9C3FAB782C15E721BEA53EB6186109A5F',1797828720387);
CREATE TABLE throttle_failures (
    id         TEXT   PRIMARY KEY,
    counter    TEXT   NOT NULL,
    expires_at BIGINT NOT NULL
);
CREATE TABLE throttle_known_pairs (
    counter    TEXT   PRIMARY KEY,
    expires_at BIGINT NOT NULL
);
INSERT INTO "throttle_known_pairs" VALUES('4813494d137e1631bba301d5acab6e7bb7aa74ce1185d456565ef51d737677b2 127.0.0.1',1805602920387);
INSERT INTO "throttle_known_pairs" VALUES('fdee430d40bd57deeac186cd9790033d0f06f909a8806e7ce6e717ab7c7d5029 127.0.0.1',1805602920387);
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
INSERT INTO "user_groups" VALUES('01a296d5-bfc3-7016-b864-d1c985b6adbe','staff','staff',NULL,1797826920387);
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
INSERT INTO "users" VALUES('01a296d5-bfc3-7008-b031-a9f1a790c232','root','root',NULL,NULL,0,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$3D2ULgG8II6wiolCXjUAoA$zd9JiawlpaWkmO4kurUerfkVx2g7RuBt5ro1e4NHRBU',NULL,NULL,1797826920387);
INSERT INTO "users" VALUES('01a296d5-bfc3-700f-80eb-93190af3e125','ada','ada','ada@example.com','ada@example.com',1,NULL,'O''Brien "Ö" \',NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$E7g5w6C5IegI1/B8DZOK5Q$VbWYkFtAFemfoZW8YXUr0SyZo1KyC8oPwYHuH27naxU','ENC:v2:b08a5028ca7795f292c9ad36307ef77a9f8bd793817166cccc32b28cebd3f694455dfe656e527bd9381497d5dd0f16ac',59927564,1797826920387);
CREATE INDEX changes_by_expiry ON changes (expires_at);
CREATE INDEX identities_by_asking ON identities (realm, asked_at);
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
