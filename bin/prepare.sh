# shellcheck shell=bash
# What bin/demo, bin/test, bin/bench and .ci/run share: installing, building and finding a display.
# They source it from the root of the checkout.

root=$PWD

die() {
  echo "${0##*/}: $1" >&2
  exit 1
}

# Installs those of the Debian packages that are missing. Root is asked for only then.
need_packages() {
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian or Ubuntu, so nothing is installed. If a step fails, it needs the like of: $*" >&2
    return
  fi
  local package missing=() as_root=()
  for package in "$@"; do
    dpkg-query --show --showformat '${Status}\n' "$package" 2>/dev/null | grep -q 'ok installed' ||
      missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  echo "Installing with apt: ${missing[*]}"
  if [ "$(id -u)" -ne 0 ]; then
    command -v sudo >/dev/null || die "as root, run: apt-get install ${missing[*]}"
    as_root=(sudo)
  fi
  # One unreachable source makes the update fail, though the others may have all that is needed.
  "${as_root[@]}" apt-get update -qq || echo "Some package lists could not be updated." >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "${missing[@]}"
}

has_display() {
  [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ] || [ "$(uname)" != Linux ]
}

# What building Glaze and drawing with it take. Mesa's Vulkan drivers include lavapipe.
# shellcheck disable=SC2034
base_packages=(gcc libc6-dev libglvnd-dev libx11-dev libxcb1-dev libvulkan1 mesa-vulkan-drivers
  libx11-xcb1 libxcursor1 libxi6 libxinerama1 libxrandr2)
# shellcheck disable=SC2034
xvfb_packages=(xvfb xauth)
# shellcheck disable=SC2034
mesa_gl_packages=(libgl1 libglx-mesa0 libgl1-mesa-dri)

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
command -v "$java" >/dev/null || die "this needs a JDK, 17 or later. On Debian: apt install default-jdk"
command -v mvn >/dev/null || die "this needs Maven. On Debian: apt install maven"

stamp=samples/target/built

# Builds glaze.jar and the samples, unless nothing has changed since the last time.
build_samples() {
  if [ ! -f "$stamp" ] || [ ! -f drop-in/target/glaze.jar ] ||
    [ -n "$(find pom.xml ./*/pom.xml ./*/src -newer "$stamp" -print -quit)" ]; then
    echo "Building Glaze. The first build downloads its libraries."
    mvn --batch-mode --quiet --projects drop-in,samples --also-make -Dmaven.test.skip=true package
    touch "$stamp"
  fi
}

# shellcheck disable=SC2034
samples=(--enable-native-access=ALL-UNNAMED -cp "$root/samples/target/classes:$root/samples/target/lib/*")

# Runs a command on an X server of its own.
under_xvfb() {
  # GLFW tries Wayland first, and libwayland complains when it has no runtime folder to look in.
  XDG_SESSION_TYPE=x11 XDG_RUNTIME_DIR=${XDG_RUNTIME_DIR:-/nonexistent} WAYLAND_DISPLAY='' \
    xvfb-run --auto-servernum --server-args='-screen 0 1280x1024x24 -noreset' "$@"
}
