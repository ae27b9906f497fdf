rastrum_add_tests(glsl FOLDERS . LIBRARIES test_rig)
