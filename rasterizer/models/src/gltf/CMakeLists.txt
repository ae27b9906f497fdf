rastrum_add_folders(rastrum_models .)

rastrum_use(rastrum_models DRACO)
rastrum_use(rastrum_models MESHOPT)
