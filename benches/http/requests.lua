-- Has wrk cycle through the requests in a file. They are all built before the clock starts.
-- luacheck: globals init request response done

---@type string[]
local requests = {}
---@type integer
local position = 0

-- A refresh token is good once, so each reply's token makes a later request.
---@param body string
local function queue_refresh(_, _, body)
  requests[#requests + 1] = requests[1]:gsub("nxr_%w+", body:match("nxr_%w+") or "")
end

---@param args string[] The file, in which a NUL ends each request.
function init(args)
  local file = assert(io.open(args[1], "rb"))
  for text in file:read("*a"):gmatch("%Z+") do
    requests[#requests + 1] = text
  end
  file:close()
  if requests[1]:find("nxr_") then
    response = queue_refresh
  end
end

---@return string
function request()
  position = position % #requests + 1
  return requests[position]
end

---@param summary { requests: integer, duration: integer, errors: table<string, integer> }
---@param latency { percentile: fun(self, percent: number): integer }
function done(summary, latency)
  local failures = 0
  for _, count in pairs(summary.errors) do
    failures = failures + count
  end
  print(string.format(
    '{"requests": %d, "micros": %d, "failures": %d, "p99_micros": %d}',
    summary.requests, summary.duration, failures, latency:percentile(99)
  ))
end
