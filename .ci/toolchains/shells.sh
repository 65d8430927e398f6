command -v zsh >/dev/null && command -v fish >/dev/null && command -v python3 >/dev/null || apt_install zsh fish python3
