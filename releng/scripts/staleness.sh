# Sourced by ./permitta and ./build, which set $root.

# Dated when the build that made the product began, so that an edit during a build is noticed.
stamp=$root/target/permitta.stamp

# A folder under src changes when a file in it is deleted. Other folders are touched by Maven itself.
is_stale() {
    [ -f "$stamp" ] && [ -x "$root/target/permitta/permitta" ] || return 0
    [ -n "$(cd "$root" && find pom.xml bundles features targetplatform releng/org.permitta.product \
        \( -name target -o -name '.*' -o -name pom.tycho \) -prune -o \
        \( -type f -o -path '*/src/*' \) -newer "$stamp" -print 2>/dev/null)" ]
}
