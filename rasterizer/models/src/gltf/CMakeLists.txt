rastrum_add_folders(rastrum_models .)

# Links a decompressor if it is installed, and its header states a version of at least `least`.
function(rastrum_gltf_decoder name library header version_line least package)
    option(RASTRUM_WITH_${name} "Read glTF that needs ${package}, if that is installed" ON)
    find_path(RASTRUM_${name}_INCLUDE ${header})
    find_library(RASTRUM_${name}_LIBRARY ${library})
    set(version 0)
    if(RASTRUM_WITH_${name} AND RASTRUM_${name}_INCLUDE AND RASTRUM_${name}_LIBRARY)
        file(STRINGS ${RASTRUM_${name}_INCLUDE}/${header} line REGEX "${version_line}")
        string(REGEX MATCH "[0-9]+\\.[0-9]+" version "${line}")
    endif()
    if(version VERSION_LESS least)
        message(STATUS "Without ${package} ${least} or later: glTF that needs it is refused")
        return()
    endif()
    target_include_directories(rastrum_models SYSTEM PRIVATE ${RASTRUM_${name}_INCLUDE})
    target_link_libraries(rastrum_models PRIVATE ${RASTRUM_${name}_LIBRARY})
    target_compile_definitions(rastrum_models PRIVATE RASTRUM_HAS_${name})
endfunction()

rastrum_gltf_decoder(DRACO draco draco/core/draco_version.h "kDracoVersion.. =" 1.5 libdraco-dev)
rastrum_gltf_decoder(MESHOPT meshoptimizer meshoptimizer.h "define MESHOPTIMIZER_VERSION" 0.16
    libmeshoptimizer-dev)
