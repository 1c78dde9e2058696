# shellcheck shell=bash
# A screen without a monitor, and the means to use a window on it. Sourced by the tests of the packages.

# shellcheck disable=SC2034
desktop_packages=(xvfb openbox xdotool imagemagick poppler-utils fonts-dejavu-core procps)

fail() {
    echo "FAILED: $*" >&2
    screenshot failure
    exit 1
}

# start_desktop FOLDER-FOR-SCREENSHOTS
start_desktop() {
    screenshots=$1
    mkdir -p "$screenshots"
    # The network namespace is this script's own, and with it the screen's socket.
    export DISPLAY=:7
    Xvfb "$DISPLAY" -screen 0 1920x1200x24 -nolisten unix -nolock 2>/dev/null &
    trap 'kill $(jobs -p) 2>/dev/null' EXIT
    eventually xdotool getdisplaygeometry
    openbox 2>/dev/null &
}

screenshot() {
    import -window root "$screenshots/$1.png"
}

# eventually COMMAND...: until it succeeds, for up to a minute.
eventually() {
    local end=$((SECONDS + 60))
    until "$@" &>/dev/null; do
        ((SECONDS < end)) || fail "$*"
        sleep 0.5
    done
}

has_window() {
    xdotool search --onlyvisible --name "$1"
}

# press TITLE KEY...: in the window whose title matches.
press() {
    eventually has_window "$1"
    xdotool windowactivate --sync "$(has_window "$1" | tail -1)" sleep 1 key --delay 300 "${@:2}"
}

# write_trip FILE
write_trip() {
    cat >"$1" <<JSON
{"format": "wayfare-trip", "version": 1, "request": {"from": "Lisbon", "currency": "EUR",
 "start": "$(date --date '+60 days' --iso-8601)", "stops": [{"place": "Kraków", "nights": 3}, {"place": "Zürich", "nights": 2}]}}
JSON
}

# expect_exports STEM: of the trip above.
expect_exports() {
    grep -q 'SUMMARY:3 nights in Kraków' "$1.ics" || fail "the calendar lacks a stay"
    grep -q 'Zürich' "$1.csv" || fail "the spreadsheet lacks a place"
    [[ $(pdftotext "$1.pdf" -) == *'3 nights in Kraków'* ]] || fail "the PDF has no text"
    [[ -z $(pdftotext "$1.pdf" /dev/null 2>&1) ]] || fail "the PDF is damaged"
}
