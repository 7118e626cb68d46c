# shellcheck shell=bash
# What the scripts share. Source it; it sets $root and $kept and defines functions.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# Outside target, so that a clean build keeps it.
kept=$root/.cache
# shellcheck disable=SC2034 # For the scripts that fetch tags.
headers_repository=https://github.com/KhronosGroup/Vulkan-Headers

# In the plain C locale, which containers have, Java cannot open a path with accents.
if [[ ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} =~ ^(C|POSIX)$ && -d /usr/lib/locale/C.utf8 ]]; then
  export LC_ALL=C.UTF-8
fi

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
  MAVEN_OPTS="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xshare:auto ${MAVEN_OPTS:-}" mvn -B -ntp "$@"
}

# Checks for Maven, sets $jdk to the home of a JDK 22 or later, and names that to Maven's toolchain discovery.
require_tools() {
  local on_path="" version
  have mvn || die "vkgen is built with Maven 3.8.7 or later, and mvn is not on the PATH."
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

# The releases of the given kinds that the tests read: reference, latest or sdk.
test_releases() {
  local kind
  for kind in "$@"; do
    sed -n "s/^$kind=//p" "$root/spec/src/test/resources/dev/vkgen/spec/testing/releases.properties"
  done
}

# Lets vkgen find the releases in the folder shared, if that is beside the checkout.
use_shared_releases() {
  if [[ -d $root/../shared/registry ]]; then
    export VKGEN_SPEC_PATH=${VKGEN_SPEC_PATH:+$VKGEN_SPEC_PATH:}$root/../shared/registry
  fi
}

# A path as a file URL, as far as spaces go.
file_url() {
  printf 'file://%s\n' "${1// /%20}"
}

# Where vkgen keeps its downloads, each in a folder named after its version.
downloads() {
  local caches=${HOME:-}/.cache
  [[ $OSTYPE != darwin* ]] || caches=${HOME:-}/Library/Caches
  printf '%s\n' "${VKGEN_CACHE:-${XDG_CACHE_HOME:-$caches}/vkgen}/v1"
}

# Sets $registry to a folder with a real registry that is on this machine, if there is one, and exports the variable
# that leads vkgen and its tests to it.
find_registry() {
  local folders folder
  pick_registry {"${VULKAN_SDK:-/usr}",/usr/local,/usr}/share/vulkan/registry && return
  for folder in /opt/homebrew /opt/local "$kept/libvulkan-dev/usr"; do
    pick_registry "$folder/share/vulkan/registry" && export VULKAN_SDK=$folder && return
  done
  IFS=: read -ra folders <<<"${VKGEN_SPEC_PATH:-}"
  for folder in ${folders[@]+"${folders[@]}"}; do
    pick_registry "$folder"/* && return
  done
  folder=$(downloads)
  pick_registry "$folder"/[0-9]* && export VKGEN_SPEC_PATH=${VKGEN_SPEC_PATH:+$VKGEN_SPEC_PATH:}$folder
}

# Debian's package carries a registry, and neither of these commands needs root.
unpack_debian_registry() {
  have apt-get && have dpkg || return 1
  say "No Vulkan registry is installed or cached, so Debian's libvulkan-dev is unpacked into $kept."
  local partial=$kept/libvulkan-dev.partial
  rm -rf "$partial" "$kept/libvulkan-dev"
  mkdir -p "$partial"
  (cd "$partial" && apt-get download -qq libvulkan-dev && dpkg -x libvulkan-dev_*.deb . && rm libvulkan-dev_*.deb) >&2 &&
    mv "$partial" "$kept/libvulkan-dev"
}

# As find_registry, but gets one when there is none.
require_registry() {
  find_registry && return
  unpack_debian_registry && find_registry && return
  "$root/scripts/vkgen" rules --spec 1.3.290 >/dev/null && find_registry && return
  die "No Vulkan registry could be had: install the Vulkan SDK or your system's Vulkan headers, or mend the download."
}

# Runs Maven for its products alone: no tests, no Javadoc, and no output unless it fails.
quick_build() {
  local log=$1
  shift
  mkdir -p "$(dirname "$log")"
  maven -Dvkgen.quick -Dmaven.test.skip "$@" </dev/null >"$log" 2>&1 && return
  sed '/^\[ERROR\] To see the full stack trace/,$d' "$log" | grep -a '^\[ERROR\] *[^ ]' >&2 || tail -n 20 "$log" >&2
  die "The build failed; its whole log is $log."
}

# The text of the first element of a name in a POM that has each on a line of its own.
element() {
  sed -n "s|^ *<$1>\(.*\)</$1>.*|\1|p" "$2" | sed -n 1p
}

project_version() {
  element version "$root/pom.xml"
}

# Copies examples/render-pass to a folder, with another spec. What an earlier build left there stays.
copy_example() {
  local folder=$1 spec=$2 line
  spec=$(sed 's/&/\&amp;/g; s/</\&lt;/g' <<<"$spec")
  mkdir -p "$folder"
  rm -rf "$folder/src"
  cp -pR "$root/examples/render-pass/src" "$folder/"
  while IFS= read -r line; do
    [[ $line != *"<spec>"*"</spec>"* ]] || line="${line%%<spec>*}<spec>$spec</spec>"
    printf '%s\n' "$line"
  done <"$root/examples/render-pass/pom.xml" >"$folder/pom.xml"
}
