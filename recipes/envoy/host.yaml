# Serves Narthex's own host at http://localhost:8420, which is then its `public_url`:
#
#     envoy -c recipes/envoy/host.yaml
static_resources:
  listeners:
    - address:
        socket_address: { address: 127.0.0.1, port_value: 8420 }
      filter_chains:
        - filters:
            - name: envoy.filters.network.http_connection_manager
              typed_config:
                "@type": type.googleapis.com/envoy.extensions.filters.network.http_connection_manager.v3.HttpConnectionManager
                stat_prefix: narthex
                # Believe the connection, and not the client, about its address and scheme.
                use_remote_address: true
                # Services keep a WebSocket open.
                upgrade_configs:
                  - upgrade_type: websocket

                route_config:
                  virtual_hosts:
                    - name: narthex
                      domains: ["localhost:8420"]
                      # Certificates are public, so the client's own header must never get through.
                      request_headers_to_remove: [x-forwarded-host, x-client-cert]
                      # The rate limits and the audit log go by this address.
                      request_headers_to_add:
                        - header:
                            key: x-forwarded-for
                            value: "%DOWNSTREAM_REMOTE_ADDRESS_WITHOUT_PORT%"
                          append_action: OVERWRITE_IF_EXISTS_OR_ADD
                      routes:
                        # The gate believes what Envoy sends it, so it must not be open to clients.
                        - match: { prefix: /gate }
                          direct_response: { status: 404 }
                        # A list of users may be large and take long.
                        - match: { path: /api/v1/import }
                          route: { cluster: narthex, timeout: 0s, idle_timeout: 3600s }
                        - match: { prefix: / }
                          route: { cluster: narthex, timeout: 0s }

                http_filters:
                  - name: envoy.filters.http.router
                    typed_config:
                      "@type": type.googleapis.com/envoy.extensions.filters.http.router.v3.Router

  clusters:
    - name: narthex
      typed_extension_protocol_options:
        envoy.extensions.upstreams.http.v3.HttpProtocolOptions:
          "@type": type.googleapis.com/envoy.extensions.upstreams.http.v3.HttpProtocolOptions
          # Narthex closes a connection that is idle for 15 s.
          common_http_protocol_options: { idle_timeout: 10s }
          explicit_http_config: { http_protocol_options: {} }
      load_assignment:
        cluster_name: narthex
        endpoints:
          - lb_endpoints:
              - endpoint:
                  address:
                    socket_address: { address: 127.0.0.1, port_value: 7420 }
