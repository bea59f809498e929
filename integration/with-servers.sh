#!/usr/bin/env bash
# Runs a command with POSTGRES_DSN, MARIADB_DSN and REDIS_URL set. For each that is not
# set already, it starts a throwaway server on loopback, and stops it afterwards.
# SERVERS can name others: mysql sets MYSQL_DSN, and mongodb MONGODB_URL.
set -euo pipefail

dir=$(mktemp -d)
chmod 755 "$dir"
password=$(od -An -N12 -tx1 /dev/urandom | tr -d ' \n')
PATH=$PATH:/usr/sbin:$(printf '%s\n' /usr/lib/postgresql/*/bin | sort -V | tail -n 1)
mariadb_pid= redis_pid= mysql_pid= mongodb_pid=

fail() {
	echo "with-servers: $1" >&2
	tail -n 20 "$dir"/*.log "$dir"/*/server.log >&2 2>/dev/null || true
	exit 1
}

# PostgreSQL refuses to run as root.
as_postgres() {
	if [ "$(id -u)" = 0 ]; then (cd / && runuser -u postgres -- env PATH="$PATH" "$@"); else "$@"; fi
}

stop() {
	[ ! -f "$dir/pg/data/postmaster.pid" ] || as_postgres pg_ctl -D "$dir/pg/data" -m immediate -s stop || true
	for pid in $mariadb_pid $redis_pid $mysql_pid $mongodb_pid; do { kill "$pid" && wait "$pid"; } 2>/dev/null || true; done
	rm -rf "$dir"
}
trap stop EXIT

# A port may be taken, so each server gets a few tries.
ports() { for _ in 1 2 3 4 5; do echo $((20000 + RANDOM % 10000)); done; }

# Waits until the process $1 has written $2 to the log $3. Fails if it ends, or after a minute.
ready() {
	for _ in $(seq 600); do
		! grep -q "$2" "$3" 2>/dev/null || return 0
		kill -0 "$1" 2>/dev/null || return 1
		sleep 0.1
	done
	fail "a server is not ready"
}

start_postgres() {
	command -v initdb >/dev/null || fail "install PostgreSQL, or set POSTGRES_DSN"
	mkdir -m 700 "$dir/pg"
	echo "$password" >"$dir/pg/password"
	[ "$(id -u)" != 0 ] || chown -R postgres "$dir/pg"
	as_postgres initdb -D "$dir/pg/data" -U test -A scram-sha-256 --pwfile "$dir/pg/password" --no-sync \
		--locale C -E UTF8 >"$dir/initdb.log" 2>&1 || fail "initdb failed"
	for port in $(ports); do
		if as_postgres pg_ctl -D "$dir/pg/data" -l "$dir/pg/server.log" -s -w start \
			-o "-h 127.0.0.1 -p $port -k $dir/pg -F"; then
			export POSTGRES_DSN="postgres://test:$password@127.0.0.1:$port/postgres?sslmode=disable"
			return
		fi
	done
	fail "PostgreSQL did not start"
}

# Starts MariaDB or MySQL, named $1, and sets the variable $2. The other arguments are its command,
# and the statements that make the user test are on standard input.
start_mysql_family() {
	local name=$1 variable=$2
	(umask 077 && { echo "CREATE DATABASE IF NOT EXISTS test;" && cat; } >"$dir/$name.sql")
	for port in $(ports); do
		"${@:3}" --bind-address=127.0.0.1 --port="$port" --socket="$dir/$name/socket" \
			--pid-file="$dir/$name/pid" --skip-name-resolve --init-file="$dir/$name.sql" >"$dir/$name.log" 2>&1 &
		printf -v "${name}_pid" %s $!
		if ready $! 'ready for connections' "$dir/$name.log"; then
			export "$variable=test:$password@tcp(127.0.0.1:$port)/test"
			return
		fi
	done
	fail "$name did not start"
}

start_mariadb() {
	command -v mariadbd >/dev/null || fail "install MariaDB, or set MARIADB_DSN"
	local options=(--no-defaults --datadir="$dir/mariadb" --user="$(id -un)")
	mariadb-install-db "${options[@]}" --skip-test-db >"$dir/install.log" 2>&1 || fail "mariadb-install-db failed"
	start_mysql_family mariadb MARIADB_DSN mariadbd "${options[@]}" <<-SQL
		GRANT ALL ON test.* TO test@'127.0.0.1' IDENTIFIED BY '$password';
	SQL
}

start_mysql() {
	command -v mysqld >/dev/null && [[ $(mysqld --version) != *MariaDB* ]] || fail "install MySQL, or set MYSQL_DSN"
	local options=(--no-defaults --datadir="$dir/mysql" --user="$(id -un)")
	mysqld "${options[@]}" --initialize-insecure >"$dir/initialize.log" 2>&1 || fail "MySQL made no data directory"
	start_mysql_family mysql MYSQL_DSN mysqld "${options[@]}" --mysqlx=OFF <<-SQL
		CREATE USER IF NOT EXISTS test@'127.0.0.1' IDENTIFIED BY '$password';
		GRANT ALL ON test.* TO test@'127.0.0.1';
	SQL
}

start_redis() {
	command -v redis-server >/dev/null || fail "install Redis, or set REDIS_URL"
	for port in $(ports); do
		(umask 077 && printf '%s\n' "bind 127.0.0.1" "port $port" "requirepass $password" 'save ""' "dir $dir" >"$dir/redis.conf")
		redis-server "$dir/redis.conf" >"$dir/redis.log" 2>&1 &
		redis_pid=$!
		if ready "$redis_pid" 'Ready to accept connections' "$dir/redis.log"; then
			export REDIS_URL="redis://:$password@127.0.0.1:$port"
			return
		fi
	done
	fail "Redis did not start"
}

# It has no password, and so listens only on a socket that no other user can reach.
start_mongodb() {
	command -v mongod >/dev/null || fail "install MongoDB, or set MONGODB_URL"
	mkdir -m 700 "$dir/mongodb"
	mongod --dbpath "$dir/mongodb" --bind_ip "$dir/mongodb/server.sock" --nounixsocket >"$dir/mongodb.log" 2>&1 &
	mongodb_pid=$!
	ready "$mongodb_pid" 'Waiting for connections' "$dir/mongodb.log" || fail "MongoDB did not start"
	export MONGODB_URL="mongodb://${dir//\//%2F}%2Fmongodb%2Fserver.sock"
}

for server in ${SERVERS:-postgres mariadb redis}; do
	case $server in
	postgres) given=${POSTGRES_DSN:-} ;;
	mariadb) given=${MARIADB_DSN:-} ;;
	mysql) given=${MYSQL_DSN:-} ;;
	redis) given=${REDIS_URL:-} ;;
	mongodb) given=${MONGODB_URL:-} ;;
	*) fail "there is no server $server" ;;
	esac
	[ -n "$given" ] || "start_$server"
done
"$@"
