<EntityDescriptor xmlns="urn:oasis:names:tc:SAML:2.0:metadata" entityID="https://idp.example.com"
                  validUntil="2099-01-01T00:00:00Z">
  <IDPSSODescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol">
    <KeyDescriptor use="signing">
      <KeyInfo xmlns="http://www.w3.org/2000/09/xmldsig#"><X509Data><X509Certificate>
        MIIBcTCCARegAwIBAgIUWJnBAN7zlmHo3qCRsTIO65CF4BgwCgYIKoZIzj0EAwIw
        DjEMMAoGA1UEAwwDaWRwMB4XDTI2MTIyMDA2MDQzMloXDTI2MTIyMTA2MDQzMlow
        DjEMMAoGA1UEAwwDaWRwMFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAET83ZiwxU
        4x+OhGMGKrSayWukffZaSFwo7i/eaOewWP59bgfrvfVAlPbSpdk1wvIXLsHbow5l
        n8Ktdc/iQL5oOqNTMFEwHQYDVR0OBBYEFMRplGc5Hc1St61SLOTHrdARJu3mMB8G
        A1UdIwQYMBaAFMRplGc5Hc1St61SLOTHrdARJu3mMA8GA1UdEwEB/wQFMAMBAf8w
        CgYIKoZIzj0EAwIDSAAwRQIhAOlJex/QaEekrkIwt/JDVCkcF6l5khWhjlZwzMVu
        NjHsAiAPROe8OXP1G9XqJCRvpeoG7cnjnh5OVuNdQ/eU+x3HoQ==
      </X509Certificate></X509Data></KeyInfo>
    </KeyDescriptor>
    <SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect"
                         Location="https://idp.example.com/sso"/>
  </IDPSSODescriptor>
</EntityDescriptor>
