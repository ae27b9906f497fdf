rastrum_add_tests(sampling FOLDERS . LIBRARIES test_rig)
