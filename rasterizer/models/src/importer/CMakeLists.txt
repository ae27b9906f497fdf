# rastrum-import reads model files through Assimp; ../importer_process.hpp says why it is a
# program of its own. It is found at ../libexec/rastrum from bin, in the build tree as when installed.

if(NOT RASTRUM_ASSIMP_FOUND)
    return()
endif()

add_executable(rastrum_importer)
rastrum_own_target(rastrum_importer)
rastrum_add_folders(rastrum_importer .)
target_include_directories(rastrum_importer PRIVATE ..)
rastrum_use(rastrum_importer ASSIMP)
target_link_libraries(rastrum_importer
    PRIVATE rastrum::models rastrum_internal nlohmann_json::nlohmann_json)
set_target_properties(rastrum_importer PROPERTIES
    OUTPUT_NAME rastrum-import RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/libexec/rastrum)

# Another project's programs may be anywhere, so they are told where the importer is.
if(NOT rastrum_IS_TOP_LEVEL)
    add_library(rastrum_importer_path INTERFACE)
    add_dependencies(rastrum_importer_path rastrum_importer)
    target_compile_definitions(rastrum_importer_path
        INTERFACE RASTRUM_IMPORTER="$<TARGET_FILE:rastrum_importer>")
    set(is_user $<NOT:$<STREQUAL:$<TARGET_PROPERTY:NAME>,rastrum_importer>>)
    target_link_libraries(rastrum_models
        INTERFACE $<BUILD_INTERFACE:$<${is_user}:rastrum_importer_path>>)
endif()
target_compile_definitions(rastrum_models INTERFACE
    $<INSTALL_INTERFACE:RASTRUM_IMPORTER="$<INSTALL_PREFIX>/libexec/rastrum/rastrum-import">)

if(RASTRUM_SANITIZERS)
    target_compile_definitions(rastrum_importer PRIVATE RASTRUM_SANITIZED)
endif()
