find_package(nlohmann_json QUIET)
if(NOT nlohmann_json_FOUND)
    message(STATUS "Without nlohmann-json3-dev: there is no rastrum::models")
    return()
endif()

rastrum_add_library(models FOLDERS src src/json src/threejs
    USES rastrum::shaders nlohmann_json::nlohmann_json)
add_subdirectory(src/importer)
