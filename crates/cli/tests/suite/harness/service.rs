//! A machine that enrolls, with `openssl` for its keys, and the socket that it speaks by.

use std::fs;

use futures_util::{SinkExt, StreamExt};
use tempfile::TempDir;
use tokio::net::TcpStream;
use tokio_tungstenite::{
    WebSocketStream, client_async,
    tungstenite::{ClientRequestBuilder, Error, Message},
};

use super::{Api, Text, Value, json, merged, openssl};

pub(crate) struct Socket(WebSocketStream<TcpStream>);

/// A service that has a certificate. Its folder has `key.pem`, `csr.pem` and `cert.pem`.
pub(crate) struct Machine {
    pub(crate) id: String,
    pub(crate) secret: Value,
    pub(crate) folder: TempDir,
}

impl Api {
    /// Opens the service socket, with this caller's headers and with this query; or gives the refusal.
    pub(crate) async fn try_socket(&self, query: &str) -> Result<Socket, (u16, String)> {
        let request = self
            .request("GET", &format!("/api/v1/ws/service{query}"))
            .build()
            .unwrap();
        let stream = TcpStream::connect(("127.0.0.1", request.url().port().unwrap()))
            .await
            .unwrap();
        let uri = request
            .url()
            .as_str()
            .replacen("http", "ws", 1)
            .parse()
            .unwrap();
        let handshake = request.headers().iter().fold(
            ClientRequestBuilder::new(uri),
            |handshake, (name, value)| {
                handshake.with_header(name.as_str(), value.to_str().unwrap())
            },
        );
        match client_async(handshake, stream).await {
            Ok((socket, _)) => Ok(Socket(socket)),
            Err(Error::Http(reply)) => Err((
                reply.status().as_u16(),
                String::from_utf8(reply.into_body().unwrap()).unwrap(),
            )),
            Err(error) => panic!("{error}"),
        }
    }

    pub(crate) async fn socket(&self) -> Socket {
        self.try_socket("").await.unwrap()
    }

    /// Sends `enroll` on a new socket, and gives that with the reply.
    pub(crate) async fn enroll(&self, changes: Value) -> (Socket, Value) {
        let mut socket = self.socket().await;
        let usual = json!({ "type": "enroll", "hostname": "worker-1", "capabilities": [] });
        let reply = socket.ask(merged(usual, changes)).await;
        (socket, reply)
    }

    /// The secret of a new enrollment token at this route.
    pub(crate) async fn enrollment_token(&self, route: &str, changes: Value) -> Value {
        self.post(route, merged(json!({ "name": "test" }), changes))
            .await
            .is(201)["secret"]
            .clone()
    }
}

impl Socket {
    pub(crate) async fn send(&mut self, text: String) -> bool {
        self.0.send(Message::text(text)).await.is_ok()
    }

    /// The next message, or null once the socket has closed.
    pub(crate) async fn next(&mut self) -> Value {
        loop {
            match tokio::time::timeout(2 * super::MINUTE, self.0.next())
                .await
                .expect("a message")
            {
                Some(Ok(Message::Text(json))) => return serde_json::from_str(&json).unwrap(),
                Some(Ok(Message::Ping(_))) => {}
                _ => return Value::Null,
            }
        }
    }

    pub(crate) async fn ask(&mut self, message: Value) -> Value {
        assert!(self.send(message.to_string()).await);
        self.next().await
    }

    /// Must hear this error, and then nothing.
    pub(crate) async fn is_closed_with(&mut self, code: &str) {
        assert_eq!(
            [&self.next().await["code"], &self.next().await],
            [&json!(code), &Value::Null]
        );
    }
}

impl Machine {
    /// Enrolls with a token, and gets a certificate that it has yet to use.
    pub(crate) async fn enroll(narthex: &Api, changes: Value) -> Self {
        let (mut socket, enrolled) = narthex.enroll(changes).await;
        assert_eq!(socket.next().await["type"], "approved", "{enrolled}");
        let machine = Self::with_key(&enrolled);
        machine.certify(&mut socket, "request_certificate").await;
        machine
    }

    /// The one that has heard `enrolled`, with a key and no certificate yet.
    pub(crate) fn with_key(enrolled: &Value) -> Self {
        let machine = Self {
            id: enrolled["service_id"].text(),
            secret: enrolled["enrollment_secret"].clone(),
            folder: TempDir::new().unwrap(),
        };
        machine.openssl("req -new -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=any -keyout key.pem -out csr.pem");
        machine
    }

    /// One of the project `default` that holds these grants.
    pub(crate) async fn with_grants(admin: &Api, grants: &[Value]) -> Self {
        let token = admin
            .enrollment_token("/enrollment-tokens", json!({ "grants": grants }))
            .await;
        Self::enroll(&Api::new(&admin.url), json!({ "enrollment_token": token })).await
    }

    /// Sends `csr.pem` in a message of this type, and keeps the certificate.
    pub(crate) async fn certify(&self, socket: &mut Socket, kind: &str) -> Value {
        let reply = socket
            .ask(json!({ "type": kind, "csr_pem": self.read("csr.pem") }))
            .await;
        self.write(
            "cert.pem",
            reply["cert_pem"]
                .as_str()
                .unwrap_or_else(|| panic!("{reply}")),
        );
        reply
    }

    /// A caller whose certificate a proxy on loopback forwards.
    pub(crate) fn forwarded_to(&self, narthex: &Api) -> Api {
        Api::new(&narthex.url).header("x-client-cert", &self.read("cert.pem").replace('\n', "%0A"))
    }

    pub(crate) fn openssl(&self, args: &str) -> String {
        openssl(self.folder.path(), args)
    }

    pub(crate) fn read(&self, name: &str) -> String {
        fs::read_to_string(self.folder.path().join(name)).unwrap()
    }

    pub(crate) fn write(&self, name: &str, text: &str) {
        fs::write(self.folder.path().join(name), text).unwrap();
    }

    /// What `openssl verify` says of `cert.pem` as a client's, by the published authorities and lists.
    pub(crate) async fn verdict_of_openssl(&self, narthex: &Api) -> String {
        for name in ["ca.crt", "ca.crl"] {
            self.write(name, &narthex.get(&format!("/pki/{name}")).await.text);
        }
        let args = "verify -x509_strict -no_check_time -purpose sslclient -CAfile ca.crt -crl_check -CRLfile ca.crl cert.pem";
        let output = std::process::Command::new("openssl")
            .current_dir(&self.folder)
            .args(args.split(' '))
            .output()
            .unwrap();
        String::from_utf8([output.stdout, output.stderr].concat())
            .unwrap()
            .trim()
            .to_owned()
    }
}
