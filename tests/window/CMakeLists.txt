rastrum_add_tests(window FOLDERS . LIBRARIES rastrum::window)
if(NOT TARGET rastrum_program)
    return()
endif()

function(rastrum_runs_programs test)
    target_compile_definitions(${test} PRIVATE RASTRUM_PROGRAM="$<TARGET_FILE:rastrum_program>"
        RASTRUM_STARTER_VIEWER="$<TARGET_FILE:viewer>")
    add_dependencies(${test} rastrum_program viewer)
endfunction()
rastrum_runs_programs(test_window)
target_compile_definitions(test_window PRIVATE RASTRUM_HAS_EXEC=$<TARGET_EXISTS:rastrum_gles>)

# These open real windows on a virtual X display, and play with them.
if(NOT TARGET scenes_lessons OR NOT TARGET scenes_notes)
    return()
endif()
if(NOT RASTRUM_SDL2_FOUND)
    message(STATUS "Skipping the tests of the window: it is not built")
    return()
endif()

rastrum_add_tests(viewer FOLDERS viewer LIBRARIES rastrum_scenes)
rastrum_runs_programs(test_viewer)
target_compile_definitions(test_viewer PRIVATE
    RASTRUM_HAS_COMPILER=$<TARGET_EXISTS:rastrum::compiler>
    RASTRUM_HAS_NETWORK=$<AND:$<TARGET_EXISTS:rastrum_enet>,$<TARGET_EXISTS:scenes_game>>)
set_tests_properties(viewer PROPERTIES SKIP_REGULAR_EXPRESSION "the window is not tested")
