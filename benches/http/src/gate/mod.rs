//! Measures the gate beside a bare axum handler. `docs/performance.md` has the method.

mod issuer;
mod load;
mod seed;

use std::fs;

use anyhow::Result;

use self::{
    issuer::Issuer,
    load::{Run, Server},
    seed::{API_TOKEN, FOREIGN, SETUP_TOKEN, Seeder},
};

const ROUNDS: usize = 5;

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<()> {
    // Beside the build, which is on a real disk; a temporary folder may be in memory.
    let folder = tempfile::tempdir_in(load::beside_this_program("")?)?;
    let issuer = Issuer::new()?;
    fs::write(
        folder.path().join("narthex.toml"),
        seed::config(&issuer.trust()?),
    )?;
    let narthex = Server::start(
        "narthex",
        &["serve", "--listen"],
        folder.path(),
        SETUP_TOKEN,
    )
    .await?;
    let bare = Server::start("bench-bare", &[], folder.path(), "").await?;
    let seeder = Seeder::start(&narthex.url).await?;
    let kinds = seeder.credentials(&issuer).await?;

    for (kind, requests) in &kinds {
        fs::write(folder.path().join(kind), requests.concat())?;
        seeder.warm(requests).await?;
    }
    let rounds = |first: (&Server, &str), second: (&Server, &str)| {
        let load = |(server, kind): (&Server, &str)| server.load(&folder.path().join(kind));
        (0..ROUNDS)
            .map(|_| Ok((load(first)?, load(second)?)))
            .collect::<Result<Vec<_>>>()
    };

    println!("| Gate with | Beside | Requests a second | Ratio | CPU a request | p99 | Target |");
    println!("| --- | --- | --- | --- | --- | --- | --- |");
    for &(kind, _) in kinds.iter().filter(|(kind, _)| *kind != FOREIGN) {
        report(
            kind,
            "bare axum",
            0.75,
            &rounds((&narthex, kind), (&bare, kind))?,
        );
    }
    report(
        FOREIGN,
        API_TOKEN,
        0.9,
        &rounds((&narthex, FOREIGN), (&narthex, API_TOKEN))?,
    );
    println!(
        "\nNarthex's resident memory afterwards: {} MB",
        narthex.resident_megabytes()?
    );
    Ok(())
}

fn report(kind: &str, beside: &str, target: f64, rounds: &[(Run, Run)]) {
    let median = |of: &dyn Fn(&Run, &Run) -> f64| {
        let mut values: Vec<_> = rounds.iter().map(|(gate, bare)| of(gate, bare)).collect();
        values.sort_by(f64::total_cmp);
        values[values.len() / 2]
    };
    let both = |of: fn(&Run) -> f64| (median(&|gate, _| of(gate)), median(&|_, bare| of(bare)));
    let ratio = median(&|gate, bare| gate.rate / bare.rate);
    let p99_ratio = median(&|gate, bare| gate.p99_millis / bare.p99_millis);
    let (rate, cpu, p99) = (
        both(|r| r.rate),
        both(|r| r.cpu_micros),
        both(|r| r.p99_millis),
    );
    let verdict = if ratio >= target && p99_ratio <= 2.0 {
        "met"
    } else {
        "missed"
    };
    let percent = |share: f64| format!("{:.0}%", share * 100.0);
    let cells = [
        format!("{:.0} / {:.0}", rate.0, rate.1),
        percent(ratio),
        format!("{:.1} / {:.1} µs", cpu.0, cpu.1),
        format!("{:.2} / {:.2} ms", p99.0, p99.1),
        format!("{}: {verdict}", percent(target)),
    ];
    println!("| {kind} | {beside} | {} |", cells.join(" | "));
}
