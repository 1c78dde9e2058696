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

build_with_asan() {
    # shellcheck disable=SC2154
    install_packages "${sanitizer_packages[@]}"
    # Clang without optimisation builds this in half of GCC's time. Warnings are left to the usual build. Clang's
    # stack frames on the heap, which catch a use after return, would slow every call.
    build_sanitized build/asan all -DWAYFARE_SANITIZE=address,undefined -DCMAKE_CXX_COMPILER=clang++-22 \
        -DCMAKE_CXX_FLAGS="-w -fsanitize-address-use-after-return=never" -DCMAKE_EXE_LINKER_FLAGS=-fuse-ld=lld
}

# These take minutes under ASan, so there they run only before a release. Of brute force, one batch of seeds mixes all
# the rules.
# shellcheck disable=SC2034
slow_with_asan='^ui\.LivePrices$|HoldEveryLegOfEveryValidTrip|LeadsToTheOptimumUnderEveryRule|RandomRequests\.[^M].*/3$'
