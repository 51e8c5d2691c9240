# Puts the app at 127.0.0.1:8081 behind Narthex, at http://localhost:8080:
#
#     envoy -c recipes/envoy/envoy.yaml
static_resources:
  listeners:
    - address:
        socket_address: { address: 127.0.0.1, port_value: 8080 }
      filter_chains:
        - filters:
            - name: envoy.filters.network.http_connection_manager
              typed_config:
                "@type": type.googleapis.com/envoy.extensions.filters.network.http_connection_manager.v3.HttpConnectionManager
                stat_prefix: app
                # Believe the connection, and not the client, about its address and scheme.
                use_remote_address: true
                common_http_protocol_options:
                  headers_with_underscores_action: DROP_HEADER
                upgrade_configs:
                  - upgrade_type: websocket

                route_config:
                  virtual_hosts:
                    - name: app
                      # The host picks the rules, so match it exactly, and never by `*`.
                      domains: ["localhost:8080"]
                      request_headers_to_remove: [x-forwarded-host, x-client-cert, x-narthex-token]
                      routes:
                        # Where a browser gets this app's cookie, and an MCP client its metadata.
                        - match:
                            safe_regex:
                              regex: '.*/\.narthex/(start|callback)|/\.well-known/oauth-protected-resource.*'
                          route: { cluster: narthex }
                          typed_per_filter_config:
                            narthex:
                              "@type": type.googleapis.com/envoy.extensions.filters.http.ext_authz.v3.ExtAuthzPerRoute
                              disabled: true
                        - match: { prefix: / }
                          # Envoy's default would cut off a download or an event stream after 15 s.
                          route: { cluster: app, timeout: 0s }

                http_filters:
                  # It goes ahead of any filter that caches, or that changes the path.
                  - name: narthex
                    typed_config:
                      "@type": type.googleapis.com/envoy.extensions.filters.http.ext_authz.v3.ExtAuthz
                      status_on_error: { code: ServiceUnavailable }
                      allowed_headers:
                        patterns:
                          - exact: accept
                          - exact: access-control-request-method
                          - exact: cookie
                          - exact: origin
                          - exact: referer
                          - prefix: remote # The gate refuses lookalikes of its own headers.
                          - exact: sec-fetch-mode
                          - exact: x-forwarded-for
                          - exact: x-forwarded-proto
                          - exact: x-narthex-token
                      http_service:
                        server_uri: { uri: "http://127.0.0.1:7420", cluster: narthex, timeout: 10s }
                        path_prefix: /gate/envoy
                        authorization_response:
                          # Each of these replaces the client's.
                          allowed_upstream_headers:
                            patterns:
                              - prefix: remote-
                              - exact: cookie
                              - exact: authorization
                  - name: envoy.filters.http.router
                    typed_config:
                      "@type": type.googleapis.com/envoy.extensions.filters.http.router.v3.Router

  clusters:
    - name: app
      load_assignment:
        cluster_name: app
        endpoints:
          - lb_endpoints:
              - endpoint:
                  address:
                    socket_address: { address: 127.0.0.1, port_value: 8081 }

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
