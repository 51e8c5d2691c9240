# shellcheck shell=bash
# What the examples' demos share. A demo begins:
#
#     # shellcheck source-path=SCRIPTDIR source=../demo.sh
#     source "$(dirname "$0")/../demo.sh"
#
# From there on it runs in a temporary folder, $work, and stops at the first command that fails.
# $example is the demo's own folder, and $repository the checkout. It ends with `finish`.

set -Eeuo pipefail

example=$(cd "$(dirname "$0")" && pwd)
repository=$(cd "$example/../.." && pwd)
export PATH=$PATH:/usr/sbin

# Telling and checking

step() { printf '%s\n' "$*"; }

finish() { step 'Every step held.'; }

# expect WANTED GOT
expect() { [[ $1 == "$2" ]] || fail "wanted '$1', got '$2'"; }

fail() {
    echo "Surprise at line ${BASH_LINENO[-2]} of $0: $*" >&2
    exit 1
}

# needs PROGRAM...
needs() {
    local program
    for program; do
        command -v "$program" >/dev/null || fail "$program is missing; scripts/test installs it"
    done
}

# Processes

# free_port VARIABLE... sets each to a loopback port. A folder claims it until the demo ends, so
# that demos which run side by side cannot choose the same one before either listens.
free_port() {
    local _variable _port _claim
    for _variable; do
        for _ in {1..200}; do
            _port=$((30000 + RANDOM % 2000))
            _claim=${TMPDIR:-/tmp}/narthex-demo-port-$_port
            if ! grep -qs ":$(printf %04X "$_port") " /proc/net/tcp{,6} && mkdir "$_claim" 2>/dev/null; then
                claimed_ports+=("$_claim")
                printf -v "$_variable" %s "$_port"
                continue 2
            fi
        done
        fail 'no port from 30000 to 32000 is free'
    done
}

# start NAME PORT PROGRAM [ARGUMENT...] runs a server until `stop NAME` or the demo's end, and waits
# for it to listen. Its output goes to NAME.log. PROGRAM is no shell function, whose process id
# would be a subshell's.
start() {
    local name=$1 port=$2 deadline=$((SECONDS + 60))
    "${@:3}" </dev/null >>"$work/$name.log" 2>&1 &
    started[$name]=$!
    until (: <>"/dev/tcp/127.0.0.1/$port") 2>/dev/null; do
        kill -0 "${started[$name]}" 2>/dev/null || { unset "started[$name]" && fail "$name did not start"; }
        ((SECONDS < deadline)) || fail "$name does not listen on port $port"
        sleep 0.05
    done
}

stop() {
    kill "${started[$1]}" 2>/dev/null || true
    wait "${started[$1]}" 2>/dev/null || true
    unset "started[$1]"
}

# with_ports FILE OLD=NEW... prints FILE with the demo's ports in place of those that it names.
with_ports() {
    local pair mark='' fill=''
    # By way of markers, since a new port must not be taken for an old one.
    for pair in "${@:2}"; do
        mark+="s/\\b${pair%=*}\\b/<port ${pair%=*}>/g;"
        fill+="s/<port ${pair%=*}>/${pair#*=}/g;"
    done
    sed "$mark$fill" "$1"
}

# start_nginx PORT FILE OLD=NEW... runs FILE, which may include the two files of nginx's recipe.
start_nginx() {
    mkdir "$work/nginx"
    cp "$repository"/recipes/nginx/narthex-*.conf "$work/nginx"
    with_ports "${@:2}" >"$work/nginx/nginx.conf"
    start nginx "$1" nginx -e stderr -p "$work/nginx" -c "$work/nginx/nginx.conf"
}

# Narthex

narthex() {
    find_narthex
    "$narthex_bin" "$@"
}

# serve PORT runs Narthex on ./narthex.toml. It sets $api, and points `narthex` at that server.
serve() {
    find_narthex
    start narthex "$1" "$narthex_bin" serve --listen "127.0.0.1:$1"
    export NARTHEX_URL=http://localhost:$1
    # shellcheck disable=SC2034 # It is for the demos.
    api=$NARTHEX_URL/api/v1
}

find_narthex() { [[ $narthex_bin ]] || narthex_bin=$(built narthex); }

# built PACKAGE [BINARY] prints where the binary is: beside $NARTHEX_BIN, or where cargo has built it.
built() {
    local beside=${NARTHEX_BIN:+$(dirname "$narthex_bin")/${2:-$1}}
    [[ -x $beside ]] && echo "$beside" && return
    (cd "$repository" && cargo build -p "$1" --message-format=json-render-diagnostics) |
        jq -sre --arg name "${2:-$1}" 'map(select(.target.name == $name).executable // empty)[0]'
}

# HTTP

# http STATUS CURL_ARGUMENT... makes a request, which must be answered with that status.
http() {
    local status
    : >"$work/body"
    status=$(curl -q -sS --max-time 30 -o "$work/body" -D "$work/headers" -w '%{http_code}' "${@:2}") ||
        fail 'the request failed'
    [[ $status == "$1" ]] || fail "wanted status $1, got $status: $(head -c 1000 "$work/body")"
}

# bearer TOKEN STATUS CURL_ARGUMENT...
bearer() { http "$2" -H "Authorization: Bearer $1" "${@:3}"; }

# refused CODE checks why the API refused the latest request.
refused() { expect "$1" "$(reply .code)"; }

# browse JAR STATUS CURL_ARGUMENT... is a browser that keeps its cookies in the file JAR.
browse() { http "$2" -b "$1" -c "$1" -H 'Accept: text/html' "${@:3}"; }

# These read the latest reply: all of its body, a jq filter's result, a header, or a form's field.
body() { cat "$work/body"; }
reply() { jq -rc "$@" "$work/body"; }
header() { sed -n "s/^$1: *//Ip" "$work/headers" | tr -d '\r'; }
field() { sed -n "s/.*name=\"$1\" value=\"\([^\"]*\).*/\1/p" "$work/body" | sed -n 's/&amp;/\&/g;1p'; }

# Setting up and clearing away

clean_up() {
    local status=$? name
    for name in "${!started[@]}"; do stop "$name"; done
    if ((status != 0)); then tail -v -n 10 "$work"/*.log 2>/dev/null | cut -c-300 >&2 || true; fi
    rm -rf "$work" "${claimed_ports[@]}"
}

narthex_bin=${NARTHEX_BIN:-}
if [[ $narthex_bin == */* && $narthex_bin != /* ]]; then narthex_bin=$PWD/$narthex_bin; fi

# The caller's own settings must not lead a demo to a real database or server, or through a proxy.
for name in "${!NARTHEX_@}"; do
    [[ $name == *_BIN ]] || unset "$name"
done
export no_proxy='localhost,127.0.0.1' NO_PROXY='localhost,127.0.0.1'

declare -A started=()
claimed_ports=()
work=$(mktemp -d)
trap clean_up EXIT
trap 'exit 130' INT TERM HUP
trap '((BASH_SUBSHELL)) || echo "Surprise at line $LINENO: $BASH_COMMAND failed" >&2' ERR
export XDG_CONFIG_HOME=$work/config
cd "$work"
needs curl jq
