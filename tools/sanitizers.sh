# shellcheck shell=bash
# Building and testing under a sanitizer. Sourced by the scripts that do so.

# build_sanitized FOLDER "TARGET..." CMAKE-OPTION...
build_sanitized() {
    local targets
    read -ra targets <<<"$2"
    cmake --fresh -S . -B "$1" -G Ninja --log-level=WARNING -DCMAKE_BUILD_TYPE=None \
        -DCMAKE_UNITY_BUILD_BATCH_SIZE=16 -DWAYFARE_TESTS=ON "${@:3}"
    cmake --build "$1" --parallel "$(getconf _NPROCESSORS_ONLN)" --target "${targets[@]}"
}

# test_sanitized FOLDER [CTEST OPTIONS]
test_sanitized() {
    # The outside data would add minutes, and no other paths.
    env --unset=WAYFARE_TEST_DATA ctest --test-dir "$1" --output-on-failure --no-tests=error --parallel 2 "${@:2}"
}
