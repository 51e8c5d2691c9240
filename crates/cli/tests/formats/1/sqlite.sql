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
INSERT INTO "access_keys" VALUES('01a29233-e76a-701f-bb4c-6928bbaf16a2','project','lab','main','viewer','$argon2id$v=19$m=19456,t=2,p=1$2CrhHLVHEyjHQEMc0hZsZA$YGJ1hGgzsLNxeHmH2fY5y7ufPKe7hhU++GtbBxUWr4c',1797749204842);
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
INSERT INTO "api_tokens" VALUES('01a29233-e76a-702d-a952-c3234a817f1f','01a29233-e76a-700f-a47f-f19d6025225a',NULL,'test','all:write',X'BC33DA63ED7D80BD7D9B2610CB1CEE0BCC6629DDD160A2606B0D136AF14A5AD8',1797749204842,1797749294842,1805525204842);
INSERT INTO "api_tokens" VALUES('01a29235-46fa-7002-bae6-e29a2f71f3f4','01a29233-e76a-700f-a47f-f19d6025225a','01a29233-e76a-702d-a952-c3234a817f1f','test','wiki:read',X'4AD865A4D56C3C5B0916572793254302F2A7E771117B2DCD2D777959DA5897D1',1797749294842,NULL,1805525204842);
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
INSERT INTO "audit" VALUES('01a29233-e76a-7001-ae79-d0a1e98389f0',1797749204842,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'role.declare','role:admin','success','* narthex:*');
INSERT INTO "audit" VALUES('01a29233-e76a-7002-b501-15cc1f0fe987',1797749204842,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'role.declare','role:operator','success','*');
INSERT INTO "audit" VALUES('01a29233-e76a-7003-a50c-0a427e404599',1797749204842,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'role.declare','role:viewer','success','*:read');
INSERT INTO "audit" VALUES('01a29233-e76a-7007-87af-7e5346056660',1797749204842,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'signing_key.create',NULL,'success','ES256 key 01a29233-e76a-7006-ba70-f15bb7c2b681');
INSERT INTO "audit" VALUES('01a29233-e76a-700a-95cc-febb63e4e2a7',1797749204842,NULL,NULL,'root','01a29233-e76a-7008-9a94-5110f8587d76',NULL,NULL,'','127.0.0.1','user.register','user:01a29233-e76a-7008-9a94-5110f8587d76','success','the first user');
INSERT INTO "audit" VALUES('01a29233-e76a-700c-97d0-09d4e2ec51cb',1797749204842,NULL,NULL,'root','01a29233-e76a-7008-9a94-5110f8587d76',NULL,'01a29233-e76a-700b-91b3-2cfe2720df60','','127.0.0.1','auth.login','user:01a29233-e76a-7008-9a94-5110f8587d76','success',NULL);
INSERT INTO "audit" VALUES('01a29233-e76a-700e-9021-39ca092db167',1797749204842,NULL,NULL,'root','01a29233-e76a-7008-9a94-5110f8587d76',NULL,'01a29233-e76a-700b-91b3-2cfe2720df60','','127.0.0.1','role.create','role:ada','success','wiki:read');
INSERT INTO "audit" VALUES('01a29233-e76a-7011-a58e-b35007e83101',1797749204842,NULL,NULL,'root','01a29233-e76a-7008-9a94-5110f8587d76',NULL,'01a29233-e76a-700b-91b3-2cfe2720df60','','127.0.0.1','user.create','user:01a29233-e76a-700f-a47f-f19d6025225a','success','ada with ada globally');
INSERT INTO "audit" VALUES('01a29233-e76a-7013-852f-7b4b1415e78b',1797749204842,NULL,NULL,'ada','01a29233-e76a-700f-a47f-f19d6025225a',NULL,'01a29233-e76a-7012-9b04-3e98ece912bd','','127.0.0.1','auth.login','user:01a29233-e76a-700f-a47f-f19d6025225a','success',NULL);
INSERT INTO "audit" VALUES('01a29233-e76a-7015-badc-be66b3f5ff6b',1797749204842,NULL,NULL,'root','01a29233-e76a-7008-9a94-5110f8587d76',NULL,'01a29233-e76a-700b-91b3-2cfe2720df60','','127.0.0.1','user.update','user:01a29233-e76a-700f-a47f-f19d6025225a','success','email; family_name');
INSERT INTO "audit" VALUES('01a29233-e76a-7017-8910-36cf5f3916c5',1797749204842,NULL,NULL,'root','01a29233-e76a-7008-9a94-5110f8587d76',NULL,'01a29233-e76a-700b-91b3-2cfe2720df60','','127.0.0.1','group.create','group:01a29233-e76a-7016-963d-97725ccda0c6','success','staff');
INSERT INTO "audit" VALUES('01a29233-e76a-7019-a24c-0714f98aeac2',1797749204842,'01a29233-e76a-7000-b8a4-5f287e4b7d5d','default','root','01a29233-e76a-7008-9a94-5110f8587d76',NULL,'01a29233-e76a-700b-91b3-2cfe2720df60','','127.0.0.1','grant.create','group:01a29233-e76a-7016-963d-97725ccda0c6','success','viewer on tag gpu in project default');
INSERT INTO "audit" VALUES('01a29233-e76a-701a-8db3-e25764c937c2',1797749204842,NULL,NULL,'root','01a29233-e76a-7008-9a94-5110f8587d76',NULL,'01a29233-e76a-700b-91b3-2cfe2720df60','','127.0.0.1','group.add_member','user:01a29233-e76a-700f-a47f-f19d6025225a','success','group staff (01a29233-e76a-7016-963d-97725ccda0c6)');
INSERT INTO "audit" VALUES('01a29233-e76a-701b-9e4a-04acf8154521',1797749204842,'01a29233-e76a-7000-b8a4-5f287e4b7d5d','default','root','01a29233-e76a-7008-9a94-5110f8587d76',NULL,'01a29233-e76a-700b-91b3-2cfe2720df60','','127.0.0.1','app.create','app:blog','success','{"name":"blog","url":"http://blog.test","routes":[{"path":"/feed","public":true}]}');
INSERT INTO "audit" VALUES('01a29233-e76a-701c-bec3-d5c396acb5b6',1797749204842,NULL,NULL,'root','01a29233-e76a-7008-9a94-5110f8587d76',NULL,'01a29233-e76a-700b-91b3-2cfe2720df60','','127.0.0.1','realm.create','realm:corp','success','{"id":"corp","kind":"ldap","server":"ldaps://127.0.0.1:1","user_search_base":"dc=test"}');
INSERT INTO "audit" VALUES('01a29233-e76a-701e-803e-c3ec68a5ca10',1797749204842,'01a29233-e76a-701d-8a24-a229d2ec979c','lab','root','01a29233-e76a-7008-9a94-5110f8587d76',NULL,'01a29233-e76a-700b-91b3-2cfe2720df60','','127.0.0.1','project.create','project:lab','success','closed');
INSERT INTO "audit" VALUES('01a29233-e76a-7020-b379-6a37f4a94a0f',1797749204842,'01a29233-e76a-701d-8a24-a229d2ec979c','lab','root','01a29233-e76a-7008-9a94-5110f8587d76',NULL,'01a29233-e76a-700b-91b3-2cfe2720df60','','127.0.0.1','project.add_key','project:lab','success','main as viewer');
INSERT INTO "audit" VALUES('01a29233-e76a-7022-af4b-05686a6275c9',1797749204842,NULL,NULL,'ada','01a29233-e76a-700f-a47f-f19d6025225a',NULL,'01a29233-e76a-7021-9383-f0cb5086efa5','','127.0.0.1','auth.login','user:01a29233-e76a-700f-a47f-f19d6025225a','success',NULL);
INSERT INTO "audit" VALUES('01a29233-e76a-7025-a8b8-7967e13e5492',1797749204842,NULL,NULL,'root','01a29233-e76a-7008-9a94-5110f8587d76',NULL,'01a29233-e76a-700b-91b3-2cfe2720df60','','127.0.0.1','client.create','client:01a29233-e76a-7023-ae19-64bd72f9e14b','success','{"id":"01a29233-e76a-7023-ae19-64bd72f9e14b","client_id":"tv","name":"tv","source":"api","public":false,"redirect_uris":["https://client.test/callback"],"post_logout_redirect_uris":[],"grant_types":["authorization_code","refresh_token"],"scopes":[],"require":null,"roles":[],"pkce":true,"id_token_algorithm":"ES256","asks_consent":true,"created_at":"2026-12-20T06:46:44.842Z","expires_at":null}');
INSERT INTO "audit" VALUES('01a29233-e76a-7027-bae7-825ee745ce51',1797749204842,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'signing_key.create',NULL,'success','ES256 key 01a29233-e76a-7026-882f-14afe2c301ca');
INSERT INTO "audit" VALUES('01a29233-e76a-7029-b97c-242ddf9e0301',1797749204842,NULL,NULL,'ada','01a29233-e76a-700f-a47f-f19d6025225a',NULL,'01a29233-e76a-7021-9383-f0cb5086efa5','','127.0.0.1','oauth.authorize','client:01a29233-e76a-7023-ae19-64bd72f9e14b','success','tv for userinfo: openid offline_access');
INSERT INTO "audit" VALUES('01a29233-e76a-702b-84cb-7e3f0912cfb7',1797749204842,NULL,NULL,'ada','01a29233-e76a-700f-a47f-f19d6025225a',NULL,'01a29233-e76a-702a-8d59-f2bf5258c76d','','127.0.0.1','oauth.token','client:01a29233-e76a-7023-ae19-64bd72f9e14b','success','tv by authorization_code: openid offline_access');
INSERT INTO "audit" VALUES('01a29233-e76a-702e-9fa2-61c7e490c8e8',1797749204842,NULL,NULL,'ada','01a29233-e76a-700f-a47f-f19d6025225a',NULL,'01a29233-e76a-7012-9b04-3e98ece912bd','','127.0.0.1','token.create','token:01a29233-e76a-702d-a952-c3234a817f1f','success','test for ada: all:write');
INSERT INTO "audit" VALUES('01a29233-e76a-7030-a07d-e778c263c09e',1797749204842,NULL,NULL,'root','01a29233-e76a-7008-9a94-5110f8587d76',NULL,'01a29233-e76a-700b-91b3-2cfe2720df60','','127.0.0.1','token.create','token:01a29233-e76a-702f-9738-ab047aed399e','success','test for root: all:write');
INSERT INTO "audit" VALUES('01a29233-e76a-7031-b2c9-70d7731e7bd5',1797749204842,NULL,NULL,'root','01a29233-e76a-7008-9a94-5110f8587d76',NULL,'01a29233-e76a-700b-91b3-2cfe2720df60','','127.0.0.1','token.revoke','token:01a29233-e76a-702f-9738-ab047aed399e','success','test of root');
INSERT INTO "audit" VALUES('01a29233-e76a-7033-9f2e-288b5c0af4af',1797749204842,NULL,NULL,'ada','01a29233-e76a-700f-a47f-f19d6025225a',NULL,'01a29233-e76a-7012-9b04-3e98ece912bd','','127.0.0.1','passkey.add','user:01a29233-e76a-700f-a47f-f19d6025225a','success','Laptop');
INSERT INTO "audit" VALUES('01a29233-e76a-7034-b4b1-144ac20abc9d',1797749204842,NULL,NULL,'ada','01a29233-e76a-700f-a47f-f19d6025225a',NULL,'01a29233-e76a-7012-9b04-3e98ece912bd','','127.0.0.1','totp.enroll','user:01a29233-e76a-700f-a47f-f19d6025225a','success',NULL);
INSERT INTO "audit" VALUES('01a29235-46fa-7000-b31d-1a9c38336bda',1797749294842,NULL,NULL,'ada','01a29233-e76a-700f-a47f-f19d6025225a',NULL,'01a29233-e76a-7012-9b04-3e98ece912bd','','127.0.0.1','totp.recovery_codes','user:01a29233-e76a-700f-a47f-f19d6025225a','success',NULL);
INSERT INTO "audit" VALUES('01a29235-46fa-7003-82f7-cfdc0772e14f',1797749294842,NULL,NULL,'ada','01a29233-e76a-700f-a47f-f19d6025225a',NULL,NULL,'','127.0.0.1','token.create','token:01a29235-46fa-7002-bae6-e29a2f71f3f4','success','test for ada: wiki:read');
INSERT INTO "audit" VALUES('01a29235-46fa-7006-bd65-dfb1fe8f3764',1797749294842,'01a29233-e76a-7000-b8a4-5f287e4b7d5d','default','root','01a29233-e76a-7008-9a94-5110f8587d76',NULL,'01a29233-e76a-700b-91b3-2cfe2720df60','','127.0.0.1','enrollment_token.create','enrollment_token:01a29235-46fa-7004-a44e-49575e128d82','success','test with viewer globally');
INSERT INTO "audit" VALUES('01a29235-46fa-7009-bd0f-1b2c0321a1d2',1797749294842,'01a29233-e76a-7000-b8a4-5f287e4b7d5d','default',NULL,NULL,NULL,NULL,'','127.0.0.1','service.enroll','service:01a29235-46fa-7007-9862-f4db8493320b','success','worker-1, by the token test');
INSERT INTO "audit" VALUES('01a29235-46fa-700b-950d-de42e7515f37',1797749294842,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'pki.create',NULL,'success','Narthex CA 01a29235-46fa-700a-b7ae-006c02c70a2e');
INSERT INTO "audit" VALUES('01a29235-46fa-700c-98d1-916e3f35d911',1797749294842,'01a29233-e76a-7000-b8a4-5f287e4b7d5d','default','service:01a29235-46fa-7007-9862-f4db8493320b','01a29235-46fa-7007-9862-f4db8493320b',NULL,NULL,'','127.0.0.1','service.certify','service:01a29235-46fa-7007-9862-f4db8493320b','success','serial 5f39a73ad415eea862fc3e9d040ea56d, until 2026-12-27T06:48:14.000Z');
INSERT INTO "audit" VALUES('01a29235-46fa-700e-8b38-31f2c202f74a',1797749294842,NULL,NULL,'root','01a29233-e76a-7008-9a94-5110f8587d76',NULL,'01a29233-e76a-700b-91b3-2cfe2720df60','','127.0.0.1','invite.create','invite:01a29235-46fa-700d-bc09-8b071d7a83a9','success','no grants');
INSERT INTO "audit" VALUES('01a29235-46fa-700f-af41-94b2588a7064',1797749294842,NULL,NULL,'root','01a29233-e76a-7008-9a94-5110f8587d76',NULL,'01a29233-e76a-700b-91b3-2cfe2720df60','','127.0.0.1','export',NULL,'success',NULL);
CREATE TABLE authorities (
    id          TEXT   PRIMARY KEY,
    cert_pem    TEXT   NOT NULL,
    private_key TEXT   NOT NULL, -- sealed with the master key
    issuing     BIGINT NOT NULL,
    created_at  BIGINT NOT NULL,
    expires_at  BIGINT NOT NULL  -- after a rotation, when the last of its certificates does
);
INSERT INTO "authorities" VALUES('01a29235-46fa-700a-b7ae-006c02c70a2e','-----BEGIN CERTIFICATE-----
MIIBtzCCAV2gAwIBAgIQRtBw6SJ/V/WUXg1I3sXgFTAKBggqhkjOPQQDAjA6MTgw
NgYDVQQDDC9OYXJ0aGV4IENBIDAxYTI5MjM1LTQ2ZmEtNzAwYS1iN2FlLTAwNmMw
MmM3MGEyZTAeFw0yNjEyMjAwNjQzMTRaFw0zNjEyMTcwNjQ4MTRaMDoxODA2BgNV
BAMML05hcnRoZXggQ0EgMDFhMjkyMzUtNDZmYS03MDBhLWI3YWUtMDA2YzAyYzcw
YTJlMFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAE+h4AYX4xQPWRXXyEXPq2m4/B
/PqTM44kwAt7vIyKOpQrwQq5lAh+fDVzFcb7MreXaspiL+B5bzmfBqGrkrZxGqNF
MEMwDgYDVR0PAQH/BAQDAgEGMB0GA1UdDgQWBBSd1s3stxL2/EDVNf7VdC1voC9A
WTASBgNVHRMBAf8ECDAGAQH/AgEAMAoGCCqGSM49BAMCA0gAMEUCIQDe8TeeZ9v2
K6xv/dXQC9cY+aBmk3UAO0mTh6uX/twCfwIgQZ1xdvQLlbO1fa53YNtFLxk0ifcL
udGAE0c9ky0GBDo=
-----END CERTIFICATE-----
','ENC:v2:38308185768cc63b7fc01ed884e498a77fc8d095b1fe0ef97695bebb55dc00c7a2de22e3a4f652f66ac0e9bdd219e03e31dedacab02a7a6bc4019d3f7d769548d09da9ce6468192daa803e12b7927adfc0219e254f29e4c4a0908dddd017d7ab034a9e7d90be4d21f45c6246f04a3ac1b138967c620d67a3ee3ac4ba83020108d89fddc396708c1de6345506fc6c024d5f02ae5f80a17193b2651dbe27a44c7f5c01e1997944',1,1797749294842,2113109294000);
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
INSERT INTO "certificates" VALUES('5f39a73ad415eea862fc3e9d040ea56d',X'54AE557B30134D3E33582038731F5C3AFE6DD29243B613739896BBE40A9497C8','01a29235-46fa-700a-b7ae-006c02c70a2e','01a29235-46fa-7007-9862-f4db8493320b',1797749294842,NULL,1798354094000);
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
role:viewer',1797749804842);
INSERT INTO "changes" VALUES(2,'signing_keys',1797749804842);
INSERT INTO "changes" VALUES(3,'role:ada',1797749804842);
INSERT INTO "changes" VALUES(4,'user:01a29233-e76a-700f-a47f-f19d6025225a',1797749804842);
INSERT INTO "changes" VALUES(5,'group:01a29233-e76a-7016-963d-97725ccda0c6',1797749804842);
INSERT INTO "changes" VALUES(6,'user:01a29233-e76a-700f-a47f-f19d6025225a',1797749804842);
INSERT INTO "changes" VALUES(7,'app:blog',1797749804842);
INSERT INTO "changes" VALUES(8,'project:lab',1797749804842);
INSERT INTO "changes" VALUES(9,'signing_keys',1797749804842);
INSERT INTO "changes" VALUES(10,'user:01a29233-e76a-7008-9a94-5110f8587d76',1797749804842);
INSERT INTO "changes" VALUES(11,'user:01a29233-e76a-700f-a47f-f19d6025225a',1797749804842);
INSERT INTO "changes" VALUES(12,'user:01a29233-e76a-700f-a47f-f19d6025225a',1797749804842);
INSERT INTO "changes" VALUES(13,'authorities',1797749894842);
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
INSERT INTO "clients" VALUES('01a29233-e76a-7004-b731-f2ab2b7e3dea','narthex-cli','built_in','The narthex command',NULL,'01a29233-e76a-7005-ac41-161a33b810ea','','','urn:ietf:params:oauth:grant-type:device_code',NULL,NULL,1,'RS256',0,0,NULL,1797749204842,NULL);
INSERT INTO "clients" VALUES('01a29233-e76a-7023-ae19-64bd72f9e14b','tv','api','tv',X'48591F545A06494ED487C57C0AEC45291F5FF74DF4B1784FE26BDC38E514B140','01a29233-e76a-7024-be17-fc23772d736c','https://client.test/callback','','authorization_code
refresh_token',NULL,NULL,1,'ES256',1,0,NULL,1797749204842,NULL);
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
INSERT INTO "enrollment_tokens" VALUES('01a29235-46fa-7004-a44e-49575e128d82','default','test','$argon2id$v=19$m=19456,t=2,p=1$RKQ0WOA50vaBLvCJjwxghA$vAwAYmoPlOxSChEXvvfWSOAQiVhOQz4WDtmea3SweXI',NULL,0,1,NULL,1797749294842,NULL);
CREATE TABLE facts (
    name  TEXT PRIMARY KEY,
    value TEXT NOT NULL
);
INSERT INTO "facts" VALUES('master_key_proof','ENC:v2:b97cb85d77370520f803af7c438a7b9eb7992d08286f4d705e9fd017e89a22f39d4869');
INSERT INTO "facts" VALUES('admin_seen','2026-12-20T06:46:44.842Z');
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
INSERT INTO "grants" VALUES('01a29233-e76a-7009-844c-e1a0da0e4e71','01a29233-e76a-7008-9a94-5110f8587d76',NULL,NULL,NULL,NULL,NULL,'admin','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a29233-e76a-7010-94ca-07202899060e','01a29233-e76a-700f-a47f-f19d6025225a',NULL,NULL,NULL,NULL,NULL,'ada','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a29233-e76a-7018-891d-9ec0329b5371',NULL,'01a29233-e76a-7016-963d-97725ccda0c6',NULL,NULL,NULL,NULL,'viewer','tag','default','gpu',NULL);
INSERT INTO "grants" VALUES('01a29235-46fa-7005-a787-65f00fc3bdc5',NULL,NULL,NULL,NULL,NULL,'01a29235-46fa-7004-a44e-49575e128d82','viewer','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a29235-46fa-7008-bb52-45d2a9ad7b79',NULL,NULL,NULL,'01a29235-46fa-7007-9862-f4db8493320b',NULL,NULL,'viewer','global',NULL,NULL,NULL);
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
INSERT INTO "invites" VALUES('01a29235-46fa-700d-bc09-8b071d7a83a9',X'4597B55645CA3E249043443320A78FFD317A2B432CDE83DE4F11AF84FDCAA7B4','01a29233-e76a-7008-9a94-5110f8587d76',NULL,NULL,NULL,1797749294842,1798354094842);
CREATE TABLE members (
    group_id TEXT NOT NULL REFERENCES user_groups ON DELETE CASCADE,
    user_id  TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
    realm    TEXT, -- set if a realm's `group_map` made it
    PRIMARY KEY (group_id, user_id)
);
INSERT INTO "members" VALUES('01a29233-e76a-7016-963d-97725ccda0c6','01a29233-e76a-700f-a47f-f19d6025225a',NULL);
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
INSERT INTO "passkeys" VALUES('01a29233-e76a-7032-8f64-ccdf3f1eebb6','01a29233-e76a-700f-a47f-f19d6025225a','Laptop',X'99D4E4C7BAFAAB18C296DFCCC19F74EDD7CB2102F624A0E5A34ED4FD94A0D254','{"cred_id":"kOv5ybj_j-zQl8Yw5GvswQ","cred":{"type_":"ES256","key":{"EC_EC2":{"curve":"SECP256R1","x":"kOv5ybj_j-zQl8Yw5GvswcO019AU--dn-7DfcstayJk","y":"BTNswVtYhcK7gon6h1AkNDs-s6m98m97v9C_mUj6IQQ"}}},"counter":0,"transports":null,"user_verified":true,"backup_eligible":true,"backup_state":true,"registration_policy":"required","extensions":{"cred_protect":"Ignored","hmac_create_secret":"NotRequested","appid":"NotRequested","cred_props":"Ignored"},"attestation":{"data":"None","metadata":"None"},"attestation_format":"none"}',0,1,1797749204842,NULL);
CREATE TABLE projects (
    id          TEXT   PRIMARY KEY,
    slug        TEXT   NOT NULL UNIQUE,
    description TEXT,
    open        BIGINT NOT NULL,
    created_at  BIGINT NOT NULL
);
INSERT INTO "projects" VALUES('01a29233-e76a-7000-b8a4-5f287e4b7d5d','default',NULL,0,1797749204842);
INSERT INTO "projects" VALUES('01a29233-e76a-701d-8a24-a229d2ec979c','lab',NULL,0,1797749204842);
CREATE TABLE realms (
    id       TEXT PRIMARY KEY,
    settings TEXT -- JSON, sealed with the master key
);
INSERT INTO "realms" VALUES('corp','ENC:v2:bd1dcd4fc33a249e56bd157204313fccfd4e493ae0afd4907b59a43305fdf2446e2d4e5ddd32f5aeb75e6a9abd9b78638545a11a6f460d9a01f70f7bbe8b0725f624716c2bba618d1cb23e3b10fb6b097f5a07490b6c9a490eed6ffbbfd1028049d9498684f0e07d62ebb0d4d6222a723c9dc0');
CREATE TABLE recovery_codes (
    user_id   TEXT  NOT NULL REFERENCES users ON DELETE CASCADE,
    code_hash BYTEA NOT NULL,
    PRIMARY KEY (user_id, code_hash)
);
INSERT INTO "recovery_codes" VALUES('01a29233-e76a-700f-a47f-f19d6025225a',X'27E320191ECE2DF246A0D5BB4E28A6DE83DED806C2AE02A0FF8E65A09043CD48');
INSERT INTO "recovery_codes" VALUES('01a29233-e76a-700f-a47f-f19d6025225a',X'5FC0068C5CBD36D1E8CB16EAF1453AD54A042251F142D55F74922F75F737ECA1');
INSERT INTO "recovery_codes" VALUES('01a29233-e76a-700f-a47f-f19d6025225a',X'26EAB128A9966C58FD5E3369C29060C35FD631DFBFFA128215C983110EF35B17');
INSERT INTO "recovery_codes" VALUES('01a29233-e76a-700f-a47f-f19d6025225a',X'F5CAEAD0A88CD5F815816A189151556E66425A9717EE186DECE354836C2133A3');
INSERT INTO "recovery_codes" VALUES('01a29233-e76a-700f-a47f-f19d6025225a',X'251E977EE0D4FCB0EFED77D1046D15D5CF8F5AC94C4CE1B8C4971226C94B5E70');
INSERT INTO "recovery_codes" VALUES('01a29233-e76a-700f-a47f-f19d6025225a',X'7D526238A3F214BB56B7466B33DB48DA70357F4FAAD928C351B30DCACA95167E');
INSERT INTO "recovery_codes" VALUES('01a29233-e76a-700f-a47f-f19d6025225a',X'0C23D5577D254438EE6267985B800B84C2E51287BB61CA93394C52ED8979FDFD');
INSERT INTO "recovery_codes" VALUES('01a29233-e76a-700f-a47f-f19d6025225a',X'E8F27D3E03959780E446A597FFC1923D010BB639795A439377F1E92D0DBB2879');
INSERT INTO "recovery_codes" VALUES('01a29233-e76a-700f-a47f-f19d6025225a',X'63CC34449C65B6B12E4BE613612980DFAB8C4721EE43FF7C896DF18BF2F198D3');
INSERT INTO "recovery_codes" VALUES('01a29233-e76a-700f-a47f-f19d6025225a',X'69DAFCB7176852A66C97C031CAC2F07896F75D506C173DDD1BD72EB532C667AF');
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
INSERT INTO "services" VALUES('01a29235-46fa-7007-9862-f4db8493320b','default','worker-1','worker-1','','approved',30,X'506CB9CB0558CA76205D628DD61263D2A1F26158DA29B47F24747975805FEA20','127.0.0.1','127.0.0.0',1797749294842,NULL,1798354094000,NULL);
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
INSERT INTO "sessions" VALUES('01a29233-e76a-700b-91b3-2cfe2720df60','refreshing','01a29233-e76a-7008-9a94-5110f8587d76',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1797749204842,'all:write','',X'8C8CAC4C068C382BFBB85899092358BE2EC19FBCB1F649C31AE9C8EF13A7E755',X'A571AABD8BF41437C789EE6530B2AB845187F68A86A5138984CE0376FBF447CD',NULL,NULL,NULL,'127.0.0.1',NULL,1797749204842,1797749294842,1798354004842,NULL);
INSERT INTO "sessions" VALUES('01a29233-e76a-7012-9b04-3e98ece912bd','refreshing','01a29233-e76a-700f-a47f-f19d6025225a',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd
pop
mfa',1797749204842,'all:write','',X'1F2F057F4D1E07C37D4328A6FFBDF74AD5EA224365B48156AB58E49B058A0036',X'5134C5E690FB7188F6DD1565D959E067B6A0CCB93D5054901C0DB7CC778DE7DB',X'A34BA6B9D1C764A81C88996DBE7D604A18F2C308925739BEE56E87203CE4D322',1797749294842,NULL,'127.0.0.1',NULL,1797749204842,1797749294842,1798354094842,NULL);
INSERT INTO "sessions" VALUES('01a29233-e76a-7021-9383-f0cb5086efa5','page','01a29233-e76a-700f-a47f-f19d6025225a',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1797749204842,'all:write','',X'24F8097A31816484276757A73A05131F51FD9162E8886AD48C91E9D83E945390',NULL,NULL,NULL,NULL,'127.0.0.1',NULL,1797749204842,1797749294842,1798354004842,NULL);
INSERT INTO "sessions" VALUES('01a29233-e76a-702a-8d59-f2bf5258c76d','refreshing','01a29233-e76a-700f-a47f-f19d6025225a',NULL,NULL,NULL,NULL,NULL,'01a29233-e76a-7023-ae19-64bd72f9e14b','userinfo','openid offline_access',X'6984E16E91D524C9FFEA99FE63783BF40BED4BFB083F001FD18AD397DB885FD2','password','local','pwd',1797749204842,'','',X'358CF1FA995F6D669565D8BDDC2A5709B79AA18E37D74EAA4BE22F251F9A67B6',X'C3E1E86D160180198DA67FA4BF5E90EE2F9BB5135A0787763D4663B029C51A2D',NULL,NULL,NULL,'127.0.0.1',NULL,1797749204842,1797749204842,1798354004842,NULL);
CREATE TABLE signing_keys (
    id          TEXT   PRIMARY KEY,
    purpose     TEXT   NOT NULL, -- access tokens or ID tokens
    algorithm   TEXT   NOT NULL,
    private_key TEXT   NOT NULL, -- sealed with the master key
    access_ttl  BIGINT NOT NULL, -- the longest that any node has used with this key
    created_at  BIGINT NOT NULL,
    expires_at  BIGINT           -- null for a key that signs
);
INSERT INTO "signing_keys" VALUES('01a29233-e76a-7006-ba70-f15bb7c2b681','access','ES256','ENC:v2:a9962b41763bee8cf2c829f51653aab00b0bdc9975e427fea6f090e628ce3e09c27c2f75fb801637432c145a7e65bd83acd3dcecc69133387349f2688755cf5081f99cacec9791b4d5e3ce146fe0c7fb46fe3f865609107cb9018ac5a35fb2719992ccc1a73f62cb28bb3ae868ba27b055e2980b5d8a0a5255b23b80385ac8c664a936d13cb373a5e647ec71989ac14baa38c405df874c6b6d1b927af9c5f401b5af4628c305',900000,1797749204842,NULL);
INSERT INTO "signing_keys" VALUES('01a29233-e76a-7026-882f-14afe2c301ca','id_token','ES256','ENC:v2:813aeafa63cd09a44dfc1a5cd43a4e15a6ac93297cf632caa6c3ff8f2eb3bde0411ff4e1deb6dc456d133096a0c90e93a4903635876ba48ddd926195261cf2470c3464c92eba1852e3e1506fdc33d941022ff481b691334ed283003ff446a5b480356823f3967c06592a520938e6cb322493a8f7f480de3f0da8de1185025c8cda71e03ee01d1e445cf80b84f24160beab4027ba61f6034e1fc56221f892019594bf83d0dc91',900000,1797749204842,NULL);
CREATE TABLE spent_evidence (
    digest     BYTEA  PRIMARY KEY,
    expires_at BIGINT NOT NULL
);
INSERT INTO "spent_evidence" VALUES(X'C3A53A9574FC4E33A31069F8A0ED34B310B9B9C5EC4E988B1B0E2BAF99DE8DF4',1797751004842);
CREATE TABLE throttle_failures (
    id         TEXT   PRIMARY KEY,
    counter    TEXT   NOT NULL,
    expires_at BIGINT NOT NULL
);
CREATE TABLE throttle_known_pairs (
    counter    TEXT   PRIMARY KEY,
    expires_at BIGINT NOT NULL
);
INSERT INTO "throttle_known_pairs" VALUES('4813494d137e1631bba301d5acab6e7bb7aa74ce1185d456565ef51d737677b2 127.0.0.1',1805525204842);
INSERT INTO "throttle_known_pairs" VALUES('fdee430d40bd57deeac186cd9790033d0f06f909a8806e7ce6e717ab7c7d5029 127.0.0.1',1805525204842);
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
INSERT INTO "user_groups" VALUES('01a29233-e76a-7016-963d-97725ccda0c6','staff','staff',NULL,1797749204842);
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
INSERT INTO "users" VALUES('01a29233-e76a-7008-9a94-5110f8587d76','root','root',NULL,NULL,0,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$acJO28+lnBrEJejqVTQIeA$Hodf56ouM87j2BL9baFqYFj1MXwGIzeWwBGOVHuDDU8',NULL,NULL,1797749204842);
INSERT INTO "users" VALUES('01a29233-e76a-700f-a47f-f19d6025225a','ada','ada','ada@example.com','ada@example.com',1,NULL,'O''Brien "Ö" \',NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$s2pnCcsoS5x6kMvFOdP5ig$qEyc6TSpEmP3Bnh/wqmHTJXJaadZ38zXMq0R52iXwIU','ENC:v2:5c46b8254497c937ca5c85c4914f71eb0f29b523bf43355f869ed39abd787d11f63c12d49b0ed20590f0f0caf22945ba',59924973,1797749204842);
CREATE INDEX identities_by_check ON identities (realm, checked_at);
CREATE INDEX passkeys_by_user ON passkeys (user_id, id);
CREATE INDEX clients_by_expiry ON clients (used, expires_at);
CREATE INDEX services_by_project ON services (project, id);
CREATE INDEX services_by_status ON services (status, id);
CREATE INDEX certificates_by_service ON certificates (service_id, created_at);
CREATE INDEX certificates_by_authority ON certificates (authority_id, revoked_at);
CREATE INDEX account_links_by_owner ON account_links (owner_id);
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
CREATE INDEX device_codes_by_session ON device_codes (session_id) WHERE session_id IS NOT NULL;
CREATE INDEX consents_by_client ON consents (client_id);
CREATE INDEX throttle_failures_by_counter ON throttle_failures (counter, expires_at);
CREATE INDEX audit_by_time ON audit (time);
CREATE INDEX audit_by_action ON audit (action, time, outcome);
CREATE INDEX audit_by_project ON audit (project_id, id) WHERE project_id IS NOT NULL;
CREATE INDEX audit_by_actor ON audit (actor, id);
CREATE INDEX audit_by_actor_id ON audit (actor_id, id);
CREATE INDEX audit_of_refusals ON audit (id) WHERE outcome <> 'success';
COMMIT;
