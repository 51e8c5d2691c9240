PRAGMA foreign_keys = OFF;
BEGIN TRANSACTION;
CREATE TABLE access_keys (
    id         TEXT   PRIMARY KEY,
    kind       TEXT   NOT NULL,
    project    TEXT   REFERENCES projects (slug) ON DELETE CASCADE,
    label      TEXT   NOT NULL,
    role       TEXT   REFERENCES roles ON DELETE CASCADE,
    hash       TEXT   NOT NULL, -- Argon2id; for a static key, SHA-256 in hex
    created_at BIGINT NOT NULL, withdrawn BIGINT NOT NULL DEFAULT 0,
    UNIQUE (project, label),
    CONSTRAINT only_a_project_key_has_a_project CHECK ((kind = 'project') = (project IS NOT NULL)),
    CONSTRAINT only_the_admin_key_has_no_role CHECK ((kind = 'admin') = (role IS NULL))
);
INSERT INTO "access_keys" VALUES('01a2aa03-a5c7-7000-9a93-379fb8e03328','project','lab','main','viewer','$argon2id$v=19$m=19456,t=2,p=1$9FOrEdf7bbip5TZNU0yxUA$H9iSUeQGL9OW0XsJ1aLzfO0pJC27uMIUbvV1d3MKr/Y',1798148695494,0);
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
, maker_scopes TEXT, maker_token_id TEXT);
INSERT INTO "account_links" VALUES(X'EFB7C4D3928E1ADA9638D8567FD6E64A84F315FD2A61787DB98D9EF451598163','01a2aa03-aae4-7000-b973-67aaabd084d9','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,NULL,NULL,'reset',NULL,1798235099754,'all:write',NULL);
INSERT INTO "account_links" VALUES(X'556C244EF01F3F01AEA4EC5F3EAB05E4477E0828A92D978CEA20AE7DD8542B77','01a2aa03-aa6c-7000-a12d-fa4de2b11703',NULL,NULL,NULL,NULL,'verify_email','pat@example.com',1798152299772,NULL,NULL);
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
, two_factor BIGINT NOT NULL DEFAULT 0, maker_id TEXT REFERENCES users ON DELETE SET NULL);
INSERT INTO "api_tokens" VALUES('01a2aa03-a631-7000-8ee6-3529cf014131','01a2aa03-a524-7000-9ec0-1a8fe405fcba',NULL,'test','all:write',X'0E9D0470A04CF4B5E970C7091DE4D81C3D94766D532811D8AB309EB0EB978FEE',1798148695602,1798148696758,1805924695602,0,NULL);
INSERT INTO "api_tokens" VALUES('01a2aa03-a688-7000-adb9-3f8efdc512bd','01a2aa03-a524-7000-9ec0-1a8fe405fcba','01a2aa03-a631-7000-8ee6-3529cf014131','test','wiki:read',X'003F28188D3C643D7F1DC5287ABD06A61A5B3DD097F4C8EFA8121ED286581B24',1798148695689,NULL,1805924695602,0,NULL);
INSERT INTO "api_tokens" VALUES('01a2aa03-a909-7000-9cf1-7f05f77ab121','01a2aa03-a903-7000-8bef-78bf647e249a',NULL,'test','all:write',X'EC2EA61366C1EBD8B1DAB133B1E9AA5AF01F66D11DAEEEF2D1BD7F8C679E627C',1798148696329,1798148696758,1805924696329,0,'01a2aa03-a3aa-7000-a58c-217bbd797638');
CREATE TABLE app_codes (
    id          TEXT   PRIMARY KEY,
    session_id  TEXT   NOT NULL REFERENCES sessions ON DELETE CASCADE,
    app         TEXT   NOT NULL,
    secret_hash BYTEA  NOT NULL UNIQUE,
    browser     TEXT   NOT NULL,
    return_to   TEXT   NOT NULL,
    expires_at  BIGINT NOT NULL
, host TEXT);
INSERT INTO "app_codes" VALUES('01a2aa03-b751-7000-92e7-b630a1848e71','01a2aa03-b737-7000-ba0e-746c982a7aa2','docs',X'48311612B859512958EB04C03E52EB858956B32FE83CB7DEE853A24E414AC7F0','niFEP5C5OXri-iQjSgH1UqkSPBk2Tgq2tneiRCfgGdc','http://docs.test/page?a=1',1798148759985,'docs.test');
CREATE TABLE app_cookies (
    id          TEXT  PRIMARY KEY,
    session_id  TEXT  NOT NULL REFERENCES sessions ON DELETE CASCADE,
    app         TEXT  NOT NULL,
    secret_hash BYTEA NOT NULL UNIQUE
, host TEXT);
INSERT INTO "app_cookies" VALUES('01a2aa03-b748-7000-900d-1b03451b365c','01a2aa03-b737-7000-ba0e-746c982a7aa2','wiki',X'C68BAA3E432384BFD49E798D2C2FFEE02E913626D4E9ACAECE2DFD2EC8CA865C','wiki.test');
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
, reference TEXT);
INSERT INTO "audit" VALUES('01a2aa03-a2c9-7000-9e3d-adf9d6d3c41f',1798148694728,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'role.declare','role:admin','success','* narthex:*',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a2ca-7000-8b86-c453d77e7a47',1798148694728,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'role.declare','role:operator','success','*',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a2ca-7001-9b22-1e7918ac0ae0',1798148694728,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'role.declare','role:viewer','success','*:read',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a2cc-7000-812d-c31522a32717',1798148694728,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'realm.declare','realm:old','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2aa03-a2d6-7000-9348-b3f4432faa10',1798148694740,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'signing_key.create',NULL,'success','ES256 key 01a2aa03-a2d5-7000-aeb2-7f3eb6982ecb',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a3af-7000-ba03-68eb340454d6',1798148694955,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,NULL,'','127.0.0.1','user.register','user:01a2aa03-a3aa-7000-a58c-217bbd797638','success','the first user',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a3d7-7000-ac2c-53eca2b22bb4',1798148694997,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','auth.login','user:01a2aa03-a3aa-7000-a58c-217bbd797638','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2aa03-a41b-7000-8640-3a2e7f8cc180',1798148695065,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','user.create','user:01a2aa03-a418-7000-8467-285d7cc980e5','success','gus with viewer globally',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a442-7001-b55a-ff17f989713c',1798148695104,NULL,NULL,'gus','01a2aa03-a418-7000-8467-285d7cc980e5',NULL,'01a2aa03-a442-7000-9333-7a673fdbac1f','','127.0.0.1','auth.login','user:01a2aa03-a418-7000-8467-285d7cc980e5','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2aa03-a44c-7000-a180-181ce54e748a',1798148695115,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','group.import','group:01a2aa03-a44b-7000-af89-7af2301b51d5','success','veterans',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a452-7000-b362-d0d179140454',1798148695115,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','user.import','user:01a2aa03-a418-7000-8467-285d7cc980e5','success','gus, group veterans, 1 of old',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a455-7000-9599-4b63fae18348',1798148695115,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','import',NULL,'success','{"users":{"created":0,"updated":1,"unchanged":0},"groups":{"created":1,"updated":0,"unchanged":0},"roles":{"created":0,"updated":0,"unchanged":0},"projects":{"created":0,"updated":0,"unchanged":0},"grants":{"created":0,"updated":0,"unchanged":0}}',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a468-7000-a696-0fea71035c98',1798148695140,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'realm.withdraw','realm:old','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2aa03-a4eb-7000-bbd8-8a50872ec232',1798148695272,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','role.create','role:ada','success','wiki:read',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a528-7000-a820-e5aafc117a62',1798148695333,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','user.create','user:01a2aa03-a524-7000-9ec0-1a8fe405fcba','success','ada with ada globally',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a54e-7001-af3a-dfb41def7cc7',1798148695372,NULL,NULL,'ada','01a2aa03-a524-7000-9ec0-1a8fe405fcba',NULL,'01a2aa03-a54e-7000-8864-04f2a24b9b5c','','127.0.0.1','auth.login','user:01a2aa03-a524-7000-9ec0-1a8fe405fcba','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2aa03-a55b-7000-affb-93142ab23c69',1798148695382,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','user.update','user:01a2aa03-a524-7000-9ec0-1a8fe405fcba','success','email; family_name',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a561-7000-9a2e-158c138721d5',1798148695391,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','group.create','group:01a2aa03-a55f-7000-8e2b-190fd84b9955','success','staff',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a56a-7000-976a-d7c9fc65c6bb',1798148695397,'01a2aa03-a2bc-7000-b102-fcf8f6426987','default','root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','grant.create','group:01a2aa03-a55f-7000-8e2b-190fd84b9955','success','viewer on tag gpu in project default',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a574-7000-afca-deabf3de199e',1798148695406,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','group.add_member','user:01a2aa03-a524-7000-9ec0-1a8fe405fcba','success','group staff (01a2aa03-a55f-7000-8e2b-190fd84b9955)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a580-7000-9c15-a497d52fe6fa',1798148695417,'01a2aa03-a2bc-7000-b102-fcf8f6426987','default','root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','app.create','app:blog','success','{"name":"blog","url":"http://blog.test","routes":[{"path":"/feed","public":true}]}',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a588-7000-80c8-cd8c9324c1ba',1798148695431,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','realm.create','realm:corp','success','{"id":"corp","kind":"ldap","server":"ldaps://127.0.0.1:1","user_search_base":"dc=test"}',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a591-7000-96ae-b0dc940e730a',1798148695437,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','user.import','user:01a2aa03-a524-7000-9ec0-1a8fe405fcba','success','ada, 7 of corp',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a594-7000-8dea-3e27fc7ea2b7',1798148695437,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','import',NULL,'success','{"users":{"created":0,"updated":1,"unchanged":0},"groups":{"created":0,"updated":0,"unchanged":0},"roles":{"created":0,"updated":0,"unchanged":0},"projects":{"created":0,"updated":0,"unchanged":0},"grants":{"created":0,"updated":0,"unchanged":0}}',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a59d-7000-a633-141992767461',1798148695449,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','settings.update',NULL,'success','{"default_roles":["viewer"]}',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a5a4-7000-8509-ae9010057f55',1798148695457,'01a2aa03-a5a1-7000-a6fd-de9c4099a24e','lab','root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','project.create','project:lab','success','closed',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a5c9-7000-a71b-4ccbc765e5d7',1798148695494,'01a2aa03-a5a1-7000-a6fd-de9c4099a24e','lab','root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','project.add_key','project:lab','success','main as viewer',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a5f5-7001-81fd-1f9ca147308c',1798148695539,NULL,NULL,'ada','01a2aa03-a524-7000-9ec0-1a8fe405fcba',NULL,'01a2aa03-a5f5-7000-8cbc-5b9f9e4e02da','','127.0.0.1','auth.login','user:01a2aa03-a524-7000-9ec0-1a8fe405fcba','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2aa03-a5fe-7000-845f-4b662aa02f04',1798148695548,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','client.create','client:01a2aa03-a5fd-7000-9e47-1a4fa0d01cf8','success','{"id":"01a2aa03-a5fd-7000-9e47-1a4fa0d01cf8","client_id":"tv","name":"tv","source":"api","public":false,"redirect_uris":["https://client.test/callback"],"post_logout_redirect_uris":[],"grant_types":["authorization_code","refresh_token"],"scopes":[],"require":null,"roles":[],"pkce":false,"sends_pkce":false,"jwks":null,"jwks_uri":null,"audience":null,"access_ttl":null,"refresh_ttl":null,"access_token_algorithm":null,"claims":{},"backchannel_logout_uri":null,"id_token_algorithm":"ES256","asks_consent":true,"unverified_email":false,"allow":null,"two_factor":false,"networks":null,"title":null,"icon":null,"url":null,"created_at":"2026-12-24T21:44:55.548Z","expires_at":null}',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a603-7000-b1ba-63ea54e9aca1',1798148695553,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'signing_key.create',NULL,'success','ES256 key 01a2aa03-a602-7000-ab5d-344d2eccd99f',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a60e-7000-b5fd-62b80848a543',1798148695565,NULL,NULL,'ada','01a2aa03-a524-7000-9ec0-1a8fe405fcba',NULL,'01a2aa03-a5f5-7000-8cbc-5b9f9e4e02da','','127.0.0.1','oauth.authorize','client:01a2aa03-a5fd-7000-9e47-1a4fa0d01cf8','success','tv for userinfo: openid offline_access',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a616-7000-af1f-901e3498ccae',1798148695571,NULL,NULL,'ada','01a2aa03-a524-7000-9ec0-1a8fe405fcba',NULL,'01a2aa03-a615-7000-8e06-39a3c2dbcffa','','127.0.0.1','oauth.token','client:01a2aa03-a5fd-7000-9e47-1a4fa0d01cf8','success','tv by authorization_code: openid offline_access',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a624-7000-8b3c-343f5ee0bc06',1798148695585,NULL,NULL,'ada','01a2aa03-a524-7000-9ec0-1a8fe405fcba',NULL,'01a2aa03-a5f5-7000-8cbc-5b9f9e4e02da','','127.0.0.1','oauth.authorize','client:01a2aa03-a5fd-7000-9e47-1a4fa0d01cf8','success','tv for app:wiki: wiki:read',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a62c-7000-8d39-2525e6119074',1798148695594,NULL,NULL,'ada','01a2aa03-a524-7000-9ec0-1a8fe405fcba',NULL,'01a2aa03-a62b-7000-a557-bac4ea2376c1','','127.0.0.1','oauth.token','client:01a2aa03-a5fd-7000-9e47-1a4fa0d01cf8','success','tv by authorization_code: wiki:read',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a633-7000-9d2e-5954e894c069',1798148695602,NULL,NULL,'ada','01a2aa03-a524-7000-9ec0-1a8fe405fcba',NULL,'01a2aa03-a54e-7000-8864-04f2a24b9b5c','','127.0.0.1','token.create','token:01a2aa03-a631-7000-8ee6-3529cf014131','success','test for ada: all:write',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a63a-7000-9910-5e1b0f3e5ced',1798148695608,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','token.create','token:01a2aa03-a638-7000-a1d0-ee48f6e1fcd2','success','test for root: all:write',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a64a-7000-8948-9c6ec5b21a07',1798148695622,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','token.revoke','token:01a2aa03-a638-7000-a1d0-ee48f6e1fcd2','success','test of root',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a659-7000-bf9e-6f9af5978d84',1798148695636,NULL,NULL,'ada','01a2aa03-a524-7000-9ec0-1a8fe405fcba',NULL,'01a2aa03-a54e-7000-8864-04f2a24b9b5c','','127.0.0.1','passkey.add','user:01a2aa03-a524-7000-9ec0-1a8fe405fcba','success','Laptop',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a66f-7000-80d5-8e1e590000a8',1798148695658,NULL,NULL,'ada','01a2aa03-a524-7000-9ec0-1a8fe405fcba',NULL,'01a2aa03-a54e-7000-8864-04f2a24b9b5c','','127.0.0.1','totp.enroll','user:01a2aa03-a524-7000-9ec0-1a8fe405fcba','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2aa03-a67d-7000-8386-34915785bd77',1798148695672,NULL,NULL,'ada','01a2aa03-a524-7000-9ec0-1a8fe405fcba',NULL,'01a2aa03-a54e-7000-8864-04f2a24b9b5c','','127.0.0.1','totp.recovery_codes','user:01a2aa03-a524-7000-9ec0-1a8fe405fcba','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2aa03-a68a-7000-b09f-ee754b3549a4',1798148695689,NULL,NULL,'ada','01a2aa03-a524-7000-9ec0-1a8fe405fcba',NULL,NULL,'','127.0.0.1','token.create','token:01a2aa03-a688-7000-adb9-3f8efdc512bd','success','test for ada: wiki:read',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a6b7-7000-a623-87eb206eae9f',1798148695730,'01a2aa03-a2bc-7000-b102-fcf8f6426987','default','root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','enrollment_token.create','enrollment_token:01a2aa03-a692-7000-a30d-6390b2320f15','success','test with viewer globally',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a6e3-7000-8247-d3efb074b591',1798148695773,'01a2aa03-a2bc-7000-b102-fcf8f6426987','default',NULL,NULL,NULL,NULL,'','127.0.0.1','service.enroll','service:01a2aa03-a6e1-7000-9f4c-6eeb91106c3b','success','worker-1, by the token test',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a6f6-7000-aff5-c1ff035c71cf',1798148695797,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'pki.create',NULL,'success','Narthex CA 01a2aa03-a6f5-7000-b46a-8b12c1db5966',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a6fc-7000-88cf-7be920552a8a',1798148695802,'01a2aa03-a2bc-7000-b102-fcf8f6426987','default','service:01a2aa03-a6e1-7000-9f4c-6eeb91106c3b','01a2aa03-a6e1-7000-9f4c-6eeb91106c3b',NULL,NULL,'','127.0.0.1','service.certify','service:01a2aa03-a6e1-7000-9f4c-6eeb91106c3b','success','serial 6d5c7670f31e87e9e69d7ad43f114edd, until 2026-12-31T21:44:55.000Z',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a704-7000-8919-d5cc9f34526e',1798148695809,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','invite.create','invite:01a2aa03-a701-7000-a329-9a8dad72345b','success','no grants',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a708-7000-a42f-81837d8b280f',1798148695816,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','export',NULL,'success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2aa03-a74f-7000-9699-ada635396386',1798148695883,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','user.create','user:01a2aa03-a74a-7000-944d-24dda86c6d0c','success','eve with operator globally',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a775-7000-9d79-7c2adadc5c13',1798148695923,NULL,NULL,'eve','01a2aa03-a74a-7000-944d-24dda86c6d0c',NULL,'01a2aa03-a774-7000-9a98-9a6c35be0455','','127.0.0.1','auth.login','user:01a2aa03-a74a-7000-944d-24dda86c6d0c','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2aa03-a783-7000-b6a9-e6c3fd8d5598',1798148695934,NULL,NULL,'eve','01a2aa03-a74a-7000-944d-24dda86c6d0c',NULL,'01a2aa03-a774-7000-9a98-9a6c35be0455','','127.0.0.1','user.update','user:01a2aa03-a74a-7000-944d-24dda86c6d0c','success','email',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a7c1-7000-a0df-7b000ba57f6c',1798148695997,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','user.create','user:01a2aa03-a7bd-7000-80bb-be00905df7b6','success','boss with operator globally',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a7e6-7001-ace4-3431e4cbd96e',1798148696036,NULL,NULL,'boss','01a2aa03-a7bd-7000-80bb-be00905df7b6',NULL,'01a2aa03-a7e6-7000-bbf1-f5a4535024ad','','127.0.0.1','auth.login','user:01a2aa03-a7bd-7000-80bb-be00905df7b6','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2aa03-a7f2-7000-bb10-a9fff4eca0b5',1798148696046,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','user.update','user:01a2aa03-a7bd-7000-80bb-be00905df7b6','success','email',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a831-7000-8c96-c56a3fa67c71',1798148696110,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','user.create','user:01a2aa03-a82d-7000-88e9-6d8a95b7465e','success','kim with operator globally',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a857-7001-b5af-322f02fe0228',1798148696149,NULL,NULL,'kim','01a2aa03-a82d-7000-88e9-6d8a95b7465e',NULL,'01a2aa03-a857-7000-966c-696b1311c3d4','','127.0.0.1','auth.login','user:01a2aa03-a82d-7000-88e9-6d8a95b7465e','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2aa03-a865-7000-988a-9b52b493ed48',1798148696160,NULL,NULL,'kim','01a2aa03-a82d-7000-88e9-6d8a95b7465e',NULL,'01a2aa03-a857-7000-966c-696b1311c3d4','','127.0.0.1','user.update','user:01a2aa03-a82d-7000-88e9-6d8a95b7465e','success','email',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a8a3-7000-bff3-4b4324ad38b4',1798148696224,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','user.create','user:01a2aa03-a89f-7000-868e-4143197bbf6f','success','chef with operator globally',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a8c9-7001-9b9b-5adaf106b1cb',1798148696263,NULL,NULL,'chef','01a2aa03-a89f-7000-868e-4143197bbf6f',NULL,'01a2aa03-a8c9-7000-8872-82d615247599','','127.0.0.1','auth.login','user:01a2aa03-a89f-7000-868e-4143197bbf6f','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2aa03-a8d6-7000-ac6f-fa04004410a4',1798148696273,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','user.update','user:01a2aa03-a89f-7000-868e-4143197bbf6f','success','email',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a8fb-7001-ac4b-c3fa65a0e605',1798148696313,NULL,NULL,'boss','01a2aa03-a7bd-7000-80bb-be00905df7b6',NULL,'01a2aa03-a8fb-7000-8ae5-f79a1ca2ee91','','127.0.0.1','auth.login','user:01a2aa03-a7bd-7000-80bb-be00905df7b6','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2aa03-a905-7000-b3ba-3ec8e00ca5b1',1798148696323,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','user.create','user:01a2aa03-a903-7000-8bef-78bf647e249a','success','batch with no grants',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a90b-7000-b0f8-412637e60a7d',1798148696329,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','token.create','token:01a2aa03-a909-7000-9cf1-7f05f77ab121','success','test for batch: all:write',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a93c-7001-9fa9-e83d3674a7d0',1798148696378,NULL,NULL,'kim','01a2aa03-a82d-7000-88e9-6d8a95b7465e',NULL,'01a2aa03-a93c-7000-867a-6f49fde293b7','','127.0.0.1','auth.login','user:01a2aa03-a82d-7000-88e9-6d8a95b7465e','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2aa03-a945-7000-97b2-58a97b703101',1798148696388,NULL,NULL,'kim','01a2aa03-a82d-7000-88e9-6d8a95b7465e',NULL,'01a2aa03-a93c-7000-867a-6f49fde293b7','','127.0.0.1','auth.login_from_page','user:01a2aa03-a82d-7000-88e9-6d8a95b7465e','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2aa03-a96b-7000-b41b-a2d8dffe3864',1798148696424,'01a2aa03-a2bc-7000-b102-fcf8f6426987','default','root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','enrollment_token.create','enrollment_token:01a2aa03-a949-7000-a8e1-c54b1dd1f046','success','test with viewer globally',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a994-7000-9de9-2f87798b3d23',1798148696463,'01a2aa03-a2bc-7000-b102-fcf8f6426987','default',NULL,NULL,NULL,NULL,'','127.0.0.1','service.enroll','service:01a2aa03-a992-7000-9b2c-54bb73ea519e','success','worker-1, by the token test',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a9a6-7000-9dc0-ecbfee03e399',1798148696484,'01a2aa03-a2bc-7000-b102-fcf8f6426987','default','service:01a2aa03-a992-7000-9b2c-54bb73ea519e','01a2aa03-a992-7000-9b2c-54bb73ea519e',NULL,NULL,'','127.0.0.1','service.certify','service:01a2aa03-a992-7000-9b2c-54bb73ea519e','success','serial 60b082bae71c7f21a0de5a49372ae9f6, until 2026-12-31T21:44:56.000Z',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a9b0-7000-b3b2-b02e8dc2ed39',1798148696491,'01a2aa03-a2bc-7000-b102-fcf8f6426987','default','root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','service.remove','service:01a2aa03-a992-7000-9b2c-54bb73ea519e','success','worker-1 []',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a9d5-7001-8a07-7116ddb863e8',1798148696530,'01a2aa03-a2bc-7000-b102-fcf8f6426987','default','root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','grant.create','enrollment_token:01a2aa03-a9b4-7000-8eed-22584d4bf202','success','viewer in project lab',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a9d7-7000-a0df-5531503ede13',1798148696530,'01a2aa03-a2bc-7000-b102-fcf8f6426987','default','root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','enrollment_token.create','enrollment_token:01a2aa03-a9b4-7000-8eed-22584d4bf202','success','test with operator globally, viewer in project lab',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a9e0-7000-9a7b-ba96337ec09b',1798148696540,'01a2aa03-a5a1-7000-a6fd-de9c4099a24e','lab','root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','grant.create','invite:01a2aa03-a9db-7000-8a1b-7540788fc98f','success','viewer in project lab',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a9e1-7000-93b5-246b36618eb2',1798148696540,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','invite.create','invite:01a2aa03-a9db-7000-8a1b-7540788fc98f','success','operator globally, viewer in project lab',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a9ea-7000-9db4-9b9f14c5dac2',1798148696553,NULL,NULL,'batch','01a2aa03-a903-7000-8bef-78bf647e249a',NULL,NULL,'','127.0.0.1','token.extend','user:01a2aa03-a7bd-7000-80bb-be00905df7b6','success','wiki:read',NULL);
INSERT INTO "audit" VALUES('01a2aa03-a9f1-7000-b64f-6221e7534181',1798148696559,'01a2aa03-a2bc-7000-b102-fcf8f6426987','default',NULL,NULL,NULL,NULL,'','127.0.0.1','service.enroll','service:01a2aa03-a9f0-7000-be3c-7531375057c3','success','worker-1, waiting for approval',NULL);
INSERT INTO "audit" VALUES('01a2aa03-aa1b-7000-b127-6409db3e6f89',1798148696601,NULL,NULL,'boss','01a2aa03-a7bd-7000-80bb-be00905df7b6',NULL,'01a2aa03-aa1a-7000-bba3-aff150ed524f','','127.0.0.1','auth.login','user:01a2aa03-a7bd-7000-80bb-be00905df7b6','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2aa03-aa24-7000-9f4a-72feececf196',1798148696607,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','signing_key.rotate',NULL,'success','ES256 key 01a2aa03-aa22-7000-9ca5-2fdc10acca95',NULL);
INSERT INTO "audit" VALUES('01a2aa03-aa2f-7000-9719-0ef815537d00',1798148696619,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','pki.rotate',NULL,'success','Narthex CA 01a2aa03-aa2b-7000-938e-598197c8a4a4',NULL);
INSERT INTO "audit" VALUES('01a2aa03-aa70-7000-9eab-be4be19b918c',1798148696684,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','user.create','user:01a2aa03-aa6c-7000-a12d-fa4de2b11703','success','pat with viewer globally',NULL);
INSERT INTO "audit" VALUES('01a2aa03-aa94-7001-a5d4-a38da57cf75e',1798148696722,NULL,NULL,'pat','01a2aa03-aa6c-7000-a12d-fa4de2b11703',NULL,'01a2aa03-aa94-7000-b046-3a4d2b4861cf','','127.0.0.1','auth.login','user:01a2aa03-aa6c-7000-a12d-fa4de2b11703','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2aa03-aae7-7000-a947-b4c4bbc3d9ef',1798148696805,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','user.create','user:01a2aa03-aae4-7000-b973-67aaabd084d9','success','rex with no grants',NULL);
INSERT INTO "audit" VALUES('01a2aa03-ab0d-7001-8104-6c74d6972b87',1798148696844,NULL,NULL,'rex','01a2aa03-aae4-7000-b973-67aaabd084d9',NULL,'01a2aa03-ab0d-7000-8e89-4a31602336ad','','127.0.0.1','auth.login','user:01a2aa03-aae4-7000-b973-67aaabd084d9','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2aa03-ab4b-7000-b0d6-6167cf4cbba5',1798148696905,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','user.create','user:01a2aa03-ab49-7000-847e-8c884bcd8bb5','success','lou with no grants',NULL);
INSERT INTO "audit" VALUES('01a2aa03-ab72-7000-8d9c-89f141abb2d6',1798148696944,NULL,NULL,'lou','01a2aa03-ab49-7000-847e-8c884bcd8bb5',NULL,'01a2aa03-ab71-7000-b6e6-307c34dea5d3','','127.0.0.1','auth.login','user:01a2aa03-ab49-7000-847e-8c884bcd8bb5','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2aa03-ab9a-7001-b75c-789529ef76dd',1798148696985,NULL,NULL,'lou','01a2aa03-ab49-7000-847e-8c884bcd8bb5',NULL,'01a2aa03-ab9a-7000-9375-680ae3dc35bb','','192.0.2.1','auth.login','user:01a2aa03-ab49-7000-847e-8c884bcd8bb5','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2aa03-abd8-7000-af58-860898d47c6c',1798148697045,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','user.create','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','success','max with no grants',NULL);
INSERT INTO "audit" VALUES('01a2aa03-abfd-7000-b9dd-10893f75ec00',1798148697083,NULL,NULL,'max','01a2aa03-abd5-7000-bfd3-12b87a8d661b',NULL,'01a2aa03-abfc-7000-ba1b-73550802da1d','','127.0.0.1','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2aa03-ac26-7000-a037-0f9230c11622',1798148697124,NULL,NULL,'max','01a2aa03-abd5-7000-bfd3-12b87a8d661b',NULL,'01a2aa03-ac25-7000-87c7-27c9ec019260','','192.0.2.1','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2aa03-ac4d-7001-8db5-ed75951c4bf2',1798148697163,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.1','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-ac72-7002-a0d1-80141dd0f120',1798148697200,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.1','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-ac98-7000-8d19-82c4a9badfeb',1798148697238,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.2','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-acbf-7000-b9cb-9a32531a6f23',1798148697276,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.2','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-ace4-7002-b069-7f8ef9d658ad',1798148697314,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.3','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-ad0a-7000-9940-8fc74161510e',1798148697351,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.3','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-ad2f-7002-a30b-00d6bfbd4378',1798148697389,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.4','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-ad56-7000-9204-6526b3b536e8',1798148697427,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.4','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-ad7b-7002-aee2-224b81a6f84a',1798148697465,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.5','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-ada1-7000-afc3-bee0a07237b7',1798148697503,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.5','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-adc6-7002-8287-de372a2d3fbd',1798148697540,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.6','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-adec-7000-8220-0468d245c60b',1798148697578,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.6','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-ae0a-7001-b1a4-bc13f2289f0d',1798148697608,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.7','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-ae2f-7002-a6d1-fe020ac67794',1798148697645,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.7','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-ae55-7000-84c5-5c89d400cd72',1798148697682,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.8','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-ae73-7000-9b5f-8e3612970f7d',1798148697712,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.8','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-ae99-7001-b2ab-ab786eb44972',1798148697751,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.9','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-aebd-7001-a3a3-9e5e16bd67ba',1798148697787,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.9','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-aed8-7000-893e-c7554dc2728f',1798148697814,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.10','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-aef2-7001-89f9-e13b996dd5af',1798148697840,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.10','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-af17-7002-afed-2a42368fc5e6',1798148697877,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.11','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-af3d-7000-aaaf-c85faec00f1e',1798148697914,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.11','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-af61-7002-bfba-9917b28c8263',1798148697951,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.12','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-af7c-7001-bfee-372ee601f080',1798148697978,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.12','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-af9f-7000-af75-aa24c0e5dd21',1798148698012,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.13','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-afc4-7002-a996-ac39ca1af4f9',1798148698050,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.13','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-afeb-7000-9e85-0cb34e49edb9',1798148698088,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.14','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b010-7002-b9b1-8106f595d62a',1798148698126,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.14','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b035-7002-ab67-9440005aabe0',1798148698163,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.15','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b050-7002-b69f-cc341d8f7568',1798148698190,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.15','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b075-7001-b9b9-f6364e57f9be',1798148698227,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.16','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b09a-7001-bb2e-e623454a577c',1798148698264,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.16','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b0bf-7001-b459-ac8005d8b3a8',1798148698301,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.17','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b0e2-7002-b7f3-46723b917d3a',1798148698336,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.17','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b106-7002-a5f4-d561a4a1f5ff',1798148698372,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.18','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b12b-7002-bb64-6a7eabd2faef',1798148698409,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.18','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b150-7000-bc1f-587331629c62',1798148698446,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.19','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b176-7002-9fe6-a70754df14df',1798148698481,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.19','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b19e-7002-9594-c6a2e2e6dfc0',1798148698524,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.20','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b1c2-7002-9700-9a0c58cbc9c3',1798148698560,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.20','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b1e7-7002-a665-883172d1253b',1798148698597,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.21','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b20c-7000-82a1-bd753492f44e',1798148698634,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.21','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b228-7003-bb2c-ba37cfc3116f',1798148698662,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.22','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b24c-7002-b923-cac1a7361d36',1798148698698,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.22','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b271-7002-8393-eeae79046943',1798148698735,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.23','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b28f-7000-ae78-637155d5ad8c',1798148698763,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.23','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b2d2-7001-bc62-e55e1b2b8467',1798148698832,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.24','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b2f2-7001-8eb1-99c2bb83b695',1798148698864,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.24','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b30d-7000-a42e-0795d879e9a1',1798148698890,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.25','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b328-7001-bba9-edfdda5e7ab6',1798148698917,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.25','auth.login','user:01a2aa03-abd5-7000-bfd3-12b87a8d661b','failure','the password is wrong (the caller was told: the username or the password is wrong); locked for 300 s',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b59d-7000-9b46-cdabc5993b3f',1798148699547,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','realm.create','realm:sso','success','{"id":"sso","kind":"oidc","issuer_url":"http://127.0.0.1:11004/","client_id":"narthex"}',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b5c7-7000-9f71-1409e73dd548',1798148699588,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','user.create','user:01a2aa03-b5c4-7000-9e9d-9eb24f32c0d0','success','sam with no grants',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b657-7001-a3fe-26f1ebaed41f',1798148699733,NULL,NULL,'sam','01a2aa03-b5c4-7000-9e9d-9eb24f32c0d0',NULL,'01a2aa03-b657-7000-a35c-c2877aaa5cc3','','127.0.0.1','auth.login','user:01a2aa03-b5c4-7000-9e9d-9eb24f32c0d0','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2aa03-b66c-7000-8681-7cfa4cfde911',1798148699754,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','user.reset_link','user:01a2aa03-aae4-7000-b973-67aaabd084d9','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2aa03-b675-7000-801b-2e971cd9fbf7',1798148699761,NULL,NULL,'pat','01a2aa03-aa6c-7000-a12d-fa4de2b11703',NULL,'01a2aa03-aa94-7000-b046-3a4d2b4861cf','','127.0.0.1','user.update','user:01a2aa03-aa6c-7000-a12d-fa4de2b11703','success','email',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b681-7000-997b-547cb87f166a',1798148699772,NULL,NULL,'pat','01a2aa03-aa6c-7000-a12d-fa4de2b11703',NULL,'01a2aa03-aa94-7000-b046-3a4d2b4861cf','','127.0.0.1','user.send_verification','user:01a2aa03-aa6c-7000-a12d-fa4de2b11703','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2aa03-b6dd-7000-8a9c-e2596783ce46',1798148699865,NULL,NULL,'pat','01a2aa03-aa6c-7000-a12d-fa4de2b11703',NULL,'01a2aa03-aa94-7000-b046-3a4d2b4861cf','','127.0.0.1','passkey.add','user:01a2aa03-aa6c-7000-a12d-fa4de2b11703','success','Laptop',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b6eb-7000-8490-99a8bc51f1f8',1798148699878,NULL,NULL,'pat','01a2aa03-aa6c-7000-a12d-fa4de2b11703',NULL,'01a2aa03-b6ea-7000-b21d-3ed1222cac14','','127.0.0.1','auth.login','user:01a2aa03-aa6c-7000-a12d-fa4de2b11703','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2aa03-b6f8-7000-98cd-b6aa04b8e327',1798148699890,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','client.create','client:01a2aa03-b6f3-7000-bc90-61b2201750c9','success','{"id":"01a2aa03-b6f3-7000-bc90-61b2201750c9","client_id":"kiosk","name":"kiosk","source":"api","public":false,"redirect_uris":["https://client.test/callback"],"post_logout_redirect_uris":[],"grant_types":["authorization_code","client_credentials","urn:ietf:params:oauth:grant-type:device_code"],"scopes":[],"require":null,"roles":["viewer"],"pkce":false,"sends_pkce":false,"jwks":null,"jwks_uri":null,"audience":null,"access_ttl":null,"refresh_ttl":null,"access_token_algorithm":null,"claims":{},"backchannel_logout_uri":null,"id_token_algorithm":"ES256","asks_consent":false,"unverified_email":false,"allow":null,"two_factor":false,"networks":null,"title":null,"icon":null,"url":null,"created_at":"2026-12-24T21:44:59.890Z","expires_at":null}',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b705-7000-9c07-3cd146edbee3',1798148699908,NULL,NULL,'client:kiosk','01a2aa03-b6f3-7000-bc90-61b2201750c9',NULL,NULL,'','127.0.0.1','oauth.revoke','token:01a2aa03-b6ff-7000-86bc-b0016a13fab8','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2aa03-b718-7000-b80b-c7ff002d11a1',1798148699925,NULL,NULL,'pat','01a2aa03-aa6c-7000-a12d-fa4de2b11703',NULL,'01a2aa03-aa94-7000-b046-3a4d2b4861cf','','127.0.0.1','device.approve','client:01a2aa03-b6f3-7000-bc90-61b2201750c9','success','kiosk for app:wiki: wiki:read, from 127.0.0.1',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b737-7001-9423-8811e871ad32',1798148699957,NULL,NULL,'pat','01a2aa03-aa6c-7000-a12d-fa4de2b11703',NULL,'01a2aa03-b737-7000-ba0e-746c982a7aa2','','127.0.0.1','auth.login','user:01a2aa03-aa6c-7000-a12d-fa4de2b11703','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2aa03-b757-7000-bc78-14956458136e',1798148699989,NULL,NULL,'pat','01a2aa03-aa6c-7000-a12d-fa4de2b11703',NULL,'01a2aa03-b737-7000-ba0e-746c982a7aa2','','127.0.0.1','oauth.authorize','client:01a2aa03-b6f3-7000-bc90-61b2201750c9','success','kiosk for userinfo: openid',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b75c-7000-b4f8-93907f6176ca',1798148699994,NULL,NULL,'pat','01a2aa03-aa6c-7000-a12d-fa4de2b11703',NULL,'01a2aa03-aa94-7000-b046-3a4d2b4861cf','','127.0.0.1','token.one_time','user:01a2aa03-aa6c-7000-a12d-fa4de2b11703','success','wiki:read',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b761-7000-ab37-a0d12d6bf799',1798148700000,NULL,NULL,'pat','01a2aa03-aa6c-7000-a12d-fa4de2b11703',NULL,'01a2aa03-aa94-7000-b046-3a4d2b4861cf','','127.0.0.1','token.one_time','user:01a2aa03-aa6c-7000-a12d-fa4de2b11703','success','wiki:read',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b767-7000-8263-199e4ea27a62',1798148700005,NULL,NULL,'pat','01a2aa03-aa6c-7000-a12d-fa4de2b11703',NULL,'01a2aa03-b75b-7000-a5ff-7d5ffc26a81f','','127.0.0.1','token.claim','session:01a2aa03-b75b-7000-a5ff-7d5ffc26a81f','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2aa03-b78a-7002-8ab2-d29d1cac42c2',1798148700040,NULL,NULL,NULL,NULL,NULL,NULL,'','192.0.2.3','auth.login','user:01a2aa03-ab49-7000-847e-8c884bcd8bb5','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b7af-7001-a2d6-1d53770ce04f',1798148700076,NULL,NULL,NULL,NULL,NULL,NULL,'','192.0.2.3','auth.login','user:01a2aa03-ab49-7000-847e-8c884bcd8bb5','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b7cf-7002-819b-4e25c41955a4',1798148700109,NULL,NULL,NULL,NULL,NULL,NULL,'','192.0.2.3','auth.login','user:01a2aa03-ab49-7000-847e-8c884bcd8bb5','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b7f3-7001-84e4-2d9e05914993',1798148700145,NULL,NULL,NULL,NULL,NULL,NULL,'','192.0.2.3','auth.login','user:01a2aa03-ab49-7000-847e-8c884bcd8bb5','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b817-7001-8cfc-3f9372ff78c5',1798148700181,NULL,NULL,NULL,NULL,NULL,NULL,'','192.0.2.2','auth.login','user:01a2aa03-ab49-7000-847e-8c884bcd8bb5','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b83b-7001-b8f8-af2510981338',1798148700217,NULL,NULL,NULL,NULL,NULL,NULL,'','192.0.2.2','auth.login','user:01a2aa03-ab49-7000-847e-8c884bcd8bb5','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b85e-7001-9136-341cfd34f6aa',1798148700252,NULL,NULL,NULL,NULL,NULL,NULL,'','192.0.2.2','auth.login','user:01a2aa03-ab49-7000-847e-8c884bcd8bb5','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b878-7001-8111-109ae8187c34',1798148700278,NULL,NULL,NULL,NULL,NULL,NULL,'','192.0.2.2','auth.login','user:01a2aa03-ab49-7000-847e-8c884bcd8bb5','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b895-7000-aaf9-89521de12785',1798148700306,NULL,NULL,NULL,NULL,NULL,NULL,'','192.0.2.2','auth.login','user:01a2aa03-ab49-7000-847e-8c884bcd8bb5','failure','the password is wrong (the caller was told: the username or the password is wrong); locked for 5 s',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b89e-7000-9b36-f7ff7bc8ec98',1798148700315,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','client.create','client:01a2aa03-b89c-7000-a90c-6ac412affaad','success','{"id":"01a2aa03-b89c-7000-a90c-6ac412affaad","client_id":"bot","name":"bot","source":"api","public":false,"redirect_uris":[],"post_logout_redirect_uris":[],"grant_types":["client_credentials"],"scopes":[],"require":null,"roles":[],"pkce":false,"sends_pkce":false,"jwks":{"keys":[{"crv":"Ed25519","kty":"OKP","x":"iojj3XQJ8ZX9UtstPLpdcspnCb8dlBIb83SIAbQPb1w"}]},"jwks_uri":null,"audience":null,"access_ttl":null,"refresh_ttl":null,"access_token_algorithm":null,"claims":{},"backchannel_logout_uri":null,"id_token_algorithm":"RS256","asks_consent":false,"unverified_email":false,"allow":null,"two_factor":false,"networks":null,"title":null,"icon":null,"url":null,"created_at":"2026-12-24T21:45:00.315Z","expires_at":null}',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b8ca-7000-bb5d-e1a36d11d313',1798148700360,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','user.create','user:01a2aa03-b8c8-7000-9373-15111ec3db93','success','cal with no grants',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b8e4-7001-852e-090f0d208630',1798148700386,NULL,NULL,'cal','01a2aa03-b8c8-7000-9373-15111ec3db93',NULL,'01a2aa03-b8e4-7000-a6d1-f66cfe08a877','','127.0.0.1','auth.login','user:01a2aa03-b8c8-7000-9373-15111ec3db93','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2aa03-b8ed-7000-ab01-087a539130ef',1798148700395,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','client.create','client:01a2aa03-b8eb-7000-b5b1-dba59a3f4373','success','{"id":"01a2aa03-b8eb-7000-b5b1-dba59a3f4373","client_id":"chat","name":"chat","source":"api","public":false,"redirect_uris":["https://client.test/callback"],"post_logout_redirect_uris":[],"grant_types":["authorization_code","refresh_token"],"scopes":[],"require":null,"roles":[],"pkce":false,"sends_pkce":false,"jwks":null,"jwks_uri":null,"audience":null,"access_ttl":null,"refresh_ttl":null,"access_token_algorithm":null,"claims":{},"backchannel_logout_uri":"http://127.0.0.1:1/","id_token_algorithm":"ES256","asks_consent":false,"unverified_email":false,"allow":null,"two_factor":false,"networks":null,"title":null,"icon":null,"url":null,"created_at":"2026-12-24T21:45:00.395Z","expires_at":null}',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b916-7000-8a80-d96cf674c031',1798148700436,NULL,NULL,'cal','01a2aa03-b8c8-7000-9373-15111ec3db93',NULL,'01a2aa03-b915-7000-8001-00b0ee142b43','','127.0.0.1','auth.login','user:01a2aa03-b8c8-7000-9373-15111ec3db93','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2aa03-b91f-7000-aa75-398694e8b848',1798148700446,NULL,NULL,'cal','01a2aa03-b8c8-7000-9373-15111ec3db93',NULL,'01a2aa03-b915-7000-8001-00b0ee142b43','','127.0.0.1','oauth.authorize','client:01a2aa03-b8eb-7000-b5b1-dba59a3f4373','success','chat for userinfo: openid',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b925-7001-ac95-eb6eb8e2a2b3',1798148700451,NULL,NULL,'cal','01a2aa03-b8c8-7000-9373-15111ec3db93',NULL,'01a2aa03-b925-7000-af06-cb9c5cb41218','','127.0.0.1','oauth.token','client:01a2aa03-b8eb-7000-b5b1-dba59a3f4373','success','chat by authorization_code: openid',NULL);
INSERT INTO "audit" VALUES('01a2aa03-b92d-7000-969c-05bf38ee49b6',1798148700460,NULL,NULL,'root','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,'01a2aa03-a3d6-7000-b977-70c951a4bfce','','127.0.0.1','export',NULL,'success',NULL,NULL);
CREATE TABLE authorities (
    id          TEXT   PRIMARY KEY,
    cert_pem    TEXT   NOT NULL,
    private_key TEXT   NOT NULL, -- sealed with the master key
    issuing     BIGINT NOT NULL,
    created_at  BIGINT NOT NULL,
    expires_at  BIGINT NOT NULL  -- after a rotation, when the last of its certificates does
);
INSERT INTO "authorities" VALUES('01a2aa03-a6f5-7000-b46a-8b12c1db5966','-----BEGIN CERTIFICATE-----
MIIBtjCCAV2gAwIBAgIQR29HNDAiHh8mI90w4V++6DAKBggqhkjOPQQDAjA6MTgw
NgYDVQQDDC9OYXJ0aGV4IENBIDAxYTJhYTAzLWE2ZjUtNzAwMC1iNDZhLThiMTJj
MWRiNTk2NjAeFw0yNjEyMjQyMTM5NTVaFw0zNjEyMjEyMTQ0NTVaMDoxODA2BgNV
BAMML05hcnRoZXggQ0EgMDFhMmFhMDMtYTZmNS03MDAwLWI0NmEtOGIxMmMxZGI1
OTY2MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAE3PCUKMYCOMaCXqnrBlmgrKmG
vxxKHKrjwCyb5y3QYpmn0jcXkW93bV+f0tHjyQ4v1p8Y5EAxiRvGODqJW1RDQqNF
MEMwDgYDVR0PAQH/BAQDAgEGMB0GA1UdDgQWBBQFugcWthwZ012Iwnt2Uq75oaUD
ETASBgNVHRMBAf8ECDAGAQH/AgEAMAoGCCqGSM49BAMCA0cAMEQCIHAjNnyCp0Dl
y0TqaZL5XDAjMjCsgVGgvwLKomb30A9iAiB9P//75tZI8Zk4gzNCUJ7v5CzhLFZ0
VbeDs00RPQhQEg==
-----END CERTIFICATE-----
','ENC:v2:b4c2af5ac35ecd76deb32cef12d0ea1d4baa700769786587927edf5cf702915946252cba8cb05cbffd3e1446ebbc1157530bab5877ad7a32c06db7822d323883cdfd8ae8f1ee17744d26a51072b7f593fe6a6ccfb6957727214b93f712fc88ce7c4cb719841fda1e715bdb0500017a638b412ed46f2646f73cd2fc64172716a42348e440408ba603e6619c2ede45e2ad0c71df2b5636944b2dda3eed0827fcab310322f496e3',0,1798148695797,1798753496000);
INSERT INTO "authorities" VALUES('01a2aa03-aa2b-7000-938e-598197c8a4a4','-----BEGIN CERTIFICATE-----
MIIBtjCCAV2gAwIBAgIQayEuour7oDBqS+4gTEhu1TAKBggqhkjOPQQDAjA6MTgw
NgYDVQQDDC9OYXJ0aGV4IENBIDAxYTJhYTAzLWFhMmItNzAwMC05MzhlLTU5ODE5
N2M4YTRhNDAeFw0yNjEyMjQyMTM5NTZaFw0zNjEyMjEyMTQ0NTZaMDoxODA2BgNV
BAMML05hcnRoZXggQ0EgMDFhMmFhMDMtYWEyYi03MDAwLTkzOGUtNTk4MTk3Yzhh
NGE0MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAEApY/ZsbUJLqfxQSzJL4kMI7n
wrdsycsvtlK+qVDj3ALB1fBTJ45VFEVAPEAe6B6ciedfPUUFMwEs+OrNNCX70qNF
MEMwDgYDVR0PAQH/BAQDAgEGMB0GA1UdDgQWBBRbS/7266ImC/R7ptjxtLXq4a5M
6TASBgNVHRMBAf8ECDAGAQH/AgEAMAoGCCqGSM49BAMCA0cAMEQCIBeaTMnEsOkJ
5iwb2hiPQegFyM2E4kZGMWa53IIwK1SDAiAaK8CbzLUVKr/E7OpErAkZgMTzvNfG
WPvnaXLToP+U/A==
-----END CERTIFICATE-----
','ENC:v2:b31652e779235cd672603232b4c1635e7e18c5339cbdca6868c8591e56de46acf6bb38a9e70e1180545225113daa7a5ccfb40b115ae44ec18a2272d49c64aa054e2fc70fb16088374e226da46347849c800d1228a8281fe106c3cbe90f05fb5c28a00d4fce7e23e7371f5785d48888a62b882da9d73b29941b4fd7a009c5715a919a0523b60b12154c533a0d3dd7b0016a1819c3f367fc4eedf1c49564b58bab9d621d583248',1,1798148696619,2113508696000);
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
, acr TEXT);
INSERT INTO "authorization_codes" VALUES('01a2aa03-b755-7000-8930-dd069af7b572',X'2A1A6FC799FEE155D616904FD97BE3D18961715BC5A385B7EC9F94053D3CB8BA','01a2aa03-b737-7000-ba0e-746c982a7aa2','01a2aa03-b6f3-7000-bc90-61b2201750c9','userinfo','openid','https://client.test/callback','E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM',NULL,1798148759989,'1');
CREATE TABLE certificates (
    serial       TEXT   PRIMARY KEY,     -- in lower-case hex
    fingerprint  BYTEA  NOT NULL UNIQUE, -- the SHA-256 of its DER
    authority_id TEXT   NOT NULL REFERENCES authorities ON DELETE CASCADE,
    service_id   TEXT   REFERENCES services ON DELETE SET NULL,
    created_at   BIGINT NOT NULL,
    revoked_at   BIGINT,
    expires_at   BIGINT NOT NULL
);
INSERT INTO "certificates" VALUES('6d5c7670f31e87e9e69d7ad43f114edd',X'7DF5F5E0F6906BFA9D394F5E418E56290B2488DCBC578FCD8E868B7C878ED3CB','01a2aa03-a6f5-7000-b46a-8b12c1db5966','01a2aa03-a6e1-7000-9f4c-6eeb91106c3b',1798148695802,NULL,1798753495000);
INSERT INTO "certificates" VALUES('60b082bae71c7f21a0de5a49372ae9f6',X'CE1232FE0F7A98E1448DC629A6B7AF3A9076D1BEBB4B6B5FE933CA6348A3B413','01a2aa03-a6f5-7000-b46a-8b12c1db5966',NULL,1798148696484,1798148696491,1798753496000);
CREATE TABLE change_head (
    seq BIGINT NOT NULL
, checksum BIGINT NOT NULL DEFAULT 0);
INSERT INTO "change_head" VALUES(29,69136609233);
CREATE TABLE changes (
    seq        BIGINT PRIMARY KEY,
    subjects   TEXT   NOT NULL,
    expires_at BIGINT NOT NULL
, nonce BIGINT NOT NULL DEFAULT 0);
INSERT INTO "changes" VALUES(1,'role:admin
role:operator
role:viewer',1798149294728,2362968409);
INSERT INTO "changes" VALUES(2,'signing_keys',1798149294740,2802204068);
INSERT INTO "changes" VALUES(3,'user:01a2aa03-a418-7000-8467-285d7cc980e5',1798149295115,4122742375);
INSERT INTO "changes" VALUES(4,'everything',1798149295140,3020816080);
INSERT INTO "changes" VALUES(5,'role:ada',1798149295272,238195385);
INSERT INTO "changes" VALUES(6,'user:01a2aa03-a524-7000-9ec0-1a8fe405fcba',1798149295382,1531356723);
INSERT INTO "changes" VALUES(7,'group:01a2aa03-a55f-7000-8e2b-190fd84b9955',1798149295397,1904363837);
INSERT INTO "changes" VALUES(8,'user:01a2aa03-a524-7000-9ec0-1a8fe405fcba',1798149295406,1953386176);
INSERT INTO "changes" VALUES(9,'app:blog',1798149295417,672365612);
INSERT INTO "changes" VALUES(10,'user:01a2aa03-a524-7000-9ec0-1a8fe405fcba',1798149295437,775570598);
INSERT INTO "changes" VALUES(11,'project:lab',1798149295457,3942478166);
INSERT INTO "changes" VALUES(12,'signing_keys',1798149295553,2958810676);
INSERT INTO "changes" VALUES(13,'client:01a2aa03-a5fd-7000-9e47-1a4fa0d01cf8',1798149295571,3283584435);
INSERT INTO "changes" VALUES(14,'user:01a2aa03-a3aa-7000-a58c-217bbd797638',1798149295622,4127101046);
INSERT INTO "changes" VALUES(15,'user:01a2aa03-a524-7000-9ec0-1a8fe405fcba',1798149295636,2530003484);
INSERT INTO "changes" VALUES(16,'user:01a2aa03-a524-7000-9ec0-1a8fe405fcba',1798149295658,728663267);
INSERT INTO "changes" VALUES(17,'authorities',1798149295797,3864774358);
INSERT INTO "changes" VALUES(18,'user:01a2aa03-a74a-7000-944d-24dda86c6d0c',1798149295934,1290620992);
INSERT INTO "changes" VALUES(19,'user:01a2aa03-a7bd-7000-80bb-be00905df7b6',1798149296046,175437507);
INSERT INTO "changes" VALUES(20,'user:01a2aa03-a82d-7000-88e9-6d8a95b7465e',1798149296160,3616048817);
INSERT INTO "changes" VALUES(21,'user:01a2aa03-a89f-7000-868e-4143197bbf6f',1798149296273,825705004);
INSERT INTO "changes" VALUES(22,'revocations
service:01a2aa03-a992-7000-9b2c-54bb73ea519e',1798149296491,2839033596);
INSERT INTO "changes" VALUES(23,'signing_keys',1798149296607,2948645832);
INSERT INTO "changes" VALUES(24,'authorities',1798149296619,1342588466);
INSERT INTO "changes" VALUES(25,'user:01a2aa03-aa6c-7000-a12d-fa4de2b11703',1798149299761,3092271754);
INSERT INTO "changes" VALUES(26,'user:01a2aa03-aa6c-7000-a12d-fa4de2b11703',1798149299865,4189303458);
INSERT INTO "changes" VALUES(27,'client:01a2aa03-b6f3-7000-bc90-61b2201750c9',1798149299890,612864488);
INSERT INTO "changes" VALUES(28,'token:01a2aa03-b6ff-7000-86bc-b0016a13fab8',1798149299908,3907827900);
INSERT INTO "changes" VALUES(29,'client:01a2aa03-b8eb-7000-b5b1-dba59a3f4373',1798149300451,3476876724);
CREATE TABLE client_sign_ins (
    id         TEXT   PRIMARY KEY,
    client_id  TEXT   NOT NULL REFERENCES clients ON DELETE CASCADE,
    user_id    TEXT   REFERENCES users ON DELETE SET NULL,
    session_id TEXT   REFERENCES sessions ON DELETE SET NULL,
    sub        TEXT   NOT NULL,
    sid        TEXT,
    state      TEXT   NOT NULL, -- live; detached, which only the user's standing ends; or ended
    attempts   BIGINT NOT NULL,
    due_at     BIGINT NOT NULL,
    expires_at BIGINT NOT NULL,
    UNIQUE (client_id, sid)
);
INSERT INTO "client_sign_ins" VALUES('01a2aa03-b924-7000-9747-7d6165ec048f','01a2aa03-b8eb-7000-b5b1-dba59a3f4373','01a2aa03-b8c8-7000-9373-15111ec3db93','01a2aa03-b915-7000-8001-00b0ee142b43','01a2aa03-b8c8-7000-9373-15111ec3db93','01a2aa03-b915-7000-8001-00b0ee142b43','live',0,0,1829684700451);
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
, admission TEXT, title TEXT, icon TEXT, url TEXT, unverified_email BIGINT NOT NULL DEFAULT 0, options TEXT, sends_pkce BIGINT NOT NULL DEFAULT 0, withdrawn BIGINT NOT NULL DEFAULT 0);
INSERT INTO "clients" VALUES('01a2aa03-a2ce-7000-b6c0-7b87ba26fb59','narthex-cli','built_in','The narthex command',NULL,'01a2aa03-a2ce-7001-bfc1-01d70d3e6aec','','','urn:ietf:params:oauth:grant-type:device_code',NULL,NULL,1,'RS256',0,0,NULL,1798148694728,NULL,NULL,NULL,NULL,NULL,0,NULL,0,0);
INSERT INTO "clients" VALUES('01a2aa03-a5fd-7000-9e47-1a4fa0d01cf8','tv','api','tv',X'48591F545A06494ED487C57C0AEC45291F5FF74DF4B1784FE26BDC38E514B140','01a2aa03-a5fd-7001-a9b8-dbca464210d7','https://client.test/callback','','authorization_code
refresh_token',NULL,NULL,0,'ES256',1,0,NULL,1798148695548,NULL,NULL,NULL,NULL,NULL,0,NULL,1,0);
INSERT INTO "clients" VALUES('01a2aa03-b6f3-7000-bc90-61b2201750c9','kiosk','api','kiosk',X'48591F545A06494ED487C57C0AEC45291F5FF74DF4B1784FE26BDC38E514B140','01a2aa03-b6f3-7001-9fb5-467b5b380dba','https://client.test/callback','','authorization_code
client_credentials
urn:ietf:params:oauth:grant-type:device_code',NULL,NULL,0,'ES256',0,0,NULL,1798148699890,NULL,NULL,NULL,NULL,NULL,0,NULL,0,0);
INSERT INTO "clients" VALUES('01a2aa03-b89c-7000-a90c-6ac412affaad','bot','api','bot',NULL,'01a2aa03-b89c-7001-93f0-4dbe0439582d','','','client_credentials',NULL,NULL,0,'RS256',0,0,NULL,1798148700315,NULL,NULL,NULL,NULL,NULL,0,'{"jwks":{"keys":[{"crv":"Ed25519","kty":"OKP","x":"iojj3XQJ8ZX9UtstPLpdcspnCb8dlBIb83SIAbQPb1w"}]},"claims":{}}',0,0);
INSERT INTO "clients" VALUES('01a2aa03-b8eb-7000-b5b1-dba59a3f4373','chat','api','chat',X'48591F545A06494ED487C57C0AEC45291F5FF74DF4B1784FE26BDC38E514B140','01a2aa03-b8ec-7000-9be8-9d03ae6ed8e3','https://client.test/callback','','authorization_code
refresh_token',NULL,NULL,0,'ES256',0,0,NULL,1798148700395,NULL,NULL,NULL,NULL,NULL,0,'{"backchannel_logout_uri":"http://127.0.0.1:1/","claims":{}}',1,0);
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
INSERT INTO "consents" VALUES('01a2aa03-a622-7000-8b2d-54b2b57de2b0','01a2aa03-a524-7000-9ec0-1a8fe405fcba','01a2aa03-a5fd-7000-9e47-1a4fa0d01cf8','app:wiki','client.test','wiki:read',1798148695585);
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
INSERT INTO "device_codes" VALUES(X'D6CBBDB77517BA9B44E26DB0CC037D29E5783E7EFC73A382BA163DC019665D12',X'3B7C75FB45B6C25F1977BB45FEE5C5CBBC993BA9D8F4232031227A5DB2B38301','01a2aa03-b6f3-7000-bc90-61b2201750c9','01a2aa03-aa94-7000-b046-3a4d2b4861cf',0,'app:wiki','wiki:read','127.0.0.1','127.0.0.0',1798149299913,1798149899913);
INSERT INTO "device_codes" VALUES(X'42551F7315BDA87BD2EEFCF1A05D27F6A7B1CEE26479988FE57BAC0F95AA1480',X'9DC0A6A7A22F0DA13A42678A22DAB05C10AE46462D87DDC7E8E636027F5365B2','01a2aa03-b6f3-7000-bc90-61b2201750c9',NULL,0,'app:wiki','wiki:read','127.0.0.1','127.0.0.0',1798149299918,1798149899918);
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
    expires_at           BIGINT, user_id TEXT, key_id TEXT, client_id TEXT, service_id TEXT, maker_scopes TEXT, maker_token_id TEXT,
    CONSTRAINT no_more_uses_than_allowed CHECK (uses <= max_uses)
);
INSERT INTO "enrollment_tokens" VALUES('01a2aa03-a692-7000-a30d-6390b2320f15','default','test','$argon2id$v=19$m=19456,t=2,p=1$AB34fQypDI0CdYyBHKZXcQ$VWZ07RYY+crOi4olz/iXSWrLIOQyi0PJHFVMTR/PCo8',NULL,0,1,NULL,1798148695730,NULL,'01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,NULL,NULL,'all:write',NULL);
INSERT INTO "enrollment_tokens" VALUES('01a2aa03-a949-7000-a8e1-c54b1dd1f046','default','test','$argon2id$v=19$m=19456,t=2,p=1$ig21o2O1CxJ4hCI0/e3piQ$EMTEpniX7teNzsrfLtSjsfQWJiRfAzzWSJH72K1KIjE',NULL,0,1,NULL,1798148696424,NULL,'01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,NULL,NULL,'all:write',NULL);
INSERT INTO "enrollment_tokens" VALUES('01a2aa03-a9b4-7000-8eed-22584d4bf202','default','test','$argon2id$v=19$m=19456,t=2,p=1$Y7+rsv3gnGV+9IiA2v6gsQ$BecgJJlpGbTDrsZRr+knKglzC6Exolw2vznvsi2IelY',NULL,0,0,NULL,1798148696530,NULL,'01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,NULL,NULL,'all:write',NULL);
CREATE TABLE facts (
    name  TEXT PRIMARY KEY,
    value TEXT NOT NULL
);
INSERT INTO "facts" VALUES('master_key_proof','ENC:v2:511230b623478a3f930814a8e83faee6eef530e7a2c9f8581d5ebde91233f38e94cede');
INSERT INTO "facts" VALUES('deployment_id','01a2aa03-a2bc-7001-ba98-a9dfac6ddd5f');
INSERT INTO "facts" VALUES('audit_retention','{"declared":{"secs":31536000,"nanos":0},"declared_at":"2026-12-24T21:44:54.728Z","former":{"secs":31536000,"nanos":0}}');
INSERT INTO "facts" VALUES('admin_seen','2026-12-24T21:44:55.004Z');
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
INSERT INTO "grants" VALUES('01a2aa03-a3ae-7000-aff1-3b9d44b54a97','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,NULL,NULL,NULL,NULL,'admin','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a2aa03-a526-7000-aeb3-64eb7d22916f','01a2aa03-a524-7000-9ec0-1a8fe405fcba',NULL,NULL,NULL,NULL,NULL,'ada','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a2aa03-a567-7000-a359-91790007bec7',NULL,'01a2aa03-a55f-7000-8e2b-190fd84b9955',NULL,NULL,NULL,NULL,'viewer','tag','default','gpu',NULL);
INSERT INTO "grants" VALUES('01a2aa03-a6b4-7000-a809-fab97c6098d4',NULL,NULL,NULL,NULL,NULL,'01a2aa03-a692-7000-a30d-6390b2320f15','viewer','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a2aa03-a6e2-7000-b0da-44f19985aa9e',NULL,NULL,NULL,'01a2aa03-a6e1-7000-9f4c-6eeb91106c3b',NULL,NULL,'viewer','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a2aa03-a74d-7000-a1a3-3693bbe78968','01a2aa03-a74a-7000-944d-24dda86c6d0c',NULL,NULL,NULL,NULL,NULL,'operator','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a2aa03-a7bf-7000-974a-251a68468602','01a2aa03-a7bd-7000-80bb-be00905df7b6',NULL,NULL,NULL,NULL,NULL,'operator','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a2aa03-a82f-7000-a1eb-8ce8a7b0c816','01a2aa03-a82d-7000-88e9-6d8a95b7465e',NULL,NULL,NULL,NULL,NULL,'operator','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a2aa03-a8a1-7000-84f3-9a8a842f6591','01a2aa03-a89f-7000-868e-4143197bbf6f',NULL,NULL,NULL,NULL,NULL,'operator','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a2aa03-a969-7000-9597-8d27177ec327',NULL,NULL,NULL,NULL,NULL,'01a2aa03-a949-7000-a8e1-c54b1dd1f046','viewer','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a2aa03-a9d4-7000-a2e7-0ae489db7485',NULL,NULL,NULL,NULL,NULL,'01a2aa03-a9b4-7000-8eed-22584d4bf202','operator','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a2aa03-a9d5-7000-bb27-50401489bae7',NULL,NULL,NULL,NULL,NULL,'01a2aa03-a9b4-7000-8eed-22584d4bf202','viewer','project','lab','lab',NULL);
INSERT INTO "grants" VALUES('01a2aa03-a9df-7000-a892-4ffa83ea718d',NULL,NULL,NULL,NULL,'01a2aa03-a9db-7000-8a1b-7540788fc98f',NULL,'operator','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a2aa03-a9df-7001-83a3-150d78d2a262',NULL,NULL,NULL,NULL,'01a2aa03-a9db-7000-8a1b-7540788fc98f',NULL,'viewer','project','lab','lab',NULL);
INSERT INTO "grants" VALUES('01a2aa03-aa6e-7000-a9d0-9995dc8625f5','01a2aa03-aa6c-7000-a12d-fa4de2b11703',NULL,NULL,NULL,NULL,NULL,'viewer','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a2aa03-b6f4-7000-83c5-505119462156',NULL,NULL,'01a2aa03-b6f3-7000-bc90-61b2201750c9',NULL,NULL,NULL,'viewer','global',NULL,NULL,NULL);
CREATE TABLE handovers (
    secret_hash BYTEA  PRIMARY KEY,
    value       TEXT   NOT NULL,
    expires_at  BIGINT NOT NULL
);
INSERT INTO "handovers" VALUES(X'85265A5CB77B0E7362D53DE10527EA24C9E20C45071B7CE47B16DC03DD0520BF','{"unlinked":{"realm":"sso","user":"01a2aa03-b5c4-7000-9e9d-9eb24f32c0d0","proved":{"asserted":{"subject":"sam","username":null,"email":"sam@sso.example","email_verified":true,"given_name":null,"family_name":null,"org_id":null,"groups":[]},"once":{"digest":[175,41,231,71,141,47,223,4,234,236,182,204,125,249,242,146,40,145,138,55,218,59,131,141,156,248,182,192,159,124,6,194],"expires_at":"2026-12-24T21:59:59.594Z"},"until":null,"auth_time":null,"two_factor":false}},"browser":"l8htYTHKngdI41vkt-0fJx2_B_fkIQ6UMF8mWK3qkS0","return_to":null,"made_at":"2026-12-24T21:44:59.704Z"}',1798149299704);
CREATE TABLE identities (
    realm       TEXT   NOT NULL,
    subject     TEXT   NOT NULL,
    user_id     TEXT   NOT NULL REFERENCES users ON DELETE CASCADE,
    provisioned BIGINT NOT NULL, -- the user was made for it, and not linked to it
    gone_at     BIGINT,          -- when the realm stopped vouching for it
    vouched_at  BIGINT NOT NULL, -- when it last did
    asked_at    BIGINT NOT NULL, withdrawn BIGINT NOT NULL DEFAULT 0, -- when it was last asked, whether it answered or not
    PRIMARY KEY (realm, subject),
    UNIQUE (user_id, realm)
);
INSERT INTO "identities" VALUES('old','1','01a2aa03-a418-7000-8467-285d7cc980e5',0,1798148695140,1798148695115,1798148695115,1);
INSERT INTO "identities" VALUES('corp','7','01a2aa03-a524-7000-9ec0-1a8fe405fcba',0,NULL,1798148695437,1798148695437,0);
CREATE TABLE invites (
    id          TEXT   PRIMARY KEY,
    secret_hash BYTEA  NOT NULL UNIQUE,
    user_id     TEXT   REFERENCES users ON DELETE CASCADE, -- its maker is one of these
    key_id      TEXT   REFERENCES access_keys ON DELETE CASCADE,
    client_id   TEXT   REFERENCES clients ON DELETE CASCADE,
    service_id  TEXT   REFERENCES services ON DELETE CASCADE,
    created_at  BIGINT NOT NULL,
    expires_at  BIGINT NOT NULL
, maker_scopes TEXT, maker_token_id TEXT);
INSERT INTO "invites" VALUES('01a2aa03-a701-7000-a329-9a8dad72345b',X'DC1B0D011A27EFCD7A4CCAEF732D8ACFA1A7CC7696AE998FA500E00CA8432739','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,NULL,NULL,1798148695809,1798753495809,'all:write',NULL);
INSERT INTO "invites" VALUES('01a2aa03-a9db-7000-8a1b-7540788fc98f',X'EC987FDDDFE7ECC266B89291650DE4B649AA060BB66203C2329F395C62F1100B','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,NULL,NULL,1798148696540,1798753496540,'all:write',NULL);
CREATE TABLE members (
    group_id TEXT NOT NULL REFERENCES user_groups ON DELETE CASCADE,
    user_id  TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
    realm    TEXT, -- set if a realm's `group_map` made it
    PRIMARY KEY (group_id, user_id)
);
INSERT INTO "members" VALUES('01a2aa03-a55f-7000-8e2b-190fd84b9955','01a2aa03-a524-7000-9ec0-1a8fe405fcba',NULL);
CREATE TABLE migrations (version BIGINT PRIMARY KEY);
INSERT INTO "migrations" VALUES(1);
INSERT INTO "migrations" VALUES(2);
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
INSERT INTO "passkeys" VALUES('01a2aa03-a655-7000-a242-ede4179faca0','01a2aa03-a524-7000-9ec0-1a8fe405fcba','Laptop',X'A4C9FA9722E3A862C358355E87E897E0B1B0F29E3ADA8FC33306AD30BA165A11','{"cred_id":"APgv4oJTVd6UQJzb7Ibnlg","cred":{"type_":"ES256","key":{"EC_EC2":{"curve":"SECP256R1","x":"APgv4oJTVd6UQJzb7Ibnlvm8Q_FzQp5EEVzrOg10gQU","y":"29IoVkH8jAsaiFeKgjahP8_RoKBCQySs16zuJeYHhWo"}}},"counter":0,"transports":null,"user_verified":true,"backup_eligible":true,"backup_state":true,"registration_policy":"required","extensions":{"cred_protect":"Ignored","hmac_create_secret":"NotRequested","appid":"NotRequested","cred_props":"Ignored"},"attestation":{"data":"None","metadata":"None"},"attestation_format":"none"}',0,1,1798148695636,NULL);
INSERT INTO "passkeys" VALUES('01a2aa03-b6d9-7000-8ee6-c9f66c87528d','01a2aa03-aa6c-7000-a12d-fa4de2b11703','Laptop',X'757496007156C88E1E4D3741F0C40F879F9C807D67B8BB8C50FB775CA9A68886','{"cred_id":"6oqa8OdWc41tkuGbemSNNg","cred":{"type_":"ES256","key":{"EC_EC2":{"curve":"SECP256R1","x":"6oqa8OdWc41tkuGbemSNNrBFjD04ck00mBFTP-8UHAA","y":"P7tW-RiOGK7o_WGoa5PVt_GIuFiIKJN9ecdKZCmINmE"}}},"counter":0,"transports":null,"user_verified":true,"backup_eligible":false,"backup_state":false,"registration_policy":"required","extensions":{"cred_protect":"Ignored","hmac_create_secret":"NotRequested","appid":"NotRequested","cred_props":"Ignored"},"attestation":{"data":"None","metadata":"None"},"attestation_format":"none"}',0,0,1798148699865,1798148699878);
CREATE TABLE projects (
    id          TEXT   PRIMARY KEY,
    slug        TEXT   NOT NULL UNIQUE,
    description TEXT,
    open        BIGINT NOT NULL,
    created_at  BIGINT NOT NULL
);
INSERT INTO "projects" VALUES('01a2aa03-a2bc-7000-b102-fcf8f6426987','default',NULL,0,1798148694716);
INSERT INTO "projects" VALUES('01a2aa03-a5a1-7000-a6fd-de9c4099a24e','lab',NULL,0,1798148695457);
CREATE TABLE realms (
    id       TEXT PRIMARY KEY,
    settings TEXT -- JSON, sealed with the master key
);
INSERT INTO "realms" VALUES('corp','ENC:v2:f68b45c60631ee25065f08c0e4d774a5ef89953156853e1a9ad01d5bb5141fe78f1d671088bffe2515da965511e7d908aaa38f8f1d21c3c10320c747f6835c1cef003194b98a59669d8d5258c38902d36a2512d001024c94938d54a476c64272da816f6253d254ce643e4edc3a7fee685a1421');
INSERT INTO "realms" VALUES('sso','ENC:v2:c55127833786791c07acea04d92ebf2be100d41cdd942f095c9469547602aa006eba2f5bd7fe23cefd0072998c1bb463315e70b55b7e55da4aebcb64c750c81146036c99c0d7ce33e36b7678c5a4f229c276a468deaa851ede190889fb1699176180f7b399e30bed5d8395b25bb2c5d5c40f519ef07de74463b8193eb80cbbfc8eb3e3ccd0b0c393448e677decb806185f');
CREATE TABLE recovery_codes (
    user_id   TEXT  NOT NULL REFERENCES users ON DELETE CASCADE,
    code_hash BYTEA NOT NULL,
    PRIMARY KEY (user_id, code_hash)
);
INSERT INTO "recovery_codes" VALUES('01a2aa03-a524-7000-9ec0-1a8fe405fcba',X'A7A05E8F74BFD4F6B06A7CA791008C13F17C407F397EB5BA7F2C524CE91DE6DF');
INSERT INTO "recovery_codes" VALUES('01a2aa03-a524-7000-9ec0-1a8fe405fcba',X'EAA877C4662C16AEF37BD7C340B9289E5A86B27C6861086DF4BC54BE68712BA2');
INSERT INTO "recovery_codes" VALUES('01a2aa03-a524-7000-9ec0-1a8fe405fcba',X'AF68AA781559298FCA635ACC624596D402FA64ECB84391B7FE6B836687EEEB48');
INSERT INTO "recovery_codes" VALUES('01a2aa03-a524-7000-9ec0-1a8fe405fcba',X'0D4D8FEA12D23C2EB6DCD743EB3B2C89497C2B9D18C456B522D4484740F4527A');
INSERT INTO "recovery_codes" VALUES('01a2aa03-a524-7000-9ec0-1a8fe405fcba',X'A8E8DBF75823FEC39BE30D5306965F99124BEB7459C076FF5E6C9BF954832EED');
INSERT INTO "recovery_codes" VALUES('01a2aa03-a524-7000-9ec0-1a8fe405fcba',X'B8866D07FFEDADBEC108E5DF30D2DD352785F4D60C53EB162E2611E03E633CCC');
INSERT INTO "recovery_codes" VALUES('01a2aa03-a524-7000-9ec0-1a8fe405fcba',X'35141056A3BD1943D341BD5C0335EBADEFAB3024DDC4DEAAEFE06BD687CA3264');
INSERT INTO "recovery_codes" VALUES('01a2aa03-a524-7000-9ec0-1a8fe405fcba',X'94FE3F3B840BAD50C0006F1A42E9E1D2B0F6FFE948B979707B025C2777D5FA45');
INSERT INTO "recovery_codes" VALUES('01a2aa03-a524-7000-9ec0-1a8fe405fcba',X'D18640267A2F91E8AD1FDE4966D4FE5EC52446CD5C56E331FE3140D08FDDAE8C');
INSERT INTO "recovery_codes" VALUES('01a2aa03-a524-7000-9ec0-1a8fe405fcba',X'EC2D219DFC48684BFFF0537A4F2B8493C096CC50F8FBE17BD8CEBD1C0773A475');
CREATE TABLE revoked_tokens (
    jti        TEXT   PRIMARY KEY,
    expires_at BIGINT NOT NULL
);
INSERT INTO "revoked_tokens" VALUES('01a2aa03-b6ff-7000-86bc-b0016a13fab8',1798150499000);
CREATE TABLE roles (
    name        TEXT   PRIMARY KEY,
    permissions TEXT   NOT NULL,
    read_only   BIGINT NOT NULL
, withdrawn_permissions TEXT, in_permissions_file BIGINT NOT NULL DEFAULT 0);
INSERT INTO "roles" VALUES('admin','*
narthex:*',1,NULL,0);
INSERT INTO "roles" VALUES('operator','*',1,NULL,0);
INSERT INTO "roles" VALUES('viewer','*:read',1,NULL,0);
INSERT INTO "roles" VALUES('ada','wiki:read',0,NULL,0);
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
INSERT INTO "services" VALUES('01a2aa03-a6e1-7000-9f4c-6eeb91106c3b','default','worker-1','worker-1','','approved',30,X'EA6DFD7E34C6B3DDE20970F6F6010E30E98A12E4690AC02429E1E68F9FD8725C','127.0.0.1','127.0.0.0',1798148695773,NULL,1798753495000,NULL);
INSERT INTO "services" VALUES('01a2aa03-a9f0-7000-be3c-7531375057c3','default','worker-1','worker-1','','pending',30,X'D8F36138D7F8334EA7F41AD376A91E4C28922F8C099987AF5CD0765D7FF43168','127.0.0.1','127.0.0.0',1798148696559,NULL,NULL,1800740696559);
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
    ends_at       BIGINT, signed_in_at BIGINT, extender_token_id TEXT REFERENCES api_tokens ON DELETE CASCADE, suspended BIGINT NOT NULL DEFAULT 0,          -- no refresh moves `expires_at` past this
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
INSERT INTO "sessions" VALUES('01a2aa03-a3d6-7000-b977-70c951a4bfce','refreshing','01a2aa03-a3aa-7000-a58c-217bbd797638',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798148694997,'all:write','',X'0013FDAF132C30EC5E893A6C62FC1760E1B0989150223B22157B2C7C8BA4388B',X'0149BE7207098DE440A785DBFFB2CF656E532F3FE191AB5A29D6DD1E82962596',NULL,NULL,NULL,'127.0.0.1',NULL,1798148694997,1798148696628,1798753494997,NULL,1798148694997,NULL,0);
INSERT INTO "sessions" VALUES('01a2aa03-a442-7000-9333-7a673fdbac1f','refreshing','01a2aa03-a418-7000-8467-285d7cc980e5',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798148695104,'all:write','',X'B8DDA86AC1B7F77963F069BBF9F02313A351D53956A0DC3E4F34FEC5FE8BEBF6',X'8CC8D09A86B4A2C28F734FC224FA1107B187C4999F5B815F685E59F3B5E51213',NULL,NULL,NULL,'127.0.0.1',NULL,1798148695104,1798148695104,1798753495104,NULL,1798148695104,NULL,0);
INSERT INTO "sessions" VALUES('01a2aa03-a54e-7000-8864-04f2a24b9b5c','refreshing','01a2aa03-a524-7000-9ec0-1a8fe405fcba',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd
pop
mfa',1798148695372,'all:write','',X'2B5853F91704412A3D110053C673D78BA73DC088B1E81D8F9CE7E71F107F4ADA',X'0657E569CB996033AB4F01A6588498DE1F591F04F568272BE48C81D35BF16C8F',X'C51B1A0366E1A01202E8E714F8293B75FCE2C236A5545DFEEA16241F029779CD',1798148695683,NULL,'127.0.0.1',NULL,1798148695372,1798148695683,1798753495683,NULL,1798148695372,NULL,0);
INSERT INTO "sessions" VALUES('01a2aa03-a5f5-7000-8cbc-5b9f9e4e02da','page','01a2aa03-a524-7000-9ec0-1a8fe405fcba',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798148695539,'all:write','',X'8C4CBEACD8F41AB43FAED1C0886FBC92F2DCA333DFA6F7CCAC704B29E85503EC',NULL,NULL,NULL,NULL,'127.0.0.1',NULL,1798148695539,1798148695560,1798753495539,NULL,1798148695539,NULL,0);
INSERT INTO "sessions" VALUES('01a2aa03-a615-7000-8e06-39a3c2dbcffa','refreshing','01a2aa03-a524-7000-9ec0-1a8fe405fcba',NULL,NULL,NULL,NULL,NULL,'01a2aa03-a5fd-7000-9e47-1a4fa0d01cf8','userinfo','openid offline_access',X'3C4117E7390F9D6F1F2D56E7128E2375793C4505F84A02FB3F005FEF0C0F2026','password','local','pwd',1798148695539,'','',X'073561BBD5CCCAAC6B16FD1201F9B52E8A365957CD4E70E59B9ED9D6DC815C94',X'3F40A9E4864B658D2EDBDAFA445C38BAFCB49FE6168FCCB71EEC21BCDEAC0590',NULL,NULL,NULL,'127.0.0.1',NULL,1798148695571,1798148695571,1798753495571,NULL,1798148695539,NULL,0);
INSERT INTO "sessions" VALUES('01a2aa03-a62b-7000-a557-bac4ea2376c1','refreshing','01a2aa03-a524-7000-9ec0-1a8fe405fcba',NULL,NULL,NULL,'01a2aa03-a5f5-7000-8cbc-5b9f9e4e02da',NULL,'01a2aa03-a5fd-7000-9e47-1a4fa0d01cf8','app:wiki','wiki:read',X'33804093117C1A1FBAE1244E31DB8ED73B1502BA3850B7DDF8846B8018813D16','password','local','pwd',1798148695539,'wiki:read','',X'C30845EDFE51B3F606A930FAB6E083EB62989C2BFE14F0AC880B6226283AAB79',X'BD180466D1EDC55AC3553C2956B93B83E3D00E51A5D00A5FB8CAE007E5119A51',NULL,NULL,NULL,'127.0.0.1',NULL,1798148695594,1798148695594,1798753495539,1798753495539,1798148695539,NULL,0);
INSERT INTO "sessions" VALUES('01a2aa03-a774-7000-9a98-9a6c35be0455','refreshing','01a2aa03-a74a-7000-944d-24dda86c6d0c',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798148695923,'all:write','',X'D9564DA0C09E7BD10349F0E516A7165574A64289ECDAEA770067C09C49E66D8C',X'E126B0868E2B9DCD307E4F4B0CC5F58AD22563F6DC224698D5AF24469E11484C',NULL,NULL,NULL,'127.0.0.1',NULL,1798148695923,1798148695932,1798753495923,NULL,1798148695923,NULL,0);
INSERT INTO "sessions" VALUES('01a2aa03-a7e6-7000-bbf1-f5a4535024ad','refreshing','01a2aa03-a7bd-7000-80bb-be00905df7b6',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798148696036,'all:write','',X'D7036D8F955BE078DC5B5CB4DC2E13621120E053EBF35F54CC0882280ECFD524',X'E5CFDD4E1BB3798F7319218170C977CBF6C73E71CD817FF966E38A9D2C4FEDFA',NULL,NULL,NULL,'127.0.0.1',NULL,1798148696036,1798148696036,1798753496036,NULL,1798148696036,NULL,0);
INSERT INTO "sessions" VALUES('01a2aa03-a857-7000-966c-696b1311c3d4','refreshing','01a2aa03-a82d-7000-88e9-6d8a95b7465e',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798148696149,'all:write','',X'6D2EB6CC2BEB8A0D1AD5FF772DFB8E942011521B5C7760F7B195E3F9CB08AD8A',X'EB88788302155A6BCB32EDADF8B7006B891184F475CB61C7AB23A4337416959D',NULL,NULL,NULL,'127.0.0.1',NULL,1798148696149,1798148696158,1798753496149,NULL,1798148696149,NULL,0);
INSERT INTO "sessions" VALUES('01a2aa03-a8c9-7000-8872-82d615247599','refreshing','01a2aa03-a89f-7000-868e-4143197bbf6f',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798148696263,'all:write','',X'9ACFC314A57B1BE1E63B0BA3DE7CDC764B118BE46E1FDFFD3B5A896418BCAE72',X'CD9B26A7AF2CF2C6DB83649F9A9630197EB848F3F99C07E2A77C1C7786598878',NULL,NULL,NULL,'127.0.0.1',NULL,1798148696263,1798148696263,1798753496263,NULL,1798148696263,NULL,0);
INSERT INTO "sessions" VALUES('01a2aa03-a8fb-7000-8ae5-f79a1ca2ee91','refreshing','01a2aa03-a7bd-7000-80bb-be00905df7b6',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798148696313,'all:write','',X'2A6D644FFA0E1AEE9910CD1A70041A76A39FE405F8CBF892991C2B08B0D2ACE1',X'7F0644BB9E2AC0C6B3F17DA177B5086508CCFB4061ECAD28FA74044ABEA9F1F5',X'8AEA393B51D664C91E7D12F1687835718B4C4E38E67FCC8FDF33346A323C2A70',1798148696566,NULL,'127.0.0.1',NULL,1798148696313,1798148696566,1798753496565,NULL,1798148696313,NULL,0);
INSERT INTO "sessions" VALUES('01a2aa03-a93c-7000-867a-6f49fde293b7','page','01a2aa03-a82d-7000-88e9-6d8a95b7465e',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798148696378,'all:write','',X'6120DDBFA12B8B31A9B92B03F32339179A3F425452BC290638E98B3F958DED11',NULL,NULL,NULL,NULL,'127.0.0.1',NULL,1798148696378,1798148696387,1798753496378,NULL,1798148696378,NULL,0);
INSERT INTO "sessions" VALUES('01a2aa03-a944-7000-846e-7e36d3aff8cd','refreshing','01a2aa03-a82d-7000-88e9-6d8a95b7465e',NULL,NULL,NULL,'01a2aa03-a93c-7000-867a-6f49fde293b7',NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798148696378,'all:write','',X'8318B0CD8259346CB3689EC824FC731F92E9B1BF80A347C7F72C84D71F706691',X'A2D5890174CEF964C593DB0A9D51D27799E7FC7F400D6A9A4EA1837488111FEE',NULL,NULL,NULL,'127.0.0.1',NULL,1798148696388,1798148696388,1798753496378,1798753496378,1798148696378,NULL,0);
INSERT INTO "sessions" VALUES('01a2aa03-a9e9-7000-b157-c7419efa03f4','refreshing','01a2aa03-a7bd-7000-80bb-be00905df7b6',NULL,NULL,NULL,NULL,'01a2aa03-a903-7000-8bef-78bf647e249a',NULL,NULL,NULL,NULL,'password','local','pwd',1798148696313,'wiki:read','batch',X'AFA6E02EB1786CB9BD3318A607DA0428806B04D1D4F34912D034A91B6AE9D3B4',X'7E1684BD9CEE8B15768E30BB8880C73E30C02A5247BB8018103B5291B389C004',NULL,NULL,NULL,'127.0.0.1',NULL,1798148696553,1798148696553,1798152296552,1798152296552,1798148696313,'01a2aa03-a909-7000-9cf1-7f05f77ab121',0);
INSERT INTO "sessions" VALUES('01a2aa03-aa1a-7000-bba3-aff150ed524f','opaque','01a2aa03-a7bd-7000-80bb-be00905df7b6',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798148696601,'all:write','',X'E53008908CF25E075BDABAAA231F6E267B8D2747A9781FC8CF5FAA0F035EC75F',NULL,NULL,NULL,NULL,'127.0.0.1',NULL,1798148696601,1798148696601,1798191896601,NULL,1798148696601,NULL,0);
INSERT INTO "sessions" VALUES('01a2aa03-aa94-7000-b046-3a4d2b4861cf','refreshing','01a2aa03-aa6c-7000-a12d-fa4de2b11703',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd
pop
mfa',1798148696722,'all:write','',X'AD2909D98E75421569B0A962C07711F4B4958000875230BB33F9B4E709B00796',X'39C4B388E9003BCCC196F6C1E504373C19860460D6A6FFB1A5B53AEBD3362A64',NULL,NULL,NULL,'127.0.0.1',NULL,1798148696722,1798148696722,1798753496722,NULL,1798148696722,NULL,0);
INSERT INTO "sessions" VALUES('01a2aa03-ab0d-7000-8e89-4a31602336ad','refreshing','01a2aa03-aae4-7000-b973-67aaabd084d9',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798148696844,'all:write','',X'672B1772B70FF0688BFEB058FC77B2070AA2BD17BEF5140A7BB3F4D789BBE72C',X'7515EBEEC08A5784199B8CF2ED7CD95D94588E46A589819011BFDABBBCA91239',NULL,NULL,NULL,'127.0.0.1',NULL,1798148696844,1798148696844,1798753496844,NULL,1798148696844,NULL,0);
INSERT INTO "sessions" VALUES('01a2aa03-ab71-7000-b6e6-307c34dea5d3','refreshing','01a2aa03-ab49-7000-847e-8c884bcd8bb5',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798148696944,'all:write','',X'4A0DE94984132A8E3F301AF2629F3A659B1EEFA3EA4EE22671CAD12AA0072E15',X'935D0911A1745618C582DE5275502919D1E1880D0C6D6F539E0C7FCC0CC43BCB',NULL,NULL,NULL,'127.0.0.1',NULL,1798148696944,1798148696944,1798753496944,NULL,1798148696944,NULL,0);
INSERT INTO "sessions" VALUES('01a2aa03-ab9a-7000-9375-680ae3dc35bb','refreshing','01a2aa03-ab49-7000-847e-8c884bcd8bb5',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798148696985,'all:write','',X'374B87665EE26AC3484E55175585C3530BD90C3BFF2F1E25EA87B2665D0A53F9',X'CEE06D97B099665F9BBB89038BB3207C453E3C4D47777A8933DAB6A1D1A6E24F',NULL,NULL,NULL,'192.0.2.1',NULL,1798148696985,1798148696985,1798753496985,NULL,1798148696985,NULL,0);
INSERT INTO "sessions" VALUES('01a2aa03-abfc-7000-ba1b-73550802da1d','refreshing','01a2aa03-abd5-7000-bfd3-12b87a8d661b',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798148697083,'all:write','',X'1711725DE20FA7628C49CC930BE80125AFE055CDFFEF8845B94B050C1114BE2B',X'A065E265706D62B2D09E157F04182FB90771970E0FD14808EC10044707EA4497',NULL,NULL,NULL,'127.0.0.1',NULL,1798148697083,1798148697083,1798753497083,NULL,1798148697083,NULL,0);
INSERT INTO "sessions" VALUES('01a2aa03-ac25-7000-87c7-27c9ec019260','refreshing','01a2aa03-abd5-7000-bfd3-12b87a8d661b',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798148697124,'all:write','',X'BA0980D9D692B0D23E6932FE6B899FEB765479104319921A12D5F59BE9F13162',X'252EF4CEB4FDCFD218E5F07CA1563824FBBAC891632B590DCCBE7D03088C1D80',NULL,NULL,NULL,'192.0.2.1',NULL,1798148697124,1798148697124,1798753497124,NULL,1798148697124,NULL,0);
INSERT INTO "sessions" VALUES('01a2aa03-b657-7000-a35c-c2877aaa5cc3','page','01a2aa03-b5c4-7000-9e9d-9eb24f32c0d0',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798148699733,'all:write','',X'15332DD52C4876EB0739FF311ABED01E5E977F4A1D87EEEA850BBE30F29611BC',NULL,NULL,NULL,NULL,'127.0.0.1',NULL,1798148699733,1798148699733,1798753499733,NULL,1798148699733,NULL,0);
INSERT INTO "sessions" VALUES('01a2aa03-b6ea-7000-b21d-3ed1222cac14','refreshing','01a2aa03-aa6c-7000-a12d-fa4de2b11703',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'passkey','local','pop
mfa',1798148699878,'all:write','',X'6F947A46C2F7650EFEAED549EC2FE1C06ACEA63B615A67BB29C631829560256B',X'4AD8A8E8C51D0911F009D9E115C03493C0002CA63E5030D630E2B6B13F1CFA82',NULL,NULL,NULL,'127.0.0.1',NULL,1798148699878,1798148699878,1798753499878,NULL,1798148699878,NULL,0);
INSERT INTO "sessions" VALUES('01a2aa03-b737-7000-ba0e-746c982a7aa2','page','01a2aa03-aa6c-7000-a12d-fa4de2b11703',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798148699957,'all:write','',X'00AC0787B35BECF3338B09F41EB5AE9EFDDF35BD44908BC1AD5E3491F6BE03D1',NULL,NULL,NULL,NULL,'127.0.0.1',NULL,1798148699957,1798148699957,1798753499957,NULL,1798148699957,NULL,0);
INSERT INTO "sessions" VALUES('01a2aa03-b760-7000-8b4c-9b8b5d6ab9a3','one_time','01a2aa03-aa6c-7000-a12d-fa4de2b11703',NULL,NULL,NULL,'01a2aa03-aa94-7000-b046-3a4d2b4861cf',NULL,NULL,NULL,NULL,NULL,'password','local','pwd
pop
mfa',1798148696722,'wiki:read','',NULL,NULL,NULL,NULL,NULL,'127.0.0.1',NULL,1798148700000,1798148700000,1798148730000,1798149596000,1798148696722,NULL,0);
INSERT INTO "sessions" VALUES('01a2aa03-b8e4-7000-a6d1-f66cfe08a877','refreshing','01a2aa03-b8c8-7000-9373-15111ec3db93',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798148700386,'all:write','',X'B8A1145052953D1215920FA2E4F634FF2349901E44D7BAF4756C004279AC79D9',X'549668CF6A724C258C804529A2FF4BDA04C39344879509468B59C04F17E1DC0D',NULL,NULL,NULL,'127.0.0.1',NULL,1798148700386,1798148700386,1798753500386,NULL,1798148700386,NULL,0);
INSERT INTO "sessions" VALUES('01a2aa03-b915-7000-8001-00b0ee142b43','page','01a2aa03-b8c8-7000-9373-15111ec3db93',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798148700436,'all:write','',X'DB83E8E3F3CBBB0CB49EF22EF44C6AFBECA586B543B1EFA32DF703EBF6BE1F61',NULL,NULL,NULL,NULL,'127.0.0.1',NULL,1798148700436,1798148700436,1798753500436,NULL,1798148700436,NULL,0);
INSERT INTO "sessions" VALUES('01a2aa03-b925-7000-af06-cb9c5cb41218','refreshing','01a2aa03-b8c8-7000-9373-15111ec3db93',NULL,NULL,NULL,'01a2aa03-b915-7000-8001-00b0ee142b43',NULL,'01a2aa03-b8eb-7000-b5b1-dba59a3f4373','userinfo','openid',X'66F2E051ABCC9A3AC4B23028AD717C273CD63B431F151D60F122498A2351DABF','password','local','pwd',1798148700436,'','',X'FACC6C1C717082B60E323928592143DC2DFE7632DC5675BEDC630FF94187D56A',X'52D9F0784DC01AC92F86E11B3E8DFC3205621CF161E6359B3CBDBCF2CD7F3A0B',NULL,NULL,NULL,'127.0.0.1',NULL,1798148700451,1798148700451,1798753500436,1798753500436,1798148700436,NULL,0);
CREATE TABLE signing_keys (
    id          TEXT   PRIMARY KEY,
    purpose     TEXT   NOT NULL, -- access tokens or ID tokens
    algorithm   TEXT   NOT NULL,
    private_key TEXT   NOT NULL, -- sealed with the master key
    access_ttl  BIGINT NOT NULL, -- the longest that any node has used with this key
    created_at  BIGINT NOT NULL,
    expires_at  BIGINT           -- null for a key that signs
, published_until BIGINT);
INSERT INTO "signing_keys" VALUES('01a2aa03-a2d5-7000-aeb2-7f3eb6982ecb','access','ES256','ENC:v2:6552ba7ebb64ac4ef0803978d12a8266b83cda6df2432a18706867ef59fd8da9939c3d1edacd99c636519f5523351beff0295f120e5d4fbdf6062f061863b7d07ba174e45982d03b0ca3e229554bc4e09dc75e715d22ab4a53a9afc6aaabfaf29c656f6a5821d2c8a825ddcf8ca4bc4a6a2865e0633e86e84a078818a8df5a27fe0a274de7274b2f8bf1a9fc59c3af5fffdcf029b63218dbb7167d22b93b004cf2bdec6e986f',900000,1798148694740,1798149601607,NULL);
INSERT INTO "signing_keys" VALUES('01a2aa03-a602-7000-ab5d-344d2eccd99f','id_token','ES256','ENC:v2:c4f203ea42ebc5f0f2ed0fb0e893b12d7281aa6aa2cb8c5b8be9da05e8b1d8c9d91658d56d548b4d7b2afb42e399575e26d232a63d694ffbc37c45d50503972014c7f73ffcc54a57061ba24a94b2b593e4f1c74b824552d4d5405cb6790a688a411e287739bfbe0534419b0fc26b37c5f17c3ee2ad79b86ccb7542633eebd997c233746e4f03ba2a5e6a92710f12136c6a7c2052c8e43e1b0f02f17c3b515806079b19443513',900000,1798148695553,1829685601607,1798149601607);
INSERT INTO "signing_keys" VALUES('01a2aa03-aa20-7000-89f4-eb62d4dcdcd8','id_token','ES256','ENC:v2:400c66093dc79727b11f326d6b7676856ddd38e19aa6464a9a837605a5fde82df16e84504d5aef671ce05c42423ba5cda5d53a3d2378f63fe7e68766f4eade0fe3937db9eefa6d2420af5e8e3eb45400a66a3d9db242e274d2fb6d2e38570159820aec31f337ad523ef35a41021e3acc48836c94f7b7f51c9e0e7313dc1ab434c5e3cac866a9cdbd4ceacb2fe69e95d937ab258aab571dbbbbb2dbdd0ef3f40efd64abe26cbb',900000,1798148696607,NULL,NULL);
INSERT INTO "signing_keys" VALUES('01a2aa03-aa22-7000-9ca5-2fdc10acca95','access','ES256','ENC:v2:2fbb804a840eeffa127abcd01587d04bd27693d4ec77bd9339653a1f56d8a4792341c3e9a317e4ec2422a8d6e1eb232ea6c849888ebc737a4d314fcfb99a2798be7b1e410ec0090e2fc17178f2023d45f248f07826640b380109cf2c94198200c3f4a235f15342d8f562dda05a3cb6447191a5af6610c3f0bd0322b1c85d97fd9ff9c743da9789c704a3a83701f539fd276dda2bfa2f81244a38ecd52c024b5934a17b369b32',900000,1798148696607,NULL,NULL);
CREATE TABLE spent_assertions (
    digest     BYTEA  PRIMARY KEY,
    expires_at BIGINT NOT NULL
);
INSERT INTO "spent_assertions" VALUES(X'D5CA885FCB410F0FA9C8631ED6F07DFE63A21D7713EE970C24DEA10043A4251A',1798149420000);
CREATE TABLE spent_evidence (
    digest     BYTEA  PRIMARY KEY,
    expires_at BIGINT NOT NULL
);
INSERT INTO "spent_evidence" VALUES(X'4E5BAAB987675838EDA103B5999E79B071776B47FF8577DB5D5A321F5334C38A',1798150495632);
INSERT INTO "spent_evidence" VALUES(X'AF29E7478D2FDF04EAECB6CC7DF9F29228918A37DA3B838D9CF8B6C09F7C06C2',1798150499594);
INSERT INTO "spent_evidence" VALUES(X'6BD67BA1FF78174AA0561F628C40A3B0590DCCAEF9B57E784D5B965E002868FC',1798150499861);
INSERT INTO "spent_evidence" VALUES(X'1560A8238D841A309B7854138F84C71583102FF80FB2A416AE095BC69C4BABBD',1798150499873);
CREATE TABLE throttle_failures (
    id         TEXT   PRIMARY KEY,
    counter    TEXT   NOT NULL,
    expires_at BIGINT NOT NULL
);
INSERT INTO "throttle_failures" VALUES('01a2aa03-a9ef-7000-83e0-40f364ee1025','waiting services 127.0.0.1',1798148996559);
INSERT INTO "throttle_failures" VALUES('01a2aa03-ac4c-7000-a4f9-4d6d43de46f7','198.51.100.1',1798148997163);
INSERT INTO "throttle_failures" VALUES('01a2aa03-ac4d-7000-a8e8-3620aeab3ba1','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.1',1798148997163);
INSERT INTO "throttle_failures" VALUES('01a2aa03-ac71-7000-8165-cdf691aa82dc','198.51.100.1',1798148997200);
INSERT INTO "throttle_failures" VALUES('01a2aa03-ac72-7001-87d1-3044c25f0d7b','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.1',1798148997200);
INSERT INTO "throttle_failures" VALUES('01a2aa03-ac97-7000-91df-42cea7d54c1c','198.51.100.2',1798148997238);
INSERT INTO "throttle_failures" VALUES('01a2aa03-ac97-7002-81dc-8b7f0a831c2c','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.2',1798148997238);
INSERT INTO "throttle_failures" VALUES('01a2aa03-acbd-7000-9c37-e44e140d64f6','198.51.100.2',1798148997276);
INSERT INTO "throttle_failures" VALUES('01a2aa03-acbe-7001-b07a-68e6cbf64740','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.2',1798148997276);
INSERT INTO "throttle_failures" VALUES('01a2aa03-ace3-7000-9ec1-888daeff6607','198.51.100.3',1798148997314);
INSERT INTO "throttle_failures" VALUES('01a2aa03-ace4-7001-83de-7102f1706fdd','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.3',1798148997314);
INSERT INTO "throttle_failures" VALUES('01a2aa03-ad08-7000-a3d3-23b7e6f35a64','198.51.100.3',1798148997351);
INSERT INTO "throttle_failures" VALUES('01a2aa03-ad09-7001-8100-1963744c5a78','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.3',1798148997351);
INSERT INTO "throttle_failures" VALUES('01a2aa03-ad2e-7000-86d0-495bb1a08e7a','198.51.100.4',1798148997389);
INSERT INTO "throttle_failures" VALUES('01a2aa03-ad2f-7001-a485-91960be46d85','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.4',1798148997389);
INSERT INTO "throttle_failures" VALUES('01a2aa03-ad55-7000-addd-0d6683f3b92b','198.51.100.4',1798148997427);
INSERT INTO "throttle_failures" VALUES('01a2aa03-ad55-7002-967b-884cfd3a6723','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.4',1798148997427);
INSERT INTO "throttle_failures" VALUES('01a2aa03-ad7a-7000-a8e6-32e701a21125','198.51.100.5',1798148997465);
INSERT INTO "throttle_failures" VALUES('01a2aa03-ad7b-7001-b019-36cbb3ab4db8','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.5',1798148997465);
INSERT INTO "throttle_failures" VALUES('01a2aa03-ada0-7000-8223-daabdff094e3','198.51.100.5',1798148997503);
INSERT INTO "throttle_failures" VALUES('01a2aa03-ada0-7002-95c3-446abd627888','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.5',1798148997503);
INSERT INTO "throttle_failures" VALUES('01a2aa03-adc5-7000-8f8a-7d7acb6fbad0','198.51.100.6',1798148997540);
INSERT INTO "throttle_failures" VALUES('01a2aa03-adc6-7001-92bb-e448a095d134','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.6',1798148997540);
INSERT INTO "throttle_failures" VALUES('01a2aa03-adeb-7000-aed1-69aea1ef7523','198.51.100.6',1798148997578);
INSERT INTO "throttle_failures" VALUES('01a2aa03-adeb-7002-9fb3-0faa82f23bfd','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.6',1798148997578);
INSERT INTO "throttle_failures" VALUES('01a2aa03-ae09-7000-ae81-b7d0cbe4bb75','198.51.100.7',1798148997608);
INSERT INTO "throttle_failures" VALUES('01a2aa03-ae0a-7000-b877-b857203f37b4','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.7',1798148997608);
INSERT INTO "throttle_failures" VALUES('01a2aa03-ae2e-7000-8cc2-513079376e9d','198.51.100.7',1798148997645);
INSERT INTO "throttle_failures" VALUES('01a2aa03-ae2f-7001-a015-a2783b601071','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.7',1798148997645);
INSERT INTO "throttle_failures" VALUES('01a2aa03-ae54-7000-b156-4ff28cdf4987','198.51.100.8',1798148997682);
INSERT INTO "throttle_failures" VALUES('01a2aa03-ae54-7002-a6d5-5e52f89c194d','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.8',1798148997682);
INSERT INTO "throttle_failures" VALUES('01a2aa03-ae72-7000-903d-5b5985354053','198.51.100.8',1798148997712);
INSERT INTO "throttle_failures" VALUES('01a2aa03-ae72-7002-a802-178ad7a61f07','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.8',1798148997712);
INSERT INTO "throttle_failures" VALUES('01a2aa03-ae98-7000-8066-e2428bc94e59','198.51.100.9',1798148997751);
INSERT INTO "throttle_failures" VALUES('01a2aa03-ae99-7000-ac3d-8c0aa698b463','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.9',1798148997751);
INSERT INTO "throttle_failures" VALUES('01a2aa03-aebc-7000-bfc9-9ab4fe24c8f0','198.51.100.9',1798148997787);
INSERT INTO "throttle_failures" VALUES('01a2aa03-aebd-7000-9ac8-4494e5ebee66','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.9',1798148997787);
INSERT INTO "throttle_failures" VALUES('01a2aa03-aed7-7000-a123-b59bae4eb5b3','198.51.100.10',1798148997814);
INSERT INTO "throttle_failures" VALUES('01a2aa03-aed7-7002-a3e2-7542d2447240','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.10',1798148997814);
INSERT INTO "throttle_failures" VALUES('01a2aa03-aef1-7000-891d-332fe27e9e14','198.51.100.10',1798148997840);
INSERT INTO "throttle_failures" VALUES('01a2aa03-aef2-7000-97c9-729bf60ff885','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.10',1798148997840);
INSERT INTO "throttle_failures" VALUES('01a2aa03-af16-7000-ac58-17f763894cd5','198.51.100.11',1798148997877);
INSERT INTO "throttle_failures" VALUES('01a2aa03-af17-7001-811c-6c3090eade10','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.11',1798148997877);
INSERT INTO "throttle_failures" VALUES('01a2aa03-af3b-7000-897b-99b47346866c','198.51.100.11',1798148997914);
INSERT INTO "throttle_failures" VALUES('01a2aa03-af3c-7001-bb31-eb3ea10ddf16','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.11',1798148997914);
INSERT INTO "throttle_failures" VALUES('01a2aa03-af60-7000-bd9f-d7558a686d0f','198.51.100.12',1798148997951);
INSERT INTO "throttle_failures" VALUES('01a2aa03-af61-7001-9be9-b26095380eeb','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.12',1798148997951);
INSERT INTO "throttle_failures" VALUES('01a2aa03-af7b-7000-9762-1bfdc47066ae','198.51.100.12',1798148997978);
INSERT INTO "throttle_failures" VALUES('01a2aa03-af7c-7000-b77f-14c187903d9f','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.12',1798148997978);
INSERT INTO "throttle_failures" VALUES('01a2aa03-af9e-7000-ba27-d5851fae3ee8','198.51.100.13',1798148998012);
INSERT INTO "throttle_failures" VALUES('01a2aa03-af9e-7002-865b-a202845f1fcb','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.13',1798148998012);
INSERT INTO "throttle_failures" VALUES('01a2aa03-afc3-7000-b1f7-a879ac599b75','198.51.100.13',1798148998050);
INSERT INTO "throttle_failures" VALUES('01a2aa03-afc4-7001-a2e3-25577972eeeb','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.13',1798148998050);
INSERT INTO "throttle_failures" VALUES('01a2aa03-afea-7000-ac6b-c043e8cfa106','198.51.100.14',1798148998088);
INSERT INTO "throttle_failures" VALUES('01a2aa03-afea-7002-82db-319edcf8dd29','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.14',1798148998088);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b00f-7000-b58c-8c25f0e98121','198.51.100.14',1798148998126);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b010-7001-ba1d-c4da61715d0d','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.14',1798148998126);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b034-7000-9328-b21066678b78','198.51.100.15',1798148998163);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b035-7001-b65d-cccbac2e33bb','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.15',1798148998163);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b04f-7000-bad4-6af3a51585e5','198.51.100.15',1798148998190);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b050-7001-a2d5-b88dabfc99b4','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.15',1798148998190);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b074-7000-8657-d462b66f0924','198.51.100.16',1798148998227);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b075-7000-8efd-5c92a48229b5','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.16',1798148998227);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b099-7000-9e5e-9c6f95d7d058','198.51.100.16',1798148998264);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b09a-7000-835c-e50a80c88522','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.16',1798148998264);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b0be-7000-9862-a9afa4e78396','198.51.100.17',1798148998301);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b0bf-7000-8d7d-792faf7f7e39','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.17',1798148998301);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b0e1-7000-b178-ca889514efd6','198.51.100.17',1798148998336);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b0e2-7001-a1ed-c9cce235f3c0','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.17',1798148998336);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b105-7000-99b5-fd5acde7e7e0','198.51.100.18',1798148998372);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b106-7001-bdf8-fc8be007c328','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.18',1798148998372);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b12a-7000-921a-bce40a1c1988','198.51.100.18',1798148998409);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b12b-7001-9160-8e498396ebbe','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.18',1798148998409);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b14f-7000-a71f-e807ada657cc','198.51.100.19',1798148998446);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b14f-7002-b8ca-99c57b4fb07b','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.19',1798148998446);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b175-7000-a7fd-cf46c411c334','198.51.100.19',1798148998481);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b176-7001-bb61-ec4ea16e564d','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.19',1798148998481);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b19d-7000-a886-d5ed0bf59aee','198.51.100.20',1798148998524);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b19e-7001-b5d3-16976446800b','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.20',1798148998524);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b1c1-7000-b0ff-bdd13a9eb210','198.51.100.20',1798148998560);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b1c2-7001-960f-80f94e244e12','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.20',1798148998560);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b1e6-7000-bf54-b80ea65a0ffc','198.51.100.21',1798148998597);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b1e7-7001-a4ab-f3ed91066c59','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.21',1798148998597);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b20b-7000-9c14-bf333ef6e30e','198.51.100.21',1798148998634);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b20b-7002-90c6-9d685ed81f37','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.21',1798148998634);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b228-7000-9f8a-1e985a5bf127','198.51.100.22',1798148998662);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b228-7002-abcb-e0b9616f4395','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.22',1798148998662);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b24b-7000-8547-93474d383645','198.51.100.22',1798148998698);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b24c-7001-94e4-23120fb5f591','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.22',1798148998698);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b270-7000-80ba-9fabe525c8a0','198.51.100.23',1798148998735);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b271-7001-997d-83cdf2a3bf98','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.23',1798148998735);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b28d-7000-8938-8c129a6e1937','198.51.100.23',1798148998763);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b28e-7001-9c9e-10873f4f687f','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.23',1798148998763);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b2d1-7000-ba74-0e9629131fd7','198.51.100.24',1798148998832);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b2d2-7000-bf6e-c7282972b517','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.24',1798148998832);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b2f1-7000-9903-133cbc69e02f','198.51.100.24',1798148998864);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b2f2-7000-94f5-c238e7182eee','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.24',1798148998864);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b30c-7000-9cd2-58f15e413a79','198.51.100.25',1798148998890);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b30c-7002-9d81-d0ac26db2ff9','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.25',1798148998890);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b326-7000-b5e3-4a299f11ea6e','198.51.100.25',1798148998917);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b328-7000-a5b9-1b720a95d0dd','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.25',1798148998917);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b709-7000-b7d6-02a7a7da6d06','devices 127.0.0.1',1798148999913);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b70f-7000-a0b0-e864979326ac','devices 127.0.0.1',1798148999918);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b789-7000-b827-958f9db48259','192.0.2.3',1798149000040);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b78a-7000-a89a-7eea55bc11a4','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2',1798149000040);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b78a-7001-bf45-6402727a98ed','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.3',1798149000040);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b7ae-7000-9ea4-720de5bffc4f','192.0.2.3',1798149000076);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b7ae-7001-b17d-5a507b267a07','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2',1798149000076);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b7af-7000-8f03-7a548b190e44','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.3',1798149000076);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b7ce-7000-8281-d57e2fb9de73','192.0.2.3',1798149000109);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b7cf-7000-9db8-ee6bfc868cea','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2',1798149000109);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b7cf-7001-8e69-c1c6644b44f3','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.3',1798149000109);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b7f2-7000-a923-da67b36b020d','192.0.2.3',1798149000145);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b7f2-7001-9c60-092ff8dc702b','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2',1798149000145);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b7f3-7000-8a1d-b9b6df3ba1b5','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.3',1798149000145);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b816-7000-b77c-b208e2acc879','192.0.2.2',1798149000181);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b816-7001-ad69-a8a95d536ddb','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2',1798149000181);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b83a-7000-8abc-e68a2625043b','192.0.2.2',1798149000217);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b83a-7001-974e-5c07ec43049c','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2',1798149000217);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b85d-7000-82e4-a19ec699109d','192.0.2.2',1798149000252);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b85d-7001-943d-b8e6e274b0ed','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2',1798149000252);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b877-7000-9004-6b7521053efd','192.0.2.2',1798149000278);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b877-7001-a4be-846fdd60fbfd','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2',1798149000278);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b893-7000-aa65-a1e2215eb0bf','192.0.2.2',1798149000306);
INSERT INTO "throttle_failures" VALUES('01a2aa03-b894-7000-8fb0-c0a063db9e75','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2',1798149000306);
CREATE TABLE throttle_known_pairs (
    counter    TEXT   PRIMARY KEY,
    expires_at BIGINT NOT NULL
);
INSERT INTO "throttle_known_pairs" VALUES('4813494d137e1631bba301d5acab6e7bb7aa74ce1185d456565ef51d737677b2 127.0.0.1',1805924694997);
INSERT INTO "throttle_known_pairs" VALUES('70f368c31301d0dd0dc166451ec18b574998f689f240c97b06124e8ba0f35724 127.0.0.1',1805924695104);
INSERT INTO "throttle_known_pairs" VALUES('fdee430d40bd57deeac186cd9790033d0f06f909a8806e7ce6e717ab7c7d5029 127.0.0.1',1805924695539);
INSERT INTO "throttle_known_pairs" VALUES('85262adf74518bbb70c7cb94cd6159d91669e5a81edf1efebd543eadbda9fa2b 127.0.0.1',1805924695923);
INSERT INTO "throttle_known_pairs" VALUES('a5e7c002443743c5836758c7d1cd8ddefd9fcf2061daa0efaac683fb99966057 127.0.0.1',1805924696601);
INSERT INTO "throttle_known_pairs" VALUES('26ae784d194a5760464348329af4eb9fca2b27bbf823742c968a61543e3a1153 127.0.0.1',1805924696378);
INSERT INTO "throttle_known_pairs" VALUES('f59ac0828b9a32293b348e398a0efd342b1e4377a687f3a9055ee2871dff35e4 127.0.0.1',1805924696263);
INSERT INTO "throttle_known_pairs" VALUES('68d753f055b1a15b39499fdbbe86d614f986d0e50e62817b38e86b20a0935f82 127.0.0.1',1805924699957);
INSERT INTO "throttle_known_pairs" VALUES('3227fe6bde46249b0aae4b69ef6efd806422a46788e281d050d32d0d9fbde723 127.0.0.1',1805924696844);
INSERT INTO "throttle_known_pairs" VALUES('6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 127.0.0.1',1805924696944);
INSERT INTO "throttle_known_pairs" VALUES('6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.1',1805924696985);
INSERT INTO "throttle_known_pairs" VALUES('9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 127.0.0.1',1805924697083);
INSERT INTO "throttle_known_pairs" VALUES('9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 192.0.2.1',1805924697124);
INSERT INTO "throttle_known_pairs" VALUES('e96e02d8e47f2a7c03be5117b3ed175c52aa30fb22028cf9c96f261563577605 127.0.0.1',1805924699733);
INSERT INTO "throttle_known_pairs" VALUES('f28c5d59eb1307e88ffc2943867931a33eaa9dbd2e246e40e60c1c12139bd960 127.0.0.1',1805924700436);
CREATE TABLE throttle_locks (
    counter      TEXT   PRIMARY KEY,
    level        BIGINT NOT NULL,
    locked_until BIGINT NOT NULL,
    expires_at   BIGINT NOT NULL -- when the level is forgotten
);
INSERT INTO "throttle_locks" VALUES('9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6',1,1798148998917,1798235398917);
INSERT INTO "throttle_locks" VALUES('6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.2',1,1798148705306,1798235105306);
CREATE TABLE user_groups (
    id          TEXT   PRIMARY KEY,
    name        TEXT   NOT NULL,
    name_folded TEXT   NOT NULL UNIQUE,
    description TEXT,
    created_at  BIGINT NOT NULL
);
INSERT INTO "user_groups" VALUES('01a2aa03-a44b-7000-af89-7af2301b51d5','veterans','veterans',NULL,1798148695115);
INSERT INTO "user_groups" VALUES('01a2aa03-a55f-7000-8e2b-190fd84b9955','staff','staff',NULL,1798148695391);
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
INSERT INTO "users" VALUES('01a2aa03-a3aa-7000-a58c-217bbd797638','root','root',NULL,NULL,0,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$gpF/hRknwJhXczMC92YOWw$TBb4tSwd17nNnSy0LC3+4NopUMkFtOdPcWkDybmFzWI',NULL,NULL,1798148694954);
INSERT INTO "users" VALUES('01a2aa03-a418-7000-8467-285d7cc980e5','gus','gus',NULL,NULL,0,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$fCJKFfjKqVPiVe8FdwuNeg$nKw7VfzmcSUCicB9IrIG/Q0H1QI294mt5COEvdcxSwQ',NULL,NULL,1798148695064);
INSERT INTO "users" VALUES('01a2aa03-a524-7000-9ec0-1a8fe405fcba','ada','ada','ada@example.com','ada@example.com',1,NULL,'O''Brien "Ö" \',NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$d3X1mpkUUH1O8vyaOVaF6w$2MDytCZYqpRC/maTiyValExNO2sveWoMBOK9ucgs0Ho','ENC:v2:641b680bd7a5f5f206e76aa4f011f1fc85490d49ccbd860b88a1553bf0dec8d4e8162fc36fbf06de9f40281c9ea62593',59938288,1798148695332);
INSERT INTO "users" VALUES('01a2aa03-a74a-7000-944d-24dda86c6d0c','eve','eve','Eve@Example.com','eve@example.com',0,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$2nJsEz6aDal/hJxcdvAntg$j4rkih94/TRNz86KMSU5t6/z7A8sf1rT18QEDFUzc5Q',NULL,NULL,1798148695882);
INSERT INTO "users" VALUES('01a2aa03-a7bd-7000-80bb-be00905df7b6','boss','boss','boss@großbau.example','boss@xn--grobau-dta.example',1,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$85TAMFMQ025xYjYu7ARjfQ$gj/p3P2/SpRCaIf/V1kAIuZJlxwjYUvM+g8gtufU7ec',NULL,NULL,1798148695997);
INSERT INTO "users" VALUES('01a2aa03-a82d-7000-88e9-6d8a95b7465e','kim','kim','kim@bücher.example','kim@xn--bcher-kva.example',0,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$25fUlXgg0yVd2cGwdc3Z/Q$ckgVlCmo9UR+VX+f/QCwAhzRWRF3rRrDvUbT9yBE24o',NULL,NULL,1798148696109);
INSERT INTO "users" VALUES('01a2aa03-a89f-7000-868e-4143197bbf6f','chef','chef','chef@xn--bcher-kva.example','chef@xn--bcher-kva.example',1,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$6CiNy5+1aOyMm/NSAvye/Q$V5+cTyryYsPAhjnfhRGQvPBQ9QlB2njQZY0Ro37D33E',NULL,NULL,1798148696223);
INSERT INTO "users" VALUES('01a2aa03-a903-7000-8bef-78bf647e249a','batch','batch',NULL,NULL,0,NULL,NULL,NULL,'service',1,0,NULL,NULL,NULL,1798148696323);
INSERT INTO "users" VALUES('01a2aa03-aa6c-7000-a12d-fa4de2b11703','pat','pat','Pat@Example.com','pat@example.com',0,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$vq2xaKW+L2luD83S/F0tyw$9m2HUt8KtThO/mG/Q3SkXlbMhSiBTB8xsH1wnSzRU34',NULL,NULL,1798148696684);
INSERT INTO "users" VALUES('01a2aa03-aae4-7000-b973-67aaabd084d9','rex','rex',NULL,NULL,0,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$kWOS2Ur6IckmAw+OsngfRg$Um5pREDkijH6tI+0K47SozBFsELAoB399Mx7tKEZMno',NULL,NULL,1798148696804);
INSERT INTO "users" VALUES('01a2aa03-ab49-7000-847e-8c884bcd8bb5','lou','lou',NULL,NULL,0,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$L8zeyBzEE4A3//3JGOklYg$iJepkqtjvKOyPnk0WOcHqioAlucigZp6xLhGhpRsCzk',NULL,NULL,1798148696905);
INSERT INTO "users" VALUES('01a2aa03-abd5-7000-bfd3-12b87a8d661b','max','max',NULL,NULL,0,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$XthrfxhhQU43rldBxUI3uw$gbS/uDCEZEp08g9rn0iPfrC29yyak/z3esE82/uZemo',NULL,NULL,1798148697045);
INSERT INTO "users" VALUES('01a2aa03-b5c4-7000-9e9d-9eb24f32c0d0','sam','sam','sam@sso.example','sam@sso.example',1,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$UoSOXhRrAknXd2Cujcaa1w$38LnlTh5v1QNpD7RnFsTr6OvdikvfXbalt8Ao7/bdFc',NULL,NULL,1798148699588);
INSERT INTO "users" VALUES('01a2aa03-b8c8-7000-9373-15111ec3db93','cal','cal',NULL,NULL,0,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$fuqwGBbQ+pTRPFxE9xbcqw$cttnh+M8z2aFSVAa5kTmNoMwxCSZhar21eth3p4WB98',NULL,NULL,1798148700360);
CREATE TABLE withdrawn_grants (
    id      TEXT PRIMARY KEY,
    user_id TEXT NOT NULL,
    realm   TEXT NOT NULL REFERENCES withdrawn_realms ON DELETE CASCADE,
    role    TEXT NOT NULL, -- no foreign key, since the role may have left the config too
    FOREIGN KEY (user_id, realm) REFERENCES identities (user_id, realm) ON DELETE CASCADE
);
INSERT INTO "withdrawn_grants" VALUES('01a2aa03-a41a-7000-bd0a-39b865e678f2','01a2aa03-a418-7000-8467-285d7cc980e5','old','viewer');
CREATE TABLE withdrawn_members (
    user_id  TEXT NOT NULL,
    realm    TEXT NOT NULL REFERENCES withdrawn_realms ON DELETE CASCADE,
    group_id TEXT NOT NULL REFERENCES user_groups ON DELETE CASCADE,
    PRIMARY KEY (user_id, realm, group_id),
    FOREIGN KEY (user_id, realm) REFERENCES identities (user_id, realm) ON DELETE CASCADE
);
INSERT INTO "withdrawn_members" VALUES('01a2aa03-a418-7000-8467-285d7cc980e5','old','01a2aa03-a44b-7000-af89-7af2301b51d5');
CREATE TABLE withdrawn_realms (
    id TEXT PRIMARY KEY
);
INSERT INTO "withdrawn_realms" VALUES('old');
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
CREATE INDEX audit_of_refusals ON audit (id) WHERE outcome <> 'success';
CREATE INDEX clients_with_admission ON clients (id) WHERE admission IS NOT NULL;
CREATE INDEX audit_by_reference ON audit (reference, outcome, time, id)
    WHERE reference IS NOT NULL;
CREATE INDEX audit_by_outcome ON audit (outcome, time, id);
CREATE INDEX audit_by_action ON audit (action, outcome, time, id);
CREATE INDEX audit_by_project ON audit (project_id, outcome, time, id, action)
    WHERE project_id IS NOT NULL;
CREATE INDEX audit_by_actor ON audit (actor, outcome, time, id, action)
    WHERE actor IS NOT NULL;
CREATE INDEX audit_by_actor_id ON audit (actor_id, outcome, time, id, action)
    WHERE actor_id IS NOT NULL;
CREATE INDEX audit_by_target ON audit (target, outcome, time, id, action)
    WHERE target IS NOT NULL;
CREATE INDEX spent_assertions_by_expiry ON spent_assertions (expires_at);
CREATE INDEX client_sign_ins_by_user ON client_sign_ins (user_id);
CREATE INDEX client_sign_ins_by_session ON client_sign_ins (session_id);
CREATE INDEX client_sign_ins_by_expiry ON client_sign_ins (expires_at);
CREATE INDEX client_sign_ins_due ON client_sign_ins (due_at)
    WHERE (user_id IS NULL OR state = 'ended' OR (state = 'live' AND session_id IS NULL));
CREATE INDEX sessions_by_extender_token ON sessions (extender_token_id)
    WHERE extender_token_id IS NOT NULL;
CREATE INDEX api_tokens_by_maker ON api_tokens (maker_id) WHERE maker_id IS NOT NULL;
CREATE INDEX withdrawn_grants_by_user ON withdrawn_grants (user_id, realm);
COMMIT;
