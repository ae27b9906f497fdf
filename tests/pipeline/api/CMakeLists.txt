rastrum_add_tests(api FOLDERS . LIBRARIES test_rig)
