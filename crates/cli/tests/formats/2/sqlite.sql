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
INSERT INTO "access_keys" VALUES('01a2a9c6-208e-7000-aacb-d8a3a8b0b755','project','lab','main','viewer','$argon2id$v=19$m=19456,t=2,p=1$9VtuBfR7i0BG7wYGL4UzCQ$AExNmyDvbp1HzAoMbUA4S69D8Hx8QXSa27fH8MCuj34',1798144663693,0);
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
INSERT INTO "account_links" VALUES(X'FF48F5A83E9E4AB12382E3371299B9E2A18CA66444C06E3D324E1EC875E0097E','01a2a9c6-235c-7000-be76-0d907c1b0004','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,NULL,NULL,'reset',NULL,1798231066125,'all:write',NULL);
INSERT INTO "account_links" VALUES(X'351FBA9701F0E442632AB55D1F514FAC735EAFBFFE6AB9EA573A26912C986B9B','01a2a9c6-2326-7000-8dc5-de494007b7ac',NULL,NULL,NULL,NULL,'verify_email','pat@example.com',1798148266137,NULL,NULL);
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
INSERT INTO "api_tokens" VALUES('01a2a9c6-20ce-7000-bb39-246e0a9f71ee','01a2a9c6-202f-7000-bd48-668d4aa9b8fe',NULL,'test','all:write',X'18495C1E4B0547282858C7805B985BA67CAE8D75F06CD249B08C06EEEB4746E8',1798144663758,1798144665308,1805920663758,0,NULL);
INSERT INTO "api_tokens" VALUES('01a2a9c6-2100-7000-a164-4d80561424f0','01a2a9c6-202f-7000-bd48-668d4aa9b8fe','01a2a9c6-20ce-7000-bb39-246e0a9f71ee','test','wiki:read',X'B17D567BC79EEAE5C15F3504AAD859077504DC11C4C52911E79123B11A6B92FE',1798144663808,NULL,1805920663758,0,NULL);
INSERT INTO "api_tokens" VALUES('01a2a9c6-2263-7000-a53f-26056c724577','01a2a9c6-225e-7000-94ff-01f50aae6c46',NULL,'test','all:write',X'4A82A1948BB2031F74BBC9A95DF7E3637E00FE94D2954AA5F082E98A7DCE43CA',1798144664163,1798144665308,1805920664163,0,'01a2a9c6-1f66-7000-b001-3a3d19d3d4fa');
CREATE TABLE app_codes (
    id          TEXT   PRIMARY KEY,
    session_id  TEXT   NOT NULL REFERENCES sessions ON DELETE CASCADE,
    app         TEXT   NOT NULL,
    secret_hash BYTEA  NOT NULL UNIQUE,
    browser     TEXT   NOT NULL,
    return_to   TEXT   NOT NULL,
    expires_at  BIGINT NOT NULL
, host TEXT);
INSERT INTO "app_codes" VALUES('01a2a9c6-2abc-7000-a8c2-7b811867e4e9','01a2a9c6-2aab-7000-9bbb-64e4ffb7e6a3','docs',X'74ABF3DF81007151BED8689CF56FF9B299FD3FA2F1CE6772E1E24111DDA22A5D','oGyENt8QSSpIg62Ca2U64zSV76OZpYl37LJ-lzWSph4','http://docs.test/page?a=1',1798144726300,'docs.test');
CREATE TABLE app_cookies (
    id          TEXT  PRIMARY KEY,
    session_id  TEXT  NOT NULL REFERENCES sessions ON DELETE CASCADE,
    app         TEXT  NOT NULL,
    secret_hash BYTEA NOT NULL UNIQUE
, host TEXT);
INSERT INTO "app_cookies" VALUES('01a2a9c6-2ab7-7000-981f-37595c6a552c','01a2a9c6-2aab-7000-9bbb-64e4ffb7e6a3','wiki',X'67368941A8D4F565A2352E83362C4E1DDB183A1C5452FCE3E68FE1E8B926BFBF','wiki.test');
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
INSERT INTO "audit" VALUES('01a2a9c6-1ef9-7000-af1c-cb14d580006b',1798144663288,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'role.declare','role:admin','success','* narthex:*',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-1ef9-7001-9215-41ffb9d6ba32',1798144663288,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'role.declare','role:operator','success','*',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-1efa-7000-afa5-fb23fe24ad4b',1798144663288,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'role.declare','role:viewer','success','*:read',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-1efb-7000-ae01-a3b31f2b4467',1798144663288,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'realm.declare','realm:old','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2a9c6-1f01-7000-8196-db6537b429d2',1798144663296,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'signing_key.create',NULL,'success','ES256 key 01a2a9c6-1f00-7000-a83a-18b90b3000cd',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-1f6a-7000-ab6c-db10e6a5c725',1798144663399,NULL,NULL,'root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,NULL,'','127.0.0.1','user.register','user:01a2a9c6-1f66-7000-b001-3a3d19d3d4fa','success','the first user',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-1f7e-7000-9991-fe695b9a2792',1798144663420,NULL,NULL,'root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','auth.login','user:01a2a9c6-1f66-7000-b001-3a3d19d3d4fa','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2a9c6-1fa4-7000-a5f0-3feba7340d2b',1798144663458,NULL,NULL,'root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','user.create','user:01a2a9c6-1fa1-7000-8d20-09b1b4361820','success','gus with viewer globally',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-1fb7-7000-993d-682a5771ba9f',1798144663478,NULL,NULL,'gus','01a2a9c6-1fa1-7000-8d20-09b1b4361820',NULL,'01a2a9c6-1fb6-7000-9b58-13734395caa6','','127.0.0.1','auth.login','user:01a2a9c6-1fa1-7000-8d20-09b1b4361820','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2a9c6-1fbd-7001-a986-7f7d06de860b',1798144663485,NULL,NULL,'root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','group.import','group:01a2a9c6-1fbd-7000-a771-da5bf2eef556','success','veterans',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-1fc2-7000-87dd-aa4a15e80f79',1798144663485,NULL,NULL,'root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','user.import','user:01a2a9c6-1fa1-7000-8d20-09b1b4361820','success','gus, group veterans, 1 of old',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-1fc4-7000-b97b-9a5a9223d844',1798144663485,NULL,NULL,'root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','import',NULL,'success','{"users":{"created":0,"updated":1,"unchanged":0},"groups":{"created":1,"updated":0,"unchanged":0},"roles":{"created":0,"updated":0,"unchanged":0},"projects":{"created":0,"updated":0,"unchanged":0},"grants":{"created":0,"updated":0,"unchanged":0}}',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-1fd0-7000-a97c-f29f835a7bc3',1798144663501,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'realm.withdraw','realm:old','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2012-7000-9387-e2d04988716f',1798144663568,NULL,NULL,'root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','role.create','role:ada','success','wiki:read',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2032-7000-bc98-6e924200bccc',1798144663599,NULL,NULL,'root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','user.create','user:01a2a9c6-202f-7000-bd48-668d4aa9b8fe','success','ada with ada globally',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2049-7001-b0cf-951082ee5257',1798144663624,NULL,NULL,'ada','01a2a9c6-202f-7000-bd48-668d4aa9b8fe',NULL,'01a2a9c6-2049-7000-a661-834967d1166c','','127.0.0.1','auth.login','user:01a2a9c6-202f-7000-bd48-668d4aa9b8fe','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2051-7000-9f4f-0e030604da55',1798144663630,NULL,NULL,'root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','user.update','user:01a2a9c6-202f-7000-bd48-668d4aa9b8fe','success','email; family_name',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2055-7000-9401-d243f41c548c',1798144663636,NULL,NULL,'root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','group.create','group:01a2a9c6-2054-7000-a342-62bee953d168','success','staff',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-205a-7000-b4d6-3f3bf1c8bc08',1798144663640,'01a2a9c6-1ef2-7000-ad45-3ad997392960','default','root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','grant.create','group:01a2a9c6-2054-7000-a342-62bee953d168','success','viewer on tag gpu in project default',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-205f-7000-9938-9309fa6b82af',1798144663645,NULL,NULL,'root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','group.add_member','user:01a2a9c6-202f-7000-bd48-668d4aa9b8fe','success','group staff (01a2a9c6-2054-7000-a342-62bee953d168)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2066-7000-a08f-323053fac9a7',1798144663650,'01a2a9c6-1ef2-7000-ad45-3ad997392960','default','root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','app.create','app:blog','success','{"name":"blog","url":"http://blog.test","routes":[{"path":"/feed","public":true}]}',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-206b-7000-98b7-9c12d6fbe5f6',1798144663658,NULL,NULL,'root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','realm.create','realm:corp','success','{"id":"corp","kind":"ldap","server":"ldaps://127.0.0.1:1","user_search_base":"dc=test"}',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2071-7000-84d7-896a149e893b',1798144663661,NULL,NULL,'root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','user.import','user:01a2a9c6-202f-7000-bd48-668d4aa9b8fe','success','ada, 7 of corp',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2073-7000-a153-a86d491c417e',1798144663661,NULL,NULL,'root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','import',NULL,'success','{"users":{"created":0,"updated":1,"unchanged":0},"groups":{"created":0,"updated":0,"unchanged":0},"roles":{"created":0,"updated":0,"unchanged":0},"projects":{"created":0,"updated":0,"unchanged":0},"grants":{"created":0,"updated":0,"unchanged":0}}',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2078-7000-bd31-50c3db0942de',1798144663669,NULL,NULL,'root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','settings.update',NULL,'success','{"default_roles":["viewer"]}',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-207c-7000-a8b6-a2d2b6554290',1798144663674,'01a2a9c6-207a-7000-bfb2-5984b7c057d3','lab','root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','project.create','project:lab','success','closed',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-208f-7000-a16c-ab4bdc7f3783',1798144663693,'01a2a9c6-207a-7000-bfb2-5984b7c057d3','lab','root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','project.add_key','project:lab','success','main as viewer',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-20aa-7001-80e5-ebbf24ba4149',1798144663721,NULL,NULL,'ada','01a2a9c6-202f-7000-bd48-668d4aa9b8fe',NULL,'01a2a9c6-20aa-7000-abe6-434c9fc88138','','127.0.0.1','auth.login','user:01a2a9c6-202f-7000-bd48-668d4aa9b8fe','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2a9c6-20b1-7000-9e38-6b7b48ac9aa6',1798144663727,NULL,NULL,'root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','client.create','client:01a2a9c6-20b0-7000-9aae-c128afdb330c','success','{"id":"01a2a9c6-20b0-7000-9aae-c128afdb330c","client_id":"tv","name":"tv","source":"api","public":false,"redirect_uris":["https://client.test/callback"],"post_logout_redirect_uris":[],"grant_types":["authorization_code","refresh_token"],"scopes":[],"require":null,"roles":[],"pkce":true,"id_token_algorithm":"ES256","asks_consent":true,"unverified_email":false,"allow":null,"two_factor":false,"networks":null,"title":null,"icon":null,"url":null,"created_at":"2026-12-24T20:37:43.727Z","expires_at":null}',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-20b4-7000-aea8-346308dff7f5',1798144663731,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'signing_key.create',NULL,'success','ES256 key 01a2a9c6-20b3-7000-ae8b-aa4163bb06ee',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-20bb-7000-ba14-c3eb75721463',1798144663738,NULL,NULL,'ada','01a2a9c6-202f-7000-bd48-668d4aa9b8fe',NULL,'01a2a9c6-20aa-7000-abe6-434c9fc88138','','127.0.0.1','oauth.authorize','client:01a2a9c6-20b0-7000-9aae-c128afdb330c','success','tv for userinfo: openid offline_access',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-20be-7001-bc65-588d5752c0b4',1798144663741,NULL,NULL,'ada','01a2a9c6-202f-7000-bd48-668d4aa9b8fe',NULL,'01a2a9c6-20be-7000-b96c-60022ff28871','','127.0.0.1','oauth.token','client:01a2a9c6-20b0-7000-9aae-c128afdb330c','success','tv by authorization_code: openid offline_access',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-20c4-7002-8b41-ccf3608dfcb7',1798144663747,NULL,NULL,'ada','01a2a9c6-202f-7000-bd48-668d4aa9b8fe',NULL,'01a2a9c6-20aa-7000-abe6-434c9fc88138','','127.0.0.1','oauth.authorize','client:01a2a9c6-20b0-7000-9aae-c128afdb330c','success','tv for app:wiki: wiki:read',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-20cb-7000-a43c-761f6d4e0df6',1798144663751,NULL,NULL,'ada','01a2a9c6-202f-7000-bd48-668d4aa9b8fe',NULL,'01a2a9c6-20c9-7000-9d05-a07d70c68da3','','127.0.0.1','oauth.token','client:01a2a9c6-20b0-7000-9aae-c128afdb330c','success','tv by authorization_code: wiki:read',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-20cf-7000-9dfd-b94b6af54151',1798144663758,NULL,NULL,'ada','01a2a9c6-202f-7000-bd48-668d4aa9b8fe',NULL,'01a2a9c6-2049-7000-a661-834967d1166c','','127.0.0.1','token.create','token:01a2a9c6-20ce-7000-bb39-246e0a9f71ee','success','test for ada: all:write',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-20d3-7000-a4b3-4d2b02a098e4',1798144663762,NULL,NULL,'root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','token.create','token:01a2a9c6-20d2-7000-8ab2-5e3ae0306648','success','test for root: all:write',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-20dc-7000-9051-4ca5e476f2be',1798144663769,NULL,NULL,'root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','token.revoke','token:01a2a9c6-20d2-7000-8ab2-5e3ae0306648','success','test of root',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-20e4-7000-9741-9244e6874cab',1798144663777,NULL,NULL,'ada','01a2a9c6-202f-7000-bd48-668d4aa9b8fe',NULL,'01a2a9c6-2049-7000-a661-834967d1166c','','127.0.0.1','passkey.add','user:01a2a9c6-202f-7000-bd48-668d4aa9b8fe','success','Laptop',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-20f1-7000-9a7c-9fa7f072a4e0',1798144663789,NULL,NULL,'ada','01a2a9c6-202f-7000-bd48-668d4aa9b8fe',NULL,'01a2a9c6-2049-7000-a661-834967d1166c','','127.0.0.1','totp.enroll','user:01a2a9c6-202f-7000-bd48-668d4aa9b8fe','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2a9c6-20fa-7000-bca4-58bc578c0b75',1798144663798,NULL,NULL,'ada','01a2a9c6-202f-7000-bd48-668d4aa9b8fe',NULL,'01a2a9c6-2049-7000-a661-834967d1166c','','127.0.0.1','totp.recovery_codes','user:01a2a9c6-202f-7000-bd48-668d4aa9b8fe','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2101-7000-a1d1-7ffc7208a729',1798144663808,NULL,NULL,'ada','01a2a9c6-202f-7000-bd48-668d4aa9b8fe',NULL,NULL,'','127.0.0.1','token.create','token:01a2a9c6-2100-7000-a164-4d80561424f0','success','test for ada: wiki:read',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2116-7000-97bf-78b9dc617fe2',1798144663827,'01a2a9c6-1ef2-7000-ad45-3ad997392960','default','root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','enrollment_token.create','enrollment_token:01a2a9c6-2106-7000-8b50-224619010c21','success','test with viewer globally',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-212a-7001-ad1f-b56a4597d79f',1798144663847,'01a2a9c6-1ef2-7000-ad45-3ad997392960','default',NULL,NULL,NULL,NULL,'','127.0.0.1','service.enroll','service:01a2a9c6-2129-7000-a5e9-bf1506fc34d8','success','worker-1, by the token test',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2137-7000-8872-c2eb9745de81',1798144663862,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'pki.create',NULL,'success','Narthex CA 01a2a9c6-2136-7000-befd-5280a4e99e08',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-213b-7000-9ca2-2d7a2046c75f',1798144663865,'01a2a9c6-1ef2-7000-ad45-3ad997392960','default','service:01a2a9c6-2129-7000-a5e9-bf1506fc34d8','01a2a9c6-2129-7000-a5e9-bf1506fc34d8',NULL,NULL,'','127.0.0.1','service.certify','service:01a2a9c6-2129-7000-a5e9-bf1506fc34d8','success','serial 6a9b96ab4c3808db1ddb2573df409677, until 2026-12-31T20:37:43.000Z',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-213f-7000-be0f-4e748bb9569e',1798144663869,NULL,NULL,'root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','invite.create','invite:01a2a9c6-213d-7000-bb6d-a1f43051bbdd','success','no grants',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2142-7000-9099-96c09f1b35da',1798144663874,NULL,NULL,'root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','export',NULL,'success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2168-7000-958d-322f1cb64fc9',1798144663910,NULL,NULL,'root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','user.create','user:01a2a9c6-2165-7000-82ea-cdf12d24407e','success','eve with operator globally',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2180-7001-9ca6-afa092a8f7b9',1798144663935,NULL,NULL,'eve','01a2a9c6-2165-7000-82ea-cdf12d24407e',NULL,'01a2a9c6-2180-7000-84db-a7e90be68143','','127.0.0.1','auth.login','user:01a2a9c6-2165-7000-82ea-cdf12d24407e','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2189-7000-b810-91c13f078ccc',1798144663942,NULL,NULL,'eve','01a2a9c6-2165-7000-82ea-cdf12d24407e',NULL,'01a2a9c6-2180-7000-84db-a7e90be68143','','127.0.0.1','user.update','user:01a2a9c6-2165-7000-82ea-cdf12d24407e','success','email',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-21ac-7000-a495-d6e276f6de81',1798144663977,NULL,NULL,'root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','user.create','user:01a2a9c6-21a9-7000-a5e4-4df88aec1c99','success','boss with operator globally',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-21bf-7000-b6e2-ec57774a1264',1798144663997,NULL,NULL,'boss','01a2a9c6-21a9-7000-a5e4-4df88aec1c99',NULL,'01a2a9c6-21be-7000-a5a3-7b5c890df1a2','','127.0.0.1','auth.login','user:01a2a9c6-21a9-7000-a5e4-4df88aec1c99','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2a9c6-21c7-7000-8e49-369b8b4dc7dd',1798144664004,NULL,NULL,'root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','user.update','user:01a2a9c6-21a9-7000-a5e4-4df88aec1c99','success','email',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-21e6-7000-80e4-b128f7ee750a',1798144664036,NULL,NULL,'root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','user.create','user:01a2a9c6-21e3-7000-98f5-05c6d19fe7a2','success','kim with operator globally',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-21fa-7000-8a3c-c627c439dcb4',1798144664056,NULL,NULL,'kim','01a2a9c6-21e3-7000-98f5-05c6d19fe7a2',NULL,'01a2a9c6-21f9-7000-9c36-ff19922ba018','','127.0.0.1','auth.login','user:01a2a9c6-21e3-7000-98f5-05c6d19fe7a2','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2203-7000-bebf-88028403b756',1798144664064,NULL,NULL,'kim','01a2a9c6-21e3-7000-98f5-05c6d19fe7a2',NULL,'01a2a9c6-21f9-7000-9c36-ff19922ba018','','127.0.0.1','user.update','user:01a2a9c6-21e3-7000-98f5-05c6d19fe7a2','success','email',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2223-7000-9e79-dd8fc8955a40',1798144664096,NULL,NULL,'root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','user.create','user:01a2a9c6-2220-7000-bf4b-66cfc47d9bed','success','chef with operator globally',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-223c-7000-8641-ee6c3c089a22',1798144664122,NULL,NULL,'chef','01a2a9c6-2220-7000-bf4b-66cfc47d9bed',NULL,'01a2a9c6-223b-7000-836d-df7453167b99','','127.0.0.1','auth.login','user:01a2a9c6-2220-7000-bf4b-66cfc47d9bed','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2244-7000-bec8-941f195bb7f6',1798144664129,NULL,NULL,'root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','user.update','user:01a2a9c6-2220-7000-bf4b-66cfc47d9bed','success','email',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-225a-7000-80a9-d403a5280bb6',1798144664152,NULL,NULL,'boss','01a2a9c6-21a9-7000-a5e4-4df88aec1c99',NULL,'01a2a9c6-2259-7000-85bd-b50cb307183e','','127.0.0.1','auth.login','user:01a2a9c6-21a9-7000-a5e4-4df88aec1c99','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2260-7000-802c-d092da74fc4e',1798144664159,NULL,NULL,'root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','user.create','user:01a2a9c6-225e-7000-94ff-01f50aae6c46','success','batch with no grants',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2264-7000-8014-3a4e5c64778a',1798144664163,NULL,NULL,'root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','token.create','token:01a2a9c6-2263-7000-a53f-26056c724577','success','test for batch: all:write',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-227a-7001-941f-d99b8bb192a3',1798144664185,NULL,NULL,'kim','01a2a9c6-21e3-7000-98f5-05c6d19fe7a2',NULL,'01a2a9c6-227a-7000-bc42-fa6f0f7812be','','127.0.0.1','auth.login','user:01a2a9c6-21e3-7000-98f5-05c6d19fe7a2','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2283-7000-93ea-224d4029361e',1798144664194,NULL,NULL,'kim','01a2a9c6-21e3-7000-98f5-05c6d19fe7a2',NULL,'01a2a9c6-227a-7000-bc42-fa6f0f7812be','','127.0.0.1','auth.login_from_page','user:01a2a9c6-21e3-7000-98f5-05c6d19fe7a2','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2296-7000-afed-4aeb65a64dba',1798144664211,'01a2a9c6-1ef2-7000-ad45-3ad997392960','default','root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','enrollment_token.create','enrollment_token:01a2a9c6-2286-7000-9b74-f8ee65add679','success','test with viewer globally',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-22ab-7001-a67a-61c330d7ec76',1798144664232,'01a2a9c6-1ef2-7000-ad45-3ad997392960','default',NULL,NULL,NULL,NULL,'','127.0.0.1','service.enroll','service:01a2a9c6-22aa-7000-8887-ed41a7102f34','success','worker-1, by the token test',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-22b7-7000-891a-600acd86b474',1798144664246,'01a2a9c6-1ef2-7000-ad45-3ad997392960','default','service:01a2a9c6-22aa-7000-8887-ed41a7102f34','01a2a9c6-22aa-7000-8887-ed41a7102f34',NULL,NULL,'','127.0.0.1','service.certify','service:01a2a9c6-22aa-7000-8887-ed41a7102f34','success','serial 793c3a9ecb6fd3fc23885edc487de8d2, until 2026-12-31T20:37:44.000Z',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-22bd-7000-a2c4-f1500863ac15',1798144664250,'01a2a9c6-1ef2-7000-ad45-3ad997392960','default','root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','service.remove','service:01a2a9c6-22aa-7000-8887-ed41a7102f34','success','worker-1 []',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-22d2-7001-a811-4145f403f119',1798144664272,'01a2a9c6-1ef2-7000-ad45-3ad997392960','default','root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','grant.create','enrollment_token:01a2a9c6-22c0-7000-86fa-2002bb590645','success','viewer in project lab',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-22d4-7000-8584-f8dcd556aad4',1798144664272,'01a2a9c6-1ef2-7000-ad45-3ad997392960','default','root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','enrollment_token.create','enrollment_token:01a2a9c6-22c0-7000-86fa-2002bb590645','success','test with operator globally, viewer in project lab',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-22da-7000-ad8e-cbacf617e613',1798144664279,'01a2a9c6-207a-7000-bfb2-5984b7c057d3','lab','root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','grant.create','invite:01a2a9c6-22d7-7000-aab0-b66a762d449e','success','viewer in project lab',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-22da-7001-9809-6aca25fc1ab0',1798144664279,NULL,NULL,'root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','invite.create','invite:01a2a9c6-22d7-7000-aab0-b66a762d449e','success','operator globally, viewer in project lab',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-22e0-7001-acae-e3f0c3473177',1798144664287,NULL,NULL,'batch','01a2a9c6-225e-7000-94ff-01f50aae6c46',NULL,NULL,'','127.0.0.1','token.extend','user:01a2a9c6-21a9-7000-a5e4-4df88aec1c99','success','wiki:read',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-22e5-7000-b5f2-1fcf1f038765',1798144664291,'01a2a9c6-1ef2-7000-ad45-3ad997392960','default',NULL,NULL,NULL,NULL,'','127.0.0.1','service.enroll','service:01a2a9c6-22e4-7001-900e-e33d289aeb76','success','worker-1, waiting for approval',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-22fc-7001-ae4b-8a5f0cb0fb58',1798144664315,NULL,NULL,'boss','01a2a9c6-21a9-7000-a5e4-4df88aec1c99',NULL,'01a2a9c6-22fc-7000-9c1b-134e3470c8b4','','127.0.0.1','auth.login','user:01a2a9c6-21a9-7000-a5e4-4df88aec1c99','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2302-7000-8ab7-9d86448d0a2f',1798144664319,NULL,NULL,'root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','signing_key.rotate',NULL,'success','ES256 key 01a2a9c6-2300-7000-9b19-5df264d64f94',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2309-7000-89d9-814146a9fe07',1798144664326,NULL,NULL,'root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','pki.rotate',NULL,'success','Narthex CA 01a2a9c6-2306-7000-ba43-49f2d63bdf43',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2329-7000-b589-1c261e466d05',1798144664358,NULL,NULL,'root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','user.create','user:01a2a9c6-2326-7000-8dc5-de494007b7ac','success','pat with viewer globally',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-233c-7000-a892-fe34f969d270',1798144664378,NULL,NULL,'pat','01a2a9c6-2326-7000-8dc5-de494007b7ac',NULL,'01a2a9c6-233b-7000-9814-5b95365f8d6e','','127.0.0.1','auth.login','user:01a2a9c6-2326-7000-8dc5-de494007b7ac','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2a9c6-235e-7000-bd20-0f2c6e918dd6',1798144664413,NULL,NULL,'root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','user.create','user:01a2a9c6-235c-7000-be76-0d907c1b0004','success','rex with no grants',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2371-7001-8b56-48f9c8a182e7',1798144664432,NULL,NULL,'rex','01a2a9c6-235c-7000-be76-0d907c1b0004',NULL,'01a2a9c6-2371-7000-a2f3-545fbe80e203','','127.0.0.1','auth.login','user:01a2a9c6-235c-7000-be76-0d907c1b0004','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2391-7000-9fe6-fb6ba2aa2bd2',1798144664463,NULL,NULL,'root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','user.create','user:01a2a9c6-238f-7000-b6c8-c70507a35c55','success','lou with no grants',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-23a9-7001-9e9f-e892280049cd',1798144664488,NULL,NULL,'lou','01a2a9c6-238f-7000-b6c8-c70507a35c55',NULL,'01a2a9c6-23a9-7000-9d17-2ce4a592df33','','127.0.0.1','auth.login','user:01a2a9c6-238f-7000-b6c8-c70507a35c55','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2a9c6-23bd-7001-b88b-937c886e7016',1798144664508,NULL,NULL,'lou','01a2a9c6-238f-7000-b6c8-c70507a35c55',NULL,'01a2a9c6-23bd-7000-857a-62ea7d7da80f','','192.0.2.1','auth.login','user:01a2a9c6-238f-7000-b6c8-c70507a35c55','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2a9c6-23db-7000-9353-c1cb7b4a448c',1798144664537,NULL,NULL,'root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','user.create','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','success','max with no grants',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-23ec-7001-86e4-a11b732642eb',1798144664555,NULL,NULL,'max','01a2a9c6-23d9-7000-ac44-0985cf63b2fb',NULL,'01a2a9c6-23ec-7000-8bd6-6e4a0ef40464','','127.0.0.1','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2a9c6-23ff-7001-a859-683eb5719523',1798144664574,NULL,NULL,'max','01a2a9c6-23d9-7000-ac44-0985cf63b2fb',NULL,'01a2a9c6-23ff-7000-826c-f1ee1176d991','','192.0.2.1','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2412-7003-89f8-313f2c598c3c',1798144664593,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.1','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2424-7003-9950-d46bafb7ce0d',1798144664611,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.1','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2437-7000-860c-a4f4031022b6',1798144664629,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.2','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2449-7000-a8b6-e3376154d8c9',1798144664647,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.2','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-245b-7001-bb76-77800c4ec7c5',1798144664665,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.3','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-246e-7002-b3c1-50dc49c7b201',1798144664684,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.3','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2481-7003-9e5f-3ebc6d700b44',1798144664704,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.4','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2493-7003-a721-1c5dd08c3212',1798144664722,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.4','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-24a5-7001-bb3c-26a3341f8e6c',1798144664739,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.5','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-24b7-7002-96dc-13f3a590088e',1798144664758,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.5','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-24ca-7000-84ae-605ad8f88c9a',1798144664776,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.6','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-24de-7001-8a4c-3d89915f700c',1798144664796,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.6','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-24f0-7001-bd81-2dfafd61dae6',1798144664815,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.7','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2501-7003-a5b2-6a85fb680781',1798144664832,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.7','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2513-7003-aded-cca218d07440',1798144664850,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.8','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2526-7003-afac-ca904bb1f5fc',1798144664869,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.8','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-253a-7000-98f3-fc3a11185f0f',1798144664888,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.9','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-254c-7000-9e14-1f8f5defe401',1798144664906,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.9','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-255d-7003-858b-bed86fadaf2e',1798144664924,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.10','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2570-7000-ac96-f8a4cfaff6ac',1798144664942,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.10','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2581-7000-bbad-c2dda93b0c4c',1798144664959,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.11','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2594-7000-9614-add6898b74a9',1798144664978,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.11','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-25a6-7002-928d-c52a0d637bf8',1798144664997,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.12','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-25b8-7000-abec-92fca1e62b0e',1798144665014,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.12','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-25ca-7002-a348-b90364a80600',1798144665032,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.13','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-25de-7000-ae7b-ca97f0e4b8c9',1798144665052,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.13','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-25f0-7000-b2af-7632610b8e0a',1798144665070,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.14','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2605-7000-8bb3-924fb821695a',1798144665091,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.14','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2617-7000-a02b-79fb60b1af6c',1798144665109,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.15','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2628-7002-8320-72761d9fca7a',1798144665127,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.15','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-263a-7001-aadd-cd531d10b43a',1798144665145,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.16','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-264c-7000-8a8a-2938ca1489ce',1798144665162,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.16','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-265e-7003-8de0-5e1ac6e5130f',1798144665181,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.17','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2670-7003-bf31-3f98c20c5218',1798144665199,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.17','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2683-7001-93d5-d97162c9810b',1798144665217,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.18','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2695-7003-806e-523647f43671',1798144665236,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.18','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-26a8-7000-94ac-38661ec3bb70',1798144665254,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.19','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-26ba-7001-b7ef-fdf5a7c0b79a',1798144665272,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.19','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-26cc-7003-850b-18c4522d2eeb',1798144665291,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.20','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-26df-7003-86c0-144f8760ad01',1798144665310,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.20','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-26f1-7002-bf47-5478a77e5818',1798144665327,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.21','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2703-7002-becc-99a93bcc4c1c',1798144665346,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.21','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2716-7000-a792-b0f4157a4d54',1798144665364,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.22','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2728-7002-bb73-ce285f789ddf',1798144665383,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.22','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-273a-7003-b615-93acb0ebf9ed',1798144665401,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.23','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-274c-7003-b4c7-e6653f76288b',1798144665419,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.23','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-275e-7003-914e-fb9e8e4748cf',1798144665437,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.24','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2770-7003-8ee1-8938b2d6031d',1798144665455,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.24','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2782-7001-8dcd-e612043e9720',1798144665472,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.25','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2795-7001-a54f-1c3e0ed83f4b',1798144665491,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.25','auth.login','user:01a2a9c6-23d9-7000-ac44-0985cf63b2fb','failure','the password is wrong (the caller was told: the username or the password is wrong); locked for 300 s',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2963-7000-991a-bb23b7194aeb',1798144665953,NULL,NULL,'root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','realm.create','realm:sso','success','{"id":"sso","kind":"oidc","issuer_url":"http://127.0.0.1:16004/","client_id":"narthex"}',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2981-7000-8a6c-48f4df365806',1798144665984,NULL,NULL,'root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','user.create','user:01a2a9c6-297f-7000-a774-e93d8a661935','success','sam with no grants',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-29fe-7001-9d06-37dfef6dc65a',1798144666109,NULL,NULL,'sam','01a2a9c6-297f-7000-a774-e93d8a661935',NULL,'01a2a9c6-29fe-7000-81d6-11d96291fa9c','','127.0.0.1','auth.login','user:01a2a9c6-297f-7000-a774-e93d8a661935','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2a0e-7000-8375-ff194e0cb2c5',1798144666125,NULL,NULL,'root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','user.reset_link','user:01a2a9c6-235c-7000-be76-0d907c1b0004','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2a14-7000-92e3-b1d0b2a57480',1798144666129,NULL,NULL,'pat','01a2a9c6-2326-7000-8dc5-de494007b7ac',NULL,'01a2a9c6-233b-7000-9814-5b95365f8d6e','','127.0.0.1','user.update','user:01a2a9c6-2326-7000-8dc5-de494007b7ac','success','email',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2a1c-7000-b4f7-b4ce4eaafce4',1798144666137,NULL,NULL,'pat','01a2a9c6-2326-7000-8dc5-de494007b7ac',NULL,'01a2a9c6-233b-7000-9814-5b95365f8d6e','','127.0.0.1','user.send_verification','user:01a2a9c6-2326-7000-8dc5-de494007b7ac','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2a6e-7000-8e9b-d00af99dc038',1798144666219,NULL,NULL,'pat','01a2a9c6-2326-7000-8dc5-de494007b7ac',NULL,'01a2a9c6-233b-7000-9814-5b95365f8d6e','','127.0.0.1','passkey.add','user:01a2a9c6-2326-7000-8dc5-de494007b7ac','success','Laptop',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2a78-7001-b3d4-9f2a876c7dad',1798144666228,NULL,NULL,'pat','01a2a9c6-2326-7000-8dc5-de494007b7ac',NULL,'01a2a9c6-2a78-7000-92f6-0f8eaac40d0f','','127.0.0.1','auth.login','user:01a2a9c6-2326-7000-8dc5-de494007b7ac','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2a80-7000-a3f0-200aedf444a5',1798144666236,NULL,NULL,'root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','client.create','client:01a2a9c6-2a7d-7000-b172-e0fa9fbbc9e1','success','{"id":"01a2a9c6-2a7d-7000-b172-e0fa9fbbc9e1","client_id":"kiosk","name":"kiosk","source":"api","public":false,"redirect_uris":["https://client.test/callback"],"post_logout_redirect_uris":[],"grant_types":["authorization_code","client_credentials","urn:ietf:params:oauth:grant-type:device_code"],"scopes":[],"require":null,"roles":["viewer"],"pkce":true,"id_token_algorithm":"ES256","asks_consent":false,"unverified_email":false,"allow":null,"two_factor":false,"networks":null,"title":null,"icon":null,"url":null,"created_at":"2026-12-24T20:37:46.236Z","expires_at":null}',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2a89-7000-aa35-a37c52bd6b72',1798144666249,NULL,NULL,'client:kiosk','01a2a9c6-2a7d-7000-b172-e0fa9fbbc9e1',NULL,NULL,'','127.0.0.1','oauth.revoke','token:01a2a9c6-2a85-7000-8365-e8b125ab1d37','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2a95-7000-a681-3938fd95028f',1798144666259,NULL,NULL,'pat','01a2a9c6-2326-7000-8dc5-de494007b7ac',NULL,'01a2a9c6-233b-7000-9814-5b95365f8d6e','','127.0.0.1','device.approve','client:01a2a9c6-2a7d-7000-b172-e0fa9fbbc9e1','success','kiosk for app:wiki: wiki:read, from 127.0.0.1',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2aab-7001-8c5b-127964a26b89',1798144666282,NULL,NULL,'pat','01a2a9c6-2326-7000-8dc5-de494007b7ac',NULL,'01a2a9c6-2aab-7000-9bbb-64e4ffb7e6a3','','127.0.0.1','auth.login','user:01a2a9c6-2326-7000-8dc5-de494007b7ac','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2ac0-7000-ae00-99c9630d5e4a',1798144666303,NULL,NULL,'pat','01a2a9c6-2326-7000-8dc5-de494007b7ac',NULL,'01a2a9c6-2aab-7000-9bbb-64e4ffb7e6a3','','127.0.0.1','oauth.authorize','client:01a2a9c6-2a7d-7000-b172-e0fa9fbbc9e1','success','kiosk for userinfo: openid',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2ac2-7001-9152-6d09ef70b0fa',1798144666306,NULL,NULL,'pat','01a2a9c6-2326-7000-8dc5-de494007b7ac',NULL,'01a2a9c6-233b-7000-9814-5b95365f8d6e','','127.0.0.1','token.one_time','user:01a2a9c6-2326-7000-8dc5-de494007b7ac','success','wiki:read',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2ac6-7000-9337-bb998af472e8',1798144666309,NULL,NULL,'pat','01a2a9c6-2326-7000-8dc5-de494007b7ac',NULL,'01a2a9c6-233b-7000-9814-5b95365f8d6e','','127.0.0.1','token.one_time','user:01a2a9c6-2326-7000-8dc5-de494007b7ac','success','wiki:read',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2ac9-7000-8cac-396821944e18',1798144666312,NULL,NULL,'pat','01a2a9c6-2326-7000-8dc5-de494007b7ac',NULL,'01a2a9c6-2ac2-7000-96ee-0917778ed609','','127.0.0.1','token.claim','session:01a2a9c6-2ac2-7000-96ee-0917778ed609','success',NULL,NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2ade-7000-9a8c-24dfd59142b7',1798144666332,NULL,NULL,NULL,NULL,NULL,NULL,'','192.0.2.3','auth.login','user:01a2a9c6-238f-7000-b6c8-c70507a35c55','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2af6-7001-b173-32d05ea34b50',1798144666356,NULL,NULL,NULL,NULL,NULL,NULL,'','192.0.2.3','auth.login','user:01a2a9c6-238f-7000-b6c8-c70507a35c55','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2b09-7001-a187-dc8d4bd0611e',1798144666375,NULL,NULL,NULL,NULL,NULL,NULL,'','192.0.2.3','auth.login','user:01a2a9c6-238f-7000-b6c8-c70507a35c55','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2b1c-7001-84fb-644a8f8d486b',1798144666394,NULL,NULL,NULL,NULL,NULL,NULL,'','192.0.2.3','auth.login','user:01a2a9c6-238f-7000-b6c8-c70507a35c55','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2b2e-7003-9b3f-9cad158404bd',1798144666413,NULL,NULL,NULL,NULL,NULL,NULL,'','192.0.2.2','auth.login','user:01a2a9c6-238f-7000-b6c8-c70507a35c55','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2b47-7000-b348-77c79182a9a9',1798144666437,NULL,NULL,NULL,NULL,NULL,NULL,'','192.0.2.2','auth.login','user:01a2a9c6-238f-7000-b6c8-c70507a35c55','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2b5f-7002-b747-ab6078281962',1798144666462,NULL,NULL,NULL,NULL,NULL,NULL,'','192.0.2.2','auth.login','user:01a2a9c6-238f-7000-b6c8-c70507a35c55','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2b77-7002-8723-46f336aa1ac9',1798144666486,NULL,NULL,NULL,NULL,NULL,NULL,'','192.0.2.2','auth.login','user:01a2a9c6-238f-7000-b6c8-c70507a35c55','failure','the password is wrong (the caller was told: the username or the password is wrong)',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2b8a-7001-bf46-f58a0f2598c0',1798144666504,NULL,NULL,NULL,NULL,NULL,NULL,'','192.0.2.2','auth.login','user:01a2a9c6-238f-7000-b6c8-c70507a35c55','failure','the password is wrong (the caller was told: the username or the password is wrong); locked for 5 s',NULL);
INSERT INTO "audit" VALUES('01a2a9c6-2b8e-7000-9270-aec38f4c2213',1798144666509,NULL,NULL,'root','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,'01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','','127.0.0.1','export',NULL,'success',NULL,NULL);
CREATE TABLE authorities (
    id          TEXT   PRIMARY KEY,
    cert_pem    TEXT   NOT NULL,
    private_key TEXT   NOT NULL, -- sealed with the master key
    issuing     BIGINT NOT NULL,
    created_at  BIGINT NOT NULL,
    expires_at  BIGINT NOT NULL  -- after a rotation, when the last of its certificates does
);
INSERT INTO "authorities" VALUES('01a2a9c6-2136-7000-befd-5280a4e99e08','-----BEGIN CERTIFICATE-----
MIIBuDCCAV2gAwIBAgIQRnrg5bfPUcnoB0UvfkldLDAKBggqhkjOPQQDAjA6MTgw
NgYDVQQDDC9OYXJ0aGV4IENBIDAxYTJhOWM2LTIxMzYtNzAwMC1iZWZkLTUyODBh
NGU5OWUwODAeFw0yNjEyMjQyMDMyNDNaFw0zNjEyMjEyMDM3NDNaMDoxODA2BgNV
BAMML05hcnRoZXggQ0EgMDFhMmE5YzYtMjEzNi03MDAwLWJlZmQtNTI4MGE0ZTk5
ZTA4MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAESwxQSARS0nyQelzR/oaqJL8t
8UJ0Knkr+4zPZ6e+s48AOsAwpLvWIzRzxlUIQssTI2YmBzk5hz2yPIMQtpyyV6NF
MEMwDgYDVR0PAQH/BAQDAgEGMB0GA1UdDgQWBBTv+gKyQ9FmsM6XYYyYJsqouKGE
sTASBgNVHRMBAf8ECDAGAQH/AgEAMAoGCCqGSM49BAMCA0kAMEYCIQDGC9jJQXVl
Ic4HRj1rQd0mjMmrfq0hjNpWZUVnUXidFAIhAORt8xlqJh7I1j28r3+z777AuIHa
LJzCA0zTEOosThDh
-----END CERTIFICATE-----
','ENC:v2:0deee4558fa1a79570ee4a35d99b1375ec476451be1509cae9683b90dac91ed237282d38e0d01e4978307408514d18f65cff1e70c3739d867f66694c3be7c932ba2399f6eafb651246dcc9a493c8c339e796042bedf68d3fd94404fb26d067659861f6b9ef4f4c10051913e68aad0cae8b38746cdf27e65f9e9bd5213e92a6777064e42e88e2ca2e0f66d493cd5be54f967dca4304e0c2b3e5ca5859fb067611076f57d9551c',0,1798144663862,1798749464000);
INSERT INTO "authorities" VALUES('01a2a9c6-2306-7000-ba43-49f2d63bdf43','-----BEGIN CERTIFICATE-----
MIIBuDCCAV2gAwIBAgIQbcrpDgZpAy7NMi6FvxufMzAKBggqhkjOPQQDAjA6MTgw
NgYDVQQDDC9OYXJ0aGV4IENBIDAxYTJhOWM2LTIzMDYtNzAwMC1iYTQzLTQ5ZjJk
NjNiZGY0MzAeFw0yNjEyMjQyMDMyNDRaFw0zNjEyMjEyMDM3NDRaMDoxODA2BgNV
BAMML05hcnRoZXggQ0EgMDFhMmE5YzYtMjMwNi03MDAwLWJhNDMtNDlmMmQ2M2Jk
ZjQzMFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAEYDJxJQK/jT8BjPhCyMv+C5BJ
Fy4povdL3W6MXSJ7kJ6An4ZSQuiajC9fbcT1+pG7DQUx59vRnASQR3aIGuqtzqNF
MEMwDgYDVR0PAQH/BAQDAgEGMB0GA1UdDgQWBBS1lgNszTlLUrlUWJby44MYvGkb
1zASBgNVHRMBAf8ECDAGAQH/AgEAMAoGCCqGSM49BAMCA0kAMEYCIQCl23T/Nj62
0W7+6iDmp1QXOlP8Un4jureuOWkaaz5xvgIhAKVuAUipofrL9+VQMFee+8oE0Ofv
88tITbgViobEaPUY
-----END CERTIFICATE-----
','ENC:v2:3eeabc5b245ee98634220ab887551f05ba76cd5c2b0d5eeca949766a3d67cb50e95ef4429263841187349b0d4329d05ecece4e065b2dab6d75a2b21e7ce28ff0f33d38c48dab7f29e4b1cbbc0dc03bb382c9e6e21c3bc68085f65085c3eedc66f1b407da479481cee382ed00251771a076de33dc76ff16f623122a7700834c7a00609b53a5000f862bdabb7843a0856314447aad56baee6007e7bec3ba1284b65145284f1bb9',1,1798144664326,2113504664000);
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
INSERT INTO "authorization_codes" VALUES('01a2a9c6-2abf-7000-902e-cdc275cce55b',X'6B725D394E49A3A1F68AEDA1ADB847066CA5716DE8271AF14B24878D07FF4DAE','01a2a9c6-2aab-7000-9bbb-64e4ffb7e6a3','01a2a9c6-2a7d-7000-b172-e0fa9fbbc9e1','userinfo','openid','https://client.test/callback','E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM',NULL,1798144726303);
CREATE TABLE certificates (
    serial       TEXT   PRIMARY KEY,     -- in lower-case hex
    fingerprint  BYTEA  NOT NULL UNIQUE, -- the SHA-256 of its DER
    authority_id TEXT   NOT NULL REFERENCES authorities ON DELETE CASCADE,
    service_id   TEXT   REFERENCES services ON DELETE SET NULL,
    created_at   BIGINT NOT NULL,
    revoked_at   BIGINT,
    expires_at   BIGINT NOT NULL
);
INSERT INTO "certificates" VALUES('6a9b96ab4c3808db1ddb2573df409677',X'840C7125083B124BDA2004A5B55956C2D5F5AB6ED2A39ABBD979831933427233','01a2a9c6-2136-7000-befd-5280a4e99e08','01a2a9c6-2129-7000-a5e9-bf1506fc34d8',1798144663865,NULL,1798749463000);
INSERT INTO "certificates" VALUES('793c3a9ecb6fd3fc23885edc487de8d2',X'A6221C60CD554AB69E361D3B260351835B0A9C2ED66EEA794AC017831F178F09','01a2a9c6-2136-7000-befd-5280a4e99e08',NULL,1798144664246,1798144664250,1798749464000);
CREATE TABLE change_head (
    seq BIGINT NOT NULL
, checksum BIGINT NOT NULL DEFAULT 0);
INSERT INTO "change_head" VALUES(27,75251327943);
CREATE TABLE changes (
    seq        BIGINT PRIMARY KEY,
    subjects   TEXT   NOT NULL,
    expires_at BIGINT NOT NULL
, nonce BIGINT NOT NULL DEFAULT 0);
INSERT INTO "changes" VALUES(1,'role:admin
role:operator
role:viewer',1798145263288,440914332);
INSERT INTO "changes" VALUES(2,'signing_keys',1798145263296,3846232900);
INSERT INTO "changes" VALUES(3,'user:01a2a9c6-1fa1-7000-8d20-09b1b4361820',1798145263485,4235859249);
INSERT INTO "changes" VALUES(4,'everything',1798145263501,725527980);
INSERT INTO "changes" VALUES(5,'role:ada',1798145263568,4071017994);
INSERT INTO "changes" VALUES(6,'user:01a2a9c6-202f-7000-bd48-668d4aa9b8fe',1798145263630,2787402961);
INSERT INTO "changes" VALUES(7,'group:01a2a9c6-2054-7000-a342-62bee953d168',1798145263640,3806208855);
INSERT INTO "changes" VALUES(8,'user:01a2a9c6-202f-7000-bd48-668d4aa9b8fe',1798145263645,3162875642);
INSERT INTO "changes" VALUES(9,'app:blog',1798145263650,3858833067);
INSERT INTO "changes" VALUES(10,'user:01a2a9c6-202f-7000-bd48-668d4aa9b8fe',1798145263661,953469969);
INSERT INTO "changes" VALUES(11,'project:lab',1798145263674,3508675578);
INSERT INTO "changes" VALUES(12,'signing_keys',1798145263731,2959133363);
INSERT INTO "changes" VALUES(13,'user:01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',1798145263769,3919042167);
INSERT INTO "changes" VALUES(14,'user:01a2a9c6-202f-7000-bd48-668d4aa9b8fe',1798145263777,1939538581);
INSERT INTO "changes" VALUES(15,'user:01a2a9c6-202f-7000-bd48-668d4aa9b8fe',1798145263789,4038705423);
INSERT INTO "changes" VALUES(16,'authorities',1798145263862,4127384462);
INSERT INTO "changes" VALUES(17,'user:01a2a9c6-2165-7000-82ea-cdf12d24407e',1798145263942,2131804600);
INSERT INTO "changes" VALUES(18,'user:01a2a9c6-21a9-7000-a5e4-4df88aec1c99',1798145264004,1195128811);
INSERT INTO "changes" VALUES(19,'user:01a2a9c6-21e3-7000-98f5-05c6d19fe7a2',1798145264064,3526365083);
INSERT INTO "changes" VALUES(20,'user:01a2a9c6-2220-7000-bf4b-66cfc47d9bed',1798145264129,1939738156);
INSERT INTO "changes" VALUES(21,'revocations
service:01a2a9c6-22aa-7000-8887-ed41a7102f34',1798145264250,4095987062);
INSERT INTO "changes" VALUES(22,'signing_keys',1798145264319,3082460086);
INSERT INTO "changes" VALUES(23,'authorities',1798145264326,1893831640);
INSERT INTO "changes" VALUES(24,'user:01a2a9c6-2326-7000-8dc5-de494007b7ac',1798145266129,1155575544);
INSERT INTO "changes" VALUES(25,'user:01a2a9c6-2326-7000-8dc5-de494007b7ac',1798145266219,756762741);
INSERT INTO "changes" VALUES(26,'client:01a2a9c6-2a7d-7000-b172-e0fa9fbbc9e1',1798145266236,3021466086);
INSERT INTO "changes" VALUES(27,'token:01a2a9c6-2a85-7000-8365-e8b125ab1d37',1798145266249,4071385611);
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
, admission TEXT, title TEXT, icon TEXT, url TEXT, unverified_email BIGINT NOT NULL DEFAULT 0, withdrawn BIGINT NOT NULL DEFAULT 0);
INSERT INTO "clients" VALUES('01a2a9c6-1efc-7000-a806-2db027942ad3','narthex-cli','built_in','The narthex command',NULL,'01a2a9c6-1efc-7001-bf3f-aa2e7cede39f','','','urn:ietf:params:oauth:grant-type:device_code',NULL,NULL,1,'RS256',0,0,NULL,1798144663288,NULL,NULL,NULL,NULL,NULL,0,0);
INSERT INTO "clients" VALUES('01a2a9c6-20b0-7000-9aae-c128afdb330c','tv','api','tv',X'48591F545A06494ED487C57C0AEC45291F5FF74DF4B1784FE26BDC38E514B140','01a2a9c6-20b0-7001-9c65-0453c7fe9369','https://client.test/callback','','authorization_code
refresh_token',NULL,NULL,1,'ES256',1,0,NULL,1798144663727,NULL,NULL,NULL,NULL,NULL,0,0);
INSERT INTO "clients" VALUES('01a2a9c6-2a7d-7000-b172-e0fa9fbbc9e1','kiosk','api','kiosk',X'48591F545A06494ED487C57C0AEC45291F5FF74DF4B1784FE26BDC38E514B140','01a2a9c6-2a7d-7001-adb2-94c771c46cfe','https://client.test/callback','','authorization_code
client_credentials
urn:ietf:params:oauth:grant-type:device_code',NULL,NULL,1,'ES256',0,0,NULL,1798144666236,NULL,NULL,NULL,NULL,NULL,0,0);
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
INSERT INTO "consents" VALUES('01a2a9c6-20c4-7000-b212-ef8cb574d8f0','01a2a9c6-202f-7000-bd48-668d4aa9b8fe','01a2a9c6-20b0-7000-9aae-c128afdb330c','app:wiki','client.test','wiki:read',1798144663747);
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
INSERT INTO "device_codes" VALUES(X'72A2F36C6A67210AF7EEBA13DDFD12FF126A0223E94BB52583A3BC9D47D5D48A',X'A8ED8BDBB5FF5DAA91FB669908EFFD025C83F3E5475B92349D08CF71E5D797F4','01a2a9c6-2a7d-7000-b172-e0fa9fbbc9e1','01a2a9c6-233b-7000-9814-5b95365f8d6e',0,'app:wiki','wiki:read','127.0.0.1','127.0.0.0',1798145266252,1798145866252);
INSERT INTO "device_codes" VALUES(X'8B8DEBBEF433DC7B5AD5085997E19AC7D02D5810BAB0A8B7D222619B45183507',X'3BAFAB85DAF74069CD1B2745985B66FD1F97EBABE49B25410F7A614E7941D5A0','01a2a9c6-2a7d-7000-b172-e0fa9fbbc9e1',NULL,0,'app:wiki','wiki:read','127.0.0.1','127.0.0.0',1798145266255,1798145866255);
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
INSERT INTO "enrollment_tokens" VALUES('01a2a9c6-2106-7000-8b50-224619010c21','default','test','$argon2id$v=19$m=19456,t=2,p=1$+dHlwgr2vdssBbO/pI5hQg$/XUpmcL98xkr6FLvEip/mduAKd2pbVBJhto/sa2qPXY',NULL,0,1,NULL,1798144663827,NULL,'01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,NULL,NULL,'all:write',NULL);
INSERT INTO "enrollment_tokens" VALUES('01a2a9c6-2286-7000-9b74-f8ee65add679','default','test','$argon2id$v=19$m=19456,t=2,p=1$yme8OgJ4W3qI+eGU7zp9eQ$opHgJeJa+UylgcX/tnO6+jP7kiZdxCm5SFKam6uQZ8w',NULL,0,1,NULL,1798144664211,NULL,'01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,NULL,NULL,'all:write',NULL);
INSERT INTO "enrollment_tokens" VALUES('01a2a9c6-22c0-7000-86fa-2002bb590645','default','test','$argon2id$v=19$m=19456,t=2,p=1$+R57kgOWTlSy2vU/3dn0RA$KfsXBsDYsJ3RxrCBcHBKVe1GfyL4Hil/cHfQoM2aYac',NULL,0,0,NULL,1798144664272,NULL,'01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,NULL,NULL,'all:write',NULL);
CREATE TABLE facts (
    name  TEXT PRIMARY KEY,
    value TEXT NOT NULL
);
INSERT INTO "facts" VALUES('master_key_proof','ENC:v2:4234560e1e5f35ee66c152b7b173ae60e24e41f4a2d5006456be6b4a5f02781df17ad4');
INSERT INTO "facts" VALUES('deployment_id','01a2a9c6-1ef2-7001-9004-796a9e8e0806');
INSERT INTO "facts" VALUES('audit_retention','{"declared":{"secs":31536000,"nanos":0},"declared_at":"2026-12-24T20:37:43.288Z","former":{"secs":31536000,"nanos":0}}');
INSERT INTO "facts" VALUES('admin_seen','2026-12-24T20:37:43.425Z');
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
INSERT INTO "grants" VALUES('01a2a9c6-1f69-7000-9483-c59dfa775627','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,NULL,NULL,NULL,NULL,'admin','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a2a9c6-2030-7000-927c-015dc9b76aeb','01a2a9c6-202f-7000-bd48-668d4aa9b8fe',NULL,NULL,NULL,NULL,NULL,'ada','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a2a9c6-2059-7000-8202-7c12821adaa4',NULL,'01a2a9c6-2054-7000-a342-62bee953d168',NULL,NULL,NULL,NULL,'viewer','tag','default','gpu',NULL);
INSERT INTO "grants" VALUES('01a2a9c6-2115-7000-b56c-34f46f89e91a',NULL,NULL,NULL,NULL,NULL,'01a2a9c6-2106-7000-8b50-224619010c21','viewer','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a2a9c6-212a-7000-adea-5f4d7cd30fe0',NULL,NULL,NULL,'01a2a9c6-2129-7000-a5e9-bf1506fc34d8',NULL,NULL,'viewer','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a2a9c6-2167-7000-b57e-4f29bc779fcc','01a2a9c6-2165-7000-82ea-cdf12d24407e',NULL,NULL,NULL,NULL,NULL,'operator','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a2a9c6-21aa-7000-ad72-1ac24914b2a5','01a2a9c6-21a9-7000-a5e4-4df88aec1c99',NULL,NULL,NULL,NULL,NULL,'operator','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a2a9c6-21e5-7000-9a90-dafdd3ad6554','01a2a9c6-21e3-7000-98f5-05c6d19fe7a2',NULL,NULL,NULL,NULL,NULL,'operator','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a2a9c6-2221-7000-9f2c-3070c5f82050','01a2a9c6-2220-7000-bf4b-66cfc47d9bed',NULL,NULL,NULL,NULL,NULL,'operator','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a2a9c6-2295-7000-81d9-8d366ef09110',NULL,NULL,NULL,NULL,NULL,'01a2a9c6-2286-7000-9b74-f8ee65add679','viewer','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a2a9c6-22d1-7000-828f-813bbca6019b',NULL,NULL,NULL,NULL,NULL,'01a2a9c6-22c0-7000-86fa-2002bb590645','operator','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a2a9c6-22d2-7000-84a7-0e3321bbcd52',NULL,NULL,NULL,NULL,NULL,'01a2a9c6-22c0-7000-86fa-2002bb590645','viewer','project','lab','lab',NULL);
INSERT INTO "grants" VALUES('01a2a9c6-22d9-7000-96ea-13679972f56b',NULL,NULL,NULL,NULL,'01a2a9c6-22d7-7000-aab0-b66a762d449e',NULL,'operator','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a2a9c6-22d9-7001-b69b-615ac8e59522',NULL,NULL,NULL,NULL,'01a2a9c6-22d7-7000-aab0-b66a762d449e',NULL,'viewer','project','lab','lab',NULL);
INSERT INTO "grants" VALUES('01a2a9c6-2327-7000-93d6-720ef772d051','01a2a9c6-2326-7000-8dc5-de494007b7ac',NULL,NULL,NULL,NULL,NULL,'viewer','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a2a9c6-2a7e-7000-a01a-0180b776c003',NULL,NULL,'01a2a9c6-2a7d-7000-b172-e0fa9fbbc9e1',NULL,NULL,NULL,'viewer','global',NULL,NULL,NULL);
CREATE TABLE handovers (
    secret_hash BYTEA  PRIMARY KEY,
    value       TEXT   NOT NULL,
    expires_at  BIGINT NOT NULL
);
INSERT INTO "handovers" VALUES(X'B7016F92D050053798CC374618EFBF58E541D69ADD9DA1774E53594CD0DA2FAF','{"unlinked":{"realm":"sso","user":"01a2a9c6-297f-7000-a774-e93d8a661935","proved":{"asserted":{"subject":"sam","username":null,"email":"sam@sso.example","email_verified":true,"given_name":null,"family_name":null,"org_id":null,"groups":[]},"once":{"digest":[153,21,19,67,196,39,131,235,0,78,226,222,98,166,19,221,232,245,47,73,205,155,245,86,51,55,252,106,134,125,76,133],"expires_at":"2026-12-24T20:52:45.988Z"},"until":null,"auth_time":null,"two_factor":false}},"browser":"d1-fi_tHf_vQgMLEa0F6kZWKe1vAn-L6DuzKRCOxXs0","return_to":null,"made_at":"2026-12-24T20:37:46.086Z"}',1798145266086);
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
INSERT INTO "identities" VALUES('old','1','01a2a9c6-1fa1-7000-8d20-09b1b4361820',0,1798144663501,1798144663485,1798144663485,1);
INSERT INTO "identities" VALUES('corp','7','01a2a9c6-202f-7000-bd48-668d4aa9b8fe',0,NULL,1798144663661,1798144663661,0);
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
INSERT INTO "invites" VALUES('01a2a9c6-213d-7000-bb6d-a1f43051bbdd',X'EABF397A1CC32F293B016C72F52A380DA6E87118A7D627A1AD64897FEAC7245A','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,NULL,NULL,1798144663869,1798749463869,'all:write',NULL);
INSERT INTO "invites" VALUES('01a2a9c6-22d7-7000-aab0-b66a762d449e',X'0B6F0CCD1D20919D6EDF5CD0950D5F505097F958462A3225712218855296B2A3','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,NULL,NULL,1798144664279,1798749464279,'all:write',NULL);
CREATE TABLE members (
    group_id TEXT NOT NULL REFERENCES user_groups ON DELETE CASCADE,
    user_id  TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
    realm    TEXT, -- set if a realm's `group_map` made it
    PRIMARY KEY (group_id, user_id)
);
INSERT INTO "members" VALUES('01a2a9c6-2054-7000-a342-62bee953d168','01a2a9c6-202f-7000-bd48-668d4aa9b8fe',NULL);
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
INSERT INTO "passkeys" VALUES('01a2a9c6-20e1-7000-be9d-bfd88c02687d','01a2a9c6-202f-7000-bd48-668d4aa9b8fe','Laptop',X'86E5D0AE348AFBB0BB47F89983F1DBA06A27921200820B365158B96AA5C19F7C','{"cred_id":"3BQ26wn3gVDse7H4hQ5oFw","cred":{"type_":"ES256","key":{"EC_EC2":{"curve":"SECP256R1","x":"3BQ26wn3gVDse7H4hQ5oFwl7oyTHJEgbPdz325LnmYc","y":"ZPXCmkmA1c0xBkywkntU91a1D5ArZ2xvWquksIHAkCY"}}},"counter":0,"transports":null,"user_verified":true,"backup_eligible":true,"backup_state":true,"registration_policy":"required","extensions":{"cred_protect":"Ignored","hmac_create_secret":"NotRequested","appid":"NotRequested","cred_props":"Ignored"},"attestation":{"data":"None","metadata":"None"},"attestation_format":"none"}',0,1,1798144663777,NULL);
INSERT INTO "passkeys" VALUES('01a2a9c6-2a6b-7000-b6d5-b4fe60168aa5','01a2a9c6-2326-7000-8dc5-de494007b7ac','Laptop',X'99257EF896E9D9E9B71422FCDA61F7FA20E038538FD3280FAA10590DAEF78D2B','{"cred_id":"aqQImqDQ6qAiHaMtqI60sA","cred":{"type_":"ES256","key":{"EC_EC2":{"curve":"SECP256R1","x":"aqQImqDQ6qAiHaMtqI60sKJe7FQ6iCf61z6x-o67E1A","y":"aSYGG7bMY8N72OkbF6RzGIOoj2LxqnW30jgFG-Md-GU"}}},"counter":0,"transports":null,"user_verified":true,"backup_eligible":false,"backup_state":false,"registration_policy":"required","extensions":{"cred_protect":"Ignored","hmac_create_secret":"NotRequested","appid":"NotRequested","cred_props":"Ignored"},"attestation":{"data":"None","metadata":"None"},"attestation_format":"none"}',0,0,1798144666219,1798144666228);
CREATE TABLE projects (
    id          TEXT   PRIMARY KEY,
    slug        TEXT   NOT NULL UNIQUE,
    description TEXT,
    open        BIGINT NOT NULL,
    created_at  BIGINT NOT NULL
);
INSERT INTO "projects" VALUES('01a2a9c6-1ef2-7000-ad45-3ad997392960','default',NULL,0,1798144663282);
INSERT INTO "projects" VALUES('01a2a9c6-207a-7000-bfb2-5984b7c057d3','lab',NULL,0,1798144663674);
CREATE TABLE realms (
    id       TEXT PRIMARY KEY,
    settings TEXT -- JSON, sealed with the master key
);
INSERT INTO "realms" VALUES('corp','ENC:v2:422c3686f3d85ee94b6320866a412c619794f822c5349732add376f795328fb598de57d9369a784ef5287ec09c793fa6073942ad4bcf712b5f25f141c0ea55baebd21d105f9caf6b7dd5ff12949bd379ddd4029079301f29cf6e58507eda785c0a620edabd5423440665bc1d84e84bf831a066');
INSERT INTO "realms" VALUES('sso','ENC:v2:e8f719935ae3680cd4eb3b6f73ecab7922836220a21279813f50c4bb2b0c14e6500e85182a57fc89490015afb98e2e11394a9d089d128902da896ddd51e568e9c8a60863df4b73267229428cfee94460cc919808d3f317fd08a041040eb8a6dcd2aa7d8cbd5de62e79b43080a42729e865b31647cdc860bc7646f7d059af15a1374ad0ea978d39d5c77c96cb1f5f8c7582');
CREATE TABLE recovery_codes (
    user_id   TEXT  NOT NULL REFERENCES users ON DELETE CASCADE,
    code_hash BYTEA NOT NULL,
    PRIMARY KEY (user_id, code_hash)
);
INSERT INTO "recovery_codes" VALUES('01a2a9c6-202f-7000-bd48-668d4aa9b8fe',X'551967F2ABC6A103482FE743AF38722AA2A8BAC5CF11EAA45413C8FCEEBF943F');
INSERT INTO "recovery_codes" VALUES('01a2a9c6-202f-7000-bd48-668d4aa9b8fe',X'F4A6F584D50D9E5B104656797E649149ACE85B57FD94C7B74D400CAD66CAA76B');
INSERT INTO "recovery_codes" VALUES('01a2a9c6-202f-7000-bd48-668d4aa9b8fe',X'E8D4A6377E2D993F9D4EA721F3579E392F65DFE4C673F93EB9277A4278865324');
INSERT INTO "recovery_codes" VALUES('01a2a9c6-202f-7000-bd48-668d4aa9b8fe',X'566DCC05039455F2005C9A8A0B79A277941B5FBE977D2E27A7612865E18C1F3C');
INSERT INTO "recovery_codes" VALUES('01a2a9c6-202f-7000-bd48-668d4aa9b8fe',X'72F617493B0335E945A663CC6EBA825C22B15636D03D30A761493E5504F1222C');
INSERT INTO "recovery_codes" VALUES('01a2a9c6-202f-7000-bd48-668d4aa9b8fe',X'93DF557F69A102412A034A8D4D488F917D600614FB4A58208CE170EE456D966F');
INSERT INTO "recovery_codes" VALUES('01a2a9c6-202f-7000-bd48-668d4aa9b8fe',X'EEBBD07012BF5FD1D9A13A5575096DC9A39CD918482D3281526EFD173D3D0C81');
INSERT INTO "recovery_codes" VALUES('01a2a9c6-202f-7000-bd48-668d4aa9b8fe',X'34DFBE3BDADE9008F91704B864F216D158C651F7F05B93CD2235AA5971686897');
INSERT INTO "recovery_codes" VALUES('01a2a9c6-202f-7000-bd48-668d4aa9b8fe',X'9AFAE552225A49D9B740A20B17279EFD24232D8305CC43EA9C1B34F9F095C7FE');
INSERT INTO "recovery_codes" VALUES('01a2a9c6-202f-7000-bd48-668d4aa9b8fe',X'928D4EE7EDF8C48C5D68FB9BD6E5DB4B1783FB59E416139AE8A8670282CDB434');
CREATE TABLE revoked_tokens (
    jti        TEXT   PRIMARY KEY,
    expires_at BIGINT NOT NULL
);
INSERT INTO "revoked_tokens" VALUES('01a2a9c6-2a85-7000-8365-e8b125ab1d37',1798146466000);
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
INSERT INTO "services" VALUES('01a2a9c6-2129-7000-a5e9-bf1506fc34d8','default','worker-1','worker-1','','approved',30,X'7FB12F21BEA04DBE69D812C71BFBA1ABCD7D6100A4DD4E54E4581FFC2F2E6BFD','127.0.0.1','127.0.0.0',1798144663847,NULL,1798749463000,NULL);
INSERT INTO "services" VALUES('01a2a9c6-22e4-7001-900e-e33d289aeb76','default','worker-1','worker-1','','pending',30,X'1A3D699F8D5A947B0355CDFF90BDE47465C46D22B21FB427FB65B1AC4473B3DF','127.0.0.1','127.0.0.0',1798144664291,NULL,NULL,1800736664291);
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
INSERT INTO "sessions" VALUES('01a2a9c6-1f7d-7000-8f3a-4c1780c6d11c','refreshing','01a2a9c6-1f66-7000-b001-3a3d19d3d4fa',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798144663420,'all:write','',X'2AF754986955F4E97944E62D291EEC072FB1402DF51468FADE184E346012EA68',X'809606687E5C43CE7BB125A0AAE4ECC3A978BC4D713633AAAF30A8342A928D8E',NULL,NULL,NULL,'127.0.0.1',NULL,1798144663420,1798144664331,1798749463420,NULL,1798144663420,NULL,0);
INSERT INTO "sessions" VALUES('01a2a9c6-1fb6-7000-9b58-13734395caa6','refreshing','01a2a9c6-1fa1-7000-8d20-09b1b4361820',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798144663478,'all:write','',X'9A77162B1A39973811BAD3D51DDC942D10ED5BCC3B172BE265B8FAAF6E28D9BE',X'8467118F45B428C3EA5C157E44ADDEE20221635A32BFDB69C8A21AF05B9B108B',NULL,NULL,NULL,'127.0.0.1',NULL,1798144663478,1798144663478,1798749463478,NULL,1798144663478,NULL,0);
INSERT INTO "sessions" VALUES('01a2a9c6-2049-7000-a661-834967d1166c','refreshing','01a2a9c6-202f-7000-bd48-668d4aa9b8fe',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd
pop
mfa',1798144663624,'all:write','',X'50747B557B5681F52A1B62F89FAEAA90A58433FC845E4F5983D44B2DCE66B458',X'F834AF6AF9B329902C904D63DC7FE9539875A55E919547BE099EA599F8FC5D6B',X'BC1DAFA171EF33E4715F044584F1E0E10FF029FF89CB9576C23F0C6EA5D75FE2',1798144663806,NULL,'127.0.0.1',NULL,1798144663624,1798144663806,1798749463805,NULL,1798144663624,NULL,0);
INSERT INTO "sessions" VALUES('01a2a9c6-20aa-7000-abe6-434c9fc88138','page','01a2a9c6-202f-7000-bd48-668d4aa9b8fe',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798144663721,'all:write','',X'49D4EC709F565F169E62CAE68B3CD8E15BF485D52985D816863E985F1BFB1E86',NULL,NULL,NULL,NULL,'127.0.0.1',NULL,1798144663721,1798144663735,1798749463721,NULL,1798144663721,NULL,0);
INSERT INTO "sessions" VALUES('01a2a9c6-20be-7000-b96c-60022ff28871','refreshing','01a2a9c6-202f-7000-bd48-668d4aa9b8fe',NULL,NULL,NULL,NULL,NULL,'01a2a9c6-20b0-7000-9aae-c128afdb330c','userinfo','openid offline_access',X'3856EC2BCBF83A3F705A148A7E5760E8FFBC43864E7E376E3AD9582F95920FE2','password','local','pwd',1798144663721,'','',X'8B05B91275E92F2372AFDCC45C45A32DF12F909C1624878140514D17C5AA0CF0',X'28205F13CE993E55DA75F4B796A9A77325002F7CA09743447FB24116FF52DC33',NULL,NULL,NULL,'127.0.0.1',NULL,1798144663741,1798144663741,1798749463741,NULL,1798144663721,NULL,0);
INSERT INTO "sessions" VALUES('01a2a9c6-20c9-7000-9d05-a07d70c68da3','refreshing','01a2a9c6-202f-7000-bd48-668d4aa9b8fe',NULL,NULL,NULL,'01a2a9c6-20aa-7000-abe6-434c9fc88138',NULL,'01a2a9c6-20b0-7000-9aae-c128afdb330c','app:wiki','wiki:read',X'D698D63B1E0D194BF2AFD87DE27730988BECC458956E709B96E02ACB0AB0EA72','password','local','pwd',1798144663721,'wiki:read','',X'8BA484BFF0EF42259862C0BACB5B092E4D69300BB312B4ED3F38AA7EA52D578A',X'CB55CBD85052C8258CB42116ECC2FAAEAA9E193E66F3687A9C36B7DFA6C9DC72',NULL,NULL,NULL,'127.0.0.1',NULL,1798144663751,1798144663751,1798749463721,1798749463721,1798144663721,NULL,0);
INSERT INTO "sessions" VALUES('01a2a9c6-2180-7000-84db-a7e90be68143','refreshing','01a2a9c6-2165-7000-82ea-cdf12d24407e',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798144663935,'all:write','',X'F11679C09FE74F29F9951B35522811978132EDB54197689D0048B75F878A3400',X'34629358008572AB7757C5856D169811B9358B35AC3E238189F3E9484D372454',NULL,NULL,NULL,'127.0.0.1',NULL,1798144663935,1798144663941,1798749463935,NULL,1798144663935,NULL,0);
INSERT INTO "sessions" VALUES('01a2a9c6-21be-7000-a5a3-7b5c890df1a2','refreshing','01a2a9c6-21a9-7000-a5e4-4df88aec1c99',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798144663997,'all:write','',X'55EDB58BA2F06538A258935005E47F616BC66EE8940235159F94E5F562F8DAE3',X'10660A7B5DBAB580A8C1963C189DF50AFA1599207BADEBB7811F794A6B569A5E',NULL,NULL,NULL,'127.0.0.1',NULL,1798144663997,1798144663997,1798749463997,NULL,1798144663997,NULL,0);
INSERT INTO "sessions" VALUES('01a2a9c6-21f9-7000-9c36-ff19922ba018','refreshing','01a2a9c6-21e3-7000-98f5-05c6d19fe7a2',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798144664056,'all:write','',X'85CA7CD2F032E6531C0B8660A3343626ADDA53EA3AA967342BD6EF6372358271',X'2707DB9382CCEF58A02A163FB7829B0831C7B880AFD020A38B7CE5FD41A47993',NULL,NULL,NULL,'127.0.0.1',NULL,1798144664056,1798144664063,1798749464056,NULL,1798144664056,NULL,0);
INSERT INTO "sessions" VALUES('01a2a9c6-223b-7000-836d-df7453167b99','refreshing','01a2a9c6-2220-7000-bf4b-66cfc47d9bed',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798144664122,'all:write','',X'6542C3FE05F725F300EBCC3E55E9A4C3175692E95ADBBCAA5A2B42416FE047CE',X'D9DD8DC767B4859CA34654F657B038F0EF2B7D7A562747F06BD6A77833E6AFB5',NULL,NULL,NULL,'127.0.0.1',NULL,1798144664122,1798144664122,1798749464122,NULL,1798144664122,NULL,0);
INSERT INTO "sessions" VALUES('01a2a9c6-2259-7000-85bd-b50cb307183e','refreshing','01a2a9c6-21a9-7000-a5e4-4df88aec1c99',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798144664152,'all:write','',X'F19F4B1A71ADD60938AA7A6A87CE741133CD848D081005D07381CB5CBBDF3E02',X'D45792B1DA30DBB988A026F48B5BDA7C020224667CE2B047653E10956B2A8468',X'25E291B89103765B2DBC156E2EB19C33A0C9B2669E9B0F4BDB5CFD9832AD1736',1798144664296,NULL,'127.0.0.1',NULL,1798144664152,1798144664296,1798749464296,NULL,1798144664152,NULL,0);
INSERT INTO "sessions" VALUES('01a2a9c6-227a-7000-bc42-fa6f0f7812be','page','01a2a9c6-21e3-7000-98f5-05c6d19fe7a2',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798144664185,'all:write','',X'C65C82017B864CCC77E99503E98E1325BBE6C8D415067B4ECD1FCA485AF41281',NULL,NULL,NULL,NULL,'127.0.0.1',NULL,1798144664185,1798144664193,1798749464185,NULL,1798144664185,NULL,0);
INSERT INTO "sessions" VALUES('01a2a9c6-2282-7000-bc66-d3611ea9329b','refreshing','01a2a9c6-21e3-7000-98f5-05c6d19fe7a2',NULL,NULL,NULL,'01a2a9c6-227a-7000-bc42-fa6f0f7812be',NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798144664185,'all:write','',X'83C0BF56695548135E4684F18D41454B07E22D75B51EEFD235112AEDFF529766',X'84AFC16BC1BADCF834BD3961204897466758EEE99025F67B63B63A60C19BB0F9',NULL,NULL,NULL,'127.0.0.1',NULL,1798144664194,1798144664194,1798749464185,1798749464185,1798144664185,NULL,0);
INSERT INTO "sessions" VALUES('01a2a9c6-22e0-7000-b384-95cc69b8f809','refreshing','01a2a9c6-21a9-7000-a5e4-4df88aec1c99',NULL,NULL,NULL,NULL,'01a2a9c6-225e-7000-94ff-01f50aae6c46',NULL,NULL,NULL,NULL,'password','local','pwd',1798144664152,'wiki:read','batch',X'B0D0988D000DA324B3DDC07547D2D41BC53DB2422E52D5D5C23A1E457CEE390F',X'91D7DE111DA9CD7B6FC6EC19F244EBD609A915C0519C0FD9C94F19E950753359',NULL,NULL,NULL,'127.0.0.1',NULL,1798144664287,1798144664287,1798148264287,1798148264287,1798144664152,'01a2a9c6-2263-7000-a53f-26056c724577',0);
INSERT INTO "sessions" VALUES('01a2a9c6-22fc-7000-9c1b-134e3470c8b4','opaque','01a2a9c6-21a9-7000-a5e4-4df88aec1c99',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798144664315,'all:write','',X'F0160F009F6C85031F3AD5B381832C8274790BF1F761EBBA8316E5C90DDFBC67',NULL,NULL,NULL,NULL,'127.0.0.1',NULL,1798144664315,1798144664315,1798187864315,NULL,1798144664315,NULL,0);
INSERT INTO "sessions" VALUES('01a2a9c6-233b-7000-9814-5b95365f8d6e','refreshing','01a2a9c6-2326-7000-8dc5-de494007b7ac',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd
pop
mfa',1798144664378,'all:write','',X'6DEDC18F1A6D73EEA5EFD64EAFF7A01ECE9D600CF32E80299CAC59722A268BD8',X'3A698C33996AC2336A880DA903CDA411FD14A65CEAE426C6084998446590E153',NULL,NULL,NULL,'127.0.0.1',NULL,1798144664378,1798144664378,1798749464378,NULL,1798144664378,NULL,0);
INSERT INTO "sessions" VALUES('01a2a9c6-2371-7000-a2f3-545fbe80e203','refreshing','01a2a9c6-235c-7000-be76-0d907c1b0004',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798144664432,'all:write','',X'76E363FFBA612CA2A3513ECEDE46F44629BAFBF3A0C9D4567E70B4CDAD48081B',X'27DF393E955B3C025E1BEB67DF7BB388EC27D0F1616D0FB6D96AD5A8B2B2E64B',NULL,NULL,NULL,'127.0.0.1',NULL,1798144664432,1798144664432,1798749464432,NULL,1798144664432,NULL,0);
INSERT INTO "sessions" VALUES('01a2a9c6-23a9-7000-9d17-2ce4a592df33','refreshing','01a2a9c6-238f-7000-b6c8-c70507a35c55',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798144664488,'all:write','',X'3E83F701ACDB5438652DE443C7BB941F6CF2CB4343A5B25F600B3FB63D1C4858',X'0C6584E4ACCF91E60A3F3CC1ED432E8C03C42ACB83FBF8C5C7683012104ECC58',NULL,NULL,NULL,'127.0.0.1',NULL,1798144664488,1798144664488,1798749464488,NULL,1798144664488,NULL,0);
INSERT INTO "sessions" VALUES('01a2a9c6-23bd-7000-857a-62ea7d7da80f','refreshing','01a2a9c6-238f-7000-b6c8-c70507a35c55',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798144664508,'all:write','',X'0A38B19C9AA28F56CA9516094C1EAAE3E497E7750FDC6705B2E609E51417FBF8',X'096DFE8E49D3D0EEE0C278638FD8A05FE662797E94F4D75E0D8D357FC5113DBB',NULL,NULL,NULL,'192.0.2.1',NULL,1798144664508,1798144664508,1798749464508,NULL,1798144664508,NULL,0);
INSERT INTO "sessions" VALUES('01a2a9c6-23ec-7000-8bd6-6e4a0ef40464','refreshing','01a2a9c6-23d9-7000-ac44-0985cf63b2fb',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798144664555,'all:write','',X'A3F369543DAB0F89237FC7641BAB577244C6C416B315AC1DF7887BB540FE7F50',X'1AA000BC3C5407CB2E4D41FE6DFA7AF3FB67C9C7EE13679734156EC63049F07D',NULL,NULL,NULL,'127.0.0.1',NULL,1798144664555,1798144664555,1798749464555,NULL,1798144664555,NULL,0);
INSERT INTO "sessions" VALUES('01a2a9c6-23ff-7000-826c-f1ee1176d991','refreshing','01a2a9c6-23d9-7000-ac44-0985cf63b2fb',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798144664574,'all:write','',X'8A2E871053893ADA406430460806324B2A3A884DBCDBCEEC661F2419BBF38577',X'B5846C1BAF4B7747ED729EF214D0FE0A12F13637C32B5C807BC092E85904F86B',NULL,NULL,NULL,'192.0.2.1',NULL,1798144664574,1798144664574,1798749464574,NULL,1798144664574,NULL,0);
INSERT INTO "sessions" VALUES('01a2a9c6-29fe-7000-81d6-11d96291fa9c','page','01a2a9c6-297f-7000-a774-e93d8a661935',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798144666109,'all:write','',X'9FB4844B9BD923B2591B330905E76ED905291941D754FA03CE7C130FE828EC55',NULL,NULL,NULL,NULL,'127.0.0.1',NULL,1798144666109,1798144666109,1798749466109,NULL,1798144666109,NULL,0);
INSERT INTO "sessions" VALUES('01a2a9c6-2a78-7000-92f6-0f8eaac40d0f','refreshing','01a2a9c6-2326-7000-8dc5-de494007b7ac',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'passkey','local','pop
mfa',1798144666228,'all:write','',X'937AC7AD4C2FE7C0C96454483EA53E38676402D6D01A3E9985CA649268EA7638',X'BF9D1ECDA4BAD029A24C5C3D8B54978983861F44571C60007E1ED6BF1A27715E',NULL,NULL,NULL,'127.0.0.1',NULL,1798144666228,1798144666228,1798749466228,NULL,1798144666228,NULL,0);
INSERT INTO "sessions" VALUES('01a2a9c6-2aab-7000-9bbb-64e4ffb7e6a3','page','01a2a9c6-2326-7000-8dc5-de494007b7ac',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798144666282,'all:write','',X'C44DB5A6F68F191BAA02404AA4CAC92C293829EC8237FFCD4A9DA85F2CF4E9C1',NULL,NULL,NULL,NULL,'127.0.0.1',NULL,1798144666282,1798144666282,1798749466282,NULL,1798144666282,NULL,0);
INSERT INTO "sessions" VALUES('01a2a9c6-2ac5-7000-a935-4aa60714ba98','one_time','01a2a9c6-2326-7000-8dc5-de494007b7ac',NULL,NULL,NULL,'01a2a9c6-233b-7000-9814-5b95365f8d6e',NULL,NULL,NULL,NULL,NULL,'password','local','pwd
pop
mfa',1798144664378,'wiki:read','',NULL,NULL,NULL,NULL,NULL,'127.0.0.1',NULL,1798144666309,1798144666309,1798144696309,1798145564000,1798144664378,NULL,0);
CREATE TABLE signing_keys (
    id          TEXT   PRIMARY KEY,
    purpose     TEXT   NOT NULL, -- access tokens or ID tokens
    algorithm   TEXT   NOT NULL,
    private_key TEXT   NOT NULL, -- sealed with the master key
    access_ttl  BIGINT NOT NULL, -- the longest that any node has used with this key
    created_at  BIGINT NOT NULL,
    expires_at  BIGINT           -- null for a key that signs
, published_until BIGINT);
INSERT INTO "signing_keys" VALUES('01a2a9c6-1f00-7000-a83a-18b90b3000cd','access','ES256','ENC:v2:1429d742c71cb0eb843f2f092fbe3e0ba5f80d40f4e9ad07ce7755b01082842a0eacbe4542835be2b348987448762f08d81c2763c15e7d45709ebf815fce820514646bfb2c13ca1ff1a75d3f792d09e7643052443f20a0e2552c235bfe039a2bb4d0df3b259afe96dd0ba7c03835886098412075a15c7173f1453b1bc35e24ae1327f3dbfc5bd629722e96f10820c7c30c4d576cf336566d7505e345225519495475201dba5e',900000,1798144663296,1798145569319,NULL);
INSERT INTO "signing_keys" VALUES('01a2a9c6-20b3-7000-ae8b-aa4163bb06ee','id_token','ES256','ENC:v2:9a0045d45e0dcdb94bf349b7fb9273e42533118b03335988995de9c1594a31a8d2819971c7a37bff5cd4d4578a33fdd6b117896b2317c5aa4e24a9faddc61dbf7a9f78619d142b4abb71fc5aedfb7db799ddc0bb2b9b68bd6f4089f8590e97a8d21602717d9bdc55cac64dbb11b31f0f542379251cf78c7e14b705db138751338ca800cae44fb96eb9c988b36ff1c5278d865f4a07d6493c51d1d204c154c8e223dcd39e9f7a',900000,1798144663731,1829681569319,1798145569319);
INSERT INTO "signing_keys" VALUES('01a2a9c6-22ff-7000-956a-cb431069bf2a','id_token','ES256','ENC:v2:1fce10cc10ce0e5574b50db41e96156c557cfbd9754c05f97b2268b12d0f84b4fef433bffbd0b9a16d2c1c3a5cbb1339a27b1612990a82b0a02b36913d6e6b849b40c3a3ef39ce8a6e8c6e3bd73cf0a92b162851cbaad43c389a4047803e43bcd727a075e4cebbec94201d3fe7fb9eaad5003ba89e824adf5021b92ec98286caf8c8893219b036e37bc41f73688a8befc0bac924212daec9bc929ba14a8bdca7ac66ae6cfeb4',900000,1798144664319,NULL,NULL);
INSERT INTO "signing_keys" VALUES('01a2a9c6-2300-7000-9b19-5df264d64f94','access','ES256','ENC:v2:afa7845f32d3bced02009fad77d8e50348b5cb931563dac1d692c77ffd0574b202bf29431fa508cbeecf1a3f70ea0f0bff3414d2d4de9555db863d056cc5b1e8aa202f79c89e72ced7a2371bd7edcecbc95a9bb4b0182ddc55acafee92d2031730daade5f0f321ac56748fd3b73f77904fa4499fd95083ebe57a7ce5a825245ebc0d1b4479f6c7ed2f4dd7148e5d8ac2dc4ade94f74420bd91bbe8ce0c2bf13efdeda1dc7eda',900000,1798144664319,NULL,NULL);
CREATE TABLE spent_evidence (
    digest     BYTEA  PRIMARY KEY,
    expires_at BIGINT NOT NULL
);
INSERT INTO "spent_evidence" VALUES(X'4320E3AC4B3A7BE13303D6058EEDE93EDE0FDF1AA3F74761584F23C86079D4EE',1798146463775);
INSERT INTO "spent_evidence" VALUES(X'99151343C42783EB004EE2DE62A613DDE8F52F49CD9BF5563337FC6A867D4C85',1798146465988);
INSERT INTO "spent_evidence" VALUES(X'31C4B8C0800470E0E81EEFA09867B25344CA0E58B18FF0891859D1DBF88BC8DA',1798146466216);
INSERT INTO "spent_evidence" VALUES(X'52B626C3F61E62AACE79B8CF0D4DA170033D42FBB3E99F8979DBA4F271D6F9D7',1798146466224);
CREATE TABLE throttle_failures (
    id         TEXT   PRIMARY KEY,
    counter    TEXT   NOT NULL,
    expires_at BIGINT NOT NULL
);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-22e4-7000-8dbb-5e3a387ea862','waiting services 127.0.0.1',1798144964291);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2412-7000-b5c6-5c4da4331eba','198.51.100.1',1798144964593);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2412-7002-a1fb-f065fe9aa53f','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.1',1798144964593);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2424-7000-a3fa-eed72192a4c5','198.51.100.1',1798144964611);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2424-7002-a413-4e00f0806d7c','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.1',1798144964611);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2436-7000-8b1b-aba6afc92226','198.51.100.2',1798144964629);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2436-7002-8d29-06f9fb77a0da','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.2',1798144964629);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2448-7000-8a61-6cd293f51ce3','198.51.100.2',1798144964647);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2448-7002-b02d-ccdc2c9bf4c7','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.2',1798144964647);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-245a-7000-9ffc-71779e48e881','198.51.100.3',1798144964665);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-245b-7000-af5e-9ed4ed2b9d7f','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.3',1798144964665);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-246d-7000-a51a-72b7c42e4ba7','198.51.100.3',1798144964684);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-246e-7001-85e5-55d4638a1776','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.3',1798144964684);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2481-7000-9968-1ac0e9b600c7','198.51.100.4',1798144964704);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2481-7002-b6a6-74c9bc328234','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.4',1798144964704);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2493-7000-8c30-0cf805aad87e','198.51.100.4',1798144964722);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2493-7002-8d6d-1a418741e623','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.4',1798144964722);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-24a4-7000-bd30-2b5db4381a9c','198.51.100.5',1798144964739);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-24a5-7000-924e-6dbb29b8aa16','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.5',1798144964739);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-24b6-7000-b5ba-6b688557dc6e','198.51.100.5',1798144964758);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-24b7-7001-8d8b-a08ba945b5c2','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.5',1798144964758);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-24c9-7000-8994-672486c339e2','198.51.100.6',1798144964776);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-24c9-7002-a18d-0f364c09c617','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.6',1798144964776);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-24dd-7000-b8b2-61c5f8fc0ea6','198.51.100.6',1798144964796);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-24de-7000-8ed5-73e8e74526e2','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.6',1798144964796);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-24ef-7000-a69f-beee9ed70fe7','198.51.100.7',1798144964815);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-24f0-7000-a2d3-6f0964cc838a','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.7',1798144964815);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2501-7000-849e-b2f765512b3e','198.51.100.7',1798144964832);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2501-7002-8f1f-b7eafc9c9a79','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.7',1798144964832);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2513-7000-b211-4871b5bf8535','198.51.100.8',1798144964850);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2513-7002-82e9-d07822785e00','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.8',1798144964850);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2526-7000-be07-22e534bcce55','198.51.100.8',1798144964869);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2526-7002-916e-bf45f3fc3bca','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.8',1798144964869);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2539-7000-a8fd-70f083696784','198.51.100.9',1798144964888);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2539-7002-9435-b2f3407f4469','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.9',1798144964888);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-254b-7000-873e-8719493b5b11','198.51.100.9',1798144964906);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-254b-7002-9ffd-f18ffe771ad3','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.9',1798144964906);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-255d-7000-8d4a-2cb801df217f','198.51.100.10',1798144964924);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-255d-7002-b35d-02136c571ffe','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.10',1798144964924);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-256f-7000-98f2-dba365ac77d1','198.51.100.10',1798144964942);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-256f-7002-b774-62b0bdf1e4b4','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.10',1798144964942);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2580-7000-94e5-3a3e8eefcced','198.51.100.11',1798144964959);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2580-7002-811a-2242d1be1017','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.11',1798144964959);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2593-7000-a786-cd2330ec8624','198.51.100.11',1798144964978);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2593-7002-9ffd-b807e33862e7','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.11',1798144964978);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-25a5-7000-9d30-2c109729d95c','198.51.100.12',1798144964997);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-25a6-7001-bb3d-e14c6b928f8f','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.12',1798144964997);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-25b7-7000-a438-a61493759f41','198.51.100.12',1798144965014);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-25b7-7002-a27e-84f22f8bbf43','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.12',1798144965014);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-25c9-7000-bc87-904661d72c79','198.51.100.13',1798144965032);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-25ca-7001-918e-37243bfded7d','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.13',1798144965032);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-25dd-7000-b79c-ab418e42faba','198.51.100.13',1798144965052);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-25dd-7002-88c5-6d7bc0bfa426','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.13',1798144965052);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-25ef-7000-a3db-85f49d197d04','198.51.100.14',1798144965070);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-25ef-7002-8a60-e0f12aa5f328','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.14',1798144965070);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2604-7000-85cc-a254c692f0ef','198.51.100.14',1798144965091);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2604-7002-b27c-80b02f7e55b8','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.14',1798144965091);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2616-7000-8577-965475f1e6ad','198.51.100.15',1798144965109);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2616-7002-aebf-0c353f6d9152','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.15',1798144965109);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2627-7000-ad28-1de9a3f483ad','198.51.100.15',1798144965127);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2628-7001-82c7-429cae18117e','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.15',1798144965127);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2639-7000-8ca2-8f3b6c714089','198.51.100.16',1798144965145);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-263a-7000-9146-c5c8e7fff6c8','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.16',1798144965145);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-264b-7000-9f23-84a2200c436c','198.51.100.16',1798144965162);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-264b-7002-a5b4-d767cdd19127','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.16',1798144965162);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-265e-7000-95e9-17caebe91dc2','198.51.100.17',1798144965181);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-265e-7002-8126-252703e80a20','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.17',1798144965181);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2670-7000-905d-1eea1449340f','198.51.100.17',1798144965199);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2670-7002-bf8d-49ebfda59b62','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.17',1798144965199);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2682-7000-b363-f67fe00f1524','198.51.100.18',1798144965217);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2683-7000-85e7-7c8448260849','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.18',1798144965217);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2695-7000-9589-bd077cb7f362','198.51.100.18',1798144965236);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2695-7002-9414-5fbe2dbdaee6','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.18',1798144965236);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-26a7-7000-b77b-dbfc0bb3deb8','198.51.100.19',1798144965254);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-26a7-7002-9e24-ad309b70e6f8','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.19',1798144965254);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-26b9-7000-9635-256f267846a5','198.51.100.19',1798144965272);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-26ba-7000-8172-9a5105f36e28','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.19',1798144965272);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-26cc-7000-98a3-d46fa54f15fd','198.51.100.20',1798144965291);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-26cc-7002-a253-6abc16fc30c1','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.20',1798144965291);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-26df-7000-b1eb-db60830b08f2','198.51.100.20',1798144965310);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-26df-7002-949b-253e620d18ea','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.20',1798144965310);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-26f0-7000-8ae2-3f3640bba589','198.51.100.21',1798144965327);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-26f1-7001-be9b-16d6b6e2c757','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.21',1798144965327);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2702-7000-a038-861514e4de9f','198.51.100.21',1798144965346);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2703-7001-a348-4695bf1baf8f','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.21',1798144965346);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2715-7000-9ad2-18b86462b44f','198.51.100.22',1798144965364);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2715-7002-a047-436452d8fd56','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.22',1798144965364);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2727-7000-aba4-e89dcc62afee','198.51.100.22',1798144965383);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2728-7001-8217-a7d7e34364ad','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.22',1798144965383);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-273a-7000-905e-929abd0e7a24','198.51.100.23',1798144965401);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-273a-7002-9487-2308323937a3','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.23',1798144965401);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-274c-7000-8861-99bcd22cb560','198.51.100.23',1798144965419);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-274c-7002-81a9-77bc89a7beb5','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.23',1798144965419);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-275e-7000-b41e-23d1de029d2e','198.51.100.24',1798144965437);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-275e-7002-80c0-00c033acae72','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.24',1798144965437);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2770-7000-81ac-2f3cfbcf8b01','198.51.100.24',1798144965455);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2770-7002-aeba-948a64c209f6','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.24',1798144965455);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2781-7000-b0f3-c9bdd158f05a','198.51.100.25',1798144965472);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2782-7000-8863-eca9786d4581','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.25',1798144965472);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2794-7000-91ad-e641be695ce0','198.51.100.25',1798144965491);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2795-7000-8a51-b837a01aeed2','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.25',1798144965491);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2a8c-7000-b990-c73cbd002736','devices 127.0.0.1',1798144966252);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2a8f-7000-900f-c7d34053370e','devices 127.0.0.1',1798144966255);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2add-7000-afe6-48205e4354bb','192.0.2.3',1798144966332);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2add-7001-8fa9-552e30a23f86','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2',1798144966332);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2add-7002-b6c8-fcf7cf364f68','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.3',1798144966332);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2af5-7000-a547-2a89ed3fc801','192.0.2.3',1798144966356);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2af5-7001-8ab0-23917f337e95','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2',1798144966356);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2af6-7000-b9f0-9913cc81cf44','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.3',1798144966356);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2b08-7000-8521-6cec6d8cd3d2','192.0.2.3',1798144966375);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2b08-7001-b2fc-afa28c6fbb10','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2',1798144966375);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2b09-7000-a0cf-4b26449722f6','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.3',1798144966375);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2b1b-7000-9839-4995a6f9c390','192.0.2.3',1798144966394);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2b1b-7001-94cd-85d08aa85ab3','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2',1798144966394);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2b1c-7000-8d57-f6c93752340e','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.3',1798144966394);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2b2e-7000-a602-9ba1cdf2a292','192.0.2.2',1798144966413);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2b2e-7001-bd29-969795b398aa','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2',1798144966413);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2b46-7000-9353-dc8b44e49acb','192.0.2.2',1798144966437);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2b46-7001-8602-6c1ed82a9ba5','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2',1798144966437);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2b5e-7000-9dbd-5b5a70e7dd69','192.0.2.2',1798144966462);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2b5f-7000-989c-a5b8fffd0d2a','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2',1798144966462);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2b76-7000-8cc2-1081015188bc','192.0.2.2',1798144966486);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2b77-7000-b47a-bee5861afd33','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2',1798144966486);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2b89-7000-976d-494ff0efc938','192.0.2.2',1798144966504);
INSERT INTO "throttle_failures" VALUES('01a2a9c6-2b89-7001-8651-c8f7c81b24e9','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2',1798144966504);
CREATE TABLE throttle_known_pairs (
    counter    TEXT   PRIMARY KEY,
    expires_at BIGINT NOT NULL
);
INSERT INTO "throttle_known_pairs" VALUES('4813494d137e1631bba301d5acab6e7bb7aa74ce1185d456565ef51d737677b2 127.0.0.1',1805920663420);
INSERT INTO "throttle_known_pairs" VALUES('70f368c31301d0dd0dc166451ec18b574998f689f240c97b06124e8ba0f35724 127.0.0.1',1805920663478);
INSERT INTO "throttle_known_pairs" VALUES('fdee430d40bd57deeac186cd9790033d0f06f909a8806e7ce6e717ab7c7d5029 127.0.0.1',1805920663721);
INSERT INTO "throttle_known_pairs" VALUES('85262adf74518bbb70c7cb94cd6159d91669e5a81edf1efebd543eadbda9fa2b 127.0.0.1',1805920663935);
INSERT INTO "throttle_known_pairs" VALUES('a5e7c002443743c5836758c7d1cd8ddefd9fcf2061daa0efaac683fb99966057 127.0.0.1',1805920664315);
INSERT INTO "throttle_known_pairs" VALUES('26ae784d194a5760464348329af4eb9fca2b27bbf823742c968a61543e3a1153 127.0.0.1',1805920664185);
INSERT INTO "throttle_known_pairs" VALUES('f59ac0828b9a32293b348e398a0efd342b1e4377a687f3a9055ee2871dff35e4 127.0.0.1',1805920664122);
INSERT INTO "throttle_known_pairs" VALUES('68d753f055b1a15b39499fdbbe86d614f986d0e50e62817b38e86b20a0935f82 127.0.0.1',1805920666282);
INSERT INTO "throttle_known_pairs" VALUES('3227fe6bde46249b0aae4b69ef6efd806422a46788e281d050d32d0d9fbde723 127.0.0.1',1805920664432);
INSERT INTO "throttle_known_pairs" VALUES('6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 127.0.0.1',1805920664488);
INSERT INTO "throttle_known_pairs" VALUES('6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.1',1805920664508);
INSERT INTO "throttle_known_pairs" VALUES('9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 127.0.0.1',1805920664555);
INSERT INTO "throttle_known_pairs" VALUES('9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 192.0.2.1',1805920664574);
INSERT INTO "throttle_known_pairs" VALUES('e96e02d8e47f2a7c03be5117b3ed175c52aa30fb22028cf9c96f261563577605 127.0.0.1',1805920666109);
CREATE TABLE throttle_locks (
    counter      TEXT   PRIMARY KEY,
    level        BIGINT NOT NULL,
    locked_until BIGINT NOT NULL,
    expires_at   BIGINT NOT NULL -- when the level is forgotten
);
INSERT INTO "throttle_locks" VALUES('9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6',1,1798144965491,1798231365491);
INSERT INTO "throttle_locks" VALUES('6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.2',1,1798144671504,1798231071504);
CREATE TABLE user_groups (
    id          TEXT   PRIMARY KEY,
    name        TEXT   NOT NULL,
    name_folded TEXT   NOT NULL UNIQUE,
    description TEXT,
    created_at  BIGINT NOT NULL
);
INSERT INTO "user_groups" VALUES('01a2a9c6-1fbd-7000-a771-da5bf2eef556','veterans','veterans',NULL,1798144663485);
INSERT INTO "user_groups" VALUES('01a2a9c6-2054-7000-a342-62bee953d168','staff','staff',NULL,1798144663636);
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
INSERT INTO "users" VALUES('01a2a9c6-1f66-7000-b001-3a3d19d3d4fa','root','root',NULL,NULL,0,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$8i8ht8l1Sen7MzMpJJOYoQ$lNMUm0v7ypSIyzzOpN2Kc+3wYPcsJ3a+IkOBOGz0f6Q',NULL,NULL,1798144663398);
INSERT INTO "users" VALUES('01a2a9c6-1fa1-7000-8d20-09b1b4361820','gus','gus',NULL,NULL,0,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$iQq/tfeuQDjqFbbvtgIZUA$HwJ+Xc4KALbYW/ot231ND1uYJnm1hC+UyRW09HyFRrI',NULL,NULL,1798144663457);
INSERT INTO "users" VALUES('01a2a9c6-202f-7000-bd48-668d4aa9b8fe','ada','ada','ada@example.com','ada@example.com',1,NULL,'O''Brien "Ö" \',NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$CAAAQ19WLhw/GBV8jsUMjA$HvyiGxU7rXLoSNg39UircN61cGaGCtcBd7YCqSuTd4A','ENC:v2:a3f72879536362b357b6ad5af530142704396ab3ccf57e27040221ef44fb16d860c20947746fd7cdab1fecdcbdcb00a9',59938154,1798144663599);
INSERT INTO "users" VALUES('01a2a9c6-2165-7000-82ea-cdf12d24407e','eve','eve','Eve@Example.com','eve@example.com',0,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$/YSV5NUUDP+DtLUyFI0kNw$PfhtyC/YmTF0zT4TNlgCbCxxh4c93ip7eWVkoGqv4BM',NULL,NULL,1798144663909);
INSERT INTO "users" VALUES('01a2a9c6-21a9-7000-a5e4-4df88aec1c99','boss','boss','boss@großbau.example','boss@xn--grobau-dta.example',1,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$+wYKfk3e+FOma4Qpt/dysQ$4Kn4r9KoVgf0Mby2IBcU70NPWxXEjfJm0y+n0A7CZ0U',NULL,NULL,1798144663977);
INSERT INTO "users" VALUES('01a2a9c6-21e3-7000-98f5-05c6d19fe7a2','kim','kim','kim@bücher.example','kim@xn--bcher-kva.example',0,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$AVv52f3NBiBPz6Zm3a+PEg$URxk2lPhbkYI4+LFeSNnzK8VBAGs9Eky+D064KtntY0',NULL,NULL,1798144664035);
INSERT INTO "users" VALUES('01a2a9c6-2220-7000-bf4b-66cfc47d9bed','chef','chef','chef@xn--bcher-kva.example','chef@xn--bcher-kva.example',1,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$zQwEfyOwuM3y1q1CMl/3wA$P0IHnnq/WLIAGxMaKqQJ3PPTVYiwW5IM5t1zyvC9f3E',NULL,NULL,1798144664096);
INSERT INTO "users" VALUES('01a2a9c6-225e-7000-94ff-01f50aae6c46','batch','batch',NULL,NULL,0,NULL,NULL,NULL,'service',1,0,NULL,NULL,NULL,1798144664158);
INSERT INTO "users" VALUES('01a2a9c6-2326-7000-8dc5-de494007b7ac','pat','pat','Pat@Example.com','pat@example.com',0,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$bHmiHM3Rd6TtkPJWYDx77w$M0p5KAaVeJ+O2mRAWQREsvxbsvV+DPh54pBAKCbpyo8',NULL,NULL,1798144664358);
INSERT INTO "users" VALUES('01a2a9c6-235c-7000-be76-0d907c1b0004','rex','rex',NULL,NULL,0,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$DYYSfB+vfirCdosVhXAp0A$jfEH/+m17Ra1ziim1Ih9pFwZ6R+EmBoYiN07jVjaSWs',NULL,NULL,1798144664412);
INSERT INTO "users" VALUES('01a2a9c6-238f-7000-b6c8-c70507a35c55','lou','lou',NULL,NULL,0,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$ocuFe2tY/ZmlZ8t6oFRGdA$JupxoJ5qxvBKvmafct0bPHfqb9TGz/R8FvO9bqwL06M',NULL,NULL,1798144664463);
INSERT INTO "users" VALUES('01a2a9c6-23d9-7000-ac44-0985cf63b2fb','max','max',NULL,NULL,0,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$pXTE1DIjKKkLwsk0VwDL8A$8j5FEfXwfQfSBXekumk2MVeGMUmBq98787A9UfG4Pk0',NULL,NULL,1798144664537);
INSERT INTO "users" VALUES('01a2a9c6-297f-7000-a774-e93d8a661935','sam','sam','sam@sso.example','sam@sso.example',1,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$SNZjrzGcHAspWjaxCfEA0g$MZJJ6pBlb1MVW7Uhq79A3jj0J5I01LU5z3IpTsaZ10c',NULL,NULL,1798144665983);
CREATE TABLE withdrawn_grants (
    id      TEXT PRIMARY KEY,
    user_id TEXT NOT NULL,
    realm   TEXT NOT NULL REFERENCES withdrawn_realms ON DELETE CASCADE,
    role    TEXT NOT NULL, -- no foreign key, since the role may have left the config too
    FOREIGN KEY (user_id, realm) REFERENCES identities (user_id, realm) ON DELETE CASCADE
);
INSERT INTO "withdrawn_grants" VALUES('01a2a9c6-1fa3-7000-aad6-e44610ca5062','01a2a9c6-1fa1-7000-8d20-09b1b4361820','old','viewer');
CREATE TABLE withdrawn_members (
    user_id  TEXT NOT NULL,
    realm    TEXT NOT NULL REFERENCES withdrawn_realms ON DELETE CASCADE,
    group_id TEXT NOT NULL REFERENCES user_groups ON DELETE CASCADE,
    PRIMARY KEY (user_id, realm, group_id),
    FOREIGN KEY (user_id, realm) REFERENCES identities (user_id, realm) ON DELETE CASCADE
);
INSERT INTO "withdrawn_members" VALUES('01a2a9c6-1fa1-7000-8d20-09b1b4361820','old','01a2a9c6-1fbd-7000-a771-da5bf2eef556');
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
CREATE INDEX sessions_by_extender_token ON sessions (extender_token_id)
    WHERE extender_token_id IS NOT NULL;
CREATE INDEX api_tokens_by_maker ON api_tokens (maker_id) WHERE maker_id IS NOT NULL;
CREATE INDEX withdrawn_grants_by_user ON withdrawn_grants (user_id, realm);
COMMIT;
