if(NOT RASTRUM_nlohmann_json_FOUND)
    return()
endif()

rastrum_add_library(models FOLDERS src src/json src/painter src/plain src/threejs
    USES $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
target_link_libraries(rastrum_models PUBLIC rastrum::shaders)
target_include_directories(rastrum_models PRIVATE .)
add_subdirectory(src/gltf)
target_include_directories(rastrum_models SYSTEM PRIVATE ${RASTRUM_STB_INCLUDE})
add_subdirectory(src/importer)

add_library(rastrum_models_internal INTERFACE)
target_include_directories(rastrum_models_internal INTERFACE .)
target_link_libraries(rastrum_models_internal INTERFACE rastrum_models)
