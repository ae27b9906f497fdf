# The pages that the program writes, in Chromium, by mouse, keyboard and touch.
if(NOT TARGET rastrum_program OR NOT TARGET scenes_guide)
    return()
endif()

add_test(NAME pages COMMAND sh -c
    "command -v chromium && command -v python3 || exit 77; exec python3 -B \"$0\" \"$1\""
    ${CMAKE_CURRENT_SOURCE_DIR}/pages_test.py $<TARGET_FILE:rastrum_program>)
set_tests_properties(pages PROPERTIES SKIP_RETURN_CODE 77)
if(WIN32)  # it drives the browser through a POSIX shell
    set_tests_properties(pages PROPERTIES DISABLED ON)
endif()
