rastrum_add_folders(rastrum_models .)

rastrum_use(rastrum_models DRACO)
rastrum_use(rastrum_models MESHOPT)

if(RASTRUM_DRACO_FOUND)
    rastrum_add_helper(draco FOR rastrum_models SOURCES helper/main.cpp draco_work.cpp)
    rastrum_use(rastrum_draco DRACO)
    target_include_directories(rastrum_draco PRIVATE ..)
endif()
