rastrum_add_tests(glsl FOLDERS . LIBRARIES test_rig)
rastrum_add_llvmpipe_cases(glsl)
