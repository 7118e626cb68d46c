# shellcheck shell=bash
# What the scripts share. Source it; it sets $root and defines functions.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

say() {
  printf '%s\n' "$*" >&2
}

die() {
  say "$@"
  exit 2
}

have() {
  command -v "$1" >/dev/null 2>&1
}

# Maven's own JVM lives for a short time and forks for the heavy work, so it gains nothing from the top compiler tier.
maven() {
  have mvn || die "vkgen is built with Maven 3.8.7 or later, and mvn is not on the PATH."
  MAVEN_OPTS="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xshare:auto ${MAVEN_OPTS:-}" mvn -B -ntp "$@"
}

# Sets $jdk to the home of a JDK 22 or later, and names it to Maven's toolchain discovery.
require_jdk() {
  local on_path="" version
  if have javac; then
    on_path=$(dirname "$(dirname "$(readlink -f "$(command -v javac)")")")
  fi
  for jdk in "${JAVA_HOME:-}" "$on_path" /usr/lib/jvm/* /usr/java/* /opt/java/* "${HOME:-}"/.jdks/* \
    "${HOME:-}"/.sdkman/candidates/java/* {,"${HOME:-}"}/Library/Java/JavaVirtualMachines/*/Contents/Home; do
    [[ -x $jdk/bin/javac && -f $jdk/release ]] || continue
    version=$(sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$jdk/release")
    if ((${version:-0} >= 22)); then
      export JAVA_VKGEN_HOME=$jdk
      return
    fi
  done
  die "vkgen needs a JDK 22 or later and found none: install one, or point JAVA_HOME at it."
}

# Sets $registry to the first of the given folders that holds a registry with its rules.
pick_registry() {
  for registry in "$@"; do
    [[ -f $registry/vk.xml && -f $registry/validusage.json ]] && return
  done
  return 1
}

# Debian's package carries a registry, and neither of these commands needs root.
unpack_debian_registry() {
  have apt-get && have dpkg || return 1
  say "No Vulkan registry is installed or cached; unpacking Debian's libvulkan-dev into $1."
  mkdir -p "$1"
  (cd "$1" && apt-get download -qq libvulkan-dev && dpkg -x libvulkan-dev_*.deb . && rm libvulkan-dev_*.deb) >&2
}

# Sets $registry to a folder with a real vk.xml and validusage.json.
require_registry() {
  local debian=$root/target/libvulkan-dev
  pick_registry {"${VULKAN_SDK:-/usr}",/usr,/usr/local,/opt/homebrew}/share/vulkan/registry && return
  if pick_registry "$debian/usr/share/vulkan/registry" ||
    { unpack_debian_registry "$debian" && pick_registry "$debian/usr/share/vulkan/registry"; }; then
    export VULKAN_SDK=$debian/usr
    return
  fi
  die "No Vulkan registry was found: install the Vulkan SDK or your system's Vulkan headers."
}
