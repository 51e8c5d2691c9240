-- Each change has a random number, and the head has their sum. So a node can tell the history that it
-- has followed from another of the same length.
ALTER TABLE changes ADD COLUMN nonce BIGINT NOT NULL DEFAULT 0;
ALTER TABLE change_head ADD COLUMN checksum BIGINT NOT NULL DEFAULT 0;

-- The default project is made once for a deployment, so each copy of its data gets the same id.
INSERT INTO facts (name, value) SELECT 'deployment_id', id FROM projects WHERE slug = 'default';

