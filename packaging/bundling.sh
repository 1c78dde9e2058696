# shellcheck shell=bash
# What the Windows packages and the Linux archive share. Sourced by the scripts that build them.

# version_of BUILD-FOLDER
version_of() {
    sed -n 's/^CMAKE_PROJECT_VERSION:STATIC=//p' "$1/CMakeCache.txt"
}

# stage BUILD-FOLDER FOLDER: fills the folder with the programs, their libraries and all licences.
stage() {
    rm -rf "$2"
    cmake --install "$1" --prefix "$2" --strip >/dev/null
    cmake --install "$1" --prefix "$2" --component Libraries >/dev/null
    mkdir "$2/licences"
    cp /usr/share/common-licenses/{Apache-2.0,GPL-2,GPL-3,LGPL-2,LGPL-2.1,LGPL-3,MPL-2.0} "$2/licences"
    cat >"$2/licences/README.txt" <<TEXT
Wayfare $(version_of "$1") is free software under the GPL, version 3. Its source is wayfare-$(version_of "$1")-source.tar.xz, which is made
with this package; whoever gave you this must offer that too.

It comes with parts of the software below. Each has a file of its name here, with its authors and licences. The full texts
that those refer to are here too. You may replace any of the libraries with a build of your own.

Their source is that of Debian's source packages of these names and versions. "apt-get source NAME=VERSION" fetches one, and
Debian's snapshot archive keeps every version. The folder "packaging" of Wayfare's source has the scripts that build them.

TEXT
    credit "$2" nlohmann-json3 "$(dpkg-query --show --showformat='${source:Version}' nlohmann-json3-dev)" \
        /usr/share/doc/nlohmann-json3-dev/copyright

    local file package source version
    # shellcheck disable=SC2016
    while read -r file; do
        [[ $file != /usr/* ]] || dpkg-query --search "*${file#/usr}" | cut -d: -f1
    done <"$1/bundled-files.txt" | sort -u | xargs dpkg-query --show --showformat='${Package} ${source:Package} ${source:Version}\n' |
        while read -r package source version; do
            credit "$2" "$source" "$version" "/usr/share/doc/$package/copyright"
        done
}

# credit FOLDER SOURCE-PACKAGE VERSION COPYRIGHT-FILE
credit() {
    [[ -e $1/licences/$2.txt ]] || echo "    $2=$3" >>"$1/licences/README.txt"
    cp "$4" "$1/licences/$2.txt"
}
