command -v mvn >/dev/null && command -v javac >/dev/null || apt_install maven default-jdk-headless
