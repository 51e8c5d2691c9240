use proptest::{prelude::*, test_runner::RngSeed};
use serde_json::{Value, json};

use super::read;

const CSV: &str = "username,email,given_name,groups,roles\n\
                   zoe,zoe@example.com,Zoë,\"staff,ops\",viewer\n\
                   jose,,José,,\n";

/// Without the lines.
fn users(bytes: impl AsRef<[u8]>) -> Value {
    let list = read(bytes.as_ref(), None).unwrap();
    assert!(list.bad_rows.is_empty(), "{:?}", list.bad_rows);
    list.users
        .into_iter()
        .map(|user| json!(narthex_client::RosterUser { line: None, ..user }))
        .collect()
}

fn refusal(bytes: impl AsRef<[u8]>) -> String {
    match read(bytes.as_ref(), None) {
        Ok(list) => list
            .bad_rows
            .iter()
            .map(|row| format!("{}: {}\n", row.place, row.detail))
            .collect(),
        Err(error) => format!("{error:#}"),
    }
}

#[test]
fn one_list_reads_alike_however_it_was_saved() {
    let expected = json!([
        { "username": "zoe", "email": "zoe@example.com", "given_name": "Zoë", "groups": ["staff", "ops"], "roles": ["viewer"] },
        { "username": "jose", "given_name": "José" },
    ]);
    let utf16: Vec<u8> = format!("\u{FEFF}{}", CSV.replace(',', "\t").replace("f\to", "f,o"))
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    let forms = [
        CSV.into(),
        format!("\u{FEFF}{}", CSV.replace('\n', "\r\n")).into(),
        utf16,
        encoding_rs::WINDOWS_1252.encode(CSV).0.into_owned(),
        "sep=;\nStaff list;;\n\n User Name ;E-Mail;First name;GROUPS;Role;\n;;;\n\
         zoe;zoe@example.com;Zoë;\"staff; ops\";viewer\n\njose;;José"
            .into(),
        expected.to_string().into(),
        format!("{:#}", json!({ "Users": expected })).into(),
        format!("{}\n{}\n", expected[0], expected[1]).into(),
    ];
    for form in forms {
        assert_eq!(users(&form), expected, "{}", String::from_utf8_lossy(&form));
    }
}

#[test]
fn a_code_page_that_cannot_be_told_is_refused_until_it_is_named() {
    let mac = encoding_rs::MACINTOSH.encode(CSV).0;
    assert!(refusal(&mac).contains("line 2") && refusal(&mac).contains("--encoding"));
    assert_eq!(
        read(&mac, Some("macintosh")).unwrap().users[0]
            .given_name
            .as_deref(),
        Some("Zoë")
    );
    assert!(refusal([CSV.as_bytes(), b"ren\xe9\n"].concat()).contains("--encoding"));
}

#[test]
fn each_bad_row_is_named_by_its_line() {
    let refused = refusal("Title\n\nusername,active\nada,maybe\n\n\nbob,yes,extra\n# end\n```\n");
    for cause in [
        "line 4: active: expected true or false, and not `maybe`",
        "line 7: it has more cells",
        "line 8: `# end`",
        "line 9: ````` is no user",
    ] {
        assert!(refused.contains(cause), "{refused}");
    }
    assert!(
        refusal("[\n{\"username\": \"a\"},\n{\"username\": []}]").starts_with("line 3: username")
    );
}

#[test]
fn a_file_that_cannot_be_read_whole_is_refused() {
    let files: [(&[u8], _); 6] = [
        (b"username,notes\na,\"x\nb,y\nc,\"z\n", "line 2: a quote"),
        (
            b"username,groups\nada,\"staff\nbob,ops\n",
            "line 2: a quote",
        ),
        (b"name,email\nada,a@b\n", "`username`"),
        (b"username,login\na,b\n", "two columns"),
        (b"username\n", "no users"),
        (b"PK\x03\x04", "workbook"),
    ];
    for (file, cause) in files {
        assert!(refusal(file).contains(cause), "{}", refusal(file));
    }
}

#[test]
fn a_pbkdf2_column_is_hex_only_if_all_of_it_is() {
    let list = |other_salt| {
        users(format!(
            "username,pbkdf2_salt,pbkdf2_hash,pbkdf2_iterations\na,00ff,abcd,\"10,000\"\nb,{other_salt},0000,1"
        ))
    };
    assert_eq!(
        list("11")[0]["password_hash"],
        "$pbkdf2-sha512$i=10000$AP8$q80"
    );
    assert_eq!(
        list("c2FsdA==")[0]["password_hash"],
        "$pbkdf2-sha512$i=10000$00ff$q80"
    );
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn what_a_csv_writer_wrote_is_read_back(
        names in prop::collection::vec(("[a-z]{1,6}[0-9]", "[A-Za-zé][a-zß ,;|\t'=]{0,8}[a-z]"), 1..6),
        separator in prop::sample::select(b",;\t|".to_vec()),
    ) {
        let mut writer = csv::WriterBuilder::new().delimiter(separator).from_writer(Vec::new());
        writer.write_record(["username", "family_name"]).unwrap();
        names.iter().for_each(|(user, name)| writer.write_record([user, name]).unwrap());
        let expected: Value = names.iter().map(|(user, name)| json!({ "username": user, "family_name": name })).collect();
        prop_assert_eq!(users(writer.into_inner().unwrap()), expected);
    }

    #[test]
    fn no_bytes_make_it_panic(start in "(username[,;]groups\n|\\[\\{\"|)", rest in prop::collection::vec(any::<u8>(), 0..40)) {
        let bytes = [start.as_bytes(), &rest].concat();
        let lines = bytes.len() as u64 + 1;
        prop_assert!(read(&bytes, None).iter().flat_map(|list| &list.users).all(|user| user.line <= Some(lines)));
    }
}
