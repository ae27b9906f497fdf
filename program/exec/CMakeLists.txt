set(launching without_linux)
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
    set(launching linux)
endif()
rastrum_add_folders(rastrum_program . ${launching})

# One batch, although the files are in two folders.
file(GLOB_RECURSE sources *.cpp)
set_source_files_properties(${sources} TARGET_DIRECTORY rastrum_program PROPERTIES UNITY_GROUP exec)
