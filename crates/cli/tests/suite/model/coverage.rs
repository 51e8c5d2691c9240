//! The cases that histories reach. The generator steers by them, and the test insists on them.

use std::{
    collections::{BTreeMap, BTreeSet},
    fmt,
    sync::LazyLock,
};

use super::{
    cases::{Case, cases, states},
    questions::*,
    rules::{Verdict, Why},
    steps::*,
    world::*,
};

/// Cases in which a mistake lets someone in, each after the states that lead up to it.
const DEEP: &[Case] = &[
    // A role that counts by its name.
    Case::Step("Grant", "LacksNamedRole"),
    Case::Step("AddApiToken", "LacksNamedRole"),
    Case::Step("OpenLab", "LacksNamedRole"),
    // A role that has left the config.
    Case::State("withdrawn role", "in the permissions file"),
    Case::Step("Grant, of a withdrawn role", "NoSuchRole"),
    Case::Step("AddApiToken", "LacksWithdrawnRole"),
    Case::Step("EditRole", "LacksWithdrawnRole"),
    // An extension whose service may no longer extend.
    Case::State("ApiToken", "of a service"),
    Case::State("Extension", "by a token that can end"),
    Case::State("Extension", "ServiceTokenRevoked"),
    Case::State("Extension", "ServiceNotListed"),
    Case::State("Extension", "ServiceListTooNarrow"),
    // A link whose maker could no longer make it.
    Case::State("Enrollment", "OwnerDeleted"),
    Case::Step("Enrollment", "OwnerDeleted"),
    Case::State("Enrollment", "viewer"),
    Case::State("Enrollment", "LacksPattern"),
    Case::Step("Enrollment", "LacksPattern"),
    Case::State("Invite", "viewer"),
    Case::State("Invite", "LacksPattern"),
    Case::Step("Invite", "LacksPattern"),
    Case::State("Reset", "by a narrowed token"),
    Case::State("Reset", "beyond its token's scopes"),
    Case::Step("Reset, beyond its token's scopes", "LacksPattern"),
    Case::State("Invite", "by a narrowed token"),
    Case::State("Invite", "SourceEnded"),
    Case::Step("Invite", "SourceEnded"),
    // A machine that is removed.
    Case::State("Certificate", "reads the wiki"),
    Case::State("Certificate", "OwnerDeleted"),
    Case::State("KeySession", "OwnerDeleted"),
    Case::State("ClientToken", "OwnerDeleted"),
    // A new session from a cookie that is old, and has no `auth_time`.
    Case::State("Cookie", "from the provider"),
    Case::State("Cookie", "from the provider, and old"),
    Case::State("CookieSession", "new, from the provider, and old"),
    Case::Step(
        "AddSecondFactor, by a new session of the provider's",
        "NoRecentSignIn",
    ),
    // Which sessions have the second factor.
    Case::State("user", "signed in twice, with one factor"),
    Case::State("user", "signed in with one factor of two"),
    Case::State("Cookie", "with a second factor"),
    Case::State("CookieSession", "with a second factor"),
    Case::Step("AddSecondFactor, by a session that inherited one", "done"),
    // Admission, and the ways in that a helpdesk must not have.
    Case::State("wiki", "with allow"),
    Case::State("payroll", "with allow"),
    Case::Step("AddMember", "LacksAdmission"),
    Case::Step("RenameGroup", "LacksAdmission"),
    Case::Step("AddApiToken", "LacksAdmission"),
    Case::Step("Grant", "LacksAdmission"),
    Case::State("OAuthToken", "works"),
    Case::State("OAuthToken", "NotAdmitted"),
    // Two factors, addresses and a session's lifetime.
    Case::State("wiki", "with two_factor"),
    Case::State("two_factor", "everyone"),
    Case::State("two_factor", "groups"),
    Case::State("two_factor", "console"),
    Case::State("ApiToken", "with the factors that are demanded"),
    Case::State("wiki", "within its networks"),
    Case::State("wiki", "outside its networks"),
    Case::State("wiki", "public from here"),
    Case::State("payroll", "public from here"),
    Case::State("sessions", "max_lifetime"),
    Case::Refused("LiftsDemand"),
    Case::State("web", "outside its networks"),
    Case::Refused("OutsideNetworks"),
];

/// Each step must be done, each reason given, and each credential and question get each answer.
static REQUIRED: LazyLock<BTreeSet<Case>> = LazyLock::new(|| {
    let mut cases = BTreeSet::from_iter(DEEP.iter().copied());
    cases.extend(
        Action::NAMES
            .iter()
            .chain(Offer::NAMES)
            .map(|it| Case::Step(it, "done")),
    );
    cases.extend(Why::NAMES.iter().map(|why| Case::Refused(why)));
    for answer in Answer::NAMES {
        cases.extend(
            Kind::NAMES
                .iter()
                .chain(Question::NAMES)
                .map(|it| Case::Answered(it, answer)),
        );
    }
    cases.retain(|case| {
        !matches!(
            case,
            Case::Refused("Skipped")
                | Case::Answered("Nothing" | "RefreshToken" | "IdToken", "Yes" | "No")
                | Case::Answered("StaticKey" | "Introspect", "Unauthenticated")
                // That is the step `Spend`.
                | Case::Answered("OneTime", "Yes")
        )
    });
    cases
});

#[derive(Default)]
pub(super) struct Coverage {
    cases: BTreeMap<Case, usize>,
    steps: usize,
    answers: usize,
}

impl Coverage {
    /// The lower it is, the more the generator wants the case.
    pub(super) fn rarity(&self, case: &Case) -> usize {
        match self.times(case) {
            0 if DEEP.contains(case) => 0,
            0 if REQUIRED.contains(case) => 1,
            times => times + 2,
        }
    }

    fn times(&self, case: &Case) -> usize {
        self.cases.get(case).copied().unwrap_or(0)
    }

    pub(super) fn count_step(&mut self, before: &World, step: Step, verdict: &Verdict<World>) {
        self.count(cases(before, &states(before), step, verdict));
        self.steps += 1;
    }

    pub(super) fn count_answer(&mut self, kind: Kind, question: Question, answer: &Answer) {
        self.count([Case::Answered(question.name(), answer.name())]);
        // Any credential passes a public route.
        self.count(
            question
                .scope()
                .map(|_| Case::Answered(kind.name(), answer.name())),
        );
        self.answers += 1;
    }

    fn count(&mut self, cases: impl IntoIterator<Item = Case>) {
        for case in cases {
            *self.cases.entry(case).or_default() += 1;
        }
    }

    pub(super) fn add(&mut self, other: Self) {
        self.count(other.cases.into_keys());
        self.steps += other.steps;
        self.answers += other.answers;
    }

    pub(super) fn missing(&self) -> Vec<Case> {
        REQUIRED
            .iter()
            .copied()
            .filter(|case| self.times(case) == 0)
            .collect()
    }
}

impl fmt::Display for Coverage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (steps, answers, cases) = (self.steps, self.answers, self.cases.len());
        write!(
            f,
            "{steps} steps and {answers} answers reached {cases} cases"
        )
    }
}
