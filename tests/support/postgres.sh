#!/usr/bin/env bash
# A throw-away PostgreSQL in a temporary folder. Its socket there asks for no password. On loopback it does, and offers TLS.
#   postgres.sh with COMMAND...   runs the command beside one, whose folder is $SPARWATCH_TEST_SERVER
#   postgres.sh kill | start | pool | psql ARGUMENT...   are for that command
set -euo pipefail
PATH=$(printf '%s\n' /usr/lib/postgresql/*/bin | sort -V | tail -n 1):$PATH
unset "${!PG@}"
folder=${SPARWATCH_TEST_SERVER:-}

# PostgreSQL refuses to run as root.
as_owner() {
    local other=()
    ((EUID != 0)) || other=(setpriv --reuid=nobody --regid=nogroup --clear-groups)
    env -C "$folder" LC_ALL=C "${other[@]}" "$@"
}

start() {
    as_owner pg_ctl start --silent -D data -l log -o "-h 127.0.0.1 -p $(<"$folder/port") -k $folder" </dev/null >/dev/null 2>&1
}

case $1 in
with)
    folder=$(mktemp -d /tmp/sparwatch-postgres.XXXXXX)
    trap 'pkill -F "$folder/pool/pid" 2>/dev/null || true; as_owner pg_ctl stop --silent -D data -m immediate || true; rm -rf "$folder"' EXIT
    ((EUID != 0)) || chown nobody "$folder"
    as_owner initdb -D data -U postgres -E UTF8 --no-sync --auth-local=trust --auth-host=scram-sha-256 >/dev/null
    as_owner openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=127.0.0.1 \
        -keyout data/server.key -out data/server.crt 2>/dev/null
    echo "ssl = on" >>"$folder/data/postgresql.conf"
    # Below the ports that the system gives out, and another if it is taken.
    for try in {1..10}; do
        echo $((10000 + RANDOM % 20000)) >"$folder/port"
        start && break
        ((try < 10)) || { cat "$folder/log" && false; }
    done
    SPARWATCH_TEST_SERVER=$folder "${@:2}"
    ;;
kill)
    server=$(head -n 1 "$folder/data/postmaster.pid")
    kill -STOP "$server"
    processes="$server $(pgrep -P "$server" | xargs)"
    # shellcheck disable=SC2086
    kill -KILL $processes || true
    while [[ $(ps -o stat= -p "$processes") =~ (^|$'\n')[^Z] ]]; do sleep 0.01; done
    # Where nothing reaps it, it would pass for a living one.
    rm "$folder"/{data/postmaster.pid,.s.PGSQL.*}
    ;;
start) start ;;
pool)
    # PgBouncer in transaction mode, on a socket in pool/. It wipes a session's settings after each transaction.
    as_owner mkdir pool
    cat >"$folder/pool/settings" <<EOF
[databases]
* = host=$folder port=$(<"$folder/port") user=planner
[pgbouncer]
unix_socket_dir = $folder/pool
listen_port = $(<"$folder/port")
auth_type = any
pool_mode = transaction
server_reset_query_always = 1
pidfile = $folder/pool/pid
logfile = $folder/pool/log
EOF
    PATH=$PATH:/usr/sbin as_owner pgbouncer --quiet --daemon pool/settings </dev/null >/dev/null
    for _ in {1..600}; do [[ -S $folder/pool/.s.PGSQL.$(<"$folder/port") ]] && break || sleep 0.05; done
    ;;
psql) PGCLIENTENCODING=UTF8 exec psql -X -h "$folder" -p "$(<"$folder/port")" "${@:2}" ;;
esac
