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
INSERT INTO "access_keys" VALUES('01a29252-f857-701f-8659-052cab6f3d8b','project','lab','main','viewer','$argon2id$v=19$m=19456,t=2,p=1$bmeXpf7Ex4nK5/JVs/UedQ$yCDMiQ4X+rYf+djVaTMN87zqU24ZodQ/DqvErIYsSd8',1797751240791);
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
INSERT INTO "api_tokens" VALUES('01a29252-f857-702d-9e29-976faf69967a','01a29252-f857-700f-bb8e-acc3190a1120',NULL,'test','all:write',X'DE63598491A80F37AF511C6EDE945657461C34BF71D5557FFEC0EF4B3278583E',1797751240791,1797751330791,1805527240791);
INSERT INTO "api_tokens" VALUES('01a29254-57e7-7002-8817-62e5d8ac3aed','01a29252-f857-700f-bb8e-acc3190a1120','01a29252-f857-702d-9e29-976faf69967a','test','wiki:read',X'6E142C08463E2569D1A1876A0E95EC44E1FA27F61AA27DC3421DCC02474D8B89',1797751330791,NULL,1805527240791);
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
INSERT INTO "audit" VALUES('01a29252-f857-7001-88b0-bd1d5af4f61f',1797751240791,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'role.declare','role:admin','success','* narthex:*');
INSERT INTO "audit" VALUES('01a29252-f857-7002-91b8-cdd0ef9a8f46',1797751240791,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'role.declare','role:operator','success','*');
INSERT INTO "audit" VALUES('01a29252-f857-7003-8805-cb70095f156d',1797751240791,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'role.declare','role:viewer','success','*:read');
INSERT INTO "audit" VALUES('01a29252-f857-7007-a2f9-7bdebb2c3632',1797751240791,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'signing_key.create',NULL,'success','ES256 key 01a29252-f857-7006-94a5-8cf24436bed3');
INSERT INTO "audit" VALUES('01a29252-f857-700a-be5b-e02a0b52d129',1797751240791,NULL,NULL,'root','01a29252-f857-7008-be00-b422987859ed',NULL,NULL,'','127.0.0.1','user.register','user:01a29252-f857-7008-be00-b422987859ed','success','the first user');
INSERT INTO "audit" VALUES('01a29252-f857-700c-964d-8c13ad46780f',1797751240791,NULL,NULL,'root','01a29252-f857-7008-be00-b422987859ed',NULL,'01a29252-f857-700b-9dd0-2c532663b5ba','','127.0.0.1','auth.login','user:01a29252-f857-7008-be00-b422987859ed','success',NULL);
INSERT INTO "audit" VALUES('01a29252-f857-700e-af2f-8df5e3c9d611',1797751240791,NULL,NULL,'root','01a29252-f857-7008-be00-b422987859ed',NULL,'01a29252-f857-700b-9dd0-2c532663b5ba','','127.0.0.1','role.create','role:ada','success','wiki:read');
INSERT INTO "audit" VALUES('01a29252-f857-7011-9143-7f11e035b77b',1797751240791,NULL,NULL,'root','01a29252-f857-7008-be00-b422987859ed',NULL,'01a29252-f857-700b-9dd0-2c532663b5ba','','127.0.0.1','user.create','user:01a29252-f857-700f-bb8e-acc3190a1120','success','ada with ada globally');
INSERT INTO "audit" VALUES('01a29252-f857-7013-8ce2-1eacdeb0c663',1797751240791,NULL,NULL,'ada','01a29252-f857-700f-bb8e-acc3190a1120',NULL,'01a29252-f857-7012-a917-6da61176efe3','','127.0.0.1','auth.login','user:01a29252-f857-700f-bb8e-acc3190a1120','success',NULL);
INSERT INTO "audit" VALUES('01a29252-f857-7015-9d7f-130b3d85099a',1797751240791,NULL,NULL,'root','01a29252-f857-7008-be00-b422987859ed',NULL,'01a29252-f857-700b-9dd0-2c532663b5ba','','127.0.0.1','user.update','user:01a29252-f857-700f-bb8e-acc3190a1120','success','email; family_name');
INSERT INTO "audit" VALUES('01a29252-f857-7017-b76d-ad30369f9d95',1797751240791,NULL,NULL,'root','01a29252-f857-7008-be00-b422987859ed',NULL,'01a29252-f857-700b-9dd0-2c532663b5ba','','127.0.0.1','group.create','group:01a29252-f857-7016-b17f-9283e9974a66','success','staff');
INSERT INTO "audit" VALUES('01a29252-f857-7019-9931-ee6d5011b4ff',1797751240791,'01a29252-f857-7000-885f-a37999ddb65a','default','root','01a29252-f857-7008-be00-b422987859ed',NULL,'01a29252-f857-700b-9dd0-2c532663b5ba','','127.0.0.1','grant.create','group:01a29252-f857-7016-b17f-9283e9974a66','success','viewer on tag gpu in project default');
INSERT INTO "audit" VALUES('01a29252-f857-701a-9a7d-33139f9c9c78',1797751240791,NULL,NULL,'root','01a29252-f857-7008-be00-b422987859ed',NULL,'01a29252-f857-700b-9dd0-2c532663b5ba','','127.0.0.1','group.add_member','user:01a29252-f857-700f-bb8e-acc3190a1120','success','group staff (01a29252-f857-7016-b17f-9283e9974a66)');
INSERT INTO "audit" VALUES('01a29252-f857-701b-bc98-7095375095e6',1797751240791,'01a29252-f857-7000-885f-a37999ddb65a','default','root','01a29252-f857-7008-be00-b422987859ed',NULL,'01a29252-f857-700b-9dd0-2c532663b5ba','','127.0.0.1','app.create','app:blog','success','{"name":"blog","url":"http://blog.test","routes":[{"path":"/feed","public":true}]}');
INSERT INTO "audit" VALUES('01a29252-f857-701c-a8d0-7f8bf1122fbd',1797751240791,NULL,NULL,'root','01a29252-f857-7008-be00-b422987859ed',NULL,'01a29252-f857-700b-9dd0-2c532663b5ba','','127.0.0.1','realm.create','realm:corp','success','{"id":"corp","kind":"ldap","server":"ldaps://127.0.0.1:1","user_search_base":"dc=test"}');
INSERT INTO "audit" VALUES('01a29252-f857-701e-8698-7891325cf6ac',1797751240791,'01a29252-f857-701d-b207-2517619bd610','lab','root','01a29252-f857-7008-be00-b422987859ed',NULL,'01a29252-f857-700b-9dd0-2c532663b5ba','','127.0.0.1','project.create','project:lab','success','closed');
INSERT INTO "audit" VALUES('01a29252-f857-7020-8527-38f2f8dd841f',1797751240791,'01a29252-f857-701d-b207-2517619bd610','lab','root','01a29252-f857-7008-be00-b422987859ed',NULL,'01a29252-f857-700b-9dd0-2c532663b5ba','','127.0.0.1','project.add_key','project:lab','success','main as viewer');
INSERT INTO "audit" VALUES('01a29252-f857-7022-b81f-2a1a543e0b4e',1797751240791,NULL,NULL,'ada','01a29252-f857-700f-bb8e-acc3190a1120',NULL,'01a29252-f857-7021-b6de-8d2dd82b9eaf','','127.0.0.1','auth.login','user:01a29252-f857-700f-bb8e-acc3190a1120','success',NULL);
INSERT INTO "audit" VALUES('01a29252-f857-7025-81e8-c021f69b7390',1797751240791,NULL,NULL,'root','01a29252-f857-7008-be00-b422987859ed',NULL,'01a29252-f857-700b-9dd0-2c532663b5ba','','127.0.0.1','client.create','client:01a29252-f857-7023-94d0-174e488eb2b5','success','{"id":"01a29252-f857-7023-94d0-174e488eb2b5","client_id":"tv","name":"tv","source":"api","public":false,"redirect_uris":["https://client.test/callback"],"post_logout_redirect_uris":[],"grant_types":["authorization_code","refresh_token"],"scopes":[],"require":null,"roles":[],"pkce":true,"id_token_algorithm":"ES256","asks_consent":true,"created_at":"2026-12-20T07:20:40.791Z","expires_at":null}');
INSERT INTO "audit" VALUES('01a29252-f857-7027-bc90-d11239d36cfb',1797751240791,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'signing_key.create',NULL,'success','ES256 key 01a29252-f857-7026-b5c7-e0d940aed930');
INSERT INTO "audit" VALUES('01a29252-f857-7029-9266-9e8333ab1f11',1797751240791,NULL,NULL,'ada','01a29252-f857-700f-bb8e-acc3190a1120',NULL,'01a29252-f857-7021-b6de-8d2dd82b9eaf','','127.0.0.1','oauth.authorize','client:01a29252-f857-7023-94d0-174e488eb2b5','success','tv for userinfo: openid offline_access');
INSERT INTO "audit" VALUES('01a29252-f857-702b-8e71-bfd78eb66f9e',1797751240791,NULL,NULL,'ada','01a29252-f857-700f-bb8e-acc3190a1120',NULL,'01a29252-f857-702a-9f3c-74a2532e7a52','','127.0.0.1','oauth.token','client:01a29252-f857-7023-94d0-174e488eb2b5','success','tv by authorization_code: openid offline_access');
INSERT INTO "audit" VALUES('01a29252-f857-702e-835f-0221efdc7a08',1797751240791,NULL,NULL,'ada','01a29252-f857-700f-bb8e-acc3190a1120',NULL,'01a29252-f857-7012-a917-6da61176efe3','','127.0.0.1','token.create','token:01a29252-f857-702d-9e29-976faf69967a','success','test for ada: all:write');
INSERT INTO "audit" VALUES('01a29252-f857-7030-87c6-a34eedaaff47',1797751240791,NULL,NULL,'root','01a29252-f857-7008-be00-b422987859ed',NULL,'01a29252-f857-700b-9dd0-2c532663b5ba','','127.0.0.1','token.create','token:01a29252-f857-702f-afa9-96b151d1c2aa','success','test for root: all:write');
INSERT INTO "audit" VALUES('01a29252-f857-7031-8432-744cb15dc713',1797751240791,NULL,NULL,'root','01a29252-f857-7008-be00-b422987859ed',NULL,'01a29252-f857-700b-9dd0-2c532663b5ba','','127.0.0.1','token.revoke','token:01a29252-f857-702f-afa9-96b151d1c2aa','success','test of root');
INSERT INTO "audit" VALUES('01a29252-f857-7033-ad71-ce28c533ad93',1797751240791,NULL,NULL,'ada','01a29252-f857-700f-bb8e-acc3190a1120',NULL,'01a29252-f857-7012-a917-6da61176efe3','','127.0.0.1','passkey.add','user:01a29252-f857-700f-bb8e-acc3190a1120','success','Laptop');
INSERT INTO "audit" VALUES('01a29252-f857-7034-8dc1-6ae69774d403',1797751240791,NULL,NULL,'ada','01a29252-f857-700f-bb8e-acc3190a1120',NULL,'01a29252-f857-7012-a917-6da61176efe3','','127.0.0.1','totp.enroll','user:01a29252-f857-700f-bb8e-acc3190a1120','success',NULL);
INSERT INTO "audit" VALUES('01a29254-57e7-7000-bfd3-d78b34907c83',1797751330791,NULL,NULL,'ada','01a29252-f857-700f-bb8e-acc3190a1120',NULL,'01a29252-f857-7012-a917-6da61176efe3','','127.0.0.1','totp.recovery_codes','user:01a29252-f857-700f-bb8e-acc3190a1120','success',NULL);
INSERT INTO "audit" VALUES('01a29254-57e7-7003-b5f8-46292c0a1bc6',1797751330791,NULL,NULL,'ada','01a29252-f857-700f-bb8e-acc3190a1120',NULL,NULL,'','127.0.0.1','token.create','token:01a29254-57e7-7002-8817-62e5d8ac3aed','success','test for ada: wiki:read');
INSERT INTO "audit" VALUES('01a29254-57e7-7006-a8d8-a405aa702ab1',1797751330791,'01a29252-f857-7000-885f-a37999ddb65a','default','root','01a29252-f857-7008-be00-b422987859ed',NULL,'01a29252-f857-700b-9dd0-2c532663b5ba','','127.0.0.1','enrollment_token.create','enrollment_token:01a29254-57e7-7004-a1c3-6caeaec39f6e','success','test with viewer globally');
INSERT INTO "audit" VALUES('01a29254-57e7-7009-a2fb-ac2e6a58022c',1797751330791,'01a29252-f857-7000-885f-a37999ddb65a','default',NULL,NULL,NULL,NULL,'','127.0.0.1','service.enroll','service:01a29254-57e7-7007-a32f-1f545a35f7c5','success','worker-1, by the token test');
INSERT INTO "audit" VALUES('01a29254-57e7-700b-a82a-f526fa658fb8',1797751330791,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'pki.create',NULL,'success','Narthex CA 01a29254-57e7-700a-955c-96375603f732');
INSERT INTO "audit" VALUES('01a29254-57e7-700c-a24a-ccbcca01e2e3',1797751330791,'01a29252-f857-7000-885f-a37999ddb65a','default','service:01a29254-57e7-7007-a32f-1f545a35f7c5','01a29254-57e7-7007-a32f-1f545a35f7c5',NULL,NULL,'','127.0.0.1','service.certify','service:01a29254-57e7-7007-a32f-1f545a35f7c5','success','serial 7dedffd4cb309b16864b40e8765194e0, until 2026-12-27T07:22:10.000Z');
INSERT INTO "audit" VALUES('01a29254-57e7-700e-9aae-38119fb04440',1797751330791,NULL,NULL,'root','01a29252-f857-7008-be00-b422987859ed',NULL,'01a29252-f857-700b-9dd0-2c532663b5ba','','127.0.0.1','invite.create','invite:01a29254-57e7-700d-9720-63b2154be170','success','no grants');
INSERT INTO "audit" VALUES('01a29254-57e7-700f-9a0a-6b398924d6e7',1797751330791,NULL,NULL,'root','01a29252-f857-7008-be00-b422987859ed',NULL,'01a29252-f857-700b-9dd0-2c532663b5ba','','127.0.0.1','export',NULL,'success',NULL);
CREATE TABLE authorities (
    id          TEXT   PRIMARY KEY,
    cert_pem    TEXT   NOT NULL,
    private_key TEXT   NOT NULL, -- sealed with the master key
    issuing     BIGINT NOT NULL,
    created_at  BIGINT NOT NULL,
    expires_at  BIGINT NOT NULL  -- after a rotation, when the last of its certificates does
);
INSERT INTO "authorities" VALUES('01a29254-57e7-700a-955c-96375603f732','-----BEGIN CERTIFICATE-----
MIIBtzCCAV2gAwIBAgIQcpeiLGDd8Og3r3X2lMwOZjAKBggqhkjOPQQDAjA6MTgw
NgYDVQQDDC9OYXJ0aGV4IENBIDAxYTI5MjU0LTU3ZTctNzAwYS05NTVjLTk2Mzc1
NjAzZjczMjAeFw0yNjEyMjAwNzE3MTBaFw0zNjEyMTcwNzIyMTBaMDoxODA2BgNV
BAMML05hcnRoZXggQ0EgMDFhMjkyNTQtNTdlNy03MDBhLTk1NWMtOTYzNzU2MDNm
NzMyMFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAEVLoLLOnt7JrDHV6TM3WADNYd
PoC6MiZzuRfI97I9mGOVhTV7CgFdqjrWXFDdsovdchXChwox/gEH5mahonUp9qNF
MEMwDgYDVR0PAQH/BAQDAgEGMB0GA1UdDgQWBBSB+mHzD9stGugkXcbYYVL1E7RV
sjASBgNVHRMBAf8ECDAGAQH/AgEAMAoGCCqGSM49BAMCA0gAMEUCIQDk3mJ2zIm8
+/9GViFBp5TATF7d5PnsoE7O2DzpYxVtVQIgMPFrHvNrSZu8cXqKAARn9FW4VEEa
zlnTCL0IQy9BAe0=
-----END CERTIFICATE-----
','ENC:v2:a6af32e47656b56151fa8248dc27c16a00ec7e66b3bb0d32f2037f512236dfe4de3d3e3931cb002d6a5f7b64fd80b5de016b5338cdb51d6367313d937f8c514dd01b9cefe7afc9f1c989d6952871ff59698c6bc3b5a181f1f0f563c46b2ba885439f3a91aec748569796806abc658df7268b5be86226367ac96f1adca35d94543c4589bb846caa9e7749564eb92de04a2e7380f135742222302a4d1f1f85b23b4b5f73fabadb',1,1797751330791,2113111330000);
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
INSERT INTO "certificates" VALUES('7dedffd4cb309b16864b40e8765194e0',X'0EF281EA3D801E5E15063C6ADDB4BD861D4E81A8935E034A9CBB2B0634CC36BD','01a29254-57e7-700a-955c-96375603f732','01a29254-57e7-7007-a32f-1f545a35f7c5',1797751330791,NULL,1798356130000);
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
role:viewer',1797751840791);
INSERT INTO "changes" VALUES(2,'signing_keys',1797751840791);
INSERT INTO "changes" VALUES(3,'role:ada',1797751840791);
INSERT INTO "changes" VALUES(4,'user:01a29252-f857-700f-bb8e-acc3190a1120',1797751840791);
INSERT INTO "changes" VALUES(5,'group:01a29252-f857-7016-b17f-9283e9974a66',1797751840791);
INSERT INTO "changes" VALUES(6,'user:01a29252-f857-700f-bb8e-acc3190a1120',1797751840791);
INSERT INTO "changes" VALUES(7,'app:blog',1797751840791);
INSERT INTO "changes" VALUES(8,'project:lab',1797751840791);
INSERT INTO "changes" VALUES(9,'signing_keys',1797751840791);
INSERT INTO "changes" VALUES(10,'user:01a29252-f857-7008-be00-b422987859ed',1797751840791);
INSERT INTO "changes" VALUES(11,'user:01a29252-f857-700f-bb8e-acc3190a1120',1797751840791);
INSERT INTO "changes" VALUES(12,'user:01a29252-f857-700f-bb8e-acc3190a1120',1797751840791);
INSERT INTO "changes" VALUES(13,'authorities',1797751930791);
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
INSERT INTO "clients" VALUES('01a29252-f857-7004-9c6b-cafb26c105f5','narthex-cli','built_in','The narthex command',NULL,'01a29252-f857-7005-9a3f-f01daae9c154','','','urn:ietf:params:oauth:grant-type:device_code',NULL,NULL,1,'RS256',0,0,NULL,1797751240791,NULL);
INSERT INTO "clients" VALUES('01a29252-f857-7023-94d0-174e488eb2b5','tv','api','tv',X'48591F545A06494ED487C57C0AEC45291F5FF74DF4B1784FE26BDC38E514B140','01a29252-f857-7024-91b6-9f88d4ab4326','https://client.test/callback','','authorization_code
refresh_token',NULL,NULL,1,'ES256',1,0,NULL,1797751240791,NULL);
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
INSERT INTO "enrollment_tokens" VALUES('01a29254-57e7-7004-a1c3-6caeaec39f6e','default','test','$argon2id$v=19$m=19456,t=2,p=1$B7uE2lDFuwXWI8N2qrbYiA$MKxdTlP+YpU53QwK3CHmdbe3K06jFVigXNGSMnD3xxc',NULL,0,1,NULL,1797751330791,NULL);
CREATE TABLE facts (
    name  TEXT PRIMARY KEY,
    value TEXT NOT NULL
);
INSERT INTO "facts" VALUES('master_key_proof','ENC:v2:1fca0323b31e9309c0e79cd6fcf16694e9f464511ae1a1f9da84169a8daaa568ca3d58');
INSERT INTO "facts" VALUES('admin_seen','2026-12-20T07:20:40.791Z');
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
INSERT INTO "grants" VALUES('01a29252-f857-7009-aa43-83ae650f5402','01a29252-f857-7008-be00-b422987859ed',NULL,NULL,NULL,NULL,NULL,'admin','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a29252-f857-7010-b510-7f846e435f57','01a29252-f857-700f-bb8e-acc3190a1120',NULL,NULL,NULL,NULL,NULL,'ada','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a29252-f857-7018-b5df-8de3120822bc',NULL,'01a29252-f857-7016-b17f-9283e9974a66',NULL,NULL,NULL,NULL,'viewer','tag','default','gpu',NULL);
INSERT INTO "grants" VALUES('01a29254-57e7-7005-884a-0443a55bf034',NULL,NULL,NULL,NULL,NULL,'01a29254-57e7-7004-a1c3-6caeaec39f6e','viewer','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a29254-57e7-7008-b4d4-0adf55e9ea4f',NULL,NULL,NULL,'01a29254-57e7-7007-a32f-1f545a35f7c5',NULL,NULL,'viewer','global',NULL,NULL,NULL);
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
INSERT INTO "invites" VALUES('01a29254-57e7-700d-9720-63b2154be170',X'205D787BF08FDAEC24DB177C5BFCAB38A8A22E7560D94BDA1115AFF2DB2F56A9','01a29252-f857-7008-be00-b422987859ed',NULL,NULL,NULL,1797751330791,1798356130791);
CREATE TABLE members (
    group_id TEXT NOT NULL REFERENCES user_groups ON DELETE CASCADE,
    user_id  TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
    realm    TEXT, -- set if a realm's `group_map` made it
    PRIMARY KEY (group_id, user_id)
);
INSERT INTO "members" VALUES('01a29252-f857-7016-b17f-9283e9974a66','01a29252-f857-700f-bb8e-acc3190a1120',NULL);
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
INSERT INTO "passkeys" VALUES('01a29252-f857-7032-8acc-022601deea3c','01a29252-f857-700f-bb8e-acc3190a1120','Laptop',X'5D2A348F216139CCE1AE2F0E25A8EC446C22828573A9BBEDBE3B15FCC521D494','{"cred_id":"LRcXHIZW6uMH6AJHjWEb-Q","cred":{"type_":"ES256","key":{"EC_EC2":{"curve":"SECP256R1","x":"LRcXHIZW6uMH6AJHjWEb-QN5j-rn6yVTYvJC3jWa-RU","y":"te9cSpcpVD8mJ65qaID0kyoUW5B0QRd2w1SUHjCmO5k"}}},"counter":0,"transports":null,"user_verified":true,"backup_eligible":true,"backup_state":true,"registration_policy":"required","extensions":{"cred_protect":"Ignored","hmac_create_secret":"NotRequested","appid":"NotRequested","cred_props":"Ignored"},"attestation":{"data":"None","metadata":"None"},"attestation_format":"none"}',0,1,1797751240791,NULL);
CREATE TABLE projects (
    id          TEXT   PRIMARY KEY,
    slug        TEXT   NOT NULL UNIQUE,
    description TEXT,
    open        BIGINT NOT NULL,
    created_at  BIGINT NOT NULL
);
INSERT INTO "projects" VALUES('01a29252-f857-7000-885f-a37999ddb65a','default',NULL,0,1797751240791);
INSERT INTO "projects" VALUES('01a29252-f857-701d-b207-2517619bd610','lab',NULL,0,1797751240791);
CREATE TABLE realms (
    id       TEXT PRIMARY KEY,
    settings TEXT -- JSON, sealed with the master key
);
INSERT INTO "realms" VALUES('corp','ENC:v2:178876848f515ef551179955fb058156ffbbcfbdfe646dc4e433eddc66d9f294e142466d98fb68dfb806809b5c6d770975d5eb21ff82a4fceb50fc937b7d7011c880889ade7d50de11d3a8c1fce85c4c9705b19cb8b9a40dceda974c4487e5bcb063e627a9d42731f1c040ace1c73cdbfe23e1');
CREATE TABLE recovery_codes (
    user_id   TEXT  NOT NULL REFERENCES users ON DELETE CASCADE,
    code_hash BYTEA NOT NULL,
    PRIMARY KEY (user_id, code_hash)
);
INSERT INTO "recovery_codes" VALUES('01a29252-f857-700f-bb8e-acc3190a1120',X'9ACDB55A7C021D544C187E0C3950B1D7CA4DD65CA3E26786DDA533306015CD23');
INSERT INTO "recovery_codes" VALUES('01a29252-f857-700f-bb8e-acc3190a1120',X'B87D6BF610F9E08F9F923F6A5369EB0E66A653FDCA271ADE877FF42D43F66F93');
INSERT INTO "recovery_codes" VALUES('01a29252-f857-700f-bb8e-acc3190a1120',X'A4B8944C99815D4E9829C05D3EB7A757E17FC71F277A79A5F8DFF39DA5BD41B5');
INSERT INTO "recovery_codes" VALUES('01a29252-f857-700f-bb8e-acc3190a1120',X'43E43F79EC3E6419B4675341FA7D264E8E572E868CA75B048A256B911460CD62');
INSERT INTO "recovery_codes" VALUES('01a29252-f857-700f-bb8e-acc3190a1120',X'302C71F8BDF41B545CEE55954714C8E5E787EAED1B1FDF99FB6048069A55A6CE');
INSERT INTO "recovery_codes" VALUES('01a29252-f857-700f-bb8e-acc3190a1120',X'D1FFD154B14D01D57CBB69BD5B2124A74C0E343C37E4125BAF703147CC9BF2AD');
INSERT INTO "recovery_codes" VALUES('01a29252-f857-700f-bb8e-acc3190a1120',X'EA7C227ECDA3C7404B242B01D0EF20C59DE623B7151663EF9902D622DA38B8F3');
INSERT INTO "recovery_codes" VALUES('01a29252-f857-700f-bb8e-acc3190a1120',X'28F7D06CF8834F04E613BF9A9F1DCB9B374950204F0FBA641D7D087D712901DF');
INSERT INTO "recovery_codes" VALUES('01a29252-f857-700f-bb8e-acc3190a1120',X'0A038B93344EE88B77EA9F08E1826D66EAF1314D15529AD9CEEBE3436BE98476');
INSERT INTO "recovery_codes" VALUES('01a29252-f857-700f-bb8e-acc3190a1120',X'D1C60CA325F35F7314AEAF9CC60441E8D9388CBCCB4156A62D6929AC1363F4E1');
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
INSERT INTO "services" VALUES('01a29254-57e7-7007-a32f-1f545a35f7c5','default','worker-1','worker-1','','approved',30,X'412AAB175EA5A515A46A28A46934E1F94A6953424198E0F776A369BCDE3EC8E2','127.0.0.1','127.0.0.0',1797751330791,NULL,1798356130000,NULL);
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
INSERT INTO "sessions" VALUES('01a29252-f857-700b-9dd0-2c532663b5ba','refreshing','01a29252-f857-7008-be00-b422987859ed',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1797751240791,'all:write','',X'063FA377B89A7FDECFB5BAD2E2E53FD6FC1B47FFBFF9F62B6A021F3D33EF8222',X'DB2D1923124F8A33F088D38F515F33E348ADFD46AC2B37B2228D62B454576F1A',NULL,NULL,NULL,'127.0.0.1',NULL,1797751240791,1797751330791,1798356040791,NULL);
INSERT INTO "sessions" VALUES('01a29252-f857-7012-a917-6da61176efe3','refreshing','01a29252-f857-700f-bb8e-acc3190a1120',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd
pop
mfa',1797751240791,'all:write','',X'B998143CC7BC02AD979BC2F21A7A823040F025743690DB341786207FF9AA954E',X'D8E8A30E84FD1C93A9CDAA938F86D6F566309F88657C2A6F38C413317086E05A',X'5E867F1ABBA78534378F1899FAB12240615B8DAA4092D815F59A42832F783529',1797751330791,NULL,'127.0.0.1',NULL,1797751240791,1797751330791,1798356130791,NULL);
INSERT INTO "sessions" VALUES('01a29252-f857-7021-b6de-8d2dd82b9eaf','page','01a29252-f857-700f-bb8e-acc3190a1120',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1797751240791,'all:write','',X'6A88D16FC2BFE28A3EC4BE88B9BD1BB6AA357F1BD1310BE472041D1387B10B0E',NULL,NULL,NULL,NULL,'127.0.0.1',NULL,1797751240791,1797751330791,1798356040791,NULL);
INSERT INTO "sessions" VALUES('01a29252-f857-702a-9f3c-74a2532e7a52','refreshing','01a29252-f857-700f-bb8e-acc3190a1120',NULL,NULL,NULL,NULL,NULL,'01a29252-f857-7023-94d0-174e488eb2b5','userinfo','openid offline_access',X'4BD6AF97AB779CD46CA14AE6C23B8497F311160DDEF31005DB3A5C772EA7280C','password','local','pwd',1797751240791,'','',X'CB5793F8442098B48BD180193B8F593FD7DB907AA4C962846E4FEF5B411116CB',X'83AE49A561E96272D85CF432D60E614FA8DD0D619027EF045B06EC6B86485C25',NULL,NULL,NULL,'127.0.0.1',NULL,1797751240791,1797751240791,1798356040791,NULL);
CREATE TABLE signing_keys (
    id          TEXT   PRIMARY KEY,
    purpose     TEXT   NOT NULL, -- access tokens or ID tokens
    algorithm   TEXT   NOT NULL,
    private_key TEXT   NOT NULL, -- sealed with the master key
    access_ttl  BIGINT NOT NULL, -- the longest that any node has used with this key
    created_at  BIGINT NOT NULL,
    expires_at  BIGINT           -- null for a key that signs
);
INSERT INTO "signing_keys" VALUES('01a29252-f857-7006-94a5-8cf24436bed3','access','ES256','ENC:v2:c15173246cdaa64b5815ed8179599b717ad48a73245e4b963d09790b8bafde49f85f158baa07e7cae7f71da90dbbf340bcab2923e42849bdef03aca9e3b3167a1fd45c0772c5c291fc55b5831aca7bc07ca6a801c9c81213c12b4251e8eb792ef13a8e3838e855778fc8137834e7c1142b0ae1bf7de940dc667386136e2ee92b93fb671d92e6ed4a57acd77c57dd4207e9ae6b001074448ead7d093e8b8e5ae6b3890bc5f264',900000,1797751240791,NULL);
INSERT INTO "signing_keys" VALUES('01a29252-f857-7026-b5c7-e0d940aed930','id_token','ES256','ENC:v2:3e6ffd6257310a1708d977e7398300a3d702affc42c2a49fb8e9ca32746de528f9ba8d6dc946287097d684beccac11690f30d1f1e0fc496f2a6e6096e693264ca5a3b9c2314dc77a9e94f0cf43d0e54d0bd15c57bc7fe2746acc2fc6e8e8feec2513d98a55ae92074b8665a9875f956cfa4a9ed87aa58722e4f3a67385ddd26a49f5ac612ba8be43344b4d4d66a7dae27f8e70b2782819a3bb95ae2c1a04e3cc260ffaa00b39',900000,1797751240791,NULL);
CREATE TABLE spent_evidence (
    digest     BYTEA  PRIMARY KEY,
    expires_at BIGINT NOT NULL
);
INSERT INTO "spent_evidence" VALUES(X'EAFFD7936402501D3F077144B992581A5CA54EEA30E25D1A8525E325C42865D4',1797753040791);
CREATE TABLE throttle_failures (
    id         TEXT   PRIMARY KEY,
    counter    TEXT   NOT NULL,
    expires_at BIGINT NOT NULL
);
CREATE TABLE throttle_known_pairs (
    counter    TEXT   PRIMARY KEY,
    expires_at BIGINT NOT NULL
);
INSERT INTO "throttle_known_pairs" VALUES('4813494d137e1631bba301d5acab6e7bb7aa74ce1185d456565ef51d737677b2 127.0.0.1',1805527240791);
INSERT INTO "throttle_known_pairs" VALUES('fdee430d40bd57deeac186cd9790033d0f06f909a8806e7ce6e717ab7c7d5029 127.0.0.1',1805527240791);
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
INSERT INTO "user_groups" VALUES('01a29252-f857-7016-b17f-9283e9974a66','staff','staff',NULL,1797751240791);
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
INSERT INTO "users" VALUES('01a29252-f857-7008-be00-b422987859ed','root','root',NULL,NULL,0,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$cx96tN8yadmPasLW14o2gw$m0UQ2LArw5DMr84zK2nnruAtbYmlGP0nhq9Xh7InT3c',NULL,NULL,1797751240791);
INSERT INTO "users" VALUES('01a29252-f857-700f-bb8e-acc3190a1120','ada','ada','ada@example.com','ada@example.com',1,NULL,'O''Brien "Ö" \',NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$H/K+QSO2g4xs78ynn/a6/w$x3abYg2BEU/qY09duLdNgb39FlDoHfEmTWJppAdJbDs','ENC:v2:23dc0bfacf054706a31e83a4c4b619608b7d62297cbe6d4f05c9c90054028ca5c1847e93e7da9508e9651770429fa4b9',59925041,1797751240791);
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
CREATE INDEX audit_of_refusals ON audit (id) WHERE outcome <> 'success';
COMMIT;
