if(RASTRUM_BUILD_PROGRAM)
    rastrum_add_tests(game FOLDERS . LIBRARIES rastrum_kit)
endif()
