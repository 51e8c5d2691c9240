-- The audit log is listed by time, and by id within one millisecond. Each index has one filter, the
-- outcome, and then that order, so a page is the merge of one short range for each outcome. The
-- action at the end answers a second filter without a visit to the table.
--
-- Every entry is written to each index that covers it, so there is none for a pair of filters.
DROP INDEX audit_by_time;
DROP INDEX audit_by_action;
DROP INDEX audit_by_project;
DROP INDEX audit_by_actor;
DROP INDEX audit_by_actor_id;
DROP INDEX audit_by_target;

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

