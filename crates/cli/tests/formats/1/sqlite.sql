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
INSERT INTO "access_keys" VALUES('01a29697-aa87-701f-88a1-2ff155b5d517','project','lab','main','viewer','$argon2id$v=19$m=19456,t=2,p=1$fMn+ErtE++JuuLW2Mu4mbA$PKz0Y46thfn4saiUug2ydq24AFaNX6YG+3CDpf4VWww',1797822851719);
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
INSERT INTO "api_tokens" VALUES('01a29697-aa87-702d-b0a0-fa4e4ee7a936','01a29697-aa87-700f-96d9-c13cad0a6110',NULL,'test','all:write',X'AE659EB97FF28C7A9A2C420533982506BD1D63C48DED91CF5FB49916F7B37042',1797822851719,1797822941719,1805598851719);
INSERT INTO "api_tokens" VALUES('01a29699-0a17-7002-9b0e-5da7ec07b33c','01a29697-aa87-700f-96d9-c13cad0a6110','01a29697-aa87-702d-b0a0-fa4e4ee7a936','test','wiki:read',X'584A8823433D450CBC7144763FFFA96B4372B57369AB6A5A677202DEA5A92F84',1797822941719,NULL,1805598851719);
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
INSERT INTO "audit" VALUES('01a29697-aa87-7001-b5b1-4f6bb57e78e5',1797822851719,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'role.declare','role:admin','success','* narthex:*');
INSERT INTO "audit" VALUES('01a29697-aa87-7002-82ff-c17689dae46b',1797822851719,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'role.declare','role:operator','success','*');
INSERT INTO "audit" VALUES('01a29697-aa87-7003-8ede-cc0671531725',1797822851719,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'role.declare','role:viewer','success','*:read');
INSERT INTO "audit" VALUES('01a29697-aa87-7007-a79b-6e84a8b72ad2',1797822851719,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'signing_key.create',NULL,'success','ES256 key 01a29697-aa87-7006-bad9-c3680064ef4a');
INSERT INTO "audit" VALUES('01a29697-aa87-700a-ab32-f6fe9d7b85cf',1797822851719,NULL,NULL,'root','01a29697-aa87-7008-bf61-904d63fa3140',NULL,NULL,'','127.0.0.1','user.register','user:01a29697-aa87-7008-bf61-904d63fa3140','success','the first user');
INSERT INTO "audit" VALUES('01a29697-aa87-700c-9691-6540aeee98d3',1797822851719,NULL,NULL,'root','01a29697-aa87-7008-bf61-904d63fa3140',NULL,'01a29697-aa87-700b-afdc-7df0803a314f','','127.0.0.1','auth.login','user:01a29697-aa87-7008-bf61-904d63fa3140','success',NULL);
INSERT INTO "audit" VALUES('01a29697-aa87-700e-81c6-faf5bdba6b9c',1797822851719,NULL,NULL,'root','01a29697-aa87-7008-bf61-904d63fa3140',NULL,'01a29697-aa87-700b-afdc-7df0803a314f','','127.0.0.1','role.create','role:ada','success','wiki:read');
INSERT INTO "audit" VALUES('01a29697-aa87-7011-8b64-15a8efb68f95',1797822851719,NULL,NULL,'root','01a29697-aa87-7008-bf61-904d63fa3140',NULL,'01a29697-aa87-700b-afdc-7df0803a314f','','127.0.0.1','user.create','user:01a29697-aa87-700f-96d9-c13cad0a6110','success','ada with ada globally');
INSERT INTO "audit" VALUES('01a29697-aa87-7013-b9f7-5fe8165a92ed',1797822851719,NULL,NULL,'ada','01a29697-aa87-700f-96d9-c13cad0a6110',NULL,'01a29697-aa87-7012-8f6a-51a394cb18e2','','127.0.0.1','auth.login','user:01a29697-aa87-700f-96d9-c13cad0a6110','success',NULL);
INSERT INTO "audit" VALUES('01a29697-aa87-7015-9592-3257fcc955e3',1797822851719,NULL,NULL,'root','01a29697-aa87-7008-bf61-904d63fa3140',NULL,'01a29697-aa87-700b-afdc-7df0803a314f','','127.0.0.1','user.update','user:01a29697-aa87-700f-96d9-c13cad0a6110','success','email; family_name');
INSERT INTO "audit" VALUES('01a29697-aa87-7017-b7d3-969cfa369b5d',1797822851719,NULL,NULL,'root','01a29697-aa87-7008-bf61-904d63fa3140',NULL,'01a29697-aa87-700b-afdc-7df0803a314f','','127.0.0.1','group.create','group:01a29697-aa87-7016-9ffd-86c71cf97212','success','staff');
INSERT INTO "audit" VALUES('01a29697-aa87-7019-9f30-65e2d22abf6b',1797822851719,'01a29697-aa87-7000-b5ea-3ae345806de7','default','root','01a29697-aa87-7008-bf61-904d63fa3140',NULL,'01a29697-aa87-700b-afdc-7df0803a314f','','127.0.0.1','grant.create','group:01a29697-aa87-7016-9ffd-86c71cf97212','success','viewer on tag gpu in project default');
INSERT INTO "audit" VALUES('01a29697-aa87-701a-9bff-6fcd7a876533',1797822851719,NULL,NULL,'root','01a29697-aa87-7008-bf61-904d63fa3140',NULL,'01a29697-aa87-700b-afdc-7df0803a314f','','127.0.0.1','group.add_member','user:01a29697-aa87-700f-96d9-c13cad0a6110','success','group staff (01a29697-aa87-7016-9ffd-86c71cf97212)');
INSERT INTO "audit" VALUES('01a29697-aa87-701b-b731-1c6b8919ba11',1797822851719,'01a29697-aa87-7000-b5ea-3ae345806de7','default','root','01a29697-aa87-7008-bf61-904d63fa3140',NULL,'01a29697-aa87-700b-afdc-7df0803a314f','','127.0.0.1','app.create','app:blog','success','{"name":"blog","url":"http://blog.test","routes":[{"path":"/feed","public":true}]}');
INSERT INTO "audit" VALUES('01a29697-aa87-701c-84fb-2e79ee2b64c4',1797822851719,NULL,NULL,'root','01a29697-aa87-7008-bf61-904d63fa3140',NULL,'01a29697-aa87-700b-afdc-7df0803a314f','','127.0.0.1','realm.create','realm:corp','success','{"id":"corp","kind":"ldap","server":"ldaps://127.0.0.1:1","user_search_base":"dc=test"}');
INSERT INTO "audit" VALUES('01a29697-aa87-701e-b56c-b5ab5aae9a4e',1797822851719,'01a29697-aa87-701d-af48-7bfbffe9dcbb','lab','root','01a29697-aa87-7008-bf61-904d63fa3140',NULL,'01a29697-aa87-700b-afdc-7df0803a314f','','127.0.0.1','project.create','project:lab','success','closed');
INSERT INTO "audit" VALUES('01a29697-aa87-7020-a3c0-c48682b48452',1797822851719,'01a29697-aa87-701d-af48-7bfbffe9dcbb','lab','root','01a29697-aa87-7008-bf61-904d63fa3140',NULL,'01a29697-aa87-700b-afdc-7df0803a314f','','127.0.0.1','project.add_key','project:lab','success','main as viewer');
INSERT INTO "audit" VALUES('01a29697-aa87-7022-814a-8f2cf60c5989',1797822851719,NULL,NULL,'ada','01a29697-aa87-700f-96d9-c13cad0a6110',NULL,'01a29697-aa87-7021-a13e-a713fe131223','','127.0.0.1','auth.login','user:01a29697-aa87-700f-96d9-c13cad0a6110','success',NULL);
INSERT INTO "audit" VALUES('01a29697-aa87-7025-a263-c218b5abea8b',1797822851719,NULL,NULL,'root','01a29697-aa87-7008-bf61-904d63fa3140',NULL,'01a29697-aa87-700b-afdc-7df0803a314f','','127.0.0.1','client.create','client:01a29697-aa87-7023-978d-a52a3fc03117','success','{"id":"01a29697-aa87-7023-978d-a52a3fc03117","client_id":"tv","name":"tv","source":"api","public":false,"redirect_uris":["https://client.test/callback"],"post_logout_redirect_uris":[],"grant_types":["authorization_code","refresh_token"],"scopes":[],"require":null,"roles":[],"pkce":true,"id_token_algorithm":"ES256","asks_consent":true,"created_at":"2026-12-21T03:14:11.719Z","expires_at":null}');
INSERT INTO "audit" VALUES('01a29697-aa87-7027-953f-a4f750d0332e',1797822851719,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'signing_key.create',NULL,'success','ES256 key 01a29697-aa87-7026-8ecf-fc3cff16ee69');
INSERT INTO "audit" VALUES('01a29697-aa87-7029-874c-ee369610d496',1797822851719,NULL,NULL,'ada','01a29697-aa87-700f-96d9-c13cad0a6110',NULL,'01a29697-aa87-7021-a13e-a713fe131223','','127.0.0.1','oauth.authorize','client:01a29697-aa87-7023-978d-a52a3fc03117','success','tv for userinfo: openid offline_access');
INSERT INTO "audit" VALUES('01a29697-aa87-702b-9930-e2512386e740',1797822851719,NULL,NULL,'ada','01a29697-aa87-700f-96d9-c13cad0a6110',NULL,'01a29697-aa87-702a-a521-f652510cee31','','127.0.0.1','oauth.token','client:01a29697-aa87-7023-978d-a52a3fc03117','success','tv by authorization_code: openid offline_access');
INSERT INTO "audit" VALUES('01a29697-aa87-702e-8d47-143c867d4ecf',1797822851719,NULL,NULL,'ada','01a29697-aa87-700f-96d9-c13cad0a6110',NULL,'01a29697-aa87-7012-8f6a-51a394cb18e2','','127.0.0.1','token.create','token:01a29697-aa87-702d-b0a0-fa4e4ee7a936','success','test for ada: all:write');
INSERT INTO "audit" VALUES('01a29697-aa87-7030-8630-cdf7e0668610',1797822851719,NULL,NULL,'root','01a29697-aa87-7008-bf61-904d63fa3140',NULL,'01a29697-aa87-700b-afdc-7df0803a314f','','127.0.0.1','token.create','token:01a29697-aa87-702f-a95a-1553df979681','success','test for root: all:write');
INSERT INTO "audit" VALUES('01a29697-aa87-7031-9f1e-9a09c6e129be',1797822851719,NULL,NULL,'root','01a29697-aa87-7008-bf61-904d63fa3140',NULL,'01a29697-aa87-700b-afdc-7df0803a314f','','127.0.0.1','token.revoke','token:01a29697-aa87-702f-a95a-1553df979681','success','test of root');
INSERT INTO "audit" VALUES('01a29697-aa87-7033-8d88-cc7beb7edc52',1797822851719,NULL,NULL,'ada','01a29697-aa87-700f-96d9-c13cad0a6110',NULL,'01a29697-aa87-7012-8f6a-51a394cb18e2','','127.0.0.1','passkey.add','user:01a29697-aa87-700f-96d9-c13cad0a6110','success','Laptop');
INSERT INTO "audit" VALUES('01a29697-aa87-7034-a938-a11d5c90d805',1797822851719,NULL,NULL,'ada','01a29697-aa87-700f-96d9-c13cad0a6110',NULL,'01a29697-aa87-7012-8f6a-51a394cb18e2','','127.0.0.1','totp.enroll','user:01a29697-aa87-700f-96d9-c13cad0a6110','success',NULL);
INSERT INTO "audit" VALUES('01a29699-0a17-7000-9eea-14470b9a90ae',1797822941719,NULL,NULL,'ada','01a29697-aa87-700f-96d9-c13cad0a6110',NULL,'01a29697-aa87-7012-8f6a-51a394cb18e2','','127.0.0.1','totp.recovery_codes','user:01a29697-aa87-700f-96d9-c13cad0a6110','success',NULL);
INSERT INTO "audit" VALUES('01a29699-0a17-7003-a7c4-2fec1e8b3df0',1797822941719,NULL,NULL,'ada','01a29697-aa87-700f-96d9-c13cad0a6110',NULL,NULL,'','127.0.0.1','token.create','token:01a29699-0a17-7002-9b0e-5da7ec07b33c','success','test for ada: wiki:read');
INSERT INTO "audit" VALUES('01a29699-0a17-7006-8b8f-bce054305d9c',1797822941719,'01a29697-aa87-7000-b5ea-3ae345806de7','default','root','01a29697-aa87-7008-bf61-904d63fa3140',NULL,'01a29697-aa87-700b-afdc-7df0803a314f','','127.0.0.1','enrollment_token.create','enrollment_token:01a29699-0a17-7004-8a44-85875614f5e8','success','test with viewer globally');
INSERT INTO "audit" VALUES('01a29699-0a17-7009-9088-7de3a65f26d0',1797822941719,'01a29697-aa87-7000-b5ea-3ae345806de7','default',NULL,NULL,NULL,NULL,'','127.0.0.1','service.enroll','service:01a29699-0a17-7007-8390-3386330e929d','success','worker-1, by the token test');
INSERT INTO "audit" VALUES('01a29699-0a17-700b-9244-1a3697231171',1797822941719,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'pki.create',NULL,'success','Narthex CA 01a29699-0a17-700a-8e32-6a31a0134533');
INSERT INTO "audit" VALUES('01a29699-0a17-700c-b60c-4edfa2bd0c89',1797822941719,'01a29697-aa87-7000-b5ea-3ae345806de7','default','service:01a29699-0a17-7007-8390-3386330e929d','01a29699-0a17-7007-8390-3386330e929d',NULL,NULL,'','127.0.0.1','service.certify','service:01a29699-0a17-7007-8390-3386330e929d','success','serial 7186e394750d20dcd404d4ed41b6a692, until 2026-12-28T03:15:41.000Z');
INSERT INTO "audit" VALUES('01a29699-0a17-700e-a297-b2f73bb017a6',1797822941719,NULL,NULL,'root','01a29697-aa87-7008-bf61-904d63fa3140',NULL,'01a29697-aa87-700b-afdc-7df0803a314f','','127.0.0.1','invite.create','invite:01a29699-0a17-700d-8af4-1eb9bcdf398a','success','no grants');
INSERT INTO "audit" VALUES('01a29699-0a17-700f-83a8-08a17e517598',1797822941719,NULL,NULL,'root','01a29697-aa87-7008-bf61-904d63fa3140',NULL,'01a29697-aa87-700b-afdc-7df0803a314f','','127.0.0.1','export',NULL,'success',NULL);
CREATE TABLE authorities (
    id          TEXT   PRIMARY KEY,
    cert_pem    TEXT   NOT NULL,
    private_key TEXT   NOT NULL, -- sealed with the master key
    issuing     BIGINT NOT NULL,
    created_at  BIGINT NOT NULL,
    expires_at  BIGINT NOT NULL  -- after a rotation, when the last of its certificates does
);
INSERT INTO "authorities" VALUES('01a29699-0a17-700a-8e32-6a31a0134533','-----BEGIN CERTIFICATE-----
MIIBtzCCAV2gAwIBAgIQfnX/B/JAPz3jhTH1WLE9ojAKBggqhkjOPQQDAjA6MTgw
NgYDVQQDDC9OYXJ0aGV4IENBIDAxYTI5Njk5LTBhMTctNzAwYS04ZTMyLTZhMzFh
MDEzNDUzMzAeFw0yNjEyMjEwMzEwNDFaFw0zNjEyMTgwMzE1NDFaMDoxODA2BgNV
BAMML05hcnRoZXggQ0EgMDFhMjk2OTktMGExNy03MDBhLThlMzItNmEzMWEwMTM0
NTMzMFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAET66zQE/BVGLjSHu/vH7FnpNc
lGmHbq/mXX7vKn5D8LaD5/+RRATvR0hA8xDypSxLD/BzXO1xvpbTQRefTwrql6NF
MEMwDgYDVR0PAQH/BAQDAgEGMB0GA1UdDgQWBBRYU3ZAC+ohv1FeK3O4kVhZrwUc
LDASBgNVHRMBAf8ECDAGAQH/AgEAMAoGCCqGSM49BAMCA0gAMEUCIQD1c14GBBeq
nCHKRJwoUgQSo1UVvnGfxK7G33DiR6w8lAIgMk9zDSc5fycoDjctGvtMqaHrXidh
uVr+jTBCZYjFwp0=
-----END CERTIFICATE-----
','ENC:v2:e63b861c99051c82387de93b5db849bc6a72448659a5db64425ee35a5c5d322c620cf3dd33ad712fde0ced65fdbfd9dad70ed2412fdc41ddcc9d9ca3346a4cb5c0395ceeafdd207f7e5b5e354ccef460cbf362e0320d62bd10a22eefc368e077c02d51ab71f848f0756350df10a47faf0ac6836ae843114549e5b58fde5748983333bd253f41380ded0abda5d96078cb63d8c2ac4841f793ab15f15884394e3915a92da19011',1,1797822941719,2113182941000);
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
INSERT INTO "certificates" VALUES('7186e394750d20dcd404d4ed41b6a692',X'D34C32F94AB02D61521C640C6D1B7C394288A57A3EAACE7C7D82D8C342365FF0','01a29699-0a17-700a-8e32-6a31a0134533','01a29699-0a17-7007-8390-3386330e929d',1797822941719,NULL,1798427741000);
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
role:viewer',1797823451719);
INSERT INTO "changes" VALUES(2,'signing_keys',1797823451719);
INSERT INTO "changes" VALUES(3,'role:ada',1797823451719);
INSERT INTO "changes" VALUES(4,'user:01a29697-aa87-700f-96d9-c13cad0a6110',1797823451719);
INSERT INTO "changes" VALUES(5,'group:01a29697-aa87-7016-9ffd-86c71cf97212',1797823451719);
INSERT INTO "changes" VALUES(6,'user:01a29697-aa87-700f-96d9-c13cad0a6110',1797823451719);
INSERT INTO "changes" VALUES(7,'app:blog',1797823451719);
INSERT INTO "changes" VALUES(8,'project:lab',1797823451719);
INSERT INTO "changes" VALUES(9,'signing_keys',1797823451719);
INSERT INTO "changes" VALUES(10,'user:01a29697-aa87-7008-bf61-904d63fa3140',1797823451719);
INSERT INTO "changes" VALUES(11,'user:01a29697-aa87-700f-96d9-c13cad0a6110',1797823451719);
INSERT INTO "changes" VALUES(12,'user:01a29697-aa87-700f-96d9-c13cad0a6110',1797823451719);
INSERT INTO "changes" VALUES(13,'authorities',1797823541719);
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
INSERT INTO "clients" VALUES('01a29697-aa87-7004-89e0-1f4c2d421ddb','narthex-cli','built_in','The narthex command',NULL,'01a29697-aa87-7005-84cd-1bc33bdfb305','','','urn:ietf:params:oauth:grant-type:device_code',NULL,NULL,1,'RS256',0,0,NULL,1797822851719,NULL);
INSERT INTO "clients" VALUES('01a29697-aa87-7023-978d-a52a3fc03117','tv','api','tv',X'48591F545A06494ED487C57C0AEC45291F5FF74DF4B1784FE26BDC38E514B140','01a29697-aa87-7024-bd00-9f058f463568','https://client.test/callback','','authorization_code
refresh_token',NULL,NULL,1,'ES256',1,0,NULL,1797822851719,NULL);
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
INSERT INTO "enrollment_tokens" VALUES('01a29699-0a17-7004-8a44-85875614f5e8','default','test','$argon2id$v=19$m=19456,t=2,p=1$hEaVbGMR6DU7hdN86N9/Ow$7NCRo5YmmOncPDksi9qydW3doebMB05o4nsWOIVXQPg',NULL,0,1,NULL,1797822941719,NULL);
CREATE TABLE facts (
    name  TEXT PRIMARY KEY,
    value TEXT NOT NULL
);
INSERT INTO "facts" VALUES('master_key_proof','ENC:v2:56deb3dfd1f743d04f18109f9b9acca69335243ad63685a549224e532c17a8130da2f2');
INSERT INTO "facts" VALUES('admin_seen','2026-12-21T03:14:11.719Z');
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
INSERT INTO "grants" VALUES('01a29697-aa87-7009-a5ae-92f954caee42','01a29697-aa87-7008-bf61-904d63fa3140',NULL,NULL,NULL,NULL,NULL,'admin','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a29697-aa87-7010-a10b-b62af6467455','01a29697-aa87-700f-96d9-c13cad0a6110',NULL,NULL,NULL,NULL,NULL,'ada','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a29697-aa87-7018-b526-67eeca0bba31',NULL,'01a29697-aa87-7016-9ffd-86c71cf97212',NULL,NULL,NULL,NULL,'viewer','tag','default','gpu',NULL);
INSERT INTO "grants" VALUES('01a29699-0a17-7005-8e17-fe79bd61421a',NULL,NULL,NULL,NULL,NULL,'01a29699-0a17-7004-8a44-85875614f5e8','viewer','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a29699-0a17-7008-b251-98d5ee87ba3c',NULL,NULL,NULL,'01a29699-0a17-7007-8390-3386330e929d',NULL,NULL,'viewer','global',NULL,NULL,NULL);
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
INSERT INTO "invites" VALUES('01a29699-0a17-700d-8af4-1eb9bcdf398a',X'8D09E0C1FAE9249400741982F8CA34E5683C9C7C333A7F18E8760A24DA32CFAF','01a29697-aa87-7008-bf61-904d63fa3140',NULL,NULL,NULL,1797822941719,1798427741719);
CREATE TABLE members (
    group_id TEXT NOT NULL REFERENCES user_groups ON DELETE CASCADE,
    user_id  TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
    realm    TEXT, -- set if a realm's `group_map` made it
    PRIMARY KEY (group_id, user_id)
);
INSERT INTO "members" VALUES('01a29697-aa87-7016-9ffd-86c71cf97212','01a29697-aa87-700f-96d9-c13cad0a6110',NULL);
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
INSERT INTO "passkeys" VALUES('01a29697-aa87-7032-83da-a9ad7c74ce8e','01a29697-aa87-700f-96d9-c13cad0a6110','Laptop',X'28571529B03E0326A9203F5D2DDA959258FA1C12EFD1FC232E38E43947784B29','{"cred_id":"H5eeryoZu_Qh4J7-dSBKcw","cred":{"type_":"ES256","key":{"EC_EC2":{"curve":"SECP256R1","x":"H5eeryoZu_Qh4J7-dSBKcyXBioilWdLjGi7xUzi9nuw","y":"ikOYlkZCN3nupJLvEajL2VcJyCcPNixJpOp89vU_HVE"}}},"counter":0,"transports":null,"user_verified":true,"backup_eligible":true,"backup_state":true,"registration_policy":"required","extensions":{"cred_protect":"Ignored","hmac_create_secret":"NotRequested","appid":"NotRequested","cred_props":"Ignored"},"attestation":{"data":"None","metadata":"None"},"attestation_format":"none"}',0,1,1797822851719,NULL);
CREATE TABLE projects (
    id          TEXT   PRIMARY KEY,
    slug        TEXT   NOT NULL UNIQUE,
    description TEXT,
    open        BIGINT NOT NULL,
    created_at  BIGINT NOT NULL
);
INSERT INTO "projects" VALUES('01a29697-aa87-7000-b5ea-3ae345806de7','default',NULL,0,1797822851719);
INSERT INTO "projects" VALUES('01a29697-aa87-701d-af48-7bfbffe9dcbb','lab',NULL,0,1797822851719);
CREATE TABLE realms (
    id       TEXT PRIMARY KEY,
    settings TEXT -- JSON, sealed with the master key
);
INSERT INTO "realms" VALUES('corp','ENC:v2:0967b5ad21ab5c8f6595f066df6c72c4bbf33c3578222fab4b1c5a64f12e14815a2f1faafe2361341e9a5fcb1853df5efad93e69621dbb05223dddeedb7607709b00ca394b88ea1298f8e976ac4eac935b92c64d12e02ed8e3248a203440cd493883fea21f3b3fbc2ea4af79a9a1f9adfed15a');
CREATE TABLE recovery_codes (
    user_id   TEXT  NOT NULL REFERENCES users ON DELETE CASCADE,
    code_hash BYTEA NOT NULL,
    PRIMARY KEY (user_id, code_hash)
);
INSERT INTO "recovery_codes" VALUES('01a29697-aa87-700f-96d9-c13cad0a6110',X'5622C8C4D51171276ADE6579547056B5D904123A447C93CD1CFE7EF103FB1C5F');
INSERT INTO "recovery_codes" VALUES('01a29697-aa87-700f-96d9-c13cad0a6110',X'98C511C56FB8F30AA4B19F49BC33B23F1A427CE76CF430BACDF8DE236563574B');
INSERT INTO "recovery_codes" VALUES('01a29697-aa87-700f-96d9-c13cad0a6110',X'BCD903A46DD2128F0A1A55C885B245D180ED210C9F0B1E05B3F2A77133893D0D');
INSERT INTO "recovery_codes" VALUES('01a29697-aa87-700f-96d9-c13cad0a6110',X'00E033B4B4FBA572F0EDAD206E744405152F1AA7D405B2D573E77F57BF9D314F');
INSERT INTO "recovery_codes" VALUES('01a29697-aa87-700f-96d9-c13cad0a6110',X'DDF405FA47CC335FDFB07D01A1D6858F9E23B8FDB46D6D9FED4277B962197877');
INSERT INTO "recovery_codes" VALUES('01a29697-aa87-700f-96d9-c13cad0a6110',X'28DDBAB7F719DEE5DE8E6AA4A9295733852F352A8867399EBF50E271E0C9E41F');
INSERT INTO "recovery_codes" VALUES('01a29697-aa87-700f-96d9-c13cad0a6110',X'45CEB16430956A79EB19E52AF19609219C34EA5295242A18589ABEA025234B56');
INSERT INTO "recovery_codes" VALUES('01a29697-aa87-700f-96d9-c13cad0a6110',X'8F6B0AB32A77B7FBFDD5708B63C343E61B4BCCBE2AEDB8725166E1E91A719753');
INSERT INTO "recovery_codes" VALUES('01a29697-aa87-700f-96d9-c13cad0a6110',X'54DE6B4C9C8D52FD63CD591A3BDAC7173E077DDAC202F91F7985861A2E8760F4');
INSERT INTO "recovery_codes" VALUES('01a29697-aa87-700f-96d9-c13cad0a6110',X'CBB3556A6C9387E517C937DEBED9C23E09792A50BBE79B406463574539BB3FE7');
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
INSERT INTO "services" VALUES('01a29699-0a17-7007-8390-3386330e929d','default','worker-1','worker-1','','approved',30,X'3B9ADD70A540581911CD6DDE77EC6EE94F7FED824B4A7771BFE167394D615236','127.0.0.1','127.0.0.0',1797822941719,NULL,1798427741000,NULL);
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
INSERT INTO "sessions" VALUES('01a29697-aa87-700b-afdc-7df0803a314f','refreshing','01a29697-aa87-7008-bf61-904d63fa3140',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1797822851719,'all:write','',X'EC2B54C750FC3F1552E65F6BC4386392FC2137F9BC9216C4EBE29BD49E0E4A9B',X'79313E3D3BED81BEDCBDAD9203ACD9D518EC283CD171B92603B5A0403123BCFB',NULL,NULL,NULL,'127.0.0.1',NULL,1797822851719,1797822941719,1798427651719,NULL);
INSERT INTO "sessions" VALUES('01a29697-aa87-7012-8f6a-51a394cb18e2','refreshing','01a29697-aa87-700f-96d9-c13cad0a6110',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd
pop
mfa',1797822851719,'all:write','',X'17D0654CE584A473A8A4C0242978137CDD7F3F59B4B368A948B865BD84E9C752',X'583A805F95324B83FBF262659557C31BCB5A01F7F79BE4BB4F6FAB00051D7042',X'6B4948B01CCCCEA261E005AD541ECE7B884E402D0130B3B19BB1E1C5A36DBD10',1797822941719,NULL,'127.0.0.1',NULL,1797822851719,1797822941719,1798427741719,NULL);
INSERT INTO "sessions" VALUES('01a29697-aa87-7021-a13e-a713fe131223','page','01a29697-aa87-700f-96d9-c13cad0a6110',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1797822851719,'all:write','',X'2824CE0E4952D4F91BAD4866CB43A68BFEC4273F0E3E5280616D763019CF053F',NULL,NULL,NULL,NULL,'127.0.0.1',NULL,1797822851719,1797822941719,1798427651719,NULL);
INSERT INTO "sessions" VALUES('01a29697-aa87-702a-a521-f652510cee31','refreshing','01a29697-aa87-700f-96d9-c13cad0a6110',NULL,NULL,NULL,NULL,NULL,'01a29697-aa87-7023-978d-a52a3fc03117','userinfo','openid offline_access',X'F81EA1A634CED88D54EF91FE141CED6217B040707ED4D1724713D677AECB2405','password','local','pwd',1797822851719,'','',X'19A442432861C28CF993314C2A358584653A23FF3567429C672F18B75180424A',X'8916377DA3E8DCC13FFBF5767CFD47A938467FAB28BE5FAD7EC5353EB1207ACC',NULL,NULL,NULL,'127.0.0.1',NULL,1797822851719,1797822851719,1798427651719,NULL);
CREATE TABLE signing_keys (
    id          TEXT   PRIMARY KEY,
    purpose     TEXT   NOT NULL, -- access tokens or ID tokens
    algorithm   TEXT   NOT NULL,
    private_key TEXT   NOT NULL, -- sealed with the master key
    access_ttl  BIGINT NOT NULL, -- the longest that any node has used with this key
    created_at  BIGINT NOT NULL,
    expires_at  BIGINT           -- null for a key that signs
);
INSERT INTO "signing_keys" VALUES('01a29697-aa87-7006-bad9-c3680064ef4a','access','ES256','ENC:v2:16d639797403554aee79b86ba3bf81859fa6003c32ae0d4d45384620d0d88ea0db5b4ea5488111135ddebde11555f1fc9da06d701d1e1f1c495b143513f62ca1bec9bdb6355377629f1808bcebd9e2b1c6a0fddfdc8f064c441784a39374a45b1b47f08827373e5b2b7e8cc1a8565b0585c0783208070ee67da6251a4885cb0fb0fdf79a141be330e88d65cad40ffef9b6ad68e32f47be2ae2be525ef2759343b724193381a3',900000,1797822851719,NULL);
INSERT INTO "signing_keys" VALUES('01a29697-aa87-7026-8ecf-fc3cff16ee69','id_token','ES256','ENC:v2:fdb4bbce1b9626bccc30c95896ae770b4b2068c8c43807e9a1fa360d34524b44fff901af1dff84b8d4f8afe6bb70a03ec703b0f206c512e684ee268d853fa0ca5e869b36347e4f886e760e4d2b019249592e83ce8aedd8fe54bb7425f7b3fccfd44951fb1b481db9e780593874227b414cb8b8c67d2f7e1d4e31bb233b64e6589db594ae923d92a1d6c190d392301e3bbf76c4fb51596898ae02cd1e83866d3e1226eb0b53a4',900000,1797822851719,NULL);
CREATE TABLE spent_evidence (
    digest     BYTEA  PRIMARY KEY,
    expires_at BIGINT NOT NULL
);
INSERT INTO "spent_evidence" VALUES(X'F731AE3AF5F12AA869CDC6A7D8B851846DE4640E6EFA13E9C174A125BF5A1D1B',1797824651719);
CREATE TABLE throttle_failures (
    id         TEXT   PRIMARY KEY,
    counter    TEXT   NOT NULL,
    expires_at BIGINT NOT NULL
);
CREATE TABLE throttle_known_pairs (
    counter    TEXT   PRIMARY KEY,
    expires_at BIGINT NOT NULL
);
INSERT INTO "throttle_known_pairs" VALUES('4813494d137e1631bba301d5acab6e7bb7aa74ce1185d456565ef51d737677b2 127.0.0.1',1805598851719);
INSERT INTO "throttle_known_pairs" VALUES('fdee430d40bd57deeac186cd9790033d0f06f909a8806e7ce6e717ab7c7d5029 127.0.0.1',1805598851719);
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
INSERT INTO "user_groups" VALUES('01a29697-aa87-7016-9ffd-86c71cf97212','staff','staff',NULL,1797822851719);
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
INSERT INTO "users" VALUES('01a29697-aa87-7008-bf61-904d63fa3140','root','root',NULL,NULL,0,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$O7Hthpy6unobZYomufbVsg$8uLCO4pTDNDjKQ5EvlMK9Owa1uZpMJgu9kityqxwvj0',NULL,NULL,1797822851719);
INSERT INTO "users" VALUES('01a29697-aa87-700f-96d9-c13cad0a6110','ada','ada','ada@example.com','ada@example.com',1,NULL,'O''Brien "Ö" \',NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$1E+Gt2G+mbiDd1KDckdSmQ$bZ0jd0mAZtMZ+n7VjNcDODfeLEpwFvRZsD4tzAHfn88','ENC:v2:1827e3d269f077bac14516b5f38dc79331aabf82896ab14689deb2c7df600ee4c7986b70f7a0f47c3e4f107ec401339c',59927428,1797822851719);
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
