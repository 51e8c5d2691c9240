//! Every kind of upstream gets the true identity, its own credentials, and none of Narthex's.

use std::{
    fs,
    process::{Child, Command, Stdio},
};

use tokio::net::TcpListener;

use super::*;

const SCRIPT: &str = "<?php echo json_encode($_SERVER);";

struct PhpFpm {
    master: Child,
    port: u16,
    /// It has `index.php`.
    folder: TempDir,
}

impl PhpFpm {
    async fn start() -> Self {
        let (port, folder) = (free_port(), TempDir::new().unwrap());
        let config = format!(
            "[global]\nerror_log = log\n[www]\nlisten = 127.0.0.1:{port}\npm = static\npm.max_children = 1"
        );
        fs::write(folder.path().join("fpm.conf"), config).unwrap();
        fs::write(folder.path().join("index.php"), SCRIPT).unwrap();
        // Debian puts the version in its name.
        let mut programs = fs::read_dir("/usr/sbin")
            .unwrap()
            .map(|file| file.unwrap().path());
        let program = programs.find(|path| path.to_string_lossy().contains("/php-fpm"));
        let master = Command::new(program.expect("php-fpm; see scripts/test"))
            .args([
                "--nodaemonize",
                "--allow-to-run-as-root",
                "-n",
                "-y",
                "fpm.conf",
                "-p",
            ])
            .arg(folder.path())
            .current_dir(&folder)
            .stderr(Stdio::null())
            .spawn()
            .unwrap();
        let fpm = Self {
            master,
            port,
            folder,
        };
        await_port(port).await;
        fpm
    }
}

impl Drop for PhpFpm {
    fn drop(&mut self) {
        // Killed outright, it would leave its worker behind.
        output_of(Command::new("kill").arg(self.master.id().to_string()));
        self.master.wait().unwrap();
    }
}

/// Starts an app that answers with the variables that `parse` finds in a whole request, and gives its port.
async fn variables_app(parse: fn(&[u8]) -> Option<Vec<&[u8]>>) -> u16 {
    let port = free_port();
    let listener = TcpListener::bind(("127.0.0.1", port)).await.unwrap();
    tokio::spawn(async move {
        while let Ok((mut stream, _)) = listener.accept().await {
            let mut request = Vec::new();
            while parse(&request).is_none() {
                assert!(stream.read_buf(&mut request).await.unwrap() > 0);
            }
            let mut seen = json!({});
            for pair in parse(&request).unwrap().chunks_exact(2) {
                seen[str::from_utf8(pair[0]).unwrap()] = json!(str::from_utf8(pair[1]).unwrap());
            }
            let reply = format!("HTTP/1.0 200 OK\r\n\r\n{seen}");
            stream.write_all(reply.as_bytes()).await.unwrap();
        }
    });
    port
}

/// A netstring of names and values, each ended by a zero.
fn scgi(request: &[u8]) -> Option<Vec<&[u8]>> {
    let colon = request.iter().position(|byte| *byte == b':')?;
    let length = str::from_utf8(&request[..colon]).ok()?.parse().ok()?;
    Some(
        request[colon + 1..]
            .get(..length)?
            .split(|byte| *byte == 0)
            .collect(),
    )
}

/// Four bytes that hold the block's length, then names and values, each after its own length.
fn uwsgi(request: &[u8]) -> Option<Vec<&[u8]>> {
    let length = u16::from_le_bytes(*request.get(1..)?.first_chunk()?);
    let (mut block, mut items) = (request.get(4..)?.get(..length.into())?, Vec::new());
    while let Some((length, rest)) = block.split_first_chunk() {
        let (item, rest) = rest.split_at(u16::from_le_bytes(*length).into());
        items.push(item);
        block = rest;
    }
    Some(items)
}

/// For an app that answers with its CGI variables.
async fn assert_variables_are_true(site: &Site) {
    let forge = |caller: Api| {
        let names = ["user", "id", "email", "name", "groups", "roles"];
        let forged = |api: Api, name| api.header(&format!("remote-{name}"), "forged");
        names
            .iter()
            .fold(caller, forged)
            .header("cookie", "a=1; narthex_session=2")
    };
    let ada = forge(site.reader().await);
    let seen = ada.fetch("/x").await.ok();
    assert_eq!(
        [&seen["HTTP_REMOTE_USER"], &seen["HTTP_COOKIE"]],
        ["ada", "a=1"]
    );
    let text = seen.to_string();
    assert!(
        !text.contains("forged") && !text.contains(&ada.token().text()),
        "{text}"
    );

    let stranger = forge(site.stranger()).header("authorization", "Basic cm9vdDp4");
    stranger.fetch("/x").await.is(401);
    let seen = stranger.fetch("/public/x").await.ok();
    assert_eq!(seen["HTTP_AUTHORIZATION"], "Basic cm9vdDp4");
    assert_ne!(seen["REMOTE_USER"], "root");
    assert!(!seen.to_string().contains("forged"), "{seen}");
}

for_each! {
    {
        nginx_alone: nginx(
            "include narthex-server.conf; root <root>;
             location / {
                 include /etc/nginx/fastcgi_params;
                 fastcgi_param SCRIPT_FILENAME $document_root/index.php;
                 include narthex-location.conf;
                 fastcgi_pass 127.0.0.1:8081;
             }"
        ),
        nginx_front_controller: nginx(
            r"include narthex-server.conf; root <root>;
             location / { include narthex-location.conf; try_files $uri /index.php$is_args$args; }
             location ~ \.php$ {
                 include /etc/nginx/fastcgi.conf;
                 include narthex-location.conf;
                 fastcgi_pass 127.0.0.1:8081;
             }"
        ),
        caddy: Recipe::current(Proxy::Caddy)
            .site("root * <root>\nimport narthex localhost:8080\nphp_fastcgi 127.0.0.1:8081")
    }
    async fn php_gets_the_true_identity(recipe: Recipe) {
        let php = PhpFpm::start().await;
        let recipe = recipe.edit("<root>", php.folder.path().to_str().unwrap());
        assert_variables_are_true(&Site::before(php.port, recipe).await).await;
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn uwsgi_and_scgi_get_the_true_identity() {
    for (kind, port) in [
        ("uwsgi", variables_app(uwsgi).await),
        ("scgi", variables_app(scgi).await),
    ] {
        let recipe = nginx(&format!(
            "include narthex-server.conf;
             location / {{
                 include /etc/nginx/{kind}_params;
                 include narthex-location.conf;
                 {kind}_pass 127.0.0.1:8081;
             }}"
        ));
        assert_variables_are_true(&Site::before(port, recipe).await).await;
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn grpc_gets_the_true_identity() {
    let port = free_port();
    let app = format!(
        r#"server {{
            listen 127.0.0.1:{port} http2;
            return 200 '{{
                "HTTP_REMOTE_USER": "$http_remote_user",
                "HTTP_COOKIE": "$http_cookie",
                "HTTP_AUTHORIZATION": "$http_authorization",
                "others": "$http_remote_id $http_remote_email $http_remote_name $http_remote_groups $http_remote_roles"
            }}';
        }}
        upstream narthex"#
    );
    let recipe = Recipe::current(Proxy::Nginx)
        .edit("proxy_pass http://", "grpc_pass grpc://")
        .edit("upstream narthex", &app);
    assert_variables_are_true(&Site::before(port, recipe).await).await;
}
