# Sourced by the launcher and the build. Reads each candidate's "release" file, which is far quicker than starting it.

# is_fit_java FOLDER TOOL: sets java_home and java_version if FOLDER is Java 21 or newer and has bin/TOOL.
is_fit_java() {
    [ -x "$1/bin/$2" ] && [ -r "$1/release" ] || return 1
    while IFS='="' read -r key _ java_version _; do
        if [ "$key" = JAVA_VERSION ] && [ "${java_version%%[!0-9]*}" -ge 21 ] 2>/dev/null; then
            java_home=$1
            return 0
        fi
    done <"$1/release"
    return 1
}

# find_java TOOL: tries JAVA_HOME, the path, then the folders where systems keep Java.
find_java() {
    is_fit_java "${JAVA_HOME:-}" "$1" && return 0
    if on_path=$(command -v "$1"); then
        on_path=$(readlink -f "$on_path" 2>/dev/null) && is_fit_java "${on_path%/bin/*}" "$1" && return 0
    fi
    for candidate in /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* /opt/*jdk* \
        /Library/Java/JavaVirtualMachines/*/Contents/Home /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
        "${HOME:-}"/Library/Java/JavaVirtualMachines/*/Contents/Home "${HOME:-}"/.sdkman/candidates/java/* \
        "${HOME:-}"/.jdks/* "/c/Program Files/Eclipse Adoptium"/* "/c/Program Files/Java"/*; do
        is_fit_java "$candidate" "$1" && return 0
    done
    return 1
}
