//! Each example's demo, which checks its own steps.

use std::process::Command;

use crate::harness::*;

macro_rules! each_example {
    ($($test:tt)*) => {
        for_each! {
            {
                fleet: "fleet", location_hub: "location-hub", research_cloud: "research-cloud",
                sandboxes: "sandboxes", project_daemon: "project-daemon"
            }
            $($test)*
        }
    };
}

#[apply(each_example)]
async fn every_step_of_its_demo_holds(name: &str) {
    let mut demo = Command::new(in_repository("examples").join(name).join("demo"));
    assert!(
        output_of(demo.env("NARTHEX_BIN", env!("CARGO_BIN_EXE_narthex")))
            .ends_with("Every step held.")
    );
}
