//! The catalogue. A role in `narthex.toml` that misspells one of these stops the start.

narthex_guard::permissions! {
    /// What people may do to the fleet.
    pub(crate) enum Permission {
        /// See the agents that have enrolled.
        ViewServices = "view_services" (read),
        /// Let a waiting agent in.
        ApproveServices = "approve_services",
        /// Turn a waiting agent away.
        RejectServices = "reject_services",
        /// Remove an agent.
        RemoveServices = "remove_services",
        /// Change an agent.
        UpdateServices = "update_services",

        /// See the software that is tracked.
        ViewSoftware = "view_software" (read),
        /// Track more software.
        CreateSoftware = "create_software",
        /// Change how software is tracked.
        UpdateSoftware = "update_software",
        /// Stop tracking software.
        DeleteSoftware = "delete_software",
        /// Look for new versions.
        TriggerChecks = "trigger_checks",
        /// Have a host install a version.
        TriggerUpdates = "trigger_updates",
        /// Say when checks and updates run.
        ManageScheduler = "manage_scheduler",
        /// Say which versions are passed over.
        ManageIgnores = "manage_ignores",
        /// Try a plugin's settings.
        TestPluginConfigs = "test_plugin_configs",

        /// See the hosts.
        ViewHosts = "view_hosts" (read),
        /// Change a host's details.
        UpdateHosts = "update_hosts",
        /// Take a host out of the fleet.
        DeactivateHosts = "deactivate_hosts",
        /// Set the commands that hosts run. It amounts to root on each of them.
        ManageCommands = "manage_commands",

        /// See the settings.
        ViewSettings = "view_settings" (read),
        /// Change how people register and sign in.
        ManageAuthSettings = "manage_auth_settings",
        /// Make and revoke enrollment tokens.
        ManageEnrollmentTokens = "manage_enrollment_tokens",
        /// Manage the authority that certifies agents.
        ManageAgentCerts = "manage_agent_certs",
        /// Manage users and their roles.
        ManageUsers = "manage_users",
        /// See the notifications.
        ViewNotifications = "view_notifications" (read),
        /// Say who is notified of what.
        ManageNotifications = "manage_notifications",
        /// Read the fleet's audit log.
        ViewAuditLogs = "view_audit_logs" (read),

        /// Change the settings of the whole installation.
        ManageGlobalSettings = "manage_global_settings",
        /// See the system services.
        ViewSystemServices = "view_system_services" (read),
        /// Let a waiting system service in.
        ApproveSystemServices = "approve_system_services",
        /// Turn a waiting system service away.
        RejectSystemServices = "reject_system_services",
        /// Remove a system service.
        RemoveSystemServices = "remove_system_services",
        /// Change a system service.
        UpdateSystemServices = "update_system_services",
        /// Read the audit log of the whole installation.
        ViewSystemAuditLogs = "view_system_audit_logs" (read),
    }
}
