# The starter projects, as a project that adds Rastrum with add_subdirectory would build them.
add_subdirectory(${PROJECT_SOURCE_DIR}/samples/starter project)
foreach(target IN ITEMS ripples starter starter_test)
    rastrum_own_target(${target} QUICK)
endforeach()

# Its tests are in tests/window.
if(TARGET rastrum::models)
    add_subdirectory(${PROJECT_SOURCE_DIR}/samples/starter_viewer viewer)
    rastrum_own_target(viewer QUICK)
endif()
