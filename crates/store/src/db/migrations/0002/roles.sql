-- A role that leaves the config keeps its row and its grants. Its `permissions` are emptied, and what
-- they were is kept for the no-escalation rule, as is whether a permissions file named it.
ALTER TABLE roles ADD COLUMN withdrawn_permissions TEXT;
ALTER TABLE roles ADD COLUMN in_permissions_file BIGINT NOT NULL DEFAULT 0;

-- In format 1, only the audit log tells such a role from an empty one. What it gave is unknown.
UPDATE roles SET withdrawn_permissions = '', in_permissions_file = 1
WHERE read_only = 0 AND permissions = '' AND 'role.withdraw' = (
    SELECT action FROM audit
    WHERE target = 'role:' || roles.name AND outcome = 'success'
    ORDER BY id DESC LIMIT 1
);
