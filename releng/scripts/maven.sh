# Sourced by ./build. Defines find_maven, which sets $mvn to a Maven that Tycho accepts (3.9.9 or newer).

maven_version=3.9.16

is_fit_maven() {
    "$1" --batch-mode --version 2>/dev/null |
        awk '/Apache Maven [0-9]/ { split($3, v, "."); fit = v[1] == 3 && v[2] * 1000 + v[3] >= 9009 } END { exit !fit }'
}

find_maven() {
    tools=${XDG_CACHE_HOME:-$HOME/.cache}/permitta
    mvn=$tools/apache-maven-$maven_version/bin/mvn
    [ -x "$mvn" ] && return 0
    installed=$(command -v mvn) ||
        fail "Maven was not found. Install any Maven 3 (Debian, Ubuntu: apt install maven; macOS: brew install maven)."
    if is_fit_maven "$installed"; then
        mvn=$installed
        return 0
    fi

    # The older Maven fetches the newer one, so mirrors and proxies in the user's settings apply.
    echo "The installed Maven does not suit Tycho; fetching Maven $maven_version into $tools" >&2
    mkdir -p "$tools"
    download=$(mktemp -d "$tools/download.XXXXXX")
    (cd "$download" &&
        "$installed" --batch-mode --quiet org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
            -Dartifact=org.apache.maven:apache-maven:$maven_version:tar.gz:bin -DoutputDirectory=. >&2 &&
        tar -xzf apache-maven-*.tar.gz && { [ -x "$mvn" ] || mv "apache-maven-$maven_version" "$tools/"; }) || true
    rm -rf "$download"
    [ -x "$mvn" ] || fail "Maven $maven_version could not be fetched. Install Maven 3.9.9 or a later 3.x and put it on the path."
}
