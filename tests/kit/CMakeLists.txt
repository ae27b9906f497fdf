if(NOT RASTRUM_BUILD_PROGRAM)
    return()
endif()

rastrum_add_tests(kit FOLDERS . LIBRARIES rastrum_kit)
if(TARGET rastrum_enet)
    target_sources(test_kit PRIVATE enet/connection_test.cpp)
    set_source_files_properties(enet/connection_test.cpp PROPERTIES UNITY_GROUP _)  # the same batch
    target_link_libraries(test_kit PRIVATE rastrum_enet)
else()
    message(STATUS "Skipping the tests of the network: it is not built")
endif()
