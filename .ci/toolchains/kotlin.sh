command -v mvn >/dev/null && command -v java >/dev/null || apt_install maven default-jdk-headless
