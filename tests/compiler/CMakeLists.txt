if(NOT TARGET rastrum_compiler)
    add_test(NAME compiler COMMAND false)
    set_tests_properties(compiler PROPERTIES DISABLED ON)
    return()
endif()

rastrum_add_tests(compiler FOLDERS . LIBRARIES rastrum_compiler_internal rastrum::shaders)
