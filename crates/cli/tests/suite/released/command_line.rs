//! Each command line that a release's help describes is still taken.
//!
//! The commands are parsed and not run: `--help` comes last, and an error before it comes first.

use std::{collections::BTreeSet, fs, path::Path};

use super::releases;
use crate::harness::*;

/// What one command's help says that it takes.
struct Help<'a> {
    /// Such as `users create`.
    command: &'a str,
    /// What follows the command in its usage line, without `[OPTIONS]`.
    usage: Vec<&'a str>,
    /// Its lines about arguments, and then those about options.
    inputs: Vec<&'a str>,
}

impl<'a> Help<'a> {
    fn read(command: &'a str, text: &'a str) -> Self {
        let usage = text.lines().find_map(|line| line.strip_prefix("Usage: "));
        let usage = usage.unwrap().split(' ');
        let usage = usage.filter(|word| word.starts_with(['<', '[', '-']) && *word != "[OPTIONS]");
        let lines = text.lines().map(str::trim);
        let inputs = lines.filter(|it| it.starts_with(['<', '[', '-']) && !it.starts_with("-h,"));
        Self {
            command,
            usage: usage.collect(),
            inputs: inputs.collect(),
        }
    }

    /// Enough lists of arguments for each spelling and each possible value to be in one.
    fn command_lines(&self) -> Vec<Vec<&'a str>> {
        let all = self.inputs.iter().map(|line| spellings(line));
        let all: Vec<_> = all.collect();
        let line = |i: usize| all.iter().flat_map(move |it| it[i % it.len()].clone());
        let count = all.iter().map(Vec::len).max().unwrap_or(1);
        (0..count).map(|i| line(i).collect()).collect()
    }

    /// The flags that it cannot do without, and how many arguments.
    fn required(&self) -> (BTreeSet<&'a str>, usize) {
        let flags = self.usage.iter().filter(|word| word.starts_with('-'));
        let arguments = self.inputs.iter().filter(|line| line.starts_with('<'));
        (flags.copied().collect(), arguments.count())
    }

    /// The names of its arguments, in their order.
    fn arguments(&self) -> Vec<&'a str> {
        let lines = self.inputs.iter().filter(|line| !line.starts_with('-'));
        let names = lines.flat_map(|line| line[1..].split(['>', ']']).next());
        names.collect()
    }
}

/// Each way to give the argument or the option that this line of a help is about.
fn spellings(line: &str) -> Vec<Vec<&str>> {
    let (form, about) = line.split_once("  ").unwrap_or((line, ""));
    let words = form.split([' ', ',']).filter(|word| !word.is_empty());
    let (flags, placeholder): (Vec<_>, Vec<_>) = words.partition(|word| word.starts_with('-'));
    let values = match (about.split_once("[possible values: "), placeholder.first()) {
        (Some((_, list)), _) => list.trim_end_matches(']').split(", ").collect(),
        (None, Some(&"<N>")) => vec!["60"],
        (None, Some(&"<TIME>")) => vec!["1d"],
        (None, Some(_)) => vec!["word"],
        (None, None) => return flags.into_iter().map(|flag| vec![flag]).collect(),
    };
    let times = 1 + usize::from(form.ends_with("...") || about.contains("may be repeated"));
    let spell = |value| [&flags[..flags.len().min(1)], &[value]].concat();
    values
        .into_iter()
        .map(|it| spell(it).repeat(times))
        .collect()
}

/// What today's binary no longer takes of the commands in a `help.txt`.
fn breaks(helps: &str) -> Vec<String> {
    let mut found = Vec::new();
    for section in helps.split("$ narthex").skip(1) {
        let (command, text) = section.split_once("--help\n").unwrap();
        let then = Help::read(command.trim(), text);
        let mut today = String::new();
        for arguments in then.command_lines() {
            let mut run = narthex(Path::new("/"), then.command);
            let output = run.args(&arguments).arg("--help").output().unwrap();
            let complaint = String::from_utf8(output.stderr).unwrap();
            found.extend(complaint.lines().next().map(|it| format!("{command}{it}")));
            today = String::from_utf8(output.stdout).unwrap();
        }
        if !today.contains("Usage: ") {
            continue;
        }
        let today = Help::read(then.command, &today);
        let (before, now) = (then.required(), today.required());
        if !now.0.is_subset(&before.0) || now.1 > before.1 {
            found.push(format!("{command}requires more"));
        }
        if !today.arguments().starts_with(&then.arguments()) {
            found.push(format!("{command}has other arguments"));
        }
    }
    found
}

#[test]
fn each_released_command_flag_value_and_argument_is_still_taken() {
    for release in releases() {
        let helps = fs::read_to_string(release.join("help.txt")).unwrap();
        assert!(helps.matches("$ narthex").count() > 100);
        assert_eq!(breaks(&helps), [""; 0]);
    }
}

#[test]
fn a_command_line_that_is_no_longer_taken_is_found() {
    let helps = fs::read_to_string(releases()[0].join("help.txt")).unwrap();
    for (command, today, then, cause) in [
        (
            "users create",
            "create --help",
            "add --help",
            "unrecognized subcommand",
        ),
        (
            "users create",
            "--email",
            "--mail",
            "unexpected argument '--mail'",
        ),
        ("users create", "-y, ", "-f, ", "unexpected argument '-f'"),
        (
            "users create",
            "provider]",
            "provider, robot]",
            "invalid value 'robot'",
        ),
        (
            "users create",
            "--password  ",
            "--password <TEXT>  ",
            "unexpected argument",
        ),
        (
            "users create",
            "Its given name",
            "It may be repeated",
            "multiple times",
        ),
        ("users create", "<USERNAME>", "[USERNAME]", "requires more"),
        ("agent", " --dir <DIR>\n", "\n", "requires more"),
        ("apps create", "<APP>", "<URL>", "has other arguments"),
    ] {
        let start = format!("$ narthex {command} --help");
        let help = format!("{start}{}", between(&helps, &start, "$ narthex"));
        let found = breaks(&help.replace(today, then));
        assert!(
            found.iter().any(|it| it.contains(cause)),
            "{then}: {found:?}"
        );
    }
}
