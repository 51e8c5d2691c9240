//! Writing and reading the JSON that tests pass around.

use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD};
use serde_json::{Value, json};

/// An id that nothing has.
pub const NOBODY: &str = "00000000-0000-7000-8000-000000000000";

pub trait Text {
    /// The string that this JSON value must be.
    fn text(&self) -> String;

    /// The value of `field` in each item of a page.
    fn each(&self, field: &str) -> Vec<Value>;
}

impl Text for Value {
    #[track_caller]
    fn text(&self) -> String {
        self.as_str().expect("a JSON string").to_owned()
    }

    #[track_caller]
    fn each(&self, field: &str) -> Vec<Value> {
        let items = self["items"].as_array().expect("a page");
        items.iter().map(|item| item[field].clone()).collect()
    }
}

pub fn global(role: &str) -> Value {
    json!({ "role": role, "scope": { "kind": "global" } })
}

pub fn on(role: &str, kind: &str, value: &str) -> Value {
    json!({ "role": role, "scope": { "kind": kind, "value": value } })
}

/// `usual` with `changes`, in which null leaves a field out.
pub fn merged(mut usual: Value, changes: Value) -> Value {
    let claims = usual.as_object_mut().unwrap();
    claims.extend(changes.as_object().unwrap().clone());
    claims.retain(|_, value| !value.is_null());
    usual
}

/// A JWT's header (0) or claims (1), unverified.
pub fn jwt_part(jwt: &str, part: usize) -> Value {
    let json = BASE64_URL_SAFE_NO_PAD.decode(jwt.split('.').nth(part).unwrap());
    serde_json::from_slice(&json.unwrap()).unwrap()
}
