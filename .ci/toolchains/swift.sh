# Debian 12 has no Swift, so this puts Debian 13's in a root of its own (3.4 GB), with `swift` and
# `swiftc` commands that enter it. To run it by hand: sudo bash .ci/toolchains/swift.sh
command -v swift >/dev/null || (
  set -euo pipefail
  root=/opt/sdkpress-swift
  export DEBIAN_FRONTEND=noninteractive

  if [ ! -e "$root/.installed" ]; then
    apt-get update -qq
    apt-get install -y -qq --no-install-recommends debootstrap debian-archive-keyring >/dev/null
    mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)
    : "${mirror:?apt has no Debian mirror; install Swift 6 yourself and put it on the PATH}"
    rm -rf --one-file-system "$root"
    # Mounts made in a namespace of their own vanish with it, even when a step is killed.
    unshare -m debootstrap --variant=minbase --include=ca-certificates trixie "$root" "$mirror" >/dev/null
    apt-config dump Acquire | grep -Ei '^Acquire::(Check-|https?::)' >"$root/etc/apt/apt.conf.d/99host" || true
    unshare -m sh -ec '
      mount -t proc proc "$1/proc"
      mount --rbind /dev "$1/dev"
      chroot "$1" apt-get update -qq
      chroot "$1" apt-get install -y -qq --no-install-recommends \
        swiftlang swiftlang-dev libc6-dev libstdc++-14-dev g++ git >/dev/null
      chroot "$1" apt-get clean' sh "$root"
    touch "$root/.installed"
  fi

  # `swift` comes last, because it is what says that all is in place.
  for program in swiftc swift; do
    cat >"/usr/local/bin/$program.new" <<WRAPPER
#!/bin/sh
# Runs Debian 13's $program, which sees the temporary folder and the tree of the working folder.
exec unshare -m sh -ec '
  mount -t proc proc $root/proc
  for folder in /dev "\${TMPDIR:-/tmp}" "/\$(pwd -P | cut -d/ -f2)"; do
    case "\$folder" in / | /etc | /opt | /usr | /var) folder=\$(pwd -P) ;; esac
    [ "\$folder" != / ] || continue
    mkdir -p "$root\$folder"
    mount --rbind "\$folder" "$root\$folder"
  done
  exec chroot $root env -C "\$(pwd -P)" PATH=/usr/bin:/bin $program "\$@"' sh "\$@"
WRAPPER
    chmod +x "/usr/local/bin/$program.new"
    mv "/usr/local/bin/$program.new" "/usr/local/bin/$program"
  done
)
