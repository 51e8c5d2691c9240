# Puts the app at 127.0.0.1:8081 behind Narthex, at http://localhost:8080. In this folder:
#
#     traefik --configFile=traefik.yaml
global:
  checkNewVersion: false
  sendAnonymousUsage: false

entryPoints:
  web:
    address: 127.0.0.1:8080

providers:
  file:
    filename: routes.yaml
