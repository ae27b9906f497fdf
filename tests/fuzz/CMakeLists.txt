# cmake --preset fuzz && cmake --build --preset fuzz
# cp -r tests/fuzz/cases/text build/fuzz/text && build/fuzz/bin/fuzz_text build/fuzz/text
# Copy an input that finds a fault into cases/, where every test run replays it.
option(RASTRUM_FUZZ "Build the libFuzzer programs; needs clang" OFF)

if(NOT TARGET rastrum_command_line)
    return()
endif()

set(libraries test_rig rastrum_kit
    rastrum_command_line rastrum::models rastrum::window rastrum_internal)
rastrum_add_tests(fuzz_cases FOLDERS . LIBRARIES ${libraries})
target_compile_definitions(test_fuzz_cases PRIVATE
    RASTRUM_FUZZ_CASES="${CMAKE_CURRENT_SOURCE_DIR}/cases")

if(RASTRUM_FUZZ)
    add_library(fuzz_targets STATIC targets.cpp)
    target_link_libraries(fuzz_targets PUBLIC ${libraries})
    add_custom_target(fuzzers)
    foreach(name IN ITEMS pipeline gltf threejs plain picture message text arguments)
        add_executable(fuzz_${name} libfuzzer/main.cpp)
        target_compile_definitions(fuzz_${name} PRIVATE RASTRUM_FUZZ_TARGET=fuzz_${name})
        target_link_libraries(fuzz_${name} PRIVATE fuzz_targets)
        target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
        add_dependencies(fuzzers fuzz_${name})
    endforeach()
endif()
