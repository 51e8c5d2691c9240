//! The `narthex` binary, as an operator runs it.

use std::{
    fs::{self, File},
    ops::Deref,
    path::{Path, PathBuf},
    process::{Child, Command},
};

use tempfile::TempDir;

use super::{Api, Database, PASSWORD, Person, Value, eventually, free_port, json, output_of};

/// The command, to be run in `folder` with none of the caller's variables.
pub(crate) fn narthex(folder: &Path, args: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_narthex"));
    command
        .current_dir(folder)
        .env_clear()
        .args(args.split_whitespace());
    command
}

/// `narthex serve`. Dropping it is `kill -9`.
pub(crate) struct Process {
    api: Api,
    pub(crate) child: Child,
    pub(crate) port: u16,
    log: PathBuf,
}

pub(crate) trait DatabaseCommand {
    /// A command that uses this database.
    fn command(&self, args: &str) -> Command;

    /// The same, of another binary.
    fn command_of(&self, binary: &Path, args: &str) -> Command {
        run_by(binary, &self.command(args))
    }
}

impl DatabaseCommand for Database {
    fn command(&self, args: &str) -> Command {
        let mut command = narthex(self.folder.path(), args);
        command.env("NARTHEX_DATA_DIR", self.data_dir());
        command.envs(self.url.iter().map(|url| ("NARTHEX_DATABASE_URL", url)));
        command
    }
}

impl Process {
    pub(crate) async fn serve(db: &Database) -> Self {
        Self::spawn(db.command("serve"), free_port()).await
    }

    pub(crate) async fn spawn(mut command: Command, port: u16) -> Self {
        let log = command
            .get_current_dir()
            .unwrap()
            .join(format!("{port}.log"));
        let file = File::create(&log).unwrap();
        command.args(["--listen", &format!("127.0.0.1:{port}")]);
        command.stdout(file.try_clone().unwrap()).stderr(file);
        let process = Self {
            api: Api::new(&format!("http://localhost:{port}")),
            child: command.spawn().unwrap(),
            port,
            log,
        };
        let listens = async || {
            let log = process.log();
            assert!(!log.contains("error:"), "{log}");
            log.contains("listening on")
        };
        eventually("the server listens", listens).await;
        process
    }

    /// All that it has printed.
    pub(crate) fn log(&self) -> String {
        fs::read_to_string(&self.log).unwrap()
    }

    pub(crate) fn signal(&self, name: &str) {
        output_of(Command::new("kill").args(["-s", name, &self.child.id().to_string()]));
    }

    pub(crate) async fn await_log(&self, text: &str) {
        let what = format!("the log says `{text}`");
        eventually(&what, async || self.log().contains(text)).await;
    }

    /// Sends SIGHUP, and gives the line that the log then has about it.
    pub(crate) async fn reload(&self) -> String {
        let lines = || {
            let log = self.log();
            let lines = log.lines().filter(|line| line.contains("reloaded"));
            lines.map(str::to_owned).collect::<Vec<_>>()
        };
        let before = lines().len();
        self.signal("HUP");
        eventually("it has tried", async || lines().len() > before).await;
        lines().remove(before)
    }

    pub(crate) async fn setup_link(&self) -> String {
        let find = || {
            self.log()
                .split_whitespace()
                .find(|w| w.contains("/setup?"))
                .map(str::to_owned)
        };
        eventually("it prints a setup link", async || find().is_some()).await;
        find().unwrap()
    }

    /// Makes the admin `root`, and signs it in.
    pub(crate) async fn set_up(&self) -> Person {
        let link = self.setup_link().await;
        let token = link.split_once("?token=").unwrap().1;
        let root = json!({ "username": "root", "password": PASSWORD, "invite": token });
        self.post("/auth/register", root).await.ok();
        Person::sign_in(self, "root").await
    }
}

impl Deref for Process {
    type Target = Api;

    fn deref(&self) -> &Api {
        &self.api
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        self.child.kill().unwrap();
        self.child.wait().unwrap();
    }
}

/// The command line of someone who calls a server.
pub(crate) struct Cli {
    pub(crate) home: TempDir,
    env: Vec<(&'static str, String)>,
}

impl Cli {
    pub(crate) fn signed_out() -> Self {
        Self {
            home: TempDir::new().unwrap(),
            env: Vec::new(),
        }
    }

    /// With this caller's server and token in its variables.
    pub(crate) fn of(caller: &Api) -> Self {
        let env = vec![
            ("NARTHEX_URL", caller.url.clone()),
            ("NARTHEX_TOKEN", caller.bearer.clone().unwrap()),
        ];
        Self {
            env,
            ..Self::signed_out()
        }
    }

    /// In `args`, `+` is a space within an argument and `''` an empty one.
    pub(crate) fn command(&self, args: &str) -> Command {
        let mut command = narthex(self.home.path(), "");
        command.args(
            args.split(' ')
                .map(|arg| arg.replace('+', " ").replace("''", "")),
        );
        command.env("HOME", self.home.path()).envs(self.env.clone());
        command
    }

    #[track_caller]
    pub(crate) fn ok(&self, args: &str) -> String {
        output_of(&mut self.command(args))
    }

    #[track_caller]
    pub(crate) fn json(&self, args: &str) -> Value {
        serde_json::from_str(&self.ok(&format!("{args} --json"))).unwrap()
    }

    /// With this on its standard input.
    #[track_caller]
    pub(crate) fn given(&self, input: &str, args: &str) -> String {
        output_of(
            self.command(args)
                .stdin(File::open(self.write("input", input)).unwrap()),
        )
    }

    /// What a command that must exit with 1 says of it.
    #[track_caller]
    pub(crate) fn fails(&self, args: &str) -> String {
        super::failure(&mut self.command(args))
    }

    pub(crate) fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> PathBuf {
        let path = self.home.path().join(name);
        fs::write(&path, contents).map(|()| path).unwrap()
    }
}

/// `command`, run by another binary.
pub(crate) fn run_by(binary: &Path, command: &Command) -> Command {
    let mut other = Command::new(binary);
    let variables = command.get_envs();
    other.env_clear();
    other.envs(variables.flat_map(|(name, value)| Some((name, value?))));
    other.current_dir(command.get_current_dir().unwrap());
    other.args(command.get_args());
    other
}
