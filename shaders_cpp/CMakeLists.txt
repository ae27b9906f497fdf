add_library(rastrum_shaders INTERFACE)
add_library(rastrum::shaders ALIAS rastrum_shaders)
target_include_directories(rastrum_shaders INTERFACE
    $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_link_libraries(rastrum_shaders INTERFACE rastrum::rastrum)
