# shellcheck shell=bash disable=SC2034
# The Debian and Ubuntu packages that Wayfare needs. Sourced by the scripts that install them.

build_packages=(g++ cmake ninja-build ccache pkgconf nlohmann-json3-dev libcsv-dev libical-dev libicu-dev
    libvmime-dev libzip-dev
    qt6-base-dev qt6-charts-dev qt6-positioning-dev qt6-tools-dev qt6-tools-dev-tools qt6-l10n-tools qtkeychain-qt6-dev libgl-dev
    libqt6sql6-sqlite qt6-qpa-plugins qt6-translations-l10n tzdata ca-certificates fonts-dejavu-core)
street_map_packages=(qt6-location-dev qt6-location-plugins qt6-base-private-dev qt6-declarative-private-dev
    libxkbcommon-dev qml6-module-qtlocation qml6-module-qtpositioning qml6-module-qtquick qml6-module-qtquick-shapes)
test_packages=(libgtest-dev libgmock-dev libbenchmark-dev poppler-utils python3 xz-utils)
lint_packages=(git qt6-declarative-dev clang-format-19 clang-tidy-22 shellcheck mypy flake8)
windows_packages=(g++-mingw-w64-x86-64-posix libz-mingw-w64-dev dpkg-dev icu-devtools make tcl nsis zip
    qt6-shadertools-dev qt6-shader-baker qt6-declarative-dev-tools)
sanitizer_packages=(clang-22 libclang-rt-22-dev lld-22 llvm-22)

# The release of the zone data that has the clock changes in core/places/zones/ZoneChanges.cpp.
wanted_tzdata=2026f

# Installs those of the named packages that are missing. Elsewhere than on Debian's family it does nothing,
# and CMake names what it cannot find.
install_packages() {
    command -v apt-get >/dev/null || return 0
    local package missing=()
    for package in "$@"; do
        [[ $(dpkg-query --show --showformat='${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] ||
            missing+=("$package")
    done
    ((${#missing[@]} == 0)) || apt_install "${missing[@]}"
}

apt_install() {
    local as_root=()
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "There is no sudo here. As root, run: apt-get install $*" >&2
            return 1
        fi
        as_root=(sudo)
    fi
    echo "Installing $*" >&2
    "${as_root[@]}" apt-get update -qq || echo "Some package lists could not be updated; trying with those at hand." >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
}

# Wayfare works with older zone data, and says so, so this asks only where a newer one is to be had.
update_zone_data() {
    local installed candidate
    installed=$(dpkg-query --show --showformat='${Version}' tzdata)
    candidate=$(LC_ALL=C apt-cache policy tzdata | sed -n 's/^ *Candidate: //p')
    dpkg --compare-versions "$installed" lt "$wanted_tzdata" || return 0
    if ! { dpkg --compare-versions "$candidate" gt "$installed" && apt_install tzdata; }; then
        echo "tzdata $installed lacks recent clock changes; update it to $wanted_tzdata or later." >&2
    fi
}

# install_for_building [MORE PACKAGES]
install_for_building() {
    install_packages "${build_packages[@]}" "$@"
    command -v dpkg >/dev/null || return 0
    update_zone_data
    # Qt Location came back in 6.5.
    if dpkg --compare-versions "$(dpkg-query --show --showformat='${Version}' qt6-base-dev)" ge 6.5; then
        install_packages "${street_map_packages[@]}"
    fi
}
