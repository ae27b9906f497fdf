rastrum_add_room(pipeline USES support FOLDERS
    src/api src/core src/glsl src/opengl src/recording src/reference src/sampling src/simd
    src/stages src/tiled)

# Only the headers are needed: the libraries are loaded when an OpenGL device is first made.
if(RASTRUM_EPOXY_FOUND)
    rastrum_add_folders(rastrum_pipeline src/opengl/driver)
    target_include_directories(rastrum_pipeline SYSTEM PRIVATE ${RASTRUM_EPOXY_INCLUDE})
    target_link_libraries(rastrum PRIVATE ${CMAKE_DL_LIBS})
    target_compile_definitions(rastrum_pipeline PRIVATE RASTRUM_HAS_OPENGL)
endif()

if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64" AND CMAKE_SYSTEM_NAME MATCHES "Linux|Windows")
    rastrum_add_folders(rastrum_pipeline src/processor)
    target_link_options(rastrum INTERFACE LINKER:--undefined=rastrum_check_processor)
endif()
