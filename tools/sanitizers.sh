# shellcheck shell=bash
# Building and testing under a sanitizer. Sourced by the scripts that do so.

# build_sanitized FOLDER SANITIZERS GUI TARGET...
build_sanitized() {
    cmake -S . -B "$1" -G Ninja --log-level=WARNING -DCMAKE_BUILD_TYPE=None -DCMAKE_CXX_FLAGS=-Og \
        -DCMAKE_UNITY_BUILD_BATCH_SIZE=16 -DWAYFARE_TESTS=ON -DWAYFARE_SANITIZE="$2" -DWAYFARE_GUI="$3"
    cmake --build "$1" --parallel "$(getconf _NPROCESSORS_ONLN)" --target "${@:4}"
}

# test_sanitized FOLDER [CTEST OPTIONS]
test_sanitized() {
    # The outside data would add minutes, and no other paths.
    env --unset=WAYFARE_TEST_DATA ctest --test-dir "$1" --output-on-failure --no-tests=error --parallel 2 "${@:2}"
}
