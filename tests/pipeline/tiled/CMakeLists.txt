rastrum_add_tests(tiled FOLDERS . LIBRARIES test_rig)
