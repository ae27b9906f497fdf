# `cmake --install`: the library with its CMake package and, if it is built, the program.

include(GNUInstallDirs)
include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/rastrum)

set_target_properties(rastrum_shaders PROPERTIES EXPORT_NAME shaders)
install(TARGETS rastrum rastrum_shaders rastrum_window EXPORT rastrum-targets
        INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY rasterizer/pipeline/include/ rasterizer/pictures/include/
                  rasterizer/debug/include/ rasterizer/window/include/ shaders_cpp/include/
        TYPE INCLUDE)
if(TARGET rastrum_compiler)
    install(TARGETS rastrum_compiler EXPORT rastrum-targets)
    install(DIRECTORY rasterizer/compiler/include/ TYPE INCLUDE)
endif()
if(TARGET rastrum_models)
    install(TARGETS rastrum_models EXPORT rastrum-targets)
    install(DIRECTORY rasterizer/models/include/ TYPE INCLUDE)
endif()
foreach(helper IN ITEMS rastrum_importer rastrum_glslang rastrum_draco)
    if(TARGET ${helper})
        install(TARGETS ${helper} DESTINATION libexec/rastrum)
    endif()
endforeach()
if(TARGET rastrum_gles)
    # The system's loader does not look here. The program does, relative to itself.
    install(TARGETS rastrum_gles rastrum_egl rastrum_glesv2 EXPORT rastrum-targets
            LIBRARY DESTINATION lib/rastrum/gles)
endif()
install(EXPORT rastrum-targets NAMESPACE rastrum:: DESTINATION ${package_folder})

configure_file(cmake/rastrum-config.cmake.in rastrum-config.cmake @ONLY)
write_basic_package_version_file(rastrum-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${PROJECT_BINARY_DIR}/rastrum-config.cmake
              ${PROJECT_BINARY_DIR}/rastrum-config-version.cmake
        DESTINATION ${package_folder})

install(FILES README.md TYPE DOC)
install(DIRECTORY docs TYPE DOC)
install(DIRECTORY debugger DESTINATION share/rastrum PATTERN __pycache__ EXCLUDE)
install(DIRECTORY samples/starter samples/starter_viewer DESTINATION share/rastrum
        PATTERN build EXCLUDE PATTERN golden_failures EXCLUDE)

if(RASTRUM_BUILD_PROGRAM)
    # The program looks for its files relative to itself, so these folders are not settings.
    install(TARGETS rastrum_program DESTINATION bin)
    install(DIRECTORY samples/assets samples/shaders DESTINATION share/rastrum
            PATTERN golden_images EXCLUDE)
    if(TARGET rastrum_server)
        install(TARGETS rastrum_server DESTINATION libexec/rastrum)
    endif()
endif()
