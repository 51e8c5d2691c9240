//! The model's config, as the server's files.

use std::fmt::Write;

use crate::{harness::*, model::world::*};

const OFFICE: &str = "['2001:db8::/32']";

impl Config {
    pub(super) fn toml(&self) -> String {
        let mut toml = String::new();
        for (role, patterns) in &self.roles {
            writeln!(toml, "roles.{role}.permissions = {patterns:?}").unwrap();
        }
        for (service, scopes) in &self.extension {
            writeln!(toml, "extension.{service} = {scopes:?}").unwrap();
        }
        toml.extend(
            self.max_lifetime
                .map(|it| format!("sessions.max_lifetime = '{it}s'\n")),
        );
        toml.extend(self.two_factor.map(|demand| match demand {
            Demand::Everyone => "two_factor.everyone = true\n".to_owned(),
            Demand::Group(group) => format!("two_factor.groups = ['{group}']\n"),
            Demand::Console => "two_factor.console = true\n".to_owned(),
        }));
        let (wiki, web) = (
            self.keys_of(Door::Wiki).join("\n"),
            self.keys_of(Door::Web).join("\n"),
        );
        let payroll = self.keys_of(Door::Payroll).join(", ");
        toml + &format!(
            "tokens.access_ttl = '1h'
            registration.mode = 'invite'
            services.certificate_header = 'X-Client-Cert'

            [clients.web]
            secret_env = 'SECRET'
            redirect_uris = ['{CALLBACK}']
            grant_types = ['authorization_code', 'refresh_token', 'device_code']
            require = 'wiki:read'
            id_token_algorithm = 'ES256'
            {web}

            [clients.relay]
            secret_env = 'SECRET'
            grant_types = ['token_exchange', 'refresh_token']
            id_token_algorithm = 'ES256'

            [apps.wiki]
            url = 'http://wiki.test'
            aliases = ['http://*.wiki.test']
            token_header = true
            routes = [
                {{ path = '/public/*', public = true }},
                {{ path = '/pages/:id', methods = ['DELETE'], permission = 'wiki.pages:delete', resource = 'page/:id' }},
                {{ path = '/hooks/*', kinds = ['service'] }},
                {{ path = '/payroll', {payroll} }},
            ]
            {wiki}

            [apps.vault]
            url = 'http://vault.test'
            project = 'lab'
            permissions_file = 'vault.yaml'
            routes = [{{ path = '/status', permission = 'vault:read' }}]
            "
        )
    }

    fn keys_of(&self, door: Door) -> Vec<String> {
        let rules = self.admission.get(&door).copied().unwrap_or_default();
        let mut keys = vec![format!("two_factor = {}", rules.two_factor)];
        // No list has two entries of one kind.
        keys.extend(
            rules
                .allow
                .unwrap_or_default()
                .iter()
                .map(|entry| match entry {
                    Entry::Group(name) => format!("allow.groups = ['{name}']"),
                    Entry::User(name) => format!("allow.users = ['{name}']"),
                    Entry::Role(name) => format!("allow.roles = ['{name}']"),
                }),
        );
        keys.extend(rules.office.map(|key| match key {
            Office::Networks => format!("networks = {OFFICE}"),
            Office::PublicFrom => format!("public_from = {OFFICE}"),
        }));
        keys
    }

    pub(super) fn vault_yaml(&self) -> String {
        // JSON is YAML. A file must name some role, and no step grants this one.
        let mut file = json!({ "unused": { "/secrets/*": [] } });
        for (role, rights) in &self.permissions_file {
            let (topics, paths): (Vec<&str>, Vec<&str>) =
                rights.iter().partition(|it| **it == "subscribe");
            file[role]["/secrets/*"] = paths.iter().map(|right| format!("{right}_any")).collect();
            if !topics.is_empty() {
                file[role]["websocket"]["subscribe"] = json!(["changes"]);
            }
        }
        file.to_string()
    }
}
