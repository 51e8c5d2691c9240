# Each top-level key is a value of the token's `groups` claim. The guard and the gate read this same file.

operator:
  description: Runs the site, and knows which methods there are.
  /v2/*: [CREATE_ANY, READ_ANY, UPDATE_ANY, DELETE_ANY]
  rpc:
    discover: true
    # By name, since `device.*` would take in the raw command.
    invoke: ["hub.*", device.blink]
  websocket:
    subscribe: ["*"]
    publish: [alerts]

viewer:
  description: Watches the map.
  /v2/zones: [READ_ANY]
  /v2/zones/:zoneId: [READ_ANY]
  # A call needs the route and the method.
  /v2/rpc: [CREATE_ANY]
  rpc:
    invoke: [hub.ping]
  websocket:
    subscribe: [locations]

tenant:
  description: Looks after the zones in its token's `owned_resources.zone_ids`.
  /v2/zones/:zoneId: [READ_OWN, UPDATE_OWN, DELETE_OWN]

device:
  description: Speaks for the providers in its token's `owned_resources.provider_ids`.
  /v2/providers/:providerId: [READ_OWN, UPDATE_OWN]
  websocket:
    publish: [locations]

automation:
  description: A program that sends devices raw commands. Give this role to no person.
  /v2/rpc: [CREATE_ANY]
  # The route alone does not list the methods: that also takes `discover`.
  /v2/rpc/methods: [READ_ANY]
  rpc:
    invoke: [device.raw_command]
