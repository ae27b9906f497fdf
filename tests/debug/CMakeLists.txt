rastrum_add_tests(debug FOLDERS . LIBRARIES test_rig nlohmann_json::nlohmann_json)

# The program that gdb is run on. Only what gdb looks into is unoptimized: the program itself, and
# the stops, with the rules they call, which take the place of the library's.
set(stops ${PROJECT_SOURCE_DIR}/rasterizer/debug/src/history/stepping.cpp)
add_executable(debuggee debuggee/debuggee.cpp ${stops})
rastrum_own_target(debuggee)
set_source_files_properties(debuggee/debuggee.cpp ${stops} PROPERTIES UNITY_GROUP debuggee)
target_include_directories(debuggee PRIVATE ${PROJECT_SOURCE_DIR}/rasterizer/pipeline/src
    ${PROJECT_SOURCE_DIR}/rasterizer/debug/src)
set_target_properties(debuggee PROPERTIES DISABLE_PRECOMPILE_HEADERS ON)
# After a sanitizer's prologue, `step` would stop before a function has stored its arguments.
target_compile_options(debuggee PRIVATE -O0 -g -fno-sanitize=all)
# clang would describe a class only where its constructor is, in the library.
target_compile_options(debuggee PRIVATE $<$<CXX_COMPILER_ID:Clang>:-fstandalone-debug>)
target_link_libraries(debuggee PRIVATE rastrum_internal)

add_dependencies(test_debug debuggee)
target_compile_definitions(test_debug PRIVATE
    RASTRUM_PROGRAM="$<TARGET_FILE:debuggee>"
    RASTRUM_GDB_SCRIPT="${PROJECT_SOURCE_DIR}/debugger/rastrum.py"
    RASTRUM_SOURCE_FOLDER="${PROJECT_SOURCE_DIR}"
    RASTRUM_PAGE_DRIVER="${CMAKE_CURRENT_SOURCE_DIR}/page_driver.js")

# Each of these suites needs the program that it is named after.
foreach(tool IN ITEMS gdb chromium)
    add_test(NAME debug_${tool} COMMAND sh -c
        "command -v ${tool} || exit 77; exec \"$0\" --no-skip --test-suite=${tool}"
        $<TARGET_FILE:test_debug>)
    set_tests_properties(debug_${tool} PROPERTIES SKIP_RETURN_CODE 77)
endforeach()

# These two run the program on a GLSL file.
add_test(NAME debug_glsl COMMAND test_debug --no-skip --test-suite=glsl)
add_test(NAME debug_glsl_gdb COMMAND sh -c
    "command -v gdb || exit 77; exec \"$0\" --no-skip --test-suite=glsl_gdb"
    $<TARGET_FILE:test_debug>)
set_tests_properties(debug_glsl_gdb PROPERTIES SKIP_RETURN_CODE 77)
if(WIN32)  # they drive those programs through a POSIX shell
    set_tests_properties(debug_gdb debug_chromium debug_glsl_gdb PROPERTIES DISABLED ON)
endif()
if(NOT TARGET rastrum_program OR NOT TARGET rastrum_compiler)
    set_tests_properties(debug_glsl debug_glsl_gdb PROPERTIES DISABLED ON)
endif()
