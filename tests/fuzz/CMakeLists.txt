# tools/fuzz builds and runs the fuzzers. Copy an input that finds a fault into cases/, where every
# test run replays it.
option(RASTRUM_FUZZ "Build the libFuzzer programs; needs clang" OFF)

if(NOT TARGET rastrum_command_line)
    return()
endif()

add_library(fuzz_targets STATIC targets.cpp)
rastrum_own_target(fuzz_targets QUICK)
target_link_libraries(fuzz_targets PUBLIC test_rig rastrum_kit
    rastrum_command_line rastrum::models rastrum::window rastrum_internal)
set(names pipeline gltf threejs plain picture message text arguments)

if(TARGET rastrum_compiler)
    list(APPEND names glsl)
    rastrum_add_folders(fuzz_targets glsl)
    target_link_libraries(fuzz_targets PUBLIC rastrum_compiler_internal)
    target_compile_definitions(fuzz_targets INTERFACE RASTRUM_FUZZES_GLSL)
endif()

# It holds the code of libEGL, which exports neither the extensions nor a way to listen.
if(TARGET rastrum_egl)
    list(APPEND names gles)
    rastrum_add_folders(fuzz_targets gles)
    set(shared ../gles/random_calls.cpp ../gles/session.cpp)
    set_source_files_properties(${shared} PROPERTIES UNITY_GROUP gles)
    target_sources(fuzz_targets PRIVATE ${shared} $<TARGET_OBJECTS:rastrum_egl>)
    target_include_directories(fuzz_targets PRIVATE ${PROJECT_SOURCE_DIR}/rasterizer/pipeline/src)
    target_link_libraries(fuzz_targets PRIVATE rastrum_gl ${CMAKE_DL_LIBS})
    target_compile_definitions(fuzz_targets INTERFACE RASTRUM_FUZZES_GLES)
endif()

rastrum_add_tests(fuzz_cases FOLDERS . LIBRARIES fuzz_targets)
target_compile_definitions(test_fuzz_cases PRIVATE
    RASTRUM_FUZZ_CASES="${CMAKE_CURRENT_SOURCE_DIR}/cases")

if(RASTRUM_FUZZ)
    add_custom_target(fuzzers)
    foreach(name IN LISTS names)
        add_executable(fuzz_${name} libfuzzer/main.cpp)
        target_compile_definitions(fuzz_${name} PRIVATE RASTRUM_FUZZ_TARGET=fuzz_${name})
        target_link_libraries(fuzz_${name} PRIVATE fuzz_targets)
        target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
        add_dependencies(fuzzers fuzz_${name})
    endforeach()
    if(TARGET fuzz_glsl)
        # The mutator's own branches are no coverage.
        set(mutator libfuzzer/glsl_mutator.cpp ../compiler/random_program.cpp)
        set_source_files_properties(${mutator} PROPERTIES COMPILE_OPTIONS -fno-sanitize=all)
        target_sources(fuzz_glsl PRIVATE ${mutator})
    endif()
endif()
