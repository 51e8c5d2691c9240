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
INSERT INTO "access_keys" VALUES('01a2a7d2-1839-7000-9388-1a3270ee6546','project','lab','main','viewer','$argon2id$v=19$m=19456,t=2,p=1$ZDydfJS+0uP/wVs9Wf98Lg$QcptzXa0S3QkGtx3tSG7mzq8g4lv9AD6tHkF8V0kky4',1798111893559,0);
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
INSERT INTO "account_links" VALUES(X'14D27B3E4E5FD027BD4F73FD4D3BF3539AEA0D79E19B7A13134A3699F8496CC5','01a2a7d2-1dca-7000-9d28-913220b712d3','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,NULL,NULL,'reset',NULL,1798198298816,'all:write',NULL);
INSERT INTO "account_links" VALUES(X'1B4964DB1FEFC5B4E25FEF26F8520FF840EB442759C47549DFAA0E06DFB74102','01a2a7d2-1d6b-7000-abe1-4f31a7371775',NULL,NULL,NULL,NULL,'verify_email','pat@example.com',1798115498857,NULL,NULL);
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
, maker_id TEXT REFERENCES users ON DELETE SET NULL);
INSERT INTO "api_tokens" VALUES('01a2a7d2-18b3-7000-a673-02f00def8b7f','01a2a7d2-1771-7000-a292-6d445ced21d6',NULL,'test','all:write',X'4501A13C52495601DEE1C57801D2C6DA29B0CD1EEACB36B583DF3EEEBB7E4620',1798111893683,1798111895260,1805887893683,NULL);
INSERT INTO "api_tokens" VALUES('01a2a7d2-191e-7000-a33d-9766a921717d','01a2a7d2-1771-7000-a292-6d445ced21d6','01a2a7d2-18b3-7000-a673-02f00def8b7f','test','wiki:read',X'9A6C62CC97CD9A267449163608B35037C499418DF1B1EA534B39E855F0D4ABF2',1798111893791,NULL,1805887893683,NULL);
INSERT INTO "api_tokens" VALUES('01a2a7d2-1be1-7000-9b95-a9a23860ed4e','01a2a7d2-1bd4-7000-aa74-5f7e10d9efa5',NULL,'test','all:write',X'57D3D38D5F94D7309049970E7CE455F22E468B5F173DD484E61D6F145B919993',1798111894497,1798111895260,1805887894497,'01a2a7d2-15dc-7000-a7c2-b3a7e07e5433');
CREATE TABLE app_codes (
    id          TEXT   PRIMARY KEY,
    session_id  TEXT   NOT NULL REFERENCES sessions ON DELETE CASCADE,
    app         TEXT   NOT NULL,
    secret_hash BYTEA  NOT NULL UNIQUE,
    browser     TEXT   NOT NULL,
    return_to   TEXT   NOT NULL,
    expires_at  BIGINT NOT NULL
);
INSERT INTO "app_codes" VALUES('01a2a7d2-2e3e-7000-b54c-1227c3ac1e7e','01a2a7d2-2e09-7000-9aae-8ede00aa28c2','docs',X'3D6F84C1E272BDF4AE7A5951AC0C6E326F415D2ABAA0F21FF8C5B99A11E59933','xtHaTojFNRxMfCPdkC2QqnLZ9sB1IlcfVWy_k70GjFw','http://docs.test/page?a=1',1798111959198);
CREATE TABLE app_cookies (
    id          TEXT  PRIMARY KEY,
    session_id  TEXT  NOT NULL REFERENCES sessions ON DELETE CASCADE,
    app         TEXT  NOT NULL,
    secret_hash BYTEA NOT NULL UNIQUE
);
INSERT INTO "app_cookies" VALUES('01a2a7d2-2e28-7000-ab71-6767d32d45f3','01a2a7d2-2e09-7000-9aae-8ede00aa28c2','wiki',X'7601D30D3909B93D78D4B64D3345D7A8D95FC43968CB02B82AA5273F7B01F282');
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
INSERT INTO "audit" VALUES('01a2a7d2-14ef-7000-a8cc-4f8685bd93cd',1798111892708,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'role.declare','role:admin','success','* narthex:*');
INSERT INTO "audit" VALUES('01a2a7d2-14ef-7001-a765-73ab6e4ef42c',1798111892708,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'role.declare','role:operator','success','*');
INSERT INTO "audit" VALUES('01a2a7d2-14f0-7000-b20a-9b079d4618a9',1798111892708,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'role.declare','role:viewer','success','*:read');
INSERT INTO "audit" VALUES('01a2a7d2-14f2-7000-9ea8-efe6abbf9fb8',1798111892708,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'realm.declare','realm:old','success',NULL);
INSERT INTO "audit" VALUES('01a2a7d2-150d-7001-b6f9-eff09ec50637',1798111892747,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'signing_key.create',NULL,'success','ES256 key 01a2a7d2-150d-7000-898b-769e373663c2');
INSERT INTO "audit" VALUES('01a2a7d2-15e2-7000-ad73-b01e8b305e27',1798111892957,NULL,NULL,'root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,NULL,'','127.0.0.1','user.register','user:01a2a7d2-15dc-7000-a7c2-b3a7e07e5433','success','the first user');
INSERT INTO "audit" VALUES('01a2a7d2-1605-7001-b65c-c086532767a1',1798111892995,NULL,NULL,'root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','auth.login','user:01a2a7d2-15dc-7000-a7c2-b3a7e07e5433','success',NULL);
INSERT INTO "audit" VALUES('01a2a7d2-164a-7000-bf9e-da97216e7f51',1798111893064,NULL,NULL,'root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','user.create','user:01a2a7d2-1647-7000-b4b5-da0f1ec7b4cd','success','gus with viewer globally');
INSERT INTO "audit" VALUES('01a2a7d2-166d-7000-940e-9f495b675dde',1798111893099,NULL,NULL,'gus','01a2a7d2-1647-7000-b4b5-da0f1ec7b4cd',NULL,'01a2a7d2-166c-7000-af09-c367fc7b7ad8','','127.0.0.1','auth.login','user:01a2a7d2-1647-7000-b4b5-da0f1ec7b4cd','success',NULL);
INSERT INTO "audit" VALUES('01a2a7d2-167f-7000-87cc-03cfad403d96',1798111893118,NULL,NULL,'root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','group.import','group:01a2a7d2-167e-7000-82dd-845a948604b4','success','veterans');
INSERT INTO "audit" VALUES('01a2a7d2-1684-7000-b92a-4df6f13ced86',1798111893118,NULL,NULL,'root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','user.import','user:01a2a7d2-1647-7000-b4b5-da0f1ec7b4cd','success','gus, group veterans, 1 of old');
INSERT INTO "audit" VALUES('01a2a7d2-1688-7000-ae72-2d52ce707510',1798111893118,NULL,NULL,'root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','import',NULL,'success','{"users":{"created":0,"updated":1,"unchanged":0},"groups":{"created":1,"updated":0,"unchanged":0},"roles":{"created":0,"updated":0,"unchanged":0},"projects":{"created":0,"updated":0,"unchanged":0},"grants":{"created":0,"updated":0,"unchanged":0}}');
INSERT INTO "audit" VALUES('01a2a7d2-16b4-7000-a6ea-d2683e42efd5',1798111893169,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'realm.withdraw','realm:old','success',NULL);
INSERT INTO "audit" VALUES('01a2a7d2-1726-7000-96db-906a99675dc3',1798111893282,NULL,NULL,'root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','role.create','role:ada','success','wiki:read');
INSERT INTO "audit" VALUES('01a2a7d2-1779-7000-917b-3fef59ec1d08',1798111893361,NULL,NULL,'root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','user.create','user:01a2a7d2-1771-7000-a292-6d445ced21d6','success','ada with ada globally');
INSERT INTO "audit" VALUES('01a2a7d2-17a1-7000-a8be-493f03f2a303',1798111893407,NULL,NULL,'ada','01a2a7d2-1771-7000-a292-6d445ced21d6',NULL,'01a2a7d2-17a0-7000-9d56-c7aabe0d2581','','127.0.0.1','auth.login','user:01a2a7d2-1771-7000-a292-6d445ced21d6','success',NULL);
INSERT INTO "audit" VALUES('01a2a7d2-17b3-7000-9c58-82b658c37003',1798111893421,NULL,NULL,'root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','user.update','user:01a2a7d2-1771-7000-a292-6d445ced21d6','success','email; family_name');
INSERT INTO "audit" VALUES('01a2a7d2-17bf-7000-95f6-406c42a39d95',1798111893437,NULL,NULL,'root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','group.create','group:01a2a7d2-17bc-7000-8c95-de410357d55a','success','staff');
INSERT INTO "audit" VALUES('01a2a7d2-17c9-7000-8c3b-607c125eba7b',1798111893445,'01a2a7d2-14c5-7000-9010-6d44e3ac6991','default','root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','grant.create','group:01a2a7d2-17bc-7000-8c95-de410357d55a','success','viewer on tag gpu in project default');
INSERT INTO "audit" VALUES('01a2a7d2-17d5-7000-8ceb-f02c3674355f',1798111893454,NULL,NULL,'root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','group.add_member','user:01a2a7d2-1771-7000-a292-6d445ced21d6','success','group staff (01a2a7d2-17bc-7000-8c95-de410357d55a)');
INSERT INTO "audit" VALUES('01a2a7d2-17e3-7000-a079-295943c25d8b',1798111893469,'01a2a7d2-14c5-7000-9010-6d44e3ac6991','default','root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','app.create','app:blog','success','{"name":"blog","url":"http://blog.test","routes":[{"path":"/feed","public":true}]}');
INSERT INTO "audit" VALUES('01a2a7d2-17f0-7000-b575-50b7a662f105',1798111893486,NULL,NULL,'root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','realm.create','realm:corp','success','{"id":"corp","kind":"ldap","server":"ldaps://127.0.0.1:1","user_search_base":"dc=test"}');
INSERT INTO "audit" VALUES('01a2a7d2-17f9-7000-bf6a-f9f4956f4948',1798111893493,NULL,NULL,'root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','user.import','user:01a2a7d2-1771-7000-a292-6d445ced21d6','success','ada, 7 of corp');
INSERT INTO "audit" VALUES('01a2a7d2-17fc-7000-9305-f49b26e89dab',1798111893493,NULL,NULL,'root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','import',NULL,'success','{"users":{"created":0,"updated":1,"unchanged":0},"groups":{"created":0,"updated":0,"unchanged":0},"roles":{"created":0,"updated":0,"unchanged":0},"projects":{"created":0,"updated":0,"unchanged":0},"grants":{"created":0,"updated":0,"unchanged":0}}');
INSERT INTO "audit" VALUES('01a2a7d2-1807-7000-8153-a39471f63dd5',1798111893508,NULL,NULL,'root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','settings.update',NULL,'success','{"default_roles":["viewer"]}');
INSERT INTO "audit" VALUES('01a2a7d2-1810-7000-b33d-26bb05941323',1798111893516,'01a2a7d2-180d-7000-86f3-b59c0ff95baf','lab','root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','project.create','project:lab','success','closed');
INSERT INTO "audit" VALUES('01a2a7d2-183a-7000-8503-ec16ac502202',1798111893559,'01a2a7d2-180d-7000-86f3-b59c0ff95baf','lab','root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','project.add_key','project:lab','success','main as viewer');
INSERT INTO "audit" VALUES('01a2a7d2-186a-7000-aea7-2d7527ee1341',1798111893607,NULL,NULL,'ada','01a2a7d2-1771-7000-a292-6d445ced21d6',NULL,'01a2a7d2-1869-7000-b0bb-3ef9f88490b8','','127.0.0.1','auth.login','user:01a2a7d2-1771-7000-a292-6d445ced21d6','success',NULL);
INSERT INTO "audit" VALUES('01a2a7d2-1876-7000-be10-208f737a6698',1798111893620,NULL,NULL,'root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','client.create','client:01a2a7d2-1874-7000-8cba-a34eaa73fa44','success','{"id":"01a2a7d2-1874-7000-8cba-a34eaa73fa44","client_id":"tv","name":"tv","source":"api","public":false,"redirect_uris":["https://client.test/callback"],"post_logout_redirect_uris":[],"grant_types":["authorization_code","refresh_token"],"scopes":[],"require":null,"roles":[],"pkce":true,"id_token_algorithm":"ES256","asks_consent":true,"unverified_email":false,"created_at":"2026-12-24T11:31:33.620Z","expires_at":null}');
INSERT INTO "audit" VALUES('01a2a7d2-187c-7000-81fd-ffeb01ba6c63',1798111893626,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'signing_key.create',NULL,'success','ES256 key 01a2a7d2-187b-7000-85a3-0b2cadfc9b53');
INSERT INTO "audit" VALUES('01a2a7d2-1889-7000-bce7-dc59d9ae5dde',1798111893640,NULL,NULL,'ada','01a2a7d2-1771-7000-a292-6d445ced21d6',NULL,'01a2a7d2-1869-7000-b0bb-3ef9f88490b8','','127.0.0.1','oauth.authorize','client:01a2a7d2-1874-7000-8cba-a34eaa73fa44','success','tv for userinfo: openid offline_access');
INSERT INTO "audit" VALUES('01a2a7d2-1892-7001-82d8-39622286abfb',1798111893648,NULL,NULL,'ada','01a2a7d2-1771-7000-a292-6d445ced21d6',NULL,'01a2a7d2-1892-7000-8b8b-267f8fff42ed','','127.0.0.1','oauth.token','client:01a2a7d2-1874-7000-8cba-a34eaa73fa44','success','tv by authorization_code: openid offline_access');
INSERT INTO "audit" VALUES('01a2a7d2-189e-7000-ac0c-be7ec8b8e653',1798111893660,NULL,NULL,'ada','01a2a7d2-1771-7000-a292-6d445ced21d6',NULL,'01a2a7d2-1869-7000-b0bb-3ef9f88490b8','','127.0.0.1','oauth.authorize','client:01a2a7d2-1874-7000-8cba-a34eaa73fa44','success','tv for app:wiki: wiki:read');
INSERT INTO "audit" VALUES('01a2a7d2-18a5-7001-b76e-8f2b835f6275',1798111893668,NULL,NULL,'ada','01a2a7d2-1771-7000-a292-6d445ced21d6',NULL,'01a2a7d2-18a5-7000-aa61-0150cb1f3115','','127.0.0.1','oauth.token','client:01a2a7d2-1874-7000-8cba-a34eaa73fa44','success','tv by authorization_code: wiki:read');
INSERT INTO "audit" VALUES('01a2a7d2-18b5-7000-b462-89f425ab0050',1798111893683,NULL,NULL,'ada','01a2a7d2-1771-7000-a292-6d445ced21d6',NULL,'01a2a7d2-17a0-7000-9d56-c7aabe0d2581','','127.0.0.1','token.create','token:01a2a7d2-18b3-7000-a673-02f00def8b7f','success','test for ada: all:write');
INSERT INTO "audit" VALUES('01a2a7d2-18bc-7000-abaf-a9daa03037cf',1798111893690,NULL,NULL,'root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','token.create','token:01a2a7d2-18ba-7000-ab83-43022404e1d3','success','test for root: all:write');
INSERT INTO "audit" VALUES('01a2a7d2-18d0-7000-b016-5e2ae88380ea',1798111893706,NULL,NULL,'root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','token.revoke','token:01a2a7d2-18ba-7000-ab83-43022404e1d3','success','test of root');
INSERT INTO "audit" VALUES('01a2a7d2-18e4-7000-9b93-7efa03bc004c',1798111893727,NULL,NULL,'ada','01a2a7d2-1771-7000-a292-6d445ced21d6',NULL,'01a2a7d2-17a0-7000-9d56-c7aabe0d2581','','127.0.0.1','passkey.add','user:01a2a7d2-1771-7000-a292-6d445ced21d6','success','Laptop');
INSERT INTO "audit" VALUES('01a2a7d2-18fd-7000-96d8-22a26c5ad443',1798111893750,NULL,NULL,'ada','01a2a7d2-1771-7000-a292-6d445ced21d6',NULL,'01a2a7d2-17a0-7000-9d56-c7aabe0d2581','','127.0.0.1','totp.enroll','user:01a2a7d2-1771-7000-a292-6d445ced21d6','success',NULL);
INSERT INTO "audit" VALUES('01a2a7d2-190d-7000-89e6-9d98346be66c',1798111893770,NULL,NULL,'ada','01a2a7d2-1771-7000-a292-6d445ced21d6',NULL,'01a2a7d2-17a0-7000-9d56-c7aabe0d2581','','127.0.0.1','totp.recovery_codes','user:01a2a7d2-1771-7000-a292-6d445ced21d6','success',NULL);
INSERT INTO "audit" VALUES('01a2a7d2-1920-7000-9de0-ce0567507fae',1798111893791,NULL,NULL,'ada','01a2a7d2-1771-7000-a292-6d445ced21d6',NULL,NULL,'','127.0.0.1','token.create','token:01a2a7d2-191e-7000-a33d-9766a921717d','success','test for ada: wiki:read');
INSERT INTO "audit" VALUES('01a2a7d2-1954-7000-bb2c-cea129fa8916',1798111893840,'01a2a7d2-14c5-7000-9010-6d44e3ac6991','default','root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','enrollment_token.create','enrollment_token:01a2a7d2-192e-7000-bacb-59f3c104c1bb','success','test with viewer globally');
INSERT INTO "audit" VALUES('01a2a7d2-197d-7000-bf8f-f07436598df0',1798111893876,'01a2a7d2-14c5-7000-9010-6d44e3ac6991','default',NULL,NULL,NULL,NULL,'','127.0.0.1','service.enroll','service:01a2a7d2-197b-7000-8097-5fc8d0e1329f','success','worker-1, by the token test');
INSERT INTO "audit" VALUES('01a2a7d2-1998-7000-89a7-92cfe8a85543',1798111893910,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'pki.create',NULL,'success','Narthex CA 01a2a7d2-1997-7000-8b6a-3b2d35b784bb');
INSERT INTO "audit" VALUES('01a2a7d2-19a1-7000-9426-069c99fba5af',1798111893918,'01a2a7d2-14c5-7000-9010-6d44e3ac6991','default','service:01a2a7d2-197b-7000-8097-5fc8d0e1329f','01a2a7d2-197b-7000-8097-5fc8d0e1329f',NULL,NULL,'','127.0.0.1','service.certify','service:01a2a7d2-197b-7000-8097-5fc8d0e1329f','success','serial 75f5ce6ba8cab8d6981fc845edad1c6a, until 2026-12-31T11:31:33.000Z');
INSERT INTO "audit" VALUES('01a2a7d2-19ac-7000-8818-9c4da9be8cff',1798111893930,NULL,NULL,'root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','invite.create','invite:01a2a7d2-19a9-7000-b442-689ce4270c7a','success','no grants');
INSERT INTO "audit" VALUES('01a2a7d2-19b5-7000-9e25-2843f4c85ba6',1798111893940,NULL,NULL,'root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','export',NULL,'success',NULL);
INSERT INTO "audit" VALUES('01a2a7d2-1a04-7000-8337-a1b585449e63',1798111894016,NULL,NULL,'root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','user.create','user:01a2a7d2-19ff-7000-8dd8-9e68e7bf61bd','success','eve with operator globally');
INSERT INTO "audit" VALUES('01a2a7d2-1a25-7001-b31a-430f8b71d5ac',1798111894052,NULL,NULL,'eve','01a2a7d2-19ff-7000-8dd8-9e68e7bf61bd',NULL,'01a2a7d2-1a25-7000-9a60-37c0b3b9741c','','127.0.0.1','auth.login','user:01a2a7d2-19ff-7000-8dd8-9e68e7bf61bd','success',NULL);
INSERT INTO "audit" VALUES('01a2a7d2-1a39-7000-915a-37bb00e7f26d',1798111894069,NULL,NULL,'eve','01a2a7d2-19ff-7000-8dd8-9e68e7bf61bd',NULL,'01a2a7d2-1a25-7000-9a60-37c0b3b9741c','','127.0.0.1','user.update','user:01a2a7d2-19ff-7000-8dd8-9e68e7bf61bd','success','email');
INSERT INTO "audit" VALUES('01a2a7d2-1a6f-7000-aed0-f817d2106561',1798111894124,NULL,NULL,'root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','user.create','user:01a2a7d2-1a6b-7000-a0a4-074a1060aa1c','success','boss with operator globally');
INSERT INTO "audit" VALUES('01a2a7d2-1a9b-7001-9e8d-87ff63b53908',1798111894170,NULL,NULL,'boss','01a2a7d2-1a6b-7000-a0a4-074a1060aa1c',NULL,'01a2a7d2-1a9b-7000-906e-6ad9cc0fad86','','127.0.0.1','auth.login','user:01a2a7d2-1a6b-7000-a0a4-074a1060aa1c','success',NULL);
INSERT INTO "audit" VALUES('01a2a7d2-1aad-7000-95ac-eb69a3846dcc',1798111894185,NULL,NULL,'root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','user.update','user:01a2a7d2-1a6b-7000-a0a4-074a1060aa1c','success','email');
INSERT INTO "audit" VALUES('01a2a7d2-1ae3-7000-b9c1-baf5a0531b7c',1798111894240,NULL,NULL,'root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','user.create','user:01a2a7d2-1ae0-7000-a827-49a5da28922e','success','kim with operator globally');
INSERT INTO "audit" VALUES('01a2a7d2-1b13-7001-9374-b43d247a50ea',1798111894290,NULL,NULL,'kim','01a2a7d2-1ae0-7000-a827-49a5da28922e',NULL,'01a2a7d2-1b13-7000-8910-93bca8a64cdf','','127.0.0.1','auth.login','user:01a2a7d2-1ae0-7000-a827-49a5da28922e','success',NULL);
INSERT INTO "audit" VALUES('01a2a7d2-1b28-7000-b46b-cf6c767be0f2',1798111894307,NULL,NULL,'kim','01a2a7d2-1ae0-7000-a827-49a5da28922e',NULL,'01a2a7d2-1b13-7000-8910-93bca8a64cdf','','127.0.0.1','user.update','user:01a2a7d2-1ae0-7000-a827-49a5da28922e','success','email');
INSERT INTO "audit" VALUES('01a2a7d2-1b68-7000-a836-cf180300570d',1798111894373,NULL,NULL,'root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','user.create','user:01a2a7d2-1b64-7000-8e10-e4787c3d7553','success','chef with operator globally');
INSERT INTO "audit" VALUES('01a2a7d2-1b94-7000-a4b9-32105440ac4b',1798111894418,NULL,NULL,'chef','01a2a7d2-1b64-7000-8e10-e4787c3d7553',NULL,'01a2a7d2-1b93-7000-b96e-c1d5c7df31e1','','127.0.0.1','auth.login','user:01a2a7d2-1b64-7000-8e10-e4787c3d7553','success',NULL);
INSERT INTO "audit" VALUES('01a2a7d2-1ba4-7000-a27d-b45ace85d38b',1798111894432,NULL,NULL,'root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','user.update','user:01a2a7d2-1b64-7000-8e10-e4787c3d7553','success','email');
INSERT INTO "audit" VALUES('01a2a7d2-1bc8-7001-bc35-e970c0d8bbb9',1798111894471,NULL,NULL,'boss','01a2a7d2-1a6b-7000-a0a4-074a1060aa1c',NULL,'01a2a7d2-1bc8-7000-b488-42da92257ec2','','127.0.0.1','auth.login','user:01a2a7d2-1a6b-7000-a0a4-074a1060aa1c','success',NULL);
INSERT INTO "audit" VALUES('01a2a7d2-1bd6-7000-816e-fc20dde0e004',1798111894485,NULL,NULL,'root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','user.create','user:01a2a7d2-1bd4-7000-aa74-5f7e10d9efa5','success','batch with no grants');
INSERT INTO "audit" VALUES('01a2a7d2-1be2-7000-aac7-8b8300880755',1798111894497,NULL,NULL,'root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','token.create','token:01a2a7d2-1be1-7000-9b95-a9a23860ed4e','success','test for batch: all:write');
INSERT INTO "audit" VALUES('01a2a7d2-1c0e-7000-873d-2ee23c1adc71',1798111894540,NULL,NULL,'kim','01a2a7d2-1ae0-7000-a827-49a5da28922e',NULL,'01a2a7d2-1c0d-7000-96bd-e8c701eaf4e7','','127.0.0.1','auth.login','user:01a2a7d2-1ae0-7000-a827-49a5da28922e','success',NULL);
INSERT INTO "audit" VALUES('01a2a7d2-1c27-7001-834d-50cdc62f73db',1798111894566,NULL,NULL,'kim','01a2a7d2-1ae0-7000-a827-49a5da28922e',NULL,'01a2a7d2-1c0d-7000-96bd-e8c701eaf4e7','','127.0.0.1','auth.login_from_page','user:01a2a7d2-1ae0-7000-a827-49a5da28922e','success',NULL);
INSERT INTO "audit" VALUES('01a2a7d2-1c4e-7000-ae5d-ea6e806c698b',1798111894603,'01a2a7d2-14c5-7000-9010-6d44e3ac6991','default','root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','enrollment_token.create','enrollment_token:01a2a7d2-1c31-7000-8528-04dd57de530d','success','test with viewer globally');
INSERT INTO "audit" VALUES('01a2a7d2-1c6c-7002-9475-387457a3b3ba',1798111894633,'01a2a7d2-14c5-7000-9010-6d44e3ac6991','default',NULL,NULL,NULL,NULL,'','127.0.0.1','service.enroll','service:01a2a7d2-1c6c-7000-a458-2de9cdb9a281','success','worker-1, by the token test');
INSERT INTO "audit" VALUES('01a2a7d2-1c88-7000-9703-8d7648e81f50',1798111894662,'01a2a7d2-14c5-7000-9010-6d44e3ac6991','default','service:01a2a7d2-1c6c-7000-a458-2de9cdb9a281','01a2a7d2-1c6c-7000-a458-2de9cdb9a281',NULL,NULL,'','127.0.0.1','service.certify','service:01a2a7d2-1c6c-7000-a458-2de9cdb9a281','success','serial 6bc21bbcfee8fc383d73ab24ac31642e, until 2026-12-31T11:31:34.000Z');
INSERT INTO "audit" VALUES('01a2a7d2-1c93-7000-81b4-b1366c92990b',1798111894669,'01a2a7d2-14c5-7000-9010-6d44e3ac6991','default','root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','service.remove','service:01a2a7d2-1c6c-7000-a458-2de9cdb9a281','success','worker-1 []');
INSERT INTO "audit" VALUES('01a2a7d2-1cb5-7000-bae2-91d893b7da92',1798111894707,'01a2a7d2-14c5-7000-9010-6d44e3ac6991','default','root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','grant.create','enrollment_token:01a2a7d2-1c9c-7000-8a3d-e65bbd47249b','success','viewer in project lab');
INSERT INTO "audit" VALUES('01a2a7d2-1cb7-7000-995b-f8be38fba823',1798111894707,'01a2a7d2-14c5-7000-9010-6d44e3ac6991','default','root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','enrollment_token.create','enrollment_token:01a2a7d2-1c9c-7000-8a3d-e65bbd47249b','success','test with operator globally, viewer in project lab');
INSERT INTO "audit" VALUES('01a2a7d2-1cc3-7001-be44-8db687a683e9',1798111894720,'01a2a7d2-180d-7000-86f3-b59c0ff95baf','lab','root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','grant.create','invite:01a2a7d2-1cc0-7000-b5ee-95f5699b76e9','success','viewer in project lab');
INSERT INTO "audit" VALUES('01a2a7d2-1cc5-7000-bd98-f08b7f24695d',1798111894720,NULL,NULL,'root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','invite.create','invite:01a2a7d2-1cc0-7000-b5ee-95f5699b76e9','success','operator globally, viewer in project lab');
INSERT INTO "audit" VALUES('01a2a7d2-1cd2-7001-a599-8301853f0977',1798111894737,NULL,NULL,'batch','01a2a7d2-1bd4-7000-aa74-5f7e10d9efa5',NULL,NULL,'','127.0.0.1','token.extend','user:01a2a7d2-1a6b-7000-a0a4-074a1060aa1c','success','wiki:read');
INSERT INTO "audit" VALUES('01a2a7d2-1cdc-7000-8a81-206c654d1f50',1798111894746,'01a2a7d2-14c5-7000-9010-6d44e3ac6991','default',NULL,NULL,NULL,NULL,'','127.0.0.1','service.enroll','service:01a2a7d2-1cdb-7000-9017-7722e87e725b','success','worker-1, waiting for approval');
INSERT INTO "audit" VALUES('01a2a7d2-1d1b-7000-8e3b-ed4383427b21',1798111894809,NULL,NULL,'boss','01a2a7d2-1a6b-7000-a0a4-074a1060aa1c',NULL,'01a2a7d2-1d1a-7000-888f-39bb4aa7d33b','','127.0.0.1','auth.login','user:01a2a7d2-1a6b-7000-a0a4-074a1060aa1c','success',NULL);
INSERT INTO "audit" VALUES('01a2a7d2-1d25-7000-b8f7-2b1996e7ea09',1798111894817,NULL,NULL,'root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','signing_key.rotate',NULL,'success','ES256 key 01a2a7d2-1d22-7000-b0ef-c1a21f804e90');
INSERT INTO "audit" VALUES('01a2a7d2-1d33-7000-9e8c-3ab80c3c596b',1798111894831,NULL,NULL,'root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','pki.rotate',NULL,'success','Narthex CA 01a2a7d2-1d2f-7000-a78c-b6de19d4f108');
INSERT INTO "audit" VALUES('01a2a7d2-1d6e-7000-9737-3b5aefc0b965',1798111894891,NULL,NULL,'root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','user.create','user:01a2a7d2-1d6b-7000-abe1-4f31a7371775','success','pat with viewer globally');
INSERT INTO "audit" VALUES('01a2a7d2-1d93-7001-accd-c91f53c275f6',1798111894930,NULL,NULL,'pat','01a2a7d2-1d6b-7000-abe1-4f31a7371775',NULL,'01a2a7d2-1d93-7000-8210-656e0819b5ea','','127.0.0.1','auth.login','user:01a2a7d2-1d6b-7000-abe1-4f31a7371775','success',NULL);
INSERT INTO "audit" VALUES('01a2a7d2-1dcd-7000-97bd-a0d27fb3938f',1798111894986,NULL,NULL,'root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','user.create','user:01a2a7d2-1dca-7000-9d28-913220b712d3','success','rex with no grants');
INSERT INTO "audit" VALUES('01a2a7d2-1df1-7001-b5ac-9851a389bcdf',1798111895023,NULL,NULL,'rex','01a2a7d2-1dca-7000-9d28-913220b712d3',NULL,'01a2a7d2-1df1-7000-99a5-bee9019f814b','','127.0.0.1','auth.login','user:01a2a7d2-1dca-7000-9d28-913220b712d3','success',NULL);
INSERT INTO "audit" VALUES('01a2a7d2-1e33-7000-b4fe-5eeab18f5d88',1798111895089,NULL,NULL,'root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','user.create','user:01a2a7d2-1e30-7000-b804-462cbf97aacf','success','lou with no grants');
INSERT INTO "audit" VALUES('01a2a7d2-1e53-7001-b9b2-d57350ac45b0',1798111895121,NULL,NULL,'lou','01a2a7d2-1e30-7000-b804-462cbf97aacf',NULL,'01a2a7d2-1e53-7000-829c-61820a192e59','','127.0.0.1','auth.login','user:01a2a7d2-1e30-7000-b804-462cbf97aacf','success',NULL);
INSERT INTO "audit" VALUES('01a2a7d2-1e79-7001-b250-dc701b4539be',1798111895160,NULL,NULL,'lou','01a2a7d2-1e30-7000-b804-462cbf97aacf',NULL,'01a2a7d2-1e79-7000-b278-ba6e27700b69','','192.0.2.1','auth.login','user:01a2a7d2-1e30-7000-b804-462cbf97aacf','success',NULL);
INSERT INTO "audit" VALUES('01a2a7d2-1eb0-7000-8a57-8d4330826723',1798111895214,NULL,NULL,'root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','user.create','user:01a2a7d2-1ead-7000-b98e-d5306914f168','success','max with no grants');
INSERT INTO "audit" VALUES('01a2a7d2-1ed5-7001-81a7-4c866f610995',1798111895251,NULL,NULL,'max','01a2a7d2-1ead-7000-b98e-d5306914f168',NULL,'01a2a7d2-1ed5-7000-b35f-9390c7161c60','','127.0.0.1','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','success',NULL);
INSERT INTO "audit" VALUES('01a2a7d2-1f13-7000-96d6-d6dc887c6f50',1798111895310,NULL,NULL,'max','01a2a7d2-1ead-7000-b98e-d5306914f168',NULL,'01a2a7d2-1f12-7000-9132-e6d6690c6bdd','','192.0.2.1','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','success',NULL);
INSERT INTO "audit" VALUES('01a2a7d2-1f42-7002-8646-c91f8499caa9',1798111895360,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.1','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-2069-7000-a6a5-657bb2b3b181',1798111895648,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.1','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-20c0-7001-a25c-bf2e744d9525',1798111895742,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.2','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-20e0-7001-867d-60a84ccd07b4',1798111895774,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.2','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-2106-7000-9a6e-fb5cf98a8622',1798111895812,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.3','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-2128-7003-a35b-27927f1e699c',1798111895847,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.3','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-2147-7003-baf1-f05e574b6cf0',1798111895878,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.4','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-2166-7003-9d45-e8eff4a516af',1798111895908,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.4','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-218a-7003-bee2-6867159e6b8c',1798111895945,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.5','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-21ab-7002-8c19-819d950609a6',1798111895978,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.5','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-21cb-7000-a67c-c1dfdc9336c6',1798111896009,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.6','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-21ec-7000-af4a-bc698285da39',1798111896042,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.6','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-2210-7003-8fc1-92f3e207f4c5',1798111896078,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.7','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-2232-7003-a26c-33c6386307d4',1798111896112,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.7','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-2253-7000-ad4c-33fc82fa7323',1798111896144,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.8','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-2277-7000-8e93-809d8b4a64af',1798111896181,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.8','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-2296-7002-8a29-6472db35026b',1798111896212,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.9','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-22b7-7003-a148-0cdf4be97513',1798111896246,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.9','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-22e2-7002-ae7a-8d69ba7bb071',1798111896284,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.10','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-2303-7003-ac64-748070fd29f9',1798111896322,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.10','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-2323-7003-8570-18a20fd97d2b',1798111896354,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.11','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-2343-7000-9630-0576de8a9b47',1798111896385,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.11','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-236c-7000-aa1f-524101c5e9a0',1798111896426,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.12','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-2393-7001-b538-3f7c30e65456',1798111896462,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.12','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-23b1-7003-b71f-644cd96dafa3',1798111896495,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.13','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-23d2-7003-b345-0f2971a1a263',1798111896529,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.13','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-23f3-7002-ab67-4dec48002740',1798111896561,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.14','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-2417-7001-a727-bdb1e5385b57',1798111896597,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.14','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-2438-7001-a359-d655dd68f2d5',1798111896630,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.15','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-245f-7002-9feb-761643569013',1798111896669,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.15','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-247f-7002-aa82-d52858bc1a31',1798111896701,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.16','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-249f-7002-b521-904cbe178619',1798111896733,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.16','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-24bb-7001-9d2d-ee30aa02713a',1798111896761,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.17','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-24eb-7001-b11d-07ec62f36fcf',1798111896809,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.17','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-2511-7001-bf4a-e252f27d3b78',1798111896847,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.18','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-2530-7001-b6b6-476d19d9a0c8',1798111896878,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.18','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-2555-7001-bd1d-aab96777e8fd',1798111896915,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.19','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-2579-7003-8c6a-50d4336c6187',1798111896952,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.19','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-2598-7001-94f1-a1c1ed807a07',1798111896982,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.20','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-25b5-7002-8a51-8d2b07c91157',1798111897011,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.20','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-25de-7000-8bc7-9a0bd6d70088',1798111897052,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.21','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-2604-7000-aad7-b0bbf7af9da5',1798111897089,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.21','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-262a-7002-8a3a-f71588fdfb58',1798111897128,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.22','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-264d-7000-9bdc-6459659f1983',1798111897163,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.22','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-266f-7000-b0b5-1e2a63b4f155',1798111897196,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.23','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-2697-7000-91d0-2e5e33933d42',1798111897237,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.23','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-26b9-7002-bcc8-9449a66bf367',1798111897271,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.24','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-26df-7001-ba0c-941bd5417c80',1798111897309,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.24','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-26fe-7001-80e9-edd74348230f',1798111897340,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.25','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-2723-7001-aba1-82ab82f9591d',1798111897377,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.25','auth.login','user:01a2a7d2-1ead-7000-b98e-d5306914f168','failure','the username or the password is wrong; locked for 300 s');
INSERT INTO "audit" VALUES('01a2a7d2-2b2b-7000-a547-241a0aa74068',1798111898409,NULL,NULL,'root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','realm.create','realm:sso','success','{"id":"sso","kind":"oidc","issuer_url":"http://127.0.0.1:14004/","client_id":"narthex"}');
INSERT INTO "audit" VALUES('01a2a7d2-2b7b-7000-a005-4bb6c3fa2734',1798111898487,NULL,NULL,'root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','user.create','user:01a2a7d2-2b76-7000-b5ab-ebbf4132b57e','success','sam with no grants');
INSERT INTO "audit" VALUES('01a2a7d2-2c97-7000-b951-171423ee4137',1798111898773,NULL,NULL,'sam','01a2a7d2-2b76-7000-b5ab-ebbf4132b57e',NULL,'01a2a7d2-2c96-7000-8460-31c57f9ce119','','127.0.0.1','auth.login','user:01a2a7d2-2b76-7000-b5ab-ebbf4132b57e','success',NULL);
INSERT INTO "audit" VALUES('01a2a7d2-2cc2-7000-b771-f9152b3aa539',1798111898816,NULL,NULL,'root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','user.reset_link','user:01a2a7d2-1dca-7000-9d28-913220b712d3','success',NULL);
INSERT INTO "audit" VALUES('01a2a7d2-2cd7-7000-88ff-3f559dc42f6f',1798111898833,NULL,NULL,'pat','01a2a7d2-1d6b-7000-abe1-4f31a7371775',NULL,'01a2a7d2-1d93-7000-8210-656e0819b5ea','','127.0.0.1','user.update','user:01a2a7d2-1d6b-7000-abe1-4f31a7371775','success','email');
INSERT INTO "audit" VALUES('01a2a7d2-2cef-7000-87d1-57800370586e',1798111898857,NULL,NULL,'pat','01a2a7d2-1d6b-7000-abe1-4f31a7371775',NULL,'01a2a7d2-1d93-7000-8210-656e0819b5ea','','127.0.0.1','user.send_verification','user:01a2a7d2-1d6b-7000-abe1-4f31a7371775','success',NULL);
INSERT INTO "audit" VALUES('01a2a7d2-2d75-7000-9484-e9aeadfa66e4',1798111898993,NULL,NULL,'pat','01a2a7d2-1d6b-7000-abe1-4f31a7371775',NULL,'01a2a7d2-1d93-7000-8210-656e0819b5ea','','127.0.0.1','passkey.add','user:01a2a7d2-1d6b-7000-abe1-4f31a7371775','success','Laptop');
INSERT INTO "audit" VALUES('01a2a7d2-2d8d-7001-9bca-ade1bc54d4ba',1798111899012,NULL,NULL,'pat','01a2a7d2-1d6b-7000-abe1-4f31a7371775',NULL,'01a2a7d2-2d8d-7000-992c-bebd01a8eb82','','127.0.0.1','auth.login','user:01a2a7d2-1d6b-7000-abe1-4f31a7371775','success',NULL);
INSERT INTO "audit" VALUES('01a2a7d2-2da2-7000-bf5f-5cdf00a9f919',1798111899034,NULL,NULL,'root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','client.create','client:01a2a7d2-2d9c-7000-9893-76381a98a017','success','{"id":"01a2a7d2-2d9c-7000-9893-76381a98a017","client_id":"kiosk","name":"kiosk","source":"api","public":false,"redirect_uris":["https://client.test/callback"],"post_logout_redirect_uris":[],"grant_types":["authorization_code","client_credentials","urn:ietf:params:oauth:grant-type:device_code"],"scopes":[],"require":null,"roles":["viewer"],"pkce":true,"id_token_algorithm":"ES256","asks_consent":false,"unverified_email":false,"created_at":"2026-12-24T11:31:39.034Z","expires_at":null}');
INSERT INTO "audit" VALUES('01a2a7d2-2dba-7000-9354-2c5d150021c1',1798111899065,NULL,NULL,'client:kiosk','01a2a7d2-2d9c-7000-9893-76381a98a017',NULL,NULL,'','127.0.0.1','oauth.revoke','token:01a2a7d2-2db0-7000-9c38-fbbb54107791','success',NULL);
INSERT INTO "audit" VALUES('01a2a7d2-2dd9-7000-99a8-a4b0f3d78ef3',1798111899094,NULL,NULL,'pat','01a2a7d2-1d6b-7000-abe1-4f31a7371775',NULL,'01a2a7d2-1d93-7000-8210-656e0819b5ea','','127.0.0.1','device.approve','client:01a2a7d2-2d9c-7000-9893-76381a98a017','success','kiosk for app:wiki: wiki:read, from 127.0.0.1');
INSERT INTO "audit" VALUES('01a2a7d2-2e09-7001-b469-c163cab25025',1798111899143,NULL,NULL,'pat','01a2a7d2-1d6b-7000-abe1-4f31a7371775',NULL,'01a2a7d2-2e09-7000-9aae-8ede00aa28c2','','127.0.0.1','auth.login','user:01a2a7d2-1d6b-7000-abe1-4f31a7371775','success',NULL);
INSERT INTO "audit" VALUES('01a2a7d2-2e4c-7000-b2a4-8197c19e4cc0',1798111899210,NULL,NULL,'pat','01a2a7d2-1d6b-7000-abe1-4f31a7371775',NULL,'01a2a7d2-2e09-7000-9aae-8ede00aa28c2','','127.0.0.1','oauth.authorize','client:01a2a7d2-2d9c-7000-9893-76381a98a017','success','kiosk for userinfo: openid');
INSERT INTO "audit" VALUES('01a2a7d2-2e54-7000-9680-336c7c8147a5',1798111899218,NULL,NULL,'pat','01a2a7d2-1d6b-7000-abe1-4f31a7371775',NULL,'01a2a7d2-1d93-7000-8210-656e0819b5ea','','127.0.0.1','token.one_time','user:01a2a7d2-1d6b-7000-abe1-4f31a7371775','success','wiki:read');
INSERT INTO "audit" VALUES('01a2a7d2-2e60-7000-8117-061e78ebcc73',1798111899231,NULL,NULL,'pat','01a2a7d2-1d6b-7000-abe1-4f31a7371775',NULL,'01a2a7d2-1d93-7000-8210-656e0819b5ea','','127.0.0.1','token.one_time','user:01a2a7d2-1d6b-7000-abe1-4f31a7371775','success','wiki:read');
INSERT INTO "audit" VALUES('01a2a7d2-2e6f-7000-abd4-e7a23e2d4889',1798111899245,NULL,NULL,'pat','01a2a7d2-1d6b-7000-abe1-4f31a7371775',NULL,'01a2a7d2-2e53-7000-9868-17cc9f3a07c7','','127.0.0.1','token.claim','session:01a2a7d2-2e53-7000-9868-17cc9f3a07c7','success',NULL);
INSERT INTO "audit" VALUES('01a2a7d2-2eab-7000-9cca-d832a51df079',1798111899304,NULL,NULL,NULL,NULL,NULL,NULL,'','192.0.2.3','auth.login','user:01a2a7d2-1e30-7000-b804-462cbf97aacf','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-2edb-7001-9460-5284d13aaa43',1798111899352,NULL,NULL,NULL,NULL,NULL,NULL,'','192.0.2.3','auth.login','user:01a2a7d2-1e30-7000-b804-462cbf97aacf','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-2efd-7002-af1f-bfbb0d17d3d8',1798111899387,NULL,NULL,NULL,NULL,NULL,NULL,'','192.0.2.3','auth.login','user:01a2a7d2-1e30-7000-b804-462cbf97aacf','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-2f21-7001-b70f-6113d325bcbe',1798111899423,NULL,NULL,NULL,NULL,NULL,NULL,'','192.0.2.3','auth.login','user:01a2a7d2-1e30-7000-b804-462cbf97aacf','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-2f4b-7001-ab5b-cea0f3b0660b',1798111899464,NULL,NULL,NULL,NULL,NULL,NULL,'','192.0.2.2','auth.login','user:01a2a7d2-1e30-7000-b804-462cbf97aacf','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-2f80-7000-8fbf-67b06d1c7255',1798111899517,NULL,NULL,NULL,NULL,NULL,NULL,'','192.0.2.2','auth.login','user:01a2a7d2-1e30-7000-b804-462cbf97aacf','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-2fac-7001-b806-f46fb6e71e7d',1798111899562,NULL,NULL,NULL,NULL,NULL,NULL,'','192.0.2.2','auth.login','user:01a2a7d2-1e30-7000-b804-462cbf97aacf','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-2fd7-7002-8db0-f96e60f4be25',1798111899602,NULL,NULL,NULL,NULL,NULL,NULL,'','192.0.2.2','auth.login','user:01a2a7d2-1e30-7000-b804-462cbf97aacf','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a2a7d2-3003-7000-8dbe-1cb2d8c3f4ea',1798111899643,NULL,NULL,NULL,NULL,NULL,NULL,'','192.0.2.2','auth.login','user:01a2a7d2-1e30-7000-b804-462cbf97aacf','failure','the username or the password is wrong; locked for 5 s');
INSERT INTO "audit" VALUES('01a2a7d2-300e-7000-b7b0-d6def9e115d9',1798111899662,NULL,NULL,'root','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,'01a2a7d2-1605-7000-acb3-8a3b1c9e9278','','127.0.0.1','export',NULL,'success',NULL);
CREATE TABLE authorities (
    id          TEXT   PRIMARY KEY,
    cert_pem    TEXT   NOT NULL,
    private_key TEXT   NOT NULL, -- sealed with the master key
    issuing     BIGINT NOT NULL,
    created_at  BIGINT NOT NULL,
    expires_at  BIGINT NOT NULL  -- after a rotation, when the last of its certificates does
);
INSERT INTO "authorities" VALUES('01a2a7d2-1997-7000-8b6a-3b2d35b784bb','-----BEGIN CERTIFICATE-----
MIIBtzCCAV2gAwIBAgIQaDJO1tVIV7O+/5T8xptMhjAKBggqhkjOPQQDAjA6MTgw
NgYDVQQDDC9OYXJ0aGV4IENBIDAxYTJhN2QyLTE5OTctNzAwMC04YjZhLTNiMmQz
NWI3ODRiYjAeFw0yNjEyMjQxMTI2MzNaFw0zNjEyMjExMTMxMzNaMDoxODA2BgNV
BAMML05hcnRoZXggQ0EgMDFhMmE3ZDItMTk5Ny03MDAwLThiNmEtM2IyZDM1Yjc4
NGJiMFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAE0y3tNumfBLlkn5FlqKk8O+mP
hhxKX7w1/fupqYfbNBPO2abVPtw3/H+fNoxafnefxkdWK8W1XGXxDNI4edXPbqNF
MEMwDgYDVR0PAQH/BAQDAgEGMB0GA1UdDgQWBBQYXdlaMPGBdR8knZo7QQtnR3cE
iDASBgNVHRMBAf8ECDAGAQH/AgEAMAoGCCqGSM49BAMCA0gAMEUCIHh7zBurSH/s
7ZbG2gb7dwVY77/dA+RRPMrFw3+HQHrUAiEAxrJWDSwUR9iqgytHnptkumBoR/JM
KSwF0clZNBE6awE=
-----END CERTIFICATE-----
','ENC:v2:80a8d751224e2d1d6fb5f6032326d18b5e6127f5a17f10e5e3ee6a4cf2fbb4963d6dc12d8ca50e777af9167300176aa45ed2f34ab7c5a084e81223da04043d65e16a04847f66fc30476dba0187a670330ed1d8444e3ae5740610f50583f9770318da9bdb42c228e797dd5ada8e7ef65ba3bfe1d490e6a6de967ad10ca750178906748380e5477b6a158e387bec31b0312a377cad431a23bf988cdf54a927b91ab92aa873d985',0,1798111893910,1798716694000);
INSERT INTO "authorities" VALUES('01a2a7d2-1d2f-7000-a78c-b6de19d4f108','-----BEGIN CERTIFICATE-----
MIIBtjCCAV2gAwIBAgIQb5IPeo3fJd2hvaBSfMVy/zAKBggqhkjOPQQDAjA6MTgw
NgYDVQQDDC9OYXJ0aGV4IENBIDAxYTJhN2QyLTFkMmYtNzAwMC1hNzhjLWI2ZGUx
OWQ0ZjEwODAeFw0yNjEyMjQxMTI2MzRaFw0zNjEyMjExMTMxMzRaMDoxODA2BgNV
BAMML05hcnRoZXggQ0EgMDFhMmE3ZDItMWQyZi03MDAwLWE3OGMtYjZkZTE5ZDRm
MTA4MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAEdjLoqE4v2483zNMZHBDEPnfD
BytPsDnHZ8P3+bQ4rIHON3YxpB4U03Nz+MW1Q+RSOttqE5Jebg9uDMDzkgE/QqNF
MEMwDgYDVR0PAQH/BAQDAgEGMB0GA1UdDgQWBBSuYi0YEgbMX5ac8lMAOtZELXX1
ezASBgNVHRMBAf8ECDAGAQH/AgEAMAoGCCqGSM49BAMCA0cAMEQCIG1dT/w3tJdw
8SwnqkpIFKUxJGLA3DSUiHXTjN/WEx9sAiB4U4JHjig+F1j+Se9GKTfdNTQzEoZe
adQ+j5rQyv5cbg==
-----END CERTIFICATE-----
','ENC:v2:ef992f58894046441ffb1247a31cf00ee6043372dd63d1b2b056669a7b4018ca8e9865e2351767e379e0a32d136fbe9afe42c0f5c79211760822d775cf6a54551db679ce739476b24ef4bde14341d64e36a43f598f9f374262f3ce707b5c5c3420521ad6d7a9529b6fbde737d782b9b893691abbd3b13554b9affb269753392c9533645e174ed866dacd1f9a1b6d015e40f9cb63147909d5e5ae53982f995d63d31979cc9c63',1,1798111894831,2113471894000);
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
INSERT INTO "authorization_codes" VALUES('01a2a7d2-2e4a-7000-b0f6-0874381c3f8d',X'B1E463DB98D97C2B936A8C8A6379AD99CE40A94566152BD1507AD13C0268F56B','01a2a7d2-2e09-7000-9aae-8ede00aa28c2','01a2a7d2-2d9c-7000-9893-76381a98a017','userinfo','openid','https://client.test/callback','E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM',NULL,1798111959210);
CREATE TABLE certificates (
    serial       TEXT   PRIMARY KEY,     -- in lower-case hex
    fingerprint  BYTEA  NOT NULL UNIQUE, -- the SHA-256 of its DER
    authority_id TEXT   NOT NULL REFERENCES authorities ON DELETE CASCADE,
    service_id   TEXT   REFERENCES services ON DELETE SET NULL,
    created_at   BIGINT NOT NULL,
    revoked_at   BIGINT,
    expires_at   BIGINT NOT NULL
);
INSERT INTO "certificates" VALUES('75f5ce6ba8cab8d6981fc845edad1c6a',X'3B3F47EDE71F32D210EDFC59133BCDAB46A92054376F7D7B41F59E958BA2DF0D','01a2a7d2-1997-7000-8b6a-3b2d35b784bb','01a2a7d2-197b-7000-8097-5fc8d0e1329f',1798111893918,NULL,1798716693000);
INSERT INTO "certificates" VALUES('6bc21bbcfee8fc383d73ab24ac31642e',X'8C8813CF27D0C2DD8798170E33FB444ECD166D987C13FE6CA43FF3EE94A86C40','01a2a7d2-1997-7000-8b6a-3b2d35b784bb',NULL,1798111894662,1798111894669,1798716694000);
CREATE TABLE change_head (
    seq BIGINT NOT NULL
, checksum BIGINT NOT NULL DEFAULT 0);
INSERT INTO "change_head" VALUES(27,53952144340);
CREATE TABLE changes (
    seq        BIGINT PRIMARY KEY,
    subjects   TEXT   NOT NULL,
    expires_at BIGINT NOT NULL
, nonce BIGINT NOT NULL DEFAULT 0);
INSERT INTO "changes" VALUES(1,'role:admin
role:operator
role:viewer',1798112492708,3849506813);
INSERT INTO "changes" VALUES(2,'signing_keys',1798112492747,3374958971);
INSERT INTO "changes" VALUES(3,'user:01a2a7d2-1647-7000-b4b5-da0f1ec7b4cd',1798112493118,3829925032);
INSERT INTO "changes" VALUES(4,'everything',1798112493169,2777280085);
INSERT INTO "changes" VALUES(5,'role:ada',1798112493282,1499243954);
INSERT INTO "changes" VALUES(6,'user:01a2a7d2-1771-7000-a292-6d445ced21d6',1798112493421,3014192533);
INSERT INTO "changes" VALUES(7,'group:01a2a7d2-17bc-7000-8c95-de410357d55a',1798112493445,273287433);
INSERT INTO "changes" VALUES(8,'user:01a2a7d2-1771-7000-a292-6d445ced21d6',1798112493454,1812323944);
INSERT INTO "changes" VALUES(9,'app:blog',1798112493469,1467645743);
INSERT INTO "changes" VALUES(10,'user:01a2a7d2-1771-7000-a292-6d445ced21d6',1798112493493,961454682);
INSERT INTO "changes" VALUES(11,'project:lab',1798112493516,2994668711);
INSERT INTO "changes" VALUES(12,'signing_keys',1798112493626,180412237);
INSERT INTO "changes" VALUES(13,'user:01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',1798112493706,957428829);
INSERT INTO "changes" VALUES(14,'user:01a2a7d2-1771-7000-a292-6d445ced21d6',1798112493727,3689491114);
INSERT INTO "changes" VALUES(15,'user:01a2a7d2-1771-7000-a292-6d445ced21d6',1798112493750,764689943);
INSERT INTO "changes" VALUES(16,'authorities',1798112493910,2780140581);
INSERT INTO "changes" VALUES(17,'user:01a2a7d2-19ff-7000-8dd8-9e68e7bf61bd',1798112494069,2764541379);
INSERT INTO "changes" VALUES(18,'user:01a2a7d2-1a6b-7000-a0a4-074a1060aa1c',1798112494185,1570101391);
INSERT INTO "changes" VALUES(19,'user:01a2a7d2-1ae0-7000-a827-49a5da28922e',1798112494307,3196130043);
INSERT INTO "changes" VALUES(20,'user:01a2a7d2-1b64-7000-8e10-e4787c3d7553',1798112494432,693613391);
INSERT INTO "changes" VALUES(21,'revocations
service:01a2a7d2-1c6c-7000-a458-2de9cdb9a281',1798112494669,1065195397);
INSERT INTO "changes" VALUES(22,'signing_keys',1798112494817,2401564687);
INSERT INTO "changes" VALUES(23,'authorities',1798112494831,248432277);
INSERT INTO "changes" VALUES(24,'user:01a2a7d2-1d6b-7000-abe1-4f31a7371775',1798112498833,3994636498);
INSERT INTO "changes" VALUES(25,'user:01a2a7d2-1d6b-7000-abe1-4f31a7371775',1798112498993,1379049874);
INSERT INTO "changes" VALUES(26,'client:01a2a7d2-2d9c-7000-9893-76381a98a017',1798112499034,727792960);
INSERT INTO "changes" VALUES(27,'token:01a2a7d2-2db0-7000-9c38-fbbb54107791',1798112499065,1684435838);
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
, unverified_email BIGINT NOT NULL DEFAULT 0, withdrawn BIGINT NOT NULL DEFAULT 0);
INSERT INTO "clients" VALUES('01a2a7d2-14f5-7000-a37f-24dc34878c11','narthex-cli','built_in','The narthex command',NULL,'01a2a7d2-14f5-7001-a538-85c68b2fe091','','','urn:ietf:params:oauth:grant-type:device_code',NULL,NULL,1,'RS256',0,0,NULL,1798111892708,NULL,0,0);
INSERT INTO "clients" VALUES('01a2a7d2-1874-7000-8cba-a34eaa73fa44','tv','api','tv',X'48591F545A06494ED487C57C0AEC45291F5FF74DF4B1784FE26BDC38E514B140','01a2a7d2-1874-7001-8219-a013b38ada6a','https://client.test/callback','','authorization_code
refresh_token',NULL,NULL,1,'ES256',1,0,NULL,1798111893620,NULL,0,0);
INSERT INTO "clients" VALUES('01a2a7d2-2d9c-7000-9893-76381a98a017','kiosk','api','kiosk',X'48591F545A06494ED487C57C0AEC45291F5FF74DF4B1784FE26BDC38E514B140','01a2a7d2-2d9c-7001-ac97-a3b626c3bfd5','https://client.test/callback','','authorization_code
client_credentials
urn:ietf:params:oauth:grant-type:device_code',NULL,NULL,1,'ES256',0,0,NULL,1798111899034,NULL,0,0);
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
INSERT INTO "consents" VALUES('01a2a7d2-189d-7000-abfe-a57db0eb536f','01a2a7d2-1771-7000-a292-6d445ced21d6','01a2a7d2-1874-7000-8cba-a34eaa73fa44','app:wiki','client.test','wiki:read',1798111893660);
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
INSERT INTO "device_codes" VALUES(X'A6ECBF6A39052E17FC13AB03B81E2C15F14D8E57502413B2D695C8C7D5C9E04D',X'3D8818593892844A0285BE2F178E176F4CD6FD6160C824E842297C8A43232EC3','01a2a7d2-2d9c-7000-9893-76381a98a017','01a2a7d2-1d93-7000-8210-656e0819b5ea',0,'app:wiki','wiki:read','127.0.0.1','127.0.0.0',1798112499074,1798113099074);
INSERT INTO "device_codes" VALUES(X'00F652BB7AE9FD6BDE0BEF5FBEB4CA4C58D3B4343F522F0B0C54BA98085DD19F',X'45413F4B56BB130A445FD2B416E4C0EDA5A4BA4AB829FC1A39B5DD68FDD12850','01a2a7d2-2d9c-7000-9893-76381a98a017',NULL,0,'app:wiki','wiki:read','127.0.0.1','127.0.0.0',1798112499082,1798113099082);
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
INSERT INTO "enrollment_tokens" VALUES('01a2a7d2-192e-7000-bacb-59f3c104c1bb','default','test','$argon2id$v=19$m=19456,t=2,p=1$YRQFXKV7u1zZ35XvQUFbow$JstqKqKjtFzXp+taSZn35g1jO1y44NRoRxJgM1XLak0',NULL,0,1,NULL,1798111893840,NULL,'01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,NULL,NULL,'all:write',NULL);
INSERT INTO "enrollment_tokens" VALUES('01a2a7d2-1c31-7000-8528-04dd57de530d','default','test','$argon2id$v=19$m=19456,t=2,p=1$HwMOlOfT5RAD1UiyfwcSqA$9zqQunuiIlM/k36Hxa5YtbUkUvvYv90ri5p9lcR5J3E',NULL,0,1,NULL,1798111894603,NULL,'01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,NULL,NULL,'all:write',NULL);
INSERT INTO "enrollment_tokens" VALUES('01a2a7d2-1c9c-7000-8a3d-e65bbd47249b','default','test','$argon2id$v=19$m=19456,t=2,p=1$R4rXnsXPptttLAHUw5qekQ$P8oELVUBVwJ3kxdWwx4OVyksod/VAD9pX4/sI9rWiJU',NULL,0,0,NULL,1798111894707,NULL,'01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,NULL,NULL,'all:write',NULL);
CREATE TABLE facts (
    name  TEXT PRIMARY KEY,
    value TEXT NOT NULL
);
INSERT INTO "facts" VALUES('master_key_proof','ENC:v2:a42a5de056bc30bd5313b2a5d1e2b456ae1a69422542a3a0fc8a0adebd86ff9ef4169c');
INSERT INTO "facts" VALUES('deployment_id','01a2a7d2-14c5-7000-9010-6d44e3ac6991');
INSERT INTO "facts" VALUES('audit_retention','{"declared":{"secs":31536000,"nanos":0},"declared_at":"2026-12-24T11:31:32.708Z","former":{"secs":31536000,"nanos":0}}');
INSERT INTO "facts" VALUES('admin_seen','2026-12-24T11:31:33.011Z');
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
INSERT INTO "grants" VALUES('01a2a7d2-15e0-7000-800f-344cab1612b3','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,NULL,NULL,NULL,NULL,'admin','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a2a7d2-1773-7000-bd41-7ed5e05a73ad','01a2a7d2-1771-7000-a292-6d445ced21d6',NULL,NULL,NULL,NULL,NULL,'ada','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a2a7d2-17c6-7000-b2e3-4c0a991b91eb',NULL,'01a2a7d2-17bc-7000-8c95-de410357d55a',NULL,NULL,NULL,NULL,'viewer','tag','default','gpu',NULL);
INSERT INTO "grants" VALUES('01a2a7d2-1951-7000-80b3-ddaef5a6529e',NULL,NULL,NULL,NULL,NULL,'01a2a7d2-192e-7000-bacb-59f3c104c1bb','viewer','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a2a7d2-197c-7000-b6b0-e7140f4ee01d',NULL,NULL,NULL,'01a2a7d2-197b-7000-8097-5fc8d0e1329f',NULL,NULL,'viewer','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a2a7d2-1a02-7000-aa09-f1dfa49f5f37','01a2a7d2-19ff-7000-8dd8-9e68e7bf61bd',NULL,NULL,NULL,NULL,NULL,'operator','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a2a7d2-1a6d-7000-83ea-219164c1351e','01a2a7d2-1a6b-7000-a0a4-074a1060aa1c',NULL,NULL,NULL,NULL,NULL,'operator','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a2a7d2-1ae1-7000-af62-74d4945476e3','01a2a7d2-1ae0-7000-a827-49a5da28922e',NULL,NULL,NULL,NULL,NULL,'operator','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a2a7d2-1b66-7000-a8d1-1477dfa15b3a','01a2a7d2-1b64-7000-8e10-e4787c3d7553',NULL,NULL,NULL,NULL,NULL,'operator','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a2a7d2-1c4d-7000-abf2-571143e5222e',NULL,NULL,NULL,NULL,NULL,'01a2a7d2-1c31-7000-8528-04dd57de530d','viewer','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a2a7d2-1cb4-7000-90ab-6e9f34a776d3',NULL,NULL,NULL,NULL,NULL,'01a2a7d2-1c9c-7000-8a3d-e65bbd47249b','operator','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a2a7d2-1cb4-7001-8f46-c52dcc8d1408',NULL,NULL,NULL,NULL,NULL,'01a2a7d2-1c9c-7000-8a3d-e65bbd47249b','viewer','project','lab','lab',NULL);
INSERT INTO "grants" VALUES('01a2a7d2-1cc2-7000-99e4-f330b51c828d',NULL,NULL,NULL,NULL,'01a2a7d2-1cc0-7000-b5ee-95f5699b76e9',NULL,'operator','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a2a7d2-1cc3-7000-841b-cee0b3faf086',NULL,NULL,NULL,NULL,'01a2a7d2-1cc0-7000-b5ee-95f5699b76e9',NULL,'viewer','project','lab','lab',NULL);
INSERT INTO "grants" VALUES('01a2a7d2-1d6c-7000-96ea-b5d01153b18a','01a2a7d2-1d6b-7000-abe1-4f31a7371775',NULL,NULL,NULL,NULL,NULL,'viewer','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a2a7d2-2d9e-7000-b544-f752e7ade36e',NULL,NULL,'01a2a7d2-2d9c-7000-9893-76381a98a017',NULL,NULL,NULL,'viewer','global',NULL,NULL,NULL);
CREATE TABLE handovers (
    secret_hash BYTEA  PRIMARY KEY,
    value       TEXT   NOT NULL,
    expires_at  BIGINT NOT NULL
);
INSERT INTO "handovers" VALUES(X'0CB26755B2E251497B7010A44C4F60C8DC0BBF45648B38F7E061EFDE6B838332','{"unlinked":{"realm":"sso","user":"01a2a7d2-2b76-7000-b5ab-ebbf4132b57e","proved":{"asserted":{"subject":"sam","username":null,"email":"sam@sso.example","email_verified":true,"given_name":null,"family_name":null,"org_id":null,"groups":[]},"once":{"digest":[100,48,148,123,85,190,35,122,114,203,216,137,121,181,218,196,137,48,217,212,129,91,149,176,48,171,191,25,252,94,13,225],"expires_at":"2026-12-24T11:46:38.505Z"},"until":null,"auth_time":null}},"browser":"ZT8NZ1P7Y1203SdMClifXfdaAZtX3iz3qrx36QDkx4E","return_to":null,"made_at":"2026-12-24T11:31:38.714Z"}',1798112498714);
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
INSERT INTO "identities" VALUES('old','1','01a2a7d2-1647-7000-b4b5-da0f1ec7b4cd',0,1798111893169,1798111893118,1798111893118,1);
INSERT INTO "identities" VALUES('corp','7','01a2a7d2-1771-7000-a292-6d445ced21d6',0,NULL,1798111893493,1798111893493,0);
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
INSERT INTO "invites" VALUES('01a2a7d2-19a9-7000-b442-689ce4270c7a',X'7ED23B425459F8F65A4A093B5A2E21E7688E0607CE0D9F41F37C1842636ABE2F','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,NULL,NULL,1798111893930,1798716693930,'all:write',NULL);
INSERT INTO "invites" VALUES('01a2a7d2-1cc0-7000-b5ee-95f5699b76e9',X'49856458665B05ADB5778641E783D89CA3ACBCDC8BB505F1B6B4B89CC864E74D','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,NULL,NULL,1798111894720,1798716694720,'all:write',NULL);
CREATE TABLE members (
    group_id TEXT NOT NULL REFERENCES user_groups ON DELETE CASCADE,
    user_id  TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
    realm    TEXT, -- set if a realm's `group_map` made it
    PRIMARY KEY (group_id, user_id)
);
INSERT INTO "members" VALUES('01a2a7d2-17bc-7000-8c95-de410357d55a','01a2a7d2-1771-7000-a292-6d445ced21d6',NULL);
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
INSERT INTO "passkeys" VALUES('01a2a7d2-18df-7000-a3f7-721721edbfe8','01a2a7d2-1771-7000-a292-6d445ced21d6','Laptop',X'51E13262BF9211357B22F78A75996FE42218134FBF072DD8C90719AD5EB2632F','{"cred_id":"Ao7LVv_LPcls-WheDcDDVw","cred":{"type_":"ES256","key":{"EC_EC2":{"curve":"SECP256R1","x":"Ao7LVv_LPcls-WheDcDDVywtwDHeo27VDxCI_7uJK3s","y":"IZIhwl8KudOT2uwR-oKu2avXH0GEk_B6VseXxWGAN5I"}}},"counter":0,"transports":null,"user_verified":true,"backup_eligible":true,"backup_state":true,"registration_policy":"required","extensions":{"cred_protect":"Ignored","hmac_create_secret":"NotRequested","appid":"NotRequested","cred_props":"Ignored"},"attestation":{"data":"None","metadata":"None"},"attestation_format":"none"}',0,1,1798111893727,NULL);
INSERT INTO "passkeys" VALUES('01a2a7d2-2d72-7000-91c0-80bbbf1638a6','01a2a7d2-1d6b-7000-abe1-4f31a7371775','Laptop',X'CBDCA692B71CF7643F5D0525F7E12FF36C5174D98E764542FCE74C7727AC3D3A','{"cred_id":"r0zwI-WcU4UrsP-m9STktA","cred":{"type_":"ES256","key":{"EC_EC2":{"curve":"SECP256R1","x":"r0zwI-WcU4UrsP-m9STktL8prDFjn_XWsK1tqV4cxco","y":"l2EuhrJlJVXOy8dNyEwYYCKYdRnK-BOBTMb0r9pQfcA"}}},"counter":0,"transports":null,"user_verified":true,"backup_eligible":false,"backup_state":false,"registration_policy":"required","extensions":{"cred_protect":"Ignored","hmac_create_secret":"NotRequested","appid":"NotRequested","cred_props":"Ignored"},"attestation":{"data":"None","metadata":"None"},"attestation_format":"none"}',0,0,1798111898993,1798111899012);
CREATE TABLE projects (
    id          TEXT   PRIMARY KEY,
    slug        TEXT   NOT NULL UNIQUE,
    description TEXT,
    open        BIGINT NOT NULL,
    created_at  BIGINT NOT NULL
);
INSERT INTO "projects" VALUES('01a2a7d2-14c5-7000-9010-6d44e3ac6991','default',NULL,0,1798111892679);
INSERT INTO "projects" VALUES('01a2a7d2-180d-7000-86f3-b59c0ff95baf','lab',NULL,0,1798111893516);
CREATE TABLE realms (
    id       TEXT PRIMARY KEY,
    settings TEXT -- JSON, sealed with the master key
);
INSERT INTO "realms" VALUES('corp','ENC:v2:14a6ba2c68473145a291d74c86b636b6fcff84db4b6e966fb77e97be6562a13191532cf0e3179e8cd0922b0bf90bc7c3c70db9782a6a39362f026e498fd5b09c71ef5d0e7206c1630a10e45427acf8ea249e6a954f1f2bd09a0d672cd163d1c60af5030c124500be8c7b9b400d663767884ac2');
INSERT INTO "realms" VALUES('sso','ENC:v2:4396c364eb57fc6afe852c0b7ddaff05525d46557318f2b9e5885ac000bee1e7ea9cd7565152ba4f9c7cc53715165420ef7ec46f11499553fc80d9d6f78e2b8081079cdef915fd24b27ecf8f627ef29434a4de8ee82f9b9617d9f0aca86f136410085eca3cb41da7ab00b34f88ab6155832d6f8d35b818a5322ab9f7b3bfb5d2b49e83eb7d9f2892d4a552faa7110f65c6');
CREATE TABLE recovery_codes (
    user_id   TEXT  NOT NULL REFERENCES users ON DELETE CASCADE,
    code_hash BYTEA NOT NULL,
    PRIMARY KEY (user_id, code_hash)
);
INSERT INTO "recovery_codes" VALUES('01a2a7d2-1771-7000-a292-6d445ced21d6',X'466E5C792E3E1F5928E373CA48227B0BD4CD56D330669753DA7B4E1BBC79246B');
INSERT INTO "recovery_codes" VALUES('01a2a7d2-1771-7000-a292-6d445ced21d6',X'EF4FFACE61F6402AE43A5970BE38F74A9469D80CBE15CC0EB77506D026C9D815');
INSERT INTO "recovery_codes" VALUES('01a2a7d2-1771-7000-a292-6d445ced21d6',X'BC6F6B959C893D2BB631A9254C98EC0B94E7649BC4EC02956C458CA50FA5B2E6');
INSERT INTO "recovery_codes" VALUES('01a2a7d2-1771-7000-a292-6d445ced21d6',X'6505207CE5F7285FB277368D2B8C8147C11D75894840619D6B66A962ED8BE236');
INSERT INTO "recovery_codes" VALUES('01a2a7d2-1771-7000-a292-6d445ced21d6',X'76AC86FF90A8F3BD90E093DD0EE84998274A54519EAC83AD33929964BE3A3BA7');
INSERT INTO "recovery_codes" VALUES('01a2a7d2-1771-7000-a292-6d445ced21d6',X'2F436498AD5B973348CE0D127EE0FB10A709780B746E3A26B036F0CD5A61253E');
INSERT INTO "recovery_codes" VALUES('01a2a7d2-1771-7000-a292-6d445ced21d6',X'FB1DACC5912C98DC0FD6CA208B5D15616EB0FD159D37FB1331921ABA72EE43D6');
INSERT INTO "recovery_codes" VALUES('01a2a7d2-1771-7000-a292-6d445ced21d6',X'3C2859A613D843D0E8DAF9B1B58646055516499A3BD7A193E38042091CBBD077');
INSERT INTO "recovery_codes" VALUES('01a2a7d2-1771-7000-a292-6d445ced21d6',X'A88B1A48EE75D6E843FB4D8AA750CA17946347615115B0731C03B4E47B4AD1AD');
INSERT INTO "recovery_codes" VALUES('01a2a7d2-1771-7000-a292-6d445ced21d6',X'DD949FAE7B2040374C2BD2ACB59FFA66B9E635C2578F885D40EF70C9A5F87A44');
CREATE TABLE revoked_tokens (
    jti        TEXT   PRIMARY KEY,
    expires_at BIGINT NOT NULL
);
INSERT INTO "revoked_tokens" VALUES('01a2a7d2-2db0-7000-9c38-fbbb54107791',1798113699000);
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
INSERT INTO "services" VALUES('01a2a7d2-197b-7000-8097-5fc8d0e1329f','default','worker-1','worker-1','','approved',30,X'59425F6A9039F902EE07DB853834E344A47A45D88DDC3F66506ACF25C72C84D8','127.0.0.1','127.0.0.0',1798111893876,NULL,1798716693000,NULL);
INSERT INTO "services" VALUES('01a2a7d2-1cdb-7000-9017-7722e87e725b','default','worker-1','worker-1','','pending',30,X'E9448264FCCAED5A010ACB2FF8112DD5D6C30704290BE0E962C98016056C8F6B','127.0.0.1','127.0.0.0',1798111894746,NULL,NULL,1800703894746);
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
INSERT INTO "sessions" VALUES('01a2a7d2-1605-7000-acb3-8a3b1c9e9278','refreshing','01a2a7d2-15dc-7000-a7c2-b3a7e07e5433',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798111892995,'all:write','',X'529F4E22311C70BF638F80CEA9C959847213D0C9092AE2F91BF171333EBEAB4C',X'AA1064862687B263BCC4F9516FD30E655ED34491C6E826D6E7138D9E9A12E150',NULL,NULL,NULL,'127.0.0.1',NULL,1798111892995,1798111899266,1798716692995,NULL,1798111892995,NULL,0);
INSERT INTO "sessions" VALUES('01a2a7d2-166c-7000-af09-c367fc7b7ad8','refreshing','01a2a7d2-1647-7000-b4b5-da0f1ec7b4cd',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798111893099,'all:write','',X'0CFCA561E6F33021D5338BBE25D900D1E4450BA233482B3C954BF74DF30E834C',X'D069EE1C543BFF94A740909659120F55886D1EC583194E36CB94AE3330E0E207',NULL,NULL,NULL,'127.0.0.1',NULL,1798111893099,1798111893099,1798716693099,NULL,1798111893099,NULL,0);
INSERT INTO "sessions" VALUES('01a2a7d2-17a0-7000-9d56-c7aabe0d2581','refreshing','01a2a7d2-1771-7000-a292-6d445ced21d6',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd
pop
mfa',1798111893407,'all:write','',X'E2C2D1515F2315AA7F5E28879DD1EF14FEE39FCF419435E984FB4452178EEF7A',X'0B869F2D2CBE19D6FED4F4AE399DE07DBACCB46803E4507453F85034EF523708',X'3014CA82730539E95503A4693BF892D3D59FA3C07F050B5B20D434482FDD16BB',1798111893782,NULL,'127.0.0.1',NULL,1798111893407,1798111895260,1798716693782,NULL,1798111893407,NULL,0);
INSERT INTO "sessions" VALUES('01a2a7d2-1869-7000-b0bb-3ef9f88490b8','page','01a2a7d2-1771-7000-a292-6d445ced21d6',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798111893607,'all:write','',X'ED810D65E4683C476334AD2125898A5A0BDC3EC3E50728CF2C04606901FD4E95',NULL,NULL,NULL,NULL,'127.0.0.1',NULL,1798111893607,1798111895260,1798716693607,NULL,1798111893607,NULL,0);
INSERT INTO "sessions" VALUES('01a2a7d2-1892-7000-8b8b-267f8fff42ed','refreshing','01a2a7d2-1771-7000-a292-6d445ced21d6',NULL,NULL,NULL,NULL,NULL,'01a2a7d2-1874-7000-8cba-a34eaa73fa44','userinfo','openid offline_access',X'6256EEB6A7FBBE030894630EF3127C450DBA209A4D10E0FB28765326FF0CA987','password','local','pwd',1798111893607,'','',X'D424A33E53914F688F6E3CFAF6AA8B24DBEB09601D0200BCF02C1EC89DFDCA48',X'6E933A0B782849FF904F14AA3BA3CACDE52DC675D05F986634164635FE31E94E',NULL,NULL,NULL,'127.0.0.1',NULL,1798111893648,1798111893648,1798716693648,NULL,1798111893607,NULL,0);
INSERT INTO "sessions" VALUES('01a2a7d2-18a5-7000-aa61-0150cb1f3115','refreshing','01a2a7d2-1771-7000-a292-6d445ced21d6',NULL,NULL,NULL,'01a2a7d2-1869-7000-b0bb-3ef9f88490b8',NULL,'01a2a7d2-1874-7000-8cba-a34eaa73fa44','app:wiki','wiki:read',X'C55241705BEB902A4A616C3CA22B30605F735921CBED51649746D57D7F2F0292','password','local','pwd',1798111893607,'wiki:read','',X'60F11AF7BBF887F36B425395E1BE89614F77A7BE1E0E244DFDB7489E27918BEA',X'42217F211B85CD5C01F3F40CDFBD1B69B554378819F43298E76340E68AE47CC9',NULL,NULL,NULL,'127.0.0.1',NULL,1798111893668,1798111893668,1798716693607,1798716693607,1798111893607,NULL,0);
INSERT INTO "sessions" VALUES('01a2a7d2-1a25-7000-9a60-37c0b3b9741c','refreshing','01a2a7d2-19ff-7000-8dd8-9e68e7bf61bd',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798111894052,'all:write','',X'C35AAF45868E622FA8B2073394CECD9755AF36615C77BAB493A3CC2560A94130',X'B635351B3E50A2D40813FDEFBDC5A5329E596F39E49F8382771A6E0A2A821BFB',NULL,NULL,NULL,'127.0.0.1',NULL,1798111894052,1798111895260,1798716694052,NULL,1798111894052,NULL,0);
INSERT INTO "sessions" VALUES('01a2a7d2-1a9b-7000-906e-6ad9cc0fad86','refreshing','01a2a7d2-1a6b-7000-a0a4-074a1060aa1c',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798111894170,'all:write','',X'570F613FC6D731DC62B0C5BAC2005F27A996C07515D7FF11278406A217A24F14',X'01C94D9383268ABACEB76FFBDE9743C670A34B4CC9A7699C4A5F002CE5917625',NULL,NULL,NULL,'127.0.0.1',NULL,1798111894170,1798111894170,1798716694170,NULL,1798111894170,NULL,0);
INSERT INTO "sessions" VALUES('01a2a7d2-1b13-7000-8910-93bca8a64cdf','refreshing','01a2a7d2-1ae0-7000-a827-49a5da28922e',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798111894290,'all:write','',X'4EDE608509C49CBAA5BBA9F7678867484AC0CEDC99B49412585401DBB6DBBE6C',X'11CEE2DB7E5EB3576859C96C1ED3C13E915C265D86A896DF40AEFB973486C219',NULL,NULL,NULL,'127.0.0.1',NULL,1798111894290,1798111895260,1798716694290,NULL,1798111894290,NULL,0);
INSERT INTO "sessions" VALUES('01a2a7d2-1b93-7000-b96e-c1d5c7df31e1','refreshing','01a2a7d2-1b64-7000-8e10-e4787c3d7553',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798111894418,'all:write','',X'42A7CDA30FF23FA9E4D398FDEAF00EDEBBC039900448481CD840B797C9E4E279',X'D03F4C324DE09EDB5BC6F0D0BF0CA8B30234A0979966642B8F2492A17F7557E8',NULL,NULL,NULL,'127.0.0.1',NULL,1798111894418,1798111894418,1798716694418,NULL,1798111894418,NULL,0);
INSERT INTO "sessions" VALUES('01a2a7d2-1bc8-7000-b488-42da92257ec2','refreshing','01a2a7d2-1a6b-7000-a0a4-074a1060aa1c',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798111894471,'all:write','',X'6A0AFD4A6548C7B731600C01E8EBC16290A7FD8CDF501F00D3EFDECF0AC2D23C',X'8F1555FD257CDD26945C0739B720EAD3E9AD6A9C9B505F407BD60A7991D9DE10',X'E6C2A88BA0B3AD8BA86762CBBE19AF33506BF504E964A2CF3AA77BA07427A055',1798111894758,NULL,'127.0.0.1',NULL,1798111894471,1798111895260,1798716694757,NULL,1798111894471,NULL,0);
INSERT INTO "sessions" VALUES('01a2a7d2-1c0d-7000-96bd-e8c701eaf4e7','page','01a2a7d2-1ae0-7000-a827-49a5da28922e',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798111894540,'all:write','',X'F0A67A5B0C5E276BCB40AE317D874CB2069015BF0D92134C3EB86DF641E4B370',NULL,NULL,NULL,NULL,'127.0.0.1',NULL,1798111894540,1798111895260,1798716694540,NULL,1798111894540,NULL,0);
INSERT INTO "sessions" VALUES('01a2a7d2-1c27-7000-aa75-084b293c5669','refreshing','01a2a7d2-1ae0-7000-a827-49a5da28922e',NULL,NULL,NULL,'01a2a7d2-1c0d-7000-96bd-e8c701eaf4e7',NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798111894540,'all:write','',X'8289CA50FCEF9E58F13D81FD4CFE104F387FBDCC2E2402BF579DD4ADBB5AD513',X'4E7FD98F9D21690A5ECB9051E990E9CE2BD7AFF881663A5FC88DE2940E09D378',NULL,NULL,NULL,'127.0.0.1',NULL,1798111894566,1798111894566,1798716694540,1798716694540,1798111894540,NULL,0);
INSERT INTO "sessions" VALUES('01a2a7d2-1cd2-7000-b468-3a88d871eaad','refreshing','01a2a7d2-1a6b-7000-a0a4-074a1060aa1c',NULL,NULL,NULL,NULL,'01a2a7d2-1bd4-7000-aa74-5f7e10d9efa5',NULL,NULL,NULL,NULL,'password','local','pwd',1798111894471,'wiki:read','batch',X'7D339E3D573BDC6B4ED835945416F29827D3D751DCCC2FA340A6B9DFED1B1141',X'E0E9AD0FB29EC9DEE827E8A0C0959190A5EA1C7090F9964F919CBF26F05CA936',NULL,NULL,NULL,'127.0.0.1',NULL,1798111894737,1798111894737,1798115494737,1798115494737,1798111894471,'01a2a7d2-1be1-7000-9b95-a9a23860ed4e',0);
INSERT INTO "sessions" VALUES('01a2a7d2-1d1a-7000-888f-39bb4aa7d33b','opaque','01a2a7d2-1a6b-7000-a0a4-074a1060aa1c',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798111894809,'all:write','',X'4C59BC59AEDD0D106E25AE6020FF9B49AA1F73F2C379683A1FB20D0024318AE7',NULL,NULL,NULL,NULL,'127.0.0.1',NULL,1798111894809,1798111894809,1798155094809,NULL,1798111894809,NULL,0);
INSERT INTO "sessions" VALUES('01a2a7d2-1d93-7000-8210-656e0819b5ea','refreshing','01a2a7d2-1d6b-7000-abe1-4f31a7371775',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd
pop
mfa',1798111894930,'all:write','',X'C6BEDB48EF7BDCE58BD431744AF8FD4AFD23EF40FF0DC20C5E34B7C804A048BB',X'FF5CF63F5CF6FA7E37C7FE40F12C15A7D7858BA556F4A7E9814576C64B4D2BCE',NULL,NULL,NULL,'127.0.0.1',NULL,1798111894930,1798111899266,1798716694930,NULL,1798111894930,NULL,0);
INSERT INTO "sessions" VALUES('01a2a7d2-1df1-7000-99a5-bee9019f814b','refreshing','01a2a7d2-1dca-7000-9d28-913220b712d3',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798111895023,'all:write','',X'34A8471F385EEB45B6F3B0D74230C85B37BAE8CE34BB3363C5BF0F76DAFDCB4E',X'0D11F15AF04D99A7D31C315AAD8ACF08E6FDAE9C18C4BCD5EBCEBE7F6FCFD077',NULL,NULL,NULL,'127.0.0.1',NULL,1798111895023,1798111895023,1798716695023,NULL,1798111895023,NULL,0);
INSERT INTO "sessions" VALUES('01a2a7d2-1e53-7000-829c-61820a192e59','refreshing','01a2a7d2-1e30-7000-b804-462cbf97aacf',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798111895121,'all:write','',X'D90A095E61085956EAD9960BFFBEA8129D378C066A51EF7A5F30C16F4C1822BC',X'8BBBF238E21760DDFA2D5BA3517C780546B2CFA1FFEF386E85A6338A4FDDDDF3',NULL,NULL,NULL,'127.0.0.1',NULL,1798111895121,1798111895121,1798716695121,NULL,1798111895121,NULL,0);
INSERT INTO "sessions" VALUES('01a2a7d2-1e79-7000-b278-ba6e27700b69','refreshing','01a2a7d2-1e30-7000-b804-462cbf97aacf',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798111895160,'all:write','',X'4E8EA97E104CB9E95FCF991FB08ADA9299C41A11C8DF07BDC1D5634FD1128897',X'828A34EB09573C890569DAD65C5ED217587F444ABD6328057DEB11B4541C4562',NULL,NULL,NULL,'192.0.2.1',NULL,1798111895160,1798111895160,1798716695160,NULL,1798111895160,NULL,0);
INSERT INTO "sessions" VALUES('01a2a7d2-1ed5-7000-b35f-9390c7161c60','refreshing','01a2a7d2-1ead-7000-b98e-d5306914f168',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798111895251,'all:write','',X'49FDCEC3BBB3365ED02B81B04598BA6D72580EA065DA5762D0D316947F117D2F',X'37509346779614E05495B5BBC1520793B9046DE41BE06D5C91D17E3A2AFC5CCF',NULL,NULL,NULL,'127.0.0.1',NULL,1798111895251,1798111895251,1798716695251,NULL,1798111895251,NULL,0);
INSERT INTO "sessions" VALUES('01a2a7d2-1f12-7000-9132-e6d6690c6bdd','refreshing','01a2a7d2-1ead-7000-b98e-d5306914f168',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798111895310,'all:write','',X'D74B0C93576B2D877A6496507CB52FE6D06E87C36E5FEAFBC3A1DF82E0FB1C52',X'FF6C3378784E1302EE47B25DA9108DE172CAC83A793886BE36B1B3EFC7E4C0F7',NULL,NULL,NULL,'192.0.2.1',NULL,1798111895310,1798111895310,1798716695310,NULL,1798111895310,NULL,0);
INSERT INTO "sessions" VALUES('01a2a7d2-2c96-7000-8460-31c57f9ce119','page','01a2a7d2-2b76-7000-b5ab-ebbf4132b57e',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798111898773,'all:write','',X'11C0DA20FF33B1753654D9674219E60148F65E1D5153CBFC4576FA403A26828E',NULL,NULL,NULL,NULL,'127.0.0.1',NULL,1798111898773,1798111898773,1798716698773,NULL,1798111898773,NULL,0);
INSERT INTO "sessions" VALUES('01a2a7d2-2d8d-7000-992c-bebd01a8eb82','refreshing','01a2a7d2-1d6b-7000-abe1-4f31a7371775',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'passkey','local','pop
mfa',1798111899012,'all:write','',X'D047F4C15408329D3C246D4146ACC00E603530498EDBB85C55A81057A7B4168E',X'006C70B46BBA0095F25CFAC39572F6FC96123CF1EAE06E1399319403679F063E',NULL,NULL,NULL,'127.0.0.1',NULL,1798111899012,1798111899012,1798716699012,NULL,1798111899012,NULL,0);
INSERT INTO "sessions" VALUES('01a2a7d2-2e09-7000-9aae-8ede00aa28c2','page','01a2a7d2-1d6b-7000-abe1-4f31a7371775',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1798111899143,'all:write','',X'1691E56B4D73C3AC54C763BD6AF972E55DC6E7878A77C9D83F0D2530F607A22D',NULL,NULL,NULL,NULL,'127.0.0.1',NULL,1798111899143,1798111899266,1798716699143,NULL,1798111899143,NULL,0);
INSERT INTO "sessions" VALUES('01a2a7d2-2e5f-7000-8dbc-31930c641065','one_time','01a2a7d2-1d6b-7000-abe1-4f31a7371775',NULL,NULL,NULL,'01a2a7d2-1d93-7000-8210-656e0819b5ea',NULL,NULL,NULL,NULL,NULL,'password','local','pwd
pop
mfa',1798111894930,'wiki:read','',NULL,NULL,NULL,NULL,NULL,'127.0.0.1',NULL,1798111899231,1798111899231,1798111929231,1798112794000,1798111894930,NULL,0);
CREATE TABLE signing_keys (
    id          TEXT   PRIMARY KEY,
    purpose     TEXT   NOT NULL, -- access tokens or ID tokens
    algorithm   TEXT   NOT NULL,
    private_key TEXT   NOT NULL, -- sealed with the master key
    access_ttl  BIGINT NOT NULL, -- the longest that any node has used with this key
    created_at  BIGINT NOT NULL,
    expires_at  BIGINT           -- null for a key that signs
, published_until BIGINT);
INSERT INTO "signing_keys" VALUES('01a2a7d2-150d-7000-898b-769e373663c2','access','ES256','ENC:v2:c70de74c396dace51916973e445506c8f7ec43436fb8be959db71e24e27fb72ac41e9597f7579e8a14bc2f475e384297a617e428e8bb16d49bc0b3ee2035a74a7fe4157bd353eb44cc85f99951af1e1febd0a54a4b7e9eccece742f499e9ff598025e980ed69e3c7027f5735cdaaf84f6737ab3a5447233426a864cc1020aceb19f01785a7274708c1c5af7d79e3812164e17e5bed3fdf0adbd8cd554a9be1b086ee38f3b338',900000,1798111892747,1798112799817,NULL);
INSERT INTO "signing_keys" VALUES('01a2a7d2-187b-7000-85a3-0b2cadfc9b53','id_token','ES256','ENC:v2:064e7696d8b090af12bc146fde6bf1d7164e0a2f9654dbba9e77d7c5b9fd3060dd801ad280a91ee9f374646c478fd90d238602579f90981eefad99d841cb00458219614f855211cc4f20eb3d95ebdec1148b77d40a293fcab2b9bf192ca4af65d8de7bd252b434145a287bf379833d0e3c19b47d3eeb5afb5494af2db25234056f61da197e841313d8b2427fe22c652dad2d686f45e7ea6a347e7faa3fb2e00b5be49bb5ce9e',900000,1798111893626,1829648799817,1798112799817);
INSERT INTO "signing_keys" VALUES('01a2a7d2-1d21-7000-9a55-e6c8a531dd69','id_token','ES256','ENC:v2:6ef880ff6ebb86528c41d7e651f16be07e66bdf60d672c887a7bed8d2189119a602fbf13943098f58738589782a764564a4e9baca04f21813ce333085df904b960e67072223c4fe13efe56fe9386b38a783166b7c283b294e5aa88b9f345efbe935b4e161e25a00aefd92c144899e65ed51e9931e6fdb167d85da7c2c61f6011f4f384386a0cfd1afcf0631b3a785f0d3beb185ced495946745de7ced202af1a4bc827d12af6',900000,1798111894817,NULL,NULL);
INSERT INTO "signing_keys" VALUES('01a2a7d2-1d22-7000-b0ef-c1a21f804e90','access','ES256','ENC:v2:d501d8f79e0a3fb1dcdf5a5c0fc510ee08284ea70f80986db676ab7cb584e2e194b7cbcc6e5982a597ef16c2c457d6da1889df290738a619cb2eba19b207111ccdf4f8bf687c5e30ab15a0eb54037361a78b423a868114e2c02fb403eba6aa3d6a0b8af6eb1dbc80d72d40aa1e482c7c82bf8a0021d03ff78168b926daf1e1009a9e8ed83c45cd729f852bd873b0fbe792eee5abf7a511e039384adb52ffb44e9153f360f67f',900000,1798111894817,NULL,NULL);
CREATE TABLE spent_evidence (
    digest     BYTEA  PRIMARY KEY,
    expires_at BIGINT NOT NULL
);
INSERT INTO "spent_evidence" VALUES(X'A83BBBF9A14D77D5664797B1391B48FDECDDB0F65FB186505AF2B2989E369FC7',1798113693721);
INSERT INTO "spent_evidence" VALUES(X'6430947B55BE237A72CBD88979B5DAC48930D9D4815B95B030ABBF19FC5E0DE1',1798113698505);
INSERT INTO "spent_evidence" VALUES(X'643C7889289C419DBA099291CC82B6736A96E85BF71CC55E51DD5792931D9632',1798113698987);
INSERT INTO "spent_evidence" VALUES(X'13481274980EB2F5BA3270D9200818C0631E6E6A3F6D11D6F58777DF96D7BAB8',1798113699005);
CREATE TABLE throttle_failures (
    id         TEXT   PRIMARY KEY,
    counter    TEXT   NOT NULL,
    expires_at BIGINT NOT NULL
);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-1cda-7000-a3ce-d2a290f38338','waiting services 127.0.0.1',1798112194746);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-1f41-7000-87ac-edd516ea1a95','198.51.100.1',1798112195360);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-1f42-7001-9e02-4a3ccbe4fab1','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.1',1798112195360);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2064-7000-a04e-87f3c56b2308','198.51.100.1',1798112195648);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2068-7001-a453-9ba8612e69fd','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.1',1798112195648);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-20bf-7000-9148-ec324fa2e1c8','198.51.100.2',1798112195742);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-20c0-7000-9477-4af51d4421af','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.2',1798112195742);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-20df-7000-8117-6514058ef2c7','198.51.100.2',1798112195774);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-20e0-7000-9cfd-5239f4138089','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.2',1798112195774);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2105-7000-81ac-6308b462b0a8','198.51.100.3',1798112195812);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2105-7002-ba2a-ab917a7c55ee','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.3',1798112195812);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2128-7000-9e63-35dd30a81272','198.51.100.3',1798112195847);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2128-7002-9092-b35bc3ac728b','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.3',1798112195847);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2147-7000-993b-56dcc02e7053','198.51.100.4',1798112195878);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2147-7002-b988-e6e65854d389','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.4',1798112195878);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2166-7000-9e76-8b5b10d49fb9','198.51.100.4',1798112195908);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2166-7002-b617-e9a438a708d8','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.4',1798112195908);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-218a-7000-9723-690f42bde556','198.51.100.5',1798112195945);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-218a-7002-881d-a952563973ca','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.5',1798112195945);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-21aa-7000-af49-91abfdd9be07','198.51.100.5',1798112195978);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-21ab-7001-867f-5bc6a17a329e','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.5',1798112195978);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-21ca-7000-a153-522ecf5da8a7','198.51.100.6',1798112196009);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-21ca-7002-b656-689496d09d15','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.6',1798112196009);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-21eb-7000-b5ba-920cc198580c','198.51.100.6',1798112196042);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-21eb-7002-981d-ef80c7f4c305','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.6',1798112196042);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2210-7000-b972-a9d78bcfcc46','198.51.100.7',1798112196078);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2210-7002-aa04-b509a88462e4','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.7',1798112196078);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2232-7000-9fd9-ec22e4de61dc','198.51.100.7',1798112196112);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2232-7002-8352-43b5a7460440','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.7',1798112196112);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2252-7000-bd9a-c7760379ab40','198.51.100.8',1798112196144);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2252-7002-9e6b-62eccb1c9618','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.8',1798112196144);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2276-7000-a232-65e1802dfab5','198.51.100.8',1798112196181);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2276-7002-a184-042733efc73c','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.8',1798112196181);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2295-7000-aa24-e49601df293b','198.51.100.9',1798112196212);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2296-7001-b99c-c8be491efb31','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.9',1798112196212);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-22b7-7000-a91a-58d5f975d78f','198.51.100.9',1798112196246);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-22b7-7002-a982-557c9137ede5','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.9',1798112196246);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-22e1-7000-9e47-32a18974c77e','198.51.100.10',1798112196284);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-22e2-7001-813f-beabb284e6d6','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.10',1798112196284);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2303-7000-acfb-b9174c0cc516','198.51.100.10',1798112196322);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2303-7002-840f-96018928c582','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.10',1798112196322);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2323-7000-8b51-0a6c9ba115ec','198.51.100.11',1798112196354);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2323-7002-8562-9e3086b0c0de','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.11',1798112196354);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2342-7000-9df4-ec0839ab779d','198.51.100.11',1798112196385);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2342-7002-933e-8fed672e1e9e','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.11',1798112196385);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-236b-7000-8409-93684e94751d','198.51.100.12',1798112196426);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-236b-7002-8c70-8d3168d84d16','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.12',1798112196426);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2392-7000-a0b3-92243a97d55f','198.51.100.12',1798112196462);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2393-7000-881c-9549e3eb9dde','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.12',1798112196462);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-23b1-7000-8b07-0fb4e01a6d60','198.51.100.13',1798112196495);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-23b1-7002-971a-46e96dc78e0f','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.13',1798112196495);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-23d2-7000-b174-9f931a7dd197','198.51.100.13',1798112196529);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-23d2-7002-9ffd-0bec43cb3004','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.13',1798112196529);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-23f2-7000-8b37-2a438ee648b0','198.51.100.14',1798112196561);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-23f3-7001-94be-2536431711c0','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.14',1798112196561);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2416-7000-ac2e-d2bc0d0ad8ab','198.51.100.14',1798112196597);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2417-7000-abf7-10fea32356c5','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.14',1798112196597);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2437-7000-9665-8811cd40cbb5','198.51.100.15',1798112196630);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2438-7000-8e1a-f9abad379089','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.15',1798112196630);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-245e-7000-9abf-44f754c211a7','198.51.100.15',1798112196669);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-245f-7001-9606-3497181a03b7','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.15',1798112196669);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-247e-7000-b55b-c23aa5c7dae6','198.51.100.16',1798112196701);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-247f-7001-9920-07a7c72033eb','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.16',1798112196701);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-249e-7000-9fc5-46a6ed9a5af1','198.51.100.16',1798112196733);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-249f-7001-bc6d-24bc6a30de09','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.16',1798112196733);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-24ba-7000-812a-1081db8be0cf','198.51.100.17',1798112196761);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-24bb-7000-936c-61f35dc5311e','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.17',1798112196761);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-24ea-7000-aa15-cc43be4cbe29','198.51.100.17',1798112196809);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-24eb-7000-b47d-b749646d1d29','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.17',1798112196809);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2510-7000-b4d8-5eea9aef4c19','198.51.100.18',1798112196847);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2511-7000-a72b-4128e88d58aa','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.18',1798112196847);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-252f-7000-b686-3fc2cdba3838','198.51.100.18',1798112196878);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2530-7000-98ab-31873a01a64c','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.18',1798112196878);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2554-7000-ae52-591ac7d027b8','198.51.100.19',1798112196915);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2555-7000-8e07-10a54bcc57bd','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.19',1798112196915);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2579-7000-80bb-0d32e62b1151','198.51.100.19',1798112196952);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2579-7002-9846-c3a21a3a25f8','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.19',1798112196952);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2597-7000-b14c-81fb3d4daa08','198.51.100.20',1798112196982);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2598-7000-9fae-52473b2374a3','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.20',1798112196982);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-25b4-7000-a2ea-933255f63451','198.51.100.20',1798112197011);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-25b5-7001-8030-6077a0734925','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.20',1798112197011);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-25dd-7000-9e91-6916e805edd6','198.51.100.21',1798112197052);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-25dd-7002-912f-fc6049d0ca3b','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.21',1798112197052);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2603-7000-b437-2070324e7e41','198.51.100.21',1798112197089);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2603-7002-b582-2fcef99a8c6c','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.21',1798112197089);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2629-7000-a286-1f792fb7f3c0','198.51.100.22',1798112197128);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-262a-7001-9808-a880182c4852','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.22',1798112197128);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-264c-7000-97f4-8952683fba09','198.51.100.22',1798112197163);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-264c-7002-a04b-9af216399b8e','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.22',1798112197163);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-266e-7000-a041-bf2f8a2515fd','198.51.100.23',1798112197196);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-266e-7002-99b0-8ff506e496c8','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.23',1798112197196);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2696-7000-89bc-fc0a55c42749','198.51.100.23',1798112197237);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2696-7002-8094-ae189aca4893','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.23',1798112197237);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-26b8-7000-a6db-39affaf4cf97','198.51.100.24',1798112197271);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-26b9-7001-9776-977c054988bc','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.24',1798112197271);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-26de-7000-87b1-d34fa3ce9cfc','198.51.100.24',1798112197309);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-26df-7000-9e0e-9ace46eb5c69','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.24',1798112197309);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-26fd-7000-9546-8ec041f51271','198.51.100.25',1798112197340);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-26fe-7000-bee5-e517b4e8dd87','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.25',1798112197340);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2721-7000-95bd-46d73d12d04c','198.51.100.25',1798112197377);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2723-7000-a92b-4f8f9f7fb2fe','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.25',1798112197377);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2dc2-7000-a452-d870559488c2','devices 127.0.0.1',1798112199074);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2dca-7000-9251-ab5ff3b5cad9','devices 127.0.0.1',1798112199082);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2ea9-7000-947a-101ffaa620dc','192.0.2.3',1798112199304);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2eaa-7000-a9ee-e152e969e5c0','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2',1798112199304);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2eaa-7001-94d2-e640612baf70','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.3',1798112199304);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2eda-7000-bcae-72ddb271cba9','192.0.2.3',1798112199352);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2eda-7001-b859-40cd4d992782','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2',1798112199352);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2edb-7000-9214-7875f71de068','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.3',1798112199352);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2efc-7000-b5a9-d6ece9112f2f','192.0.2.3',1798112199387);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2efd-7000-856f-dfcea44738ed','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2',1798112199387);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2efd-7001-8a83-0a7346485e05','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.3',1798112199387);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2f20-7000-978a-2385ec8f5120','192.0.2.3',1798112199423);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2f20-7001-8b06-3f5dc92a8cb4','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2',1798112199423);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2f21-7000-a459-54b1aa6fe94b','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.3',1798112199423);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2f4a-7000-ab19-c3ca0534de1b','192.0.2.2',1798112199464);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2f4a-7001-a0b9-cbe394f43229','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2',1798112199464);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2f7e-7000-8b87-8a6404430c44','192.0.2.2',1798112199517);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2f7f-7000-bc1a-5fcb1421f2dc','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2',1798112199517);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2fab-7000-a948-b0398767d6cb','192.0.2.2',1798112199562);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2fab-7001-81bb-3da3945f11f8','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2',1798112199562);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2fd6-7000-a6c4-2e3bf1bc340d','192.0.2.2',1798112199602);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2fd7-7000-a448-9ea1f32f5f88','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2',1798112199602);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-2ffd-7000-85ae-92edc787a20f','192.0.2.2',1798112199643);
INSERT INTO "throttle_failures" VALUES('01a2a7d2-3001-7000-895d-e6cc21bfeef6','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2',1798112199643);
CREATE TABLE throttle_known_pairs (
    counter    TEXT   PRIMARY KEY,
    expires_at BIGINT NOT NULL
);
INSERT INTO "throttle_known_pairs" VALUES('4813494d137e1631bba301d5acab6e7bb7aa74ce1185d456565ef51d737677b2 127.0.0.1',1805887892995);
INSERT INTO "throttle_known_pairs" VALUES('70f368c31301d0dd0dc166451ec18b574998f689f240c97b06124e8ba0f35724 127.0.0.1',1805887893099);
INSERT INTO "throttle_known_pairs" VALUES('fdee430d40bd57deeac186cd9790033d0f06f909a8806e7ce6e717ab7c7d5029 127.0.0.1',1805887893607);
INSERT INTO "throttle_known_pairs" VALUES('85262adf74518bbb70c7cb94cd6159d91669e5a81edf1efebd543eadbda9fa2b 127.0.0.1',1805887894052);
INSERT INTO "throttle_known_pairs" VALUES('a5e7c002443743c5836758c7d1cd8ddefd9fcf2061daa0efaac683fb99966057 127.0.0.1',1805887894809);
INSERT INTO "throttle_known_pairs" VALUES('26ae784d194a5760464348329af4eb9fca2b27bbf823742c968a61543e3a1153 127.0.0.1',1805887894540);
INSERT INTO "throttle_known_pairs" VALUES('f59ac0828b9a32293b348e398a0efd342b1e4377a687f3a9055ee2871dff35e4 127.0.0.1',1805887894418);
INSERT INTO "throttle_known_pairs" VALUES('68d753f055b1a15b39499fdbbe86d614f986d0e50e62817b38e86b20a0935f82 127.0.0.1',1805887899143);
INSERT INTO "throttle_known_pairs" VALUES('3227fe6bde46249b0aae4b69ef6efd806422a46788e281d050d32d0d9fbde723 127.0.0.1',1805887895023);
INSERT INTO "throttle_known_pairs" VALUES('6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 127.0.0.1',1805887895121);
INSERT INTO "throttle_known_pairs" VALUES('6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.1',1805887895160);
INSERT INTO "throttle_known_pairs" VALUES('9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 127.0.0.1',1805887895251);
INSERT INTO "throttle_known_pairs" VALUES('9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 192.0.2.1',1805887895310);
INSERT INTO "throttle_known_pairs" VALUES('e96e02d8e47f2a7c03be5117b3ed175c52aa30fb22028cf9c96f261563577605 127.0.0.1',1805887898773);
CREATE TABLE throttle_locks (
    counter      TEXT   PRIMARY KEY,
    level        BIGINT NOT NULL,
    locked_until BIGINT NOT NULL,
    expires_at   BIGINT NOT NULL -- when the level is forgotten
);
INSERT INTO "throttle_locks" VALUES('9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6',1,1798112197377,1798198597377);
INSERT INTO "throttle_locks" VALUES('6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.2',1,1798111904643,1798198304643);
CREATE TABLE user_groups (
    id          TEXT   PRIMARY KEY,
    name        TEXT   NOT NULL,
    name_folded TEXT   NOT NULL UNIQUE,
    description TEXT,
    created_at  BIGINT NOT NULL
);
INSERT INTO "user_groups" VALUES('01a2a7d2-167e-7000-82dd-845a948604b4','veterans','veterans',NULL,1798111893118);
INSERT INTO "user_groups" VALUES('01a2a7d2-17bc-7000-8c95-de410357d55a','staff','staff',NULL,1798111893437);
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
INSERT INTO "users" VALUES('01a2a7d2-15dc-7000-a7c2-b3a7e07e5433','root','root',NULL,NULL,0,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$3tu+khaiXuX5wVwhIiU75g$OsVOK1jrgLwKHEvQhjDrylQrBleznse2zawdOga2f5I',NULL,NULL,1798111892956);
INSERT INTO "users" VALUES('01a2a7d2-1647-7000-b4b5-da0f1ec7b4cd','gus','gus',NULL,NULL,0,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$b7J0au8V4mCL1LbcCy44+w$6N0PZ1/kXwnjaprK5cRjk1dCtXLvG1HyjmAO8k9k6cU',NULL,NULL,1798111893063);
INSERT INTO "users" VALUES('01a2a7d2-1771-7000-a292-6d445ced21d6','ada','ada','ada@example.com','ada@example.com',1,NULL,'O''Brien "Ö" \',NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$qnp5SLlGL5A68n2d78pVYQ$EHEdjHjZuiy0NR6IdY+KSf57KqBRE26d3g+AztOIB+A','ENC:v2:b9ab8168647b901e56b5178b2975121f3af94edbe1d66a27e46ffe7f3126d184e76d2fbc44ba5a6edd2a115575829d5e',59937062,1798111893361);
INSERT INTO "users" VALUES('01a2a7d2-19ff-7000-8dd8-9e68e7bf61bd','eve','eve','Eve@Example.com','eve@example.com',0,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$0sEnvMYo3okCUhpiVL1s+g$xvkNdCiY0ym8ZtEdg9NKqIddDUvqxWxCJOc6pyDTDaY',NULL,NULL,1798111894016);
INSERT INTO "users" VALUES('01a2a7d2-1a6b-7000-a0a4-074a1060aa1c','boss','boss','boss@großbau.example','boss@xn--grobau-dta.example',1,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$3cjt5gmWoepDk0tn373CUg$yrsbg0w3hYtqYQgLMF8IiZPc5Kz+fdnNpjMcUe3XPfc',NULL,NULL,1798111894123);
INSERT INTO "users" VALUES('01a2a7d2-1ae0-7000-a827-49a5da28922e','kim','kim','kim@bücher.example','kim@xn--bcher-kva.example',0,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$J37x6K2PdD20ypfRwRTyUw$LdYGd7ktH/wNBaCFcT1KNBiNpKSEjFoxQx8uyXjpZzI',NULL,NULL,1798111894240);
INSERT INTO "users" VALUES('01a2a7d2-1b64-7000-8e10-e4787c3d7553','chef','chef','chef@xn--bcher-kva.example','chef@xn--bcher-kva.example',1,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$1nK3Zj3IPIsvpgJysbg+zg$8jh8e3Kqd//EAlieNj8JaWQbZJYo8LxtxV7kHSwDgl8',NULL,NULL,1798111894372);
INSERT INTO "users" VALUES('01a2a7d2-1bd4-7000-aa74-5f7e10d9efa5','batch','batch',NULL,NULL,0,NULL,NULL,NULL,'service',1,0,NULL,NULL,NULL,1798111894484);
INSERT INTO "users" VALUES('01a2a7d2-1d6b-7000-abe1-4f31a7371775','pat','pat','Pat@Example.com','pat@example.com',0,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$fYj/93HmFupbSs/mhbFcNA$mGGGgBOGZtU4409xMeEiiZt/WtHNdvcRFJN6aZ6sAgo',NULL,NULL,1798111894891);
INSERT INTO "users" VALUES('01a2a7d2-1dca-7000-9d28-913220b712d3','rex','rex',NULL,NULL,0,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$sv7Nm90QllcgiDI2S0HjIQ$JSKcY+qfTx1jgkipL/rUeKMXzt3HwUp1U1rcjB5Qvw8',NULL,NULL,1798111894986);
INSERT INTO "users" VALUES('01a2a7d2-1e30-7000-b804-462cbf97aacf','lou','lou',NULL,NULL,0,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$RIwMJFjRU2BdGOlAYje8lQ$FQ4xwFHGPOirK8Szk9q9v+iLWcEStWP+d7/ZSr6k55U',NULL,NULL,1798111895088);
INSERT INTO "users" VALUES('01a2a7d2-1ead-7000-b98e-d5306914f168','max','max',NULL,NULL,0,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$Ei7taEFFplqOgRYO9yeTBw$FIagf+OpImBWeTnByV+iHYvMu1fUC0eBOVzFLcobXG4',NULL,NULL,1798111895213);
INSERT INTO "users" VALUES('01a2a7d2-2b76-7000-b5ab-ebbf4132b57e','sam','sam','sam@sso.example','sam@sso.example',1,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$jirlD7xoP4pcdaoP7orvmw$JEQABnz8ym+mElpcKbb1RcDidLpNOmSovyqU4U/raxY',NULL,NULL,1798111898486);
CREATE TABLE withdrawn_grants (
    id      TEXT PRIMARY KEY,
    user_id TEXT NOT NULL,
    realm   TEXT NOT NULL REFERENCES withdrawn_realms ON DELETE CASCADE,
    role    TEXT NOT NULL, -- no foreign key, since the role may have left the config too
    FOREIGN KEY (user_id, realm) REFERENCES identities (user_id, realm) ON DELETE CASCADE
);
INSERT INTO "withdrawn_grants" VALUES('01a2a7d2-1649-7000-983d-48f541153aed','01a2a7d2-1647-7000-b4b5-da0f1ec7b4cd','old','viewer');
CREATE TABLE withdrawn_members (
    user_id  TEXT NOT NULL,
    realm    TEXT NOT NULL REFERENCES withdrawn_realms ON DELETE CASCADE,
    group_id TEXT NOT NULL REFERENCES user_groups ON DELETE CASCADE,
    PRIMARY KEY (user_id, realm, group_id),
    FOREIGN KEY (user_id, realm) REFERENCES identities (user_id, realm) ON DELETE CASCADE
);
INSERT INTO "withdrawn_members" VALUES('01a2a7d2-1647-7000-b4b5-da0f1ec7b4cd','old','01a2a7d2-167e-7000-82dd-845a948604b4');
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
