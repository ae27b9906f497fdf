rastrum_add_library(window FOLDERS src)
target_include_directories(rastrum_window PRIVATE .)
target_include_directories(rastrum_window SYSTEM PRIVATE ${RASTRUM_STB_INCLUDE})

# Nothing is linked to SDL2, which with its fifty libraries would slow the start of every command.
# The library needs the headers to be built, and loads SDL2 when a window is opened.
if(RASTRUM_SDL2_FOUND)
    rastrum_add_folders(rastrum_window src/live)
    target_include_directories(rastrum_window SYSTEM PRIVATE ${RASTRUM_SDL2_INCLUDE})
    target_compile_definitions(rastrum_window PRIVATE RASTRUM_HAS_WINDOW)
    target_link_libraries(rastrum_window PRIVATE ${CMAKE_DL_LIBS})
endif()

add_library(rastrum_window_internal INTERFACE)
target_include_directories(rastrum_window_internal INTERFACE .)
target_link_libraries(rastrum_window_internal INTERFACE rastrum_window)
