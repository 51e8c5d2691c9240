# Serves Narthex's own host at http://localhost:8420, which is then its `public_url`. In this folder:
#
#     traefik --providers.file.filename=host.yaml --entryPoints.web.address=127.0.0.1:8420 \
#         --entryPoints.web.transport.respondingTimeouts.readTimeout=10m \
#         --global.checkNewVersion=false --global.sendAnonymousUsage=false
#
# The timeout gives a large import the time that Narthex gives it. Traefik replaces the client's
# X-Forwarded-For, passes WebSockets, and limits no body.
http:
  routers:
    narthex-host:
      # The gate believes what Traefik sends it, so it must not be open to clients.
      rule: Host(`localhost`) && !PathPrefix(`/gate`)
      middlewares: [narthex-host]
      service: narthex-host

  middlewares:
    narthex-host:
      headers:
        customRequestHeaders:
          # Certificates are public, so the client's own header of this name must never get through.
          X-Client-Cert: ""
          X-Request-Id: ""

  services:
    narthex-host:
      loadBalancer:
        serversTransport: narthex-host
        servers:
          - url: http://127.0.0.1:7420

  serversTransports:
    narthex-host:
      forwardingTimeouts:
        # Narthex closes a connection that is idle for 15 s.
        idleConnTimeout: 10s
