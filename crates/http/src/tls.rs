//! TLS: the server's own certificate, and asking clients for theirs.

use std::sync::Arc;

use arc_swap::ArcSwap;
use narthex_core::{Config, Narthex, StartError, read_text};
use rustls::{
    DigitallySignedStruct, DistinguishedName, ServerConfig, SignatureScheme,
    client::danger::HandshakeSignatureValid,
    crypto::{
        WebPkiSupportedAlgorithms, aws_lc_rs, verify_tls12_signature, verify_tls13_signature,
    },
    pki_types::{CertificateDer, PrivateKeyDer, UnixTime, pem::PemObject},
    server::danger::{ClientCertVerified, ClientCertVerifier},
    sign::{CertifiedKey, SingleCertAndKey},
};
use tokio_rustls::TlsAcceptor;

type Subjects = Arc<[Vec<u8>]>;

/// Checks that the config's certificate and key, if it names any, can be served with.
pub fn check_tls(config: &Config) -> Result<(), StartError> {
    Tls::load(config).map(drop)
}

/// The server's side of TLS.
pub struct Tls {
    key: Arc<CertifiedKey>,
    /// For the authorities that were last known.
    current: ArcSwap<(Subjects, TlsAcceptor)>,
}

impl Tls {
    pub fn load(config: &Config) -> Result<Option<Self>, StartError> {
        let Some(tls) = config.tls() else {
            return Ok(None);
        };
        let (cert_file, key_file) = (tls.cert_file.display(), tls.key_file.display());
        let pem = read_text(&tls.cert_file)?;
        let chain: Result<Vec<_>, _> = CertificateDer::pem_slice_iter(pem.as_bytes()).collect();
        let chain = chain.ok().filter(|chain| !chain.is_empty());
        let chain =
            chain.ok_or_else(|| StartError::at(&cert_file, "expected a certificate in PEM"))?;
        let key = PrivateKeyDer::from_pem_slice(read_text(&tls.key_file)?.as_bytes())
            .map_err(|_| StartError::at(&key_file, "expected an unencrypted private key in PEM"))?;
        let unusable =
            |error| StartError::at(&key_file, format!("it cannot serve {cert_file}: {error}"));
        let key = Arc::new(
            CertifiedKey::from_der(chain, key, &aws_lc_rs::default_provider()).map_err(unusable)?,
        );
        let current =
            ArcSwap::from_pointee((Subjects::default(), acceptor(&key, &[]).map_err(unusable)?));
        Ok(Some(Self { key, current }))
    }

    /// What accepts the next connection. While the database is away, the last one does.
    pub async fn acceptor(&self, narthex: &Narthex) -> TlsAcceptor {
        if let Ok(subjects) = narthex.authorities().subjects().await
            && subjects != self.current.load().0
            && let Ok(acceptor) = acceptor(&self.key, &subjects)
        {
            self.current.store(Arc::new((subjects, acceptor)));
        }
        self.current.load().1.clone()
    }
}

fn acceptor(key: &Arc<CertifiedKey>, subjects: &[Vec<u8>]) -> Result<TlsAcceptor, rustls::Error> {
    let provider = Arc::new(aws_lc_rs::default_provider());
    let verifier = ProofOfPossession {
        subjects: subjects
            .iter()
            .cloned()
            .map(DistinguishedName::from)
            .collect(),
        algorithms: provider.signature_verification_algorithms,
    };
    let mut server = ServerConfig::builder_with_provider(provider)
        .with_safe_default_protocol_versions()?
        .with_client_cert_verifier(Arc::new(verifier))
        .with_cert_resolver(Arc::new(SingleCertAndKey::from(Arc::clone(key))));
    server.alpn_protocols = vec![b"http/1.1".to_vec()];
    Ok(Arc::new(server).into())
}

/// Checks only that a client holds the key of the certificate that it shows.
///
/// Whether that certificate counts is asked at each request, which a handshake could not do for a
/// connection that stays open.
#[derive(Debug)]
struct ProofOfPossession {
    subjects: Vec<DistinguishedName>,
    algorithms: WebPkiSupportedAlgorithms,
}

impl ClientCertVerifier for ProofOfPossession {
    /// Asked for any certificate at all, a browser would have its user pick one.
    fn offer_client_auth(&self) -> bool {
        !self.subjects.is_empty()
    }

    fn client_auth_mandatory(&self) -> bool {
        false
    }

    fn root_hint_subjects(&self) -> &[DistinguishedName] {
        &self.subjects
    }

    fn verify_client_cert(
        &self,
        _: &CertificateDer<'_>,
        _: &[CertificateDer<'_>],
        _: UnixTime,
    ) -> Result<ClientCertVerified, rustls::Error> {
        Ok(ClientCertVerified::assertion())
    }

    fn verify_tls12_signature(
        &self,
        message: &[u8],
        certificate: &CertificateDer<'_>,
        signature: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, rustls::Error> {
        verify_tls12_signature(message, certificate, signature, &self.algorithms)
    }

    fn verify_tls13_signature(
        &self,
        message: &[u8],
        certificate: &CertificateDer<'_>,
        signature: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, rustls::Error> {
        verify_tls13_signature(message, certificate, signature, &self.algorithms)
    }

    fn supported_verify_schemes(&self) -> Vec<SignatureScheme> {
        self.algorithms.supported_schemes()
    }
}
