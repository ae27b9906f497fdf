# The starter project, as a project that adds Rastrum with add_subdirectory would build it.
add_subdirectory(${PROJECT_SOURCE_DIR}/samples/starter project)
foreach(target IN ITEMS ripples starter starter_test)
    rastrum_own_target(${target} QUICK)
endforeach()
