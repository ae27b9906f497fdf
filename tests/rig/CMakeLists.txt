# What the tests of the pipeline draw with. Its shaders are compiled here, once for all of them.
add_library(test_rig STATIC)
rastrum_own_target(test_rig)
rastrum_add_folders(test_rig .)
target_include_directories(test_rig PUBLIC ..)
target_link_libraries(test_rig PUBLIC rastrum::rastrum)
