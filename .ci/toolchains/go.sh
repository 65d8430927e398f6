# Go itself must be on the PATH. Its race detector needs a C compiler.
command -v gcc >/dev/null || apt_install gcc libc6-dev
