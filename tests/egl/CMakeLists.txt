# These use the shared libraries themselves, as any other program would.
if(NOT TARGET rastrum_gles)
    return()
endif()

rastrum_add_tests(egl FOLDERS . LIBRARIES rastrum::gles ${CMAKE_DL_LIBS})
target_compile_definitions(test_egl PRIVATE RASTRUM_SUBJECT="$<TARGET_FILE:gles_subject>"
    RASTRUM_GLES_FOLDER="$<TARGET_FILE_DIR:rastrum_egl>" RASTRUM_NM="${CMAKE_NM}"
    RASTRUM_IS_EMULATED=$<BOOL:${CMAKE_CROSSCOMPILING_EMULATOR}>)
set_tests_properties(egl PROPERTIES ENVIRONMENT_MODIFICATION DISPLAY=unset:)

# Without an RPATH, it finds whichever libEGL the system or `rastrum exec` offers.
add_executable(gles_subject subject/subject.cpp)
rastrum_own_target(gles_subject QUICK NO_SHADERS)
target_link_libraries(gles_subject PRIVATE rastrum::gles)
set_target_properties(gles_subject PROPERTIES SKIP_BUILD_RPATH ON)

# A test under a virtual X display with two screens, which is skipped without the program it NEEDS.
function(rastrum_add_x11_test name)
    cmake_parse_arguments(PARSE_ARGV 1 TEST "" "NEEDS;SERVER" COMMAND)
    add_test(NAME ${name} COMMAND sh -c
        [[command -v xvfb-run && command -v "$0" || exit 77; exec xvfb-run -a -s "$@"]]
        ${TEST_NEEDS} "-screen 0 800x600x24 -screen 1 320x240x16 -noreset ${TEST_SERVER}"
        ${TEST_COMMAND})
    set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77 RESOURCE_LOCK xvfb-run)
endfunction()

find_library(RASTRUM_X11_LIBRARY X11 REQUIRED)
target_link_libraries(test_egl PRIVATE ${RASTRUM_X11_LIBRARY})
set(windows $<TARGET_FILE:test_egl> --no-skip --test-suite=X11)
rastrum_add_x11_test(egl_windows NEEDS Xvfb COMMAND ${windows})
rastrum_add_x11_test(egl_windows_unshared NEEDS Xvfb SERVER "-extension MIT-SHM" COMMAND ${windows})

if(TARGET rastrum_program AND TARGET scenes_guide)
    rastrum_add_folders(test_egl exec)
    target_link_libraries(test_egl PRIVATE nlohmann_json::nlohmann_json)
    target_compile_definitions(test_egl PRIVATE RASTRUM_PROGRAM="$<TARGET_FILE:rastrum_program>"
        RASTRUM_GDB_SCRIPT="${PROJECT_SOURCE_DIR}/debugger/rastrum.py"
        RASTRUM_RECOVERING_SAMPLE="$<TARGET_FILE:example_lost_context>")
    add_dependencies(test_egl rastrum_program example_lost_context gles_subject)
    # A sanitized library cannot be loaded by a program that is not.
    if(NOT RASTRUM_SANITIZERS)
        rastrum_add_x11_test(glmark2 NEEDS glmark2-es2
            COMMAND sh ${CMAKE_CURRENT_SOURCE_DIR}/glmark2.sh $<TARGET_FILE:rastrum_program>)
    endif()
endif()
