if(RASTRUM_BUILD_PROGRAM)
    rastrum_add_tests(kit FOLDERS . LIBRARIES rastrum_kit)
endif()
