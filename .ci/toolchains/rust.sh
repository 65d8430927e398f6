# Rust itself must be on the PATH: Debian 12's is too old. The crates that it builds need a linker.
command -v cc >/dev/null || apt_install gcc libc6-dev
cargo clippy --version >/dev/null 2>&1 && rustfmt --version >/dev/null 2>&1 ||
  rustup component add clippy rustfmt
