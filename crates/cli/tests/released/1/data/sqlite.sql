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
INSERT INTO "access_keys" VALUES('01a299b5-cb4d-7000-b445-953e9359d613','project','lab','main','viewer','$argon2id$v=19$m=19456,t=2,p=1$GYHudep4WtPFSYUgXpGFZw$71N9GMVTIS0WH7kKE5aWEyI6L+oBOW0Y/YlLw2g3Q+o',1797875157835);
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
INSERT INTO "account_links" VALUES(X'D0E141BDB9ABBB49581F5FA825FA3AF888EA2840EEBEDD0EF84923A601BA40C2','01a299b5-f007-7000-b47f-e1dbb6cf1914','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,NULL,NULL,'reset',NULL,1797961576718);
INSERT INTO "account_links" VALUES(X'BD235C9B047C5375C7DD24297BC3125FF511BCFE0AAC9898DBDD31048812A392','01a299b5-ec0f-7000-9874-0b7e5cadc982',NULL,NULL,NULL,NULL,'verify_email','pat@example.com',1797878776769);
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
INSERT INTO "api_tokens" VALUES('01a299b5-cc79-7000-9d87-aa30558c1d3d','01a299b5-c95d-7000-8ddf-da0d57fd19b2',NULL,'test','all:write',X'28C957A066A9E9641A76E68FFDBD350F841B6F9B4BA53285DEFB57CB6B7792C7',1797875158139,1797875158584,1805651158139);
INSERT INTO "api_tokens" VALUES('01a299b5-ce28-7000-897b-7c9cc80827e4','01a299b5-c95d-7000-8ddf-da0d57fd19b2','01a299b5-cc79-7000-9d87-aa30558c1d3d','test','wiki:read',X'88D3F6A014F7FEBB770687359CE07602B06636572E9860FF5A079040D93B055C',1797875158570,NULL,1805651158139);
INSERT INTO "api_tokens" VALUES('01a299b5-e1b8-7000-8804-7920e9b5865a','01a299b5-e1a4-7000-9d1e-72f204371f53',NULL,'test','all:write',X'51796041D1787CBF17919A929A6352AB0DFC4A168F54BD4DC5D9B2ACA77CD059',1797875163578,1797875166956,1805651163578);
CREATE TABLE app_codes (
    id          TEXT   PRIMARY KEY,
    session_id  TEXT   NOT NULL REFERENCES sessions ON DELETE CASCADE,
    app         TEXT   NOT NULL,
    secret_hash BYTEA  NOT NULL UNIQUE,
    browser     TEXT   NOT NULL,
    return_to   TEXT   NOT NULL,
    expires_at  BIGINT NOT NULL
);
INSERT INTO "app_codes" VALUES('01a299b6-16d8-7000-818c-49759bdabe58','01a299b6-16a4-7000-a4f5-490dbdb0b671','docs',X'094EDE06FB688BEEDFDE44C41C0357C5B41594CF1528D0535F8FCD919FAECBCD','Ku3q0tlprmnkTRvnod8X-iY1r0gxWh6P4kbdGcUYfqk','http://docs.test/page?a=1',1797875237176);
CREATE TABLE app_cookies (
    id          TEXT  PRIMARY KEY,
    session_id  TEXT  NOT NULL REFERENCES sessions ON DELETE CASCADE,
    app         TEXT  NOT NULL,
    secret_hash BYTEA NOT NULL UNIQUE
);
INSERT INTO "app_cookies" VALUES('01a299b6-16c5-7000-9e69-75e9b919851b','01a299b6-16a4-7000-a4f5-490dbdb0b671','wiki',X'35EFA16500319314DD31BE8771609ECFB762862B9657E0F004D72895CAA746EB');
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
INSERT INTO "audit" VALUES('01a299b5-c60b-7000-aab2-86ad4389bf8a',1797875156484,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'role.declare','role:admin','success','* narthex:*');
INSERT INTO "audit" VALUES('01a299b5-c60b-7001-abb1-23055614a3ec',1797875156484,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'role.declare','role:operator','success','*');
INSERT INTO "audit" VALUES('01a299b5-c60c-7000-ba37-a8c4c2203aa0',1797875156484,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'role.declare','role:viewer','success','*:read');
INSERT INTO "audit" VALUES('01a299b5-c639-7000-b082-d141ccc3cf38',1797875156535,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'signing_key.create',NULL,'success','ES256 key 01a299b5-c638-7000-a618-b586b126cda5');
INSERT INTO "audit" VALUES('01a299b5-c802-7000-935d-71cbbdfcd2d1',1797875156985,NULL,NULL,'root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,NULL,'','127.0.0.1','user.register','user:01a299b5-c7f7-7000-8507-dc46bef43c35','success','the first user');
INSERT INTO "audit" VALUES('01a299b5-c84b-7000-94e8-937198d866cf',1797875157059,NULL,NULL,'root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','auth.login','user:01a299b5-c7f7-7000-8507-dc46bef43c35','success',NULL);
INSERT INTO "audit" VALUES('01a299b5-c89f-7000-87d9-78db71aaf142',1797875157143,NULL,NULL,'root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','role.create','role:ada','success','wiki:read');
INSERT INTO "audit" VALUES('01a299b5-c963-7000-8e66-bde3b79a75e6',1797875157342,NULL,NULL,'root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','user.create','user:01a299b5-c95d-7000-8ddf-da0d57fd19b2','success','ada with ada globally');
INSERT INTO "audit" VALUES('01a299b5-c9b9-7000-917c-3a2abab380eb',1797875157430,NULL,NULL,'ada','01a299b5-c95d-7000-8ddf-da0d57fd19b2',NULL,'01a299b5-c9b8-7000-9e7f-ac091975d7c6','','127.0.0.1','auth.login','user:01a299b5-c95d-7000-8ddf-da0d57fd19b2','success',NULL);
INSERT INTO "audit" VALUES('01a299b5-c9e3-7000-8d01-390933371591',1797875157462,NULL,NULL,'root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','user.update','user:01a299b5-c95d-7000-8ddf-da0d57fd19b2','success','email; family_name');
INSERT INTO "audit" VALUES('01a299b5-c9f4-7000-9930-f9d62cc67a1a',1797875157488,NULL,NULL,'root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','group.create','group:01a299b5-c9ef-7000-99de-89d65a7446d7','success','staff');
INSERT INTO "audit" VALUES('01a299b5-ca0a-7000-9536-0479e481232a',1797875157503,'01a299b5-c5e8-7000-a4fb-64052f79c067','default','root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','grant.create','group:01a299b5-c9ef-7000-99de-89d65a7446d7','success','viewer on tag gpu in project default');
INSERT INTO "audit" VALUES('01a299b5-ca26-7000-817e-f8a5e37a5422',1797875157532,NULL,NULL,'root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','group.add_member','user:01a299b5-c95d-7000-8ddf-da0d57fd19b2','success','group staff (01a299b5-c9ef-7000-99de-89d65a7446d7)');
INSERT INTO "audit" VALUES('01a299b5-ca56-7000-949c-566fe6c662d2',1797875157563,'01a299b5-c5e8-7000-a4fb-64052f79c067','default','root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','app.create','app:blog','success','{"name":"blog","url":"http://blog.test","routes":[{"path":"/feed","public":true}]}');
INSERT INTO "audit" VALUES('01a299b5-ca78-7000-bb1e-ebf776106ce6',1797875157619,NULL,NULL,'root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','realm.create','realm:corp','success','{"id":"corp","kind":"ldap","server":"ldaps://127.0.0.1:1","user_search_base":"dc=test"}');
INSERT INTO "audit" VALUES('01a299b5-ca9b-7000-a498-76382c886785',1797875157647,NULL,NULL,'root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','user.import','user:01a299b5-c95d-7000-8ddf-da0d57fd19b2','success','ada, 7 of corp');
INSERT INTO "audit" VALUES('01a299b5-ca9f-7000-9c69-c11a8345446e',1797875157647,NULL,NULL,'root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','import',NULL,'success','{"users":{"created":0,"updated":1,"unchanged":0},"groups":{"created":0,"updated":0,"unchanged":0},"roles":{"created":0,"updated":0,"unchanged":0},"projects":{"created":0,"updated":0,"unchanged":0},"grants":{"created":0,"updated":0,"unchanged":0}}');
INSERT INTO "audit" VALUES('01a299b5-cabe-7000-a4f1-5c363da89db4',1797875157692,NULL,NULL,'root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','settings.update',NULL,'success','{"default_roles":["viewer"]}');
INSERT INTO "audit" VALUES('01a299b5-cae0-7000-ac38-acbf451ea8d7',1797875157715,'01a299b5-cad3-7000-9f6d-e91a1ccc0cf4','lab','root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','project.create','project:lab','success','closed');
INSERT INTO "audit" VALUES('01a299b5-cb51-7000-8686-be226ae8d0e4',1797875157835,'01a299b5-cad3-7000-9f6d-e91a1ccc0cf4','lab','root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','project.add_key','project:lab','success','main as viewer');
INSERT INTO "audit" VALUES('01a299b5-cbcf-7001-9418-b4ab8fe2ea12',1797875157965,NULL,NULL,'ada','01a299b5-c95d-7000-8ddf-da0d57fd19b2',NULL,'01a299b5-cbcf-7000-92f6-c7f8ed74a301','','127.0.0.1','auth.login','user:01a299b5-c95d-7000-8ddf-da0d57fd19b2','success',NULL);
INSERT INTO "audit" VALUES('01a299b5-cbec-7000-af79-beb73c60af73',1797875157990,NULL,NULL,'root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','client.create','client:01a299b5-cbe7-7000-b0dd-e0df2db6f08a','success','{"id":"01a299b5-cbe7-7000-b0dd-e0df2db6f08a","client_id":"tv","name":"tv","source":"api","public":false,"redirect_uris":["https://client.test/callback"],"post_logout_redirect_uris":[],"grant_types":["authorization_code","refresh_token"],"scopes":[],"require":null,"roles":[],"pkce":true,"id_token_algorithm":"ES256","asks_consent":true,"created_at":"2026-12-21T17:45:57.990Z","expires_at":null}');
INSERT INTO "audit" VALUES('01a299b5-cbf9-7000-8648-ecc5d286cc95',1797875158007,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'signing_key.create',NULL,'success','ES256 key 01a299b5-cbf8-7000-b24f-cb3373825ae9');
INSERT INTO "audit" VALUES('01a299b5-cc1d-7000-8357-ce7a080074c8',1797875158043,NULL,NULL,'ada','01a299b5-c95d-7000-8ddf-da0d57fd19b2',NULL,'01a299b5-cbcf-7000-92f6-c7f8ed74a301','','127.0.0.1','oauth.authorize','client:01a299b5-cbe7-7000-b0dd-e0df2db6f08a','success','tv for userinfo: openid offline_access');
INSERT INTO "audit" VALUES('01a299b5-cc33-7000-9a06-9f449d989555',1797875158060,NULL,NULL,'ada','01a299b5-c95d-7000-8ddf-da0d57fd19b2',NULL,'01a299b5-cc32-7000-96bc-e292c31901dd','','127.0.0.1','oauth.token','client:01a299b5-cbe7-7000-b0dd-e0df2db6f08a','success','tv by authorization_code: openid offline_access');
INSERT INTO "audit" VALUES('01a299b5-cc59-7000-a11f-0b5ada5731ad',1797875158097,NULL,NULL,'ada','01a299b5-c95d-7000-8ddf-da0d57fd19b2',NULL,'01a299b5-cbcf-7000-92f6-c7f8ed74a301','','127.0.0.1','oauth.authorize','client:01a299b5-cbe7-7000-b0dd-e0df2db6f08a','success','tv for app:wiki: wiki:read');
INSERT INTO "audit" VALUES('01a299b5-cc69-7000-a28d-7fb5a4d0d0eb',1797875158117,NULL,NULL,'ada','01a299b5-c95d-7000-8ddf-da0d57fd19b2',NULL,'01a299b5-cc67-7000-8afe-43f9cf2cc7b9','','127.0.0.1','oauth.token','client:01a299b5-cbe7-7000-b0dd-e0df2db6f08a','success','tv by authorization_code: wiki:read');
INSERT INTO "audit" VALUES('01a299b5-cc7e-7000-b3ba-3b7e8733e328',1797875158139,NULL,NULL,'ada','01a299b5-c95d-7000-8ddf-da0d57fd19b2',NULL,'01a299b5-c9b8-7000-9e7f-ac091975d7c6','','127.0.0.1','token.create','token:01a299b5-cc79-7000-9d87-aa30558c1d3d','success','test for ada: all:write');
INSERT INTO "audit" VALUES('01a299b5-cc95-7000-bb5a-6ccd80bb4068',1797875158163,NULL,NULL,'root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','token.create','token:01a299b5-cc90-7000-ad25-42eeb8e31d34','success','test for root: all:write');
INSERT INTO "audit" VALUES('01a299b5-ccbb-7000-acdc-6397fcd59caa',1797875158192,NULL,NULL,'root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','token.revoke','token:01a299b5-cc90-7000-ad25-42eeb8e31d34','success','test of root');
INSERT INTO "audit" VALUES('01a299b5-cd92-7000-a323-d3db92dca3db',1797875158407,NULL,NULL,'ada','01a299b5-c95d-7000-8ddf-da0d57fd19b2',NULL,'01a299b5-c9b8-7000-9e7f-ac091975d7c6','','127.0.0.1','passkey.add','user:01a299b5-c95d-7000-8ddf-da0d57fd19b2','success','Laptop');
INSERT INTO "audit" VALUES('01a299b5-cdc9-7000-8127-cfcb442a4295',1797875158458,NULL,NULL,'ada','01a299b5-c95d-7000-8ddf-da0d57fd19b2',NULL,'01a299b5-c9b8-7000-9e7f-ac091975d7c6','','127.0.0.1','totp.enroll','user:01a299b5-c95d-7000-8ddf-da0d57fd19b2','success',NULL);
INSERT INTO "audit" VALUES('01a299b5-cdf8-7000-883a-6845a13baf07',1797875158497,NULL,NULL,'ada','01a299b5-c95d-7000-8ddf-da0d57fd19b2',NULL,'01a299b5-c9b8-7000-9e7f-ac091975d7c6','','127.0.0.1','totp.recovery_codes','user:01a299b5-c95d-7000-8ddf-da0d57fd19b2','success',NULL);
INSERT INTO "audit" VALUES('01a299b5-ce2d-7000-97f3-c6ffee9161ba',1797875158570,NULL,NULL,'ada','01a299b5-c95d-7000-8ddf-da0d57fd19b2',NULL,NULL,'','127.0.0.1','token.create','token:01a299b5-ce28-7000-897b-7c9cc80827e4','success','test for ada: wiki:read');
INSERT INTO "audit" VALUES('01a299b5-cedc-7000-8d8a-c1d2dddac933',1797875158721,'01a299b5-c5e8-7000-a4fb-64052f79c067','default','root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','enrollment_token.create','enrollment_token:01a299b5-ce4c-7000-818c-7b6bbf5113a3','success','test with viewer globally');
INSERT INTO "audit" VALUES('01a299b5-cf4b-7000-870f-8b7a45d43e41',1797875158848,'01a299b5-c5e8-7000-a4fb-64052f79c067','default',NULL,NULL,NULL,NULL,'','127.0.0.1','service.enroll','service:01a299b5-cf44-7000-aefd-a3d37fa7a5f9','success','worker-1, by the token test');
INSERT INTO "audit" VALUES('01a299b5-cf91-7000-8ff4-da49caecea1d',1797875158923,NULL,NULL,NULL,NULL,NULL,NULL,'',NULL,'pki.create',NULL,'success','Narthex CA 01a299b5-cf8d-7000-abb5-ea7e27b9c8f4');
INSERT INTO "audit" VALUES('01a299b5-cf9b-7000-aa63-1f304546b0e7',1797875158937,'01a299b5-c5e8-7000-a4fb-64052f79c067','default','service:01a299b5-cf44-7000-aefd-a3d37fa7a5f9','01a299b5-cf44-7000-aefd-a3d37fa7a5f9',NULL,NULL,'','127.0.0.1','service.certify','service:01a299b5-cf44-7000-aefd-a3d37fa7a5f9','success','serial 4a6ee3d8e5b112b6e71900e3037a510c, until 2026-12-28T17:45:58.000Z');
INSERT INTO "audit" VALUES('01a299b5-cfab-7000-8ec8-4d4b4b4f163d',1797875158951,NULL,NULL,'root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','invite.create','invite:01a299b5-cfa4-7000-9c25-a4d28bbf68e1','success','no grants');
INSERT INTO "audit" VALUES('01a299b5-cfbb-7000-820e-a7028964fd85',1797875158965,NULL,NULL,'root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','export',NULL,'success',NULL);
INSERT INTO "audit" VALUES('01a299b5-d05d-7000-bc26-9b2a38f1840b',1797875159120,NULL,NULL,'root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','user.create','user:01a299b5-d050-7000-8c78-d43d844e7c7a','success','eve with operator globally');
INSERT INTO "audit" VALUES('01a299b5-d0ce-7001-a7c8-10c85e4be63a',1797875159244,NULL,NULL,'eve','01a299b5-d050-7000-8c78-d43d844e7c7a',NULL,'01a299b5-d0ce-7000-bb40-8568aee67f96','','127.0.0.1','auth.login','user:01a299b5-d050-7000-8c78-d43d844e7c7a','success',NULL);
INSERT INTO "audit" VALUES('01a299b5-d0f3-7000-a269-bc146aec8e0b',1797875159275,NULL,NULL,'eve','01a299b5-d050-7000-8c78-d43d844e7c7a',NULL,'01a299b5-d0ce-7000-bb40-8568aee67f96','','127.0.0.1','user.update','user:01a299b5-d050-7000-8c78-d43d844e7c7a','success','email');
INSERT INTO "audit" VALUES('01a299b5-d28c-7000-ba85-e40d0511fe18',1797875159563,NULL,NULL,'root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','user.create','user:01a299b5-d1eb-7000-8bbe-30de540302f3','success','boss with operator globally');
INSERT INTO "audit" VALUES('01a299b5-d337-7000-b0ef-9c3d0d90aaf6',1797875159860,NULL,NULL,'boss','01a299b5-d1eb-7000-8bbe-30de540302f3',NULL,'01a299b5-d336-7000-896f-d048f84f23a9','','127.0.0.1','auth.login','user:01a299b5-d1eb-7000-8bbe-30de540302f3','success',NULL);
INSERT INTO "audit" VALUES('01a299b5-d3f8-7000-b55b-c0ec878bdea3',1797875159886,NULL,NULL,'root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','user.update','user:01a299b5-d1eb-7000-8bbe-30de540302f3','success','email');
INSERT INTO "audit" VALUES('01a299b5-d602-7000-bb13-62fa71ba34b8',1797875160566,NULL,NULL,'root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','user.create','user:01a299b5-d5f5-7000-b00f-ad09068647f9','success','kim with operator globally');
INSERT INTO "audit" VALUES('01a299b5-d82f-7000-b23d-6b28d9ce16ff',1797875161067,NULL,NULL,'kim','01a299b5-d5f5-7000-b00f-ad09068647f9',NULL,'01a299b5-d827-7000-a6d6-b03fb4ced3bc','','127.0.0.1','auth.login','user:01a299b5-d5f5-7000-b00f-ad09068647f9','success',NULL);
INSERT INTO "audit" VALUES('01a299b5-d9c8-7000-b1d9-77643953f3a2',1797875161385,NULL,NULL,'kim','01a299b5-d5f5-7000-b00f-ad09068647f9',NULL,'01a299b5-d827-7000-a6d6-b03fb4ced3bc','','127.0.0.1','user.update','user:01a299b5-d5f5-7000-b00f-ad09068647f9','success','email');
INSERT INTO "audit" VALUES('01a299b5-daba-7000-8243-17c628d20a55',1797875161783,NULL,NULL,'root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','user.create','user:01a299b5-dab2-7000-a8cd-d130490b783d','success','chef with operator globally');
INSERT INTO "audit" VALUES('01a299b5-dba8-7000-bdcf-da9580f6e37e',1797875162015,NULL,NULL,'chef','01a299b5-dab2-7000-a8cd-d130490b783d',NULL,'01a299b5-dba3-7000-a515-756ecd8698c3','','127.0.0.1','auth.login','user:01a299b5-dab2-7000-a8cd-d130490b783d','success',NULL);
INSERT INTO "audit" VALUES('01a299b5-dc96-7000-b4e0-aa080b857fef',1797875162216,NULL,NULL,'root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','user.update','user:01a299b5-dab2-7000-a8cd-d130490b783d','success','email');
INSERT INTO "audit" VALUES('01a299b5-ddb7-7000-b081-780efb794a79',1797875162532,NULL,NULL,'root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','user.create','user:01a299b5-dda3-7000-a5bf-2f910d91e8d3','success','cook with operator globally');
INSERT INTO "audit" VALUES('01a299b5-e0d0-7000-abfc-0540168a4be9',1797875163338,NULL,NULL,'cook','01a299b5-dda3-7000-a5bf-2f910d91e8d3',NULL,'01a299b5-e0ce-7000-b91d-dc83c288f8e4','','127.0.0.1','auth.login','user:01a299b5-dda3-7000-a5bf-2f910d91e8d3','success',NULL);
INSERT INTO "audit" VALUES('01a299b5-e10c-7000-939e-0a550710bcc4',1797875163391,NULL,NULL,'cook','01a299b5-dda3-7000-a5bf-2f910d91e8d3',NULL,'01a299b5-e0ce-7000-b91d-dc83c288f8e4','','127.0.0.1','user.update','user:01a299b5-dda3-7000-a5bf-2f910d91e8d3','success','email');
INSERT INTO "audit" VALUES('01a299b5-e183-7000-b2b1-79c730fda553',1797875163514,NULL,NULL,'boss','01a299b5-d1eb-7000-8bbe-30de540302f3',NULL,'01a299b5-e17f-7000-a8f1-c16ee1ce583a','','127.0.0.1','auth.login','user:01a299b5-d1eb-7000-8bbe-30de540302f3','success',NULL);
INSERT INTO "audit" VALUES('01a299b5-e1ac-7000-81c1-d25ff284ffca',1797875163558,NULL,NULL,'root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','user.create','user:01a299b5-e1a4-7000-9d1e-72f204371f53','success','batch with no grants');
INSERT INTO "audit" VALUES('01a299b5-e1bd-7000-90da-bf6cf36a251d',1797875163578,NULL,NULL,'root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','token.create','token:01a299b5-e1b8-7000-8804-7920e9b5865a','success','test for batch: all:write');
INSERT INTO "audit" VALUES('01a299b5-e372-7000-86da-42f0a98a0dbe',1797875163976,NULL,NULL,'kim','01a299b5-d5f5-7000-b00f-ad09068647f9',NULL,'01a299b5-e370-7000-a0f2-0cd3dcbea5a5','','127.0.0.1','auth.login','user:01a299b5-d5f5-7000-b00f-ad09068647f9','success',NULL);
INSERT INTO "audit" VALUES('01a299b5-e3ac-7000-bd6e-ce7f246b4e33',1797875164069,NULL,NULL,'kim','01a299b5-d5f5-7000-b00f-ad09068647f9',NULL,'01a299b5-e370-7000-a0f2-0cd3dcbea5a5','','127.0.0.1','auth.login_from_page','user:01a299b5-d5f5-7000-b00f-ad09068647f9','success',NULL);
INSERT INTO "audit" VALUES('01a299b5-e520-7000-aa2d-ce52622b098a',1797875164439,'01a299b5-c5e8-7000-a4fb-64052f79c067','default','root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','enrollment_token.create','enrollment_token:01a299b5-e3e4-7000-bfcc-b10b06922e8f','success','test with viewer globally');
INSERT INTO "audit" VALUES('01a299b5-e68c-7000-9baa-07ca79b9c703',1797875164791,'01a299b5-c5e8-7000-a4fb-64052f79c067','default',NULL,NULL,NULL,NULL,'','127.0.0.1','service.enroll','service:01a299b5-e67b-7000-ad99-4c172f08d051','success','worker-1, by the token test');
INSERT INTO "audit" VALUES('01a299b5-e713-7000-b09d-1be5b0f2dbbd',1797875164944,'01a299b5-c5e8-7000-a4fb-64052f79c067','default','service:01a299b5-e67b-7000-ad99-4c172f08d051','01a299b5-e67b-7000-ad99-4c172f08d051',NULL,NULL,'','127.0.0.1','service.certify','service:01a299b5-e67b-7000-ad99-4c172f08d051','success','serial 52c20573399cbe8c70271cd3a0a0cd7b, until 2026-12-28T17:46:04.000Z');
INSERT INTO "audit" VALUES('01a299b5-e737-7000-8903-dc5afe136b20',1797875164965,'01a299b5-c5e8-7000-a4fb-64052f79c067','default','root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','service.remove','service:01a299b5-e67b-7000-ad99-4c172f08d051','success','worker-1 []');
INSERT INTO "audit" VALUES('01a299b5-e884-7001-82db-4cc8c3697b62',1797875165231,'01a299b5-c5e8-7000-a4fb-64052f79c067','default','root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','grant.create','enrollment_token:01a299b5-e77e-7000-bcdc-9622a744f4ab','success','viewer in project lab');
INSERT INTO "audit" VALUES('01a299b5-e8b7-7000-ab3e-735924726c6a',1797875165231,'01a299b5-c5e8-7000-a4fb-64052f79c067','default','root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','enrollment_token.create','enrollment_token:01a299b5-e77e-7000-bcdc-9622a744f4ab','success','test with operator globally, viewer in project lab');
INSERT INTO "audit" VALUES('01a299b5-e8e3-7000-bd80-8589df2c5562',1797875165401,'01a299b5-cad3-7000-9f6d-e91a1ccc0cf4','lab','root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','grant.create','invite:01a299b5-e8d9-7000-89e8-f56c1e73733e','success','viewer in project lab');
INSERT INTO "audit" VALUES('01a299b5-e90b-7000-a70c-e273de9dde74',1797875165401,NULL,NULL,'root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','invite.create','invite:01a299b5-e8d9-7000-89e8-f56c1e73733e','success','operator globally, viewer in project lab');
INSERT INTO "audit" VALUES('01a299b5-e930-7000-b874-2d019ab0330c',1797875165485,NULL,NULL,'batch','01a299b5-e1a4-7000-9d1e-72f204371f53',NULL,NULL,'','127.0.0.1','token.extend','user:01a299b5-d1eb-7000-8bbe-30de540302f3','success','wiki:read');
INSERT INTO "audit" VALUES('01a299b5-e961-7000-b086-a3ff574be4b6',1797875165530,'01a299b5-c5e8-7000-a4fb-64052f79c067','default',NULL,NULL,NULL,NULL,'','127.0.0.1','service.enroll','service:01a299b5-e960-7000-8f84-af0722101f63','success','worker-1, waiting for approval');
INSERT INTO "audit" VALUES('01a299b5-eb05-7000-af68-655087403a1f',1797875165951,NULL,NULL,'boss','01a299b5-d1eb-7000-8bbe-30de540302f3',NULL,'01a299b5-eb04-7000-a9af-0f70c78f3a54','','127.0.0.1','auth.login','user:01a299b5-d1eb-7000-8bbe-30de540302f3','success',NULL);
INSERT INTO "audit" VALUES('01a299b5-eb1a-7000-9f2e-60b02f4ba194',1797875165970,NULL,NULL,'root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','signing_key.rotate',NULL,'success','ES256 key 01a299b5-eb13-7000-9a1d-3da9876eb2a2');
INSERT INTO "audit" VALUES('01a299b5-eb72-7000-9238-96d7cf74e52f',1797875166057,NULL,NULL,'root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','pki.rotate',NULL,'success','Narthex CA 01a299b5-eb69-7000-abb4-ce8df182dcad');
INSERT INTO "audit" VALUES('01a299b5-ec15-7000-bcfe-796a2abeef4b',1797875166225,NULL,NULL,'root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','user.create','user:01a299b5-ec0f-7000-9874-0b7e5cadc982','success','pat with viewer globally');
INSERT INTO "audit" VALUES('01a299b5-eda9-7000-a133-edb05a7d862d',1797875166596,NULL,NULL,'pat','01a299b5-ec0f-7000-9874-0b7e5cadc982',NULL,'01a299b5-eda8-7000-a374-a47d4c3d5e9e','','127.0.0.1','auth.login','user:01a299b5-ec0f-7000-9874-0b7e5cadc982','success',NULL);
INSERT INTO "audit" VALUES('01a299b5-f047-7000-82eb-d561ee137988',1797875167251,NULL,NULL,'root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','user.create','user:01a299b5-f007-7000-b47f-e1dbb6cf1914','success','rex with no grants');
INSERT INTO "audit" VALUES('01a299b5-f0fd-7000-8871-609516f9da86',1797875167483,NULL,NULL,'rex','01a299b5-f007-7000-b47f-e1dbb6cf1914',NULL,'01a299b5-f0fc-7000-ba0a-d5ef0f33b9df','','127.0.0.1','auth.login','user:01a299b5-f007-7000-b47f-e1dbb6cf1914','success',NULL);
INSERT INTO "audit" VALUES('01a299b5-f338-7000-bea1-55fbe80444c0',1797875167995,NULL,NULL,'root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','user.create','user:01a299b5-f2d2-7000-aeb1-b31ebcdbbb17','success','lou with no grants');
INSERT INTO "audit" VALUES('01a299b5-f4be-7000-8a79-5bbaebae03a8',1797875168443,NULL,NULL,'lou','01a299b5-f2d2-7000-aeb1-b31ebcdbbb17',NULL,'01a299b5-f4bd-7000-b6b3-518893b8539d','','127.0.0.1','auth.login','user:01a299b5-f2d2-7000-aeb1-b31ebcdbbb17','success',NULL);
INSERT INTO "audit" VALUES('01a299b5-f574-7001-9d8f-ac9e60991da0',1797875168624,NULL,NULL,'lou','01a299b5-f2d2-7000-aeb1-b31ebcdbbb17',NULL,'01a299b5-f574-7000-9e85-d99f3a14d5ff','','192.0.2.1','auth.login','user:01a299b5-f2d2-7000-aeb1-b31ebcdbbb17','success',NULL);
INSERT INTO "audit" VALUES('01a299b5-f636-7000-97dd-2a782fc5a153',1797875168819,NULL,NULL,'root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','user.create','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','success','max with no grants');
INSERT INTO "audit" VALUES('01a299b5-f6c7-7000-ae39-08c7d93b7ce9',1797875168964,NULL,NULL,'max','01a299b5-f62e-7000-9f02-c8c17db2ef16',NULL,'01a299b5-f6c6-7000-83a5-da61bedb83c8','','127.0.0.1','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','success',NULL);
INSERT INTO "audit" VALUES('01a299b5-f780-7001-8a3a-8f23b3e097b4',1797875169148,NULL,NULL,'max','01a299b5-f62e-7000-9f02-c8c17db2ef16',NULL,'01a299b5-f780-7000-aef7-77bc2b79c227','','192.0.2.1','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','success',NULL);
INSERT INTO "audit" VALUES('01a299b5-f7e7-7000-a030-11bf9b75b7a8',1797875169251,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.1','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b5-f85b-7001-a683-94f395f55196',1797875169360,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.1','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b5-f8d8-7001-9bca-ce5276564c19',1797875169488,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.2','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b5-f987-7000-b105-59db7540c7e9',1797875169663,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.2','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b5-fa0b-7000-959a-333f997acd88',1797875169799,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.3','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b5-fa79-7003-9dec-5ae742e4e807',1797875169907,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.3','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b5-fb05-7000-aea2-51fbb2e5f21f',1797875170045,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.4','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b5-fb77-7000-8028-99c8c37d2632',1797875170162,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.4','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b5-fc0a-7001-ba48-0be7566e187c',1797875170308,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.5','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b5-fc86-7000-b353-8f51fe101b96',1797875170433,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.5','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b5-fcff-7002-9771-b8614c6179a1',1797875170555,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.6','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b5-fd6d-7002-ba1d-39c25ce71791',1797875170667,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.6','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b5-fe0a-7000-b386-1329a81e31c6',1797875170822,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.7','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b5-fe7a-7001-9345-413dc0cad43b',1797875170933,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.7','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b5-fedd-7003-bf98-a293b7c24c68',1797875171036,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.8','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b5-ff2c-7001-9bc5-128bc37f9fc0',1797875171113,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.8','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b5-ff73-7001-abda-5f308343f365',1797875171185,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.9','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b5-ffbe-7000-aa8a-00e9bc67aa9d',1797875171260,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.9','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b6-003a-7002-8ce7-f767fdfb978c',1797875171380,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.10','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b6-00d2-7000-b617-ec8c324a9582',1797875171535,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.10','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b6-0125-7002-976b-9371e64aa877',1797875171614,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.11','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b6-0191-7000-99b2-c89aad89faf0',1797875171723,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.11','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b6-01f2-7000-9a7e-9e441f92839f',1797875171819,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.12','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b6-0263-7000-819d-4ad8357ef477',1797875171937,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.12','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b6-02b3-7000-84ac-70e9a319c060',1797875172015,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.13','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b6-0315-7003-9891-ff4b2344c9bf',1797875172112,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.13','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b6-035e-7001-a31d-7ac4f4518563',1797875172188,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.14','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b6-03ac-7000-8246-3fdf7229f576',1797875172264,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.14','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b6-0437-7000-8f62-401e0481895f',1797875172403,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.15','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b6-048d-7003-a5ca-35a68a09d32c',1797875172486,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.15','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b6-0505-7002-b912-1e0fc7bac171',1797875172607,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.16','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b6-0561-7000-af58-cf89050f83f2',1797875172691,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.16','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b6-05aa-7000-a63a-ca0eba47061d',1797875172776,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.17','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b6-0605-7003-9272-33580da1729e',1797875172863,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.17','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b6-0680-7001-be12-c6fdfa949594',1797875172980,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.18','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b6-06e9-7001-8242-638b38d9efea',1797875173091,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.18','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b6-0763-7000-9606-0331063c8e8b',1797875173212,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.19','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b6-07b7-7000-a419-0545c92addf7',1797875173301,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.19','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b6-0807-7002-b12e-cb9e947de8a6',1797875173379,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.20','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b6-0863-7000-9633-161c75b52b19',1797875173458,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.20','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b6-0902-7000-943d-d79e8bc38d08',1797875173624,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.21','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b6-095e-7000-b3a2-5a85b3f24468',1797875173719,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.21','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b6-09c7-7001-8bcb-8b1e5de1a3f1',1797875173822,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.22','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b6-0a41-7001-b880-9d1fc4368c70',1797875173945,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.22','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b6-0acb-7000-92a7-ef4fd9f4f0c1',1797875174087,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.23','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b6-0b36-7000-abc3-c91d81787ed8',1797875174191,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.23','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b6-0bac-7003-a209-e7492eb19dd7',1797875174314,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.24','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b6-0c20-7000-adf2-86cdca5bd12e',1797875174424,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.24','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b6-0c7f-7000-8b46-ceb472aa99dd',1797875174524,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.25','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b6-0cfd-7000-ae71-03d8b09d940a',1797875174644,NULL,NULL,NULL,NULL,NULL,NULL,'','198.51.100.25','auth.login','user:01a299b5-f62e-7000-9f02-c8c17db2ef16','failure','the username or the password is wrong; locked for 300 s');
INSERT INTO "audit" VALUES('01a299b6-1308-7000-bf84-0d779c266bf9',1797875176196,NULL,NULL,'root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','realm.create','realm:sso','success','{"id":"sso","kind":"oidc","issuer_url":"http://127.0.0.1:18003/","client_id":"narthex"}');
INSERT INTO "audit" VALUES('01a299b6-1367-7000-9747-340e6f3f788c',1797875176292,NULL,NULL,'root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','user.create','user:01a299b6-1363-7000-85d0-6075563ef80a','success','sam with no grants');
INSERT INTO "audit" VALUES('01a299b6-14da-7001-a793-3c325fc21396',1797875176663,NULL,NULL,'sam','01a299b6-1363-7000-85d0-6075563ef80a',NULL,'01a299b6-14da-7000-a51f-ea5042cd8192','','127.0.0.1','auth.login','user:01a299b6-1363-7000-85d0-6075563ef80a','success',NULL);
INSERT INTO "audit" VALUES('01a299b6-1512-7000-b9c6-254867c4ba60',1797875176718,NULL,NULL,'root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','user.reset_link','user:01a299b5-f007-7000-b47f-e1dbb6cf1914','success',NULL);
INSERT INTO "audit" VALUES('01a299b6-152e-7000-bcb1-91741dd10d43',1797875176737,NULL,NULL,'pat','01a299b5-ec0f-7000-9874-0b7e5cadc982',NULL,'01a299b5-eda8-7000-a374-a47d4c3d5e9e','','127.0.0.1','user.update','user:01a299b5-ec0f-7000-9874-0b7e5cadc982','success','email');
INSERT INTO "audit" VALUES('01a299b6-154c-7000-a710-6bbcd93623ce',1797875176769,NULL,NULL,'pat','01a299b5-ec0f-7000-9874-0b7e5cadc982',NULL,'01a299b5-eda8-7000-a374-a47d4c3d5e9e','','127.0.0.1','user.send_verification','user:01a299b5-ec0f-7000-9874-0b7e5cadc982','success',NULL);
INSERT INTO "audit" VALUES('01a299b6-15e7-7000-83a0-69b14302223d',1797875176927,NULL,NULL,'pat','01a299b5-ec0f-7000-9874-0b7e5cadc982',NULL,'01a299b5-eda8-7000-a374-a47d4c3d5e9e','','127.0.0.1','passkey.add','user:01a299b5-ec0f-7000-9874-0b7e5cadc982','success','Laptop');
INSERT INTO "audit" VALUES('01a299b6-15ff-7000-8d59-44e523952233',1797875176952,NULL,NULL,'pat','01a299b5-ec0f-7000-9874-0b7e5cadc982',NULL,'01a299b6-15fe-7000-8c63-2dac9e646693','','127.0.0.1','auth.login','user:01a299b5-ec0f-7000-9874-0b7e5cadc982','success',NULL);
INSERT INTO "audit" VALUES('01a299b6-1611-7000-b20e-270dfa86830b',1797875176970,NULL,NULL,'root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','client.create','client:01a299b6-160b-7000-b2c9-8dff3f03c044','success','{"id":"01a299b6-160b-7000-b2c9-8dff3f03c044","client_id":"kiosk","name":"kiosk","source":"api","public":false,"redirect_uris":["https://client.test/callback"],"post_logout_redirect_uris":[],"grant_types":["authorization_code","client_credentials","urn:ietf:params:oauth:grant-type:device_code"],"scopes":[],"require":null,"roles":["viewer"],"pkce":true,"id_token_algorithm":"ES256","asks_consent":false,"created_at":"2026-12-21T17:46:16.970Z","expires_at":null}');
INSERT INTO "audit" VALUES('01a299b6-1636-7000-ad08-f41f8003d154',1797875177012,NULL,NULL,'client:kiosk','01a299b6-160b-7000-b2c9-8dff3f03c044',NULL,NULL,'','127.0.0.1','oauth.revoke','token:01a299b6-161d-7000-a00a-ae7a98c4db12','success',NULL);
INSERT INTO "audit" VALUES('01a299b6-1659-7000-8328-470815c62899',1797875177046,NULL,NULL,'pat','01a299b5-ec0f-7000-9874-0b7e5cadc982',NULL,'01a299b5-eda8-7000-a374-a47d4c3d5e9e','','127.0.0.1','device.approve','client:01a299b6-160b-7000-b2c9-8dff3f03c044','success','kiosk for app:wiki: wiki:read, from 127.0.0.1');
INSERT INTO "audit" VALUES('01a299b6-16a4-7001-ab04-05b917efd8e2',1797875177121,NULL,NULL,'pat','01a299b5-ec0f-7000-9874-0b7e5cadc982',NULL,'01a299b6-16a4-7000-a4f5-490dbdb0b671','','127.0.0.1','auth.login','user:01a299b5-ec0f-7000-9874-0b7e5cadc982','success',NULL);
INSERT INTO "audit" VALUES('01a299b6-16e5-7000-815a-304b73cc6f76',1797875177188,NULL,NULL,'pat','01a299b5-ec0f-7000-9874-0b7e5cadc982',NULL,'01a299b6-16a4-7000-a4f5-490dbdb0b671','','127.0.0.1','oauth.authorize','client:01a299b6-160b-7000-b2c9-8dff3f03c044','success','kiosk for userinfo: openid');
INSERT INTO "audit" VALUES('01a299b6-16ef-7000-8b1f-495a1c8ffbf4',1797875177197,NULL,NULL,'pat','01a299b5-ec0f-7000-9874-0b7e5cadc982',NULL,'01a299b5-eda8-7000-a374-a47d4c3d5e9e','','127.0.0.1','token.one_time','user:01a299b5-ec0f-7000-9874-0b7e5cadc982','success','wiki:read');
INSERT INTO "audit" VALUES('01a299b6-1700-7000-8c3d-64b5e6b28559',1797875177214,NULL,NULL,'pat','01a299b5-ec0f-7000-9874-0b7e5cadc982',NULL,'01a299b5-eda8-7000-a374-a47d4c3d5e9e','','127.0.0.1','token.one_time','user:01a299b5-ec0f-7000-9874-0b7e5cadc982','success','wiki:read');
INSERT INTO "audit" VALUES('01a299b6-170d-7000-81a1-8e11f8d49e38',1797875177227,NULL,NULL,'pat','01a299b5-ec0f-7000-9874-0b7e5cadc982',NULL,'01a299b6-16ed-7000-91b5-f71426299c8a','','127.0.0.1','token.claim','session:01a299b6-16ed-7000-91b5-f71426299c8a','success',NULL);
INSERT INTO "audit" VALUES('01a299b6-1738-7002-9c33-c3ddcec46371',1797875177270,NULL,NULL,NULL,NULL,NULL,NULL,'','192.0.2.3','auth.login','user:01a299b5-f2d2-7000-aeb1-b31ebcdbbb17','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b6-1766-7001-95a0-735565b7316c',1797875177314,NULL,NULL,NULL,NULL,NULL,NULL,'','192.0.2.3','auth.login','user:01a299b5-f2d2-7000-aeb1-b31ebcdbbb17','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b6-178d-7001-83d7-323e9a8e19a8',1797875177355,NULL,NULL,NULL,NULL,NULL,NULL,'','192.0.2.3','auth.login','user:01a299b5-f2d2-7000-aeb1-b31ebcdbbb17','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b6-17b8-7001-a406-707e4ecbb2aa',1797875177397,NULL,NULL,NULL,NULL,NULL,NULL,'','192.0.2.3','auth.login','user:01a299b5-f2d2-7000-aeb1-b31ebcdbbb17','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b6-17e6-7000-8cb3-411fa0342ca7',1797875177443,NULL,NULL,NULL,NULL,NULL,NULL,'','192.0.2.2','auth.login','user:01a299b5-f2d2-7000-aeb1-b31ebcdbbb17','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b6-180d-7001-a92b-6dfcafb8ee41',1797875177483,NULL,NULL,NULL,NULL,NULL,NULL,'','192.0.2.2','auth.login','user:01a299b5-f2d2-7000-aeb1-b31ebcdbbb17','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b6-1837-7001-b4ec-2866f310277f',1797875177525,NULL,NULL,NULL,NULL,NULL,NULL,'','192.0.2.2','auth.login','user:01a299b5-f2d2-7000-aeb1-b31ebcdbbb17','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b6-185e-7002-b8ac-9135c9f476a8',1797875177563,NULL,NULL,NULL,NULL,NULL,NULL,'','192.0.2.2','auth.login','user:01a299b5-f2d2-7000-aeb1-b31ebcdbbb17','failure','the username or the password is wrong');
INSERT INTO "audit" VALUES('01a299b6-188a-7000-803d-019d8ec959d1',1797875177606,NULL,NULL,NULL,NULL,NULL,NULL,'','192.0.2.2','auth.login','user:01a299b5-f2d2-7000-aeb1-b31ebcdbbb17','failure','the username or the password is wrong; locked for 5 s');
INSERT INTO "audit" VALUES('01a299b6-1893-7000-be63-7fcef7b5c33b',1797875177618,NULL,NULL,'root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','export',NULL,'success',NULL);
INSERT INTO "audit" VALUES('01a299b6-18b6-7000-b83b-85c38404090f',1797875177653,NULL,NULL,'root','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,'01a299b5-c847-7000-a6e8-d64a6df9cbb5','','127.0.0.1','export',NULL,'success',NULL);
CREATE TABLE authorities (
    id          TEXT   PRIMARY KEY,
    cert_pem    TEXT   NOT NULL,
    private_key TEXT   NOT NULL, -- sealed with the master key
    issuing     BIGINT NOT NULL,
    created_at  BIGINT NOT NULL,
    expires_at  BIGINT NOT NULL  -- after a rotation, when the last of its certificates does
);
INSERT INTO "authorities" VALUES('01a299b5-cf8d-7000-abb5-ea7e27b9c8f4','-----BEGIN CERTIFICATE-----
MIIBtzCCAV2gAwIBAgIQdTE36yqX1p7dYZYoMP9qJzAKBggqhkjOPQQDAjA6MTgw
NgYDVQQDDC9OYXJ0aGV4IENBIDAxYTI5OWI1LWNmOGQtNzAwMC1hYmI1LWVhN2Uy
N2I5YzhmNDAeFw0yNjEyMjExNzQwNThaFw0zNjEyMTgxNzQ1NThaMDoxODA2BgNV
BAMML05hcnRoZXggQ0EgMDFhMjk5YjUtY2Y4ZC03MDAwLWFiYjUtZWE3ZTI3Yjlj
OGY0MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAEPGEx0F3NS780P7cgRmurN2EF
TNI7zTK3uD8SYsD71Moc1ZKYxYMUQzN7daxT6owx/y3O6Gs4XHqNfjQ5zWtfMKNF
MEMwDgYDVR0PAQH/BAQDAgEGMB0GA1UdDgQWBBSUFNpuyRQ7UTrY99CfacaNfyng
tjASBgNVHRMBAf8ECDAGAQH/AgEAMAoGCCqGSM49BAMCA0gAMEUCIQCc1dTGyHl1
Y+cJ1QNgG8Qrc7VJVwLZsNa5XhsowbwjgQIgKj99Jb4xqb7L20QCj2oW0BuF+WVl
389HFt4CORKM6a4=
-----END CERTIFICATE-----
','ENC:v2:21c934b04886835f223bacf6d35a227f26eadfef2ac8fdb3e9d3d521e1331912a5c2a6a9931fb47abf324abda76dd8d85f3e253b0945a360b335f8a036398721bb71a12a45c06c4d46a8ffcbaa91a288f449dc64e800b6dff38a41c938c6eb00f0fbe6d51f5dff79e6b172e6f7c8a515d1cb4138930760b37ce4a031fd4bed58796f23203440c4ede341ad52242d1db4bc6699948ba3dcb5464d28b28d72d49f1f28d498cd25',0,1797875158923,1798479964000);
INSERT INTO "authorities" VALUES('01a299b5-eb69-7000-abb4-ce8df182dcad','-----BEGIN CERTIFICATE-----
MIIBtjCCAV2gAwIBAgIQTHvLyK1ehM9LMJuPqsY8WjAKBggqhkjOPQQDAjA6MTgw
NgYDVQQDDC9OYXJ0aGV4IENBIDAxYTI5OWI1LWViNjktNzAwMC1hYmI0LWNlOGRm
MTgyZGNhZDAeFw0yNjEyMjExNzQxMDZaFw0zNjEyMTgxNzQ2MDZaMDoxODA2BgNV
BAMML05hcnRoZXggQ0EgMDFhMjk5YjUtZWI2OS03MDAwLWFiYjQtY2U4ZGYxODJk
Y2FkMFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAET8bnfvuVN4XJsRDXGxBfByFc
lQoOHFwdffig68cb59j9vR2P90yN2XSCRYsV6ssmA0UnNaS4BZ0+teRV2hSvb6NF
MEMwDgYDVR0PAQH/BAQDAgEGMB0GA1UdDgQWBBR2GI6hPLiWXgU/ka4XIocCUv4j
WTASBgNVHRMBAf8ECDAGAQH/AgEAMAoGCCqGSM49BAMCA0cAMEQCIHWCbIZDbh/J
6ngpNWO5kv4ebpbgqVAIGKUVYDNdNl7oAiBE5sxogNClGL5UzXa75glaL0Gm2Zkk
/6nimjvQ2HYN0Q==
-----END CERTIFICATE-----
','ENC:v2:d695e46d78e647e6c06420b0dc6f4e1a9dd68ba4f96afca0bf46d78ac5078046dee38cfbb0a478b8cdb4a064b2d92ad9810bfd6b9052a86874dfe108464c0f6669b802309eb44f804175726b405b475c1db2ec3fe054270054d39e0ce54df8ea52d1ce9c3c5900daf6527b83abee06b5ac2bfa9a953de3e2b8b32850351ee712cadd3dd9dcb58f43cca27a90561584581f1c2b9bb617f488ba1170287143efe4c408fc00c191',1,1797875166057,2113235166000);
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
INSERT INTO "authorization_codes" VALUES('01a299b6-16e4-7000-8292-bd3afdbae2cc',X'FE23E20A640CA49CE631EAD241FC65564FD4C80EC6F3D73B02C028DA6CA44282','01a299b6-16a4-7000-a4f5-490dbdb0b671','01a299b6-160b-7000-b2c9-8dff3f03c044','userinfo','openid','https://client.test/callback','E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM',NULL,1797875237188);
CREATE TABLE certificates (
    serial       TEXT   PRIMARY KEY,     -- in lower-case hex
    fingerprint  BYTEA  NOT NULL UNIQUE, -- the SHA-256 of its DER
    authority_id TEXT   NOT NULL REFERENCES authorities ON DELETE CASCADE,
    service_id   TEXT   REFERENCES services ON DELETE SET NULL,
    created_at   BIGINT NOT NULL,
    revoked_at   BIGINT,
    expires_at   BIGINT NOT NULL
);
INSERT INTO "certificates" VALUES('4a6ee3d8e5b112b6e71900e3037a510c',X'AED4CF3F02CF56E0A5A45E5D6FB5E99481B35B2CE0F5E1012FA840D9B018F01A','01a299b5-cf8d-7000-abb5-ea7e27b9c8f4','01a299b5-cf44-7000-aefd-a3d37fa7a5f9',1797875158937,NULL,1798479958000);
INSERT INTO "certificates" VALUES('52c20573399cbe8c70271cd3a0a0cd7b',X'070B2356ECA6C5782575BC043FE6D6E8FA9EA7DE5AF7F1A7B59FFD5B1B2897FE','01a299b5-cf8d-7000-abb5-ea7e27b9c8f4',NULL,1797875164944,1797875164965,1798479964000);
CREATE TABLE change_head (
    seq BIGINT NOT NULL
);
INSERT INTO "change_head" VALUES(26);
CREATE TABLE changes (
    seq        BIGINT PRIMARY KEY,
    subjects   TEXT   NOT NULL,
    expires_at BIGINT NOT NULL
);
INSERT INTO "changes" VALUES(1,'role:admin
role:operator
role:viewer',1797875756484);
INSERT INTO "changes" VALUES(2,'signing_keys',1797875756535);
INSERT INTO "changes" VALUES(3,'role:ada',1797875757143);
INSERT INTO "changes" VALUES(4,'user:01a299b5-c95d-7000-8ddf-da0d57fd19b2',1797875757462);
INSERT INTO "changes" VALUES(5,'group:01a299b5-c9ef-7000-99de-89d65a7446d7',1797875757503);
INSERT INTO "changes" VALUES(6,'user:01a299b5-c95d-7000-8ddf-da0d57fd19b2',1797875757532);
INSERT INTO "changes" VALUES(7,'app:blog',1797875757563);
INSERT INTO "changes" VALUES(8,'user:01a299b5-c95d-7000-8ddf-da0d57fd19b2',1797875757647);
INSERT INTO "changes" VALUES(9,'project:lab',1797875757715);
INSERT INTO "changes" VALUES(10,'signing_keys',1797875758007);
INSERT INTO "changes" VALUES(11,'user:01a299b5-c7f7-7000-8507-dc46bef43c35',1797875758192);
INSERT INTO "changes" VALUES(12,'user:01a299b5-c95d-7000-8ddf-da0d57fd19b2',1797875758407);
INSERT INTO "changes" VALUES(13,'user:01a299b5-c95d-7000-8ddf-da0d57fd19b2',1797875758458);
INSERT INTO "changes" VALUES(14,'authorities',1797875758923);
INSERT INTO "changes" VALUES(15,'user:01a299b5-d050-7000-8c78-d43d844e7c7a',1797875759275);
INSERT INTO "changes" VALUES(16,'user:01a299b5-d1eb-7000-8bbe-30de540302f3',1797875759886);
INSERT INTO "changes" VALUES(17,'user:01a299b5-d5f5-7000-b00f-ad09068647f9',1797875761385);
INSERT INTO "changes" VALUES(18,'user:01a299b5-dab2-7000-a8cd-d130490b783d',1797875762216);
INSERT INTO "changes" VALUES(19,'user:01a299b5-dda3-7000-a5bf-2f910d91e8d3',1797875763391);
INSERT INTO "changes" VALUES(20,'revocations
service:01a299b5-e67b-7000-ad99-4c172f08d051',1797875764965);
INSERT INTO "changes" VALUES(21,'signing_keys',1797875765970);
INSERT INTO "changes" VALUES(22,'authorities',1797875766057);
INSERT INTO "changes" VALUES(23,'user:01a299b5-ec0f-7000-9874-0b7e5cadc982',1797875776737);
INSERT INTO "changes" VALUES(24,'user:01a299b5-ec0f-7000-9874-0b7e5cadc982',1797875776927);
INSERT INTO "changes" VALUES(25,'client:01a299b6-160b-7000-b2c9-8dff3f03c044',1797875776970);
INSERT INTO "changes" VALUES(26,'token:01a299b6-161d-7000-a00a-ae7a98c4db12',1797875777012);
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
INSERT INTO "clients" VALUES('01a299b5-c60e-7000-b102-7eaf2f7739fc','narthex-cli','built_in','The narthex command',NULL,'01a299b5-c60e-7001-82f5-1fe6f0436b7f','','','urn:ietf:params:oauth:grant-type:device_code',NULL,NULL,1,'RS256',0,0,NULL,1797875156484,NULL);
INSERT INTO "clients" VALUES('01a299b5-cbe7-7000-b0dd-e0df2db6f08a','tv','api','tv',X'48591F545A06494ED487C57C0AEC45291F5FF74DF4B1784FE26BDC38E514B140','01a299b5-cbe7-7001-b2df-129b0b9d1987','https://client.test/callback','','authorization_code
refresh_token',NULL,NULL,1,'ES256',1,0,NULL,1797875157990,NULL);
INSERT INTO "clients" VALUES('01a299b6-160b-7000-b2c9-8dff3f03c044','kiosk','api','kiosk',X'48591F545A06494ED487C57C0AEC45291F5FF74DF4B1784FE26BDC38E514B140','01a299b6-160b-7001-8be5-5333ff6f06a9','https://client.test/callback','','authorization_code
client_credentials
urn:ietf:params:oauth:grant-type:device_code',NULL,NULL,1,'ES256',0,0,NULL,1797875176970,NULL);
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
INSERT INTO "consents" VALUES('01a299b5-cc57-7000-a4e8-aa3aafb23a7c','01a299b5-c95d-7000-8ddf-da0d57fd19b2','01a299b5-cbe7-7000-b0dd-e0df2db6f08a','app:wiki','client.test','wiki:read',1797875158097);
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
INSERT INTO "device_codes" VALUES(X'2EA3DEAA5FA230B4187039DF28A7356AC7613FF7AA650ACE50A862994C882F3C',X'F3BB95A6737FE0AF99C24F41E8145AF5B3C3E847C3D7FFEC9747B44CAE7C98D1','01a299b6-160b-7000-b2c9-8dff3f03c044','01a299b5-eda8-7000-a374-a47d4c3d5e9e',0,'app:wiki','wiki:read','127.0.0.1','127.0.0.0',1797875777023,1797876377023);
INSERT INTO "device_codes" VALUES(X'237F5913E4A4DC2F6845549DD774B10EF9BD39972D827F3C649841964CBCDCDC',X'CD92763A9F36B0A2CA0082954F2F5B42053B5654439B6C0310E845F3F75AEC5B','01a299b6-160b-7000-b2c9-8dff3f03c044',NULL,0,'app:wiki','wiki:read','127.0.0.1','127.0.0.0',1797875777033,1797876377033);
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
INSERT INTO "enrollment_tokens" VALUES('01a299b5-ce4c-7000-818c-7b6bbf5113a3','default','test','$argon2id$v=19$m=19456,t=2,p=1$ellkQAU07QpdsNy3ks8BQQ$6YiryAQshhu7DWWNbPEx1HXJrgEBCcpekwjer8egFi8',NULL,0,1,NULL,1797875158721,NULL);
INSERT INTO "enrollment_tokens" VALUES('01a299b5-e3e4-7000-bfcc-b10b06922e8f','default','test','$argon2id$v=19$m=19456,t=2,p=1$+djL1uTGCvFJbRmZgTeaSQ$IQ4g99MzbF/vVNI0HWke8snFrAiMvpmLSIgrgEEkVE0',NULL,0,1,NULL,1797875164439,NULL);
INSERT INTO "enrollment_tokens" VALUES('01a299b5-e77e-7000-bcdc-9622a744f4ab','default','test','$argon2id$v=19$m=19456,t=2,p=1$oK6YqhvJsUcQr5XA4uCCMA$G3r34lvsF8KiveIU0BfS3FefjRnKVPcm+d11xIYlcCs',NULL,0,0,NULL,1797875165231,NULL);
CREATE TABLE facts (
    name  TEXT PRIMARY KEY,
    value TEXT NOT NULL
);
INSERT INTO "facts" VALUES('master_key_proof','ENC:v2:8d6eeea04ec1e8087d8b8f672ee0b3c31d0d4dff60fc663d36978f57606f48e1f2a775');
INSERT INTO "facts" VALUES('admin_seen','2026-12-21T17:45:57.114Z');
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
INSERT INTO "grants" VALUES('01a299b5-c801-7000-a5f6-341882e8dbdc','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,NULL,NULL,NULL,NULL,'admin','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a299b5-c961-7000-a7e1-9c4c9069391c','01a299b5-c95d-7000-8ddf-da0d57fd19b2',NULL,NULL,NULL,NULL,NULL,'ada','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a299b5-ca02-7000-b384-060a3f41c629',NULL,'01a299b5-c9ef-7000-99de-89d65a7446d7',NULL,NULL,NULL,NULL,'viewer','tag','default','gpu',NULL);
INSERT INTO "grants" VALUES('01a299b5-cec4-7000-9f8b-7840ab0075e5',NULL,NULL,NULL,NULL,NULL,'01a299b5-ce4c-7000-818c-7b6bbf5113a3','viewer','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a299b5-cf47-7000-8bb7-dcb3ce6fbd55',NULL,NULL,NULL,'01a299b5-cf44-7000-aefd-a3d37fa7a5f9',NULL,NULL,'viewer','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a299b5-d05b-7000-b7a1-794fd58e9786','01a299b5-d050-7000-8c78-d43d844e7c7a',NULL,NULL,NULL,NULL,NULL,'operator','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a299b5-d24e-7000-b90f-353f52b86afd','01a299b5-d1eb-7000-8bbe-30de540302f3',NULL,NULL,NULL,NULL,NULL,'operator','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a299b5-d600-7000-8785-0fe76ea74b8c','01a299b5-d5f5-7000-b00f-ad09068647f9',NULL,NULL,NULL,NULL,NULL,'operator','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a299b5-dab9-7000-8505-49376a2577fe','01a299b5-dab2-7000-a8cd-d130490b783d',NULL,NULL,NULL,NULL,NULL,'operator','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a299b5-ddb4-7000-a927-1ee8971e443c','01a299b5-dda3-7000-a5bf-2f910d91e8d3',NULL,NULL,NULL,NULL,NULL,'operator','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a299b5-e519-7000-b076-7f5eef2b2515',NULL,NULL,NULL,NULL,NULL,'01a299b5-e3e4-7000-bfcc-b10b06922e8f','viewer','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a299b5-e865-7000-94b9-e2f54d7541eb',NULL,NULL,NULL,NULL,NULL,'01a299b5-e77e-7000-bcdc-9622a744f4ab','operator','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a299b5-e884-7000-ade8-d8eeb8bfd8d7',NULL,NULL,NULL,NULL,NULL,'01a299b5-e77e-7000-bcdc-9622a744f4ab','viewer','project','lab','lab',NULL);
INSERT INTO "grants" VALUES('01a299b5-e8df-7000-a650-b5d3e1c64f8e',NULL,NULL,NULL,NULL,'01a299b5-e8d9-7000-89e8-f56c1e73733e',NULL,'operator','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a299b5-e8e1-7000-8c73-2f32fbd47413',NULL,NULL,NULL,NULL,'01a299b5-e8d9-7000-89e8-f56c1e73733e',NULL,'viewer','project','lab','lab',NULL);
INSERT INTO "grants" VALUES('01a299b5-ec13-7000-a200-6bae4ed61d74','01a299b5-ec0f-7000-9874-0b7e5cadc982',NULL,NULL,NULL,NULL,NULL,'viewer','global',NULL,NULL,NULL);
INSERT INTO "grants" VALUES('01a299b6-160d-7000-8b0c-2825b9050c2b',NULL,NULL,'01a299b6-160b-7000-b2c9-8dff3f03c044',NULL,NULL,NULL,'viewer','global',NULL,NULL,NULL);
CREATE TABLE handovers (
    secret_hash BYTEA  PRIMARY KEY,
    value       TEXT   NOT NULL,
    expires_at  BIGINT NOT NULL
);
INSERT INTO "handovers" VALUES(X'E8B5E5FE96A8DEA88F2991DE76DD40A1303B9FAF30A5AB5F2672A521DE5830F8','{"unlinked":{"realm":"sso","user":"01a299b6-1363-7000-85d0-6075563ef80a","proved":{"asserted":{"subject":"sam","username":null,"email":"sam@sso.example","email_verified":true,"given_name":null,"family_name":null,"org_id":null,"groups":[]},"once":{"digest":[123,169,222,82,113,106,101,10,121,13,182,113,143,159,137,78,141,92,123,196,150,38,218,170,197,106,250,14,14,106,191,110],"expires_at":"2026-12-21T18:01:16.305Z"},"until":null,"auth_time":null}},"browser":"bCxlmKTj0UKRaQlgf2OBnmxY83BEr9xAFX9UgK4bqNc","return_to":null,"made_at":"2026-12-21T17:46:16.580Z"}',1797875776580);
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
INSERT INTO "identities" VALUES('corp','7','01a299b5-c95d-7000-8ddf-da0d57fd19b2',0,NULL,1797875157647,1797875157647);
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
INSERT INTO "invites" VALUES('01a299b5-cfa4-7000-9c25-a4d28bbf68e1',X'F711E1D84293557A813FDD764C9F568714631E9CCF8CECC0B27B80118BD63F83','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,NULL,NULL,1797875158951,1798479958951);
INSERT INTO "invites" VALUES('01a299b5-e8d9-7000-89e8-f56c1e73733e',X'3992DAC1FF37DDBF4EE9193948480B797732143B96CB27DF3489A32451967DB8','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,NULL,NULL,1797875165401,1798479965401);
CREATE TABLE members (
    group_id TEXT NOT NULL REFERENCES user_groups ON DELETE CASCADE,
    user_id  TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
    realm    TEXT, -- set if a realm's `group_map` made it
    PRIMARY KEY (group_id, user_id)
);
INSERT INTO "members" VALUES('01a299b5-c9ef-7000-99de-89d65a7446d7','01a299b5-c95d-7000-8ddf-da0d57fd19b2',NULL);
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
INSERT INTO "passkeys" VALUES('01a299b5-cd89-7000-80d6-a078afc06362','01a299b5-c95d-7000-8ddf-da0d57fd19b2','Laptop',X'6DD008E338AD14845C1B6C7F621CC92E637D1B475430BC33CB7D241923C8A03B','{"cred_id":"EIPfbHqQOKaZSRSxsi3PVw","cred":{"type_":"ES256","key":{"EC_EC2":{"curve":"SECP256R1","x":"EIPfbHqQOKaZSRSxsi3PVwGc0hWprdT0exCjt75Q7NA","y":"ySaCnr1_nDwQneiR548lWOmjt591Wsy__LD6VwkK36U"}}},"counter":0,"transports":null,"user_verified":true,"backup_eligible":true,"backup_state":true,"registration_policy":"required","extensions":{"cred_protect":"Ignored","hmac_create_secret":"NotRequested","appid":"NotRequested","cred_props":"Ignored"},"attestation":{"data":"None","metadata":"None"},"attestation_format":"none"}',0,1,1797875158407,NULL);
INSERT INTO "passkeys" VALUES('01a299b6-15e0-7000-a3c9-e9ab48557c40','01a299b5-ec0f-7000-9874-0b7e5cadc982','Laptop',X'6055032EDA316352679CC08544E72CC799BA35D5BAAC4B723FFEEDC3E3844267','{"cred_id":"NdF3VChbz8Jc7UbKvMTJFQ","cred":{"type_":"ES256","key":{"EC_EC2":{"curve":"SECP256R1","x":"NdF3VChbz8Jc7UbKvMTJFYcMIV8AOyvHeTX0e8dg2FM","y":"G0TA_oBEEQhZ-MX09i-YbF-JDXNp0Qm6-GlZey-rF2w"}}},"counter":0,"transports":null,"user_verified":true,"backup_eligible":false,"backup_state":false,"registration_policy":"required","extensions":{"cred_protect":"Ignored","hmac_create_secret":"NotRequested","appid":"NotRequested","cred_props":"Ignored"},"attestation":{"data":"None","metadata":"None"},"attestation_format":"none"}',0,0,1797875176927,1797875176952);
CREATE TABLE projects (
    id          TEXT   PRIMARY KEY,
    slug        TEXT   NOT NULL UNIQUE,
    description TEXT,
    open        BIGINT NOT NULL,
    created_at  BIGINT NOT NULL
);
INSERT INTO "projects" VALUES('01a299b5-c5e8-7000-a4fb-64052f79c067','default',NULL,0,1797875156456);
INSERT INTO "projects" VALUES('01a299b5-cad3-7000-9f6d-e91a1ccc0cf4','lab',NULL,0,1797875157715);
CREATE TABLE realms (
    id       TEXT PRIMARY KEY,
    settings TEXT -- JSON, sealed with the master key
);
INSERT INTO "realms" VALUES('corp','ENC:v2:f17c618b7f299e16794847c12ec03baae40d54050637a59a9dea72a1ad104900e0db777b19b49df0c9abbf12d90e5f3dc67bb015f08d275769ecc3ce14d9d3559f697e057b74c355a190734aa145158cde2b35181c9e329daf422ab57290750c7e37c7fd1ce3e3f852a4d16fa058d1572ba8cb');
INSERT INTO "realms" VALUES('sso','ENC:v2:64e4059f4f7c2a4781b01f4dd7903bcb0b716fe849db004224872121fe2a3991ebd06568586c1f509d81c9f53b53122534bc7cf04cd0f96c7aa8411fa7fe8855074125d1160497219602cb95272c6733957da64a4b2d19350d03b46a53a70b285cda853adaf17c3d6635da998b2a60d117c456b704df7309cf3b290d2e992a88459eb19752430b1aedab88477ee4a56f27');
CREATE TABLE recovery_codes (
    user_id   TEXT  NOT NULL REFERENCES users ON DELETE CASCADE,
    code_hash BYTEA NOT NULL,
    PRIMARY KEY (user_id, code_hash)
);
INSERT INTO "recovery_codes" VALUES('01a299b5-c95d-7000-8ddf-da0d57fd19b2',X'8F9C7471EF27A6885F8D825A1DF771DF494571B9DD6013E3A49A72218621149F');
INSERT INTO "recovery_codes" VALUES('01a299b5-c95d-7000-8ddf-da0d57fd19b2',X'89E9EAF3BC79071F17C066487621689A7BDD55DAF0A1FE629FC5CD2CB003A4DC');
INSERT INTO "recovery_codes" VALUES('01a299b5-c95d-7000-8ddf-da0d57fd19b2',X'DDDBE8B2D7CB283ABF210F3BA2DBF3AE1222FF161840981C0D573CEA4F64AC1D');
INSERT INTO "recovery_codes" VALUES('01a299b5-c95d-7000-8ddf-da0d57fd19b2',X'9E1B867E21BE8FE823A9204258E14E098CFC8AEF700E57E8B022F49F16AFC099');
INSERT INTO "recovery_codes" VALUES('01a299b5-c95d-7000-8ddf-da0d57fd19b2',X'6F310A1828CF22A6F01464A242E46C2180871998FB777B61FDA08908DDE2032A');
INSERT INTO "recovery_codes" VALUES('01a299b5-c95d-7000-8ddf-da0d57fd19b2',X'3D2255B9FDF63BB67BB8E2581D91A4D1124A0FA40B1DF6F94F3B248F03CA5160');
INSERT INTO "recovery_codes" VALUES('01a299b5-c95d-7000-8ddf-da0d57fd19b2',X'01B9FC6097CF31790711A096039FE039929C34CB405744696A33266A8B9F02CD');
INSERT INTO "recovery_codes" VALUES('01a299b5-c95d-7000-8ddf-da0d57fd19b2',X'DF6068E01D46389869F66E0B18B432391AC715C1909ED9B87A95F593272E7444');
INSERT INTO "recovery_codes" VALUES('01a299b5-c95d-7000-8ddf-da0d57fd19b2',X'8539BD6854F4BD62479BD4D68AB4809A11529339DB90B8C19548AA5C2B9AD6A9');
INSERT INTO "recovery_codes" VALUES('01a299b5-c95d-7000-8ddf-da0d57fd19b2',X'F3D8615291675BB6A33799F68AAA81E2F66ECB1FEC8E0D5E30C348D87439D8DD');
CREATE TABLE revoked_tokens (
    jti        TEXT   PRIMARY KEY,
    expires_at BIGINT NOT NULL
);
INSERT INTO "revoked_tokens" VALUES('01a299b6-161d-7000-a00a-ae7a98c4db12',1797876976000);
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
INSERT INTO "services" VALUES('01a299b5-cf44-7000-aefd-a3d37fa7a5f9','default','worker-1','worker-1','','approved',30,X'D767D49CE01E50846EBA7EA5465D325C859D1EF73475103CA6121336E2620FC5','127.0.0.1','127.0.0.0',1797875158848,NULL,1798479958000,NULL);
INSERT INTO "services" VALUES('01a299b5-e960-7000-8f84-af0722101f63','default','worker-1','worker-1','','pending',30,X'91ABC092113145F71B27F57CAC2796B03E093AE067635B1EE582B1AC374D4B57','127.0.0.1','127.0.0.0',1797875165530,NULL,NULL,1800467165530);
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
INSERT INTO "sessions" VALUES('01a299b5-c847-7000-a6e8-d64a6df9cbb5','refreshing','01a299b5-c7f7-7000-8507-dc46bef43c35',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1797875157059,'all:write','',X'6FB385E7C1AC33A6F9C22317BA0E240E28AA36153E4910865C91BEE81D8BCC92',X'02D3C6C2306C98218647BBADD00F05C28773202D7BD3EBEAC1D01475FD24FC11',NULL,NULL,NULL,'127.0.0.1',NULL,1797875157059,1797875166956,1798479957059,NULL);
INSERT INTO "sessions" VALUES('01a299b5-c9b8-7000-9e7f-ac091975d7c6','refreshing','01a299b5-c95d-7000-8ddf-da0d57fd19b2',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd
pop
mfa',1797875157430,'all:write','',X'F46B0DAA2D64E908EEBB2D68F5E0273DFEB721E710EEEB01DF1AB928DEE9C262',X'79483A496102796CBF18081B53B8593602C017ADB9B2C856D0FE3C64D51C2850',X'9D5518F1B2F0C9658DCA232FC30BC2834312F24B921FE8531850EFD0BA4DD430',1797875158540,NULL,'127.0.0.1',NULL,1797875157430,1797875158584,1798479958540,NULL);
INSERT INTO "sessions" VALUES('01a299b5-cbcf-7000-92f6-c7f8ed74a301','page','01a299b5-c95d-7000-8ddf-da0d57fd19b2',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1797875157965,'all:write','',X'965523FA923FE0A9F4217607908C24C2D273E5DF5B7A22919E9C6379314A9E53',NULL,NULL,NULL,NULL,'127.0.0.1',NULL,1797875157965,1797875158584,1798479957965,NULL);
INSERT INTO "sessions" VALUES('01a299b5-cc32-7000-96bc-e292c31901dd','refreshing','01a299b5-c95d-7000-8ddf-da0d57fd19b2',NULL,NULL,NULL,NULL,NULL,'01a299b5-cbe7-7000-b0dd-e0df2db6f08a','userinfo','openid offline_access',X'B464F0896AA8E0D7EE95AEA1408C6D38F3CB49659C2083D386BE8D3FA78755E3','password','local','pwd',1797875157965,'','',X'8254677FD3F8ACFDC7B16BA8FB9B874DC2F37E6CFC44A0ED136E7DC4BB0C2C12',X'9D5886A1B460EDA93C6472EDB49FE6E50FD22AAF8CF614A3BFD2C5A045B0602C',NULL,NULL,NULL,'127.0.0.1',NULL,1797875158060,1797875158060,1798479958060,NULL);
INSERT INTO "sessions" VALUES('01a299b5-cc67-7000-8afe-43f9cf2cc7b9','refreshing','01a299b5-c95d-7000-8ddf-da0d57fd19b2',NULL,NULL,NULL,'01a299b5-cbcf-7000-92f6-c7f8ed74a301',NULL,'01a299b5-cbe7-7000-b0dd-e0df2db6f08a','app:wiki','wiki:read',X'D03DED42067E724940C2A8A0D7DCAC8BD50D5CCE5CB10BE23FE02B1A20131720','password','local','pwd',1797875157965,'wiki:read','',X'8EBF0E422C50B428656C07431F85FDAA84FD50A90975CB330EDE8F46BDE59A90',X'48FE297BBD160AD89B744FABA31E6353448B8615A8CB6FB6A6FEC5E6A73661A0',NULL,NULL,NULL,'127.0.0.1',NULL,1797875158117,1797875158117,1798479957965,1798479957965);
INSERT INTO "sessions" VALUES('01a299b5-d0ce-7000-bb40-8568aee67f96','refreshing','01a299b5-d050-7000-8c78-d43d844e7c7a',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1797875159244,'all:write','',X'B2FDBB336B233E655AE199AAAF150F79FEBBBC00F2BEEAEB44A5451EBFBFA32C',X'AD0E6B68FBAE3C8A21FAF7E961E9F1D44EFB205F595BEC59DF5A9B0FB39B299B',NULL,NULL,NULL,'127.0.0.1',NULL,1797875159244,1797875160663,1798479959244,NULL);
INSERT INTO "sessions" VALUES('01a299b5-d336-7000-896f-d048f84f23a9','refreshing','01a299b5-d1eb-7000-8bbe-30de540302f3',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1797875159860,'all:write','',X'DC72B675393CD51F74DDBA1FF13E777439818421043F452A324A0D676C929C52',X'1C83F6BEACF8E69DDB27880EF9296E03129F113CF8A3B417D50ED77DBA51698C',NULL,NULL,NULL,'127.0.0.1',NULL,1797875159860,1797875159860,1798479959860,NULL);
INSERT INTO "sessions" VALUES('01a299b5-d827-7000-a6d6-b03fb4ced3bc','refreshing','01a299b5-d5f5-7000-b00f-ad09068647f9',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1797875161067,'all:write','',X'BADF9D71367A9B9EF48CF1D167105EA620C13BC68273DB237BC3F4BC18008582',X'1C515C61C54FF9F46940B4E79767B6F209CFD24B4582EDC0DB6C00E4C9BA8EC6',NULL,NULL,NULL,'127.0.0.1',NULL,1797875161067,1797875162739,1798479961067,NULL);
INSERT INTO "sessions" VALUES('01a299b5-dba3-7000-a515-756ecd8698c3','refreshing','01a299b5-dab2-7000-a8cd-d130490b783d',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1797875162015,'all:write','',X'A7A4FADBC8B6524E8238C1D220120812B0CA29D365D4715BA9291E4DA01A71DF',X'89E81FFCF6005AE5A0546CE36D8E7FFBE09916119D1CD8501CD093094E5A4B78',NULL,NULL,NULL,'127.0.0.1',NULL,1797875162015,1797875162015,1798479962015,NULL);
INSERT INTO "sessions" VALUES('01a299b5-e0ce-7000-b91d-dc83c288f8e4','refreshing','01a299b5-dda3-7000-a5bf-2f910d91e8d3',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1797875163338,'all:write','',X'06FCF5EB2D77563A3190BA556B932BC4D8AC4CACC34B320BF3F22BCBE56B5EA7',X'71750B3278B301762A444878CA453C58D5B7206FC48D7CFBFF7B4BEB9F16D40B',NULL,NULL,NULL,'127.0.0.1',NULL,1797875163338,1797875164868,1798479963338,NULL);
INSERT INTO "sessions" VALUES('01a299b5-e17f-7000-a8f1-c16ee1ce583a','refreshing','01a299b5-d1eb-7000-8bbe-30de540302f3',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1797875163514,'all:write','',X'3008B73C2C5BAE49CA9C37C38DDAF4F5D6D46FA6CE41C1081FC316CB82E8C939',X'A65D71AA9718C5A822CB50C4776B5D376F5F39C37FD5A61DE673511BED09408B',X'7700D10DC13EB1F25D7C17354FC13EEFE9822198B625B9BC972256AD87140F9E',1797875165560,NULL,'127.0.0.1',NULL,1797875163514,1797875166956,1798479965558,NULL);
INSERT INTO "sessions" VALUES('01a299b5-e370-7000-a0f2-0cd3dcbea5a5','page','01a299b5-d5f5-7000-b00f-ad09068647f9',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1797875163976,'all:write','',X'416D9C428B533B071B1F2B8370AB395AD105E5B9B6B5D8EFC5803C2363639201',NULL,NULL,NULL,NULL,'127.0.0.1',NULL,1797875163976,1797875164868,1798479963976,NULL);
INSERT INTO "sessions" VALUES('01a299b5-e3a5-7000-b6cc-0d2fdd1953d7','refreshing','01a299b5-d5f5-7000-b00f-ad09068647f9',NULL,NULL,NULL,'01a299b5-e370-7000-a0f2-0cd3dcbea5a5',NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1797875163976,'all:write','',X'2F6E2F1A0EB6D8E1D3C33CD04E28F7932DF112CB461D51878794A2E3F2D35796',X'D8A7916D9C6FE2C083136ABA130F218EAAE9CC3A4127AEF1B2BAB2926173FEE4',NULL,NULL,NULL,'127.0.0.1',NULL,1797875164069,1797875164069,1798479963976,1798479963976);
INSERT INTO "sessions" VALUES('01a299b5-e92d-7000-b978-fb7c49a19469','refreshing','01a299b5-d1eb-7000-8bbe-30de540302f3',NULL,NULL,NULL,NULL,'01a299b5-e1a4-7000-9d1e-72f204371f53',NULL,NULL,NULL,NULL,'password','local','pwd',1797875163514,'wiki:read','batch',X'8C87B1057128F9575148EA66BB58B7B1D1792A56450FFD5EB810A9E39932B735',X'973B5611AB893A4FF5B4352FA684AA0C0A49472EF6CD6F058C65F4B4E4C95D7F',NULL,NULL,NULL,'127.0.0.1',NULL,1797875165485,1797875165485,1797878765484,1797878765484);
INSERT INTO "sessions" VALUES('01a299b5-eb04-7000-a9af-0f70c78f3a54','opaque','01a299b5-d1eb-7000-8bbe-30de540302f3',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1797875165951,'all:write','',X'62FC8457B4B231F0750344A72167443A1B94BF22BAD170464C6EA86F7613F430',NULL,NULL,NULL,NULL,'127.0.0.1',NULL,1797875165951,1797875165951,1797918365951,NULL);
INSERT INTO "sessions" VALUES('01a299b5-eda8-7000-a374-a47d4c3d5e9e','refreshing','01a299b5-ec0f-7000-9874-0b7e5cadc982',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd
pop
mfa',1797875166596,'all:write','',X'FC53FEB6BB45BCE9508956453BD073CBD082EB8AA612B7619EDD52EE1ABA798F',X'22B7B09D733605A503052825D7A0CD07C8B0142919BD5B0247BE3A58FEEF78CA',NULL,NULL,NULL,'127.0.0.1',NULL,1797875166596,1797875177008,1798479966596,NULL);
INSERT INTO "sessions" VALUES('01a299b5-f0fc-7000-ba0a-d5ef0f33b9df','refreshing','01a299b5-f007-7000-b47f-e1dbb6cf1914',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1797875167483,'all:write','',X'5778E2B5B139585EA3AE10770C6F854CAAF0AAFE6499C74C421F742C14E59592',X'41338F2A5E1B988BB788B146450D7E1466B71FA3C7DCA3F1CD14220930970BE0',NULL,NULL,NULL,'127.0.0.1',NULL,1797875167483,1797875167483,1798479967483,NULL);
INSERT INTO "sessions" VALUES('01a299b5-f4bd-7000-b6b3-518893b8539d','refreshing','01a299b5-f2d2-7000-aeb1-b31ebcdbbb17',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1797875168443,'all:write','',X'FFDD62FB0E05537967EDD8F7CB77222E86B58F60722C16C0193E97C9BD4F895A',X'C462BCAEA0B43C786B4ABCBAF7DF83F29036C76CF33C6F6F8D1491936C67D792',NULL,NULL,NULL,'127.0.0.1',NULL,1797875168443,1797875168443,1798479968443,NULL);
INSERT INTO "sessions" VALUES('01a299b5-f574-7000-9e85-d99f3a14d5ff','refreshing','01a299b5-f2d2-7000-aeb1-b31ebcdbbb17',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1797875168624,'all:write','',X'C483A35CC195556B7C0D3A63E6CD9D952AB7535948315F8D1865D2694DED61BB',X'5F54E31A0EF2D0D33B3C07A67404DF242BF8887ADE434561F178459A5C606897',NULL,NULL,NULL,'192.0.2.1',NULL,1797875168624,1797875168624,1798479968624,NULL);
INSERT INTO "sessions" VALUES('01a299b5-f6c6-7000-83a5-da61bedb83c8','refreshing','01a299b5-f62e-7000-9f02-c8c17db2ef16',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1797875168964,'all:write','',X'98A686450D1211118FF118B909985FC0384CF0D09E74F75A760B0CFB4CFD0121',X'3EF60FA13127D847375A2632FBFFD585A4751F5FB40CBBEE7821DD6B30BEBFD4',NULL,NULL,NULL,'127.0.0.1',NULL,1797875168964,1797875168964,1798479968964,NULL);
INSERT INTO "sessions" VALUES('01a299b5-f780-7000-aef7-77bc2b79c227','refreshing','01a299b5-f62e-7000-9f02-c8c17db2ef16',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1797875169148,'all:write','',X'B5D6EB64A65C21B2B1134AF74AACF2FA1481D7CC97E75932C50252953F227AAB',X'23940CDC4EEE168E8BDCBE4B1D69837046CBE99434F6C852ADEB9FE969E5F067',NULL,NULL,NULL,'192.0.2.1',NULL,1797875169148,1797875169148,1798479969148,NULL);
INSERT INTO "sessions" VALUES('01a299b6-14da-7000-a51f-ea5042cd8192','page','01a299b6-1363-7000-85d0-6075563ef80a',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1797875176663,'all:write','',X'AE28B517AE6B227ED91E410D9D7DB57133200C4BA2B8B8C09976614E4779726D',NULL,NULL,NULL,NULL,'127.0.0.1',NULL,1797875176663,1797875176663,1798479976663,NULL);
INSERT INTO "sessions" VALUES('01a299b6-15fe-7000-8c63-2dac9e646693','refreshing','01a299b5-ec0f-7000-9874-0b7e5cadc982',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'passkey','local','pop
mfa',1797875176952,'all:write','',X'FF3FB145997E4A179A83C9C88AF1A7990035F87E44D3397BC9680694E0B1131F',X'4445CA840F5D109C938F6B5BD306D5470B2152480E85832A3BDFC2AAC173B2E8',NULL,NULL,NULL,'127.0.0.1',NULL,1797875176952,1797875176952,1798479976952,NULL);
INSERT INTO "sessions" VALUES('01a299b6-16a4-7000-a4f5-490dbdb0b671','page','01a299b5-ec0f-7000-9874-0b7e5cadc982',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'password','local','pwd',1797875177121,'all:write','',X'943675CBB8922029DE744F712127817C19D222E31FBEFFC7AFFACD1ECEBE97CA',NULL,NULL,NULL,NULL,'127.0.0.1',NULL,1797875177121,1797875177121,1798479977121,NULL);
INSERT INTO "sessions" VALUES('01a299b6-16fe-7000-b73c-387ada075d09','one_time','01a299b5-ec0f-7000-9874-0b7e5cadc982',NULL,NULL,NULL,'01a299b5-eda8-7000-a374-a47d4c3d5e9e',NULL,NULL,NULL,NULL,NULL,'password','local','pwd
pop
mfa',1797875166596,'wiki:read','',NULL,NULL,NULL,NULL,NULL,'127.0.0.1',NULL,1797875177214,1797875177214,1797875207214,1797876066000);
CREATE TABLE signing_keys (
    id          TEXT   PRIMARY KEY,
    purpose     TEXT   NOT NULL, -- access tokens or ID tokens
    algorithm   TEXT   NOT NULL,
    private_key TEXT   NOT NULL, -- sealed with the master key
    access_ttl  BIGINT NOT NULL, -- the longest that any node has used with this key
    created_at  BIGINT NOT NULL,
    expires_at  BIGINT           -- null for a key that signs
);
INSERT INTO "signing_keys" VALUES('01a299b5-c638-7000-a618-b586b126cda5','access','ES256','ENC:v2:a82daf4f7e88c742326e41da9f026cd391bb9105cc02bba2bf17a4eabdd756d147986cb2d65a77a1efcc347c41a8f9777172543fc0dbedf711c265ad85a2fcb48f6457a18e18292ac7c7a9b5c27d322368de2198a95b351d83c2b09a4c76a97165173acca91e59bd4d45b319a37766d8ff439b4db7e28c350a19d469e4ec0e2e0f5b6baa297c4caa39f6d2fbcf9263c25af929143a35f85cedc12dfa4373d258b54a110ff033',900000,1797875156535,1797876070970);
INSERT INTO "signing_keys" VALUES('01a299b5-cbf8-7000-b24f-cb3373825ae9','id_token','ES256','ENC:v2:1e7ec94c31b672b2b550a212d728310eb58dea0057a3a772a85b191ddb2cdf69bedbfccebb5d7050efbe74a8d9e241b52e2138afd9408e443de4fbb7d7649fe0f94696e1ba5f34f522486e09060f31d0ae6105f9f0c15ba6a06e6c19f14c3d3228a74ba08c3789b8b5adabc1a34ed1536c65bc7a9442076ddf16e456b0071437b648ff9510bb0fb6d7944f59d3a318288bc82ed7a2add5498235422b57cf4ed3c0701f79bdce',900000,1797875158007,1797876070970);
INSERT INTO "signing_keys" VALUES('01a299b5-eb12-7000-9bf3-1647f4b9ef1c','id_token','ES256','ENC:v2:0459f26be1949680efe57049b343db7caafeccb86d0502425b85141b5d33d666e61dac1e1881fdbdc4680f36cbbaadcfb5aaac95bcaec3c3b5aa779b37e80b6dad3f3e4a64e84a84c5557a4e51b6141e734fc6238a224d1a9fa75553c00a4945e6ee0193e545789a6d854a69a6b68d55b03788b3318c793a8fc2e5fedba36afe5627fd83c6d80c980267907e99ac82ca5b07da645790787ba8b1cc1faade11a02d028313db8d',900000,1797875165970,NULL);
INSERT INTO "signing_keys" VALUES('01a299b5-eb13-7000-9a1d-3da9876eb2a2','access','ES256','ENC:v2:72bdfdd0d9a82c5f60b720d48e4825a5d4d6519cd382e58670092b61c4ce00e5c9cada0131f58237e9953a94c136ced0cb8fb0d074296a7068b0cda5077e7f5e48d0597a62813b90d8aa5d22c3cd7f26e7a237bd94b5e82450088d4e48f8cd15f9cb33acbbf3e94bf2ef9c51854d9a6662c041e12aaef20981165b913abba6398a00ed9c289d16305fd825aa483ad0dfe42146a04b380b987c39be8946c04557dd0d668f4fee',900000,1797875165970,NULL);
CREATE TABLE spent_evidence (
    digest     BYTEA  PRIMARY KEY,
    expires_at BIGINT NOT NULL
);
INSERT INTO "spent_evidence" VALUES(X'21DC25C66435D8E971B08DB2669AF280F3CDD82943B61F90D1F010D9DBD63C0F',1797876958400);
INSERT INTO "spent_evidence" VALUES(X'7BA9DE52716A650A790DB6718F9F894E8D5C7BC49626DAAAC56AFA0E0E6ABF6E',1797876976305);
INSERT INTO "spent_evidence" VALUES(X'740E4A7F305E900793B69B7BD393AF2D6D64E6ADDD07B054746618CAF03E5EA9',1797876976920);
INSERT INTO "spent_evidence" VALUES(X'568166F13C278AABBFB294D1D1FBC9C53C19D9413245E7CD9C0F4B1BA191F139',1797876976942);
CREATE TABLE throttle_failures (
    id         TEXT   PRIMARY KEY,
    counter    TEXT   NOT NULL,
    expires_at BIGINT NOT NULL
);
INSERT INTO "throttle_failures" VALUES('01a299b5-e95b-7000-91e3-f1fa53282b14','waiting services 127.0.0.1',1797875465530);
INSERT INTO "throttle_failures" VALUES('01a299b5-f7e5-7000-9abf-8a9887ffc830','198.51.100.1',1797875469251);
INSERT INTO "throttle_failures" VALUES('01a299b5-f7e6-7001-bc67-a839909f1167','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.1',1797875469251);
INSERT INTO "throttle_failures" VALUES('01a299b5-f856-7000-86e6-4a2692ae2464','198.51.100.1',1797875469360);
INSERT INTO "throttle_failures" VALUES('01a299b5-f85b-7000-84f9-fdb26eccac26','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.1',1797875469360);
INSERT INTO "throttle_failures" VALUES('01a299b5-f8d4-7000-ac16-68e60da32704','198.51.100.2',1797875469488);
INSERT INTO "throttle_failures" VALUES('01a299b5-f8d8-7000-b6c2-37c3a6374101','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.2',1797875469488);
INSERT INTO "throttle_failures" VALUES('01a299b5-f983-7000-a40a-2b82ea3276c4','198.51.100.2',1797875469663);
INSERT INTO "throttle_failures" VALUES('01a299b5-f986-7000-9020-1612ab1fb1d8','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.2',1797875469663);
INSERT INTO "throttle_failures" VALUES('01a299b5-fa09-7000-a593-de4b81c25cab','198.51.100.3',1797875469799);
INSERT INTO "throttle_failures" VALUES('01a299b5-fa0a-7000-8682-16b042506d40','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.3',1797875469799);
INSERT INTO "throttle_failures" VALUES('01a299b5-fa79-7000-b151-e6b83be65ef5','198.51.100.3',1797875469907);
INSERT INTO "throttle_failures" VALUES('01a299b5-fa79-7002-b72b-6edca0b1cdfa','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.3',1797875469907);
INSERT INTO "throttle_failures" VALUES('01a299b5-fb03-7000-a083-bc1b8f10f44b','198.51.100.4',1797875470045);
INSERT INTO "throttle_failures" VALUES('01a299b5-fb04-7001-a66e-c3d60f31470a','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.4',1797875470045);
INSERT INTO "throttle_failures" VALUES('01a299b5-fb75-7000-a10e-980470af458c','198.51.100.4',1797875470162);
INSERT INTO "throttle_failures" VALUES('01a299b5-fb76-7001-8812-b5776b6f575e','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.4',1797875470162);
INSERT INTO "throttle_failures" VALUES('01a299b5-fc08-7000-a30a-45421ae93e6c','198.51.100.5',1797875470308);
INSERT INTO "throttle_failures" VALUES('01a299b5-fc0a-7000-b7ba-d0be29891141','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.5',1797875470308);
INSERT INTO "throttle_failures" VALUES('01a299b5-fc84-7000-a468-331028ab55b3','198.51.100.5',1797875470433);
INSERT INTO "throttle_failures" VALUES('01a299b5-fc85-7001-b4c3-0cfec776fa57','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.5',1797875470433);
INSERT INTO "throttle_failures" VALUES('01a299b5-fcfd-7000-ac60-a88ac79b85c8','198.51.100.6',1797875470555);
INSERT INTO "throttle_failures" VALUES('01a299b5-fcff-7001-9e2e-8b02fb487602','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.6',1797875470555);
INSERT INTO "throttle_failures" VALUES('01a299b5-fd6c-7000-a750-879799b911ac','198.51.100.6',1797875470667);
INSERT INTO "throttle_failures" VALUES('01a299b5-fd6d-7001-b865-da46bad6837b','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.6',1797875470667);
INSERT INTO "throttle_failures" VALUES('01a299b5-fe08-7000-909d-88d6814d8f32','198.51.100.7',1797875470822);
INSERT INTO "throttle_failures" VALUES('01a299b5-fe09-7001-80f3-e6650b70f9d4','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.7',1797875470822);
INSERT INTO "throttle_failures" VALUES('01a299b5-fe78-7000-9e61-83c83c606756','198.51.100.7',1797875470933);
INSERT INTO "throttle_failures" VALUES('01a299b5-fe7a-7000-8bcd-d6deaae23566','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.7',1797875470933);
INSERT INTO "throttle_failures" VALUES('01a299b5-fedd-7000-923a-ee58fdf2e7aa','198.51.100.8',1797875471036);
INSERT INTO "throttle_failures" VALUES('01a299b5-fedd-7002-959d-ae0dc372f26f','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.8',1797875471036);
INSERT INTO "throttle_failures" VALUES('01a299b5-ff2b-7000-8206-2581bf7b2c23','198.51.100.8',1797875471113);
INSERT INTO "throttle_failures" VALUES('01a299b5-ff2c-7000-a62d-acf334e08305','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.8',1797875471113);
INSERT INTO "throttle_failures" VALUES('01a299b5-ff72-7000-a14f-6f38dd711718','198.51.100.9',1797875471185);
INSERT INTO "throttle_failures" VALUES('01a299b5-ff73-7000-8e0a-652232f3207a','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.9',1797875471185);
INSERT INTO "throttle_failures" VALUES('01a299b5-ffbd-7000-9d91-d4f4e0c4cedf','198.51.100.9',1797875471260);
INSERT INTO "throttle_failures" VALUES('01a299b5-ffbd-7002-93f4-24d50f72d45a','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.9',1797875471260);
INSERT INTO "throttle_failures" VALUES('01a299b6-0038-7000-a0bb-d04d04cb10b6','198.51.100.10',1797875471380);
INSERT INTO "throttle_failures" VALUES('01a299b6-003a-7001-afb2-ebb56c5005e9','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.10',1797875471380);
INSERT INTO "throttle_failures" VALUES('01a299b6-00d0-7000-b960-05aa4b22dd1c','198.51.100.10',1797875471535);
INSERT INTO "throttle_failures" VALUES('01a299b6-00d1-7001-ac39-6116fb49c9c3','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.10',1797875471535);
INSERT INTO "throttle_failures" VALUES('01a299b6-0124-7000-9fc6-5c3d740a417d','198.51.100.11',1797875471614);
INSERT INTO "throttle_failures" VALUES('01a299b6-0125-7001-954d-84b6561c0d3d','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.11',1797875471614);
INSERT INTO "throttle_failures" VALUES('01a299b6-018f-7000-bcc6-f78931c5132b','198.51.100.11',1797875471723);
INSERT INTO "throttle_failures" VALUES('01a299b6-0190-7001-ab06-271d2b6fbea5','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.11',1797875471723);
INSERT INTO "throttle_failures" VALUES('01a299b6-01f0-7000-adb3-5e5a8e1b1b0f','198.51.100.12',1797875471819);
INSERT INTO "throttle_failures" VALUES('01a299b6-01f1-7000-862d-a47058472083','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.12',1797875471819);
INSERT INTO "throttle_failures" VALUES('01a299b6-0262-7000-b9b4-1515d67e1582','198.51.100.12',1797875471937);
INSERT INTO "throttle_failures" VALUES('01a299b6-0262-7002-94b3-69a202a43a71','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.12',1797875471937);
INSERT INTO "throttle_failures" VALUES('01a299b6-02b1-7000-a9ae-bdbf91548b1c','198.51.100.13',1797875472015);
INSERT INTO "throttle_failures" VALUES('01a299b6-02b2-7001-a042-6aa3f9403f70','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.13',1797875472015);
INSERT INTO "throttle_failures" VALUES('01a299b6-0315-7000-bb5b-0e38abadf7ff','198.51.100.13',1797875472112);
INSERT INTO "throttle_failures" VALUES('01a299b6-0315-7002-a661-844b47d20a60','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.13',1797875472112);
INSERT INTO "throttle_failures" VALUES('01a299b6-035d-7000-9b0c-65c1e687da09','198.51.100.14',1797875472188);
INSERT INTO "throttle_failures" VALUES('01a299b6-035e-7000-9400-366ef99d2ac0','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.14',1797875472188);
INSERT INTO "throttle_failures" VALUES('01a299b6-03aa-7000-b5a9-eb15ebe34e16','198.51.100.14',1797875472264);
INSERT INTO "throttle_failures" VALUES('01a299b6-03ab-7001-a2ed-ebb112f57a21','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.14',1797875472264);
INSERT INTO "throttle_failures" VALUES('01a299b6-0435-7000-a93c-2b37eec71448','198.51.100.15',1797875472403);
INSERT INTO "throttle_failures" VALUES('01a299b6-0436-7001-a3ca-320ee62453e8','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.15',1797875472403);
INSERT INTO "throttle_failures" VALUES('01a299b6-048d-7000-b99f-b4b604c40941','198.51.100.15',1797875472486);
INSERT INTO "throttle_failures" VALUES('01a299b6-048d-7002-bf39-3c6ae5019bfb','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.15',1797875472486);
INSERT INTO "throttle_failures" VALUES('01a299b6-0504-7000-9f26-399c467e8622','198.51.100.16',1797875472607);
INSERT INTO "throttle_failures" VALUES('01a299b6-0505-7001-bbf0-9e4d74aa05b7','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.16',1797875472607);
INSERT INTO "throttle_failures" VALUES('01a299b6-0558-7000-91d9-7445e0759f83','198.51.100.16',1797875472691);
INSERT INTO "throttle_failures" VALUES('01a299b6-0560-7001-9973-11e2b2ac5a48','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.16',1797875472691);
INSERT INTO "throttle_failures" VALUES('01a299b6-05a9-7000-bac0-24dbf119d628','198.51.100.17',1797875472776);
INSERT INTO "throttle_failures" VALUES('01a299b6-05a9-7002-8b45-7e67f2fd7587','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.17',1797875472776);
INSERT INTO "throttle_failures" VALUES('01a299b6-0605-7000-a904-1416d9e9da23','198.51.100.17',1797875472863);
INSERT INTO "throttle_failures" VALUES('01a299b6-0605-7002-ae49-a8e4489bb72a','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.17',1797875472863);
INSERT INTO "throttle_failures" VALUES('01a299b6-0675-7000-97ea-7659b5c3d708','198.51.100.18',1797875472980);
INSERT INTO "throttle_failures" VALUES('01a299b6-0680-7000-aa6a-782eaa4fef73','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.18',1797875472980);
INSERT INTO "throttle_failures" VALUES('01a299b6-06e8-7000-99e3-ad6eece892d1','198.51.100.18',1797875473091);
INSERT INTO "throttle_failures" VALUES('01a299b6-06e9-7000-9a73-ce2a7f376655','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.18',1797875473091);
INSERT INTO "throttle_failures" VALUES('01a299b6-075f-7000-ae83-c1dd7a6d1eea','198.51.100.19',1797875473212);
INSERT INTO "throttle_failures" VALUES('01a299b6-0760-7001-979e-16acee254066','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.19',1797875473212);
INSERT INTO "throttle_failures" VALUES('01a299b6-07b6-7000-a100-64552c65ba51','198.51.100.19',1797875473301);
INSERT INTO "throttle_failures" VALUES('01a299b6-07b6-7002-80f5-b7935ed3f90f','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.19',1797875473301);
INSERT INTO "throttle_failures" VALUES('01a299b6-0806-7000-82b0-c7d2dd72a212','198.51.100.20',1797875473379);
INSERT INTO "throttle_failures" VALUES('01a299b6-0807-7001-8ee3-dec05d337df1','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.20',1797875473379);
INSERT INTO "throttle_failures" VALUES('01a299b6-085c-7000-832b-a3b5505492ec','198.51.100.20',1797875473458);
INSERT INTO "throttle_failures" VALUES('01a299b6-0860-7000-8716-12f53293c681','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.20',1797875473458);
INSERT INTO "throttle_failures" VALUES('01a299b6-08fe-7000-b78e-2d6dc3af4706','198.51.100.21',1797875473624);
INSERT INTO "throttle_failures" VALUES('01a299b6-0900-7000-a081-a365279d9a1d','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.21',1797875473624);
INSERT INTO "throttle_failures" VALUES('01a299b6-095b-7000-9414-f0abb0be09cd','198.51.100.21',1797875473719);
INSERT INTO "throttle_failures" VALUES('01a299b6-095d-7000-8dc1-0e253423ccff','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.21',1797875473719);
INSERT INTO "throttle_failures" VALUES('01a299b6-09c2-7000-9436-05cefe250ddc','198.51.100.22',1797875473822);
INSERT INTO "throttle_failures" VALUES('01a299b6-09c7-7000-a947-4ec44a2faffc','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.22',1797875473822);
INSERT INTO "throttle_failures" VALUES('01a299b6-0a3f-7000-8956-fdda87e1987b','198.51.100.22',1797875473945);
INSERT INTO "throttle_failures" VALUES('01a299b6-0a41-7000-9299-958a9273c115','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.22',1797875473945);
INSERT INTO "throttle_failures" VALUES('01a299b6-0ac9-7000-8f8d-c6ab96deae27','198.51.100.23',1797875474087);
INSERT INTO "throttle_failures" VALUES('01a299b6-0aca-7001-91b4-84eb215b6831','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.23',1797875474087);
INSERT INTO "throttle_failures" VALUES('01a299b6-0b35-7000-8d45-3d6d3654d3cd','198.51.100.23',1797875474191);
INSERT INTO "throttle_failures" VALUES('01a299b6-0b35-7002-8f18-4ac8dd86d630','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.23',1797875474191);
INSERT INTO "throttle_failures" VALUES('01a299b6-0bac-7000-87fd-b49252bb8241','198.51.100.24',1797875474314);
INSERT INTO "throttle_failures" VALUES('01a299b6-0bac-7002-9400-f2fbddb52ee9','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.24',1797875474314);
INSERT INTO "throttle_failures" VALUES('01a299b6-0c1d-7000-b9e5-16b9680e3c95','198.51.100.24',1797875474424);
INSERT INTO "throttle_failures" VALUES('01a299b6-0c1f-7000-a32d-eb4bb8efdf2b','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.24',1797875474424);
INSERT INTO "throttle_failures" VALUES('01a299b6-0c7e-7000-a691-c70e841771ac','198.51.100.25',1797875474524);
INSERT INTO "throttle_failures" VALUES('01a299b6-0c7e-7002-b84f-5696c5cb81da','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.25',1797875474524);
INSERT INTO "throttle_failures" VALUES('01a299b6-0cf6-7000-b54b-e563366c019b','198.51.100.25',1797875474644);
INSERT INTO "throttle_failures" VALUES('01a299b6-0cfb-7000-a5f3-cacacf8935cc','9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 198.51.100.25',1797875474644);
INSERT INTO "throttle_failures" VALUES('01a299b6-1640-7000-aa61-a104a90680e6','devices 127.0.0.1',1797875477023);
INSERT INTO "throttle_failures" VALUES('01a299b6-1649-7000-adfa-241a9ce2c608','devices 127.0.0.1',1797875477033);
INSERT INTO "throttle_failures" VALUES('01a299b6-1737-7000-bf35-525a1f49e872','192.0.2.3',1797875477270);
INSERT INTO "throttle_failures" VALUES('01a299b6-1738-7000-95d3-f4026baa4901','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2',1797875477270);
INSERT INTO "throttle_failures" VALUES('01a299b6-1738-7001-959b-08c05d769bdf','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.3',1797875477270);
INSERT INTO "throttle_failures" VALUES('01a299b6-1764-7000-ada4-4bdd796645af','192.0.2.3',1797875477314);
INSERT INTO "throttle_failures" VALUES('01a299b6-1765-7000-ab4d-713501fe6f3a','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2',1797875477314);
INSERT INTO "throttle_failures" VALUES('01a299b6-1766-7000-a544-1227cfa76879','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.3',1797875477314);
INSERT INTO "throttle_failures" VALUES('01a299b6-178c-7000-8325-f25140bb3e8d','192.0.2.3',1797875477355);
INSERT INTO "throttle_failures" VALUES('01a299b6-178c-7001-9692-2176c863a5a4','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2',1797875477355);
INSERT INTO "throttle_failures" VALUES('01a299b6-178d-7000-b1a5-c75e7122d5ff','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.3',1797875477355);
INSERT INTO "throttle_failures" VALUES('01a299b6-17b7-7000-8d99-740c12ba1c81','192.0.2.3',1797875477397);
INSERT INTO "throttle_failures" VALUES('01a299b6-17b7-7001-b9aa-317401c77b06','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2',1797875477397);
INSERT INTO "throttle_failures" VALUES('01a299b6-17b8-7000-8adb-ae8407c3aaed','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.3',1797875477397);
INSERT INTO "throttle_failures" VALUES('01a299b6-17e5-7000-88b4-6034c0138b0b','192.0.2.2',1797875477443);
INSERT INTO "throttle_failures" VALUES('01a299b6-17e5-7001-9234-63704fa16e6f','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2',1797875477443);
INSERT INTO "throttle_failures" VALUES('01a299b6-180c-7000-ba51-60cd247ef3bc','192.0.2.2',1797875477483);
INSERT INTO "throttle_failures" VALUES('01a299b6-180c-7001-a792-35dd38a194c7','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2',1797875477483);
INSERT INTO "throttle_failures" VALUES('01a299b6-1836-7000-b44d-594a74d1d836','192.0.2.2',1797875477525);
INSERT INTO "throttle_failures" VALUES('01a299b6-1836-7001-8be7-8c23caa17005','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2',1797875477525);
INSERT INTO "throttle_failures" VALUES('01a299b6-185d-7000-8d8d-50da10350059','192.0.2.2',1797875477563);
INSERT INTO "throttle_failures" VALUES('01a299b6-185e-7000-bbfa-24c1bbceb444','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2',1797875477563);
INSERT INTO "throttle_failures" VALUES('01a299b6-1888-7000-a64e-ff1814475814','192.0.2.2',1797875477606);
INSERT INTO "throttle_failures" VALUES('01a299b6-1888-7001-a5e1-5b34fc0f96e1','6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2',1797875477606);
CREATE TABLE throttle_known_pairs (
    counter    TEXT   PRIMARY KEY,
    expires_at BIGINT NOT NULL
);
INSERT INTO "throttle_known_pairs" VALUES('4813494d137e1631bba301d5acab6e7bb7aa74ce1185d456565ef51d737677b2 127.0.0.1',1805651157059);
INSERT INTO "throttle_known_pairs" VALUES('fdee430d40bd57deeac186cd9790033d0f06f909a8806e7ce6e717ab7c7d5029 127.0.0.1',1805651157965);
INSERT INTO "throttle_known_pairs" VALUES('85262adf74518bbb70c7cb94cd6159d91669e5a81edf1efebd543eadbda9fa2b 127.0.0.1',1805651159244);
INSERT INTO "throttle_known_pairs" VALUES('a5e7c002443743c5836758c7d1cd8ddefd9fcf2061daa0efaac683fb99966057 127.0.0.1',1805651165951);
INSERT INTO "throttle_known_pairs" VALUES('26ae784d194a5760464348329af4eb9fca2b27bbf823742c968a61543e3a1153 127.0.0.1',1805651163976);
INSERT INTO "throttle_known_pairs" VALUES('f59ac0828b9a32293b348e398a0efd342b1e4377a687f3a9055ee2871dff35e4 127.0.0.1',1805651162015);
INSERT INTO "throttle_known_pairs" VALUES('03fb94180aa0ff2c583d97bbb1fc6d84a6ba7df5bde3c267459bb9a9b8c9841b 127.0.0.1',1805651163338);
INSERT INTO "throttle_known_pairs" VALUES('68d753f055b1a15b39499fdbbe86d614f986d0e50e62817b38e86b20a0935f82 127.0.0.1',1805651177121);
INSERT INTO "throttle_known_pairs" VALUES('3227fe6bde46249b0aae4b69ef6efd806422a46788e281d050d32d0d9fbde723 127.0.0.1',1805651167483);
INSERT INTO "throttle_known_pairs" VALUES('6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 127.0.0.1',1805651168443);
INSERT INTO "throttle_known_pairs" VALUES('6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.1',1805651168624);
INSERT INTO "throttle_known_pairs" VALUES('9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 127.0.0.1',1805651168964);
INSERT INTO "throttle_known_pairs" VALUES('9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6 192.0.2.1',1805651169148);
INSERT INTO "throttle_known_pairs" VALUES('e96e02d8e47f2a7c03be5117b3ed175c52aa30fb22028cf9c96f261563577605 127.0.0.1',1805651176663);
CREATE TABLE throttle_locks (
    counter      TEXT   PRIMARY KEY,
    level        BIGINT NOT NULL,
    locked_until BIGINT NOT NULL,
    expires_at   BIGINT NOT NULL -- when the level is forgotten
);
INSERT INTO "throttle_locks" VALUES('9baf3a40312f39849f46dad1040f2f039f1cffa1238c41e9db675315cfad39b6',1,1797875474644,1797961874644);
INSERT INTO "throttle_locks" VALUES('6e1a5d40108164ad38168f58271ef4411cb9c75cc001cf7a14a6047eb05192f2 192.0.2.2',1,1797875182606,1797961582606);
CREATE TABLE user_groups (
    id          TEXT   PRIMARY KEY,
    name        TEXT   NOT NULL,
    name_folded TEXT   NOT NULL UNIQUE,
    description TEXT,
    created_at  BIGINT NOT NULL
);
INSERT INTO "user_groups" VALUES('01a299b5-c9ef-7000-99de-89d65a7446d7','staff','staff',NULL,1797875157488);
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
INSERT INTO "users" VALUES('01a299b5-c7f7-7000-8507-dc46bef43c35','root','root',NULL,NULL,0,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$OrF9l8f22TqlYGvvhElsMQ$PPNM4VO+hUyp06qTPyxPmVZpnhDlz9xAOolTNNh2X10',NULL,NULL,1797875156983);
INSERT INTO "users" VALUES('01a299b5-c95d-7000-8ddf-da0d57fd19b2','ada','ada','ada@example.com','ada@example.com',1,NULL,'O''Brien "Ö" \',NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$95VkQ12vn2FYsgVigxCRJg$hDJCc5q3aW5spPqcO5Qh7Mqh6d7tFlZTyUDlzzeVyS8','ENC:v2:008eb5c9189d1a9e7f9f4a3019b7a2e605576ae9de8e767aa552951f33f16c9257594420a6da75d9bb8cdd4eec211d70',59929170,1797875157341);
INSERT INTO "users" VALUES('01a299b5-d050-7000-8c78-d43d844e7c7a','eve','eve','Eve@Example.com','eve@example.com',0,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$x37NnDvqHTHYfg2rOjfx7g$BQJNzSDOgbena+6xcnvIltrLMbjTtbfAv9NUivxEAok',NULL,NULL,1797875159120);
INSERT INTO "users" VALUES('01a299b5-d1eb-7000-8bbe-30de540302f3','boss','boss','boss@großbau.example','boss@grossbau.example',1,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$Q6/3PoLGQtS2Tkj+hT0POg$7sDTqIyDx1OwlaMLvbzVIAhLU5qM8N8S3dcPZ3AVIUo',NULL,NULL,1797875159531);
INSERT INTO "users" VALUES('01a299b5-d5f5-7000-b00f-ad09068647f9','kim','kim','kim@bücher.example','kim@bücher.example',0,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$kCB9dbQasmPRZUcXc9WfRg$fYoIydQ4ZSEb8u5NbzFCIRMzxrPpDJj/0975hK6vsMM',NULL,NULL,1797875160565);
INSERT INTO "users" VALUES('01a299b5-dab2-7000-a8cd-d130490b783d','chef','chef','chef@xn--bcher-kva.example','chef@xn--bcher-kva.example',1,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$FtbOAlrENo/hctj+kP8aLw$+3flQuU7MHc4k17lvdmqPssxxcl29m94rf7oqhf4eZo',NULL,NULL,1797875161778);
INSERT INTO "users" VALUES('01a299b5-dda3-7000-a5bf-2f910d91e8d3','cook','cook','chef@bücher.example','chef@bücher.example',0,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$eF6LUOOudfrkgGNYFiAvWw$x8ZmNwcpMPYUAhxzCJPFwdychNiEk0QfRyTUThBjGkg',NULL,NULL,1797875162531);
INSERT INTO "users" VALUES('01a299b5-e1a4-7000-9d1e-72f204371f53','batch','batch',NULL,NULL,0,NULL,NULL,NULL,'service',1,0,NULL,NULL,NULL,1797875163556);
INSERT INTO "users" VALUES('01a299b5-ec0f-7000-9874-0b7e5cadc982','pat','pat','Pat@Example.com','pat@example.com',0,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$HFhIA0sFyyIEme9kQValSA$srckyeh93UV7XKA0Ynf3/wNCLb1vEJ26Ap0rA/C1v4Q',NULL,NULL,1797875166223);
INSERT INTO "users" VALUES('01a299b5-f007-7000-b47f-e1dbb6cf1914','rex','rex',NULL,NULL,0,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$GQLMv6nrCbDMzCTc+hox3w$nwvZzbo8A1Lvfx6LVr9w3ytuRgTQfwgnKnHNqzdpwRc',NULL,NULL,1797875167239);
INSERT INTO "users" VALUES('01a299b5-f2d2-7000-aeb1-b31ebcdbbb17','lou','lou',NULL,NULL,0,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$KgnhbMXXKe5nTThJ0pUZTw$8TMepNwsYm5h6aipmOAfReIUNauMNrr1EXDvIno1fMY',NULL,NULL,1797875167954);
INSERT INTO "users" VALUES('01a299b5-f62e-7000-9f02-c8c17db2ef16','max','max',NULL,NULL,0,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$yvfomlhVrrTuVLZkjEkYNw$MtGDb9S8t3BN60PYVcXhMMoEXai7XvO6/lNLeMSPTqc',NULL,NULL,1797875168814);
INSERT INTO "users" VALUES('01a299b6-1363-7000-85d0-6075563ef80a','sam','sam','sam@sso.example','sam@sso.example',1,NULL,NULL,NULL,'person',1,0,'$argon2id$v=19$m=19456,t=2,p=1$lWPHKTLWUs8AP2HAVscf6A$KQP/eYav36+Ict4Cw8f6dy2O9ImMNlkVmSdi6P9pWNk',NULL,NULL,1797875176291);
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
