rastrum_add_tests(stages FOLDERS . LIBRARIES test_rig)
