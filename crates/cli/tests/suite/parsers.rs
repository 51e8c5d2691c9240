//! Each parser keeps its properties under seeded changes to a good input. `scripts/fuzz` goes further.

use proptest::{
    prelude::*,
    sample::{Index, select},
    test_runner::{RngSeed, TestRunner},
};

use crate::harness::soaking;

const PIECES: &[&str] = &[
    "",
    "/",
    "\\",
    ".",
    "..",
    ":",
    ";",
    ",",
    "=",
    "*",
    "%",
    "%2e",
    "%2F",
    "%00",
    "\0",
    "\n",
    " ",
    "\"",
    "<",
    "&",
    "(",
    "{",
    "$",
    "@",
    "é",
    "İ",
    "\u{301}",
    "\u{202E}",
    "99999999999999999999",
    "narthex_session=",
];

#[test]
fn each_parser_takes_its_sample_and_keeps_its_properties_whatever_is_spliced_into_that() {
    let piece = prop_oneof![
        select(PIECES).prop_map(Vec::from),
        prop::collection::vec(any::<u8>(), 0..3)
    ];
    let splices = prop::collection::vec((any::<Index>(), 0..4_usize, piece), 1..5);
    for parser in narthex_server::parsers::all() {
        assert!((parser.check)(parser.sample.as_bytes()), "{}", parser.name);
        let config = ProptestConfig {
            cases: soaking(400, 20_000) as u32,
            rng_seed: RngSeed::Fixed(7420),
            failure_persistence: None,
            ..ProptestConfig::default()
        };
        let outcome = TestRunner::new(config).run(&splices, |splices| {
            let mut input = Vec::from(parser.sample);
            for (place, removed, piece) in splices {
                let start = place.index(input.len() + 1);
                input.splice(start..input.len().min(start + removed), piece);
            }
            (parser.check)(&input);
            Ok(())
        });
        assert!(outcome.is_ok(), "{}: {outcome:?}", parser.name);
    }
}
