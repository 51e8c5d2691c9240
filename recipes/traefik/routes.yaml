http:
  routers:
    app:
      rule: Host(`localhost`)
      # Each router of the app needs these two, ahead of any middleware that changes the path.
      middlewares: [app-host, narthex]
      service: app

    # Where a browser gets this app's cookie, and an MCP client learns where to get a token.
    app-narthex:
      rule: Host(`localhost`) && PathRegexp(`/\.narthex/(start|callback)$|^/\.well-known/oauth-protected-resource`)
      middlewares: [app-host]
      service: narthex

  middlewares:
    # The host picks the rules, and `Host()` takes any port that the client cares to send. So this
    # fixes the app, as Narthex's config has it.
    app-host:
      headers:
        customRequestHeaders:
          Host: localhost:8080
          X-Forwarded-Host: localhost:8080
          X-Narthex-Host: ""
          # Certificates are public, so the client's own header of this name must never get through.
          X-Client-Cert: ""

    narthex:
      forwardAuth:
        address: http://127.0.0.1:7420/gate/redirect
        trustForwardHeader: false
        maxResponseBodySize: 65536
        # Each of these is replaced by the gate's, or removed if the gate sends none.
        authResponseHeaders:
          - Remote-User
          - Remote-Id
          - Remote-Email
          - Remote-Name
          - Remote-Groups
          - Remote-Roles
          - Cookie
          - Authorization
          - X-Narthex-Token

  services:
    app:
      loadBalancer:
        servers:
          - url: http://127.0.0.1:8081
    narthex:
      loadBalancer:
        servers:
          - url: http://127.0.0.1:7420
