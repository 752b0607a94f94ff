# Shared by the scripts in this folder. Each runs from anywhere.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
cd "$root"
# One folder for every package, so that each dependency is built once.
export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$root/target}
sysroot=$(rustc --print sysroot)
host_tools=$sysroot/lib/rustlib/$(rustc -vV | sed -n 's/^host: //p')/bin

step() { printf '\n== %s\n' "$*"; }

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

apt_install() {
    local sudo=
    [ "$(id -u)" = 0 ] || sudo=sudo
    $sudo apt-get update -qq
    $sudo apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

# need COMMAND PACKAGE: installs the Debian package unless the command is there.
need() { command -v "$1" >/dev/null || apt_install "$2"; }

need_components() {
    cargo fmt --version >/dev/null 2>&1 || rustup component add rustfmt
    cargo clippy --version >/dev/null 2>&1 || rustup component add clippy
}

# rustc links AVR firmware with gcc, against avr-libc's start-up code.
need_avr_tools() { [ -f "$(avr-gcc -mmcu=atmega328p -print-file-name=libc.a 2>/dev/null)" ] || apt_install gcc-avr avr-libc; }

has_target() {
    [ -d "$sysroot/lib/rustlib/$1" ] || timeout 120 rustup target add "$1" >/dev/null 2>&1
}

debian_tool() { dpkg -L "$1" | grep "/bin/$2\$" | sed -n 1p; }

# cross TARGET COMMAND [ARGS]: cargo for a microcontroller. Where rustup has no such target, `core`
# is built from source: rustup's if it has that, and otherwise with Debian's compiler.
cross() {
    local target=$1 command=$2
    shift 2
    if has_target "$target"; then
        cargo "$command" --target "$target" "$@"
    elif [ -d "$sysroot/lib/rustlib/src" ] || timeout 120 rustup component add rust-src >/dev/null 2>&1; then
        RUSTC_BOOTSTRAP=1 cargo "$command" --target "$target" -Zbuild-std="${BUILD_STD:-core}" "$@"
    else
        local packages=(rustc-web cargo-web rust-web-src rust-web-clippy)
        dpkg -s "${packages[@]}" >/dev/null 2>&1 || apt_install "${packages[@]}"
        local cargo rustc run
        cargo=$(debian_tool cargo-web cargo) rustc=$(debian_tool rustc-web rustc) run=$cargo
        [ "$command" != clippy ] || run=$(debian_tool rust-web-clippy cargo-clippy)
        PATH=$(dirname "$rustc"):$PATH:$host_tools RUSTC_BOOTSTRAP=1 RUSTC=$rustc CARGO=$cargo \
            "$run" "$command" --target "$target" -Zbuild-std="${BUILD_STD:-core}" "$@"
    fi
}

# only NAME...: cargo's arguments for building only these firmwares, or all if there are none.
only() { for name; do echo "--bin=$name"; done; }

# emulate ARGS: runs tools/emulator, with the two npm packages that it drives.
emulate() {
    need node nodejs
    need npm npm
    local modules=$CARGO_TARGET_DIR/node/node_modules
    [ -d "$modules/rp2040js" ] && [ -d "$modules/avr8js" ] ||
        npm install --silent --no-audit --no-fund --no-save --prefix "$CARGO_TARGET_DIR/node" rp2040js@1.4.3 avr8js@0.21.1
    NODE_PATH=$modules cargo run --quiet --locked --manifest-path "$root/tools/emulator/Cargo.toml" -- "$@"
}
