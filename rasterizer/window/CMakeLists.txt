# The program is not linked to SDL2, which with its fifty libraries would slow the start of every
# command. It needs the headers to be built, and loads the library when a window is opened.
option(RASTRUM_WINDOW "Build the window of `rastrum view`, if SDL2 is found" ON)
if(RASTRUM_WINDOW)
    find_path(RASTRUM_SDL2_INCLUDE SDL.h PATH_SUFFIXES SDL2)
endif()

if(RASTRUM_WINDOW AND RASTRUM_SDL2_INCLUDE)
    rastrum_add_folders(rastrum_program ../view)
    target_include_directories(rastrum_program SYSTEM PRIVATE ${RASTRUM_SDL2_INCLUDE})
    target_compile_definitions(rastrum_program PRIVATE RASTRUM_HAS_WINDOW)
    target_link_libraries(rastrum_program PRIVATE ${CMAKE_DL_LIBS})
else()
    message(STATUS "Building without SDL2: `rastrum view` will have no window")
    target_sources(rastrum_program PRIVATE view.cpp)
endif()
